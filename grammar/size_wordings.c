// Puts the less usual orders of words around a size into the usual ones.
#include "grammar/rewriting.h"

#include <string.h>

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

// "with long 120 mm, wide 45 mm", "it is long 135 mm"
static size_t move_leading_measure(Rewriter *rewriter, size_t index) {
    const Word *word = at(rewriter, index);
    const Word *before = at(rewriter, index - 1);
    const size_t end = skip_unit(rewriter, index + 2);
    if (!word_can_be(word, ROLE_MEASURE) || !word_can_be(word, ROLE_SHAPE) ||
        word_can_be(word, ROLE_OUTLINE) || word->name || !is_number(at(rewriter, index + 1)) ||
        !(word_can_be(before, ROLE_LINK) || word_means(before, PREP_WITH) ||
          word_means(before, VERB_BE) || word_can_be(before, ROLE_FEATURE)) ||
        !(end == rewriter->in.count || word_can_be(at(rewriter, end), ROLE_LINK))) {
        return 0;
    }
    // In "groove deep 6 mm", it stands for the noun.
    if (word_can_be(before, ROLE_FEATURE)) {
        put(rewriter,
            recast(rewriter, word,
                   (Sense){.role = ROLE_SIZE, .text = word_sense(word, ROLE_MEASURE)->text}));
        return index + 1;
    }
    put_all(rewriter, index + 1, end);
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

// The noun is understood in "the inner diameter is half the outer", and in "… and internal 13".
static size_t repeat_size_noun(Rewriter *rewriter, size_t index) {
    const bool article = word_means(at(rewriter, index - 1), DET_THE);
    const Word *before = at(rewriter, index - 1 - article);
    const size_t end = index + 1 + word_means(at(rewriter, index + 1), PRO_ONE);
    const bool compared =
        article && (end == rewriter->in.count || word_means(at(rewriter, end), LINK_COMMA)) &&
        (word_can_be_any(before, ROLE_BIT(ROLE_FACTOR) | ROLE_BIT(ROLE_COMPARISON)) ||
         word_means(before, PREP_THAN) || word_means(before, PREP_OF) ||
         word_means(before, MATH_TIMES));
    const bool listed = word_can_be(before, ROLE_LINK) &&
                        is_number(at(rewriter, end + (word_means(at(rewriter, end), VERB_BE) ||
                                                      word_means(at(rewriter, end), PREP_OF))));
    const Word *noun = NULL;
    for (size_t i = 1; i < index && is_surface(at(rewriter, index)) && (compared || listed); i++) {
        noun = is_surface(at(rewriter, i - 1)) && word_can_be(at(rewriter, i), ROLE_SIZE)
                   ? at(rewriter, i)
                   : noun;
    }
    // "Outside 30, inside 12"
    const Word size =
        recast(rewriter, at(rewriter, index), (Sense){.role = ROLE_SIZE, .text = "size"});
    const Word *after = at(rewriter, skip_unit(rewriter, index + 2));
    if (!noun && is_surface(at(rewriter, index)) && (!before || word_can_be(before, ROLE_LINK)) &&
        !article && is_number(at(rewriter, index + 1)) &&
        (!after || word_can_be(after, ROLE_LINK))) {
        noun = &size;
    }
    if (noun) {
        put(rewriter, *at(rewriter, index));
        put(rewriter, *noun);
        VEC_LAST(&rewriter->out).span = at(rewriter, end - 1)->span;
    }
    return noun ? end : 0;
}

// "with the radius set to 10"
static size_t equate_stated(Rewriter *rewriter, size_t index) {
    const Word *word = at(rewriter, index);
    const Word *link = at(rewriter, index + 1);
    if (!has_cue(word, "stated") || !word_can_be(at(rewriter, index - 1), ROLE_SIZE) ||
        word_can_be(at(rewriter, index - 1), ROLE_FEATURE) || follows_number(rewriter, index - 1) ||
        follows_number(rewriter, index - 2) ||
        !(word_means(link, PREP_TO) || word_means(link, PREP_AS) || word_means(link, PREP_AT)) ||
        !is_number(at(rewriter, index + 2))) {
        return 0;
    }
    put_symbol(rewriter, "=", span_join(word->span, link->span));
    return index + 2;
}

static bool speaks_of_solids_only(const Rewriter *rewriter) {
    VEC_EACH (word, &rewriter->in) {
        const Sense *feature = word_sense(word, ROLE_FEATURE);
        if ((feature && feature->feature->effect == FEATURE_CUTS) || word_means(word, VERB_MOVE) ||
            word_means(word, VERB_CUT) || word_can_be(word, ROLE_FEATURE_VERB) ||
            word_means(word, VERB_SPACE) || word_means(word, VERB_OFFSET)) {
            return false;
        }
    }
    return true;
}

// "60 from left to right"
static size_t name_by_sides(Rewriter *rewriter, size_t index) {
    static const char *const axes[] = {"x", "y", "z"};
    const size_t first = index + word_means(at(rewriter, index), PREP_FROM);
    const int from = (int)word_meaning(at(rewriter, first), ROLE_SIDE) - (int)SIDE_RIGHT;
    const int to = (int)word_meaning(at(rewriter, first + 2), ROLE_SIDE) - (int)SIDE_RIGHT;
    if (from < 0 || to < 0 || from == to || from / 2 != to / 2 ||
        !word_means(at(rewriter, first + 1), PREP_TO) || !follows_number(rewriter, index) ||
        !speaks_of_solids_only(rewriter)) {
        return 0;
    }
    put(rewriter, as_name(rewriter, at(rewriter, index), axes[from / 2]));
    VEC_LAST(&rewriter->out).span =
        span_join(at(rewriter, index)->span, at(rewriter, first + 2)->span);
    return first + 3;
}

static void put_factor_of_one(Rewriter *rewriter, const Word *word) {
    put(rewriter, recast(rewriter, word, (Sense){.role = ROLE_FACTOR, .text = "1", .number = 1}));
    VEC_LAST(&rewriter->out).precision = 1e-9;
}

// "as wide as the plate" is once as wide, which the tagger can't take for a preposition.
static size_t supply_factor(Rewriter *rewriter, size_t index) {
    const Word *as = at(rewriter, index);
    const Word *before = at(rewriter, index - 1);
    if (!word_means(as, PREP_AS) || !word_can_be(at(rewriter, index + 1), ROLE_MEASURE) ||
        !(word_means(at(rewriter, index + 2), PREP_AS) ||
          has_cue(at(rewriter, index + 2), "as it is")) ||
        !at(rewriter, index + 3) || is_number(before) ||
        word_can_be_any(before, ROLE_BIT(ROLE_FACTOR) | ROLE_BIT(ROLE_OPERATOR))) {
        return 0;
    }
    put_factor_of_one(rewriter, as);
    put(rewriter, *as);
    return index + 1;
}

// "an inch and a half"
static size_t join_trailing_fraction(Rewriter *rewriter, size_t index) {
    const Word *whole = at(rewriter, index);
    const Word *fraction = at(rewriter, index + 3);
    if (!(word_means(whole, DET_A) || (is_number(whole) && whole->spelt)) ||
        !word_can_be(at(rewriter, index + 1), ROLE_UNIT) ||
        !word_means(at(rewriter, index + 2), LINK_AND) || !is_number(fraction) ||
        !fraction->spelt || fraction->number >= 1 ||
        word_can_be(at(rewriter, index + 4), ROLE_UNIT) ||
        word_means(at(rewriter, index + 4), PREP_OF) ||
        word_can_be(at(rewriter, index + 4), ROLE_DETERMINER)) {
        return 0;
    }
    Word number = *fraction;
    number.number += is_number(whole) ? whole->number : 1;
    number.form = NUMBER_DECIMAL;
    number.precision = 0.005;
    number.span = span_join(whole->span, fraction->span);
    put(rewriter, number);
    put(rewriter, whole[1]);
    return index + 4;
}

// The "as it is" of "as long as it is wide" is no fixed phrase.
static size_t split_as_it_is(Rewriter *rewriter, size_t index) {
    const Word *word = at(rewriter, index);
    if (!has_cue(word, "as it is") || !word_can_be(at(rewriter, index + 1), ROLE_MEASURE)) {
        return 0;
    }
    put_meaning(rewriter, word, ROLE_PREPOSITION, PREP_AS);
    put_meaning(rewriter, word, ROLE_PRONOUN, PRO_IT);
    put_meaning(rewriter, word, ROLE_VERB, VERB_BE);
    return index + 1;
}

// Nor is "as long as", unless a condition follows it.
static size_t split_as_long_as(Rewriter *rewriter, size_t index) {
    const Word *word = at(rewriter, index);
    const Word *before = at(rewriter, index - 1);
    if (!has_cue(word, "as long as") || index == 0 ||
        (word_verb(before) && !word_means(before, VERB_BE))) {
        return 0;
    }
    if (!is_number(before) &&
        !word_can_be_any(before, ROLE_BIT(ROLE_FACTOR) | ROLE_BIT(ROLE_OPERATOR))) {
        put_factor_of_one(rewriter, word);
    }
    put_meaning(rewriter, word, ROLE_PREPOSITION, PREP_AS);
    put(rewriter, as_name(rewriter, word, "length"));
    put_meaning(rewriter, word, ROLE_PREPOSITION, PREP_AS);
    return index + 1;
}

// "than the plate is wide" is "than the plate's width".
static size_t name_compared_size(Rewriter *rewriter, size_t index) {
    const Word *than = at(rewriter, index);
    const bool own = word_means(at(rewriter, index + 1), PRO_IT);
    const size_t verb = index + (own ? 2 : 3);
    const Sense *measure = word_sense(at(rewriter, verb + 1), ROLE_MEASURE);
    if (!word_means(than, PREP_THAN) || !measure || !word_means(at(rewriter, verb), VERB_BE) ||
        !(own || word_means(at(rewriter, index + 1), DET_THE))) {
        return 0;
    }
    put(rewriter, *than);
    put_meaning(rewriter, &than[1], ROLE_DETERMINER, own ? DET_ITS : DET_THE);
    if (!own) {
        put(rewriter, than[2]);
        put_symbol(rewriter, "'s", than[3].span);
        VEC_LAST(&rewriter->out).kind = TOKEN_POSSESSIVE;
    }
    put(rewriter, recast(rewriter, at(rewriter, verb + 1),
                         (Sense){.role = ROLE_SIZE, .text = measure->text}));
    return verb + 2;
}

// "for a depth of 4" gives no purpose.
static size_t lead_to_size(Rewriter *rewriter, size_t index) {
    const Word *size = at(rewriter, index + 2);
    if (!word_means(at(rewriter, index), PREP_FOR) || !word_means(at(rewriter, index + 1), DET_A) ||
        !word_is_listed(size, ROLE_SIZE, "depth") ||
        !word_means(at(rewriter, index + 3), PREP_OF)) {
        return 0;
    }
    put_meaning(rewriter, at(rewriter, index), ROLE_PREPOSITION, PREP_TO);
    return index + 1;
}

// A pyramid "on a 20 mm square base" stands on no other feature, unless that has a thickness.
static size_t own_base(Rewriter *rewriter, size_t index) {
    bool pyramid = false;
    size_t crosses = 0;
    size_t base = 0;
    if (!word_means(at(rewriter, index), PREP_ON) || !word_means(at(rewriter, index + 1), DET_A)) {
        return 0;
    }
    for (size_t i = 0; i < rewriter->in.count; i++) {
        const Word *word = at(rewriter, i);
        pyramid |= i < index && has_cue(word, "based");
        base =
            i > index && !base && word_can_be(word, ROLE_FEATURE) && !word_can_be(word, ROLE_SHAPE)
                ? i
                : base;
        crosses += i > index && word_means(word, MATH_BY);
        crosses += i > index && (word_is_listed(word, ROLE_MEASURE, "thickness") ||
                                 word_is_listed(word, ROLE_SIZE, "thickness") ||
                                 word_is_listed(word, ROLE_MEASURE, "height"))
                       ? 2
                       : 0;
    }
    if (!pyramid || crosses > 1 || !word_means(at(rewriter, base), SIDE_BOTTOM)) {
        return 0;
    }
    put_meaning(rewriter, at(rewriter, index), ROLE_PREPOSITION, PREP_WITH);
    return index + 1;
}

// "a height (or thickness) of 2" is one size.
static size_t drop_second_name(Rewriter *rewriter, size_t index) {
    const bool bracketed = is_kind(at(rewriter, index), TOKEN_OPEN);
    const Word *link = at(rewriter, index + bracketed);
    const size_t end = index + (bracketed ? 4 : 2);
    return is_plain_size(at(rewriter, index - 1)) &&
                   (word_means(link, LINK_OR) ||
                    (is_kind(link, TOKEN_SYMBOL) && word_means(link, MATH_OVER))) &&
                   is_plain_size(at(rewriter, index + bracketed + 1)) &&
                   (word_means(at(rewriter, end), PREP_OF) ||
                    word_means(at(rewriter, end), LINK_COLON)) &&
                   is_number(at(rewriter, end + 1)) && !follows_number(rewriter, index - 1)
               ? end
               : 0;
}

// "Chamfer the other two by 5" has no "two by 5".
static size_t part_count_from_size(Rewriter *rewriter, size_t index) {
    const Word *by = at(rewriter, index);
    const Word *count = at(rewriter, index - 1);
    if (!word_means(by, PREP_BY) || !is_number(count) || !count->spelt ||
        !word_means(at(rewriter, index - 2), TRAIT_OTHER)) {
        return 0;
    }
    put_meaning(rewriter, by, ROLE_PREPOSITION, PREP_BY);
    return index + 1;
}

// "legs measuring 6 and 4", "a radius value of 3"
static size_t lead_to_value(Rewriter *rewriter, size_t index) {
    const Word *word = at(rewriter, index);
    const Word *noun = at(rewriter, index - 1);
    if (has_cue(word, "value") && is_plain_size(noun)) {
        return index + 1;
    }
    const bool edge =
        word_means(word, PART_EDGE) && !word_is_plural(word) &&
        (word_means(noun, PREP_OF) || word_means(noun, PREP_WITH) || word_means(noun, LINK_COMMA));
    if (edge && is_number(at(rewriter, index + 1)) && !word_can_be(word, ROLE_SIZE)) {
        put(rewriter, recast(rewriter, word, (Sense){.role = ROLE_SIZE, .text = "side"}));
        return index + 1;
    }
    if (!has_cue(word, "measuring") || word_verb_form(word) != FORM_ING ||
        !has_cue(noun, "member") || !is_number(at(rewriter, index + 1))) {
        return 0;
    }
    put_meaning(rewriter, word, ROLE_PREPOSITION, PREP_OF);
    return index + 1;
}

// "6 for the length", "4 as its width"
static size_t name_after_article(Rewriter *rewriter, size_t index) {
    const Word *link = at(rewriter, index);
    const Word *size = at(rewriter, index + 2);
    const Word *next = at(rewriter, index + 3);
    if (!(word_means(link, PREP_FOR) || word_means(link, PREP_AS)) ||
        !follows_number(rewriter, index) ||
        !(word_means(at(rewriter, index + 1), DET_THE) ||
          word_means(at(rewriter, index + 1), DET_ITS)) ||
        !is_plain_size(size) ||
        (next && !word_can_be(next, ROLE_LINK) && next->kind != TOKEN_CLOSE)) {
        return 0;
    }
    put_meaning(rewriter, link, ROLE_PREPOSITION, PREP_FOR);
    put(rewriter, *size);
    return index + 3;
}

// "Round two corners" is a command, though "round" is an adjective too.
static size_t command_on_edges(Rewriter *rewriter, size_t index) {
    const Word *verb = at(rewriter, index);
    const Sense *sense = word_sense(verb, ROLE_FEATURE_VERB);
    bool edges = false;
    for (size_t i = index + 2; i < index + 5; i++) {
        edges |= word_means(at(rewriter, i), PART_CORNER) ||
                 word_means(at(rewriter, i), PART_EDGE) || word_means(at(rewriter, i), PART_END);
    }
    if (!sense || !word_can_be(verb, ROLE_SHAPE) || !is_number(at(rewriter, index + 1)) ||
        !verb[1].spelt || !edges || (index > 0 && !word_can_be(verb - 1, ROLE_LINK))) {
        return 0;
    }
    put(rewriter, recast(rewriter, verb, *sense));
    return index + 1;
}

// "a quarter of a cylinder" is a quarter cylinder.
static size_t name_share_of_shape(Rewriter *rewriter, size_t index) {
    const bool article = word_can_be(at(rewriter, index), ROLE_DETERMINER);
    const Word *share = at(rewriter, index + article);
    const Word *before = at(rewriter, index - 1);
    const size_t of = index + article + 1;
    const size_t shape = of + word_means(at(rewriter, of), PREP_OF) + 1;
    const Sense *factor = word_sense(share, ROLE_FACTOR);
    if (!factor || factor->number >= 1 || (is_number(share) && share->number != factor->number) ||
        !word_means(at(rewriter, shape - 1), DET_A) ||
        !word_can_be(at(rewriter, shape), ROLE_FEATURE) ||
        word_can_be(at(rewriter, shape), ROLE_UNIT) ||
        (before && !word_means(before, VERB_CREATE) && !word_means(before, VERB_SKETCH) &&
         !word_means(before, VERB_DRAW) && !word_means(before, VERB_ATTACH) &&
         !word_means(before, VERB_BE))) {
        return 0;
    }
    put(rewriter, *at(rewriter, shape - 1));
    VEC_LAST(&rewriter->out).span = share->span;
    put(rewriter, recast(rewriter, share, *factor));
    return shape;
}

// "a little shorter", "three times longer than"
static size_t grade_comparative(Rewriter *rewriter, size_t index) {
    const Word *word = at(rewriter, index);
    const Word *next = at(rewriter, index + 1);
    if (word_means(word, DET_A) && has_cue(next, "little") &&
        word_can_be(at(rewriter, index + 2), ROLE_COMPARATIVE) &&
        !word_can_be(at(rewriter, index + 3), ROLE_FEATURE)) {
        put(rewriter,
            recast(rewriter, next, (Sense){.role = ROLE_DEGREE, .text = "0.5", .number = 0.5}));
        return index + 2;
    }
    const Sense *more = word_sense(word, ROLE_MORE);
    if (!more || !word_means(at(rewriter, index - 1), MATH_TIMES) || !word_means(next, PREP_THAN) ||
        string_equal(more->text, "size")) {
        return 0;
    }
    put_meaning(rewriter, word, ROLE_PREPOSITION, PREP_AS);
    put(rewriter, as_name(rewriter, word, more->text));
    put_meaning(rewriter, next, ROLE_PREPOSITION, PREP_AS);
    return index + 2;
}

// In "OD 30 x ID 20 x 50 long", nothing is multiplied, and each size has its own name.
static size_t part_named_sizes(Rewriter *rewriter, size_t index) {
    const Word *cross = at(rewriter, index);
    if (!word_means(cross, MATH_BY) || !follows_number(rewriter, index)) {
        return 0;
    }
    const Sense *before = word_sense(at(rewriter, index - 3 + is_number(cross - 1)), ROLE_SIZE);
    const size_t start = index + 1 + is_surface(at(rewriter, index + 1));
    const Word *name = at(rewriter, start);
    const bool leads = word_can_be(name, ROLE_SIZE) && !word_can_be(name, ROLE_PREFIX) &&
                       !name->name && is_number(at(rewriter, start + 1));
    const bool trails =
        is_number(name) && word_can_be(at(rewriter, skip_unit(rewriter, start + 1)), ROLE_MEASURE);
    if (!before || !(leads || (trails && strchr(before->text, ' ')))) {
        return 0;
    }
    put_symbol(rewriter, ",", cross->span);
    return index + 1;
}

// "12 mm of diameter", "68 per 46"
static size_t mend_preposition(Rewriter *rewriter, size_t index) {
    const Word *word = at(rewriter, index);
    const Word *next = at(rewriter, index + 1);
    const Word *after = at(rewriter, index + 2);
    if (!follows_number(rewriter, index)) {
        return 0;
    }
    if (has_cue(word, "per") && is_number(next) &&
        !word_can_be(at(rewriter, skip_unit(rewriter, index + 2)), ROLE_FEATURE)) {
        put_spelt(rewriter, "by", word->span);
        return index + 1;
    }
    const Sense *size =
        word_means(next, PART_SIDE) || is_plain_size(next) ? word_sense(next, ROLE_SIZE) : NULL;
    const Sense *unit = word_sense(word - 1, ROLE_UNIT);
    if (!word_means(word, PREP_OF) || !size || !unit || unit->quantity != QUANTITY_LENGTH ||
        word_is_plural(next) || (after && !word_can_be(after, ROLE_LINK))) {
        return 0;
    }
    put(rewriter, as_name(rewriter, next, size->text));
    return index + 2;
}

// "60 x 40 x 5 (mm)"
static size_t unbracket_unit(Rewriter *rewriter, size_t index) {
    const Sense *unit = word_sense(at(rewriter, index + 1), ROLE_UNIT);
    if (!is_kind(at(rewriter, index), TOKEN_OPEN) || !is_number(at(rewriter, index - 1)) || !unit ||
        unit->quantity != QUANTITY_LENGTH || at(rewriter, index + 1)->name ||
        !is_kind(at(rewriter, index + 2), TOKEN_CLOSE)) {
        return 0;
    }
    put(rewriter, *at(rewriter, index + 1));
    return index + 3;
}

size_t reword_size(Rewriter *rewriter, size_t index) {
    static RewritingRule *const rules[] = {name_count,
                                           move_leading_measure,
                                           move_trailing_qualifier,
                                           share_size_noun,
                                           repeat_size_noun,
                                           equate_stated,
                                           name_by_sides,
                                           supply_factor,
                                           join_trailing_fraction,
                                           split_as_it_is,
                                           split_as_long_as,
                                           name_compared_size,
                                           lead_to_size,
                                           own_base,
                                           drop_second_name,
                                           drop_operand_name,
                                           spell_out_calculation,
                                           part_count_from_size,
                                           lead_to_value,
                                           name_after_article,
                                           command_on_edges,
                                           name_share_of_shape,
                                           grade_comparative,
                                           part_named_sizes,
                                           mend_preposition,
                                           unbracket_unit};
    return try_rules(rewriter, index, rules, COUNT_OF(rules));
}
