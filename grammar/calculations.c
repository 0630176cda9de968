// Arithmetic that is told as a procedure: "found by dividing the width by 3".
#include "grammar/rewriting.h"

// In "minus twice the wall thickness of 2", the words only say what the 2 is.
size_t drop_operand_name(Rewriter *rewriter, size_t index) {
    const Word *before = at(rewriter, index - 1);
    const bool adds = word_means(before, MATH_PLUS) || word_means(before, MATH_MINUS);
    const Word *sum = at(rewriter, index - 2);
    size_t size = index + 1;
    while (size < index + 3 && !word_means(at(rewriter, size + 1), PREP_OF)) {
        size++;
    }
    const size_t end = skip_unit(rewriter, size + 3);
    if (!word_means(at(rewriter, index), DET_THE) || !is_plain_size(at(rewriter, size)) ||
        !word_means(at(rewriter, size + 1), PREP_OF) || !is_number(at(rewriter, size + 2)) ||
        word_can_be(at(rewriter, end), ROLE_FEATURE) ||
        !((adds && before->kind == TOKEN_WORD) ||
          (word_can_be(before, ROLE_FACTOR) &&
           (word_means(sum, MATH_PLUS) || word_means(sum, MATH_MINUS))))) {
        return 0;
    }
    if (!adds) {
        put_symbol(rewriter, "*", at(rewriter, index)->span);
        Word *factor = &VEC_LAST(&rewriter->out) - 1;
        factor->kind = TOKEN_NUMBER;
        factor->number = word_sense(factor, ROLE_FACTOR)->number;
    }
    return size + 2;
}

// The index after a number or the name of a size, or 0.
static size_t skip_operand(const Rewriter *rewriter, size_t index) {
    index += word_can_be(at(rewriter, index), ROLE_FACTOR) && !is_number(at(rewriter, index));
    if (is_number(at(rewriter, index))) {
        return skip_unit(rewriter, index + 1);
    }
    size_t end = 0;
    for (size_t i = index + 1;
         i < index + 5 && word_can_be(at(rewriter, index), ROLE_DETERMINER) && !end; i++) {
        end = is_plain_size(at(rewriter, i)) && !word_can_be(at(rewriter, i + 1), ROLE_SIZE) ? i + 1
                                                                                             : 0;
    }
    return end && word_means(at(rewriter, end), PREP_OF) &&
                   word_means(at(rewriter, end + 1), DET_THE) && at(rewriter, end + 2)
               ? end + 3
               : end;
}

// "is found by dividing the width by 3" is "is the width / 3".
size_t spell_out_calculation(Rewriter *rewriter, size_t index) {
    static const char *const signs[] = {"+", "-", "*", "/"};
    const Word *before = at(rewriter, index - 1);
    const size_t middle = has_cue(at(rewriter, index), "found") &&
                                  word_means(at(rewriter, index + 1), PREP_BY) &&
                                  (word_means(before, VERB_BE) || is_plain_size(before)) &&
                                  !follows_number(rewriter, index - 1)
                              ? skip_operand(rewriter, index + 3)
                              : 0;
    const size_t end = middle && word_can_be(at(rewriter, middle), ROLE_PREPOSITION)
                           ? skip_operand(rewriter, middle + 1)
                           : 0;
    for (size_t i = 0; end && i < COUNT_OF(signs); i++) {
        if (!has_cue(at(rewriter, index + 2), signs[i])) {
            continue;
        }
        const bool reversed = i < 2;
        if (!word_means(before, VERB_BE)) {
            put_symbol(rewriter, "=", at(rewriter, index)->span);
        }
        put_all(rewriter, reversed ? middle + 1 : index + 3, reversed ? end : middle);
        put_symbol(rewriter, signs[i], at(rewriter, middle)->span);
        put_all(rewriter, reversed ? index + 3 : middle + 1, reversed ? middle : end);
        return end;
    }
    return 0;
}
