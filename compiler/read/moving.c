// Verbs that move, turn and scale.
#include "compiler/read/action.h"

#include "compiler/lower/lower.h"

Thing *add_motion(Action *action, const Things *things, Motion motion) {
    Reader *reader = action->reader;
    Things targets = {0};
    VEC_EACH (each, things) {
        Thing *thing =
            (*each)->kind == THING_TITLE ? current_object(reader, action->clause->span) : *each;
        if (thing->kind > THING_RECESS || thing->kind == THING_PATH) {
            REPORT_ERROR(reader->diagnostics, action->clause->span, "cannot-exist",
                         "a %s can't be moved", thing_label(thing));
        }
        thing->moved = true;
        thing->shifted |= motion.kind == MOTION_MOVE;
        thing->scaled |= motion.kind == MOTION_SCALE;
        thing->announced = false;
        VEC_PUSH(reader->arena, &targets, thing);
    }
    Thing *step = new_thing(reader, THING_MOTION, action->clause->span);
    step->noun = "move";
    step->targets = targets;
    step->motion = arena_copy(reader->arena, &motion, 1, sizeof motion);
    note_uses(reader, step);
    action->acted = true;
    action->awaiting = (Span){0};
    return step;
}

typedef struct {
    Vec3 total;
    double amount;
    int side;
    bool has_amount, found;
} Displacement;

static void pair_up(Displacement *displacement) {
    if (displacement->has_amount && displacement->side != NO_SIDE) {
        displacement->total = vec3_add(
            displacement->total, vec3_scale(side_vector(displacement->side), displacement->amount));
        *displacement =
            (Displacement){.total = displacement->total, .side = NO_SIDE, .found = true};
    }
}

static const Measure *distance_in(const Phrase *phrase, const Phrase *next) {
    const Group *group = phrase->group;
    const bool led = !phrase->preposition || has_preposition(phrase, PREP_BY) ||
                     (has_preposition(phrase, PREP_WITH) && group);
    const bool names_distance =
        group && group->value &&
        (head_noun(group) == NOUN_OFFSET ||
         (word_can_be(group->head, ROLE_SIZE) &&
          string_equal(word_sense(group->head, ROLE_SIZE)->text, "distance")));
    const bool from_something =
        next && next->group &&
        (has_preposition(next, PREP_FROM) || has_preposition(next, PREP_ABOVE) ||
         has_preposition(next, PREP_BELOW) ||
         (next->group->owner && word_can_be(next->group->head, ROLE_SIDE)));
    const Measure *measure = names_distance ? group->value : phrase->measure;
    const Word *name = measure && measure->extents.items[0].names.count
                           ? measure->extents.items[0].names.items[0]
                           : NULL;
    return led && !from_something && measure && measure->extents.count == 1 &&
                   (!name || word_can_be(name, ROLE_AXIS) || word_can_be(name, ROLE_MORE))
               ? measure
               : NULL;
}

