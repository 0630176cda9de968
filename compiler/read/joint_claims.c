// Checks that speak of several things at once.
#include "compiler/read/action.h"

static bool is_live_object(const Thing *thing) {
    return thing->kind == THING_OBJECT && !thing->removed && !thing->hidden && !thing->used_by &&
           !thing->summary;
}

Things all_objects(Reader *reader) {
    Things objects = {0};
    VEC_EACH (thing, &reader->scene->things) {
        if (is_live_object(*thing)) {
            VEC_PUSH(reader->arena, &objects, *thing);
        }
    }
    return objects;
}

Group *each_of(Reader *reader, const Phrase *subject, Things *things) {
    Group *group = subject->preposition ? NULL : subject->group;
    const bool owned = group && group->owner && starts_gauge(reader, subject);
    group = owned ? group->owner : group;
    if (!group || group->owner || group->count || classify(reader, group, false) != GROUP_THING) {
        return NULL;
    }
    const bool each = word_means(group->determiner, DET_EACH) || has_cue(group->head, "apiece");
    const bool all =
        !owned && (word_means(group->determiner, DET_ALL) ||
                   word_means(group->determiner, DET_BOTH) || word_means(group->head, DET_BOTH));
    *things = (Things){0};
    if ((each || all) && head_noun(group) == NOUN_OBJECT && !group->modifiers.count) {
        *things = all_objects(reader);
    } else if ((each || all) && (!group->head || word_can_be(group->head, ROLE_PRONOUN))) {
        *things = latest_solids(reader);
    } else if (each || all) {
        Group plural = *group;
        plural.determiner =
            word_for(reader, (Sense){.role = ROLE_DETERMINER, .meaning = DET_ALL, .text = "all"},
                     group->span);
        (void)refer_quietly(reader, &plural, WANT_ANY, NULL, things);
    }
    return things->count > 1 && (each || is_node(things->items[0])) ? group : NULL;
}

// The things of "a, b and c", from *index on.
static Things listed_things(Reader *reader, const Phrases *phrases, size_t *index,
                            const Group *first) {
    Things things = {0};
    for (const Group *group = first; group;) {
        Things found;
        if (classify(reader, group, false) != GROUP_THING ||
            !refer_quietly(reader, group, WANT_ANY, NULL, &found) || found.count != 1) {
            return (Things){0};
        }
        VEC_PUSH(reader->arena, &things, found.items[0]);
        size_t next = *index + 1;
        while (next < phrases->count && is_joiner(phrases->items[next])) {
            next++;
        }
        group = next > *index + 1 && next < phrases->count &&
                        is_bare(phrases->items[next], PHRASE_GROUP)
                    ? phrases->items[next]->group
                    : NULL;
        *index = group ? next : *index + 1;
    }
    return things;
}

bool read_sum(Reader *reader, const Phrases *phrases, size_t *index, Amount *sum) {
    const Phrase *subject = phrases->items[*index];
    const Group *group = is_bare(subject, PHRASE_GROUP) ? subject->group : NULL;
    const bool owned = group && group->owner &&
                       (names_size(group->head, "mass") || names_size(group->head, "volume"));
    size_t at = *index;
    const Things things =
        group ? listed_things(reader, phrases, &at, owned ? group->owner : group) : (Things){0};
    const bool together = at < phrases->count && word_means(phrases->items[at]->word, TRAIT_JOINED);
    at += together;
    const bool weighs = at < phrases->count && word_means(phrases->items[at]->word, VERB_WEIGH);
    if (things.count < 2 ||
        !(owned ? has_modifier(group, TRAIT_TOTAL) || holds_cue(subject, "outcome")
                : together && weighs)) {
        return false;
    }
    Gauge gauge = {.what = owned && names_size(group->head, "volume") ? "volume" : "mass",
                   .axis = NO_AXIS,
                   .span = subject->span};
    *sum = (Amount){.quantity = gauge_quantity(&gauge),
                    .span = span_join(subject->span, phrases->items[at - 1]->span),
                    .computed = true};
    VEC_EACH (thing, &things) {
        Vec3 value = vec3(0, 0, 0);
        gauge.a.thing = *thing;
        sum->number += consult(reader, &gauge, &value) ? value.x : 0;
    }
    *index = at;
    return true;
}

bool read_pair(Reader *reader, const Phrases *phrases, size_t *index, Gauge *gauge) {
    const Phrase *subject = phrases->items[*index];
    size_t at = *index;
    const Things things = is_bare(subject, PHRASE_GROUP)
                              ? listed_things(reader, phrases, &at, subject->group)
                              : (Things){0};
    if (things.count != 2 || !names_size(name_of_number(VEC_LAST(phrases)), "spacing")) {
        return false;
    }
    *gauge = (Gauge){.what = "separation",
                     .axis = NO_AXIS,
                     .a = {.thing = things.items[0]},
                     .b = {.thing = things.items[1]},
                     .span = subject->span};
    *index = at;
    return true;
}
