#include "runtime/view/drawing/sight.h"

#include "runtime/view/ordering.h"

#include <stdlib.h>

// The side of a line in the picture: a * x + b * y + c is the distance inside it.
typedef struct {
    double a, b, c;
} Side;

// A triangle that faces the eye.
struct Screen {
    Side sides[3];
    Vec3 normal;
    double level;   // of its plane, along the normal
    double slack;   // a line must lie this far behind it, as the true surface may
    double nearest; // depth
    uint32_t query; // the last that met it
};

typedef struct {
    Vec3 at[3];
} Corners;

// Shares of the scene's size.
static const double OVERLAP = 1e-9; // of neighbouring triangles, so that nothing slips between
static const double DEPTH_NOISE = 2e-6;

static double extent(const Sight *sight) {
    return vec3_length(box_size(sight->bounds));
}

static int cell_at(double offset, double size, int count) {
    return (int)least(most(offset / size, 0), count - 1);
}

// The cells that a triangle or a line touches, a row at a time.
typedef struct {
    const Sight *sight;
    const Corners *shape;
    int row, last_row;
    size_t first, end; // the cells of this row
} Sweep;

static Sweep sweep_over(const Sight *sight, const Corners *shape) {
    const double low = least(shape->at[0].y, least(shape->at[1].y, shape->at[2].y));
    const double high = most(shape->at[0].y, most(shape->at[1].y, shape->at[2].y));
    const double bottom = sight->bounds.min.y;
    const double rim = 1e-6 * sight->cell_height;
    return (Sweep){.sight = sight,
                   .shape = shape,
                   .row = cell_at(low - rim - bottom, sight->cell_height, sight->rows) - 1,
                   .last_row = cell_at(high + rim - bottom, sight->cell_height, sight->rows)};
}

static bool sweep_on(Sweep *sweep) {
    const Sight *sight = sweep->sight;
    if (++sweep->row > sweep->last_row) {
        return false;
    }
    const double low = sight->bounds.min.y + (sweep->row - 1e-5) * sight->cell_height;
    const double high = low + (1 + 2e-5) * sight->cell_height;
    double left = INFINITY;
    double right = -INFINITY;
    for (int i = 0; i < 3; i++) {
        const Vec3 a = sweep->shape->at[i];
        const Vec3 b = sweep->shape->at[(i + 1) % 3];
        if (most(a.y, b.y) >= low && least(a.y, b.y) <= high) {
            const double slope = a.y == b.y ? 0 : (b.x - a.x) / (b.y - a.y);
            const double one = a.x + slope * (least(most(a.y, low), high) - a.y);
            const double other = b.x + slope * (least(most(b.y, low), high) - b.y);
            left = least(left, least(one, other));
            right = most(right, most(one, other));
        }
    }
    const double rim = 1e-6 * sight->cell_width;
    const double origin = sight->bounds.min.x;
    const size_t start = (size_t)sweep->row * sight->columns;
    sweep->first = start + cell_at(left - rim - origin, sight->cell_width, sight->columns);
    sweep->end = start + cell_at(right + rim - origin, sight->cell_width, sight->columns) + 1;
    return true;
}

static bool make_screen(const Corners *corners, double size, double stray, Screen *screen) {
    const Vec3 *at = corners->at;
    const Vec3 normal = vec3_cross(vec3_sub(at[1], at[0]), vec3_sub(at[2], at[0]));
    if (!(normal.z > 0) || normal.z < 1e-7 * vec3_length(normal)) {
        return false;
    }
    *screen = (Screen){.normal = vec3_unit(normal),
                       .slack = DEPTH_NOISE * size + 1.5 * stray,
                       .nearest = most(at[0].z, most(at[1].z, at[2].z))};
    screen->level = vec3_dot(screen->normal, at[0]);
    for (int i = 0; i < 3; i++) {
        const Vec3 run = vec3_sub(at[(i + 1) % 3], at[i]);
        const double length = sqrt(run.x * run.x + run.y * run.y);
        const double a = -run.y / length;
        const double b = run.x / length;
        screen->sides[i] = (Side){a, b, OVERLAP * size - a * at[i].x - b * at[i].y};
    }
    return true;
}

