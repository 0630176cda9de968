// Noun groups: where one ends, and which of its words is the head.
#include "grammar/tagging.h"

enum { LONGEST_GROUP = 24 };

static const RoleSet thing_nouns =
    ROLE_BIT(ROLE_FEATURE) | ROLE_BIT(ROLE_NOUN) | ROLE_BIT(ROLE_EVERYDAY);
static const RoleSet nouns = ROLE_BIT(ROLE_FEATURE) | ROLE_BIT(ROLE_NOUN) |
                             ROLE_BIT(ROLE_EVERYDAY) | ROLE_BIT(ROLE_PART) | ROLE_BIT(ROLE_SIZE) |
                             ROLE_BIT(ROLE_SIDE) | ROLE_BIT(ROLE_AXIS);
static const RoleSet adjectives =
    ROLE_BIT(ROLE_SHAPE) | ROLE_BIT(ROLE_TRAIT) | ROLE_BIT(ROLE_PLAIN) | ROLE_BIT(ROLE_MATERIAL) |
    ROLE_BIT(ROLE_COLOUR) | ROLE_BIT(ROLE_ORDINAL) | ROLE_BIT(ROLE_DEGREE) |
    ROLE_BIT(ROLE_PROMISE) | ROLE_BIT(ROLE_QUALIFIER) | ROLE_BIT(ROLE_MORE) | ROLE_BIT(ROLE_LESS) |
    ROLE_BIT(ROLE_SIDE) | ROLE_BIT(ROLE_COMPARATIVE) | ROLE_BIT(ROLE_AXIS);

static bool can_be_noun(const Word *word) {
    return word &&
           (word_can_be_any(word, nouns) || word_is_unknown(word) || word->name == NAME_OF_THING ||
            word_means(word, PRO_ONE) || word->match->roles == ROLE_BIT(ROLE_SECTION) ||
            (word_means(word, PRO_THEM) && word_can_be(word, ROLE_PLAIN)));
}

static bool can_be_adjective(const Word *word) {
    return word &&
           (word_can_be_any(word, adjectives) || word->standard || word->kind == TOKEN_ORDINAL);
}

static bool is_participle(const Word *word) {
    const Inflection form = word_verb_form(word);
    return form == FORM_ED || form == FORM_ING || word_can_be(word, ROLE_PARTICIPLE);
}

static bool is_copula(const Word *word) {
    return word_means(word, VERB_BE) || word_means(word, VERB_HAVE) ||
           word_can_be(word, ROLE_AUXILIARY);
}

bool is_verb_after_noun(const Tagger *tagger, size_t index) {
    const Word *word = word_at(tagger, index);
    const Word *next = word_at(tagger, index + 1);
    if (!word_verb(word) || word->hyphenated || word->name == NAME_OF_THING) {
        return word_can_be(word, ROLE_AUXILIARY);
    }
    if (is_participle(word) || !can_be_noun(word)) {
        const bool modifies = word_can_be_any(word, ROLE_BIT(ROLE_PLAIN) | ROLE_BIT(ROLE_SHAPE) |
                                                        ROLE_BIT(ROLE_PROMISE)) &&
                              word_can_be(next, ROLE_FEATURE) &&
                              !word_can_be(next, ROLE_PREPOSITION);
        // "a round opening"
        const bool names = word_can_be(word, ROLE_FEATURE) && !word_can_be(next, ROLE_DETERMINER) &&
                           (word_verb_form(word) == FORM_ING || word_can_be(word - 1, ROLE_SHAPE));
        return !modifies && !names && !(can_be_noun(word) && (is_copula(next) || !next));
    }
    const bool agrees = (word_verb_form(word) == FORM_S) != word_is_plural(word - 1);
    const bool plural_before = word_is_plural(word - 1);
    const bool has_object =
        word_can_be(next, ROLE_DETERMINER) || word_can_be(next, ROLE_DIRECTION) ||
        word_means(next, PREP_WITH) || word_means(next, PREP_AT) || word_means(next, PREP_TOWARD) ||
        (plural_before && next) ||
        (word_verb_form(word) == FORM_S && !word_can_be(word, ROLE_FEATURE) &&
         !word_can_be(word, ROLE_PART) && !word_can_be(word, ROLE_SIZE) &&
         (word_can_be(next, ROLE_PREPOSITION) || starts_quantity(tagger, index + 1)));
    return agrees && has_object && !word_means(next, PREP_OF) && !is_copula(next) &&
           (!tagger->has_verb || plural_before) && !word_can_be(word - 1, ROLE_SIDE) &&
           !word_can_be(word - 1, ROLE_TRAIT) && !word_can_be(next, ROLE_LINK);
}

