// Arithmetic, with units.
#include "compiler/read/reader.h"

const char *unit_name(Quantity quantity) {
    static const char *const names[QUANTITY_COUNT] = {"",  "mm",    "mm2",   "mm3", "degrees",
                                                      "g", "g/mm3", "g/mm2", "g/mm"};
    return names[quantity];
}

static const char *quantity_name(Quantity quantity) {
    static const char *const names[QUANTITY_COUNT] = {
        "a plain number", "a length",  "an area",         "a volume",        "an angle",
        "a mass",         "a density", "a shell density", "a linear density"};
    return names[quantity];
}

static bool is_spatial(Quantity quantity) {
    return quantity <= QUANTITY_VOLUME;
}

static void scale_amount(Amount *amount, double factor) {
    amount->number *= factor;
    amount->precision *= fabs(factor);
    amount->factor *= factor;
}

static double bare_worth(const Reader *reader, Quantity quantity) {
    // A density with no unit is in g/cm³, as in the table of materials.
    return is_spatial(quantity)           ? pow(reader->unit, quantity)
           : quantity == QUANTITY_DENSITY ? 0.001
                                          : 1;
}

bool convert(Reader *reader, Amount *amount, Quantity quantity) {
    if (amount->quantity == QUANTITY_NUMBER) {
        scale_amount(amount, bare_worth(reader, quantity));
        amount->quantity = quantity;
    }
    if (amount->quantity != quantity && !has_failed(reader)) {
        REPORT_ERROR(reader->diagnostics, amount->span, "bad-quantity",
                     "%s is %s, but %s is needed here", span_text(reader->arena, amount->span),
                     quantity_name(amount->quantity), quantity_name(quantity));
    }
    return amount->quantity == quantity;
}

static bool apply_unit(Reader *reader, const Word *unit, Amount *amount) {
    const Sense *sense = word_sense(unit, ROLE_UNIT);
    if (sense && amount->quantity == QUANTITY_NUMBER) {
        scale_amount(amount, sense->number == 0 ? reader->unit : sense->number);
        amount->quantity = sense->quantity;
    }
    return !sense || convert(reader, amount, sense->quantity);
}

static bool refuse_arithmetic(Reader *reader, Span span, const char *why) {
    REPORT_ERROR(reader->diagnostics, span, "bad-quantity", "%s %s", span_text(reader->arena, span),
                 why);
    return false;
}

static bool add(Reader *reader, Amount *left, Amount *right, double sign) {
    const Quantity quantity = left->quantity ? left->quantity : right->quantity;
    if (!convert(reader, left, quantity) || !convert(reader, right, quantity)) {
        return false;
    }
    const bool both = left->of && right->of;
    left->number += sign * right->number;
    left->precision = fmin(left->precision, right->precision);
    if (right->of) {
        left->of = both ? NULL : right->of;
        left->name = right->name;
        left->factor = sign * right->factor;
    }
    return true;
}

static bool multiply(Reader *reader, Amount *left, const Amount *right, bool divides, Span span) {
    const int power = (int)left->quantity + (divides ? -1 : 1) * (int)right->quantity;
    const bool mixed = left->quantity && right->quantity;
    if (divides && right->number == 0) {
        return refuse_arithmetic(reader, span, "divides by zero");
    }
    if ((mixed && !(is_spatial(left->quantity) && is_spatial(right->quantity)) && power != 0) ||
        (power < 0 && reader->unit != 1) || (mixed && power > QUANTITY_VOLUME)) {
        return refuse_arithmetic(reader, span, "mixes units that don't go together");
    }
    const double factor = divides ? 1 / right->number : right->number;
    const Amount before = *left;
    scale_amount(left, factor);
    // The rougher of the two factors limits the product: "twice 1.234".
    left->precision =
        divides ? left->precision : fmax(left->precision, right->precision * fabs(before.number));
    left->quantity = power < 0 ? QUANTITY_NUMBER : (Quantity)power;
    if (right->of) {
        left->of = before.of || divides ? NULL : right->of;
        left->name = right->name;
        left->factor = right->factor * before.number;
    }
    return true;
}

