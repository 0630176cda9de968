// Each text ends with the solid to build. tests/cli/optimiser_test.py compares with the kernel.
#include "runtime/direct/direct.h"

#include "base/map.h"
#include "runtime/ir/text.h"

#include <cmocka.h>
#include <string.h>

#define PLATE "%1 = rectangle 80 50\n%2 = extrude %1 6\n"
#define BLOCK "%1 = rectangle 40 30\n%2 = extrude %1 20\n"
#define ROD "%1 = circle 10\n%2 = extrude %1 30\n"
#define TOP_EDGES "%3 = edges %2\n%4 = only %3 side 0 0 1\n"
// What a fillet of radius 1 takes from a square corner, and how far its centroid is from each face.
#define SPANDREL (1 - PI / 4)
#define SPANDREL_DEPTH ((10 - 3 * PI) / (12 - 3 * PI))

static int open_arena(void **state) {
    *state = test_calloc(1, sizeof(Arena));
    return 0;
}

static int close_arena(void **state) {
    arena_free(*state);
    test_free(*state);
    return 0;
}

static const Program *read_program(Arena *arena, const char *instructions) {
    Source *source = NEW(arena, Source);
    source->name = "test.ir";
    source->text = string_format(arena, "plainpart-ir 1\n%s\n", instructions);
    source->length = strlen(source->text);
    Diagnostics diagnostics = {.arena = arena};
    const Program *program = ir_read(arena, source, &diagnostics);
    if (!program) {
        fail_msg("%s", diagnostics.list.items[0].message);
    }
    return program;
}

static const Shape *build(Arena *arena, const char *instructions, double tolerance) {
    const Program *program = read_program(arena, instructions);
    return direct_build(arena, program, (IrRef)program->instructions.count,
                        (MeshOptions){true, tolerance});
}

static void assert_near(double found, double expected, double tolerance) {
    if (!(fabs(found - expected) <= tolerance * fmax(1, fabs(expected)))) {
        fail_msg("%.15g should be %.15g", found, expected);
    }
}

// Every side of a triangle is run just once each way.
static void assert_closed(Arena *arena, const Shape *shape) {
    Map sides = {0};
    for (int pass = 0; pass < 2; pass++) {
        VEC_EACH (triangle, &shape->triangles) {
            for (size_t i = 0; i < 3; i++) {
                uint32_t *side = NEW_ARRAY(arena, uint32_t, 2);
                side[pass] = triangle->corners[i];
                side[1 - pass] = triangle->corners[(i + 1) % 3];
                void **slot = map_slot(arena, &sides, side, 2 * sizeof *side);
                assert_int_equal(*slot != NULL, pass);
                *slot = side;
            }
        }
    }
}

static double mesh_volume(const Shape *shape) {
    double sixfold = 0;
    VEC_EACH (triangle, &shape->triangles) {
        const Vec3 *at = shape->vertices.items;
        sixfold += vec3_dot(at[triangle->corners[0]],
                            vec3_cross(at[triangle->corners[1]], at[triangle->corners[2]]));
    }
    return sixfold / 6;
}

// `euler` is 2 for each shell, less 2 for each handle.
static const Shape *assert_builds(Arena *arena, const char *instructions, double volume,
                                  int euler) {
    const Shape *shape = build(arena, instructions, 0);
    if (!shape) {
        fail_msg("declined:\n%s", instructions);
        return NULL;
    }
    assert_near(shape->volume.amount, volume, 1e-12);
    assert_near(mesh_volume(shape), volume, 0.02);
    assert_closed(arena, shape);
    assert_int_equal((int)shape->vertices.count - (int)shape->triangles.count / 2, euler);
    return shape;
}

static void assert_declines(Arena *arena, const char *instructions) {
    if (build(arena, instructions, 0)) {
        fail_msg("built:\n%s", instructions);
    }
}

