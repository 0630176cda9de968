// Numbers, arithmetic and units.
#include "grammar/tag_names.h"

static bool is_dash(const Tagger *tagger, size_t index) {
    return kind_at(tagger, index, TOKEN_DASH) ||
           (kind_at(tagger, index, TOKEN_SYMBOL) && means_at(tagger, index, MATH_MINUS));
}

static bool is_binary(const Word *word) {
    const Meaning meaning = word_meaning(word, ROLE_OPERATOR);
    return meaning >= MATH_PLUS && meaning <= MATH_POWER;
}

static bool is_function(const Word *word) {
    const Meaning meaning = word_meaning(word, ROLE_OPERATOR);
    return meaning >= MATH_ROOT && meaning <= MATH_TANGENT;
}

// A variable may share its spelling with a dictionary word: "thickness", "x", "a".
bool is_variable_use(const Tagger *tagger, size_t index) {
    const Word *word = word_at(tagger, index);
    if (!word || word->name != NAME_OF_VALUE || word->match->count == 0) {
        return word && word->name == NAME_OF_VALUE;
    }
    const Word *before = index > 0 ? word - 1 : NULL;
    const Word *next = word_at(tagger, index + 1);
    const bool sign_follows =
        is_dash(tagger, index + 1) && !next->glued && index + 2 < tagger->count && next[1].glued;
    if (!sign_follows && (is_binary(next) || word_means(next, MATH_BY) || is_binary(before))) {
        return !word_means(before, DET_ITS) && !word_means(next, PREP_OF);
    }
    if (word_can_be(word, ROLE_AXIS)) {
        return !word_means(next, PART_AXIS) && !word_means(next, NOUN_DIRECTION) &&
               !word_means(before, PREP_ALONG) && !word_means(before, PREP_AROUND) &&
               !(word_means(next, CMP_EQUAL) && word_means(before, PREP_AT));
    }
    if (word_can_be(word, ROLE_DETERMINER)) {
        return !next || word_can_be(next, ROLE_LINK) || word_can_be(next, ROLE_UNIT) ||
               word_can_be(next, ROLE_PREPOSITION) || next->kind == TOKEN_CLOSE ||
               word_means(next, VERB_BE);
    }
    if (word_can_be(word, ROLE_SIZE)) {
        const bool valued =
            word_means(next, PREP_OF) || word_means(next, LINK_COLON) ||
            (starts_plain_number(tagger, index + 1) && !word_means(before, PREP_BY));
        const bool qualified = word_can_be(before, ROLE_QUALIFIER) && !is_only_size(before);
        const bool owned = word_means(before, DET_ITS) || word_means(before, DET_A) ||
                           (before && before->kind == TOKEN_POSSESSIVE) || qualified ||
                           word_means(before, TRAIT_SAME) || word_means(before, TRAIT_TOTAL);
        return !valued && !owned;
    }
    const bool heads_group = word_can_be(before, ROLE_DETERMINER) &&
                             !word_can_be(next, ROLE_UNIT) &&
                             word_can_be_any(word, ROLE_BIT(ROLE_FEATURE) | ROLE_BIT(ROLE_PART));
    const bool qualifies = word_can_be(word, ROLE_QUALIFIER) && word_can_be(next, ROLE_SIZE);
    const bool commands = index == 0 && word_verb(word) && word_can_be(next, ROLE_DETERMINER);
    return !heads_group && !qualifies && !commands;
}

static bool is_numeric_bracket(const Tagger *tagger, size_t index);

static bool starts_operand(const Tagger *tagger, size_t index) {
    const Word *word = word_at(tagger, index);
    return word && (word->kind == TOKEN_NUMBER || is_variable_use(tagger, index) ||
                    is_numeric_bracket(tagger, index) || is_function(word));
}

