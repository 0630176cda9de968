// Columns of notes beside a view, each with a line to its target.
#ifndef PLAINPART_RUNTIME_VIEW_DRAWING_LEADERS_H
#define PLAINPART_RUNTIME_VIEW_DRAWING_LEADERS_H

#include "runtime/view/drawing/page.h"

typedef struct {
    size_t index; // the caller's
    Vec3 target;
    double height; // of the note
    Vec3 start;    // of its line: the caller gives x and the y that it would like
} Leader;

// Reorders the leaders, and gives each a y between `low` and `high` so that few lines cross.
void leaders_arrange(Arena *arena, Leader *leaders, size_t count, double low, double high);

#endif
