#include "grammar/callouts.h"

#include <string.h>

enum { MOST_LISTED = 4, FARTHEST_NOMINAL = 5 };

// Each rule looks at the word at an index. It writes what stands for it and returns the index
// after what it has read, or returns 0 when it does not apply.
typedef struct {
    Arena *arena;
    Speller *speller;
    Words in, out;
} Rewriter;

bool is_listed_as(const Word *word, Role role, const char *key) {
    for (size_t i = 0; word_can_be(word, role) && i < word->match->count; i++) {
        const Sense *sense = word->match->readings[i].sense;
        if (sense->role == role && string_equal(sense->text, key)) {
            return true;
        }
    }
    return false;
}

bool has_cue(const Word *word, const char *key) {
    return is_listed_as(word, ROLE_CUE, key);
}

// NULL outside the sentence, at either end.
static const Word *at(const Rewriter *rewriter, size_t index) {
    return index < rewriter->in.count ? &rewriter->in.items[index] : NULL;
}

static bool is_kind(const Word *word, TokenKind kind) {
    return word && word->kind == kind;
}

static bool is_number(const Word *word) {
    return is_kind(word, TOKEN_NUMBER);
}

static bool adjoins(const Word *word, const Word *next) {
    return word && next && word->span.offset + word->span.length >= next->span.offset;
}

static void put(Rewriter *rewriter, Word word) {
    VEC_PUSH(rewriter->arena, &rewriter->out, word);
}

// The word with one meaning only: as a name after a number.
static Word as_name(const Rewriter *rewriter, const Word *word, const char *key) {
    Sense *sense = NEW(rewriter->arena, Sense);
    Match *match = NEW(rewriter->arena, Match);
    *sense = (Sense){.role = ROLE_MEASURE, .text = key};
    *match = (Match){1, false, ROLE_BIT(ROLE_MEASURE), 1, {{sense, FORM_BASE}}};
    return (Word){.kind = TOKEN_WORD, .text = word->text, .span = word->span, .match = match};
}

// "in" is left out where it could be the preposition of "in diameter".
static size_t skip_unit(const Rewriter *rewriter, size_t index) {
    const Word *unit = at(rewriter, index);
    const bool leads =
        word_can_be(unit, ROLE_PREPOSITION) &&
        word_can_be_any(at(rewriter, index + 1), ROLE_BIT(ROLE_SIZE) | ROLE_BIT(ROLE_QUALIFIER));
    return index + (word_can_be(unit, ROLE_UNIT) && !leads);
}

static bool is_slash(const Word *word) {
    return is_kind(word, TOKEN_SYMBOL) && word_means(word, MATH_OVER);
}

static bool is_minus(const Word *word) {
    return is_kind(word, TOKEN_DASH) ||
           (is_kind(word, TOKEN_SYMBOL) && word_means(word, MATH_MINUS));
}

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
    const size_t letters = strcspn(word->text, "0123456789");
    const char *prefix = string_copy(rewriter->arena, word->text, letters);
    Match match;
    words_match(rewriter->speller->lexicon->words, &prefix, 1, &match);
    return word_is_unknown(word) && word->text[letters] && strlen(word->text) <= letters + 2 &&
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
    if (!end || !nominal_before(rewriter) ||
        (bracketed && !is_kind(at(rewriter, end), TOKEN_CLOSE))) {
        return 0;
    }
    return end == index + 1 || bracketed || word_means(at(rewriter, end), MATH_BY) ||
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

// 3 ft 6 in
static size_t join_feet_and_inches(Rewriter *rewriter, size_t index) {
    const size_t second = index + 2 + is_minus(at(rewriter, index + 2));
    const Sense *large = word_sense(at(rewriter, index + 1), ROLE_UNIT);
    const Sense *small = word_sense(at(rewriter, second + 1), ROLE_UNIT);
    if (!is_number(at(rewriter, index)) || !large || !small || !is_number(at(rewriter, second)) ||
        !has_cue(at(rewriter, index + 1), "feet") || !has_cue(at(rewriter, second + 1), "inches") ||
        (word_can_be(at(rewriter, index + 1), ROLE_EVERYDAY) &&
         !word_can_be(at(rewriter, second + 2), ROLE_MEASURE))) {
        return 0;
    }
    Word number = *at(rewriter, second);
    Word unit = *at(rewriter, second + 1);
    number.number += 12 * at(rewriter, index)->number;
    number.span = span_join(at(rewriter, index)->span, number.span);
    unit.glued = true;
    put(rewriter, number);
    put(rewriter, unit);
    return second + 2;
}