size_t skip_size_group(const Tagger *tagger, size_t index) {
    size_t start = index;
    start += means_at(tagger, start, DET_THE) || means_at(tagger, start, DET_ITS);
    size_t end = index;
    for (size_t i = start; i < start + 6 && i < tagger->count; i++) {
        const Word *word = &tagger->words[i];
        if (word_can_be(word, ROLE_SIZE) || word_means(word, NOUN_DIMENSIONS)) {
            end = i + 1;
        } else if (word->kind != TOKEN_POSSESSIVE &&
                   (start == index || word_can_be(word, ROLE_PREPOSITION) ||
                    (!can_be_noun(word) && !can_be_adjective(word))) &&
                   !word_can_be(word, ROLE_QUALIFIER) && word->name != NAME_OF_THING) {
            break;
        }
    }
    if (end == index || !means_at(tagger, end, PREP_OF)) {
        return end;
    }
    size_t owner = end + 1 + role_at(tagger, end + 1, ROLE_DETERMINER);
    const size_t first = owner;
    while (owner < first + 5 && !role_at(tagger, owner, ROLE_OPERATOR) &&
           (can_be_noun(word_at(tagger, owner)) || can_be_adjective(word_at(tagger, owner)) ||
            role_at(tagger, owner, ROLE_PRONOUN))) {
        owner++;
    }
    return owner > first && !is_variable_use(tagger, first) ? owner : index;
}

// Tags a quantity only to see where it ends.
static size_t skip_quantity(Tagger *tagger, size_t index, bool *named) {
    const Tagger saved = *tagger;
    const size_t end = tag_quantity(tagger, index, QUANTITY_MODIFIER);
    *named = last_tag(tagger) == TAG_MEASURE;
    const Tags grown = tagger->tags;
    *tagger = saved;
    tagger->tags = grown;
    tagger->tags.count = saved.tags.count;
    return end;
}

typedef struct {
    size_t start;
    size_t head;      // the index after it, or 0
    size_t sure_head; // the same, before any comma or "and" was passed
    bool determined;
    bool singular; // it starts with "a"
    bool measured;
    bool joined;
} Run;

static bool is_joiner(const Word *word) {
    return word_means(word, LINK_COMMA) || word_means(word, LINK_AND) ||
           (word_means(word, MATH_OVER) && word->kind == TOKEN_SYMBOL) || word_means(word, LINK_OR);
}

// "a long, thin pin", "the top and bottom edges", "a 50 long, 10 wide strip", "X/Y".
static bool joins_modifiers(Tagger *tagger, const Run *run, size_t index, bool after_name) {
    const Word *before = &tagger->words[index - 1];
    size_t next = index + 1;
    next += means_at(tagger, next, LINK_AND);
    const Word *after = word_at(tagger, next);
    if (index == run->start || !is_joiner(word_at(tagger, index)) || !after) {
        return false;
    }
    if (word_can_be(before, ROLE_AXIS) && word_can_be(after, ROLE_AXIS)) {
        return !means_at(tagger, next + 1, CMP_EQUAL);
    }
    if (word_can_be(before, ROLE_SIDE) && word_can_be(after, ROLE_SIDE)) {
        return true;
    }
    bool named = false;
    if (starts_quantity(tagger, next)) {
        (void)skip_quantity(tagger, next, &named);
    }
    const bool modifies =
        after_name || (can_be_adjective(before) &&
                       !word_can_be_any(before, ROLE_BIT(ROLE_PART) | ROLE_BIT(ROLE_SIDE)) &&
                       (run->head != index || word_can_be(before, ROLE_SHAPE)));
    const bool continues = named ||
                           (can_be_adjective(after) && !word_can_be(after, ROLE_PREPOSITION)) ||
                           word_means(after, TRAIT_THROUGH);
    return run->determined && modifies && continues;
}

