#include "lexicon/formula.h"

#include "base/geometry.h"
#include "lexicon/figures.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_NESTING = 64, SHORT_LIST = 64, MOST_REPEATS = 10000, LONGEST_NAME = 64 };

typedef struct {
    Term term; // a number's value is in `quantity`; a list's terms are on the pile
    Quantity quantity;
} Value;

// The counter of an `each`, or a `let` that is being read. Inside that, its name means the
// definition in a lower layer.
typedef struct Binding {
    const struct Binding *outer;
    Slice name;
    int level; // -1 for a counter
    double number;
} Binding;

typedef struct {
    Scope *scope;
    const char *at, *end;
    const Binding *bindings;
    int nesting;
    Term *pile; // the arguments of the calls in progress
    size_t piled, room;
} Reader;

static bool fail(Reader *reader, Fault fault, Slice culprit) {
    reader->scope->fault = fault;
    reader->scope->culprit = culprit;
    return false;
}

static bool fail_here(Reader *reader, Fault fault) {
    return fail(reader, fault, (Slice){reader->at, (size_t)(reader->end - reader->at)});
}

static char peek(Reader *reader) {
    while (reader->at < reader->end && (*reader->at == ' ' || *reader->at == '\n')) {
        reader->at++;
    }
    return (char)(reader->at < reader->end ? *reader->at : '\0');
}

static bool take(Reader *reader, char c) {
    const bool found = peek(reader) == c;
    reader->at += found;
    return found;
}

static bool is_digit(char c) {
    return c >= '0' && c <= '9';
}

static bool is_letter(char c) {
    return ((c | 0x20) >= 'a' && (c | 0x20) <= 'z') || c == '_';
}

static bool set_number(Value *value, double number) {
    *value = (Value){.quantity = {.linear.constant = number, .over = -1}};
    return true;
}

static bool is_constant(const Value *value) {
    return value->term.kind == TERM_NUMBER && !value->quantity.linear.used &&
           value->quantity.over < 0;
}

static bool pile_term(Reader *reader, Term term) {
    if (reader->piled == reader->room) {
        if (!reader->scope->arena) {
            return fail_here(reader, FAULT_SYNTAX);
        }
        Term *larger = NEW_ARRAY(reader->scope->arena, Term, reader->room *= 4);
        reader->pile = memcpy(larger, reader->pile, reader->piled * sizeof term);
    }
    reader->pile[reader->piled++] = term;
    return true;
}

static bool pile_value(Reader *reader, const Value *value) {
    if (value->term.kind != TERM_NUMBER) {
        return value->term.kind == TERM_LIST || pile_term(reader, value->term);
    }
    return is_constant(value) ? pile_term(reader, (Term){.number = value->quantity.linear.constant})
                              : fail_here(reader, FAULT_NOT_LINEAR);
}

static bool read_sum(Reader *reader, Value *value);

// One value, or several with commas between, which go on the pile.
static bool read_list(Reader *reader, Value *value) {
    if (!read_sum(reader, value)) {
        return false;
    }
    if (peek(reader) != ',') {
        return true;
    }
    bool good = pile_value(reader, value);
    while (good && take(reader, ',')) {
        good = read_sum(reader, value) && pile_value(reader, value);
    }
    value->term.kind = TERM_LIST;
    return good;
}

static bool read_text(Reader *reader, Slice text, const Binding *binding, Value *value) {
    const char *at = reader->at;
    const char *end = reader->end;
    const Binding *bindings = reader->bindings;
    reader->at = text.at;
    reader->end = text.at + text.length;
    reader->bindings = binding ? binding : bindings;
    const bool good =
        read_list(reader, value) && (peek(reader) == '\0' || fail_here(reader, FAULT_SYNTAX));
    reader->at = at;
    reader->end = end;
    reader->bindings = bindings;
    return good;
}

// A size by its English name, with "_" for a space: "inner_diameter".
static bool read_english(Reader *reader, Slice name, Value *value) {
    const Stack *stack = reader->scope->stack;
    char spaced[LONGEST_NAME];
    if (!stack || name.length >= sizeof spaced || name.at[0] < 'a') {
        return fail(reader, FAULT_UNKNOWN_NAME, name);
    }
    for (size_t i = 0; i < name.length; i++) {
        spaced[i] = (char)(name.at[i] == '_' ? ' ' : name.at[i]);
    }
    Slice formulas = stack_reading(stack, (Slice){spaced, name.length});
    Slice first;
    return slice_next(&formulas, ',', &first) ? read_text(reader, first, NULL, value)
                                              : fail(reader, FAULT_UNKNOWN_NAME, name);
}

