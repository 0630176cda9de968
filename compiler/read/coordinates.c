// Places that are given by points and coordinates.
#include "compiler/read/action.h"

#include "compiler/lower/lower.h"

static bool read_bare_point(Action *action, const Measure *measure, Points *points) {
    Reader *reader = action->reader;
    Point point = {0};
    size_t count = 1;
    size_t ahead = 0;
    const Measure *measures[3] = {measure};
    const bool angles = action->focus.noun == NOUN_ORIENTATION;
    for (; count < 3; count++) {
        const size_t skipped = is_link(peek(action, ahead), LINK_COMMA);
        const Phrase *next = peek(action, ahead + skipped);
        if (!is_bare(next, PHRASE_MEASURE) || !is_plain_measure(next) ||
            has_preposition(peek(action, ahead + skipped + 1), PREP_FROM)) {
            break;
        }
        measures[count] = next->measure;
        ahead += skipped + 1;
    }
    if (count < 2 || measure->extents.count != 1 || measure->extents.items[0].names.count) {
        return false;
    }
    for (size_t i = 0; i < count; i++) {
        Amount amount;
        point.at.at[i] = read_amount(reader, measures[i], angles ? QUANTITY_ANGLE : QUANTITY_LENGTH,
                                     axis_name((int)i), &amount)
                             ? amount.number
                             : 0;
    }
    while (ahead-- > 0) {
        (void)take(action);
    }
    point.axes = count == 2 ? 3 : ALL_AXES;
    VEC_PUSH(reader->arena, points, point);
    return true;
}

static void read_point_list(Action *action, const Measure *measure, Rule *rule) {
    Reader *reader = action->reader;
    while (measure &&
           evaluate_points(reader, measure, rule->kind != RULE_ORIENTATION, &rule->points)) {
        size_t ahead = 0;
        while (is_joiner(peek(action, ahead)) || is_link(peek(action, ahead), LINK_THEN)) {
            ahead++;
        }
        const Phrase *next = peek(action, ahead);
        const bool goes_on =
            next && (!next->preposition || (has_preposition(next, PREP_AT) && ahead > 0));
        measure = goes_on && is_point(reader, next->measure) && rule->kind != RULE_ORIENTATION
                      ? next->measure
                      : NULL;
        for (size_t i = 0; measure && i <= ahead; i++) {
            rule->span = span_join(rule->span, take(action)->span);
        }
    }
}

// Copies from one point to another, evenly.
static void space_between(Action *action, Rule rule) {
    const int count = focus_thing(action)->count;
    const Point first = rule.points.items[0];
    const Vec3 run = vec3_sub(rule.points.items[1].at, first.at);
    rule.points.count = 0;
    for (int i = 0; i < count; i++) {
        VEC_PUSH(
            action->reader->arena, &rule.points,
            (Point){vec3_add(first.at, vec3_scale(run, (double)i / (count - 1))), first.axes, 0});
    }
    rule.how = PREP_AT;
    add_rule(action, rule);
}

// A box between two corners, or a rod or a slot between two ends.
static void span_points(Action *action, Rule rule) {
    Reader *reader = action->reader;
    Thing *thing = focus_thing(action);
    if (rule.points.count != 2) {
        refuse_number(reader, rule.span);
        return;
    }
    if (thing->count > 1 && !runs_in_its_face(action)) {
        space_between(action, rule);
        return;
    }
    Point *ends = rule.points.items;
    const Vec3 run = vec3_sub(ends[1].at, ends[0].at);
    const Amount length = {.number = vec3_length(run), .precision = 1e-9, .span = rule.span};
    const SolvedShape *shape = probe_shape(&reader->scratch, reader->scene, thing);
    Rule turn = new_rule(action, RULE_TILT, rule.span);
    rule.points.count = 1;
    rule.how = PREP_AT;
    if (shape && shape->round && !thing->sketch) {
        const Vec3 aim = vec3_scale(vec3_unit(run), is_cut(thing) ? -1 : 1);
        push_size(reader, thing, (SizeName){NULL, is_cut(thing) ? "depth" : "length"}, NO_AXIS,
                  &length);
        turn.kind = RULE_ORIENTATION;
        VEC_PUSH(
            reader->arena, &turn.points,
            (Point){vec3(atan2(-aim.y, aim.z) * 180 / PI, asin(aim.x) * 180 / PI, 0), ALL_AXES, 0});
        ends[0].axes = ALL_AXES;
        add_rule(action, turn);
    } else if (ends[0].axes != ALL_AXES && !thing->sketch &&
               (is_kin(reader->scene, thing->word, "running") || run.x == 0 || run.y == 0)) {
        push_size(reader, thing, (SizeName){NULL, "length"}, NO_AXIS, &length);
        thing->ends_given = true;
        turn.value = atan2(run.y, run.x) * 180 / PI;
        ends[0].at = vec3_add(ends[0].at, vec3_scale(run, 0.5));
        add_rule(action, turn);
    } else {
        for (int axis = 0; axis < (ends[0].axes == ALL_AXES ? 3 : 2); axis++) {
            VEC_PUSH(
                reader->arena, &thing->request.extents,
                (StatedSize){.value = fabs(run.at[axis]), .precision = 1e-9, .span = rule.span});
        }
        rule.how = VERB_CENTRE;
        ends[0].at = vec3_add(ends[0].at, vec3_scale(run, 0.5));
    }
    add_rule(action, rule);
}

