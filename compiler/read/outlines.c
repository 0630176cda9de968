// Which outlines a verb is to make solid, and which of them are holes in the others.
#include "compiler/read/action.h"

#include "compiler/lower/lower.h"

enum { FARTHEST_SKETCH = 200 };

static bool is_level_free(const Thing *thing) {
    const Rule *at = find_rule(thing, RULE_AT);
    return !find_rule(thing, RULE_COORDINATE) && !find_rule(thing, RULE_DISTANCE) &&
           !find_rule(thing, RULE_BESIDE) && !thing->moved &&
           !(at && at->points.items[0].axes == ALL_AXES);
}

// Outlines that each name the same plane are one sketch.
static void join_named_plane(Thing *thing, Thing *first) {
    const Rule *own = find_rule(thing, RULE_PLANE);
    const Rule *its = find_rule(first, RULE_PLANE);
    if (thing->sketch->coplanar || !own || own->axes != (its ? its->axes : BIT(AXIS_Z)) ||
        face_named(first) != NO_SIDE || !is_level_free(thing) || !is_level_free(first)) {
        return;
    }
    size_t kept = 0;
    VEC_EACH (rule, &thing->rules) {
        if (rule->kind != RULE_PLANE) {
            thing->rules.items[kept++] = *rule;
        }
    }
    thing->rules.count = kept;
    thing->sketch->coplanar = true;
    thing->sketch->beside = first;
}

// The first of the outlines that wait one after another.
static Thing *first_waiting(Reader *reader, Thing *thing) {
    Thing *first = thing;
    for (size_t i = thing->index; i > 0 && i + FARTHEST_SKETCH > thing->index; i--) {
        Thing *other = reader->scene->things.items[i - 1];
        if (!other->removed && other->kind == THING_FEATURE && !is_cut(other) &&
            !is_pending_sketch(reader, other)) {
            break;
        }
        first = !other->removed && is_pending_sketch(reader, other) && !other->sketch->coplanar
                    ? other
                    : first;
    }
    return first;
}

// The sketch, and those that wait in its plane.
static Things whole_sketch(Reader *reader, Thing *thing) {
    const Things *all = &reader->scene->things;
    Thing *first = thing;
    join_plane(reader, thing);
    Thing *waiting = first_waiting(reader, thing);
    if (waiting != thing) {
        join_named_plane(thing, waiting);
    }
    while (first->sketch->coplanar && is_pending_sketch(reader, first->sketch->beside)) {
        first = first->sketch->beside;
    }
    Things sketches = one_thing(reader->arena, first);
    for (size_t i = first->index + 1; i < all->count && i < first->index + FARTHEST_SKETCH; i++) {
        Thing *other = all->items[i];
        if (!other->removed && is_pending_sketch(reader, other)) {
            join_plane(reader, other);
            join_named_plane(other, first);
            if (other->sketch->coplanar) {
                VEC_PUSH(reader->arena, &sketches, other);
            }
        }
    }
    return sketches;
}

bool is_only_centred(const Thing *thing) {
    VEC_EACH (rule, &thing->rules) {
        if (rule->kind != RULE_CENTRED && rule->kind != RULE_PLANE &&
            !(rule->kind == RULE_ON && !rule->site.part && !rule->site.side_count)) {
            return false;
        }
    }
    return thing->count == 1 && !thing->moved;
}

static bool surrounds(Reader *reader, const Thing *outer, const Thing *inner) {
    const SolvedShape *a = probe_shape(&reader->scratch, reader->scene, outer);
    const SolvedShape *b = probe_shape(&reader->scratch, reader->scene, inner);
    const Rule *on = find_rule(outer, RULE_ON);
    return a && b && box_size(a->bounds).x > box_size(b->bounds).x &&
           box_size(a->bounds).y > box_size(b->bounds).y && is_only_centred(outer) &&
           !inner->moved && inner->count == 1 && !(on && on->how == PREP_INSIDE);
}

