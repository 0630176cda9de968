// Finding and taking the phrases of a clause.
#include "compiler/read/action.h"

Phrase *peek(const Action *action, size_t ahead) {
    for (size_t i = action->next; i < action->phrases.count; i++) {
        if (!action->phrases.items[i]->used && ahead-- == 0) {
            return action->phrases.items[i];
        }
    }
    return NULL;
}

Phrase *take(Action *action) {
    while (action->next < action->phrases.count && action->phrases.items[action->next]->used) {
        action->next++;
    }
    Phrase *phrase = peek(action, 0);
    if (phrase) {
        phrase->used = true;
        action->phrase_count += phrase->kind != PHRASE_LINK && phrase->kind != PHRASE_ASIDE;
    }
    return phrase;
}

bool is_plain_measure(const Phrase *phrase) {
    const Measure *measure = phrase ? phrase->measure : NULL;
    return measure && measure->extents.count == 1 && measure->extents.items[0].names.count == 0 &&
           !(measure->extents.items[0].value->kind == EXPRESSION_LIST &&
             measure->extents.items[0].value->operands.count > 1);
}

static bool group_has_numbers(const Group *group) {
    for (; group; group = group->owner) {
        bool found = group->value || (group->count && !group->count->word->spelt);
        VEC_EACH (modifier, &group->modifiers) {
            found |= modifier->measure || modifier->word->standard;
        }
        if (found) {
            return true;
        }
    }
    return false;
}

bool has_digits(const Phrase *phrase) {
    VEC_EACH (inner, &phrase->inside) {
        if (has_digits(*inner)) {
            return true;
        }
    }
    return phrase->measure || group_has_numbers(phrase->group) ||
           (phrase->word && phrase->word->standard);
}

Phrase *take_preposition(Action *action, Meaning preposition, PhraseKind kind) {
    VEC_EACH (phrase, &action->phrases) {
        if (!(*phrase)->used && (*phrase)->kind == kind && has_preposition(*phrase, preposition)) {
            (*phrase)->used = true;
            return *phrase;
        }
    }
    return NULL;
}

Phrase *take_bare(Action *action, PhraseKind kind) {
    VEC_EACH (phrase, &action->phrases) {
        if (!(*phrase)->used && is_bare(*phrase, kind)) {
            (*phrase)->used = true;
            return *phrase;
        }
    }
    return NULL;
}

bool take_word(Action *action, Meaning meaning) {
    VEC_EACH (phrase, &action->phrases) {
        const Word *word = (*phrase)->kind == PHRASE_WORD || (*phrase)->kind == PHRASE_PREPOSITION
                               ? (*phrase)->word
                               : NULL;
        if (!(*phrase)->used && word_means(word, meaning)) {
            (*phrase)->used = true;
            return true;
        }
    }
    return false;
}

const Word *take_word_of_role(Action *action, Role role) {
    const Phrase *next = peek(action, 0);
    return next && next->kind == PHRASE_WORD && word_can_be(next->word, role) ? take(action)->word
                                                                              : NULL;
}

Phrase *direct_object(const Action *action) {
    for (size_t i = 0; i < action->own_count; i++) {
        Phrase *phrase = action->phrases.items[i];
        if (!phrase->used && is_bare(phrase, PHRASE_GROUP)) {
            return phrase;
        }
        // What follows a link belongs to the phrase before it.
        if (phrase->kind == PHRASE_LINK && i > 0 && !is_link(phrase, LINK_COLON) &&
            (action->clause->kind != CLAUSE_COMMAND || is_link(phrase, LINK_AND) ||
             is_link(phrase, LINK_THEN))) {
            break;
        }
    }
    return NULL;
}

Phrase *joined_after(const Action *action, const Phrase *phrase) {
    size_t i = 0;
    while (i < action->phrases.count && action->phrases.items[i] != phrase) {
        i++;
    }
    const size_t start = ++i;
    while (i < action->phrases.count && is_joiner(action->phrases.items[i])) {
        i++;
    }
    return i > start && i < action->phrases.count && !action->phrases.items[i]->used &&
                   !action->phrases.items[i]->preposition
               ? action->phrases.items[i]
               : NULL;
}

bool take_things(Action *action, Phrase *phrase, Want want, Things *things) {
    Reader *reader = action->reader;
    *things = (Things){0};
    for (; phrase; phrase = joined_after(action, phrase)) {
        Things found;
        if (things->count > 0 &&
            (!phrase->group || classify(reader, phrase->group, false) != GROUP_THING)) {
            break;
        }
        phrase->used = true;
        if (!phrase->group) {
            refuse_phrase(reader, phrase);
        }
        if (!phrase->group || !refer(reader, phrase->group, want, NULL, &found)) {
            return false;
        }
        VEC_EACH (thing, &found) {
            (*thing)->announced = false;
            VEC_PUSH(reader->arena, things, *thing);
        }
    }
    return things->count > 0;
}

