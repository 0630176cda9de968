// Words that a sentence leaves for its reader to supply: the noun in "8 mm at the left and 6 mm at
// the right", and the "except" that "but" stands for.
#include "compiler/read/action.h"

#include <string.h>

static const Word *determiner_a(Reader *reader, Span span) {
    return word_for(reader, (Sense){.role = ROLE_DETERMINER, .meaning = DET_A, .text = "a"}, span);
}

// A size with a place of its own, at the start of an item of a list.
static bool is_item(Reader *reader, const Phrases *phrases, size_t index) {
    const Phrase *phrase = phrases->items[index];
    const Phrase *next = index + 1 < phrases->count ? phrases->items[index + 1] : NULL;
    const Extent *extent = is_bare(phrase, PHRASE_MEASURE) ? phrase->measure->extents.items : NULL;
    const bool sizes =
        extent && phrase->measure->extents.count == 1 && !is_point(reader, phrase->measure) &&
        (extent->names.count == 0 ? !extent->value->word || !extent->value->word->spelt
                                  : names_size(extent->names.items[0], "diameter"));
    return sizes && has_preposition(next, PREP_AT) &&
           (is_point(reader, next->measure) ||
            (next->group && word_can_be(next->group->head, ROLE_AXIS)));
}

static void supply_noun(Reader *reader, Phrase *phrase) {
    Group *group = NEW(&reader->scratch, Group);
    const Sense one = {.role = ROLE_PRONOUN, .meaning = PRO_ONE, .text = "one"};
    *group = (Group){.determiner = determiner_a(reader, phrase->span),
                     .head = word_for(reader, one, phrase->span),
                     .span = phrase->span};
    VEC_PUSH(&reader->scratch, &group->modifiers, (Modifier){.measure = phrase->measure});
    *phrase = (Phrase){.kind = PHRASE_GROUP, .span = phrase->span, .group = group};
}

static bool is_listed_under_several(const Reader *reader, const Sentence *sentence) {
    const Thing *topic = reader->topic.things.count ? reader->topic.things.items[0] : NULL;
    return sentence->indent > 0 && topic && topic->kind == THING_FEATURE &&
           (topic->members.count > 0 ||
            (topic->count != 1 && !has_sizes(topic) && !places_itself(topic)));
}

static void supply_nouns(Reader *reader, const Sentence *sentence, const Phrases *phrases) {
    size_t items = 0;
    bool placed = false;
    for (size_t i = 0; i < phrases->count; i++) {
        items += is_item(reader, phrases, i);
    }
    for (size_t i = 0; items > 0 && i < phrases->count; i++) {
        Phrase *phrase = phrases->items[i];
        const Phrase *before = i > 0 ? phrases->items[i - 1] : NULL;
        const bool first = before ? is_link(before, LINK_COLON) && items > 1
                                  : is_listed_under_several(reader, sentence);
        if (is_item(reader, phrases, i) && (first || (placed && before->kind == PHRASE_LINK))) {
            supply_noun(reader, phrase);
        }
        placed |= has_preposition(phrase, PREP_AT);
    }
}

// "It is topped by one 20 across" is another of its kind.
static void supply_article(Reader *reader, const Phrase *verb, Group *one, const Phrase *next) {
    const Things latest = latest_things(reader, WANT_EDGED, NULL);
    const bool several =
        latest.count > 1 ||
        (latest.count && (latest.items[0]->count != 1 || latest.items[0]->members.count));
    if (is_bare(verb, PHRASE_VERB) && word_means(verb->word, VERB_HAVE) && !one->determiner &&
        !one->modifiers.count && !one->owner && !several && is_bare(next, PHRASE_MEASURE)) {
        one->determiner = determiner_a(reader, one->span);
    }
}

static bool takes_in_all(const Phrase *phrase) {
    const Group *group = phrase->group;
    return group && word_can_be(group->head, ROLE_PART) &&
           (word_means(group->determiner, DET_EACH) || word_means(group->determiner, DET_ALL));
}

