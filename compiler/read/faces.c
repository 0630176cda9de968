// Pulling a face of a solid out, or pushing it in.
#include "compiler/read/action.h"

// How far the face goes outward. False when the clause gives no one distance.
static bool take_travel(Action *action, int side, Amount *amount) {
    Phrase *distance = NULL;
    double sign = has_cue(action->verb, "pushing") ? -1 : 1;
    int way = side_of_meaning(word_meaning(action->verb, ROLE_DIRECTION));
    VEC_EACH (each, &action->phrases) {
        unsigned axes = 0;
        int own = NO_SIDE;
        if (!distance && !(*each)->used && number_in(*each) && !has_preposition(*each, PREP_TO)) {
            distance = *each;
            distance->used = true;
        } else if (!(*each)->used && read_direction(*each, &axes, &own) &&
                   axes == BIT(side_axis(side))) {
            way = own == NO_SIDE ? side_of(side_axis(side), 1) : own;
            (*each)->used = true;
        }
    }
    sign = take_word(action, TRAIT_OUTWARD) ? 1 : sign;
    sign = take_word(action, TRAIT_INWARD) || take_word(action, PREP_IN) ? -1 : sign;
    sign = way == NO_SIDE ? sign : way == side ? 1 : -1;
    if (!distance || (way != NO_SIDE && side_axis(way) != side_axis(side)) ||
        refuse_leftovers(action) ||
        !read_amount(action->reader, number_in(distance), QUANTITY_LENGTH, "distance", amount)) {
        return false;
    }
    amount->number *= sign;
    return true;
}

// The top of an upright feature goes with its height, and takes along what stands on it.
static void change_height(Action *action, Thing *thing, Amount amount) {
    Reader *reader = action->reader;
    const Gauge height = {
        .size = {NULL, "z"}, .axis = NO_AXIS, .a = {.thing = thing}, .span = amount.span};
    Vec3 now;
    reader->changing = true;
    if (consult(reader, &height, &now)) {
        amount.number += now.x;
        change_size(action, thing, (SizeTerm){.name = {NULL, "z"}}, amount);
    }
}

static void move_face(Action *action, const Site *site, Span span) {
    Reader *reader = action->reader;
    const int side = only_bit(site_sides(site));
    const Things things = site->thing ? one_thing(reader->arena, site->thing)
                                      : latest_things(reader, WANT_SOLID, NULL);
    Amount amount;
    if (side == NO_SIDE || things.count == 0 || site->part == PART_EDGE ||
        site->part == PART_CORNER || !take_travel(action, side, &amount)) {
        action->awaiting = span;
        return;
    }
    Thing *thing = main_feature(reader, things.items[0]);
    const bool upright = thing->kind == THING_FEATURE && !thing->moved && !thing->object->moved &&
                         !find_rule(thing, RULE_ALONG) && !find_rule(thing, RULE_ORIENTATION) &&
                         !find_rule(thing, RULE_PLANE) && !find_rule(thing, RULE_CENTRED);
    focus_on_thing(action, thing);
    action->acted = true;
    if (side == AT_TOP && upright && site->thing && main_feature(reader, thing->object) != thing) {
        change_height(action, thing, amount);
        return;
    }
    Thing *step = new_step(reader, THING_CLIP, "extrusion", action->clause->span, thing);
    step->limit.thing = site->thing;
    VEC_PUSH(reader->arena, &step->rules,
             (Rule){.kind = amount.number > 0 ? RULE_SHIFT : RULE_DISTANCE,
                    .span = span,
                    .side = side,
                    .value = fabs(amount.number),
                    .valued = true});
}

bool push_face(Action *action) {
    Reader *reader = action->reader;
    Phrase *object = direct_object(action);
    const Thing *chosen = reader->workplane;
    const bool waiting = latest_things(reader, WANT_SKETCH, NULL).count > 0;
    Site site;
    if (chosen && !chosen->referred_to && face_named(chosen) != NO_SIDE &&
        (!object || word_means(object->group->head, PRO_IT))) {
        object ? (void)(object->used = true) : (void)0;
        reader->workplane = NULL;
        move_face(action, &chosen->rules.items[0].site, action->verb->span);
        return true;
    }
    if (!object || classify(reader, object->group, true) != GROUP_SITE ||
        (action->meaning == VERB_MOVE && !word_means(object->group->head, PART_FACE)) ||
        (waiting && !find_modifier(object->group, ROLE_SIDE))) {
        return false;
    }
    // "the base" of a text that has only drawn an outline is that outline.
    if (waiting && !word_means(object->group->head, PART_FACE)) {
        return false;
    }
    object->used = true;
    if (read_site(reader, object->group, WANT_SOLID, NULL, &site)) {
        move_face(action, &site, object->span);
    }
    return true;
}
