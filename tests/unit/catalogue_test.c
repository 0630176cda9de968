// The built-in vocabulary as a whole, and vocabularies laid over it.
#include "compiler/shapes/solver.h"
#include "lexicon/check.h"
#include "lexicon/variants.h"
#include "runtime/ir/verify.h"
#include "tests/support/shape_request.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <string.h>

#include <cmocka.h>

typedef struct {
    Arena arena;
    const Catalogue *catalogue;
    int faults;
} Bench;

static int start(void **state) {
    Bench *bench = *state = test_calloc(1, sizeof(Bench));
    Diagnostics diagnostics = {.arena = &bench->arena};
    bench->catalogue = test_catalogue(&bench->arena, NULL, &diagnostics);
    return (int)diagnostics.errors;
}

static int finish(void **state) {
    arena_free(&((Bench *)*state)->arena);
    test_free(*state);
    return 0;
}

static void fault(Bench *bench, const char *subject, const char *message) {
    print_error("%s: %s\n", subject, message);
    bench->faults++;
}

static void every_entry_is_whole(void **state) {
    Bench *bench = *state;
    VEC_EACH (each, &bench->catalogue->features) {
        const FeatureWord *word = *each;
        Diagnostics diagnostics = {.arena = &bench->arena};
        check_feature(&bench->arena, bench->catalogue, word, &diagnostics);
        VEC_EACH (error, &diagnostics.list) {
            fault(bench, word->name, error->message);
        }
        if (!yaml_get(word->entry, "means") || !feature_get(word, "forms") ||
            !feature_get(word, "default")) {
            fault(bench, word->name, "lacks a definition, a form or a default size");
        }
    }
    assert_int_equal(bench->faults, 0);
}

static bool obeys(const SolvedForm *form, Slice rule) {
    Scope scope = {.stack = &form->stack};
    Relation relation;
    if (!formula_relation(&scope, rule, &relation)) {
        return true; // it is for another of the word's shapes
    }
    return constraint_holds(&relation.parts[0], form->values) &&
           constraint_holds(&relation.parts[relation.count - 1], form->values);
}

// NULL after a fault.
static const SolvedShape *build(Bench *bench, Arena *arena, const char *shorthand) {
    Diagnostics diagnostics = {.arena = arena};
    Program program = {.arena = arena};
    Operands attributes = {0};
    const ShapeRequest request = test_request(arena, bench->catalogue, shorthand);
    const SolvedShape *shape = shape_solve(arena, bench->catalogue, &request, &diagnostics);
    if (shape && shape_lower(&program, shape, &attributes) &&
        shape_lower_outline(&program, shape) && ir_verify(&program, &diagnostics)) {
        return shape;
    }
    fault(bench, shorthand, diagnostics.errors ? VEC_LAST(&diagnostics.list).message : "no solid");
    return NULL;
}

static void every_word_keeps_to_its_rules(void **state) {
    Bench *bench = *state;
    VEC_EACH (word, &bench->catalogue->features) {
        const SolvedShape *shape = build(bench, &bench->arena, (*word)->name);
        Slice rules = slice_of(shape ? entry_text(shape->form->stack.own[KEY_RULES]) : NULL);
        for (Slice rule; shape && statement_next(shape->form->stack.facts, &rules, &rule);) {
            if (!obeys(shape->form, rule)) {
                fault(bench, (*word)->name, string_copy(&bench->arena, rule.at, rule.length));
            }
        }
    }
    assert_int_equal(bench->faults, 0);
}

static const char *restate(Arena *arena, const SolvedSize *size) {
    const char *name = string_equal(size->name, "size across flats") ? "flats size" : size->name;
    name += string_starts_with(name, "number of ") ? strlen("number of ") : 0;
    return string_format(arena, "; %s %.12f", name, size->value);
}

static void build_subsets(Bench *bench, Arena *arena, const FeatureWord *word) {
    const SolvedShape *usual = build(bench, arena, word->name);
    const SolvedShape *stated = NULL;
    for (unsigned subset = 1; usual && subset < 1U << usual->sizes.count; subset++) {
        Text request = {.arena = arena};
        text_put(&request, word->name);
        for (size_t i = 0; i < usual->sizes.count; i++) {
            text_put(&request, subset >> i & 1 ? restate(arena, &usual->sizes.items[i]) : "");
        }
        stated = build(bench, arena, text_string(&request));
    }
    if (stated && vec3_length(vec3_sub(stated->bounds.max, usual->bounds.max)) > 1e-9) {
        fault(bench, word->name, "changes when all its sizes are stated");
    }
}

// A few words have a typical shape that any stated size replaces with a plain one.
static bool is_only_typical(const FeatureWord *word) {
    return strstr(feature_shapes(word)->text, " if unsized") ||
           strstr(feature_shapes(word)->text, " or unsized,");
}

// Each size that a note names can be stated by that name, in any combination with the others.
static void every_word_takes_any_subset_of_its_sizes(void **state) {
    Bench *bench = *state;
    VEC_EACH (word, &bench->catalogue->features) {
        Arena arena = {0};
        if (!is_only_typical(*word)) {
            build_subsets(bench, &arena, *word);
        }
        arena_free(&arena);
    }
    assert_int_equal(bench->faults, 0);
}

