#include "runtime/view/skin.h"

#include <string.h>

// Points are numbered from 1 in the lists, which chain those of one vertex.
typedef struct {
    Arena *arena;
    Skin *skin;
    uint32_t *first; // by vertex
    uint32_t *next;  // by point
    float *angles;   // by point: the sum of its triangles' corners
} Builder;

static const double EDGE_ON = 1e-7;

Vec3 face_radial(const Face *face, Vec3 point) {
    const Vec3 arm = vec3_sub(point, face->point);
    return vec3_sub(arm, vec3_scale(face->direction, vec3_dot(arm, face->direction)));
}

static SkinPoint *find_point(const Builder *builder, uint32_t vertex, uint32_t face) {
    for (uint32_t link = builder->first[vertex]; link; link = builder->next[link - 1]) {
        if (builder->skin->points.items[link - 1].face == face) {
            return &builder->skin->points.items[link - 1];
        }
    }
    return NULL;
}

static uint32_t add_corner(const Builder *builder, const Triangle *triangle, int corner) {
    Skin *skin = builder->skin;
    const uint32_t vertex = triangle->corners[corner];
    const SkinPoint *known = find_point(builder, vertex, triangle->face);
    if (known) {
        return (uint32_t)(known - skin->points.items);
    }
    const uint32_t index = (uint32_t)skin->points.count;
    VEC_PUSH(builder->arena, &skin->points,
             (SkinPoint){vertex, triangle->face, vec3(0, 0, 0), false});
    builder->next[index] = builder->first[vertex];
    builder->first[vertex] = index + 1;
    return index;
}

// Each corner gains the triangle's normal, weighted by its angle there.
static void spread_normal(const Builder *builder, size_t index) {
    const Skin *skin = builder->skin;
    const Shape *shape = skin->shape;
    const Triangle *triangle = &shape->triangles.items[index];
    Vec3 sides[3];
    for (int i = 0; i < 3; i++) {
        sides[i] = vec3_sub(shape->vertices.items[triangle->corners[(i + 1) % 3]],
                            shape->vertices.items[triangle->corners[i]]);
    }
    const Vec3 across = vec3_cross(sides[0], sides[1]);
    const double area = vec3_length(across);
    const SurfaceKind kind = shape->faces.items[triangle->face].kind;
    const bool sign_only = kind == SURFACE_PLANE || kind == SURFACE_CYLINDER;
    for (int i = 0; i < 3 && area > 0; i++) {
        const double weight =
            sign_only ? 1 : atan2(area, -vec3_dot(sides[i], sides[(i + 2) % 3])) / area;
        SkinPoint *point = &skin->points.items[skin->triangles[index].corners[i]];
        point->normal = vec3_add(point->normal, vec3_scale(across, weight));
        builder->angles[point - skin->points.items] += (float)(weight * area);
    }
}

// A cone's point lies on its axis. On another surface, the normals around one disagree widely.
static bool is_tip(const Builder *builder, size_t index) {
    const SkinPoint *point = &builder->skin->points.items[index];
    const Shape *shape = builder->skin->shape;
    const Face *face = &shape->faces.items[point->face];
    if (face->kind == SURFACE_CONE) {
        return vec3_length(face_radial(face, shape->vertices.items[point->vertex])) < 1e-6;
    }
    return face->kind == SURFACE_OTHER &&
           vec3_length(point->normal) < 0.93 * builder->angles[index];
}

// Each triangle at a tip takes a point of its own, with the normal of its far side.
static void split_tips(Arena *arena, Skin *skin, Triangle *triangle) {
    for (int i = 0; i < 3; i++) {
        SkinPoint point = skin->points.items[triangle->corners[i]];
        if (point.tip) {
            const Vec3 sum = vec3_add(skin->points.items[triangle->corners[(i + 1) % 3]].normal,
                                      skin->points.items[triangle->corners[(i + 2) % 3]].normal);
            point.normal = vec3_length(sum) > 1e-3 ? vec3_unit(sum) : point.normal;
            triangle->corners[i] = (uint32_t)skin->points.count;
            VEC_PUSH(arena, &skin->points, point);
        }
    }
}

static Vec3 turned_like(Vec3 direction, Vec3 guide) {
    return vec3_scale(direction, vec3_dot(direction, guide) < 0 ? -1 : 1);
}

