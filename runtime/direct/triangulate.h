// Triangulates a polygon with any number of holes, in O(n log n).
#ifndef PLAINPART_RUNTIME_DIRECT_TRIANGULATE_H
#define PLAINPART_RUNTIME_DIRECT_TRIANGULATE_H

#include "runtime/direct/segment.h"

#include <stdint.h>

typedef struct {
    uint32_t *corners; // three for each triangle, counter-clockwise
    size_t count;      // of triangles
} Triangulation;

// The border runs from each point to point `next`, with the region on its left. Uses every point
// and adds none. False if the border crosses itself.
bool triangulate_region(Arena *arena, const Point *points, const uint32_t *next, size_t count,
                        Triangulation *result);

#endif
