// What a drawing says that changes no shape: tolerances, fits, and grades of metal.
#include "grammar/rewriting.h"

#include "lexicon/lexicon.h"

#include <math.h>
#include <string.h>

enum { FARTHEST_NOMINAL = 5 };

// The index after "±0.1" or "+0.2/-0.1", or 0.
static size_t skip_deviations(const Rewriter *rewriter, size_t index, double *greatest) {
    const Word *sign = at(rewriter, index);
    if (!is_number(at(rewriter, index + 1))) {
        return 0;
    }
    *greatest = sign[1].number;
    if (word_means(sign, MATH_PLUS_OR_MINUS)) {
        return index + 2;
    }
    const bool slashed = is_slash(at(rewriter, index + 2));
    size_t second = index + 2 + slashed;
    const bool minus = is_minus(at(rewriter, second));
    const bool signs = minus || (slashed && word_means(at(rewriter, second), MATH_PLUS));
    second += signs;
    if (!word_means(sign, MATH_PLUS) || !adjoins(sign, sign + 1) ||
        !is_number(at(rewriter, second)) ||
        !(signs ? adjoins(at(rewriter, second - 1), at(rewriter, second))
                : slashed && at(rewriter, second)->number == 0)) {
        return 0;
    }
    *greatest = *greatest > at(rewriter, second)->number ? *greatest : at(rewriter, second)->number;
    return second + 1;
}

// The number that a tolerance would belong to, with only its unit and names since.
static Word *nominal_before(const Rewriter *rewriter) {
    const RoleSet naming = ROLE_BIT(ROLE_UNIT) | ROLE_BIT(ROLE_SIZE) | ROLE_BIT(ROLE_MEASURE) |
                           ROLE_BIT(ROLE_QUALIFIER);
    const Words *out = &rewriter->out;
    for (size_t i = out->count; i > 0 && i + FARTHEST_NOMINAL > out->count; i--) {
        if (is_number(&out->items[i - 1])) {
            return &out->items[i - 1];
        }
        if (!word_can_be_any(&out->items[i - 1], naming)) {
            break;
        }
    }
    return NULL;
}

// A part is built at its nominal size, and the tolerance serves when that size is checked.
static size_t drop_tolerance(Rewriter *rewriter, size_t index) {
    const bool bracketed = is_kind(at(rewriter, index), TOKEN_OPEN);
    double deviation = 0;
    const size_t unit = skip_deviations(rewriter, index + bracketed, &deviation);
    Word *nominal = unit ? nominal_before(rewriter) : NULL;
    const size_t end = nominal ? skip_unit(rewriter, unit) : 0;
    if (!nominal || (bracketed && !is_kind(at(rewriter, end), TOKEN_CLOSE)) ||
        deviation > nominal->number / 5) {
        return 0;
    }
    const bool lends_unit = end > unit && nominal == &VEC_LAST(&rewriter->out) && !bracketed;
    if (end == unit || lends_unit) {
        nominal->precision = nominal->precision > deviation ? nominal->precision : deviation;
    }
    return lends_unit ? unit : end + bracketed;
}

// "a tolerance of ±0.1" is one number.
static size_t drop_both_signs(Rewriter *rewriter, size_t index) {
    const Word *sign = at(rewriter, index);
    return word_means(sign, MATH_PLUS_OR_MINUS) && (has_cue(at(rewriter, index - 1), "tolerance") ||
                                                    has_cue(at(rewriter, index - 2), "tolerance"))
               ? index + 1
               : 0;
}

// The index after an ISO 286 class such as "H7" or "g6", or 0.
static size_t skip_fit(const Rewriter *rewriter, size_t index) {
    const Word *word = at(rewriter, index);
    const Word *grade = at(rewriter, index + 1);
    if (!word || word->name || word->kind != TOKEN_WORD) {
        return 0;
    }
    if (has_cue(word, "fit") && is_number(grade) && adjoins(word, grade)) {
        return grade->form == NUMBER_WHOLE && grade->number >= 5 && grade->number <= 11 ? index + 2
                                                                                        : 0;
    }
    if (!word_is_unknown(word)) {
        return 0;
    }
    const size_t letters = strcspn(word->text, "0123456789");
    const char *prefix = string_copy(rewriter->arena, word->text, letters);
    Match match;
    words_match(rewriter->speller->lexicon->words, &prefix, 1, &match);
    return word->text[letters] && strlen(word->text) <= letters + 2 &&
                   has_cue(&(Word){.match = &match}, "fit")
               ? index + 1
               : 0;
}

static bool speaks_of_cut(const Rewriter *rewriter, size_t index) {
    const Sense *next = word_sense(at(rewriter, index), ROLE_FEATURE);
    for (size_t i = index; i > 0 && !next; i--) {
        next = word_sense(at(rewriter, i - 1), ROLE_FEATURE);
    }
    return word_means(at(rewriter, index), TRAIT_THROUGH) ||
           (next && next->feature->effect == FEATURE_CUTS);
}

