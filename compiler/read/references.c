// Which thing a name, a noun or a pronoun stands for.
#include "compiler/read/reader.h"

#include "compiler/lower/lower.h"

enum { FARTHEST_PRONOUN = 200, LISTED_CANDIDATES = 6 };

Things one_thing(Arena *arena, Thing *thing) {
    return (Things){arena_copy(arena, &thing, 1, sizeof thing), 1, 1};
}

void mention(Reader *reader, Thing *thing) {
    thing->mentioned = reader->sentence;
    if (reader->recent.count == 0 || VEC_LAST(&reader->recent) != thing) {
        VEC_PUSH(reader->arena, &reader->recent, thing);
    }
}

Thing *current_object(Reader *reader, Span span) {
    if (!reader->object) {
        reader->object = new_thing(reader, THING_OBJECT, span);
        reader->object->implicit = true;
        reader->object->noun = reader->scene->name;
    }
    return reader->object;
}

Thing *whole_part(Reader *reader) {
    return reader->title && !reader->title->removed ? reader->title
                                                    : current_object(reader, (Span){0});
}

bool is_pending_sketch(Reader *reader, const Thing *thing) {
    return thing->kind == THING_FEATURE && thing->sketch && !thing->sketch->made &&
           !thing->used_by && thing->effect != EFFECT_CUTS &&
           !states_depth(&reader->scratch, reader->scene, thing);
}

static bool fits(Reader *reader, const Thing *thing, Want want) {
    switch (want) {
    case WANT_SOLID:
        return is_solid(thing) ||
               (thing->kind == THING_FEATURE && thing->effect == EFFECT_BY_NESTING);
    case WANT_CUT:
        return is_cut(thing) && thing->kind != THING_RECESS;
    case WANT_SKETCH:
        return (thing->kind == THING_TITLE && !thing->model) || is_pending_sketch(reader, thing);
    case WANT_NODE:
        return is_node(thing);
    case WANT_EDGED:
        return is_solid(thing) || is_cut(thing);
    default:
        return true;
    }
}

bool is_live(const Thing *thing, const Thing *self) {
    return !thing->removed && thing != self && !(thing->object && thing->object->removed);
}

Things keep_fitting(Reader *reader, const Things *things, Want want, const Thing *self) {
    Things kept = {0};
    VEC_EACH (thing, things) {
        if (is_live(*thing, self) && fits(reader, *thing, want)) {
            VEC_PUSH(reader->arena, &kept, *thing);
        }
    }
    return kept;
}

// The inner workings of a word that sentences define are out of reach afterwards.
bool in_reach(const Reader *reader, const Thing *thing) {
    return !thing->hidden || reader->frame->sized;
}

Things latest_things(Reader *reader, Want want, const Thing *self) {
    const Things *recent = &reader->recent;
    const bool fresh = recent->count > 0 && VEC_LAST(recent)->sentence == reader->sentence &&
                       is_live(VEC_LAST(recent), self) && fits(reader, VEC_LAST(recent), want);
    Things found = fresh ? (Things){0} : keep_fitting(reader, &reader->topic.things, want, self);
    for (size_t i = recent->count;
         found.count == 0 && i > 0 && i + FARTHEST_PRONOUN > recent->count; i--) {
        Thing *thing = recent->items[i - 1];
        if (is_live(thing, self) && in_reach(reader, thing) && fits(reader, thing, want)) {
            found = one_thing(reader->arena, thing);
        }
    }
    // "Extrude it" of what has its depth already only says that again.
    if (found.count == 0 && want == WANT_SKETCH) {
        found = latest_things(reader, WANT_EDGED, self);
        found.count = found.count && found.items[0]->kind == THING_FEATURE ? found.count : 0;
    }
    if (found.count == 0 && reader->object && want != WANT_CUT && want != WANT_SKETCH &&
        reader->object != self) {
        found = one_thing(reader->arena, reader->object);
    }
    return found;
}

