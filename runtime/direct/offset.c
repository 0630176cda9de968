#include "runtime/direct/offset.h"

// Where the faces of a rim meet once they have moved.
static bool move_rim(const Rim *rim, double distance, bool flat_stays, Point *moved) {
    const Point corner = {rim->ring.offset, rim->level};
    if (rim_is_apex(rim)) {
        const Segment section = segment_offset(&rim_band(rim)->section, distance);
        const Segment axis = segment_line(corner, (Point){0, corner.y + 1});
        return nearest_crossing(&section, &axis, corner, moved);
    }
    Segment before;
    Segment after;
    rim_sections(rim, 1, &before, &after);
    const double turn = segment_turn(&before, &after);
    before = segment_offset(&before, flat_stays && !rim->arriving ? 0 : distance);
    after = segment_offset(&after, flat_stays && !rim->leaving ? 0 : distance);
    // An opening is made by carrying the walls through it, which takes a convex edge.
    if (flat_stays && turn < 1e-3) {
        return false;
    }
    *moved = after.from;
    return fabs(turn) < 1e-9 || nearest_crossing(&before, &after, corner, moved);
}

static bool move_band(Pool *pool, Band band, double distance, Point from, Point to, Stack *stack) {
    const Segment whole = segment_offset(&band.section, distance);
    band.section = segment_between(&whole, from, to);
    const Point chord = point_sub(whole.to, whole.from);
    if (point_dot(point_sub(to, from), point_unit(chord)) <= CLEARANCE ||
        (segment_is_arc(&whole) && whole.radius <= CLEARANCE)) {
        return false;
    }
    return stack_add(pool, stack, band.loop, &band.section, band.mark);
}

bool stack_offset(Pool *pool, const Topology *topology, double distance, const bool *still,
                  const Mark *mark, Stack *stack) {
    const Rim *rims = topology->rims.items;
    const Flat *flats = topology->flats.items;
    Point *moved = NEW_ARRAY(pool->arena, Point, topology->rims.count);
    for (size_t i = 0; i < topology->rims.count; i++) {
        if (!move_rim(&rims[i], distance, rims[i].flat && still[rims[i].flat - flats], &moved[i])) {
            return false;
        }
    }
    for (size_t i = 0; i < topology->stack->bands.count; i++) {
        Band band = topology->stack->bands.items[i];
        band.mark = mark;
        if (!move_band(pool, band, distance, moved[topology->links[i].start - rims],
                       moved[topology->links[i].end - rims], stack)) {
            return false;
        }
    }
    FlatPlans plans = {0};
    for (size_t i = 0; i < topology->flats.count; i++) {
        const Point corner = moved[flats[i].outer - rims];
        FlatPlan plan = flat_plan(&flats[i]);
        plan.level = pool_length(pool, corner.y);
        VEC_PUSH(pool->arena, &plans, plan);
        VEC_PUSH(pool->arena, &stack->caps,
                 {{flats[i].outer->ring.loop, pool_length(pool, corner.x)}, plan.level, mark});
    }
    return stack_has_flats(pool->arena, stack, &plans);
}
