// Outlines and paths that are drawn a line or an arc at a time.
#include "compiler/read/arcs.h"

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

typedef struct {
    Arc arc;
    Vec3 end, way;
    double length;
    bool named, curved, has_end, has_length, has_way;
    Vec3 implied_way; // of a "horizontal" or "vertical" line
    Span span;
} Stroke;

static Vec3 last_point(const Thing *thing) {
    const Sketch *sketch = thing->sketch;
    return sketch->closed ? sketch->points.items[0].at : VEC_LAST(&sketch->points).at;
}

static void start_at(Action *action, Thing *thing, Vec3 at, Span span) {
    Sketch *sketch = thing->sketch;
    if (sketch->points.count == 0) {
        append_point(action->reader, thing, (Point){.at = at});
    } else if (vec3_length(vec3_sub(at, last_point(thing))) > 1e-9) {
        REPORT_ERROR(action->reader->diagnostics, span, "conflicting-place",
                     "this doesn't start where the outline has got to");
    }
}

static void finish_stroke(Action *action, Thing *thing, Stroke *stroke) {
    Reader *reader = action->reader;
    Sketch *sketch = thing->sketch;
    const Vec3 way = stroke->has_way ? stroke->way : stroke->implied_way;
    if (!stroke->has_end && !stroke->has_length && !stroke->named) {
        return;
    }
    if (sketch->closed || (!stroke->has_end && (!stroke->has_length || vec3_length(way) == 0))) {
        REPORT_ERROR(reader->diagnostics, stroke->span, "needs-place",
                     sketch->closed ? "the outline is closed already"
                                    : "this doesn't say where the line or arc ends");
        diagnose_hint(reader->diagnostics, "write \"to (40, 0)\" or \"40 to the right\"");
        return;
    }
    if (sketch->points.count == 0) {
        start_at(action, thing, vec3(0, 0, 0), stroke->span);
        sketch->unanchored = 1;
    }
    const size_t start = sketch->points.count - 1;
    const Vec3 from = last_point(thing);
    const Vec3 end =
        stroke->has_end ? stroke->end : vec3_add(from, vec3_scale(way, stroke->length));
    if (stroke->has_end && stroke->has_length &&
        fabs(vec3_length(vec3_sub(end, from)) - stroke->length) > 1e-3 * stroke->length) {
        refuse_number(reader, stroke->span);
    }
    sketch->unanchored += !stroke->has_end && sketch->unanchored == sketch->points.count;
    append_point(reader, thing, (Point){.at = end});
    if (stroke->curved) {
        bend_stroke(reader, thing, start, end, &stroke->arc, stroke->span);
    }
    face_arcs_outward(sketch);
    *stroke = (Stroke){0};
}

static void name_stroke(Action *action, const Group *group, Stroke *stroke) {
    Reader *reader = action->reader;
    Amount amount;
    stroke->named = !is_plural(group);
    stroke->span = group->span;
    stroke->curved = head_noun(group) != NOUN_LINE;
    (void)read_arc_word(group->head, &stroke->arc);
    VEC_EACH (modifier, &group->modifiers) {
        const Word *word = modifier->word;
        if (modifier->measure && stroke->curved) {
            if (!read_arc_size(reader, modifier->measure, NULL, &stroke->arc)) {
                refuse_number(reader, modifier->measure->span);
            }
        } else if (modifier->measure) {
            stroke->has_length =
                read_amount(reader, modifier->measure, QUANTITY_LENGTH, "length", &amount);
            stroke->length = stroke->has_length ? amount.number : 0;
        } else if (word_means(word, TRAIT_HORIZONTAL) || word_means(word, TRAIT_VERTICAL)) {
            stroke->implied_way = vec3_axis(word_means(word, TRAIT_VERTICAL), 1);
        } else if (!read_arc_word(word, &stroke->arc) &&
                   (word_is_unknown(word) ||
                    (!stroke->curved && word_means(word, TRAIT_CIRCULAR)))) {
            refuse_word(reader, word);
        }
    }
}

