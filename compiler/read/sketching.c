// Sketch planes, and the clauses that only make sense while a sketch is being drawn.
#include "compiler/read/action.h"

static bool has_own_plane(const Thing *thing) {
    return find_rule(thing, RULE_PLANE) || face_named(thing) != NO_SIDE;
}

void settle_sketches(Action *action) {
    Reader *reader = action->reader;
    Thing *plane = reader->workplane;
    const Things *things = &reader->scene->things;
    settle_homes(action);
    for (size_t i = action->first_new; plane && i < things->count; i++) {
        Thing *thing = things->items[i];
        if (thing->kind != THING_FEATURE || thing->removed || i < plane->index ||
            (thing->sketch && thing->sketch->coplanar) || has_own_plane(thing)) {
            continue;
        }
        plane->referred_to = true;
        // Later outlines lie in the plane of the first.
        const bool joins = thing->sketch && plane->targets.count > 0 &&
                           is_pending_sketch(reader, plane->targets.items[0]) && !is_cut(thing);
        VEC_EACH (rule, joins ? &(Rules){0} : &plane->rules) {
            VEC_PUSH(reader->arena, &thing->rules, *rule);
        }
        VEC_EACH (use, &plane->uses) {
            VEC_PUSH(reader->arena, &thing->uses, *use);
        }
        VEC_PUSH(reader->arena, &plane->targets, thing);
        thing->count = plane->count != 1 && thing->count == 1 ? plane->count : thing->count;
    }
    // A mark serves once.
    if (plane && plane->referred_to && string_equal(plane->noun, "mark")) {
        reader->workplane = NULL;
    }
}

static bool is_plane_noun(const Group *group) {
    return head_noun(group) == NOUN_PLANE || (head_noun(group) == NOUN_SKETCH && !group->owner &&
                                              has_cue(group->head, "sketch") && !is_plural(group));
}

static bool brings_outline(Reader *reader, const Phrase *phrase) {
    const FeatureWord *word = phrase->group ? word_of_group(reader, phrase->group, NULL) : NULL;
    return word && is_indefinite(phrase->group) && !is_plane_noun(phrase->group);
}

static bool brings_any_outline(Reader *reader, const Phrases *phrases) {
    bool found = false;
    VEC_EACH (phrase, phrases) {
        found |= brings_outline(reader, *phrase);
    }
    return found;
}

static Thing *new_workplane(Action *action, Span span) {
    Thing *plane = action->reader->workplane = new_thing(action->reader, THING_PATH, span);
    plane->noun = "plane";
    plane->hidden = true;
    action->focus = (Subject){.things = one_thing(action->reader->arena, plane)};
    return plane;
}

static void name_plane(Action *action, const Group *group, Thing *plane) {
    Rule rule = new_rule(action, RULE_ON, group->span);
    rule.how = PREP_ON;
    if (!read_site(action->reader, group, WANT_SOLID, NULL, &rule.site)) {
        return;
    }
    const int side = only_bit(site_sides(&rule.site));
    if (rule.site.part == NOUN_PLANE) {
        rule.kind = RULE_PLANE;
        rule.axes = side == NO_SIDE ? ALL_AXES & ~rule.site.axes : BIT(side_axis(side));
        rule.site = (Site){0};
    }
    if (rule.kind == RULE_PLANE ? only_bit(rule.axes) == NO_AXIS : side == NO_SIDE) {
        refuse_group(action->reader, group);
    }
    VEC_PUSH(action->reader->arena, &plane->rules, rule);
}

