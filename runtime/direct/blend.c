// An upright edge is a corner of a loop, and a whole rim is a corner of a section. Either way the
// work is to cut a corner between two segments in a plane. Corners of loops go first, so that a rim
// then follows the rounded outline, and three fillets meet in a piece of a sphere.
#include "runtime/direct/blend.h"

typedef struct {
    Builder *builder;
    Pool *pool;
    const Topology *topology;
    Blend blend;
    bool **corners;   // by band, then by segment: the corner before it is chosen; or NULL
    bool **stretches; // by rim, then by segment; or NULL
    Band *bands;      // by band: with its corners cut
    Point *rims;      // by rim: where it meets its flat face afterwards
    Stack *result;
} Blender;

// How far along a segment a point of its line or circle lies.
static double distance_along(const Segment *segment, Point point) {
    if (point_distance(segment->from, point) < SAME) {
        return 0;
    }
    if (!segment_is_arc(segment)) {
        return point_dot(point_sub(point, segment->from), segment_tangent(segment, 0));
    }
    const Segment part = segment_between(segment, segment->from, point);
    return segment_length(&part);
}

// Appends what lies between two points of a segment. Nothing at all may be left, but not less.
static bool keep_between(Arena *arena, const Segment *segment, Point from, Point to,
                         Segments *kept) {
    const double start = distance_along(segment, from);
    const double end = distance_along(segment, to);
    if (start < 0 || end > segment_length(segment) + SAME) {
        return false;
    }
    if (end - start > CLEARANCE) {
        VEC_PUSH(arena, kept, segment_between(segment, from, to));
    }
    return end - start > CLEARANCE || fabs(end - start) < SAME;
}

static bool round_corner(const Segment *before, const Segment *after, double radius, Segment *arc) {
    const bool left = segment_turn(before, after) > 0;
    const Segment first = segment_offset(before, left ? -radius : radius);
    const Segment second = segment_offset(after, left ? -radius : radius);
    Point centre;
    if (!nearest_crossing(&first, &second, after->from, &centre)) {
        return false;
    }
    *arc = segment_arc(centre, segment_foot(before, centre), segment_foot(after, centre), left);
    arc->radius = radius;
    return fabs(arc->sweep) < PI && segment_length(arc) > CLEARANCE;
}

// The segment that takes the corner's place.
static bool cut_corner(const Segment *before, const Segment *after, Blend blend, Segment *cut) {
    if (blend.round) {
        return round_corner(before, after, blend.level_leg, cut);
    }
    const Point arriving = segment_tangent(before, 1);
    const Point leaving = segment_tangent(after, 0);
    const double steeper = fabs(arriving.y) - fabs(leaving.y);
    *cut = segment_line(
        point_step(after->from, arriving, -(steeper > 0 ? blend.upright_leg : blend.level_leg)),
        point_step(after->from, leaving, steeper > 0 ? blend.level_leg : blend.upright_leg));
    return !segment_is_arc(before) && !segment_is_arc(after) &&
           (blend.level_leg == blend.upright_leg || fabs(steeper) > 1e-3);
}

// Gives each segment of a band's new loop the mark of the piece that it came from.
static void carry_marks(Arena *arena, Band *band, const Segments *pieces, const Mark **marks) {
    const Mark **carried = NEW_ARRAY(arena, const Mark *, band->loop->count);
    size_t piece = 0;
    for (size_t i = 0; i < band->loop->count; i++) {
        const Segment segment = ring_segment((Ring){band->loop, band->section.from.x}, i);
        const Point middle = segment_point(&segment, 0.5);
        for (size_t tries = pieces->count;
             tries > 0 && segment_distance(&pieces->items[piece], middle) > CLEARANCE / 10;
             tries--) {
            piece = (piece + 1) % pieces->count;
        }
        carried[i] = marks[piece];
    }
    band->segment_marks = carried;
}

