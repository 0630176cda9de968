// The verb that extrudes: it gives outlines their thickness, direction and effect.
#include "compiler/read/extrusion.h"

#include "compiler/lower/lower.h"

static bool read_distance(Action *action, Phrase *phrase, Amount *amount) {
    Reader *reader = action->reader;
    const Measure *measure = number_in(phrase);
    size_t index = 0;
    const bool good = measure ? evaluate(reader, measure->extents.items[0].value, amount)
                              : read_quantity(reader, &(Phrases){&phrase, 1, 1}, &index, amount);
    amount->hedged = measure && measure->hedged;
    return good && convert(reader, amount, QUANTITY_LENGTH);
}

static SizeTerm thickness_term(Reader *reader, const Thing *thing) {
    const SolvedShape *shape =
        thing->word && !thing->sketch ? probe_shape(&reader->scratch, reader->scene, thing) : NULL;
    return thing->kind == THING_FEATURE && !(shape && shape->box && !shape->cuts)
               ? (SizeTerm){.name = {NULL, "extrusion"}}
               : (SizeTerm){.axes = BIT(AXIS_Z)};
}

// Adds what lies behind the plane to the distance in front of it.
static void add_other_side(Action *action, Extrusion *extrusion, Amount *amount) {
    Reader *reader = action->reader;
    const Phrase *phrase = extrusion->distances[0];
    const Word *name = name_of_number(phrase);
    Amount other = *amount;
    if (extrusion->count == 2 && extrusion->sides[1] == NO_SIDE) {
        refuse_phrase(reader, extrusion->distances[1]);
    } else if (extrusion->count == 2 && read_distance(action, extrusion->distances[1], &other)) {
        extrusion->thing->sketch->behind = fabs(other.number);
        amount->number += fabs(other.number);
    } else if (extrusion->each_way || extrusion->sides[1] != NO_SIDE) {
        extrusion->symmetric = true;
        amount->number *= 2;
    } else if (extrusion->symmetric && !extrusion->total &&
               (!name || names_size(name, "distance")) &&
               !span_says(action->reader, action->sentence->span, "about a plane")) {
        REPORT_ERROR(reader->diagnostics, phrase->span, "ambiguous-place",
                     "this could be the whole thickness, or the distance each way");
        diagnose_hint(reader->diagnostics, "write \"to a thickness of 10\" or \"5 each way\"");
    }
    if (extrusion->total && extrusion->total != phrase &&
        read_distance(action, extrusion->total, &other)) {
        const bool doubles = extrusion->symmetric && !extrusion->each_way &&
                             fabs(other.number - 2 * amount->number) <= other.precision;
        amount->number *= doubles ? 2 : 1;
        // It is either the same size again, or that of the whole part.
        extrusion->total->used = fabs(other.number - amount->number) <= other.precision;
    }
}

static void give_distance(Action *action, Extrusion *extrusion) {
    Reader *reader = action->reader;
    Phrase *phrase = extrusion->distances[0];
    const Group *group = number_in(phrase) ? NULL : phrase->group;
    const SizeTerm term = extrusion->overall ? (SizeTerm){.name = {NULL, "height"}, .total = true}
                                             : thickness_term(reader, extrusion->thing);
    Amount amount;
    const Thing *thing = extrusion->thing;
    const Size *only =
        thing == reader->first_feature && thing->sizes.count == 1 ? thing->sizes.items : NULL;
    if (group && has_modifier(group, TRAIT_SAME) && only &&
        !is_named(only->stated.name, "radius") && !has_preposition(peek(action, 0), PREP_AS)) {
        // "a square of side 4, extruded by the same amount"
        give_size(
            action, term,
            (Amount){only->stated.value, 1e-9, QUANTITY_LENGTH, group->span, .computed = true});
    } else if (group && has_modifier(group, TRAIT_SAME)) {
        copy_size_from(action, term, NULL, group->span);
    } else if (group && (has_modifier(group, TRAIT_VAGUE) ||
                         (!group->owner && !word_means(group->determiner, DET_A) &&
                          !word_means(group->determiner, DET_ITS)))) {
        extrusion->thing->sized_vaguely = true;
    } else if (read_distance(action, phrase, &amount)) {
        extrusion->negative |= amount.number < 0;
        amount.number = fabs(amount.number);
        const Size *earlier = FIND_SIZE(extrusion->thing, "extrusion");
        if (earlier && extrusion->further) {
            amount.number += earlier->stated.value;
            reader->changing = true;
        } else if (extrusion->thing->sketch) {
            add_other_side(action, extrusion, &amount);
        }
        give_size(action, term, amount);
    }
}

