// Noun groups: their determiners, counts, modifiers, owners and values.
#include "grammar/tag_heads.h"

// The index after "four", "4 x" or "4 off" when it counts a plural head; else `index`.
static size_t skip_count(Tagger *tagger, size_t index, bool determined) {
    const Word *word = word_at(tagger, index);
    const bool whole = word && word->kind == TOKEN_NUMBER && word->form == NUMBER_WHOLE;
    if (!word || (!whole && !is_variable_use(tagger, index)) || is_unit_at(tagger, index + 1)) {
        return index;
    }
    size_t next = index + 1;
    const bool crossed =
        means_at(tagger, next, MATH_BY) && !role_at(tagger, next, ROLE_PREPOSITION);
    const bool marked =
        (crossed && (role_at(tagger, next + 1, ROLE_PREFIX) || !starts_quantity(tagger, next + 1) ||
                     (word[1].glued && !word[2].glued && !means_at(tagger, next + 2, MATH_BY)))) ||
        (means_at(tagger, next, TRAIT_AWAY) && !role_at(tagger, next + 1, ROLE_DETERMINER) &&
         !means_at(tagger, next + 1, PREP_FROM) && !role_at(tagger, next + 1, ROLE_PART));
    next += marked;
    if (!marked &&
        (role_at(tagger, next, ROLE_OPERATOR) || (word_at(tagger, next) && word[1].hyphenated))) {
        return index;
    }
    Run run = {.start = next, .determined = true};
    find_head(tagger, &run);
    const Word *head = run.head ? &tagger->words[run.head - 1] : NULL;
    if (!head) {
        const bool standard = word_at(tagger, next) && tagger->words[next].standard;
        return (marked && (standard || role_at(tagger, next, ROLE_PREFIX))) ||
                       (determined && word->spelt) ||
                       (means_at(tagger, next, TRAIT_NEW) &&
                        !means_at(tagger, next + 1, PREP_THAN) &&
                        (word->spelt || !role_at(tagger, next + 1, ROLE_PREPOSITION) ||
                         means_at(tagger, next + 1, PREP_OF)))
                   ? next
                   : index;
    }
    const bool is_size = word_can_be(head, ROLE_SIZE) && !word_can_be(head, ROLE_PART) &&
                         !word_can_be(head, ROLE_NOUN);
    const bool named_size =
        !word->spelt && !marked &&
        ((role_at(tagger, next, ROLE_MEASURE) &&
          (!role_at(tagger, next, ROLE_SHAPE) ||
           (!tagger->any_verb && word_verb(head) && !word_can_be(head, ROLE_FEATURE)))) ||
         (role_at(tagger, next, ROLE_SIZE) && run.head > next + 1 &&
          !role_at(tagger, next, ROLE_PART) && !starts_quantity(tagger, next + 1)) ||
         (word_means(head, PART_WALL) && !run.measured));
    // "the two form a cross"
    if (determined && word->spelt && word->number > 1 && !word_is_plural(head) &&
        word_verb(&tagger->words[next])) {
        return next;
    }
    const bool counts =
        marked || word_is_plural(head) || (word->number == 1 && (word->spelt || run.measured));
    return counts && (!is_size || (word->spelt && word_is_plural(head))) && !named_size ? next
                                                                                        : index;
}

static size_t skip_determiners(const Tagger *tagger, size_t index, size_t *chosen) {
    *chosen = index;
    if (!role_at(tagger, index, ROLE_DETERMINER) || is_variable_use(tagger, index)) {
        return index;
    }
    const Word *word = &tagger->words[index];
    const Word *next = word_at(tagger, index + 1);
    if (word->name == NAME_OF_THING &&
        (!next || !(word_can_be_any(next, nouns | adjectives) || next->kind == TOKEN_NUMBER) ||
         word_can_be(next, ROLE_PREPOSITION) || word_can_be(next, ROLE_DIRECTION))) {
        return index;
    }
    const bool quantifies = word_means(word, DET_ALL) || word_means(word, DET_BOTH);
    return index + 1 +
           (quantifies &&
            (word_means(next, DET_THE) || word_means(next, DET_ITS) || word_means(next, DET_THIS)));
}

bool head_follows(Tagger *tagger, size_t index) {
    size_t determiner = 0;
    const size_t start = skip_determiners(tagger, index, &determiner);
    if (skip_count(tagger, start, false) > start) {
        return true;
    }
    Run run = {
        .start = start, .determined = start > index, .singular = means_at(tagger, index, DET_A)};
    find_head(tagger, &run);
    return run.head > 0;
}

