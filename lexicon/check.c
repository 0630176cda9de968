#include "lexicon/check.h"

#include "lexicon/formula.h"
#include "lexicon/variants.h"

#include <math.h>
#include <string.h>

#define ROLES "length, run, width, height, axis, girth, thickness, wall, flatness, tip, whole"
#define EFFECTS "adds, cuts, sketch, fillet, chamfer"
#define BUILDS                                                                                     \
    "rodlike, stock, sheetlike, upright, towering, vessel, opening, slotlike, furrow, frustum"

typedef struct {
    Arena *arena;
    const Catalogue *catalogue;
    const FeatureWord *word;
    Variants variants;
    Diagnostics *diagnostics;
} Checker;

typedef void CheckItem(const Checker *checker, const Yaml *node, Slice item);

// Where a part of a scalar's text stands. A text that was folded or escaped is given whole.
static Span span_within(const Yaml *node, Slice part) {
    Span span = node->span;
    const size_t length = strlen(node->text);
    const uintptr_t before = (uintptr_t)part.at - (uintptr_t)node->text;
    const size_t quote = span.length == length + 2;
    if (before > length || !entry_is_users(node) || span.length != length + 2 * quote) {
        return span;
    }
    const char *start = span.source->text + span.offset;
    for (size_t i = 0; i < quote + before; i++) {
        span.line += start[i] == '\n';
        span.column = start[i] == '\n' ? 1 : span.column + ((start[i] & 0xC0) != 0x80);
    }
    span.offset += (uint32_t)(quote + before);
    span.length = (uint32_t)part.length;
    return span;
}

// Checks each item of a text with separators, or of a list or map of such texts.
static void check_items(const Checker *checker, const Yaml *node, char separator,
                        CheckItem *check) {
    YAML_EACH (child, node) {
        check_items(checker, child, separator, check);
    }
    Slice list = slice_of(node && node->count == 0 ? node->text : NULL);
    for (Slice item; slice_next(&list, separator, &item);) {
        for (size_t i = 0; i + 4 < item.length; i++) {
            item.length = memcmp(item.at + i, " if ", 4) == 0 ? i : item.length;
        }
        check(checker, node, item);
    }
}

static void check_shape_name(const Checker *checker, const Yaml *node, Slice name) {
    const Layer *layer = map_find(&checker->catalogue->layer_names, name.at, name.length);
    if (!layer || !yaml_get(layer->entry, "means")) {
        REPORT_ERROR(checker->diagnostics, span_within(node, name), "bad-vocabulary",
                     "there is no group \"%.*s\"", (int)name.length, name.at);
        diagnose_hint(checker->diagnostics,
                      "the groups are the capitals A to W; \"plainpart lookup\" lists them");
    }
}

static void check_trait(const Checker *checker, const Yaml *node, Slice trait) {
    const ShapeAdjective *adjective =
        map_find(&checker->catalogue->adjective_names, trait.at, trait.length);
    if (entry_is_users(node) && !list_has(BUILDS, trait) &&
        !(adjective && slice_is(trait, adjective->name) && !adjective->scales)) {
        REPORT_ERROR(checker->diagnostics, span_within(node, trait), "bad-vocabulary",
                     "a word can't be \"%.*s\"", (int)trait.length, trait.at);
        diagnose_hint(checker->diagnostics,
                      "give an adjective that chooses a shape, such as hexagonal, or one of: %s",
                      BUILDS);
    }
}

