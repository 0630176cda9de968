// Gathers short pieces of lines and circles on a page, and draws each stretch of paper once: dashes
// that lie on each other would fill each other's gaps.
#ifndef PLAINPART_RUNTIME_VIEW_DRAWING_LINEWORK_H
#define PLAINPART_RUNTIME_VIEW_DRAWING_LINEWORK_H

#include "runtime/view/drawing/page.h"

typedef struct Piece Piece;

// Start one as `Linework work = {.arena = arena}`. Strong pieces cover weak ones.
typedef struct {
    Arena *arena;
    VEC(Piece) pieces;
} Linework;

void linework_add_line(Linework *work, Vec3 from, Vec3 to, bool weak);
// The shorter way round.
void linework_add_arc(Linework *work, Vec3 centre, double radius, Vec3 from, Vec3 to, bool weak);
void linework_draw(Linework *work, Layer *layer, Pen strong, Pen weak);

#endif
