// Picks the first of a word's shapes that can take everything the text says.
#include "compiler/shapes/solver.h"

#include <string.h>

typedef enum {
    MISFIT_NONE,
    MISFIT_ADJECTIVE,
    MISFIT_SIZE,
    MISFIT_EXTENTS,
    MISFIT_PARAMETERS,
    MISFIT_STANDARD,
} MisfitKind;

// How many things a shape can't take, and the first of them.
typedef struct {
    int count;
    MisfitKind kind;
    Span span;
    SizeName name;
} Misfit;

static const char *count_text(size_t count) {
    static const char *const texts[] = {"0", "1", "2", "3", "4", "5", "6", "7", "8", "9"};
    return count < COUNT_OF(texts) ? texts[count] : "many";
}

static void add_size_facts(FactBuffer *facts, SizeName name) {
    if (!name.noun) {
        return;
    }
    if (!name.qualifier &&
        list_has("top, base, wall, inner, counterbore, countersink", slice_of(name.noun))) {
        name = (SizeName){name.noun, "size"};
    }
    const char *noun = string_equal(name.noun, "radius") ? "diameter" : name.noun;
    facts_add(facts, name.qualifier, noun);
    if (name.qualifier) {
        facts_add(facts, name.qualifier, "*");
    }
    if (string_equal(name.qualifier, "outer") ||
        (string_equal(name.qualifier, "base") && string_equal(noun, "diameter"))) {
        facts_add(facts, NULL, noun);
    }
}

// The size that is greater than all the others, if one is.
static const StatedSize *longest(const StatedSizes *sizes) {
    const StatedSize *best = NULL;
    bool tied = false;
    for (size_t i = 0; i < sizes->count; i++) {
        const StatedSize *size = &sizes->items[i];
        if (!best || size->value >= best->value) {
            tied = best && size->value == best->value;
            best = size;
        }
    }
    return tied ? NULL : best;
}

static void add_list_facts(FactBuffer *facts, const ShapeRequest *request) {
    const StatedSize *size = request->sizes.count > 1 ? longest(&request->sizes) : NULL;
    if (size && size->name.noun) {
        facts_add(facts, "longest", size->name.noun);
    }
    if (request->extents.count > 0) {
        facts_add(facts, count_text(request->extents.count), "extents");
        if (longest(&request->extents) == request->extents.items) {
            facts_add(facts, "longest", "first");
        }
    }
    if (request->parameters.count > 0) {
        facts_add(facts, NULL, "parameters");
        facts_add(facts, count_text(request->parameters.count), "parameters");
    }
}

bool request_is_unsized(const ShapeRequest *request) {
    return !request->standard && request->sizes.count == 0 && request->extents.count == 0 &&
           request->parameters.count == 0 && request->relations.count == 0;
}

static Facts gather_facts(Solver *solver) {
    const ShapeRequest *request = solver->request;
    FactBuffer *facts = &solver->facts;
    facts->count = 0;
    for (size_t i = 0; i < request->adjectives.count; i++) {
        facts_add(facts, NULL, request->adjectives.items[i].adjective->name);
    }
    for (size_t i = 0; i < request->sizes.count; i++) {
        add_size_facts(facts, request->sizes.items[i].name);
    }
    for (size_t i = 0; i < request->relations.count; i++) {
        add_size_facts(facts, request->relations.items[i].left);
        add_size_facts(facts, request->relations.items[i].right);
    }
    add_list_facts(facts, request);
    if (request->through > 0) {
        facts_add(facts, NULL, "through");
    }
    if (request->outline_only) {
        facts_add(facts, NULL, "outline");
    }
    if (request->standard) {
        facts_add(facts, NULL, "standard");
    }
    if (request_is_unsized(request)) {
        facts_add(facts, NULL, "unsized");
    }
    return facts_conclude(facts, solver->catalogue, request->word);
}

static void miss(Misfit *misfit, MisfitKind kind, Span span, SizeName name) {
    if (misfit->count++ == 0) {
        *misfit = (Misfit){1, kind, span, name};
    }
}

static void add_given(Solver *solver, const StatedSize *size, Reading reading, bool named) {
    // A size that is only repeated adds nothing, however often.
    for (int i = 0; named && i < solver->given_count; i++) {
        const Given *old = &solver->given[i];
        if (old->reading.formulas.at == reading.formulas.at &&
            old->size->value * old->reading.factor == size->value * reading.factor &&
            solver->given_count >= MOST_GIVEN / 2) {
            return;
        }
    }
    if (solver->given_count < MOST_GIVEN) {
        solver->given[solver->given_count] = (Given){size, reading, named};
    }
    solver->given_count++;
}

