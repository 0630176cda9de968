// Verbs that move.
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
    // Objects that move together keep their places among themselves.
    motion.pivoted |= targets.count > 1 && is_node(targets.items[0]) && !motion.about.part;
    Thing *step = new_thing(reader, THING_MOTION, action->clause->span);
    step->noun = "move";
    step->targets = targets;
    step->motion = arena_copy(reader->arena, &motion, 1, sizeof motion);
    note_uses(reader, step);
    action->acted = true;
    action->awaiting = (Span){0};
    return step;
}

// Amounts and directions, in the order written, until they can be paired.
typedef struct {
    Vec3 total;
    double amounts[3];
    int sides[3];
    size_t amount_count, side_count;
    int implied;         // by the verb: "raise"
    int latest;          // the side of the last pair
    double length;       // and its amount
    const Phrase *given; // that gave the last amount
    bool found, unsigned_axis;
} Displacement;

static void add_step(Displacement *displacement, int side, double amount) {
    displacement->total = vec3_add(displacement->total, vec3_scale(side_vector(side), amount));
    displacement->latest = side;
    displacement->length = amount;
    displacement->found = true;
}

// One amount serves for several directions, unless more are about to come.
static void pair_up(Displacement *displacement, bool more_amounts) {
    const size_t amounts = displacement->amount_count;
    const size_t sides = displacement->side_count;
    if (amounts == 0 || sides == 0 || (amounts != sides && (amounts > 1 || more_amounts))) {
        return;
    }
    for (size_t i = 0; i < sides; i++) {
        add_step(displacement, displacement->sides[i], displacement->amounts[i % amounts]);
    }
    displacement->amount_count = displacement->side_count = 0;
}

// "5 from the edge" and "3 above the base" are places.
static bool measures_from(const Phrase *next) {
    const Group *group = next ? next->group : NULL;
    if (!group || holds_cue(next, "present")) {
        return false;
    }
    return has_preposition(next, PREP_FROM) || has_preposition(next, PREP_ABOVE) ||
           has_preposition(next, PREP_BELOW) || has_preposition(next, PREP_AWAY) ||
           (group->owner && word_can_be(group->head, ROLE_SIDE));
}

static const Measure *distance_in(const Phrase *phrase, const Phrase *next) {
    const Group *group = phrase->group;
    const Measure *measure = number_in(phrase);
    const Word *name = name_of_number(phrase);
    const bool led =
        !phrase->preposition || has_preposition(phrase, PREP_BY) ||
        (group && (has_preposition(phrase, PREP_WITH) || has_preposition(phrase, PREP_THROUGH) ||
                   has_preposition(phrase, PREP_ALONG)));
    const bool named = group
                           ? head_noun(group) == NOUN_OFFSET || names_size(name, "distance")
                           : !name || word_can_be(name, ROLE_AXIS) || word_can_be(name, ROLE_MORE);
    return led && named && measure && measure->extents.count == 1 && !is_angle(phrase) &&
                   !measures_from(next)
               ? measure
               : NULL;
}

static void push_side(Displacement *displacement, int side) {
    if (displacement->side_count < COUNT_OF(displacement->sides)) {
        displacement->sides[displacement->side_count++] = side;
    }
}

static bool take_amount(Reader *reader, Phrase *phrase, const Measure *measure,
                        Displacement *displacement) {
    const Word *name = phrase->group ? NULL : name_of_number(phrase);
    const int axis =
        only_bit(phrase->group ? axes_of(find_modifier(phrase->group, ROLE_AXIS)) : axes_of(name));
    Amount amount;
    size_t index = 0;
    if (displacement->amount_count == COUNT_OF(displacement->amounts) ||
        !(measure ? read_amount(reader, measure, QUANTITY_LENGTH, "distance", &amount)
                  : read_quantity(reader, &(Phrases){&phrase, 1, 1}, &index, &amount))) {
        return false;
    }
    displacement->amounts[displacement->amount_count++] = amount.number;
    displacement->given = phrase;
    if (axis != NO_AXIS || name) {
        push_side(displacement, axis != NO_AXIS ? side_of(axis, 1) : AT_TOP);
    }
    return true;
}

