// Sentences whose parts come in another order than the one that they are carried out in.
#include "compiler/read/action.h"

static void append(Reader *reader, Phrases *to, const Phrases *from, size_t start, size_t end) {
    for (size_t i = start; i < end; i++) {
        VEC_PUSH(&reader->scratch, to, from->items[i]);
    }
}

static Phrase *then_phrase(Reader *reader, Span span) {
    const Sense then = {.role = ROLE_LINK, .meaning = LINK_THEN, .text = "then"};
    return new_phrase(
        reader, (Phrase){.kind = PHRASE_LINK, .span = span, .word = word_for(reader, then, span)});
}

// "once the sketch is complete", "after drilling the holes": nothing new, and no number.
static bool only_says_when(const Phrases *phrases, size_t start, size_t end) {
    static const Meaning verbs[] = {VERB_BE,     VERB_CREATE,  VERB_SKETCH, VERB_DRAW,  VERB_FORM,
                                    VERB_FINISH, VERB_EXTRUDE, VERB_HAVE,   VERB_ATTACH};
    bool timed = false;
    for (size_t i = start; i < end; i++) {
        const Phrase *phrase = phrases->items[i];
        const Group *group = phrase->group;
        bool known = phrase->kind != PHRASE_VERB;
        for (size_t j = 0; j < COUNT_OF(verbs); j++) {
            known |= word_means(phrase->word, verbs[j]);
        }
        if (!known || has_digits(phrase) || is_link(phrase, LINK_NOT) ||
            (group && is_indefinite(group))) {
            return false;
        }
        timed |= phrase->kind == PHRASE_VERB || phrase->kind == PHRASE_PREPOSITION ||
                 (group && (word_can_be(group->head, ROLE_DEED) || head_noun(group) == NOUN_STEP));
    }
    return timed;
}

static bool skip_timing(Reader *reader, Phrases *phrases, size_t start) {
    for (size_t i = start; i + 1 < phrases->count; i++) {
        if (is_link(phrases->items[i], LINK_COMMA) && only_says_when(phrases, start, i)) {
            note_remark(reader,
                        span_join(phrases->items[start]->span, phrases->items[i - 1]->span));
            *phrases = (Phrases){phrases->items + i, phrases->count - i, phrases->count - i};
            return true;
        }
    }
    return false;
}

// The comma before the command that an opening clause leads up to, or 0.
static size_t end_of_opening(const Phrases *phrases, size_t start) {
    for (size_t i = start; i + 1 < phrases->count; i++) {
        const Phrase *next = phrases->items[i + 1];
        if (is_link(phrases->items[i], LINK_COMMA) && is_bare(next, PHRASE_VERB) &&
            word_verb_form(next->word) == FORM_BASE && !next->word->passive) {
            return i;
        }
    }
    return 0;
}

static bool points_back(const Phrases *phrases, size_t start, size_t end) {
    bool found = false;
    for (size_t i = start; i < end; i++) {
        const Group *group = phrases->items[i]->group;
        found |= group && (word_means(group->head, PRO_THERE) || has_modifier(group, TRAIT_SAME));
    }
    return found;
}

// "Add a boss before drilling it" and "Drill a hole after adding a boss" both add it first.
static void order_in_time(Reader *reader, Phrases *phrases, size_t index, bool fronted) {
    const Phrase *mark = phrases->items[index];
    const size_t end = fronted ? end_of_opening(phrases, index) : phrases->count;
    const bool in_order = fronted == has_preposition(mark, PREP_AFTER);
    const size_t main_start = fronted ? end + 1 : 0;
    const size_t main_end = fronted ? phrases->count : index;
    Phrases ordered = {0};
    if (end > 0 && only_says_when(phrases, index, end)) {
        note_remark(reader, span_join(mark->span, phrases->items[end - 1]->span));
        append(reader, &ordered, phrases, main_start, main_end);
    } else if (in_order) {
        append(reader, &ordered, phrases, 0, index);
        if (!fronted) {
            VEC_PUSH(&reader->scratch, &ordered, then_phrase(reader, mark->span));
        }
        append(reader, &ordered, phrases, index + 1, phrases->count);
    } else if (end > 0 && !(fronted && points_back(phrases, main_start, main_end))) {
        append(reader, &ordered, phrases, fronted ? main_start : index + 1, phrases->count);
        VEC_PUSH(&reader->scratch, &ordered, then_phrase(reader, mark->span));
        append(reader, &ordered, phrases, fronted ? index + 1 : 0, fronted ? end : index);
    } else {
        refuse_phrase(reader, mark);
    }
    *phrases = ordered;
}

