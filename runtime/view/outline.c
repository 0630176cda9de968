#include "runtime/view/outline.h"

#include "runtime/view/camera.h"

#include <string.h>

static const uint32_t TWO_FACES = UINT32_MAX;

typedef struct {
    uint32_t low, high; // vertices
    uint32_t face;      // that it lies inside, or TWO_FACES
    int32_t runs;       // from low to high, less the other way, in the triangles that face the eye
    const Edge *circle; // that it is a chord of, or NULL
} Side;

struct Sides {
    const Shape *shape;
    Side *items;
    size_t count;
    uint32_t *of_corner; // by triangle and corner: the side that starts there
    uint32_t *table;     // a hash table of sides, numbered from 1
    size_t table_size;
    Vec3 *places; // by vertex, for the outline in hand
};

static uint32_t *slot_of(const Sides *sides, uint32_t a, uint32_t b) {
    const uint32_t low = a < b ? a : b;
    const uint32_t high = a < b ? b : a;
    size_t at = (4 * (size_t)low + (high * UINT32_C(2654435761) >> 24)) & (sides->table_size - 1);
    for (size_t stride = 1; sides->table[at]; at = (at + stride++) & (sides->table_size - 1)) {
        const Side *side = &sides->items[sides->table[at] - 1];
        if (side->low == low && side->high == high) {
            break;
        }
    }
    return &sides->table[at];
}

Sides *sides_of(Arena *arena, const Shape *shape) {
    const size_t corners = 3 * shape->triangles.count;
    Sides *sides = NEW(arena, Sides);
    *sides = (Sides){.shape = shape,
                     .items = NEW_ARRAY(arena, Side, corners),
                     .of_corner = NEW_ARRAY(arena, uint32_t, corners),
                     .table_size = 4,
                     .places = NEW_ARRAY(arena, Vec3, shape->vertices.count)};
    while (sides->table_size <= corners) {
        sides->table_size *= 2;
    }
    sides->table = NEW_ARRAY(arena, uint32_t, sides->table_size);
    for (size_t i = 0; i < corners; i++) {
        const Triangle *triangle = &shape->triangles.items[i / 3];
        const uint32_t a = triangle->corners[i % 3];
        const uint32_t b = triangle->corners[(i + 1) % 3];
        uint32_t *slot = slot_of(sides, a, b);
        if (!*slot) {
            sides->items[sides->count++] =
                (Side){a < b ? a : b, a < b ? b : a, triangle->face, 0, NULL};
            *slot = (uint32_t)sides->count;
        }
        Side *side = &sides->items[*slot - 1];
        side->face = side->face == triangle->face ? side->face : TWO_FACES;
        sides->of_corner[i] = *slot - 1;
    }
    VEC_EACH (edge, &shape->edges) {
        const uint32_t *run = shape->edge_points.items + edge->first_point;
        for (uint32_t i = 1; edge->kind == CURVE_CIRCLE && i < edge->point_count; i++) {
            const uint32_t number = *slot_of(sides, run[i - 1], run[i]);
            if (number) {
                sides->items[number - 1].circle = edge;
            }
        }
    }
    return sides;
}

static void count_runs(Sides *sides, Vec3 toward) {
    const Shape *shape = sides->shape;
    for (size_t i = 0; i < sides->count; i++) {
        sides->items[i].runs = 0;
    }
    for (size_t i = 0; i < shape->triangles.count; i++) {
        const uint32_t *corners = shape->triangles.items[i].corners;
        const Vec3 first = shape->vertices.items[corners[0]];
        const Vec3 normal = vec3_cross(vec3_sub(shape->vertices.items[corners[1]], first),
                                       vec3_sub(shape->vertices.items[corners[2]], first));
        const double facing = vec3_dot(normal, toward);
        for (size_t k = 0;
             k < 3 && facing > 0 && facing * facing > 1e-22 * vec3_dot(normal, normal); k++) {
            sides->items[sides->of_corner[3 * i + k]].runs +=
                corners[k] < corners[(k + 1) % 3] ? 1 : -1;
        }
    }
}