static bool take_way(const Phrase *phrase, Displacement *displacement) {
    unsigned axes = 0;
    int side = NO_SIDE;
    int listed[3];
    if (!read_direction(phrase, &axes, &side) ||
        (phrase->group && head_noun(phrase->group) == NOUN_PLANE)) {
        return false;
    }
    const int axis = only_bit(axes);
    if (axis == NO_AXIS) {
        const size_t count = listed_axes(phrase->group, listed);
        const bool negative = has_modifier(phrase->group, TRAIT_NEGATIVE);
        for (size_t i = 0; count > 1 && i < count; i++) {
            push_side(displacement, side_of(listed[i], negative ? -1 : 1));
        }
        return count > 1;
    }
    int *waiting =
        displacement->side_count ? &displacement->sides[displacement->side_count - 1] : NULL;
    // "up along Z" and "5 along Z, downward" say one thing twice.
    if (waiting && side_axis(*waiting) == axis) {
        *waiting = side == NO_SIDE ? *waiting : side;
    } else if (!waiting && displacement->amount_count == 0 && displacement->latest != NO_SIDE &&
               side_axis(displacement->latest) == axis) {
        if (side != NO_SIDE && side != displacement->latest) {
            if (!displacement->unsigned_axis || displacement->length < 0) {
                push_side(displacement, side);
                return true;
            }
            add_step(displacement, side, 2 * displacement->length);
        }
    } else {
        const bool implied = side == NO_SIDE && displacement->implied != NO_SIDE &&
                             side_axis(displacement->implied) == axis;
        push_side(displacement, implied           ? displacement->implied
                                : side == NO_SIDE ? side_of(axis, 1)
                                                  : side);
    }
    displacement->unsigned_axis = side == NO_SIDE;
    return true;
}

// "dx = 5"
static bool take_delta(Action *action, const Phrase *phrase, Displacement *displacement) {
    static const char *const cues[] = {"delta x", "delta y", "delta z"};
    Phrase *sign = phrase_after(action, phrase);
    Phrase *number = sign && sign->kind == PHRASE_COMPARISON ? phrase_after(action, sign) : NULL;
    Amount amount;
    for (int axis = 0; number && is_plain_measure(number) && axis < 3; axis++) {
        if (holds_cue(phrase, cues[axis]) &&
            read_amount(action->reader, number->measure, QUANTITY_LENGTH, "distance", &amount)) {
            add_step(displacement, side_of(axis, 1), amount.number);
            return sign->used = number->used = true;
        }
    }
    return false;
}

static bool take_step_phrase(Action *action, Phrase *phrase, Displacement *displacement) {
    Reader *reader = action->reader;
    Phrase *next = phrase_after(action, phrase);
    const Measure *measure = distance_in(phrase, next);
    const bool own_size = has_preposition(phrase, PREP_BY) && phrase->group &&
                          !phrase->group->value &&
                          classify(reader, phrase->group, false) == GROUP_SIZE;
    const bool listed = has_preposition(phrase, PREP_BY) ||
                        (!phrase->preposition && displacement->found && !displacement->given);
    Vec3 ends[2] = {vec3(0, 0, 0), vec3(0, 0, 0)};
    int axis = NO_AXIS;
    double value = 0;
    if (is_point(reader, measure) ||
        (action->meaning == VERB_MOVE && has_preposition(phrase, PREP_FROM) &&
         has_preposition(next, PREP_TO) && is_point(reader, number_in(next)) &&
         read_point(reader, phrase, &ends[0]))) {
        displacement->found = read_point(reader, measure ? phrase : next, &ends[1]);
        displacement->total = vec3_add(displacement->total, vec3_sub(ends[1], ends[0]));
        (measure ? phrase : next)->used = true;
    } else if (take_delta(action, phrase, displacement)) {
        return true;
    } else if (listed && phrase->group && take_equation(action, phrase, &axis, &value)) {
        add_step(displacement, side_of(axis, 1), value);
    } else if (displacement->given && phrase_after(action, displacement->given) == phrase &&
               is_bracketed(phrase)) {
        return false;
    } else if (measure || own_size) {
        return take_amount(reader, phrase, measure, displacement);
    } else {
        return !(next && next->kind == PHRASE_COMPARISON) && take_way(phrase, displacement);
    }
    return true;
}

