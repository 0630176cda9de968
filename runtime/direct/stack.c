#include "runtime/direct/stack.h"

static Point pool_point(Pool *pool, Point point) {
    return (Point){pool_length(pool, point.x), pool_length(pool, point.y)};
}

static double least_offset(const Segment *section) {
    return -segment_extreme(section, (Point){-1, 0});
}

static double greatest_offset(const Segment *section) {
    return segment_extreme(section, (Point){1, 0});
}

bool stack_add_band(Pool *pool, Stack *stack, Band band) {
    Segment *section = &band.section;
    section->from = pool_point(pool, section->from);
    section->to = pool_point(pool, section->to);
    if (section->from.y == section->to.y) {
        const Cap cap = {{band.loop, greatest_offset(section)}, section->from.y, band.mark};
        VEC_PUSH(pool->arena, &stack->caps, cap);
        return !segment_is_arc(section);
    }
    const double least = pool_length(pool, least_offset(section));
    if (band.loop->round && least == 0) {
        if (band_is_upright(&band)) {
            return true;
        }
        if (section->from.x != 0 && section->to.x != 0) {
            return false; // an arc that grazes the axis
        }
    }
    for (size_t i = 0; i < band.loop->count && band_is_upright(&band); i++) {
        if (ring_pinches((Ring){band.loop, least}, i)) {
            return false; // a face with no width
        }
    }
    VEC_PUSH(pool->arena, &stack->bands, band);
    return ring_is_sound(pool->arena, (Ring){band.loop, least}) &&
           ring_is_sound(pool->arena, (Ring){band.loop, greatest_offset(section)});
}

bool stack_add(Pool *pool, Stack *stack, const Loop *loop, const Segment *section,
               const Mark *mark) {
    Segment pieces[3];
    const size_t count = segment_split_at_poles(section, pieces);
    for (size_t i = 0; i < count; i++) {
        if (!stack_add_band(pool, stack,
                            (Band){.loop = loop, .section = pieces[i], .mark = mark})) {
            return false;
        }
    }
    return true;
}

bool stack_add_prism(Pool *pool, Stack *stack, Border border, double start, double end,
                     double growth, const Mark *mark) {
    const Ring ring = border.ring;
    const Point first = pool_point(pool, (Point){ring.offset, start});
    const Point last =
        pool_point(pool, (Point){ring.offset + (border.hole ? -growth : growth), end});
    const Segment side =
        (start < end) != border.hole ? segment_line(first, last) : segment_line(last, first);
    VEC_PUSH(pool->arena, &stack->caps, {{ring.loop, first.x}, first.y, mark});
    VEC_PUSH(pool->arena, &stack->caps, {{ring.loop, last.x}, last.y, mark});
    return fabs(end - start) > CLEARANCE && stack_add(pool, stack, ring.loop, &side, mark);
}

void add_rival(Arena *arena, const Rival **rivals, const Mark *mark) {
    *rivals = arena_copy(arena, &(Rival){mark, *rivals}, 1, sizeof(Rival));
}

void band_absorb(Arena *arena, Band *band, const Band *other) {
    for (size_t i = 0; i < (other->segment_marks ? other->loop->count : 1); i++) {
        if (band->segment_marks || band_mark(other, i) != band->mark) {
            add_rival(arena, &band->rivals, band_mark(other, i));
        }
    }
    for (const Rival *rival = other->rivals; rival; rival = rival->next) {
        add_rival(arena, &band->rivals, rival->mark);
    }
}

Box band_box(const Band *band) {
    Box box = ring_box((Ring){band->loop, greatest_offset(&band->section)});
    box.min.z = band_bottom(band);
    box.max.z = band_top(band);
    return box;
}

double band_corner_extreme(const Band *band, size_t corner, Vec3 direction) {
    const Point across = {direction.x, direction.y};
    const Point in_section = {point_dot(band->loop->mitres[corner], across), direction.z};
    return point_dot(band->loop->segments[corner].from, across) +
           segment_extreme(&band->section, in_section);
}

double band_face_extreme(const Band *band, size_t segment, Vec3 direction) {
    const Segment *plan = &band->loop->segments[segment];
    const Point across = {direction.x, direction.y};
    if (segment_is_arc(plan) && segment_covers(plan, across)) {
        const double size = sqrt(point_dot(across, across));
        const Point in_section = {plan->sweep > 0 ? size : -size, direction.z};
        return point_dot(plan->centre, across) + size * plan->radius +
               segment_extreme(&band->section, in_section);
    }
    return fmax(band_corner_extreme(band, segment, direction),
                band_corner_extreme(band, (segment + 1) % band->loop->count, direction));
}

// The narrowest and the widest ring between two heights.
static void ring_range(const Band *band, double bottom, double top, Ring range[2]) {
    const Segment *section = &band->section;
    const bool bulges =
        segment_is_arc(section) && section->centre.y > bottom && section->centre.y < top;
    const double low = segment_x_at(section, bottom);
    const double high = segment_x_at(section, top);
    const double middle = bulges ? segment_x_at(section, section->centre.y) : low;
    range[0] = (Ring){band->loop, fmin(fmin(low, high), middle)};
    range[1] = (Ring){band->loop, fmax(fmax(low, high), middle)};
}

Nesting band_nesting(const Band *a, const Band *b, double clearance) {
    const double bottom = fmax(band_bottom(a), band_bottom(b));
    const double top = fmin(band_top(a), band_top(b));
    Ring of_a[2];
    Ring of_b[2];
    ring_range(a, bottom, top, of_a);
    ring_range(b, bottom, top, of_b);
    const Nesting widest = ring_nesting(of_a[1], of_b[1], clearance);
    if (widest == NESTING_INSIDE && of_b[0].offset != of_b[1].offset) {
        return ring_nesting(of_a[1], of_b[0], clearance) == widest ? widest : NESTING_UNSURE;
    }
    if (widest == NESTING_AROUND && of_a[0].offset != of_a[1].offset) {
        return ring_nesting(of_a[0], of_b[1], clearance) == widest ? widest : NESTING_UNSURE;
    }
    return widest;
}

static double stack_extreme(const Stack *stack, Vec3 direction) {
    double extreme = -INFINITY;
    for (size_t i = 0; i < stack->bands.count; i++) {
        const Band *band = &stack->bands.items[i];
        for (size_t j = 0; j < band->loop->count; j++) {
            const double reach = band_face_extreme(band, j, direction);
            extreme = reach > extreme ? reach : extreme;
        }
    }
    return extreme;
}

Box stack_bounds(const Stack *stack, Transform frame) {
    Box box = {frame.origin, frame.origin};
    for (int axis = 0; axis < 3; axis++) {
        const Vec3 row =
            vec3(frame.axes[0].at[axis], frame.axes[1].at[axis], frame.axes[2].at[axis]);
        box.max.at[axis] += stack_extreme(stack, row);
        box.min.at[axis] -= stack_extreme(stack, vec3_scale(row, -1));
    }
    return box;
}