// On paper, up is the plane's second axis; a path runs in space.
static bool read_way(const Thing *thing, const Phrase *phrase, Vec3 *way) {
    const Rule *plane = find_rule(thing, RULE_PLANE);
    unsigned axes = 0;
    int side = NO_SIDE;
    if (word_means(phrase->word, TRAIT_HORIZONTAL)) {
        axes = BIT(AXIS_X);
    } else if (has_preposition(phrase, PREP_ON) || !read_direction(phrase, &axes, &side) ||
               only_bit(axes) == NO_AXIS) {
        return false;
    }
    int axis = only_bit(axes);
    if (thing->kind != THING_PATH) {
        axis = axis == AXIS_Z || (axis == AXIS_Y && !(plane && plane->axes == BIT(AXIS_X)));
    }
    *way = vec3_axis(axis, side == NO_SIDE ? 1 : side_sign(side));
    return true;
}

static bool is_return(const Phrase *phrase) {
    const Group *group = phrase ? phrase->group : NULL;
    return group && !group->value && has_preposition(phrase, PREP_TO) &&
           (word_means(group->head, PART_START) || holds_cue(phrase, "start"));
}

static bool is_stroke_noun(const Group *group) {
    return group && (head_noun(group) == NOUN_LINE || head_noun(group) == NOUN_ARC ||
                     has_cue(group->head, "semicircular"));
}

static bool ends_at_point(const Action *action, const Phrase *phrase) {
    const Phrase *next = phrase_after(action, phrase);
    return is_return(phrase) ||
           (phrase && has_preposition(phrase, PREP_TO) &&
            (is_point(action->reader, number_in(phrase)) ||
             (phrase->group && head_noun(phrase->group) == NOUN_ORIGIN) ||
             (phrase->group && !has_digits(phrase) && has_preposition(next, PREP_AT) &&
              is_point(action->reader, number_in(next)))));
}

static bool take_stroke_end(Action *action, Thing *thing, Phrase *phrase, Stroke *stroke) {
    Reader *reader = action->reader;
    const bool listed = !phrase->preposition && is_point(reader, phrase->measure);
    const bool arrives = action->meaning == VERB_FINISH && has_preposition(phrase, PREP_AT);
    Phrase *next = phrase_after(action, phrase);
    Vec3 at;
    if (ends_at_point(action, phrase) || listed || arrives) {
        if (stroke->has_end) {
            finish_stroke(action, thing, stroke);
        }
        stroke->span = span_join(stroke->span, phrase->span);
        stroke->end =
            thing->sketch->points.count ? thing->sketch->points.items[0].at : vec3(0, 0, 0);
        stroke->has_end = is_return(phrase) || read_point(reader, phrase, &stroke->end) ||
                          (next && (next->used = read_point(reader, next, &stroke->end)));
        return stroke->has_end;
    }
    const bool starts = has_preposition(phrase, PREP_FROM) ||
                        has_preposition(phrase, PREP_BETWEEN) ||
                        (has_preposition(phrase, PREP_AT) && action->meaning == VERB_BEGIN);
    if (starts && phrase->group && thing->sketch->points.count > 0 && !has_digits(phrase) &&
        !phrase->group->modifiers.count &&
        (word_means(phrase->group->head, PRO_THERE) || word_means(phrase->group->head, PART_END) ||
         head_noun(phrase->group) == NOUN_POINT)) {
        return true;
    }
    if (!starts || !read_point(reader, phrase, &at)) {
        return false;
    }
    if (stroke->has_end) {
        finish_stroke(action, thing, stroke);
    }
    start_at(action, thing, at, phrase->span);
    return true;
}

