#include "runtime/view/viewer/data.h"

#include "base/map.h"
#include "runtime/export/bytes.h"
#include "runtime/export/json.h"
#include "runtime/view/camera.h"
#include "runtime/view/history.h"
#include "runtime/view/ordering.h"
#include "runtime/view/sentences.h"

#include <stdlib.h>
#include <strings.h>

// The history is thinned to keep the page within these.
enum { MOST_STEPS = 200, MOST_PLACINGS = 30000, MOST_TRIANGLES = 400000 };

typedef struct {
    Span span;
    size_t index;
    size_t source;
} Sentence;

typedef struct {
    const Shape *shape;
    const Program *program;
    Span span; // of its object, for faces that nothing else made
    size_t index;
} Mesh;

// A node of the final tree.
typedef struct Entry Entry;
struct Entry {
    const Node *node;
    size_t index;
    Entry *children;
};

typedef struct {
    Arena *arena;
    const View *view;
    const Program *compiled;
    Map features; // of the compiled program, by place
    Json json;
    Scene scene;
    size_t objects, entries; // written so far
    VEC(const Source *) sources;
    VEC(Sentence *) sentences;
    Map sentences_by_place;
    VEC(Mesh *) meshes;
    Map meshes_by_shape;
} Builder;

// -1 for nowhere.
static double sentence_at(Builder *builder, Span span) {
    if (!span.source) {
        return -1;
    }
    size_t source = 0;
    while (source < builder->sources.count && builder->sources.items[source] != span.source) {
        source++;
    }
    if (source == builder->sources.count) {
        VEC_PUSH(builder->arena, &builder->sources, span.source);
    }
    span = sentence_around(span);
    const size_t place[] = {source, span.line, span.offset};
    Sentence *sentence = map_find(&builder->sentences_by_place, place, sizeof place);
    if (!sentence) {
        sentence = NEW(builder->arena, Sentence);
        *sentence = (Sentence){span, builder->sentences.count, source};
        const void *key = arena_copy(builder->arena, place, 1, sizeof place);
        *map_slot(builder->arena, &builder->sentences_by_place, key, sizeof place) = sentence;
        VEC_PUSH(builder->arena, &builder->sentences, sentence);
    }
    return (double)sentence->index;
}

static void put_figures(Json *json, const Properties *properties) {
    json_number(json, "mass", properties->mass.amount);
    json_number(json, "volume", properties->volume.amount);
    json_number(json, "area", properties->surface.amount);
    json_vector(json, "centroid", properties->mass.centroid);
    json_vector(json, "min", properties->bounds.min);
    json_vector(json, "max", properties->bounds.max);
    const double(*second)[3] = properties->mass.second;
    json_vector(json, "inertia",
                vec3(second[1][1] + second[2][2], second[0][0] + second[2][2],
                     second[0][0] + second[1][1]));
}

// The subject shows even if it is hidden, and so do the assemblies that hold it.
static bool holds_subject(const View *view, const Node *node) {
    bool holds = view->subject && strcasecmp(view->subject, node->name) == 0;
    for (size_t i = 0; view->subject && !holds && i < node->children.count; i++) {
        holds = holds_subject(view, node->children.items[i]);
    }
    return holds;
}

static void put_node(Builder *builder, Entry *entry, double parent, bool in_subject) {
    Json *json = &builder->json;
    const Node *node = entry->node;
    const View *view = builder->view;
    entry->index = builder->entries++;
    in_subject = in_subject || strcasecmp(view->subject, node->name) == 0;
    bool hidden = !in_subject;
    VEC_EACH (name, &view->hidden) {
        hidden = hidden || strcasecmp(*name, node->name) == 0;
    }
    json_open(json, NULL, '{');
    json_string(json, "name", node->name);
    json_number(json, "parent", parent);
    json_number(json, "sentence", sentence_at(builder, node->span));
    json_boolean(json, "hidden", hidden && !holds_subject(view, node));
    json_string(json, "material", node->material);
    if (node->shape) {
        const uint8_t *rgb = builder->scene.objects.items[builder->objects++].part->colour.at;
        json_vector(json, "colour", vec3(rgb[0], rgb[1], rgb[2]));
    }
    put_figures(json, &node->properties);
    json_close(json, '}');
    entry->children = NEW_ARRAY(builder->arena, Entry, node->children.count);
    for (size_t i = 0; i < node->children.count; i++) {
        entry->children[i].node = node->children.items[i];
        put_node(builder, &entry->children[i], (double)entry->index, in_subject);
    }
}