// "up to z = 10" is measured from where the outline lies.
static void give_levels(Action *action, Extrusion *extrusion) {
    Reader *reader = action->reader;
    Thing *thing = extrusion->thing;
    const Span span = action->clause->span;
    const int axis = only_bit(extrusion->axes);
    Vec3 at = vec3(0, 0, 0);
    Rule level = new_rule(action, RULE_COORDINATE, span);
    level.axes = extrusion->axes;
    level.value = extrusion->levels[0];
    level.valued = true;
    if (extrusion->has_level[0]) {
        add_rule(action, level);
    } else if (consult(
                   reader,
                   &(Gauge){
                       .what = "location", .axis = NO_AXIS, .a = {.thing = thing}, .span = span},
                   &at)) {
        level.value = at.at[axis];
    }
    const double run = extrusion->levels[1] - level.value;
    if (extrusion->has_level[1]) {
        extrusion->sides[0] = side_of(axis, run);
        give_size(action, thickness_term(reader, thing),
                  (Amount){fabs(run), 1e-9, QUANTITY_LENGTH, span, .computed = true});
    }
}

static void give_direction(Action *action, Extrusion *extrusion) {
    Reader *reader = action->reader;
    Thing *thing = extrusion->thing;
    const Rule *plane = find_rule(thing, RULE_PLANE);
    Rule rule = new_rule(action, RULE_ALONG, action->clause->span);
    const bool hosted =
        reader->first_feature && reader->first_feature != thing && reader->features > 1;
    const int face = face_named(thing);
    rule.axes = extrusion->axes;
    rule.side = extrusion->sides[0];
    const bool leaves_face = face != NO_SIDE && rule.side == face;
    extrusion->cuts |= hosted && !extrusion->adds && !leaves_face &&
                       ((extrusion->negative && !(extrusion->reversed && face == NO_SIDE)) ||
                        (rule.side != NO_SIDE && face == opposite_side(rule.side)));
    if (plane && rule.axes && plane->axes != rule.axes) {
        REPORT_ERROR(reader->diagnostics, action->clause->span, "cannot-exist",
                     "%s lies in the plane of the %s, so it can't be extruded that way",
                     axis_name(only_bit(rule.axes)), thing_label(thing));
        return;
    }
    // "-10 downward" says one thing twice.
    if (extrusion->negative && !extrusion->cuts && (rule.side == NO_SIDE || rule.side % 2 == 0)) {
        const bool unnamed = !rule.axes;
        rule.axes = rule.axes ? rule.axes : plane ? plane->axes : BIT(AXIS_Z);
        rule.side = side_of(only_bit(rule.axes), unnamed && rule.axes == BIT(AXIS_Y) ? 1 : -1);
    }
    rule.how = thing->sketch || extrusion->cuts ? VERB_EXTRUDE : VERB_PROTRUDE;
    if (rule.axes && !thing->moved) {
        const bool placed = action->placed;
        add_rule(action, rule);
        action->placed = placed;
    } else if (rule.axes) {
        VEC_PUSH(reader->arena, &thing->rules, rule);
    }
}

static void finish_extrusion(Action *action, const Extrusion *extrusion, bool nested) {
    VEC_EACH (each, &action->focus.things) {
        Thing *thing = *each;
        const Rule *on = find_rule(thing, RULE_ON);
        const bool on_top =
            find_rule(thing, RULE_BESIDE) || (on && site_sides(&on->site) == BIT(AT_TOP) &&
                                              on->site.part != PART_EDGE && on->how == PREP_ON);
        thing->effect = extrusion->cuts ? EFFECT_CUTS : thing->effect;
        thing->through |= extrusion->through;
        if (thing->sketch) {
            thing->sketch->symmetric |= extrusion->symmetric;
            thing->sketch->taper = extrusion->taper;
            thing->sketch->coplanar &= !extrusion->cuts && !on_top;
        }
        if ((!thing->sketch && extrusion->symmetric) ||
            (extrusion->taper != 0 && (!thing->sketch || nested || extrusion->symmetric))) {
            refuse_word(action->reader, action->verb);
        }
    }
}