static Displacement gather_displacement(Action *action) {
    Displacement displacement = {
        .implied = side_of_meaning(word_meaning(action->verb, ROLE_DIRECTION)), .latest = NO_SIDE};
    Phrases taken = {0};
    size_t kept = 0;
    bool listing = false;
    VEC_EACH (each, &action->phrases) {
        // The points that follow "at (0, 0)" are places too.
        const bool point = is_point(action->reader, number_in(*each));
        listing |= point && (word_means((*each)->preposition, PREP_AT) ||
                             word_means((*each)->preposition, PREP_TO));
        if ((*each)->used || has_failed(action->reader) ||
            (listing && point && !(*each)->preposition) ||
            !take_step_phrase(action, *each, &displacement)) {
            continue;
        }
        pair_up(&displacement,
                is_plain_measure(joined_after(action, *each)) && is_plain_measure(*each));
        VEC_PUSH(&action->reader->scratch, &taken, *each);
        kept = displacement.amount_count + displacement.side_count == 0 ? taken.count : kept;
    }
    if (displacement.implied != NO_SIDE && displacement.amount_count == 1 &&
        displacement.side_count == 0) {
        add_step(&displacement, displacement.implied, displacement.amounts[0]);
        displacement.amount_count = 0;
        kept = taken.count;
    }
    // An amount with no direction, or the reverse, is left for others to read.
    for (size_t i = 0; i < kept; i++) {
        taken.items[i]->used = true;
    }
    return displacement;
}

bool take_displacement(Action *action, Vec3 *by) {
    const Displacement displacement = gather_displacement(action);
    *by = displacement.total;
    return displacement.found;
}

