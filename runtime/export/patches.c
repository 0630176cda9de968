// The kernel's answer is a run of numbers:
//
//     solid = count {kind reversed basis basis {x y z weight} count {loop}}
//     loop  = count {basis {u v weight}}
//     basis = degree count {knot}
#include "runtime/export/patches.h"

#include "runtime/export/json.h"
#include "runtime/moments.h"
#include "runtime/tree.h"

enum { PATCHES_FORMAT = 1 };

typedef struct {
    const double *at;
    const double *end;
} Numbers;

typedef struct {
    double degree;
    const double *knots;
    size_t knot_count;
    size_t point_count;
} Basis;

// Past the end there is nothing, so that a garbled answer can't lead out of it.
static const double *take(Numbers *numbers, size_t count) {
    static const double NOTHING[4] = {0};
    if (count > (size_t)(numbers->end - numbers->at)) {
        return NOTHING;
    }
    numbers->at += count;
    return numbers->at - count;
}

static size_t take_count(Numbers *numbers) {
    const double count = *take(numbers, 1);
    return count >= 0 && count <= (double)(numbers->end - numbers->at) ? (size_t)count : 0;
}

static Basis take_basis(Numbers *numbers) {
    const size_t degree = take_count(numbers);
    const size_t count = take_count(numbers);
    return (Basis){(double)degree, take(numbers, count), count,
                   count > degree ? count - degree - 1 : 0};
}

static void put_curve(Json *json, Numbers *numbers) {
    const Basis basis = take_basis(numbers);
    Numbers again = *numbers;
    json_open(json, NULL, '{');
    json_number(json, "degree", basis.degree);
    json_numbers(json, "knots", basis.knots, basis.knot_count);
    json_open(json, "points", '[');
    for (size_t i = 0; i < basis.point_count; i++) {
        json_numbers(json, NULL, take(numbers, 3), 2);
    }
    json_close(json, ']');
    json_open(json, "weights", '[');
    for (size_t i = 0; i < basis.point_count; i++) {
        json_number(json, NULL, take(&again, 3)[2]);
    }
    json_close(json, ']');
    json_close(json, '}');
}

// The points under `world`, or the weights when that is NULL.
static void put_grid(Json *json, Numbers *numbers, const Basis *bases, const Transform *world) {
    json_break(json);
    json_open(json, world ? "points" : "weights", '[');
    for (size_t row = 0; row < bases[0].point_count; row++) {
        json_open(json, NULL, '[');
        for (size_t column = 0; column < bases[1].point_count; column++) {
            const double *point = take(numbers, 4);
            if (world) {
                json_vector(json, NULL,
                            transform_point(*world, vec3(point[0], point[1], point[2])));
            } else {
                json_number(json, NULL, point[3]);
            }
        }
        json_close(json, ']');
    }
    json_close(json, ']');
}

static void put_patch(Json *json, Numbers *numbers, Transform world) {
    static const char *const KINDS[] = {"plane", "cylinder", "cone", "sphere", "torus", "other"};
    size_t kind = take_count(numbers);
    if (kind > SURFACE_OTHER || (kind != SURFACE_PLANE && transform_uniform_scale(world) == 0)) {
        kind = SURFACE_OTHER;
    }
    json_break(json);
    json_open(json, NULL, '{');
    json_string(json, "surface", KINDS[kind]);
    json_boolean(json, "reversed", (*take(numbers, 1) != 0) != (transform_determinant(world) < 0));
    Basis bases[2];
    bases[0] = take_basis(numbers);
    bases[1] = take_basis(numbers);
    json_numbers(json, "degrees", (double[]){bases[0].degree, bases[1].degree}, 2);
    json_open(json, "knots", '[');
    json_numbers(json, NULL, bases[0].knots, bases[0].knot_count);
    json_numbers(json, NULL, bases[1].knots, bases[1].knot_count);
    json_close(json, ']');
    Numbers again = *numbers;
    put_grid(json, numbers, bases, &world);
    put_grid(json, &again, bases, NULL);
    json_break(json);
    json_open(json, "loops", '[');
    for (size_t loops = take_count(numbers); loops > 0; loops--) {
        json_open(json, NULL, '[');
        for (size_t curves = take_count(numbers); curves > 0; curves--) {
            json_break(json);
            put_curve(json, numbers);
        }
        json_close(json, ']');
    }
    json_close(json, ']');
    json_close(json, '}');
}

bool write_patches(const Export *job, Text *out) {
    Inquiry inquiry = inquiry_start(job->arena, job->model->program, job->run, job->diagnostics);
    Leaves objects = {0};
    tree_leaves(job->arena, job->model->root, &objects);
    Json json = {.out = out};
    json_open(&json, NULL, '{');
    json_number(&json, "format", PATCHES_FORMAT);
    json_open(&json, "objects", '[');
    VEC_EACH (each, &objects) {
        const Node *object = *each;
        Text answer;
        if (!kernel_ask(&inquiry, (Question){.ask = ASK_PATCHES, .subject = object->solid},
                        object->span, &answer)) {
            return false;
        }
        const double *first = (const void *)answer.bytes;
        Numbers numbers = {first, first + answer.length / sizeof *first};
        json_break(&json);
        json_open(&json, NULL, '{');
        json_string(&json, "name", object->name);
        json_open(&json, "patches", '[');
        for (size_t patches = take_count(&numbers); patches > 0; patches--) {
            put_patch(&json, &numbers, object->world);
        }
        json_break_close(&json, ']');
        json_close(&json, '}');
    }
    json_break_close(&json, ']');
    json_close(&json, '}');
    text_put(out, "\n");
    return true;
}