static bool apply_function(Reader *reader, const Expression *expression, Amount *amount) {
    const double x = amount->number;
    const Meaning operation = expression->operation;
    if (operation == MATH_PLUS || operation == MATH_MINUS || operation == MATH_PERCENT) {
        amount->is_share |= operation == MATH_PERCENT;
        scale_amount(amount, operation == MATH_MINUS ? -1 : operation == MATH_PERCENT ? 0.01 : 1);
        return true;
    }
    if (operation == MATH_PLUS_OR_MINUS) {
        return refuse_arithmetic(reader, expression->span,
                                 "is two numbers, and only one fits here");
    }
    amount->of = NULL;
    if (operation == MATH_SQUARED) {
        const Amount same = *amount;
        return multiply(reader, amount, &same, false, expression->span);
    }
    if (operation == MATH_ROOT) {
        amount->number = sqrt(x);
        amount->quantity = amount->quantity == QUANTITY_AREA ? QUANTITY_LENGTH : amount->quantity;
        return true;
    }
    if (!convert(reader, amount, QUANTITY_ANGLE)) {
        return false;
    }
    amount->number = operation == MATH_SINE     ? sin_degrees(x)
                     : operation == MATH_COSINE ? cos_degrees(x)
                                                : sin_degrees(x) / cos_degrees(x);
    amount->quantity = QUANTITY_NUMBER;
    return true;
}

static bool apply_operator(Reader *reader, const Expression *expression, Amount *amount) {
    Amount right;
    if (!evaluate(reader, expression->operands.items[0], amount)) {
        return false;
    }
    if (expression->operands.count == 1) {
        return apply_function(reader, expression, amount);
    }
    if (!evaluate(reader, expression->operands.items[1], &right)) {
        return false;
    }
    amount->computed |= right.computed;
    amount->is_share = false;
    amount->from_variable |= right.from_variable;
    switch (expression->operation) {
    case MATH_PLUS:
    case MATH_MINUS:
        return add(reader, amount, &right, expression->operation == MATH_PLUS ? 1 : -1);
    case MATH_POWER: {
        const double power = amount->quantity * right.number;
        amount->number = pow(amount->number, right.number);
        amount->of = NULL;
        amount->quantity = power == floor(power) && power >= 0 && power <= QUANTITY_VOLUME
                               ? (Quantity)power
                               : QUANTITY_COUNT;
        return amount->quantity != QUANTITY_COUNT ||
               refuse_arithmetic(reader, expression->span, "mixes units that don't go together");
    }
    default:
        return multiply(reader, amount, &right, expression->operation == MATH_OVER,
                        expression->span);
    }
}

static void consult_binding(Reader *reader, const Binding *binding) {
    VEC_EACH (ref, &binding->refs) {
        VEC_PUSH(reader->arena, &reader->consulted, *ref);
    }
}

// While holes are being placed in a ring, "the outer diameter" is still the ring's.
static bool evaluate_size(Reader *reader, const Group *size, Amount *amount) {
    const Sense *sense = word_sense(size->head, ROLE_SIZE);
    const bool surface = has_modifier(size, TRAIT_OUTER) || has_modifier(size, TRAIT_INNER);
    const Things solids = sense && surface && size->modifiers.count == 1 && !size->owner &&
                                  !word_means(size->determiner, DET_ITS)
                              ? latest_things(reader, WANT_SOLID, NULL)
                              : (Things){0};
    Group owned = *size;
    Group owner = {.head = size->head, .span = size->span};
    VEC_EACH (stated, solids.count == 1 ? &solids.items[0]->sizes : &(Sizes){0}) {
        if (stated->stated.name.qualifier && string_equal(stated->stated.name.noun, sense->text) &&
            solids.items[0]->sentence < reader->sentence) {
            owner.referent = solids.items[0];
            owned.owner = &owner;
        }
    }
    return consult_size(reader, &owned, amount);
}

