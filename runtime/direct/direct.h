// Builds plain solids in closed form, with no kernel. It reports nothing: whenever it is unsure,
// or the instructions are at fault, it declines, and the kernel does the work or names the error.
// Numbers must be literals or `value`s that hold one (see ir_constant); it declines measured ones.
#ifndef PLAINPART_RUNTIME_DIRECT_DIRECT_H
#define PLAINPART_RUNTIME_DIRECT_DIRECT_H

#include "runtime/shape.h"

// NULL when it declines.
const Shape *direct_build(Arena *arena, const Program *program, IrRef solid, MeshOptions mesh);

// What `reach SOLID PROFILE` gives, or INFINITY when the profile never meets the solid. False when
// it declines.
bool direct_reach(Arena *arena, const Program *program, IrRef solid, IrRef profile,
                  double *distance);

#endif
