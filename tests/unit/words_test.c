// Builds the words, alone and with each adjective that they accept, and holds each solid against
// what the solver promised. By default it builds only enough to use each layer;
// PLAINPART_EVERY_WORD, which `make test-words` sets, builds them all.
#include "compiler/shapes/solver.h"
#include "runtime/execute.h"
#include "tests/support/shape_request.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdlib.h>
#include <string.h>

#include <cmocka.h>

typedef struct {
    Arena arena;
    const Catalogue *catalogue;
    Kernel *kernel;
    bool every;
    Map seen;
    VEC(const FeatureWord *) built_alone;
    int built, faults;
} Bench;

static int start(void **state) {
    Bench *bench = *state = test_calloc(1, sizeof(Bench));
    Diagnostics diagnostics = {.arena = &bench->arena};
    const char *build = getenv("PLAINPART_BUILD");
    bench->catalogue = test_catalogue(&bench->arena, NULL, &diagnostics);
    bench->kernel =
        kernel_new(string_format(&bench->arena, "%s/plainpart-kernel", build ? build : "build"));
    bench->every = getenv("PLAINPART_EVERY_WORD") != NULL;
    return !bench->kernel;
}

static int finish(void **state) {
    Bench *bench = *state;
    print_message("%d solids\n", bench->built);
    kernel_free(bench->kernel);
    arena_free(&bench->arena);
    test_free(bench);
    return 0;
}

static int compare_keys(const void *a, const void *b) {
    return (*(const uint64_t *)a > *(const uint64_t *)b) -
           (*(const uint64_t *)a < *(const uint64_t *)b);
}

// Each side of a triangle is run the other way by exactly one other.
static bool is_closed(Arena *arena, const Shape *shape) {
    const size_t count = 3 * shape->triangles.count;
    uint64_t *sides = NEW_ARRAY(arena, uint64_t, 2 * count);
    for (size_t i = 0; i < count; i++) {
        const uint32_t *corners = shape->triangles.items[i / 3].corners;
        sides[i] = (uint64_t)corners[i % 3] << 32 | corners[(i + 1) % 3];
        sides[count + i] = sides[i] << 32 | sides[i] >> 32;
    }
    qsort(sides, count, sizeof *sides, compare_keys);
    qsort(sides + count, count, sizeof *sides, compare_keys);
    for (size_t i = 1; i < count; i++) {
        if (sides[i] == sides[i - 1]) {
            return false;
        }
    }
    return count > 0 && memcmp(sides, sides + count, count * sizeof *sides) == 0;
}

// NULL when the solid is all that was promised.
static const char *fault_of(Arena *arena, const SolvedShape *solved, const Shape *built) {
    const Vec3 size = box_size(solved->bounds);
    const double slack = 1e-4 * vec3_length(size);
    const double full = size.x * size.y * size.z;
    if (!is_closed(arena, built) || !(built->volume.amount > 0)) {
        return "is not closed";
    }
    if (built->bodies != 1 && !solved->cuts) {
        return "is in pieces";
    }
    if (vec3_length(vec3_sub(built->bounds.min, solved->bounds.min)) > slack ||
        vec3_length(vec3_sub(built->bounds.max, solved->bounds.max)) > slack) {
        const Vec3 found = box_size(built->bounds);
        return string_format(arena, "measures %g by %g by %g, and not %g by %g by %g", found.x,
                             found.y, found.z, size.x, size.y, size.z);
    }
    if (solved->box && fabs(built->volume.amount - full) > 1e-9 * full) {
        return "does not fill its bounds";
    }
    const Vec3 off = vec3_sub(built->volume.centroid, box_centre(solved->bounds));
    if ((solved->prism && fabs(off.z) > slack) || (solved->round && hypot(off.x, off.y) > slack)) {
        return "is not the prism or the round solid that it is said to be";
    }
    return NULL;
}

