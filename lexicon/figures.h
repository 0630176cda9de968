// The functions that formulas call. Corners are listed as X, Y and a loop as X, Y,
// BULGE, both counter-clockwise.
#ifndef PLAINPART_LEXICON_FIGURES_H
#define PLAINPART_LEXICON_FIGURES_H

#include "lexicon/formula.h"

// rounded(R, corners)   the loop with each corner rounded      room(corners)   the largest such R
// inset(T, corners)     the corners with each side moved in    around(N, loop) N copies in a circle
// arc(start, via, end)  the start, and the bulge to the end    left, right, low, high (loop)
// tooth(ROOT, BASE, TIP, HALF)  an involute tooth on +X, HALF degrees thick each way at its base
// False when there is none of that name.
bool figure_call(Arena *arena, Slice name, const Term *arguments, size_t count, Doubles *result);
// sin, cos, tan, atan and acos in degrees; sqrt, floor, ceil, abs, min and max.
bool arithmetic_call(Slice name, const Term *arguments, size_t count, Term *result);

#endif
