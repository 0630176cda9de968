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

enum { PATCH_IDENTITY = offsetof(Patch, low) };

typedef struct {
    Arena *arena;
    int axis;
    VEC(Patch *) patches;
    Map seen; // by outline and origin
} Gathering;

typedef struct {
    const Shape *shape;
    Vec3 axes[3];
} Attitude;

// Patches with the same of this cover each other exactly.
// Of a group that overlaps.
typedef struct {
    const Outline *outline;
    double offset[2]; // from the first
} Member;

struct Shadows {
    Arena *arena;
    Map sides;    // by shape
    Map outlines; // by attitude
    Map overlaps; // areas, by their arrays of Member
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
    const int next = (axis + 1) % 3;
    const int last = (axis + 2) % 3;
    for (int i = 0; i < 3; i++) {
        const double *from = object->world.axes[i].at;
        attitude.axes[i] = vec3(from[next] + 0.0, from[last] + 0.0, from[axis] + 0.0);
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

// In a regular array most objects hide exactly behind others, and those are left out.
static void gather(Shadows *shadows, Gathering *gathering, const Node *node) {
    VEC_EACH (child, &node->children) {
        gather(shadows, gathering, *child);
    }
    if (!node->shape) {
        return;
    }
    Patch patch = {.outline = outline_along(shadows, node, gathering->axis)};
    for (int i = 0; i < 2; i++) {
        const int along = (gathering->axis + 1 + i) % 3;
        patch.origin[i] = node->world.origin.at[along] + 0.0;
        patch.low[i] = node->properties.bounds.min.at[along];
        patch.high[i] = node->properties.bounds.max.at[along];
    }
    if (!map_find(&gathering->seen, &patch, PATCH_IDENTITY)) {
        Patch *kept = arena_copy(gathering->arena, &patch, 1, sizeof patch);
        *map_slot(gathering->arena, &gathering->seen, kept, PATCH_IDENTITY) = kept;
        VEC_PUSH(gathering->arena, &gathering->patches, kept);
    }
}

static int compare_patches(const void *one, const void *other) {
    const Patch *a = *(const Patch *const *)one;
    const Patch *b = *(const Patch *const *)other;
    return a->key != b->key               ? COMPARE(a->key, b->key)
           : a->origin[0] != b->origin[0] ? COMPARE(a->origin[0], b->origin[0])
           : a->origin[1] != b->origin[1] ? COMPARE(a->origin[1], b->origin[1])
                                          : COMPARE(a->outline->number, b->outline->number);
}

static double sweep_members(Shadows *shadows, Arena *scratch, const Member *members, size_t count) {
    double total = 0;
    for (const Member *member = members; member < members + count; member++) {
        total += isnan(member->outline->area) ? INFINITY : (double)member->outline->borders.count;
    }
    if (total * COST_OF_BORDER > least(BUDGET_OF_ONE, shadows->budget)) {
        return NAN;
    }
    Borders borders = {.items = NEW_ARRAY(scratch, Border, (size_t)total)};
    for (const Member *member = members; member < members + count; member++) {
        VEC_EACH (border, &member->outline->borders) {
            Border *moved = &borders.items[borders.count++];
            *moved = *border;
            moved->left += member->offset[0];
            moved->right += member->offset[0];
            moved->start += member->offset[1];
        }
    }
    return sweep(shadows, &borders);
}

// The rows of an array, and the instances of an assembly, repeat the same group.
static double area_of_overlapping(Shadows *shadows, Patch *const *patches, size_t count) {
    Arena scratch = arena_scratch(shadows->arena);
    Member *members = NEW_ARRAY(&scratch, Member, count);
    for (size_t i = 0; i < count; i++) {
        members[i] = (Member){patches[i]->outline,
                              {patches[i]->origin[0] - patches[0]->origin[0],
                               patches[i]->origin[1] - patches[0]->origin[1]}};
    }
    const size_t size = count * sizeof *members;
    double *area = map_find(&shadows->overlaps, members, size);
    if (!area) {
        area = NEW(shadows->arena, double);
        *area = sweep_members(shadows, &scratch, members, count);
        *map_slot(shadows->arena, &shadows->overlaps, arena_copy(shadows->arena, members, 1, size),
                  size) = area;
    }
    arena_free(&scratch);
    return *area;
}

// Groups that a straight gap parts are summed, so only what may overlap is swept.
static double area_of(Shadows *shadows, Patch **patches, size_t count, int depth) {
    enum { DEEPEST = 8 };
    const int direction = depth % 2;
    bool sorted = true;
    for (size_t i = 0; i < count; i++) {
        patches[i]->key = patches[i]->low[direction];
        sorted = sorted && (i == 0 || compare_patches(&patches[i - 1], &patches[i]) < 0);
    }
    if (!sorted) {
        qsort(patches, count, sizeof *patches, compare_patches);
    }
    double area = 0;
    for (size_t first = 0, end = 0; first < count; first = end) {
        double reach = patches[end++]->high[direction];
        for (; end < count && patches[end]->key < reach; end++) {
            reach = most(reach, patches[end]->high[direction]);
        }
        const size_t group = end - first;
        const bool stuck = depth >= DEEPEST || (depth > 0 && group == count);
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
    Gathering gathering = {.arena = &scratch, .axis = axis};
    gather(shadows, &gathering, node);
    const double area = area_of(shadows, gathering.patches.items, gathering.patches.count, 0);
    arena_free(&scratch);
    return tidy(area);
}
