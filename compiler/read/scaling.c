// Verbs that scale and stretch.
#include "compiler/read/action.h"

#include "compiler/lower/lower.h"

typedef struct {
    Things things;
    Motion motion;
    bool shrinks, stretches, lengthwise;
} Scaling;

// A round thing's length is along its axis, however it lies.
static int length_axis(const Action *action, Thing *whole) {
    const Thing *thing = main_feature(action->reader, whole);
    const SolvedShape *shape = probe_shape(&action->reader->scratch, action->reader->scene, thing);
    const Rule *along = find_rule(thing, RULE_ALONG);
    if (along && only_bit(along->axes) != NO_AXIS) {
        return only_bit(along->axes);
    }
    return shape && shape->round ? AXIS_Z : AXIS_X;
}

static int axis_of_size(const Action *action, Thing *thing, const Word *word) {
    if (names_size(word, "length")) {
        return length_axis(action, thing);
    }
    if (names_size(word, "height") || names_size(word, "thickness")) {
        return AXIS_Z;
    }
    return names_size(word, "diameter") || names_size(word, "radius") ? AXIS_X
           : names_size(word, "width")                                ? AXIS_Y
                                                                      : NO_AXIS;
}

static bool reach_size(Action *action, Scaling *scaling, const Word *name, unsigned axes,
                       Amount amount, bool by) {
    Reader *reader = action->reader;
    Thing *first = scaling->things.items[0];
    const int axis = only_bit(axes) != NO_AXIS
                         ? only_bit(axes)
                         : axis_of_size(action, main_feature(reader, first), name);
    const Gauge gauge = {.what = "size", .axis = axis, .a = {.thing = first}, .span = amount.span};
    Vec3 now = vec3(0, 0, 0);
    if (axis == NO_AXIS || (by && !scaling->stretches)) {
        refuse_number(reader, amount.span);
        return false;
    }
    if (!convert(reader, &amount, QUANTITY_LENGTH) || (by && !consult(reader, &gauge, &now))) {
        return false;
    }
    Motion *motion = &scaling->motion;
    const bool first_size = !motion->to_size;
    motion->vector = first_size ? vec3(0, 0, 0) : motion->vector;
    motion->vector.at[axis] = now.x + (by && scaling->shrinks ? -1 : 1) * amount.number *
                                          (names_size(name, "radius") ? 2 : 1);
    motion->to_size = true;
    motion->uniform = first_size && !scaling->stretches && (!axes || name);
    if (motion->vector.at[axis] <= 0) {
        REPORT_ERROR(reader->diagnostics, amount.span, "cannot-exist",
                     "a size has to be more than zero");
    }
    return !has_failed(reader);
}

static bool apply_factor(Action *action, Scaling *scaling, unsigned axes, Amount amount, bool by) {
    const bool grows_by =
        amount.is_share && by && (action->meaning != VERB_SCALE || scaling->shrinks);
    double factor = amount.number;
    if (grows_by) {
        factor = 1 + (scaling->shrinks ? -1 : 1) * amount.number;
    } else if (scaling->shrinks && amount.number > 1) {
        factor = 1 / amount.number;
    }
    if (factor <= 0) {
        REPORT_ERROR(action->reader->diagnostics, amount.span, "cannot-exist",
                     "a scale factor has to be more than zero");
    } else if (scaling->motion.to_size || (scaling->stretches && !axes)) {
        REPORT_ERROR(action->reader->diagnostics, amount.span, "needs-place",
                     "this doesn't say which way to stretch");
        diagnose_hint(action->reader->diagnostics, "write \"by a factor of 2 along X\"");
    }
    for (int axis = 0; axis < 3; axis++) {
        scaling->motion.vector.at[axis] *= !axes || axes & BIT(axis) ? factor : 1;
    }
    return !has_failed(action->reader);
}

// The "its size" of "half its size", or NULL.
static const Group *own_size_in(const Expression *value) {
    const Expression *last = value->operands.count == 2 ? value->operands.items[1] : NULL;
    return last && last->kind == EXPRESSION_SIZE && !last->size->owner ? last->size : NULL;
}

bool is_share_of_size(const Expression *value) {
    const Group *size = own_size_in(value);
    const Sense *more = size ? word_sense(size->head, ROLE_MORE) : NULL;
    return size && (names_size(size->head, "size") || (more && string_equal(more->text, "size")));
}

static bool take_scale(Action *action, Scaling *scaling, const Phrase *phrase, unsigned axes) {
    Reader *reader = action->reader;
    const Measure *measure = number_in(phrase);
    const Expression *value = measure->extents.items[0].value;
    const Group *own = own_size_in(value);
    const Word *name = own ? own->head : name_of_number(phrase);
    const bool by = !has_preposition(phrase, PREP_TO);
    Points points = {0};
    Amount amount;
    if (is_point(reader, measure)) {
        bool good = evaluate_points(reader, measure, false, &points);
        for (int axis = 0; good && axis < 3 && points.items[0].axes & BIT(axis); axis++) {
            good = apply_factor(action, scaling, BIT(axis),
                                (Amount){points.items[0].at.at[axis], .span = phrase->span}, false);
        }
        return good;
    }
    const bool whole = is_share_of_size(value);
    if (measure->extents.count > 1 ||
        !evaluate(reader, whole ? value->operands.items[0] : value, &amount)) {
        return false;
    }
    (void)state_value(reader, "scale", &amount);
    axes |= axes_of(name);
    name = whole || axes_of(name) || names_size(name, "factor") ? NULL : name;
    if (scaling->stretches && !axes && !name && (amount.quantity || scaling->lengthwise)) {
        axes = BIT(length_axis(action, scaling->things.items[0]));
    }
    if (amount.quantity || name || (scaling->stretches && !by && !amount.is_share && !whole)) {
        return reach_size(action, scaling, name, axes, amount, by);
    }
    // "1:2"
    Phrase *colon = phrase_after(action, phrase);
    Phrase *second = is_link(colon, LINK_COLON) ? phrase_after(action, colon) : NULL;
    Amount divisor;
    if (second && is_plain_measure(second) &&
        read_amount(reader, second->measure, QUANTITY_NUMBER, "scale", &divisor) &&
        divisor.number > 0) {
        amount.number /= divisor.number;
        second->used = true;
    }
    return apply_factor(action, scaling, axes, amount, by);
}