// "between (0, 0) and (30, 0)", "opposite corners at …", "starts at … and ends at …"
static bool takes_two_ends(Action *action, Rule *rule, const Word *preposition) {
    Thing *thing = focus_thing(action);
    const Site *own = action->focus.is_site ? &action->focus.site : &(Site){0};
    const Rule *last = thing->rules.count > 0 ? &VEC_LAST(&thing->rules) : NULL;
    const bool started = last && last->kind == RULE_AT && last->points.count == 1 &&
                         (last->how == VERB_BEGIN || last->own.part == PART_START);
    if (thing->kind != THING_FEATURE || rule->kind != RULE_AT || thing->moved) {
        return false;
    }
    if (rule->points.count == 1 && started &&
        (action->meaning == VERB_FINISH || action->meaning == VERB_END || own->part == PART_END)) {
        const Point end = rule->points.items[0];
        rule->points.items[0] = last->points.items[0];
        VEC_PUSH(action->reader->arena, &rule->points, end);
        thing->rules.count--;
    } else if (rule->points.count != 2 || thing->count != 1 ||
               !(word_means(preposition, PREP_BETWEEN) ||
                 (own->several && (own->part == PART_CORNER || own->part == PART_END)))) {
        return false;
    }
    action->focus.is_site = false;
    return true;
}

bool describe_points(Action *action, const Measure *measure, const Word *preposition) {
    Reader *reader = action->reader;
    Thing *thing = focus_thing(action);
    const Meaning noun = action->focus.noun;
    const bool expected = word_means(preposition, PREP_AT) || noun == NOUN_LOCATION ||
                          noun == NOUN_ORIENTATION || noun == NOUN_POINT;
    Rule rule = new_rule(action,
                         noun == NOUN_ORIENTATION ||
                                 (action->meaning == VERB_ORIENT && noun != NOUN_LOCATION &&
                                  !(action->placed && word_means(preposition, PREP_AT)))
                             ? RULE_ORIENTATION
                             : RULE_AT,
                         measure->span);
    if (is_point(reader, measure)) {
        read_point_list(action, measure, &rule);
    } else if (expected && measure->extents.count == 1 && !action->focus.term_count &&
               describe_bearings(action, measure,
                                 word_sense(measure->extents.items[0].value->unit, ROLE_UNIT))) {
        return true;
    } else if (!expected || !read_bare_point(action, measure, &rule.points)) {
        return false;
    }
    action->focus.noun = noun == NOUN_ROW || noun == NOUN_GRID ? noun : MEANING_NONE;
    if (has_failed(reader)) {
        return true;
    }
    const Phrase *next = peek(action, 0);
    const bool centred = action->meaning == VERB_CENTRE || word_means(preposition, PREP_AROUND) ||
                         (action->previous && word_means(action->previous->word, TRAIT_CENTRAL));
    const bool drawn =
        thing->sketch && (!thing->word || (thing->word->flat && rule.points.count > 2 &&
                                           thing->count == 1 && !has_sizes(thing)));
    rule.how = centred                                                               ? VERB_CENTRE
               : action->meaning == VERB_BEGIN || word_means(preposition, PREP_FROM) ? VERB_BEGIN
                                                                                     : rule.how;
    if (drawn &&
        !(thing->sketch->closed && word_means(preposition, PREP_AT) && rule.points.count == 1)) {
        add_outline_points(action, &rule.points);
    } else if (word_means(preposition, PREP_FROM) && has_preposition(next, PREP_TO) &&
               is_point(reader, next->measure)) {
        rule.span = span_join(rule.span, next->span);
        evaluate_points(reader, take(action)->measure, true, &rule.points)
            ? span_points(action, rule)
            : (void)0;
    } else if (takes_two_ends(action, &rule, preposition)) {
        span_points(action, rule);
    } else if (rule.points.items[0].extra != 0) {
        refuse_number(reader, measure->span);
    } else if (rule.kind == RULE_ORIENTATION && rule.points.items[0].axes != ALL_AXES) {
        refuse_number(reader, measure->span);
    } else {
        rule.kind =
            noun == NOUN_OFFSET || (word_means(preposition, PREP_BY) && rule.kind == RULE_AT)
                ? RULE_SHIFT
                : rule.kind;
        action->focus.is_site &=
            action->focus.site.part != PART_CORNER || action->focus.site.side_count;
        add_rule(action, rule);
    }
    return true;
}

