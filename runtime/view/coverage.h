// The area inside closed outlines in a plane, where they may cross and overlap.
#ifndef PLAINPART_RUNTIME_VIEW_COVERAGE_H
#define PLAINPART_RUNTIME_VIEW_COVERAGE_H

#include "base/vec.h"

// A piece of an outline, with `left` < `right`.
typedef struct {
    double left, right;
    double start, slope; // its height at `left`, and how that grows
    int winding;         // what crossing it upward adds to the count of layers
} Border;

typedef VEC(Border) Borders;

// Reorders the borders. Each step of the work is taken from `budget`; NAN when that runs out.
double covered_area(Arena *arena, Borders *borders, double *budget);

#endif
