// Places that are given by numbers: points, coordinates, and distances from something.
#include "compiler/read/action.h"

#include "compiler/lower/lower.h"

static bool is_beside_word(Meaning how) {
    return how == PREP_ABOVE || how == PREP_BELOW || how == PREP_BEHIND || how == PREP_BEFORE;
}

static int side_of_preposition(Meaning how) {
    return how == PREP_ABOVE    ? AT_TOP
           : how == PREP_BELOW  ? AT_BOTTOM
           : how == PREP_BEHIND ? AT_BACK
                                : AT_FRONT;
}

static bool take_direction(Action *action, Rule *rule) {
    const Phrase *next = peek(action, 0);
    unsigned axes = 0;
    int side = NO_SIDE;
    if (!next) {
        return false;
    }
    const bool may_direct = next->kind == PHRASE_WORD || next->kind == PHRASE_ASIDE ||
                            has_preposition(next, PREP_IN) || has_preposition(next, PREP_ALONG) ||
                            has_preposition(next, PREP_TO) || has_preposition(next, PREP_TOWARD) ||
                            has_preposition(next, PREP_ON);
    const bool idle =
        next->kind == PHRASE_WORD
            ? word_means(next->word, TRAIT_AWAY) || word_means(next->word, TRAIT_INWARD)
            : next->kind == PHRASE_PREPOSITION &&
                  (has_preposition(next, PREP_IN) || has_preposition(next, PREP_AWAY)) &&
                  peek(action, 1) && peek(action, 1)->preposition;
    if (may_direct && read_direction(next, &axes, &side) && only_bit(axes) != NO_AXIS) {
        rule->axes = axes;
        rule->side = side;
    } else if (has_preposition(next, PREP_ALONG) &&
               read_size_direction(action->reader, next->group, focus_thing(action), &rule->site)) {
        rule->how = PREP_ALONG;
    } else if (!idle) {
        return false;
    }
    return take(action) != NULL;
}

static bool read_landmark(Action *action, const Phrase *phrase, Rule *rule) {
    const Traits traits = rule->site.traits & (TRAIT(TRAIT_LENGTHWISE) | TRAIT(TRAIT_CROSSWISE));
    const Group *group = phrase->group;
    const bool vague =
        word_can_be(group->head, ROLE_PRONOUN) || word_means(group->determiner, DET_ITS);
    if (!read_site(action->reader, group, vague ? WANT_SOLID : WANT_EDGED, focus_thing(action),
                   &rule->site)) {
        return false;
    }
    rule->site.traits |= traits;
    rule->span = span_join(rule->span, phrase->span);
    action->landmark = rule->site;
    return true;
}

static bool speaks_of_focus(const Action *action, const Group *group) {
    const Thing *thing = focus_thing(action);
    const Word *named = find_modifier(group, ROLE_FEATURE);
    for (const Group *owner = group->owner; owner; owner = owner->owner) {
        named = word_can_be(owner->head, ROLE_FEATURE) ? owner->head : named;
    }
    return word_means(group->determiner, DET_ITS) ||
           (named && (word_sense(named, ROLE_FEATURE)->feature == thing->word ||
                      string_equal(named->text, thing->noun)));
}

// "from the edge to its centre", "from the slot's edge to the side"
static bool read_from_to(Action *action, Phrase *from, Rule *rule) {
    const Phrase *next = peek(action, 0);
    Phrase *to =
        has_preposition(next, PREP_TO) && next->group && word_can_be(next->group->head, ROLE_PART)
            ? take(action)
            : NULL;
    const bool reversed =
        to && speaks_of_focus(action, from->group) && !speaks_of_focus(action, to->group);
    const Phrase *own = reversed ? from : to;
    if (own) {
        rule->own = (Site){.part = word_meaning(own->group->head, ROLE_PART)};
    }
    return read_landmark(action, reversed ? to : from, rule);
}

static void add_distance(Action *action, Rule rule) {
    const Site *site = &rule.site;
    if (site->part == NOUN_PLANE && site->axes) {
        rule.kind = RULE_COORDINATE;
        rule.axes = ALL_AXES & ~site->axes;
        rule.value *= rule.side == NO_SIDE ? 1 : side_sign(rule.side);
        rule.site = (Site){0};
    }
    add_rule(action, rule);
    action->distance = rule;
    // "from the left edge and the front edge"
    const Phrase *more = is_link(peek(action, 0), LINK_AND) ? peek(action, 1) : NULL;
    if (more && more->group && (!more->preposition || has_preposition(more, PREP_FROM)) &&
        rule.kind == RULE_DISTANCE && site->side_count &&
        word_means(more->group->determiner, DET_THE) &&
        classify(action->reader, more->group, false) == GROUP_SITE &&
        (find_modifier(more->group, ROLE_SIDE) || word_can_be(more->group->head, ROLE_SIDE))) {
        (void)take(action);
        if (read_landmark(action, take(action), &rule)) {
            add_rule(action, rule);
        }
    }
}