// "them": the things last spoken of together, or else the last two.
static Things latest_several(Reader *reader, Want want, const Thing *self) {
    Things found = latest_things(reader, want, self);
    const Things *recent = &reader->recent;
    for (size_t i = recent->count; found.count == 1 && i > 0 && i + 4 > recent->count; i--) {
        if (recent->items[i - 1]->count != 1 && is_live(recent->items[i - 1], self) &&
            fits(reader, recent->items[i - 1], want)) {
            return one_thing(reader->arena, recent->items[i - 1]);
        }
    }
    for (size_t i = recent->count; found.count == 1 && found.items[0]->count == 1 && i > 0 &&
                                   i + FARTHEST_PRONOUN > recent->count;
         i--) {
        Thing *other = recent->items[i - 1];
        Thing *latest = found.items[0];
        if (other != latest && is_live(other, self) && other->kind == latest->kind &&
            is_cut(other) == is_cut(latest)) {
            found = one_thing(reader->arena, other->index < latest->index ? other : latest);
            VEC_PUSH(reader->arena, &found, other->index < latest->index ? latest : other);
        }
    }
    return found;
}

static Things all_of_kind(Reader *reader, ThingKind kind, Want want, const Thing *self) {
    Things found = {0};
    VEC_EACH (thing, &reader->scene->things) {
        if ((*thing)->kind == kind && is_live(*thing, self) && in_reach(reader, *thing) &&
            fits(reader, *thing, want)) {
            VEC_PUSH(reader->arena, &found, *thing);
        }
    }
    return found;
}

// "the part", "the shape", "the sketch", "the assembly".
static Things by_general_noun(Reader *reader, const Group *group, Want want, const Thing *self) {
    const Meaning noun = head_noun(group);
    const bool pointed = word_means(group->determiner, DET_THIS) || want == WANT_SKETCH;
    Things found = {0};
    if (noun == NOUN_SKETCH || noun == NOUN_POLYGON || noun == NOUN_SURFACE ||
        (pointed && noun != NOUN_ASSEMBLY)) {
        found = is_plural(group) ? all_of_kind(reader, THING_FEATURE, WANT_SKETCH, self)
                                 : latest_things(reader, WANT_SKETCH, self);
        found = keep_fitting(reader, &found, WANT_SKETCH, self);
    }
    if (found.count == 0 && (noun == NOUN_SKETCH || noun == NOUN_FEATURE || noun == NOUN_COPY ||
                             noun == NOUN_INSTANCE || noun == NOUN_POLYGON)) {
        found = has_modifier(group, TRAIT_ORIGINAL) || find_modifier(group, ROLE_ORDINAL) ||
                        is_plural(group)
                    ? all_of_kind(reader, THING_FEATURE,
                                  noun == NOUN_SKETCH ? WANT_SOLID : WANT_ANY, self)
                    : latest_things(reader, want == WANT_SKETCH ? WANT_SOLID : want, self);
    }
    if (found.count == 0 &&
        (noun == NOUN_ASSEMBLY ||
         (noun == NOUN_OBJECT && (is_plural(group) || find_modifier(group, ROLE_ORDINAL))))) {
        found = all_of_kind(reader, noun == NOUN_ASSEMBLY ? THING_ASSEMBLY : THING_OBJECT, WANT_ANY,
                            self);
        if (found.count == 1 && noun == NOUN_OBJECT) {
            found = all_of_kind(reader, THING_FEATURE, WANT_SOLID, self);
        }
    }
    if (found.count == 0 && (noun == NOUN_PATH || noun == NOUN_LINE || noun == NOUN_ARC)) {
        return all_of_kind(reader, THING_PATH, WANT_ANY, self);
    }
    if (found.count == 0 && noun == NOUN_WHOLE &&
        (is_plural(group) || find_modifier(group, ROLE_ORDINAL))) {
        found = all_of_kind(reader, THING_FEATURE, WANT_SOLID, self);
    }
    return found.count || (!reader->object && !reader->title)
               ? found
               : one_thing(reader->arena, whole_part(reader));
}

