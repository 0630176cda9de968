#include "runtime/direct/topology.h"

#include "runtime/direct/overlaps.h"

#include <stddef.h>
#include <stdlib.h>

enum { BOTH_ENDS = 3 };

typedef struct {
    const Band *bands;
    unsigned *enclosed; // by band: the ends at which an odd number of others go round it
} WallCheck;

typedef struct {
    Rim *rims;
    const Box *boxes;
    uint32_t *depths;  // by rim: how many borders of flat faces go round it
    uint32_t *parents; // the innermost of those
} RimNesting;

// Gives a bit for each end of `band` at which `other` goes round it. Bands of different loops must
// be known to nest.
static unsigned enclosed_ends(const Band *band, const Band *other) {
    const double heights[] = {band_bottom(band) + CLEARANCE / 2, band_top(band) - CLEARANCE / 2};
    unsigned ends = 0;
    for (unsigned i = 0; i < 2; i++) {
        if (band_bottom(other) <= heights[i] && heights[i] < band_top(other) &&
            (band->loop != other->loop || segment_x_at(&band->section, heights[i]) <
                                              segment_x_at(&other->section, heights[i]))) {
            ends |= 1U << i;
        }
    }
    return ends;
}

static bool check_walls(void *context, size_t first, size_t second) {
    const WallCheck *check = context;
    const Band *a = &check->bands[first];
    const Band *b = &check->bands[second];
    if (a->loop == b->loop) {
        check->enclosed[first] ^= enclosed_ends(a, b);
        check->enclosed[second] ^= enclosed_ends(b, a);
        return segments_keep_clear(&a->section, &b->section, CLEARANCE);
    }
    if (band_top(a) <= band_bottom(b) || band_top(b) <= band_bottom(a)) {
        return true;
    }
    const Nesting nesting = band_nesting(a, b, CLEARANCE);
    check->enclosed[first] ^= nesting == NESTING_INSIDE ? enclosed_ends(a, b) : 0;
    check->enclosed[second] ^= nesting == NESTING_AROUND ? enclosed_ends(b, a) : 0;
    return nesting != NESTING_UNSURE;
}

// Walls must keep clear of each other, and face outward and inward by turns.
static bool walls_are_sound(Arena *arena, const Stack *stack) {
    const size_t count = stack->bands.count;
    WallCheck check = {stack->bands.items, NEW_ARRAY(arena, unsigned, count)};
    Box *boxes = NEW_ARRAY(arena, Box, count);
    for (size_t i = 0; i < count; i++) {
        boxes[i] = band_box(&check.bands[i]);
    }
    if (!each_overlap(arena, boxes, count, CLEARANCE, check_walls, &check)) {
        return false;
    }
    for (size_t i = 0; i < count; i++) {
        if (check.enclosed[i] != (band_rises(&check.bands[i]) ? 0 : BOTH_ENDS) ||
            boxes[i].max.z - boxes[i].min.z <= CLEARANCE) {
            return false;
        }
    }
    return true;
}

static Rim *rim_at(Arena *arena, Topology *topology, Map *known, const Loop *loop, Point point) {
    Rim *fresh = &topology->rims.items[topology->rims.count];
    *fresh = (Rim){.ring = {loop, point.x}, .level = point.y};
    void **slot = map_slot(arena, known, fresh, offsetof(Rim, arriving));
    if (!*slot) {
        *slot = fresh;
        topology->rims.count++;
    }
    return *slot;
}

static bool find_rims(Arena *arena, Topology *topology) {
    const size_t count = topology->stack->bands.count;
    topology->rims.items = NEW_ARRAY(arena, Rim, 2 * count);
    topology->links = NEW_ARRAY(arena, BandLinks, count);
    Map known = {0};
    for (uint32_t i = 0; i < count; i++) {
        const Band *band = &topology->stack->bands.items[i];
        Rim *start = rim_at(arena, topology, &known, band->loop, band->section.from);
        Rim *end = rim_at(arena, topology, &known, band->loop, band->section.to);
        if (start->leaving || end->arriving) {
            return false;
        }
        start->leaving = band;
        end->arriving = band;
        topology->links[i] = (BandLinks){start, end, i};
    }
    return true;
}

static bool borders_a_flat(const Rim *rim) {
    return !(rim->arriving && rim->leaving) && !rim_is_apex(rim);
}

static double width_of(const Box *box) {
    return box->max.x - box->min.x;
}

static bool nest_rims(void *context, size_t first, size_t second) {
    const RimNesting *nest = context;
    const Rim *a = &nest->rims[first];
    const Rim *b = &nest->rims[second];
    const Nesting nesting = ring_nesting(a->ring, b->ring, CLEARANCE);
    if (nesting == NESTING_APART) {
        return true;
    }
    if (nesting == NESTING_UNSURE || a->level != b->level) {
        return false;
    }
    const size_t inner = nesting == NESTING_INSIDE ? first : second;
    const size_t outer = nesting == NESTING_INSIDE ? second : first;
    if (borders_a_flat(&nest->rims[outer])) {
        const Box *innermost = &nest->boxes[nest->parents[inner]];
        if (nest->depths[inner]++ == 0 || width_of(&nest->boxes[outer]) < width_of(innermost)) {
            nest->parents[inner] = (uint32_t)outer;
        }
    }
    return true;
}

