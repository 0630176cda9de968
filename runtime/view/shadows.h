// Projected areas: the shadows that a meshed model's nodes cast along the axes.
#ifndef PLAINPART_RUNTIME_VIEW_SHADOWS_H
#define PLAINPART_RUNTIME_VIEW_SHADOWS_H

#include "runtime/model.h"

// Remembers the outline of each shape in each attitude.
typedef struct Shadows Shadows;

Shadows *shadows_new(Arena *arena);
// NAN when so much overlaps that it would take seconds.
double shadow_area(Shadows *shadows, const Node *node, int axis);

#endif
