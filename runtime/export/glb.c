#include "runtime/export/bytes.h"
#include "runtime/export/json.h"
#include "runtime/export/meshes.h"
#include "runtime/view/scene.h"

enum {
    GL_UNSIGNED_INT = 5125,
    GL_FLOAT = 5126,
    GL_ARRAY_BUFFER = 34962,
    GL_ELEMENT_ARRAY_BUFFER = 34963,
};

// Each mesh has these, in this order, as both buffer views and accessors.
enum { POSITIONS, NORMALS, INDICES, ARRAYS_A_MESH };

typedef struct {
    const ScenePart *part;
    size_t offsets[ARRAYS_A_MESH + 1];
    Box bounds;
} Mesh;

typedef struct {
    Arena *arena;
    Scene scene;
    Text buffer;
    VEC(Mesh) meshes;
    size_t *mesh_of_part; // from 1
    size_t next_object;   // of the scene
    size_t nodes;
    Json json;
} Document;

// From millimetres with Z up to metres with Y up.
static Transform to_gltf(void) {
    return (Transform){{vec3(0.001, 0, 0), vec3(0, 0, -0.001), vec3(0, 0.001, 0)}, vec3(0, 0, 0)};
}

static Vec3 put_floats(Text *buffer, Vec3 vector) {
    const float values[] = {(float)vector.x + 0.0F, (float)vector.y + 0.0F, (float)vector.z + 0.0F};
    store_floats(text_extend(buffer, sizeof values), values, 3);
    return vec3(values[0], values[1], values[2]);
}

// Returns its number, from 1.
static size_t add_mesh(Document *document, const ScenePart *part, Transform map) {
    const Skin *skin = part->skin;
    Text *buffer = &document->buffer;
    Mesh mesh = {.part = part, .bounds = box_empty()};
    mesh.offsets[POSITIONS] = buffer->length;
    VEC_EACH (point, &skin->points) {
        const Vec3 position = transform_point(map, skin->shape->vertices.items[point->vertex]);
        mesh.bounds = box_include(mesh.bounds, put_floats(buffer, position));
    }
    mesh.offsets[NORMALS] = buffer->length;
    const Transform normals = transform_for_normals(map);
    VEC_EACH (point, &skin->points) {
        put_floats(buffer, vec3_unit(transform_direction(normals, point->normal)));
    }
    mesh.offsets[INDICES] = buffer->length;
    const bool mirrored = transform_determinant(map) < 0;
    for (size_t i = 0; i < skin->shape->triangles.count; i++) {
        const Triangle triangle = triangle_wound(skin->triangles[i], mirrored);
        for (int corner = 0; corner < 3; corner++) {
            put_little(buffer, triangle.corners[corner], 4);
        }
    }
    mesh.offsets[ARRAYS_A_MESH] = buffer->length;
    VEC_PUSH(document->arena, &document->meshes, mesh);
    return document->meshes.count;
}

static bool shears(Transform map) {
    for (int i = 0; i < 3; i++) {
        if (fabs(vec3_dot(vec3_unit(map.axes[i]), vec3_unit(map.axes[(i + 1) % 3]))) > 1e-7) {
            return true;
        }
    }
    return false;
}

// A node's matrix may not shear, so such an object has a mesh of its own.
static void put_object(Document *document, SceneObject object) {
    const Transform placed = transform_compose(to_gltf(), object.node->world);
    if (shears(placed)) {
        json_number(&document->json, "mesh", (double)add_mesh(document, object.part, placed) - 1);
        return;
    }
    size_t *mesh = &document->mesh_of_part[object.part->index];
    *mesh = *mesh ? *mesh : add_mesh(document, object.part, to_gltf());
    json_number(&document->json, "mesh", (double)*mesh - 1);
    if (!transform_is_identity(object.node->world)) {
        const Transform map = transform_compose(placed, transform_invert(to_gltf()));
        double matrix[16] = {[15] = 1};
        for (size_t column = 0; column < 4; column++) {
            memcpy(&matrix[4 * column], column < 3 ? &map.axes[column] : &map.origin, sizeof(Vec3));
        }
        json_numbers(&document->json, "matrix", matrix, COUNT_OF(matrix));
    }
}

// Children come before their parent. Returns the node's index.
static size_t put_node(Document *document, const Node *node) {
    double *children = NEW_ARRAY(document->arena, double, node->children.count);
    for (size_t i = 0; i < node->children.count; i++) {
        children[i] = (double)put_node(document, node->children.items[i]);
    }
    json_open(&document->json, NULL, '{');
    json_string(&document->json, "name", node->name);
    if (node->shape) {
        put_object(document, document->scene.objects.items[document->next_object++]);
    }
    if (node->children.count > 0) {
        json_numbers(&document->json, "children", children, node->children.count);
    }
    json_close(&document->json, '}');
    return document->nodes++;
}

static double linear_from_srgb(uint8_t level) {
    const double share = level / 255.0;
    const double linear = share <= 0.04045 ? share / 12.92 : pow((share + 0.055) / 1.055, 2.4);
    return round(linear * 1e6) / 1e6;
}

