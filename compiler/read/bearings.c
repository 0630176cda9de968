// Angles around a circle, and hours of the clock.
#include "compiler/read/action.h"

#include "compiler/lower/lower.h"

static void add_bearing(Action *action, double degrees, Span span) {
    Rule rule = new_rule(action, RULE_BEARING, span);
    rule.value = degrees;
    add_rule(action, rule);
}

// Angles start there anyway.
static bool is_from_x(const Phrase *phrase) {
    unsigned axes = 0;
    int side = NO_SIDE;
    return (has_preposition(phrase, PREP_TO) || has_preposition(phrase, PREP_FROM)) &&
           read_direction(phrase, &axes, &side) && axes == BIT(AXIS_X) && side != AT_LEFT;
}

void give_angle(Action *action, const Amount *amount) {
    const Thing *thing = focus_thing(action);
    const SolvedShape *shape = probe_shape(&action->reader->scratch, action->reader->scene, thing);
    Rule rule = new_rule(action, RULE_TILT, amount->span);
    const Phrase *next = peek(action, 0);
    int side = NO_SIDE;
    (void)state_value(action->reader, "angle", amount);
    const bool about = has_preposition(next, PREP_AROUND) &&
                       read_direction(next, &rule.axes, &side) && only_bit(rule.axes) != NO_AXIS &&
                       take(action);
    if (!about && is_from_x(next)) {
        (void)take(action);
    }
    rule.axes = about ? rule.axes : 0;
    rule.value = take_word(action, TRAIT_CLOCKWISE) ? -amount->number : amount->number;
    if (!about && (find_rule(thing, RULE_RING) || (shape && shape->round))) {
        add_bearing(action, rule.value, amount->span);
    } else {
        add_rule(action, rule);
    }
}

// "at 0, 120 and 240 degrees"
bool describe_bearings(Action *action, const Measure *measure, const Sense *unit) {
    enum { MOST = 360 };
    const Measure *measures[MOST] = {measure};
    const bool named = action->current && action->current->group &&
                       word_can_be(action->current->group->head, ROLE_SIZE);
    size_t count = 1;
    size_t ahead = 0;
    for (size_t links = 0; count < MOST; links = 0) {
        while (is_joiner(peek(action, ahead + links))) {
            links++;
        }
        const Phrase *next = peek(action, ahead + links);
        const Phrase *from = peek(action, ahead + links + 1);
        if (!is_bare(next, PHRASE_MEASURE) || !is_plain_measure(next) ||
            (has_preposition(from, PREP_FROM) && !is_from_x(from))) {
            break;
        }
        measures[count++] = next->measure;
        ahead += links + 1;
    }
    unit = unit ? unit : word_sense(measures[count - 1]->extents.items[0].value->unit, ROLE_UNIT);
    if ((!named && (!unit || unit->quantity != QUANTITY_ANGLE)) ||
        measure->extents.items[0].names.count || action->focus.noun == NOUN_ORIENTATION) {
        return false;
    }
    while (ahead-- > 0) {
        (void)take(action);
    }
    if (count > 1 && is_from_x(peek(action, 0))) {
        (void)take(action);
    }
    for (size_t i = 0; i < count; i++) {
        Amount amount;
        if (read_amount(action->reader, measures[i], QUANTITY_ANGLE, "angle", &amount)) {
            count > 1 ? add_bearing(action, amount.number, amount.span)
                      : give_angle(action, &amount);
        }
    }
    return true;
}

bool describe_bearing(Action *action, const Group *group) {
    const bool clock = head_noun(group) == NOUN_CLOCK || has_modifier(group, NOUN_CLOCK);
    const Expression *hour = group->count;
    Amount amount;
    VEC_EACH (modifier, &group->modifiers) {
        hour = modifier->measure ? modifier->measure->extents.items[0].value : hour;
    }
    if (!clock || !hour || !ensure_focus(action, group->span)) {
        return false;
    }
    if (evaluate(action->reader, hour, &amount)) {
        add_bearing(action, 90 - 30 * amount.number, group->span);
    }
    // "(at the top)" says the same again.
    const Phrase *aside = peek(action, 0);
    if (aside && aside->kind == PHRASE_ASIDE && !has_digits(aside)) {
        note_remark(action->reader, take(action)->span);
    }
    return true;
}

