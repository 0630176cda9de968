// Closed outlines of lines and arcs, and the rings that offsetting them gives.
#ifndef PLAINPART_RUNTIME_DIRECT_LOOP_H
#define PLAINPART_RUNTIME_DIRECT_LOOP_H

#include "base/map.h"
#include "runtime/direct/segment.h"

// Counter-clockwise. Equal outlines share one Loop, and so do all the circles about one centre:
// theirs is the circle of radius 0, so that an offset is a radius.
typedef struct {
    uint32_t id; // from 0
    bool round;
    bool fixed; // an arc meets a neighbour at an angle, so its only ring has offset 0
    size_t count;
    const Segment *segments;
    const Point *mitres; // how far each segment's start moves for an offset of 1
} Loop;

typedef struct {
    const Loop *loop;
    double offset; // outward
} Ring;

// Makes what is the same but for rounding identical, so that it can be compared exactly.
// Start one as `Pool pool = {.arena = arena}`.
typedef struct {
    Arena *arena;
    Map lengths;
    Map loops;
} Pool;

typedef enum { NESTING_UNSURE, NESTING_APART, NESTING_INSIDE, NESTING_AROUND } Nesting;

double pool_length(Pool *pool, double length);
Ring pool_circle(Pool *pool, Point centre, double radius);
// The segments run either way round. False if they come near to touching themselves.
bool pool_outline(Pool *pool, const Segment *segments, size_t count, Ring *ring);

// Joins neighbours on one line or circle, drops points, and makes the rest counter-clockwise.
// False if they come near to touching themselves.
bool tidy_outline(Arena *arena, const Segment *segments, size_t count, Segments *tidy);
// Whether two segments keep clear of each other, but for any ends that they share.
bool segments_keep_clear(const Segment *a, const Segment *b, double clearance);

static inline bool ring_equal(Ring a, Ring b) {
    return a.loop == b.loop && a.offset == b.offset;
}

Segment ring_segment(Ring ring, size_t index);
// Whether that segment is an arc that has shrunk to a point.
bool ring_pinches(Ring ring, size_t index);
// Whether the offset leaves each segment in being and clear of the others.
bool ring_is_sound(Arena *arena, Ring ring);
// At Z = 0.
Box ring_box(Ring ring);
Box ring_box_at(Ring ring, double level);
// How `a` lies to `b`.
Nesting ring_nesting(Ring a, Ring b, double clearance);

#endif
