// How far a thing runs or sticks out, as against where it is.
#include "compiler/read/action.h"

#include "compiler/lower/lower.h"

// "overhangs the edge by 5", "a pin 20 long that sticks out 15". False when it gives a size.
static bool describe_overhang(Action *action, const Amount *amount) {
    Reader *reader = action->reader;
    const Thing *thing = focus_thing(action);
    const Phrase *next = peek(action, 0);
    const bool past = next && next->group &&
                      (has_preposition(next, PREP_AFTER) ||
                       (word_is_kin(action->verb, "overhang") && !is_indefinite(next->group)));
    const bool juts = action->meaning == VERB_PROTRUDE || has_preposition(next, PREP_PROUD);
    if (thing->kind != THING_FEATURE || thing->sketch ||
        !(juts || (past && action->meaning == VERB_PASS)) || reader->features < 2 ||
        lacks_sizes(reader, thing)) {
        return false;
    }
    const SolvedShape *shape = probe_shape(&reader->scratch, reader->scene, thing);
    Rule rule = new_rule(action, RULE_DISTANCE, amount->span);
    rule.valued = rule.to_edge = true;
    rule.precision = amount->precision;
    rule.value = -amount->number;
    if (shape && shape->round && !word_is_kin(action->verb, "overhang") &&
        !(past && !thing->through)) {
        // The rest of it is in its host.
        rule = new_rule(action, RULE_SHIFT, amount->span);
        rule.value = box_size(shape->bounds).z - amount->number;
        if (rule.value < amount->precision || past ||
            (next && next->group && is_plural(next->group))) {
            return false;
        }
    } else if (past && classify(reader, next->group, false) == GROUP_SITE) {
        if (!read_landmark(action, take(action), &rule)) {
            return true;
        }
    } else if (word_is_kin(action->verb, "overhang") &&
               (action->landmark.part || action->landmark.side_count)) {
        rule.site = action->landmark;
    } else {
        return false;
    }
    (void)state_value(reader, "distance", amount);
    add_rule(action, rule);
    return true;
}

bool describe_reach(Action *action, const Amount *amount) {
    const Phrase *next = peek(action, 0);
    const Thing *thing = focus_thing(action);
    unsigned axes = 0;
    int side = NO_SIDE;
    const bool down = read_direction(next, &axes, &side) && side == AT_BOTTOM;
    const bool runs =
        has_preposition(next, PREP_PROUD) ||
        (down && word_is_kin(action->verb, "hanging") && lacks_sizes(action->reader, thing)) ||
        action->meaning == VERB_PROTRUDE || action->meaning == VERB_PASS ||
        (action->meaning == VERB_SINK && is_cut(thing)) ||
        (action->meaning == VERB_CUT && action->clause->kind != CLAUSE_COMMAND &&
         !has_preposition(next, PREP_FROM));
    // "reaching 13 from the axis", "running 10 from the edge"
    if (has_preposition(next, PREP_FROM) && next->group && action->meaning != VERB_PROTRUDE &&
        (word_means(next->group->head, PART_AXIS) ||
         (runs_in_its_face(action) && word_means(next->group->head, PART_EDGE)))) {
        return false;
    }
    // "sticking out of the underside, 10 from the end"
    if (next && next->group &&
        (has_preposition(next, PREP_FROM) ||
         (next->group->owner && (!next->preposition || has_preposition(next, PREP_TO))) ||
         side_beside(next) != NO_SIDE) &&
        action->placed && is_joiner(action->previous)) {
        return false;
    }
    if (action->meaning != VERB_CUT && !is_cut(thing) && describe_overhang(action, amount)) {
        return true;
    }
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
