// Verbs that turn outlines into solids.
#include "compiler/read/action.h"

#include "compiler/lower/lower.h"

enum { FARTHEST_SKETCH = 200 };

// The sketch, and those that wait in its plane.
static Things whole_sketch(Reader *reader, Thing *thing) {
    const Things *all = &reader->scene->things;
    Thing *first = thing;
    join_plane(reader, thing);
    while (first->sketch->coplanar && is_pending_sketch(reader, first->sketch->beside)) {
        first = first->sketch->beside;
    }
    Things sketches = one_thing(reader->arena, first);
    for (size_t i = first->index + 1; i < all->count && i < first->index + FARTHEST_SKETCH; i++) {
        if (!all->items[i]->removed && is_pending_sketch(reader, all->items[i])) {
            join_plane(reader, all->items[i]);
        }
        if (!all->items[i]->removed && is_pending_sketch(reader, all->items[i]) &&
            all->items[i]->sketch->coplanar) {
            VEC_PUSH(reader->arena, &sketches, all->items[i]);
        }
    }
    return sketches;
}

static void follow(Thing *thing, Thing *leader, Effect effect) {
    thing->effect = effect;
    thing->sketch->follows = leader;
    thing->sketch->coplanar = true;
    thing->sketch->beside = thing->sketch->beside ? thing->sketch->beside : leader;
}

static bool is_general(const Phrase *object) {
    return !object || word_can_be(object->group->head, ROLE_PRONOUN) || head_noun(object->group);
}

// Takes the verb's object and puts the outline that leads in focus. `followers` share its fate.
static bool take_sketches(Action *action, Things *followers) {
    Reader *reader = action->reader;
    Phrase *object = direct_object(action);
    const GroupClass class = object ? classify(reader, object->group, true) : GROUP_THING;
    Things things;
    *followers = (Things){0};
    if (object && head_noun(object->group) == NOUN_AREA) {
        Phrase *between = take_preposition(action, PREP_BETWEEN, PHRASE_GROUP);
        object->used = true;
        if (between ? !take_things(action, between, WANT_SKETCH, &things)
                    : !take_targets(action, WANT_SKETCH, &things)) {
            return false;
        }
        object = NULL;
    } else if (class == GROUP_NEW) {
        action->announcing = false;
        object->used = true;
        return introduce(action, object->group) != NULL;
    } else if (!take_targets(action, WANT_SKETCH, &things)) {
        return false;
    }
    Thing *thing = main_feature(reader, things.items[0]);
    if (is_pending_sketch(reader, thing) && (is_general(object) || things.count > 1)) {
        const Things all = whole_sketch(reader, thing);
        const bool nested =
            things.count == 1 || (all.items[0] == things.items[0] && things.items[1]->sketch &&
                                  things.items[1]->sketch->coplanar);
        // "Extrude it" just after a circle is drawn on a waiting plate would be that circle alone.
        const bool alone = all.items[0] != thing && object &&
                           word_means(object->group->head, PRO_IT) && is_new(action, thing);
        for (size_t i = 1; nested && !alone && i < all.count; i++) {
            follow(all.items[i], all.items[0], EFFECT_BY_NESTING);
            VEC_PUSH(reader->arena, followers, all.items[i]);
        }
        things = nested && !alone ? one_thing(reader->arena, all.items[0]) : things;
    } else if (things.count == 1) {
        things = one_thing(reader->arena, thing);
    }
    action->main = is_new(action, focus_thing(action)) || action->clause->kind == CLAUSE_ATTACHED
                       ? action->main
                       : (Subject){0};
    focus_on(action, things);
    return true;
}

static void mark_made(Action *action, const Things *followers, Making making) {
    const Things *lists[] = {&action->focus.things, followers};
    for (size_t i = 0; i < COUNT_OF(lists); i++) {
        VEC_EACH (thing, lists[i]) {
            if ((*thing)->sketch) {
                join_plane(action->reader, *thing);
                (*thing)->sketch->made = true;
                (*thing)->sketch->making = making;
            }
            (*thing)->announced = false;
        }
    }
    action->acted = true;
}

static bool is_axial_noun(const Word *word) {
    const Sense *sense =
        word_can_be(word, ROLE_SIZE) ? word_sense(word, ROLE_SIZE) : word_sense(word, ROLE_MEASURE);
    static const char *const nouns[] = {"height", "depth", "thickness",
                                        "length", "width", "distance"};
    for (size_t i = 0; sense && i < COUNT_OF(nouns); i++) {
        if (string_equal(sense->text, nouns[i])) {
            return true;
        }
    }
    return false;
}