static Things borrowed_head(Reader *reader, Want want, const Thing *self) {
    // After "one …", another "one" or "the other" is of the same several.
    for (size_t i = reader->recent.count; i > 0 && i + 8 > reader->recent.count; i--) {
        const Things *members = &reader->recent.items[i - 1]->members;
        Thing *thing = reader->recent.items[i - 1];
        if (members->count > 0 && VEC_LAST(members)->unclaimed) {
            return *members;
        }
        if (thing->kind == THING_FEATURE && thing->count > 1 && !thing->removed &&
            lacks_sizes(reader, thing)) {
            return one_thing(reader->arena, thing);
        }
    }
    const Things latest = latest_things(reader, want == WANT_DESCRIBED ? WANT_ANY : want, self);
    const Things *filed = latest.count && latest.items[0]->noun
                              ? map_get(&reader->nouns, latest.items[0]->noun)
                              : NULL;
    const Things alike = filed ? keep_fitting(reader, filed, WANT_ANY, self) : latest;
    return alike.count > 0 ? alike : latest;
}

static Things candidates_of(Reader *reader, const Group *group, Want want, const Thing *self) {
    const Word *head = group->head;
    if (group->referent) {
        return one_thing(reader->arena, group->referent);
    }
    // "the former", "the two"
    if (!head && !group->owner && word_means(group->determiner, DET_THE) &&
        (has_modifier(group, TRAIT_PREVIOUS) || has_modifier(group, TRAIT_LAST) ||
         (group->count && !group->modifiers.count))) {
        Things two = latest_several(reader, want == WANT_DESCRIBED ? WANT_ANY : want, self);
        two.count -= two.count == 2 && has_modifier(group, TRAIT_PREVIOUS);
        return two;
    }
    if (!head || (word_means(head, PRO_ONE) && !head->name)) {
        const bool only_points = !group->modifiers.count && !group->count && !head;
        Things owned = {0};
        if (group->owner) {
            (void)refer(reader, group->owner, want, self, &owned);
            return owned;
        }
        return only_points ? latest_things(reader, want, self) : borrowed_head(reader, want, self);
    }
    if (head->name == NAME_OF_THING) {
        const Binding *binding = find_binding(reader, head->text);
        Thing *named = map_get(&reader->names, head->text);
        return binding ? binding->things : named ? one_thing(reader->arena, named) : (Things){0};
    }
    if (word_means(head, PRO_EVERYTHING)) {
        return one_thing(reader->arena, whole_part(reader));
    }
    if (word_can_be(head, ROLE_PRONOUN)) {
        Things owned = {0};
        if (group->owner && refer(reader, group->owner, want, self, &owned)) {
            return owned;
        }
        return word_means(head, PRO_THEM) ? latest_several(reader, want, self)
                                          : latest_things(reader, want, self);
    }
    if (head_noun(group) == NOUN_SKETCH && group->owner) {
        return candidates_of(reader, group->owner, want, self);
    }
    const bool general =
        head_noun(group) && (!is_known_noun(reader, head) || has_modifier(group, TRAIT_TOTAL) ||
                             (head_noun(group) == NOUN_OBJECT && !group->modifiers.count));
    const Things found = general ? (Things){0} : by_noun(reader, head, self);
    return found.count || !head_noun(group) ? found : by_general_noun(reader, group, want, self);
}

static void refuse_unknown(Reader *reader, const Group *group) {
    if (has_failed(reader)) {
        return;
    }
    if (word_is_unknown(group->head) || !group->head) {
        refuse_group(reader, group);
        return;
    }
    REPORT_ERROR(reader->diagnostics, group->span, "unknown-name", "nothing so far is \"%s\"",
                 span_text(reader->arena, group->span));
    const Things latest = latest_things(reader, WANT_ANY, NULL);
    if (latest.count > 0 && !latest.items[0]->implicit) {
        diagnose_hint(reader->diagnostics, "the latest thing is \"the %s\"",
                      thing_label(latest.items[0]));
    }
}

