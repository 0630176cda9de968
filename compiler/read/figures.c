// Outlines and paths that are given by points, lines and arcs; and surfaces through points.
#include "compiler/read/action.h"

static Thing *new_figure(Action *action, ThingKind kind, const char *noun, Span span) {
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

static Thing *open_outline(Reader *reader) {
    const Things latest = latest_things(reader, WANT_ANY, NULL);
    Thing *thing = latest.count ? latest.items[0] : NULL;
    return thing && thing->sketch && !thing->word && !thing->sketch->closed &&
                   !thing->sketch->made && thing->sketch->rows == 0 && thing->sketch->by_segments
               ? thing
               : NULL;
}

bool is_pending_outline(Reader *reader) {
    return open_outline(reader) != NULL;
}

void close_outline(Action *action) {
    Thing *thing = open_outline(action->reader);
    thing->sketch->closed = true;
    focus_on_thing(action, thing);
    (void)take_as_remark(action);
}

static bool same_point(Vec3 a, Vec3 b) {
    return vec3_length(vec3_sub(a, b)) < 1e-9;
}

// The last point of an outline need not repeat the first.
static void append_point(Reader *reader, Thing *thing, Point point) {
    Sketch *sketch = thing->sketch;
    if (thing->kind == THING_FEATURE && sketch->rows == 0 && sketch->points.count > 1 &&
        same_point(point.at, sketch->points.items[0].at)) {
        sketch->closed = true;
    } else {
        VEC_PUSH(reader->arena, &sketch->points, point);
    }
    note_uses(reader, thing);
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
    VEC_EACH (each, points) {
        Point point = *each;
        point.extra = surface && point.extra == 0 ? 1 : point.extra;
        if (thing->kind == THING_FEATURE && !surface && point.at.z != 0) {
            REPORT_ERROR(reader->diagnostics, action->current->span, "cannot-exist",
                         "the points of an outline have two numbers each");
            diagnose_hint(reader->diagnostics, "give its plane apart, as in \"on the XZ plane\"");
            return;
        }
        append_point(reader, thing, point);
    }
    sketch->closed |= thing->kind == THING_FEATURE && !sketch->by_segments &&
                      sketch->points.count > 2 && !surface;
    if (sketch->rows < 0 || sketch->square) {
        sketch->square = true;
        sketch->rows = sketch->columns = (int)round(sqrt((double)sketch->points.count));
    }
}

static bool read_one_point(Reader *reader, const Phrase *phrase, Vec3 *at) {
    Points points = {0};
    if (phrase->group && head_noun(phrase->group) == NOUN_ORIGIN) {
        *at = vec3(0, 0, 0);
        return true;
    }
    const Measure *measure = phrase->group ? phrase->group->value : phrase->measure;
    if (!is_point(reader, measure) || !evaluate_points(reader, measure, true, &points)) {
        return false;
    }
    *at = points.items[0].at;
    return true;
}

typedef struct {
    Vec3 through, centre;
    double radius, angle;
    bool has_through, has_centre, clockwise;
} Arc;

static double bulge_of(Reader *reader, Vec3 from, Vec3 to, const Arc *arc, Span span) {
    const double sign = arc->clockwise ? -1 : 1;
    const double half_chord = vec3_length(vec3_sub(to, from)) / 2;
    if (arc->has_through) {
        const Vec3 a = vec3_sub(arc->through, from);
        const Vec3 b = vec3_sub(to, arc->through);
        return tan(atan2(vec3_cross(a, b).z, vec3_dot(a, b)) / 2);
    }
    if (arc->has_centre && fabs(vec3_length(vec3_sub(from, arc->centre)) -
                                vec3_length(vec3_sub(to, arc->centre))) < 1e-6) {
        const Vec3 a = vec3_sub(from, arc->centre);
        const Vec3 b = vec3_sub(to, arc->centre);
        return sign *
               tan(fmod(sign * atan2(vec3_cross(a, b).z, vec3_dot(a, b)) + 2 * PI, 2 * PI) / 4);
    }
    if (!arc->has_centre &&
        (arc->angle > 0 ? arc->radius == 0 || fabs(arc->radius * sin_degrees(arc->angle / 2) -
                                                   half_chord) < 1e-3 * half_chord
                        : arc->radius >= half_chord - 1e-9) &&
        half_chord > 0) {
        return sign * tan(arc->angle > 0 ? arc->angle * PI / 720
                                         : asin(fmin(1, half_chord / arc->radius)) / 2);
    }
    REPORT_ERROR(reader->diagnostics, span, "cannot-exist", "no arc fits these points and sizes");
    diagnose_hint(reader->diagnostics,
                  "give a point that it goes through, or a radius of at least %s",
                  string_of_number(reader->arena, half_chord));
    return 0;
}

static bool read_arc_size(Reader *reader, const Measure *measure, const Word *noun, Arc *arc) {
    const Extent *extent = measure->extents.items;
    const Sense *unit = word_sense(extent->value->unit, ROLE_UNIT);
    SizeTerm term;
    Amount amount;
    if (!read_term(reader, noun ? &noun : extent->names.items, noun ? 1 : extent->names.count,
                   &term)) {
        return false;
    }
    const bool angle =
        (unit && unit->quantity == QUANTITY_ANGLE) || string_equal(term.name.noun, "angle");
    if ((!angle && !string_equal(term.name.noun, "radius") &&
         !string_equal(term.name.noun, "diameter")) ||
        !read_amount(reader, measure, angle ? QUANTITY_ANGLE : QUANTITY_LENGTH,
                     angle ? "angle" : "radius", &amount)) {
        return false;
    }
    *(angle ? &arc->angle : &arc->radius) =
        amount.number / (string_equal(term.name.noun, "diameter") ? 2 : 1);
    return true;
}

static bool read_arc_phrase(Reader *reader, const Phrase *phrase, Arc *arc) {
    if (has_preposition(phrase, PREP_THROUGH) || has_preposition(phrase, PREP_WITH)) {
        if (read_one_point(reader, phrase, &arc->through)) {
            return arc->has_through = true;
        }
    }
    if (has_preposition(phrase, PREP_AROUND) && read_one_point(reader, phrase, &arc->centre)) {
        return arc->has_centre = true;
    }
    if (phrase->kind == PHRASE_WORD && (word_means(phrase->word, TRAIT_CLOCKWISE) ||
                                        word_means(phrase->word, TRAIT_ANTICLOCKWISE))) {
        arc->clockwise = word_means(phrase->word, TRAIT_CLOCKWISE);
        return true;
    }
    const Measure *measure = phrase->group ? phrase->group->value : phrase->measure;
    return measure && !is_point(reader, measure) &&
           read_arc_size(reader, measure, phrase->group ? phrase->group->head : NULL, arc);
}

// "a line from (0, 0) to (40, 0)", "an arc to (0, 20) with radius 20"
static void draw_segment(Action *action, const Group *group, Thing *thing) {
    Reader *reader = action->reader;
    Points *points = &thing->sketch->points;
    const bool curved = head_noun(group) == NOUN_ARC;
    Arc arc = {.clockwise = has_modifier(group, TRAIT_CLOCKWISE)};
    size_t start = SIZE_MAX;
    Vec3 end = vec3(0, 0, 0);
    VEC_EACH (modifier, &group->modifiers) {
        if (modifier->measure &&
            !(curved && read_arc_size(reader, modifier->measure, NULL, &arc))) {
            refuse_number(reader, modifier->measure->span);
        }
    }
    for (Phrase *phrase;
         !has_failed(reader) && (phrase = peek(action, is_joiner(peek(action, 0)) ||
                                                           is_link(peek(action, 0), LINK_THEN)));) {
        Vec3 at;
        if (has_preposition(phrase, PREP_FROM) && read_one_point(reader, phrase, &at)) {
            if (points->count > 0 && !same_point(at, VEC_LAST(points).at)) {
                REPORT_ERROR(reader->diagnostics, phrase->span, "conflicting-place",
                             "this doesn't start where the outline has got to");
            }
            points->count == 0 ? append_point(reader, thing, (Point){.at = at}) : (void)0;
        } else if (has_preposition(phrase, PREP_TO) && points->count > 0 &&
                   (!curved || start == SIZE_MAX) && read_one_point(reader, phrase, &end)) {
            start = points->count - 1;
            append_point(reader, thing, (Point){.at = end});
        } else if (!curved || !read_arc_phrase(reader, phrase, &arc)) {
            break;
        }
        while (take(action) != phrase) {
        }
    }
    if (start == SIZE_MAX) {
        refuse_group(reader, group);
    } else if (curved && !has_failed(reader)) {
        points->items[start].extra =
            bulge_of(reader, points->items[start].at, end, &arc, action->clause->span);
    }
}

static bool has_points(const Action *action, Meaning preposition) {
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
        surface->sketch->from_control_points |=
            word_can_be(points->head, ROLE_PLAIN) &&
            string_equal(word_sense(points->head, ROLE_PLAIN)->text, "control");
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

bool draw_figure(Action *action, const Group *group) {
    Reader *reader = action->reader;
    const Meaning noun = head_noun(group);
    const bool sweeping = action->meaning == VERB_SWEEP;
    const bool more_to_come = action->sentence->leads_in;
    if ((noun == NOUN_LINE || noun == NOUN_ARC) && has_points(action, PREP_TO)) {
        Thing *thing = sweeping && !(focus_thing(action) && focus_thing(action)->kind == THING_PATH)
                           ? NULL
                           : open_outline(reader);
        thing = thing ? thing
                      : new_figure(action, sweeping ? THING_PATH : THING_FEATURE, "outline",
                                   group->span);
        thing->sketch->by_segments = true;
        focus_on_thing(action, thing);
        draw_segment(action, group, thing);
        return true;
    }
    const bool surface =
        noun == NOUN_SURFACE ||
        (word_means(group->head, PART_FACE) && (has_points(action, MEANING_NONE) || more_to_come));
    const bool path =
        noun == NOUN_PATH || (sweeping && focus_thing(action) && focus_thing(action)->sketch);
    const bool polygon =
        (noun == NOUN_POLYGON || noun == NOUN_SKETCH || noun == NOUN_WHOLE) &&
        !find_modifier(group, ROLE_SHAPE) && !group->owner &&
        (has_points(action, PREP_THROUGH) ||
         (noun != NOUN_WHOLE && !has_points(action, PREP_AT) &&
          (has_points(action, MEANING_NONE) || (noun == NOUN_POLYGON && more_to_come))));
    if (!surface && !path && !polygon) {
        return false;
    }
    Thing *thing =
        new_figure(action, path ? THING_PATH : THING_FEATURE,
                   surface ? "surface" : noun_key(reader->arena, group->head), group->span);
    thing->sketch->closed =
        path && word_can_be(group->head, ROLE_FEATURE) &&
        is_kin(reader->scene, word_sense(group->head, ROLE_FEATURE)->feature, "circle");
    if (surface) {
        read_grid(action, thing);
    }
    apply_modifiers(action, group, NULL);
    return true;
}
