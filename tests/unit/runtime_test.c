// The text form of programs, and what the executor does that no output shows.
#include "runtime/execute.h"

#include "runtime/ir/text.h"
#include "runtime/ir/verify.h"
#include "runtime/kernel/kernel.h"

#include <cmocka.h>
#include <stdlib.h>
#include <string.h>

#define CUBE "%square = rectangle 10 10\n%cube = extrude %square 10\n"

typedef struct {
    Arena arena;
    Diagnostics diagnostics;
    RunOptions options;
} Fixture;

static int open_fixture(void **state) {
    Fixture *fixture = test_calloc(1, sizeof *fixture);
    const char *build = getenv("PLAINPART_BUILD");
    fixture->diagnostics.arena = &fixture->arena;
    fixture->options.kernel =
        kernel_new(string_format(&fixture->arena, "%s/plainpart-kernel", build ? build : "build"));
    *state = fixture;
    return 0;
}

static int close_fixture(void **state) {
    Fixture *fixture = *state;
    kernel_free(fixture->options.kernel);
    arena_free(&fixture->arena);
    test_free(fixture);
    return 0;
}

static Program *try_to_read(Fixture *fixture, const char *text) {
    Source *source = NEW(&fixture->arena, Source);
    *source = (Source){"test.ir", text, strlen(text)};
    return ir_read(&fixture->arena, source, &fixture->diagnostics);
}

static Program *read_lines(Fixture *fixture, const char *lines) {
    Program *program =
        try_to_read(fixture, string_format(&fixture->arena, "plainpart-ir 1\n%s", lines));
    if (!program) {
        fail_msg("%s", VEC_LAST(&fixture->diagnostics.list).message);
    }
    return program;
}

static Model *run(Fixture *fixture, const Program *program) {
    Model *model = execute(&fixture->arena, program, &fixture->options, &fixture->diagnostics);
    if (!model) {
        fail_msg("%s", VEC_LAST(&fixture->diagnostics.list).message);
    }
    return model;
}

static const char *written(Fixture *fixture, const Program *program) {
    Text text = {.arena = &fixture->arena};
    ir_write(program, &text);
    return text.bytes;
}

static void assert_near(double found, double expected) {
    if (!(fabs(found - expected) <= 1e-10 * fmax(1, fabs(expected)))) {
        fail_msg("%.15g should be %.15g", found, expected);
    }
}

static void text_reads_back_as_it_was_written(void **state) {
    static const char TEXT[] = "plainpart-ir 1\n"
                               "source 1 \"my \\\"part\\\".plain\"\n"
                               "source 2 \"größe\\\\2.plain\"\n"
                               "%1 = value \"a\\x0ab # c\" let 0.1  @1:1:5\n"
                               "%2 = rectangle %1 1.5e-20  @2:30:7\n"
                               "%3 = extrude %2 -6 uses %1 %2  @0:0:0\n"
                               "%4 = request draw \"\" %3 1e+300  @1:2:1\n";
    const Program *program = try_to_read(*state, TEXT);
    assert_non_null(program);
    assert_string_equal(ir_at(program, 1)->operands[0].text, "a\nb # c");
    assert_string_equal(ir_at(program, 2)->span.source->name, "größe\\2.plain");
    assert_string_equal(written(*state, program), TEXT);
}

static void every_double_reads_back(void **state) {
    Fixture *fixture = *state;
    Program program = {.arena = &fixture->arena};
    uint64_t bits = 1;
    while (program.instructions.count < 20000) {
        bits = bits * 6364136223846793005U + 1442695040888963407U;
        double number = 0;
        memcpy(&number, &bits, sizeof number);
        if (isfinite(number)) {
            int exponent = 0;
            const double everyday = ldexp(frexp(number, &exponent), exponent % 40);
            IR_EMIT(&program, OP_ADD, (Span){0}, ir_number(number), ir_number(everyday));
        }
    }
    const Program *again = try_to_read(fixture, written(fixture, &program));
    assert_non_null(again);
    for (IrRef ref = 1; ref <= program.instructions.count; ref++) {
        for (int i = 0; i < 2; i++) {
            assert_true(ir_at(again, ref)->operands[i].number ==
                        ir_at(&program, ref)->operands[i].number);
        }
    }
}

