// Measures of what is already there, as values: "the width of the plate", "the mass of the lid".
#include "compiler/read/action.h"

#include "compiler/lower/lower.h"

static bool same_span(Span a, Span b) {
    return a.offset == b.offset && a.length == b.length && a.line == b.line;
}

bool consult(Reader *reader, const Gauge *gauge, Vec3 *value) {
    Hindsight *hindsight = reader->hindsight;
    const size_t things = reader->scene->things.count;
    const Consultation *expected = reader->consultations < hindsight->expected.count
                                       ? &hindsight->expected.items[reader->consultations]
                                       : NULL;
    const Thing *sources[] = {gauge->a.thing, gauge->b.thing};
    for (size_t i = 0; i < COUNT_OF(sources); i++) {
        VEC_EACH (ref, sources[i] ? &sources[i]->uses : &(IrRefs){0}) {
            VEC_PUSH(reader->arena, &reader->consulted, *ref);
        }
    }
    if (expected && !expected->settled && !reader->changing &&
        same_span(expected->gauge.span, gauge->span)) {
        *value = expected->value;
    } else {
        // Each measure of the built model lowers all of it again.
        reader->steps += gauge->what || !gauge->a.thing || gauge->a.thing->kind != THING_FEATURE
                             ? things / 8
                             : 0;
        if (reader->steps > MOST_STEPS) {
            REPORT_ERROR(reader->diagnostics, gauge->span, "too-many",
                         "the model is measured too often for its size");
            reader->stopped = true;
        }
        if (reader->stopped || !gauge_scene(reader->scene, reader->options, things, gauge, value,
                                            reader->diagnostics)) {
            return false;
        }
    }
    if (!reader->changing) {
        VEC_PUSH(reader->arena, &hindsight->taken, (Consultation){*gauge, things, *value, false});
        reader->consultations++;
    }
    return true;
}

Quantity gauge_quantity(const Gauge *gauge) {
    const char *what = gauge->what ? gauge->what : gauge->size.noun;
    if (string_equal(what, "mass") || string_equal(what, "area")) {
        return string_equal(what, "mass") ? QUANTITY_MASS : QUANTITY_AREA;
    }
    if (string_equal(what, "volume") || string_equal(what, "overlap")) {
        return QUANTITY_VOLUME;
    }
    if (string_equal(what, "bodies") || string_equal(what, "objects") ||
        string_equal(what, "count") || string_equal(what, "inertia") ||
        string_equal(what, "teeth") || string_equal(what, "sides") || string_equal(what, "turns")) {
        return QUANTITY_NUMBER;
    }
    return string_equal(what, "angle") ? QUANTITY_ANGLE : QUANTITY_LENGTH;
}

// With no owner named, a size is that of the thing being described, if it has one to give.
static Thing *implied_owner(Reader *reader, SizeName name, bool of_another) {
    const Things *recent = &reader->recent;
    Thing *fallback = NULL;
    for (size_t i = recent->count; i > 0 && i + 50 > recent->count; i--) {
        Thing *thing = recent->items[i - 1];
        const bool is_new = thing->sentence == reader->sentence && i == recent->count;
        if (thing->removed || thing->kind != THING_FEATURE || (of_another && is_new)) {
            continue;
        }
        if (thing->word && states_size(reader, thing, name)) {
            return thing;
        }
        if (!of_another && !fallback && !is_cut(thing) && size_suits(reader, thing, name) &&
            thing->mentioned + 1 >= reader->sentence) {
            return thing;
        }
        fallback = fallback ? fallback : thing;
    }
    return fallback;
}

bool gauge_count(Reader *reader, const Group *counted, Gauge *gauge) {
    Things things;
    *gauge =
        (Gauge){.what = "bodies", .axis = NO_AXIS, .span = counted ? counted->span : (Span){0}};
    if (!counted || has_cue(counted->head, "pieces")) {
        return counted != NULL;
    }
    if (head_noun(counted) == NOUN_OBJECT) {
        gauge->what = "objects";
        return true;
    }
    const Word *all = word_for(
        reader, (Sense){.role = ROLE_DETERMINER, .meaning = DET_ALL, .text = "all"}, counted->span);
    if (!refer(reader, &(Group){.determiner = all, .head = counted->head, .span = counted->span},
               WANT_ANY, NULL, &things)) {
        return false;
    }
    if (is_node(things.items[0])) {
        refuse_group(reader, counted);
        return false;
    }
    gauge->what = "count";
    gauge->a.thing = gather(reader, &things, counted->span);
    return true;
}