static const char *build(const Bench *bench, Arena *arena, const SolvedShape *solved) {
    Diagnostics diagnostics = {.arena = arena};
    Program program = {.arena = arena};
    const IrRef solid = shape_lower(&program, solved, NULL);
    if (!solid) {
        return "has no recipe";
    }
    const IrRef object = IR_EMIT(&program, OP_OBJECT, (Span){0}, ir_text("word"), ir_ref(solid));
    IR_EMIT(&program, OP_MODEL, (Span){0}, ir_ref(object));
    const RunOptions options = {.kernel = bench->kernel, .mesh.wanted = true};
    const Model *model = execute(arena, &program, &options, &diagnostics);
    return model ? fault_of(arena, solved, model->root->shape)
                 : VEC_LAST(&diagnostics.list).message;
}

// In the quick run: whether it has a layer that none before it had.
static bool is_novel(Bench *bench, const Stack *stack) {
    bool novel = bench->every;
    for (int level = 0; level < stack->layer_count; level++) {
        novel |= !map_get(&bench->seen, stack->layers[level]->name);
        map_put(&bench->arena, &bench->seen, stack->layers[level]->name, bench);
    }
    return novel;
}

static void try_word(Bench *bench, const FeatureWord *word, const ShapeAdjective *adjective) {
    Arena arena = {0};
    Diagnostics diagnostics = {.arena = &arena};
    const char *text =
        string_format(&arena, "%s; %s", word->name, adjective ? adjective->name : "");
    const ShapeRequest request = test_request(&arena, bench->catalogue, text);
    const SolvedShape *solved = shape_solve(&arena, bench->catalogue, &request, &diagnostics);
    const Diagnostic last = diagnostics.list.count ? VEC_LAST(&diagnostics.list) : (Diagnostic){0};
    // An adjective may not apply, or may contradict the word, as in "a hexagonal triangle".
    const bool refused =
        string_equal(last.code, "adjective-misfit") ||
        (adjective && !adjective->scales && string_equal(last.code, "conflicting-sizes"));
    const char *fault = solved || refused ? NULL : last.message;
    const bool idle = diagnostics.list.count > 0 &&
                      string_equal(diagnostics.list.items[0].code, "idle-adjective");
    if (solved && !idle && is_novel(bench, &solved->form->stack)) {
        fault = build(bench, &arena, solved);
        bench->built++;
    }
    if (fault) {
        print_error("%s: %s\n", text, fault);
        bench->faults++;
    }
    arena_free(&arena);
}

static void each_word_is_a_closed_solid(void **state) {
    Bench *bench = *state;
    VEC_EACH (word, &bench->catalogue->features) {
        const int before = bench->built;
        try_word(bench, *word, NULL);
        if (bench->built > before) {
            VEC_PUSH(&bench->arena, &bench->built_alone, *word);
        }
    }
    assert_int_equal(bench->faults, 0);
}

static void so_is_each_word_with_each_adjective(void **state) {
    Bench *bench = *state;
    bench->faults = 0;
    VEC_EACH (word, &bench->built_alone) {
        VEC_EACH (adjective, &bench->catalogue->adjectives) {
            if (!(*adjective)->quality) {
                try_word(bench, *word, *adjective);
            }
        }
    }
    assert_int_equal(bench->faults, 0);
}

static void sections_apply_to_bars_beams_tubes_and_holes(void **state) {
    static const char *const words[] = {"bar", "beam", "rod", "tube", "pipe", "hole"};
    static const char *const adjectives[] = {"round",      "square",     "rectangular", "hexagonal",
                                             "triangular", "elliptical", "i shaped",    "l shaped",
                                             "t shaped",   "u shaped",   "tapered",     "pointed"};
    Bench *bench = *state;
    for (size_t i = 0; i < COUNT_OF(words) * COUNT_OF(adjectives); i++) {
        Diagnostics diagnostics = {.arena = &bench->arena};
        const char *text = string_format(&bench->arena, "%s; %s", words[i % COUNT_OF(words)],
                                         adjectives[i / COUNT_OF(words)]);
        const ShapeRequest request = test_request(&bench->arena, bench->catalogue, text);
        if (!shape_solve(&bench->arena, bench->catalogue, &request, &diagnostics)) {
            fail_msg("%s is refused", text);
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_word_is_a_closed_solid),
        cmocka_unit_test(so_is_each_word_with_each_adjective),
        cmocka_unit_test(sections_apply_to_bars_beams_tubes_and_holes),
    };
    return cmocka_run_group_tests(tests, start, finish);
}