static void faulty_lines_are_refused_where_they_stand(void **state) {
    static const char *const LINES[] = {
        "%cube = circle 1",
        "%x circle 1",
        "%x = sphere 1",
        "%x = circle",
        "%x = circle 1 2",
        "%x = circle 1,5",
        "%x = circle 1e999",
        "%x = circle nan",
        "%x = circle %x",
        "%x = circle 1 uses 2",
        "%x = circle 1 @1:1:1",
        "%x = circle 1 @0:0:0 2",
        "%x = outline 0 0 0  1 0 0  1 1",
        "%x = union %cube %square",
        "%x = only %edges sideways",
        "%x = only %edges side 0 1",
        "%x = only %edges within %square",
        "%x = draft %cube %edges 1  0 0 0  0 0 1",
        "%x = measure distance %cube",
        "%x = measure volume %square",
        "%x = value \"v\" guessed 1",
        "%x = object \"open %cube",
        "%x = object \"o\" %cube colour \"red\"",
        "%x = object \"o\" %cube density \"lead\"",
        "%x = feature %cube \"f\" \"f\" \"size\" %square",
        "%x = check 1 like 1 0 \"\" \"\"",
        "source 2 \"a.plain\"",
    };
    Fixture *fixture = *state;
    for (size_t i = 0; i < COUNT_OF(LINES); i++) {
        const char *text = string_format(&fixture->arena, "plainpart-ir 1\n%s%s\n",
                                         CUBE "%edges = edges %cube\n", LINES[i]);
        if (try_to_read(fixture, text) || VEC_LAST(&fixture->diagnostics.list).span.line != 5) {
            fail_msg("not refused at its line: %s", LINES[i]);
        }
    }
}

static void a_ref_must_be_to_an_earlier_instruction(void **state) {
    Fixture *fixture = *state;
    Program program = {.arena = &fixture->arena};
    IR_EMIT(&program, OP_CIRCLE, (Span){0}, ir_ref(1));
    assert_false(ir_verify(&program, &fixture->diagnostics));
}

// One assembly of cubes in a row, 20 apart.
static Program *row_of_cubes(Fixture *fixture, size_t count) {
    Program *program = read_lines(fixture, CUBE "%die = object \"die\" %cube");
    Operand *members = NEW_ARRAY(&fixture->arena, Operand, count + 1);
    members[0] = ir_text("row");
    for (size_t i = 0; i < count; i++) {
        const Transform move = transform_move(vec3(20.0 * (double)i, 0, 0));
        members[i + 1] = ir_ref(ir_emit_transform(program, (Span){0}, 3, move));
    }
    const IrRef row = ir_emit(program, OP_ASSEMBLY, (Span){0}, members, count + 1);
    const IrRef all = IR_EMIT(program, OP_ASSEMBLY, (Span){0}, ir_text("all"), ir_ref(row));
    IR_EMIT(program, OP_MODEL, (Span){0}, ir_ref(all));
    return program;
}

static void moving_a_node_updates_only_its_path(void **state) {
    enum { COUNT = 10000 };
    Fixture *fixture = *state;
    Model *model = run(fixture, row_of_cubes(fixture, COUNT));
    assert_int_equal(model->work->integrations, 1);
    const Work before = *model->work;
    Node *last = VEC_LAST(&model->root->children.items[0]->children);
    assert_true(
        model_move(model, last, transform_move(vec3(-20, 0, COUNT)), &fixture->diagnostics));
    assert_int_equal(model->work->integrations, 1);
    assert_int_equal(model->work->updates - before.updates, 3);
    assert_in_range(model->work->additions - before.additions, 1, 64);

    // The row is as long as before and one step to the left, with one cube raised.
    const Properties *all = &model->root->properties;
    assert_near(all->mass.amount, COUNT);
    assert_near(all->mass.centroid.x, 10.0 * (COUNT - 1) - 20);
    assert_near(all->mass.centroid.z, 6);
    assert_near(all->mass.second[0][0], COUNT * (100 + 400.0 * (COUNT * COUNT - 1)) / 12);
    assert_near(all->bounds.max.x, 20.0 * (COUNT - 2) + 5);
    assert_near(all->bounds.max.z, COUNT + 10);
}

static void a_refused_move_changes_nothing(void **state) {
    Fixture *fixture = *state;
    Model *model = run(fixture, row_of_cubes(fixture, 2));
    Node *row = model->root->children.items[0];
    assert_false(model_move(model, row, transform_scale(vec3(1, 1, 0)), &fixture->diagnostics));
    assert_true(transform_is_identity(row->children.items[0]->world));
    assert_near(model->root->properties.volume.amount, 2000);
}

static void only_stretching_integrates_again(void **state) {
    Fixture *fixture = *state;
    Model *model = run(fixture, read_lines(fixture, CUBE
                                           "%die = object \"die\" %cube density 1 shell-density 1 "
                                           "linear-density 1\n%m = model %die"));
    const Properties *die = &model->root->properties;
    const Transform turn = transform_rotate(vec3(0, 0, 1), 45);
    assert_true(model_move(model, model->root,
                           transform_compose(turn, transform_scale(vec3(2, 2, 2))),
                           &fixture->diagnostics));
    assert_int_equal(model->work->integrations, 1);
    assert_near(die->solid_mass.amount, 8 * 1000);
    assert_near(die->shell_mass.amount, 4 * 600);
    assert_near(die->linear_mass.amount, 2 * 10);
    assert_near(die->solid_mass.second[2][2], 32 * 1000 * 100.0 / 12);
    assert_near(die->shell_mass.second[2][2], 16 * (200 * 25 + 400 * 100.0 / 12));
    assert_near(die->linear_mass.second[2][2], 8 * 10 * 100.0 / 12);
    assert_near(die->bounds.max.x, 10 * sqrt(2));

    assert_true(
        model_move(model, model->root, transform_scale(vec3(1, 1, 3)), &fixture->diagnostics));
    assert_int_equal(model->work->integrations, 2);
    assert_near(die->mass.amount, 3000 + 1400 + 30);
}

