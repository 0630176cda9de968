// Copies that are placed in lots: "five holes, one in the centre and one in each corner".
#include "compiler/read/action.h"

// The first takes the places of the others.
static void merge_members(Action *action, Things lot) {
    for (size_t i = 0; i < lot.count; i++) {
        lot.items[i]->unclaimed = false;
        if (i > 0) {
            drop_thing(action->reader, lot.items[i]);
        }
    }
    lot.items[0]->count = (int)lot.count;
    action->focus.things = one_thing(action->reader->arena, lot.items[0]);
}

// Adds members that nothing has been said of yet, until there are `count`.
static bool fill_lot(Action *action, const Things *members, Things *lot, size_t count) {
    VEC_EACH (member, members) {
        if (lot->count < count && (*member)->unclaimed && !(*member)->removed &&
            (lot->count == 0 || *member != lot->items[0])) {
            VEC_PUSH(action->reader->arena, lot, *member);
        }
    }
    return lot->count == count;
}

// How many places "each corner" or "either end" stands for; or 1.
static size_t places_in(const Phrase *phrase) {
    const Group *group = phrase ? phrase->group : NULL;
    if (!group || !phrase->preposition ||
        !(word_means(group->determiner, DET_EACH) || word_means(group->determiner, DET_EITHER))) {
        return 1;
    }
    if (word_means(group->head, PART_CORNER)) {
        return find_modifier(group, ROLE_SIDE) ? 2 : 4;
    }
    return word_means(group->head, PART_END) || word_means(group->head, PART_SIDE) ? 2 : 1;
}

void regroup_members(Action *action, const Phrase *phrase) {
    const Thing *first = focus_thing(action);
    Things lot = {0};
    bool unclaimed = true;
    if (first->members.count < 2 || first->count != 1 || phrase->kind == PHRASE_LINK) {
        return;
    }
    VEC_EACH (thing, &action->focus.things) {
        unclaimed &= (*thing)->unclaimed && (*thing)->members.items == first->members.items;
        VEC_PUSH(action->reader->arena, &lot, *thing);
    }
    const Phrase *where = is_plain_measure(phrase) ? peek(action, 0) : phrase;
    const bool of_each = where && where->preposition && where->group &&
                         word_means(where->group->determiner, DET_EACH) && where->group->owner;
    const size_t places =
        of_each && first->members.count == 2 && !is_cut(first) ? 2 : places_in(where);
    if (lot.count > 1 ? unclaimed && lot.count < first->members.count
                      : places > 1 && (first->members.count > 2 || !is_plain_measure(phrase)) &&
                            !find_rule(first, RULE_DISTANCE) && !find_rule(first, RULE_CENTRED) &&
                            fill_lot(action, &first->members, &lot, places)) {
        merge_members(action, lot);
    }
}

// The number that a phrase is, when it is spelt out and stands alone; or 0.
static size_t lone_count(const Phrase *phrase) {
    const Group *group = is_bare(phrase, PHRASE_GROUP) ? phrase->group : NULL;
    const Expression *number =
        is_bare(phrase, PHRASE_MEASURE) && is_plain_measure(phrase)
            ? phrase->measure->extents.items[0].value
        : group && !group->head && !group->modifiers.count && !group->determiner ? group->count
                                                                                 : NULL;
    if (group && word_means(group->head, PRO_ONE) && !group->determiner && !group->owner) {
        return 1;
    }
    return number && number->word && number->word->spelt && !number->unit &&
                   number->word->number < 100
               ? (size_t)number->word->number
               : 0;
}

static bool starts_lot(const Phrase *phrase) {
    const Group *group = is_bare(phrase, PHRASE_GROUP) ? phrase->group : NULL;
    return lone_count(phrase) > 0 ||
           (group && !group->head &&
            (has_modifier(group, TRAIT_OTHER) || find_modifier(group, ROLE_ORDINAL)));
}

// "along the edge" made a row of them, which their own places are about to replace.
static void forget_row(Action *action, Thing *thing) {
    Rules kept = {0};
    VEC_EACH (rule, &thing->rules) {
        if (rule->valued || rule->how == TRAIT_EVEN ||
            (rule->kind != RULE_SPACING && rule->kind != RULE_SYMMETRIC)) {
            VEC_PUSH(action->reader->arena, &kept, *rule);
        }
    }
    thing->rules = kept;
}

// "the other two" are those that nothing has been said of.
static bool describe_rest(Action *action, const Phrase *phrase) {
    const Group *group = is_bare(phrase, PHRASE_GROUP) ? phrase->group : NULL;
    const Things members = focus_thing(action)->members;
    Things lot = {0};
    int count = 0;
    if (!group || group->head || !group->count || group->modifiers.count != 1 ||
        !has_modifier(group, TRAIT_OTHER)) {
        return false;
    }
    (void)fill_lot(action, &members, &lot, members.count);
    if (lot.count < 2 || !evaluate_count(action->reader, group->count, &count) ||
        (size_t)count != lot.count) {
        return has_failed(action->reader);
    }
    focus_on_thing(action, lot.items[0]);
    merge_members(action, lot);
    return true;
}

// After "one on the left and one on the right", "each" and "both" are all of them again.
static bool describe_all(Action *action, const Phrase *phrase) {
    const Group *group = is_bare(phrase, PHRASE_GROUP) ? phrase->group : NULL;
    const Thing *thing = focus_thing(action);
    Things all = {0};
    if (!group || group->owner || group->modifiers.count || !is_joiner(action->previous) ||
        action->focus.things.count != 1 || thing->count != 1 ||
        (group->head ? !word_means(group->head, PRO_THEM) : !is_plural(group) || group->count)) {
        return false;
    }
    VEC_EACH (member, &thing->members) {
        if ((*member)->unclaimed || (*member)->count != 1 ||
            (*member)->mentioned != action->reader->sentence) {
            return false;
        }
        VEC_PUSH(action->reader->arena, &all, *member);
    }
    if (all.count > 0) {
        focus_on(action, all);
    }
    return all.count > 0;
}

bool describe_subset(Action *action, const Phrase *phrase) {
    if (describe_rest(action, phrase) || describe_all(action, phrase)) {
        return true;
    }
    Thing *thing = focus_thing(action);
    const Phrase *where =
        peek(action, is_plain_measure(peek(action, 0)) && !peek(action, 0)->preposition);
    const size_t number = lone_count(phrase);
    const size_t total = thing->members.count ? thing->members.count : (size_t)thing->count;
    const size_t count = number * places_in(where) < total ? number * places_in(where) : number;
    Things lot = {0};
    bool more = thing->members.count > 0;
    for (size_t i = 1; count > 0 && !more && peek(action, i); i++) {
        more |= is_joiner(peek(action, i - 1)) && starts_lot(peek(action, i));
    }
    if (count > 0 && more && !thing->members.count && thing->count > 1 && where && where->group &&
        places_in(where) == 1 && head_noun(where->group) != NOUN_CLOCK) {
        forget_row(action, thing);
    }
    if (count < 2 || !more || !where || !where->preposition || !action->previous ||
        action->previous->kind != PHRASE_LINK ||
        (!thing->members.count && ((size_t)thing->count <= count || is_patterned(thing)))) {
        return false;
    }
    const Things members =
        thing->members.count ? thing->members : split_members(action->reader, thing);
    if (!fill_lot(action, &members, &lot, count)) {
        refuse_number(action->reader, phrase->span);
        return true;
    }
    focus_on_thing(action, lot.items[0]);
    merge_members(action, lot);
    return true;
}