static bool is_distance_name(SizeName name) {
    return string_equal(name.noun, "distance") || string_equal(name.noun, "offset") ||
           string_equal(name.noun, "clearance") ||
           (string_equal(name.noun, "margin") && !name.qualifier);
}

// "5 into the block", "protrudes 10 from the face": how far a thing runs, not where it is.
static bool describe_reach(Action *action, const Amount *amount) {
    const Phrase *next = peek(action, 0);
    const Thing *thing = focus_thing(action);
    unsigned axes = 0;
    int side = NO_SIDE;
    const bool down = read_direction(next, &axes, &side) && side == AT_BOTTOM;
    const bool runs = action->meaning == VERB_PROTRUDE || action->meaning == VERB_PASS ||
                      (action->meaning == VERB_SINK && is_cut(thing)) ||
                      (action->meaning == VERB_CUT && action->clause->kind != CLAUSE_COMMAND &&
                       !has_preposition(next, PREP_FROM));
    if (action->meaning == VERB_SINK && !is_cut(thing)) {
        Rule rule = new_rule(action, RULE_SHIFT, amount->span);
        rule.value = amount->number;
        add_rule(action, rule);
        return true;
    }
    if (!runs && !(is_cut(thing) && (has_preposition(next, PREP_INTO) ||
                                     (down && !has_preposition(peek(action, 1), PREP_FROM))))) {
        return false;
    }
    const Word *face = next && next->group ? (word_can_be(next->group->head, ROLE_SIDE)
                                                  ? next->group->head
                                                  : find_modifier(next->group, ROLE_SIDE))
                                           : NULL;
    const SolvedShape *shape = probe_shape(&action->reader->scratch, action->reader->scene, thing);
    SizeTerm term = {.name = {NULL, is_cut(thing) && !thing->sketch ? "depth" : "extrusion"}};
    if (shape && shape->box && !is_cut(thing) && !thing->sketch) {
        term =
            (SizeTerm){.axes = face ? BIT(side_axis(side_of_meaning(word_meaning(face, ROLE_SIDE))))
                               : axes ? axes
                                      : BIT(AXIS_Z)};
    }
    give_size(action, term, *amount);
    return true;
}

static void give_as_spacing(Action *action, const Rule *rule) {
    give_spacing(
        action,
        (SizeTerm){.name = {NULL, rule->to_edge ? "clearance" : "spacing"}, .axes = rule->axes},
        &(Amount){.number = rule->value,
                  .precision = rule->precision,
                  .quantity = QUANTITY_LENGTH,
                  .span = rule->span});
}

static bool describe_offset(Action *action, Rule rule, bool named) {
    Phrase *next = peek(action, 0);
    const Meaning how = next ? word_meaning(next->preposition, ROLE_PREPOSITION) : MEANING_NONE;
    Group *group = next ? next->group : NULL;
    const int side =
        group && group->owner ? side_of_meaning(word_meaning(group->head, ROLE_SIDE)) : NO_SIDE;
    const bool sided = side != NO_SIDE && (!how || how == PREP_TO) && side_axis(side) != AXIS_Z;
    const bool either_side = group && group->owner && word_means(group->head, PART_SIDE) &&
                             is_plural(group) && (!how || how == PREP_ON || how == PREP_TO) &&
                             !named;
    if (group &&
        (word_means(group->head, PRO_EACH_OTHER) ||
         (!group->head && has_modifier(group, TRAIT_OTHER) && focus_thing(action)->count != 1))) {
        (void)take(action);
        give_as_spacing(action, &rule);
    } else if (group && (how == PREP_FROM || how == PREP_AWAY ||
                         (named && (how == PREP_TO || how == PREP_ON || how == PREP_AROUND ||
                                    how == PREP_AT)) ||
                         how == PREP_INSIDE)) {
        if (read_from_to(action, take(action), &rule)) {
            (void)take_direction(action, &rule);
            add_distance(action, rule);
        }
    } else if (is_beside_word(how) || sided || either_side) {
        Phrase owner = {.group = sided || either_side ? group->owner : group,
                        .span = take(action)->span};
        rule.side = either_side ? NO_SIDE : sided ? side : side_of_preposition(how);
        if (!owner.group || read_landmark(action, &owner, &rule)) {
            const Meaning part = rule.site.part;
            const bool on_face = !either_side && rule.site.side_count > 0 &&
                                 rule.site.sides[0] == BIT(opposite_side(rule.side));
            rule.kind = on_face || either_side || part == PART_CENTRE || part == PART_AXIS ||
                                part == NOUN_ORIGIN || part == NOUN_PLANE
                            ? RULE_DISTANCE
                            : RULE_BESIDE;
            rule.site.part = either_side && !part ? PART_CENTRE : part;
            add_distance(action, rule);
        }
    } else {
        return false;
    }
    return true;
}