bool take_moved(Action *action, Things *things, bool cuts_fit) {
    Reader *reader = action->reader;
    const Phrase *object = direct_object(action);
    if (take_whole_model(action, things)) {
        action->main = (Subject){.things = *things};
        return true;
    }
    const bool vague =
        (!object && !focus_thing(action)) ||
        (object && word_means(object->group->head, PRO_IT) && !object->group->head->name);
    const Things latest = vague ? latest_things(reader, WANT_EDGED, NULL) : (Things){0};
    const SolvedShape *shape = latest.count && is_cut(latest.items[0])
                                   ? probe_shape(&reader->scratch, reader->scene, latest.items[0])
                                   : NULL;
    const bool fits = cuts_fit &&
                      !(vague && span_says(reader, action->sentence->span, "whole part")) &&
                      !(shape && shape->round && action->meaning != VERB_MOVE);
    if (!take_targets(action, !vague || fits ? WANT_EDGED : WANT_SOLID, things)) {
        return false;
    }
    Thing *first = things->items[0];
    // After "Finally", "it" may well be the whole part, and not the feature that came last.
    if (vague && first->kind == THING_FEATURE && !is_new(action, first) &&
        first != reader->first_feature && !is_cut(first) && !is_pending_sketch(reader, first) &&
        action->clause->kind == CLAUSE_COMMAND &&
        span_says(reader, action->sentence->span, "finally")) {
        if (action->meaning == VERB_MOVE || cuts_fit) {
            REPORT_ERROR(reader->diagnostics, action->clause->span, "ambiguous-reference",
                         "this could be said of the %s, or of the whole part", thing_label(first));
            diagnose_hint(reader->diagnostics, "\"the %s\"", thing_label(first));
            diagnose_hint(reader->diagnostics, "\"the part\"");
            return false;
        }
        *things = one_thing(reader->arena, first->object);
        action->main = (Subject){0};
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

bool mentions_axis(const Action *action, int axis) {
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
    if (by.y != 0 || by.z != 0) {
        refuse_word(reader, action->verb);
    }
    (void)take_as_remark(action);
    return true;
}

// Whether some phrase says where the thing is to end up.
static bool names_destination(const Action *action) {
    bool found = false;
    VEC_EACH (each, &action->phrases) {
        const Phrase *phrase = *each;
        const Phrase *next = phrase_after(action, phrase);
        unsigned axes = 0;
        int side = NO_SIDE;
        const bool way = read_direction(phrase, &axes, &side) && only_bit(axes) != NO_AXIS &&
                         !(next && next->kind == PHRASE_COMPARISON);
        found |= !phrase->used && !way && !has_preposition(phrase, PREP_BY) &&
                 ((phrase->preposition && phrase->kind != PHRASE_PREPOSITION) ||
                  (phrase->group && phrase->group->owner));
    }
    return found;
}

// "from the centre" and "from its present place" after a distance are where it was.
static void take_starting_place(Action *action) {
    VEC_EACH (each, &action->phrases) {
        const Group *group = (*each)->group;
        const bool from =
            has_preposition(*each, PREP_FROM) || has_preposition(*each, PREP_RELATIVE);
        (*each)->used |= from && group && !has_digits(*each) &&
                         (holds_cue(*each, "present") || word_means(group->head, PART_CENTRE) ||
                          head_noun(group) == NOUN_ORIGIN);
    }
}

static void finish_move(Action *action, const Things *things, const Displacement *displacement) {
    const Clause *next = action->following;
    const bool explained = next && word_means(next->opener, LINK_SO);
    if (displacement->given) {
        check_restated(action, displacement->given, displacement->length);
    }
    (void)add_motion(action, things,
                     (Motion){.kind = MOTION_MOVE,
                              .vector = displacement->total,
                              .purpose = explained ? next->span : (Span){0}});
    take_starting_place(action);
    // "…, leaving a gap between them"
    if (next && next->kind == CLAUSE_ATTACHED && word_means(next->verb, VERB_LEAVE) &&
        is_numberless(next) && next->after.count > 0 &&
        names_size(name_of_number(next->after.items[0]), "clearance")) {
        note_remark(action->reader, next->span);
        action->skips_next = true;
    }
    if (!is_new(action, things->items[0]) &&
        (!names_destination(action) || displacement->amount_count > 0)) {
        (void)refuse_leftovers(action);
    }
}

// "10 towards the centre", "5 toward the left edge"
static bool move_toward(Action *action, const Things *things, const Displacement *displacement) {
    Motion motion = {.kind = MOTION_APPROACH, .distance = displacement->amounts[0]};
    Phrase *toward = displacement->amount_count == 1 && !displacement->found
                         ? take_preposition(action, PREP_TOWARD, PHRASE_GROUP)
                         : NULL;
    if (!toward ||
        !read_site(action->reader, toward->group, WANT_EDGED, things->items[0], &motion.about)) {
        return has_failed(action->reader);
    }
    VEC_EACH (phrase, &action->phrases) {
        (*phrase)->used |= *phrase == displacement->given;
    }
    (void)add_motion(action, things, motion);
    (void)refuse_leftovers(action);
    return true;
}

// "Move its centre to (1, 2, 3)"
static bool move_by_site(Action *action) {
    Phrase *object = direct_object(action);
    if (!object || classify(action->reader, object->group, true) != GROUP_SITE ||
        !has_preposition(phrase_after(action, object), PREP_TO) ||
        !(word_means(object->group->head, PART_CENTRE) ||
          word_means(object->group->head, PART_CORNER))) {
        return false;
    }
    object->used = focus_on_group(action, object->group, WANT_DESCRIBED);
    action->moving = action->focus.things;
    action->awaiting = action->verb->span;
    return true;
}

// "by half its height to centre it" names no way, and centring is what it comes to.
static void take_half_to_centre(Action *action) {
    const Clause *goal = action->following;
    Phrase *by = peek(action, 0);
    const Expression *value = by && by->measure && has_preposition(by, PREP_BY)
                                  ? by->measure->extents.items[0].value
                                  : NULL;
    const Word *share = value && value->operands.count == 2 && value->operands.items[1]->size
                            ? value->operands.items[0]->word
                            : NULL;
    if (share && share->number == 0.5 && !peek(action, 1) && goal && goal->verb &&
        goal->verb->infinitive && word_means(goal->verb, VERB_CENTRE)) {
        by->used = true;
        note_remark(action->reader, by->span);
    }
}

void act_move(Action *action) {
    Reader *reader = action->reader;
    Things things;
    if (shift_part(action) || push_face(action) || move_by_site(action) ||
        !take_moved(action, &things, !mentions_axis(action, AXIS_Z))) {
        return;
    }
    const bool introduced = action->clause->kind == CLAUSE_ATTACHED &&
                            is_new(action, things.items[0]) &&
                            things.items[0]->kind == THING_FEATURE;
    action->awaiting = action->verb->span;
    if (introduced && is_cut(things.items[0])) {
        action->moving = (Things){0};
        return;
    }
    (void)take_cue(action, "vector");
    take_half_to_centre(action);
    const Displacement displacement = gather_displacement(action);
    if (move_toward(action, &things, &displacement)) {
        return;
    }
    const Clause *goal = action->following;
    const bool aimed =
        goal && displacement.amount_count == 0 &&
        (word_means(goal->opener, LINK_SO) ||
         (goal->verb && goal->verb->infinitive &&
          (word_means(goal->verb, VERB_CENTRE) || word_means(goal->verb, VERB_ALIGN))));
    // In "Move it up so that …", the way is only the way that it will turn out to go.
    VEC_EACH (phrase, aimed && !displacement.found ? &action->phrases : &(Phrases){0}) {
        (*phrase)->used |= read_direction(*phrase, &(unsigned){0}, &(int){0});
    }
    if (displacement.found) {
        finish_move(action, &things, &displacement);
    } else if (!names_destination(action) && !has_failed(reader) &&
               (action->clause->kind == CLAUSE_COMMAND || displacement.amount_count > 0) &&
               peek(action, 0) && !aimed) {
        REPORT_ERROR(reader->diagnostics, action->clause->span, "needs-place",
                     "this doesn't say %s",
                     displacement.amount_count ? "which way to move" : "how far to move");
        diagnose_hint(reader->diagnostics, "write \"by 10 along X\", \"5 up\" or \"to (0, 0, 5)\"");
    }
    // A point leaves nothing for a further number to give.
    VEC_EACH (phrase, &action->phrases) {
        const Phrase *next = phrase_after(action, *phrase);
        if (next && !next->used && is_point(reader, number_in(*phrase)) && is_plain_measure(next) &&
            !next->preposition && !phrase_after(action, next) && !has_failed(reader)) {
            refuse_phrase(reader, next);
        }
    }
    action->moving = things;
    if (things.count > 1 && is_node(things.items[0]) && !displacement.found &&
        !has_failed(reader)) {
        REPORT_ERROR(reader->diagnostics, action->clause->span, "ambiguous-place",
                     "this could put each of them there, or all of them as one");
        diagnose_hint(reader->diagnostics, "assemble them first, or move them \"by\" a distance");
    }
}