static void add_bound(Action *action, int axis, Meaning comparison, Amount amount, Span span) {
    const bool above = comparison == CMP_AT_LEAST || comparison == CMP_GREATER;
    const Gauge gauge = {.what = above ? "min" : "max",
                         .axis = axis,
                         .a = {.thing = object_of(action->reader, focus_thing(action))},
                         .span = span};
    amount.precision = 0;
    VEC_PUSH(action->reader->arena, &action->reader->closing,
             add_check(action->reader, gauge, above ? IS_AT_LEAST : IS_AT_MOST, &amount, span));
}

static bool is_number(const Phrase *phrase) {
    return is_bare(phrase, PHRASE_MEASURE) && is_plain_measure(phrase);
}

static bool is_sign(const Phrase *phrase) {
    return phrase && (phrase->kind == PHRASE_COMPARISON || is_link(phrase, LINK_COLON));
}

static int axis_of_group(const Group *group) {
    const Meaning noun = head_noun(group);
    const bool ranged = noun == NOUN_LOCATION || noun == NOUN_PLANE || noun == NOUN_DIMENSIONS;
    return only_bit(axes_of(word_can_be(group->head, ROLE_AXIS) ? group->head
                            : ranged                            ? find_modifier(group, ROLE_AXIS)
                                                                : NULL));
}

// The far end of a range: "to 50", "to x = 50", or "and 50" after "between". NULL when none
// follows.
static const Measure *take_range_end(Action *action, int axis, bool between) {
    const size_t skipped = between && is_link(peek(action, 0), LINK_AND);
    const Phrase *next = peek(action, skipped);
    const Measure *measure = NULL;
    size_t count = skipped + 1;
    if (!next || !(skipped ? !next->preposition : has_preposition(next, PREP_TO))) {
        return NULL;
    }
    if (next->group && axis_of_group(next->group) == axis) {
        count += next->group->value ? 0 : 1 + is_sign(peek(action, count));
        measure = next->group->value                   ? next->group->value
                  : is_number(peek(action, count - 1)) ? peek(action, count - 1)->measure
                                                       : NULL;
    } else if (is_plain_measure(next)) {
        measure = next->measure;
    }
    while (measure && count-- > 0) {
        (void)take(action);
    }
    return measure;
}

static bool read_coordinate(Action *action, const Measure *measure, Rule *rule, bool *both) {
    Expression *value = measure->extents.items[0].value;
    *both = value->kind == EXPRESSION_OPERATOR && value->operation == MATH_PLUS_OR_MINUS &&
            value->operands.count == 1;
    Extent plain = {.value = *both ? value->operands.items[0] : value};
    Amount amount;
    if (!read_amount(action->reader, &(Measure){.extents = {&plain, 1, 1}, .span = measure->span},
                     QUANTITY_LENGTH, axis_name(only_bit(rule->axes)), &amount)) {
        return false;
    }
    rule->value = amount.number;
    rule->valued = true;
    return true;
}