static size_t tag_modifier(Tagger *tagger, size_t index, size_t head) {
    const Word *word = &tagger->words[index];
    if (word->standard && means_at(tagger, index + 1, MATH_BY) &&
        starts_quantity(tagger, index + 2)) {
        (void)emit(tagger, TAG_MODIFIER, index);
        (void)emit(tagger, TAG_PREFIX, index);
        return tag_quantity(tagger, index + 2, QUANTITY_MODIFIER);
    }
    if (word->kind == TOKEN_CLOSE ||
        (word->kind == TOKEN_OPEN && !starts_quantity(tagger, index))) {
        return index + 1;
    }
    if (counts_after_adjective(tagger, index) && head < tagger->count &&
        word_is_plural(&tagger->words[head])) {
        return tag_primary(tagger, emit(tagger, TAG_COUNT, index) - 1);
    }
    const bool signs_axis = word->kind == TOKEN_SYMBOL && role_at(tagger, index + 1, ROLE_AXIS);
    if (word_can_be(word, ROLE_SIZE) && kind_at(tagger, index + 1, TOKEN_NUMBER) &&
        index + 2 <= head) {
        return tag_quantity(tagger, emit(tagger, TAG_PREFIX, index), QUANTITY_MODIFIER);
    }
    if (!signs_axis && starts_quantity(tagger, index)) {
        return tag_quantity(tagger, index, QUANTITY_MODIFIER);
    }
    const bool parts_sides = joins_words(word) && word_can_be(word - 1, ROLE_SIDE);
    const bool empty = joins_words(word) || (word_can_be(word, ROLE_FILLER) &&
                                             !word_can_be_any(word, nouns | adjectives));
    return empty && !parts_sides ? index + 1 : emit(tagger, TAG_MODIFIER, index);
}

static bool takes_value(const Word *head) {
    return word_can_be(head, ROLE_SIZE) || word_means(head, NOUN_PARAMETERS) ||
           word_means(head, NOUN_DIMENSIONS) || word_means(head, NOUN_LOCATION) ||
           word_means(head, NOUN_ORIENTATION) || word_means(head, NOUN_POINT) ||
           word_means(head, NOUN_OFFSET);
}

// Whether the number at `index` sizes the noun after it: the 6 in "a grid of 6 mm holes".
static bool starts_own_group(Tagger *tagger, size_t index) {
    if (skip_count(tagger, index, false) > index) {
        return true;
    }
    Run run = {.start = index};
    find_head(tagger, &run);
    return run.head > 0 && word_can_be_any(&tagger->words[run.head - 1], thing_nouns) &&
           !word_can_be(&tagger->words[run.head - 1], ROLE_SIZE) &&
           !word_can_be(&tagger->words[run.head - 1], ROLE_QUALIFIER);
}

static size_t tag_value_or_owner(Tagger *tagger, size_t index, const Word *head, bool is_new) {
    const bool of = means_at(tagger, index, PREP_OF);
    const bool equals = means_at(tagger, index, CMP_EQUAL) && kind_at(tagger, index, TOKEN_SYMBOL);
    const size_t next = index + (of || equals);
    const bool feature = is_new && word_can_be(head, ROLE_FEATURE) && !of && !equals;
    if (takes_value(head) && !feature && starts_quantity(tagger, next) &&
        !starts_own_group(tagger, next)) {
        bool named = false;
        const size_t end = skip_quantity(tagger, next, &named);
        // In "the side 20 long", the number has a name of its own.
        if (of || equals || !named || !word_can_be(head, ROLE_PART) || end == next) {
            (void)emit(tagger, TAG_VALUE, index);
            return tag_quantity(tagger, next, QUANTITY_VALUE);
        }
    }
    const size_t size = next + (means_at(tagger, next, DET_A) || means_at(tagger, next, DET_THE));
    const bool describes =
        (skip_size_name(tagger, size) > size && !word_can_be(head, ROLE_SIZE) &&
         (size == next || means_at(tagger, next, DET_A)) && !role_at(tagger, size, ROLE_PART) &&
         !role_at(tagger, size, ROLE_FEATURE)) ||
        means_at(tagger, size, TRAIT_SAME) || means_at(tagger, next, NOUN_DIMENSIONS);
    if (!of || describes || tagger->depth > DEEPEST_NESTING ||
        !(head_follows(tagger, next) || role_at(tagger, next, ROLE_PRONOUN) ||
          role_at(tagger, next, ROLE_DETERMINER) || means_at(tagger, next, LINK_THAT)) ||
        (starts_quantity(tagger, next) && !starts_own_group(tagger, next))) {
        return index;
    }
    const size_t mark = tagger->tags.count;
    tagger->depth++;
    const size_t end = tag_group(tagger, emit(tagger, TAG_OF, index));
    tagger->depth--;
    tagger->tags.count = end > next ? tagger->tags.count : mark;
    return end > next ? end : index;
}

static void emit_no_head(Tagger *tagger) {
    VEC_PUSH(tagger->arena, &tagger->tags, (Tag){TAG_NOUN, NULL});
}

