#include "runtime/measure.h"

#include "runtime/ir/keywords.h"
#include "runtime/moments.h"
#include "runtime/tree.h"

#include <stdlib.h>

#define TOUCHING 1e-7       // mm
#define NO_OVERLAP 1e-9     // as a share of the smaller volume
enum { MOST_CLASHES = 10 }; // that one check reports

// Negative when the boxes overlap: then it is the least depth of the overlap.
static double box_gap(Box a, Box b) {
    double widest = -INFINITY;
    Vec3 gaps;
    for (int i = 0; i < 3; i++) {
        const double gap = fmax(a.min.at[i] - b.max.at[i], b.min.at[i] - a.max.at[i]);
        widest = fmax(widest, gap);
        gaps.at[i] = fmax(gap, 0);
    }
    return widest > 0 ? vec3_length(gaps) : widest;
}

static double gap_between(const Node *a, const Node *b) {
    return box_gap(a->properties.bounds, b->properties.bounds);
}

// Asks in the first object's coordinates, so that pairs that stand alike share one answer.
static bool ask_pair(Run *run, Ask ask, const Node *a, const Node *b, Span span, double *value) {
    Question question = {.ask = ask};
    if (transform_uniform_scale(a->world) == 1) {
        const Transform between = transform_compose(transform_invert(a->world), b->world);
        question.subject = a->solid;
        question.other = run_place(run, b->solid, between);
    } else {
        question.subject = run_place(run, a->solid, a->world);
        question.other = run_place(run, b->solid, b->world);
    }
    return kernel_ask_into(&run->inquiry, question, span, value, sizeof *value);
}

static bool find_overlap(Run *run, const Node *a, const Node *b, Span span, double *volume) {
    *volume = 0;
    if (gap_between(a, b) < -TOUCHING && !ask_pair(run, ASK_OVERLAP, a, b, span, volume)) {
        return false;
    }
    const double smaller = fmin(a->properties.volume.amount, b->properties.volume.amount);
    *volume = *volume > NO_OVERLAP * smaller ? *volume : 0;
    return true;
}

static bool sum_overlaps(Run *run, const Node *a, const Node *b, Span span, double *sum) {
    if (gap_between(a, b) >= -TOUCHING) {
        return true;
    }
    if (a->physics && b->physics) {
        double volume = 0;
        const bool found = find_overlap(run, a, b, span, &volume);
        *sum += volume;
        return found;
    }
    const Node *assembly = a->physics ? b : a;
    VEC_EACH (child, &assembly->children) {
        if (!sum_overlaps(run, a->physics ? a : b, *child, span, sum)) {
            return false;
        }
    }
    return true;
}

// Lowers `least`. The child that looks nearest goes first, which rules out most of the others.
static bool find_distance(Run *run, const Node *a, const Node *b, Span span, double *least) {
    if (*least == 0 || !(gap_between(a, b) < *least)) {
        return true;
    }
    if (a->physics && b->physics) {
        double distance = INFINITY;
        const bool found = ask_pair(run, ASK_DISTANCE, a, b, span, &distance);
        *least = fmin(*least, distance);
        return found;
    }
    const Node *assembly = a->physics ? b : a;
    const Node *other = a->physics ? a : b;
    const Node *nearest = NULL;
    VEC_EACH (child, &assembly->children) {
        if (!nearest || gap_between(*child, other) < gap_between(nearest, other)) {
            nearest = *child;
        }
    }
    bool found = !nearest || find_distance(run, other, nearest, span, least);
    VEC_EACH (child, &assembly->children) {
        found = found && (*child == nearest || find_distance(run, other, *child, span, least));
    }
    return found;
}

