#include "runtime/direct/selection.h"

#include "runtime/ir/keywords.h"

// In this order, so that `min` is "and" and `max` is "or".
typedef enum { NO, UNSURE, YES } Verdict;

typedef struct {
    Builder *builder;
    const Boundary *boundary;
    Transform map;
    IrRef solid;
    bool faces; // else edges
    size_t count;
} Selector;

typedef struct {
    const Instruction *instruction;
    Vec3 direction;
    double target; // a length, or the selection's extreme
    Map features;  // keyed by ref
} Criterion;

typedef Verdict Test(const Selector *selector, const Criterion *criterion, size_t item);

static Verdict verdict_of(bool truth) {
    return truth ? YES : NO;
}

static Verdict both(Verdict a, Verdict b) {
    return a < b ? a : b;
}

static Verdict either(Verdict a, Verdict b) {
    return a > b ? a : b;
}

static Verdict opposite(Verdict verdict) {
    return (Verdict)(YES - verdict);
}

static Verdict is_zero(double amount) {
    return fabs(amount) < 10 * SAME ? YES : fabs(amount) > 10 * CLEARANCE ? NO : UNSURE;
}

static const StackEdge *edge_at(const Selector *selector, size_t item) {
    return &selector->boundary->edges.items[item];
}

static const StackFace *face_at(const Selector *selector, size_t item) {
    return &selector->boundary->faces.items[item];
}

static double rim_extreme(const Rim *rim, size_t index, Vec3 direction) {
    const Segment segment = ring_segment(rim->ring, index);
    return segment_extreme(&segment, in_plan(direction)) + rim->level * direction.z;
}

static double face_extreme(const Selector *selector, const StackFace *face, Vec3 direction) {
    double extreme = -INFINITY;
    for (size_t i = 0; face->flat && i < face->flat->outer->ring.loop->count; i++) {
        extreme = fmax(extreme, rim_extreme(face->flat->outer, i, direction));
    }
    const Topology *topology = selector->boundary->topology;
    for (const Band *band = face->band; band;) {
        extreme = fmax(extreme, band_face_extreme(band, face->segment, direction));
        const Rim *end = band_links(topology, band)->end;
        band = rim_is_seam(end) && end->leaving != face->band ? end->leaving : NULL;
    }
    return extreme;
}

static double extreme_of(const Selector *selector, size_t item, Vec3 direction) {
    if (selector->faces) {
        return face_extreme(selector, face_at(selector, item), direction);
    }
    const StackEdge *edge = edge_at(selector, item);
    return edge->rim ? rim_extreme(edge->rim, edge->segment, direction)
                     : band_corner_extreme(edge->band, edge->segment, direction);
}

static double least_of(const Selector *selector, size_t item, Vec3 direction) {
    return -extreme_of(selector, item, vec3_scale(direction, -1));
}

// From end to end of a straight edge.
static Vec3 chord_of(const StackEdge *edge) {
    if (edge->rim) {
        const Segment segment = ring_segment(edge->rim->ring, edge->segment);
        return at_height(point_sub(segment.to, segment.from), 0);
    }
    const Point step = point_sub(edge->band->section.to, edge->band->section.from);
    return at_height(point_scale(edge->band->loop->mitres[edge->segment], step.x), step.y);
}

// NAN for the ellipse in which two fillets meet.
static double length_of(const StackEdge *edge) {
    if (edge->rim) {
        const Segment segment = ring_segment(edge->rim->ring, edge->segment);
        return segment_length(&segment);
    }
    return edge->edge.kind == CURVE_LINE ? vec3_length(chord_of(edge)) : NAN;
}

// A feature has the faces that no feature inside it took. A copy of one has all of its faces.
static bool ref_claims(const Program *program, IrRef ref, IrRef maker) {
    const Opcode opcode = ir_at(program, ref)->opcode;
    if (opcode != OP_MOVE && opcode != OP_PLACE) {
        return opcode != OP_FEATURE || ref == maker;
    }
    while (ir_at(program, ref)->opcode == OP_MOVE || ir_at(program, ref)->opcode == OP_PLACE) {
        ref = ir_at(program, ref)->operands[0].ref;
    }
    return ir_at(program, ref)->opcode == OP_FEATURE;
}

static bool is_listed(const Selector *selector, const Criterion *criterion, const Mark *own) {
    for (const Mark *mark = own; mark; mark = mark->outer) {
        if (map_find(&criterion->features, &mark->ref, sizeof mark->ref) &&
            ref_claims(selector->builder->program, mark->ref, own->maker)) {
            return true;
        }
    }
    return false;
}

