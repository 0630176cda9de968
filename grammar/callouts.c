#include "grammar/rewriting.h"

#include "lexicon/lexicon.h"

enum { MOST_LISTED = 4 };

bool has_cue(const Word *word, const char *key) {
    return word_is_listed(word, ROLE_CUE, key);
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
    put_all(rewriter, value, end);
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

// "a size M10 washer", "a V-block"
static size_t read_hardware_name(Rewriter *rewriter, size_t index) {
    const Word *word = at(rewriter, index);
    const Word *next = at(rewriter, index + 1);
    if (word_is_listed(word, ROLE_SECTION, "v shaped") && has_cue(next, "vee")) {
        put(rewriter, recast(rewriter, word, (Sense){.role = ROLE_PROMISE, .text = "cut"}));
        return index + 1;
    }
    return word_is_listed(word, ROLE_SIZE, "size") && next && next->standard ? index + 1 : 0;
}

static bool is_qualifier_of_prefix(const Word *word) {
    return word_means(word, TRAIT_INNER) || word_means(word, TRAIT_OUTER) ||
           (word_can_be(word, ROLE_QUALIFIER) &&
            !word_can_be_any(word, ROLE_BIT(ROLE_FEATURE) | ROLE_BIT(ROLE_EVERYDAY) |
                                       ROLE_BIT(ROLE_SIDE) | ROLE_BIT(ROLE_PART) |
                                       ROLE_BIT(ROLE_SIZE) | ROLE_BIT(ROLE_AXIS) |
                                       ROLE_BIT(ROLE_VERB) | ROLE_BIT(ROLE_TRAIT)));
}

// "outer Ø30", "Ø: 30", "r1 = 20"
static size_t spell_out_prefix(Rewriter *rewriter, size_t index) {
    const Word *prefix = at(rewriter, index);
    const Word *next = at(rewriter, index + 1);
    const Sense *sense = prefix->name ? NULL : word_sense(prefix, ROLE_PREFIX);
    const bool numbered = sense && is_number(next) && adjoins(prefix, next) && next->number <= 2 &&
                          word_means(at(rewriter, index + 2), CMP_EQUAL);
    const bool labels = word_means(next, LINK_COLON) && is_number(at(rewriter, index + 2)) &&
                        prefix->kind == TOKEN_SYMBOL;
    const bool qualified = is_qualifier_of_prefix(at(rewriter, index - 1)) &&
                           !follows_number(rewriter, index - 1) &&
                           (is_number(next) || word_means(next, CMP_EQUAL));
    if (!sense || !(numbered || labels || qualified)) {
        return 0;
    }
    put(rewriter, numbered
                      ? *prefix
                      : recast(rewriter, prefix, (Sense){.role = ROLE_SIZE, .text = sense->text}));
    return index + 1 + numbered;
}

// "30-by-20-by-10"
static size_t drop_hyphen_after_by(Rewriter *rewriter, size_t index) {
    const Word *by = at(rewriter, index - 1);
    return is_minus(at(rewriter, index)) && word_means(by, MATH_BY) && by->hyphenated ? index + 1
                                                                                      : 0;
}

void read_callouts(Arena *arena, Speller *speller, Words *words) {
    static RewritingRule *const rules[] = {read_tolerance,
                                           join_feet_and_inches,
                                           part_at_slash,
                                           name_by_leading_legend,
                                           name_by_trailing_legend,
                                           name_by_suffix,
                                           name_by_letter,
                                           cross_at_stars,
                                           spell_out_prefix,
                                           drop_hyphen_after_by,
                                           read_hardware_name,
                                           name_by_aside,
                                           free_letter,
                                           part_before_recess,
                                           name_rolled_section,
                                           name_stretch,
                                           name_by_ends,
                                           measure_out,
                                           name_portion,
                                           name_plainly,
                                           reword_size};
    Rewriter rewriter = {
        arena, speller, *words, {NEW_ARRAY(arena, Word, words->count + 1), 0, words->count + 1}};
    for (size_t i = 0; i < words->count;) {
        const size_t end = try_rules(&rewriter, i, rules, COUNT_OF(rules));
        if (!end) {
            put(&rewriter, words->items[i]);
        }
        i = end ? end : i + 1;
    }
    *words = rewriter.out;
}