static void gives_the_moments_of_a_turned_cylinder(void **state) {
    const double volume = PI * 100 * 30;
    const Shape *rod =
        assert_builds(*state, ROD "%3 = place %2 5 6 7  0 1 0  0 0 1  1 0 0", volume, 2);
    assert_near(rod->surface.amount, 2 * PI * 10 * (10 + 30), 1e-12);
    assert_near(rod->volume.centroid.x, 20, 1e-12);
    assert_near(rod->volume.centroid.z, 7, 1e-12);
    assert_near(rod->volume.second[0][0], volume * 30 * 30 / 12, 1e-12);
    assert_near(rod->volume.second[1][1], volume * 100 / 4, 1e-12);
    assert_near(rod->bounds.min.y, -4, 1e-12);
    assert_near(rod->bounds.max.x, 35, 1e-12);
    assert_int_equal(rod->faces.count, 3);
    assert_int_equal(rod->edges.count, 2);
}

static void revolves_lines_and_arcs(void **state) {
    assert_builds(*state, "%1 = ellipsoid 5 5 5", 4 * PI * 125 / 3, 2);
    const Shape *torus = assert_builds(
        *state, "%1 = circle 4\n%2 = place %1 -15 0 0  1 0 0  0 0 1  0 -1 0\n%3 = revolve %2 360",
        2 * PI * PI * 15 * 16, 0);
    assert_near(torus->surface.amount, 4 * PI * PI * 15 * 4, 1e-12);
    assert_int_equal(torus->faces.count, 1);
    assert_int_equal(torus->edges.count, 0);
    assert_builds(*state,
                  "%1 = outline 0 0 0  6 0 0  0 9 0\n%2 = place %1 0 0 0  1 0 0  0 0 1  0 -1 0\n"
                  "%3 = revolve %2 360",
                  PI * 36 * 3, 2);
    assert_builds(*state, "%1 = circle 6\n%2 = apex\n%3 = move %2 0 0 9\n%4 = loft %1 %3",
                  PI * 36 * 3, 2);
}

static void revolves_through_part_of_a_turn(void **state) {
    const Shape *elbow =
        assert_builds(*state,
                      "%1 = circle 5\n%2 = circle 4\n%3 = subtract %1 %2\n"
                      "%4 = place %3 20 0 0  1 0 0  0 0 1  0 -1 0\n%5 = revolve %4 -90",
                      9 * PI * 10 * PI, 0);
    assert_near(elbow->surface.amount, 18 * PI * 10 * PI + 18 * PI, 1e-12);
    assert_near(elbow->bounds.min.y, -25, 1e-12);
    assert_near(elbow->bounds.max.y, 0, 1e-12);
    const Shape *slice =
        assert_builds(*state,
                      "%1 = rectangle 6 2\n%2 = place %1 3 0 0  1 0 0  0 0 1  0 -1 0\n"
                      "%3 = revolve %2 180",
                      36 * PI, 2);
    assert_near(slice->volume.centroid.y, 8 / PI, 1e-12);
    assert_near(slice->volume.second[0][0], 36 * PI * 9, 1e-12);
}

static void extrudes_profiles(void **state) {
    assert_builds(*state, "%1 = outline -10 -5 0  10 -5 1  10 5 0  -10 5 1\n%2 = extrude %1 -3",
                  3 * (200 + 25 * PI), 2);
    assert_builds(*state, "%1 = rectangle 20 20\n%2 = extrude %1 5 45", 5 * (400 + 200 + 100) / 3.0,
                  2);
    assert_builds(*state,
                  "%1 = rectangle 20 20\n%2 = circle 5\n%3 = subtract %1 %2\n%4 = offset %3 1\n"
                  "%5 = extrude %4 2",
                  2 * (22 * 22 - 16 * PI), 0);
}

static void stacks_cuts_and_bosses(void **state) {
    const Shape *plate =
        assert_builds(*state,
                      PLATE "%3 = circle 10\n%4 = extrude %3 16\n%5 = union %2 %4\n"
                            "%6 = circle 3\n%7 = extrude %6 16\n%8 = feature %7 \"bore\" \"hole\"\n"
                            "%9 = subtract %5 %8\n"
                            "%10 = rectangle 10 10\n%11 = extrude %10 -2\n%12 = move %11 25 0 6\n"
                            "%13 = subtract %9 %12",
                      24000 + PI * (1000 - 9 * 16) - 200, 0);
    assert_int_equal(plate->faces.count, 6 + 2 + 1 + 5);
    size_t bores = 0;
    VEC_EACH (face, &plate->faces) {
        bores += face->maker == 8;
        assert_true(face->maker != 8 || (face->concave && face->radius == 3));
    }
    assert_int_equal(bores, 1);
    // The hole decides which way the block stands.
    assert_builds(*state,
                  BLOCK "%3 = circle 4\n%4 = extrude %3 60\n"
                        "%5 = place %4 -30 0 10  0 1 0  0 0 1  1 0 0\n%6 = subtract %2 %5",
                  24000 - PI * 16 * 40, 0);
}

