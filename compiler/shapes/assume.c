// Fixes the missing sizes one at a time, each at the middle of the range that is still possible.
#include "compiler/shapes/solver.h"

#include <ctype.h>

#include <string.h>

enum { MOST_LIMITS = 96 };

// The limits, followed by those rules that are in force.
typedef struct {
    Solver *solver;
    int parameter;
    Constraint rows[MOST_LIMITS + 2 * MOST_RULES];
    size_t limit_count, count;
    Rule rules[MOST_RULES];
    int rule_count;
    uint64_t kept, dropped; // sets of rules
} Choice;

static Range range_of(const Choice *choice, const Linear *target) {
    const Solver *solver = choice->solver;
    return system_range(solver->arena, &solver->system, choice->rows, choice->count, target);
}

static Range parameter_range(const Choice *choice) {
    const Linear target = linear_parameter(choice->parameter);
    return range_of(choice, &target);
}

static void push_rule(Choice *choice, int index) {
    const Relation *relation = &choice->rules[index].relation;
    for (int i = 0; i < relation->count; i++) {
        choice->rows[choice->count++] = relation->parts[i];
    }
}

static uint32_t free_in_rule(const Choice *choice, int index) {
    const Relation *relation = &choice->rules[index].relation;
    uint32_t free = 0;
    for (int i = 0; i < relation->count; i++) {
        free |= system_reduce(&choice->solver->system, &relation->parts[i].linear, NULL).used;
    }
    return free;
}

// When the rules leave no range, they are heard in the order of the values that they give alone.
static Range keep_what_fits(Choice *choice) {
    double middles[MOST_RULES];
    uint64_t unheard = choice->kept;
    for (uint64_t left = unheard; left; left &= left - 1) {
        const int i = __builtin_ctzll(left);
        choice->count = choice->limit_count;
        push_rule(choice, i);
        const Range range = parameter_range(choice);
        middles[i] = range.empty ? INFINITY : (range.low + range.high) / 2;
    }
    choice->count = choice->limit_count;
    while (unheard) {
        int next = __builtin_ctzll(unheard);
        for (uint64_t left = unheard; left; left &= left - 1) {
            next = middles[__builtin_ctzll(left)] < middles[next] ? __builtin_ctzll(left) : next;
        }
        unheard &= ~((uint64_t)1 << next);
        const size_t before = choice->count;
        push_rule(choice, next);
        if (parameter_range(choice).empty) {
            choice->count = before;
            choice->kept &= ~((uint64_t)1 << next);
            choice->dropped |= (uint64_t)1 << next;
        }
    }
    return parameter_range(choice);
}

static Range find_range(Choice *choice) {
    choice->count = choice->limit_count = gather_limits(choice->solver, choice->rows, MOST_LIMITS);
    choice->rule_count = gather_rules(choice->solver, choice->rules);
    choice->kept = choice->dropped = 0;
    for (int i = 0; i < choice->rule_count; i++) {
        if (free_in_rule(choice, i)) {
            choice->kept |= (uint64_t)1 << i;
            push_rule(choice, i);
        }
    }
    const Range range = parameter_range(choice);
    return range.empty ? keep_what_fits(choice) : range;
}

bool tell_assumed(Solver *solver, int parameter, const char *reason) {
    const ShapeRequest *request = solver->request;
    const char *name = solver->stack.parameters[parameter]->text;
    const double value = solver->system.values[parameter];
    solver->reasons[parameter] = reason;
    solver->hidden &= ~(1U << parameter);
    if (request->strict) {
        REPORT_ERROR(solver->diagnostics, request->span, "missing-size",
                     "the %s of this %s is not stated, and --strict assumes nothing", name,
                     request->word->name);
        diagnose_hint(solver->diagnostics, "state it, as in \"The %s of the %s is %s.\"", name,
                      request->word->name, string_of_number(solver->arena, value));
        return false;
    }
    const char *diameter = "";
    if (string_ends_with(name, "radius") && value > 0) {
        diameter = string_format(solver->arena, " (diameter %s)",
                                 string_of_number(solver->arena, 2 * value));
    }
    REPORT_NOTE(solver->diagnostics, request->span, "assumed-size",
                "I took the %s of this %s to be %s%s: %s", name, request->word->name,
                string_of_number(solver->arena, value), diameter, reason);
    return true;
}

