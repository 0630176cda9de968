// Each band is cut wherever its standing toward another term can change. A piece is kept when,
// with all the terms applied, there is material on just one side of it.
#include "runtime/direct/combine.h"

#include "runtime/direct/overlaps.h"

#include <stdlib.h>

typedef struct {
    const Band *band;
    uint32_t term;
    VEC(uint32_t) around; // the bands of other terms that enclose it, or that share its loop
    Doubles cuts;         // heights
} Wall;

// Whether one term fills the space just inside a piece's ring, and just outside.
typedef struct {
    uint32_t term;
    bool fills[2];
} Standing;

enum { INNER, OUTER };

typedef struct {
    Pool *pool;
    const Term *terms;
    size_t term_count;
    Wall *walls;
    VEC(uint32_t) intersections; // the terms that act even where they are absent
    VEC(Standing) standings;     // of the piece in hand
    bool *removed;               // by term: it took some material away
    int64_t *remains;            // by term: the change in how many places hold material after it
    Stack *result;
} Combiner;

static void add_cut(Combiner *combiner, Wall *wall, double height) {
    if (height > band_bottom(wall->band) && height < band_top(wall->band)) {
        VEC_PUSH(combiner->pool->arena, &wall->cuts, height);
    }
}

static void add_around(Combiner *combiner, size_t inner, size_t outer) {
    Wall *wall = &combiner->walls[inner];
    VEC_PUSH(combiner->pool->arena, &wall->around, (uint32_t)outer);
    add_cut(combiner, wall, band_bottom(combiner->walls[outer].band));
    add_cut(combiner, wall, band_top(combiner->walls[outer].band));
}

static bool relate_walls(void *context, size_t first, size_t second) {
    Combiner *combiner = context;
    Wall *a = &combiner->walls[first];
    Wall *b = &combiner->walls[second];
    if (a->term == b->term || band_top(a->band) <= band_bottom(b->band) ||
        band_top(b->band) <= band_bottom(a->band)) {
        return true;
    }
    if (a->band->loop == b->band->loop) {
        Point crossings[2];
        for (size_t i = segment_crossings(&a->band->section, &b->band->section, crossings);
             i-- > 0;) {
            const double height = pool_length(combiner->pool, crossings[i].y);
            add_cut(combiner, a, height);
            add_cut(combiner, b, height);
        }
        add_around(combiner, first, second);
        add_around(combiner, second, first);
        return true;
    }
    const Nesting nesting = band_nesting(a->band, b->band, CLEARANCE);
    if (nesting == NESTING_INSIDE) {
        add_around(combiner, first, second);
    } else if (nesting == NESTING_AROUND) {
        add_around(combiner, second, first);
    }
    return nesting != NESTING_UNSURE;
}

// Adds the term if it is new, keeping the terms in order.
static Standing *standing_of(Combiner *combiner, uint32_t term) {
    size_t at = combiner->standings.count;
    while (at > 0 && combiner->standings.items[at - 1].term > term) {
        at--;
    }
    if (at > 0 && combiner->standings.items[at - 1].term == term) {
        return &combiner->standings.items[at - 1];
    }
    VEC_PUSH(combiner->pool->arena, &combiner->standings, {0});
    Standing *standings = combiner->standings.items;
    for (size_t i = combiner->standings.count - 1; i > at; i--) {
        standings[i] = standings[i - 1];
    }
    standings[at] = (Standing){.term = term};
    return &standings[at];
}

// Fills in the standings at one height. False when an earlier term has this very piece.
static bool take_standings(Combiner *combiner, const Wall *wall, double height, Band *piece) {
    combiner->standings.count = 0;
    VEC_EACH (term, &combiner->intersections) {
        standing_of(combiner, *term);
    }
    standing_of(combiner, wall->term)->fills[band_rises(wall->band) ? INNER : OUTER] = true;
    const double offset = segment_x_at(&wall->band->section, height);
    for (size_t i = 0; i < wall->around.count; i++) {
        const Wall *other = &combiner->walls[wall->around.items[i]];
        if (height < band_bottom(other->band) || height > band_top(other->band)) {
            continue;
        }
        const double beyond = other->band->loop == wall->band->loop
                                  ? segment_x_at(&other->band->section, height) - offset
                                  : INFINITY;
        if (fabs(beyond) <= SAME) {
            if (other->term < wall->term) {
                return false;
            }
            band_absorb(combiner->pool->arena, piece, other->band);
        }
        Standing *standing = standing_of(combiner, other->term);
        standing->fills[INNER] ^= beyond >= -SAME;
        standing->fills[OUTER] ^= beyond > SAME;
    }
    return true;
}

// Whether one side of the piece in hand ends up as material.
static bool apply_terms(Combiner *combiner, int side) {
    bool solid = false;
    VEC_EACH (standing, &combiner->standings) {
        const Opcode opcode = combiner->terms[standing->term].opcode;
        const bool fills = standing->fills[side];
        const bool now = opcode == OP_UNION ? solid || fills
                                            : solid && (opcode == OP_INTERSECT ? fills : !fills);
        combiner->removed[standing->term] |= solid && !now;
        combiner->remains[standing->term] += (int)now - (int)solid;
        solid = now;
    }
    return solid;
}