static void counts_bodies_but_not_cavities(void **state) {
    const char *apart = ROD "%3 = move %2 30 0 0\n%4 = union %2 %3";
    assert_int_equal(assert_builds(*state, apart, 6000 * PI, 4)->bodies, 2);
    const char *closed = BLOCK "%3 = hollow %2 2";
    assert_int_equal(assert_builds(*state, closed, 24000 - 36 * 26 * 16, 4)->bodies, 1);
}

static void blends_edges(void **state) {
    assert_builds(*state, PLATE "%3 = edges %2\n%4 = only %3 along 0 0 1\n%5 = fillet %2 %4 4",
                  24000 - 4 * 16 * SPANDREL * 6, 2);
    assert_builds(*state, PLATE "%3 = edges %2\n%4 = only %3 along 0 0 1\n%5 = fillet %2 %4 25",
                  6 * (30 * 50 + 625 * PI), 2);
    assert_builds(*state, ROD TOP_EDGES "%5 = fillet %2 %4 2",
                  3000 * PI - 4 * SPANDREL * 2 * PI * (10 - 2 * SPANDREL_DEPTH), 2);
    assert_builds(*state, ROD TOP_EDGES "%5 = fillet %2 %4 10", 2000 * PI + 2000 * PI / 3, 2);
    assert_builds(*state, ROD TOP_EDGES "%5 = chamfer %2 %4 1 3",
                  3000 * PI - 1.5 * 2 * PI * (10 - 1 / 3.0), 2);
    assert_builds(*state, BLOCK TOP_EDGES "%5 = only %4 side 0 -1 0\n%6 = chamfer %2 %5 2",
                  24000 - 2 * 40, 2);
    const Shape *die =
        assert_builds(*state, BLOCK "%3 = edges %2\n%4 = fillet %2 %3 3",
                      34 * 24 * 14 + 6 * (34 * 24 + 24 * 14 + 14 * 34) + 9 * PI * 72 + 36 * PI, 2);
    assert_int_equal(die->faces.count, 26);
    assert_int_equal(die->edges.count, 48);
}

static void hollows_through_open_faces(void **state) {
    assert_builds(*state, BLOCK "%3 = faces %2\n%4 = only %3 side 0 0 1\n%5 = hollow %2 2 %4",
                  24000 - 36 * 26 * 18, 2);
    assert_builds(*state, BLOCK "%3 = faces %2\n%4 = only %3 facing 1 0 0\n%5 = hollow %2 2 %4",
                  24000 - 38 * 26 * 16, 2);
    assert_builds(*state, ROD "%3 = faces %2\n%4 = only %3 across 0 0 1\n%5 = hollow %2 1 %4",
                  30 * 19 * PI, 0);
}

static void leaves_faults_to_the_kernel(void **state) {
    assert_declines(*state, ROD "%3 = move %2 0 0 30\n%4 = subtract %2 %3");
    assert_declines(*state, ROD "%3 = subtract %2 %2");
    assert_declines(*state, PLATE "%3 = circle 2\n%4 = extrude %3 6\n%5 = subtract %2 %4 %4");
    assert_declines(*state, ROD TOP_EDGES "%5 = fillet %2 %4 11");
    assert_declines(*state, PLATE TOP_EDGES "%5 = chamfer %2 %4 7");
    assert_declines(*state, ROD "%3 = edges %2\n%4 = only %3 concave\n%5 = fillet %2 %4 1");
    assert_declines(*state, PLATE "%3 = hollow %2 3");
    assert_declines(*state, "%1 = outline 0 0 0  9 9 0  9 0 0  0 9 0\n%2 = extrude %1 1");
    // The fillet is wider than the shoulder.
    assert_declines(*state, ROD "%3 = circle 9\n%4 = extrude %3 50\n%5 = union %2 %4\n"
                                "%6 = edges %5\n%7 = only %6 concave\n%8 = fillet %5 %7 2");
}

