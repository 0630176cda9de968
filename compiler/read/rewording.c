// Roundabout wordings, turned into the plain ones that the verbs' handlers know.
#include "compiler/read/action.h"

Phrase *new_phrase(Reader *reader, Phrase phrase) {
    return arena_copy(&reader->scratch, &phrase, 1, sizeof phrase);
}

static Phrase *measure_as_phrase(Reader *reader, Measure *measure) {
    return new_phrase(reader,
                      (Phrase){.kind = PHRASE_MEASURE, .span = measure->span, .measure = measure});
}

// "a 90 degree clockwise rotation of the lid" is "the lid, 90 degrees, clockwise".
static void spell_out_deed(Reader *reader, const Group *group, Phrases *phrases) {
    Arena *arena = &reader->scratch;
    if (group->owner) {
        const Phrase owner = {
            .kind = PHRASE_GROUP, .span = group->owner->span, .group = group->owner};
        VEC_PUSH(arena, phrases, new_phrase(reader, owner));
    }
    VEC_EACH (modifier, &group->modifiers) {
        const Word *word = modifier->word;
        if (!word) {
            VEC_PUSH(arena, phrases, measure_as_phrase(reader, modifier->measure));
        } else if (!is_idle(word) && !word_means(word, TRAIT_LINEAR) &&
                   !word_means(word, TRAIT_TOTAL)) {
            const Phrase lone = {.kind = PHRASE_WORD, .span = word->span, .word = word};
            VEC_PUSH(arena, phrases, new_phrase(reader, lone));
        }
    }
    if (group->value) {
        VEC_PUSH(arena, phrases, measure_as_phrase(reader, group->value));
    }
}

// "Apply a rotation of 90 degrees to the lid" is "Rotate the lid 90 degrees".
static void reword_deed(Action *action) {
    Reader *reader = action->reader;
    const Phrase *object = direct_object(action);
    const Meaning verb = action->meaning;
    const bool light = verb == VERB_GIVE || verb == VERB_CREATE || verb == VERB_USE ||
                       verb == VERB_RECALL || verb == VERB_ATTACH;
    const Group *group = object && light ? object->group : NULL;
    if (!group || !word_can_be(group->head, ROLE_DEED) || group->head->name ||
        word_means(group->determiner, DET_NO) || (reader->features == 0 && !group->owner) ||
        (verb != VERB_GIVE && word_means(group->determiner, DET_THE))) {
        return;
    }
    Phrases phrases = {0};
    size_t own_count = 0;
    bool targeted = group->owner != NULL;
    for (size_t i = 0; i < action->phrases.count; i++) {
        Phrase *phrase = action->phrases.items[i];
        const bool target =
            !targeted && phrase->group &&
            (has_preposition(phrase, PREP_TO) || has_preposition(phrase, PREP_ON)) &&
            classify(reader, phrase->group, false) == GROUP_THING;
        if (target || (phrase->measure && has_preposition(phrase, PREP_OF))) {
            phrase->preposition = NULL;
        }
        targeted |= target;
        if (phrase == object) {
            spell_out_deed(reader, group, &phrases);
        } else {
            VEC_PUSH(&reader->scratch, &phrases, phrase);
        }
        own_count = i < action->own_count ? phrases.count : own_count;
    }
    action->phrases = phrases;
    action->own_count = own_count;
    action->meaning = word_meaning(group->head, ROLE_DEED);
}

// "a 25 mm length of rod" is a rod 25 long.
static void reword_portion(Reader *reader, Group *group) {
    const Group *owner = group->owner;
    if (!word_is_listed(group->head, ROLE_KIN, "portion") || !is_indefinite(group) || !owner ||
        (owner->determiner && !word_means(owner->determiner, DET_A)) ||
        !word_of_group(reader, owner, NULL)) {
        return;
    }
    Group whole = *owner;
    whole.determiner = group->determiner;
    whole.count = group->count;
    whole.span = group->span;
    whole.modifiers.capacity = whole.modifiers.count;
    VEC_EACH (modifier, &group->modifiers) {
        Extent *extent = modifier->measure ? modifier->measure->extents.items : NULL;
        if (extent && modifier->measure->extents.count == 1 && !extent->names.count) {
            VEC_PUSH(&reader->scratch, &extent->names,
                     word_for(reader, (Sense){.role = ROLE_SIZE, .text = "length"}, group->span));
        }
        VEC_PUSH(&reader->scratch, &whole.modifiers, *modifier);
    }
    *group = whole;
}

// "pierced by a hole" and "surmounted by a dome" are "with".
static void reword_agent(Action *action, Phrase *phrase) {
    const bool furnishes = action->meaning == VERB_FEATURE || action->meaning == VERB_ATTACH ||
                           action->meaning == VERB_FINISH || action->meaning == VERB_JOIN;
    if (action->verb && action->verb->passive && furnishes && has_preposition(phrase, PREP_BY) &&
        is_indefinite(phrase->group) && word_of_group(action->reader, phrase->group, NULL)) {
        phrase->preposition = word_for(
            action->reader, (Sense){.role = ROLE_PREPOSITION, .meaning = PREP_WITH, .text = "with"},
            phrase->span);
    }
}

