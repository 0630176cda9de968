// Outlines that are given as another, grown or shrunk all round.
#include "compiler/read/action.h"

typedef struct {
    Phrase *amount, *sense, *where;
    double sign;
} Inset;

static double sign_of_word(const Word *word) {
    const Sense *more = word_sense(word, ROLE_MORE);
    const Sense *less = word_sense(word, ROLE_LESS);
    return more && string_equal(more->text, "size")   ? 1
           : less && string_equal(less->text, "size") ? -1
                                                      : 0;
}

static bool is_all_round(const Phrase *phrase) {
    const Group *group = phrase->group;
    return holds_cue(phrase, "right round") ||
           (group && (is_plural(group) || word_means(group->determiner, DET_EACH)) &&
            !has_digits(phrase) && !find_modifier(group, ROLE_SIDE) &&
            (word_means(group->head, PART_SIDE) || word_means(group->head, PART_EDGE)));
}

// "reduced by 2 on each side", "smaller by 2 on every side", "2 smaller all round"
static Inset find_inset(const Action *action) {
    Inset inset = {.sign = action->meaning == VERB_REDUCE    ? -1
                           : action->meaning == VERB_ENLARGE ? 1
                                                             : 0};
    VEC_EACH (each, &action->phrases) {
        Phrase *phrase = *each;
        const double own =
            phrase->group ? 0
                          : sign_of_word(phrase->measure ? name_of_number(phrase) : phrase->word);
        if (phrase->used) {
            continue;
        }
        if (own != 0) {
            inset.sense = phrase;
            inset.sign = own;
        }
        if (!inset.amount && number_in(phrase) &&
            (own != 0 || (inset.sign != 0 && has_preposition(phrase, PREP_BY)))) {
            inset.amount = phrase;
        } else if (inset.amount && !inset.where && is_all_round(phrase)) {
            inset.where = phrase;
        }
    }
    return inset;
}

static bool has_own_sizes(const Thing *thing) {
    return thing->sizes.count || thing->request.extents.count || thing->request.parameters.count;
}

static Thing *earlier_outline(const Reader *reader, const Thing *thing) {
    for (size_t i = thing->index; i > 0; i--) {
        Thing *other = reader->scene->things.items[i - 1];
        if (!other->removed && other->word == thing->word && has_sizes(other)) {
            return other;
        }
    }
    return NULL;
}

bool shrinks_outline(Action *action) {
    Reader *reader = action->reader;
    const bool resizes = action->meaning == VERB_REDUCE || action->meaning == VERB_ENLARGE;
    const bool draws = !resizes && draws_outline(action);
    Thing *thing = focus_thing(action);
    const Inset inset = find_inset(action);
    if (!inset.amount || !(inset.where || resizes) ||
        (!draws && (action->clause->kind == CLAUSE_COMMAND || !thing || !thing->sketch ||
                    !thing->word || has_own_sizes(thing)))) {
        return false;
    }
    Phrase *const parts[] = {inset.amount, inset.sense, inset.where};
    for (size_t i = 0; i < COUNT_OF(parts); i++) {
        (parts[i] ? parts[i] : inset.amount)->used = true;
    }
    if (draws) {
        act_create(action);
        thing = has_failed(reader) ? NULL : focus_thing(action);
    }
    Thing *model = thing && !has_own_sizes(thing) ? earlier_outline(reader, thing) : NULL;
    Amount amount;
    if (!model || action->focus.term_count > 0 ||
        !read_amount(reader, number_in(inset.amount), QUANTITY_LENGTH, "margin", &amount)) {
        refuse_phrase(reader, inset.amount);
        return true;
    }
    const bool each_side = inset.where || names_size(name_of_number(inset.amount), "margin");
    thing->model = model;
    thing->sketch->offset =
        model->sketch->offset + inset.sign * amount.number / (each_side ? 1 : 2);
    action->focus.noun = MEANING_NONE;
    note_uses(reader, thing);
    return true;
}

// "Offset it inward by 2 to create an inner outline" keeps the original.
bool offsets_to_new_outline(Action *action) {
    Reader *reader = action->reader;
    const Clause *why = action->following;
    Things things;
    Amount amount;
    if (action->meaning != VERB_OFFSET || !why || !why->verb || why->after.count == 0 ||
        !(word_means(why->verb, VERB_CREATE) || word_means(why->verb, VERB_FORM) ||
          word_means(why->verb, VERB_HAVE)) ||
        latest_things(reader, WANT_SKETCH, NULL).count == 0 ||
        !take_targets(action, WANT_SKETCH, &things)) {
        return has_failed(reader);
    }
    Thing *model = things.items[0];
    const double sign = take_word(action, TRAIT_INWARD) ? -1 : 1;
    Phrase *by = take_preposition(action, PREP_BY, PHRASE_MEASURE);
    by = by ? by : take_bare(action, PHRASE_MEASURE);
    (void)take_word(action, TRAIT_OUTWARD);
    if (!by || !model->sketch ||
        !read_amount(reader, by->measure, QUANTITY_LENGTH, "offset", &amount)) {
        refuse_word(reader, action->verb);
        return true;
    }
    Thing *copy = clone_feature(reader, model, action->clause->span);
    copy->rules = (Rules){0};
    copy->sketch->coplanar = true;
    copy->sketch->beside = model;
    // The larger of the two has to come first.
    (sign * amount.number < 0 ? copy : model)->sketch->offset += sign * amount.number;
    note_uses(reader, copy);
    focus_on_thing(action, copy);
    action->acted = true;
    return true;
}
