// Runs the steps that fix a shape's sizes, and records the outcome.
#include "compiler/shapes/solver.h"

#include "lexicon/variants.h"

#include <string.h>

// The solver is large and mostly unused, so only what is read before it is written is cleared.
static void solver_start(Solver *solver, Arena *arena, const Catalogue *catalogue,
                         const ShapeRequest *request, Diagnostics *diagnostics) {
    solver->arena = arena;
    solver->catalogue = catalogue;
    solver->request = request;
    solver->diagnostics = diagnostics;
    solver->given_count = solver->waiting_count = solver->scaling_count = 0;
    solver->placed = solver->hidden = 0;
    memset((void *)solver->reasons, 0, sizeof solver->reasons);
}

static bool has_size_named(const SolvedShape *shape, const char *name) {
    for (size_t i = 0; i < shape->sizes.count; i++) {
        if (string_equal(shape->sizes.items[i].name, name)) {
            return true;
        }
    }
    return false;
}

static void list_size(SolvedShape *shape, SolvedSize size, IrRef holder) {
    shape->form->holders[shape->sizes.count] = holder;
    shape->sizes.items[shape->sizes.count++] = size;
}

static bool has_own_name(const Given *given) {
    const SizeName name = given->size->name;
    return given->named &&
           (name.qualifier || !list_has("size, x, y, z, extrusion", slice_of(name.noun)));
}

// Lists a stated size, unless a later adjective has changed it. Returns the parameters it covers.
static uint32_t list_given(const Solver *solver, const Given *given, SolvedShape *shape) {
    Scope scope = solver_scope(solver, false);
    Slice formulas = given->reading.formulas;
    Slice first;
    Quantity size = {.over = -1};
    if (slice_next(&formulas, ',', &first) && !formula_quantity(&scope, first, &size)) {
        size = (Quantity){.over = -1};
    }
    const uint32_t used = size.over < 0 ? size.linear.used : 0;
    const int index = used && !(used & (used - 1)) ? __builtin_ctz(used) : -1;
    Causes causes = 0;
    system_reduce(&solver->system, &size.linear, &causes);
    const char *name =
        has_own_name(given) ? size_name_text(solver->arena, given->size->name) : NULL;
    // What is "24 across" and round has a diameter.
    const bool round = index >= 0 && size.linear.of[index] == 2 && string_equal(name, "width") &&
                       string_ends_with(solver->stack.parameters[index]->text, "radius");
    if ((!name || round) && index >= 0) {
        name = solver->stack.parameters[index]->text;
        const double multiple = size.linear.of[index];
        if (multiple == 2 && string_ends_with(name, "radius")) {
            name = name[6]
                       ? string_format(solver->arena, "%.*sdiameter", (int)strlen(name) - 6, name)
                       : "diameter";
        } else if (multiple != 1) {
            name = NULL;
        }
    }
    if (!name || has_size_named(shape, name) || (index >= 0 && (causes & CAUSE_ASSUMED))) {
        return 0;
    }
    list_size(shape, (SolvedSize){name, given->size->value, ORIGIN_STATED, "stated"},
              given->size->ref);
    return index >= 0 ? used : 0;
}

static void list_parameter(const Solver *solver, int index, SolvedShape *shape) {
    const Yaml *parameter = solver->stack.parameters[index];
    const Causes causes = solver->system.causes[index];
    SolvedSize size = {parameter->text, solver->system.values[index],
                       causes & CAUSE_ASSUMED ? ORIGIN_ASSUMED : ORIGIN_DERIVED,
                       solver->reasons[index]};
    if (!size.reason && (solver->placed >> index & 1)) {
        size.reason = "given by its place";
    } else if (!size.reason) {
        size.reason = causes & CAUSE_ASSUMED ? "follows from an assumed size"
                                             : "follows from the other sizes";
    }
    if (has_size_named(shape, size.name)) {
        size.name = string_format(solver->arena, "%s (%s)", size.name, parameter->key);
    }
    list_size(shape, size, 0);
}

static void list_sizes(const Solver *solver, SolvedForm *form, SolvedShape *shape) {
    const size_t most = (size_t)solver->given_count + (size_t)solver->stack.parameter_count;
    shape->sizes.items = NEW_ARRAY(solver->arena, SolvedSize, most);
    shape->sizes.capacity = most;
    form->holders = NEW_ARRAY(solver->arena, IrRef, most);
    form->uses.items = NEW_ARRAY(solver->arena, IrRef, (size_t)solver->given_count);
    uint32_t listed = solver->hidden;
    for (int i = 0; i < solver->given_count; i++) {
        listed |= list_given(solver, &solver->given[i], shape);
        form->uses.items[form->uses.count++] = solver->given[i].size->ref;
    }
    for (int i = 0; i < solver->stack.parameter_count; i++) {
        if (!(listed >> i & 1) && (solver->reasons[i] || !(solver->stack.quiet >> i & 1))) {
            list_parameter(solver, i, shape);
        }
    }
}