// The phrase that says how far: "by 10", "10 mm", "to a height of 10".
static Phrase *find_distance(const Action *action, bool brought_in) {
    for (size_t i = 0; i < action->own_count; i++) {
        Phrase *phrase = action->phrases.items[i];
        const Phrase *next = i + 1 < action->own_count ? action->phrases.items[i + 1] : NULL;
        const bool led = has_preposition(phrase, PREP_BY) || has_preposition(phrase, PREP_TO) ||
                         has_preposition(phrase, PREP_FOR);
        const Extent *extent = phrase->measure && phrase->measure->extents.count == 1
                                   ? phrase->measure->extents.items
                                   : NULL;
        const Sense *unit = extent ? word_sense(extent->value->unit, ROLE_UNIT) : NULL;
        if (phrase->used || (unit && unit->quantity != QUANTITY_LENGTH) ||
            is_point(action->reader, phrase->measure)) {
            continue;
        }
        const bool named =
            extent && extent->names.count > 0 && !word_can_be(extent->names.items[0], ROLE_AXIS);
        const bool measures_place = has_preposition(next, PREP_FROM) && next->group &&
                                    !word_means(next->group->head, PART_FACE) &&
                                    classify(action->reader, next->group, false) == GROUP_SITE &&
                                    !word_can_be(next->group->head, ROLE_SIDE);
        if (extent && (led || !phrase->preposition) && !measures_place &&
            (!named || (is_axial_noun(extent->names.items[0]) && (led || !brought_in)))) {
            return phrase;
        }
        if (phrase->group &&
            (led ||
             (!brought_in && (!phrase->preposition || has_preposition(phrase, PREP_WITH)))) &&
            is_axial_noun(phrase->group->head)) {
            return phrase;
        }
    }
    return NULL;
}

static void give_extrusion(Action *action, Phrase *phrase, bool *negative) {
    Reader *reader = action->reader;
    const Group *group = phrase->group;
    const Measure *measure = group ? group->value : phrase->measure;
    const SizeTerm term = {.name = {NULL, "extrusion"}};
    Amount amount;
    size_t index = 0;
    phrase->used = true;
    if (!measure && has_modifier(group, TRAIT_SAME)) {
        copy_size_from(action, term, NULL, group->span);
    } else if (!measure && (has_modifier(group, TRAIT_VAGUE) ||
                            (!group->owner && !word_means(group->determiner, DET_A)))) {
        focus_thing(action)->sized_vaguely = true;
    } else if (measure ? evaluate(reader, measure->extents.items[0].value, &amount)
                       : read_quantity(reader, &(Phrases){&phrase, 1, 1}, &index, &amount)) {
        const Thing *thing = focus_thing(action);
        const SolvedShape *shape = thing->word && !thing->sketch
                                       ? probe_shape(&reader->scratch, reader->scene, thing)
                                       : NULL;
        *negative = amount.number < 0;
        amount.number = fabs(amount.number);
        amount.hedged = measure && measure->hedged;
        give_size(action,
                  thing->kind == THING_FEATURE && !(shape && shape->box)
                      ? term
                      : (SizeTerm){.axes = BIT(AXIS_Z)},
                  amount);
    }
}

static int face_named(const Thing *thing) {
    VEC_EACH (rule, &thing->rules) {
        const int side = rule->site.face ? only_bit(rule->site.face)
                         : rule->site.part == PART_FACE || !rule->site.part
                             ? only_bit(site_sides(&rule->site))
                             : NO_SIDE;
        if ((rule->kind == RULE_ON || rule->kind == RULE_CENTRED) && side != NO_SIDE) {
            return side;
        }
    }
    return NO_SIDE;
}

