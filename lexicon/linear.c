#include "lexicon/formula.h"

#include <math.h>

#define ROUNDING 1e-11

static double add_cancelling(double a, double b) {
    const double sum = a + b;
    return fabs(sum) < ROUNDING * fabs(a) ? 0 : sum;
}

void linear_add(Linear *sum, double factor, const Linear *term) {
    sum->constant = add_cancelling(sum->constant, factor * term->constant);
    for (uint32_t left = term->used; left; left &= left - 1) {
        const int i = __builtin_ctz(left);
        sum->of[i] = add_cancelling(sum->of[i], factor * term->of[i]);
        sum->used = sum->of[i] == 0 ? sum->used & ~(1U << i) : sum->used | 1U << i;
    }
}

void linear_scale(Linear *linear, double factor) {
    linear->constant *= factor;
    for (uint32_t left = linear->used; left; left &= left - 1) {
        linear->of[__builtin_ctz(left)] *= factor;
    }
    linear->used = factor == 0 ? 0 : linear->used;
}

Linear linear_parameter(int index) {
    Linear linear = {.used = 1U << index};
    linear.of[index] = 1;
    return linear;
}

double linear_value(const Linear *linear, const double *values) {
    double sum = linear->constant;
    for (uint32_t left = linear->used; left; left &= left - 1) {
        const int i = __builtin_ctz(left);
        sum = add_cancelling(sum, linear->of[i] * values[i]);
    }
    return sum;
}

bool linear_parallel(const Linear *a, const Linear *b) {
    if (a->used == 0 || a->used != b->used) {
        return false;
    }
    const int first = __builtin_ctz(a->used);
    Linear rest = *a;
    linear_add(&rest, -a->of[first] / b->of[first], b);
    return rest.used == 0;
}

bool quantity_compare(const Quantity *left, Sign sign, const Quantity *right, Constraint *result) {
    Linear sides[2] = {left->linear, right->linear};
    if (left->over != right->over) {
        const int plain = left->over < 0 ? 0 : 1;
        if (sides[plain].used || (left->over >= 0 && right->over >= 0)) {
            return false;
        }
        const double factor = sides[plain].constant;
        sides[plain] = linear_parameter(plain == 0 ? right->over : left->over);
        linear_scale(&sides[plain], factor);
    }
    *result = (Constraint){sides[0], sign};
    linear_add(&result->linear, -1, &sides[1]);
    return true;
}

bool constraint_holds(const Constraint *constraint, const double *values) {
    const double value = linear_value(&constraint->linear, values);
    return value == 0 ? constraint->sign != SIGN_NEGATIVE
                      : value < 0 && constraint->sign != SIGN_ZERO;
}