static Verdict face_is_listed(const Selector *selector, const Criterion *criterion, size_t index) {
    const StackFace *face = face_at(selector, index);
    const bool listed = is_listed(selector, criterion, face->mark);
    for (const Rival *rival = face->rivals; rival && !listed; rival = rival->next) {
        if (is_listed(selector, criterion, rival->mark)) {
            return UNSURE;
        }
    }
    return verdict_of(listed);
}

// What is asked of a face is asked of an edge's two faces.
static Verdict of_either_face(const Selector *selector, const Criterion *criterion, size_t item,
                              Test *test) {
    if (selector->faces) {
        return test(selector, criterion, item);
    }
    const uint32_t *faces = edge_at(selector, item)->edge.faces;
    return either(test(selector, criterion, faces[0]), test(selector, criterion, faces[1]));
}

static Verdict is_within(const Selector *selector, const Criterion *criterion, size_t item) {
    if (selector->faces) {
        return face_is_listed(selector, criterion, item);
    }
    const uint32_t *faces = edge_at(selector, item)->edge.faces;
    return both(face_is_listed(selector, criterion, faces[0]),
                face_is_listed(selector, criterion, faces[1]));
}

static Verdict is_touching(const Selector *selector, const Criterion *criterion, size_t item) {
    return of_either_face(selector, criterion, item, face_is_listed);
}

static Verdict is_at_side(const Selector *selector, const Criterion *criterion, size_t item) {
    return is_zero(criterion->target - least_of(selector, item, criterion->direction));
}

static Verdict is_along(const Selector *selector, const Criterion *criterion, size_t item) {
    if (selector->faces) {
        const Face *face = &face_at(selector, item)->face;
        if (face->kind == SURFACE_PLANE) {
            return is_zero(vec3_dot(face->direction, criterion->direction));
        }
        return both(verdict_of(face->kind == SURFACE_CYLINDER),
                    is_zero(vec3_length(vec3_cross(face->direction, criterion->direction))));
    }
    const StackEdge *edge = edge_at(selector, item);
    return edge->edge.kind != CURVE_LINE
               ? NO
               : is_zero(vec3_length(vec3_cross(vec3_unit(chord_of(edge)), criterion->direction)));
}

static Verdict is_across(const Selector *selector, const Criterion *criterion, size_t item) {
    return is_zero(extreme_of(selector, item, criterion->direction) -
                   least_of(selector, item, criterion->direction));
}

static Verdict face_is_facing(const Selector *selector, const Criterion *criterion, size_t index) {
    const Face *face = &face_at(selector, index)->face;
    return both(verdict_of(face->kind == SURFACE_PLANE),
                is_zero(vec3_length(vec3_sub(face->direction, criterion->direction))));
}

static Verdict is_facing(const Selector *selector, const Criterion *criterion, size_t item) {
    return of_either_face(selector, criterion, item, face_is_facing);
}

static Verdict is_convex(const Selector *selector, const Criterion *criterion, size_t item) {
    (void)criterion;
    return verdict_of(edge_at(selector, item)->turn > 0);
}

static Verdict is_round(const Selector *selector, const Criterion *criterion, size_t item) {
    (void)criterion;
    return verdict_of(selector->faces ? face_at(selector, item)->face.kind != SURFACE_PLANE
                                      : edge_at(selector, item)->edge.kind != CURVE_LINE);
}

// Whether every hole opens in a flat face, and has a flat face between it and any outside wall.
static bool holes_are_plain(const Topology *topology) {
    for (size_t i = 0; i < topology->rims.count; i++) {
        const Rim *first = &topology->rims.items[i];
        if (first->arriving && first->leaving &&
            band_rises(first->arriving) != band_rises(first->leaving)) {
            return false;
        }
        if (first->arriving || band_rises(first->leaving)) {
            continue;
        }
        const Rim *last = first;
        while (last->leaving) {
            last = band_links(topology, last->leaving)->end;
        }
        if ((!first->flat || first->flat->outer == first) &&
            (!last->flat || last->flat->outer == last)) {
            return false;
        }
    }
    return true;
}

// The wall of a hole, or its floor.
static Verdict face_is_inner(const Selector *selector, const Criterion *criterion, size_t index) {
    (void)criterion;
    const StackFace *face = face_at(selector, index);
    return verdict_of(!band_rises(face->flat ? rim_band(face->flat->outer) : face->band));
}

static Verdict is_inner(const Selector *selector, const Criterion *criterion, size_t item) {
    return of_either_face(selector, criterion, item, face_is_inner);
}