static bool cut_loop_corners(const Blender *blender, const bool *chosen, Band *band) {
    Arena *arena = blender->pool->arena;
    const Ring ring = {band->loop, band->section.from.x};
    const size_t count = ring.loop->count;
    Segment *cuts = NEW_ARRAY(arena, Segment, count);
    for (size_t i = 0; i < count; i++) {
        const Segment before = ring_segment(ring, (i + count - 1) % count);
        const Segment after = ring_segment(ring, i);
        cuts[i] = segment_line(after.from, after.from);
        if (chosen[i] && !cut_corner(&before, &after, blender->blend, &cuts[i])) {
            return false;
        }
    }
    Segments pieces = {0};
    const Mark **marks = NEW_ARRAY(arena, const Mark *, 2 * count + 1);
    for (size_t i = 0; i < count; i++) {
        const Segment side = ring_segment(ring, i);
        if (chosen[i]) {
            marks[pieces.count] = blender->blend.mark;
            VEC_PUSH(arena, &pieces, cuts[i]);
        }
        marks[pieces.count] = band_mark(band, i);
        if (!keep_between(arena, &side, cuts[i].to, cuts[(i + 1) % count].from, &pieces)) {
            return false;
        }
    }
    Ring cut;
    if (!pool_outline(blender->pool, pieces.items, pieces.count, &cut)) {
        return false;
    }
    band->loop = cut.loop;
    band->section.from.x = band->section.to.x = cut.offset;
    carry_marks(arena, band, &pieces, marks);
    return true;
}

static size_t rim_index(const Blender *blender, const Rim *rim) {
    return (size_t)(rim - blender->topology->rims.items);
}

static size_t band_index(const Blender *blender, const Band *band) {
    return (size_t)(band - blender->topology->stack->bands.items);
}

static bool all_or_none(const bool *flags, size_t count) {
    for (size_t i = 1; flags && i < count; i++) {
        if (flags[i] != flags[0]) {
            return false;
        }
    }
    return true;
}

// Three chamfers meet in a facet of their own, and some fillets at a corner with others left sharp
// in a patch that is no ring's.
static bool may_cut_corners(const Blender *blender, size_t index) {
    const Band *band = &blender->topology->stack->bands.items[index];
    const BandLinks *links = &blender->topology->links[index];
    const bool with_rims = blender->stretches[rim_index(blender, links->start)] ||
                           blender->stretches[rim_index(blender, links->end)];
    return band_is_upright(band) && links->start->flat && links->end->flat &&
           blender->blend.level_leg == blender->blend.upright_leg &&
           (!with_rims ||
            (blender->blend.round && all_or_none(blender->corners[index], band->loop->count)));
}

// A blend carries on along edges that are tangent to its own. It must then go the whole way round.
static bool goes_round(const Rim *rim, bool *chosen) {
    const Loop *loop = rim->ring.loop;
    for (size_t step = 0; step < 4 * loop->count; step++) {
        const size_t i = step < 2 * loop->count ? step % loop->count
                                                : (4 * loop->count - 1 - step) % loop->count;
        const size_t next = (i + 1) % loop->count;
        if (fabs(segment_turn(&loop->segments[i], &loop->segments[next])) < 1e-9) {
            chosen[i] = chosen[next] = chosen[i] || chosen[next];
        }
    }
    return all_or_none(chosen, loop->count);
}

static void flag(Arena *arena, bool **flags, const Loop *loop, size_t index) {
    *flags = *flags ? *flags : NEW_ARRAY(arena, bool, loop->count);
    (*flags)[index] = true;
}

static bool sort_edges(Blender *blender, const Boundary *boundary, const bool *edges) {
    Arena *arena = blender->pool->arena;
    for (size_t i = 0; i < boundary->edges.count; i++) {
        const StackEdge *edge = &boundary->edges.items[i];
        if (edges[i] && edge->rim) {
            flag(arena, &blender->stretches[rim_index(blender, edge->rim)], edge->rim->ring.loop,
                 edge->segment);
        } else if (edges[i]) {
            flag(arena, &blender->corners[band_index(blender, edge->band)], edge->band->loop,
                 edge->segment);
        }
    }
    for (size_t i = 0; i < boundary->edges.count; i++) {
        const StackEdge *edge = &boundary->edges.items[i];
        bool *chosen = edge->rim ? blender->stretches[rim_index(blender, edge->rim)] : NULL;
        if (edges[i] && chosen && !all_or_none(chosen, edge->rim->ring.loop->count) &&
            !goes_round(edge->rim, chosen)) {
            // A block's level edges are upright ones, seen from the side.
            const Segment *segment = &edge->rim->ring.loop->segments[edge->segment];
            blender->builder->better_axis = at_height(segment_tangent(segment, 0), 0);
            return false;
        }
    }
    return true;
}

