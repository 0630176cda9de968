// Revolving an outline about an axis, and sweeping it along a path.
#include "compiler/read/action.h"

// "an axis 20 from its centre"
static bool take_unnamed_axis(Action *action, Phrase *phrase, Sketch *sketch) {
    Phrase *distance = phrase_after(action, phrase);
    Phrase *from = distance ? phrase_after(action, distance) : NULL;
    Amount amount;
    if (!is_indefinite(phrase->group) || !is_plain_measure(distance) || !from || !from->group ||
        !(has_preposition(from, PREP_FROM) || has_preposition(from, PREP_AWAY)) ||
        !word_means(from->group->head, PART_CENTRE) ||
        !read_amount(action->reader, distance->measure, QUANTITY_LENGTH, "radius", &amount)) {
        return false;
    }
    sketch->clearance = amount.number;
    return distance->used = from->used = true;
}

static bool take_revolution_axis(Action *action, Phrase *phrase, Thing *thing) {
    Reader *reader = action->reader;
    Sketch *sketch = thing->sketch;
    const Group *group = phrase->group;
    sketch->pivoted = take_equation(action, phrase, &sketch->pivot_axis, &sketch->pivot);
    if (sketch->pivoted || take_unnamed_axis(action, phrase, sketch)) {
        return true;
    }
    if (is_kin(reader->scene, thing->word, "half") &&
        (names_size(group->head, "diameter") || has_modifier(group, TRAIT_STRAIGHT) ||
         holds_cue(phrase, "flat"))) {
        sketch->about = (Site){.sides = {BIT(AT_BOTTOM)}, .side_count = 1};
        return true;
    }
    if (!read_site(reader, group, WANT_SKETCH, NULL, &sketch->about)) {
        return false;
    }
    Site *about = &sketch->about;
    if (!about->side_count && !about->axes && about->part == PART_AXIS) {
        about->axes = site_has(about, TRAIT_VERTICAL)     ? BIT(AXIS_Z)
                      : site_has(about, TRAIT_HORIZONTAL) ? BIT(AXIS_X)
                                                          : 0;
    }
    // A right triangle stands with its upright leg on the left.
    if (!about->side_count && (about->part == PART_SIDE || about->part == PART_EDGE) &&
        (site_has(about, TRAIT_VERTICAL) || site_has(about, TRAIT_HORIZONTAL)) &&
        (has_adjective(thing, "right") || is_kin(reader->scene, thing->word, "box"))) {
        about->sides[about->side_count++] =
            BIT(site_has(about, TRAIT_VERTICAL) ? AT_LEFT : AT_BOTTOM);
    }
    // "that axis" is the one that it was placed by.
    VEC_EACH (rule, about->part == PART_AXIS && !about->axes ? &thing->rules : &(Rules){0}) {
        about->axes |= rule->site.part == PART_AXIS ? rule->site.axes : 0;
    }
    return about->side_count || about->axes || about->part == PART_AXIS;
}

static bool take_revolution_angle(Action *action, const Phrase *phrase, Sketch *sketch) {
    Reader *reader = action->reader;
    const bool plain = is_plain_measure(phrase) && !phrase->measure->extents.items[0].value->unit &&
                       (has_preposition(phrase, PREP_BY) || has_preposition(phrase, PREP_THROUGH));
    if (sketch->angle != 0 || !(plain || is_angle(phrase)) ||
        !read_angle(reader, phrase, &sketch->angle)) {
        return false;
    }
    if (sketch->angle == 0 || fabs(sketch->angle) > 360 + 1e-9) {
        REPORT_ERROR(reader->diagnostics, phrase->span, "cannot-exist",
                     "a revolution is of more than 0 and at most 360 degrees");
    }
    return true;
}

// A cutter that turns or travels stays in the plane that it was drawn on.
static void make_cutter(Action *action, Thing *thing) {
    const Rule *plane = find_rule(thing, RULE_PLANE);
    thing->effect = EFFECT_CUTS;
    if (plane && !find_rule(thing, RULE_COORDINATE)) {
        VEC_PUSH(action->reader->arena, &thing->rules,
                 (Rule){.kind = RULE_COORDINATE,
                        .span = plane->span,
                        .axes = plane->axes,
                        .side = NO_SIDE,
                        .valued = true});
    }
}