// "a tube outer diameter 30" names a size; "with hole diameter 5" is one group.
static bool starts_size_label(const Tagger *tagger, const Run *run, size_t index) {
    const size_t end = skip_size_name(tagger, index);
    const bool listed = run->start > 0 && (means_at(tagger, run->start - 1, PREP_WITH) ||
                                           role_at(tagger, run->start - 1, ROLE_LINK));
    const bool valued =
        starts_quantity(tagger, end) || (run->singular && means_at(tagger, end, CMP_EQUAL));
    return end > index && valued && !listed && !role_at(tagger, index - 1, ROLE_QUALIFIER) &&
           !word_means(word_at(tagger, index - 1), PART_SIDE);
}

// Whether the word at `index` can carry on a group whose head so far is just before it.
static bool follows_head(const Tagger *tagger, const Run *run, size_t index) {
    const Word *word = &tagger->words[index];
    const Word *head = word - 1;
    if (word->hyphenated) {
        return true;
    }
    const bool only_noun = !can_be_adjective(head) ||
                           (word_can_be(head, ROLE_QUALIFIER) && word_can_be(head, ROLE_FEATURE));
    const bool proper = head->name == NAME_OF_THING && head->match->count == 0;
    const bool closed = proper || word_means(head, PRO_ONE) ||
                        (only_noun && word_is_plural(head) && !word_can_be(word, ROLE_SIZE));
    const bool acts = run->singular && word_verb(word) && word_verb_form(word) == FORM_S;
    if (closed || acts || is_verb_after_noun(tagger, index) ||
        starts_size_label(tagger, run, index) ||
        (word_can_be(word, ROLE_PREPOSITION) && !word_can_be(word, ROLE_QUALIFIER) &&
         !(word_means(word, TRAIT_THROUGH) && role_at(tagger, index + 1, ROLE_FEATURE))) ||
        word_can_be(word, ROLE_REMARK) || is_variable_use(tagger, index)) {
        return false;
    }
    if (word_can_be(word, ROLE_PREPOSITION) && !role_at(tagger, index + 1, ROLE_SIZE) &&
        !role_at(tagger, index + 1, ROLE_FEATURE)) {
        return false;
    }
    if (!only_noun) {
        return true;
    }
    if (word_can_be(head, ROLE_SIZE) && word_can_be(word, ROLE_SIZE)) {
        return word_can_be(head, ROLE_QUALIFIER) || word_can_be(head, ROLE_PART) ||
               word_can_be(head, ROLE_FEATURE);
    }
    // "the boss left" moves it, and "the box hollow" describes it.
    const bool trailing = word_can_be(word, ROLE_DIRECTION) || word_can_be(word, ROLE_AXIS) ||
                          word_can_be(word, ROLE_SHAPE) || word_can_be(word, ROLE_MATERIAL) ||
                          word_can_be(word, ROLE_MEASURE) || !can_be_noun(word) ||
                          word_can_be(word, ROLE_TRAIT) ||
                          (word_can_be(word, ROLE_SIDE) && means_at(tagger, index + 1, PREP_OF));
    const Word *next = word_at(tagger, index + 1);
    return !trailing ||
           (word_can_be_any(next, ROLE_BIT(ROLE_SIZE) | ROLE_BIT(ROLE_PART)) &&
            !word_can_be(word, ROLE_MEASURE)) ||
           (word_can_be(head, ROLE_EVERYDAY) && word_can_be(next, ROLE_FEATURE));
}

// "the stop", "a name plate"
static bool is_verb_as_noun(const Run *run, const Word *word, bool first) {
    return first && run->determined && word_can_be(word, ROLE_VERB) && !is_copula(word) &&
           (word_means(word - 1, DET_A) || word_means(word - 1, DET_THE)) && !word[-1].name &&
           word_verb_form(word) <= FORM_S;
}