// "another", "the third", "the larger": a group that borrows its head.
static size_t tag_headless(Tagger *tagger, size_t index, bool counted) {
    while (can_be_adjective(word_at(tagger, index)) && !starts_quantity(tagger, index) &&
           (!role_at(tagger, index, ROLE_PREPOSITION) || role_at(tagger, index, ROLE_QUALIFIER))) {
        index = tag_modifier(tagger, index, tagger->count);
    }
    if (index < tagger->count && counts_after_adjective(tagger, index)) {
        index = tag_primary(tagger, emit(tagger, TAG_COUNT, index) - 1);
    }
    if (counted && (role_at(tagger, index, ROLE_PREFIX) || kind_at(tagger, index, TOKEN_NUMBER))) {
        index = role_at(tagger, index, ROLE_PREFIX) ? tag_quantity(tagger, index, QUANTITY_MODIFIER)
                                                    : emit(tagger, TAG_MODIFIER, index);
    }
    emit_no_head(tagger);
    return tag_value_or_owner(tagger, index, NULL, false);
}

static size_t tag_from_modifiers(Tagger *tagger, Run *run) {
    size_t index = run->start;
    while (index + 1 < run->head) {
        index = tag_modifier(tagger, index, run->head - 1);
    }
    index = emit(tagger, TAG_NOUN, run->head - 1);
    const Word *head = &tagger->words[index - 1];
    if (kind_at(tagger, index, TOKEN_POSSESSIVE) && tagger->depth++ < DEEPEST_NESTING) {
        Run owned = {.start = index + 1, .determined = true};
        find_head(tagger, &owned);
        if (owned.head) {
            (void)emit(tagger, TAG_POSSESSIVE, index);
            index = tag_from_modifiers(tagger, &owned);
        }
        tagger->depth--;
        return index;
    }
    return tag_value_or_owner(tagger, index, head,
                              run->singular && last_tag(tagger) &&
                                  !role_at(tagger, run->start - 2, ROLE_PREPOSITION) &&
                                  !role_at(tagger, run->start - 2, ROLE_LINK));
}

static size_t tag_pronoun(Tagger *tagger, size_t index) {
    (void)emit(tagger, TAG_GROUP, index);
    const size_t end = emit(tagger, TAG_NOUN, index);
    return means_at(tagger, index, PRO_IT) && !means_at(tagger, index, LINK_THAT)
               ? end + means_at(tagger, end, DET_ALL)
               : tag_value_or_owner(tagger, end, NULL, false);
}

size_t tag_group(Tagger *tagger, size_t index) {
    size_t determiner = 0;
    const size_t after_determiner = skip_determiners(tagger, index, &determiner);
    const bool determined = after_determiner > index;
    const size_t start = means_at(tagger, index, DET_A) && determined
                             ? after_determiner
                             : skip_count(tagger, after_determiner, determined);
    Run run = {
        .start = start, .determined = start > index, .singular = means_at(tagger, index, DET_A)};
    const bool pronoun =
        role_at(tagger, index, ROLE_PRONOUN) && start == index && !starts_quantity(tagger, index);
    const bool before_verb =
        start > after_determiner && tagger->words[after_determiner].number > 1 &&
        word_verb(word_at(tagger, start)) && start < tagger->count &&
        word_verb_form(&tagger->words[start]) == FORM_BASE && determined &&
        !role_at(tagger, start, ROLE_FEATURE) && !role_at(tagger, start, ROLE_PART) &&
        !can_be_adjective(&tagger->words[start]);
    tagger->verb = before_verb ? &tagger->words[start] : tagger->verb;
    if (!pronoun && !before_verb) {
        find_head(tagger, &run);
    }
    if (pronoun || (!run.head && start == after_determiner &&
                    role_at(tagger, index, ROLE_PRONOUN) && !starts_quantity(tagger, index))) {
        return tag_pronoun(tagger, index);
    }
    if (!run.head &&
        (start == index || (start == after_determiner && starts_quantity(tagger, start) &&
                            (run.singular || means_at(tagger, index, DET_THE))))) {
        // "a 3 mm radius" is only a size.
        return start > index
                   ? tag_quantity(tagger, start, run.singular ? QUANTITY_MODIFIER : QUANTITY_FREE)
                   : index;
    }
    (void)emit(tagger, TAG_GROUP, index);
    if (determined) {
        // In "all its edges", the possessive is what matters.
        (void)emit(tagger, TAG_DETERMINER,
                   means_at(tagger, after_determiner - 1, DET_ITS) ? after_determiner - 1
                                                                   : determiner);
    }
    if (start > after_determiner) {
        (void)emit(tagger, TAG_COUNT, after_determiner);
        (void)tag_primary(tagger, after_determiner);
    }
    return run.head ? tag_from_modifiers(tagger, &run)
                    : tag_headless(tagger, start, start > after_determiner);
}
