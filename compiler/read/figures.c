// Outlines, paths and surfaces through points.
#include "compiler/read/action.h"

#include "compiler/lower/lower.h"

Thing *new_figure(Action *action, ThingKind kind, const char *noun, Span span) {
    Reader *reader = action->reader;
    Thing *object = current_object(reader, span);
    Thing *thing = new_thing(reader, kind, span);
    thing->object = object;
    thing->noun = noun;
    thing->effect = action->cutting ? EFFECT_CUTS : EFFECT_ADDS;
    sketch_of(reader, thing)->drawn = true;
    file_thing(reader, thing, noun);
    focus_on_thing(action, thing);
    reader->latest_introduction = reader->sentence;
    reader->features += kind == THING_FEATURE;
    return thing;
}

// The last point of an outline need not repeat the first.
void append_point(Reader *reader, Thing *thing, Point point) {
    Sketch *sketch = thing->sketch;
    if (thing->kind == THING_FEATURE && sketch->rows == 0 && sketch->points.count > 1 &&
        vec3_length(vec3_sub(point.at, sketch->points.items[0].at)) < 1e-9) {
        sketch->closed = true;
    } else {
        VEC_PUSH(reader->arena, &sketch->points, point);
    }
    note_uses(reader, thing);
}

// Points in space that share one coordinate make an outline on that plane.
static bool flatten(Action *action, Points *points) {
    int normal = NO_AXIS;
    for (int axis = 0; axis < 3; axis++) {
        bool shared = true;
        VEC_EACH (point, points) {
            shared &= point->at.at[axis] == points->items[0].at.at[axis];
        }
        normal = shared ? axis : normal;
    }
    Rule rule = new_rule(action, RULE_PLANE, action->clause->span);
    if (normal == NO_AXIS || points->count < 3 || focus_thing(action)->sketch->points.count > 0) {
        return false;
    }
    rule.axes = BIT(normal);
    add_rule(action, rule);
    rule.kind = RULE_COORDINATE;
    rule.value = points->items[0].at.at[normal];
    rule.valued = true;
    add_rule(action, rule);
    VEC_EACH (point, points) {
        point->at = vec3(point->at.at[normal == AXIS_X], point->at.at[2 - (normal == AXIS_Z)], 0);
    }
    return true;
}

void add_outline_points(Action *action, const Points *points) {
    Reader *reader = action->reader;
    Thing *thing = focus_thing(action);
    Sketch *sketch = thing->sketch;
    const bool surface = string_equal(thing->noun, "surface");
    thing->word = NULL;
    thing->request.adjectives.count = 0;
    sketch->drawn = true;
    sketch->rows = surface && sketch->rows == 0 ? -1 : sketch->rows;
    Points own = *points;
    bool raised = false;
    VEC_EACH (point, points) {
        raised |= point->at.z != 0 && thing->kind == THING_FEATURE && !surface;
    }
    if (raised && !flatten(action, &own)) {
        REPORT_ERROR(reader->diagnostics, action->clause->span, "cannot-exist",
                     "the points of an outline have to lie in a plane that is square to an axis");
        diagnose_hint(reader->diagnostics,
                      "give two numbers for each, and the plane apart, as in \"on the XZ plane\"");
        return;
    }
    VEC_EACH (each, &own) {
        Point point = *each;
        point.extra = surface && point.extra == 0 ? 1 : point.extra;
        append_point(reader, thing, point);
        reader->consulted.count = 0; // the first point has noted them all
    }
    sketch->closed |= thing->kind == THING_FEATURE && !sketch->by_segments &&
                      sketch->points.count > 2 && !surface;
    if (sketch->rows < 0 || sketch->square) {
        sketch->square = true;
        sketch->rows = sketch->columns = (int)round(sqrt((double)sketch->points.count));
    }
}

bool has_points(const Action *action, Meaning preposition) {
    VEC_EACH (phrase, &action->phrases) {
        const Measure *measure = (*phrase)->group ? (*phrase)->group->value : (*phrase)->measure;
        if (!(*phrase)->used && is_point(action->reader, measure) &&
            (!preposition || has_preposition(*phrase, preposition))) {
            return true;
        }
    }
    return false;
}

