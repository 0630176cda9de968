#include "runtime/view/rounds.h"

#include "runtime/view/ordering.h"

#include <stdlib.h>
#include <string.h>

enum { SECTORS = 64 };
static const double NEAR = 1e-5; // mm

typedef struct {
    const Skin *skin;
    Transform map;
    Band *bands;    // by face; of the kind SURFACE_PLANE where there is none
    double *angles; // by skin point, in sectors
} Finder;

double band_share(const Band *band) {
    return (double)__builtin_popcountll(band->sectors) / SECTORS;
}

bool band_is_whole(const Band *band) {
    return band_share(band) > 0.68;
}

bool bands_coaxial(const Band *a, const Band *b) {
    return memcmp(a->line, b->line, sizeof a->line) == 0;
}

Vec3 band_end(const Band *band, int end) {
    return vec3_add(band->origin, vec3_scale(band->axis, band->ends[end]));
}

Vec3 hole_end(const Hole *hole, int end) {
    return band_end(&hole->bands[end ? hole->count - 1 : 0], end);
}

static Vec3 first_spoke(Vec3 axis) {
    return vec3_unit(vec3_cross(axis, fabs(axis.x) < 0.9 ? vec3(1, 0, 0) : vec3(0, 1, 0)));
}

static Band start_band(const Face *face, Transform map) {
    Vec3 axis = vec3_unit(transform_direction(map, face->direction));
    axis = vec3_scale(axis, vec3_dot(axis, vec3(0.31, 0.53, 0.79)) < 0 ? -1 : 1);
    const Vec3 point = transform_point(map, face->point);
    Band band = {.kind = face->kind,
                 .concave = face->concave,
                 .origin = vec3_sub(point, vec3_scale(axis, vec3_dot(point, axis))),
                 .axis = axis,
                 .ends = {INFINITY, -INFINITY},
                 .maker = face->maker};
    for (int i = 0; i < 3; i++) {
        band.line[i] = quantise(axis.at[i], 1e-6);
        band.line[3 + i] = quantise(band.origin.at[i], 1e-4);
    }
    return band;
}

static void measure_point(const Finder *finder, size_t index) {
    const SkinPoint *point = &finder->skin->points.items[index];
    Band *band = &finder->bands[point->face];
    if (band->kind == SURFACE_PLANE) {
        return;
    }
    const Vec3 at = finder->skin->shape->vertices.items[point->vertex];
    const Vec3 arm = vec3_sub(transform_point(finder->map, at), band->origin);
    const double along = vec3_dot(arm, band->axis);
    const Vec3 radial = vec3_sub(arm, vec3_scale(band->axis, along));
    const Vec3 spoke = first_spoke(band->axis);
    const double angle =
        atan2(vec3_dot(radial, vec3_cross(band->axis, spoke)), vec3_dot(radial, spoke));
    finder->angles[index] = vec3_length(radial) < NEAR ? NAN : angle * SECTORS / (2 * PI);
    for (int end = 0; end < 2; end++) {
        if (end ? along > band->ends[end] : along < band->ends[end]) {
            band->ends[end] = along;
            band->radii[end] = vec3_length(radial);
        }
    }
    const double outward = vec3_dot(transform_direction(finder->map, point->normal), radial);
    if (fabs(outward) > 0.05 * vec3_length(radial)) {
        band->concave = outward < 0;
    }
}

static void mark_sectors(const Finder *finder, const Triangle *triangle) {
    Band *band = &finder->bands[triangle->face];
    for (int side = 0; side < 3 && band->kind != SURFACE_PLANE; side++) {
        const double from = finder->angles[triangle->corners[side]];
        const double turn =
            remainder(finder->angles[triangle->corners[(side + 1) % 3]] - from, SECTORS);
        if (turn > 0) {
            for (long i = lround(from + 0.01); i < lround(from + turn + 0.01); i++) {
                band->sectors |= UINT64_C(1) << ((i + SECTORS) % SECTORS);
            }
        }
    }
}

