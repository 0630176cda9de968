// The solver, with expected values worked by hand from the rules.
#include "compiler/shapes/shapes.h"
#include "compiler/shapes/system.h"
#include "tests/support/shape_request.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <string.h>

#include <cmocka.h>

typedef struct {
    Arena arena;
    Diagnostics diagnostics;
    const Catalogue *catalogue;
} Bench;

typedef struct {
    const char *request;
    double x, y, z;
} Sized;

static int start(void **state) {
    Bench *bench = *state = test_calloc(1, sizeof(Bench));
    bench->diagnostics.arena = &bench->arena;
    bench->catalogue = test_catalogue(&bench->arena, NULL, &bench->diagnostics);
    return (int)bench->diagnostics.errors;
}

static int finish(void **state) {
    arena_free(&((Bench *)*state)->arena);
    test_free(*state);
    return 0;
}

static const SolvedShape *solve(Bench *bench, const char *shorthand) {
    const ShapeRequest request = test_request(&bench->arena, bench->catalogue, shorthand);
    bench->diagnostics = (Diagnostics){.arena = &bench->arena};
    return shape_solve(&bench->arena, bench->catalogue, &request, &bench->diagnostics);
}

static void expect_bounds(Bench *bench, const Sized *cases, size_t count) {
    for (const Sized *each = cases; each < cases + count; each++) {
        const SolvedShape *shape = solve(bench, each->request);
        const Vec3 size = shape ? box_size(shape->bounds) : vec3(0, 0, 0);
        if (!(vec3_length(vec3_sub(size, vec3(each->x, each->y, each->z))) < 1e-9)) {
            fail_msg("%s gives %g by %g by %g", each->request, size.x, size.y, size.z);
        }
    }
}

static double size_of(Bench *bench, const char *shorthand, SizeName name) {
    const SolvedShape *shape = solve(bench, shorthand);
    double value = NAN;
    assert_true(shape && shape_size(shape, name, &value));
    return value;
}

static void missing_sizes_take_the_middle_of_their_range(void **state) {
    static const Sized cases[] = {
        {"bar; square; length 100", 100, 60, 60},
        {"bar; round; length 100", 60, 60, 100},
        {"bar; round; radius 10", 20, 20, 60},
        {"plate; by 80 50", 80, 50, 4.5},
        {"plate; by 100 20", 100, 20, 1.5},
        {"plate; length 100", 100, 112.5, 7.5},
        {"washer; outer diameter 20", 20, 20, 0.75},
        {"dowel; size 6", 6, 6, 165},
        {"spike; height 50", 15, 15, 50},
        {"slot; length 40", 40, 6, 5.5},
        {"case; length 100", 100, 75, 75},
        {"rod; length 100; length >= 4 diameter", 22.5, 22.5, 100},
        {"rod; diameter 20; length > 90", 20, 20, 95},
        {"rod; diameter 20; length = 7 diameter", 20, 20, 140},
    };
    expect_bounds(*state, cases, COUNT_OF(cases));
}

static void adjectives_move_the_size_that_they_name(void **state) {
    static const Sized cases[] = {
        {"bar; long; rectangular; length 100", 100, 40.2, 40.2},
        {"bar; very long; rectangular; length 100", 100, 60 * 0.67 * 0.67, 60 * 0.67 * 0.67},
        {"bar; wide; rectangular; length 100", 100, 90, 60},
        {"bar; wide; square; length 100", 100, 90, 90},
        {"plate; thin; by 100 100", 100, 100, 7.5 * 0.67},
        {"disc; thick; diameter 50", 50, 50, 3.75 * 1.5},
        {"cylinder; long", 20, 20, 30 / 0.67},
        {"cylinder; fat", 30, 30, 30},
        {"cube; large", 30, 30, 30},
        {"cube; large; size 10", 10, 10, 10},
        {"rod; diameter 20; length 67; later long", 20, 20, 100},
        {"plate; by 80 50 6; later thick", 80, 50, 9},
    };
    expect_bounds(*state, cases, COUNT_OF(cases));
    const SizeName wall = {"wall", "thickness"};
    assert_float_equal(size_of(*state, "tube; thin; diameter 20", wall), 1.25 * 0.67, 1e-6);
    const SizeName top = {"top", "diameter"};
    assert_float_equal(size_of(*state, "rod; tapered; diameter 10", top), 8, 1e-6);
    assert_float_equal(size_of(*state, "rod; pointed; diameter 10", top), 0, 1e-6);
}

