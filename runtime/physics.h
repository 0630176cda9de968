// An object's physical properties, wherever it stands. Its solid is integrated once.
#ifndef PLAINPART_RUNTIME_PHYSICS_H
#define PLAINPART_RUNTIME_PHYSICS_H

#include "runtime/run.h"

struct Physics {
    IrRef solid;
    const Shape *shape;
    const char *material;
    const char *colour;
    double solid_density, shell_density, linear_density;
    Vec3 axis[2]; // the ends of the segment that a linear density lies along
};

// From an `object`, or from a bare solid. NULL after an error.
const Physics *physics_build(Run *run, IrRef ref);
// Sets the shape and the properties of an object, from its `world`. False after an error.
bool physics_place(Run *run, Node *object);

#endif