static bool take_stroke_run(Action *action, Thing *thing, const Phrase *phrase, Stroke *stroke) {
    const Word *name = name_of_number(phrase);
    const bool gives_length = number_in(phrase) && !is_angle(phrase) &&
                              !is_point(action->reader, number_in(phrase)) &&
                              (!name || names_size(name, "length") || names_size(name, "distance"));
    Vec3 way = vec3(0, 0, 0);
    double angle = 0;
    Amount amount;
    const bool gives_way = read_way(thing, phrase, &way) ||
                           (is_angle(phrase) && read_angle(action->reader, phrase, &angle));
    if ((gives_way || word_means(phrase->word, TRAIT_DIAGONAL)) &&
        ends_at_point(action, phrase_after(action, phrase)) && !is_angle(phrase)) {
        return true;
    }
    if ((gives_length || gives_way) &&
        (stroke->has_end || (stroke->has_length && stroke->has_way) ||
         (gives_length && stroke->has_length))) {
        finish_stroke(action, thing, stroke);
    }
    stroke->span = span_join(stroke->span, phrase->span);
    if (gives_way) {
        stroke->way = is_angle(phrase) ? vec3(cos_degrees(angle), sin_degrees(angle), 0) : way;
        stroke->has_way = true;
    } else if (gives_length &&
               read_amount(action->reader, number_in(phrase), QUANTITY_LENGTH, "length", &amount)) {
        stroke->length = amount.number;
        stroke->has_length = true;
    }
    return gives_way || gives_length;
}

// "centred on the origin to (0, 20)" is a clause of its own, and the arc's all the same.
static void take_arc_clause(Action *action, Thing *thing, Stroke *stroke) {
    const Clause *next = action->following;
    const bool ends = next && next->after.count > 0 && !stroke->has_end &&
                      has_preposition(next->after.items[0], PREP_AT) &&
                      (word_means(next->verb, VERB_END) || word_means(next->verb, VERB_FINISH));
    if (!next || next->kind != CLAUSE_ATTACHED ||
        !(ends || (stroke->curved &&
                   (word_means(next->verb, VERB_CENTRE) || word_means(next->verb, VERB_PASS))))) {
        return;
    }
    if (ends) {
        next->after.items[0]->preposition = preposition_for(action->reader, PREP_TO, next->span);
    }
    const Phrases own = action->phrases;
    action->phrases = next->after;
    VEC_EACH (each, &next->after) {
        if (each == next->after.items && word_means(next->verb, VERB_CENTRE)) {
            stroke->arc.has_centre = read_point(action->reader, *each, &stroke->arc.centre);
            (*each)->used = stroke->arc.has_centre;
        }
        (*each)->used = (*each)->used || read_arc_phrase(action->reader, *each, &stroke->arc) ||
                        take_stroke_end(action, thing, *each, stroke);
    }
    (void)refuse_leftovers(action);
    action->phrases = own;
    action->skips_next = true;
}

static bool take_centre(Action *action, Phrase *phrase, Arc *arc) {
    Phrase *next = phrase_after(action, phrase);
    if (!phrase->group || !word_means(phrase->group->head, PART_CENTRE) || !next ||
        !read_point(action->reader, next, &arc->centre)) {
        return false;
    }
    return next->used = arc->has_centre = true;
}

// "an arc through A, B and C" is from A, through B, to C.
static void mark_three_points(Action *action, const Stroke *stroke) {
    static const Meaning leads[] = {PREP_FROM, PREP_THROUGH, PREP_TO};
    size_t count = 0;
    const bool listed = stroke->curved && count_points(action) == 3 &&
                        has_preposition(peek(action, 0), PREP_THROUGH);
    VEC_EACH (phrase, listed ? &action->phrases : &(Phrases){0}) {
        if (!(*phrase)->used && is_point(action->reader, number_in(*phrase))) {
            (*phrase)->preposition =
                preposition_for(action->reader, leads[count++], (*phrase)->span);
        }
    }
}