// Reads the phrases up to the first outline as the place of the plane, and then draws that.
static void place_workplane(Action *action) {
    Reader *reader = action->reader;
    const Phrases all = action->phrases;
    Phrase *outline = NULL;
    for (size_t i = 0; i < all.count && !outline; i++) {
        Phrase *phrase = all.items[i];
        outline = !phrase->used && brings_outline(reader, phrase) ? phrase : NULL;
        action->phrases.count = outline ? i : all.count;
        if (!phrase->used && has_preposition(phrase, PREP_ON) && phrase->group &&
            head_noun(phrase->group) == NOUN_PLANE && find_modifier(phrase->group, ROLE_SIDE)) {
            name_plane(action, phrase->group, reader->workplane);
            phrase->used = true;
        }
        phrase->used |=
            has_preposition(phrase, PREP_AS) && phrase->group && is_plane_noun(phrase->group);
    }
    describe(action);
    action->phrases = all;
    // "a workplane offset 5 from …" goes on in a clause of its own.
    if (outline || !action->following || action->following->kind != CLAUSE_ATTACHED ||
        brings_any_outline(reader, &action->following->after)) {
        action->focus = action->main = (Subject){0};
    }
    if (outline && !has_failed(reader)) {
        outline->used = true;
        action->meaning = VERB_SKETCH;
        (void)introduce(action, outline->group);
    }
}

// "Select the top face", "Start a new sketch on the XZ plane"
static bool choose_plane(Action *action) {
    Reader *reader = action->reader;
    const Meaning verb = action->meaning;
    Phrase *object = direct_object(action);
    const bool opens = verb == VERB_OFFSET || verb == VERB_CREATE || verb == VERB_BEGIN ||
                       verb == VERB_OPEN || verb == VERB_ATTACH || verb == VERB_CHANGE ||
                       verb == VERB_PLACE;
    if (!object || action->clause->kind == CLAUSE_STATEMENT || has_digits(object) ||
        action->sentence->leads_in || (!opens && verb != VERB_USE)) {
        return false;
    }
    const Group *group = object->group;
    const bool chosen = verb == VERB_USE && classify(reader, group, false) == GROUP_SITE &&
                        !word_means(group->head, PART_EDGE) &&
                        !word_means(group->head, PART_CORNER) && !is_plural(group) &&
                        !word_means(group->head, PART_CENTRE) &&
                        !word_means(group->head, PART_AXIS) && head_noun(group) != NOUN_ORIGIN;
    const bool blank = is_indefinite(group) && is_plane_noun(group) &&
                       !find_modifier(group, ROLE_OUTLINE) && !find_modifier(group, ROLE_SHAPE) &&
                       !find_modifier(group, ROLE_FEATURE);
    VEC_EACH (phrase, head_noun(group) == NOUN_SKETCH ? &action->phrases : &(Phrases){0}) {
        if (brings_outline(reader, *phrase)) {
            break;
        }
        if (is_point(reader, number_in(*phrase)) || ((*phrase)->group && (*phrase)->group->value)) {
            return false;
        }
    }
    if (!chosen && !blank) {
        return false;
    }
    object->used = true;
    if (blank && reader->workplane && !reader->workplane->referred_to && !peek(action, 0)) {
        return true;
    }
    Thing *plane = new_workplane(action, object->span);
    if (!blank || find_modifier(group, ROLE_AXIS)) {
        name_plane(action, group, plane);
    }
    place_workplane(action);
    return true;
}

// "Offset the workplane by 10" goes up from the latest outline, which has to lie level.
static bool raise_plane(Action *action, Phrase *object) {
    Reader *reader = action->reader;
    Phrase *by = phrase_after(action, object);
    const Things latest = latest_things(reader, WANT_SKETCH, NULL);
    const Thing *last = latest.count ? latest.items[0] : NULL;
    const Rule *plane = last ? find_rule(last, RULE_PLANE) : NULL;
    const Gauge level = {.what = "location",
                         .axis = NO_AXIS,
                         .a = {.thing = latest.count ? latest.items[0] : NULL},
                         .span = object->span};
    Amount amount;
    Vec3 at;
    (void)take_word(action, SIDE_TOP);
    by = by && by->used ? phrase_after(action, by) : by;
    if (!by || !is_plain_measure(by) || has_preposition(by, PREP_TO) || !last || !last->sketch ||
        (plane && plane->axes != BIT(AXIS_Z)) || find_rule(last, RULE_ALONG) ||
        (face_named(last) != NO_SIDE && face_named(last) != AT_TOP) ||
        !read_amount(reader, by->measure, QUANTITY_LENGTH, "offset", &amount) ||
        !consult(reader, &level, &at)) {
        return false;
    }
    Thing *raised = new_workplane(action, object->span);
    VEC_PUSH(reader->arena, &raised->rules,
             (Rule){.kind = RULE_COORDINATE,
                    .span = by->span,
                    .axes = BIT(AXIS_Z),
                    .side = NO_SIDE,
                    .value = at.z + amount.number,
                    .valued = true});
    note_uses(reader, raised);
    object->used = by->used = true;
    action->focus = action->main = (Subject){0};
    (void)refuse_leftovers(action);
    return true;
}

