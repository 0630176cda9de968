// Every stated size is an equation. One that the others already settle is checked against them.
#include "compiler/shapes/solver.h"

#include <string.h>

Scope solver_scope(const Solver *solver, bool known) {
    return (Scope){.stack = &solver->stack,
                   .known = known ? solver->system.known : 0,
                   .values = solver->system.values,
                   .arena = solver->arena};
}

bool solver_relation(const Solver *solver, Slice text, Relation *relation) {
    Scope scope = solver_scope(solver, false);
    if (formula_relation(&scope, text, relation)) {
        return true;
    }
    const Fault fault = scope.fault;
    scope = solver_scope(solver, true);
    return fault == FAULT_NOT_LINEAR && formula_relation(&scope, text, relation);
}

void hint_causes(const Solver *solver, Causes causes) {
    for (int i = 0; i < solver->given_count; i++) {
        const Given *given = &solver->given[i];
        if (causes >> i & 1) {
            diagnose_hint(
                solver->diagnostics, "line %u, column %u gives %s%s%s%s", given->size->span.line,
                given->size->span.column, given->named ? "the " : "",
                given->named ? size_name_text(solver->arena, given->size->name) : "",
                given->named ? " as " : "", string_of_number(solver->arena, given->size->value));
        }
    }
    if (causes & CAUSE_STANDARD) {
        diagnose_hint(solver->diagnostics, "%s gives the rest", solver->request->standard);
    }
}

Span span_of_causes(const Solver *solver, Causes causes) {
    Span span = solver->request->span;
    for (int i = 0; i < solver->given_count; i++) {
        if ((causes >> i & 1) && solver->given[i].size->span.source) {
            span = solver->given[i].size->span;
        }
    }
    return span;
}

int given_parameter(const Solver *solver, const Given *given) {
    Scope scope = solver_scope(solver, false);
    Slice formulas = given->reading.formulas;
    Slice first;
    Quantity size;
    if (!slice_next(&formulas, ',', &first) || !formula_quantity(&scope, first, &size) ||
        size.over >= 0 || __builtin_popcount(size.linear.used) != 1) {
        return -1;
    }
    const int index = __builtin_ctz(size.linear.used);
    return size.linear.of[index] == 1 ? index : -1;
}

static const char *given_name(const Solver *solver, const Given *given) {
    if (given->named &&
        (given->size->name.qualifier || !string_equal(given->size->name.noun, "size"))) {
        return size_name_text(solver->arena, given->size->name);
    }
    const int index = given_parameter(solver, given);
    return index < 0 ? "size" : solver->stack.parameters[index]->text;
}

static bool report_conflict(const Solver *solver, int index, double implied, Causes causes) {
    const Given *given = &solver->given[index];
    if (solver->diagnostics) {
        REPORT_ERROR(solver->diagnostics, span_of_causes(solver, (Causes)1 << index),
                     "conflicting-sizes", "the %s of this %s is given as %s, but it is already %s",
                     given_name(solver, given), solver->request->word->name,
                     string_of_number(solver->arena, given->size->value),
                     string_of_number(solver->arena, implied));
        hint_causes(solver, causes);
        diagnose_hint(solver->diagnostics, "to alter a size, say \"Change the ... to ...\"");
    }
    return false;
}

// A size that follows from others may be rounded. The same size said twice may not.
static double allowance(const Solver *solver, const Equation *equation, Causes causes) {
    const Given *given = &solver->given[equation->given];
    for (int i = 0; i < solver->given_count; i++) {
        const Given *other = &solver->given[i];
        if ((causes >> i & 1) && other->reading.factor == given->reading.factor &&
            other->reading.formulas.length == equation->text.length &&
            memcmp(other->reading.formulas.at, equation->text.at, equation->text.length) == 0) {
            return 0;
        }
    }
    return given->size->precision * (1 - 1e-6);
}

static Causes causes_of_known(const Solver *solver) {
    Causes causes = 0;
    for (int i = 0; i < solver->system.count; i++) {
        causes |= solver->system.known >> i & 1 ? solver->system.causes[i] : 0;
    }
    return causes;
}

typedef enum { EQUATION_WAITS, EQUATION_ADDED, EQUATION_FAILS } Outcome;