static bool is_offsetting(const Action *action) {
    return action->meaning == VERB_OFFSET || action->meaning == VERB_MOVE ||
           action->focus.noun == NOUN_OFFSET || string_equal(action->naming, "offset") ||
           (action->previous && word_means(action->previous->word, TRAIT_ECCENTRIC));
}

// With nothing to measure from, a distance is from where the thing would otherwise be.
static bool describe_shift(Action *action, Rule rule, bool named) {
    const Thing *thing = focus_thing(action);
    const Phrase *next = peek(action, 0);
    const bool off_centre = next && next->kind == PHRASE_WORD &&
                            word_means(next->word, TRAIT_ECCENTRIC) && take(action);
    if (action->landmark.span.source &&
        (action->landmark_pending ||
         (action->distance.valued && (rule.how == PREP_ALONG || rule.axes)))) {
        const Traits traits = rule.site.traits;
        rule.site = action->landmark;
        rule.site.traits =
            (rule.site.traits & ~(TRAIT(TRAIT_LENGTHWISE) | TRAIT(TRAIT_CROSSWISE))) | traits;
        rule.to_edge |= action->distance.to_edge;
        add_distance(action, rule);
    } else if (thing->count != 1 &&
               ((named && rule.to_edge && !string_equal(action->naming, "margin")) ||
                action->meaning == VERB_SPACE)) {
        give_as_spacing(action, &rule);
    } else if (named && rule.to_edge && (is_cut(thing) || action->reader->features > 1)) {
        rule.site = (Site){.part = PART_EDGE, .several = true};
        add_distance(action, rule);
    } else if (off_centre || is_offsetting(action) ||
               (rule.side != NO_SIDE && action->meaning != VERB_EXTRUDE)) {
        (void)take_direction(action, &rule);
        if (rule.axes) {
            const Vec3 way =
                side_vector(rule.side == NO_SIDE ? side_of(only_bit(rule.axes), 1) : rule.side);
            rule.kind = RULE_SHIFT;
            VEC_PUSH(action->reader->arena, &rule.points,
                     (Point){vec3_scale(way, rule.value), rule.axes, 0});
        } else {
            rule.site.part = PART_CENTRE;
        }
        add_rule(action, rule);
    } else {
        return false;
    }
    return true;
}

bool describe_distance(Action *action, const Amount *amount, SizeTerm term) {
    Reader *reader = action->reader;
    const bool named = is_distance_name(term.name);
    const bool radial =
        string_equal(term.name.noun, "radius") && has_preposition(peek(action, 0), PREP_FROM) &&
        word_means(peek(action, 0)->group ? peek(action, 0)->group->head : NULL, PART_CENTRE);
    if ((term.name.noun && !named && !radial) ||
        (amount->quantity && amount->quantity != QUANTITY_LENGTH) ||
        focus_thing(action)->kind > THING_RECESS) {
        return false;
    }
    Amount length = *amount;
    Rule rule = new_rule(action, RULE_DISTANCE, amount->span);
    Phrase *first = peek(action, 0);
    const size_t cursor = action->next;
    const size_t counted = action->phrase_count;
    (void)convert(reader, &length, QUANTITY_LENGTH);
    if (!named && describe_reach(action, &length)) {
        return true;
    }
    rule.how = action->meaning;
    rule.value = length.number;
    rule.precision = length.precision;
    rule.valued = true;
    rule.axes = only_bit(term.axes) == NO_AXIS ? 0 : term.axes;
    rule.to_edge =
        string_equal(term.name.noun, "margin") || string_equal(term.name.noun, "clearance");
    action->naming = term.name.noun;
    const IrRefs consulted = reader->consulted;
    const size_t values = reader->scene->values.instructions.count;
    const bool directed = take_direction(action, &rule);
    (void)state_value(reader, "distance", &length);
    if (describe_offset(action, rule, named) || describe_shift(action, rule, named)) {
        return true;
    }
    // It was a size after all.
    reader->consulted = consulted;
    reader->scene->values.instructions.count = values;
    if (directed) {
        first->used = false;
        action->next = cursor;
        action->phrase_count = counted;
    }
    return false;
}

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

