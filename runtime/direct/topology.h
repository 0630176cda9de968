// How the bands of a stack join each other and the flat faces. Working that out also proves that
// they bound a solid.
#ifndef PLAINPART_RUNTIME_DIRECT_TOPOLOGY_H
#define PLAINPART_RUNTIME_DIRECT_TOPOLOGY_H

#include "runtime/direct/stack.h"

typedef struct Flat Flat;

// A ring on which bands end. A flat face, or else the axis, stands in for a missing band.
typedef struct {
    Ring ring;
    double level;
    const Band *arriving, *leaving;
    const Flat *flat;
} Rim;

struct Flat {
    const Rim *outer;
    VEC(const Rim *) holes;
    bool faces_up;
    const Mark *mark;    // once flats_mark has run
    const Rival *rivals; // once flats_find_rivals has
};

typedef struct {
    const Rim *start, *end;
    uint32_t shell; // bands of one connected surface share it; less than the number of bands
} BandLinks;

typedef struct {
    const Stack *stack;
    BandLinks *links; // by band
    VEC(Rim) rims;
    VEC(Flat) flats;
} Topology;

// What a blend or an offset must not change about a flat face.
typedef struct {
    double level;
    bool faces_up;
    size_t holes;
} FlatPlan;

typedef VEC(FlatPlan) FlatPlans;

static inline FlatPlan flat_plan(const Flat *flat) {
    return (FlatPlan){flat->outer->level, flat->faces_up, flat->holes.count};
}

// False unless the bands bound a two-manifold whose parts keep clear of each other.
bool topology_find(Arena *arena, const Stack *stack, Topology *topology);
// Whether the stack is sound, and has just these flat faces. Sorts the plans.
bool stack_has_flats(Arena *arena, const Stack *stack, FlatPlans *plans);

static inline const BandLinks *band_links(const Topology *topology, const Band *band) {
    return &topology->links[band - topology->stack->bands.items];
}

// The sections that meet at a rim with two faces; a flat face gives a line of `flat_length`.
void rim_sections(const Rim *rim, double flat_length, Segment *before, Segment *after);
// The angle between a rim's faces: 0 where they are tangent, and positive on a convex edge.
double rim_turn(const Rim *rim);

// Where an arc was split at its top or bottom.
static inline bool rim_is_seam(const Rim *rim) {
    return rim->arriving && rim->leaving &&
           segment_continues(&rim->arriving->section, &rim->leaving->section);
}

static inline const Band *rim_band(const Rim *rim) {
    return rim->arriving ? rim->arriving : rim->leaving;
}

static inline bool rim_is_apex(const Rim *rim) {
    return rim->ring.loop->round && rim->ring.offset == 0;
}

#endif
