#include "runtime/export/bytes.h"
#include "runtime/export/meshes.h"
#include "runtime/view/scene.h"

enum { HEADER_SIZE = 80, FACET_SIZE = 50 };

typedef struct {
    float at[3];
} Corner;

static bool same_corner(const Corner *a, const Corner *b) {
    return a->at[0] == b->at[0] && a->at[1] == b->at[1] && a->at[2] == b->at[2];
}

static Vec3 side(const Corner *from, const Corner *to) {
    return vec3((double)to->at[0] - from->at[0], (double)to->at[1] - from->at[1],
                (double)to->at[2] - from->at[2]);
}

// Returns the end of what it stored. STL welds by position, so a triangle whose corners merge in
// single precision is left out: its neighbours then close the gap.
static char *store_facets(char *at, const Node *object, Corner *corners) {
    const Shape *shape = object->shape;
    for (size_t i = 0; i < shape->vertices.count; i++) {
        const Vec3 p = transform_point(object->world, shape->vertices.items[i]);
        corners[i] = (Corner){{(float)p.x + 0.0F, (float)p.y + 0.0F, (float)p.z + 0.0F}};
    }
    const bool mirrored = transform_determinant(object->world) < 0;
    VEC_EACH (each, &shape->triangles) {
        const Triangle triangle = triangle_wound(*each, mirrored);
        const Corner *a = &corners[triangle.corners[0]];
        const Corner *b = &corners[triangle.corners[1]];
        const Corner *c = &corners[triangle.corners[2]];
        if (same_corner(a, b) || same_corner(b, c) || same_corner(c, a)) {
            continue;
        }
        const Vec3 n = vec3_unit(vec3_cross(side(a, b), side(a, c)));
        const Corner normal = {{(float)n.x + 0.0F, (float)n.y + 0.0F, (float)n.z + 0.0F}};
        at = store_floats(at, normal.at, 3);
        at = store_floats(at, a->at, 3);
        at = store_floats(at, b->at, 3);
        at = store_floats(at, c->at, 3);
        at = store_little(at, 0, 2);
    }
    return at;
}

bool write_stl(const Export *job, Text *out) {
    const Scene scene = scene_of(job->arena, job->model->root);
    size_t triangles = 0;
    size_t most_vertices = 0;
    VEC_EACH (object, &scene.objects) {
        const Shape *shape = object->node->shape;
        triangles += shape->triangles.count;
        most_vertices =
            shape->vertices.count > most_vertices ? shape->vertices.count : most_vertices;
    }
    Corner *corners = NEW_ARRAY(job->arena, Corner, most_vertices);
    char *header = text_extend(out, HEADER_SIZE + 4 + FACET_SIZE * triangles);
    static const char TITLE[HEADER_SIZE] = "plainpart binary STL, in millimetres";
    memcpy(header, TITLE, HEADER_SIZE);
    char *const facets = header + HEADER_SIZE + 4;
    char *end = facets;
    VEC_EACH (object, &scene.objects) {
        end = store_facets(end, object->node, corners);
    }
    store_little(header + HEADER_SIZE, (uint32_t)((end - facets) / FACET_SIZE), 4);
    *end = '\0';
    out->length = (size_t)(end - out->bytes);
    return true;
}