// Describes the focus with the phrases before `end`.
static void describe_up_to(Action *action, const Phrase *end) {
    const Phrases all = action->phrases;
    const Subject focus = action->focus;
    for (size_t i = 0; i < all.count; i++) {
        action->phrases.count = all.items[i] == end ? i : action->phrases.count;
    }
    describe(action);
    action->phrases = all;
    action->focus = focus;
}

// The outlines of one sketch turn or travel as one. The last stands for them all.
static void merge_outlines(Action *action, const Things *followers) {
    Reader *reader = action->reader;
    Thing *leader = focus_thing(action);
    Thing *last = followers->count ? VEC_LAST(followers) : leader;
    for (size_t i = 0; i < followers->count; i++) {
        Thing *part = i == 0 ? leader : followers->items[i - 1];
        part->effect = EFFECT_NONE;
        part->used_by = last;
        part->sketch->making = SOLID_BY_EXTRUDING;
        part->sketch->follows = NULL;
        VEC_PUSH(reader->arena, &last->targets, part);
    }
    if (last != leader) {
        last->effect = EFFECT_ADDS;
        last->sketch->follows = NULL;
        action->main = (Subject){0};
        focus_on_thing(action, last);
    }
}

// "with its inner edge 10 from the axis"
static bool take_clearance(Action *action, Phrase *phrase, Sketch *sketch) {
    const Group *own = phrase->group;
    Phrase *distance = phrase_after(action, phrase);
    Phrase *from = distance ? phrase_after(action, distance) : NULL;
    Amount amount;
    if (!own || !(word_means(own->head, PART_CENTRE) || has_modifier(own, TRAIT_INNER)) ||
        !is_plain_measure(distance) || !from || !from->group ||
        !word_means(from->group->head, PART_AXIS) ||
        !read_amount(action->reader, distance->measure, QUANTITY_LENGTH, "radius", &amount)) {
        return false;
    }
    sketch->clearance = amount.number;
    sketch->clear_to_edge = !word_means(own->head, PART_CENTRE);
    return distance->used = from->used = true;
}

void act_revolve(Action *action) {
    Reader *reader = action->reader;
    const size_t before = reader->scene->things.count;
    Things followers;
    if (!take_sketches(action, &followers)) {
        return;
    }
    Thing *thing = focus_thing(action);
    const Phrase *rest = NULL;
    VEC_EACH (phrase, &action->phrases) {
        rest =
            !rest && (is_angle(*phrase) || has_preposition(*phrase, PREP_AROUND)) ? *phrase : rest;
    }
    if (thing->index >= before) {
        describe_up_to(action, rest);
    }
    if (has_failed(reader) || !need_sketch(action)) {
        return;
    }
    mark_made(action, &followers, SOLID_BY_REVOLVING);
    merge_outlines(action, &followers);
    continue_revolution(action);
}

void continue_revolution(Action *action) {
    Reader *reader = action->reader;
    Thing *thing = focus_thing(action);
    VEC_EACH (each, &action->phrases) {
        Phrase *phrase = *each;
        const bool whole =
            !has_digits(phrase) && (holds_cue(phrase, "right round") ||
                                    (phrase->group && has_modifier(phrase->group, TRAIT_TOTAL) &&
                                     classify(reader, phrase->group, false) != GROUP_SIZE));
        if (phrase->used || has_failed(reader)) {
            continue;
        }
        if (has_preposition(phrase, PREP_AROUND) && phrase->group) {
            phrase->used = take_revolution_axis(action, phrase, thing);
            phrase->used ? (void)0 : refuse_phrase(reader, phrase);
        } else {
            phrase->used = take_revolution_angle(action, phrase, thing->sketch) || whole ||
                           take_clearance(action, phrase, thing->sketch);
        }
    }
    thing->sketch->angle *= take_word(action, TRAIT_CLOCKWISE) ? -1 : 1;
    (void)take_word(action, TRAIT_ANTICLOCKWISE);
    if (take_cutting(action)) {
        make_cutter(action, thing);
    }
    VEC_EACH (phrase, &action->phrases) {
        const Phrase *next = phrase_after(action, *phrase);
        (*phrase)->used |= (*phrase)->kind == PHRASE_PREPOSITION && next && next->used;
    }
    note_uses(reader, thing);
}

