#include "runtime/direct/loop.h"

#include "runtime/direct/overlaps.h"

// Two values that straddle a step of this grid stay distinct, and are then declined as too near.
static int64_t grid_step(double length) {
    return (int64_t)floor(length * 0x1p30 + 0.5);
}

// The slot for a key that may live on the stack.
static void **slot_for(Pool *pool, Map *map, const int64_t *key, size_t count) {
    return map_slot(pool->arena, map, arena_copy(pool->arena, key, count, sizeof *key),
                    count * sizeof *key);
}

double pool_length(Pool *pool, double length) {
    const int64_t key = grid_step(length);
    if (key == 0) {
        return 0;
    }
    const double *known = map_find(&pool->lengths, &key, sizeof key);
    if (!known) {
        *slot_for(pool, &pool->lengths, &key, 1) =
            arena_copy(pool->arena, &length, 1, sizeof length);
    }
    return known ? *known : length;
}

static Loop *add_loop(Pool *pool, const int64_t *key, size_t key_count) {
    Loop *loop = NEW(pool->arena, Loop);
    loop->id = (uint32_t)pool->loops.count;
    *slot_for(pool, &pool->loops, key, key_count) = loop;
    return loop;
}

Ring pool_circle(Pool *pool, Point centre, double radius) {
    const int64_t key[] = {grid_step(centre.x), grid_step(centre.y)};
    Loop *loop = map_find(&pool->loops, key, sizeof key);
    if (!loop) {
        const Segment point = segment_circle(centre, 0);
        loop = add_loop(pool, key, COUNT_OF(key));
        loop->round = true;
        loop->count = 1;
        loop->segments = arena_copy(pool->arena, &point, 1, sizeof point);
        loop->mitres = &loop->segments->start;
    }
    return (Ring){loop, pool_length(pool, radius)};
}

static bool is_near_an_end(const Segment *segment, Point point) {
    return point_distance(segment->from, point) < CLEARANCE / 10 ||
           point_distance(segment->to, point) < CLEARANCE / 10;
}

static bool end_is_shared(const Segment *other, Point end) {
    return point_distance(other->from, end) < SAME || point_distance(other->to, end) < SAME;
}

// Whether the middle of `a`, and each end that it does not share, is clear of `b`.
static bool leaves(const Segment *a, const Segment *b, double clearance) {
    return segment_distance(b, segment_point(a, 0.5)) > clearance / 2 &&
           (end_is_shared(b, a->from) || segment_distance(b, a->from) > clearance) &&
           (end_is_shared(b, a->to) || segment_distance(b, a->to) > clearance);
}

bool segments_keep_clear(const Segment *a, const Segment *b, double clearance) {
    if (!end_is_shared(b, a->from) && !end_is_shared(b, a->to)) {
        return segment_gap(a, b) > clearance;
    }
    Point crossings[2];
    for (size_t i = segment_crossings(a, b, crossings); i-- > 0;) {
        if (!is_near_an_end(a, crossings[i]) || !is_near_an_end(b, crossings[i])) {
            return false;
        }
    }
    return leaves(a, b, clearance) && leaves(b, a, clearance);
}

static bool pair_keeps_clear(void *context, size_t first, size_t second) {
    const Segments *outline = context;
    const Segment *a = &outline->items[first];
    const Segment *b = &outline->items[second];
    const bool neighbours = second == first + 1 || (first == 0 && second == outline->count - 1);
    return neighbours ? segments_keep_clear(a, b, CLEARANCE) : segment_gap(a, b) > CLEARANCE;
}

static bool is_simple(Arena *arena, Segments *outline) {
    Box *boxes = NEW_ARRAY(arena, Box, outline->count);
    for (size_t i = 0; i < outline->count; i++) {
        const Segment *segment = &outline->items[i];
        const Segment *next = &outline->items[(i + 1) % outline->count];
        if (segment_length(segment) <= CLEARANCE || fabs(segment_turn(segment, next)) > PI - 1e-3) {
            return false;
        }
        boxes[i] = segment_box(segment);
    }
    return each_overlap(arena, boxes, outline->count, CLEARANCE, pair_keeps_clear, outline);
}

static double signed_area(const Segments *outline) {
    const Point origin = outline->items[0].from;
    double twice = 0;
    for (size_t i = 0; i < outline->count; i++) {
        const Segment *segment = &outline->items[i];
        twice += point_cross(point_sub(segment->from, origin), point_sub(segment->to, origin)) +
                 segment->radius * segment->radius * (segment->sweep - sin(segment->sweep));
    }
    return twice / 2;
}