// The place near a vertex where its face truly turns away from the eye.
static Vec3 turning_place(const Face *face, Vec3 vertex, Vec3 toward) {
    const Vec3 arm = vec3_sub(vertex, face->point);
    if (face->kind == SURFACE_SPHERE) {
        const Vec3 flat = vec3_sub(arm, vec3_scale(toward, vec3_dot(arm, toward)));
        return vec3_add(face->point, vec3_scale(vec3_unit(flat), face->radius));
    }
    const bool side_on = fabs(vec3_dot(face->direction, toward)) < 1e-9;
    if (face->kind != SURFACE_CYLINDER && !(face->kind == SURFACE_CONE && side_on)) {
        return vertex;
    }
    const Vec3 radial = face_radial(face, vertex);
    const Vec3 sideways = vec3_unit(vec3_cross(face->direction, toward));
    const double reach = vec3_dot(radial, sideways);
    const Vec3 turned = vec3_scale(sideways, copysign(vec3_length(radial), reach));
    return fabs(reach) > 0.95 * vec3_length(radial) ? vec3_add(vertex, vec3_sub(turned, radial))
                                                    : vertex;
}

// The tip of the triangle on a chord that has the same area as the arc cuts off.
static Vec3 equal_area_tip(Vec3 a, Vec3 b, Vec3 centre, double radius) {
    const Vec3 middle = vec3_scale(vec3_add(a, b), 0.5);
    const double chord = vec3_length(vec3_sub(b, a));
    const double angle = 2 * asin(fmin(1, chord / (2 * radius)));
    const double height = chord > 0 ? radius * radius * (angle - sin(angle)) / chord : 0;
    return vec3_add(middle, vec3_scale(vec3_unit(vec3_sub(middle, centre)), height));
}

static void add_border(Arena *arena, Borders *borders, Vec3 from, Vec3 to, int winding) {
    if (from.x != to.x) {
        const Vec3 left = from.x < to.x ? from : to;
        VEC_PUSH(arena, borders,
                 (Border){left.x, fmax(from.x, to.x), left.y, (to.y - from.y) / (to.x - from.x),
                          from.x < to.x ? winding : -winding});
    }
}

Borders outline_of(Arena *arena, Sides *sides, Transform map) {
    const Shape *shape = sides->shape;
    const Vec3 toward = vec3_unit(camera_toward(map));
    const int hand = transform_determinant(map) < 0 ? -1 : 1;
    count_runs(sides, toward);
    Vec3 *places =
        memcpy(sides->places, shape->vertices.items, shape->vertices.count * sizeof(Vec3));
    for (const Side *side = sides->items; side < sides->items + sides->count; side++) {
        if (side->runs && side->face != TWO_FACES) {
            const Face *face = &shape->faces.items[side->face];
            places[side->low] = turning_place(face, shape->vertices.items[side->low], toward);
            places[side->high] = turning_place(face, shape->vertices.items[side->high], toward);
        }
    }
    Borders borders = {0};
    for (const Side *side = sides->items; side < sides->items + sides->count; side++) {
        if (!side->runs) {
            continue;
        }
        const Face *face = side->face == TWO_FACES ? NULL : &shape->faces.items[side->face];
        const Edge *circle = side->circle;
        Vec3 from = places[side->low];
        const Vec3 to = places[side->high];
        if ((circle && fabs(vec3_dot(circle->axis, toward)) > 1e-9) ||
            (face && face->kind == SURFACE_SPHERE)) {
            const Vec3 tip = circle ? equal_area_tip(from, to, circle->centre, circle->radius)
                                    : equal_area_tip(from, to, face->point, face->radius);
            add_border(arena, &borders, transform_point(map, from), transform_point(map, tip),
                       hand * side->runs);
            from = tip;
        }
        add_border(arena, &borders, transform_point(map, from), transform_point(map, to),
                   hand * side->runs);
    }
    return borders;
}