static Vec3 true_normal(const Shape *shape, const SkinPoint *point) {
    const Face *face = &shape->faces.items[point->face];
    const Vec3 at = shape->vertices.items[point->vertex];
    const Vec3 mean = point->normal;
    switch (face->kind) {
    case SURFACE_PLANE:
        return face->direction;
    case SURFACE_CYLINDER:
        return turned_like(face_radial(face, at), mean);
    case SURFACE_SPHERE:
        return turned_like(vec3_sub(at, face->point), mean);
    case SURFACE_CONE:
    case SURFACE_TORUS: {
        const Vec3 radial = face_radial(face, at);
        const Vec3 around = vec3_unit(vec3_cross(face->direction, radial));
        return vec3_sub(mean, vec3_scale(around, vec3_dot(mean, around)));
    }
    default:
        return mean;
    }
}

// How well a face's normals are known: the lower, the better.
static int doubt(const Face *face) {
    return face->kind == SURFACE_OTHER   ? 3
           : face->kind == SURFACE_TORUS ? 2
                                         : face->kind == SURFACE_CONE;
}

static void share_normals(const Builder *builder, const Edge *edge) {
    const Shape *shape = builder->skin->shape;
    const int balance =
        doubt(&shape->faces.items[edge->faces[0]]) - doubt(&shape->faces.items[edge->faces[1]]);
    for (uint32_t i = 0; i < edge->point_count; i++) {
        const uint32_t vertex = shape->edge_points.items[edge->first_point + i];
        SkinPoint *a = find_point(builder, vertex, edge->faces[0]);
        SkinPoint *b = find_point(builder, vertex, edge->faces[1]);
        builder->skin->along_edges[edge->first_point + i] =
            a ? (uint32_t)(a - builder->skin->points.items) : 0;
        if (a && b && vec3_dot(a->normal, b->normal) > 0.8) {
            a->normal = b->normal = balance < 0   ? a->normal
                                    : balance > 0 ? b->normal
                                                  : vec3_unit(vec3_add(a->normal, b->normal));
        }
    }
}

// How far the surface rises above the middle of the chord between two points.
static double bulge(const Skin *skin, const SkinPoint *a, const SkinPoint *b) {
    const Vec3 *vertices = skin->shape->vertices.items;
    return a->tip || b->tip ? 0
                            : vec3_dot(vec3_sub(b->normal, a->normal),
                                       vec3_sub(vertices[b->vertex], vertices[a->vertex])) /
                                  8;
}

Skin *skin_of(Arena *arena, const Shape *shape) {
    const size_t count = shape->triangles.count;
    Skin *skin = NEW(arena, Skin);
    skin->shape = shape;
    skin->triangles = NEW_ARRAY(arena, Triangle, count);
    skin->along_edges = NEW_ARRAY(arena, uint32_t, shape->edge_points.count);
    skin->strays = NEW_ARRAY(arena, double, count);
    const Builder builder = {arena, skin, NEW_ARRAY(arena, uint32_t, shape->vertices.count),
                             NEW_ARRAY(arena, uint32_t, 3 * count),
                             NEW_ARRAY(arena, float, 3 * count)};
    for (size_t i = 0; i < count; i++) {
        skin->triangles[i].face = shape->triangles.items[i].face;
        for (int corner = 0; corner < 3; corner++) {
            skin->triangles[i].corners[corner] =
                add_corner(&builder, &shape->triangles.items[i], corner);
        }
        spread_normal(&builder, i);
    }
    VEC_EACH (point, &skin->points) {
        point->tip = is_tip(&builder, (size_t)(point - skin->points.items));
        const Vec3 normal = vec3_unit(true_normal(shape, point));
        point->normal = vec3_length(normal) > 0.5 ? normal : vec3(0, 0, 1);
    }
    VEC_EACH (edge, &shape->edges) {
        if (edge->smooth) {
            share_normals(&builder, edge);
        }
    }
    for (size_t i = 0; i < count; i++) {
        split_tips(arena, skin, &skin->triangles[i]);
        const uint32_t *corners = skin->triangles[i].corners;
        for (int side = 0; side < 3; side++) {
            const double rise = bulge(skin, &skin->points.items[corners[side]],
                                      &skin->points.items[corners[(side + 1) % 3]]);
            skin->strays[i] = fmax(skin->strays[i], fabs(rise));
        }
    }
    return skin;
}

static bool is_outline(const Skin *skin, const Edge *edge, const double *facing) {
    for (uint32_t i = 0; i < edge->point_count; i++) {
        if (facing[skin->along_edges[edge->first_point + i]] != 0) {
            return false;
        }
    }
    return true;
}