static void declines_walls_that_cross_or_touch(void **state) {
    static const char *const places[] = {"40", "37", "36.99999"};
    for (size_t i = 0; i < COUNT_OF(places); i++) {
        assert_declines(*state, string_format(*state, "%s%s 0 0\n%%6 = subtract %%2 %%5",
                                              PLATE "%3 = circle 3\n%4 = extrude %3 6\n"
                                                    "%5 = move %4 ",
                                              places[i]));
    }
}

static void refines_the_mesh_where_a_chord_would_cross_a_wall(void **state) {
    assert_builds(*state,
                  ROD "%3 = circle 2\n%4 = extrude %3 30\n%5 = move %4 7.95 0.78 0\n"
                      "%6 = subtract %2 %5",
                  30 * 96 * PI, 0);
}

static void keeps_within_the_tolerance(void **state) {
    const Shape *ball = build(*state, "%1 = ellipsoid 20 20 20", 0.01);
    VEC_EACH (triangle, &ball->triangles) {
        const Vec3 *at = ball->vertices.items;
        const Vec3 corner = at[triangle->corners[0]];
        const Vec3 normal = vec3_cross(vec3_sub(at[triangle->corners[1]], corner),
                                       vec3_sub(at[triangle->corners[2]], corner));
        assert_true(vec3_dot(vec3_unit(normal), corner) >= 20 - 0.01);
    }
    assert_in_range(ball->triangles.count, 1000, 30000);
}

static void meshes_a_plate_with_many_holes(void **state) {
    Text text = {.arena = *state};
    text_put(&text, PLATE "%3 = circle 0.5\n%4 = extrude %3 6\n");
    for (int i = 0; i < 600; i++) {
        text_put(&text,
                 string_format(*state, "%%%d = move %%4 %d %d 0\n%%%d = subtract %%%d %%%d\n",
                               2 * i + 5, i % 30 * 2 - 29, i / 30 * 2 - 19, 2 * i + 6,
                               i == 0 ? 2 : 2 * i + 4, 2 * i + 5));
    }
    const Shape *plate = assert_builds(*state, text.bytes, 24000 - 600 * 1.5 * PI, 2 - 1200);
    assert_int_equal(plate->vertices.count, 8 + 600 * 64);
}

static double reach_at(Arena *arena, double x) {
    const Program *program =
        read_program(arena, string_format(arena, "%s%g 0 50",
                                          PLATE "%3 = circle 10\n%4 = extrude %3 16\n"
                                                "%5 = union %2 %4\n%6 = circle 2\n%7 = move %6 ",
                                          x));
    double distance = 0;
    return direct_reach(arena, program, 5, 7, &distance) ? distance : -1;
}

static void reaches_the_highest_material_under_a_profile(void **state) {
    assert_near(reach_at(*state, 0), 34, 0);
    assert_near(reach_at(*state, 20), 44, 0);
    assert_true(isinf(reach_at(*state, 60)));
}

int main(void) {
#define TEST(name) cmocka_unit_test_setup_teardown(name, open_arena, close_arena)
    const struct CMUnitTest tests[] = {
        TEST(gives_the_moments_of_a_turned_cylinder),
        TEST(revolves_lines_and_arcs),
        TEST(revolves_through_part_of_a_turn),
        TEST(extrudes_profiles),
        TEST(stacks_cuts_and_bosses),
        TEST(counts_bodies_but_not_cavities),
        TEST(blends_edges),
        TEST(hollows_through_open_faces),
        TEST(leaves_faults_to_the_kernel),
        TEST(declines_walls_that_cross_or_touch),
        TEST(refines_the_mesh_where_a_chord_would_cross_a_wall),
        TEST(keeps_within_the_tolerance),
        TEST(meshes_a_plate_with_many_holes),
        TEST(reaches_the_highest_material_under_a_profile),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
