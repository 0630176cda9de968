// A text often names a thing before it builds it: in a title, in passing, or in a summary. Here
// the later, fuller mention takes the earlier one's place.
#include "compiler/read/action.h"

#include "compiler/lower/lower.h"

enum { FARTHEST_MENTION = 64 };

static bool places_itself(const Thing *thing) {
    VEC_EACH (rule, &thing->rules) {
        if (rule->kind < RULE_ORIENTATION && !rule->implied) {
            return true;
        }
    }
    return false;
}

static bool names_host(const Thing *thing) {
    VEC_EACH (rule, &thing->rules) {
        if (rule->site.thing || (rule->kind == RULE_ON && rule->site.part != NOUN_GROUND)) {
            return true;
        }
    }
    return false;
}

static void take_rules(Reader *reader, Thing *heir, const Thing *thing) {
    const bool placed = places_itself(heir);
    VEC_EACH (rule, placed ? &(Rules){0} : &thing->rules) {
        if (!rule->implied && !(rule->site.thing && rule->site.thing->index >= heir->index)) {
            VEC_PUSH(reader->arena, &heir->rules, *rule);
        }
    }
}

static void redirect(Reader *reader, const Thing *from, Thing *to) {
    const Things *things = &reader->scene->things;
    for (size_t i = from->index; i < things->count; i++) {
        Thing *thing = things->items[i];
        Thing *own = to && to->index < thing->index ? to : NULL;
        VEC_EACH (rule, &thing->rules) {
            rule->site.thing = rule->site.thing == from ? own : rule->site.thing;
        }
        VEC_EACH (site, &thing->sites) {
            site->thing = site->thing == from ? own : site->thing;
        }
        thing->limit.thing = thing->limit.thing == from ? own : thing->limit.thing;
        if (thing->targets.count == 1 && thing->targets.items[0] == from && !own) {
            drop_thing(reader, thing);
        }
    }
}

static bool is_same_kind(const Reader *reader, const Thing *mention, const Thing *thing) {
    if (mention->kind != thing->kind || !mention->word || !thing->word) {
        return false;
    }
    return mention->word == thing->word || string_equal(mention->noun, thing->noun) ||
           (is_cut(mention) && is_cut(thing) && is_kin(reader->scene, mention->word, "cut") &&
            (thing->word->flat || is_kin(reader->scene, thing->word, "cut")));
}

// "It has two holes. … Drill a hole at …"
static void absorb_mention(Action *action, Thing *thing) {
    Reader *reader = action->reader;
    const Things *things = &reader->scene->things;
    for (size_t i = thing->index > FARTHEST_MENTION ? thing->index - FARTHEST_MENTION : 0;
         i < thing->index; i++) {
        Thing *mention = things->items[i];
        if (mention->removed || !mention->announced || has_sizes(mention) ||
            mention->sentence >= thing->sentence || mention == reader->first_feature ||
            mention->name || !is_same_kind(reader, mention, thing)) {
            continue;
        }
        if (mention->count > thing->count && thing->count > 0) {
            mention->count -= thing->count;
            mention->still_owed = true;
            return;
        }
        if (mention->count == thing->count) {
            take_rules(reader, thing, mention);
            thing->through |= mention->through;
        }
        drop_thing(reader, mention);
        redirect(reader, mention, thing);
        return;
    }
}

static void become_title(Reader *reader, Thing *thing, Thing *object) {
    REPORT_NOTE(reader->diagnostics, thing->span, "title",
                "taking \"%s\" as the name of the whole part, which the text goes on to build",
                span_text(reader->arena, thing->span));
    redirect(reader, thing, NULL);
    thing->kind = THING_TITLE;
    thing->word = NULL;
    thing->sketch = NULL;
    thing->model = object;
    reader->title = thing;
}

// The sized description that came first is built apart, and compared at the end.
static void become_summary(Action *action, Thing *first, Thing *thing) {
    Reader *reader = action->reader;
    Thing *summary = first->object;
    const Things *things = &reader->scene->things;
    const size_t count = things->count;
    reader->object = NULL;
    Thing *object = current_object(reader, thing->span);
    object->stuff = summary->stuff;
    summary->summary = true;
    reader->summary = summary;
    for (size_t i = summary->index + 1; i < count; i++) {
        Thing *other = things->items[i];
        if (other->object == summary && other->sentence == reader->sentence && !other->removed) {
            scene_move_to_end(reader->scene, other)->object = object;
        } else if (other->object == summary) {
            other->hidden = true;
            other->removed |= other->kind == THING_FEATURE && other != first && !has_sizes(other);
        }
    }
    Thing *title = reader->title = new_thing(reader, THING_TITLE, first->span);
    title->model = object;
    title->noun = first->noun;
    file_thing(reader, title, first->noun);
}