static double property(const Properties *properties, IrMeasure measure) {
    if (measure >= MEASURE_INERTIA) {
        const int first = (int)(measure - MEASURE_INERTIA + 1) % 3;
        const int second = (first + 1) % 3;
        return properties->mass.second[first][first] + properties->mass.second[second][second];
    }
    if (measure >= MEASURE_CENTROID) {
        const bool massive = properties->mass.amount > 0;
        return (massive ? properties->mass : properties->volume)
            .centroid.at[measure - MEASURE_CENTROID];
    }
    if (measure >= MEASURE_SIZE) {
        const Box box = properties->bounds;
        const Vec3 vectors[] = {box_size(box), box.min, box.max};
        return vectors[(measure - MEASURE_SIZE) / 3].at[(measure - MEASURE_SIZE) % 3];
    }
    const double amounts[] = {properties->volume.amount, properties->surface.amount,
                              properties->mass.amount, (double)properties->bodies};
    return amounts[measure];
}

bool measure_number(Run *run, const Instruction *measure, double *value) {
    const IrMeasure what = ir_measure_named(measure->operands[0].text);
    const Node *first = tree_build(run, measure->operands[1].ref);
    if (!first) {
        return false;
    }
    if (what < MEASURE_DISTANCE) {
        *value = property(&first->properties, what);
        return true;
    }
    const Node *second = tree_build(run, measure->operands[2].ref);
    *value = what == MEASURE_DISTANCE ? INFINITY : 0;
    return second && (what == MEASURE_DISTANCE ? find_distance : sum_overlaps)(
                         run, first, second, measure->span, value);
}

typedef struct {
    double start, end; // along the axis of the sweep
    size_t index;
} Extent;

static int compare_extents(const void *left, const void *right) {
    const Extent *a = left;
    const Extent *b = right;
    if (a->start != b->start) {
        return a->start < b->start ? -1 : 1;
    }
    return (a->index > b->index) - (a->index < b->index);
}

// The one along which the objects overlap least.
static int sweep_axis(const Leaves *objects) {
    Box all = box_empty();
    Vec3 total = vec3(0, 0, 0);
    VEC_EACH (object, objects) {
        all = box_join(all, (*object)->properties.bounds);
        total = vec3_add(total, box_size((*object)->properties.bounds));
    }
    const Vec3 size = box_size(all);
    int best = AXIS_X;
    for (int axis = AXIS_Y; axis <= AXIS_Z; axis++) {
        best = total.at[axis] / size.at[axis] < total.at[best] / size.at[best] ? axis : best;
    }
    return best;
}

static Extent *sorted_extents(Arena *arena, const Leaves *objects) {
    const int axis = sweep_axis(objects);
    Extent *extents = NEW_ARRAY(arena, Extent, objects->count);
    for (size_t i = 0; i < objects->count; i++) {
        const Box box = objects->items[i]->properties.bounds;
        extents[i] = (Extent){box.min.at[axis], box.max.at[axis] - TOUCHING, i};
    }
    qsort(extents, objects->count, sizeof *extents, compare_extents);
    return extents;
}

bool measure_clearance(Run *run, const Instruction *check) {
    Leaves objects = {0};
    for (size_t i = 0; i < check->operand_count; i++) {
        const Node *node = tree_build(run, check->operands[i].ref);
        if (!node) {
            return false;
        }
        tree_leaves(run->arena, node, &objects);
    }
    const Extent *extents = sorted_extents(run->arena, &objects);
    size_t clashes = 0;
    for (size_t i = 0; i < objects.count; i++) {
        for (size_t j = i + 1; j < objects.count && extents[j].start < extents[i].end; j++) {
            const bool in_order = extents[i].index < extents[j].index;
            const Node *a = objects.items[extents[in_order ? i : j].index];
            const Node *b = objects.items[extents[in_order ? j : i].index];
            double volume = 0;
            if (a != b && !find_overlap(run, a, b, check->span, &volume)) {
                return false;
            }
            if (volume > 0) {
                REPORT_ERROR(run->diagnostics, check->span, "interference",
                             "\"%s\" and \"%s\" interfere: they share %s mm³", a->name, b->name,
                             string_of_number(run->arena, volume));
            }
            if (volume > 0 && ++clashes == MOST_CLASHES) {
                diagnose_hint(run->diagnostics, "the check stopped here; there may be more");
                return true;
            }
        }
    }
    return true;
}