static bool evaluate_variable(Reader *reader, const Word *word, Amount *amount) {
    const Binding *binding = find_binding(reader, word->text);
    if (!binding || binding->kind != BOUND_TO_AMOUNT) {
        return refuse_arithmetic(reader, word->span, "is a point, and one number is needed here");
    }
    *amount = binding->amount;
    amount->of = NULL;
    amount->precision = 1e-9 * fabs(amount->number);
    amount->from_variable = true;
    consult_binding(reader, binding);
    return true;
}

bool evaluate(Reader *reader, const Expression *expression, Amount *amount) {
    const Word *word = expression->word;
    bool good = true;
    *amount = (Amount){0};
    if (expression->kind == EXPRESSION_NUMBER) {
        amount->number = word->number;
        amount->precision = word->precision > 0 ? word->precision
                            : word->number > 1  ? 0.5
                                                : word->number / 2;
    } else if (expression->kind == EXPRESSION_VARIABLE) {
        good = evaluate_variable(reader, word, amount);
    } else if (expression->kind == EXPRESSION_SIZE) {
        good = evaluate_size(reader, expression->size, amount);
    } else if (expression->kind == EXPRESSION_OPERATOR) {
        good = apply_operator(reader, expression, amount);
    } else if (expression->operands.count == 1) {
        good = evaluate(reader, expression->operands.items[0], amount);
    } else {
        good = refuse_arithmetic(reader, expression->span,
                                 "is a point, and one number is needed here");
    }
    amount->span = expression->span;
    if (good && !(fabs(amount->number) < 1e300)) {
        return refuse_arithmetic(reader, expression->span, "is not a finite number");
    }
    return good && apply_unit(reader, expression->unit, amount);
}

static const Binding *bound_point(const Reader *reader, const Expression *expression) {
    const Binding *binding = expression->kind == EXPRESSION_VARIABLE
                                 ? find_binding(reader, expression->word->text)
                                 : NULL;
    return binding && binding->kind == BOUND_TO_POINT ? binding : NULL;
}

static bool is_point_expression(const Reader *reader, const Expression *expression) {
    if (expression->kind == EXPRESSION_OPERATOR && expression->operands.count == 2 &&
        expression->operation <= MATH_MINUS) {
        return is_point_expression(reader, expression->operands.items[0]) &&
               is_point_expression(reader, expression->operands.items[1]);
    }
    return (expression->kind == EXPRESSION_LIST && expression->operands.count > 1) ||
           bound_point(reader, expression);
}

bool is_point(const Reader *reader, const Measure *measure) {
    return measure && measure->extents.count == 1 &&
           is_point_expression(reader, measure->extents.items[0].value);
}

static bool evaluate_coordinates(Reader *reader, const Expression *list, bool lengths, Point *point,
                                 unsigned *doubled) {
    const size_t count = list->operands.count;
    if (count > 4) {
        return refuse_arithmetic(reader, list->span, "has too many numbers for a point");
    }
    const Word *unit = list->unit ? list->unit : VEC_LAST(&list->operands)->unit;
    *point = (Point){.axes = count == 2 ? 3 : ALL_AXES};
    for (size_t i = 0; i < count; i++) {
        const Expression *item = list->operands.items[i];
        const bool both =
            item->kind == EXPRESSION_OPERATOR && item->operation == MATH_PLUS_OR_MINUS;
        Amount amount;
        *doubled |= both ? BIT(i) : 0;
        if (!evaluate(reader, both ? item->operands.items[0] : item, &amount)) {
            return false;
        }
        if (i == 3) {
            point->extra = amount.number;
            continue;
        }
        if ((!amount.quantity && !apply_unit(reader, unit, &amount)) ||
            !convert(reader, &amount, lengths ? QUANTITY_LENGTH : QUANTITY_ANGLE)) {
            return false;
        }
        point->at.at[i] = amount.number;
        if (item->kind != EXPRESSION_VARIABLE && amount.number != 0) {
            (void)state_value(reader, axis_name((int)i), &amount);
        }
    }
    return true;
}

