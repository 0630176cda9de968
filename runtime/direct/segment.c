#include "runtime/direct/segment.h"

static double sense_of(const Segment *arc) {
    return arc->sweep > 0 ? 1 : -1;
}

static Point turned(Point a, double angle) {
    const double sine = sin(angle);
    const double cosine = cos(angle);
    return (Point){a.x * cosine - a.y * sine, a.x * sine + a.y * cosine};
}

// From 0 up to a whole turn, in the given sense.
static double angle_from(Point start, Point direction, double sense) {
    const double angle = atan2(sense * point_cross(start, direction), point_dot(start, direction));
    return angle < 0 ? angle + 2 * PI : angle;
}

Point point_unit(Point a) {
    const double length = sqrt(point_dot(a, a));
    return length > 0 ? (Point){a.x / length, a.y / length} : a;
}

Segment segment_bulged(Point from, Point to, double bulge) {
    if (bulge == 0) {
        return segment_line(from, to);
    }
    const Point middle = point_scale(point_add(from, to), 0.5);
    const Point across = point_right(point_sub(to, from));
    const Point centre = point_step(middle, across, (bulge * bulge - 1) / (4 * bulge));
    return (Segment){.from = from,
                     .to = to,
                     .sweep = 4 * atan(bulge),
                     .centre = centre,
                     .start = point_unit(point_sub(from, centre)),
                     .radius = point_distance(from, centre)};
}

Segment segment_circle(Point centre, double radius) {
    const Point seam = {centre.x + radius, centre.y};
    return (Segment){seam, seam, 2 * PI, centre, {1, 0}, radius};
}

Segment segment_arc(Point centre, Point from, Point to, bool counter_clockwise) {
    const double sense = counter_clockwise ? 1 : -1;
    const Point start = point_unit(point_sub(from, centre));
    const double sweep = sense * angle_from(start, point_sub(to, centre), sense);
    return (Segment){from, to, sweep, centre, start, point_distance(from, centre)};
}

// The unit vector from an arc's centre.
static Point radial(const Segment *arc, double along) {
    if (along == 1 && arc->radius > CLEARANCE) {
        return point_unit(point_sub(arc->to, arc->centre));
    }
    return along == 0 ? arc->start : turned(arc->start, arc->sweep * along);
}

Segment segment_reverse(const Segment *segment) {
    Segment reversed = *segment;
    reversed.from = segment->to;
    reversed.to = segment->from;
    if (segment_is_arc(segment)) {
        reversed.sweep = -segment->sweep;
        reversed.start = radial(segment, 1);
    }
    return reversed;
}

Segment segment_between(const Segment *segment, Point from, Point to) {
    if (!segment_is_arc(segment)) {
        return segment_line(from, to);
    }
    Segment arc = segment_arc(segment->centre, from, to, segment->sweep > 0);
    arc.radius = segment->radius;
    return arc;
}

Segment segment_offset(const Segment *segment, double distance) {
    Segment moved = *segment;
    moved.from = point_step(segment->from, point_right(segment_tangent(segment, 0)), distance);
    moved.to = point_step(segment->to, point_right(segment_tangent(segment, 1)), distance);
    if (segment_is_arc(segment)) {
        moved.radius += sense_of(segment) * distance;
    }
    return moved;
}

Point segment_point(const Segment *segment, double along) {
    if (segment_is_arc(segment)) {
        return point_step(segment->centre, radial(segment, along), segment->radius);
    }
    return point_step(segment->from, point_sub(segment->to, segment->from), along);
}

Point segment_tangent(const Segment *segment, double along) {
    if (segment_is_arc(segment)) {
        return point_scale(point_right(radial(segment, along)), -sense_of(segment));
    }
    return point_unit(point_sub(segment->to, segment->from));
}

double segment_length(const Segment *segment) {
    return segment_is_arc(segment) ? segment->radius * fabs(segment->sweep)
                                   : point_distance(segment->from, segment->to);
}