static Outcome equate_given(Solver *solver, const Equation *equation) {
    const Given *given = &solver->given[equation->given];
    Scope scope = solver_scope(solver, false);
    Quantity size;
    Causes causes = 0;
    if (!formula_quantity(&scope, equation->text, &size)) {
        scope = solver_scope(solver, true);
        if (!formula_quantity(&scope, equation->text, &size)) {
            return EQUATION_WAITS;
        }
        causes = size.linear.used ? 0 : causes_of_known(solver);
    }
    const Quantity value = {{.constant = given->size->value * given->reading.factor}, -1};
    Constraint difference;
    quantity_compare(&size, SIGN_ZERO, &value, &difference);
    if (system_equate(&solver->system, &difference.linear, (Causes)1 << equation->given)) {
        return EQUATION_ADDED;
    }
    double excess = system_reduce(&solver->system, &difference.linear, &causes).constant;
    excess /= given->reading.factor * (size.over < 0 ? 1 : solver->system.values[size.over]);
    if (!(fabs(excess) > allowance(solver, equation, causes) + 1e-9 * fabs(given->size->value))) {
        return EQUATION_ADDED;
    }
    report_conflict(solver, equation->given, given->size->value + excess, causes);
    return EQUATION_FAILS;
}

static Outcome equate_holding(Solver *solver, const Equation *equation) {
    Relation relation;
    if (!solver_relation(solver, equation->text, &relation)) {
        return EQUATION_WAITS;
    }
    const Linear *zero = &relation.parts[0].linear;
    Causes causes = causes_of_known(solver);
    if (system_equate(&solver->system, zero, causes)) {
        return EQUATION_ADDED;
    }
    double slack = 1e-7;
    for (int i = 0; i < solver->given_count; i++) {
        const Given *given = &solver->given[i];
        slack = fmax(slack, fmin(given->size->precision, 0.005 * fabs(given->size->value)));
    }
    if (fabs(system_reduce(&solver->system, zero, NULL).constant) <= slack) {
        return EQUATION_ADDED;
    }
    if (solver->diagnostics) {
        REPORT_ERROR(solver->diagnostics, span_of_causes(solver, causes), "conflicting-sizes",
                     "the sizes of this %s contradict each other, since %.*s",
                     solver->request->word->name, (int)equation->text.length, equation->text.at);
        hint_causes(solver, causes);
    }
    return EQUATION_FAILS;
}

bool equate_waiting(Solver *solver) {
    for (int i = 0; i < solver->waiting_count; i++) {
        const Equation *equation = &solver->waiting[i];
        const Outcome outcome =
            equation->given < 0 ? equate_holding(solver, equation) : equate_given(solver, equation);
        if (outcome == EQUATION_FAILS) {
            return false;
        }
        if (outcome == EQUATION_ADDED) {
            solver->waiting_count--;
            memmove(&solver->waiting[i], &solver->waiting[i + 1],
                    (size_t)(solver->waiting_count - i) * sizeof *equation);
            i = -1;
        }
    }
    return true;
}

static bool add_equation(Solver *solver, Slice text, int given) {
    if (solver->waiting_count < MOST_EQUATIONS) {
        solver->waiting[solver->waiting_count++] = (Equation){text, given};
    }
    return equate_waiting(solver);
}

static bool may_be_zero(const Solver *solver, const Given *given) {
    Scope scope = solver_scope(solver, false);
    Quantity size;
    Slice formulas = given->reading.formulas;
    Slice first;
    return slice_next(&formulas, ',', &first) && formula_quantity(&scope, first, &size) &&
           !(size.linear.used & ~solver->stack.zero);
}

static bool check_positive(const Solver *solver, int index) {
    const Given *given = &solver->given[index];
    const double value = given->size->value;
    if ((value > 0 && isfinite(value)) || (value == 0 && may_be_zero(solver, given))) {
        return true;
    }
    if (solver->diagnostics) {
        REPORT_ERROR(solver->diagnostics, span_of_causes(solver, (Causes)1 << index),
                     "impossible-size", "the %s of this %s must be more than 0, and it is %s",
                     given_name(solver, given), solver->request->word->name,
                     string_of_number(solver->arena, value));
    }
    return false;
}

// In the order of the text, so that a conflict is reported at the later statement.
static void sort_given(Solver *solver) {
    for (int i = 1; i < solver->given_count; i++) {
        const Given given = solver->given[i];
        int place = i;
        for (; place > 0; place--) {
            const Given *before = &solver->given[place - 1];
            if (before->named || before->size->span.source != given.size->span.source ||
                before->size->span.offset <= given.size->span.offset) {
                break;
            }
            solver->given[place] = *before;
        }
        solver->given[place] = given;
    }
}