static bool evaluate_point(Reader *reader, const Expression *expression, bool lengths, Point *point,
                           unsigned *doubled) {
    const Binding *binding = bound_point(reader, expression);
    if (binding) {
        *point = binding->point;
        consult_binding(reader, binding);
        return true;
    }
    if (expression->kind == EXPRESSION_LIST) {
        return evaluate_coordinates(reader, expression, lengths, point, doubled);
    }
    Point right;
    if (!evaluate_point(reader, expression->operands.items[0], lengths, point, doubled) ||
        !evaluate_point(reader, expression->operands.items[1], lengths, &right, doubled)) {
        return false;
    }
    point->at =
        vec3_add(point->at, vec3_scale(right.at, expression->operation == MATH_PLUS ? 1 : -1));
    point->axes |= right.axes;
    return true;
}

bool evaluate_points(Reader *reader, const Measure *measure, bool lengths, Points *points) {
    Point point;
    unsigned doubled = 0;
    if (!evaluate_point(reader, measure->extents.items[0].value, lengths, &point, &doubled)) {
        return false;
    }
    for (unsigned signs = 0; signs < 8; signs++) {
        Point signed_point = point;
        for (int axis = 0; axis < 3; axis++) {
            signed_point.at.at[axis] *= signs & BIT(axis) ? -1 : 1;
        }
        if ((signs & ~doubled) == 0) {
            VEC_PUSH(reader->arena, points, signed_point);
        }
    }
    return true;
}

IrRef state_value(Reader *reader, const char *name, const Amount *amount) {
    Program *values = &reader->scene->values;
    const bool derived = amount->computed || amount->from_variable;
    const IrRef ref =
        IR_EMIT(values, OP_VALUE, amount->span, ir_text(name),
                ir_keyword(derived ? "derived" : "stated"), ir_number(amount->number));
    VEC_EACH (used, derived ? &reader->consulted : &(IrRefs){0}) {
        ir_add_use(values, ref, *used);
    }
    VEC_PUSH(reader->arena, &reader->consulted, ref);
    return ref;
}

void note_uses(Reader *reader, Thing *thing) {
    VEC_EACH (ref, &reader->consulted) {
        VEC_PUSH(reader->arena, &thing->uses, *ref);
    }
    reader->hindsight->revised |= reader->consultations > 0 && thing->sentence < reader->sentence;
}

bool read_amount(Reader *reader, const Measure *measure, Quantity quantity, const char *name,
                 Amount *amount) {
    if (measure->extents.count != 1) {
        refuse_number(reader, measure->span);
        return false;
    }
    if (!evaluate(reader, measure->extents.items[0].value, amount) ||
        !convert(reader, amount, quantity)) {
        return false;
    }
    amount->hedged = measure->hedged;
    (void)state_value(reader, name, amount);
    return true;
}

bool evaluate_count(Reader *reader, const Expression *expression, int *count) {
    Amount amount;
    if (!evaluate(reader, expression, &amount) || !convert(reader, &amount, QUANTITY_NUMBER)) {
        return false;
    }
    if (amount.number > MOST_THINGS) {
        REPORT_ERROR(reader->diagnostics, expression->span, "too-many", "a count can be at most %d",
                     MOST_THINGS);
        return false;
    }
    if (amount.number < 1 || fabs(amount.number - round(amount.number)) > 1e-9) {
        return refuse_arithmetic(reader, expression->span,
                                 "is no count: that has to be a whole number, from 1");
    }
    *count = (int)round(amount.number);
    (void)state_value(reader, "count", &amount);
    return true;
}