static bool take_step_phrase(Action *action, Phrase *phrase, const Phrase *next,
                             Displacement *displacement) {
    Reader *reader = action->reader;
    const Measure *measure = distance_in(phrase, next);
    const bool own_size = has_preposition(phrase, PREP_BY) && phrase->group &&
                          !phrase->group->value &&
                          classify(reader, phrase->group, false) == GROUP_SIZE;
    Points points = {0};
    Amount amount;
    unsigned axes = 0;
    int side = NO_SIDE;
    size_t index = 0;
    if (is_point(reader, measure)) {
        displacement->found = evaluate_points(reader, measure, true, &points);
        displacement->total = displacement->found
                                  ? vec3_add(displacement->total, points.items[0].at)
                                  : displacement->total;
    } else if ((measure || own_size) && !displacement->has_amount) {
        const Word *name = measure && measure->extents.items[0].names.count
                               ? measure->extents.items[0].names.items[0]
                               : NULL;
        displacement->has_amount =
            measure ? read_amount(reader, measure, QUANTITY_LENGTH, "distance", &amount)
                    : read_quantity(reader, &(Phrases){&phrase, 1, 1}, &index, &amount);
        displacement->amount = amount.number;
        displacement->side = only_bit(axes_of(name)) != NO_AXIS
                                 ? side_of(only_bit(axes_of(name)), 1)
                             : name ? AT_TOP
                                    : displacement->side;
    } else if (!(next && next->kind == PHRASE_COMPARISON) && read_direction(phrase, &axes, &side) &&
               only_bit(axes) != NO_AXIS) {
        // "up along Z" says one thing twice.
        const bool repeats = side == NO_SIDE && displacement->side != NO_SIDE &&
                             side_axis(displacement->side) == only_bit(axes);
        const bool follows = !displacement->has_amount && displacement->found && side == NO_SIDE &&
                             displacement->total.at[only_bit(axes)] != 0 && !next;
        displacement->side = repeats || follows ? displacement->side
                             : side == NO_SIDE  ? side_of(only_bit(axes), 1)
                                                : side;
    } else {
        return false;
    }
    pair_up(displacement);
    return true;
}

bool take_displacement(Action *action, Vec3 *by) {
    Displacement displacement = {.side =
                                     side_of_meaning(word_meaning(action->verb, ROLE_DIRECTION))};
    Phrases taken = {0};
    size_t kept = 0;
    for (size_t i = 0; i < action->phrases.count && !has_failed(action->reader); i++) {
        Phrase *phrase = action->phrases.items[i];
        if (!phrase->used &&
            take_step_phrase(action, phrase,
                             i + 1 < action->phrases.count ? action->phrases.items[i + 1] : NULL,
                             &displacement)) {
            VEC_PUSH(&action->reader->scratch, &taken, phrase);
            kept = !displacement.has_amount && displacement.side == NO_SIDE ? taken.count : kept;
        }
    }
    // An amount with no direction, or the reverse, is left for others to read.
    for (size_t i = 0; i < kept; i++) {
        taken.items[i]->used = true;
    }
    *by = displacement.total;
    return displacement.found;
}

// "it" after a hole is the part, unless the verb could do something to the hole.
static bool take_moved(Action *action, Things *things, bool cuts_fit) {
    Reader *reader = action->reader;
    const Phrase *object = direct_object(action);
    const bool vague =
        (!object && !focus_thing(action)) ||
        (object && word_means(object->group->head, PRO_IT) && !object->group->head->name);
    const Things latest = vague ? latest_things(reader, WANT_EDGED, NULL) : (Things){0};
    const SolvedShape *shape = latest.count && is_cut(latest.items[0])
                                   ? probe_shape(&reader->scratch, reader->scene, latest.items[0])
                                   : NULL;
    const bool fits = cuts_fit && !(shape && shape->round && action->meaning != VERB_MOVE);
    if (!take_targets(action, !vague || fits ? WANT_EDGED : WANT_SOLID, things)) {
        return false;
    }
    // The only feature of a named object moves with its object.
    for (size_t i = 0; i < things->count; i++) {
        Thing *thing = things->items[i];
        if (thing->kind == THING_FEATURE && !thing->object->implicit && !is_new(action, thing) &&
            thing->object != reader->object && main_feature(reader, thing->object) == thing) {
            *things =
                (Things){arena_copy(reader->arena, things->items, things->count, sizeof thing),
                         things->count, things->count};
            things->items[i] = thing->object;
        }
    }
    focus_on(action, *things);
    return true;
}

static bool mentions_axis(const Action *action, int axis) {
    VEC_EACH (phrase, &action->phrases) {
        unsigned axes = 0;
        int side = NO_SIDE;
        if (read_direction(*phrase, &axes, &side) && axes == BIT(axis)) {
            return true;
        }
    }
    return false;
}

