// Lists of points that give a shape its corners, however they are led and labelled.
#include "compiler/read/action.h"

#include "compiler/lower/lower.h"

// "Connect these vertices", "Join its ends with a line": the points are drawn already.
static bool connects_drawn(Action *action) {
    Phrase *object = direct_object(action);
    const Things latest = latest_things(action->reader, WANT_ANY, NULL);
    Thing *thing = latest.count ? latest.items[0] : NULL;
    const Word *head = object ? object->group->head : NULL;
    if (!object || count_points(action) > 0 || !thing || !thing->sketch || thing->sketch->made ||
        thing->sketch->points.count < 2 ||
        !(word_means(head, PRO_THEM) || word_means(head, NOUN_POINT) ||
          word_means(head, PART_CORNER) || word_means(head, PART_END))) {
        return false;
    }
    focus_on_thing(action, thing);
    close_latest_figure(action->reader);
    thing->sketch->closed = object->used = true;
    take_list_words(action);
    return true;
}

// "Connect the points …"
static bool connect_points(Action *action) {
    Thing *thing = focus_thing(action);
    if (count_points(action) < 3) {
        return connects_drawn(action);
    }
    if (!thing || !thing->sketch || has_sizes(thing)) {
        (void)new_figure(action, THING_FEATURE, "outline", action->clause->span);
    }
    const Points points = take_points(action);
    add_outline_points(action, &points);
    take_list_words(action);
    return true;
}

// Counts the origin as well.
static int count_vertices(const Action *action) {
    int count = count_points(action);
    VEC_EACH (phrase, count > 1 ? &action->phrases : &(Phrases){0}) {
        count += (*phrase)->group && head_noun((*phrase)->group) == NOUN_ORIGIN &&
                 has_preposition(*phrase, PREP_AT);
    }
    return count;
}

static bool names_corners(const Phrases *phrases) {
    VEC_EACH (phrase, phrases) {
        const Group *group = (*phrase)->group;
        if (group && (is_plural(group) || find_modifier(group, ROLE_ORDINAL)) &&
            (word_means(group->head, PART_CORNER) || head_noun(group) == NOUN_POINT ||
             head_noun(group) == NOUN_LOCATION)) {
            return true;
        }
    }
    return false;
}

// "Draw the half section through …" is an outline, whatever it is called; but a curve is none.
static bool draw_through_points(Action *action, Phrase *object) {
    Reader *reader = action->reader;
    const Group *group = object->group;
    const FeatureWord *word = word_of_group(reader, group, NULL);
    const Meaning noun = head_noun(group);
    const bool through = has_points(action, PREP_THROUGH);
    const bool cornered =
        word_means(phrase_after(action, object) && phrase_after(action, object)->group
                       ? phrase_after(action, object)->group->head
                       : NULL,
                   PART_CORNER);
    if (!group->head || is_plural(group) || group->owner || has_digits(object) ||
        word_can_be(group->head, ROLE_PRONOUN) || (word && word->effect != FEATURE_ADDS) ||
        (noun && noun != NOUN_SKETCH && noun != NOUN_WHOLE && noun != NOUN_OBJECT) ||
        word_means(group->head, PART_FACE) || !(through || cornered || noun) ||
        (!is_indefinite(group) && refer_quietly(reader, group, WANT_ANY, NULL, &(Things){0}) &&
         reader->features > 0)) {
        return false;
    }
    if (has_cue(group->head, "curve") || is_kin(reader->scene, word, "round") ||
        is_kin(reader->scene, word, "circle") || has_cue(group->head, "swept")) {
        REPORT_ERROR(reader->diagnostics, object->span, "not-understood",
                     "a list of points can be joined only by lines and arcs");
        diagnose_hint(
            reader->diagnostics,
            "draw \"a polygon through\" them, or sweep a circle along \"a path through\" them");
        return true;
    }
    object->used = true;
    Thing *thing =
        new_figure(action, THING_FEATURE, noun_key(reader->arena, group->head), object->span);
    thing->sketch->drawn = !word || word->flat || noun;
    VEC_EACH (modifier, &group->modifiers) {
        if (word_can_be_any(modifier->word, ROLE_BIT(ROLE_MATERIAL) | ROLE_BIT(ROLE_COLOUR)) ||
            word_can_be(modifier->word, ROLE_PROMISE) || word_is_unknown(modifier->word)) {
            apply_modifiers(action, &(Group){.modifiers = {modifier, 1, 1}, .span = group->span},
                            NULL);
        }
    }
    return connect_points(action);
}

// Three points make a triangle, whatever each is called: "its base from A to B and its apex at C".
static bool draw_triangle(Action *action, Phrase *object) {
    const FeatureWord *word = word_of_group(action->reader, object->group, NULL);
    bool labelled = word && word == feature_named(action->reader, "triangle") &&
                    is_indefinite(object->group) && !has_digits(object) &&
                    count_vertices(action) == 3;
    Phrases labels = {0};
    VEC_EACH (each, &action->phrases) {
        const Group *group = (*each)->group;
        labelled &= !has_digits(*each) || is_point(action->reader, number_in(*each));
        if (*each != object && group && !has_digits(*each) && head_noun(group) != NOUN_PLANE &&
            head_noun(group) != NOUN_ORIGIN && !has_preposition(*each, PREP_ON)) {
            VEC_PUSH(&action->reader->scratch, &labels, *each);
        }
    }
    if (!labelled || labels.count == 0) {
        return false;
    }
    VEC_EACH (label, &labels) {
        (*label)->used = true;
    }
    object->used = true;
    (void)new_figure(action, THING_FEATURE, "triangle", object->span);
    const Points points = take_points(action);
    add_outline_points(action, &points);
    return true;
}

