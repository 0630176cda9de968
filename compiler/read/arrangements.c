// Rows, grids and circles, as a text describes them.
#include "compiler/read/action.h"

#include "compiler/lower/lower.h"

bool is_arrangement(const Group *group) {
    const Meaning noun = head_noun(group);
    return noun == NOUN_ROW || noun == NOUN_COLUMN || noun == NOUN_GRID || noun == NOUN_PATTERN ||
           noun == NOUN_RING || noun == NOUN_PAIR;
}

bool is_spacing(SizeName name) {
    return string_equal(name.noun, "spacing") ||
           (!name.qualifier && string_equal(name.noun, "pitch")) ||
           string_equal(name.qualifier, "centres");
}

void give_spacing(Action *action, SizeTerm term, const Amount *amount) {
    Amount own = *amount;
    const bool angular = amount->quantity == QUANTITY_ANGLE;
    Rule rule = new_rule(action, angular ? RULE_TURN_APART : RULE_SPACING, amount->span);
    if (!angular && !convert(action->reader, &own, QUANTITY_LENGTH)) {
        return;
    }
    const Phrase *next = peek(action, 0);
    if (!term.axes && !angular && next && !has_preposition(next, PREP_TO) &&
        !has_preposition(next, PREP_ON) && take_direction(action, &rule)) {
        term.axes = rule.axes;
        rule.site =
            (Site){.traits = rule.site.traits |
                             (word_means(next->word, TRAIT_VERTICAL) ? TRAIT(TRAIT_VERTICAL) : 0)};
    }

    (void)state_value(action->reader, "spacing", &own);
    rule.how = action->meaning;
    rule.value = angular && take_word(action, TRAIT_CLOCKWISE) ? -own.number : own.number;
    rule.precision = own.precision;
    rule.valued = true;
    rule.to_edge = string_equal(term.name.noun, "clearance");
    rule.axes = only_bit(term.axes) == NO_AXIS ? 0 : term.axes;
    action->focus.is_site = false;
    add_rule(action, rule);
}

// A count of 0 is left to the other one, or to the number of things.
static void add_grid(Action *action, double columns, double rows, Span span) {
    Thing *thing = focus_thing(action);
    Thing *holder = action->relocation ? action->relocation : thing;
    Rule *earlier = holder->rules.count && action->placed ? &VEC_LAST(&holder->rules) : NULL;
    Rule rule = new_rule(action, RULE_GRID, span);
    if (columns < 0 || rows < 0 || columns + rows == 0 || columns != floor(columns) ||
        rows != floor(rows) || fmax(columns * rows, columns + rows) > MOST_THINGS) {
        REPORT_ERROR(action->reader->diagnostics, span, "bad-quantity",
                     "a grid has whole numbers of rows and columns, and at most %d places",
                     MOST_THINGS);
        return;
    }
    // "3 rows and 4 columns" comes in two parts.
    if (earlier && earlier->kind == RULE_GRID && (columns == 0 || rows == 0)) {
        earlier->points.items[0].at.at[columns == 0] = columns + rows;
        const Vec3 counts = earlier->points.items[0].at;
        holder->count = thing->count =
            earlier->valued ? thing->count : (int)fmin(counts.x * counts.y, MOST_THINGS);
        return;
    }
    rule.valued = thing->count > 1;
    const double other = rule.valued ? fmax(1, floor(thing->count / (columns + rows))) : 1;
    VEC_PUSH(action->reader->arena, &rule.points,
             (Point){vec3(columns ? columns : other, rows ? rows : other, 1), ALL_AXES, 0});
    thing->count =
        rule.valued ? thing->count : (int)(rule.points.items[0].at.x * rule.points.items[0].at.y);
    add_rule(action, rule);
    if (action->relocation) {
        action->relocation->count = thing->count;
    }
}

void give_pitches(Action *action, Amount amounts[2]) {
    Rule rule = new_rule(action, RULE_SPACING, span_join(amounts[0].span, amounts[1].span));
    if (!convert(action->reader, &amounts[0], QUANTITY_LENGTH) ||
        !convert(action->reader, &amounts[1], QUANTITY_LENGTH)) {
        return;
    }
    (void)state_value(action->reader, "spacing", &amounts[0]);
    (void)state_value(action->reader, "spacing", &amounts[1]);
    VEC_PUSH(action->reader->arena, &rule.points,
             (Point){vec3(amounts[0].number, amounts[1].number, 0), 3, 0});
    rule.valued = true;
    if (!find_rule(action->relocation ? action->relocation : focus_thing(action), RULE_GRID)) {
        add_grid(action, 2, 2, rule.span);
    }
    add_rule(action, rule);
}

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

static void give_ring_sizes(Action *action, const Group *group) {
    add_rule(action, new_rule(action, RULE_RING, group->span));
    action->focus.noun = NOUN_RING;
    VEC_EACH (modifier, &group->modifiers) {
        if (modifier->measure) {
            give_measure(action, modifier->measure);
        } else if (word_is_unknown(modifier->word)) {
            refuse_word(action->reader, modifier->word);
        }
    }
}

