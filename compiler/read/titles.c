// A text often names a thing before it builds it: in a title, in passing, or in a summary. Here
// the later, fuller mention takes the earlier one's place.
#include "compiler/read/action.h"

#include "compiler/lower/lower.h"

enum { FARTHEST_MENTION = 64 };

bool places_itself(const Thing *thing) {
    VEC_EACH (rule, &thing->rules) {
        if (rule->kind < RULE_ORIENTATION && !rule->implied) {
            return true;
        }
    }
    return false;
}

bool names_host(const Thing *thing) {
    VEC_EACH (rule, &thing->rules) {
        if (rule->site.thing || (rule->kind == RULE_ON && rule->site.part != NOUN_GROUND)) {
            return true;
        }
    }
    return false;
}

void take_rules(Reader *reader, Thing *heir, const Thing *thing) {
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

void take_place_of(Reader *reader, Thing *heir, Thing *thing) {
    take_rules(reader, heir, thing);
    drop_thing(reader, thing);
    redirect(reader, thing, heir);
}

static bool is_same_kind(const Reader *reader, const Thing *mention, const Thing *thing) {
    if (mention->kind != thing->kind || !mention->word || !thing->word) {
        return false;
    }
    return mention->word == thing->word || string_equal(mention->noun, thing->noun) ||
           (is_cut(mention) && is_cut(thing) && is_kin(reader->scene, mention->word, "cut") &&
            (thing->word->flat || is_kin(reader->scene, thing->word, "cut")));
}

void absorb_mention(Action *action, Thing *thing) {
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

// "a bolt with a head 16 across and a shank 40 long" is made of those two.
static bool is_member_word(Reader *reader, const Thing *thing) {
    Match match;
    if (thing->attached || !thing->noun) {
        return false;
    }
    words_match(reader->scene->lexicon->words, &thing->noun, 1, &match);
    return word_is_listed(&(Word){.match = &match}, ROLE_KIN, "member");
}

void settle_members(Reader *reader) {
    Thing *first = reader->first_feature;
    if (!first || first->kind != THING_FEATURE || has_sizes(first) || first->name) {
        return;
    }
    VEC_EACH (thing, &reader->scene->things) {
        if (*thing != first && !(*thing)->removed && (*thing)->kind == THING_FEATURE &&
            has_sizes(*thing) && is_member_word(reader, *thing) && find_rule(*thing, RULE_ON) &&
            find_rule(*thing, RULE_ON)->implied) {
            become_title(reader, first, first->object);
            reader->first_feature = *thing;
            return;
        }
    }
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
               (first->announced || (thing->announced && is_member_word(reader, thing)) ||
                (!names_host(thing) &&
                 (action->opens || thing->sketch || action->sentence->indent > 0)))) {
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
