// What a sentence is about.
#include "compiler/read/action.h"

enum { MOST_FALLBACKS = 6 };

// An attribute with no owner may belong to anything that was spoken of lately.
static void add_fallbacks(Reader *reader, Subject *subject) {
    const Things *recent = &reader->recent;
    subject->others = (Things){0};
    VEC_EACH (thing, &reader->topic.others) {
        VEC_PUSH(reader->arena, &subject->others, *thing);
    }
    for (size_t i = recent->count;
         i > 0 && subject->others.count < MOST_FALLBACKS && i + 40 > recent->count; i--) {
        Thing *thing = recent->items[i - 1];
        if (!thing->removed && !thing->hidden && thing != subject->things.items[0] &&
            thing->kind == THING_FEATURE) {
            VEC_PUSH(reader->arena, &subject->others, thing);
        }
    }
}

static Things current_things(Action *action, Want want) {
    if (action->focus.things.count > 0) {
        return action->focus.things;
    }
    const Things *topic = &action->reader->topic.things;
    const bool fits = topic->count > 0 && !topic->items[0]->removed &&
                      (want != WANT_SOLID || is_solid(topic->items[0]));
    return fits ? *topic : latest_things(action->reader, want, NULL);
}

bool ensure_focus(Action *action, Span span) {
    Reader *reader = action->reader;
    if (action->focus.things.count > 0) {
        return true;
    }
    const Subject pending = action->focus;
    const Things things = current_things(action, WANT_ANY);
    if (things.count == 0) {
        // "Diameter: 20" may come before the shape is named.
        Thing *title = reader->title = new_thing(reader, THING_TITLE, span);
        title->noun = "part";
        title->announced = true;
        focus_on_thing(action, title);
    } else {
        focus_on(action, things);
        add_fallbacks(reader, &action->focus);
    }
    const Subject found = action->focus;
    action->focus = pending;
    action->focus.things = found.things;
    action->focus.others = found.others;
    return true;
}

static bool focus_on_size(Action *action, const Group *group) {
    Subject subject;
    const Subject before = action->focus;
    if (!read_size_group(action->reader, group, NULL, &subject)) {
        return false;
    }
    if (subject.things.count > 0) {
        focus_on(action, subject.things);
    } else if (before.things.count > 0) {
        subject.things = before.things;
        subject.others = before.others;
    }
    action->focus = subject;
    return ensure_focus(action, group->span);
}

// In "Cut a keyway, and its end is 10 from the axis", the end is the keyway's.
static bool is_of_new_cut(const Action *action, const Group *group) {
    const Thing *thing = action->main.things.count == 1 ? action->main.things.items[0] : NULL;
    return word_means(group->determiner, DET_ITS) && action->clause->kind == CLAUSE_STATEMENT &&
           thing && is_new(action, thing) && is_cut(thing);
}

static bool focus_on_site(Action *action, const Group *group, Want want) {
    Site site;
    if (!read_site(action->reader, group, want == WANT_DESCRIBED ? WANT_EDGED : want, NULL,
                   &site)) {
        return false;
    }
    if (is_of_new_cut(action, group)) {
        site.thing = action->main.things.items[0];
    }
    const bool of_solid = site.part != PART_CENTRE && site.part != PART_AXIS &&
                          site.part != PART_CORNER && !(site.part == PART_END && site.several);
    const Things things = site.thing ? one_thing(action->reader->arena, site.thing)
                                     : current_things(action, of_solid ? WANT_SOLID : WANT_ANY);
    if (things.count > 0) {
        const Thing *first = things.items[0];
        focus_on(action, first->kind == THING_PICK && first->count == 0 && !first->limit.side_count
                             ? first->targets
                             : things);
    }
    (void)ensure_focus(action, group->span);
    if (!site.thing) {
        add_fallbacks(action->reader, &action->focus);
    }
    action->focus.site = site;
    action->focus.is_site = true;
    return true;
}