static Verdict has_length(const Selector *selector, const Criterion *criterion, size_t item) {
    return is_zero((length_of(edge_at(selector, item)) - criterion->target) /
                   fmax(1, criterion->target));
}

typedef enum {
    TAKES_NOTHING,
    TAKES_FEATURES,
    TAKES_DIRECTION,
    TAKES_SIDE,
    TAKES_LENGTH,
    TAKES_LONGEST,
    TAKES_SHORTEST,
} FilterInput;

typedef struct {
    Test *test;
    FilterInput input;
    bool negated;
} FilterKind;

static const FilterKind *filter_kind(Filter filter) {
    static const FilterKind kinds[] = {
        [FILTER_WITHIN] = {is_within, TAKES_FEATURES, false},
        [FILTER_TOUCHING] = {is_touching, TAKES_FEATURES, false},
        [FILTER_SIDE] = {is_at_side, TAKES_SIDE, false},
        [FILTER_ALONG] = {is_along, TAKES_DIRECTION, false},
        [FILTER_ACROSS] = {is_across, TAKES_DIRECTION, false},
        [FILTER_FACING] = {is_facing, TAKES_DIRECTION, false},
        [FILTER_CONVEX] = {is_convex, TAKES_NOTHING, false},
        [FILTER_CONCAVE] = {is_convex, TAKES_NOTHING, true},
        [FILTER_ROUND] = {is_round, TAKES_NOTHING, false},
        [FILTER_STRAIGHT] = {is_round, TAKES_NOTHING, true},
        [FILTER_INNER] = {is_inner, TAKES_NOTHING, false},
        [FILTER_OUTER] = {is_inner, TAKES_NOTHING, true},
        [FILTER_LENGTH] = {has_length, TAKES_LENGTH, false},
        [FILTER_LONGEST] = {has_length, TAKES_LONGEST, false},
        [FILTER_SHORTEST] = {has_length, TAKES_SHORTEST, false},
    };
    return filter < COUNT_OF(kinds) ? &kinds[filter] : NULL;
}

// The greatest or least of a measure over the selection. False if a doubtful item could set it.
static bool find_target(const Selector *selector, FilterInput input, const Verdict *verdicts,
                        Criterion *criterion) {
    const double sign = input == TAKES_SHORTEST ? -1 : 1;
    double best[] = {[UNSURE] = -INFINITY, [YES] = -INFINITY};
    for (size_t i = 0; i < selector->count; i++) {
        if (verdicts[i] != NO) {
            const double measure = input == TAKES_SIDE
                                       ? extreme_of(selector, i, criterion->direction)
                                       : sign * length_of(edge_at(selector, i));
            best[verdicts[i]] = isnan(measure) ? INFINITY : fmax(best[verdicts[i]], measure);
        }
    }
    criterion->target = sign * best[YES];
    return best[UNSURE] < best[YES] + SAME && isfinite(best[YES]);
}

// Reads the filter's operands at `*at`, and steps past them.
static bool read_filter(const Selector *selector, FilterInput input, const Verdict *verdicts,
                        size_t *at, Criterion *criterion) {
    const Instruction *only = criterion->instruction;
    if (input == TAKES_DIRECTION || input == TAKES_SIDE) {
        if (!builder_vector(selector->builder, only, *at, &criterion->direction) ||
            vec3_length(criterion->direction) < CLEARANCE) {
            return false;
        }
        criterion->direction = vec3_unit(transform_direction(selector->map, criterion->direction));
        *at += 3;
    }
    while (input == TAKES_FEATURES && *at < only->operand_count &&
           only->operands[*at].kind == OPERAND_REF) {
        IrRef *ref = &only->operands[(*at)++].ref;
        *map_slot(selector->builder->pool.arena, &criterion->features, ref, sizeof *ref) = ref;
    }
    if (input == TAKES_LENGTH) {
        return builder_size(selector->builder, only, (*at)++, &criterion->target);
    }
    return (input != TAKES_SIDE && input != TAKES_LONGEST && input != TAKES_SHORTEST) ||
           find_target(selector, input, verdicts, criterion);
}

// SIZE_MAX if any is in doubt.
static size_t count_chosen(const Selector *selector, const Verdict *verdicts) {
    size_t count = 0;
    for (size_t i = 0; i < selector->count; i++) {
        if (verdicts[i] == UNSURE) {
            return SIZE_MAX;
        }
        count += verdicts[i] == YES;
    }
    return count;
}