static void take_extrusion_direction(Action *action, bool negative, bool *cuts) {
    Reader *reader = action->reader;
    Thing *thing = focus_thing(action);
    Rule rule = new_rule(action, RULE_ALONG, action->clause->span);
    const bool hosted =
        reader->first_feature && reader->first_feature != thing && reader->features > 1;
    VEC_EACH (each, &action->phrases) {
        Phrase *phrase = *each;
        const bool may_direct = phrase->kind == PHRASE_WORD ||
                                has_preposition(phrase, PREP_ALONG) ||
                                has_preposition(phrase, PREP_IN) || phrase->kind == PHRASE_ASIDE;
        unsigned axes = 0;
        int side = NO_SIDE;
        if (!phrase->used && may_direct && read_direction(phrase, &axes, &side) &&
            only_bit(axes) != NO_AXIS) {
            rule.axes = axes;
            rule.side = side == NO_SIDE ? rule.side : side;
            phrase->used = true;
        }
        *cuts |=
            hosted && (has_preposition(phrase, PREP_INTO) || has_preposition(phrase, PREP_THROUGH));
    }
    *cuts |= hosted &&
             (negative || (rule.side != NO_SIDE && face_named(thing) == opposite_side(rule.side)));
    if (negative && !*cuts) {
        rule.axes = rule.axes ? rule.axes : BIT(AXIS_Z);
        rule.side =
            opposite_side(rule.side == NO_SIDE ? side_of(only_bit(rule.axes), 1) : rule.side);
    }
    rule.how = thing->sketch || *cuts ? VERB_EXTRUDE : VERB_PROTRUDE;
    if (rule.axes) {
        const bool placed = action->placed;
        add_rule(action, rule);
        action->placed = placed;
    }
}

// "Extrude the top face by 5" lengthens the solid.
static void pull_face(Action *action, Phrase *object) {
    Reader *reader = action->reader;
    Site site;
    Amount amount;
    Vec3 now;
    object->used = true;
    Phrase *distance = find_distance(action, false);
    if (!read_site(reader, object->group, WANT_SOLID, NULL, &site)) {
        return;
    }
    const Things things =
        site.thing ? one_thing(reader->arena, site.thing) : latest_things(reader, WANT_SOLID, NULL);
    Thing *thing = things.count ? main_feature(reader, things.items[0]) : NULL;
    if (site_sides(&site) != BIT(AT_TOP) || !distance || !distance->measure || !thing ||
        thing->kind != THING_FEATURE || thing->moved) {
        refuse_phrase(reader, object);
        return;
    }
    reader->changing = distance->used = true;
    if (read_amount(reader, distance->measure, QUANTITY_LENGTH, "distance", &amount) &&
        consult(
            reader,
            &(Gauge){
                .size = {NULL, "z"}, .axis = NO_AXIS, .a = {.thing = thing}, .span = object->span},
            &now)) {
        amount.number += now.x;
        focus_on_thing(action, thing);
        (void)take_word(action, SIDE_TOP);
        change_size(action, thing, (SizeTerm){.name = {NULL, "z"}}, amount);
    }
}

void act_extrude(Action *action) {
    Reader *reader = action->reader;
    Phrase *object = direct_object(action);
    const size_t before = reader->scene->things.count;
    Things followers;
    bool negative = take_word(action, TRAIT_NEGATIVE);
    bool cuts = false;
    if (object && classify(reader, object->group, true) == GROUP_SITE) {
        pull_face(action, object);
        return;
    }
    if (!take_sketches(action, &followers)) {
        return;
    }
    Thing *thing = focus_thing(action);
    if (thing->kind == THING_TITLE) {
        return;
    }
    const bool brought_in = thing->index >= before;
    Phrase *distance = find_distance(action, brought_in);
    const bool symmetric = take_word(action, TRAIT_SYMMETRIC);
    mark_made(action, &followers, SOLID_BY_EXTRUDING);
    if (distance) {
        bool below_zero = false;
        give_extrusion(action, distance, &below_zero);
        negative |= below_zero;
    }
    take_extrusion_direction(action, negative, &cuts);
    VEC_EACH (each, &action->focus.things) {
        (*each)->effect = cuts ? EFFECT_CUTS : (*each)->effect;
        if ((*each)->sketch) {
            const Rule *on = find_rule(*each, RULE_ON);
            const bool on_top =
                find_rule(*each, RULE_BESIDE) || (on && site_sides(&on->site) == BIT(AT_TOP) &&
                                                  on->site.part != PART_EDGE && on->how == PREP_ON);
            (*each)->sketch->symmetric |= symmetric;
            (*each)->sketch->coplanar &= !cuts && !on_top;
        }
    }
    if (symmetric && !thing->sketch) {
        refuse_word(reader, action->verb);
    }
}

static bool need_sketch(Action *action) {
    const Thing *thing = focus_thing(action);
    if (!thing->sketch || thing->sketch->made) {
        REPORT_ERROR(action->reader->diagnostics, action->clause->span, "cannot-exist",
                     "the %s is no outline that is still flat", thing_label(thing));
        diagnose_hint(action->reader->diagnostics,
                      "draw one first, as in \"Draw a circle of radius 5.\"");
        return false;
    }
    return true;
}