static void every_word_takes_the_start_of_its_parameters(void **state) {
    Bench *bench = *state;
    VEC_EACH (word, &bench->catalogue->features) {
        const Variants variants = word_variants(&bench->arena, bench->catalogue, *word);
        // A list may not stop at a size that can be 0, such as an arch's inner radius.
        if (variants.count > 1 && !(variants.items[1].stack.zero & 1)) {
            build(bench, &bench->arena,
                  string_format(&bench->arena, "%s; parameters 10", (*word)->name));
        }
    }
    assert_int_equal(bench->faults, 0);
}

static Vec3 size_with(Bench *bench, const char *overlay, const char *shorthand) {
    Diagnostics diagnostics = {.arena = &bench->arena};
    Bench laid = {.catalogue = test_catalogue(&bench->arena, overlay, &diagnostics)};
    assert_int_equal(diagnostics.errors, 0);
    const SolvedShape *shape = build(&laid, &bench->arena, shorthand);
    assert_non_null(shape);
    return box_size(shape->bounds);
}

static void a_vocabulary_adds_and_overrides(void **state) {
    const char *puck = "features:\n  puck:\n    groups: [A]\n    rules:\n"
                       "      - 2 <= diameter/height <= 4\n    default: diameter = 60\n";
    assert_float_equal(size_with(*state, puck, "puck").z, (15 + 30) / 2.0, 1e-6);
    const char *rule = "features: {dowel: {rules: 0.1 <= R/L <= 0.2}}";
    assert_float_equal(size_with(*state, rule, "dowel; size 6").z, (15 + 30) / 2.0, 1e-6);
    const char *factor = "adjectives: {long: {scales: {length: 3}}}";
    assert_float_equal(size_with(*state, factor, "dowel; long; size 6").z, 3 * 165, 1e-6);
    const char *like = "features: {coaster: {like: plate, is: hexagonal}}";
    assert_float_equal(size_with(*state, like, "coaster; flats size 12").y, 12, 1e-6);
    const char *table = "standards: {M30: {nominal: 30, clearance: 33}}";
    assert_float_equal(size_with(*state, table, "hole; clearance; M30; through 5").x, 33, 1e-6);
}

static void a_mistake_has_its_line_and_column(void **state) {
    static const struct {
        const char *overlay, *code;
        uint32_t line, column;
    } cases[] = {
        {"features:\n  peg: [1", "bad-yaml", 2, 10},
        {"features:\n  a: {}\n  a: {}", "bad-yaml", 3, 3},
        {"features:\n  puck:\n    group: A", "bad-vocabulary", 3, 5},
        {"features:\n  puck:\n    groups: A, Z", "bad-vocabulary", 3, 16},
        {"features:\n  puck:\n    means: A disc.", "bad-vocabulary", 2, 3},
        {"features:\n  puck:\n    like: disk2", "bad-vocabulary", 3, 11},
        {"features:\n  puck:\n    like: puck", "bad-vocabulary", 3, 11},
        {"features:\n  peg:\n    rules: 1 <= R/Q <= 2", "bad-vocabulary", 3, 19},
        {"features:\n  peg:\n    rules:\n      - R < L\n      - R*L < 4", "bad-vocabulary", 5, 9},
        {"features:\n  peg:\n    rules: \"2 <= R/L <= 1\"", "bad-vocabulary", 3, 13},
        {"features:\n  peg:\n    rules: R/L", "bad-vocabulary", 3, 12},
        {"features:\n  peg:\n    default: R > 4", "bad-vocabulary", 3, 14},
        {"features:\n  peg:\n    default: R = -4", "bad-vocabulary", 3, 14},
        {"features:\n  peg:\n    sizes: {reach: reach}", "bad-vocabulary", 3, 20},
        {"features:\n  peg:\n    effect: melts", "bad-vocabulary", 3, 13},
        {"features:\n  peg:\n    is: purple", "bad-vocabulary", 3, 9},
        {"features:\n  peg:\n    sizes: long", "bad-vocabulary", 3, 12},
        {"adjectives:\n  long: {scales: {lenght: 2}}", "bad-vocabulary", 2, 19},
        {"adjectives:\n  long: {scales: {length: lots}}", "bad-vocabulary", 2, 27},
        {"materials:\n  teak: {density: heavy}", "bad-vocabulary", 2, 19},
        {"standards:\n  M30: {pitch: -1}", "bad-vocabulary", 2, 16},
    };
    Bench *bench = *state;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Diagnostics diagnostics = {.arena = &bench->arena};
        test_catalogue(&bench->arena, cases[i].overlay, &diagnostics);
        const Diagnostic first = diagnostics.errors ? diagnostics.list.items[0] : (Diagnostic){0};
        if (!string_equal(first.code, cases[i].code) || first.span.line != cases[i].line ||
            first.span.column != cases[i].column) {
            fault(bench, cases[i].overlay,
                  string_format(&bench->arena, "gives %u:%u", first.span.line, first.span.column));
        }
    }
    assert_int_equal(bench->faults, 0);
}

#define BENCH_TEST(test) cmocka_unit_test_setup_teardown(test, start, finish)

int main(void) {
    const struct CMUnitTest tests[] = {
        BENCH_TEST(every_entry_is_whole),
        BENCH_TEST(every_word_keeps_to_its_rules),
        BENCH_TEST(every_word_takes_any_subset_of_its_sizes),
        BENCH_TEST(every_word_takes_the_start_of_its_parameters),
        BENCH_TEST(a_vocabulary_adds_and_overrides),
        BENCH_TEST(a_mistake_has_its_line_and_column),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