// A floor, flat or round, looks into the band from one of its ends.
static void mark_floor(const Finder *finder, const Edge *edge, int side) {
    const Shape *shape = finder->skin->shape;
    Band *band = &finder->bands[edge->faces[side]];
    const Face *other = &shape->faces.items[edge->faces[!side]];
    const bool bowl = other->kind == SURFACE_SPHERE && other->concave;
    band->bends |= edge->smooth && other->kind == SURFACE_TORUS &&
                   !bands_coaxial(band, &finder->bands[edge->faces[!side]]);
    if (band->kind == SURFACE_PLANE || (other->kind != SURFACE_PLANE && !bowl)) {
        return;
    }
    for (uint32_t i = 0; i < edge->point_count; i++) {
        const Vec3 at = shape->vertices.items[shape->edge_points.items[edge->first_point + i]];
        const Vec3 normal = bowl ? vec3_sub(other->point, at) : other->direction;
        const double facing =
            vec3_dot(vec3_unit(transform_direction(finder->map, normal)), band->axis);
        const double level = vec3_dot(transform_point(finder->map, at), band->axis);
        for (int end = 0; end < 2; end++) {
            band->floors[end] |= fabs(level - band->ends[end]) < NEAR &&
                                 (end ? -facing : facing) > (bowl ? -1e-6 : 1e-6);
        }
    }
}

static int compare_bands(const void *one, const void *other) {
    const Band *a = one;
    const Band *b = other;
    int order = 0;
    for (size_t i = 0; i < COUNT_OF(a->line) && !order; i++) {
        order = COMPARE(a->line[i], b->line[i]);
    }
    order = order ? order : COMPARE(a->concave, b->concave);
    order = order ? order : COMPARE(quantise(a->ends[0], NEAR), quantise(b->ends[0], NEAR));
    order = order ? order : COMPARE(quantise(a->radii[0], NEAR), quantise(b->radii[0], NEAR));
    return order ? order : COMPARE(a->sectors, b->sectors);
}

static bool absorb(Band *band, const Band *next) {
    const bool alike = fabs(band->radii[0] - next->radii[0]) < NEAR &&
                       fabs(band->radii[1] - next->radii[1]) < NEAR && band->kind == next->kind;
    const bool touches = band->kind == SURFACE_CYLINDER
                             ? next->ends[0] < band->ends[1] + NEAR
                             : fabs(next->ends[0] - band->ends[0]) < NEAR;
    if (!alike || !touches) {
        return false;
    }
    band->floors[0] |= next->floors[0] && next->ends[0] < band->ends[0] + NEAR;
    if (next->ends[1] > band->ends[1] - NEAR) {
        band->floors[1] =
            next->floors[1] || (band->floors[1] && next->ends[1] < band->ends[1] + NEAR);
        band->ends[1] = next->ends[1];
    }
    band->sectors |= next->sectors;
    band->bends |= next->bends;
    return true;
}

static void add_band(Arena *arena, Rounds *rounds, const Band *band) {
    enum { MOST_COMPARED = 16 };
    for (size_t i = rounds->bands.count; i > 0 && rounds->bands.count - i < MOST_COMPARED; i--) {
        Band *earlier = &rounds->bands.items[i - 1];
        if (!bands_coaxial(earlier, band) || earlier->concave != band->concave) {
            break;
        }
        if (absorb(earlier, band)) {
            return;
        }
    }
    VEC_PUSH(arena, &rounds->bands, *band);
}

static Vec3 middle_of(const Band *band) {
    int start = 0;
    while (start < SECTORS && (band->sectors >> start & 3) != 2) {
        start++;
    }
    start = start < SECTORS ? start + 1 : 0;
    int length = 0;
    while (length < SECTORS && band->sectors >> (start + length) % SECTORS & 1) {
        length++;
    }
    const double angle = (start + length / 2.0) * 360 / SECTORS;
    const Vec3 spoke =
        transform_direction(transform_rotate(band->axis, angle), first_spoke(band->axis));
    return vec3_add(band_end(band, 1), vec3_scale(spoke, band->radii[1]));
}

static void add_hole(Arena *arena, Rounds *rounds, const Band *bands, size_t count) {
    const Band *last = &bands[count - 1];
    Hole hole = {.bands = arena_copy(arena, bands, count, sizeof *bands),
                 .count = count,
                 .narrowest = INFINITY,
                 .open = {!bands->floors[0] && bands->radii[0] > NEAR,
                          !last->floors[1] && last->radii[1] > NEAR}};
    bool walled = false;
    for (const Band *band = bands; band <= last; band++) {
        hole.radius = fmax(hole.radius, fmax(band->radii[0], band->radii[1]));
        hole.narrowest = fmin(hole.narrowest, fmin(band->radii[0], band->radii[1]));
        hole.undrillable |= band->bends;
        walled |= band->kind != SURFACE_TORUS;
    }
    hole.mouth =
        hole.open[0] != hole.open[1] ? hole.open[1] : last->radii[1] > bands->radii[0] - NEAR;
    if (walled && (hole.open[0] || hole.open[1])) {
        VEC_PUSH(arena, &rounds->holes, hole);
    }
}

