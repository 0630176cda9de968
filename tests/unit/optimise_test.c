#include "compiler/optimise/optimise.h"

#include "runtime/ir/text.h"
#include "runtime/ir/verify.h"

#include <cmocka.h>
#include <string.h>

#define CUBE "%1 = rectangle 9 9\n%2 = extrude %1 9\n"

// The instructions alone, without their spans.
static const char *listing_of(Arena *arena, const Program *program) {
    Text text = {.arena = arena};
    Text listing = {.arena = arena};
    ir_write(program, &text);
    for (const char *line = strchr(text.bytes, '%'); *line; line = strchr(line, '\n') + 1) {
        text_append(&listing, line, (size_t)(strstr(line, "  @") - line));
        text_put(&listing, "\n");
    }
    return listing.bytes;
}

static void assert_becomes(const char *before, const char *after) {
    Arena arena = {0};
    Diagnostics diagnostics = {.arena = &arena};
    Source source = {.name = "test.ir",
                     .text = string_format(&arena, "plainpart-ir 1\n%s", before)};
    source.length = strlen(source.text);
    const Program *program = ir_read(&arena, &source, &diagnostics);
    assert_non_null(program);
    Program *optimised = optimise(&arena, program);
    assert_true(ir_verify(optimised, &diagnostics));
    assert_string_equal(listing_of(&arena, optimised), after);
    arena_free(&arena);
}

static void drops_what_no_result_needs(void **state) {
    (void)state;
    assert_becomes("%1 = circle 3\n%2 = value \"side\" let 9\n%3 = rectangle %2 %2\n"
                   "%4 = extrude %3 %2\n%5 = object \"a\" %4\n%6 = model %5\n",
                   CUBE "%3 = object \"a\" %2\n%4 = model %3\n");
}

static void keeps_features_and_their_assumed_sizes(void **state) {
    (void)state;
    const char *text = CUBE "%3 = value \"side\" assumed 9\n"
                            "%4 = feature %2 \"a\" \"cube\" \"side\" %3\n"
                            "%5 = feature %2 \"a\" \"cube\" \"side\" %3\n";
    assert_becomes(text, text);
}

static void shares_equal_solids(void **state) {
    (void)state;
    assert_becomes(CUBE "%3 = rectangle 9 9\n%4 = extrude %3 9\n%5 = feature %2 \"a\" \"cube\"\n"
                        "%6 = feature %4 \"b\" \"cube\"\n",
                   CUBE "%3 = feature %2 \"a\" \"cube\"\n%4 = feature %2 \"b\" \"cube\"\n");
}

// The second cut removes nothing, and the error must point at it.
static void joins_cuts_but_keeps_equal_tools_apart(void **state) {
    (void)state;
    assert_becomes(CUBE "%3 = move %2 1 0 0\n%4 = subtract %2 %3\n%5 = move %2 1 0 0\n"
                        "%6 = subtract %4 %5\n%7 = feature %6 \"a\" \"cube\"\n",
                   CUBE "%3 = move %2 1 0 0\n%4 = move %2 1 0 0\n%5 = subtract %2 %3 %4\n"
                        "%6 = feature %5 \"a\" \"cube\"\n");
}

static void spells_out_unions_but_not_patterns_of_cuts(void **state) {
    (void)state;
    assert_becomes(CUBE "%3 = move %2 1 0 0\n%4 = union %2 %3\n%5 = union %3 %2\n"
                        "%6 = union %4 %5\n%7 = union %3 %3\n%8 = subtract %6 %7\n"
                        "%9 = feature %8 \"a\" \"cube\"\n",
                   CUBE "%3 = move %2 1 0 0\n%4 = union %2 %3 %3 %2\n%5 = union %3 %3\n"
                        "%6 = subtract %4 %5\n%7 = feature %6 \"a\" \"cube\"\n");
}

static void keeps_a_step_that_is_measured(void **state) {
    (void)state;
    const char *text = CUBE "%3 = move %2 1 0 0\n%4 = union %2 %3\n%5 = measure volume %4\n"
                            "%6 = move %2 %5 0 0\n%7 = union %4 %6\n"
                            "%8 = feature %7 \"a\" \"cube\"\n";
    assert_becomes(text, text);
}

// A row of 40 holes, each sunk by a measured distance, and then a reach over one of them.
static size_t tools_reached(int x) {
    Arena arena = {0};
    Text text = {.arena = &arena};
    text_put(&text, "plainpart-ir 1\n%plate = rectangle 500 20\n%s0 = extrude %plate 5\n"
                    "%mouth = circle 2\n%hole = extrude %mouth -1\n%z = measure max-z %s0\n");
    for (int i = 1; i <= 40; i++) {
        text_printf(&text, "%%h%d = move %%hole %d 0 %%z\n%%s%d = subtract %%s%d %%h%d\n", i, 5 * i,
                    i, i - 1, i);
    }
    text_printf(&text, "%%probe = move %%mouth %d 0 9\n%%far = reach %%s40 %%probe\n", x);
    text_put(&text, "%told = tell \"it\" \"mm\" %far\n");
    Diagnostics diagnostics = {.arena = &arena};
    const Source source = {"test.ir", text.bytes, text.length};
    const Program *program = optimise(&arena, ir_read(&arena, &source, &diagnostics));
    const Instruction *reach = ir_at(program, (IrRef)program->instructions.count - 1);
    const Instruction *solid = ir_at(program, reach->operands[0].ref);
    const size_t tools = solid->opcode == OP_SUBTRACT ? solid->operand_count - 1 : 0;
    arena_free(&arena);
    return tools;
}

static void reaches_past_the_features_that_are_not_in_the_way(void **state) {
    (void)state;
    assert_int_equal(tools_reached(-50), 0);
    for (int hole = 1; hole < 32; hole++) {
        assert_int_equal(tools_reached(5 * hole), hole);
        assert_int_equal(tools_reached(5 * hole + 2), hole + 1);
    }
    assert_int_equal(tools_reached(200), 40);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(drops_what_no_result_needs),
        cmocka_unit_test(keeps_features_and_their_assumed_sizes),
        cmocka_unit_test(shares_equal_solids),
        cmocka_unit_test(joins_cuts_but_keeps_equal_tools_apart),
        cmocka_unit_test(spells_out_unions_but_not_patterns_of_cuts),
        cmocka_unit_test(keeps_a_step_that_is_measured),
        cmocka_unit_test(reaches_past_the_features_that_are_not_in_the_way),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
