#include "runtime/view/shadows.h"

#include "base/map.h"
#include "runtime/view/ordering.h"
#include "runtime/view/outline.h"

#include <stdlib.h>

// Steps of a sweep. A border that is set up for one costs more than a step.
static const double BUDGET_OF_ONE = 3e7;
static const double BUDGET_OF_ALL = 2e8;
static const double COST_OF_BORDER = 60;

typedef struct {
    Borders borders; // about the object's origin
    double area;
    size_t number;
} Outline;

// An object's outline in its place.
typedef struct {
    const Outline *outline;
    double origin[2], low[2], high[2];
    double key;
} Patch;

typedef VEC(Patch) Patches;

typedef struct {
    const Shape *shape;
    Vec3 axes[3];
} Attitude;

struct Shadows {
    Arena *arena;
    Map sides;    // by shape
    Map outlines; // by attitude
    double budget;
};

Shadows *shadows_new(Arena *arena) {
    Shadows *shadows = NEW(arena, Shadows);
    shadows->arena = arena;
    shadows->budget = BUDGET_OF_ALL;
    return shadows;
}

// Digits beyond the tenth are a sweep's rounding errors.
static double tidy(double area) {
    const double unit = area > 0 ? pow(10, 9 - floor(log10(area))) : 1;
    return round(area * unit) / unit;
}

static double sweep(Shadows *shadows, Borders *borders) {
    Arena scratch = arena_scratch(shadows->arena);
    const double allowed = least(BUDGET_OF_ONE + 100.0 * (double)borders->count, shadows->budget);
    double left = allowed;
    const double area = covered_area(&scratch, borders, &left);
    shadows->budget -= allowed - left + COST_OF_BORDER * (double)borders->count;
    arena_free(&scratch);
    return area;
}

static const Outline *outline_along(Shadows *shadows, const Node *object, int axis) {
    Arena *arena = shadows->arena;
    Attitude attitude = {.shape = object->shape};
    for (int i = 0; i < 9; i++) {
        attitude.axes[i / 3].at[i % 3] = object->world.axes[i / 3].at[(axis + 1 + i) % 3] + 0.0;
    }
    Outline *outline = map_find(&shadows->outlines, &attitude, sizeof attitude);
    if (outline) {
        return outline;
    }
    outline = NEW(arena, Outline);
    *outline = (Outline){.area = NAN, .number = shadows->outlines.count};
    const Attitude *key = arena_copy(arena, &attitude, 1, sizeof attitude);
    *map_slot(arena, &shadows->outlines, key, sizeof *key) = outline;
    if (shadows->budget > 0) {
        void **sides = map_slot(arena, &shadows->sides, &key->shape, sizeof key->shape);
        *sides = *sides ? *sides : sides_of(arena, object->shape);
        const Transform map = {{key->axes[0], key->axes[1], key->axes[2]}, vec3(0, 0, 0)};
        outline->borders = outline_of(arena, *sides, map);
        shadows->budget -= 2.0 * (double)object->shape->triangles.count;
        outline->area = tidy(sweep(shadows, &outline->borders));
    }
    return outline;
}

static void gather(Shadows *shadows, Arena *arena, const Node *node, int axis, Patches *patches) {
    if (node->shape) {
        Patch patch = {.outline = outline_along(shadows, node, axis)};
        for (int i = 0; i < 2; i++) {
            patch.origin[i] = node->world.origin.at[(axis + 1 + i) % 3];
            patch.low[i] = node->properties.bounds.min.at[(axis + 1 + i) % 3];
            patch.high[i] = node->properties.bounds.max.at[(axis + 1 + i) % 3];
        }
        VEC_PUSH(arena, patches, patch);
    }
    VEC_EACH (child, &node->children) {
        gather(shadows, arena, *child, axis, patches);
    }
}

// Patches that are the same come out as 0.
static int compare_patches(const void *one, const void *other) {
    const Patch *a = *(const Patch *const *)one;
    const Patch *b = *(const Patch *const *)other;
    return a->key != b->key               ? COMPARE(a->key, b->key)
           : a->origin[0] != b->origin[0] ? COMPARE(a->origin[0], b->origin[0])
           : a->origin[1] != b->origin[1] ? COMPARE(a->origin[1], b->origin[1])
                                          : COMPARE(a->outline->number, b->outline->number);
}

static double area_of_overlapping(Shadows *shadows, Patch *const *patches, size_t count) {
    double total = 0;
    for (size_t i = 0; i < count; i++) {
        total += isnan(patches[i]->outline->area) ? INFINITY
                                                  : (double)patches[i]->outline->borders.count;
    }
    if (total * COST_OF_BORDER > least(BUDGET_OF_ONE, shadows->budget)) {
        return NAN;
    }
    Arena scratch = arena_scratch(shadows->arena);
    Borders borders = {.items = NEW_ARRAY(&scratch, Border, (size_t)total)};
    for (size_t i = 0; i < count; i++) {
        VEC_EACH (border, &patches[i]->outline->borders) {
            Border *moved = &borders.items[borders.count++];
            *moved = *border;
            moved->left += patches[i]->origin[0] - patches[0]->origin[0];
            moved->right += patches[i]->origin[0] - patches[0]->origin[0];
            moved->start += patches[i]->origin[1] - patches[0]->origin[1];
        }
    }
    const double area = sweep(shadows, &borders);
    arena_free(&scratch);
    return area;
}

// Groups that a straight gap parts are summed, so only what may overlap is swept.
static double area_of(Shadows *shadows, Patch **patches, size_t count, int depth) {
    enum { DEEPEST = 8 };
    const int direction = depth % 2;
    for (size_t i = 0; i < count; i++) {
        patches[i]->key = patches[i]->low[direction];
    }
    qsort(patches, count, sizeof *patches, compare_patches);
    size_t distinct = 0;
    for (size_t i = 0; i < count; i++) {
        if (distinct == 0 || compare_patches(&patches[i], &patches[distinct - 1]) != 0) {
            patches[distinct++] = patches[i];
        }
    }
    double area = 0;
    for (size_t first = 0, end = 0; first < distinct; first = end) {
        double reach = patches[end++]->high[direction];
        for (; end < distinct && patches[end]->key < reach; end++) {
            reach = most(reach, patches[end]->high[direction]);
        }
        const size_t group = end - first;
        const bool stuck = depth >= DEEPEST || (depth > 0 && group == distinct);
        area += group == 1 ? patches[first]->outline->area
                : stuck    ? area_of_overlapping(shadows, patches + first, group)
                           : area_of(shadows, patches + first, group, depth + 1);
    }
    return area;
}

double shadow_area(Shadows *shadows, const Node *node, int axis) {
    if (node->shape) {
        return outline_along(shadows, node, axis)->area;
    }
    Arena scratch = arena_scratch(shadows->arena);
    Patches patches = {0};
    gather(shadows, &scratch, node, axis, &patches);
    Patch **order = NEW_ARRAY(&scratch, Patch *, patches.count);
    for (size_t i = 0; i < patches.count; i++) {
        order[i] = &patches.items[i];
    }
    const double area = area_of(shadows, order, patches.count, 0);
    arena_free(&scratch);
    return tidy(area);
}