static void run_pen(Action *action, Thing *thing, const Group *first) {
    Reader *reader = action->reader;
    Stroke stroke = {0};
    thing->sketch->by_segments = true;
    focus_on_thing(action, thing);
    settle_sketches(action);
    // "From the origin, draw …"
    for (size_t i = action->own_count; i < action->phrases.count; i++) {
        Phrase *fronted = action->phrases.items[i];
        fronted->used |= !fronted->used && has_preposition(fronted, PREP_FROM) &&
                         take_stroke_end(action, thing, fronted, &stroke);
    }
    if (first) {
        name_stroke(action, first, &stroke);
    }
    // In "…, then 5 up, and close it", the last stroke has been parsed as leading up to "close".
    mark_three_points(action, &stroke);
    const Phrases own = action->phrases;
    const Clause *next = action->following;
    action->phrases.capacity = own.count;
    VEC_EACH (phrase, next && next->kind == CLAUSE_COMMAND ? &next->before : &(Phrases){0}) {
        VEC_PUSH(&reader->scratch, &action->phrases, *phrase);
    }
    VEC_EACH (each, &action->phrases) {
        Phrase *phrase = *each;
        if (phrase->used || has_failed(reader)) {
            continue;
        }
        if (phrase->kind == PHRASE_LINK && stroke.has_length && stroke.has_way && !stroke.curved &&
            !is_link(phrase, LINK_COMMA)) {
            finish_stroke(action, thing, &stroke);
        } else if (word_means(phrase->word, SIDE_BACK) &&
                   ends_at_point(action, phrase_after(action, phrase))) {
            phrase->used = true;
        } else if (is_stroke_noun(phrase->group)) {
            // In "to (0, 20) with an arc", the noun comes last.
            if (!has_preposition(phrase, PREP_WITH) || stroke.named) {
                finish_stroke(action, thing, &stroke);
            }
            name_stroke(action, phrase->group, &stroke);
            phrase->used = true;
        } else {
            phrase->used = (stroke.curved && (take_centre(action, phrase, &stroke.arc) ||
                                              read_arc_phrase(reader, phrase, &stroke.arc))) ||
                           take_stroke_end(action, thing, phrase, &stroke) ||
                           take_stroke_run(action, thing, phrase, &stroke);
        }
    }
    action->phrases = own;
    take_arc_clause(action, thing, &stroke);
    if (!has_failed(reader)) {
        finish_stroke(action, thing, &stroke);
    }
}

static bool gives_course(const Action *action, const Thing *thing, const Phrases *phrases) {
    bool way = false;
    bool length = false;
    Vec3 unused;
    VEC_EACH (phrase, phrases) {
        if (!(*phrase)->used &&
            (ends_at_point(action, *phrase) || has_preposition(*phrase, PREP_BETWEEN))) {
            return true;
        }
        const Group *group = (*phrase)->group;
        way |= read_way(thing, *phrase, &unused) || (is_angle(*phrase) && (*phrase)->preposition) ||
               (group &&
                (has_modifier(group, TRAIT_HORIZONTAL) || has_modifier(group, TRAIT_VERTICAL)));
        length |= has_digits(*phrase) && !is_angle(*phrase);
    }
    return way && length;
}

bool draw_strokes(Action *action, const Group *group) {
    const bool sweeping = action->meaning == VERB_SWEEP;
    const Thing blank = {.kind = THING_FEATURE};
    const Clause *next = action->following;
    const bool later = head_noun(group) == NOUN_ARC && next && next->kind == CLAUSE_ATTACHED &&
                       gives_course(action, &blank, &next->after);
    if (!is_stroke_noun(group) ||
        !(later || count_points(action) == 3 || gives_course(action, &blank, &action->phrases))) {
        return false;
    }
    Thing *thing = sweeping ? NULL : open_outline(action->reader);
    run_pen(action,
            thing
                ? thing
                : new_figure(action, sweeping ? THING_PATH : THING_FEATURE, "outline", group->span),
            group);
    return true;
}

// "Starting at (5, 0)" is read after the strokes that it opens.
static void anchor(Action *action, Thing *thing, Vec3 at) {
    Sketch *sketch = thing->sketch;
    for (size_t i = 0; i < sketch->unanchored; i++) {
        sketch->points.items[i].at = vec3_add(sketch->points.items[i].at, at);
    }
    sketch->unanchored = 0;
    focus_on_thing(action, thing);
}