static void settle_first(Action *action, Thing *thing) {
    Reader *reader = action->reader;
    Thing *first = reader->first_feature;
    const bool independent = !names_host(thing) && !thing->announced;
    if (!first || first->removed) {
        reader->first_feature = thing;
    } else if (first == thing || first->kind != THING_FEATURE || first->object != thing->object ||
               (thing->announced && !has_sizes(thing))) {
        return;
    } else if (!has_sizes(first) && !first->name && !first->referred_to &&
               (first->announced || (!names_host(thing) && (action->opens || thing->sketch ||
                                                            action->sentence->indent > 0)))) {
        become_title(reader, first, thing->object);
        reader->first_feature = thing;
    } else if (action->opens && independent && !action->attaches && !reader->summary &&
               first->object->implicit && first->sentence < thing->sentence && has_sizes(thing) &&
               !places_itself(thing)) {
        become_summary(action, first, thing);
        reader->first_feature = thing;
    }
    Thing *title = reader->title;
    if (title && !title->model && !title->removed && (has_sizes(thing) || !thing->announced)) {
        title->model = thing->object;
    }
    if (title && reader->first_feature == thing && title->model == thing->object) {
        take_rules(reader, thing, title);
    }
}

static Thing *pending_before(Reader *reader, const Thing *thing) {
    const Things *things = &reader->scene->things;
    VEC_EACH (rule, &thing->rules) {
        if (rule->site.thing) {
            return is_pending_sketch(reader, rule->site.thing) ? rule->site.thing : NULL;
        }
    }
    for (size_t i = thing->index; i > 0 && i + FARTHEST_MENTION > thing->index; i--) {
        Thing *other = things->items[i - 1];
        if (other->kind == THING_FEATURE && !other->removed && !other->hidden && !is_cut(other) &&
            !(other->sketch && other->sketch->coplanar)) {
            return is_pending_sketch(reader, other) ? other : NULL;
        }
    }
    return NULL;
}

// A sketch that is drawn while another waits to be extruded lies in its plane.
void join_plane(Reader *reader, Thing *thing) {
    Thing *host = thing->sketch && !thing->sketch->coplanar && is_pending_sketch(reader, thing) &&
                          !find_rule(thing, RULE_PLANE)
                      ? pending_before(reader, thing)
                      : NULL;
    const Rule *beside = find_rule(thing, RULE_BESIDE);
    const Rule *at = find_rule(thing, RULE_AT);
    if (!host || (beside && beside->valued && side_axis(beside->side) == AXIS_Z) ||
        (at && at->points.items[0].axes == ALL_AXES) || find_rule(thing, RULE_COORDINATE)) {
        return;
    }
    thing->sketch->coplanar = true;
    thing->sketch->beside = host;
}

// A general title becomes a block or a cylinder once it has sizes of its own.
static void shape_title(Reader *reader) {
    Thing *title = reader->title;
    if (!title || !title->general || title->model || !has_sizes(title)) {
        return;
    }
    const Things *things = &reader->scene->things;
    const size_t count = things->count;
    set_word(reader, title, feature_named(reader, "body"));
    for (size_t i = 0; i < count; i++) {
        if (things->items[i]->object == title->object && things->items[i]->index < title->index &&
            !things->items[i]->removed) {
            (void)scene_move_to_end(reader->scene, things->items[i]);
        }
    }
    reader->first_feature = title;
    reader->features++;
    reader->latest_introduction = reader->sentence;
}

void supersede(Action *action) {
    Reader *reader = action->reader;
    shape_title(reader);
    const Things *things = &reader->scene->things;
    Things made = {0};
    for (size_t i = action->first_new; i < things->count; i++) {
        if (!things->items[i]->removed && things->items[i]->word) {
            VEC_PUSH(&reader->scratch, &made, things->items[i]);
        }
    }
    VEC_EACH (each, &made) {
        Thing *thing = *each;
        if (is_new(action, thing)) {
            absorb_mention(action, thing);
        }
        if (thing->kind == THING_FEATURE && thing->effect != EFFECT_CUTS &&
            thing->effect != EFFECT_INTERSECTS) {
            settle_first(action, thing);
        }
    }
    for (size_t i = action->first_new; i < things->count; i++) {
        Thing *thing = things->items[i];
        if (thing->kind == THING_FEATURE && !thing->word && !thing->removed) {
            settle_first(action, thing);
        }
        if (thing->kind == THING_FEATURE && !thing->removed) {
            join_plane(reader, thing);
        }
    }
}