static bool opens_clause_of_time(const Phrase *phrase, const Phrase *next) {
    return phrase->kind == PHRASE_PREPOSITION &&
           (has_preposition(phrase, PREP_AFTER) || has_preposition(phrase, PREP_BEFORE)) &&
           (is_link(next, PRO_SPEAKER) ||
            (next->kind == PHRASE_VERB && word_verb_form(next->word) == FORM_ING));
}

static Group *pronoun(Reader *reader, Meaning meaning, Span span) {
    const Sense sense = {.role = ROLE_PRONOUN, .meaning = meaning, .text = "it"};
    const Group group = {.head = word_for(reader, sense, span), .span = span};
    return arena_copy(&reader->scratch, &group, 1, sizeof group);
}

// "a boss, through which a hole is drilled" is "a boss; then through it a hole is drilled".
static void unfold_relative(Reader *reader, Phrases *phrases, size_t which) {
    Phrase *preposition = phrases->items[which - 1];
    const Span span = phrases->items[which]->span;
    Phrase *part =
        which > 1 && has_preposition(preposition, PREP_OF) ? phrases->items[which - 2] : NULL;
    Group *it = pronoun(reader, PRO_IT, span);
    if (part && part->preposition && part->group && !part->group->owner) {
        part->group->owner = it;
        phrases->items[which - 2] = phrases->items[which - 1] = then_phrase(reader, span);
        phrases->items[which] = part;
    } else if (!part) {
        preposition->kind = PHRASE_GROUP;
        preposition->group = it;
        preposition->word = NULL;
        phrases->items[which - 1] = then_phrase(reader, span);
        phrases->items[which] = preposition;
    }
}

// "at (5, 0), where you drill a hole"
static void unfold_where(Reader *reader, Phrases *phrases, size_t index) {
    size_t verb = index + 1;
    verb += is_link(phrases->items[verb], PRO_SPEAKER);
    const Phrase *first = verb < phrases->count ? phrases->items[verb] : NULL;
    const bool brings_in =
        (is_bare(first, PHRASE_VERB) && !first->word->finite) ||
        (is_bare(first, PHRASE_GROUP) && (word_means(first->group->determiner, DET_A) ||
                                          word_means(first->group->head, PRO_THERE)));
    const Span span = phrases->items[index]->span;
    Phrases unfolded = {0};
    if (brings_in) {
        append(reader, &unfolded, phrases, 0, phrases->count);
        unfolded.items[index] = then_phrase(reader, span);
        const Phrase there = {
            .kind = PHRASE_GROUP, .span = span, .group = pronoun(reader, PRO_THERE, span)};
        VEC_PUSH(&reader->scratch, &unfolded, new_phrase(reader, there));
        *phrases = unfolded;
    }
}

// "At (10, 0), a smaller one"
static void put_noun_first(Reader *reader, Phrases *phrases, size_t start) {
    size_t noun = start;
    while (noun < phrases->count &&
           (phrases->items[noun]->preposition || is_link(phrases->items[noun], LINK_COMMA))) {
        noun++;
    }
    bool verbless =
        noun > start && noun < phrases->count && is_bare(phrases->items[noun], PHRASE_GROUP) &&
        is_indefinite(phrases->items[noun]->group) && is_link(phrases->items[noun - 1], LINK_COMMA);
    VEC_EACH (phrase, phrases) {
        verbless &= (*phrase)->kind != PHRASE_VERB;
    }
    Phrases ordered = {0};
    if (verbless) {
        append(reader, &ordered, phrases, noun, phrases->count);
        append(reader, &ordered, phrases, noun - 1, noun);
        append(reader, &ordered, phrases, start, noun - 1);
        *phrases = ordered;
    }
}

