// The objects of a model as flat lists.
#ifndef PLAINPART_RUNTIME_VIEW_OBJECTS_H
#define PLAINPART_RUNTIME_VIEW_OBJECTS_H

#include "runtime/model.h"

typedef VEC(const Node *) Objects;

// The leaves under `root`, in the order of the tree.
Objects objects_under(Arena *arena, const Node *root);

// The corners of a triangle, counter-clockwise from outside even when its object is mirrored.
static inline Triangle triangle_wound(Triangle triangle, bool mirrored) {
    if (mirrored) {
        const uint32_t second = triangle.corners[1];
        triangle.corners[1] = triangle.corners[2];
        triangle.corners[2] = second;
    }
    return triangle;
}

#endif
