// What a shape must obey to exist, what the user asks of it, and the proportions of its word.
#include "compiler/shapes/solver.h"

#include <string.h>

static uint32_t relation_uses(const Relation *relation) {
    return relation->parts[0].linear.used |
           (relation->count > 1 ? relation->parts[1].linear.used : 0);
}

// For each parameter, those that some chain of rules ties it to.
typedef struct {
    uint32_t to[MOST_PARAMETERS];
} Ties;

static void tie(Ties *ties, uint32_t parameters) {
    uint32_t all = parameters;
    for (uint32_t left = parameters; left; left &= left - 1) {
        all |= ties->to[__builtin_ctz(left)];
    }
    for (uint32_t left = all; left; left &= left - 1) {
        ties->to[__builtin_ctz(left)] = all;
    }
}

// A ratio of a size to itself, as a rule meant for another of the word's shapes may come to.
static bool is_idle(const Relation *relation) {
    const uint32_t used = relation_uses(relation);
    return !used || (!(used & (used - 1)) && relation->parts[0].linear.constant == 0 &&
                     relation->parts[relation->count - 1].linear.constant == 0);
}

// A layer's rule only fills a gap: it gives way where higher ones already tie its parameters.
int gather_rules(const Solver *solver, Rule rules[MOST_RULES]) {
    const Stack *stack = &solver->stack;
    Ties ties = {0};
    int count = 0;
    for (int level = stack->layer_count; level >= 0; level--) {
        const Ties higher = ties;
        Slice list = slice_of(entry_text(stack_at(stack, level, KEY_RULES)));
        for (Slice text; count < MOST_RULES && statement_next(stack->facts, &list, &text);) {
            Rule *rule = &rules[count];
            *rule = (Rule){.text = text, .own = level == stack->layer_count};
            if (!solver_relation(solver, text, &rule->relation) || is_idle(&rule->relation)) {
                continue;
            }
            const uint32_t subject = relation_uses(&rule->relation);
            bool kept =
                !(subject & solver->placed) && (subject & ~higher.to[__builtin_ctz(subject)]);
            tie(&ties, kept ? subject : 0);
            for (int i = 0; kept && i < rule->relation.count; i++) {
                kept = scale_constraint(solver, &rule->relation.parts[i], &rule->scaled);
            }
            count += kept;
        }
    }
    return count;
}

static bool read_need(const Solver *solver, const Yaml *need, Relation *relation) {
    Slice list = slice_of(need->key);
    Slice text;
    return statement_next(solver->stack.facts, &list, &text) &&
           solver_relation(solver, text, relation);
}

size_t gather_limits(const Solver *solver, Constraint *limits, size_t room) {
    const Stack *stack = &solver->stack;
    size_t count = 0;
    for (int i = 0; i < stack->parameter_count; i++) {
        limits[count] = (Constraint){linear_parameter(i),
                                     stack->zero >> i & 1 ? SIGN_NOT_POSITIVE : SIGN_NEGATIVE};
        linear_scale(&limits[count++].linear, -1);
    }
    for (int level = 0; level < stack->layer_count; level++) {
        const Yaml *needs = stack_at(stack, level, KEY_NEEDS);
        YAML_EACH (need, needs) {
            Relation relation;
            for (int i = 0, parts = read_need(solver, need, &relation) ? relation.count : 0;
                 i < parts && count < room; i++) {
                limits[count++] = relation.parts[i];
            }
        }
    }
    for (size_t i = 0; i < solver->request->relations.count && count < room; i++) {
        count += relation_constraint(solver, &solver->request->relations.items[i], &limits[count]);
    }
    return count;
}

// Whether the values so far break it. Adds what they came from to `causes`.
static bool is_broken(const Solver *solver, const Constraint *constraint, Causes *causes) {
    const Constraint reduced = {system_reduce(&solver->system, &constraint->linear, causes),
                                constraint->sign};
    return !reduced.linear.used && !constraint_holds(&reduced, NULL);
}