static void size_names_are_read_together(void **state) {
    static const Sized cases[] = {
        {"box; width 50; depth 30; height 20", 50, 30, 20},
        {"block; length 50; width 30; depth 20", 50, 30, 20},
        {"rectangle; width 40; height 20; extrusion 5", 40, 20, 5},
        {"rectangle; length 40; width 20; height 5", 40, 20, 5},
        {"rectangle; by 40 20; outline", 40, 20, 0},
        {"wall; length 60; height 30; thickness 4", 60, 4, 30},
        {"plate; size 6; by 80 50", 80, 50, 6},
        {"plate; round; width 40; thickness 8", 40, 40, 8},
        {"wheel; diameter 40; width 8", 40, 40, 8},
        {"body; diameter 30; length 20", 30, 30, 20},
        {"tube; square; side 20; wall thickness 2; length 100", 100, 20, 20},
        {"tube; inner diameter 16; wall thickness 2; length 30", 20, 20, 30},
        {"slot; width 8; centres size 30; through 5", 38, 8, 5},
        {"hole; rectangular; width 20; height 10; through 5", 20, 10, 5},
        {"triangle; right; base size 30; hypotenuse 50; extrusion 2", 30, 40, 2},
        {"cone; diameter 60; slant height 50", 60, 60, 40},
        {"gear; teeth 24; module 2; thickness 10", 52, 52, 10},
        {"washer; M8", 16, 16, 1.6},
        {"hole; M6; clearance; through 5", 6.6, 6.6, 5},
        {"tapped hole; M6; depth 12", 5, 5, 12},
    };
    expect_bounds(*state, cases, COUNT_OF(cases));
}

static void a_redundant_size_is_checked_to_its_precision(void **state) {
    assert_non_null(solve(*state, "hexagon; flats size 10; corners size 11.5; extrusion 2"));
    assert_non_null(solve(*state, "hexagon; flats size 10; corners size 11.55; extrusion 2"));
    assert_null(solve(*state, "hexagon; flats size 10; corners size 11.50; extrusion 2"));
}

static void faults_have_their_codes(void **state) {
    static const struct {
        const char *request, *code;
    } cases[] = {
        {"sphere; radius 10; diameter 30", "conflicting-sizes"},
        {"plate; square; by 80 50 6", "conflicting-sizes"},
        {"rod; length 10; diameter > 5; diameter < 4", "conflicting-sizes"},
        {"sphere; radius -3", "impossible-size"},
        {"tube; outer diameter 10; inner diameter 12", "impossible-size"},
        {"plate; by 20 10 2; corner radius 6", "impossible-size"},
        {"gear; teeth 12.5", "impossible-size"},
        {"rod; diameter 20; length 30; length >= 3 diameter", "broken-relation"},
        {"coin; diameter 100; thickness 100; strict", "broken-rule"},
        {"plate; by 80 50; strict", "missing-size"},
        {"sphere; teeth 4", "no-such-size"},
        {"block; size 10", "unclear-size"},
        {"tube; by 30 20 100", "unclear-size"},
        {"bar; parameters 100 40 20", "parameter-count"},
        {"sphere; hexagonal", "adjective-misfit"},
        {"nut; M7", "unknown-standard"},
        {"sphere; M8", "unknown-standard"},
        {"sphere; radius 5; deep", "idle-adjective"},
        {"box; by 30 20 10; wall thickness 1", "assumed-shape"},
        {"plate; by 80 50", "assumed-size"},
    };
    Bench *bench = *state;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        solve(bench, cases[i].request);
        const Diagnostics *found = &bench->diagnostics;
        if (found->list.count == 0 || !string_equal(VEC_LAST(&found->list).code, cases[i].code)) {
            fail_msg("%s does not give %s", cases[i].request, cases[i].code);
        }
    }
}

static void a_word_of_sentences_has_no_shape(void **state) {
    Bench bench = {.diagnostics.arena = &bench.arena};
    (void)state;
    bench.catalogue = test_catalogue(&bench.arena, "features: {die: {sentences: Add a cube.}}",
                                     &bench.diagnostics);
    assert_null(solve(&bench, "die"));
    assert_string_equal(VEC_LAST(&bench.diagnostics.list).code, "no-shape");
    arena_free(&bench.arena);
}

// x - 2y + z = 3, 3x + 4y - z = 26 and 8x + 2y - 3z > 30, from Gandhi's dissertation.
static void elimination_finds_an_open_bound(void **state) {
    Bench *bench = *state;
    System system;
    system_start(&system, 3);
    assert_true(system_equate(&system, &(Linear){-3, {1, -2, 1}, 7}, 0));
    assert_true(system_equate(&system, &(Linear){-26, {3, 4, -1}, 7}, 0));
    const Constraint greater = {{30, {-8, -2, 3}, 7}, SIGN_NEGATIVE};
    const Linear x = linear_parameter(0);
    const Range range = system_range(&bench->arena, &system, &greater, 1, &x);
    assert_true(fabs(range.low - 97.0 / 19) < 1e-12 && range.low_open && isinf(range.high));
}

static void strict_bounds_that_meet_leave_nothing(void **state) {
    assert_non_null(solve(*state, "rod; length 100; diameter >= 30; diameter <= 30"));
    assert_null(solve(*state, "rod; length 100; diameter >= 30; diameter < 30"));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(missing_sizes_take_the_middle_of_their_range),
        cmocka_unit_test(adjectives_move_the_size_that_they_name),
        cmocka_unit_test(size_names_are_read_together),
        cmocka_unit_test(a_redundant_size_is_checked_to_its_precision),
        cmocka_unit_test(faults_have_their_codes),
        cmocka_unit_test(a_word_of_sentences_has_no_shape),
        cmocka_unit_test(elimination_finds_an_open_bound),
        cmocka_unit_test(strict_bounds_that_meet_leave_nothing),
    };
    return cmocka_run_group_tests(tests, start, finish);
}
