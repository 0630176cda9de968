#include "api/plainpart.h"

#include <math.h>
#include <pthread.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <cmocka.h>

#define PI 3.14159265358979323846

static PlainpartPart *compile_text(PlainpartContext *context, const char *text,
                                   const PlainpartOptions *options) {
    return plainpart_compile(context, "part.plain", text, strlen(text), options);
}

static void assert_close(double found, double expected) {
    assert_true(fabs(found - expected) <= 1e-7 * fmax(fabs(expected), 1));
}

static const char *first_code(const PlainpartPart *part) {
    PlainpartDiagnostic diagnostic;
    return plainpart_diagnostic(part, 0, &diagnostic) ? diagnostic.code : "";
}

static double volume_of(const PlainpartMesh *mesh) {
    double sixfold = 0;
    for (size_t i = 0; i < mesh->triangle_count; i++) {
        const double *a = mesh->vertices + 3 * (size_t)mesh->corners[3 * i];
        const double *b = mesh->vertices + 3 * (size_t)mesh->corners[3 * i + 1];
        const double *c = mesh->vertices + 3 * (size_t)mesh->corners[3 * i + 2];
        sixfold += a[0] * (b[1] * c[2] - b[2] * c[1]) + a[1] * (b[2] * c[0] - b[0] * c[2]) +
                   a[2] * (b[0] * c[1] - b[1] * c[0]);
    }
    return sixfold / 6;
}

static void walks_the_model(void **state) {
    PlainpartPart *part =
        compile_text(*state,
                     "Let size be 1. Create an object called base. Make a block size by 20 by 30.\n"
                     "Create an object called lid. Make a 2 mm cube at (0, 0, 50).\n"
                     "What is the volume of the lid?",
                     &(PlainpartOptions){.values = (const char *[]){"size=10", NULL}});
    const PlainpartNode *root = plainpart_run(part);
    assert_non_null(root);
    assert_true(plainpart_properties(root).is_assembly);
    assert_null(plainpart_child(root, 2));
    const PlainpartProperties base = plainpart_properties(plainpart_child(root, 0));
    assert_string_equal(base.name, "base");
    assert_close(base.mass, 6);
    assert_close(base.centroid[2], 15);
    assert_close(base.max[1], 10);
    assert_close(base.inertia[0], 6 * (20 * 20 + 30 * 30) / 12.0);
    PlainpartMesh mesh;
    assert_true(plainpart_mesh(part, root, &mesh));
    assert_close(volume_of(&mesh), 6008);
    const double shift[3][4] = {{1, 0, 0, 751}, {0, 1, 0, 0}, {0, 0, 1, 0}};
    assert_true(plainpart_transform(part, plainpart_child(root, 1), shift));
    assert_close(plainpart_properties(root).centroid[0], 751 * 8 / 6008.0);
    assert_non_null(strstr(plainpart_answer(part, 0), "8 mm"));
    assert_null(plainpart_answer(part, 1));
    plainpart_part_free(part);
}

static void exports(void **state) {
    PlainpartPart *part = compile_text(*state, "Make a 2 mm cube.", NULL);
    size_t length = 0;
    assert_non_null(plainpart_export(part, "stl", &length));
    assert_int_equal(length, 84 + 12 * 50);
    assert_non_null(strstr(plainpart_export(part, "patches.json", &length), "knots"));
    assert_null(plainpart_export(part, "xyz", &length));
    assert_int_equal(plainpart_status(part), PLAINPART_BAD_INPUT);
    plainpart_part_free(part);
}

static void gives_diagnostics(void **state) {
    PlainpartPart *part = compile_text(*state, "Make a 9 mm cube.\nDrill a hoel.", NULL);
    assert_int_equal(plainpart_status(part), PLAINPART_BAD_INPUT);
    assert_null(plainpart_run(part));
    PlainpartDiagnostic diagnostic;
    assert_true(plainpart_diagnostic(part, 0, &diagnostic));
    assert_string_equal(diagnostic.code, "unknown-word");
    assert_string_equal(diagnostic.file, "part.plain");
    assert_int_equal(diagnostic.line, 2);
    assert_non_null(strstr(diagnostic.hints[0], "hole"));
    plainpart_part_free(part);
}

