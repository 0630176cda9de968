// Verbs that turn and flip.
#include "compiler/read/action.h"

typedef struct {
    Motion motion;
    int more_axes[3]; // "about X and Z" turns about each in turn
    size_t more_count;
    bool has_angle, has_axis, clockwise;
} Turn;

static bool take_angle(Action *action, const Phrase *phrase, Turn *turn) {
    Reader *reader = action->reader;
    const Measure *measure = number_in(phrase);
    Points points = {0};
    if (is_point(reader, measure) && !turn->has_angle) {
        if (!evaluate_points(reader, measure, false, &points) || points.items[0].axes != ALL_AXES) {
            return false;
        }
        turn->motion.kind = has_preposition(phrase, PREP_TO) ? MOTION_ORIENT : MOTION_ANGLES;
        turn->motion.vector = points.items[0].at;
        turn->has_axis = true;
    } else if (turn->has_angle || !(is_angle(phrase) || (measure && !name_of_number(phrase))) ||
               !read_angle(reader, phrase, &turn->motion.angle)) {
        return false;
    }
    turn->has_angle = true;
    return true;
}

// "about (10, 0, 0)", "through the origin"; or "about the axis (1, 1, 0)", which is a direction.
static bool take_fixed_point(Action *action, Phrase *phrase, Turn *turn) {
    Reader *reader = action->reader;
    Phrase *next = phrase_after(action, phrase);
    const bool about = has_preposition(phrase, PREP_AROUND);
    const bool axial = about && phrase->group && !find_modifier(phrase->group, ROLE_AXIS) &&
                       (word_means(phrase->group->head, PART_AXIS) || holds_cue(phrase, "vector"));
    Phrase *direction = number_in(phrase) ? phrase : is_bare(next, PHRASE_MEASURE) ? next : NULL;
    if (axial && direction && read_point(reader, direction, &turn->motion.vector)) {
        turn->motion.pivoted = true;
        turn->has_axis = direction->used = vec3_length(turn->motion.vector) > 0;
        return turn->has_axis;
    }
    const bool passes = has_preposition(phrase, PREP_THROUGH) || has_preposition(phrase, PREP_AT);
    if (!(about || (passes && (turn->has_axis || turn->has_angle))) ||
        !read_point(reader, phrase, &turn->motion.pivot)) {
        return false;
    }
    turn->motion.pivoted = true;
    return true;
}

static void take_axis(Turn *turn, const Site *site, const Group *group) {
    const SideSet sides = site_sides(site) | site->face;
    unsigned axes = site->part == NOUN_PLANE ? ALL_AXES & ~site->axes : site->axes;
    int listed[3];
    const size_t count = listed_axes(group, listed);
    axes = !axes && site_has(site, TRAIT_VERTICAL) ? BIT(AXIS_Z) : axes;
    // An edge runs along the axis that its two sides leave.
    if (!axes && site->part == PART_EDGE && __builtin_popcount(sides) == 2) {
        axes = ALL_AXES;
        for (int side = 0; side < SIDE_COUNT; side++) {
            axes &= sides & BIT(side) ? ~BIT(side_axis(side)) : ALL_AXES;
        }
    }
    const int side = site->part == PART_AXIS ? only_bit(sides) : NO_SIDE;
    const double sign =
        has_modifier(group, MATH_MINUS) || has_modifier(group, TRAIT_NEGATIVE) ? -1 : 1;
    for (size_t i = turn->has_axis ? 0 : 1; i < count && turn->more_count < 3; i++) {
        turn->more_axes[turn->more_count++] = listed[i];
    }
    if (turn->has_axis) {
        return;
    }
    if (count > 0 || only_bit(axes) != NO_AXIS || side != NO_SIDE) {
        turn->motion.vector = count > 0 ? vec3_axis(listed[0], sign)
                              : axes    ? vec3_axis(only_bit(axes), 1)
                                        : side_vector(side);
        turn->has_axis = true;
    } else {
        turn->has_axis = (site->part == PART_AXIS && !site_has(site, TRAIT_HORIZONTAL) &&
                          !site_has(site, TRAIT_SHORT) && !site_has(site, TRAIT_CROSSWISE)) ||
                         (site->thing && !site->part && !sides);
    }
}