// "OD 96 / ID 54", "Ø30/Ø20"
static size_t part_at_slash(Rewriter *rewriter, size_t index) {
    const Word *slash = at(rewriter, index);
    const Word *name = at(rewriter, index + 1);
    const size_t value = index + 2 + word_means(at(rewriter, index + 2), CMP_EQUAL);
    if (!is_slash(slash) || !word_can_be_any(name, ROLE_BIT(ROLE_SIZE) | ROLE_BIT(ROLE_PREFIX)) ||
        name->name || !is_number(at(rewriter, value))) {
        return 0;
    }
    const Token comma = {.kind = TOKEN_SYMBOL, .span = slash->span, .symbol = ","};
    put(rewriter, word_of_token(rewriter->speller, &comma));
    return index + 1;
}

static const char *name_of(const Word *word) {
    const Sense *sense = word_sense(word, word_can_be(word, ROLE_SIZE) ? ROLE_SIZE : ROLE_PREFIX);
    return sense && !word->name ? sense->text : NULL;
}

static bool ends_size(const Word *next) {
    return !next || word_means(next, MATH_BY) || word_can_be(next, ROLE_LINK) ||
           next->kind == TOKEN_CLOSE || word_can_be(next, ROLE_PREPOSITION);
}

static bool follows_number(const Rewriter *rewriter, size_t index) {
    return is_number(at(rewriter, index - 1)) ||
           (word_can_be(at(rewriter, index - 1), ROLE_UNIT) && is_number(at(rewriter, index - 2)));
}

static bool sentence_has_prefix(const Rewriter *rewriter, const char *key) {
    VEC_EACH (word, &rewriter->in) {
        if (word_can_be(word, ROLE_PREFIX) && string_equal(name_of(word), key)) {
            return true;
        }
    }
    return false;
}

// Beside a width, D is a depth.
static const char *name_among(const Rewriter *rewriter, const Word *word) {
    return has_cue(word, "depth") && sentence_has_prefix(rewriter, "width") ? "depth"
                                                                            : name_of(word);
}

// "75 L x 45 W", "30 x 2 wall x 100"
static size_t name_by_suffix(Rewriter *rewriter, size_t index) {
    const Word *word = at(rewriter, index);
    const Word *next = at(rewriter, index + 1);
    if (!follows_number(rewriter, index) || word->name) {
        return 0;
    }
    const size_t number = index - 2 + is_number(word - 1);
    const bool chained = word_means(next, MATH_BY) || word_means(at(rewriter, number - 1), MATH_BY);
    const bool letter = word_can_be(word, ROLE_PREFIX) && word->kind == TOKEN_WORD &&
                        (ends_size(next) || (chained && word_can_be(next, ROLE_FEATURE) &&
                                             !word_can_be(word, ROLE_SECTION)));
    if (!letter && !(word_means(word, PART_WALL) && !word_is_plural(word) &&
                     (word_means(next, MATH_BY) || chained))) {
        return 0;
    }
    put(rewriter, as_name(rewriter, word, letter ? name_among(rewriter, word) : "wall thickness"));
    return index + 1;
}

// "W60 x D40"
static size_t name_by_letter(Rewriter *rewriter, size_t index) {
    const Word *letter = at(rewriter, index);
    const size_t value = index + 1 + word_means(at(rewriter, index + 1), CMP_EQUAL);
    if (!has_cue(letter, "depth") || letter->name || !is_number(at(rewriter, value)) ||
        !sentence_has_prefix(rewriter, "width")) {
        return 0;
    }
    const size_t end = skip_unit(rewriter, value + 1);
    for (size_t i = value; i < end; i++) {
        put(rewriter, *at(rewriter, i));
    }
    put(rewriter, as_name(rewriter, letter, "depth"));
    return end;
}

// How many sizes are listed from `index` on, as in "L x W x H".
static size_t count_legend(const Rewriter *rewriter, size_t index) {
    size_t count = 0;
    while (name_of(at(rewriter, index + 2 * count)) && count < MOST_LISTED &&
           (count == 0 || word_means(at(rewriter, index + 2 * count - 1), MATH_BY))) {
        count++;
    }
    return count > 1 ? count : 0;
}

