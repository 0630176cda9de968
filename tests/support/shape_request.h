// Shape requests from a shorthand, so that the solver is tested without the English front end.
#ifndef PLAINPART_TESTS_SUPPORT_SHAPE_REQUEST_H
#define PLAINPART_TESTS_SUPPORT_SHAPE_REQUEST_H

#include "compiler/shapes/shapes.h"

// The built-in catalogue, with a vocabulary laid over it unless `overlay` is NULL.
const Catalogue *test_catalogue(Arena *arena, const char *overlay, Diagnostics *diagnostics);
// Reads items such as "bar; square; very long; later wide; inner diameter 5; by 80 50;
// parameters 1 2; length >= 3 diameter; M8; through 10; outline; strict". Aborts on a bad one.
ShapeRequest test_request(Arena *arena, const Catalogue *catalogue, const char *shorthand);

#endif
