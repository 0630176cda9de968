// Arithmetic on integrals, so that what was integrated once can be moved and summed.
#ifndef PLAINPART_RUNTIME_MOMENTS_H
#define PLAINPART_RUNTIME_MOMENTS_H

#include "runtime/shape.h"

// Under `map`, which multiplies each small part of the amount by `growth`: for a scale of k, that
// is k cubed for a volume, k squared for a surface and k for a curve.
Moments moments_transform(Moments moments, Transform map, double growth);
// With a density.
Moments moments_scale(Moments moments, double factor);
// Of both together, by the parallel-axis theorem.
void moments_add(Moments *sum, const Moments *more);
Moments moments_of_segment(Vec3 from, Vec3 to);

// The factor by which `map` scales every length, or 0 if it scales some more than others.
double transform_uniform_scale(Transform map);

#endif