// A box between two corners, or a rod or a slot between two ends.
static void span_points(Action *action, Rule rule, const Measure *to) {
    Reader *reader = action->reader;
    Thing *thing = focus_thing(action);
    if (!evaluate_points(reader, to, true, &rule.points) || rule.points.count != 2) {
        refuse_number(reader, to->span);
        return;
    }
    Point *ends = rule.points.items;
    const Vec3 run = vec3_sub(ends[1].at, ends[0].at);
    const Amount length = {.number = vec3_length(run), .precision = 1e-9, .span = to->span};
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
                (StatedSize){.value = fabs(run.at[axis]), .precision = 1e-9, .span = to->span});
        }
        rule.how = VERB_CENTRE;
        ends[0].at = vec3_add(ends[0].at, vec3_scale(run, 0.5));
    }
    add_rule(action, rule);
}

bool describe_points(Action *action, const Measure *measure, const Word *preposition) {
    Reader *reader = action->reader;
    Thing *thing = focus_thing(action);
    const Meaning noun = action->focus.noun;
    const bool expected = word_means(preposition, PREP_AT) || noun == NOUN_LOCATION ||
                          noun == NOUN_ORIENTATION || noun == NOUN_POINT;
    Rule rule = new_rule(action,
                         noun == NOUN_ORIENTATION ||
                                 (action->meaning == VERB_ORIENT && noun != NOUN_LOCATION)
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
        span_points(action, rule, take(action)->measure);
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

// "x = 30", "at z 10", "in z >= 0"
bool describe_coordinate(Action *action, const Group *group) {
    const Meaning noun = head_noun(group);
    const Word *named = word_can_be(group->head, ROLE_AXIS) ? group->head
                        : noun == NOUN_LOCATION || noun == NOUN_PLANE
                            ? find_modifier(group, ROLE_AXIS)
                            : NULL;
    const int axis = only_bit(axes_of(named));
    const Phrase *sign = peek(action, 0);
    const bool compared = sign && (sign->kind == PHRASE_COMPARISON || is_link(sign, LINK_COLON));
    const Phrase *number = peek(action, compared);
    const Measure *measure = group->value ? group->value
                             : is_bare(number, PHRASE_MEASURE) && is_plain_measure(number)
                                 ? number->measure
                                 : NULL;
    if (axis == NO_AXIS || !measure ||
        (!compared && !group->value &&
         (group->determiner || !has_preposition(action->current, PREP_AT))) ||
        !ensure_focus(action, group->span)) {
        return false;
    }
    const Meaning comparison =
        compared && !group->value ? word_meaning(sign->word, ROLE_COMPARISON) : CMP_EQUAL;
    const Expression *value = measure->extents.items[0].value;
    const bool both = value->kind == EXPRESSION_OPERATOR && value->operation == MATH_PLUS_OR_MINUS;
    Extent plain = {.value = both ? value->operands.items[0] : measure->extents.items[0].value};
    Rule rule = new_rule(action, RULE_COORDINATE, span_join(group->span, measure->span));
    Amount amount;
    for (int i = group->value ? 0 : 1 + compared; i > 0; i--) {
        (void)take(action);
    }
    if (!read_amount(action->reader, &(Measure){.extents = {&plain, 1, 1}, .span = measure->span},
                     QUANTITY_LENGTH, axis_name(axis), &amount)) {
        return true;
    }
    rule.axes = BIT(axis);
    rule.value = amount.number;
    rule.valued = true;
    rule.how = action->meaning == VERB_CENTRE || action->meaning == VERB_BEGIN ? action->meaning
                                                                               : rule.how;
    if (comparison && comparison != CMP_EQUAL) {
        add_bound(action, axis, comparison, amount, rule.span);
        return true;
    }
    add_rule(action, rule);
    if (both) {
        add_rule(action, new_rule(action, RULE_SYMMETRIC, rule.span));
    }
    return true;
}

// "at a height of 20", "at a radius of 30", "at an angle of 45 degrees"
bool place_at_size(Action *action, const Group *group) {
    const char *noun = word_sense(group->head, ROLE_SIZE)->text;
    Rule rule = new_rule(action, RULE_COORDINATE, group->span);
    Amount amount;
    if (string_equal(noun, "angle") && group->value) {
        return describe_bearings(action, group->value, NULL);
    }
    if (!group->value ||
        !(string_equal(noun, "height") || string_equal(noun, "radius") ||
          string_equal(noun, "diameter")) ||
        group->modifiers.count) {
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