// "The top edge is shifted 2 to the right" skews a trapezoid.
static bool shift_part(Action *action) {
    Reader *reader = action->reader;
    const SizeName name = {site_qualifier(&action->focus.site), "offset"};
    Thing *thing = focus_thing(action);
    Vec3 by;
    if (!action->focus.is_site || direct_object(action) || !name.qualifier || !thing->word ||
        !shape_has_size(&reader->scene->lexicon->catalogue, thing->word, name) ||
        !take_displacement(action, &by)) {
        return false;
    }
    push_size(reader, thing, name, NO_AXIS,
              &(Amount){.number = by.x, .precision = 1e-9, .span = action->clause->span});
    (void)(by.y != 0 || by.z != 0 ? refuse_word(reader, action->verb),
           false                  : take_as_remark(action));
    return true;
}

void act_move(Action *action) {
    Things things;
    Vec3 by;
    if (shift_part(action) || !take_moved(action, &things, !mentions_axis(action, AXIS_Z))) {
        return;
    }
    const bool described = action->clause->kind == CLAUSE_ATTACHED &&
                           is_new(action, things.items[0]) &&
                           things.items[0]->kind == THING_FEATURE && is_cut(things.items[0]);
    action->awaiting = action->verb->span;
    if (!described && take_displacement(action, &by)) {
        (void)add_motion(action, &things, (Motion){.kind = MOTION_MOVE, .vector = by});
        // "from the centre" after a distance is where it was.
        const Phrase *from = peek(action, 0);
        if (has_preposition(from, PREP_FROM) && from->group &&
            word_means(from->group->head, PART_CENTRE)) {
            (void)take(action);
        }
    }
    action->moving = described ? (Things){0} : things;
}

typedef struct {
    Motion motion;
    const Measure *pivot;
    bool has_angle, has_axis, names_axis;
} Turn;

static bool take_angle(Action *action, const Phrase *phrase, Turn *turn) {
    Reader *reader = action->reader;
    const Measure *measure = phrase->group ? phrase->group->value : phrase->measure;
    Points points = {0};
    Amount amount;
    if (!measure || has_preposition(phrase, PREP_AT) + is_point(reader, measure) > 1 ||
        (measure->extents.items[0].names.count && !is_point(reader, measure))) {
        return false;
    }
    if (is_point(reader, measure) && has_preposition(phrase, PREP_AROUND)) {
        turn->pivot = measure;
    } else if (is_point(reader, measure) && evaluate_points(reader, measure, false, &points)) {
        turn->motion =
            (Motion){.kind = has_preposition(phrase, PREP_TO) ? MOTION_ORIENT : MOTION_ANGLES,
                     .vector = points.items[0].at};
        turn->has_angle = turn->has_axis = true;
    } else if (!turn->has_angle && read_amount(reader, measure, QUANTITY_ANGLE, "angle", &amount)) {
        turn->motion.angle = amount.number;
        turn->has_angle = true;
    } else {
        return false;
    }
    return true;
}

static bool take_pivot(Action *action, const Phrase *phrase, Turn *turn) {
    const bool about = has_preposition(phrase, PREP_AROUND) ||
                       has_preposition(phrase, PREP_ALONG) || has_preposition(phrase, PREP_ON) ||
                       has_preposition(phrase, PREP_IN) || has_preposition(phrase, PREP_THROUGH);
    const Group *group = phrase->group;
    Site site;
    if (!about || !group ||
        (!has_preposition(phrase, PREP_AROUND) && !find_modifier(group, ROLE_AXIS) &&
         !word_can_be(group->head, ROLE_AXIS) && !word_means(group->head, PART_AXIS)) ||
        !read_site(action->reader, group, WANT_EDGED, NULL, &site)) {
        return false;
    }
    const int side = only_bit(site_sides(&site));
    unsigned axes = site.part == NOUN_PLANE ? ALL_AXES & ~site.axes : site.axes;
    axes = !axes && site_has(&site, TRAIT_VERTICAL) ? BIT(AXIS_Z) : axes;
    if (only_bit(axes) != NO_AXIS || (site.part == PART_AXIS && side != NO_SIDE)) {
        turn->motion.vector =
            side != NO_SIDE && !axes ? side_vector(side) : vec3_axis(only_bit(axes), 1);
        turn->has_axis = true;
        turn->names_axis = !site.thing;
    } else if (site.part == PART_AXIS || (site.thing && !site.part)) {
        turn->has_axis = true;
    }
    if (site.thing || site.part == PART_CENTRE || site.part == PART_EDGE ||
        site.part == PART_CORNER || !turn->motion.about.thing) {
        turn->motion.about = site;
    }
    return true;
}