static bool is_sign(const Tagger *tagger, size_t index) {
    const Word *word = word_at(tagger, index);
    const bool signs = is_dash(tagger, index) || word_means(word, MATH_MINUS) ||
                       word_means(word, MATH_PLUS) || word_means(word, MATH_PLUS_OR_MINUS);
    // In "the diameter minus 2", it subtracts.
    if (!signs ||
        (index > 0 && is_only_size(word - 1) && !word_means(word, MATH_PLUS_OR_MINUS) &&
         (word->kind == TOKEN_WORD || (index + 1 < tagger->count && !word[1].glued))) ||
        !(starts_operand(tagger, index + 1) || skip_size_group(tagger, index + 1) > index + 1)) {
        return false;
    }
    return !is_dash(tagger, index) ||
           (word[1].glued &&
            !(word->kind == TOKEN_DASH && word->glued && index > 0 && word[-1].kind == TOKEN_WORD));
}

// Brackets that hold only numbers and arithmetic; any others hold an aside.
static bool is_numeric_bracket(const Tagger *tagger, size_t index) {
    if (!kind_at(tagger, index, TOKEN_OPEN)) {
        return false;
    }
    size_t depth = 0;
    size_t numbers = 0;
    for (size_t i = index; i < tagger->count; i++) {
        const Word *word = &tagger->words[i];
        depth += word->kind == TOKEN_OPEN;
        if (word->kind == TOKEN_CLOSE && --depth == 0) {
            return numbers > 0;
        }
        const size_t size_end = skip_size_group(tagger, i);
        if (word->kind == TOKEN_NUMBER || word->name == NAME_OF_VALUE) {
            numbers += word->kind == TOKEN_NUMBER || is_variable_use(tagger, i);
            if (word->kind != TOKEN_NUMBER && !is_variable_use(tagger, i) && size_end == i) {
                return false;
            }
        } else if (size_end > i &&
                   (is_binary(word - 1) || word_can_be(word - 1, ROLE_FACTOR) ||
                    (is_binary(word_at(tagger, size_end)) && !is_sign(tagger, size_end)))) {
            i = size_end - 1;
            numbers++;
        } else if (word->kind != TOKEN_OPEN && word->kind != TOKEN_CLOSE &&
                   word->kind != TOKEN_DASH && !word_means(word, LINK_COMMA) &&
                   !word_can_be(word, ROLE_UNIT) && !word_can_be(word, ROLE_FACTOR) &&
                   (!word_can_be(word, ROLE_OPERATOR) || word_means(word, MATH_BY))) {
            return false;
        }
    }
    return false;
}

// The index after "as long", or `index`.
static size_t skip_as_measure(const Tagger *tagger, size_t index) {
    const bool compares =
        role_at(tagger, index + 1, ROLE_MEASURE) || role_at(tagger, index + 1, ROLE_SHAPE);
    return means_at(tagger, index, PREP_AS) && compares ? index + 2 : index;
}

static bool is_factor(const Tagger *tagger, size_t index) {
    if (!role_at(tagger, index, ROLE_FACTOR) || kind_at(tagger, index, TOKEN_NUMBER)) {
        return false;
    }
    const size_t next = index + 1 + means_at(tagger, index + 1, PREP_OF);
    return skip_size_group(tagger, next) > next || starts_operand(tagger, next) ||
           skip_as_measure(tagger, next) > next || means_at(tagger, next, LINK_THAT) ||
           (means_at(tagger, next, DET_A) && role_at(tagger, next + 1, ROLE_UNIT)) ||
           (means_at(tagger, next, DET_THE) && is_variable_use(tagger, next + 1)) ||
           (role_at(tagger, next, ROLE_UNIT) && !means_at(tagger, next, PREP_IN));
}

