// Clauses that alter outlines which are drawn already.
#include "compiler/read/action.h"

#include "compiler/lower/lower.h"

static Thing *flat_target(Action *action, const Group *group) {
    Reader *reader = action->reader;
    Things things;
    return group && classify(reader, group, true) == GROUP_THING &&
                   refer_quietly(reader, group, WANT_SKETCH, NULL, &things) && things.count == 1 &&
                   is_pending_sketch(reader, things.items[0]) && things.items[0]->word &&
                   things.items[0] == VEC_LAST(&reader->scene->things)
               ? things.items[0]
               : NULL;
}

// The outline keeps its name, and answers to that of its new shape too.
static void become(Action *action, Thing *thing, const char *word) {
    thing->word = feature_named(action->reader, word);
    file_thing(action->reader, thing, word);
    focus_on_thing(action, thing);
    action->acted = true;
}

static bool halve_rectangle(Action *action, Thing *thing) {
    Reader *reader = action->reader;
    const SolvedShape *shape = probe_shape(&reader->scratch, reader->scene, thing);
    if (!shape || !shape->box || !take_word(action, TRAIT_DIAGONAL)) {
        return false;
    }
    const Box box = shape->bounds;
    const Vec3 corners[] = {vec3(box.min.x, box.min.y, 0), vec3(box.max.x, box.min.y, 0),
                            vec3(box.min.x, box.max.y, 0)};
    become(action, thing, "triangle");
    thing->word = NULL;
    thing->sizes.count = 0;
    thing->request = (ShapeRequest){0};
    for (size_t i = 0; i < COUNT_OF(corners); i++) {
        append_point(reader, thing, (Point){.at = corners[i]});
    }
    REPORT_NOTE(reader->diagnostics, action->clause->span, "assumed-place",
                "keeping the front left half");
    return true;
}

bool halves_outline(Action *action) {
    Reader *reader = action->reader;
    const Meaning verb = action->meaning;
    Phrase *object = verb == VERB_CUT || verb == VERB_SPLIT ? direct_object(action) : NULL;
    Thing *thing = object ? flat_target(action, object->group) : NULL;
    bool halved = false;
    VEC_EACH (each, thing ? &action->phrases : &(Phrases){0}) {
        const Group *group = (*each)->group;
        const bool diameter =
            group && !has_digits(*each) &&
            (names_size(group->head, "diameter") || word_means(group->head, PART_CENTRE));
        halved |= word_means((*each)->word, TRAIT_HALVED);
        if (*each != object && !diameter && (*each)->kind != PHRASE_LINK &&
            !word_means((*each)->word, TRAIT_HALVED) &&
            !word_means((*each)->word, TRAIT_DIAGONAL)) {
            return false;
        }
    }
    if (!halved) {
        return false;
    }
    if (thing->word == feature_named(reader, "circle")) {
        become(action, thing, "semicircle");
        REPORT_NOTE(reader->diagnostics, action->clause->span, "assumed-place",
                    "keeping the back half");
    } else if (!halve_rectangle(action, thing)) {
        return false;
    }
    return take_as_remark(action);
}

// "from largest to smallest" has to be the order that they were drawn in.
static bool stack_in_order(Action *action, const Thing *first) {
    Reader *reader = action->reader;
    bool ordered = false;
    VEC_EACH (each, &action->phrases) {
        const Word *word = (*each)->group
                               ? ((*each)->group->head || !(*each)->group->modifiers.count
                                      ? (*each)->group->head
                                      : (*each)->group->modifiers.items[0].word)
                               : (*each)->word;
        ordered |= word_can_be_any(word, ROLE_BIT(ROLE_MORE) | ROLE_BIT(ROLE_LESS));
    }
    double width = HUGE_VAL;
    const Things *all = &reader->scene->things;
    for (size_t i = first->index; ordered && i < all->count; i++) {
        const Thing *thing = all->items[i];
        const SolvedShape *shape = !thing->removed && thing->sketch && thing->word
                                       ? probe_shape(&reader->scratch, reader->scene, thing)
                                       : NULL;
        if (shape && (box_size(shape->bounds).x > width ||
                      !span_says(reader, action->clause->span, "largest first"))) {
            refuse_word(reader, action->verb);
            return true;
        }
        width = shape ? box_size(shape->bounds).x : width;
    }
    return take_as_remark(action);
}

bool unnests_outlines(Action *action) {
    Reader *reader = action->reader;
    const Phrase *object = has_cue(action->verb, "stacking") ? direct_object(action) : NULL;
    Things things;
    if (!object || classify(reader, object->group, true) != GROUP_THING ||
        !refer_quietly(reader, object->group, WANT_SOLID, NULL, &things) ||
        has_numbers(action->clause)) {
        return false;
    }
    const Things *all = &reader->scene->things;
    Thing *below = things.items[0];
    while (below->sketch && below->sketch->coplanar) {
        below = below->sketch->beside;
    }
    const Thing *first = below;
    const Size *thickness = FIND_SIZE(first, "extrusion");
    for (size_t i = first->index + 1; thickness && i < all->count; i++) {
        Thing *thing = all->items[i];
        if (thing->removed || !thing->sketch || !thing->sketch->coplanar || is_cut(thing) ||
            !is_only_centred(thing)) {
            continue;
        }
        if (thing->sketch->follows && !FIND_SIZE(thing, "extrusion")) {
            VEC_PUSH(reader->arena, &thing->sizes, *thickness);
        }
        const Site top = {
            .thing = below, .part = PART_FACE, .sides = {BIT(AT_TOP)}, .side_count = 1};
        thing->rules.count = 0;
        VEC_PUSH(reader->arena, &thing->rules,
                 (Rule){.kind = RULE_ON,
                        .how = PREP_ON,
                        .span = action->clause->span,
                        .site = top,
                        .side = NO_SIDE});
        thing->effect = EFFECT_ADDS;
        thing->sketch->coplanar = false;
        thing->sketch->follows = NULL;
        below = thing;
    }
    return below != first && stack_in_order(action, first);
}

// On paper, up is the way that a triangle points anyway.
static double turn_to_side(int side) {
    return side == AT_RIGHT                        ? -90
           : side == AT_LEFT                       ? 90
           : side == AT_FRONT || side == AT_BOTTOM ? 180
                                                   : 0;
}

void point_in_plane(Reader *reader, Thing *thing) {
    if (thing->word != feature_named(reader, "triangle") || find_rule(thing, RULE_TILT) ||
        has_adjective(thing, "right")) {
        return;
    }
    Rule turn = {.kind = RULE_TILT, .span = thing->span, .side = NO_SIDE};
    VEC_EACH (rule, &thing->rules) {
        if (rule->kind == RULE_ALONG && rule->how != VERB_EXTRUDE && rule->side != NO_SIDE) {
            turn.value = turn_to_side(rule->side);
            *rule = turn;
            return;
        }
        const bool abuts = rule->kind == RULE_ON && thing->sketch->coplanar && thing->attached &&
                           site_part(&rule->site) != PART_CORNER;
        turn.value = abuts ? turn_to_side(only_bit(site_sides(&rule->site))) : turn.value;
    }
    if (turn.value != 0) {
        VEC_PUSH(reader->arena, &thing->rules, turn);
    }
}