static bool take_pivot(Action *action, const Phrase *phrase, Turn *turn) {
    const Group *group = phrase->group;
    const bool names_axis =
        group && (find_modifier(group, ROLE_AXIS) || word_can_be(group->head, ROLE_AXIS) ||
                  word_means(group->head, PART_AXIS));
    const bool led = has_preposition(phrase, PREP_ALONG) || has_preposition(phrase, PREP_ON) ||
                     has_preposition(phrase, PREP_IN) || has_preposition(phrase, PREP_RELATIVE) ||
                     (!phrase->preposition && turn->has_axis);
    Site site;
    if (!group ||
        !(has_preposition(phrase, PREP_AROUND) || has_preposition(phrase, PREP_THROUGH) ||
          (led && names_axis)) ||
        !read_site(action->reader, group, WANT_EDGED, NULL, &site)) {
        return false;
    }
    const bool had_axis = turn->has_axis;
    take_axis(turn, &site, group);
    const bool needs_axis = site.part != PART_CENTRE && site.part != PART_CORNER;
    if (site.thing || !names_axis || (!had_axis && !turn->motion.about.part)) {
        turn->motion.about = site;
    }
    return turn->has_axis || !needs_axis;
}

static Site centre_of(Action *action, Thing *thing) {
    return (Site){.part = PART_CENTRE,
                  .thing = thing->kind == THING_TITLE
                               ? current_object(action->reader, action->clause->span)
                               : thing};
}

// Said of a feature as it is introduced, a turn is about its own origin.
static bool tilt_new_feature(Action *action, const Thing *thing, const Turn *turn) {
    const Motion *motion = &turn->motion;
    const int side = side_toward(motion->vector);
    if (action->clause->kind == CLAUSE_COMMAND || !is_new(action, thing) ||
        thing->kind != THING_FEATURE || thing->moved || motion->kind != MOTION_TURN ||
        motion->pivoted || motion->about.thing ||
        (side == NO_SIDE && vec3_length(motion->vector) > 0)) {
        return false;
    }
    Rule rule = new_rule(action, RULE_TILT, action->clause->span);
    rule.axes = turn->has_axis && side != NO_SIDE ? BIT(side_axis(side)) : 0;
    rule.value = motion->angle * (side != NO_SIDE ? side_sign(side) : 1);
    add_rule(action, rule);
    action->acted = true;
    return true;
}

static void finish_turn(Action *action, const Things *things, Turn *turn) {
    Reader *reader = action->reader;
    Thing *first = things->items[0];
    Motion *motion = &turn->motion;
    const bool flat = is_cut(first) || is_pending_sketch(reader, first);
    if (!turn->has_axis && has_cue(action->verb, "tilting") && !is_new(action, first)) {
        REPORT_ERROR(reader->diagnostics, action->clause->span, "ambiguous-place",
                     "this could be about X or about Y");
        diagnose_hint(reader->diagnostics, "add \"about the X axis\"");
    } else if (!turn->has_axis) {
        motion->vector = flat ? vec3(0, 0, 0) : vec3(0, 0, 1);
        REPORT_NOTE(reader->diagnostics, action->clause->span, "assumed-place",
                    "no axis is named, so it turns about %s", flat ? "its own" : "Z");
    }
    if (!motion->pivoted && !motion->about.thing &&
        span_says(action->reader, action->sentence->span, "in place")) {
        motion->about = centre_of(action, first);
    }
    // An instance that is turned as it is made turns about its own origin, as a feature does.
    if (action->clause->kind == CLAUSE_ATTACHED && is_new(action, first) && is_node(first) &&
        !motion->about.thing) {
        motion->about = (Site){0};
    }
    motion->angle *= turn->clockwise ? -1 : 1;
    for (size_t i = 0; i <= turn->more_count; i++) {
        motion->vector = i == 0 ? motion->vector : vec3_axis(turn->more_axes[i - 1], 1);
        if (first->kind == THING_IMAGE && is_new(action, first) && !first->motion &&
            first->rules.count == 0) {
            first->motion = arena_copy(reader->arena, motion, 1, sizeof *motion);
            action->awaiting = (Span){0};
        } else if (!tilt_new_feature(action, first, turn)) {
            (void)add_motion(action, things, *motion);
        }
    }
    *turn = (Turn){.motion = {.kind = MOTION_TURN}};
}

static bool take_sense(const Phrase *phrase, Turn *turn) {
    const Group *group = phrase->group;
    const bool headed = group && head_noun(group) == NOUN_DIRECTION;
    const bool clockwise =
        headed ? has_modifier(group, TRAIT_CLOCKWISE) : word_means(phrase->word, TRAIT_CLOCKWISE);
    turn->clockwise |= clockwise;
    return clockwise || (headed ? has_modifier(group, TRAIT_ANTICLOCKWISE)
                                : word_means(phrase->word, TRAIT_ANTICLOCKWISE));
}

