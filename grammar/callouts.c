#include "grammar/rewriting.h"

#include "lexicon/lexicon.h"

#include <math.h>
#include <string.h>

enum { MOST_LISTED = 4, FARTHEST_NOMINAL = 5 };

bool has_cue(const Word *word, const char *key) {
    return word_is_listed(word, ROLE_CUE, key);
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
    put_symbol(rewriter, ",", slash->span);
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
    if (word_means(word, TRAIT_TOTAL) && word_means(next, MATH_BY)) {
        put(rewriter, as_name(rewriter, word, "tip length"));
        return index + 1;
    }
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

static bool is_star(const Word *word) {
    return is_kind(word, TOKEN_SYMBOL) && word_means(word, MATH_TIMES);
}

static bool names_extents(const Word *word) {
    return word_can_be(word, ROLE_FEATURE) || word_means(word, NOUN_DIMENSIONS) ||
           word_is_listed(word, ROLE_SIZE, "size") || has_cue(word, "measuring");
}

// "a block 60*40*20" is no product.
static size_t cross_at_stars(Rewriter *rewriter, size_t index) {
    size_t end = skip_unit(rewriter, index + 1);
    size_t count = 1;
    for (; is_star(at(rewriter, end)) && is_number(at(rewriter, end + 1)); count++) {
        end = skip_unit(rewriter, end + 2);
    }
    const Word *before = at(rewriter, index - 1);
    const bool linked = word_can_be(before, ROLE_LINK) || word_means(before, PREP_OF) ||
                        word_means(before, VERB_BE);
    const bool sized = names_extents(linked ? at(rewriter, index - 2) : before) ||
                       (word_can_be(before, ROLE_DETERMINER) && count == 3) ||
                       word_can_be(at(rewriter, end), ROLE_FEATURE);
    if (!is_number(at(rewriter, index)) || count < 2 || count > 3 || !sized ||
        word_can_be_any(at(rewriter, end), ROLE_BIT(ROLE_OPERATOR) | ROLE_BIT(ROLE_MEASURE)) ||
        word_means(at(rewriter, end), PREP_IN) || word_can_be(before, ROLE_OPERATOR)) {
        return 0;
    }
    for (; index < end; index++) {
        const Word *word = at(rewriter, index);
        put(rewriter, is_star(word)
                          ? recast(rewriter, word,
                                   (Sense){.role = ROLE_OPERATOR, .meaning = MATH_BY, .text = "by"})
                          : *word);
    }
    return end;
}

// "Ø6 THRU ⌴ Ø12" is two notes.
static size_t part_before_recess(Rewriter *rewriter, size_t index) {
    const Word *word = at(rewriter, index);
    const Word *before = at(rewriter, index - 1);
    if (!has_cue(word, "note") || word_verb_form(word) != FORM_BASE ||
        !(word_means(before, TRAIT_THROUGH) || word_is_listed(before, ROLE_MEASURE, "depth") ||
          (is_number(before) && word->kind == TOKEN_SYMBOL))) {
        return 0;
    }
    put_symbol(rewriter, ",", word->span);
    put(rewriter, *word);
    return index + 1;
}

// After three numbers, "angle" is the rolled section.
static size_t name_rolled_section(Rewriter *rewriter, size_t index) {
    static const char key[] = "angle iron";
    const size_t last = index - 2 + is_number(at(rewriter, index - 1));
    if (!has_cue(at(rewriter, index), key) || !follows_number(rewriter, index) ||
        !word_means(at(rewriter, last - 1), MATH_BY) ||
        !word_means(at(rewriter, last - 3), MATH_BY) ||
        word_can_be(at(rewriter, index + 1), ROLE_FEATURE)) {
        return 0;
    }
    const FeatureWord *feature = catalogue_feature(&rewriter->speller->lexicon->catalogue, key);
    put(rewriter, recast(rewriter, at(rewriter, index),
                         (Sense){.role = ROLE_FEATURE, .text = feature->name, .feature = feature}));
    return index + 1;
}

// A variable called "w" is no width.
static size_t free_letter(Rewriter *rewriter, size_t index) {
    static const Match nothing = {0};
    Word word = *at(rewriter, index);
    if (word.name != NAME_OF_VALUE || !word_can_be(&word, ROLE_PREFIX)) {
        return 0;
    }
    word.match = &nothing;
    put(rewriter, word);
    return index + 1;
}

// "1.5 (length)"
static size_t name_by_aside(Rewriter *rewriter, size_t index) {
    const Word *name = at(rewriter, index + 1);
    if (!is_kind(at(rewriter, index), TOKEN_OPEN) || !follows_number(rewriter, index) ||
        !is_kind(at(rewriter, index + 2), TOKEN_CLOSE) || !name_of(name) ||
        word_can_be_any(name, ROLE_BIT(ROLE_PART) | ROLE_BIT(ROLE_FEATURE) | ROLE_BIT(ROLE_NOUN))) {
        return 0;
    }
    const size_t number = index - 2 + is_number(at(rewriter, index - 1));
    const Word *lead = at(rewriter, number - 1 - word_means(at(rewriter, number - 1), PREP_OF));
    if (word_can_be(lead, ROLE_SIZE) ||
        word_can_be(lead, ROLE_OPERATOR) != word_means(lead, MATH_BY)) {
        return 0;
    }
    put(rewriter, as_name(rewriter, name, name_among(rewriter, name)));
    return index + 3;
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

// "a size M10 washer", "a V-block"
static size_t read_hardware_name(Rewriter *rewriter, size_t index) {
    const Word *word = at(rewriter, index);
    const Word *next = at(rewriter, index + 1);
    if (word_is_listed(word, ROLE_SECTION, "v shaped") && has_cue(next, "vee")) {
        put(rewriter, recast(rewriter, word, (Sense){.role = ROLE_PROMISE, .text = "groove"}));
        return index + 1;
    }
    return word_is_listed(word, ROLE_SIZE, "size") && next && next->standard ? index + 1 : 0;
}

void read_callouts(Arena *arena, Speller *speller, Words *words) {
    static size_t (*const rules[])(Rewriter *, size_t) = {
        drop_tolerance,         drop_both_signs,         drop_fit,
        drop_thread_class,      join_feet_and_inches,    part_at_slash,
        name_by_leading_legend, name_by_trailing_legend, name_by_suffix,
        name_by_letter,         cross_at_stars,          drop_grade,
        read_hardware_name,     name_by_aside,           free_letter,
        part_before_recess,     name_rolled_section,     reword_size};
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