static void refuse_ambiguous(Reader *reader, const Group *group, const Things *things) {
    static const char *const ordinals[LISTED_CANDIDATES] = {"first",  "second", "third",
                                                            "fourth", "fifth",  "sixth"};
    REPORT_ERROR(reader->diagnostics, group->span, "ambiguous-reference",
                 "there are %zu things that \"%s\" could be", things->count,
                 span_text(reader->arena, group->span));
    for (size_t i = 0; i < things->count && i < LISTED_CANDIDATES; i++) {
        const Thing *thing = things->items[i];
        diagnose_hint(reader->diagnostics, "\"the %s%s%s\", on line %u",
                      thing->name ? "" : ordinals[i], thing->name ? "" : " ", thing_label(thing),
                      thing->span.line);
    }
}

// The one that the text is still describing: nothing new has come since it was last mentioned.
static Thing *still_described(const Reader *reader, const Things *things) {
    Thing *latest = things->items[0];
    size_t ties = 0;
    VEC_EACH (thing, things) {
        ties = (*thing)->mentioned > latest->mentioned
                   ? 1
                   : ties + ((*thing)->mentioned == latest->mentioned);
        latest = (*thing)->mentioned > latest->mentioned ? *thing : latest;
    }
    if (ties > 1 && reader->topic.things.count == 1 &&
        reader->topic.things.items[0]->mentioned == latest->mentioned &&
        latest->sentence < latest->mentioned) {
        VEC_EACH (thing, things) {
            ties = *thing == reader->topic.things.items[0] ? 1 : ties;
            latest = *thing == reader->topic.things.items[0] ? *thing : latest;
        }
    }
    return ties == 1 && latest->mentioned >= reader->latest_introduction ? latest : NULL;
}

// "these holes" are those last spoken of; "the holes" are all, unless a group is still described.
static void narrow_plural(const Reader *reader, const Group *group, Want want, Things *things) {
    size_t latest = 0;
    int counted = 0;
    size_t kept = 0;
    VEC_EACH (thing, things) {
        latest = (*thing)->mentioned > latest ? (*thing)->mentioned : latest;
    }
    VEC_EACH (thing, things) {
        counted += (*thing)->mentioned == latest ? ((*thing)->count ? (*thing)->count : 2) : 0;
    }
    const bool pointed = word_means(group->determiner, DET_THIS) || group->count ||
                         word_means(group->determiner, DET_BOTH) ||
                         (want == WANT_DESCRIBED && latest >= reader->latest_introduction);
    const int wanted = group->count && group->count->kind == EXPRESSION_NUMBER
                           ? (int)group->count->word->number
                       : word_means(group->determiner, DET_BOTH) ? 2
                                                                 : counted;
    if (!pointed || counted < 2 || counted != wanted || word_means(group->determiner, DET_ALL)) {
        return;
    }
    VEC_EACH (thing, things) {
        if ((*thing)->mentioned == latest) {
            things->items[kept++] = *thing;
        }
    }
    things->count = kept;
}

static void keep_owned(Reader *reader, const Group *group, Things *things) {
    Things owners = {0};
    Things kept = {0};
    if (!group->head || word_can_be(group->head, ROLE_PRONOUN) || !group->owner ||
        head_noun(group) == NOUN_SKETCH || !refer(reader, group->owner, WANT_ANY, NULL, &owners)) {
        return;
    }
    const Thing *owner = owners.items[0];
    // An object's name reaches its features, whichever object is current.
    const Things *filed =
        is_node(owner) ? map_get(&reader->nouns, noun_key(&reader->scratch, group->head)) : NULL;
    VEC_EACH (thing, filed ? filed : things) {
        bool owned = (*thing)->object == owner || (*thing)->limit.thing == owner;
        VEC_EACH (rule, &(*thing)->rules) {
            owned |= rule->site.thing == owner;
        }
        VEC_EACH (target, &(*thing)->targets) {
            owned |= *target == owner;
        }
        if (owned && !(*thing)->removed) {
            VEC_PUSH(reader->arena, &kept, *thing);
        }
    }
    const bool is_outline = word_sense(group->head, ROLE_FEATURE) &&
                            word_sense(group->head, ROLE_FEATURE)->feature->flat;
    *things = kept.count ? kept : is_outline && !is_node(owner) ? owners : *things;
}