static bool gauge_of_group(Reader *reader, const Group *group, Gauge *gauge) {
    static const char *const measured[][2] = {
        {"mass", "mass"},          {"volume", "volume"},       {"area", "area"},
        {"centroid", "centroid"},  {"distance", "separation"}, {"spacing", "separation"},
        {"clearance", "distance"}, {"inertia", "inertia"},     {"interference", "overlap"}};
    Subject subject = {0};
    *gauge = (Gauge){.axis = NO_AXIS, .span = group->span};
    // "the X coordinate of the centroid"
    if (head_noun(group) == NOUN_LOCATION && group->owner &&
        names_size(group->owner->head, "centroid")) {
        const bool found = gauge_of_group(reader, group->owner, gauge);
        gauge->axis = only_bit(axes_of(find_modifier(group, ROLE_AXIS)));
        return found;
    }
    if (head_noun(group) == NOUN_LOCATION || head_noun(group) == NOUN_DIMENSIONS ||
        head_noun(group) == NOUN_INTERSECTION) {
        gauge->what = head_noun(group) == NOUN_LOCATION     ? "location"
                      : head_noun(group) == NOUN_DIMENSIONS ? "size"
                                                            : "overlap";
        gauge->axis = only_bit(axes_of(find_modifier(group, ROLE_AXIS)));
        const Things latest = word_means(group->determiner, DET_ITS)
                                  ? latest_things(reader, WANT_EDGED, NULL)
                                  : (Things){0};
        gauge->a.thing = latest.count ? latest.items[0] : NULL;
        return !group->owner || read_site(reader, group->owner, WANT_ANY, NULL, &gauge->a);
    }
    if (names_size(group->head, "count") && group->owner &&
        (has_cue(group->owner->head, "pieces") || head_noun(group->owner) == NOUN_OBJECT ||
         is_known_noun(reader, group->owner->head))) {
        return gauge_count(reader, group->owner, gauge);
    }
    if (!read_size_group(reader, group, NULL, &subject)) {
        return false;
    }
    const SizeTerm *term = &subject.terms[0];
    gauge->size =
        subject.is_site ? (SizeName){site_qualifier(&subject.site), term->name.noun} : term->name;
    gauge->axis = only_bit(term->axes);
    gauge->a.thing = subject.things.count ? subject.things.items[0] : NULL;
    for (size_t i = 0; i < COUNT_OF(measured); i++) {
        gauge->what = string_equal(term->name.noun, measured[i][0]) ? measured[i][1] : gauge->what;
    }
    if (!gauge->what && string_equal(term->name.noun, "size") && !term->name.qualifier &&
        !gauge->a.thing) {
        gauge->what = "size";
    }
    const bool its = word_means(group->determiner, DET_ITS);
    if (!gauge->a.thing && gauge->what && its) {
        const Things latest = latest_things(reader, WANT_SOLID, NULL);
        gauge->a.thing = latest.count ? latest.items[0] : NULL;
    } else if (!gauge->what && (subject.things.count > 1 || (term->total && !gauge->a.thing))) {
        gauge->a.thing =
            subject.things.count && !term->total ? subject.things.items[0]
            : reader->unnamed_nodes > 1 && !subject.things.count && !reader->sizing.noun
                ? NULL
                : reader->object;
    } else if (!gauge->a.thing && !gauge->what) {
        gauge->a.thing = implied_owner(reader, gauge->size,
                                       word_can_be(group->head, ROLE_MEASURE) &&
                                           !find_modifier(group, ROLE_PREPOSITION));
    }
    gauge->a.thing =
        gauge->a.thing && gauge->a.thing->kind == THING_TITLE ? reader->object : gauge->a.thing;
    // The walls of a part that has been hollowed are that step's.
    const Thing *hollow = gauge->a.thing && string_equal(gauge->size.qualifier, "wall")
                              ? object_of(reader, gauge->a.thing)->hollowed_by
                              : NULL;
    gauge->wall = hollow && hollow->sizes.count ? hollow : NULL;
    gauge->size = gauge->a.thing && !gauge->what
                      ? own_size_name(reader, gauge->a.thing, gauge->size)
                      : gauge->size;
    return true;
}

