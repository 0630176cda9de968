// Places that are given by a list of distances, or by a size: "at a radius of 30".
#include "compiler/read/action.h"

// "at 10, 30 and 60 from the left end"
static bool describe_list_of_distances(Action *action, const Phrase *phrase) {
    enum { MOST = 100 };
    const Measure *measures[MOST] = {phrase->measure};
    size_t count = 1;
    size_t ahead = 0;
    if (!is_plain_measure(phrase) || (phrase->preposition && !has_preposition(phrase, PREP_AT)) ||
        action->focus.term_count > 0) {
        return false;
    }
    for (size_t links = 0; count < MOST; links = 0) {
        while (is_joiner(peek(action, ahead + links))) {
            links++;
        }
        const Phrase *next = peek(action, ahead + links);
        if (links == 0 || !is_bare(next, PHRASE_MEASURE) || !is_plain_measure(next)) {
            break;
        }
        measures[count++] = next->measure;
        ahead += links + 1;
    }
    const Phrase *from = peek(action, ahead);
    Thing *thing = focus_thing(action);
    const Sense *unit = word_sense(measures[count - 1]->extents.items[0].value->unit, ROLE_UNIT);
    if (count < 2 || !from || !from->group || !has_preposition(from, PREP_FROM) ||
        (unit && unit->quantity != QUANTITY_LENGTH) ||
        !(phrase->preposition || (size_t)thing->count == count)) {
        return false;
    }
    for (size_t i = 0; i <= ahead; i++) {
        (void)take(action);
    }
    Rule rule = new_rule(action, RULE_DISTANCE, phrase->span);
    thing->count = thing->count == 1 ? (int)count * (is_plural(from->group) ? 2 : 1) : thing->count;
    for (size_t i = 0; i < count && read_landmark(action, from, &rule); i++) {
        Amount amount;
        Extent extent = measures[i]->extents.items[0];
        Expression value = *extent.value;
        value.unit = value.unit ? value.unit : measures[count - 1]->extents.items[0].value->unit;
        extent.value = &value;
        if (read_amount(action->reader,
                        &(Measure){.extents = {&extent, 1, 1}, .span = measures[i]->span},
                        QUANTITY_LENGTH, "distance", &amount)) {
            rule.value = amount.number;
            rule.valued = true;
            add_rule(action, rule);
        }
    }
    return true;
}

// "a 20 mm offset from the edge", "a left padding of 20", "a horizontal margin of 20"
static bool describe_named_distance(Action *action, const Phrase *phrase) {
    const Group *group = phrase->group;
    if (!group || !word_is_kin(group->head, "leeway") || group->owner ||
        group->modifiers.count != 1 || action->reader->features < 2 ||
        action->focus.term_count > 0) {
        return false;
    }
    const Modifier *modifier = group->modifiers.items;
    const Measure *measure = modifier->measure ? modifier->measure : group->value;
    const int side = side_of_meaning(word_meaning(modifier->word, ROLE_SIDE));
    const bool level = word_means(modifier->word, TRAIT_HORIZONTAL);
    const Phrase *next = peek(action, 0);
    const bool from = next && next->group && has_preposition(next, PREP_FROM);
    const bool gap = word_is_kin(group->head, "between edges");
    Rule rule = new_rule(action, RULE_DISTANCE, phrase->span);
    Amount amount;
    if (!measure || measure->extents.count != 1 ||
        (modifier->measure ? !from || group->value
                           : !(gap && (side != NO_SIDE || level ||
                                       word_means(modifier->word, TRAIT_VERTICAL))))) {
        return false;
    }
    // Between copies, a gap is their spacing.
    if (!modifier->measure && !from && side == NO_SIDE &&
        !word_is_listed(group->head, ROLE_SIZE, "margin")) {
        return false;
    }
    if (!read_amount(action->reader, measure, QUANTITY_LENGTH, "distance", &amount)) {
        return true;
    }
    rule.how = action->meaning;
    rule.value = amount.number;
    rule.precision = amount.precision;
    rule.valued = true;
    rule.to_edge = gap;
    rule.axes = modifier->measure || side != NO_SIDE ? 0 : BIT(level ? AXIS_X : AXIS_Z);
    rule.site = (Site){.part = PART_EDGE,
                       .several = side == NO_SIDE,
                       .sides = {side == NO_SIDE ? 0 : BIT(side)},
                       .side_count = side != NO_SIDE};
    from ? (void)describe_offset(action, rule, true) : add_rule(action, rule);
    return true;
}

// "leaving 20 on the left"
static bool describe_left_over(Action *action, const Phrase *phrase) {
    const Phrase *where = peek(action, 0);
    Rule rule = new_rule(action, RULE_DISTANCE, phrase->span);
    Amount amount;
    const int side = where && (has_preposition(where, PREP_ON) || has_preposition(where, PREP_AT) ||
                               has_preposition(where, PREP_TO))
                         ? plain_side(where->group)
                         : NO_SIDE;
    if (action->meaning != VERB_LEAVE || !is_bare(phrase, PHRASE_MEASURE) ||
        !is_plain_measure(phrase) || side == NO_SIDE || side_axis(side) == AXIS_Z ||
        action->reader->features < 2) {
        return false;
    }
    if (read_amount(action->reader, phrase->measure, QUANTITY_LENGTH, "distance", &amount) &&
        read_landmark(action, take(action), &rule)) {
        rule.value = amount.number;
        rule.precision = amount.precision;
        rule.valued = rule.to_edge = true;
        add_rule(action, rule);
    }
    return true;
}