// "the width" is a number when arithmetic follows it.
static bool starts_size_arithmetic(const Tagger *tagger, size_t index) {
    const size_t end = skip_size_group(tagger, index);
    // In "a radius of the width / 2", only the second size is divided.
    for (size_t i = index; i < end; i++) {
        if (means_at(tagger, i, PREP_OF) && is_only_size(word_at(tagger, end - 1))) {
            return false;
        }
    }
    // In "thickness span / 10", the variable is the thickness.
    if (end > index + 1 && is_only_size(word_at(tagger, end - 2)) &&
        word_at(tagger, end - 1)->name == NAME_OF_VALUE) {
        return false;
    }
    if (end == index || !is_binary(word_at(tagger, end)) || is_sign(tagger, end)) {
        return end > index && kind_at(tagger, end, TOKEN_WORD) && is_sign(tagger, end) &&
               means_at(tagger, index, DET_THE);
    }
    const bool labels = is_dash(tagger, end) && tagger->depth == 0 && index == 0;
    return !labels && (starts_operand(tagger, end + 1) || is_factor(tagger, end + 1) ||
                       skip_size_group(tagger, end + 1) > end + 1);
}

static bool is_prefix(const Tagger *tagger, size_t index) {
    return role_at(tagger, index, ROLE_PREFIX) && !word_at(tagger, index)->name &&
           (starts_operand(tagger, index + 1) ||
            (means_at(tagger, index + 1, CMP_EQUAL) && starts_operand(tagger, index + 2)));
}

// "four feet" are things, and "four feet long" is a length.
bool is_unit_at(const Tagger *tagger, size_t index) {
    const RoleSet naming = ROLE_BIT(ROLE_MEASURE) | ROLE_BIT(ROLE_SIZE) | ROLE_BIT(ROLE_OPERATOR) |
                           ROLE_BIT(ROLE_FEATURE);
    const bool noun = role_at(tagger, index, ROLE_EVERYDAY) || role_at(tagger, index, ROLE_FEATURE);
    const bool in_size =
        means_at(tagger, index + 1, PREP_IN) && role_at(tagger, index + 2, ROLE_SIZE);
    const bool led =
        index > 1 && (role_at(tagger, index - 2, ROLE_SIZE) ||
                      means_at(tagger, index - 2, PREP_OF) || means_at(tagger, index - 2, MATH_BY));
    return role_at(tagger, index, ROLE_UNIT) &&
           (!noun || in_size || (led && !tagger->words[index - 1].spelt) ||
            word_can_be_any(word_at(tagger, index + 1), naming));
}

bool starts_quantity(const Tagger *tagger, size_t index) {
    for (size_t hedges = 0; hedges < 3 && role_at(tagger, index, ROLE_HEDGE); hedges++) {
        index++;
    }
    const Word *word = word_at(tagger, index);
    if (word && word->spelt && word_means(word, PRO_ONE)) {
        const Word *next = word_at(tagger, index + 1);
        return (word_can_be(next, ROLE_UNIT) && !word_means(next, PREP_IN)) ||
               word_can_be(next, ROLE_MEASURE) || word_can_be(next, ROLE_SIZE) || is_binary(next);
    }
    if (word_means(word, DET_THE) && is_variable_use(tagger, index + 1)) {
        return true;
    }
    return word &&
           (starts_operand(tagger, index) || is_sign(tagger, index) || is_factor(tagger, index) ||
            is_prefix(tagger, index) ||
            (word_means(word, DET_A) && is_unit_at(tagger, index + 1) &&
             !role_at(tagger, index + 1, ROLE_FEATURE) &&
             !(role_at(tagger, index + 1, ROLE_EVERYDAY) &&
               role_at(tagger, index + 2, ROLE_FEATURE)) &&
             !role_at(tagger, index + 1, ROLE_PREPOSITION) && word[1].span.length > 1) ||
            (skip_as_measure(tagger, index) > index && means_at(tagger, index + 2, PREP_AS)) ||
            starts_size_arithmetic(tagger, index));
}