// At each level, the rims with one band are by turns the outside of a flat face and a hole in it.
static bool find_flats(Arena *arena, Topology *topology) {
    const size_t count = topology->rims.count;
    Rim *rims = topology->rims.items;
    Box *boxes = NEW_ARRAY(arena, Box, count);
    for (size_t i = 0; i < count; i++) {
        boxes[i] = ring_box_at(rims[i].ring, rims[i].level);
    }
    RimNesting nest = {rims, boxes, NEW_ARRAY(arena, uint32_t, count),
                       NEW_ARRAY(arena, uint32_t, count)};
    if (!each_overlap(arena, boxes, count, CLEARANCE, nest_rims, &nest)) {
        return false;
    }
    Flat *flats = NEW_ARRAY(arena, Flat, count);
    topology->flats.items = flats;
    for (size_t i = 0; i < count; i++) {
        if (nest.depths[i] % 2 == 0 && borders_a_flat(&rims[i])) {
            Flat *flat = &flats[topology->flats.count++];
            *flat = (Flat){.outer = &rims[i], .faces_up = rims[i].arriving != NULL};
            rims[i].flat = flat;
        }
    }
    for (size_t i = 0; i < count; i++) {
        if (nest.depths[i] % 2 == 1) {
            const Flat *flat = rims[nest.parents[i]].flat;
            if (!flat || !borders_a_flat(&rims[i]) || flat->faces_up != (rims[i].leaving != NULL)) {
                return false;
            }
            rims[i].flat = flat;
            VEC_PUSH(arena, &flats[flat - flats].holes, &rims[i]);
        }
    }
    return true;
}

void rim_sections(const Rim *rim, double flat_length, Segment *before, Segment *after) {
    const Point corner = {rim->ring.offset, rim->level};
    const Point onward = {rim->flat && rim->flat->faces_up ? -1 : 1, 0};
    *before = rim->arriving ? rim->arriving->section
                            : segment_line(point_step(corner, onward, -flat_length), corner);
    *after = rim->leaving ? rim->leaving->section
                          : segment_line(corner, point_step(corner, onward, flat_length));
}

double rim_turn(const Rim *rim) {
    Segment before;
    Segment after;
    rim_sections(rim, 1, &before, &after);
    return segment_turn(&before, &after);
}

static bool rim_is_sound(Arena *arena, const Rim *rim) {
    if (rim_is_apex(rim)) {
        return !(rim->arriving && rim->leaving);
    }
    return ring_is_sound(arena, rim->ring) && fabs(rim_turn(rim)) < PI - 1e-3;
}

static uint32_t shell_of(BandLinks *links, uint32_t band) {
    while (links[band].shell != band) {
        links[band].shell = links[links[band].shell].shell;
        band = links[band].shell;
    }
    return band;
}

static uint32_t shell_at(Topology *topology, const Band *band) {
    return shell_of(topology->links, (uint32_t)(band - topology->stack->bands.items));
}

static void find_shells(Topology *topology) {
    VEC_EACH (rim, &topology->rims) {
        const Band *other = rim->flat ? rim_band(rim->flat->outer) : rim->leaving;
        if (other) {
            const uint32_t shell = shell_at(topology, other);
            topology->links[shell_at(topology, rim_band(rim))].shell = shell;
        }
    }
    for (uint32_t i = 0; i < topology->stack->bands.count; i++) {
        topology->links[i].shell = shell_of(topology->links, i);
    }
}

bool topology_find(Arena *arena, const Stack *stack, Topology *topology) {
    *topology = (Topology){.stack = stack};
    if (stack->bands.count == 0 || !walls_are_sound(arena, stack) || !find_rims(arena, topology) ||
        !find_flats(arena, topology)) {
        return false;
    }
    VEC_EACH (rim, &topology->rims) {
        if (!rim_is_sound(arena, rim)) {
            return false;
        }
    }
    find_shells(topology);
    return true;
}

static int compare_plans(const void *first, const void *second) {
    const FlatPlan *a = first;
    const FlatPlan *b = second;
    if (a->level != b->level) {
        return a->level < b->level ? -1 : 1;
    }
    return a->holes != b->holes ? (a->holes < b->holes ? -1 : 1) : a->faces_up - b->faces_up;
}

bool stack_has_flats(Arena *arena, const Stack *stack, FlatPlans *plans) {
    Topology topology;
    if (!topology_find(arena, stack, &topology) || topology.flats.count != plans->count) {
        return false;
    }
    FlatPlan *found = NEW_ARRAY(arena, FlatPlan, plans->count);
    for (size_t i = 0; i < plans->count; i++) {
        found[i] = flat_plan(&topology.flats.items[i]);
    }
    if (plans->count > 1) {
        qsort(found, plans->count, sizeof *found, compare_plans);
        qsort(plans->items, plans->count, sizeof *found, compare_plans);
    }
    for (size_t i = 0; i < plans->count; i++) {
        if (compare_plans(&found[i], &plans->items[i]) != 0) {
            return false;
        }
    }
    return true;
}