static bool is_rectangle(const Action *action, const Group *group) {
    const Sense *feature = word_sense(group->head, ROLE_FEATURE);
    return feature && feature->feature->flat &&
           is_kin(action->reader->scene, feature->feature, "box");
}

// The numbers are the pitches, whatever words stand with them.
static void give_pitch_measure(Action *action, const Measure *measure) {
    Amount amounts[2];
    const size_t count = measure->extents.count;
    for (size_t i = 0; i < count; i++) {
        Expression value = *measure->extents.items[i].value;
        Extent extent = {.value = &value};
        value.unit = value.unit ? value.unit : VEC_LAST(&measure->extents).value->unit;
        if (count > 2 || !read_amount(action->reader,
                                      &(Measure){.extents = {&extent, 1, 1}, .span = measure->span},
                                      QUANTITY_LENGTH, "spacing", &amounts[i])) {
            refuse_number(action->reader, measure->span);
            return;
        }
    }
    count == 2 ? give_pitches(action, amounts) : give_spacing(action, (SizeTerm){0}, amounts);
}

static void give_rectangle(Action *action, const Group *group) {
    add_grid(action, 2, 2, group->span);
    VEC_EACH (modifier, &group->modifiers) {
        if (modifier->measure) {
            give_pitch_measure(action, modifier->measure);
        } else if (!describe_word(action, modifier->word, &(double){1})) {
            refuse_word(action->reader, modifier->word);
        }
    }
    // "a rectangle 60 by 30", "a square of side 30"
    const Phrase *next = peek(action, 0);
    if (!has_digits(&(Phrase){.group = &(Group){.modifiers = group->modifiers}}) && next &&
        (next->measure || (next->group && next->group->value))) {
        give_pitch_measure(action,
                           next->measure ? take(action)->measure : take(action)->group->value);
    }
}

bool describe_pitches(Action *action, const Phrase *phrase) {
    const Group *group = phrase->group;
    Thing *thing = focus_thing(action);
    const Phrase *next = peek(action, 0);
    const Meaning noun = group ? head_noun(group) : MEANING_NONE;
    const Measure *first =
        group && group->modifiers.count == 1 ? group->modifiers.items[0].measure : NULL;
    if (!group || thing->count == 1) {
        return false;
    }
    if (first && word_means(group->head, PART_CENTRE) && is_plural(group) && !group->owner &&
        phrase->preposition) {
        give_pitch_measure(action, first);
    } else if (word_means(group->head, PART_CORNER) && group->owner &&
               word_means(group->owner->determiner, DET_A) && is_rectangle(action, group->owner) &&
               action->reader->features > 1) {
        give_rectangle(action, group->owner);
    } else if ((noun == NOUN_ROW || noun == NOUN_COLUMN) && !group->count && !group->owner &&
               !is_indefinite(group) && is_plural(group) && is_bare(next, PHRASE_MEASURE) &&
               next->measure->extents.count == 1) {
        give_pitch_measure(action, take(action)->measure);
        if (!has_failed(action->reader)) {
            latest_rule(action)->site.part = noun;
        }
    } else {
        return false;
    }
    return true;
}

// "on a 60 mm circle", "in a circle of radius 30", "in a line"
bool describe_circle(Action *action, const Phrase *phrase) {
    const Group *group = phrase->group;
    const Sense *feature = word_sense(group->head, ROLE_FEATURE);
    const Thing *thing = focus_thing(action);
    const bool on = has_preposition(phrase, PREP_ON) || has_preposition(phrase, PREP_IN) ||
                    has_preposition(phrase, PREP_AROUND) || has_preposition(phrase, PREP_ALONG);
    if (!on || !thing || !word_means(group->determiner, DET_A) ||
        (thing->count == 1 && thing->kind != THING_IMAGE &&
         !(has_digits(phrase) && action->reader->features > 1))) {
        return false;
    }
    if (head_noun(group) == NOUN_LINE) {
        add_rule(action, new_rule(action, RULE_SPACING, group->span));
        action->focus.noun = NOUN_ROW;
        return true;
    }
    if (is_rectangle(action, group) && thing->count == 4) {
        give_rectangle(action, group);
        return true;
    }
    if (!feature || !is_kin(action->reader->scene, feature->feature, "circle")) {
        return false;
    }
    give_ring_sizes(action, group);
    return true;
}

// "a 30 mm square pattern"
static bool is_square(const Measure *measure) {
    const WordList *names = &measure->extents.items[0].names;
    const Sense *sense = names->count == 1 ? word_sense(names->items[0], ROLE_MEASURE) : NULL;
    return measure->extents.count == 1 && sense && string_equal(sense->text, "side");
}

static void describe_counts(Action *action, const Measure *measure) {
    Reader *reader = action->reader;
    const Thing *thing = focus_thing(action);
    Amount amounts[2];
    if (measure->extents.count > 2 ||
        !evaluate(reader, measure->extents.items[0].value, &amounts[0]) ||
        !evaluate(reader, VEC_LAST(&measure->extents).value, &amounts[1])) {
        refuse_number(reader, measure->span);
        return;
    }
    const bool multiplies =
        thing->count <= 1 || amounts[0].number * amounts[1].number == thing->count;
    if (measure->extents.count == 2 && !amounts[1].quantity && multiplies) {
        (void)state_value(reader, "columns", &amounts[0]);
        (void)state_value(reader, "rows", &amounts[1]);
        add_grid(action, amounts[0].number, amounts[1].number, measure->span);
        return;
    }
    give_pitch_measure(action, measure);
}