// The directions from `start` up to the next number.
static unsigned take_axes(Action *action, size_t start) {
    unsigned all = 0;
    for (size_t i = start; i < action->phrases.count; i++) {
        Phrase *phrase = action->phrases.items[i];
        unsigned axes = 0;
        int side = NO_SIDE;
        if (!phrase->used && number_in(phrase)) {
            break;
        }
        if (!phrase->used && read_direction(phrase, &axes, &side)) {
            // The x of "2x" is no axis.
            all |= phrase->group && phrase->group->head && phrase->group->head->glued &&
                           !phrase->group->modifiers.count
                       ? 0
                       : axes;
            phrase->used = true;
        }
    }
    return all;
}

static void take_centre(Action *action, Motion *motion) {
    VEC_EACH (each, &action->phrases) {
        Phrase *phrase = *each;
        const bool about = has_preposition(phrase, PREP_AROUND) ||
                           has_preposition(phrase, PREP_RELATIVE) ||
                           has_preposition(phrase, PREP_FROM);
        if (about && !phrase->used) {
            motion->pivoted = read_point(action->reader, phrase, &motion->pivot);
            phrase->used =
                motion->pivoted || (phrase->group && read_site(action->reader, phrase->group,
                                                               WANT_EDGED, NULL, &motion->about));
        }
    }
}

// "so that its height is 20", "until it is 50 long"
static bool take_goal(Action *action, Scaling *scaling) {
    const Clause *goal = action->following;
    if (!goal || !word_means(goal->opener, LINK_SO) || !word_means(goal->verb, VERB_BE) ||
        goal->after.count != 1 || !goal->after.items[0]->measure) {
        return false;
    }
    const Phrase *said = goal->after.items[0];
    const Group *subject = VEC_LAST(&goal->before)->group;
    const Word *name = name_of_number(said);
    Amount amount;
    action->skips_next = true;
    return read_amount(action->reader, said->measure, QUANTITY_LENGTH, "size", &amount) &&
           reach_size(action, scaling, name || !subject ? name : subject->head, 0,
                      (Amount){amount.number, .quantity = QUANTITY_LENGTH, .span = said->span},
                      false);
}

static bool gather_scales(Action *action, Scaling *scaling) {
    const Sense *own = word_sense(action->verb, ROLE_FACTOR);
    Amount times = {.number = own ? own->number : 1, .span = action->verb->span};
    bool more = false;
    bool found = false;
    if (take_times(action, &times, &more) || own) {
        return apply_factor(action, scaling, take_axes(action, 0), times, false);
    }
    // The directions all come before their numbers, or all after them.
    const unsigned leading = take_axes(action, 0);
    unsigned axes = leading;
    for (size_t i = 0; i < action->phrases.count && !has_failed(action->reader); i++) {
        Phrase *phrase = action->phrases.items[i];
        if (phrase->used || !number_in(phrase)) {
            continue;
        }
        const unsigned trailing = take_axes(action, i + 1);
        axes = leading ? axes : trailing;
        phrase->used =
            (!found || axes || name_of_number(phrase)) && take_scale(action, scaling, phrase, axes);
        found |= phrase->used;
        axes = trailing;
    }
    return found || take_goal(action, scaling);
}

// In "Double the size of the block", it is the block that is scaled.
static void see_through_size(Phrase *object) {
    if (object && names_size(object->group->head, "size") && !object->group->value) {
        object->used = !object->group->owner;
        object->group = object->group->owner ? object->group->owner : object->group;
    }
}

void act_scale(Action *action) {
    Scaling scaling = {.motion = {.kind = MOTION_SCALE, .vector = vec3(1, 1, 1)},
                       .stretches = action->meaning == VERB_STRETCH};
    see_through_size(direct_object(action));
    if (!take_moved(action, &scaling.things, false)) {
        return;
    }
    scaling.shrinks = action->meaning == VERB_REDUCE || take_word(action, SIDE_BOTTOM) ||
                      has_cue(action->verb, "squashing");
    scaling.lengthwise = take_word(action, TRAIT_LENGTHWISE);
    scaling.stretches |= scaling.lengthwise;
    (void)take_word(action, SIDE_TOP);
    (void)take_word(action, TRAIT_EVEN);
    (void)take_cue(action, "every way");
    // "Double it in size"
    VEC_EACH (phrase, &action->phrases) {
        const Group *group = (*phrase)->group;
        (*phrase)->used |= group && word_means((*phrase)->preposition, PREP_IN) &&
                           names_size(group->head, "size") && !has_digits(*phrase);
    }
    take_centre(action, &scaling.motion);
    action->awaiting = action->verb->span;
    if (gather_scales(action, &scaling) && !refuse_leftovers(action)) {
        (void)add_motion(action, &scaling.things, scaling.motion);
        skip_purpose(action);
    }
}