static void absorb(Segment *before, const Segment *after) {
    before->to = after->to;
    before->sweep += after->sweep;
}

static void reverse_outline(Segments *outline) {
    for (size_t i = 0, j = outline->count; i < j--; i++) {
        const Segment first = segment_reverse(&outline->items[i]);
        outline->items[i] = segment_reverse(&outline->items[j]);
        outline->items[j] = first;
    }
}

bool tidy_outline(Arena *arena, const Segment *segments, size_t count, Segments *tidy) {
    *tidy = (Segments){NEW_ARRAY(arena, Segment, count), 0, count};
    for (size_t i = 0; i < count; i++) {
        if (tidy->count > 0 && segment_continues(&VEC_LAST(tidy), &segments[i])) {
            absorb(&VEC_LAST(tidy), &segments[i]);
        } else if (segment_length(&segments[i]) > SAME) {
            tidy->items[tidy->count++] = segments[i];
        }
    }
    if (tidy->count > 1 && segment_continues(&VEC_LAST(tidy), &tidy->items[0])) {
        absorb(&VEC_LAST(tidy), &tidy->items[0]);
        tidy->items[0] = VEC_LAST(tidy);
        tidy->count--;
    }
    if (tidy->count < 2) {
        const bool circle = tidy->count == 1 && fabs(fabs(tidy->items[0].sweep) - 2 * PI) < SAME;
        if (circle) {
            tidy->items[0] = segment_circle(tidy->items[0].centre, tidy->items[0].radius);
        }
        return circle && tidy->items[0].radius > CLEARANCE;
    }
    if (signed_area(tidy) < 0) {
        reverse_outline(tidy);
    }
    return is_simple(arena, tidy);
}

// The corner that equal outlines agree on, wherever each began.
static size_t first_corner(const Segments *outline) {
    size_t first = 0;
    for (size_t i = 1; i < outline->count; i++) {
        const Point point = outline->items[i].from;
        const Point best = outline->items[first].from;
        const int64_t further = grid_step(point.x) - grid_step(best.x);
        if (further < 0 || (further == 0 && point.y < best.y)) {
            first = i;
        }
    }
    return first;
}

static void set_segments(Arena *arena, Loop *loop, const Segments *outline, size_t first) {
    const size_t count = outline->count;
    Segment *segments = NEW_ARRAY(arena, Segment, count);
    Point *mitres = NEW_ARRAY(arena, Point, count);
    for (size_t i = 0; i < count; i++) {
        const Segment *before = &outline->items[(first + i + count - 1) % count];
        segments[i] = outline->items[(first + i) % count];
        const Point arriving = point_right(segment_tangent(before, 1));
        const Point leaving = point_right(segment_tangent(&segments[i], 0));
        mitres[i] =
            point_scale(point_add(arriving, leaving), 1 / (1 + point_dot(arriving, leaving)));
        loop->fixed |= (segment_is_arc(before) || segment_is_arc(&segments[i])) &&
                       point_distance(arriving, leaving) > SAME;
    }
    loop->count = count;
    loop->segments = segments;
    loop->mitres = mitres;
}

bool pool_outline(Pool *pool, const Segment *segments, size_t count, Ring *ring) {
    Segments outline;
    if (!tidy_outline(pool->arena, segments, count, &outline)) {
        return false;
    }
    if (outline.count == 1) {
        *ring = pool_circle(pool, outline.items[0].centre, outline.items[0].radius);
        return true;
    }
    const size_t first = first_corner(&outline);
    int64_t *key = NEW_ARRAY(pool->arena, int64_t, 3 * outline.count);
    for (size_t i = 0; i < outline.count; i++) {
        const Segment *segment = &outline.items[(first + i) % outline.count];
        key[3 * i] = grid_step(segment->from.x);
        key[3 * i + 1] = grid_step(segment->from.y);
        key[3 * i + 2] = grid_step(segment->sweep);
    }
    Loop *loop = map_find(&pool->loops, key, 3 * outline.count * sizeof *key);
    if (!loop) {
        loop = add_loop(pool, key, 3 * outline.count);
        set_segments(pool->arena, loop, &outline, first);
    }
    *ring = (Ring){loop, 0};
    return true;
}

Segment ring_segment(Ring ring, size_t index) {
    const Loop *loop = ring.loop;
    Segment segment = loop->segments[index];
    segment.from = point_step(segment.from, loop->mitres[index], ring.offset);
    segment.to =
        point_step(segment.to, loop->mitres[index + 1 < loop->count ? index + 1 : 0], ring.offset);
    if (segment_is_arc(&segment)) {
        segment.radius += segment.sweep > 0 ? ring.offset : -ring.offset;
    }
    return segment;
}