// "through a 3 by 4 grid of points", "from control points"
static void read_grid(Action *action, Thing *surface) {
    VEC_EACH (phrase, &action->phrases) {
        const Group *group = (*phrase)->used ? NULL : (*phrase)->group;
        const Group *points = group && group->owner ? group->owner : group;
        if (!group || (head_noun(group) != NOUN_GRID && head_noun(group) != NOUN_POINT)) {
            continue;
        }
        surface->sketch->from_control_points |= has_cue(points->head, "control");
        const Measure *counts = group->modifiers.count ? group->modifiers.items[0].measure : NULL;
        if (counts && counts->extents.count == 2) {
            (void)(evaluate_count(action->reader, counts->extents.items[0].value,
                                  &surface->sketch->rows) &&
                   evaluate_count(action->reader, counts->extents.items[1].value,
                                  &surface->sketch->columns));
        }
        **phrase = points->value ? (Phrase){.kind = PHRASE_MEASURE,
                                            .measure = points->value,
                                            .span = points->value->span}
                                 : (Phrase){.used = true};
    }
}

// "with weights 1, 2, 2, 1", once the points are known.
static void read_weights(Action *action, Thing *surface) {
    Reader *reader = action->reader;
    Phrase *first = NULL;
    VEC_EACH (phrase, &action->phrases) {
        first = (*phrase)->group && has_cue((*phrase)->group->head, "weight") ? *phrase : first;
    }
    Points *points = &surface->sketch->points;
    size_t count = 0;
    Amount weight;
    for (Phrase *phrase = first;
         phrase && number_in(phrase) && (phrase == first || is_plain_measure(phrase));
         phrase = joined_after(action, phrase)) {
        phrase->used = count < points->count &&
                       read_amount(reader, number_in(phrase), QUANTITY_NUMBER, "weight", &weight);
        if (phrase->used) {
            points->items[count++].extra = weight.number;
        }
    }
    if (first && (count != points->count || !surface->sketch->from_control_points)) {
        REPORT_ERROR(reader->diagnostics, first->span, "cannot-exist",
                     "weights go with control points, one for each");
    }
}

Points take_points(Action *action) {
    Points points = {0};
    VEC_EACH (each, &action->phrases) {
        Point point = {.axes = ALL_AXES};
        if ((*each)->used || has_failed(action->reader)) {
            continue;
        }
        if (is_point(action->reader, number_in(*each))) {
            (*each)->used = evaluate_points(action->reader, number_in(*each), true, &points);
        } else if (!has_preposition(*each, PREP_ON) &&
                   read_point(action->reader, *each, &point.at)) {
            VEC_PUSH(action->reader->arena, &points, point);
            (*each)->used = true;
        }
    }
    return points;
}

void take_list_words(Action *action) {
    (void)take_cue(action, "in order");
    const Thing *thing = focus_thing(action);
    VEC_EACH (phrase, &action->phrases) {
        const Group *group = (*phrase)->group;
        const Word *count =
            (*phrase)->measure ? (*phrase)->measure->extents.items[0].value->word : NULL;
        (*phrase)->used |= count && has_cue(name_of_number(*phrase), "points") &&
                           count->number == (double)thing->sketch->points.count;
        (*phrase)->used |= group && !has_digits(*phrase) &&
                           (head_noun(group) == NOUN_LINE || head_noun(group) == NOUN_POINT ||
                            word_means(group->head, PART_CORNER)) &&
                           !find_modifier(group, ROLE_PROMISE);
    }
}

static void apply_figure_words(Action *action, const Group *group) {
    Group rest = *group;
    rest.modifiers = (Modifiers){0};
    VEC_EACH (modifier, &group->modifiers) {
        if (!has_cue(modifier->word, "closed") && !has_cue(modifier->word, "semicircular") &&
            !has_cue(modifier->word, "circular") && !word_means(modifier->word, TRAIT_STRAIGHT)) {
            VEC_PUSH(&action->reader->scratch, &rest.modifiers, *modifier);
        }
    }
    apply_modifiers(action, &rest, NULL);
}