static bool read_name(Reader *reader, Slice name, Value *value) {
    const Scope *scope = reader->scope;
    const Stack *stack = scope->stack;
    int level = stack ? stack->layer_count : 0;
    for (const Binding *binding = reader->bindings; binding; binding = binding->outer) {
        if (binding->name.length == name.length &&
            memcmp(binding->name.at, name.at, name.length) == 0) {
            if (binding->level < 0) {
                return set_number(value, binding->number);
            }
            level = binding->level;
            break;
        }
    }
    const int index = stack ? stack_parameter(stack, name) : -1;
    if (index >= 0 && (scope->known >> index & 1)) {
        return set_number(value, scope->values[index]);
    }
    if (index >= 0) {
        *value = (Value){.quantity = {linear_parameter(index), -1}};
        return true;
    }
    while (stack && level-- > 0) {
        const Yaml *lets = stack->layers[level]->keys[KEY_LET];
        YAML_EACH (let, lets) {
            if (let->key[0] == name.at[0] && slice_is(name, let->key)) {
                const Binding binding = {reader->bindings, name, level, 0};
                return read_text(reader, slice_of(let->text), &binding, value);
            }
        }
    }
    const Yaml *row = stack ? stack->standard : NULL;
    YAML_EACH (size, row) {
        if (slice_is(name, size->key)) {
            return read_text(reader, slice_of(size->text), NULL, value);
        }
    }
    return slice_is(name, "pi") ? set_number(value, PI) : read_english(reader, name, value);
}

static bool read_relation(Reader *reader, Relation *relation) {
    Value sides[2];
    relation->count = 0;
    if (!read_sum(reader, &sides[0])) {
        return false;
    }
    for (char c; relation->count < 2 && (c = peek(reader)) && strchr("<=>", c);) {
        reader->at++;
        const Sign inequality = c != '=' && take(reader, '=') ? SIGN_NOT_POSITIVE : SIGN_NEGATIVE;
        const int swap = c == '>';
        if (!read_sum(reader, &sides[1])) {
            return false;
        }
        if (sides[0].term.kind != TERM_NUMBER || sides[1].term.kind != TERM_NUMBER ||
            !quantity_compare(&sides[swap].quantity, c == '=' ? SIGN_ZERO : inequality,
                              &sides[!swap].quantity, &relation->parts[relation->count++])) {
            return fail_here(reader, FAULT_NOT_LINEAR);
        }
        sides[0] = sides[1];
    }
    if (relation->count == 0) {
        relation->parts[0] = (Constraint){sides[0].quantity.linear, SIGN_NEGATIVE};
        linear_scale(&relation->parts[0].linear, -1);
    }
    return true;
}

// What stands before the bracket that closes the current call.
static Slice take_arguments(Reader *reader) {
    Slice rest = {reader->at, (size_t)(reader->end - reader->at)};
    Slice inside = slice_of(NULL);
    slice_next(&rest, ')', &inside);
    reader->at = rest.at;
    return inside;
}

// if(A < B, then, else), where the else may be left out of a list. A lone A means A > 0.
static bool read_if(Reader *reader, Value *value) {
    Relation test;
    if (!read_relation(reader, &test)) {
        return false;
    }
    if (test.parts[0].linear.used) {
        return fail_here(reader, FAULT_NOT_LINEAR);
    }
    take(reader, ',');
    Slice branches = take_arguments(reader);
    Slice branch;
    if (slice_next(&branches, ',', &branch) &&
        (constraint_holds(&test.parts[0], NULL) || slice_next(&branches, ',', &branch))) {
        return read_text(reader, branch, NULL, value);
    }
    value->term.kind = TERM_LIST;
    return true;
}

// each(i, N, terms...) lists the terms for i from 0 to N - 1.
static bool read_each(Reader *reader, Value *value) {
    Slice body = take_arguments(reader);
    Binding counter = {.outer = reader->bindings, .level = -1};
    Slice count_text;
    if (!slice_next(&body, ',', &counter.name) || !slice_next(&body, ',', &count_text)) {
        return fail_here(reader, FAULT_SYNTAX);
    }
    if (!read_text(reader, count_text, NULL, value)) {
        return false;
    }
    const double count = value->quantity.linear.constant;
    if (!is_constant(value) || !(count <= MOST_REPEATS) || !reader->scope->arena) {
        return fail_here(reader, FAULT_NOT_LINEAR);
    }
    for (int i = 0; i < count; i++) {
        counter.number = i;
        if (!read_text(reader, body, &counter, value) || !pile_value(reader, value)) {
            return false;
        }
    }
    value->term.kind = TERM_LIST;
    return true;
}