static bool can_start_or_continue(const Tagger *tagger, const Run *run, size_t index) {
    const Word *word = &tagger->words[index];
    const Word *next = word_at(tagger, index + 1);
    const bool first = index == run->start;
    if (word_can_be(word, ROLE_PREPOSITION) && !word->name && !word->hyphenated &&
        !(first && run->determined) && !(next && next->hyphenated)) {
        return can_be_adjective(word) &&
               word_can_be_any(next, ROLE_BIT(ROLE_FEATURE) | ROLE_BIT(ROLE_SIZE) |
                                         ROLE_BIT(ROLE_PART)) &&
               !next->name;
    }
    if (is_participle(word) && !can_be_noun(word) && !can_be_adjective(word)) {
        return !is_copula(word) && (run->determined || word_verb_form(word) == FORM_ED) &&
               (run->determined || !starts_quantity(tagger, index + 1));
    }
    return can_be_noun(word) || can_be_adjective(word) || is_verb_as_noun(run, word, first) ||
           (word_can_be(word, ROLE_FILLER) && run->determined && !word_can_be(word, ROLE_LINK)) ||
           (word_can_be(word, ROLE_FACTOR) && word_can_be(next, ROLE_FEATURE)) ||
           (word->kind == TOKEN_SYMBOL && word_can_be(next, ROLE_AXIS) && next->glued &&
            (word_means(word, MATH_PLUS) || word_means(word, MATH_MINUS)));
}

static bool head_fits(const Run *run, const Word *head) {
    if (run->measured && word_can_be(head, ROLE_SIZE) &&
        !word_can_be_any(head, thing_nouns | ROLE_BIT(ROLE_PART))) {
        return run->determined && !run->singular;
    }
    // "… and 60 long stands upright"
    if (run->measured && !run->determined && word_verb(head) && word_verb_form(head) == FORM_S &&
        !word_can_be_any(head,
                         ROLE_BIT(ROLE_FEATURE) | ROLE_BIT(ROLE_PART) | ROLE_BIT(ROLE_NOUN))) {
        return false;
    }
    if (run->measured && !run->determined &&
        (word_can_be(head, ROLE_DIRECTION) || word_can_be(head, ROLE_SIDE) ||
         word_can_be(head, ROLE_AXIS) || word_can_be(head, ROLE_MEASURE))) {
        return word_can_be(head, ROLE_FEATURE) && word_is_plural(head);
    }
    return !(run->joined && run->singular && word_is_plural(head));
}

// The index after a bracketed aside, or `index`.
static size_t skip_aside(const Tagger *tagger, size_t index) {
    if (!kind_at(tagger, index, TOKEN_OPEN)) {
        return index;
    }
    size_t end = index + 1;
    while (end < tagger->count && !kind_at(tagger, end, TOKEN_CLOSE) &&
           !kind_at(tagger, end, TOKEN_OPEN)) {
        end++;
    }
    return kind_at(tagger, end, TOKEN_CLOSE) ? end + 1 : index;
}

// The quantity in "a round (20 mm) post" or "a half-circle (diameter 25) channel", or 0.
static size_t quantity_in_aside(const Tagger *tagger, size_t index) {
    const size_t end = skip_aside(tagger, index);
    if (end == index || !role_at(tagger, end, ROLE_FEATURE) ||
        word_verb(word_at(tagger, end)) != word_reading(word_at(tagger, end), ROLE_FEATURE_VERB) ||
        (!can_be_adjective(&tagger->words[index - 1]) &&
         !role_at(tagger, index - 1, ROLE_SECTION))) {
        return 0;
    }
    return end;
}

// "the first two holes", "the top four edges"
static bool counts_after_adjective(const Tagger *tagger, size_t index) {
    const Word *word = &tagger->words[index];
    const Word *next = word_at(tagger, index + 1);
    const RoleSet picking = ROLE_BIT(ROLE_ORDINAL) | ROLE_BIT(ROLE_SIDE) | ROLE_BIT(ROLE_TRAIT);
    return index > 1 && word->spelt && word->number > 1 && word->form == NUMBER_WHOLE &&
           word_can_be_any(word - 1, picking) && !word_can_be(word - 1, ROLE_SHAPE) &&
           word_can_be(word - 2, ROLE_DETERMINER) && next && !next->hyphenated &&
           !is_unit_at(tagger, index + 1) &&
           (!word_can_be(next, ROLE_OPERATOR) || word_can_be(next, ROLE_PREPOSITION));
}