// The rim as it is once the corners of its loop have been cut.
static Rim rim_now(const Blender *blender, const Rim *rim) {
    Rim now = *rim;
    now.arriving = rim->arriving ? &blender->bands[band_index(blender, rim->arriving)] : NULL;
    now.leaving = rim->leaving ? &blender->bands[band_index(blender, rim->leaving)] : NULL;
    const Band *band = &blender->bands[band_index(blender, rim_band(rim))];
    now.ring = (Ring){band->loop, rim->arriving ? band->section.to.x : band->section.from.x};
    return now;
}

// Adds the blend of each chosen rim. Gives, by rim, the section that takes its place.
static const Segment *cut_rims(Blender *blender) {
    const size_t count = blender->topology->rims.count;
    Segment *cuts = NEW_ARRAY(blender->pool->arena, Segment, count);
    for (size_t i = 0; i < count; i++) {
        const Rim rim = rim_now(blender, &blender->topology->rims.items[i]);
        const Point corner = {rim.ring.offset, rim.level};
        cuts[i] = segment_line(corner, corner);
        if (blender->stretches[i]) {
            Segment before;
            Segment after;
            rim_sections(&rim, 1, &before, &after);
            if (!cut_corner(&before, &after, blender->blend, &cuts[i]) ||
                !stack_add(blender->pool, blender->result, rim.ring.loop, &cuts[i],
                           blender->blend.mark)) {
                return NULL;
            }
        }
        blender->rims[i] = rim.arriving ? cuts[i].to : cuts[i].from;
    }
    return cuts;
}

static bool trim_bands(const Blender *blender, const Segment *cuts) {
    for (size_t i = 0; i < blender->topology->stack->bands.count; i++) {
        const BandLinks *links = &blender->topology->links[i];
        Band band = blender->bands[i];
        Segments kept = {0};
        if (!keep_between(blender->pool->arena, &band.section,
                          cuts[rim_index(blender, links->start)].to,
                          cuts[rim_index(blender, links->end)].from, &kept)) {
            return false;
        }
        if (kept.count > 0) {
            band.section = kept.items[0];
            if (!stack_add_band(blender->pool, blender->result, band)) {
                return false;
            }
        }
    }
    return true;
}

// Whether the blends leave exactly nothing of a flat face.
static bool is_used_up(const Blender *blender, const Flat *flat) {
    const Rim outer = rim_now(blender, flat->outer);
    const double offset = blender->rims[rim_index(blender, flat->outer)].x;
    if (flat->holes.count == 0) {
        return outer.ring.loop->round && fabs(offset) < SAME;
    }
    const Rim *hole = flat->holes.items[0];
    return flat->holes.count == 1 && rim_now(blender, hole).ring.loop == outer.ring.loop &&
           fabs(blender->rims[rim_index(blender, hole)].x - offset) < SAME;
}

// A blend that runs off its face, or swallows a hole or a boss, changes the flat faces.
static bool flats_survive(const Blender *blender) {
    FlatPlans plans = {0};
    VEC_EACH (flat, &blender->topology->flats) {
        if (!is_used_up(blender, flat)) {
            VEC_PUSH(blender->pool->arena, &plans, flat_plan(flat));
        }
    }
    return stack_has_flats(blender->pool->arena, blender->result, &plans);
}

bool stack_blend(Builder *builder, const Boundary *boundary, const bool *edges, Blend blend,
                 Stack *stack) {
    Arena *arena = builder->pool.arena;
    const Topology *topology = boundary->topology;
    const Stack *before = topology->stack;
    Blender blender = {
        .builder = builder,
        .pool = &builder->pool,
        .topology = topology,
        .blend = blend,
        .corners = NEW_ARRAY(arena, bool *, before->bands.count),
        .stretches = NEW_ARRAY(arena, bool *, topology->rims.count),
        .bands = arena_copy(arena, before->bands.items, before->bands.count, sizeof(Band)),
        .rims = NEW_ARRAY(arena, Point, topology->rims.count),
        .result = stack,
    };
    if (!sort_edges(&blender, boundary, edges)) {
        return false;
    }
    for (size_t i = 0; i < before->bands.count; i++) {
        if (blender.corners[i] &&
            !(may_cut_corners(&blender, i) &&
              cut_loop_corners(&blender, blender.corners[i], &blender.bands[i]))) {
            return false;
        }
    }
    stack->caps = before->caps;
    const Segment *cuts = cut_rims(&blender);
    return cuts && trim_bands(&blender, cuts) && flats_survive(&blender);
}