static void extrude(Action *action) {
    Reader *reader = action->reader;
    const size_t before = reader->scene->things.count;
    const Phrase *object = direct_object(action);
    const bool between = object && names_region(reader, object->group);
    Things followers;
    reword_distance(action);
    if (!take_sketches(action, &followers) || focus_thing(action)->kind == THING_TITLE) {
        return;
    }
    Extrusion extrusion = {.thing = focus_thing(action), .sides = {NO_SIDE, NO_SIDE}};
    extrusion.brought_in = extrusion.thing->index >= before;
    const bool flat = is_pending_sketch(reader, extrusion.thing);
    gather_extrusion(action, &extrusion);
    // The rest of "a circle of radius 5 at the origin" comes first, as it is said of the outline.
    if (extrusion.brought_in && !extrusion.cuts && extrusion.count > 0) {
        const Subject focus = action->focus;
        describe(action);
        action->focus = focus;
    }
    mark_made(action, &followers, SOLID_BY_EXTRUDING);
    if (extrusion.has_level[0] || extrusion.has_level[1]) {
        give_levels(action, &extrusion);
    }
    if (extrusion.count > 0 && !has_failed(reader)) {
        give_distance(action, &extrusion);
    }
    if (!has_failed(reader)) {
        give_direction(action, &extrusion);
        finish_extrusion(action, &extrusion, followers.count > 0);
    }
    if (flat && !extrusion.cuts) {
        carry_cuts(action, extrusion.thing);
    }
    if (extrusion.cuts && flat) {
        fulfil_announced_cut(action, extrusion.thing);
    }
    skip_outcome(action, extrusion.thing);
    if (extrusion.cuts && between && followers.count > 0) {
        cut_between(action, &followers);
        return;
    }
    // A cut goes the same way for all the outlines of a sketch.
    VEC_EACH (follower, extrusion.cuts ? &followers : &(Things){0}) {
        (*follower)->effect = EFFECT_CUTS;
        (*follower)->through |= extrusion.thing->through;
    }
}

void continue_extrusion(Action *action) {
    Extrusion extrusion = {
        .thing = focus_thing(action), .sides = {NO_SIDE, NO_SIDE}, .brought_in = true};
    bool led = false;
    VEC_EACH (each, &action->phrases) {
        const Phrase *phrase = *each;
        const bool may_lead =
            word_means(phrase->preposition, PREP_BY) || word_means(phrase->preposition, PREP_TO);
        led |= may_lead && take_extruded_distance(action, *each, &extrusion);
        (*each)->used |= led && (phrase == extrusion.distances[0] ||
                                 take_extruded_way(action, phrase, &extrusion));
    }
    if (extrusion.count > 0) {
        give_distance(action, &extrusion);
        give_direction(action, &extrusion);
        finish_extrusion(action, &extrusion, false);
    }
}

// Where "and the circle by 15" starts, or 0.
static size_t second_object(Action *action) {
    bool measured = false;
    for (size_t i = 1; i + 1 < action->own_count; i++) {
        const Phrase *phrase = action->phrases.items[i];
        if (measured && is_joiner(action->phrases.items[i - 1]) && is_bare(phrase, PHRASE_GROUP) &&
            classify(action->reader, phrase->group, false) == GROUP_THING &&
            number_in(action->phrases.items[i + 1])) {
            return i;
        }
        measured |= number_in(phrase) != NULL;
    }
    return 0;
}

void act_extrude(Action *action) {
    // An outline that this sentence has drawn on the chosen face is what "it" is.
    settle_sketches(action);
    if (push_face(action)) {
        return;
    }
    for (size_t start; !has_failed(action->reader) && (start = second_object(action));) {
        const Phrases all = action->phrases;
        const size_t own = action->own_count;
        action->phrases.count = action->own_count = start;
        extrude(action);
        describe(action);
        action->phrases = (Phrases){all.items + start, all.count - start, all.count - start};
        action->own_count = own - start;
        action->next = 0;
    }
    if (!has_failed(action->reader)) {
        extrude(action);
    }
}
