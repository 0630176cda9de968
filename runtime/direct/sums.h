// Gauss-Legendre samples along a segment, and the moments that sums over them come to. The rule is
// exact for the polynomials that lines give, and errs by less than rounding on its 30 degrees of
// arc.
#ifndef PLAINPART_RUNTIME_DIRECT_SUMS_H
#define PLAINPART_RUNTIME_DIRECT_SUMS_H

#include "runtime/direct/segment.h"
#include "runtime/shape.h"

typedef struct {
    double along, weight; // the weights add up to 1
} Sample;

typedef struct {
    double amount;
    Vec3 first;
    double second[3][3]; // on and above the diagonal
} Sums;

size_t sample_count(const Segment *segment);
Sample sample_of(size_t index, size_t count);
// The sums were taken about `origin`. Gives their moments after `frame`, which is rigid.
Moments sums_moments(const Sums *sums, Vec3 origin, Transform frame);

#endif