static void put_materials(Document *document) {
    Json *json = &document->json;
    json_open(json, "materials", '[');
    VEC_EACH (part, &document->scene.parts) {
        const uint8_t *rgb = (*part)->colour.at;
        const double colour[] = {linear_from_srgb(rgb[0]), linear_from_srgb(rgb[1]),
                                 linear_from_srgb(rgb[2]), 1};
        const Node *object = (*part)->first;
        json_open(json, NULL, '{');
        json_string(json, "name", object->material ? object->material : object->part);
        json_open(json, "pbrMetallicRoughness", '{');
        json_numbers(json, "baseColorFactor", colour, COUNT_OF(colour));
        json_number(json, "metallicFactor", 0.1);
        json_number(json, "roughnessFactor", 0.5);
        json_close(json, '}');
        json_close(json, '}');
    }
    json_close(json, ']');
}

static void put_meshes(Document *document) {
    Json *json = &document->json;
    json_open(json, "meshes", '[');
    for (size_t i = 0; i < document->meshes.count; i++) {
        const ScenePart *part = document->meshes.items[i].part;
        json_open(json, NULL, '{');
        json_string(json, "name", part_name(document->arena, part));
        json_open(json, "primitives", '[');
        json_open(json, NULL, '{');
        json_open(json, "attributes", '{');
        json_number(json, "POSITION", (double)(ARRAYS_A_MESH * i + POSITIONS));
        json_number(json, "NORMAL", (double)(ARRAYS_A_MESH * i + NORMALS));
        json_close(json, '}');
        json_number(json, "indices", (double)(ARRAYS_A_MESH * i + INDICES));
        json_number(json, "material", (double)part->index);
        json_close(json, '}');
        json_close(json, ']');
        json_close(json, '}');
    }
    json_close(json, ']');
}

static void put_arrays(Document *document) {
    Json *json = &document->json;
    const size_t count = ARRAYS_A_MESH * document->meshes.count;
    json_open(json, "accessors", '[');
    for (size_t i = 0; i < count; i++) {
        const Mesh *mesh = &document->meshes.items[i / ARRAYS_A_MESH];
        const Skin *skin = mesh->part->skin;
        const bool indices = i % ARRAYS_A_MESH == INDICES;
        json_open(json, NULL, '{');
        json_number(json, "bufferView", (double)i);
        json_number(json, "componentType", indices ? GL_UNSIGNED_INT : GL_FLOAT);
        json_string(json, "type", indices ? "SCALAR" : "VEC3");
        json_number(json, "count",
                    (double)(indices ? 3 * skin->shape->triangles.count : skin->points.count));
        if (i % ARRAYS_A_MESH == POSITIONS) {
            json_vector(json, "min", mesh->bounds.min);
            json_vector(json, "max", mesh->bounds.max);
        }
        json_close(json, '}');
    }
    json_close(json, ']');
    json_open(json, "bufferViews", '[');
    for (size_t i = 0; i < count; i++) {
        const size_t *ends = &document->meshes.items[i / ARRAYS_A_MESH].offsets[i % ARRAYS_A_MESH];
        json_open(json, NULL, '{');
        json_number(json, "buffer", 0);
        json_number(json, "byteOffset", (double)ends[0]);
        json_number(json, "byteLength", (double)(ends[1] - ends[0]));
        json_number(json, "target",
                    i % ARRAYS_A_MESH == INDICES ? GL_ELEMENT_ARRAY_BUFFER : GL_ARRAY_BUFFER);
        json_close(json, '}');
    }
    json_close(json, ']');
}

static void put_description(Document *document) {
    Json *json = &document->json;
    text_put(json->out, "{\"asset\":{\"version\":\"2.0\",\"generator\":\"plainpart\"},");
    json_open(json, "nodes", '[');
    const size_t root = put_node(document, document->scene.root);
    json_close(json, ']');
    text_printf(json->out, ",\"scene\":0,\"scenes\":[{\"nodes\":[%zu]}]", root);
    if (document->meshes.count > 0) {
        put_materials(document);
        put_meshes(document);
        put_arrays(document);
        text_printf(json->out, ",\"buffers\":[{\"byteLength\":%zu}]", document->buffer.length);
    }
    text_put(json->out, "}");
    text_append(json->out, "   ", (4 - json->out->length % 4) % 4);
}

static void put_chunk(Text *out, const char type[4], const Text *contents) {
    if (contents->length > 0) {
        put_little(out, (uint32_t)contents->length, 4);
        text_append(out, type, 4);
        text_append(out, contents->bytes, contents->length);
    }
}

bool write_glb(const Export *job, Text *out) {
    Text description = {.arena = job->arena};
    Document document = {.arena = job->arena,
                         .scene = scene_of(job->arena, job->model->root),
                         .buffer = {.arena = job->arena},
                         .json = {.out = &description}};
    scene_add_skins(job->arena, &document.scene);
    document.mesh_of_part = NEW_ARRAY(job->arena, size_t, document.scene.parts.count);
    put_description(&document);
    const size_t start = out->length;
    text_put(out, "glTF");
    put_little(out, 2, 4);
    text_extend(out, 4);
    put_chunk(out, "JSON", &description);
    put_chunk(out, "BIN", &document.buffer);
    store_little(out->bytes + start + 8, (uint32_t)(out->length - start), 4);
    return true;
}
