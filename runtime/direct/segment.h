// Lines and arcs in a plane. Angles are in radians.
#ifndef PLAINPART_RUNTIME_DIRECT_SEGMENT_H
#define PLAINPART_RUNTIME_DIRECT_SEGMENT_H

#include "base/geometry.h"
#include "base/vec.h"

// Lengths nearer than SAME are one length. Between SAME and CLEARANCE, the builder declines.
#define SAME 1e-9
#define CLEARANCE 1e-4
// Faces that meet at a smaller angle make a smooth edge.
#define TANGENT 1e-6

typedef struct {
    double x, y;
} Point;

typedef struct {
    Point from, to;
    double sweep; // 0 for a line; positive counter-clockwise
    Point centre;
    Point start; // the unit vector from the centre to `from`, which outlives a radius of 0
    double radius;
} Segment;

typedef VEC(Segment) Segments;

static inline Point point_add(Point a, Point b) {
    return (Point){a.x + b.x, a.y + b.y};
}

static inline Point point_sub(Point a, Point b) {
    return (Point){a.x - b.x, a.y - b.y};
}

static inline Point point_scale(Point a, double factor) {
    return (Point){a.x * factor, a.y * factor};
}

// `a`, moved by `factor` times `step`.
static inline Point point_step(Point a, Point step, double factor) {
    return point_add(a, point_scale(step, factor));
}

static inline double point_dot(Point a, Point b) {
    return a.x * b.x + a.y * b.y;
}

static inline double point_cross(Point a, Point b) {
    return a.x * b.y - a.y * b.x;
}

static inline double point_distance(Point a, Point b) {
    return sqrt(point_dot(point_sub(a, b), point_sub(a, b)));
}

// A quarter turn clockwise.
static inline Point point_right(Point a) {
    return (Point){a.y, -a.x};
}

static inline bool segment_is_arc(const Segment *segment) {
    return segment->sweep != 0;
}

static inline Segment segment_line(Point from, Point to) {
    return (Segment){.from = from, .to = to};
}

// Zero stays zero.
Point point_unit(Point a);

Segment segment_bulged(Point from, Point to, double bulge);
Segment segment_circle(Point centre, double radius);
// Less than a whole turn.
Segment segment_arc(Point centre, Point from, Point to, bool counter_clockwise);
Segment segment_reverse(const Segment *segment);
// The same line or circle, in the same sense, between two other points of it.
Segment segment_between(const Segment *segment, Point from, Point to);
// Moved to its right. An arc's radius may turn negative.
Segment segment_offset(const Segment *segment, double distance);

// `along` runs from 0 to 1.
Point segment_point(const Segment *segment, double along);
Point segment_tangent(const Segment *segment, double along);
double segment_length(const Segment *segment);
// The angle from the end of one to the start of the next; positive to the left.
double segment_turn(const Segment *before, const Segment *after);
// Whether `after` carries on along the line or circle of `before`.
bool segment_continues(const Segment *before, const Segment *after);
// Whether an arc passes this direction from its centre.
bool segment_covers(const Segment *arc, Point direction);
// The greatest product of one of its points with `direction`.
double segment_extreme(const Segment *segment, Point direction);
// At Z = 0.
Box segment_box(const Segment *segment);

// The nearest point of its whole line or circle.
Point segment_foot(const Segment *segment, Point point);
double segment_distance(const Segment *segment, Point point);
// Where the whole lines or circles meet. Ones that coincide give none.
size_t curve_crossings(const Segment *a, const Segment *b, Point crossings[2]);
// The one of those that is nearest to `near`. False if there is none, or a radius is not positive.
bool nearest_crossing(const Segment *a, const Segment *b, Point near, Point *crossing);
// Where the segments themselves meet.
size_t segment_crossings(const Segment *a, const Segment *b, Point crossings[2]);
double segment_gap(const Segment *a, const Segment *b);

// Splits an arc at its top and bottom, so that each piece only rises or only falls.
size_t segment_split_at_poles(const Segment *segment, Segment pieces[3]);
// For a segment that only rises or only falls.
double segment_x_at(const Segment *segment, double y);

#endif
