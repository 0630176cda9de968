// The stacks of single extrusions, revolutions, cones and spheres.
#ifndef PLAINPART_RUNTIME_DIRECT_PRIMITIVES_H
#define PLAINPART_RUNTIME_DIRECT_PRIMITIVES_H

#include "runtime/direct/builder.h"

bool build_extrusion(Builder *builder, const Instruction *extrude, Setting setting, Stack *stack);
bool build_revolution(Builder *builder, const Instruction *revolve, Setting setting, Stack *stack);
// Only a loft of circles on one axis.
bool build_loft(Builder *builder, const Instruction *loft, Setting setting, Stack *stack);
// Only an ellipsoid with equal radii.
bool build_sphere(Builder *builder, const Instruction *ellipsoid, Setting setting, Stack *stack);

#endif
