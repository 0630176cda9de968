// A tree of bounding boxes, walked against itself.
#include "runtime/direct/overlaps.h"

#include <stdint.h>

enum { LEAF_SIZE = 6 };

typedef struct Cluster Cluster;
struct Cluster {
    Box box;
    const uint32_t *members;
    size_t count;
    const Cluster *halves[2]; // NULL in a leaf
};

typedef struct {
    const Box *boxes;
    double margin;
    OverlapVisitor *visit;
    void *context;
} Search;

bool boxes_within(const Box *a, const Box *b, double margin) {
    for (int axis = 0; axis < 3; axis++) {
        if (a->min.at[axis] > b->max.at[axis] + margin ||
            b->min.at[axis] > a->max.at[axis] + margin) {
            return false;
        }
    }
    return true;
}

// Moves to the front those whose centres lie in the lower half of the longest spread.
static size_t divide(const Box *boxes, uint32_t *members, size_t count) {
    Vec3 low = vec3(INFINITY, INFINITY, INFINITY);
    Vec3 high = vec3(-INFINITY, -INFINITY, -INFINITY);
    for (size_t i = 0; i < count; i++) {
        const Vec3 sum = vec3_add(boxes[members[i]].min, boxes[members[i]].max);
        for (int axis = 0; axis < 3; axis++) {
            low.at[axis] = sum.at[axis] < low.at[axis] ? sum.at[axis] : low.at[axis];
            high.at[axis] = sum.at[axis] > high.at[axis] ? sum.at[axis] : high.at[axis];
        }
    }
    const Vec3 spread = vec3_sub(high, low);
    const int across = spread.x >= spread.y ? AXIS_X : AXIS_Y;
    const int axis = spread.z > spread.at[across] ? AXIS_Z : across;
    const double middle = (low.at[axis] + high.at[axis]) / 2;
    size_t lower = 0;
    for (size_t i = 0; i < count; i++) {
        const uint32_t member = members[i];
        if (boxes[member].min.at[axis] + boxes[member].max.at[axis] < middle) {
            members[i] = members[lower];
            members[lower++] = member;
        }
    }
    return lower == 0 || lower == count ? count / 2 : lower;
}

static const Cluster *gather(Arena *arena, const Box *boxes, uint32_t *members, size_t count) {
    Cluster *cluster = NEW(arena, Cluster);
    *cluster = (Cluster){.box = box_empty(), .members = members, .count = count};
    if (count <= LEAF_SIZE) {
        for (size_t i = 0; i < count; i++) {
            cluster->box = box_join(cluster->box, boxes[members[i]]);
        }
        return cluster;
    }
    const size_t lower = divide(boxes, members, count);
    cluster->halves[0] = gather(arena, boxes, members, lower);
    cluster->halves[1] = gather(arena, boxes, members + lower, count - lower);
    cluster->box = box_join(cluster->halves[0]->box, cluster->halves[1]->box);
    return cluster;
}

static bool search_leaves(const Search *search, const Cluster *a, const Cluster *b) {
    for (size_t i = 0; i < a->count; i++) {
        for (size_t j = a == b ? i + 1 : 0; j < b->count; j++) {
            const size_t one = a->members[i];
            const size_t other = b->members[j];
            if (boxes_within(&search->boxes[one], &search->boxes[other], search->margin) &&
                !search->visit(search->context, one < other ? one : other,
                               one < other ? other : one)) {
                return false;
            }
        }
    }
    return true;
}

static bool search_between(const Search *search, const Cluster *a, const Cluster *b) {
    if (!boxes_within(&a->box, &b->box, search->margin)) {
        return true;
    }
    const Cluster *larger = a->count >= b->count ? a : b;
    const Cluster *smaller = a->count >= b->count ? b : a;
    if (!larger->halves[0]) {
        return search_leaves(search, a, b);
    }
    return search_between(search, larger->halves[0], smaller) &&
           search_between(search, larger->halves[1], smaller);
}

static bool search_within(const Search *search, const Cluster *cluster) {
    if (!cluster->halves[0]) {
        return search_leaves(search, cluster, cluster);
    }
    return search_within(search, cluster->halves[0]) && search_within(search, cluster->halves[1]) &&
           search_between(search, cluster->halves[0], cluster->halves[1]);
}

bool each_overlap(const Arena *parent, const Box *boxes, size_t count, double margin,
                  OverlapVisitor *visit, void *context) {
    const Search search = {boxes, margin, visit, context};
    if (count <= LEAF_SIZE) {
        static const uint32_t in_order[LEAF_SIZE] = {0, 1, 2, 3, 4, 5};
        return search_within(&search, &(Cluster){.members = in_order, .count = count});
    }
    Arena arena = arena_scratch(parent);
    uint32_t *members = NEW_ARRAY(&arena, uint32_t, count);
    for (size_t i = 0; i < count; i++) {
        members[i] = (uint32_t)i;
    }
    const bool finished = search_within(&search, gather(&arena, boxes, members, count));
    arena_free(&arena);
    return finished;
}
