// What the meshers of stacks and of sectors share.
#ifndef PLAINPART_RUNTIME_DIRECT_MESH_H
#define PLAINPART_RUNTIME_DIRECT_MESH_H

#include "runtime/limits.h"
#include "runtime/shape.h"

typedef struct {
    double tolerance; // mm between a chord and its arc
    double angle;     // the most that a chord may span, in radians
} Fineness;

// At least 1, which is what a line takes.
size_t steps_over(double sweep, double radius, Fineness fineness);
// Puts the mesh, faces and edges in place. False if single precision would spoil a triangle.
bool finish_mesh(Shape *shape, Transform frame);

#endif