// The bore of a ring may be drawn before its rim. The outer outline has to lead.
static void put_outer_first(Reader *reader, Things *all) {
    if (all->count != 2 || !surrounds(reader, all->items[1], all->items[0])) {
        return;
    }
    Thing *inner = all->items[0];
    Thing *outer = all->items[1];
    outer->rules = inner->rules;
    outer->sketch->coplanar = false;
    outer->sketch->beside = NULL;
    inner->rules = (Rules){0};
    VEC_PUSH(reader->arena, &inner->rules,
             (Rule){.kind = RULE_CENTRED,
                    .span = outer->span,
                    .site = {.thing = outer},
                    .side = NO_SIDE,
                    .implied = true});
    reader->first_feature = reader->first_feature == inner ? outer : reader->first_feature;
    all->items[0] = outer;
    all->items[1] = scene_move_to_end(reader->scene, inner);
}

// In "On the top face, sketch a circle and a square", the face is that of both.
static void share_plane(Reader *reader, const Thing *thing, Thing *leader) {
    if (thing->sentence != leader->sentence || find_rule(leader, RULE_PLANE) ||
        face_named(leader) != NO_SIDE) {
        return;
    }
    VEC_EACH (rule, &thing->rules) {
        if (rule->kind == RULE_PLANE || (rule->kind == RULE_ON && rule->site.part == PART_FACE)) {
            VEC_PUSH(reader->arena, &leader->rules, *rule);
        }
    }
}

static void follow(Thing *thing, Thing *leader) {
    thing->effect = EFFECT_BY_NESTING;
    thing->sketch->follows = leader;
    thing->sketch->coplanar = true;
    thing->sketch->beside = thing->sketch->beside ? thing->sketch->beside : leader;
}

// "Make a ring by sketching two circles" has given the noun to both.
static bool names_waiting_pair(Reader *reader, const Word *noun) {
    const Things *filed = map_get(&reader->nouns, noun_key(&reader->scratch, noun));
    size_t waiting = 0;
    VEC_EACH (thing, filed) {
        waiting += is_pending_sketch(reader, *thing);
    }
    return waiting == 2;
}

// "the area between them", "the annulus", "the face": whatever the waiting outlines enclose.
bool names_region(Reader *reader, const Group *group) {
    const bool general = head_noun(group) == NOUN_AREA || has_cue(group->head, "region") ||
                         (classify(reader, group, true) == GROUP_SITE && !group->owner &&
                          latest_things(reader, WANT_SKETCH, NULL).count > 0);
    return general && !is_indefinite(group) && group->head && !group->head->name &&
           (!is_known_noun(reader, group->head) || names_waiting_pair(reader, group->head));
}

// An outline that was offset has a region between itself and what it was.
static void keep_original(Reader *reader, Thing *thing, Span span) {
    Thing *inner = clone_feature(reader, thing, span);
    inner->rules = (Rules){0};
    inner->sketch->coplanar = true;
    inner->sketch->beside = thing;
    (thing->sketch->offset < 0 ? thing : inner)->sketch->offset = 0;
}

static bool take_region(Action *action, Phrase *object, Things *things) {
    Reader *reader = action->reader;
    Phrase *bounds = take_preposition(action, PREP_BETWEEN, PHRASE_GROUP);
    object->used = true;
    *things = latest_things(reader, WANT_SKETCH, NULL);
    if (bounds && !take_things(action, bounds, WANT_SKETCH, things)) {
        return false;
    }
    Thing *only = things->count == 1 && things->items[0]->count == 1 ? things->items[0] : NULL;
    const bool lone = bounds && only && only->sketch && is_pending_sketch(reader, only) &&
                      whole_sketch(reader, only).count == 1;
    if (lone && only->sketch->offset != 0) {
        keep_original(reader, only, bounds->span);
    } else if (things->count == 0 || lone) {
        refuse_phrase(reader, bounds && lone ? bounds : object);
        return false;
    }
    return true;
}