static bool relation_is_broken(const Solver *solver, const Relation *relation, Causes *causes) {
    return is_broken(solver, &relation->parts[0], causes) ||
           (relation->count > 1 && is_broken(solver, &relation->parts[1], causes));
}

static bool check_needs(const Solver *solver, const Yaml *needs) {
    YAML_EACH (need, needs) {
        Relation relation;
        Causes causes = 0;
        if (read_need(solver, need, &relation) && relation_is_broken(solver, &relation, &causes)) {
            Scope scope = solver_scope(solver, true);
            causes = relation_uses(&relation) ? causes : CAUSES_GIVEN;
            REPORT_ERROR(solver->diagnostics, span_of_causes(solver, causes), "impossible-size",
                         "this %s can't exist: %s", solver->request->word->name,
                         formula_fill(solver->arena, &scope, slice_of(need->text)));
            hint_causes(solver, causes);
            return false;
        }
    }
    return true;
}

static bool check_parameter(const Solver *solver, int index) {
    const Stack *stack = &solver->stack;
    const double value = solver->system.values[index];
    const bool whole = !(stack->counts >> index & 1) || fabs(value - round(value)) < 1e-9;
    if (whole && isfinite(value) && (value > 0 || (value == 0 && (stack->zero >> index & 1)))) {
        return true;
    }
    const Causes causes = solver->system.causes[index];
    REPORT_ERROR(solver->diagnostics, span_of_causes(solver, causes), "impossible-size",
                 "this %s can't exist: its %s would be %s, and must be %s", stack->word->name,
                 stack->parameters[index]->text, string_of_number(solver->arena, value),
                 whole ? "more than 0" : "a whole number");
    hint_causes(solver, causes);
    return false;
}

static bool keeps_to(const Solver *solver, const SizeRelation *relation, Causes *causes) {
    Constraint constraint;
    return !relation_constraint(solver, relation, &constraint) ||
           !is_broken(solver, &constraint, causes);
}

static bool check_relation(const Solver *solver, const SizeRelation *relation) {
    Causes causes = 0;
    SizeRelation low = *relation;
    SizeRelation high = *relation;
    if (relation->rough && relation->comparison == IS_EQUAL) {
        low.comparison = IS_AT_LEAST;
        low.factor /= ROUGH_RATIO;
        high.comparison = IS_AT_MOST;
        high.factor *= ROUGH_RATIO;
    }
    if (keeps_to(solver, &low, &causes) && keeps_to(solver, &high, &causes)) {
        return true;
    }
    REPORT_ERROR(solver->diagnostics, relation->span, "broken-relation",
                 "the %s of this %s does not keep to this",
                 size_name_text(solver->arena, relation->left), solver->request->word->name);
    hint_causes(solver, causes);
    return false;
}

bool check_sizes(Solver *solver) {
    const Stack *stack = &solver->stack;
    bool good = true;
    for (int level = 0; good && level < stack->layer_count; level++) {
        good = check_needs(solver, stack_at(stack, level, KEY_NEEDS));
    }
    for (int i = 0; good && i < stack->parameter_count; i++) {
        good = !(solver->system.known >> i & 1) || check_parameter(solver, i);
    }
    for (size_t i = 0; good && i < solver->request->relations.count; i++) {
        good = check_relation(solver, &solver->request->relations.items[i]);
    }
    return good;
}

bool check_rules(Solver *solver) {
    Rule rules[MOST_RULES];
    const int count = gather_rules(solver, rules);
    for (int i = 0; i < count; i++) {
        Causes causes = 0;
        if (rules[i].own && relation_is_broken(solver, &rules[i].relation, &causes)) {
            REPORT_ERROR(solver->diagnostics, span_of_causes(solver, causes), "broken-rule",
                         "this %s breaks its rule %.*s%s", solver->request->word->name,
                         (int)rules[i].text.length, rules[i].text.at,
                         rules[i].scaled ? ", as its adjectives scale it" : "");
            hint_causes(solver, causes);
            diagnose_hint(solver->diagnostics, "without --strict, stated sizes win over the rules");
            return false;
        }
    }
    return true;
}
