// Whether a drill could pass along a hole's axis through its whole object.
#ifndef PLAINPART_RUNTIME_VIEW_DRAWING_CLEARANCE_H
#define PLAINPART_RUNTIME_VIEW_DRAWING_CLEARANCE_H

#include "runtime/view/drawing/sight.h"
#include "runtime/view/rounds.h"

// Start one with its arena and object, and use it for all the object's holes.
typedef struct {
    Arena *arena;
    SceneObject object;
    Scene alone;
    VEC(Sight *) sights; // one for each direction so far
} Prober;

typedef enum { CLEAR_THROUGH, BLOCKED_BEFORE, BLOCKED_BEYOND } Clearance;

// For a drill that comes in at this end.
Clearance hole_clearance(Prober *prober, const Hole *hole, int end);

#endif