static void describe_rows(Action *action, const Group *group, int count) {
    Reader *reader = action->reader;
    Thing *thing = focus_thing(action);
    const bool columns = head_noun(group) == NOUN_COLUMN;
    const Phrase *of =
        has_preposition(peek(action, 0), PREP_OF) && is_plain_measure(peek(action, 0))
            ? take(action)
            : NULL;
    int each = action->arranging && count > 1 ? thing->count : 0;
    if (of && !evaluate_count(reader, of->measure->extents.items[0].value, &each)) {
        return;
    }
    if (count > 1) {
        thing->count = action->arranging ? 1 : thing->count;
        add_grid(action, columns ? count : each, columns ? each : count, group->span);
        return;
    }
    Rule rule = new_rule(action, RULE_SPACING, group->span);
    rule.axes = columns ? BIT(AXIS_Y) : 0;
    thing->count = of ? each : thing->count;
    add_rule(action, rule);
}

static Meaning arrangement_of(const Group *group, const Word *shape) {
    const char *outline = shape ? word_sense(shape, ROLE_OUTLINE)->text : NULL;
    const Measure *first = group->modifiers.count ? group->modifiers.items[0].measure : NULL;
    const Meaning noun = head_noun(group);
    if ((noun == NOUN_PATTERN || noun == NOUN_RING) &&
        (string_equal(outline, "square") || string_equal(outline, "rectangle") ||
         (first && (first->extents.count == 2 || is_square(first))))) {
        return NOUN_GRID;
    }
    if (noun != NOUN_PATTERN) {
        return noun;
    }
    return outline || has_modifier(group, TRAIT_RADIAL) ? NOUN_RING
           : has_modifier(group, TRAIT_LINEAR)          ? NOUN_ROW
                                                        : noun;
}

void describe_arrangement(Action *action, const Group *group) {
    Reader *reader = action->reader;
    const Word *shape = find_modifier(group, ROLE_OUTLINE);
    const Meaning noun = arrangement_of(group, shape);
    int count = 0;
    if (group->owner && !action->arranging && classify(reader, group->owner, true) == GROUP_NEW) {
        (void)introduce(action, group);
        return;
    }
    if (!ensure_focus(action, group->span) ||
        (group->count && !evaluate_count(reader, group->count, &count))) {
        return;
    }
    Thing *thing = focus_thing(action);
    if (noun == NOUN_RING) {
        give_ring_sizes(action, group);
        return;
    }
    thing->count = noun == NOUN_PAIR ? 2 : thing->count;
    if (noun == NOUN_ROW || noun == NOUN_COLUMN) {
        describe_rows(action, group, count);
    }
    action->focus.noun = noun == NOUN_COLUMN                         ? NOUN_ROW
                         : noun == NOUN_PAIR || noun == NOUN_PATTERN ? MEANING_NONE
                                                                     : noun;
    VEC_EACH (modifier, &group->modifiers) {
        const Word *word = modifier->word;
        if (modifier->measure) {
            describe_counts(action, modifier->measure);
        } else if (word != shape && !word_means(word, TRAIT_LINEAR) &&
                   !word_can_be(word, ROLE_FEATURE) && !describe_word(action, word, &(double){1})) {
            refuse_word(reader, word);
        }
    }
    const Phrase *next = peek(action, 0);
    const bool counted = find_rule(action->relocation ? action->relocation : thing, RULE_GRID);
    if (noun == NOUN_GRID && !counted && next && next->measure &&
        next->measure->extents.count == 2 && !VEC_LAST(&next->measure->extents).names.count) {
        describe_counts(action, take(action)->measure);
    } else if (noun == NOUN_GRID && !counted && sqrt(thing->count) == floor(sqrt(thing->count)) &&
               thing->count > 1) {
        add_grid(action, sqrt(thing->count), sqrt(thing->count), group->span);
    }
}

// "parallel to each other", "equidistant from each other", "opposite each other"
void place_among_themselves(Action *action, Meaning how, Span span) {
    const Things things = action->focus.things;
    if (how == PREP_OPPOSITE) {
        add_rule(action, new_rule(action, RULE_SYMMETRIC, span));
    } else if (how == PREP_CONCENTRIC && things.count == 2) {
        Rule rule = new_rule(action, RULE_CENTRED, span);
        rule.site.thing = things.items[0];
        rule.how = TRAIT_CONCENTRIC;
        focus_on_thing(action, things.items[1]);
        add_rule(action, rule);
    } else if (how == PREP_PARALLEL ||
               (how == PREP_FROM && find_rule(things.items[0], RULE_SPACING)) ||
               action->meaning == VERB_JOIN) {
        note_remark(action->reader, span);
    } else {
        refuse_phrase(action->reader, action->current);
    }
}
