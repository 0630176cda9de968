// The faces and edges of a stack, in its own frame.
#ifndef PLAINPART_RUNTIME_DIRECT_BOUNDARY_H
#define PLAINPART_RUNTIME_DIRECT_BOUNDARY_H

#include "runtime/direct/topology.h"
#include "runtime/shape.h"

// A flat face, or what one segment of a loop traces along a band.
typedef struct {
    Face face;
    const Flat *flat;
    const Band *band;
    size_t segment;
    const Mark *mark;
    const Rival *rivals;
} StackFace;

// One segment of a rim, or what the corner before that segment traces along a band.
typedef struct {
    Edge edge; // without its points
    const Rim *rim;
    const Band *band;
    size_t segment;
    double turn; // the angle between its faces, positive when it is convex
} StackEdge;

typedef struct {
    const Topology *topology;
    VEC(StackFace) faces; // the flat ones first, in order
    VEC(StackEdge) edges;
    uint32_t *first_faces; // by band: the face of its first segment
} Boundary;

Boundary boundary_of(Arena *arena, Topology *topology);

static inline Vec3 at_height(Point point, double height) {
    return vec3(point.x, point.y, height);
}

#endif