static void judge_piece(Combiner *combiner, const Wall *wall, double bottom, double top) {
    Band piece = *wall->band;
    if (!take_standings(combiner, wall, (bottom + top) / 2, &piece)) {
        return;
    }
    const bool inner = apply_terms(combiner, INNER);
    if (inner == apply_terms(combiner, OUTER)) {
        return;
    }
    if (inner != band_rises(&piece)) {
        piece.section = segment_reverse(&piece.section);
    }
    if (bottom > band_bottom(&piece) || top < band_top(&piece)) {
        const Point low = {pool_length(combiner->pool, segment_x_at(&piece.section, bottom)),
                           bottom};
        const Point high = {pool_length(combiner->pool, segment_x_at(&piece.section, top)), top};
        piece.section = segment_between(&piece.section, inner ? low : high, inner ? high : low);
    }
    VEC_PUSH(combiner->pool->arena, &combiner->result->bands, piece);
}

static int compare_heights(const void *a, const void *b) {
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static bool judge_wall(Combiner *combiner, Wall *wall) {
    if (wall->cuts.count > 1) {
        qsort(wall->cuts.items, wall->cuts.count, sizeof(double), compare_heights);
    }
    double bottom = band_bottom(wall->band);
    for (size_t i = 0; i <= wall->cuts.count; i++) {
        const double top = i < wall->cuts.count ? wall->cuts.items[i] : band_top(wall->band);
        if (top > bottom + CLEARANCE) {
            judge_piece(combiner, wall, bottom, top);
        } else if (top > bottom) {
            return false;
        }
        bottom = top;
    }
    return true;
}

typedef struct {
    Point point;
    const Loop *loop;
} BandStart;

// Joins each run of pieces that lie in one surface.
static void join_pieces(Arena *arena, Stack *stack) {
    Map starts = {0};
    BandStart *keys = NEW_ARRAY(arena, BandStart, stack->bands.count);
    for (size_t i = 0; i < stack->bands.count; i++) {
        Band *band = &stack->bands.items[i];
        keys[i] = (BandStart){band->section.from, band->loop};
        *map_slot(arena, &starts, &keys[i], sizeof keys[i]) = band;
    }
    VEC_EACH (band, &stack->bands) {
        while (band->loop) {
            const BandStart end = {band->section.to, band->loop};
            Band *next = map_find(&starts, &end, sizeof end);
            if (!next || !next->loop || band_rises(next) != band_rises(band) ||
                !segment_continues(&band->section, &next->section)) {
                break;
            }
            // The face goes to the earlier term, whose pieces come first.
            Band joined = next < band ? *next : *band;
            band_absorb(arena, &joined, next < band ? band : next);
            joined.section = band->section;
            joined.section.to = next->section.to;
            joined.section.sweep += next->section.sweep;
            *band = joined;
            next->loop = NULL;
        }
    }
    size_t kept = 0;
    VEC_EACH (band, &stack->bands) {
        if (band->loop) {
            stack->bands.items[kept++] = *band;
        }
    }
    stack->bands.count = kept;
}

static bool every_term_counted(const Combiner *combiner) {
    int64_t places = 0;
    for (size_t i = 0; i < combiner->term_count; i++) {
        places += combiner->remains[i];
        if (places == 0 || (combiner->terms[i].opcode == OP_SUBTRACT && !combiner->removed[i])) {
            return false;
        }
    }
    return true;
}

// Lists the bands of all the terms as walls, and gives their boxes.
static Box *gather_walls(Combiner *combiner, size_t *count) {
    Arena *arena = combiner->pool->arena;
    size_t bands = 0;
    size_t caps = 0;
    for (size_t i = 0; i < combiner->term_count; i++) {
        bands += combiner->terms[i].stack.bands.count;
        caps += combiner->terms[i].stack.caps.count;
    }
    Stack *result = combiner->result;
    *result =
        (Stack){{NEW_ARRAY(arena, Band, bands), 0, bands}, {NEW_ARRAY(arena, Cap, caps), 0, caps}};
    combiner->walls = NEW_ARRAY(arena, Wall, bands);
    Box *boxes = NEW_ARRAY(arena, Box, bands);
    for (uint32_t i = 0; i < combiner->term_count; i++) {
        const Stack *stack = &combiner->terms[i].stack;
        for (size_t j = 0; j < stack->bands.count; j++, ++*count) {
            combiner->walls[*count] = (Wall){.band = &stack->bands.items[j], .term = i};
            boxes[*count] = band_box(&stack->bands.items[j]);
        }
        for (size_t j = 0; j < stack->caps.count; j++) {
            result->caps.items[result->caps.count++] = stack->caps.items[j];
        }
        if (combiner->terms[i].opcode == OP_INTERSECT) {
            VEC_PUSH(arena, &combiner->intersections, i);
        }
    }
    return boxes;
}

Combination stack_combine(Pool *pool, const Term *terms, size_t count, Stack *result) {
    Combiner combiner = {
        .pool = pool,
        .terms = terms,
        .term_count = count,
        .removed = NEW_ARRAY(pool->arena, bool, count),
        .remains = NEW_ARRAY(pool->arena, int64_t, count),
        .result = result,
    };
    size_t wall_count = 0;
    const Box *boxes = gather_walls(&combiner, &wall_count);
    if (!each_overlap(pool->arena, boxes, wall_count, CLEARANCE, relate_walls, &combiner)) {
        return COMBINE_UNSURE;
    }
    for (size_t i = 0; i < wall_count; i++) {
        if (!judge_wall(&combiner, &combiner.walls[i])) {
            return COMBINE_UNSURE;
        }
    }
    join_pieces(pool->arena, result);
    return every_term_counted(&combiner) ? COMBINE_DONE : COMBINE_IN_VAIN;
}