bool give_corners(Action *action) {
    Reader *reader = action->reader;
    const Phrase *object = direct_object(action);
    if (action->meaning == VERB_JOIN) {
        return connect_points(action);
    }
    const bool draws = action->meaning == VERB_SKETCH || action->meaning == VERB_DRAW ||
                       action->meaning == VERB_CREATE;
    if (object && draws && count_points(action) > 1 &&
        draw_triangle(action, direct_object(action))) {
        return true;
    }
    if (object && draws && count_points(action) > 2 &&
        (has_points(action, PREP_THROUGH) || names_corners(&action->phrases)) &&
        draw_through_points(action, direct_object(action))) {
        return true;
    }
    if (count_vertices(action) < 3 ||
        !(names_corners(&action->phrases) || names_corners(&action->clause->before)) ||
        (object && classify(reader, object->group, true) == GROUP_NEW)) {
        return false;
    }
    Things things = action->focus.things;
    const bool named = object && classify(reader, object->group, false) == GROUP_THING;
    if (named ? !refer_quietly(reader, object->group, WANT_ANY, NULL, &things)
              : things.count == 0) {
        things = latest_things(reader, WANT_ANY, NULL);
    }
    Thing *thing = things.count == 1 ? main_feature(reader, things.items[0]) : NULL;
    const SolvedShape *shape = thing ? probe_shape(&reader->scratch, reader->scene, thing) : NULL;
    const bool titled = thing && thing->kind == THING_TITLE && !thing->model;
    if (!thing || thing->count != 1 || (shape && (shape->round || shape->cuts || !shape->prism)) ||
        !(titled || (thing->kind == THING_FEATURE && !thing->request.extents.count)) ||
        (thing->sketch && thing->sketch->points.count > 0)) {
        return false;
    }
    const bool made = thing->sketch && thing->sketch->made;
    if (titled) {
        thing = new_figure(action, THING_FEATURE, "outline", action->clause->span);
    }
    sketch_of(reader, thing)->made = made;
    focus_on_thing(action, thing);
    const Points points = take_points(action);
    add_outline_points(action, &points);
    take_list_words(action);
    if (named) {
        direct_object(action)->used = true;
    }
    return true;
}

static bool is_point_label(const Phrase *phrase) {
    const Group *group = phrase->group;
    const Word *word = group ? group->head : phrase->word;
    const bool lettered = word && word->span.length <= 3 && !word->name &&
                          (word_is_unknown(word) || word->span.length == 1);
    return (phrase->kind == PHRASE_GROUP || phrase->kind == PHRASE_WORD) && !phrase->preposition &&
           !has_digits(phrase) &&
           (lettered || (group && !is_plural(group) &&
                         (word_means(word, PART_CORNER) || word_means(word, NOUN_POINT))));
}

static void spread_point_list(Action *action) {
    Reader *reader = action->reader;
    for (size_t i = 0; i < action->phrases.count; i++) {
        const Measure *measure = number_in(action->phrases.items[i]);
        Extent *extent = measure ? measure->extents.items : NULL;
        const Expression *list =
            extent && extent->value->kind == EXPRESSION_LIST ? extent->value : NULL;
        if (!list || list->operands.count < 2 || list->operands.items[0]->kind != EXPRESSION_LIST ||
            list->operands.items[0]->operands.count < 2) {
            continue;
        }
        Phrases phrases = {action->phrases.items, i + 1, i + 1};
        for (size_t k = 1; k < list->operands.count; k++) {
            const Extent point = {.value = list->operands.items[k]};
            const Measure alone = {{arena_copy(&reader->scratch, &point, 1, sizeof point), 1, 1},
                                   .span = point.value->span};
            const Phrase phrase = {.kind = PHRASE_MEASURE,
                                   .span = alone.span,
                                   .measure =
                                       arena_copy(&reader->scratch, &alone, 1, sizeof alone)};
            VEC_PUSH(&reader->scratch, &phrases,
                     arena_copy(&reader->scratch, &phrase, 1, sizeof phrase));
        }
        for (size_t k = i + 1; k < action->phrases.count; k++) {
            VEC_PUSH(&reader->scratch, &phrases, action->phrases.items[k]);
        }
        action->own_count += i < action->own_count ? list->operands.count - 1 : 0;
        action->phrases = phrases;
        extent->value = list->operands.items[0];
    }
}

void tidy_points(Action *action) {
    size_t seen = 0;
    spread_point_list(action);
    VEC_EACH (each, count_vertices(action) > 2 ? &action->phrases : &(Phrases){0}) {
        Phrase *next = phrase_after(action, *each);
        Phrase *sign =
            next && (next->kind == PHRASE_COMPARISON || is_link(next, LINK_COLON)) ? next : NULL;
        Phrase *point = sign ? phrase_after(action, sign) : next;
        if (point && is_point_label(*each) && is_point(action->reader, point->measure)) {
            (*each)->used = true;
            (sign ? sign : *each)->used = true;
            point->preposition = seen > 0 ? NULL : point->preposition;
        }
        seen += is_point(action->reader, number_in(*each));
    }
}