// "x = -30, 0 and 30", "y = ±15"
static void add_coordinates(Action *action, Rule rule, const Measure *measure) {
    Thing *thing = focus_thing(action);
    bool both = false;
    for (size_t listed = 0; measure && read_coordinate(action, measure, &rule, &both); listed++) {
        thing->count = thing->count == 1 && (both || listed > 0) ? 0 : thing->count;
        add_rule(action, rule);
        if (both) {
            rule.value = -rule.value;
            add_rule(action, rule);
        }
        size_t ahead = 0;
        while (is_joiner(peek(action, ahead))) {
            ahead++;
        }
        const Phrase *after = peek(action, ahead + 1);
        const bool goes_on =
            ahead > 0 && is_number(peek(action, ahead)) && thing->count != 1 &&
            (!after || after->kind == PHRASE_LINK || after->kind == PHRASE_WORD ||
             is_joiner(after) || (listed > 0 && !has_preposition(after, PREP_FROM)));
        measure = goes_on ? peek(action, ahead)->measure : NULL;
        for (size_t i = 0; goes_on && i <= ahead; i++) {
            (void)take(action);
        }
    }
}

// "x = 30", "at z 10", "in z >= 0", "x from 0 to 50"
bool describe_coordinate(Action *action, const Group *group) {
    const int axis = axis_of_group(group);
    const Phrase *sign = peek(action, 0);
    const bool compared = is_sign(sign);
    const Phrase *number = peek(action, compared);
    const bool opens =
        (has_preposition(number, PREP_FROM) || has_preposition(number, PREP_BETWEEN)) &&
        is_plain_measure(number);
    const Measure *measure = group->value                 ? group->value
                             : is_number(number) || opens ? number->measure
                                                          : NULL;
    const bool ranged = opens || has_preposition(peek(action, compared + 1), PREP_TO);
    const bool listed = action->current && !action->current->preposition && latest_rule(action) &&
                        latest_rule(action)->kind == RULE_COORDINATE;
    if (axis == NO_AXIS || !measure ||
        (!compared && !group->value && !ranged &&
         (group->determiner || !(listed || has_preposition(action->current, PREP_AT)))) ||
        !ensure_focus(action, group->span)) {
        return false;
    }
    const Meaning comparison =
        compared && !group->value ? word_meaning(sign->word, ROLE_COMPARISON) : CMP_EQUAL;
    Rule rule = new_rule(action, RULE_COORDINATE, span_join(group->span, measure->span));
    bool both = false;
    for (int i = group->value ? 0 : 1 + compared; i > 0; i--) {
        (void)take(action);
    }
    const Measure *far = take_range_end(action, axis,
                                        has_preposition(action->current, PREP_BETWEEN) ||
                                            has_preposition(number, PREP_BETWEEN));
    rule.axes = BIT(axis);
    rule.how = is_centring(action)             ? VERB_CENTRE
               : action->meaning == VERB_BEGIN ? action->meaning
                                               : rule.how;
    const Thing *thing = focus_thing(action);
    if (far && thing->count > 1 &&
        (action->meaning == VERB_SPACE ||
         (axis != AXIS_Z && is_cut(thing) && !runs_in_its_face(action)))) {
        add_coordinates(action, rule, measure);
        add_coordinates(action, rule, far);
        add_rule(action, new_rule(action, RULE_SPACING, rule.span));
    } else if (far && read_coordinate(action, far, &rule, &both)) {
        rule.far = rule.value;
        rule.kind = RULE_RANGE;
        rule.span = span_join(rule.span, far->span);
        read_coordinate(action, measure, &rule, &both) ? add_rule(action, rule) : (void)0;
    } else if (comparison && comparison != CMP_EQUAL) {
        read_coordinate(action, measure, &rule, &both)
            ? add_bound(action, axis, comparison,
                        (Amount){.number = rule.value,
                                 .quantity = QUANTITY_LENGTH,
                                 .span = measure->span},
                        rule.span)
            : (void)0;
    } else {
        add_coordinates(action, rule, measure);
    }
    return true;
}