static size_t mesh_of(Builder *builder, const Node *object, const Program *program) {
    Mesh **mesh = (Mesh **)map_slot(builder->arena, &builder->meshes_by_shape, &object->shape,
                                    sizeof object->shape);
    if (!*mesh) {
        *mesh = NEW(builder->arena, Mesh);
        **mesh = (Mesh){object->shape, program, object->span, builder->meshes.count};
        VEC_PUSH(builder->arena, &builder->meshes, *mesh);
    }
    return (*mesh)->index;
}

// A mesh is stored about its centre, where single precision is enough.
static void put_placings(Builder *builder, const Node *node, const Entry *entry,
                         const Program *program) {
    if (node->shape) {
        const Transform *map = &node->world;
        const Vec3 centre = transform_point(*map, box_centre(node->shape->bounds));
        double placing[14] = {(double)entry->index, (double)mesh_of(builder, node, program)};
        memcpy(placing + 2, map->axes, sizeof map->axes);
        memcpy(placing + 11, &centre, sizeof centre);
        json_numbers(&builder->json, NULL, placing, COUNT_OF(placing));
    }
    size_t next = 0;
    VEC_EACH (child, &node->children) {
        while (next < entry->node->children.count &&
               !string_equal(entry->children[next].node->name, (*child)->name)) {
            next++;
        }
        if (next < entry->node->children.count) {
            put_placings(builder, *child, &entry->children[next++], program);
        }
    }
}

