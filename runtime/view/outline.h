// The outline of a shape from one direction: the borders of the faces that look that way.
#ifndef PLAINPART_RUNTIME_VIEW_OUTLINE_H
#define PLAINPART_RUNTIME_VIEW_OUTLINE_H

#include "runtime/shape.h"
#include "runtime/view/coverage.h"

// The sides of a mesh's triangles, each once.
typedef struct Sides Sides;

Sides *sides_of(Arena *arena, const Shape *shape);
// As seen from +Z after `map`. Circles, cylinders and spheres get back what their chords cut off.
Borders outline_of(Arena *arena, Sides *sides, Transform map);

#endif