static bool focus_on_noun(Action *action, const Group *group) {
    Things owners;
    const Word *word = NULL;
    if (group->owner && classify(action->reader, group->owner, false) == GROUP_THING) {
        if (!refer(action->reader, group->owner, WANT_DESCRIBED, NULL, &owners)) {
            return false;
        }
        focus_on(action, owners);
    } else if (!is_arrangement(group) &&
               owner_in_modifiers(action->reader, group, NULL, &owners, &word)) {
        focus_on(action, owners);
    }
    const Meaning noun = head_noun(group);
    if (noun != NOUN_HEADING && noun != NOUN_STEP) {
        (void)ensure_focus(action, group->span);
    }
    action->focus.noun = noun;
    action->focus.span = group->span;
    return true;
}

// "The other four holes", when only one has been given.
static bool are_the_others(Reader *reader, const Group *group) {
    const Things *filed = map_get(&reader->nouns, noun_key(&reader->scratch, group->head));
    size_t live = 0;
    VEC_EACH (thing, filed) {
        live += !(*thing)->removed && (*thing)->kind == THING_FEATURE;
    }
    return live == 1 && has_sizes(VEC_LAST(filed)) && !VEC_LAST(filed)->members.count &&
           has_modifier(group, TRAIT_OTHER);
}

// "The flange is … The body is …": beside another member of the part, a body is one more.
static bool is_separate_body(Action *action, const Group *group) {
    Reader *reader = action->reader;
    const Thing *first = reader->first_feature;
    const Phrase *next = peek(action, 0);
    if (head_noun(group) != NOUN_WHOLE || !action->introduces || group->modifiers.count ||
        group->head->name || is_known_noun(reader, group->head) || !first || !has_sizes(first) ||
        !reader->title || !word_of_group(reader, group, NULL)) {
        return false;
    }
    return action->meaning == VERB_BE
               ? first->described
               : (action->meaning == VERB_CREATE || action->meaning == VERB_ATTACH) &&
                     (!next || next->preposition || next->kind == PHRASE_LINK);
}

bool is_first_mention(Action *action, const Group *group, Want want) {
    Reader *reader = action->reader;
    const Word *head = group->head;
    const bool nothing_yet = reader->scene->things.count == 0;
    const bool buildable = word_can_be_any(head, ROLE_BIT(ROLE_FEATURE) | ROLE_BIT(ROLE_EVERYDAY));
    const Detail *detail = head ? find_detail(reader, head) : NULL;
    Things things;
    if (buildable && is_separate_body(action, group)) {
        return true;
    }
    if (!head || head->name || group->referent || word_can_be(head, ROLE_PRONOUN) ||
        (word_means(group->determiner, DET_THIS) && !nothing_yet) ||
        !(buildable || head_noun(group) || nothing_yet) ||
        (reader->latest_introduction > 0 && !action->introduces &&
         !(detail && action->clause->kind == CLAUSE_STATEMENT)) ||
        (detail && (!detail->plain || (reader->opening.places && reader->opening.followed)))) {
        return false;
    }
    if (!is_known_noun(reader, head)) {
        return !refer_quietly(reader, group, want, NULL, &things);
    }
    // "Sketch the trapezoid" starts to build what only the title has named.
    if (reader->features == 0) {
        return reader->opening.title && action->clause->kind == CLAUSE_COMMAND &&
               word_can_be(head, ROLE_FEATURE) && word_sense(head, ROLE_FEATURE)->feature->flat;
    }
    // "The second block" and "the inner square" may be the first that we hear of another.
    return is_plural(group) ? are_the_others(reader, group)
                            : is_another(reader, group) || is_other_of_pair(reader, group);
}