static bool take_named(Action *action, Phrase *object, Things *things) {
    Reader *reader = action->reader;
    const Things waiting = latest_things(reader, WANT_SKETCH, NULL);
    const bool solid =
        (!object || word_can_be(object->group->head, ROLE_PRONOUN)) &&
        (waiting.count == 0 || (waiting.items[0]->kind == THING_TITLE && waiting.items[0]->model));
    const Things latest = latest_things(reader, WANT_EDGED, NULL);
    Phrase *letter = object && !object->group->head ? phrase_after(action, object) : NULL;
    Phrase *noun =
        letter && word_can_be(letter->word, ROLE_SECTION) ? phrase_after(action, letter) : NULL;
    // "the L-shape" comes in three pieces.
    if (noun && noun->group && head_noun(noun->group) && !has_digits(noun)) {
        object->group->head = noun->group->head;
        letter->used = noun->used = true;
    }
    const Group *group = object ? object->group : &(Group){0};
    // "the sketch", "this second sketch", "the resulting L shape"
    const bool sketch = head_noun(group) == NOUN_SKETCH &&
                        (!group->modifiers.count || word_means(group->determiner, DET_THIS));
    const bool outcome =
        object && waiting.count > 0 && is_pending_sketch(reader, waiting.items[0]) &&
        !is_known_noun(reader, group->head) && !has_digits(object) && holds_cue(object, "outcome");
    const bool everything = word_means(group->head, PRO_EVERYTHING) && waiting.count > 0 &&
                            is_pending_sketch(reader, waiting.items[0]);
    if ((sketch || outcome || everything) && group->head && !group->head->name &&
        !is_plural(group) && !group->owner && latest.count > 0 && !joined_after(action, object)) {
        *things = waiting.count > 0 ? waiting : latest;
        things->count = outcome || !group->modifiers.count ? 1 : things->count;
        return object->used = true;
    }
    return take_targets(action, solid ? WANT_EDGED : WANT_SKETCH, things);
}

static bool is_general(const Phrase *object) {
    return !object || word_can_be(object->group->head, ROLE_PRONOUN) || head_noun(object->group);
}

static Things nest(Action *action, const Phrase *object, Things things, Things *followers) {
    Reader *reader = action->reader;
    Thing *thing = main_feature(reader, things.items[0]);
    if (!is_pending_sketch(reader, thing) || (!is_general(object) && things.count == 1)) {
        return things.count == 1 ? one_thing(reader->arena, thing) : things;
    }
    Things all = whole_sketch(reader, thing);
    // "Extrude each by 5" makes a solid of every one.
    const bool apiece =
        object && things.count > 1 &&
        (has_cue(object->group->head, "apiece") || has_cue(object->group->determiner, "apiece"));
    const bool nested =
        things.count == 1 || (all.items[0] == things.items[0] && things.items[1]->sketch &&
                              things.items[1]->sketch->coplanar);
    // "Extrude it" just after a circle is drawn on a waiting plate would be that circle alone.
    const bool alone = all.items[0] != thing && object && word_means(object->group->head, PRO_IT) &&
                       is_new(action, thing);
    if (!nested || alone || apiece) {
        return things;
    }
    put_outer_first(reader, &all);
    for (size_t i = 1; i < all.count; i++) {
        share_plane(reader, all.items[i], all.items[0]);
        follow(all.items[i], all.items[0]);
        VEC_PUSH(reader->arena, followers, all.items[i]);
    }
    return one_thing(reader->arena, all.items[0]);
}

// In "Start with a circle and extrude it", the outline stands before the verb.
static void introduce_fronted(Action *action) {
    Phrase *first =
        action->own_count < action->phrases.count ? action->phrases.items[action->own_count] : NULL;
    if (!first || first->used || !is_bare(first, PHRASE_GROUP) ||
        classify(action->reader, first->group, true) != GROUP_NEW) {
        return;
    }
    first->used = true;
    action->next = action->own_count;
    if (introduce(action, first->group)) {
        describe(action);
    }
    action->next = 0;
}

// "of radius 5 by 10" and "at (5, 0) by 90 degrees" come as one measure, and are two.
void part_last_extent(Action *action) {
    Reader *reader = action->reader;
    Phrases phrases = {0};
    size_t own_count = action->own_count;
    for (size_t i = 0; i < action->phrases.count; i++) {
        Phrase *phrase = action->phrases.items[i];
        Measure *measure = phrase->group ? phrase->group->value : phrase->measure;
        const Word *name = name_of_number(phrase);
        VEC_PUSH(&reader->scratch, &phrases, phrase);
        if (phrase->used || !measure || measure->extents.count != 2 ||
            measure->extents.items[1].names.count > 0) {
            continue;
        }
        const bool point = is_point(reader, &(Measure){.extents = {measure->extents.items, 1, 1}});
        if (point || word_can_be(name, ROLE_MEASURE) ||
            (word_can_be(name, ROLE_SIZE) && !names_size(name, "size"))) {
            Measure last = {.extents = {measure->extents.items + 1, 1, 1},
                            .span = measure->extents.items[1].value->span};
            const Phrase by = {.kind = PHRASE_MEASURE,
                               .span = last.span,
                               .preposition = preposition_for(reader, PREP_BY, last.span),
                               .measure = arena_copy(&reader->scratch, &last, 1, sizeof last)};
            measure->extents.count = 1;
            VEC_PUSH(&reader->scratch, &phrases, arena_copy(&reader->scratch, &by, 1, sizeof by));
            own_count += i < action->own_count;
        }
    }
    action->phrases = phrases;
    action->own_count = own_count;
}