static void finish_turn(Action *action, const Things *things, Turn *turn) {
    Reader *reader = action->reader;
    Thing *first = things->items[0];
    if (!turn->has_axis) {
        turn->motion.vector = is_cut(first) ? vec3(0, 0, 0) : vec3(0, 0, 1);
        REPORT_NOTE(reader->diagnostics, action->clause->span, "assumed-place",
                    "no axis is named, so it turns about %s", is_cut(first) ? "its own" : "Z");
    }
    turn->motion.angle *= take_word(action, TRAIT_CLOCKWISE) ? -1 : 1;
    // Said of a feature as it is introduced, a turn is about its own origin.
    if (action->clause->kind != CLAUSE_COMMAND && is_new(action, first) &&
        first->kind == THING_FEATURE && !first->moved && turn->motion.kind == MOTION_TURN &&
        !turn->pivot && !turn->motion.about.thing) {
        Rule rule = new_rule(action, RULE_TILT, action->clause->span);
        const int side = side_toward(turn->motion.vector);
        rule.axes = turn->has_axis && side != NO_SIDE ? BIT(side_axis(side)) : 0;
        rule.value = turn->motion.angle * (side != NO_SIDE ? side_sign(side) : 1);
        add_rule(action, rule);
        action->acted = true;
    } else {
        Thing *step = add_motion(action, things, turn->motion);
        Rule at = {.kind = RULE_AT};
        if (turn->pivot && evaluate_points(reader, turn->pivot, true, &at.points)) {
            VEC_PUSH(reader->arena, &step->rules, at);
        }
    }
    *turn = (Turn){.motion = {.kind = MOTION_TURN}};
}

static bool takes_new_object(Action *action) {
    const Phrase *object = direct_object(action);
    return object && classify(action->reader, object->group, true) == GROUP_NEW;
}

void act_rotate(Action *action) {
    Reader *reader = action->reader;
    Things things;
    Turn turn = {.motion = {.kind = MOTION_TURN}};
    if (takes_new_object(action)) {
        act_create(action);
        return;
    }
    if (!take_moved(action, &things,
                    !mentions_axis(action, AXIS_X) && !mentions_axis(action, AXIS_Y) &&
                        action->meaning != VERB_FLIP)) {
        return;
    }
    const bool flips = take_word(action, TRAIT_INVERTED) || action->meaning == VERB_FLIP ||
                       take_word(action, PREP_ABOVE);
    action->awaiting = action->verb->span;
    VEC_EACH (each, &action->phrases) {
        Phrase *phrase = *each;
        if (is_joiner(phrase) && turn.has_angle && turn.has_axis) {
            finish_turn(action, &things, &turn);
        }
        phrase->used = phrase->used || (!has_failed(reader) && (take_angle(action, phrase, &turn) ||
                                                                take_pivot(action, phrase, &turn)));
    }
    if (flips && !turn.has_angle) {
        turn.motion.angle = 180;
        turn.motion.vector = turn.has_axis ? turn.motion.vector : vec3(1, 0, 0);
        turn.motion.about = turn.has_axis
                                ? turn.motion.about
                                : (Site){.part = PART_CENTRE,
                                         .thing = things.items[0]->kind == THING_TITLE
                                                      ? current_object(reader, action->clause->span)
                                                      : things.items[0]};
        turn.has_angle = turn.has_axis = true;
    }
    if (turn.has_angle && !has_failed(reader)) {
        finish_turn(action, &things, &turn);
    }
}