static void report_fault(const Checker *checker, const Yaml *node, Slice text, const Scope *scope) {
    Diagnostics *diagnostics = checker->diagnostics;
    const Slice culprit = scope->culprit;
    if (scope->fault == FAULT_UNKNOWN_NAME) {
        REPORT_ERROR(diagnostics, span_within(node, culprit), "bad-vocabulary",
                     "\"%s\" has no size called \"%.*s\"", checker->word->name, (int)culprit.length,
                     culprit.at);
        Text names = {.arena = checker->arena};
        for (int i = 0; i < scope->stack->parameter_count; i++) {
            text_printf(&names, "%s%s", i > 0 ? ", " : "", scope->stack->parameters[i]->text);
        }
        diagnose_hint(diagnostics, "its sizes are: %s; join two words with \"_\"",
                      text_string(&names));
    } else if (scope->fault == FAULT_NOT_LINEAR) {
        REPORT_ERROR(diagnostics, span_within(node, text), "bad-vocabulary",
                     "this is not linear: sizes may be added, and one may be divided by another");
    } else {
        REPORT_ERROR(diagnostics, span_within(node, culprit.length > 0 ? culprit : text),
                     "bad-vocabulary", "I can't read this formula");
        diagnose_hint(diagnostics, "write, for example, \"2 <= length/diameter <= 5\"");
    }
}

// Reads a relation, or a plain formula when there is nowhere to put one, in any shape of the word.
static bool read_in_some_shape(const Checker *checker, const Yaml *node, Slice text,
                               Relation *relation) {
    Scope first = {0};
    VEC_EACH (variant, &checker->variants) {
        Scope scope = {.stack = &variant->stack};
        Quantity quantity;
        if (relation ? formula_relation(&scope, text, relation)
                     : formula_quantity(&scope, text, &quantity)) {
            return true;
        }
        first = first.stack ? first : scope;
    }
    if (first.stack) {
        report_fault(checker, node, text, &first);
    }
    return false;
}

// Whether positive sizes can make it true.
static bool can_hold(const Constraint *constraint) {
    const Linear *linear = &constraint->linear;
    bool falls = linear->constant < 0;
    bool rises = linear->constant > 0;
    for (uint32_t left = linear->used; left; left &= left - 1) {
        *(linear->of[__builtin_ctz(left)] < 0 ? &falls : &rises) = true;
    }
    return constraint->sign == SIGN_ZERO ? falls == rises || linear->constant == 0
                                         : falls || !rises;
}

static void check_rule(const Checker *checker, const Yaml *node, Slice text) {
    Relation relation;
    if (!read_in_some_shape(checker, node, text, &relation)) {
        return;
    }
    Constraint both = relation.parts[0];
    if (relation.count > 1) {
        linear_add(&both.linear, 1, &relation.parts[1].linear);
    }
    if (!can_hold(&both) || !can_hold(&relation.parts[0]) ||
        !can_hold(&relation.parts[relation.count - 1])) {
        REPORT_ERROR(checker->diagnostics, span_within(node, text), "bad-vocabulary",
                     "no sizes can satisfy this");
    }
}

static void check_equation(const Checker *checker, const Yaml *node, Slice text) {
    if (memchr(text.at, '=', text.length) && !memchr(text.at, '<', text.length) &&
        !memchr(text.at, '>', text.length)) {
        check_rule(checker, node, text);
    } else {
        REPORT_ERROR(checker->diagnostics, span_within(node, text), "bad-vocabulary",
                     "this must be an equation, such as \"length = 40\"");
    }
}

static void check_formulas(const Checker *checker, const Yaml *node, Slice formulas) {
    for (Slice text; slice_next(&formulas, ',', &text);) {
        if (!slice_is(text, "none")) {
            read_in_some_shape(checker, node, text, NULL);
        }
    }
}

static void check_role(const Yaml *role, Diagnostics *diagnostics) {
    if (!role->key || !role->key[0] || !list_has(ROLES, slice_of(role->key))) {
        REPORT_ERROR(diagnostics, yaml_key_span(role), "bad-vocabulary",
                     "this is not a role that a size can play");
        diagnose_hint(diagnostics, "the roles are: %s", ROLES);
    }
}

