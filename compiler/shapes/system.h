// Linear equations and inequalities over a shape's parameters, solved by elimination.
#ifndef PLAINPART_COMPILER_SHAPES_SYSTEM_H
#define PLAINPART_COMPILER_SHAPES_SYSTEM_H

#include "lexicon/formula.h"

// A set of reasons for a value. The caller gives the bits their meanings.
typedef uint64_t Causes;

// Each parameter in terms of those that are still free.
typedef struct {
    int count;
    Linear solved[MOST_PARAMETERS];
    Causes causes[MOST_PARAMETERS];
    uint32_t known; // the parameters that have come down to a number
    double values[MOST_PARAMETERS + 1];
} System;

typedef struct {
    double low, high; // infinite when nothing bounds that side
    bool low_open, high_open;
    bool empty;
} Range;

void system_start(System *system, int count);
// The formula in terms of the free parameters. `causes` may be NULL, and otherwise gains theirs.
Linear system_reduce(const System *system, const Linear *linear, Causes *causes);
// Adds "zero = 0". False, with no change, when the equations so far already settle `zero`.
bool system_equate(System *system, const Linear *zero, Causes causes);
// The values that `target` can take within the constraints, by Fourier-Motzkin elimination.
Range system_range(const Arena *parent, const System *system, const Constraint *constraints,
                   size_t count, const Linear *target);

#endif