static const Model *drilled_cube(Fixture *fixture, const char *first_line, double radius) {
    return run(fixture,
               read_lines(fixture, string_format(&fixture->arena,
                                                 "%s\n%s%%c = circle %g\n%%pin = extrude %%c 10\n"
                                                 "%%hole = feature %%pin \"hole\" \"hole\"\n"
                                                 "%%s = subtract %%block %%hole\n"
                                                 "%%o = object \"o\" %%s\n%%m = model %%o",
                                                 first_line,
                                                 CUBE "%block = feature %cube \"block\" \"cube\"\n",
                                                 radius)));
}

static void a_kernel_rebuilds_only_what_changed(void **state) {
    Fixture *fixture = *state;
    fixture->options.kernel_only = true;
    drilled_cube(fixture, "", 2);
    assert_int_equal(kernel_steps_done(fixture->options.kernel), 7);
    drilled_cube(fixture, "%shift = circle 9", 2);
    assert_int_equal(kernel_steps_done(fixture->options.kernel), 7);
    assert_near(drilled_cube(fixture, "", 3)->root->properties.volume.amount, 1000 - 90 * PI);
    assert_int_equal(kernel_steps_done(fixture->options.kernel), 7 + 4);
}

static void faces_keep_their_makers_when_refs_shift(void **state) {
    Fixture *fixture = *state;
    fixture->options.kernel_only = fixture->options.mesh.wanted = true;
    drilled_cube(fixture, "", 2);
    const Model *model = drilled_cube(fixture, "%shift = circle 9", 2);
    const Shape *shape = model->root->shape;
    assert_int_equal(shape->faces.count, 7);
    VEC_EACH (face, &shape->faces) {
        assert_int_equal(face->maker, model->features.items[face->kind == SURFACE_CYLINDER].ref);
        assert_int_equal(face->concave, face->kind == SURFACE_CYLINDER);
    }
    assert_int_equal(shape->edges.count, 14);
    VEC_EACH (edge, &shape->edges) {
        const uint32_t *points = &shape->edge_points.items[edge->first_point];
        assert_int_equal(points[0] == points[edge->point_count - 1], edge->kind == CURVE_CIRCLE);
        assert_true(edge->point_count > (edge->kind == CURVE_CIRCLE ? 32 : 1));
    }
}

static void marks_pass_through_blends_mirrors_and_hollows(void **state) {
    Fixture *fixture = *state;
    fixture->options.kernel_only = fixture->options.mesh.wanted = true;
    const Model *model =
        run(fixture, read_lines(fixture, CUBE "%3 = feature %cube \"block\" \"cube\"\n"
                                              "%4 = edges %3\n"
                                              "%5 = only %4 along 0 0 1\n"
                                              "%6 = fillet %3 %5 3\n"
                                              "%7 = place %6 0 0 0  -1 0 0  0 1 0  0 0 1\n"
                                              "%8 = hollow %7 1\n"
                                              "%9 = object \"o\" %8\n%m = model %9"));
    size_t made[9] = {0};
    VEC_EACH (face, &model->root->shape->faces) {
        made[face->maker]++;
    }
    assert_int_equal(made[3], 6);
    assert_int_equal(made[6], 4);
    assert_int_equal(made[8], 10);
}

static void a_number_needs_only_what_it_depends_on(void **state) {
    Fixture *fixture = *state;
    const Program *program = read_lines(fixture, CUBE "%faulty = circle 0\n"
                                                      "%unused = reach %cube %faulty\n"
                                                      "%area = measure area %cube\n"
                                                      "%face = divide %area 6");
    double value = 0;
    assert_true(execute_number(&fixture->arena, program, 6, &fixture->options, &value,
                               &fixture->diagnostics));
    assert_near(value, 100);
    assert_int_equal(ir_at(program, 6)->opcode, OP_DIVIDE);
    assert_false(execute_number(&fixture->arena, program, 4, &fixture->options, &value,
                                &fixture->diagnostics));
}

#define TEST(name) cmocka_unit_test_setup_teardown(name, open_fixture, close_fixture)

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(text_reads_back_as_it_was_written),
        TEST(every_double_reads_back),
        TEST(faulty_lines_are_refused_where_they_stand),
        TEST(a_ref_must_be_to_an_earlier_instruction),
        TEST(moving_a_node_updates_only_its_path),
        TEST(a_refused_move_changes_nothing),
        TEST(only_stretching_integrates_again),
        TEST(a_kernel_rebuilds_only_what_changed),
        TEST(faces_keep_their_makers_when_refs_shift),
        TEST(marks_pass_through_blends_mirrors_and_hollows),
        TEST(a_number_needs_only_what_it_depends_on),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