// In "a hole 5 in diameter", "in" is a preposition; in "a 0.25 in diameter hole", it is inches.
static bool is_unit(Tagger *tagger, size_t index, QuantityPlace place) {
    const Word *word = word_at(tagger, index);
    if (!word_can_be(word, ROLE_UNIT) || word_can_be(word, ROLE_PREPOSITION) == false) {
        return word_can_be(word, ROLE_UNIT) && !(word->name == NAME_OF_VALUE && !word->glued);
    }
    const size_t next = index + 1;
    if (word->glued || word->hyphenated ||
        word->span.source->text[word->span.offset + word->span.length] == '.') {
        return true;
    }
    if (skip_size_name(tagger, next) > next) {
        const bool inches =
            place == QUANTITY_MODIFIER ||
            (place == QUANTITY_VALUE && starts_plain_number(tagger, skip_size_name(tagger, next)));
        tagger->unsure_in = inches ? tagger->unsure_in : word;
        return inches;
    }
    const RoleSet objects = ROLE_BIT(ROLE_DETERMINER) | ROLE_BIT(ROLE_PRONOUN) |
                            ROLE_BIT(ROLE_SIDE) | ROLE_BIT(ROLE_MATERIAL);
    const bool axis = role_at(tagger, next, ROLE_AXIS) &&
                      !(means_at(tagger, next, MATH_BY) && starts_operand(tagger, next + 1));
    const bool named = word_at(tagger, next) && word_at(tagger, next)->name == NAME_OF_THING;
    // "8 in from each corner" may mean inward.
    if (means_at(tagger, next, PREP_FROM) && place == QUANTITY_FREE) {
        tagger->unsure_in = word;
        return false;
    }
    return place == QUANTITY_MODIFIER || !(word_can_be_any(word_at(tagger, next), objects) ||
                                           axis || named || means_at(tagger, next, TRAIT_TOTAL));
}

static size_t tag_expression(Tagger *tagger, size_t index, QuantityPlace place);

static size_t tag_bracketed(Tagger *tagger, size_t index) {
    tagger->depth++;
    index = emit(tagger, TAG_OPEN, index);
    while (index < tagger->count && !kind_at(tagger, index, TOKEN_CLOSE)) {
        const size_t end = tag_expression(tagger, index, QUANTITY_MODIFIER);
        // What no expression starts with is left for the parser to report.
        index = end > index ? end : emit(tagger, TAG_WORD, index);
        if (means_at(tagger, index, LINK_COMMA)) {
            index = emit(tagger, TAG_COMMA, index);
        } else if (index < tagger->count && !kind_at(tagger, index, TOKEN_CLOSE)) {
            (void)emit(tagger, TAG_COMMA, index);
        }
    }
    tagger->depth--;
    return index < tagger->count ? emit(tagger, TAG_CLOSE, index) : index;
}

size_t tag_primary(Tagger *tagger, size_t index) {
    if (kind_at(tagger, index, TOKEN_OPEN)) {
        return tag_bracketed(tagger, index);
    }
    return emit(tagger, kind_at(tagger, index, TOKEN_NUMBER) ? TAG_NUMBER : TAG_VARIABLE, index);
}

// "as long as the plate" is the plate's length; "as long as it is wide" is its width.
static size_t tag_as_measure(Tagger *tagger, size_t index) {
    const size_t measure = index + 1;
    size_t end = measure + 1;
    (void)emit(tagger, TAG_REFERENCE, index);
    (void)emit(tagger, TAG_GROUP, index);
    size_t own = end + 1;
    own += means_at(tagger, own, PRO_IT) && means_at(tagger, own + 1, VERB_BE) ? 2 : 0;
    if (means_at(tagger, end, PREP_AS) && role_at(tagger, own, ROLE_MEASURE)) {
        (void)emit(tagger, TAG_MODIFIER, end);
        end = emit(tagger, TAG_NOUN, own);
    } else {
        const size_t noun = tagger->tags.count;
        (void)emit(tagger, TAG_NOUN, measure);
        if (means_at(tagger, end, PREP_AS)) {
            end = tag_group(tagger, emit(tagger, TAG_OF, end));
        }
        // "as long as the plate is wide"
        if (means_at(tagger, end, VERB_BE) && role_at(tagger, end + 1, ROLE_MEASURE)) {
            tagger->tags.items[noun].word = word_at(tagger, end + 1);
            end += 2;
        }
    }
    (void)emit(tagger, TAG_MEASURE, measure);
    return end;
}