// Gives each size the next formula. Returns the formulas that are left, or fails for too few.
static bool add_in_order(Solver *solver, const StatedSizes *sizes, Slice *formulas) {
    for (size_t i = 0; i < sizes->count; i++) {
        Slice formula;
        if (!slice_next(formulas, ',', &formula)) {
            return false;
        }
        if (formula.at[0] == '(' && formula.at[formula.length - 1] == ')') {
            formula = (Slice){formula.at + 1, formula.length - 2};
        }
        add_given(solver, &sizes->items[i], (Reading){formula, 1}, false);
    }
    return true;
}

// Whoever stops a list just after a size that is seldom given has most likely skipped that size.
static bool may_stop_short(const Solver *solver) {
    const int index = given_parameter(solver, &solver->given[solver->given_count - 1]);
    return index < 0 || !(solver->stack.zero >> index & 1);
}

static void fit_lists(Solver *solver, bool exact, Misfit *misfit) {
    const ShapeRequest *request = solver->request;
    if (request->extents.count > 0) {
        const SizeName name = {count_text(request->extents.count), "extents"};
        Slice formulas = size_reading(&solver->stack, name).formulas;
        if (!add_in_order(solver, &request->extents, &formulas)) {
            miss(misfit, MISFIT_EXTENTS,
                 span_join(request->extents.items[0].span, VEC_LAST(&request->extents).span), name);
        }
    }
    if (request->parameters.count > 0) {
        Slice formulas = stack_published(&solver->stack);
        if (!add_in_order(solver, &request->parameters, &formulas) ||
            solver->given_count > MOST_GIVEN ||
            (formulas.length > 0 && (exact || !may_stop_short(solver)))) {
            miss(misfit, MISFIT_PARAMETERS, VEC_LAST(&request->parameters).span, (SizeName){0});
        }
    }
}

static bool takes_adjective(const Stack *stack, const ShapeAdjective *adjective) {
    if (adjective->quality || stack_accepts(stack, adjective->name)) {
        return true;
    }
    // Any shape can be called long, to no effect, but a taper must show.
    return adjective->scales &&
           (!yaml_get(adjective->scales, "tip") || adjective_has_role(stack, adjective));
}

static Reading fit_name(const Solver *solver, SizeName name, Span span, Misfit *misfit) {
    const Reading reading = size_reading(&solver->stack, name);
    if (name.noun && reading.formulas.length == 0) {
        miss(misfit, MISFIT_SIZE, span, name);
    }
    return reading;
}

static Misfit fit(Solver *solver, bool exact) {
    const ShapeRequest *request = solver->request;
    Misfit misfit = {0};
    solver->given_count = 0;
    fit_lists(solver, exact, &misfit);
    for (size_t i = 0; i < request->adjectives.count; i++) {
        const AppliedAdjective *applied = &request->adjectives.items[i];
        if (!takes_adjective(&solver->stack, applied->adjective)) {
            miss(&misfit, MISFIT_ADJECTIVE, applied->span,
                 (SizeName){.noun = applied->adjective->name});
        }
    }
    for (size_t i = 0; i < request->sizes.count && solver->given_count <= MOST_GIVEN; i++) {
        const StatedSize *size = &request->sizes.items[i];
        add_given(solver, size, fit_name(solver, size->name, size->span, &misfit), true);
    }
    for (size_t i = 0; i < request->relations.count; i++) {
        const SizeRelation *relation = &request->relations.items[i];
        fit_name(solver, relation->left, relation->span, &misfit);
        fit_name(solver, relation->right, relation->span, &misfit);
    }
    if (request->standard && !stack_top(&solver->stack, KEY_STANDARD)) {
        miss(&misfit, MISFIT_STANDARD, request->span, (SizeName){0});
    }
    return misfit;
}

static void hint_parameters(const Solver *solver) {
    Text names = {.arena = solver->arena};
    for (int i = 0; i < solver->stack.parameter_count; i++) {
        text_printf(&names, "%s%s", i > 0 ? ", " : "", solver->stack.parameters[i]->text);
    }
    diagnose_hint(solver->diagnostics, "its sizes are: %s", text_string(&names));
}