bool take_targets(Action *action, Want want, Things *things) {
    Reader *reader = action->reader;
    Phrase *object = direct_object(action);
    action->introduces =
        object && has_digits(object) && classify(reader, object->group, false) == GROUP_THING;
    const bool unheard = action->introduces && is_first_mention(action, object->group, want);
    action->introduces = false;
    if (unheard) {
        object->used = true;
        *things = introduce(action, object->group) ? action->focus.things : (Things){0};
        return things->count > 0;
    }
    // "Its centre is offset by 5"
    if (object && word_means(object->group->head, PART_CENTRE) &&
        classify(reader, object->group, false) == GROUP_SITE) {
        object->used = focus_on_group(action, object->group, want);
        *things = object->used ? action->focus.things : (Things){0};
    } else if (object && classify(reader, object->group, false) != GROUP_SIZE &&
               classify(reader, object->group, false) != GROUP_NOUN) {
        if (!take_things(action, object, want, things)) {
            return false;
        }
    } else {
        *things =
            action->focus.things.count ? action->focus.things : latest_things(reader, want, NULL);
    }
    if (things->count == 0) {
        REPORT_ERROR(reader->diagnostics, action->verb->span, "unknown-name",
                     "there is nothing yet to %s", action->verb->text);
        return false;
    }
    focus_on(action, *things);
    return true;
}

static int direction_of(const Word *word) {
    const int side = side_of_meaning(word_meaning(word, ROLE_DIRECTION));
    return side != NO_SIDE ? side : side_of_meaning(word_meaning(word, ROLE_SIDE));
}

bool read_direction(const Phrase *phrase, unsigned *axes, int *side) {
    const Group *group = phrase ? phrase->group : NULL;
    *axes = 0;
    *side = phrase && phrase->kind == PHRASE_WORD
                ? side_of_meaning(word_meaning(phrase->word, ROLE_DIRECTION))
                : NO_SIDE;
    if (phrase && phrase->kind == PHRASE_WORD && word_means(phrase->word, TRAIT_VERTICAL)) {
        *axes = BIT(AXIS_Z);
    }
    if (phrase && phrase->kind == PHRASE_ASIDE && phrase->inside.count == 1) {
        return read_direction(phrase->inside.items[0], axes, side);
    }
    const Meaning noun = group ? head_noun(group) : MEANING_NONE;
    const bool axial =
        group && (word_can_be(group->head, ROLE_AXIS) || word_means(group->head, PART_AXIS) ||
                  noun == NOUN_DIRECTION || noun == NOUN_DIMENSIONS);
    if (axial && !group->value && !word_means(group->determiner, DET_ITS) && !group->owner) {
        const bool negative =
            has_modifier(group, MATH_MINUS) || has_modifier(group, TRAIT_NEGATIVE);
        const Word *pointing = find_modifier(group, ROLE_DIRECTION);
        *axes = axes_of(group->head) | (has_modifier(group, TRAIT_VERTICAL) ? BIT(AXIS_Z) : 0);
        VEC_EACH (modifier, &group->modifiers) {
            *axes |= axes_of(modifier->word);
        }
        if (only_bit(*axes) != NO_AXIS &&
            (negative || has_modifier(group, MATH_PLUS) || has_modifier(group, TRAIT_POSITIVE))) {
            *side = side_of(only_bit(*axes), negative ? -1 : 1);
        }
        *side = pointing ? direction_of(pointing) : *side;
    } else if (group && !group->owner && !group->modifiers.count &&
               (has_preposition(phrase, PREP_TO) || has_preposition(phrase, PREP_TOWARD) ||
                (!phrase->preposition && !group->determiner))) {
        *side = group->head && !group->head->name && !word_can_be(group->head, ROLE_FEATURE)
                    ? direction_of(group->head)
                    : NO_SIDE;
    }
    *axes = *side == NO_SIDE ? *axes : BIT(side_axis(*side));
    return *axes != 0;
}

void focus_on(Action *action, Things things) {
    action->focus = (Subject){.things = things};
    VEC_EACH (thing, &things) {
        mention(action->reader, *thing);
    }
    if (action->main.things.count == 0 && !action->in_aside) {
        action->main = action->focus;
    }
}

void focus_on_thing(Action *action, Thing *thing) {
    focus_on(action, one_thing(action->reader->arena, thing));
}

Thing *focus_thing(const Action *action) {
    return action->focus.things.count ? action->focus.things.items[0] : NULL;
}

bool is_new(const Action *action, const Thing *thing) {
    return thing && thing->sentence == action->reader->sentence;
}
