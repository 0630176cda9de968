// For sorting and grouping by figures that carry rounding errors.
#ifndef PLAINPART_RUNTIME_VIEW_ORDERING_H
#define PLAINPART_RUNTIME_VIEW_ORDERING_H

#include <math.h>

// The number of `grain`s in a value, rounded so that round values fall far from a boundary.
static inline long long quantise(double value, double grain) {
    const double grains = value / grain + 0.4142135623;
    return fabs(grains) < 1e18 ? (long long)floor(grains) : 0;
}

#define COMPARE(a, b) (((a) > (b)) - ((a) < (b)))

// fmin and fmax are calls, which inner loops can't afford.
static inline double least(double a, double b) {
    return a < b ? a : b;
}

static inline double most(double a, double b) {
    return a > b ? a : b;
}

#endif