// Whether each key holds the kind of node that its readers expect.
static bool check_kinds(const Yaml *entry, Diagnostics *diagnostics) {
    const size_t errors = diagnostics->errors;
    YAML_EACH (node, entry) {
        const Slice key = slice_of(node->key);
        const bool map = list_has("sizes, roles, scales", key);
        const bool either = list_has("rules, usually, default", key) && node->kind == YAML_MAP;
        const bool list = list_has("spellings, comparatives", key) && node->kind == YAML_LIST;
        bool good = either || list || node->kind == (map ? YAML_MAP : YAML_SCALAR);
        YAML_EACH (child, node) {
            good = good && child->kind == YAML_SCALAR && child->text[0];
        }
        if (!good) {
            REPORT_ERROR(diagnostics, node->span, "bad-vocabulary", "\"%s\" must be followed by %s",
                         node->key, map ? "names, each with a formula" : "plain text");
        }
    }
    return diagnostics->errors == errors;
}

static void check_formula_keys(Checker *checker) {
    const FeatureWord *word = checker->word;
    // Between them, these bring out every parameter that a word's formulas may mention.
    static const char *const sayings[] = {"round, diameter, hollow, tapered",
                                          "rectangular, hollow, tapered",
                                          "pitch, modelled",
                                          "conical",
                                          "length, width",
                                          "diameter"};
    checker->variants = word_variants(checker->arena, checker->catalogue, word);
    if (checker->variants.count == 0) {
        REPORT_ERROR(checker->diagnostics, yaml_key_span(word->entry), "bad-vocabulary",
                     "\"%s\" has no shape", word->name);
        diagnose_hint(checker->diagnostics, "give it \"groups\", \"like\" or \"sentences\"");
    }
    for (size_t i = 0; i < COUNT_OF(sayings); i++) {
        variants_add(checker->arena, checker->catalogue, word, sayings[i], &checker->variants);
    }
    check_items(checker, yaml_get(word->entry, "rules"), ';', check_rule);
    check_items(checker, yaml_get(word->entry, "usually"), ';', check_equation);
    check_items(checker, yaml_get(word->entry, "default"), ';', check_equation);
    check_items(checker, yaml_get(word->entry, "sizes"), ';', check_formulas);
    const Yaml *roles = yaml_get(word->entry, "roles");
    check_items(checker, roles, ';', check_formulas);
    YAML_EACH (role, roles) {
        check_role(role, checker->diagnostics);
    }
}

void check_feature(Arena *arena, const Catalogue *catalogue, const FeatureWord *word,
                   Diagnostics *diagnostics) {
    Checker checker = {arena, catalogue, word, .diagnostics = diagnostics};
    const size_t errors = diagnostics->errors;
    if (!check_kinds(word->entry, diagnostics)) {
        return;
    }
    const Yaml *effect = yaml_get(word->entry, "effect");
    if (effect && !list_has(EFFECTS, slice_of(effect->text))) {
        REPORT_ERROR(diagnostics, effect->span, "bad-vocabulary", "the effect must be one of: %s",
                     EFFECTS);
    }
    check_items(&checker, yaml_get(word->entry, "groups"), ',', check_shape_name);
    check_items(&checker, yaml_get(word->entry, "shape"), ',', check_shape_name);
    check_items(&checker, yaml_get(word->entry, "is"), ',', check_trait);
    const bool unlinked = yaml_get(word->entry, "like") && !word->like;
    if (diagnostics->errors == errors && !word->sentences && !unlinked) {
        check_formula_keys(&checker);
    }
}

void check_adjective(const ShapeAdjective *adjective, Diagnostics *diagnostics) {
    if (!check_kinds(adjective->entry, diagnostics)) {
        return;
    }
    YAML_EACH (role, adjective->scales) {
        const double factor = formula_number(&(Scope){0}, role->text, NAN);
        check_role(role, diagnostics);
        if (!isfinite(factor) || factor < 0 || (factor == 0 && !string_equal(role->key, "tip"))) {
            REPORT_ERROR(diagnostics, role->span, "bad-vocabulary",
                         "a factor must be a number above 0");
        }
    }
}