double segment_turn(const Segment *before, const Segment *after) {
    const Point arriving = segment_tangent(before, 1);
    const Point leaving = segment_tangent(after, 0);
    return atan2(point_cross(arriving, leaving), point_dot(arriving, leaving));
}

bool segment_continues(const Segment *before, const Segment *after) {
    if (segment_is_arc(before) || segment_is_arc(after)) {
        return before->sweep * after->sweep > 0 &&
               point_distance(before->centre, after->centre) < SAME;
    }
    const Point direction = segment_tangent(before, 0);
    const Point onward = point_sub(after->to, after->from);
    return fabs(point_cross(direction, onward)) < SAME && point_dot(direction, onward) > 0;
}

bool segment_covers(const Segment *arc, Point direction) {
    return fabs(arc->sweep) >= 2 * PI ||
           angle_from(arc->start, direction, sense_of(arc)) <= fabs(arc->sweep);
}

double segment_extreme(const Segment *segment, Point direction) {
    if (segment_is_arc(segment) && segment_covers(segment, direction)) {
        return point_dot(segment->centre, direction) +
               segment->radius * sqrt(point_dot(direction, direction));
    }
    const double first = point_dot(segment->from, direction);
    const double last = point_dot(segment->to, direction);
    return first > last ? first : last;
}

Box segment_box(const Segment *segment) {
    return (Box){
        vec3(-segment_extreme(segment, (Point){-1, 0}), -segment_extreme(segment, (Point){0, -1}),
             0),
        vec3(segment_extreme(segment, (Point){1, 0}), segment_extreme(segment, (Point){0, 1}), 0)};
}

Point segment_foot(const Segment *segment, Point point) {
    if (segment_is_arc(segment)) {
        const Point outward = point_unit(point_sub(point, segment->centre));
        return point_step(segment->centre, outward, segment->radius);
    }
    const Point direction = segment_tangent(segment, 0);
    const double along = point_dot(point_sub(point, segment->from), direction);
    return point_step(segment->from, direction, along);
}

double segment_distance(const Segment *segment, Point point) {
    if (segment_is_arc(segment)) {
        if (segment_covers(segment, point_sub(point, segment->centre))) {
            return fabs(point_distance(point, segment->centre) - segment->radius);
        }
    } else {
        const Point step = point_sub(segment->to, segment->from);
        const double along = point_dot(point_sub(point, segment->from), step);
        if (along > 0 && along < point_dot(step, step)) {
            return point_distance(point, segment_foot(segment, point));
        }
    }
    return fmin(point_distance(point, segment->from), point_distance(point, segment->to));
}

static size_t lines_cross(const Segment *a, const Segment *b, Point crossings[2]) {
    const Point along_a = segment_tangent(a, 0);
    const Point along_b = segment_tangent(b, 0);
    const double sine = point_cross(along_a, along_b);
    if (fabs(sine) < 1e-12) {
        return 0;
    }
    const double distance = point_cross(point_sub(b->from, a->from), along_b) / sine;
    crossings[0] = point_step(a->from, along_a, distance);
    return 1;
}

// The ends of the chord of `arc`'s circle that runs in `direction` through its own `middle`.
static size_t chord_ends(const Segment *arc, Point middle, Point direction, Point crossings[2]) {
    const double distance = point_distance(middle, arc->centre);
    if (distance > arc->radius + SAME) {
        return 0;
    }
    if (distance > arc->radius - SAME) {
        crossings[0] = middle;
        return 1;
    }
    const double half = sqrt((arc->radius - distance) * (arc->radius + distance));
    crossings[0] = point_step(middle, direction, half);
    crossings[1] = point_step(middle, direction, -half);
    return 2;
}

static size_t circles_cross(const Segment *a, const Segment *b, Point crossings[2]) {
    const double apart = point_distance(a->centre, b->centre);
    if (apart < SAME) {
        return 0;
    }
    const Point toward = point_unit(point_sub(b->centre, a->centre));
    const double along = (apart + (a->radius - b->radius) * (a->radius + b->radius) / apart) / 2;
    return chord_ends(a, point_step(a->centre, toward, along), point_right(toward), crossings);
}