// "Move the workplane to the top of the disc"
static bool move_plane(Action *action) {
    Phrase *object = action->meaning == VERB_MOVE || action->meaning == VERB_OFFSET
                         ? direct_object(action)
                         : NULL;
    Phrase *to = object ? phrase_after(action, object) : NULL;
    if (!object || head_noun(object->group) != NOUN_PLANE || is_indefinite(object->group) ||
        object->group->modifiers.count) {
        return false;
    }
    if (raise_plane(action, object)) {
        return true;
    }
    if (!to || !to->group || has_digits(to) || !has_preposition(to, PREP_TO)) {
        refuse_phrase(action->reader, object);
        return true;
    }
    object->used = to->used = true;
    name_plane(action, to->group, new_workplane(action, object->span));
    action->focus = action->main = (Subject){0};
    return true;
}

// "Select the region between them" goes on with the sketch that they make.
static bool select_region(Action *action) {
    Reader *reader = action->reader;
    Phrase *object = action->meaning == VERB_USE ? direct_object(action) : NULL;
    Phrase *bounds = object ? phrase_after(action, object) : NULL;
    Things things;
    if (!bounds || !bounds->group || !has_preposition(bounds, PREP_BETWEEN) ||
        !names_region(reader, object->group)) {
        return false;
    }
    object->used = true;
    if (take_things(action, bounds, WANT_SKETCH, &things) && things.count == 2 &&
        reader->first_feature && is_pending_sketch(reader, reader->first_feature)) {
        focus_on(action, things);
    } else {
        refuse_phrase(reader, object);
    }
    return true;
}

// "Mark a point 15 from the end" is the place of what comes next.
static bool mark_point(Action *action) {
    Reader *reader = action->reader;
    Phrase *object = has_cue(action->verb, "marking") ? direct_object(action) : NULL;
    const Group *group = object ? object->group : NULL;
    if (!group || object->preposition || !has_cue(group->head, "mark") || group->owner ||
        group->modifiers.count || reader->features == 0) {
        return false;
    }
    Thing *mark = new_workplane(action, object->span);
    mark->noun = "mark";
    object->used = true;
    if (!group->count || evaluate_count(reader, group->count, &mark->count)) {
        // "two points 60 apart"
        *object = (Phrase){.kind = PHRASE_MEASURE,
                           .span = object->span,
                           .measure = group->value,
                           .used = !group->value};
        describe(action);
    }
    action->focus = action->main = (Subject){0};
    return true;
}

// "there", "at each mark"
static void take_mark_mentions(Action *action) {
    const Thing *mark = action->reader->workplane;
    VEC_EACH (each, mark && string_equal(mark->noun, "mark") ? &action->phrases : &(Phrases){0}) {
        const Group *group = (*each)->group;
        (*each)->used |= group && !has_digits(*each) && !group->owner && !is_indefinite(group) &&
                         (word_means(group->head, PRO_THERE) ||
                          ((*each)->preposition && has_cue(group->head, "mark")));
    }
}