static bool begin_strokes(Action *action) {
    Phrase *first = peek(action, 0);
    Thing *thing = focus_thing(action);
    const bool opens =
        action->clause->kind == CLAUSE_COMMAND && !is_pending_outline(action->reader);
    const bool drawn = thing && thing->sketch && thing->sketch->unanchored > 0;
    Vec3 at;
    if (!first || !first->preposition || !(opens || drawn) ||
        !read_point(action->reader, first, &at)) {
        return false;
    }
    first->used = true;
    if (drawn) {
        anchor(action, thing, at);
        return true;
    }
    thing = new_figure(action, THING_FEATURE, "outline", action->clause->span);
    start_at(action, thing, at, first->span);
    run_pen(action, thing, NULL);
    return true;
}

// "Close it with an arc of radius 20"
static bool closes_with_arc(Action *action) {
    Phrase *object = action->meaning == VERB_FINISH ? direct_object(action) : NULL;
    const Phrase *with = object ? phrase_after(action, object) : NULL;
    Thing *thing = with ? open_outline(action->reader) : NULL;
    if (!thing || !with->group || !is_stroke_noun(with->group) ||
        head_noun(with->group) == NOUN_LINE) {
        return false;
    }
    const Word *start =
        word_for(action->reader, (Sense){.role = ROLE_PART, .meaning = PART_START, .text = "start"},
                 object->span);
    *object->group = (Group){.head = start, .span = object->span};
    object->preposition = preposition_for(action->reader, PREP_TO, object->span);
    run_pen(action, thing, NULL);
    return true;
}

// "a path that goes 40 up and then 40 to the right"
static bool steers_path(Action *action) {
    Thing *path = focus_thing(action);
    if (action->meaning != VERB_PASS || !path || path->kind != THING_PATH || path->hidden ||
        has_sizes(path) || !gives_course(action, path, &action->phrases)) {
        return false;
    }
    run_pen(action, path, NULL);
    return true;
}

bool continue_strokes(Action *action) {
    const Meaning verb = action->meaning;
    if (verb == VERB_BEGIN) {
        return begin_strokes(action);
    }
    const Phrase *drawn = direct_object(action);
    const bool travels_first =
        verb == VERB_MOVE && action->reader->features == 0 && !action->reader->object && !drawn;
    if (verb == VERB_MOVE && action->reader->features == 0 && !drawn && begin_strokes(action)) {
        return true;
    }
    // "Move 8 to the right" and "Draw lines from … to …" can open an outline too.
    if ((travels_first || (verb == VERB_DRAW && drawn && is_stroke_noun(drawn->group) &&
                           is_plural(drawn->group) && !is_pending_outline(action->reader))) &&
        gives_course(action, &(Thing){.kind = THING_FEATURE}, &action->phrases)) {
        run_pen(action, new_figure(action, THING_FEATURE, "outline", action->clause->span), NULL);
        return true;
    }
    if (closes_with_arc(action) || steers_path(action)) {
        return true;
    }
    const bool travels = !verb || verb == VERB_PASS || verb == VERB_MOVE || verb == VERB_USE ||
                         verb == VERB_SKETCH || verb == VERB_DRAW || verb == VERB_FINISH;
    Thing *thing = travels ? open_outline(action->reader) : NULL;
    Phrase *object = direct_object(action);
    // "Return to the start"
    if (verb == VERB_USE && action->phrases.count > 0 && !action->phrases.items[0]->preposition &&
        count_points(action) < 2 &&
        (thing ||
         (focus_thing(action) && focus_thing(action)->sketch && !focus_thing(action)->word))) {
        Phrase *goal = action->phrases.items[0];
        Point point = {0};
        const bool home = goal->group && !goal->group->value &&
                          (word_means(goal->group->head, PART_START) || holds_cue(goal, "start"));
        if (!home && !read_point(action->reader, goal, &point.at)) {
            return false;
        }
        goal->used = true;
        focus_on_thing(action, thing ? thing : focus_thing(action));
        focus_thing(action)->sketch->closed |= home;
        home ? (void)0 : append_point(action->reader, focus_thing(action), point);
        return true;
    }
    unsigned axes = 0;
    int side = NO_SIDE;
    if (!thing ||
        (object && !is_stroke_noun(object->group) && !read_direction(object, &axes, &side)) ||
        !gives_course(action, thing, &action->phrases)) {
        return false;
    }
    run_pen(action, thing, NULL);
    return true;
}
