// Principal moments and axes of inertia.
#ifndef PLAINPART_RUNTIME_VIEW_PRINCIPAL_H
#define PLAINPART_RUNTIME_VIEW_PRINCIPAL_H

#include "runtime/shape.h"

// About the centroid. The moments rise, and the axes are right-handed unit vectors. Equal moments
// keep the model's axes where they can.
typedef struct {
    Vec3 moments;
    Vec3 axes[3];
} Principal;

Principal principal_of(const Moments *mass);

#endif