// Whether an angle is still to come after this phrase.
static bool angle_follows(const Action *action, const Phrase *phrase) {
    while ((phrase = phrase_after(action, phrase))) {
        if (is_angle(phrase) || is_plain_measure(phrase)) {
            return true;
        }
    }
    return false;
}

static void gather_turns(Action *action, const Things *things, Turn *turn) {
    Reader *reader = action->reader;
    VEC_EACH (each, &action->phrases) {
        Phrase *phrase = *each;
        if (phrase->kind == PHRASE_LINK && turn->has_angle && turn->has_axis &&
            angle_follows(action, phrase)) {
            finish_turn(action, things, turn);
        }
        phrase->used = phrase->used ||
                       (!has_failed(reader) &&
                        (take_sense(phrase, turn) || take_fixed_point(action, phrase, turn) ||
                         take_angle(action, phrase, turn) || take_pivot(action, phrase, turn)));
    }
}

// "Turn it to point along Y" names the direction that it is to have.
static bool turns_toward(Action *action) {
    bool aimed = false;
    VEC_EACH (phrase, &action->phrases) {
        if (has_digits(*phrase) || is_angle(*phrase) || has_preposition(*phrase, PREP_AROUND)) {
            return false;
        }
    }
    VEC_EACH (phrase, &action->phrases) {
        const bool points = has_preposition(*phrase, PREP_TO) && (*phrase)->group &&
                            word_means((*phrase)->group->head, VERB_ORIENT);
        (*phrase)->used |= points;
        aimed |= points || has_preposition(*phrase, PREP_PARALLEL);
    }
    return aimed;
}

// "as seen from above" is how turns about Z are read anyway.
static void take_view_from_above(Action *action) {
    const Clause *next = action->following;
    const Phrase *from = next && next->after.count ? VEC_LAST(&next->after) : NULL;
    if (from && word_means(next->verb, VERB_LOOK) &&
        (has_preposition(from, PREP_ABOVE) ||
         (from->group && word_means(from->group->head, SIDE_TOP)))) {
        (void)take_word(action, PREP_AS);
        action->skips_next = true;
    }
}

void act_rotate(Action *action) {
    Reader *reader = action->reader;
    const Phrase *object = direct_object(action);
    const Clause *next = action->following;
    Things things;
    Turn turn = {.motion = {.kind = MOTION_TURN}};
    if (action->meaning == VERB_ROTATE && act_turn_down(action)) {
        return;
    }
    if (object && classify(reader, object->group, true) == GROUP_NEW) {
        act_create(action);
        return;
    }
    if (!take_moved(action, &things,
                    !mentions_axis(action, AXIS_X) && !mentions_axis(action, AXIS_Y) &&
                        action->meaning != VERB_FLIP)) {
        return;
    }
    const bool over = take_word(action, TRAIT_INVERTED) || take_word(action, PREP_ABOVE);
    const bool flips = over || action->meaning == VERB_FLIP;
    // "Flip it by turning it 180 degrees" goes on to say how.
    if (next && word_means(next->opener, PREP_BY) && !is_numberless(next) && !peek(action, 0)) {
        return;
    }
    action->awaiting = action->verb->span;
    if (!flips && turns_toward(action)) {
        action->moving = things;
        return;
    }
    gather_turns(action, &things, &turn);
    if (flips && !turn.has_angle) {
        turn.motion.angle = 180;
        turn.motion.vector = turn.has_axis ? turn.motion.vector : vec3(1, 0, 0);
        turn.motion.about = turn.has_axis ? turn.motion.about : centre_of(action, things.items[0]);
        turn.has_angle = turn.has_axis = true;
    }
    // "… so that it lies along Y" turns what is there, cuts and all.
    if (!turn.has_angle && next && word_means(next->opener, LINK_SO)) {
        action->moving = things;
    }
    if (!turn.has_angle && !has_failed(reader) && next && next->kind == CLAUSE_COMMAND) {
        REPORT_ERROR(reader->diagnostics, action->clause->span, "needs-place",
                     "this doesn't say how far to turn");
        diagnose_hint(reader->diagnostics, "write \"by 90 degrees about the Z axis\"");
    }
    if (turn.has_angle && !has_failed(reader)) {
        const bool commands = action->clause->kind != CLAUSE_ATTACHED ||
                              !is_new(action, things.items[0]) ||
                              things.items[0]->kind == THING_IMAGE;
        finish_turn(action, &things, &turn);
        (void)take_cue(action, "present");
        take_view_from_above(action);
        if (commands && !refuse_leftovers(action)) {
            skip_purpose(action);
        }
    }
}