// In "a cylinder Ø20 H8", H is the height; but not on a hole, or before another size.
static size_t drop_fit(Rewriter *rewriter, size_t index) {
    const bool bracketed = is_kind(at(rewriter, index), TOKEN_OPEN);
    const size_t end = skip_fit(rewriter, index + bracketed);
    if (!end ||
        !(nominal_before(rewriter) || word_can_be(at(rewriter, index - 1), ROLE_FEATURE_VERB)) ||
        (bracketed && !is_kind(at(rewriter, end), TOKEN_CLOSE))) {
        return 0;
    }
    return end == index + 1 || bracketed || !nominal_before(rewriter) ||
                   word_means(at(rewriter, end), MATH_BY) ||
                   word_can_be(at(rewriter, end), ROLE_FEATURE) || speaks_of_cut(rewriter, end)
               ? end + bracketed
               : 0;
}

// The "- 6H" of "M6x1 - 6H".
static size_t drop_thread_class(Rewriter *rewriter, size_t index) {
    const size_t grade = index + is_minus(at(rewriter, index));
    const Word *letter = at(rewriter, grade + 1);
    const Word *thread = at(rewriter, index - (is_number(at(rewriter, index - 1)) ? 3 : 1));
    return thread && thread->standard && is_number(at(rewriter, grade)) &&
                   adjoins(at(rewriter, grade), letter) && has_cue(letter, "fit")
               ? grade + 2
               : 0;
}

// "10.02/9.98" are limits, and the part is built midway between them.
static size_t join_limits(Rewriter *rewriter, size_t index) {
    const Word *first = at(rewriter, index);
    const Word *link = at(rewriter, index + 1);
    const Word *second = at(rewriter, index + 2);
    if (!is_number(first) || !is_number(second) || first->form != NUMBER_DECIMAL ||
        second->form != NUMBER_DECIMAL || !(is_slash(link) || is_minus(link)) ||
        !adjoins(first, link) || !adjoins(link, second) || first->precision != second->precision ||
        fabs(first->number - second->number) > first->number / 50 ||
        word_can_be(at(rewriter, index - 1), ROLE_OPERATOR) !=
            word_means(at(rewriter, index - 1), MATH_BY) ||
        is_kind(at(rewriter, index - 1), TOKEN_OPEN)) {
        return 0;
    }
    Word middle = *first;
    middle.number = (first->number + second->number) / 2;
    middle.precision = fmax(first->precision, fabs(first->number - second->number) / 2);
    middle.span = span_join(first->span, second->span);
    put(rewriter, middle);
    return index + 3;
}

// "Ø10 +0.02", "Ø10 0/-0.02", "10 (REF)"
static size_t drop_one_deviation(Rewriter *rewriter, size_t index) {
    const Word *nominal = at(rewriter, index - 1);
    const bool zero = is_number(at(rewriter, index)) && at(rewriter, index)->number == 0 &&
                      is_slash(at(rewriter, index + 1));
    const Word *sign = at(rewriter, index + (zero ? 2 : 0));
    const Word *deviation = at(rewriter, index + (zero ? 3 : 1));
    if (follows_number(rewriter, index) && is_kind(sign, TOKEN_OPEN) &&
        has_cue(deviation, "reference") && is_kind(at(rewriter, index + 2), TOKEN_CLOSE)) {
        return index + 3;
    }
    return is_number(nominal) && word_can_be(at(rewriter, index - 2), ROLE_PREFIX) &&
                   is_number(deviation) && (is_minus(sign) || word_means(sign, MATH_PLUS)) &&
                   !adjoins(nominal, sign) && adjoins(sign, deviation) &&
                   deviation->number <= nominal->number / 50
               ? index + (zero ? 4 : 2)
               : 0;
}

// "6061-T6 aluminium", "304 stainless": a grade is no size.
static size_t drop_grade(Rewriter *rewriter, size_t index) {
    const Word *grade = at(rewriter, index);
    const size_t dash = index + 1 + is_minus(at(rewriter, index + 1));
    const bool tempered = has_cue(at(rewriter, dash), "temper") &&
                          is_number(at(rewriter, dash + 1)) &&
                          adjoins(at(rewriter, dash), at(rewriter, dash + 1));
    const size_t end = tempered ? dash + 2 : index + 1;
    const Word *next = at(rewriter, end);
    const Word *material = word_can_be(next, ROLE_MATERIAL)        ? next
                           : !next || word_can_be(next, ROLE_LINK) ? at(rewriter, index - 1)
                                                                   : NULL;
    if (!is_number(grade) || grade->spelt || grade->form != NUMBER_WHOLE ||
        !word_can_be(material, ROLE_MATERIAL) ||
        word_can_be(at(rewriter, index - 1), ROLE_OPERATOR) ||
        (int)fmin(grade->number, 1e6) % 50 == 0) {
        return 0;
    }
    return grade->span.length == 4 || (grade->span.length == 3 && grade->number > 300 &&
                                       has_cue(material, "stainless"))
               ? end
               : 0;
}

size_t read_tolerance(Rewriter *rewriter, size_t index) {
    static RewritingRule *const rules[] = {drop_tolerance,    drop_both_signs, drop_fit,
                                           drop_thread_class, join_limits,     drop_one_deviation,
                                           drop_grade};
    return try_rules(rewriter, index, rules, COUNT_OF(rules));
}