static bool consult_amount(Reader *reader, const Gauge *gauge, Amount *amount) {
    Vec3 value;
    if (!consult(reader, gauge, &value)) {
        return false;
    }
    *amount = (Amount){value.x,
                       1e-9 * fabs(value.x),
                       gauge_quantity(gauge),
                       gauge->span,
                       .computed = true,
                       .of = gauge->what ? NULL : gauge->a.thing,
                       .name = gauge->size,
                       .factor = 1};
    return true;
}

bool consult_size(Reader *reader, const Group *group, Amount *amount) {
    Gauge gauge;
    Group borrowed = *group;
    // "twice that of the plate"
    if (!word_can_be_any(group->head,
                         ROLE_BIT(ROLE_SIZE) | ROLE_BIT(ROLE_MEASURE) | ROLE_BIT(ROLE_NOUN)) ||
        head_noun(group) == NOUN_DIMENSIONS) {
        Things owners = {0};
        if (!reader->sizing.noun ||
            (group->owner && !refer(reader, group->owner, WANT_ANY, NULL, &owners))) {
            refuse_group(reader, group);
            return false;
        }
        gauge = (Gauge){.size = reader->sizing,
                        .axis = NO_AXIS,
                        .span = group->span,
                        .a = {.thing = owners.count ? owners.items[0]
                                                    : implied_owner(reader, reader->sizing, true)}};
        return consult_amount(reader, &gauge, amount);
    }
    if (!gauge_of_group(reader, &borrowed, &gauge)) {
        return false;
    }
    // "half the size of the plate" is half of whichever size is being given.
    if (string_equal(gauge.size.noun, "size") && !gauge.size.qualifier && reader->sizing.noun) {
        gauge.size = reader->sizing;
        gauge.what = NULL;
    }
    return consult_amount(reader, &gauge, amount);
}

bool starts_gauge(Reader *reader, const Phrase *phrase) {
    const Group *group =
        phrase && phrase->kind == PHRASE_GROUP && !phrase->preposition ? phrase->group : NULL;
    const Meaning noun = group ? head_noun(group) : MEANING_NONE;
    return group && !group->value &&
           (classify(reader, group, false) == GROUP_SIZE || noun == NOUN_LOCATION ||
            noun == NOUN_DIMENSIONS || noun == NOUN_AREA || noun == NOUN_INTERSECTION);
}

static bool read_end(Reader *reader, const Phrase *phrase, Site *site, Points *points) {
    if (phrase->kind == PHRASE_MEASURE && is_point(reader, phrase->measure)) {
        return evaluate_points(reader, phrase->measure, true, points);
    }
    if (phrase->kind != PHRASE_GROUP) {
        refuse_phrase(reader, phrase);
        return false;
    }
    if (head_noun(phrase->group) != NOUN_LOCATION) {
        return read_site(reader, phrase->group, WANT_ANY, NULL, site);
    }
    Gauge location;
    Point point = {.axes = ALL_AXES};
    const bool good =
        gauge_of_group(reader, phrase->group, &location) && consult(reader, &location, &point.at);
    VEC_PUSH(reader->arena, points, point);
    return good;
}

bool gauge_between(Reader *reader, const Things *things, Gauge *gauge) {
    const Things pair = things->count == 1 && things->items[0]->count == 2
                            ? split_members(reader, things->items[0])
                            : *things;
    if (pair.count != 2) {
        REPORT_ERROR(
            reader->diagnostics, gauge->span, "not-understood",
            "a distance is between two things, as in \"between the first hole and the second\"");
        return false;
    }
    gauge->a = (Site){.thing = pair.items[0]};
    gauge->b = (Site){.thing = pair.items[1]};
    return true;
}