// "The upper one" after only a lower, and "the other hole" after only one, bring in another.
static const Group *as_another(Reader *reader, const Group *group) {
    const Things latest = group->modifiers.count == 1 && word_means(group->determiner, DET_THE) &&
                                  !is_plural(group) && !group->owner
                              ? latest_things(reader, WANT_EDGED, NULL)
                              : (Things){0};
    const Thing *thing = latest.count == 1 ? latest.items[0] : NULL;
    const Things *filed = thing && thing->noun ? map_get(&reader->nouns, thing->noun) : NULL;
    if (!filed || (filed->count != 1 && !find_modifier(group, ROLE_ORDINAL)) ||
        thing->kind != THING_FEATURE || thing->count != 1 || !has_sizes(thing) ||
        thing->members.count) {
        return NULL;
    }
    Group named = *group;
    const bool stands_in = !group->head || word_means(group->head, PRO_ONE);
    named.head = stands_in ? word_for(reader, (Sense){.role = ROLE_EVERYDAY, .text = thing->noun},
                                      group->span)
                           : group->head;
    const bool other = has_modifier(group, TRAIT_OTHER) &&
                       string_equal(noun_key(&reader->scratch, named.head), thing->noun);
    if (!other &&
        !(stands_in && (is_other_of_pair(reader, &named) || is_another(reader, &named)))) {
        return NULL;
    }
    named.head = group->head;
    named.modifiers.count -= other;
    return arena_copy(&reader->scratch, &named, 1, sizeof named);
}

bool focus_on_group(Action *action, const Group *group, Want want) {
    Reader *reader = action->reader;
    Things things;
    const GroupClass class = classify(reader, group,
                                      is_indefinite(group) && action->numbered &&
                                          word_is_listed(group->head, ROLE_KIN, "built"));
    const bool one_of_many = group->count && !is_plural(group) && !group->determiner &&
                             is_known_noun(reader, group->head);
    if (class == GROUP_NEW && one_of_many && refer_quietly(reader, group, want, NULL, &things)) {
        focus_on(action, things);
        return true;
    }
    if (head_noun(group) == NOUN_ASSEMBLY && !is_known_noun(reader, group->head) &&
        peek(action, 0)) {
        VEC_EACH (phrase, &action->clause->before) {
            if ((*phrase)->kind == PHRASE_NAME) {
                return introduce(action, group) != NULL;
            }
        }
    }
    // "The base of the bracket is 60 by 30" may be the first that we hear of either.
    if (class == GROUP_SITE && reader->features == 0 && word_can_be(group->head, ROLE_FEATURE) &&
        word_can_be(group->head, ROLE_SIDE)) {
        return introduce(action, group) != NULL;
    }
    const Group *another =
        class == GROUP_THING && action->introduces ? as_another(reader, group) : NULL;
    if (another) {
        return introduce(action, another) != NULL;
    }
    switch (class) {
    case GROUP_SIZE:
        return focus_on_size(action, group);
    case GROUP_SITE:
        return focus_on_site(action, group, want);
    case GROUP_NOUN:
        if (is_arrangement(group) && is_indefinite(group) && group->owner) {
            return introduce(action, group) != NULL;
        }
        return focus_on_noun(action, group);
    case GROUP_NEW:
        return introduce(action, group) != NULL;
    default:
        break;
    }
    if (is_first_mention(action, group, want)) {
        return introduce(action, group) != NULL;
    }
    if (!refer(reader, group, want, NULL, &things)) {
        return false;
    }
    focus_on(action, things);
    // "The extrusion is 5."
    VEC_EACH (phrase, word_meaning(group->head, ROLE_DEED) == VERB_EXTRUDE ? &action->phrases
                                                                           : &(Phrases){0}) {
        if (is_plain_measure(*phrase) && !(*phrase)->preposition && action->meaning == VERB_BE) {
            action->focus.terms[0] = (SizeTerm){.name = {NULL, "extrusion"}};
            action->focus.term_count = 1;
        }
    }
    action->focus.in_part =
        find_modifier(group, ROLE_ORDINAL) && things.count == 1 && things.items[0]->count != 1;
    if (word_can_be(group->head, ROLE_PRONOUN) && !word_means(group->head, PRO_ONE)) {
        add_fallbacks(reader, &action->focus);
        action->focus.others.count = (size_t)fmin((double)action->focus.others.count,
                                                  (double)reader->topic.others.count + 1);
    }
    return true;
}
