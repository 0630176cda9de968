// One view's edges and outlines, on the paper.
#ifndef PLAINPART_RUNTIME_VIEW_DRAWING_PROJECTION_H
#define PLAINPART_RUNTIME_VIEW_DRAWING_PROJECTION_H

#include "runtime/view/drawing/page.h"
#include "runtime/view/drawing/sight.h"

// From a camera's coordinates to the paper.
typedef struct {
    double scale;
    Vec3 origin;
} Placing;

static inline Vec3 on_paper(Placing placing, Vec3 point) {
    return spot(placing.origin.x + placing.scale * point.x,
                placing.origin.y + placing.scale * point.y);
}

// A pictorial view has its tangent edges and no hidden ones. Nothing is drawn outside `window`.
void draw_projection(Layer *layer, Sight *sight, Placing placing, Box window, bool pictorial);

#endif
