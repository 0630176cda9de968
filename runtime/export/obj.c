#include "base/decimal.h"
#include "runtime/export/markup.h"
#include "runtime/export/meshes.h"
#include "runtime/view/scene.h"

#include <string.h>

static void put_vector(Text *out, const char *keyword, Vec3 vector, int decimals) {
    text_put(out, keyword);
    for (int i = 0; i < 3; i++) {
        text_put(out, " ");
        decimal_put_rounded(out, vector.at[i], decimals);
    }
    text_put(out, "\n");
}

// A name is one word, and can't start a comment or join the next line.
static void put_name(Text *out, const char *name) {
    text_put(out, "o ");
    for (const char *at = printable(out->arena, name); *at; at++) {
        text_append(out, strchr(" #\\", *at) ? "_" : at, 1);
    }
    text_put(out, "\n");
}

// Positions are shared between faces, so the mesh stays closed, and normals are not.
static void put_object(Text *out, SceneObject object, size_t first_vertex, size_t first_normal) {
    const Skin *skin = object.part->skin;
    const Transform normals = transform_for_normals(object.node->world);
    put_name(out, object.node->name);
    VEC_EACH (vertex, &skin->shape->vertices) {
        put_vector(out, "v", transform_point(object.node->world, *vertex), MESH_DECIMALS);
    }
    VEC_EACH (point, &skin->points) {
        put_vector(out, "vn", vec3_unit(transform_direction(normals, point->normal)), 5);
    }
    for (size_t i = 0; i < skin->shape->triangles.count; i++) {
        const Triangle triangle = triangle_wound(skin->triangles[i], object.part->mirrored);
        text_put(out, "f");
        for (int corner = 0; corner < 3; corner++) {
            const uint32_t point = triangle.corners[corner];
            text_put(out, " ");
            decimal_put_count(out, first_vertex + skin->points.items[point].vertex);
            text_put(out, "//");
            decimal_put_count(out, first_normal + point);
        }
        text_put(out, "\n");
    }
}

bool write_obj(const Export *job, Text *out) {
    Scene scene = scene_of(job->arena, job->model->root);
    scene_add_skins(job->arena, &scene);
    text_put(out, "# plainpart: millimetres, Z up\n");
    size_t vertices = 1;
    size_t normals = 1;
    VEC_EACH (object, &scene.objects) {
        put_object(out, *object, vertices, normals);
        vertices += object->node->shape->vertices.count;
        normals += object->part->skin->points.count;
    }
    return true;
}