void act_revolve(Action *action) {
    Reader *reader = action->reader;
    Things followers;
    if (!take_sketches(action, &followers) || !need_sketch(action)) {
        return;
    }
    Sketch *sketch = focus_thing(action)->sketch;
    VEC_EACH (each, &action->phrases) {
        Phrase *phrase = *each;
        const Measure *measure = phrase->group ? phrase->group->value : phrase->measure;
        const Sense *unit =
            measure ? word_sense(measure->extents.items[0].value->unit, ROLE_UNIT) : NULL;
        const bool by_angle =
            phrase->group && word_can_be(phrase->group->head, ROLE_SIZE) &&
            string_equal(word_sense(phrase->group->head, ROLE_SIZE)->text, "angle");
        Amount amount;
        if (!phrase->used && measure &&
            ((unit && unit->quantity == QUANTITY_ANGLE) || by_angle ||
             (!unit &&
              (has_preposition(phrase, PREP_BY) || has_preposition(phrase, PREP_THROUGH))))) {
            phrase->used = read_amount(reader, measure, QUANTITY_ANGLE, "angle", &amount);
            sketch->angle = amount.number;
            if (phrase->used && (amount.number <= 0 || amount.number > 360)) {
                REPORT_ERROR(reader->diagnostics, phrase->span, "cannot-exist",
                             "a revolution is of more than 0 and at most 360 degrees");
            }
        } else if (!phrase->used && has_preposition(phrase, PREP_AROUND) && phrase->group) {
            phrase->used = read_site(reader, phrase->group, WANT_SKETCH, NULL, &sketch->about);
            sketch->about.axes |=
                site_has(&sketch->about, TRAIT_VERTICAL) && !sketch->about.side_count ? BIT(AXIS_Z)
                                                                                      : 0;
        } else if (!phrase->used && phrase->group && has_modifier(phrase->group, TRAIT_TOTAL) &&
                   !has_digits(phrase) && classify(reader, phrase->group, false) != GROUP_SIZE) {
            phrase->used = true;
        }
    }
    note_uses(reader, focus_thing(action));
    mark_made(action, &followers, SOLID_BY_REVOLVING);
}

void act_sweep(Action *action) {
    Reader *reader = action->reader;
    Things followers;
    Things paths;
    if (!take_sketches(action, &followers) || !need_sketch(action)) {
        return;
    }
    // What comes before "along" describes the outline, and what follows it the path.
    Phrase *along = NULL;
    const Phrases all = action->phrases;
    for (size_t i = 0; i < all.count && !along; i++) {
        if (has_preposition(all.items[i], PREP_ALONG) ||
            has_preposition(all.items[i], PREP_AROUND) ||
            has_preposition(all.items[i], PREP_THROUGH)) {
            along = all.items[i];
            action->phrases.count = i;
        }
    }
    describe(action);
    action->phrases = all;
    Thing *thing = focus_thing(action);
    if (!along || has_failed(reader)) {
        action->awaiting = action->verb->span;
        return;
    }
    mark_made(action, &followers, SOLID_BY_SWEEPING);
    along->used = along->group != NULL;
    if (along->group && classify(reader, along->group, true) == GROUP_THING) {
        if (refer(reader, along->group, WANT_ANY, thing, &paths) && paths.items[0]->sketch &&
            !paths.items[0]->word) {
            thing->sketch->path = paths.items[0];
            paths.items[0]->kind = THING_PATH;
            thing->sketch->coplanar = false;
        } else {
            refuse_phrase(reader, along);
        }
        return;
    }
    (void)draw_figure(action, along->group ? along->group
                                           : &(Group){.head = action->verb, .span = along->span});
    thing->sketch->path = focus_thing(action);
}

static Thing *take_section(Action *action, Phrase *phrase, const Thing *previous) {
    Reader *reader = action->reader;
    Things things;
    phrase->used = true;
    if (classify(reader, phrase->group, true) == GROUP_THING) {
        return refer(reader, phrase->group, WANT_SKETCH, previous, &things) ? things.items[0]
                                                                            : NULL;
    }
    action->outer = (Subject){0};
    action->announcing = false;
    return introduce(action, phrase->group);
}