// "on the same plane" is that of the latest outline.
static void return_to_plane(Action *action, Phrase *phrase) {
    Reader *reader = action->reader;
    const Things *things = &reader->scene->things;
    const Thing *latest = NULL;
    for (size_t i = things->count; i > 0 && !latest; i--) {
        const Thing *thing = things->items[i - 1];
        latest = thing->kind == THING_FEATURE && thing->sketch && !thing->removed &&
                         !thing->sketch->coplanar
                     ? thing
                     : NULL;
    }
    if (!latest) {
        return;
    }
    const Subject focus = action->focus;
    Thing *plane = new_workplane(action, phrase->span);
    const int face = face_named(latest);
    Rule rule = {.kind = RULE_PLANE, .span = phrase->span, .axes = BIT(AXIS_Z), .side = NO_SIDE};
    VEC_EACH (own, &latest->rules) {
        rule = own->kind == RULE_PLANE ? *own : rule;
    }
    if (face != NO_SIDE) {
        rule = (Rule){
            .kind = RULE_ON,
            .how = PREP_ON,
            .span = phrase->span,
            .side = NO_SIDE,
            .site = {.part = PART_FACE, .sides = {(unsigned char)BIT(face)}, .side_count = 1}};
        VEC_EACH (own, &latest->rules) {
            rule.site.thing = rule.site.thing ? rule.site.thing : own->site.thing;
        }
    }
    VEC_PUSH(reader->arena, &plane->rules, rule);
    VEC_EACH (own, &latest->rules) {
        if (own->kind == RULE_COORDINATE && own->axes == rule.axes) {
            VEC_PUSH(reader->arena, &plane->rules, *own);
        }
    }
    action->focus = focus;
    phrase->used = true;
}

// "on the plane x = 30"
static void take_plane_equation(Action *action, Phrase *phrase) {
    Rule rule = {.kind = RULE_PLANE, .span = phrase->span, .side = NO_SIDE};
    int axis = NO_AXIS;
    if (!take_equation(action, phrase, &axis, &rule.value)) {
        return;
    }
    const Subject focus = action->focus;
    Thing *plane = new_workplane(action, phrase->span);
    action->focus = focus;
    rule.axes = BIT(axis);
    VEC_PUSH(action->reader->arena, &plane->rules, rule);
    rule.kind = RULE_COORDINATE;
    rule.valued = true;
    VEC_PUSH(action->reader->arena, &plane->rules, rule);
    note_uses(action->reader, plane);
}

bool draws_outline(const Action *action) {
    const Phrase *object = direct_object(action);
    const FeatureWord *word = object ? word_of_group(action->reader, object->group, NULL) : NULL;
    return word && word->flat && is_indefinite(object->group);
}

// "on it", "in this sketch", "in a new sketch"
static void take_plane_mentions(Action *action) {
    const Thing *plane = action->reader->workplane;
    VEC_EACH (phrase, &action->phrases) {
        const Group *group = (*phrase)->group;
        if (!group || has_digits(*phrase) || group->owner || find_modifier(group, ROLE_AXIS) ||
            find_modifier(group, ROLE_SIDE) ||
            !(has_preposition(*phrase, PREP_ON) || has_preposition(*phrase, PREP_IN))) {
            continue;
        }
        if (!plane && has_modifier(group, TRAIT_SAME) &&
            (head_noun(group) == NOUN_PLANE || word_means(group->head, PART_FACE)) &&
            draws_outline(action)) {
            return_to_plane(action, *phrase);
        } else if (head_noun(group) == NOUN_PLANE && draws_outline(action)) {
            take_plane_equation(action, *phrase);
        }
        const bool fresh = plane && !plane->referred_to;
        (*phrase)->used |=
            (head_noun(group) == NOUN_SKETCH && is_plane_noun(group) &&
             (fresh || is_indefinite(group) || has_modifier(group, TRAIT_SAME))) ||
            (plane && !is_indefinite(group) &&
             (head_noun(group) == NOUN_PLANE || word_means(group->head, PART_FACE))) ||
            (fresh && word_means(group->head, PRO_IT));
    }
}