static void report_misfit(const Solver *solver, const Misfit *misfit) {
    const ShapeRequest *request = solver->request;
    const char *word = request->word->name;
    Diagnostics *diagnostics = solver->diagnostics;
    const Span span = misfit->span.source ? misfit->span : request->span;
    if (misfit->kind == MISFIT_ADJECTIVE) {
        REPORT_ERROR(diagnostics, span, "adjective-misfit", "I can't make this %s %s", word,
                     misfit->name.noun);
    } else if (misfit->kind == MISFIT_STANDARD) {
        REPORT_ERROR(diagnostics, span, "unknown-standard", "no standard %s goes by %s", word,
                     request->standard);
    } else if (misfit->kind == MISFIT_PARAMETERS) {
        REPORT_ERROR(diagnostics, span, "parameter-count", "this %s takes (%s), but %zu %s given",
                     word, stack_published(&solver->stack).at, request->parameters.count,
                     request->parameters.count == 1 ? "is" : "are");
    } else if (misfit->kind == MISFIT_EXTENTS) {
        REPORT_ERROR(diagnostics, span, "unclear-size",
                     "I can't tell which sizes of the %s these %zu are", word,
                     request->extents.count);
    } else if (!misfit->name.qualifier && string_equal(misfit->name.noun, "size")) {
        REPORT_ERROR(diagnostics, span, "unclear-size", "I can't tell which size of the %s %s is",
                     word, span.length > 0 ? span_text(solver->arena, span) : "this");
    } else {
        REPORT_ERROR(diagnostics, span, "no-such-size", "this %s has no %s", word,
                     size_name_text(solver->arena, misfit->name));
    }
    if (misfit->kind != MISFIT_ADJECTIVE && misfit->kind != MISFIT_STANDARD) {
        hint_parameters(solver);
    }
    diagnose_hint(diagnostics, "\"plainpart lookup %s\" describes the word", word);
}

static bool find_standard(const Solver *solver, const Yaml **row) {
    const char *name = solver->request->standard;
    *row =
        name ? map_get(&solver->catalogue->standards, entry_spelling(solver->arena, name)) : NULL;
    if (name && !*row && solver->diagnostics) {
        REPORT_ERROR(solver->diagnostics, solver->request->span, "unknown-standard",
                     "I have no table for the size %s", name);
        diagnose_hint(solver->diagnostics,
                      "the tables run from M2 to M24; a vocabulary can add more");
    }
    return !name || *row;
}

static bool report_no_shape(Solver *solver, const Layer *closest, Facts facts, bool exact) {
    const ShapeRequest *request = solver->request;
    if (!solver->diagnostics) {
        return false;
    }
    if (!closest) {
        REPORT_ERROR(solver->diagnostics, request->span, "no-shape",
                     "\"%s\" has no shape of its own to size", request->word->name);
    } else if (solver->given_count > MOST_GIVEN) {
        REPORT_ERROR(solver->diagnostics, request->span, "conflicting-sizes",
                     "this %s is given more than %d different sizes", request->word->name,
                     MOST_GIVEN);
    } else {
        stack_build(&solver->stack, request->word, closest, facts);
        const Misfit misfit = fit(solver, exact);
        report_misfit(solver, &misfit);
    }
    return false;
}

bool choose_shape(Solver *solver) {
    const FeatureWord *word = solver->request->word;
    const Facts facts = gather_facts(solver);
    const Yaml *standard = NULL;
    if (!find_standard(solver, &standard)) {
        return false;
    }
    const Layer *closest = NULL;
    int fewest = 0;
    // A shape with just as many parameters as were given comes before one with more.
    for (int exact = solver->request->parameters.count > 0; exact >= 0; exact--) {
        Slice shapes = slice_of(entry_text(feature_shapes(word)));
        for (const Layer *shape; (shape = shape_next(solver->catalogue, &facts, &shapes));) {
            if (!stack_build(&solver->stack, word, shape, facts)) {
                continue;
            }
            solver->stack.standard = standard;
            const int misfits = fit(solver, exact).count;
            if (misfits == 0 && solver->given_count <= MOST_GIVEN) {
                return true;
            }
            if (!exact && (!closest || misfits < fewest)) {
                closest = shape;
                fewest = misfits;
            }
        }
    }
    return report_no_shape(solver, closest, facts, false);
}