static void reads_files_only_when_allowed(void **state) {
    const char *text = "Include \"samples/make/parts/shim.plain\".";
    PlainpartPart *part = compile_text(*state, text, NULL);
    assert_string_equal(first_code(part), "cannot-read");
    plainpart_part_free(part);
    part = compile_text(*state, text, &(PlainpartOptions){.read_files = true});
    assert_int_equal(plainpart_status(part), PLAINPART_OK);
    plainpart_part_free(part);
}

static void has_the_dictionary_and_vocabularies(void **state) {
    assert_non_null(strstr(plainpart_lookup(*state, "washer"), "washer"));
    assert_null(plainpart_lookup(*state, "zzzz"));
    PlainpartContext *context =
        plainpart_context_new((const char *[]){"materials: {unobtainium: {density: 2}}", NULL});
    PlainpartPart *part = compile_text(context, "Make a 10 mm unobtainium cube.", NULL);
    assert_close(plainpart_properties(plainpart_run(part)).mass, 2);
    plainpart_part_free(part);
    plainpart_context_free(context);
    context = plainpart_context_new((const char *[]){"materials: [", NULL});
    part = compile_text(context, "Make a 10 mm cube.", NULL);
    assert_int_equal(plainpart_status(part), PLAINPART_BAD_INPUT);
    assert_string_not_equal(first_code(part), "");
    plainpart_part_free(part);
    plainpart_context_free(context);
}

// The cube's side goes in, and the worst error of its volume comes out.
static void *build_in_thread(void *argument) {
    double *figure = argument;
    const double side = *figure;
    PlainpartContext *context = plainpart_context_new(NULL);
    *figure = 0;
    for (int radius = 1; radius <= 4; radius++) {
        char text[200];
        (void)snprintf(text, sizeof text,
                       "Make a %g mm cube. Subtract a sphere of radius %d at (%g, %g, 0).", side,
                       radius, side / 2, side / 2);
        PlainpartPart *part = compile_text(context, text, NULL);
        const PlainpartNode *root = plainpart_run(part);
        const double expected = pow(side, 3) - PI * pow(radius, 3) / 6;
        *figure = fmax(*figure, root ? fabs(plainpart_properties(root).volume - expected) : 1);
        plainpart_part_free(part);
    }
    plainpart_context_free(context);
    return NULL;
}

static void contexts_work_in_separate_threads(void **state) {
    (void)state;
    double figures[] = {10, 12, 14};
    pthread_t threads[3];
    for (int i = 0; i < 3; i++) {
        assert_int_equal(pthread_create(&threads[i], NULL, build_in_thread, &figures[i]), 0);
    }
    for (int i = 0; i < 3; i++) {
        assert_int_equal(pthread_join(threads[i], NULL), 0);
        assert_true(figures[i] < 1e-5);
    }
}

static int open_context(void **state) {
    const char *build = getenv("PLAINPART_BUILD");
    char worker[4096];
    (void)snprintf(worker, sizeof worker, "%s/plainpart-kernel", build ? build : "build");
    *state = setenv("PLAINPART_KERNEL", worker, 1) == 0 ? plainpart_context_new(NULL) : NULL;
    return *state == NULL;
}

static int close_context(void **state) {
    plainpart_context_free(*state);
    return 0;
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(walks_the_model),
        cmocka_unit_test(exports),
        cmocka_unit_test(gives_diagnostics),
        cmocka_unit_test(reads_files_only_when_allowed),
        cmocka_unit_test(has_the_dictionary_and_vocabularies),
        cmocka_unit_test(contexts_work_in_separate_threads),
    };
    return cmocka_run_group_tests(tests, open_context, close_context);
}