static bool give_numbers(Reader *reader, const Doubles *numbers, Value *value) {
    if (numbers->count == 1) {
        return set_number(value, numbers->items[0]);
    }
    value->term.kind = TERM_LIST;
    for (size_t i = 0; i < numbers->count; i++) {
        pile_term(reader, (Term){.number = numbers->items[i]});
    }
    return true;
}

static bool read_call(Reader *reader, Slice name, Value *value) {
    const Scope *scope = reader->scope;
    const size_t first = reader->piled;
    if (!take(reader, ')') && !(read_list(reader, value) && pile_value(reader, value) &&
                                (take(reader, ')') || fail_here(reader, FAULT_SYNTAX)))) {
        return false;
    }
    Term *arguments = reader->pile + first;
    const size_t count = reader->piled - first;
    if (count == 2 && slice_is(name, "polar")) {
        const double radius = arguments[0].number;
        arguments[0].number = radius * cos_degrees(arguments[1].number);
        arguments[1].number = radius * sin_degrees(arguments[1].number);
        value->term.kind = TERM_LIST;
        return true;
    }
    Doubles numbers = {0};
    if (scope->arena && figure_call(scope->arena, name, arguments, count, &numbers)) {
        reader->piled = first;
        return give_numbers(reader, &numbers, value);
    }
    Term result;
    if (!arithmetic_call(name, arguments, count, &result) &&
        !(scope->call && scope->call(scope->context, name, arguments, count, &result))) {
        return fail(reader, FAULT_UNKNOWN_NAME, name);
    }
    reader->piled = first;
    set_number(value, result.kind == TERM_NUMBER ? result.number : 0);
    value->term = result;
    return true;
}

static bool read_word(Reader *reader, Value *value) {
    Slice name = {reader->at, 0};
    while (reader->at < reader->end && (is_letter(*reader->at) || is_digit(*reader->at))) {
        reader->at++;
        name.length++;
    }
    if (!take(reader, '(')) {
        return read_name(reader, name, value);
    }
    if (slice_is(name, "is") && reader->scope->stack) {
        return set_number(value,
                          facts_satisfy(reader->scope->stack->facts, take_arguments(reader)));
    }
    if (slice_is(name, "if")) {
        return read_if(reader, value);
    }
    return slice_is(name, "each") ? read_each(reader, value) : read_call(reader, name, value);
}

// Not strtod, which follows the locale. Dividing one exact integer by another rounds as it does.
static bool read_number(Reader *reader, Value *value) {
    double digits = 0;
    double divisor = 1;
    for (bool fraction = false; reader->at < reader->end; reader->at++) {
        if (is_digit(*reader->at)) {
            digits = digits * 10 + (*reader->at - '0');
            divisor *= fraction ? 10 : 1;
        } else if (*reader->at == '.' && !fraction) {
            fraction = true;
        } else {
            break;
        }
    }
    return set_number(value, digits / divisor);
}

static bool read_factor(Reader *reader, Value *value) {
    const char c = peek(reader);
    if (is_digit(c) || c == '.') {
        return read_number(reader, value);
    }
    if (++reader->nesting > MOST_NESTING) {
        return fail_here(reader, FAULT_SYNTAX);
    }
    bool good = false;
    if (is_letter(c)) {
        good = read_word(reader, value);
    } else if (take(reader, '-')) {
        good = read_factor(reader, value);
        linear_scale(&value->quantity.linear, -1);
    } else if (take(reader, '(')) {
        good = read_list(reader, value) && (take(reader, ')') || fail_here(reader, FAULT_SYNTAX));
    } else if (take(reader, '\'')) {
        Slice rest = {reader->at, (size_t)(reader->end - reader->at)};
        *value = (Value){.term.kind = TERM_KEYWORD};
        good = slice_next(&rest, '\'', &value->term.keyword) || fail_here(reader, FAULT_SYNTAX);
        reader->at = rest.at;
    } else {
        fail_here(reader, FAULT_SYNTAX);
    }
    reader->nesting--;
    return good;
}

