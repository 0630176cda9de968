// Where a noun group ends, and which of its words is the head.
#include "grammar/tag_heads.h"

enum { LONGEST_GROUP = 24 };

bool can_be_noun(const Word *word) {
    return word &&
           (word_can_be_any(word, nouns) || word_is_unknown(word) || word->name == NAME_OF_THING ||
            word_means(word, PRO_ONE) || word->match->roles == ROLE_BIT(ROLE_SECTION) ||
            (word_means(word, PRO_THEM) && word_can_be(word, ROLE_PLAIN)));
}

bool can_be_adjective(const Word *word) {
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

bool is_command_after_place(const Tagger *tagger, size_t index) {
    const Word *word = word_at(tagger, index);
    const Word *next = word_at(tagger, index + 1);
    return !tagger->any_verb && tagger->tags.count > 0 &&
           tagger->tags.items[0].kind == TAG_PREPOSITION && word_verb(word) &&
           word_verb_form(word) == FORM_BASE && !is_copula(word) && !word_can_be(word, ROLE_PART) &&
           !word->hyphenated &&
           (word_means(next, DET_A) || word_means(next, DET_ANOTHER) || (next && next->spelt));
}

bool is_verb_after_noun(const Tagger *tagger, size_t index) {
    const Word *word = word_at(tagger, index);
    const Word *next = word_at(tagger, index + 1);
    if (!word_verb(word) || word->hyphenated || word->name == NAME_OF_THING) {
        return word_can_be(word, ROLE_AUXILIARY);
    }
    if (is_command_after_place(tagger, index)) {
        return true;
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

size_t skip_quantity(Tagger *tagger, size_t index, bool *named) {
    const Tagger saved = *tagger;
    const size_t end = tag_quantity(tagger, index, QUANTITY_MODIFIER);
    *named = last_tag(tagger) == TAG_MEASURE;
    const Tags grown = tagger->tags;
    *tagger = saved;
    tagger->tags = grown;
    tagger->tags.count = saved.tags.count;
    return end;
}

bool joins_words(const Word *word) {
    return word_means(word, LINK_COMMA) || word_means(word, LINK_AND) ||
           (word_means(word, MATH_OVER) && word->kind == TOKEN_SYMBOL) || word_means(word, LINK_OR);
}

// "a long, thin pin", "the top and bottom edges", "a 50 long, 10 wide strip", "X/Y".
static bool joins_modifiers(Tagger *tagger, const Run *run, size_t index, bool after_name) {
    const Word *before = &tagger->words[index - 1];
    size_t next = index + 1;
    next += means_at(tagger, next, LINK_AND);
    const Word *after = word_at(tagger, next);
    if (index == run->start || !joins_words(word_at(tagger, index)) || !after) {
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

// "Tube" can say which size of a torus is meant, but not in "A tube OD 30", where nothing has come
// before.
static bool only_qualifies(const Tagger *tagger, size_t noun) {
    bool first = role_at(tagger, noun, ROLE_FEATURE) && !role_at(tagger, noun, ROLE_SIDE) &&
                 !role_at(tagger, noun, ROLE_PART) && !role_at(tagger, noun, ROLE_SHAPE) &&
                 (noun > 0 ? means_at(tagger, noun - 1, DET_A)
                           : word_is_listed(word_at(tagger, 1), ROLE_SIZE, "outer diameter"));
    for (size_t i = 0; first && i + 1 < noun; i++) {
        first = means_at(tagger, i, VERB_CREATE) || role_at(tagger, i, ROLE_FILLER) ||
                means_at(tagger, i, PRO_SPEAKER);
    }
    return role_at(tagger, noun, ROLE_QUALIFIER) && !first;
}

// "a tube outer diameter 30" names a size; "with hole diameter 5" is one group.
static bool starts_size_label(const Tagger *tagger, const Run *run, size_t index) {
    const size_t end = skip_size_name(tagger, index);
    const bool listed = run->start > 0 && (means_at(tagger, run->start - 1, PREP_WITH) ||
                                           role_at(tagger, run->start - 1, ROLE_LINK));
    const bool valued =
        starts_quantity(tagger, end) || (run->singular && means_at(tagger, end, CMP_EQUAL));
    return end > index && valued && !listed && !only_qualifies(tagger, index - 1) &&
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
    // In "radius 9 called scoop", nothing counts scoops.
    if (word_means(word, LINK_CALLED) && kind_at(tagger, index - 1, TOKEN_NUMBER)) {
        return false;
    }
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

bool counts_after_adjective(const Tagger *tagger, size_t index) {
    const Word *word = &tagger->words[index];
    const Word *next = word_at(tagger, index + 1);
    const RoleSet picking = ROLE_BIT(ROLE_ORDINAL) | ROLE_BIT(ROLE_SIDE) | ROLE_BIT(ROLE_TRAIT);
    return index > 1 && word->spelt && word->number > 1 && word->form == NUMBER_WHOLE &&
           word_can_be_any(word - 1, picking) && !word_can_be(word - 1, ROLE_SHAPE) &&
           word_can_be(word - 2, ROLE_DETERMINER) && next && !next->hyphenated &&
           !is_unit_at(tagger, index + 1) &&
           (!word_can_be(next, ROLE_OPERATOR) || word_can_be(next, ROLE_PREPOSITION));
}

void find_head(Tagger *tagger, Run *run) {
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