static void take_drawn_path(Action *action, Phrase *along, Thing *thing) {
    Reader *reader = action->reader;
    Things paths = {0};
    const Things *all = &reader->scene->things;
    for (size_t i = all->count; word_can_be(along->group->head, ROLE_PRONOUN) && i > 0; i--) {
        Thing *other = all->items[i - 1];
        if (!other->removed && other->sketch && !other->word && other != thing && !paths.count) {
            paths = one_thing(reader->arena, other);
        }
    }
    for (size_t i = all->count; head_noun(along->group) && !paths.count && i > 0; i--) {
        Thing *other = all->items[i - 1];
        if (!other->removed && other->sketch && other != thing && !other->sketch->closed &&
            other->sketch->by_segments) {
            paths = one_thing(reader->arena, other);
        }
    }
    if ((!paths.count && !refer(reader, along->group, WANT_ANY, thing, &paths)) ||
        !paths.items[0]->sketch || paths.items[0]->word) {
        refuse_phrase(reader, along);
        return;
    }
    Thing *path = thing->sketch->path = paths.items[0];
    path->kind = THING_PATH;
    path->sketch->made = true;
    thing->sketch->coplanar &= thing->targets.count > 0;
    reader->first_feature = reader->first_feature == path ? thing : reader->first_feature;
}

// The phrase that names the path; `start` is the first that says anything of it.
static Phrase *find_path(const Action *action, Phrase **start) {
    Phrase *along = NULL;
    *start = NULL;
    VEC_EACH (each, &action->phrases) {
        Phrase *phrase = *each;
        const bool leads =
            has_preposition(phrase, PREP_ALONG) || has_preposition(phrase, PREP_AROUND) ||
            (has_preposition(phrase, PREP_THROUGH) && !is_angle(phrase)) ||
            (has_preposition(phrase, PREP_FROM) && is_point(action->reader, number_in(phrase)));
        const bool runs =
            is_angle(phrase) || (is_bare(phrase, PHRASE_MEASURE) && is_plain_measure(phrase) &&
                                 has_sizes(focus_thing(action)));
        along = !along && leads ? phrase : along;
        *start = !*start && !phrase->used && (leads || runs) ? phrase : *start;
    }
    return along;
}

void act_sweep(Action *action) {
    Reader *reader = action->reader;
    Things followers;
    Phrase *start = NULL;
    if (!take_sketches(action, &followers)) {
        return;
    }
    const bool cuts = take_cutting(action);
    Phrase *along = find_path(action, &start);
    describe_up_to(action, start);
    if (!along || !start || has_failed(reader) || !need_sketch(action)) {
        action->awaiting = action->verb->span;
        return;
    }
    mark_made(action, &followers, SOLID_BY_SWEEPING);
    merge_outlines(action, &followers);
    Thing *thing = focus_thing(action);
    if (cuts) {
        make_cutter(action, thing);
    }
    const bool named = along->group && head_noun(along->group) != NOUN_POINT &&
                       head_noun(along->group) != NOUN_ORIGIN &&
                       !read_direction(along, &(unsigned){0}, &(int){0});
    const GroupClass class = named ? classify(reader, along->group, true) : GROUP_NEW;
    along->used = named;
    if (class == GROUP_THING) {
        take_drawn_path(action, along, thing);
    } else if (class == GROUP_SITE) {
        refuse_phrase(reader, along);
    } else {
        thing->sketch->path = trace_path(
            action, named ? along->group : &(Group){.head = action->verb, .span = along->span});
    }
    Amount amount = {.span = start->span};
    if (start != along && !has_failed(reader) &&
        (is_angle(start)
             ? read_angle(reader, start, &amount.number)
             : read_amount(reader, start->measure, QUANTITY_LENGTH, "length", &amount))) {
        start->used = true;
        push_size(reader, thing->sketch->path,
                  (SizeName){NULL, is_angle(start) ? "angle" : "length"}, NO_AXIS, &amount);
    }
}

static bool is_followed(const Scene *scene, const Thing *path) {
    VEC_EACH (thing, &scene->things) {
        if ((*thing)->sketch && (*thing)->sketch->path == path) {
            return true;
        }
    }
    return path->referred_to;
}

void check_paths_used(Reader *reader) {
    VEC_EACH (each, reader->options->partial ? &(Things){0} : &reader->scene->things) {
        const Thing *thing = *each;
        if (thing->kind == THING_PATH && !thing->hidden && !thing->removed && thing->sketch &&
            !thing->sketch->made && !has_failed(reader) && !is_followed(reader->scene, thing)) {
            REPORT_ERROR(reader->diagnostics, thing->span, "flat-sketch",
                         "the %s is drawn, but never used", thing_label(thing));
            diagnose_hint(reader->diagnostics, "extrude it, or sweep an outline along it");
        }
    }
}
