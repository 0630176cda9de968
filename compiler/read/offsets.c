// Places that are given by a list of distances, or by a size: "at a radius of 30".
#include "compiler/read/action.h"

bool describe_distances(Action *action, const Phrase *phrase) {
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
    thing->count = thing->count == 1 ? (int)count : thing->count;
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