static void gather_screens(Sight *sight, Corners *corners) {
    const double size = extent(sight);
    VEC_EACH (object, &sight->scene->objects) {
        const Shape *shape = object->node->shape;
        const Transform map = transform_compose(sight->camera, object->node->world);
        const double scale = cbrt(fabs(transform_determinant(map)));
        for (size_t i = 0; i < shape->triangles.count; i++) {
            const Triangle triangle =
                triangle_wound(shape->triangles.items[i], object->part->mirrored);
            const size_t next = sight->screens.count;
            for (int k = 0; k < 3; k++) {
                corners[next].at[k] =
                    transform_point(map, shape->vertices.items[triangle.corners[k]]);
            }
            sight->screens.count +=
                make_screen(&corners[next], size, scale * object->part->skin->strays[i],
                            &sight->screens.items[next]);
        }
    }
}

// Cells are half the size of the average triangle, so that each is listed only a few times.
static void size_grid(Sight *sight, const Corners *corners) {
    enum { MOST_ACROSS = 4096 };
    const Vec3 size = box_size(sight->bounds);
    const double count = (double)sight->screens.count;
    double across[2];
    for (int axis = 0; axis < 2; axis++) {
        double perimeters = 1e-9;
        for (size_t i = 0; i < 3 * sight->screens.count; i++) {
            const Vec3 *at = corners[i / 3].at;
            perimeters += fabs(at[i % 3].at[axis] - at[(i + 1) % 3].at[axis]);
        }
        across[axis] = least(MOST_ACROSS, 4 * size.at[axis] * count / perimeters);
    }
    const double thinning = sqrt(least(1, count / most(1, across[0] * across[1])));
    sight->columns = (int)most(1, across[0] * thinning);
    sight->rows = (int)most(1, across[1] * thinning);
    sight->cell_width = most(size.x, 1e-9) / sight->columns;
    sight->cell_height = most(size.y, 1e-9) / sight->rows;
}

// The screens from far to near, roughly.
static uint32_t *order_by_depth(const Sight *sight, Arena *arena) {
    enum { LAYERS = 4096 };
    const double thickness = most(box_size(sight->bounds).z, 1e-9) / LAYERS;
    uint32_t *starts = NEW_ARRAY(arena, uint32_t, LAYERS + 1);
    uint32_t *order = NEW_ARRAY(arena, uint32_t, sight->screens.count);
    VEC_EACH (screen, &sight->screens) {
        starts[1 + cell_at(screen->nearest - sight->bounds.min.z, thickness, LAYERS)]++;
    }
    for (int layer = 1; layer < LAYERS; layer++) {
        starts[layer] += starts[layer - 1];
    }
    for (uint32_t i = 0; i < sight->screens.count; i++) {
        const double depth = sight->screens.items[i].nearest - sight->bounds.min.z;
        order[starts[cell_at(depth, thickness, LAYERS)]++] = i;
    }
    return order;
}

// Each cell lists its nearest screens first.
static void fill_grid(Sight *sight, const Corners *corners, const uint32_t *order) {
    const size_t cells = (size_t)sight->columns * sight->rows;
    sight->starts = NEW_ARRAY(sight->arena, uint32_t, cells + 1);
    size_t total = 0;
    for (size_t i = 0; i < sight->screens.count; i++) {
        for (Sweep sweep = sweep_over(sight, &corners[i]); sweep_on(&sweep);) {
            for (size_t cell = sweep.first; cell < sweep.end; cell++, total++) {
                sight->starts[cell]++;
            }
        }
    }
    sight->members = NEW_ARRAY(sight->arena, uint32_t, total);
    for (size_t cell = 1; cell <= cells; cell++) {
        sight->starts[cell] += sight->starts[cell - 1];
    }
    for (size_t i = 0; i < sight->screens.count; i++) {
        for (Sweep sweep = sweep_over(sight, &corners[order[i]]); sweep_on(&sweep);) {
            for (size_t cell = sweep.first; cell < sweep.end; cell++) {
                sight->members[--sight->starts[cell]] = order[i];
            }
        }
    }
}