// "Sketch a circle and extrude it to form the cylinder" is how the cylinder was made.
static void merge_into(Action *action, Thing *known) {
    Reader *reader = action->reader;
    Thing *thing = focus_thing(action);
    const SolvedShape *shape =
        known->kind == THING_FEATURE ? probe_shape(&reader->scratch, reader->scene, known) : NULL;
    if (thing == known || known->kind != THING_FEATURE || thing->kind != THING_FEATURE) {
        return;
    }
    if (is_new(action, thing) && !has_sizes(thing) && has_sizes(known) && shape) {
        take_rules(reader, known, thing);
        drop_thing(reader, thing);
        focus_on_thing(action, known);
        action->main = action->focus;
    } else if (!has_sizes(known) && known != reader->first_feature && !known->name) {
        thing->effect = is_cut(known) ? EFFECT_CUTS : thing->effect;
        file_thing(reader, thing, known->noun);
        take_rules(reader, thing, known);
        drop_thing(reader, known);
        redirect(reader, known, thing);
    }
}

static bool brings_numbers(const Action *action) {
    bool found = false;
    VEC_EACH (phrase, &action->phrases) {
        found |= !(*phrase)->used && has_digits(*phrase);
    }
    return found;
}

static void identify_as(Action *action, const Group *group, const FeatureWord *word) {
    Reader *reader = action->reader;
    VEC_EACH (each, &action->focus.things) {
        Thing *thing = *each;
        if (thing->kind != THING_FEATURE || !group->head) {
            continue;
        }
        // Only a shape that is drawn on another can become a hole in it.
        if (word && word->effect == FEATURE_CUTS && thing != reader->first_feature &&
            reader->first_feature && (thing->sketch || is_new(action, thing)) && !thing->used_by) {
            thing->effect = EFFECT_CUTS;
            absorb_mention(action, &(Thing){.kind = THING_FEATURE,
                                            .index = reader->scene->things.count,
                                            .sentence = reader->sentence,
                                            .word = word,
                                            .effect = EFFECT_CUTS,
                                            .count = thing->count});
        }
        if (word && (word->effect == FEATURE_CUTS) == is_cut(thing) && !head_noun(group)) {
            file_thing(reader, thing, noun_key(reader->arena, group->head));
        }
    }
}

void identify(Action *action) {
    Reader *reader = action->reader;
    Phrase *object = direct_object(action);
    Things known;
    if (!object) {
        return;
    }
    const Group *group = object->group;
    const FeatureWord *word = word_of_group(reader, group, NULL);
    const bool definite = classify(reader, group, true) == GROUP_THING;
    const Thing *thing = focus_thing(action);
    // "Cut into the top to make a pocket 20 by 10" has nothing yet for the purpose to describe.
    if (!definite && word &&
        (action->awaiting.source || (thing && !is_new(action, thing) && !action->acted) ||
         (thing && word->effect == FEATURE_CUTS && !is_cut(thing) && !thing->sketch &&
          brings_numbers(action)))) {
        action->awaiting = (Span){0};
        action->cutting = word->effect == FEATURE_CUTS;
        object->used = introduce(action, group) != NULL;
        return;
    }
    object->used = true;
    if (thing && definite && !head_noun(group) && !word_can_be(group->head, ROLE_PRONOUN) &&
        refer_quietly(reader, group, WANT_ANY, NULL, &known)) {
        merge_into(action, known.items[0]);
        mention(reader, focus_thing(action));
    } else if (thing) {
        identify_as(action, group, word);
    }
    if (thing && !has_sizes(thing) && thing->kind == THING_FEATURE && word && !definite &&
        is_new(action, thing) && !word->flat && !head_noun(group)) {
        reword(action, group);
    } else if (thing && has_digits(object)) {
        apply_modifiers(action, group, NULL);
    }
    note_remark(reader, span_join(action->verb->span, object->span));
    if (!(word_can_be(group->head, ROLE_PRONOUN) && thing) &&
        (!thing || has_sizes(thing) || action->acted)) {
        (void)take_as_remark(action);
    }
}
