// The stacks of single extrusions, revolutions, cones and spheres.
#ifndef PLAINPART_RUNTIME_DIRECT_PRIMITIVES_H
#define PLAINPART_RUNTIME_DIRECT_PRIMITIVES_H

#include "runtime/direct/region.h"

// The profile of a `revolve`, with its distance from the axis as X and its height after `map` as Y.
// `outward` points from the axis toward it.
bool revolved_region(Builder *builder, const Instruction *revolve, Transform map, Vec3 *outward,
                     Region *region);

bool build_extrusion(Builder *builder, const Instruction *extrude, Setting setting, Stack *stack);
bool build_revolution(Builder *builder, const Instruction *revolve, Setting setting, Stack *stack);
// Only a loft of circles on one axis.
bool build_loft(Builder *builder, const Instruction *loft, Setting setting, Stack *stack);
// Only an ellipsoid with equal radii.
bool build_sphere(Builder *builder, const Instruction *ellipsoid, Setting setting, Stack *stack);

#endif