// "at 12, 3 and 6 o'clock"
static bool describe_hours(Action *action, const Phrase *phrase) {
    size_t last = 0;
    while (is_joiner(peek(action, last)) ||
           (is_bare(peek(action, last), PHRASE_MEASURE) && is_plain_measure(peek(action, last)))) {
        last++;
    }
    const Phrase *clock = peek(action, last);
    if (last == 0 || !is_bare(clock, PHRASE_GROUP) ||
        (head_noun(clock->group) != NOUN_CLOCK && !has_modifier(clock->group, NOUN_CLOCK))) {
        return false;
    }
    for (const Phrase *hour = phrase; hour != clock; hour = take(action)) {
        Amount amount;
        if (hour->measure &&
            evaluate(action->reader, hour->measure->extents.items[0].value, &amount)) {
            add_bearing(action, 90 - 30 * amount.number, hour->span);
        }
    }
    return describe_bearing(action, clock->group);
}

bool describe_sweep(Action *action, const Phrase *phrase) {
    const int count = focus_thing(action)->count;
    const Sense *unit = is_plain_measure(phrase)
                            ? word_sense(phrase->measure->extents.items[0].value->unit, ROLE_UNIT)
                            : NULL;
    Amount amount;
    if (has_preposition(phrase, PREP_AT) && is_plain_measure(phrase) && !unit) {
        return describe_hours(action, phrase);
    }
    if (count < 2 || !unit || unit->quantity != QUANTITY_ANGLE ||
        !(has_preposition(phrase, PREP_ABOVE) || has_preposition(phrase, PREP_ACROSS) ||
          has_preposition(phrase, PREP_THROUGH) || has_preposition(phrase, PREP_AROUND))) {
        return false;
    }
    if (read_amount(action->reader, phrase->measure, QUANTITY_ANGLE, "angle", &amount)) {
        Rule rule = new_rule(action, RULE_TURN_APART, phrase->span);
        rule.value = amount.number / (fabs(amount.number) >= 360 ? count : count - 1);
        rule.valued = true;
        add_rule(action, rule);
    }
    return true;
}

static bool has_ring(const Thing *thing) {
    bool ring = false;
    VEC_EACH (rule, &thing->rules) {
        ring |= rule->kind == RULE_RING ||
                (rule->kind == RULE_DISTANCE &&
                 (rule->site.part == PART_CENTRE || rule->site.part == PART_AXIS));
    }
    return ring;
}

// "on the same circle"
static bool describe_same_circle(Action *action, const Group *group) {
    const Things *things = &action->reader->scene->things;
    if (!has_modifier(group, TRAIT_SAME) ||
        !(head_noun(group) == NOUN_RING || word_is_kin(group->head, "circle"))) {
        return false;
    }
    for (size_t i = focus_thing(action)->index; i > 0; i--) {
        VEC_EACH (rule, &things->items[i - 1]->rules) {
            if (rule->kind == RULE_RING && rule->valued) {
                add_rule(action, *rule);
                return true;
            }
        }
    }
    return false;
}

bool describe_round_place(Action *action, const Phrase *phrase) {
    const Group *group = phrase->group;
    const Sense *size = group && group->value && !group->modifiers.count
                            ? word_sense(group->head, ROLE_SIZE)
                            : NULL;
    const Sense *unit = is_plain_measure(phrase)
                            ? word_sense(phrase->measure->extents.items[0].value->unit, ROLE_UNIT)
                            : NULL;
    const Phrase *next = peek(action, 0);
    const Rule *last = latest_rule(action);
    Amount amount;
    if (group && phrase->preposition && describe_same_circle(action, group)) {
        return true;
    }
    // "straddling the centrelines"
    if (group && has_preposition(phrase, PREP_ASTRIDE) && word_means(group->head, PART_AXIS) &&
        has_ring(focus_thing(action)) && focus_thing(action)->count > 0 &&
        focus_thing(action)->count % 4 == 0) {
        add_bearing(action, 180. / focus_thing(action)->count, phrase->span);
        return true;
    }
    if (size && string_equal(size->text, "angle") && last && last->kind == RULE_RING) {
        return describe_bearings(action, group->value, NULL);
    }
    if (!unit || unit->quantity != QUANTITY_ANGLE) {
        return false;
    }
    const bool apart = next && next->group && word_means(next->group->head, PRO_EACH_OTHER) &&
                       focus_thing(action)->count != 1;
    const bool turned =
        has_ring(focus_thing(action)) &&
        (action->meaning == VERB_OFFSET || (is_from_x(next) && !phrase->preposition));
    if ((apart || turned) &&
        read_amount(action->reader, phrase->measure, QUANTITY_ANGLE, "angle", &amount)) {
        apart &&take(action) ? give_spacing(action, (SizeTerm){0}, &amount)
                             : give_angle(action, &amount);
        action->awaiting = (Span){0};
    }
    return apart || turned;
}
