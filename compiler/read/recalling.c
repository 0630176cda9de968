// Words that only point at a thing again: "the boss we made in step 2", "the edges (the ones that
// are 10 long)". They are folded into the noun group before the sentence is read.
#include "compiler/read/action.h"

static Phrase *at(const Phrases *phrases, size_t index) {
    return index < phrases->count ? phrases->items[index] : NULL;
}

static bool tells_making(const Phrase *phrase) {
    static const Meaning verbs[] = {VERB_CREATE, VERB_SKETCH, VERB_DRAW,    VERB_ATTACH,
                                    VERB_FORM,   VERB_CUT,    VERB_FEATURE, VERB_EXTRUDE};
    const Word *verb = is_bare(phrase, PHRASE_VERB) ? phrase->word : NULL;
    bool makes = false;
    for (size_t i = 0; i < COUNT_OF(verbs); i++) {
        makes |= word_means(verb, verbs[i]);
    }
    return makes && (word_verb_form(verb) == FORM_ED || word_can_be(verb, ROLE_PARTICIPLE));
}

// 0 unless it is the bare number of a step that has been read.
static size_t step_number(const Reader *reader, const Phrase *phrase) {
    const Expression *value =
        phrase && is_plain_measure(phrase) ? phrase->measure->extents.items[0].value : NULL;
    return value && value->kind == EXPRESSION_NUMBER && !value->unit &&
                   value->word->form == NUMBER_WHOLE && value->word->number <= (double)reader->step
               ? (size_t)value->word->number
               : 0;
}

// "in step 2", "in the first step"; after a verb, also "in 2" and "earlier". Returns how many
// phrases say so.
static size_t read_when(Reader *reader, const Phrases *phrases, size_t index, bool verb,
                        size_t *step) {
    const Phrase *phrase = at(phrases, index);
    const bool led = has_preposition(phrase, PREP_IN) || has_preposition(phrase, PREP_FROM);
    const Group *group = led ? phrase->group : NULL;
    if (is_bare(phrase, PHRASE_WORD) || (phrase && phrase->kind == PHRASE_PREPOSITION)) {
        const Phrase *next = at(phrases, index + 1);
        return word_is_listed(phrase->word, ROLE_KIN, "earlier") &&
               (verb || phrase->kind == PHRASE_WORD) && !(next && next->group);
    }
    if (group && head_noun(group) == NOUN_STEP && !group->determiner) {
        *step = step_number(reader, at(phrases, index + 1));
        return *step && !at(phrases, index + 1)->preposition ? 2 : 0;
    }
    if (group && head_noun(group) == NOUN_STEP && !group->owner &&
        !is_known_noun(reader, group->head)) {
        const Sense *ordinal = word_sense(find_modifier(group, ROLE_ORDINAL), ROLE_ORDINAL);
        const bool previous =
            has_modifier(group, TRAIT_PREVIOUS) || has_modifier(group, TRAIT_LAST);
        *step = ordinal && ordinal->number <= (double)reader->step ? (size_t)ordinal->number : 0;
        return previous || (ordinal && verb) || *step;
    }
    *step = verb && has_preposition(phrase, PREP_IN) ? step_number(reader, phrase) : 0;
    return *step > 0;
}

// How many phrases from `start` on say when or by whom a thing was made.
static size_t read_making(Reader *reader, const Phrases *phrases, size_t start, size_t *step) {
    size_t index = start;
    index += is_link(at(phrases, index), LINK_THAT) || is_link(at(phrases, index), LINK_WHICH);
    const bool speaker = is_link(at(phrases, index), PRO_SPEAKER);
    index += speaker;
    index += speaker && is_bare(at(phrases, index), PHRASE_VERB) &&
             word_means(at(phrases, index)->word, VERB_HAVE);
    // "the length I need"
    const bool wish = speaker && is_bare(at(phrases, index), PHRASE_VERB) &&
                      word_means(at(phrases, index)->word, VERB_CREATE);
    const bool verb = wish || tells_making(at(phrases, index));
    if (!verb && index > start) {
        return 0;
    }
    const size_t when = read_when(reader, phrases, index + verb, verb, step);
    const Phrase *next = at(phrases, index + verb);
    const bool ends = !next || next->kind == PHRASE_LINK || next->kind == PHRASE_VERB;
    return when || (verb && speaker && ends) ? index + verb + when - start : 0;
}

static size_t skip_the_ones(const Phrases *phrases, size_t index) {
    const Phrase *phrase = at(phrases, index);
    const Group *group = is_bare(phrase, PHRASE_GROUP) ? phrase->group : NULL;
    const bool ones =
        group && word_means(group->determiner, DET_THE) && !group->modifiers.count &&
        !group->owner &&
        (group->head ? word_means(group->head, PRO_ONE) : group->count && !is_plural(group));
    return index + ones;
}

static bool opens_relative(const Phrase *phrase) {
    return is_link(phrase, LINK_THAT) || is_link(phrase, LINK_WHICH);
}

void fold_recollections(Reader *reader, Phrases *phrases) {
    Phrases kept = {0};
    for (size_t i = 0; i < phrases->count; i++) {
        Phrase *phrase = phrases->items[i];
        Group *group = phrase->group;
        VEC_PUSH(&reader->scratch, &kept, phrase);
        if (phrase->kind == PHRASE_ASIDE) {
            fold_recollections(reader, &phrase->inside);
        }
        while (group && group->owner) {
            group = group->owner;
        }
        if (!group || !word_means(group->determiner, DET_THE) || i + 1 == phrases->count) {
            continue;
        }
        const Phrases *aside = &phrases->items[i + 1]->inside;
        const size_t inner = skip_the_ones(aside, 0);
        size_t step = 0;
        size_t count = read_making(reader, phrases, i + 1, &step);
        if (!count && aside->count > inner) {
            count = inner + read_making(reader, aside, inner, &step) == aside->count;
        }
        if (count) {
            group->step = step;
            note_remark(reader,
                        span_join(phrases->items[i + 1]->span, phrases->items[i + count]->span));
            i += count;
        } else if (inner && opens_relative(at(aside, inner))) {
            for (size_t j = inner; j < aside->count; j++) {
                VEC_PUSH(&reader->scratch, &kept, aside->items[j]);
            }
            i++;
        }
    }
    *phrases = kept;
}
