// Lengths at the end of a shaft: "on the top 12 mm", "turn the last 20 down to 12".
#include "compiler/read/action.h"

// "the top 12 mm" or "the last 12 mm" of a shaft: a length, and the end that it is at.
static bool take_portion(Action *action, const Phrase *phrase) {
    Reader *reader = action->reader;
    const Group *group = phrase->group;
    const Phrase *next = peek(action, 0);
    const int side = plain_side(group);
    const Word *first =
        group && !group->head && group->modifiers.count > 0 ? group->modifiers.items[0].word : NULL;
    const bool last = word_means(first, TRAIT_LAST) ||
                      (group && word_means(group->head, PART_END) && group->modifiers.count == 0);
    const Measure *own =
        first && group->modifiers.count == 2 ? group->modifiers.items[1].measure : NULL;
    Rule rule = new_rule(action, RULE_ON, phrase->span);
    Amount amount;
    if (!(side != NO_SIDE || last || word_can_be(first, ROLE_ORDINAL) ||
          (own && word_can_be(first, ROLE_SIDE))) ||
        (!own && (!is_bare(next, PHRASE_MEASURE) || !is_plain_measure(next) ||
                  has_preposition(peek(action, 1), PREP_FROM)))) {
        return false;
    }
    if (read_amount(reader, own ? own : take(action)->measure, QUANTITY_LENGTH, "length",
                    &amount)) {
        push_size(reader, focus_thing(action), (SizeName){NULL, "length"}, NO_AXIS, &amount);
    }
    const int named = side != NO_SIDE ? side : side_of_meaning(word_meaning(first, ROLE_SIDE));
    const Group *owner = group->owner ? group->owner
                         : has_preposition(peek(action, 0), PREP_OF) && peek(action, 0)->group
                             ? take(action)->group
                             : NULL;
    if (owner && !read_site(reader, owner, WANT_SOLID, focus_thing(action), &rule.site)) {
        return true;
    }
    rule.how = PREP_AT;
    rule.site.part = word_can_be(first, ROLE_ORDINAL) && !last ? PART_START : PART_END;
    if (named != NO_SIDE) {
        rule.site.sides[0] = (unsigned char)BIT(named);
        rule.site.side_count = 1;
    }
    // "… at the right end" says which.
    if (named != NO_SIDE || rule.site.side_count || !peek(action, 0) ||
        plain_side(peek(action, 0)->group) == NO_SIDE) {
        add_rule(action, rule);
    }
    return true;
}

bool describe_portion(Action *action, const Phrase *phrase) {
    const Thing *thing = focus_thing(action);
    const bool lies = has_preposition(phrase, PREP_ON) || has_preposition(phrase, PREP_ABOVE) ||
                      has_preposition(phrase, PREP_ALONG) || has_preposition(phrase, PREP_FOR) ||
                      has_preposition(phrase, PREP_IN);
    return lies && is_kin(action->reader->scene, thing->word, "lengthwise") &&
           take_portion(action, phrase);
}

static Thing *new_shoulder(Action *action) {
    action->cutting = true;
    action->announcing = false;
    action->main = (Subject){0};
    return introduce_word(action, feature_named(action->reader, "shoulder"), action->clause->span);
}

// "Reduce the diameter to 12 over the top 20 mm"
static bool narrow_portion(Action *action, Phrase *object) {
    const Phrase *to = peek(action, 1);
    const Phrase *over = peek(action, 2);
    Amount amount;
    if (object != peek(action, 0) || !has_preposition(to, PREP_TO) || !is_plain_measure(to) ||
        !over || !over->group || !over->preposition ||
        classify(action->reader, over->group, false) == GROUP_SIZE ||
        !(has_digits(over) || is_plain_measure(peek(action, 3)))) {
        return false;
    }
    Thing *thing = new_shoulder(action);
    while (take(action) != over) {
    }
    if (!take_portion(action, over)) {
        refuse_phrase(action->reader, over);
    } else if (read_amount(action->reader, to->measure, QUANTITY_LENGTH, "diameter", &amount)) {
        push_size(action->reader, thing, (SizeName){NULL, "diameter"}, NO_AXIS, &amount);
    }
    return true;
}

bool act_turn_down(Action *action) {
    Reader *reader = action->reader;
    Phrase *to = NULL;
    VEC_EACH (phrase, &action->phrases) {
        const Measure *measure = (*phrase)->group ? (*phrase)->group->value : (*phrase)->measure;
        const Sense *unit =
            measure ? word_sense(measure->extents.items[0].value->unit, ROLE_UNIT) : NULL;
        const bool sized =
            measure &&
            (unit ? unit->quantity == QUANTITY_LENGTH
                  : (*phrase)->group || measure->extents.items[0].names.count > 0 ||
                        string_equal((*phrase)->preposition ? (*phrase)->preposition->text : NULL,
                                     "down to"));
        to = sized && has_preposition(*phrase, PREP_TO) && !to ? *phrase : to;
    }
    Phrase *object = direct_object(action);
    const Sense *size = object ? word_sense(object->group->head, ROLE_SIZE) : NULL;
    if (size && string_equal(size->text, "diameter")) {
        return narrow_portion(action, object);
    }
    if (!to || !object || reader->features == 0 ||
        (action->meaning != VERB_ROTATE && action->meaning != VERB_REDUCE) ||
        is_indefinite(object->group) ||
        (classify(reader, object->group, false) != GROUP_SITE && object->group->head &&
         plain_side(object->group) == NO_SIDE)) {
        return false;
    }
    Thing *thing = new_shoulder(action);
    Rule rule = new_rule(action, RULE_ON, object->span);
    Amount amount;
    while (take(action) != object) {
    }
    if (!take_portion(action, object) &&
        read_site(reader, object->group, WANT_SOLID, thing, &rule.site)) {
        rule.how = PREP_AT;
        add_rule(action, rule);
    }
    if (is_plain_measure(to) &&
        read_amount(reader, to->measure, QUANTITY_LENGTH, "diameter", &amount)) {
        push_size(reader, thing, (SizeName){NULL, "diameter"}, NO_AXIS, &amount);
        to->used = true;
    }
    return true;
}