bool ring_pinches(Ring ring, size_t index) {
    const Segment *arc = &ring.loop->segments[index];
    return segment_is_arc(arc) &&
           fabs(arc->radius + (arc->sweep > 0 ? ring.offset : -ring.offset)) < SAME;
}

bool ring_is_sound(Arena *arena, Ring ring) {
    if (ring.offset == 0 || ring.loop->round) {
        return ring.offset == 0 || ring.offset > CLEARANCE;
    }
    Segments outline = {0};
    for (size_t i = 0; i < ring.loop->count; i++) {
        const Segment segment = ring_segment(ring, i);
        const Point direction = segment_tangent(&ring.loop->segments[i], 0);
        if (ring_pinches(ring, i)) {
            continue;
        }
        if (!segment_is_arc(&segment) &&
            point_dot(point_sub(segment.to, segment.from), direction) <= 0) {
            return false;
        }
        VEC_PUSH(arena, &outline, segment);
    }
    return !ring.loop->fixed && outline.count > 1 && is_simple(arena, &outline);
}

Box ring_box(Ring ring) {
    if (ring.loop->round) {
        const Point centre = ring.loop->segments->centre;
        return (Box){vec3(centre.x - ring.offset, centre.y - ring.offset, 0),
                     vec3(centre.x + ring.offset, centre.y + ring.offset, 0)};
    }
    Box box = box_empty();
    for (size_t i = 0; i < ring.loop->count; i++) {
        const Segment segment = ring_segment(ring, i);
        box = box_join(box, segment_box(&segment));
    }
    return box;
}

Box ring_box_at(Ring ring, double level) {
    Box box = ring_box(ring);
    box.min.z = box.max.z = level;
    return box;
}

// By the crossings of a ray toward +X. The point must be clear of the ring.
static bool ring_holds(Ring ring, Point point) {
    if (ring.loop->round) {
        return point_distance(ring.loop->segments->centre, point) < ring.offset;
    }
    bool inside = false;
    for (size_t i = 0; i < ring.loop->count; i++) {
        Segment whole = ring_segment(ring, i);
        whole.to = ring_segment(ring, (i + 1) % ring.loop->count).from;
        Segment pieces[3];
        for (size_t j = segment_split_at_poles(&whole, pieces); j-- > 0;) {
            if ((pieces[j].from.y <= point.y) != (pieces[j].to.y <= point.y) &&
                segment_x_at(&pieces[j], point.y) > point.x) {
                inside = !inside;
            }
        }
    }
    return inside;
}

static Nesting circle_nesting(Ring a, Ring b, double clearance) {
    const double apart = point_distance(a.loop->segments->centre, b.loop->segments->centre);
    if (apart > a.offset + b.offset + clearance) {
        return NESTING_APART;
    }
    if (apart + clearance < fabs(a.offset - b.offset)) {
        return a.offset < b.offset ? NESTING_INSIDE : NESTING_AROUND;
    }
    return NESTING_UNSURE;
}

// `many` has at least as many segments as `few`.
static bool rings_keep_clear(Ring many, Ring few, double clearance) {
    const Box around_few = ring_box(few);
    for (size_t i = 0; i < many.loop->count; i++) {
        const Segment a = ring_segment(many, i);
        const Box box = segment_box(&a);
        for (size_t j = 0; j < few.loop->count && boxes_within(&box, &around_few, clearance); j++) {
            const Segment b = ring_segment(few, j);
            if (segment_gap(&a, &b) <= clearance) {
                return false;
            }
        }
    }
    return true;
}

Nesting ring_nesting(Ring a, Ring b, double clearance) {
    if (a.loop == b.loop) {
        if (fabs(a.offset - b.offset) <= clearance) {
            return NESTING_UNSURE;
        }
        return a.offset < b.offset ? NESTING_INSIDE : NESTING_AROUND;
    }
    if (a.loop->round && b.loop->round) {
        return circle_nesting(a, b, clearance);
    }
    const bool a_has_more = a.loop->count >= b.loop->count;
    if (!rings_keep_clear(a_has_more ? a : b, a_has_more ? b : a, clearance)) {
        return NESTING_UNSURE;
    }
    if (ring_holds(b, ring_segment(a, 0).from)) {
        return NESTING_INSIDE;
    }
    return ring_holds(a, ring_segment(b, 0).from) ? NESTING_AROUND : NESTING_APART;
}
