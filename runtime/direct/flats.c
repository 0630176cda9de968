#include "runtime/direct/flats.h"

#include "runtime/direct/overlaps.h"

typedef struct Pairing Pairing;
// Gets a rim and a cap at its level, and how the cap lies to it, which is not apart.
typedef void PairVisitor(Pairing *pairing, const Rim *rim, size_t cap, Nesting nesting);

struct Pairing {
    Arena *arena;
    Topology *topology;
    const Cap *caps;
    VEC(const Rim *) rims;
    PairVisitor *visit;
    const Cap **owners;  // by flat face
    double *hole_widths; // by cap: of the narrowest hole that it lies in, or 0
};

static double width_of(Ring ring) {
    return box_size(ring_box(ring)).x;
}

static size_t flat_index(const Pairing *pairing, const Rim *rim) {
    return (size_t)(rim->flat - pairing->topology->flats.items);
}

static bool visit_pair(void *context, size_t first, size_t second) {
    Pairing *pairing = context;
    if (first < pairing->rims.count && second >= pairing->rims.count) {
        const Rim *rim = pairing->rims.items[first];
        const size_t cap = second - pairing->rims.count;
        const Nesting nesting = ring_nesting(pairing->caps[cap].ring, rim->ring, CLEARANCE);
        if (nesting != NESTING_APART) {
            pairing->visit(pairing, rim, cap, nesting);
        }
    }
    return true;
}

// Goes through either the outer rims of the flat faces or their holes.
static void pair_with_caps(Pairing *pairing, bool holes, PairVisitor *visit) {
    const Stack *stack = pairing->topology->stack;
    pairing->caps = stack->caps.items;
    pairing->visit = visit;
    pairing->rims.count = 0;
    VEC_EACH (rim, &pairing->topology->rims) {
        if (rim->flat && (rim->flat->outer != rim) == holes) {
            VEC_PUSH(pairing->arena, &pairing->rims, rim);
        }
    }
    Box *boxes = NEW_ARRAY(pairing->arena, Box, pairing->rims.count + stack->caps.count);
    size_t count = 0;
    VEC_EACH (rim, &pairing->rims) {
        boxes[count++] = ring_box_at((*rim)->ring, (*rim)->level);
    }
    VEC_EACH (cap, &stack->caps) {
        boxes[count++] = ring_box_at(cap->ring, cap->level);
    }
    each_overlap(pairing->arena, boxes, count, 0, visit_pair, pairing);
}

static void offer_owner(Pairing *pairing, const Rim *rim, size_t index, Nesting nesting) {
    if (nesting == NESTING_INSIDE) {
        return;
    }
    const Cap *cap = &pairing->caps[index];
    const Cap **owner = &pairing->owners[flat_index(pairing, rim)];
    const double wider = *owner ? width_of(cap->ring) - width_of((*owner)->ring) : -1;
    if (wider < 0 || (wider == 0 && cap < *owner)) {
        *owner = cap;
        pairing->topology->flats.items[flat_index(pairing, rim)].mark = cap->mark;
    }
}

void flats_mark(Arena *arena, Topology *topology) {
    Pairing pairing = {.arena = arena,
                       .topology = topology,
                       .owners = NEW_ARRAY(arena, const Cap *, topology->flats.count)};
    pair_with_caps(&pairing, false, offer_owner);
}

static void note_hole(Pairing *pairing, const Rim *rim, size_t cap, Nesting nesting) {
    double *narrowest = &pairing->hole_widths[cap];
    if (nesting != NESTING_AROUND && (*narrowest == 0 || width_of(rim->ring) < *narrowest)) {
        *narrowest = width_of(rim->ring);
    }
}

static void offer_rival(Pairing *pairing, const Rim *rim, size_t cap, Nesting nesting) {
    const double hole = pairing->hole_widths[cap];
    if (nesting != NESTING_INSIDE || hole == 0 || hole > width_of(rim->ring)) {
        add_rival(pairing->arena, &pairing->topology->flats.items[flat_index(pairing, rim)].rivals,
                  pairing->caps[cap].mark);
    }
}

void flats_find_rivals(Arena *arena, Topology *topology) {
    Pairing pairing = {.arena = arena,
                       .topology = topology,
                       .hole_widths = NEW_ARRAY(arena, double, topology->stack->caps.count)};
    pair_with_caps(&pairing, true, note_hole);
    pair_with_caps(&pairing, false, offer_rival);
}