// "the part from step 2" is the solid that the step made.
static void keep_of_step(Reader *reader, const Group *group, const Thing *self, Things *things) {
    const bool general =
        head_noun(group) && things->count == 1 && things->items[0]->kind != THING_FEATURE;
    const Things all = general ? all_of_kind(reader, THING_FEATURE, WANT_SOLID, self) : *things;
    *things = (Things){0};
    VEC_EACH (thing, &all) {
        if ((*thing)->step == group->step) {
            VEC_PUSH(reader->arena, things, *thing);
        }
    }
}

bool refer(Reader *reader, const Group *group, Want want, const Thing *self, Things *things) {
    // The second is the second of them all.
    self = find_modifier(group, ROLE_ORDINAL) ? NULL : self;
    const Things candidates = candidates_of(reader, group, want, self);
    const bool pronoun =
        word_can_be(group->head, ROLE_PRONOUN) && !word_means(group->head, PRO_ONE);
    *things = (Things){candidates.count ? arena_copy(reader->arena, candidates.items,
                                                     candidates.count, sizeof(Thing *))
                                        : NULL,
                       candidates.count, candidates.count};
    keep_owned(reader, group, things);
    if (group->step) {
        keep_of_step(reader, group, self, things);
    }
    if (things->count == 0 || has_failed(reader)) {
        refuse_unknown(reader, group);
        return false;
    }
    if (things->count > 1 && keep_fitting(reader, things, want, self).count > 0 &&
        !(want == WANT_SKETCH && find_modifier(group, ROLE_ORDINAL))) {
        *things = keep_fitting(reader, things, want, self);
    }
    if (!choose_among(reader, group, want, things)) {
        return false;
    }
    const bool bound = group->head && group->head->name;
    if (things->count > 1 && is_plural(group)) {
        narrow_plural(reader, group, want, things);
    } else if (things->count > 1 && !pronoun && !bound && (group->head || group->modifiers.count)) {
        Thing *described = still_described(reader, things);
        if (!described) {
            refuse_ambiguous(reader, group, things);
            return false;
        }
        *things = one_thing(reader->arena, described);
    }
    for (size_t i = 0; i < things->count; i++) {
        Thing *thing = things->items[i];
        // Once there are features, a title stands for the object that holds them.
        things->items[i] = thing->kind == THING_TITLE && thing->model ? thing->model : thing;
        mention(reader, things->items[i]);
    }
    return true;
}

bool refer_quietly(Reader *reader, const Group *group, Want want, const Thing *self,
                   Things *things) {
    Diagnostics *heard = reader->diagnostics;
    Diagnostics unheard = {.arena = &reader->scratch};
    const size_t errors = reader->errors;
    reader->diagnostics = &unheard;
    reader->errors = 0;
    const bool found = refer(reader, group, want, self, things);
    reader->diagnostics = heard;
    reader->errors = errors;
    return found;
}

Thing *gather(Reader *reader, const Things *things, Span span) {
    if (things->count == 1 || is_node(things->items[0])) {
        return things->items[0];
    }
    Thing *pick = new_step(reader, THING_PICK, things->items[0]->noun, span, things->items[0]);
    pick->targets = *things;
    pick->model = things->items[0];
    pick->count = 0;
    return pick;
}

Things latest_solids(Reader *reader) {
    return latest_several(reader, WANT_SOLID, NULL);
}
