// The vocabulary's formulas: sizes, rules and recipes. They are read straight from their text each
// time, which costs less than parsing the whole vocabulary at start-up.
#ifndef PLAINPART_LEXICON_FORMULA_H
#define PLAINPART_LEXICON_FORMULA_H

#include "lexicon/stack.h"

// A constant plus a multiple of each parameter. The last place is the solver's own.
typedef struct {
    double constant;
    double of[MOST_PARAMETERS + 1];
    uint32_t used; // the parameters whose multiple is not 0
} Linear;

// Adds factor * term. What cancels to rounding error becomes exactly 0.
void linear_add(Linear *sum, double factor, const Linear *term);
void linear_scale(Linear *linear, double factor);
Linear linear_parameter(int index);
double linear_value(const Linear *linear, const double *values);
// Whether one is a multiple of the other.
bool linear_parallel(const Linear *a, const Linear *b);

typedef enum { TERM_NUMBER, TERM_THING, TERM_KEYWORD, TERM_LIST } TermKind;

// What a function is given and gives back.
typedef struct {
    TermKind kind;
    union {
        double number;
        uint32_t thing;
        Slice keyword;
    };
} Term;

// A linear formula, perhaps divided by one parameter.
typedef struct {
    Linear linear;
    int over; // -1 when it is not divided
} Quantity;

typedef enum { SIGN_ZERO, SIGN_NOT_POSITIVE, SIGN_NEGATIVE } Sign;

typedef struct {
    Linear linear;
    Sign sign;
} Constraint;

// One comparison, or a chain of two as in "0.1 <= R/L <= 0.5".
typedef struct {
    Constraint parts[2];
    int count;
} Relation;

typedef enum { FAULT_NONE, FAULT_SYNTAX, FAULT_UNKNOWN_NAME, FAULT_NOT_LINEAR } Fault;

typedef struct {
    const Stack *stack;   // NULL for plain arithmetic
    uint32_t known;       // the parameters that stand for their values
    const double *values; // by parameter
    Arena *arena;         // for long lists; NULL when there will be none
    // The functions beyond arithmetic. False when there is none of that name.
    bool (*call)(void *context, Slice name, const Term *arguments, size_t count, Term *result);
    void *context;
    Fault fault; // of the latest formula, and where in its text
    Slice culprit;
} Scope;

// Each is false after a fault.
bool formula_quantity(Scope *scope, Slice text, Quantity *quantity);
bool formula_relation(Scope *scope, Slice text, Relation *relation);
// Exactly `count` terms, which a formula lists with commas.
bool formula_terms(Scope *scope, Slice text, Term *terms, size_t count);
// `otherwise` after a fault.
double formula_number(Scope *scope, const char *text, double otherwise);
// The text, with each formula in braces replaced by its number.
const char *formula_fill(Arena *arena, Scope *scope, Slice text);

// left (sign) right, with a divisor multiplied out. False when that is not linear.
bool quantity_compare(const Quantity *left, Sign sign, const Quantity *right, Constraint *result);
// Allows for rounding error.
bool constraint_holds(const Constraint *constraint, const double *values);

#endif