static bool multiply(Value *left, const Value *right) {
    const bool swap = !is_constant(right);
    if (swap && !is_constant(left)) {
        return false;
    }
    const double factor = (swap ? left : right)->quantity.linear.constant;
    *left = swap ? *right : *left;
    linear_scale(&left->quantity.linear, factor);
    return true;
}

static bool divide(Value *left, const Value *right) {
    const Linear *by = &right->quantity.linear;
    if (is_constant(left) && is_constant(right)) {
        return set_number(left, left->quantity.linear.constant / by->constant);
    }
    if (is_constant(right)) {
        linear_scale(&left->quantity.linear, 1 / by->constant);
        return true;
    }
    if (left->quantity.over >= 0 || right->quantity.over >= 0 || by->constant != 0 ||
        (by->used & (by->used - 1))) {
        return false;
    }
    left->quantity.over = __builtin_ctz(by->used);
    linear_scale(&left->quantity.linear, 1 / by->of[left->quantity.over]);
    return true;
}

static bool read_operand(Reader *reader, bool (*read)(Reader *, Value *), const Value *left,
                         Value *right) {
    reader->at++;
    return read(reader, right) &&
           ((left->term.kind == TERM_NUMBER && right->term.kind == TERM_NUMBER) ||
            fail_here(reader, FAULT_SYNTAX));
}

static bool read_product(Reader *reader, Value *value) {
    set_number(value, 0);
    bool good = read_factor(reader, value);
    while (good && (peek(reader) == '*' || peek(reader) == '/')) {
        const bool times = *reader->at == '*';
        Value right = {0};
        good = read_operand(reader, read_factor, value, &right) &&
               ((times ? multiply : divide)(value, &right) || fail_here(reader, FAULT_NOT_LINEAR));
    }
    return good;
}

static bool read_sum(Reader *reader, Value *value) {
    bool good = read_product(reader, value);
    while (good && (peek(reader) == '+' || peek(reader) == '-')) {
        const double sign = *reader->at == '+' ? 1 : -1;
        Value right;
        good = read_operand(reader, read_product, value, &right) &&
               (value->quantity.over == right.quantity.over || fail_here(reader, FAULT_NOT_LINEAR));
        if (good) {
            linear_add(&value->quantity.linear, sign, &right.quantity.linear);
        }
    }
    return good;
}

static Reader start(Scope *scope, Slice text, Term *pile) {
    scope->fault = FAULT_NONE;
    return (Reader){scope, text.at, text.at + text.length, .pile = pile, .room = SHORT_LIST};
}

bool formula_quantity(Scope *scope, Slice text, Quantity *quantity) {
    Term pile[SHORT_LIST];
    Reader reader = start(scope, text, pile);
    Value value;
    if (!read_text(&reader, text, NULL, &value)) {
        return false;
    }
    *quantity = value.quantity;
    return value.term.kind == TERM_NUMBER || fail_here(&reader, FAULT_SYNTAX);
}

bool formula_relation(Scope *scope, Slice text, Relation *relation) {
    Term pile[SHORT_LIST];
    Reader reader = start(scope, text, pile);
    return read_relation(&reader, relation) &&
           ((relation->count > 0 && peek(&reader) == '\0') || fail_here(&reader, FAULT_SYNTAX));
}

bool formula_terms(Scope *scope, Slice text, Term *terms, size_t count) {
    Term pile[SHORT_LIST];
    Reader reader = start(scope, text, pile);
    Value value;
    if (!read_text(&reader, text, NULL, &value) || !pile_value(&reader, &value)) {
        return false;
    }
    if (reader.piled != count) {
        return fail_here(&reader, FAULT_SYNTAX);
    }
    memcpy(terms, reader.pile, count * sizeof *terms);
    return true;
}

double formula_number(Scope *scope, const char *text, double otherwise) {
    Term term;
    return formula_terms(scope, slice_of(text), &term, 1) && term.kind == TERM_NUMBER ? term.number
                                                                                      : otherwise;
}

const char *formula_fill(Arena *arena, Scope *scope, Slice text) {
    Text filled = {.arena = arena};
    for (const char *open; (open = memchr(text.at, '{', text.length));) {
        text_append(&filled, text.at, (size_t)(open - text.at));
        text = (Slice){open + 1, text.length - (size_t)(open + 1 - text.at)};
        Slice formula;
        Term term;
        const bool good =
            slice_next(&text, '}', &formula) && formula_terms(scope, formula, &term, 1);
        text_put(&filled, good ? string_of_number(arena, term.number) : "?");
    }
    text_append(&filled, text.at, text.length);
    return text_string(&filled);
}