// Outlines are drawn the same way round, unless one has been turned.
static void take_same_orientation(Action *action) {
    VEC_EACH (each, &action->phrases) {
        const Group *group = (*each)->group;
        if (!group || group->owner || head_noun(group) != NOUN_ORIENTATION ||
            !has_modifier(group, TRAIT_SAME) ||
            has_preposition(phrase_after(action, *each), PREP_AS)) {
            continue;
        }
        bool turned = false;
        VEC_EACH (thing, &action->reader->scene->things) {
            turned |= (*thing)->moved || find_rule(*thing, RULE_TILT) ||
                      find_rule(*thing, RULE_ORIENTATION) || find_rule(*thing, RULE_ALONG);
        }
        (*each)->used |= !turned;
    }
}

static bool draws_points(Reader *reader) {
    const Things latest = latest_things(reader, WANT_ANY, NULL);
    return latest.count > 0 && latest.items[0]->sketch && !latest.items[0]->word;
}

// "Finish the sketch", "Close the loop"
static bool end_sketch(Action *action) {
    Reader *reader = action->reader;
    const Meaning verb = action->meaning;
    Phrase *object = direct_object(action);
    Phrase *with = object ? phrase_after(action, object) : NULL;
    const bool by_line = with && with->preposition && with->group && !has_digits(with) &&
                         head_noun(with->group) == NOUN_LINE;
    if (!object || (verb != VERB_FINISH && verb != VERB_QUIT && verb != VERB_END) ||
        (action->own_count > 1 && peek(action, 1) && !by_line) || is_indefinite(object->group) ||
        !(by_line || head_noun(object->group) == NOUN_SKETCH ||
          head_noun(object->group) == NOUN_POLYGON ||
          (verb == VERB_FINISH &&
           (word_means(object->group->head, PRO_IT) || head_noun(object->group) == NOUN_WHOLE) &&
           draws_points(reader)) ||
          holds_cue(object, "loop"))) {
        return false;
    }
    object->used = true;
    if (by_line) {
        with->used = true;
        (void)take_as_remark(action);
    }
    if (is_pending_outline(reader)) {
        close_outline(action);
    } else if (draws_points(reader)) {
        close_latest_figure(reader);
    }
    // "… to form the hypotenuse"
    const Clause *why = action->following;
    if (why && why->verb && why->verb->infinitive && !has_numbers(why) && why->after.count > 0 &&
        why->after.items[0]->group &&
        (classify(reader, why->after.items[0]->group, true) == GROUP_SIZE ||
         classify(reader, why->after.items[0]->group, true) == GROUP_SITE)) {
        note_remark(reader, why->span);
        action->skips_next = true;
    }
    return true;
}

static void refuse_idle_face(Action *action) {
    const Thing *plane = action->reader->workplane;
    const Meaning verb = action->meaning;
    const bool reworks = verb == VERB_HOLLOW || verb == VERB_OFFSET || verb == VERB_DRAFT ||
                         verb == VERB_DELETE || verb == VERB_MIRROR ||
                         (action->verb_word && action->verb_word->effect == FEATURE_BLENDS);
    if (plane && !plane->referred_to && face_named(plane) != NO_SIDE && reworks) {
        REPORT_ERROR(action->reader->diagnostics, plane->span, "not-understood",
                     "a face can be selected only to sketch or to drill on");
        diagnose_hint(action->reader->diagnostics,
                      "name it in the step, as in \"Fillet the edges of the top face\"");
    }
}

bool read_sketching_idiom(Action *action) {
    const Thing *plane = action->reader->workplane;
    take_plane_mentions(action);
    take_mark_mentions(action);
    take_same_orientation(action);
    refuse_idle_face(action);
    // "a new sketch containing a circle"
    if (is_new(action, plane) && !plane->referred_to && !focus_thing(action) &&
        (action->meaning == VERB_CONSIST || action->meaning == VERB_HAVE)) {
        action->meaning = VERB_SKETCH;
        act_create(action);
        return true;
    }
    return has_failed(action->reader) || end_sketch(action) || mark_point(action) ||
           move_plane(action) || select_region(action) || choose_plane(action);
}