bool equate_stated(Solver *solver) {
    const Stack *stack = &solver->stack;
    system_start(&solver->system, stack->parameter_count);
    sort_given(solver);
    bool good = true;
    for (int level = 0; level < stack->layer_count; level++) {
        Slice list = slice_of(entry_text(stack_at(stack, level, KEY_HOLDS)));
        for (Slice text; good && statement_next(stack->facts, &list, &text);) {
            good = add_equation(solver, text, -1);
        }
    }
    for (int i = 0; good && i < solver->given_count; i++) {
        Slice list = solver->given[i].reading.formulas;
        good = check_positive(solver, i);
        for (Slice text; good && slice_next(&list, ',', &text);) {
            good = add_equation(solver, text, i);
        }
    }
    for (size_t i = 0; good && i < solver->request->relations.count; i++) {
        Constraint constraint;
        if (relation_constraint(solver, &solver->request->relations.items[i], &constraint) &&
            constraint.sign == SIGN_ZERO) {
            system_equate(&solver->system, &constraint.linear, 0);
            good = equate_waiting(solver);
        }
    }
    return good;
}

// The depth of a through cut, or a stand-in for the thickness of an outline.
static bool equate_place(Solver *solver) {
    const ShapeRequest *request = solver->request;
    Scope scope = solver_scope(solver, false);
    Quantity axis;
    if (!(request->through > 0 || request->outline_only) ||
        !formula_quantity(&scope, stack_reading(&solver->stack, slice_of("z")), &axis) ||
        axis.over >= 0) {
        return true;
    }
    // Where the outline depends on the height, as a sphere's does, it is solved as any other size.
    const uint32_t free = system_reduce(&solver->system, &axis.linear, NULL).used;
    if (request->outline_only && request->through <= 0 && formula_number(&scope, "prism", 0) == 0) {
        return true;
    }
    axis.linear.constant -= request->through > 0 ? request->through : 1;
    if (system_equate(&solver->system, &axis.linear, CAUSE_PLACE)) {
        solver->placed = 1U << (31 - __builtin_clz(free));
        solver->hidden |= request->through > 0 ? 0 : solver->placed;
    }
    return equate_waiting(solver);
}

static bool equate_pointed(Solver *solver) {
    for (int i = 0; i < solver->scaling_count; i++) {
        const Scaling *scaling = &solver->scalings[i];
        if (scaling->factor == 0 && !scaling->adjective->later) {
            system_equate(&solver->system, &scaling->size, 0);
        }
    }
    return equate_waiting(solver);
}

static bool equate_standard(Solver *solver) {
    const Stack *stack = &solver->stack;
    for (int level = stack->layer_count - 1; stack->standard && level >= 0; level--) {
        const Yaml *tables = stack_at(stack, level, KEY_STANDARD);
        YAML_EACH (table, tables) {
            Slice list = slice_of(table->text);
            for (Slice text; statement_next(stack->facts, &list, &text);) {
                Relation relation;
                if (!solver_relation(solver, text, &relation)) {
                    REPORT_ERROR(solver->diagnostics, solver->request->span, "unknown-standard",
                                 "the table for %s lacks a size that this %s needs: %.*s",
                                 solver->request->standard, stack->word->name, (int)text.length,
                                 text.at);
                    return false;
                }
                const uint32_t before = solver->system.known;
                system_equate(&solver->system, &relation.parts[0].linear, CAUSE_STANDARD);
                for (uint32_t fixed = solver->system.known & ~before; fixed; fixed &= fixed - 1) {
                    solver->reasons[__builtin_ctz(fixed)] = table->key;
                }
            }
        }
    }
    return equate_waiting(solver);
}

// Only the first equation for each parameter counts. `settled` gathers those that have had one.
static bool equate_usual(Solver *solver, Slice text, uint32_t *settled) {
    Scope scope = solver_scope(solver, false);
    Slice sides = text;
    Slice left;
    Quantity subject;
    Relation relation;
    bool scaled = false;
    if (!slice_next(&sides, '=', &left) || !formula_quantity(&scope, left, &subject) ||
        !(subject.linear.used & ~*settled) || !solver_relation(solver, text, &relation)) {
        return true;
    }
    *settled |= subject.linear.used;
    if (!scale_constraint(solver, &relation.parts[0], &scaled)) {
        return true;
    }
    const Linear *zero = &relation.parts[0].linear;
    if (!system_equate(&solver->system, zero, scaled ? CAUSE_ASSUMED : 0)) {
        return true;
    }
    solver->hidden |= scaled ? 0 : zero->used & solver->stack.zero;
    return equate_waiting(solver);
}

bool equate_customary(Solver *solver) {
    const Stack *stack = &solver->stack;
    uint32_t settled = 0;
    bool good = equate_pointed(solver) && equate_standard(solver) && equate_place(solver);
    for (int level = stack->layer_count; level >= 0; level--) {
        Slice list = slice_of(entry_text(stack_at(stack, level, KEY_USUALLY)));
        for (Slice text; good && statement_next(stack->facts, &list, &text);) {
            good = equate_usual(solver, text, &settled);
        }
    }
    return good;
}