static void make_exception(Reader *reader, Phrase *phrase) {
    phrase->preposition = preposition_for(reader, PREP_EXCEPT, phrase->span);
}

static bool is_definite_object(const Phrase *phrase) {
    return is_bare(phrase, PHRASE_GROUP) && word_means(phrase->group->determiner, DET_THE);
}

// "every corner but the last", "each corner, but not the last", "each corner (not the last)"
static void supply_except(Reader *reader, Phrases *phrases, size_t all) {
    size_t index = all + 1;
    Phrase *aside = phrases->items[index];
    if (aside->inside.count == 2 && is_link(aside->inside.items[0], LINK_NOT) &&
        is_definite_object(aside->inside.items[1])) {
        phrases->items[index] = aside->inside.items[1];
        make_exception(reader, phrases->items[index]);
        return;
    }
    index += is_link(phrases->items[index], LINK_COMMA);
    if (index + 1 < phrases->count && is_link(phrases->items[index], LINK_BUT)) {
        const bool negated = is_link(phrases->items[index + 1], LINK_NOT);
        const size_t object = index + 1 + negated;
        if (object < phrases->count && is_definite_object(phrases->items[object]) &&
            (negated || index == all + 1)) {
            phrases->items[object - 1] = phrases->items[index];
            make_exception(reader, phrases->items[object]);
        }
    }
}

// "much longer than it is wide" gives no number, and after it no size is assumed.
static void fold_proportion(Reader *reader, Phrases *phrases, size_t than) {
    Phrase **items = phrases->items;
    const Phrase *more = items[than - 1];
    const Phrase *factor = than > 1 ? items[than - 2] : NULL;
    if (than + 2 >= phrases->count || more->kind != PHRASE_WORD || (factor && has_digits(factor)) ||
        !items[than]->group || !word_can_be(items[than]->group->head, ROLE_PRONOUN) ||
        !word_means(items[than + 1]->word, VERB_BE) || !is_bare(items[than + 2], PHRASE_WORD) ||
        !word_can_be(items[than + 2]->word, ROLE_MEASURE)) {
        return;
    }
    const Span span = span_join(more->span, items[than + 2]->span);
    const Word *word = word_for(reader, (Sense){.role = ROLE_KIN, .text = "sizing"}, span);
    items[than - 1] =
        new_phrase(reader, (Phrase){.kind = PHRASE_REMARK, .span = span, .word = word});
    memmove(items + than, items + than + 3, (phrases->count - than - 3) * sizeof *items);
    phrases->count -= 3;
}

void fill_gaps(Reader *reader, const Sentence *sentence, Phrases *phrases) {
    supply_nouns(reader, sentence, phrases);
    for (size_t i = 1; i < phrases->count; i++) {
        if (has_preposition(phrases->items[i], PREP_THAN)) {
            fold_proportion(reader, phrases, i);
        }
    }
    for (size_t i = 0; i + 1 < phrases->count; i++) {
        Phrase *phrase = phrases->items[i];
        // "It is solid except for a hole"
        Phrase *next = phrases->items[i + 1];
        if (has_preposition(next, PREP_EXCEPT) && next->group && is_indefinite(next->group) &&
            phrase->kind == PHRASE_WORD && word_of_group(reader, next->group, NULL)) {
            next->preposition = preposition_for(reader, PREP_WITH, next->span);
        }
        if (i > 0 && is_bare(phrase, PHRASE_GROUP) && word_means(phrase->group->head, PRO_ONE)) {
            supply_article(reader, phrases->items[i - 1], phrase->group, next);
        }
        if (takes_in_all(phrase)) {
            supply_except(reader, phrases, i);
            // "For each corner, drill a hole"
            phrase->preposition = has_preposition(phrase, PREP_FOR)
                                      ? preposition_for(reader, PREP_AT, phrase->span)
                                      : phrase->preposition;
        }
    }
}