// Lists the rules of a set that bear directly on the parameter, and returns how many.
// Writes "length/thickness" for "B1/L", where each symbol is one parameter.
static void put_in_english(const Solver *solver, Slice rule, Text *text) {
    for (size_t start = 0, end = 1; start < rule.length; start = end++) {
        const bool symbol = isupper((unsigned char)rule.at[start]);
        while (symbol && end < rule.length && isalnum((unsigned char)rule.at[end])) {
            end++;
        }
        const Slice piece = {rule.at + start, end - start};
        const int index = symbol ? given_parameter(solver, &(Given){.reading = {piece, 1}}) : -1;
        const Slice name = index < 0 ? piece : slice_of(solver->stack.parameters[index]->text);
        text_printf(text, "%.*s", (int)name.length, name.at);
    }
}

static int put_rules(const Choice *choice, uint64_t set, const char *lead, Text *text) {
    const uint32_t free = choice->solver->system.solved[choice->parameter].used;
    int count = 0;
    for (; set; set &= set - 1) {
        const int index = __builtin_ctzll(set);
        const Rule *rule = &choice->rules[index];
        if (free_in_rule(choice, index) & free) {
            text_put(text, count++ > 0 ? " and " : lead);
            put_in_english(choice->solver, rule->text, text);
            text_put(text, rule->scaled ? " (scaled)" : "");
        }
    }
    return count;
}

// Those of the kept rules that have nothing else unknown in them, or all when none has.
static uint64_t deciding_rules(const Choice *choice) {
    const uint32_t free = choice->solver->system.solved[choice->parameter].used;
    uint64_t deciding = 0;
    for (uint64_t set = choice->kept; set; set &= set - 1) {
        const int index = __builtin_ctzll(set);
        deciding |= free_in_rule(choice, index) == free ? (uint64_t)1 << index : 0;
    }
    return deciding ? deciding : choice->kept;
}

static const char *explain_range(const Choice *choice, Range range) {
    Arena *arena = choice->solver->arena;
    Text text = {.arena = arena};
    const char *low = string_of_number(arena, range.low);
    if (isinf(range.high)) {
        text_printf(&text, "it must be %s %s", range.low_open ? "more than" : "at least", low);
    } else if (range.high - range.low <= 1e-9 * range.high) {
        text_put(&text, "the only value left");
    } else {
        text_printf(&text, "the middle of %s to %s", low, string_of_number(arena, range.high));
    }
    const int kept = put_rules(choice, deciding_rules(choice), ", from ", &text);
    if (put_rules(choice, choice->dropped, "; no range is left with ", &text) > 0) {
        text_put(&text, kept > 0 ? ", so the rule that gives the smaller value decides"
                                 : ", so it gives way");
    }
    return text_string(&text);
}

static bool try_default(Choice *choice, Slice text, bool *good) {
    Solver *solver = choice->solver;
    Relation relation;
    bool scaled = false;
    Constraint *equation = &relation.parts[0];
    if (!solver_relation(solver, text, &relation) || !scale_constraint(solver, equation, &scaled) ||
        !system_reduce(&solver->system, &equation->linear, NULL).used) {
        return false;
    }
    choice->rows[choice->count++] = *equation;
    const Range range = parameter_range(choice);
    choice->count--;
    if (range.empty || isinf(range.high)) {
        return false;
    }
    const uint32_t before = solver->system.known;
    system_equate(&solver->system, &equation->linear, CAUSE_ASSUMED);
    const uint32_t fixed = solver->system.known & ~before;
    const uint32_t named = fixed & equation->linear.used ? fixed & equation->linear.used : fixed;
    *good = !named || tell_assumed(solver, __builtin_ctz(named),
                                   scaled ? "its default size, scaled" : "its default size");
    return true;
}

// Takes the first default size that gives the parameter a range. False when none does.
static bool anchor(Choice *choice, bool *good) {
    const Stack *stack = &choice->solver->stack;
    for (int level = stack->layer_count; level >= 0; level--) {
        Slice list = slice_of(entry_text(stack_at(stack, level, KEY_DEFAULT)));
        for (Slice text; statement_next(stack->facts, &list, &text);) {
            if (try_default(choice, text, good)) {
                return true;
            }
        }
    }
    return false;
}

static bool report_no_range(const Choice *choice, Range range) {
    const Solver *solver = choice->solver;
    const ShapeRequest *request = solver->request;
    const char *name = solver->stack.parameters[choice->parameter]->text;
    if (!range.empty) {
        REPORT_ERROR(solver->diagnostics, request->span, "missing-size",
                     "nothing tells me the %s of this %s", name, request->word->name);
        return false;
    }
    const Span span = request->relations.count > 0 ? VEC_LAST(&request->relations).span
                                                   : span_of_causes(solver, CAUSES_GIVEN);
    REPORT_ERROR(solver->diagnostics, span, "conflicting-sizes",
                 "no %s of this %s can satisfy all that is said of it", name, request->word->name);
    hint_causes(solver, CAUSES_GIVEN);
    for (size_t i = 0; i < request->relations.count; i++) {
        const Span said = request->relations.items[i].span;
        diagnose_hint(solver->diagnostics, "line %u says \"%s\"", said.line,
                      span_text(solver->arena, said));
    }
    return false;
}