static int axis_of_noun(const Action *action, const Thing *thing, const char *noun) {
    const SolvedShape *shape = probe_shape(&action->reader->scratch, action->reader->scene, thing);
    if (string_equal(noun, "length")) {
        return shape && shape->round ? AXIS_Z : AXIS_X;
    }
    return string_equal(noun, "height") || string_equal(noun, "thickness") ? AXIS_Z
           : string_equal(noun, "diameter")                                ? AXIS_X
           : string_equal(noun, "width")                                   ? AXIS_Y
                                                                           : NO_AXIS;
}

static void scale_to_size(Action *action, const Things *things, const Phrase *phrase, unsigned axes,
                          Amount amount) {
    Reader *reader = action->reader;
    const Extent *extent = (phrase->group ? phrase->group->value : phrase->measure)->extents.items;
    const bool by = !has_preposition(phrase, PREP_TO);
    SizeTerm term;
    Vec3 now = vec3(0, 0, 0);
    if (!read_term(reader, phrase->group ? &phrase->group->head : extent->names.items,
                   phrase->group ? 1 : extent->names.count, &term) ||
        !convert(reader, &amount, QUANTITY_LENGTH)) {
        return;
    }
    const int axis =
        only_bit(axes) != NO_AXIS
            ? only_bit(axes)
            : axis_of_noun(action, main_feature(reader, things->items[0]), term.name.noun);
    if (axis == NO_AXIS || (by && action->meaning != VERB_STRETCH)) {
        refuse_number(reader, amount.span);
    } else if (!by || consult(reader,
                              &(Gauge){.what = "size",
                                       .axis = axis,
                                       .a = {.thing = things->items[0]},
                                       .span = phrase->span},
                              &now)) {
        (void)add_motion(action, things,
                         (Motion){.kind = MOTION_SCALE,
                                  .vector = vec3_axis(axis, now.x + amount.number),
                                  .to_size = true,
                                  .uniform = action->meaning != VERB_STRETCH && !axes});
    }
}

static unsigned take_axes(Action *action) {
    unsigned all = 0;
    VEC_EACH (phrase, &action->phrases) {
        unsigned axes = 0;
        int side = NO_SIDE;
        if (!(*phrase)->used && read_direction(*phrase, &axes, &side)) {
            (*phrase)->used = true;
            all |= axes;
        }
    }
    return all;
}

static void scale_by(Action *action, const Things *things, Vec3 factors, Span span) {
    Phrase *about = take_preposition(action, PREP_AROUND, PHRASE_GROUP);
    Motion motion = {.kind = MOTION_SCALE, .vector = factors};
    if (fmin(factors.x, fmin(factors.y, factors.z)) <= 0) {
        REPORT_ERROR(action->reader->diagnostics, span, "cannot-exist",
                     "a scale factor has to be more than zero");
    } else if (!about || read_site(action->reader, about->group, WANT_EDGED, NULL, &motion.about)) {
        (void)add_motion(action, things, motion);
    }
}