// Finds the head of the group that starts at run->start.
static void find_head(Tagger *tagger, Run *run) {
    bool after_name = false;
    for (size_t i = run->start, steps = 0; i < tagger->count && steps < LONGEST_GROUP; steps++) {
        const Word *word = &tagger->words[i];
        const bool on_head = run->head == i && i > run->start;
        const bool labelled = !run->head && run->determined && word_can_be(word, ROLE_SIZE) &&
                              kind_at(tagger, i + 1, TOKEN_NUMBER) &&
                              role_at(tagger, i + 2, ROLE_FEATURE);
        if (i > run->start && joins_modifiers(tagger, run, i, after_name)) {
            run->sure_head = run->joined ? run->sure_head : run->head;
            run->joined = true;
            i += 1 + means_at(tagger, i + 1, LINK_AND);
        } else if (i > run->start && counts_after_adjective(tagger, i)) {
            i++;
        } else if (i > run->start && quantity_in_aside(tagger, i)) {
            i = quantity_in_aside(tagger, i);
        } else if (word->standard && means_at(tagger, i + 1, MATH_BY) &&
                   starts_quantity(tagger, i + 2)) {
            i = skip_quantity(tagger, i + 2, &after_name);
        } else if (labelled || (starts_quantity(tagger, i) &&
                                !(i == run->start && last_tag(tagger) == TAG_REFERENCE))) {
            if (on_head && !word_can_be(word - 1, ROLE_SHAPE) &&
                !word_can_be(word - 1, ROLE_PLAIN)) {
                break;
            }
            const size_t end = skip_quantity(tagger, i + labelled, &after_name);
            if (end == i || (run->measured && !run->determined && !after_name)) {
                break;
            }
            i = end;
            run->measured = true;
        } else if (on_head ? follows_head(tagger, run, i) && can_start_or_continue(tagger, run, i)
                           : can_start_or_continue(tagger, run, i)) {
            const bool noun = can_be_noun(word) || (!can_be_adjective(word) &&
                                                    is_verb_as_noun(run, word, i == run->start));
            if (noun && !head_fits(run, word) && word_verb(word) &&
                word_verb_form(word) == FORM_S) {
                break;
            }
            run->head = noun && head_fits(run, word) ? i + 1 : run->head;
            after_name = false;
            i++;
        } else {
            break;
        }
    }
    const Word *head = run->head ? &tagger->words[run->head - 1] : NULL;
    const RoleSet shared =
        thing_nouns | ROLE_BIT(ROLE_PART) | ROLE_BIT(ROLE_SIDE) | ROLE_BIT(ROLE_AXIS);
    if (run->joined && head && !word_can_be_any(head, shared) && !word_is_unknown(head) &&
        (run->sure_head || run->measured)) {
        run->head = run->sure_head;
    }
}

// The index after "four", "4 x" or "4 off" when it counts a plural head; else `index`.
static size_t skip_count(Tagger *tagger, size_t index, bool determined) {
    const Word *word = word_at(tagger, index);
    const bool whole = word && word->kind == TOKEN_NUMBER && word->form == NUMBER_WHOLE;
    if ((!whole && !is_variable_use(tagger, index)) || is_unit_at(tagger, index + 1)) {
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
        ((role_at(tagger, next, ROLE_MEASURE) && !role_at(tagger, next, ROLE_SHAPE)) ||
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
    return counts && !is_size && !named_size ? next : index;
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
    const bool parts_sides = is_joiner(word) && word_can_be(word - 1, ROLE_SIDE);
    const bool empty = is_joiner(word) || (word_can_be(word, ROLE_FILLER) &&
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
    if (pronoun ||
        (!run.head && role_at(tagger, index, ROLE_PRONOUN) && !starts_quantity(tagger, index))) {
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