static size_t tag_unit(Tagger *tagger, size_t index, QuantityPlace place) {
    // "half an inch", "a quarter of an inch"
    size_t unit = index + means_at(tagger, index, PREP_OF);
    unit = means_at(tagger, unit, DET_A) && tagger->words[index - 1].number < 1 ? unit + 1 : index;
    return is_unit(tagger, unit, place) ? emit(tagger, TAG_UNIT, unit) : index;
}

// The group can't see the arithmetic after it, or it would take itself for a quantity.
static size_t tag_size_reference(Tagger *tagger, size_t index) {
    const size_t count = tagger->count;
    tagger->count = starts_size_arithmetic(tagger, index) ? skip_size_group(tagger, index) : count;
    (void)emit(tagger, TAG_REFERENCE, index);
    const size_t end = tag_group(tagger, index);
    tagger->count = count;
    return end;
}

static size_t tag_operand(Tagger *tagger, size_t index, QuantityPlace place) {
    while (is_sign(tagger, index) || is_function(word_at(tagger, index))) {
        const bool function = is_function(word_at(tagger, index));
        index = emit(tagger, function ? TAG_FUNCTION : TAG_SIGN, index);
        index += function && means_at(tagger, index, PREP_OF);
    }
    index += means_at(tagger, index, DET_THE) && is_variable_use(tagger, index + 1);
    if (is_factor(tagger, index) ||
        (means_at(tagger, index, DET_A) && !is_variable_use(tagger, index) &&
         role_at(tagger, index + 1, ROLE_UNIT))) {
        Word *word = word_at(tagger, index);
        word->number = word_can_be(word, ROLE_FACTOR) ? word_sense(word, ROLE_FACTOR)->number : 1;
        word->spelt = true;
        word->form = NUMBER_FRACTION;
        return tag_unit(tagger, emit(tagger, TAG_NUMBER, index), place);
    }
    if (starts_operand(tagger, index)) {
        return tag_unit(tagger, tag_primary(tagger, index), place);
    }
    if (skip_as_measure(tagger, index) > index) {
        return tag_as_measure(tagger, index);
    }
    if (skip_size_group(tagger, index) > index || means_at(tagger, index, LINK_THAT)) {
        return tag_size_reference(tagger, index);
    }
    return index;
}

static bool starts_right_operand(const Tagger *tagger, size_t index) {
    return starts_operand(tagger, index) || is_sign(tagger, index) || is_factor(tagger, index) ||
           skip_size_group(tagger, index) > index || skip_as_measure(tagger, index) > index ||
           (means_at(tagger, index, DET_THE) && is_variable_use(tagger, index + 1));
}

// A dash between numbers subtracts, unless it is the next one's sign, or sets off another size.
static bool dash_subtracts(const Tagger *tagger, size_t index) {
    const Word *dash = &tagger->words[index];
    const size_t after = index + 2 + role_at(tagger, index + 2, ROLE_UNIT);
    if (!dash->glued && dash[1].glued) {
        return false;
    }
    if (tagger->depth > 0 || dash[-1].name == NAME_OF_VALUE || dash[1].name == NAME_OF_VALUE) {
        return true;
    }
    const bool range = dash->glued && dash[-1].kind == TOKEN_NUMBER && dash[1].kind == TOKEN_NUMBER;
    const size_t size_end = skip_size_group(tagger, index + 1);
    return dash->kind != TOKEN_DASH && !range && !role_at(tagger, after, ROLE_MEASURE) &&
           !role_at(tagger, after, ROLE_SIZE) && !role_at(tagger, after, ROLE_FEATURE) &&
           !(size_end > index + 1 && starts_operand(tagger, size_end));
}