void act_scale(Action *action) {
    Reader *reader = action->reader;
    Things things;
    Points points = {0};
    Amount amount;
    if (!take_moved(action, &things, false)) {
        return;
    }
    const bool shrinks = action->meaning == VERB_REDUCE || take_word(action, SIDE_BOTTOM);
    (void)take_word(action, SIDE_TOP);
    (void)take_word(action, TRAIT_EVEN);
    const unsigned axes = take_axes(action);
    Phrase *phrase = NULL;
    VEC_EACH (each, &action->phrases) {
        phrase = !phrase && !(*each)->used &&
                         ((*each)->measure || ((*each)->group && (*each)->group->value))
                     ? *each
                     : phrase;
    }
    const Measure *measure = phrase ? phrase->group ? phrase->group->value : phrase->measure : NULL;
    const Sense *own = word_sense(action->verb, ROLE_FACTOR);
    action->awaiting = action->verb->span;
    if (!measure) {
        own ? scale_by(action, &things, vec3(own->number, own->number, own->number),
                       action->verb->span)
            : (void)0;
        return;
    }
    phrase->used = true;
    (void)take_word(action, MATH_TIMES);
    const double unit = reader->unit;
    if (is_point(reader, measure) && evaluate_points(reader, measure, true, &points)) {
        scale_by(action, &things, vec3_scale(points.items[0].at, 1 / unit), phrase->span);
    } else if (!has_failed(reader) && evaluate(reader, measure->extents.items[0].value, &amount)) {
        (void)state_value(reader, "scale", &amount);
        const bool is_size =
            amount.quantity || measure->extents.items[0].names.count ||
            (phrase->group && !string_equal(word_sense(phrase->group->head, ROLE_SIZE)
                                                ? word_sense(phrase->group->head, ROLE_SIZE)->text
                                                : "",
                                            "factor"));
        const bool grows_by = amount.is_share && has_preposition(phrase, PREP_BY) &&
                              (action->meaning != VERB_SCALE || shrinks);
        const double factor = grows_by ? 1 + (shrinks ? -1 : 1) * amount.number
                              : shrinks && amount.number > 1 ? 1 / amount.number
                                                             : amount.number;
        if (is_size || (action->meaning == VERB_STRETCH && has_preposition(phrase, PREP_TO) &&
                        !amount.is_share)) {
            scale_to_size(action, &things, phrase, axes, amount);
        } else if (action->meaning != VERB_STRETCH || axes) {
            scale_by(action, &things,
                     vec3(!axes || axes & 1U ? factor : 1, !axes || axes & 2U ? factor : 1,
                          !axes || axes & 4U ? factor : 1),
                     phrase->span);
        }
    }
}

bool take_plane(Action *action, Phrase *phrase, int *axis, Site *site, double *level) {
    Reader *reader = action->reader;
    const Group *group = phrase->group;
    size_t at = 0;
    Amount amount;
    while (action->phrases.items[at] != phrase) {
        at++;
    }
    // "the plane x = 5"
    at += head_noun(group) == NOUN_PLANE && !group->modifiers.count &&
          at + 3 < action->phrases.count && action->phrases.items[at + 1]->group;
    Phrase *const *rest = action->phrases.items + at;
    *level = 0;
    *site = (Site){0};
    if (at + 2 < action->phrases.count && rest[1]->kind == PHRASE_COMPARISON && rest[2]->measure) {
        *axis = only_bit(axes_of(rest[0]->group->head) |
                         axes_of(find_modifier(rest[0]->group, ROLE_AXIS)));
        phrase->used = rest[0]->used = rest[1]->used = rest[2]->used =
            *axis != NO_AXIS &&
            read_amount(reader, rest[2]->measure, QUANTITY_LENGTH, "plane", &amount);
        *level = phrase->used ? amount.number : 0;
        return phrase->used;
    }
    if (classify(reader, group, false) != GROUP_SITE ||
        !read_site(reader, group, WANT_SOLID, NULL, site)) {
        return false;
    }
    const int side = only_bit(site_sides(site));
    const bool along = has_preposition(phrase, PREP_IN) || has_preposition(phrase, PREP_ALONG);
    *axis = side != NO_SIDE            ? side_axis(side)
            : site->part == NOUN_PLANE ? only_bit(ALL_AXES & ~site->axes)
            : along                    ? only_bit(site->axes)
                                       : NO_AXIS;
    // As on a drawing, to mirror about the Y axis is to turn X over.
    if (*axis == NO_AXIS && site->part == PART_AXIS &&
        (site->axes == BIT(AXIS_X) || site->axes == BIT(AXIS_Y))) {
        *axis = site->axes == BIT(AXIS_X) ? AXIS_Y : AXIS_X;
    }
    phrase->used = *axis != NO_AXIS;
    return phrase->used;
}