static bool rule_gave_way(const Choice *choice) {
    const uint32_t free = choice->solver->system.solved[choice->parameter].used;
    for (uint64_t set = choice->dropped; set; set &= set - 1) {
        if (free_in_rule(choice, __builtin_ctzll(set)) == free) {
            return true;
        }
    }
    return false;
}

// Fixes the parameter, or a default size that it depends on.
static bool assume_one(Choice *choice) {
    Solver *solver = choice->solver;
    const Range range = find_range(choice);
    bool good = true;
    if (!range.empty && isinf(range.high) && !(range.low > 0 && rule_gave_way(choice)) &&
        anchor(choice, &good)) {
        return good;
    }
    if (range.empty || (isinf(range.high) && range.low <= 0)) {
        return report_no_range(choice, range);
    }
    double value = (range.low + range.high) / 2;
    if (isinf(range.high)) {
        value = range.low_open ? 1.5 * range.low : range.low;
    }
    const char *reason = explain_range(choice, range);
    Linear equation = linear_parameter(choice->parameter);
    equation.constant = -(solver->stack.counts >> choice->parameter & 1 ? round(value) : value);
    system_equate(&solver->system, &equation, CAUSE_ASSUMED);
    return tell_assumed(solver, choice->parameter, reason);
}

// The first parameter with no value: the published ones in their order, then the rest.
static int next_missing(const Solver *solver) {
    const uint32_t missing = ((1U << solver->stack.parameter_count) - 1) & ~solver->system.known;
    // A stated size that waits for a count must have it before its length is assumed.
    if (solver->waiting_count > 0 && (missing & solver->stack.counts)) {
        return __builtin_ctz(missing & solver->stack.counts);
    }
    Scope scope = solver_scope(solver, false);
    Slice list = stack_published(&solver->stack);
    for (Slice text; missing && slice_next(&list, ',', &text);) {
        Quantity size;
        if (formula_quantity(&scope, text, &size) && (size.linear.used & missing)) {
            return __builtin_ctz(size.linear.used & missing);
        }
    }
    return missing ? __builtin_ctz(missing) : -1;
}

// "Tapered" sets a proportion, and the value that it leads to is an assumption too.
static bool tell_tapered(Solver *solver) {
    for (int i = 0; i < solver->scaling_count; i++) {
        const Scaling *scaling = &solver->scalings[i];
        const int moved = scaling->moved;
        if (!solver->reasons[moved] && (solver->stack.zero >> moved & 1) &&
            !(solver->hidden >> moved & 1) && (solver->system.causes[moved] & CAUSE_ASSUMED) &&
            scaling->factor > 0 && !scaling->adjective->later &&
            !tell_assumed(solver, moved,
                          string_format(solver->arena, "\"%s\" multiplies it by %s",
                                        scaling->adjective->adjective->name,
                                        string_of_number(solver->arena, scaling->factor)))) {
            return false;
        }
    }
    return true;
}

// With no size at all, each of the word's default sizes that its rules allow.
static bool take_defaults(Choice *choice) {
    Solver *solver = choice->solver;
    Slice list = slice_of(entry_text(stack_top(&solver->stack, KEY_DEFAULT)));
    bool good = true;
    for (Slice text; good && statement_next(solver->stack.facts, &list, &text);) {
        Relation relation;
        const uint32_t missing = solver_relation(solver, text, &relation)
                                     ? relation.parts[0].linear.used & ~solver->system.known
                                     : 0;
        if (missing) {
            choice->parameter = __builtin_ctz(missing);
            find_range(choice);
            try_default(choice, text, &good);
            good = good && equate_waiting(solver);
        }
    }
    return good;
}

bool assume_missing(Solver *solver) {
    Choice choice;
    choice.solver = solver;
    if (request_is_unsized(solver->request) && !take_defaults(&choice)) {
        return false;
    }
    while ((choice.parameter = next_missing(solver)) >= 0) {
        if (!check_sizes(solver) || !assume_one(&choice) || !equate_waiting(solver)) {
            return false;
        }
    }
    return tell_tapered(solver);
}