// The index after `count` numbers that "by" joins, or 0.
static size_t skip_chain(const Rewriter *rewriter, size_t index, size_t count) {
    for (size_t i = 0; i < count; i++) {
        if (!is_number(at(rewriter, index)) ||
            (i + 1 < count) != word_means(at(rewriter, skip_unit(rewriter, index + 1)), MATH_BY)) {
            return 0;
        }
        index = skip_unit(rewriter, index + 1) + (i + 1 < count);
    }
    return index;
}

static void put_named_chain(Rewriter *rewriter, size_t index, size_t legend, size_t count) {
    for (size_t i = 0; i < count; i++) {
        const Word *name = at(rewriter, legend + 2 * i);
        const size_t end = skip_unit(rewriter, index + 1);
        for (; index < end; index++) {
            put(rewriter, *at(rewriter, index));
        }
        Word word = as_name(rewriter, name, name_among(rewriter, name));
        word.span = at(rewriter, end - 1)->span;
        put(rewriter, word);
        if (i + 1 < count) {
            put(rewriter, *at(rewriter, index++));
        }
    }
}

// "(L x W x H): 75 x 45 x 12"
static size_t name_by_leading_legend(Rewriter *rewriter, size_t index) {
    const bool bracketed = is_kind(at(rewriter, index), TOKEN_OPEN);
    const size_t count = count_legend(rewriter, index + bracketed);
    size_t chain = index + 2 * (count + bracketed) - 1;
    const Word *link = at(rewriter, chain);
    const bool kept = word_means(link, VERB_BE);
    chain += word_means(link, LINK_COLON) || word_means(link, CMP_EQUAL) ||
             word_means(link, PREP_OF) || kept;
    const size_t end = count ? skip_chain(rewriter, chain, count) : 0;
    if (end && bracketed && (kept || word_means(link, LINK_COLON))) {
        put(rewriter, *link);
    }
    if (end) {
        put_named_chain(rewriter, chain, index + bracketed, count);
    }
    return end;
}

// "75 x 45 x 12 (L x W x H)"
static size_t name_by_trailing_legend(Rewriter *rewriter, size_t index) {
    for (size_t count = 2; count <= MOST_LISTED && is_number(at(rewriter, index)); count++) {
        const size_t end = skip_chain(rewriter, index, count);
        const bool bracketed = end && is_kind(at(rewriter, end), TOKEN_OPEN);
        const size_t after = end + bracketed + 2 * count - 1;
        if (end && count_legend(rewriter, end + bracketed) == count &&
            (!bracketed || is_kind(at(rewriter, after), TOKEN_CLOSE))) {
            put_named_chain(rewriter, index, end + bracketed, count);
            return after + bracketed;
        }
    }
    return 0;
}

// "a six-pointed star"
static size_t name_count(Rewriter *rewriter, size_t index) {
    const Word *word = at(rewriter, index);
    const Word *count = at(rewriter, index - 1);
    if (!has_cue(word, "points") || !is_number(count) || !(word->hyphenated || count->spelt) ||
        count->number < 3) {
        return 0;
    }
    put(rewriter, as_name(rewriter, word, "points"));
    return index + 1;
}

// "with long 120 mm, wide 45 mm"
static size_t move_leading_measure(Rewriter *rewriter, size_t index) {
    const Word *word = at(rewriter, index);
    const Word *before = at(rewriter, index - 1);
    const size_t end = skip_unit(rewriter, index + 2);
    if (!word_can_be(word, ROLE_MEASURE) || !word_can_be(word, ROLE_SHAPE) ||
        word_can_be(word, ROLE_OUTLINE) || word->name || !is_number(at(rewriter, index + 1)) ||
        !(word_can_be(before, ROLE_LINK) || word_means(before, PREP_WITH)) ||
        !(end == rewriter->in.count || word_can_be(at(rewriter, end), ROLE_LINK))) {
        return 0;
    }
    for (size_t i = index + 1; i < end; i++) {
        put(rewriter, *at(rewriter, i));
    }
    put(rewriter, *word);
    return end;
}

