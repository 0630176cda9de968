// Adjectives. Each multiplies the size that it names, in every rule and in the default size.
#include "compiler/shapes/solver.h"

static Slice role_at(const Stack *stack, int level, const Yaml *role) {
    return stack_reading_at(stack, level, KEY_ROLES, slice_of(role->key));
}

// The adjective's first role that the shape has.
static const Yaml *find_role(const Stack *stack, const ShapeAdjective *adjective) {
    YAML_EACH (role, adjective->scales) {
        bool found = string_equal(role->key, "whole");
        for (int level = 0; !found && level <= stack->layer_count; level++) {
            found = role_at(stack, level, role).length > 0;
        }
        if (found) {
            return role;
        }
    }
    return NULL;
}

bool adjective_has_role(const Stack *stack, const ShapeAdjective *adjective) {
    return find_role(stack, adjective) != NULL;
}

// Repeats of an adjective multiply into one scaling.
static bool add_scaling(Solver *solver, Scaling scaling) {
    for (int i = 0; i < solver->scaling_count; i++) {
        Scaling *old = &solver->scalings[i];
        if (old->adjective->adjective == scaling.adjective->adjective &&
            old->adjective->later == scaling.adjective->later && old->moved == scaling.moved) {
            old->factor *= scaling.factor;
            return true;
        }
    }
    if (solver->scaling_count == MOST_SCALINGS) {
        REPORT_ERROR(solver->diagnostics, scaling.adjective->span, "adjective-misfit",
                     "this %s has more adjectives than I can combine", solver->request->word->name);
        return false;
    }
    solver->scalings[solver->scaling_count++] = scaling;
    return true;
}

// A role lists sizes. Each is changed by moving the parameter that it starts with.
static bool scale_role(Solver *solver, const Yaml *role, Scaling scaling) {
    const Stack *stack = &solver->stack;
    Scope scope = solver_scope(solver, false);
    uint32_t moved = 0;
    for (int level = stack->layer_count; level >= 0; level--) {
        Slice list = role_at(stack, level, role);
        for (Slice text; slice_next(&list, ',', &text);) {
            Quantity size;
            Quantity first;
            Slice words = text;
            Slice symbol;
            if (!slice_next(&words, ' ', &symbol) || !formula_quantity(&scope, text, &size) ||
                !formula_quantity(&scope, symbol, &first) ||
                !(first.linear.used & size.linear.used & ~moved)) {
                continue;
            }
            scaling.size = size.linear;
            scaling.moved = __builtin_ctz(first.linear.used & size.linear.used & ~moved);
            moved |= 1U << scaling.moved;
            if (!add_scaling(solver, scaling)) {
                return false;
            }
        }
        if (level == stack->layer_count && moved) {
            break;
        }
    }
    return true;
}

static bool scale_whole(Solver *solver, Scaling scaling) {
    for (int i = 0; i < solver->stack.parameter_count; i++) {
        scaling.size = linear_parameter(i);
        scaling.moved = i;
        if (!(solver->stack.pure >> i & 1) && !add_scaling(solver, scaling)) {
            return false;
        }
    }
    return true;
}

static bool tell_no_role(const Solver *solver, const AppliedAdjective *applied) {
    const char *word = solver->request->word->name;
    if (applied->later) {
        REPORT_ERROR(solver->diagnostics, applied->span, "adjective-misfit",
                     "this %s has no size for \"%s\" to change", word, applied->adjective->name);
    } else {
        REPORT_NOTE(solver->diagnostics, applied->span, "idle-adjective",
                    "\"%s\" changes no size of this %s", applied->adjective->name, word);
    }
    return !applied->later;
}

bool gather_scalings(Solver *solver) {
    bool good = true;
    for (size_t i = 0; good && i < solver->request->adjectives.count; i++) {
        const AppliedAdjective *applied = &solver->request->adjectives.items[i];
        if (!applied->adjective->scales) {
            continue;
        }
        const Yaml *role = find_role(&solver->stack, applied->adjective);
        if (!role) {
            good = stack_accepts(&solver->stack, applied->adjective->name) ||
                   tell_no_role(solver, applied);
            continue;
        }
        const double factor = formula_number(&(Scope){0}, role->text, 1);
        const Scaling scaling = {.factor = pow(factor, applied->strength), .adjective = applied};
        good = string_equal(role->key, "whole") ? scale_whole(solver, scaling)
                                                : scale_role(solver, role, scaling);
    }
    return good;
}

bool scale_constraint(const Solver *solver, Constraint *constraint, bool *changed) {
    Linear *linear = &constraint->linear;
    const Linear before = *linear;
    for (int i = 0; i < solver->scaling_count; i++) {
        const Scaling *scaling = &solver->scalings[i];
        if (scaling->adjective->later || !(linear->used >> scaling->moved & 1)) {
            continue;
        }
        if (scaling->factor == 0) {
            return false;
        }
        const double share = linear->of[scaling->moved] / scaling->size.of[scaling->moved];
        linear_add(linear, share * (1 / scaling->factor - 1), &scaling->size);
    }
    if (before.used) {
        const int first = __builtin_ctz(before.used);
        Linear rest = *linear;
        linear_add(&rest, -linear->of[first] / before.of[first], &before);
        *changed |= rest.used || rest.constant != 0;
    }
    return true;
}

bool apply_later_adjectives(Solver *solver) {
    System *system = &solver->system;
    bool good = true;
    for (int i = 0; good && i < solver->scaling_count; i++) {
        const Scaling *scaling = &solver->scalings[i];
        const int moved = scaling->moved;
        const double size = linear_value(&scaling->size, system->values);
        if (!scaling->adjective->later || (solver->placed >> moved & 1) || size == 0 ||
            scaling->factor == 1) {
            continue;
        }
        const double before = system->values[moved];
        system->values[moved] += (scaling->factor - 1) * size / scaling->size.of[moved];
        system->solved[moved].constant = system->values[moved];
        system->causes[moved] |= CAUSE_ASSUMED;
        const bool follows = (solver->hidden >> moved & 1) && i > 0 &&
                             solver->scalings[i - 1].adjective == scaling->adjective;
        good = follows ||
               tell_assumed(solver, moved,
                            string_format(solver->arena, "\"%s\" changes it from %s",
                                          span_text(solver->arena, scaling->adjective->span),
                                          string_of_number(solver->arena, before)));
    }
    return good;
}