static bool apply_filters(const Selector *selector, const Instruction *only, Verdict *verdicts) {
    for (size_t at = 1; at < only->operand_count;) {
        const Filter filter = ir_filter_named(only->operands[at++].text);
        double wanted = 0;
        if (filter == FILTER_COUNT && builder_number(selector->builder, only, at++, &wanted) &&
            wanted == (double)count_chosen(selector, verdicts)) {
            continue;
        }
        const FilterKind *kind = filter_kind(filter);
        Criterion criterion = {.instruction = only};
        if (!kind || (kind->test == is_inner && !holes_are_plain(selector->boundary->topology)) ||
            !read_filter(selector, kind->input, verdicts, &at, &criterion)) {
            return false;
        }
        for (size_t i = 0; i < selector->count; i++) {
            if (verdicts[i] != NO) {
                const Verdict verdict = kind->test(selector, &criterion, i);
                verdicts[i] = both(verdicts[i], kind->negated ? opposite(verdict) : verdict);
            }
        }
    }
    return true;
}

static Verdict *evaluate(const Selector *selector, IrRef selection);

static Verdict *combine_selections(const Selector *selector, const Instruction *boolean) {
    Verdict *verdicts = evaluate(selector, boolean->operands[0].ref);
    for (size_t i = 1; verdicts && i < boolean->operand_count; i++) {
        const Verdict *others = evaluate(selector, boolean->operands[i].ref);
        bool removed = false;
        for (size_t j = 0; others && j < selector->count; j++) {
            const Verdict other = boolean->opcode == OP_SUBTRACT ? opposite(others[j]) : others[j];
            removed |= verdicts[j] == YES && other == NO;
            verdicts[j] =
                boolean->opcode == OP_UNION ? either(verdicts[j], other) : both(verdicts[j], other);
        }
        if (!others || (boolean->opcode == OP_SUBTRACT && !removed)) {
            return NULL;
        }
    }
    return verdicts;
}

static Verdict *select_all(const Selector *selector) {
    Verdict *verdicts = NEW_ARRAY(selector->builder->pool.arena, Verdict, selector->count);
    for (size_t i = 0; i < selector->count; i++) {
        // The kernel may take faces a few degrees from tangent as smooth.
        const double turn = selector->faces ? PI : fabs(edge_at(selector, i)->turn);
        verdicts[i] = turn < SAME ? NO : turn < 0.05 ? UNSURE : YES;
    }
    return verdicts;
}

static Verdict *evaluate(const Selector *selector, IrRef selection) {
    const Instruction *instruction = ir_at(selector->builder->program, selection);
    if (instruction->opcode == OP_EDGES || instruction->opcode == OP_FACES) {
        const bool fits = (instruction->opcode == OP_FACES) == selector->faces &&
                          instruction->operands[0].ref == selector->solid;
        return fits ? select_all(selector) : NULL;
    }
    if (!builder_enter(selector->builder)) {
        return NULL;
    }
    Verdict *verdicts = NULL;
    if (instruction->opcode == OP_ONLY) {
        verdicts = evaluate(selector, instruction->operands[0].ref);
        verdicts = verdicts && apply_filters(selector, instruction, verdicts) ? verdicts : NULL;
    } else {
        verdicts = combine_selections(selector, instruction);
    }
    builder_leave(selector->builder);
    return verdicts;
}

static const bool *choose(const Selector *selector, IrRef selection) {
    const Verdict *verdicts = evaluate(selector, selection);
    const size_t count = verdicts ? count_chosen(selector, verdicts) : 0;
    if (count == 0 || count == SIZE_MAX) {
        return NULL;
    }
    bool *chosen = NEW_ARRAY(selector->builder->pool.arena, bool, selector->count);
    for (size_t i = 0; i < selector->count; i++) {
        chosen[i] = verdicts[i] == YES;
    }
    return chosen;
}

const bool *stack_select_edges(Builder *builder, const Instruction *blend, Transform map,
                               const Boundary *boundary) {
    const Selector selector = {
        builder, boundary, map, blend->operands[0].ref, false, boundary->edges.count};
    return choose(&selector, blend->operands[1].ref);
}

const bool *stack_select_flats(Builder *builder, const Instruction *hollow, Transform map,
                               const Boundary *boundary) {
    const Selector selector = {
        builder, boundary, map, hollow->operands[0].ref, true, boundary->faces.count};
    const bool *chosen = choose(&selector, hollow->operands[2].ref);
    for (size_t i = 0; chosen && i < selector.count; i++) {
        const StackFace *face = face_at(&selector, i);
        if (chosen[i] && !face->flat) {
            builder->better_axis = face->face.direction;
            return NULL;
        }
    }
    return chosen;
}