// "Use a 6 mm drill to make a hole" and "Go to (5, 0) and drill a hole" are one command each.
static void fold_preparation(Reader *reader, Phrases *phrases, size_t start) {
    if (start + 3 >= phrases->count || !is_bare(phrases->items[start], PHRASE_VERB)) {
        return;
    }
    const Word *first = phrases->items[start]->word;
    Phrase *means = phrases->items[start + 1];
    const size_t verb = start + 2 + is_link(phrases->items[start + 2], LINK_AND);
    const bool tool = is_bare(means, PHRASE_GROUP) && reader->features > 0 &&
                      is_kin(reader->scene, word_of_group(reader, means->group, NULL), "tool") &&
                      (word_means(first, VERB_USE) || word_is_listed(first, ROLE_KIN, "taking"));
    const bool goes = has_preposition(means, PREP_TO) && is_point(reader, means->measure) &&
                      (word_means(first, VERB_PASS) || word_means(first, VERB_MOVE));
    const Word *second =
        is_bare(phrases->items[verb], PHRASE_VERB) ? phrases->items[verb]->word : NULL;
    if (!second || !(tool || (goes && word_can_be(second, ROLE_FEATURE_VERB)))) {
        return;
    }
    Word *command = arena_copy(&reader->scratch, second, 1, sizeof *second);
    command->infinitive = false;
    phrases->items[verb]->word = command;
    means->preposition = preposition_for(reader, tool ? PREP_WITH : PREP_AT, means->span);
    phrases->items[verb - 1] = means;
    *phrases =
        (Phrases){phrases->items + verb - 1, phrases->count - verb + 1, phrases->count - verb + 1};
}

// "Use the cylinder to cut a hole in the box" is "Cut the cylinder from the box".
static void fold_cutter(Reader *reader, Phrases *phrases, size_t start) {
    Phrase **items = phrases->items + start;
    const size_t count = phrases->count - start;
    if (count < 4 || !is_bare(items[0], PHRASE_VERB) || !word_means(items[0]->word, VERB_USE) ||
        !is_bare(items[1], PHRASE_GROUP) || is_indefinite(items[1]->group) ||
        !is_bare(items[2], PHRASE_VERB) || !is_known_noun(reader, items[1]->group->head)) {
        return;
    }
    const FeatureWord *made =
        is_bare(items[3], PHRASE_GROUP) && !has_digits(items[3]) && is_indefinite(items[3]->group)
            ? word_of_group(reader, items[3]->group, NULL)
            : NULL;
    const size_t place = 3 + (made && made->effect == FEATURE_CUTS);
    Phrase *target = place < count && items[place]->preposition ? items[place] : NULL;
    Group *host = target ? target->group : NULL;
    host =
        host && word_means(host->head, PART_CENTRE) && !host->modifiers.count ? host->owner : host;
    if (!host || classify(reader, host, false) != GROUP_THING ||
        !(place > 3 || word_means(items[2]->word, VERB_CUT))) {
        return;
    }
    const Sense cut = {.role = ROLE_VERB, .meaning = VERB_CUT, .text = "cut"};
    target->group = host;
    target->preposition = preposition_for(reader, PREP_FROM, target->span);
    items[place - 1] = items[1];
    items[place - 2] = new_phrase(reader, (Phrase){.kind = PHRASE_VERB,
                                                   .span = items[0]->span,
                                                   .word = word_for(reader, cut, items[0]->span)});
    *phrases = (Phrases){items + place - 2, count - place + 2, count - place + 2};
}

void reorder(Reader *reader, Phrases *phrases) {
    size_t start = 0;
    while (start < phrases->count && phrases->items[start]->kind == PHRASE_LINK) {
        start++;
    }
    if (start == phrases->count || (has_preposition(phrases->items[start], PREP_AFTER) &&
                                    skip_timing(reader, phrases, start))) {
        return;
    }
    put_noun_first(reader, phrases, start);
    fold_preparation(reader, phrases, start);
    fold_cutter(reader, phrases, start < phrases->count ? start : 0);
    for (size_t i = start; i + 1 < phrases->count; i++) {
        const Phrase *phrase = phrases->items[i];
        if (opens_clause_of_time(phrase, phrases->items[i + 1])) {
            order_in_time(reader, phrases, i, i == start);
            return;
        }
        if (i > 1 && is_link(phrase, LINK_WHICH) &&
            phrases->items[i - 1]->kind == PHRASE_PREPOSITION) {
            unfold_relative(reader, phrases, i);
        } else if (phrase->kind == PHRASE_LINK &&
                   word_is_listed(phrase->word, ROLE_KIN, "locating")) {
            unfold_where(reader, phrases, i);
        }
    }
}