Thing *trace_path(Action *action, const Group *group) {
    Reader *reader = action->reader;
    const Phrase named = {.group = &(Group){.head = group->head, .modifiers = group->modifiers}};
    if (head_noun(group) != NOUN_PATH &&
        (head_noun(group) == NOUN_LINE || count_points(action) > 0) &&
        draw_strokes(action, group)) {
        return focus_thing(action);
    }
    Thing *path = new_figure(action, THING_PATH, noun_key(reader->arena, group->head), group->span);
    const Points points = take_points(action);
    add_outline_points(action, &points);
    if (points.count > 0) {
        take_list_words(action);
    }
    path->sketch->closed = holds_cue(&named, "closed") || holds_cue(&named, "circular");
    if (path->sketch->closed && points.count > 2 &&
        vec3_length(vec3_sub(points.items[0].at, VEC_LAST(&points).at)) > 0) {
        append_point(reader, path, points.items[0]);
    }
    if (holds_cue(&named, "semicircular") || holds_cue(&named, "quarter circle")) {
        push_size(
            reader, path, (SizeName){NULL, "angle"}, NO_AXIS,
            &(Amount){.number = holds_cue(&named, "semicircular") ? 180 : 90, .span = group->span});
    }
    apply_figure_words(action, group);
    return path;
}

static bool points_follow(const Action *action) {
    VEC_EACH (phrase, action->following ? &action->following->after : &(Phrases){0}) {
        if (is_point(action->reader, number_in(*phrase)) && !has_preposition(*phrase, PREP_AT)) {
            return !word_means(action->following->verb, VERB_CENTRE) &&
                   !word_means(action->following->verb, VERB_MOVE);
        }
    }
    return false;
}

int count_points(const Action *action) {
    int count = 0;
    VEC_EACH (phrase, &action->phrases) {
        count += !(*phrase)->used && is_point(action->reader, number_in(*phrase));
    }
    return count;
}

static bool is_polygon(const Action *action, const Group *group) {
    const Meaning noun = head_noun(group);
    bool closed = false;
    bool shaped = false;
    VEC_EACH (modifier, &group->modifiers) {
        closed |= has_cue(modifier->word, "closed");
        shaped |= word_can_be(modifier->word, ROLE_SHAPE) && !has_cue(modifier->word, "closed");
    }
    const bool general = noun == NOUN_POLYGON || noun == NOUN_SKETCH ||
                         (closed && (noun == NOUN_PATH || noun == NOUN_WHOLE));
    if (shaped || group->owner || !(general || noun == NOUN_WHOLE)) {
        return false;
    }
    return has_points(action, PREP_THROUGH) || (count_points(action) > 2 && !is_plural(group)) ||
           points_follow(action) ||
           (general && !has_points(action, PREP_AT) &&
            (has_points(action, MEANING_NONE) ||
             ((noun == NOUN_POLYGON || closed) && action->sentence->leads_in)));
}

bool draw_figure(Action *action, const Group *group) {
    Reader *reader = action->reader;
    const Meaning noun = head_noun(group);
    if ((noun == NOUN_LINE || noun == NOUN_ARC) && draw_strokes(action, group)) {
        return true;
    }
    const bool surface =
        noun == NOUN_SURFACE || (word_means(group->head, PART_FACE) &&
                                 (has_points(action, MEANING_NONE) || action->sentence->leads_in));
    if (!surface && !is_polygon(action, group)) {
        return noun == NOUN_PATH && trace_path(action, group);
    }
    Thing *thing =
        new_figure(action, THING_FEATURE,
                   surface ? "surface" : noun_key(reader->arena, group->head), group->span);
    if (surface) {
        read_grid(action, thing);
    }
    if (count_points(action) > 2) {
        const Points points = take_points(action);
        add_outline_points(action, &points);
        take_list_words(action);
    }
    if (surface) {
        read_weights(action, thing);
    }
    apply_figure_words(action, group);
    return true;
}

void close_latest_figure(Reader *reader) {
    static const char *const nouns[] = {"triangle", "rectangle", "pentagon", "hexagon"};
    const Things latest = latest_things(reader, WANT_ANY, NULL);
    Thing *thing = latest.count ? latest.items[0] : NULL;
    if (!thing || !thing->sketch || thing->word || thing->hidden || thing->sketch->rows != 0 ||
        thing->sketch->made || thing->sketch->points.count < 2) {
        return;
    }
    Points *points = &thing->sketch->points;
    bool flat = true;
    VEC_EACH (point, points) {
        flat &= point->at.z == 0;
    }
    if (thing->kind == THING_PATH && flat) {
        thing->kind = THING_FEATURE;
        reader->features++;
        points->count -= vec3_length(vec3_sub(points->items[0].at, VEC_LAST(points).at)) == 0;
    }
    if (points->count >= 3 && points->count - 3 < COUNT_OF(nouns) &&
        !map_get(&reader->nouns, nouns[points->count - 3])) {
        file_thing(reader, thing, nouns[points->count - 3]);
    }
}