bool take_sketches(Action *action, Things *followers) {
    Reader *reader = action->reader;
    // The "a full" of "a full 360 degrees" is no object.
    VEC_EACH (phrase, &action->phrases) {
        (*phrase)->used |= (*phrase)->group && !(*phrase)->group->head &&
                           !(*phrase)->group->owner && is_indefinite((*phrase)->group) &&
                           number_in(phrase_after(action, *phrase));
    }
    Phrase *object = direct_object(action);
    Things things = {0};
    *followers = (Things){0};
    introduce_fronted(action);
    if (action->meaning != VERB_SWEEP) {
        close_latest_figure(reader);
    }
    settle_sketches(action);
    if (object && names_region(reader, object->group)) {
        if (!take_region(action, object, &things)) {
            return false;
        }
        object = NULL;
    } else if (object &&
               (classify(reader, object->group, true) == GROUP_NEW ||
                (head_noun(object->group) && count_points(action) > 2 && reader->features == 0))) {
        action->announcing = false;
        object->used = true;
        part_last_extent(action);
        return introduce(action, object->group) != NULL;
    } else if (!take_named(action, object, &things)) {
        return false;
    }
    things = nest(action, object, things, followers);
    action->main = is_new(action, focus_thing(action)) || action->clause->kind == CLAUSE_ATTACHED
                       ? action->main
                       : (Subject){0};
    focus_on(action, things);
    return true;
}

void extrude_whole_sketch(Action *action) {
    Reader *reader = action->reader;
    const Phrase *subject = action->clause->kind == CLAUSE_STATEMENT && action->clause->before.count
                                ? VEC_LAST(&action->clause->before)
                                : NULL;
    Thing *thing = focus_thing(action);
    if (!subject || !subject->group || subject->group->owner || !holds_cue(subject, "extrusion") ||
        !has_numbers(action->clause) || !thing || !is_pending_sketch(reader, thing) ||
        whole_sketch(reader, thing).count < 2) {
        return;
    }
    Things followers = {0};
    action->focus.things = nest(action, NULL, one_thing(reader->arena, thing), &followers);
    mark_made(action, &followers, SOLID_BY_EXTRUDING);
}

int face_named(const Thing *thing) {
    VEC_EACH (rule, &thing->rules) {
        const Meaning part = rule->site.part;
        const int side = rule->site.face ? only_bit(rule->site.face)
                         : part == PART_FACE || part == PART_SIDE || part == PART_END || !part
                             ? only_bit(site_sides(&rule->site))
                             : NO_SIDE;
        if ((rule->kind == RULE_ON || rule->kind == RULE_CENTRED) && side != NO_SIDE) {
            return side;
        }
    }
    return NO_SIDE;
}