// A tangent edge where the surface turns away is drawn as the outline, being more exact.
static void add_edges(Arena *arena, const Skin *skin, const double *facing, bool *on_outline,
                      SkinLines *lines) {
    const Shape *shape = skin->shape;
    VEC_EACH (edge, &shape->edges) {
        const bool outline = edge->smooth && is_outline(skin, edge, facing);
        const uint32_t *run = shape->edge_points.items + edge->first_point;
        for (uint32_t i = 0; i < edge->point_count; i++) {
            on_outline[run[i]] |= outline;
            if (i > 0) {
                VEC_PUSH(arena, lines,
                         (SkinLine){shape->vertices.items[run[i - 1]],
                                    shape->vertices.items[run[i]], edge, vec3(0, 0, 0),
                                    edge->smooth && !outline});
            }
        }
    }
}

// Where the surface turns away, between a point that faces the eye and one that doesn't.
static Vec3 crossing(const Skin *skin, const double *facing, uint32_t front, uint32_t back) {
    const SkinPoint *a = &skin->points.items[back];
    const SkinPoint *b = &skin->points.items[front];
    const Vec3 *vertices = skin->shape->vertices.items;
    const double t = facing[back] / (facing[back] - facing[front]);
    const Vec3 chord = vec3_sub(vertices[b->vertex], vertices[a->vertex]);
    const Vec3 at = vec3_add(vertices[a->vertex], vec3_scale(chord, t));
    const Vec3 normal = vec3_add(vec3_scale(a->normal, 1 - t), vec3_scale(b->normal, t));
    const Face *face = &skin->shape->faces.items[a->face];
    if (face->kind == SURFACE_CYLINDER) {
        const Vec3 radial = face_radial(face, at);
        return vec3_add(at, vec3_sub(vec3_scale(vec3_unit(radial), face->radius), radial));
    }
    return vec3_add(at, vec3_scale(vec3_unit(normal), 4 * t * (1 - t) * bulge(skin, a, b)));
}

static void add_outline(Arena *arena, const Skin *skin, const Triangle *triangle,
                        const double *facing, const bool *on_outline, SkinLines *lines) {
    Vec3 ends[2];
    Vec3 normal = vec3(0, 0, 0);
    int found = 0;
    int on_edges = 0;
    for (int side = 0; side < 3; side++) {
        const uint32_t a = triangle->corners[side];
        const uint32_t b = triangle->corners[(side + 1) % 3];
        normal = vec3_add(normal, skin->points.items[a].normal);
        if ((facing[a] > 0) != (facing[b] > 0)) {
            const uint32_t back = facing[a] > 0 ? b : a;
            ends[found++] = crossing(skin, facing, a + b - back, back);
            on_edges += on_outline[skin->points.items[back].vertex];
        }
    }
    const SurfaceKind kind = skin->shape->faces.items[triangle->face].kind;
    const bool straight = kind == SURFACE_CYLINDER || kind == SURFACE_CONE;
    if (found == 2 && (on_edges < 2 || straight) && vec3_length(vec3_sub(ends[0], ends[1])) > 0) {
        const double stray = straight ? 0 : skin->strays[triangle - skin->triangles];
        VEC_PUSH(
            arena, lines,
            (SkinLine){ends[0], ends[1], NULL, vec3_scale(vec3_unit(normal), 3 * stray), false});
    }
}

void skin_lines(Arena *arena, const Skin *skin, Vec3 toward, SkinLines *lines) {
    const Shape *shape = skin->shape;
    const size_t needed = skin->points.count + shape->vertices.count / sizeof(double) + 1;
    if (needed > lines->workspace_size) {
        lines->workspace_size = 2 * needed;
        lines->workspace = NEW_ARRAY(arena, double, lines->workspace_size);
    }
    double *facing = lines->workspace;
    bool *on_outline = memset(facing + skin->points.count, 0, shape->vertices.count); // by vertex
    toward = vec3_unit(toward);
    for (size_t i = 0; i < skin->points.count; i++) {
        const SkinPoint *point = &skin->points.items[i];
        const double share = vec3_dot(point->normal, toward);
        facing[i] = point->tip || fabs(share) < EDGE_ON ? 0 : share;
    }
    lines->count = 0;
    add_edges(arena, skin, facing, on_outline, lines);
    for (size_t i = 0; i < shape->triangles.count; i++) {
        if (shape->faces.items[skin->triangles[i].face].kind != SURFACE_PLANE) {
            add_outline(arena, skin, &skin->triangles[i], facing, on_outline, lines);
        }
    }
}