static bool starts_section(Action *action, const Phrase *phrase, bool first) {
    const bool led = has_preposition(phrase, PREP_FROM) || has_preposition(phrase, PREP_TO) ||
                     has_preposition(phrase, PREP_BETWEEN) ||
                     has_preposition(phrase, PREP_THROUGH) || has_preposition(phrase, PREP_INTO) ||
                     (!phrase->preposition && (first || is_joiner(action->current)));
    const GroupClass class =
        phrase->group ? classify(action->reader, phrase->group, false) : GROUP_SIZE;
    return led && (class == GROUP_NEW || class == GROUP_THING);
}

static void gather_sections(Action *action, Things *sections) {
    Reader *reader = action->reader;
    const Phrases all = action->phrases;
    for (size_t i = 0; i < all.count && !has_failed(reader); i++) {
        Phrase *phrase = all.items[i];
        action->current = i > 0 ? all.items[i - 1] : NULL;
        if (phrase->used || !starts_section(action, phrase, sections->count == 0)) {
            continue;
        }
        action->phrases.count = i;
        describe(action);
        action->phrases = all;
        Things several = {0};
        if (is_plural(phrase->group) && classify(reader, phrase->group, false) == GROUP_THING) {
            phrase->used = refer(reader, phrase->group, WANT_SKETCH, NULL, &several);
        } else {
            Thing *section =
                take_section(action, phrase, sections->count ? VEC_LAST(sections) : NULL);
            several = section ? one_thing(reader->arena, section) : several;
        }
        VEC_EACH (section, &several) {
            VEC_PUSH(reader->arena, sections, *section);
            focus_on_thing(action, *section);
        }
    }
}

void act_loft(Action *action) {
    Reader *reader = action->reader;
    Things sections = {0};
    gather_sections(action, &sections);
    if (sections.count < 2 && !has_failed(reader)) {
        REPORT_ERROR(reader->diagnostics, action->clause->span, "not-understood",
                     "a loft needs two outlines, as in \"Loft from a 40 mm square to a 20 mm "
                     "circle 30 mm above it\"");
    }
    if (has_failed(reader)) {
        return;
    }
    Thing *last = VEC_LAST(&sections);
    VEC_EACH (section, &sections) {
        last = (*section)->index > last->index ? *section : last;
    }
    // "over a height of 30"
    VEC_EACH (each, &action->phrases) {
        const Phrase *phrase = *each;
        const Measure *measure =
            phrase->used ? NULL
            : phrase->group && is_axial_noun(phrase->group->head) &&
                    (has_preposition(phrase, PREP_ABOVE) ||
                     !string_equal(word_sense(phrase->group->head, ROLE_SIZE)->text, "length")) &&
                    !string_equal(word_sense(phrase->group->head, ROLE_SIZE)->text, "width")
                ? phrase->group->value
                : NULL;
        const Word *name = phrase->measure && phrase->measure->extents.items[0].names.count
                               ? phrase->measure->extents.items[0].names.items[0]
                               : NULL;
        const Sense *sense = word_can_be(name, ROLE_MEASURE) ? word_sense(name, ROLE_MEASURE)
                                                             : word_sense(name, ROLE_MORE);
        measure =
            !phrase->used && sense &&
                    (string_equal(sense->text, "height") || string_equal(sense->text, "spacing"))
                ? phrase->measure
                : measure;
        Rule rule = {.kind = RULE_BESIDE,
                     .side = AT_TOP,
                     .valued = true,
                     .span = phrase->span,
                     .site = {.thing = sections.items[sections.count - 2]}};
        Amount amount;
        if (measure && sections.count == 2 && last == sections.items[1] &&
            read_amount(reader, measure, QUANTITY_LENGTH, "height", &amount)) {
            (*each)->used = true;
            rule.value = amount.number;
            add_rule(action, rule);
        }
    }
    describe(action);
    VEC_EACH (section, &sections) {
        focus_on_thing(action, *section);
        if (!need_sketch(action)) {
            return;
        }
        *(*section)->sketch =
            (Sketch){.drawn = true, .made = true, .points = (*section)->sketch->points};
        (*section)->effect = *section == last ? (*section)->effect : EFFECT_NONE;
        (*section)->used_by = *section == last ? NULL : last;
        if (*section != last) {
            VEC_PUSH(reader->arena, &last->targets, *section);
        }
    }
    last->sketch->making = SOLID_BY_LOFTING;
    last->noun = "loft";
    file_thing(reader, last, "loft");
    action->main = (Subject){0};
    focus_on_thing(action, last);
    action->acted = true;
}

bool push_face(Action *action) {
(void)action; return false;
}