// A fraction multiplies what follows it: "half the width", "2/3 of it", "twice r".
static size_t tag_implied_product(Tagger *tagger, size_t index) {
    const Word *last = &tagger->words[index - 1];
    const bool scales =
        last_tag(tagger) == TAG_SQUARED ||
        (last_tag(tagger) == TAG_NUMBER && (last->form == NUMBER_FRACTION || last->number < 1));
    const size_t next = index + means_at(tagger, index, PREP_OF);
    if (last_tag(tagger) == TAG_NUMBER && is_variable_use(tagger, index) && last[1].glued &&
        !role_at(tagger, index, ROLE_UNIT) && !means_at(tagger, index, MATH_BY)) {
        (void)emit(tagger, TAG_TIMES, index - 1);
        return index;
    }
    const bool sized = (role_at(tagger, next, ROLE_DETERMINER) || next > index || last->spelt) &&
                       skip_size_group(tagger, next) > next;
    const bool valued = (last->spelt || next > index) && starts_right_operand(tagger, next);
    if (scales && (sized || valued || skip_as_measure(tagger, next) > next ||
                   (means_at(tagger, next, LINK_THAT) &&
                    (next > index || last->spelt || means_at(tagger, next + 1, PREP_OF))))) {
        (void)emit(tagger, TAG_TIMES, next > index ? index : index - 1);
        return next;
    }
    return 0;
}

// Returns where the next operand starts, or 0 when the expression is over.
static size_t tag_operator(Tagger *tagger, size_t index) {
    const Word *word = word_at(tagger, index);
    const size_t implied = last_tag(tagger) == TAG_MEASURE ? 0 : tag_implied_product(tagger, index);
    if (implied || last_tag(tagger) == TAG_MEASURE || !starts_right_operand(tagger, index + 1)) {
        return implied;
    }
    if (is_dash(tagger, index)) {
        return dash_subtracts(tagger, index) ? emit(tagger, TAG_PLUS, index) : 0;
    }
    const bool signs =
        word->kind == TOKEN_SYMBOL && word_means(word, MATH_PLUS) && !word->glued && word[1].glued;
    // In "twice x the width" and "2 x its diameter", the cross multiplies.
    const bool cross = word_means(word, MATH_BY) && !word_can_be(word, ROLE_PREPOSITION) &&
                       role_at(tagger, index + 1, ROLE_DETERMINER);
    if ((!is_binary(word) && !cross) || signs) {
        return 0;
    }
    if (word_means(word, MATH_PLUS) || word_means(word, MATH_MINUS)) {
        return emit(tagger, TAG_PLUS, index);
    }
    return emit(tagger, word_means(word, MATH_POWER) ? TAG_POWER : TAG_TIMES, index);
}

static size_t tag_expression(Tagger *tagger, size_t index, QuantityPlace place) {
    for (size_t next = index;;) {
        const size_t end = tag_operand(tagger, next, place);
        if (end == next) {
            return next;
        }
        const bool postfix =
            means_at(tagger, end, MATH_SQUARED) || means_at(tagger, end, MATH_PERCENT);
        index = postfix ? emit(tagger, TAG_SQUARED, end) : end;
        next = tag_operator(tagger, index);
        if (next == 0) {
            return index;
        }
    }
}

size_t tag_quantity(Tagger *tagger, size_t index, QuantityPlace place) {
    for (bool hedged = false; role_at(tagger, index, ROLE_HEDGE); index++) {
        if (!hedged && word_sense(word_at(tagger, index), ROLE_HEDGE)->text[0] == 'a') {
            hedged = emit(tagger, TAG_HEDGE, index) > 0;
        }
    }
    for (;;) {
        if (is_prefix(tagger, index)) {
            index = emit(tagger, TAG_PREFIX, index);
            index += means_at(tagger, index, CMP_EQUAL);
        }
        index = tag_names(tagger, tag_expression(tagger, index, place), place);
        const bool more = means_at(tagger, index, MATH_BY) &&
                          (starts_right_operand(tagger, index + 1) || is_prefix(tagger, index + 1));
        if (!more) {
            return index;
        }
        index = emit(tagger, TAG_BY, index);
    }
}