void reword_definition(Action *action) {
    const Clause *clause = action->clause;
    Phrase *first = clause->after.count ? clause->after.items[0] : NULL;
    const bool composed = action->meaning == VERB_CREATE || action->meaning == VERB_FORM;
    const bool by =
        has_preposition(first, PREP_BY) ||
        ((clause->kind == CLAUSE_STATEMENT || (first && first->group && first->group->count)) &&
         (has_preposition(first, PREP_OF) || has_preposition(first, PREP_FROM)));
    if (composed && clause->verb->passive && by && first && first->group &&
        is_indefinite(first->group) && word_of_group(action->reader, first->group, NULL)) {
        size_t groups = 0;
        VEC_EACH (phrase, &clause->after) {
            groups += is_bare(*phrase, PHRASE_GROUP) && is_indefinite((*phrase)->group) &&
                      word_of_group(action->reader, (*phrase)->group, NULL);
        }
        first->preposition = NULL;
        action->meaning = groups > 0 || is_plural(first->group) ? VERB_CONSIST : VERB_BE;
    }
}

bool is_alias(Action *action, const Group *group) {
    Reader *reader = action->reader;
    const Phrase *object = action->meaning == VERB_BE ? direct_object(action) : NULL;
    const bool general = head_noun(group) == NOUN_WHOLE || head_noun(group) == NOUN_OBJECT ||
                         head_noun(group) == NOUN_FEATURE ||
                         (head_noun(group) == NOUN_SKETCH && find_modifier(group, ROLE_ORDINAL));
    const bool picked = find_modifier(group, ROLE_ORDINAL) || find_modifier(group, ROLE_SIDE) ||
                        has_modifier(group, TRAIT_OTHER) || has_modifier(group, TRAIT_LAST);
    if (!object || !is_indefinite(object->group) || !word_of_group(reader, object->group, NULL) ||
        !group->head || group->head->name ||
        has_digits(&(Phrase){.group = &(Group){.modifiers = group->modifiers}}) ||
        word_can_be(group->head, ROLE_PRONOUN) || (group->owner && !general)) {
        return false;
    }
    if (general) {
        return (picked || (head_noun(group) == NOUN_FEATURE && reader->features > 0)) &&
               action->numbered;
    }
    return reader->features > 0 && action->numbered &&
           classify(reader, group, false) == GROUP_THING && !head_noun(group) &&
           !is_heard(reader, group);
}

// "Flange: a disc 40 across", "Inner ring: four holes". The label builds nothing.
static void reword_label(Action *action) {
    Reader *reader = action->reader;
    Phrase *label = NULL;
    bool colon = false;
    VEC_EACH (each, action->verb ? &(Phrases){0} : &action->phrases) {
        Phrase *phrase = *each;
        colon |= is_link(phrase, LINK_COLON);
        if (phrase->kind == PHRASE_LINK || phrase->kind == PHRASE_WORD) {
            continue;
        }
        if (!is_bare(phrase, PHRASE_GROUP) || (label != NULL) != colon) {
            return;
        }
        if (!label) {
            label = phrase;
            continue;
        }
        const GroupClass class = classify(reader, label->group, true);
        const bool whole =
            head_noun(label->group) == NOUN_OBJECT || head_noun(label->group) == NOUN_WHOLE;
        // "Part: flange. Shape: disc."
        const bool reshapes = whole && reader->features == 1 && reader->first_feature &&
                              !has_sizes(reader->first_feature);
        if (!has_digits(label) && word_of_group(reader, phrase->group, NULL) &&
            classify(reader, phrase->group, true) == GROUP_NEW &&
            !word_can_be(phrase->group->head, ROLE_SHAPE) &&
            ((whole && (reader->features == 0 || reshapes)) ||
             ((class == GROUP_NEW || class == GROUP_THING) && !head_noun(label->group) &&
              (!is_heard(reader, label->group) || is_new_variety(reader, label->group))))) {
            label->used = true;
            action->alias = whole ? NULL : label->group;
            note_remark(reader, label->span);
            if (reshapes) {
                phrase->used = true;
                focus_on_thing(action, reader->first_feature);
                reword(action, phrase->group);
            }
        }
        return;
    }
}

// "the following holes" are new.
static void reword_following(Reader *reader, Group *group) {
    if (group->modifiers.count > 0 &&
        word_is_listed(group->modifiers.items[0].word, ROLE_KIN, "following") &&
        word_can_be(group->head, ROLE_FEATURE) && !head_noun(group) &&
        !is_known_noun(reader, group->head)) {
        group->determiner = NULL;
        group->modifiers = (Modifiers){group->modifiers.items + 1, group->modifiers.count - 1, 0};
    }
}

void reword_clause(Action *action) {
    const Phrase *object =
        word_is_listed(action->verb, ROLE_KIN, "raising") ? direct_object(action) : NULL;
    action->meaning =
        object && is_indefinite(object->group) && word_of_group(action->reader, object->group, NULL)
            ? VERB_ATTACH
            : action->meaning;
    reword_label(action);
    reword_deed(action);
    for (size_t i = 0; i + 1 < action->phrases.count; i++) {
        Group *group = action->phrases.items[i]->group;
        const Phrase *next = action->phrases.items[i + 1];
        // "Hole B:" is another hole.
        if (group && !group->determiner && next->kind == PHRASE_NAME && next->word->labels) {
            group->determiner = word_for(
                action->reader, (Sense){.role = ROLE_DETERMINER, .meaning = DET_A, .text = "a"},
                group->span);
        }
    }
    VEC_EACH (phrase, &action->phrases) {
        if ((*phrase)->group) {
            reword_portion(action->reader, (*phrase)->group);
            reword_following(action->reader, (*phrase)->group);
            reword_agent(action, *phrase);
        }
    }
}