static bool is_surface(const Word *word) {
    return word_means(word, TRAIT_INNER) || word_means(word, TRAIT_OUTER);
}

// "the diameter exterior is 34"
static size_t move_trailing_qualifier(Rewriter *rewriter, size_t index) {
    const Word *size = at(rewriter, index);
    const Word *next = at(rewriter, index + 2);
    if (!word_can_be(size, ROLE_SIZE) || word_can_be(size, ROLE_QUALIFIER) ||
        word_can_be(size, ROLE_PART) || size->name || follows_number(rewriter, index) ||
        !is_surface(at(rewriter, index + 1)) ||
        !(is_number(next) || word_means(next, VERB_BE) || word_means(next, LINK_COLON) ||
          (word_means(next, PREP_OF) && is_number(at(rewriter, index + 3))))) {
        return 0;
    }
    put(rewriter, size[1]);
    put(rewriter, *size);
    return index + 2;
}

// "inner and outer radii" are two sizes.
static size_t share_size_noun(Rewriter *rewriter, size_t index) {
    const Word *first = at(rewriter, index);
    const Word *size = at(rewriter, index + 3);
    if (!word_can_be(first, ROLE_QUALIFIER) || word_can_be(first, ROLE_NOUN) ||
        !word_means(at(rewriter, index + 1), LINK_AND) ||
        !word_can_be(at(rewriter, index + 2), ROLE_QUALIFIER) || !word_can_be(size, ROLE_SIZE) ||
        word_can_be(size, ROLE_PART) || !word_is_plural(size) || word_is_plural(first) ||
        follows_number(rewriter, index) || word_means(at(rewriter, index - 1), PREP_IN) ||
        word_can_be(at(rewriter, index - 1), ROLE_DETERMINER)) {
        return 0;
    }
    Word shared = *size;
    shared.span = first->span;
    put(rewriter, *first);
    put(rewriter, shared);
    return index + 1;
}

// In "the inner diameter is half the outer", the noun is understood.
static size_t repeat_size_noun(Rewriter *rewriter, size_t index) {
    const Word *before = at(rewriter, index - 2);
    const size_t end = index + 1 + word_means(at(rewriter, index + 1), PRO_ONE);
    const Word *noun = NULL;
    if (!is_surface(at(rewriter, index)) || !word_means(at(rewriter, index - 1), DET_THE) ||
        !(end == rewriter->in.count || word_means(at(rewriter, end), LINK_COMMA)) ||
        !(word_can_be_any(before, ROLE_BIT(ROLE_FACTOR) | ROLE_BIT(ROLE_COMPARISON)) ||
          word_means(before, PREP_THAN) || word_means(before, PREP_OF) ||
          word_means(before, MATH_TIMES))) {
        return 0;
    }
    for (size_t i = 1; i < index; i++) {
        noun = is_surface(at(rewriter, i - 1)) && word_can_be(at(rewriter, i), ROLE_SIZE)
                   ? at(rewriter, i)
                   : noun;
    }
    if (noun) {
        put(rewriter, *at(rewriter, index));
        put(rewriter, *noun);
        VEC_LAST(&rewriter->out).span = at(rewriter, end - 1)->span;
    }
    return noun ? end : 0;
}

void read_callouts(Arena *arena, Speller *speller, Words *words) {
    static size_t (*const rules[])(Rewriter *, size_t) = {drop_tolerance,
                                                          drop_both_signs,
                                                          drop_fit,
                                                          drop_thread_class,
                                                          join_feet_and_inches,
                                                          part_at_slash,
                                                          name_by_leading_legend,
                                                          name_by_trailing_legend,
                                                          name_by_suffix,
                                                          name_by_letter,
                                                          name_count,
                                                          move_leading_measure,
                                                          move_trailing_qualifier,
                                                          share_size_noun,
                                                          repeat_size_noun};
    Rewriter rewriter = {
        arena, speller, *words, {NEW_ARRAY(arena, Word, words->count + 1), 0, words->count + 1}};
    for (size_t i = 0; i < words->count;) {
        size_t end = 0;
        for (size_t rule = 0; !end && rule < COUNT_OF(rules); rule++) {
            end = rules[rule](&rewriter, i);
        }
        if (!end) {
            put(&rewriter, words->items[i]);
        }
        i = end ? end : i + 1;
    }
    *words = rewriter.out;
}