Sight *sight_from(Arena *arena, const Scene *scene, Bearing bearing) {
    Sight *sight = NEW(arena, Sight);
    *sight = (Sight){.arena = arena, .scene = scene, .camera = camera_at(bearing)};
    sight->bounds = camera_bounds(sight->camera, scene);
    size_t triangles = 0;
    VEC_EACH (object, &scene->objects) {
        triangles += object->node->shape->triangles.count;
    }
    sight->screens.items = NEW_ARRAY(arena, Screen, triangles);
    Arena scratch = arena_scratch(arena);
    Corners *corners = NEW_ARRAY(&scratch, Corners, triangles);
    gather_screens(sight, corners);
    size_grid(sight, corners);
    fill_grid(sight, corners, order_by_depth(sight, &scratch));
    arena_free(&scratch);
    return sight;
}

// Keeps the part where a quantity that runs from `start` to `end` is positive.
static bool clip(Stretch *stretch, double start, double end) {
    if (start < 0 && end < 0) {
        return false;
    }
    if (start < 0) {
        stretch->from = most(stretch->from, start / (start - end));
    } else if (end < 0) {
        stretch->to = least(stretch->to, start / (start - end));
    }
    return stretch->from < stretch->to;
}

static bool hides(const Screen *screen, Vec3 from, Vec3 to, Stretch *stretch) {
    const double start = screen->level - vec3_dot(screen->normal, from);
    const double end = screen->level - vec3_dot(screen->normal, to);
    *stretch = (Stretch){0, 1};
    if (most(start, end) <= screen->slack) {
        return false;
    }
    for (const Side *side = screen->sides; side < screen->sides + 3; side++) {
        if (!clip(stretch, side->a * from.x + side->b * from.y + side->c,
                  side->a * to.x + side->b * to.y + side->c)) {
            return false;
        }
    }
    const double deepest = start + (end - start) * (end > start ? stretch->to : stretch->from);
    return deepest > screen->slack && clip(stretch, start, end);
}

static int by_start(const void *a, const void *b) {
    const double one = ((const Stretch *)a)->from;
    const double other = ((const Stretch *)b)->from;
    return (one > other) - (one < other);
}

static void join_stretches(Stretches *stretches) {
    if (stretches->count < 2) {
        return;
    }
    qsort(stretches->items, stretches->count, sizeof(Stretch), by_start);
    Stretch *last = stretches->items;
    for (size_t i = 1; i < stretches->count; i++) {
        if (stretches->items[i].from <= last->to + 1e-7) {
            last->to = most(last->to, stretches->items[i].to);
        } else {
            *++last = stretches->items[i];
        }
    }
    stretches->count = (size_t)(last - stretches->items) + 1;
}

// Tries no more than `limit` screens of each cell. True when the whole line is hidden.
static bool try_screens(Sight *sight, const Corners *line, uint32_t limit) {
    const double farthest = least(line->at[0].z, line->at[1].z);
    Stretches *hidden = &sight->hidden;
    for (Sweep sweep = sweep_over(sight, line); sweep_on(&sweep);) {
        for (size_t cell = sweep.first; cell < sweep.end; cell++) {
            const uint32_t start = sight->starts[cell];
            for (uint32_t i = start; i < sight->starts[cell + 1] && i - start < limit; i++) {
                Screen *screen = &sight->screens.items[sight->members[i]];
                const bool fresh = screen->query != sight->query && screen->nearest > farthest;
                Stretch stretch;
                screen->query = sight->query;
                if (!fresh || !hides(screen, line->at[0], line->at[1], &stretch)) {
                    continue;
                }
                const bool all = stretch.from == 0 && stretch.to == 1;
                hidden->count = all ? 0 : hidden->count;
                VEC_PUSH(sight->arena, hidden, stretch);
                if (all) {
                    return true;
                }
            }
        }
    }
    join_stretches(hidden);
    return hidden->count == 1 && hidden->items->from == 0 && hidden->items->to == 1;
}

// Most hidden lines are settled by the few screens in front.
const Stretches *sight_hidden(Sight *sight, Vec3 from, Vec3 to) {
    enum { IN_FRONT = 12 };
    const Corners line = {{from, to, to}};
    sight->hidden.count = 0;
    sight->query++;
    (void)(try_screens(sight, &line, IN_FRONT) || try_screens(sight, &line, UINT32_MAX));
    return &sight->hidden;
}

bool sight_sees(Sight *sight, Vec3 point) {
    return sight_hidden(sight, point, point)->count == 0;
}
