// Clauses that say why a step is taken, or what comes of it: "To make the lid, …", "… to form a
// hole", "… so the screw sits flush". They name what the step makes, and build nothing.
#include "compiler/read/action.h"

#include "compiler/lower/lower.h"

#include <string.h>

bool has_numbers(const Clause *clause) {
    bool found = false;
    const Phrases *lists[] = {clause ? &clause->before : NULL, clause ? &clause->after : NULL};
    for (size_t i = 0; clause && i < COUNT_OF(lists); i++) {
        VEC_EACH (phrase, lists[i]) {
            found |= has_digits(*phrase);
        }
    }
    return found;
}

// "Sketch a circle and extrude it to form the cylinder" is how the cylinder was made.
static void merge_into(Action *action, Thing *known) {
    Reader *reader = action->reader;
    Thing *thing = focus_thing(action);
    if (thing == known || known->kind != THING_FEATURE || thing->kind != THING_FEATURE) {
        return;
    }
    if (is_new(action, thing) && !has_sizes(thing) && has_sizes(known) &&
        probe_shape(&reader->scratch, reader->scene, known)) {
        take_rules(reader, known, thing);
        drop_thing(reader, thing);
        focus_on_thing(action, known);
        action->main = action->focus;
    } else if (!has_sizes(known) && known != reader->first_feature && !known->name) {
        thing->effect = is_cut(known) ? EFFECT_CUTS : thing->effect;
        file_thing(reader, thing, known->noun);
        take_place_of(reader, thing, known);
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
    const bool general =
        head_noun(group) &&
        !word_can_be_any(group->head, ROLE_BIT(ROLE_FEATURE) | ROLE_BIT(ROLE_EVERYDAY));
    VEC_EACH (each, &action->focus.things) {
        Thing *thing = *each;
        if (thing->kind != THING_FEATURE || !group->head ||
            word_can_be(group->head, ROLE_PRONOUN)) {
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
        // What comes of a cut, if it is no hollow, is the part that is left.
        const bool names_it =
            word ? (word->effect == FEATURE_CUTS) == is_cut(thing) : !is_cut(thing);
        if (!general && (names_it || is_cut(thing))) {
            file_thing(reader, names_it ? thing : thing->object,
                       noun_key(reader->arena, group->head));
        }
        VEC_EACH (modifier, names_it ? &group->modifiers : &(Modifiers){0}) {
            if (modifier->word && !word_can_be(modifier->word, ROLE_OUTLINE)) {
                VEC_PUSH(reader->arena, &thing->tags, noun_key(reader->arena, modifier->word));
            }
        }
    }
}

static void name_focus(Action *action, const Group *group) {
    Reader *reader = action->reader;
    Things known;
    if (classify(reader, group, true) == GROUP_THING && !head_noun(group) &&
        !word_can_be(group->head, ROLE_PRONOUN) &&
        refer_quietly(reader, group, WANT_ANY, NULL, &known) &&
        known.items[0]->kind == THING_FEATURE && is_known_noun(reader, group->head)) {
        merge_into(action, known.items[0]);
        mention(reader, focus_thing(action));
    } else {
        identify_as(action, group, word_of_group(reader, group, NULL));
    }
}

void identify(Action *action) {
    Reader *reader = action->reader;
    Phrase *object = direct_object(action);
    // "bringing the total height to 30" is a size like any other.
    if (!object || classify(reader, object->group, true) == GROUP_SIZE ||
        describe_formation(action)) {
        return;
    }
    const Group *group = object->group;
    const FeatureWord *word = word_of_group(reader, group, NULL);
    const bool definite = classify(reader, group, true) == GROUP_THING;
    const Thing *thing = focus_thing(action);
    // "Cut into the top to make a pocket 20 by 10" has nothing yet for the purpose to describe.
    if (!definite && word &&
        (action->awaiting.source ||
         (thing && !is_new(action, thing) && !action->acted && brings_numbers(action)) ||
         (thing && word->effect == FEATURE_CUTS && !is_cut(thing) && !thing->sketch &&
          brings_numbers(action)))) {
        action->awaiting = (Span){0};
        action->cutting = word->effect == FEATURE_CUTS;
        object->used = introduce(action, group) != NULL;
        return;
    }
    object->used = true;
    if (thing) {
        name_focus(action, group);
    }
    if (thing && !has_sizes(thing) && thing->kind == THING_FEATURE && word && !definite &&
        is_new(action, thing) && !word->flat && !head_noun(group)) {
        reword(action, group);
    } else if (thing && has_digits(object)) {
        apply_modifiers(action, group, NULL);
    }
    note_remark(reader, span_join(action->verb->span, object->span));
    // In "Cut it out, giving a tube that is open", what follows is said of the tube and not of the
    // cut.
    const Clause *next = action->following;
    if (thing && is_cut(thing) && word && word->effect == FEATURE_ADDS && next &&
        next->kind == CLAUSE_RELATIVE && !has_numbers(next)) {
        note_remark(reader, next->span);
        action->skips_next = true;
    }
    // "Cut it out to make it hollow"
    const bool hollowed = peek(action, 0) &&
                          word_is_listed(peek(action, 0)->word, ROLE_SHAPE, "hollow") &&
                          (action->acted || (thing && is_cut(thing)));
    if ((hollowed || !(word_can_be(group->head, ROLE_PRONOUN) && thing)) &&
        (!thing || has_sizes(thing) || action->acted)) {
        (void)take_as_remark(action);
    }
}

static Meaning verb_of(const Clause *clause) {
    return clause->verb ? word_verb(clause->verb)->sense->meaning : MEANING_NONE;
}

static Phrase *first_group(const Phrases *phrases) {
    VEC_EACH (phrase, phrases) {
        if (is_bare(*phrase, PHRASE_GROUP)) {
            return *phrase;
        }
    }
    return NULL;
}

static bool makes(Meaning verb) {
    return verb == VERB_CREATE || verb == VERB_FORM || verb == VERB_ATTACH;
}

bool is_goal(const Action *action, const Clause *clause, const Clause *next, bool first) {
    if (!clause->verb || !next || !next->verb || action->goal || has_numbers(clause)) {
        return false;
    }
    if (first && clause->verb->infinitive) {
        return next->kind == CLAUSE_COMMAND || next->kind == CLAUSE_STATEMENT;
    }
    const Phrase *means = first_group(&next->after);
    const bool named = first_group(clause->verb->passive ? &clause->before : &clause->after);
    const Thing *thing = focus_thing(action);
    return makes(verb_of(clause)) && word_means(next->opener, PREP_BY) && means &&
           (action->reader->features > 0 || !word_can_be(means->group->head, ROLE_PRONOUN)) &&
           (named || (is_new(action, thing) && !has_sizes(thing)));
}

void take_up_goal(Action *action) {
    Reader *reader = action->reader;
    const Phrase *object = first_group(&action->goal->after);
    Things things;
    action->main = action->focus = action->outer = action->subject = (Subject){0};
    // "To position the lid, move it …"
    if (object && !makes(verb_of(action->goal)) &&
        classify(reader, object->group, false) == GROUP_THING &&
        refer_quietly(reader, object->group, WANT_ANY, NULL, &things)) {
        reader->topic = (Subject){.things = things};
    }
}

void reach_goal(Action *action) {
    Reader *reader = action->reader;
    const Clause *goal = action->goal;
    const bool passive = goal->verb && goal->verb->passive;
    Phrase *named =
        goal->verb ? first_group(passive ? &goal->before : &goal->after) : goal->after.items[0];

    note_remark(reader, goal->span);
    if (action->main.things.count == 0 || (goal->verb && !makes(verb_of(goal)))) {
        return;
    }
    action->focus = action->main;
    if (!goal->verb || named) {
        named->used = true;
        name_focus(action, named->group);
    } else if (action->goal_thing && !action->goal_thing->removed) {
        merge_into(action, action->goal_thing);
    }
    // "Make a hole in the middle by …" places what is made.
    Phrases rest = {0};
    VEC_EACH (phrase, &goal->after) {
        const bool places = (*phrase)->group && (*phrase)->preposition &&
                            !has_preposition(*phrase, PREP_WITH) &&
                            classify(reader, (*phrase)->group, false) == GROUP_SITE;
        if (places && !(*phrase)->used && !places_itself(focus_thing(action))) {
            VEC_PUSH(&reader->scratch, &rest, *phrase);
        }
    }
    action->phrases = rest;
    action->next = 0;
    action->meaning = VERB_PLACE;
    describe(action);
}

// Something that is no part of the model: "so the screw head sits flush".
static bool is_stranger(Reader *reader, const Group *group) {
    const bool noun =
        (word_is_unknown(group->head) ||
         word_can_be_any(group->head, ROLE_BIT(ROLE_FEATURE) | ROLE_BIT(ROLE_EVERYDAY)));
    return noun &&
           !word_can_be_any(group->head, ROLE_BIT(ROLE_PART) | ROLE_BIT(ROLE_SIDE) |
                                             ROLE_BIT(ROLE_SIZE) | ROLE_BIT(ROLE_NOUN)) &&
           (is_indefinite(group) || !is_heard(reader, group));
}

// "giving it a washer-like appearance"
static bool says_how_it_looks(const Clause *clause) {
    const Meaning verb = verb_of(clause);
    bool looks = false;
    VEC_EACH (each, &clause->after) {
        const Group *group = (*each)->group;
        const bool look =
            is_bare(*each, PHRASE_GROUP) && word_is_listed(group->head, ROLE_KIN, "look");
        if (!look && !is_joiner(*each) && (*each)->kind != PHRASE_REMARK &&
            !(is_bare(*each, PHRASE_GROUP) &&
              (word_means(group->head, PRO_IT) || (head_noun(group) && !is_indefinite(group))))) {
            return false;
        }
        looks |= look;
    }
    return looks && clause->kind != CLAUSE_COMMAND && clause->kind != CLAUSE_STATEMENT &&
           (verb == VERB_GIVE || verb == VERB_FORM || verb == VERB_CREATE);
}

// A noun that the text comes back to is no stranger, though it has no size yet.
static bool comes_up_again(Reader *reader, const Word *noun) {
    enum { FARTHEST_RETURN = 2000 };
    Span rest = noun->span;
    rest.offset += rest.length;
    rest.length = (uint32_t)fmin(FARTHEST_RETURN, (double)(rest.source->length - rest.offset));
    const Words later = scan_words(&reader->scratch, &reader->speller, rest);
    const char *space = strrchr(noun->text, ' ');
    VEC_EACH (word, &later) {
        if (string_equal(word->text, space ? space + 1 : noun->text)) {
            return true;
        }
    }
    return false;
}

bool says_use(Reader *reader, const Clause *clause) {
    bool stranger = false;
    if (clause->kind == CLAUSE_COMMAND || !word_is_listed(clause->verb, ROLE_KIN, "serving") ||
        has_numbers(clause)) {
        return false;
    }
    VEC_EACH (each, &clause->after) {
        const Phrase *phrase = *each;
        const bool with = phrase->group && !has_preposition(phrase, PREP_WITH) &&
                          (phrase->preposition || !is_indefinite(phrase->group));
        const Group *last = phrase->group;
        while (last && last->owner) {
            last = last->owner;
        }
        if (with && is_stranger(reader, last) && !is_heard(reader, last) &&
            !comes_up_again(reader, last->head)) {
            stranger = true;
        } else if (phrase->kind != PHRASE_REMARK && !is_joiner(phrase) &&
                   !(phrase->kind == PHRASE_WORD && (is_idle(phrase->word) || stranger))) {
            return false;
        }
    }
    return stranger;
}

// "leaving the others sharp", "X and Y stay as they are"
static bool leaves_the_rest(const Clause *clause) {
    const Meaning verb = verb_of(clause);
    const Phrases *lists[] = {&clause->before, &clause->after};
    bool intact = false;
    bool rest = verb == VERB_LEAVE || verb == VERB_KEEP || verb == VERB_BE;
    for (size_t i = 0; i < COUNT_OF(lists); i++) {
        VEC_EACH (each, lists[i]) {
            const Group *group = (*each)->group;
            const Word *word = (*each)->word;
            intact |= word_is_listed(word, ROLE_KIN, "intact") || word_means(word, TRAIT_SHARP);
            rest &= group ? word_is_listed(group->head, ROLE_KIN, "rest") ||
                                has_modifier(group, TRAIT_OTHER) ||
                                has_modifier(group, TRAIT_TOTAL) ||
                                word_can_be(group->head, ROLE_AXIS) ||
                                word_means(group->head, PRO_EVERYTHING)
                          : !is_link(*each, LINK_NOT);
        }
    }
    return rest && intact && first_group(clause->kind == CLAUSE_STATEMENT ? lists[0] : lists[1]);
}

// "…, leaving walls and a floor", with no sizes, is what any pocket does.
static bool leaves_walls(const Action *action, const Clause *clause) {
    bool walls = verb_of(clause) == VERB_LEAVE && clause->kind == CLAUSE_ATTACHED &&
                 clause->after.count > 0 &&
                 clause->span.offset + clause->span.length >=
                     action->sentence->span.offset + action->sentence->span.length &&
                 focus_thing(action) &&
                 (action->acted || (is_cut(focus_thing(action)) &&
                                    !lacks_sizes(action->reader, focus_thing(action))));
    VEC_EACH (phrase, &clause->after) {
        const Group *group = is_bare(*phrase, PHRASE_GROUP) ? (*phrase)->group : NULL;
        walls &= is_joiner(*phrase) ||
                 (group && !word_means(group->determiner, DET_NO) &&
                  (word_is_listed(group->head, ROLE_KIN, "built") ||
                   word_means(group->head, PART_WALL) || word_means(group->head, PART_FLOOR)));
    }

    return walls;
}

bool is_only_why(Action *action, const Clause *clause) {
    const Meaning verb = verb_of(clause);
    if (!clause->verb || has_numbers(clause) || action->awaiting.source) {
        return false;
    }
    const bool follows = word_means(clause->opener, LINK_SO) && clause->kind == CLAUSE_STATEMENT &&
                         !clause->verb->passive;
    if (leaves_the_rest(clause) || (follows && verb == VERB_INTERSECT) ||
        says_how_it_looks(clause) || leaves_walls(action, clause)) {
        return true;
    }
    const bool inert = verb == VERB_REDUCE || verb == VERB_ENLARGE || verb == VERB_KEEP ||
                       verb == VERB_CHECK || verb == VERB_USE || verb == VERB_LET ||
                       verb == VERB_LOOK || verb == VERB_FIT || verb == VERB_INTERFERE ||
                       verb == VERB_HIDE || verb == VERB_DRAW || verb == VERB_SAVE ||
                       (action->acted && (verb == VERB_SWEEP || verb == VERB_GIVE)) ||
                       (verb == VERB_HOLLOW && focus_thing(action) &&
                        (is_cut(focus_thing(action)) || action->acted));
    // "a strap to join two boards"
    const Phrase *object = first_group(&clause->after);
    const bool serves =
        (verb == VERB_JOIN || verb == VERB_ATTACH || verb == VERB_PLACE || verb == VERB_HAVE) &&
        object && is_stranger(action->reader, object->group);
    // "a hole, where the switch goes"
    const bool occupies =
        focus_thing(action) && is_cut(focus_thing(action)) &&
        (word_means(clause->opener, LINK_WHICH) || word_means(clause->opener, LINK_THEN)) &&
        word_is_listed(clause->verb, ROLE_KIN, "serving") && first_group(&clause->before) &&
        !is_indefinite(first_group(&clause->before)->group);
    return action->main.things.count > 0 &&
           ((clause->verb->infinitive && (inert || serves)) ||
            ((word_means(clause->opener, LINK_SO) || occupies) &&
             clause->kind == CLAUSE_STATEMENT && first_group(&clause->before) &&
             is_stranger(action->reader, first_group(&clause->before)->group)));
}