size_t curve_crossings(const Segment *a, const Segment *b, Point crossings[2]) {
    if (segment_is_arc(a) == segment_is_arc(b)) {
        return segment_is_arc(a) ? circles_cross(a, b, crossings) : lines_cross(a, b, crossings);
    }
    const Segment *arc = segment_is_arc(a) ? a : b;
    const Segment *line = segment_is_arc(a) ? b : a;
    return chord_ends(arc, segment_foot(line, arc->centre), segment_tangent(line, 0), crossings);
}

bool nearest_crossing(const Segment *a, const Segment *b, Point near, Point *crossing) {
    if ((segment_is_arc(a) && a->radius <= CLEARANCE) ||
        (segment_is_arc(b) && b->radius <= CLEARANCE)) {
        return false;
    }
    Point crossings[2];
    const size_t count = curve_crossings(a, b, crossings);
    if (count > 0) {
        *crossing = crossings[count == 2 && point_distance(crossings[1], near) <
                                                point_distance(crossings[0], near)];
    }
    return count > 0;
}

size_t segment_crossings(const Segment *a, const Segment *b, Point crossings[2]) {
    const size_t candidates = curve_crossings(a, b, crossings);
    size_t count = 0;
    for (size_t i = 0; i < candidates; i++) {
        if (segment_distance(a, crossings[i]) < 10 * SAME &&
            segment_distance(b, crossings[i]) < 10 * SAME) {
            crossings[count++] = crossings[i];
        }
    }
    return count;
}

// From the points of `a` that can be nearest: its ends, and where an arc faces `b` squarely.
static double gap_from(const Segment *a, const Segment *b) {
    double gap = fmin(segment_distance(b, a->from), segment_distance(b, a->to));
    if (!segment_is_arc(a)) {
        return gap;
    }
    const Point facing = segment_is_arc(b) ? point_unit(point_sub(b->centre, a->centre))
                                           : point_right(segment_tangent(b, 0));
    for (int sense = -1; sense <= 1 && point_dot(facing, facing) > 0; sense += 2) {
        if (segment_covers(a, point_scale(facing, sense))) {
            gap = fmin(gap, segment_distance(b, point_step(a->centre, facing, sense * a->radius)));
        }
    }
    return gap;
}

double segment_gap(const Segment *a, const Segment *b) {
    Point crossings[2];
    return segment_crossings(a, b, crossings) > 0 ? 0 : fmin(gap_from(a, b), gap_from(b, a));
}

size_t segment_split_at_poles(const Segment *segment, Segment pieces[3]) {
    size_t count = 0;
    Segment rest = *segment;
    while (segment_is_arc(&rest) && count < 2) {
        // An arc that starts on a pole heads away from it; any other heads for the one ahead.
        const double heading = segment_tangent(&rest, 0).y;
        const bool up = fabs(heading) * rest.radius < SAME ? rest.start.y < 0 : heading > 0;
        const Point pole = {rest.centre.x, rest.centre.y + (up ? rest.radius : -rest.radius)};
        const Segment piece = segment_between(&rest, rest.from, pole);
        if (segment_length(&piece) > segment_length(&rest) - SAME) {
            break;
        }
        pieces[count++] = piece;
        rest = segment_between(&rest, pole, rest.to);
    }
    pieces[count++] = rest;
    return count;
}

double segment_x_at(const Segment *segment, double y) {
    const Point from = segment->from;
    const Point to = segment->to;
    if (y == from.y || y == to.y) {
        return y == from.y ? from.x : to.x;
    }
    if (!segment_is_arc(segment)) {
        return from.x + (to.x - from.x) * (y - from.y) / (to.y - from.y);
    }
    const double height = y - segment->centre.y;
    const double half = sqrt(fmax(0, (segment->radius - height) * (segment->radius + height)));
    return segment->centre.x + ((segment->sweep > 0) == (to.y > from.y) ? half : -half);
}