// The size in "a third of the length", or NULL. `share` is the rest of it.
static const Group *shared_size(const Phrase *phrase, const Expression **share) {
    const Expression *value =
        is_plain_measure(phrase) ? phrase->measure->extents.items[0].value : NULL;
    const bool product = value && value->kind == EXPRESSION_OPERATOR &&
                         value->operation == MATH_TIMES && value->operands.count == 2 &&
                         value->operands.items[1]->kind == EXPRESSION_SIZE;
    *share = product ? value->operands.items[0] : value;
    return product ? value->operands.items[1]->size : NULL;
}

// "at a third and two thirds of the length"
static bool describe_shares(Action *action, const Phrase *phrase) {
    enum { MOST = 20 };
    const Expression *shares[MOST];
    const Group *size = shared_size(phrase, &shares[0]);
    size_t count = 1;
    size_t ahead = 0;
    for (; !size && shares[count - 1] && count < MOST && is_joiner(peek(action, ahead)); count++) {
        ahead += is_joiner(peek(action, ahead + 1)) ? 2 : 1;
        size = shared_size(peek(action, ahead++), &shares[count]);
    }
    Rule rule = new_rule(action, RULE_DISTANCE, phrase->span);
    const Phrase *next = peek(action, ahead);
    if (!size || !has_preposition(phrase, PREP_AT) || action->reader->features < 2 ||
        (next && next->group && next->preposition &&
         (has_preposition(next, PREP_FROM) || has_preposition(next, PREP_ABOVE) ||
          has_preposition(next, PREP_BELOW))) ||
        !read_size_direction(action->reader, size, focus_thing(action), &rule.site)) {
        return false;
    }
    while (ahead-- > 0) {
        (void)take(action);
    }
    const bool upright = site_has(&rule.site, TRAIT_VERTICAL);
    rule.site.part = upright                                  ? PART_FACE
                     : site_has(&rule.site, TRAIT_LENGTHWISE) ? PART_START
                                                              : PART_SIDE;
    rule.site.sides[0] = BIT(AT_BOTTOM);
    rule.site.side_count = upright;
    rule.how = PREP_ALONG;
    rule.valued = rule.share = true;
    for (size_t i = 0; i < count; i++) {
        Amount amount;
        if (evaluate(action->reader, shares[i], &amount)) {
            rule.value = amount.number;
            amount.number > 0 && amount.number < 1 ? add_rule(action, rule)
                                                   : refuse_number(action->reader, shares[i]->span);
        }
    }
    return true;
}

bool describe_distances(Action *action, const Phrase *phrase) {
    return describe_shares(action, phrase) || describe_list_of_distances(action, phrase) ||
           describe_named_distance(action, phrase) || describe_left_over(action, phrase);
}

// "at a height of 20", "at a radius of 30", "at an angle of 45 degrees"
bool place_at_size(Action *action, const Group *group) {
    const char *noun = word_sense(group->head, ROLE_SIZE)->text;
    Rule rule = new_rule(action, RULE_COORDINATE, group->span);
    Amount amount;
    if (string_equal(noun, "distance") && group->value && has_modifier(group, TRAIT_RADIAL)) {
        noun = "radius";
    } else if (group->modifiers.count && !string_equal(noun, "angle")) {
        return false;
    }
    if (string_equal(noun, "angle") && group->value) {
        return describe_bearings(action, group->value, NULL);
    }
    if (!group->value || !(string_equal(noun, "height") || string_equal(noun, "radius") ||
                           string_equal(noun, "diameter"))) {
        return false;
    }
    if (!read_amount(action->reader, group->value, QUANTITY_LENGTH, noun, &amount)) {
        return true;
    }
    const Phrase *next = peek(action, 0);
    rule.value = amount.number / (string_equal(noun, "diameter") ? 2 : 1);
    rule.precision = amount.precision;
    rule.valued = true;
    if (next && next->group &&
        (has_preposition(next, PREP_FROM) || has_preposition(next, PREP_ABOVE))) {
        rule.kind = RULE_DISTANCE;
        (void)describe_offset(action, rule, true);
    } else {
        rule.axes = string_equal(noun, "height") ? BIT(AXIS_Z) : 0;
        rule.kind = rule.axes ? RULE_COORDINATE : RULE_RING;
        add_rule(action, rule);
    }
    return true;
}

// "halfway between the inner and outer diameters"
void place_between_sizes(Action *action, Phrase *phrase) {
    Reader *reader = action->reader;
    Phrase *second = joined_after(action, phrase);
    Subject sizes[2] = {{.term_count = 0}, {.term_count = 0}};
    Rule rule = new_rule(action, RULE_RING, phrase->span);
    second = second && second->group ? second : NULL;
    if (second) {
        second->used = true;
    }
    if (!read_size_group(reader, phrase->group, focus_thing(action), &sizes[0]) ||
        (second && !read_size_group(reader, second->group, focus_thing(action), &sizes[1]))) {
        return;
    }
    const SizeName names[2] = {sizes[0].terms[0].name,
                               second ? sizes[1].terms[0].name : sizes[0].terms[1].name};
    const Things owners = sizes[1].things.count ? sizes[1].things
                          : sizes[0].things.count
                              ? sizes[0].things
                              : latest_things(reader, WANT_SOLID, focus_thing(action));
    for (int i = 0; i < 2; i++) {
        const bool radius = string_equal(names[i].noun, "radius");
        const Gauge gauge = {.size = names[i],
                             .axis = NO_AXIS,
                             .a = {.thing = owners.count ? owners.items[0] : NULL},
                             .span = phrase->span};
        Vec3 value;
        if ((!radius && !string_equal(names[i].noun, "diameter")) ||
            !consult(reader, &gauge, &value)) {
            refuse_phrase(reader, phrase);
            return;
        }
        rule.value += value.x / (radius ? 2 : 4);
    }
    rule.valued = true;
    add_rule(action, rule);
}