static void find_holes(Arena *arena, Rounds *rounds) {
    VEC(Band) run = {0};
    VEC_EACH (band, &rounds->bands) {
        if (!band->concave || !band_is_whole(band)) {
            continue;
        }
        if (run.count > 0 && !(bands_coaxial(band, run.items) &&
                               fabs(band->ends[0] - VEC_LAST(&run).ends[1]) < NEAR)) {
            add_hole(arena, rounds, run.items, run.count);
            run.count = 0;
        }
        VEC_PUSH(arena, &run, *band);
    }
    if (run.count > 0) {
        add_hole(arena, rounds, run.items, run.count);
    }
}

// Only a wide hole is searched, which bounds the work: few of them fit in one object.
static bool holds_material(const Finder *finder, const Hole *hole) {
    const Shape *shape = finder->skin->shape;
    const Vec3 size = box_size(box_transform(finder->map, shape->bounds));
    if (hole->radius < 0.02 * vec3_length(size)) {
        return false;
    }
    const Band *last = &hole->bands[hole->count - 1];
    const double low = hole->bands->ends[0] + (hole->open[0] ? -NEAR : NEAR);
    const double high = last->ends[1] + (hole->open[1] ? NEAR : -NEAR);

    VEC_EACH (triangle, &shape->triangles) {
        Vec3 arms[2];
        for (int i = 0; i < 2; i++) {
            arms[i] =
                vec3_sub(transform_point(finder->map, shape->vertices.items[triangle->corners[i]]),
                         last->origin);
        }
        // The middle of as much of this side as lies between the ends.
        const double from = vec3_dot(arms[0], last->axis);
        const double to = vec3_dot(arms[1], last->axis);
        const double first = most(least(from, to), low);
        const double final = least(most(from, to), high);
        const double share =
            fabs(to - from) > NEAR ? ((first + final) / 2 - from) / (to - from) : 0;
        const Vec3 arm = vec3_add(arms[0], vec3_scale(vec3_sub(arms[1], arms[0]), share));
        if (first <= final && vec3_length(vec3_cross(arm, last->axis)) < 0.95 * hole->narrowest) {
            return true;
        }
    }
    return false;
}

Rounds rounds_of(Arena *arena, const Skin *skin, Transform map) {
    const Shape *shape = skin->shape;
    const Finder finder = {skin, map, NEW_ARRAY(arena, Band, shape->faces.count),
                           NEW_ARRAY(arena, double, skin->points.count)};
    for (size_t i = 0; i < shape->faces.count; i++) {
        const SurfaceKind kind = shape->faces.items[i].kind;
        if (kind == SURFACE_CYLINDER || kind == SURFACE_CONE || kind == SURFACE_TORUS) {
            finder.bands[i] = start_band(&shape->faces.items[i], map);
        }
    }
    for (size_t i = 0; i < skin->points.count; i++) {
        measure_point(&finder, i);
    }
    for (size_t i = 0; i < shape->triangles.count; i++) {
        mark_sectors(&finder, &skin->triangles[i]);
    }
    VEC_EACH (edge, &shape->edges) {
        mark_floor(&finder, edge, 0);
        mark_floor(&finder, edge, 1);
    }
    size_t count = 0;
    for (size_t i = 0; i < shape->faces.count; i++) {
        if (finder.bands[i].sectors) {
            finder.bands[count++] = finder.bands[i];
        }
    }
    qsort(finder.bands, count, sizeof(Band), compare_bands);
    Rounds rounds = {0};
    for (size_t i = 0; i < count; i++) {
        add_band(arena, &rounds, &finder.bands[i]);
    }
    VEC_EACH (band, &rounds.bands) {
        band->middle = middle_of(band);
    }
    find_holes(arena, &rounds);
    VEC_EACH (hole, &rounds.holes) {
        hole->undrillable |= holds_material(&finder, hole);
    }
    return rounds;
}