// "from a to b", "between a and b". An end that is a point becomes a site with that offset.
static bool read_ends(Reader *reader, const Phrases *phrases, size_t *index, Gauge *gauge) {
    Site *sites[] = {&gauge->a, &gauge->b};
    const Phrase *first = *index < phrases->count ? phrases->items[*index] : NULL;
    const Sense *measure = first ? word_sense(first->word, ROLE_MEASURE) : NULL;
    const bool centres = measure && string_equal(measure->text, "centres size");
    *index += centres;
    Things pair = {0};
    first = *index < phrases->count ? phrases->items[*index] : NULL;
    const Group *both =
        first && first->group ? first->group->owner ? first->group->owner : first->group : NULL;
    if (both && !gauge->a.thing && is_plural(both) &&
        classify(reader, both, false) == GROUP_THING &&
        refer(reader, both, WANT_ANY, NULL, &pair)) {
        ++*index;
        return gauge_between(reader, &pair, gauge);
    }
    for (size_t i = gauge->a.thing ? 1 : 0; i < 2; i++) {
        *index += *index < phrases->count && phrases->items[*index]->kind == PHRASE_LINK;
        Points points = {0};
        if (*index >= phrases->count) {
            REPORT_ERROR(reader->diagnostics, gauge->span, "not-understood",
                         "\"%s\" needs two things, as in \"between the lid and the base\"",
                         span_text(reader->arena, gauge->span));
            return false;
        }
        const Phrase *phrase = phrases->items[(*index)++];
        gauge->span = span_join(gauge->span, phrase->span);
        if (!read_end(reader, phrase, sites[i], &points)) {
            return false;
        }
        sites[i]->part = centres || (i == 1 && gauge->a.part == PART_CENTRE && !sites[i]->part &&
                                     first && first->group && is_plural(first->group))
                             ? PART_CENTRE
                             : sites[i]->part;
        if (points.count > 0) {
            *sites[i] = (Site){.part = NOUN_ORIGIN};
            gauge->offset =
                vec3_add(gauge->offset, vec3_scale(points.items[0].at, i == 0 ? 1 : -1));
        }
    }
    return true;
}

bool read_gauge(Reader *reader, const Phrases *phrases, size_t *index, Gauge *gauge) {
    const Group *group = phrases->items[(*index)++]->group;
    if (!gauge_of_group(reader, group, gauge)) {
        return false;
    }
    while (group->owner) {
        group = group->owner;
    }
    gauge->a.thing = means_whole_model(reader, group) ? NULL : gauge->a.thing;
    const bool paired = string_equal(gauge->what, "separation") ||
                        string_equal(gauge->what, "distance") ||
                        string_equal(gauge->what, "overlap");
    if (paired && !read_ends(reader, phrases, index, gauge)) {
        return false;
    }
    const Phrase *next = *index < phrases->count ? phrases->items[*index] : NULL;
    const Group *axis = next && next->preposition ? next->group : NULL;
    const unsigned axes = axis ? axes_of(axis->head) | axes_of(find_modifier(axis, ROLE_AXIS)) : 0;
    if (only_bit(axes) != NO_AXIS) {
        gauge->axis = only_bit(axes);
        ++*index;
    }
    return true;
}

bool read_quantity(Reader *reader, const Phrases *phrases, size_t *index, Amount *amount) {
    const Phrase *phrase = phrases->items[*index];
    Gauge gauge;
    if (phrase->kind == PHRASE_MEASURE && phrase->measure->extents.count == 1) {
        ++*index;
        const bool good = evaluate(reader, phrase->measure->extents.items[0].value, amount);
        amount->hedged = phrase->measure->hedged;
        return good;
    }
    Phrase bare = *phrase;
    bare.preposition = NULL;
    if (!starts_gauge(reader, &bare)) {
        refuse_phrase(reader, phrase);
        return false;
    }
    if (!read_gauge(reader, phrases, index, &gauge) || !consult_amount(reader, &gauge, amount)) {
        return false;
    }
    // "… minus 5" after a distance is a number with a sign.
    const Phrase *next = *index < phrases->count ? phrases->items[*index] : NULL;
    const Expression *signed_number = next && next->kind == PHRASE_MEASURE && !next->preposition
                                          ? next->measure->extents.items[0].value
                                          : NULL;
    Amount rest;
    if (signed_number && signed_number->kind == EXPRESSION_OPERATOR &&
        signed_number->operands.count == 1 && evaluate(reader, signed_number, &rest) &&
        convert(reader, &rest, amount->quantity)) {
        amount->number += rest.number;
        ++*index;
    }
    return !has_failed(reader);
}