// What centred the flat outline on a point says nothing of the thickness that it now gets.
static void keep_in_plane(Reader *reader, Thing *thing) {
    const Rule *plane = find_rule(thing, RULE_PLANE);
    const int face = face_named(thing);
    const int normal = face != NO_SIDE ? side_axis(face) : plane ? only_bit(plane->axes) : AXIS_Z;
    const bool free = face == NO_SIDE && !thing->sketch->coplanar && !is_cut(thing) &&
                      !find_rule(thing, RULE_COORDINATE) && !find_rule(thing, RULE_BESIDE);
    for (size_t i = 0, count = normal == NO_AXIS ? 0 : thing->rules.count; i < count; i++) {
        Rule *rule = &thing->rules.items[i];
        Rule level = {.kind = RULE_COORDINATE,
                      .span = rule->span,
                      .axes = BIT(normal),
                      .side = NO_SIDE,
                      .valued = true};
        if (rule->kind == RULE_AT && thing->word && rule->points.items[0].axes == ALL_AXES &&
            (rule->how == VERB_CENTRE || rule->own.part == PART_CENTRE)) {
            rule->how = PREP_AT;
            rule->own = (Site){0};
        } else if (rule->kind == RULE_CENTRED && rule->site.part == NOUN_ORIGIN && !rule->axes) {
            rule->axes = ALL_AXES & ~BIT(normal);
            if (free && reader->first_feature && reader->first_feature != thing) {
                VEC_PUSH(reader->arena, &thing->rules, level);
            }
        }
    }
}

void mark_made(Action *action, const Things *followers, Making making) {
    Reader *reader = action->reader;
    const Things *lists[] = {&action->focus.things, followers};
    settle_sketches(action);
    for (size_t i = 0; i < COUNT_OF(lists); i++) {
        VEC_EACH (each, lists[i]) {
            Thing *thing = *each;
            if (thing->sketch && !thing->sketch->made) {
                join_plane(reader, thing);
                point_in_plane(reader, thing);
                keep_in_plane(reader, thing);
                thing->sketch->made = true;
                thing->sketch->making = making;
            }
            thing->announced = false;
        }
    }
    reader->workplane = NULL;
    action->acted = true;
}

bool need_sketch(Action *action) {
    Reader *reader = action->reader;
    Thing *thing = focus_thing(action);
    const SolvedShape *shape = thing->kind == THING_FEATURE && !thing->sketch
                                   ? probe_shape(&reader->scratch, reader->scene, thing)
                                   : NULL;
    // A ring or an L section with no length yet is an outline too.
    if (shape && shape->prism && !shape->cuts &&
        !states_depth(&reader->scratch, reader->scene, thing)) {
        sketch_of(reader, thing)->drawn = true;
    }
    if (!thing->sketch || thing->sketch->made) {
        REPORT_ERROR(reader->diagnostics, action->clause->span, "cannot-exist",
                     "the %s is no outline that is still flat", thing_label(thing));
        diagnose_hint(reader->diagnostics, "draw one first, as in \"Draw a circle of radius 5.\"");
        return false;
    }
    return true;
}

bool take_cutting(Action *action) {
    bool found = take_word(action, MANNER_CUTTING);
    while (take_word(action, MANNER_CUTTING)) {
    }
    return found || action->verb_word || action->meaning == VERB_CUT ||
           action->meaning == VERB_REMOVE;
}

void cut_between(Action *action, const Things *inner) {
    Reader *reader = action->reader;
    Thing *outer = focus_thing(action);
    const SolvedShape *rim = probe_shape(&reader->scratch, reader->scene, outer);
    const SolvedShape *bore = probe_shape(&reader->scratch, reader->scene, inner->items[0]);
    const Rule *on = find_rule(inner->items[0], RULE_ON);
    const bool concentric = is_only_centred(inner->items[0]) ||
                            (on && inner->items[0]->rules.count == 1 && outer->rules.count <= 2 &&
                             face_named(inner->items[0]) == face_named(outer));
    if (inner->count != 1 || !rim || !bore || !rim->round || !bore->round || !concentric ||
        !(is_only_centred(outer) || find_rule(inner->items[0], RULE_CENTRED) ||
          face_named(outer) != NO_SIDE)) {
        REPORT_ERROR(reader->diagnostics, action->clause->span, "not-understood",
                     "only the area between two concentric circles can be cut away");
        diagnose_hint(reader->diagnostics, "cut the outer outline, and then extrude the inner one");
        return;
    }
    const Amount width = {.number = box_size(bore->bounds).x,
                          .precision = 1e-9,
                          .span = inner->items[0]->span,
                          .computed = true};
    outer->word = feature_named(reader, "ring");
    push_size(reader, outer, (SizeName){"inner", "diameter"}, NO_AXIS, &width);
    VEC_EACH (use, &inner->items[0]->uses) {
        VEC_PUSH(reader->arena, &outer->uses, *use);
    }
    drop_thing(reader, inner->items[0]);
}
