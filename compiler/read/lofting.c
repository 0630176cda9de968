// Lofting through a row of outlines.
#include "compiler/read/action.h"

static bool is_apex(const Group *group) {
    return is_indefinite(group) &&
           (head_noun(group) == NOUN_POINT || word_means(group->head, PART_END));
}

static Thing *take_section(Action *action, Phrase *phrase, const Thing *previous) {
    Reader *reader = action->reader;
    Things things;
    phrase->used = true;
    if (is_apex(phrase->group)) {
        Thing *apex = new_figure(action, THING_FEATURE, "point", phrase->span);
        apex->sketch->apex = apex->sketch->closed = true;
        VEC_PUSH(reader->arena, &apex->sketch->points, (Point){0});
        // In "a point 30 above it", the number is a distance.
        if (phrase->group->value) {
            *phrase = (Phrase){.kind = PHRASE_MEASURE,
                               .measure = phrase->group->value,
                               .span = phrase->group->value->span};
        }
        return apex;
    }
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
    return led && phrase->group &&
           (class == GROUP_NEW || class == GROUP_THING || is_apex(phrase->group));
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
        action->next = i;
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

// With nothing named, a loft is through every outline that waits.
static void gather_waiting(Reader *reader, Things *sections) {
    VEC_EACH (thing, &reader->scene->things) {
        if (!(*thing)->removed && is_pending_sketch(reader, *thing)) {
            VEC_PUSH(reader->arena, sections, *thing);
        }
    }
}

// "over a height of 30", "30 tall", "30 apart"
static bool is_rise(const Phrase *phrase) {
    const Word *name = name_of_number(phrase);
    const Sense *more = word_sense(name, ROLE_MORE);
    return !phrase->used && number_in(phrase) &&
           (names_size(name, "height") || names_size(name, "spacing") ||
            names_size(name, "distance") || (more && string_equal(more->text, "height")) ||
            (has_preposition(phrase, PREP_ABOVE) && (!name || names_size(name, "length"))));
}

static void take_rise(Action *action, const Phrases *phrases, const Things *sections) {
    Reader *reader = action->reader;
    VEC_EACH (each, sections->count == 2 ? phrases : &(Phrases){0}) {
        Amount amount;
        if (is_rise(*each) && sections->items[0]->index < sections->items[1]->index &&
            read_amount(reader, number_in(*each), QUANTITY_LENGTH, "height", &amount)) {
            (*each)->used = true;
            focus_on_thing(action, sections->items[1]);
            add_rule(action, (Rule){.kind = RULE_BESIDE,
                                    .side = AT_TOP,
                                    .value = amount.number,
                                    .valued = true,
                                    .span = (*each)->span,
                                    .site = {.thing = sections->items[0]}});
        }
    }
}

// "at the bottom" and "at the top" only say which section is which.
static void take_ends(Action *action) {
    VEC_EACH (phrase, &action->phrases) {
        const Group *group = (*phrase)->group;
        (*phrase)->used |=
            has_preposition(*phrase, PREP_AT) && group && !group->owner &&
            !group->modifiers.count &&
            (word_means(group->head, SIDE_TOP) || word_means(group->head, SIDE_BOTTOM));
    }
}

void act_loft(Action *action) {
    Reader *reader = action->reader;
    Things sections = {0};
    const bool cuts = take_cutting(action);
    if (!cuts) {
        take_ends(action);
    }
    gather_sections(action, &sections);
    if (sections.count == 0) {
        gather_waiting(reader, &sections);
    }
    if (sections.count < 2 && !has_failed(reader)) {
        REPORT_ERROR(reader->diagnostics, action->clause->span, "not-understood",
                     "a loft needs two outlines, as in \"Loft from a 40 mm square to a 20 mm "
                     "circle 30 mm above it\"");
    }
    if (sections.count < 2 || has_failed(reader)) {
        return;
    }
    Thing *last = VEC_LAST(&sections);
    VEC_EACH (section, &sections) {
        last = (*section)->index > last->index ? *section : last;
    }
    take_rise(action, &action->phrases, &sections);
    const Clause *next = action->following;
    if (next && next->kind == CLAUSE_ATTACHED && next->after.count == 1) {
        take_rise(action, &next->after, &sections);
        action->skips_next = next->after.items[0]->used;
    }
    // "… that lies 30 above it"
    if (next && next->kind == CLAUSE_RELATIVE && next->after.count == 2 && sections.count == 2 &&
        is_plain_measure(next->after.items[0]) && !next->after.items[0]->preposition &&
        has_preposition(next->after.items[1], PREP_ABOVE) && next->after.items[1]->group &&
        word_means(next->after.items[1]->group->head, PRO_IT)) {
        Phrase *rise = next->after.items[0];
        rise->preposition = next->after.items[1]->preposition;
        take_rise(action, &next->after, &sections);
        action->skips_next = rise->used;
    }
    describe(action);
    settle_sketches(action);
    VEC_EACH (section, &sections) {
        Thing *thing = *section;
        focus_on_thing(action, thing);
        if (!need_sketch(action)) {
            return;
        }
        *thing->sketch = (Sketch){.drawn = true,
                                  .made = true,
                                  .points = thing->sketch->points,
                                  .apex = thing->sketch->apex};
        thing->effect = thing != last ? EFFECT_NONE : cuts ? EFFECT_CUTS : thing->effect;
        thing->used_by = thing == last ? NULL : last;
        if (thing != last) {
            VEC_PUSH(reader->arena, &last->targets, thing);
        }
    }
    last->sketch->making = SOLID_BY_LOFTING;
    last->noun = "loft";
    file_thing(reader, last, "loft");
    action->main = (Subject){0};
    focus_on_thing(action, last);
    action->acted = true;
    reader->workplane = NULL;
}