static bool describe_geometry(const Solver *solver, SolvedShape *shape) {
    Scope scope = solver_scope(solver, true);
    Term corners[6];
    if (!formula_terms(&scope, slice_of("bounds"), corners, COUNT_OF(corners))) {
        REPORT_FAILURE(solver->diagnostics, solver->request->span, "no-shape",
                       "the shape of \"%s\" has no bounds: \"%.*s\" is at fault",
                       solver->request->word->name, (int)scope.culprit.length, scope.culprit.at);
        return false;
    }
    for (int axis = 0; axis < 3; axis++) {
        shape->bounds.min.at[axis] = corners[axis].number + 0.0;
        shape->bounds.max.at[axis] = corners[axis + 3].number + 0.0;
    }
    shape->round = formula_number(&scope, "round", 0) != 0;
    shape->prism = formula_number(&scope, "prism", 0) != 0;
    shape->box = formula_number(&scope, "box", 0) != 0;
    shape->bore = formula_number(&scope, "bore", 0);
    shape->long_axis = (int)formula_number(&scope, "long_axis", AXIS_Z);
    shape->cuts = solver->request->word->effect == FEATURE_CUTS;
    if (shape->cuts) {
        shape->bounds = box_transform(transform_mirror(vec3(0, 0, 1)), shape->bounds);
    }
    if (solver->hidden & solver->placed) {
        shape->bounds.min.z = shape->bounds.max.z = 0;
    }
    return true;
}

static bool tell_notes(const Solver *solver) {
    const Stack *stack = &solver->stack;
    Scope scope = solver_scope(solver, true);
    for (int level = 0; level < stack->layer_count; level++) {
        Slice list = slice_of(entry_text(stack_at(stack, level, KEY_NOTE)));
        for (Slice note; statement_next(stack->facts, &list, &note);) {
            const bool strict = solver->request->strict;
            diagnose(solver->diagnostics, strict ? SEVERITY_ERROR : SEVERITY_NOTE,
                     solver->request->span, "assumed-shape", "I %s this %s to be %s",
                     strict ? "would have to take" : "took", stack->word->name,
                     formula_fill(solver->arena, &scope, note));
            if (strict) {
                return false;
            }
        }
    }
    return true;
}

static const SolvedShape *record(const Solver *solver) {
    Arena *arena = solver->arena;
    const ShapeRequest *request = solver->request;
    SolvedShape *shape = NEW(arena, SolvedShape);
    SolvedForm *form = NEW(arena, SolvedForm);
    shape->form = form;
    form->stack = solver->stack;
    form->stack.facts.items =
        arena_copy(arena, solver->facts.items, solver->facts.count, sizeof solver->facts.items[0]);
    form->values =
        arena_copy(arena, solver->system.values, (size_t)solver->system.count, sizeof(double));
    form->span = request->span;
    for (size_t i = 0; i < request->adjectives.count; i++) {
        if (request->adjectives.items[i].adjective->quality) {
            VEC_PUSH(arena, &form->qualities, request->adjectives.items[i].adjective->name);
        }
    }
    list_sizes(solver, form, shape);
    return describe_geometry(solver, shape) ? shape : NULL;
}

const SolvedShape *shape_solve(Arena *arena, const Catalogue *catalogue,
                               const ShapeRequest *request, Diagnostics *diagnostics) {
    Solver solver;
    solver_start(&solver, arena, catalogue, request, diagnostics);
    const bool good = choose_shape(&solver) && gather_scalings(&solver) && equate_stated(&solver) &&
                      equate_customary(&solver) && assume_missing(&solver) &&
                      (!request->strict || check_rules(&solver)) &&
                      apply_later_adjectives(&solver) && check_sizes(&solver) &&
                      tell_notes(&solver);
    return good ? record(&solver) : NULL;
}

static IrRef *refs_restated(Arena *arena, const IrRef *refs, size_t count, const StatedSizes *first,
                            const StatedSizes *again) {
    IrRef *restated = NEW_ARRAY(arena, IrRef, count);
    for (size_t i = 0; i < count; i++) {
        for (size_t k = 0; k < first->count; k++) {
            restated[i] = refs[i] == first->items[k].ref ? again->items[k].ref : restated[i];
        }
    }
    return restated;
}

const SolvedShape *shape_restate(Arena *arena, const SolvedShape *shape, const StatedSizes *first,
                                 const ShapeRequest *request) {
    SolvedShape *copy = arena_copy(arena, shape, 1, sizeof *shape);
    SolvedForm *form = arena_copy(arena, shape->form, 1, sizeof *form);
    copy->form = form;
    form->span = request->span;
    form->uses.items =
        refs_restated(arena, form->uses.items, form->uses.count, first, &request->sizes);
    form->holders = refs_restated(arena, form->holders, shape->sizes.count, first, &request->sizes);
    return copy;
}

bool shape_states_depth(Arena *arena, const Catalogue *catalogue, const ShapeRequest *request) {
    Solver solver;
    solver_start(&solver, arena, catalogue, request, NULL);
    if (!choose_shape(&solver) || !equate_stated(&solver)) {
        return false;
    }
    Scope scope = solver_scope(&solver, false);
    Quantity depth;
    return formula_quantity(&scope, stack_reading(&solver.stack, slice_of("z")), &depth) &&
           !system_reduce(&solver.system, &depth.linear, NULL).used;
}

bool shape_takes_parameters(const Catalogue *catalogue, const FeatureWord *word, size_t count) {
    FactBuffer buffer;
    Stack stack;
    return word_takes_parameters(catalogue, word, count, &buffer, &stack);
}