static void put_base64(Json *json, const char *key, const Text *data) {
    static const char DIGITS[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    const unsigned char *bytes = (const unsigned char *)data->bytes;
    char *digits = NEW_ARRAY(data->arena, char, data->length / 3 * 4 + 5);
    uint32_t bits = 0;
    int held = 0;
    size_t length = 0;
    for (size_t i = 0; i < data->length; i++) {
        bits = bits << 8 | bytes[i];
        for (held += 8; held >= 6; held -= 6) {
            digits[length++] = DIGITS[bits >> (held - 6) & 63];
        }
    }
    if (held > 0) {
        digits[length] = DIGITS[bits << (6 - held) & 63];
    }
    json_string(json, key, digits);
}

typedef struct {
    double sentences[16];
    size_t count;
    int visits;
} Origin;

static void add_origin(Builder *builder, Origin *origin, Span span) {
    const double sentence = sentence_at(builder, span);
    size_t place = 0;
    while (place < origin->count && origin->sentences[place] != sentence) {
        place++;
    }
    if (place == origin->count && place < COUNT_OF(origin->sentences)) {
        origin->sentences[origin->count++] = sentence;
    }
}

static void add_values(Builder *builder, Origin *origin, const Instruction *user) {
    enum { MOST_VISITS = 100 };
    for (size_t i = 0; i < user->operand_count + user->uses.count; i++) {
        const IrRef ref = i >= user->operand_count ? user->uses.items[i - user->operand_count]
                          : user->operands[i].kind == OPERAND_REF ? user->operands[i].ref
                                                                  : 0;
        const Instruction *value = ref ? ir_at(builder->compiled, ref) : NULL;
        if (value && value->opcode == OP_VALUE && origin->visits++ < MOST_VISITS) {
            add_origin(builder, origin, value->span);
            add_values(builder, origin, value);
        }
    }
}

static const char *place_key(const Builder *builder, Span span) {
    return string_format(builder->arena, "%u %u %s", span.line, span.column,
                         span.source ? span.source->name : "");
}

// The program that was run has lost its history, so its features are found again by their places.
static void index_features(Builder *builder) {
    VEC_EACH (instruction, &builder->compiled->instructions) {
        if (instruction->opcode == OP_FEATURE) {
            map_put(builder->arena, &builder->features, place_key(builder, instruction->span),
                    instruction);
        }
    }
}

// The sentence that made some faces, and then those that gave their sizes and places.
static void put_origin(Builder *builder, const Mesh *mesh, IrRef maker) {
    const Span span = maker ? ir_at(mesh->program, maker)->span : mesh->span;
    const Instruction *feature =
        maker ? map_get(&builder->features, place_key(builder, span)) : NULL;
    Origin origin = {0};
    add_origin(builder, &origin, span);
    if (feature) {
        add_values(builder, &origin, feature);
    }
    json_numbers(&builder->json, "sentences", origin.sentences, origin.count);
}

static int compare_keys(const void *a, const void *b) {
    return COMPARE(*(const uint64_t *)a, *(const uint64_t *)b);
}

// The triangles of one maker are a run.
static void put_triangles(Builder *builder, const Mesh *mesh, const Skin *skin, Arena *scratch) {
    const Shape *shape = mesh->shape;
    const size_t count = shape->triangles.count;
    uint64_t *keys = NEW_ARRAY(scratch, uint64_t, count);
    for (size_t i = 0; i < count; i++) {
        keys[i] = (uint64_t)shape->faces.items[shape->triangles.items[i].face].maker << 32 | i;
    }
    qsort(keys, count, sizeof *keys, compare_keys);
    Text corners = {.arena = scratch};
    json_open(&builder->json, "runs", '[');
    for (size_t i = 0; i < count; i++) {
        for (int corner = 0; corner < 3; corner++) {
            put_little(&corners, skin->triangles[(uint32_t)keys[i]].corners[corner], 4);
        }
        if (i + 1 == count || keys[i + 1] >> 32 != keys[i] >> 32) {
            json_open(&builder->json, NULL, '{');
            json_number(&builder->json, "end", (double)i + 1);
            put_origin(builder, mesh, (IrRef)(keys[i] >> 32));
            json_close(&builder->json, '}');
        }
    }
    json_close(&builder->json, ']');
    put_base64(&builder->json, "triangles", &corners);
}

static void put_edges(Json *json, const Skin *skin, const uint32_t *point_of, bool smooth,
                      Arena *scratch) {
    Text ends = {.arena = scratch};
    VEC_EACH (edge, &skin->shape->edges) {
        const uint32_t *run = skin->shape->edge_points.items + edge->first_point;
        for (uint32_t i = 1; edge->smooth == smooth && i < edge->point_count; i++) {
            put_little(&ends, point_of[run[i - 1]], 4);
            put_little(&ends, point_of[run[i]], 4);
        }
    }
    put_base64(json, smooth ? "tangents" : "edges", &ends);
}

static void put_mesh(Builder *builder, const Mesh *mesh) {
    Arena scratch = arena_scratch(builder->arena);
    const Shape *shape = mesh->shape;
    const Skin *skin = skin_of(&scratch, shape);
    Text points = {.arena = &scratch};
    uint32_t *point_of = NEW_ARRAY(&scratch, uint32_t, shape->vertices.count);
    VEC_EACH (point, &skin->points) {
        const Vec3 at = vec3_sub(shape->vertices.items[point->vertex], box_centre(shape->bounds));
        char *normal = store_floats(text_extend(&points, 16),
                                    (float[]){(float)at.x, (float)at.y, (float)at.z}, 3);
        for (int i = 0; i < 4; i++) {
            normal[i] = (char)(i < 3 && !point->tip ? lround(127 * point->normal.at[i]) : 0);
        }
        point_of[point->vertex] = (uint32_t)(point - skin->points.items);
    }
    json_open(&builder->json, NULL, '{');
    json_number(&builder->json, "radius", vec3_length(box_size(shape->bounds)) / 2);
    put_base64(&builder->json, "points", &points);
    put_triangles(builder, mesh, skin, &scratch);
    put_edges(&builder->json, skin, point_of, false, &scratch);
    put_edges(&builder->json, skin, point_of, true, &scratch);
    json_close(&builder->json, '}');
    arena_free(&scratch);
}

static int compare_sentences(const void *one, const void *other) {
    const Sentence *a = *(Sentence *const *)one;
    const Sentence *b = *(Sentence *const *)other;
    return a->source != b->source         ? COMPARE(a->source, b->source)
           : a->span.line != b->span.line ? COMPARE(a->span.line, b->span.line)
                                          : COMPARE(a->span.offset, b->span.offset);
}

static void put_passage(Json *json, const char *text, double sentence) {
    if (text[0]) {
        json_open(json, NULL, '[');
        json_string(json, NULL, text);
        json_number(json, NULL, sentence);
        json_close(json, ']');
    }
}

// Without the text, as for an .ir file, a sentence is only its line's number.
static void put_source(Builder *builder, size_t index, size_t *next) {
    Json *json = &builder->json;
    const Source *source = builder->sources.items[index];
    const char *slash = strrchr(source->name, '/');
    size_t done = 0;
    json_open(json, NULL, '{');
    json_string(json, "name", slash ? slash + 1 : source->name);
    json_open(json, "passages", '[');
    for (; *next < builder->sentences.count && builder->sentences.items[*next]->source == index;
         ++*next) {
        const Sentence *sentence = builder->sentences.items[*next];
        if (!source->text) {
            put_passage(json, string_format(builder->arena, "line %u\n", sentence->span.line),
                        (double)sentence->index);
            continue;
        }
        const size_t start = (size_t)least(most(done, sentence->span.offset), source->length);
        const size_t end = (size_t)least(most(start, sentence->span.offset + sentence->span.length),
                                         source->length);
        put_passage(json, string_copy(builder->arena, source->text + done, start - done), -1);
        put_passage(json, string_copy(builder->arena, source->text + start, end - start),
                    (double)sentence->index);
        done = end;
    }
    put_passage(json, source->text ? source->text + done : "", -1);
    json_close(json, ']');
    json_close(json, '}');
}

static void put_sources(Builder *builder) {
    if (builder->sentences.count > 0) {
        qsort(builder->sentences.items, builder->sentences.count, sizeof(Sentence *),
              compare_sentences);
    }
    json_open(&builder->json, "sources", '[');
    for (size_t i = 0, next = 0; i < builder->sources.count; i++) {
        put_source(builder, i, &next);
    }
    json_close(&builder->json, ']');
}

static size_t steps_to_afford(const Scene *scene) {
    double steps = least(MOST_STEPS, MOST_PLACINGS / most(1, scene->objects.count));
    VEC_EACH (part, &scene->parts) {
        steps = least(steps, MOST_TRIANGLES / most(1, (*part)->first->shape->triangles.count));
    }
    return (size_t)steps;
}

bool write_viewer_data(const Export *job, Text *out) {
    Bearing bearing;
    if (!bearing_of_job(job, &bearing)) {
        return false;
    }
    Builder builder = {.arena = job->arena,
                       .view = &job->view,
                       .compiled = job->program,
                       .json = {.out = out},
                       .scene = scene_of(job->arena, job->model->root)};
    index_features(&builder);
    Json *json = &builder.json;
    json_open(json, NULL, '{');
    json_numbers(json, "camera",
                 (double[]){bearing.azimuth, bearing.elevation,
                            job->view.zoom > 0 ? job->view.zoom : 1, job->view.pan_x,
                            job->view.pan_y},
                 5);
    Entry root = {.node = job->model->root};
    json_open(json, "nodes", '[');
    put_node(&builder, &root, -1, !job->view.subject);
    json_close(json, ']');
    const History history = history_replay(job, steps_to_afford(&builder.scene));
    json_open(json, "steps", '[');
    VEC_EACH (step, &history) {
        json_open(json, NULL, '{');
        json_number(json, "sentence", sentence_at(&builder, step->sentence));
        json_number(json, "mass", step->root->properties.mass.amount);
        json_vector(json, "centroid", step->root->properties.mass.centroid);
        json_open(json, "placings", '[');
        put_placings(&builder, step->root, &root, step->program);
        json_close(json, ']');
        json_close(json, '}');
    }
    json_close(json, ']');
    json_open(json, "meshes", '[');
    VEC_EACH (mesh, &builder.meshes) {
        put_mesh(&builder, *mesh);
    }
    json_close(json, ']');
    put_sources(&builder);
    json_close(json, '}');
    return true;
}
