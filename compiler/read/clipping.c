// Truncating and splitting by a plane.
#include "compiler/read/action.h"

// Which side goes, and where the plane is. The rule's kind says how `value` is measured.
typedef struct {
    Rule rule;
    int axis;
    int measured_from; // the side that the distance is from, when the text says
    bool has_level, halved;
    Thing *thing;
} Clip;

static int side_named(const Group *group) {
    const Word *word =
        word_can_be(group->head, ROLE_SIDE) ? group->head : find_modifier(group, ROLE_SIDE);
    return side_of_meaning(word_meaning(word, ROLE_SIDE));
}

static const Word *share_named(const Action *action, const Phrase *phrase) {
    const Phrase *next = NULL;
    for (size_t i = 0; i + 1 < action->phrases.count; i++) {
        next = action->phrases.items[i] == phrase ? action->phrases.items[i + 1] : next;
    }
    const Word *word = word_can_be(phrase->group->head, ROLE_FACTOR)
                           ? phrase->group->head
                           : find_modifier(phrase->group, ROLE_FACTOR);
    return word                                                                        ? word
           : next && next->kind == PHRASE_WORD && word_can_be(next->word, ROLE_FACTOR) ? next->word
                                                                                       : NULL;
}

bool is_clipping(Action *action) {
    const Phrase *object = direct_object(action);
    const Group *group = object ? object->group : NULL;
    bool halved = false;
    bool amount = false;
    bool plane = false;
    VEC_EACH (phrase, &action->phrases) {
        halved |= (*phrase)->kind == PHRASE_WORD && word_means((*phrase)->word, TRAIT_HALVED);
        amount |= (*phrase)->measure || ((*phrase)->group && (*phrase)->group->value);
        plane |= (*phrase)->group && head_noun((*phrase)->group) == NOUN_PLANE;
    }
    if (!group) {
        const Phrase *next = peek(action, 1);
        return is_bare(peek(action, 0), PHRASE_MEASURE) && next && next->group &&
               side_named(next->group) != NO_SIDE && action->clause->kind == CLAUSE_COMMAND;
    }
    const GroupClass class = classify(action->reader, group, true);
    const bool sided = side_named(group) != NO_SIDE && class != GROUP_NEW &&
                       !word_means(group->head, PART_EDGE) && !word_means(group->head, PART_CORNER);
    return (sided && (share_named(action, object) ||
                      (class == GROUP_SITE && (amount || has_digits(object))))) ||
           word_means(group->head, PRO_EVERYTHING) ||
           (class == GROUP_THING && action->meaning != VERB_KEEP && (halved || plane));
}

static void read_part_named(Action *action, Phrase *phrase, Clip *clip, bool kept) {
    Reader *reader = action->reader;
    const Group *group = phrase->group;
    const Word *share = share_named(action, phrase);
    const int side = side_named(group);
    Things owners;
    Amount amount;
    phrase->used = true;
    clip->rule.side = kept ? opposite_side(side) : side;
    clip->axis = side_axis(side);
    if (group->owner && refer(reader, group->owner, WANT_SOLID, NULL, &owners)) {
        clip->thing = owners.items[0];
    }
    VEC_EACH (modifier, &group->modifiers) {
        if (modifier->measure &&
            read_amount(reader, modifier->measure, QUANTITY_LENGTH, "distance", &amount)) {
            clip->rule.kind = kept ? RULE_BESIDE : RULE_DISTANCE;
            clip->rule.value = amount.number;
            clip->has_level = true;
        }
    }
    if (share && !clip->has_level) {
        const double part = word_sense(share, ROLE_FACTOR)->number;
        clip->rule.kind = RULE_CENTRED;
        clip->rule.value = kept ? 1 - part : part;
        clip->has_level = true;
    }
    if (share && peek(action, 0) && peek(action, 0)->word == share) {
        (void)take(action);
    }
}

static void read_amount_phrase(Action *action, Phrase *phrase, Clip *clip, bool kept) {
    const Measure *measure = phrase->measure ? phrase->measure : phrase->group->value;
    const Phrase *next = peek(action, 0);
    const bool leaves =
        kept || has_preposition(phrase, PREP_TO) || has_preposition(phrase, PREP_AT);
    Amount amount;
    if (!read_amount(action->reader, measure, QUANTITY_LENGTH, "distance", &amount) ||
        (action->meaning == VERB_SPLIT && has_preposition(phrase, PREP_IN) &&
         amount.number == 2 * action->reader->unit)) {
        return;
    }
    clip->rule.kind = leaves ? RULE_BESIDE : RULE_DISTANCE;
    clip->rule.value = amount.number;
    clip->has_level = true;
    // "10 above its base" leaves that much; "10 below its top" takes it.
    if (next && next->group &&
        (has_preposition(next, PREP_ABOVE) || has_preposition(next, PREP_BELOW) ||
         (has_preposition(next, PREP_FROM) && leaves)) &&
        side_named(next->group) != NO_SIDE) {
        const int from = side_named(take(action)->group);
        clip->axis = side_axis(from);
        clip->measured_from = from;
    }
}

static bool read_clip_phrase(Action *action, Phrase *phrase, Clip *clip, bool kept) {
    const Group *group = phrase->group;
    Site site;
    double level = 0;
    int axis = NO_AXIS;
    if (phrase->measure || (group && group->value)) {
        read_amount_phrase(action, phrase, clip, kept);
    } else if (group && (head_noun(group) == NOUN_PLANE || word_can_be(group->head, ROLE_AXIS)) &&
               take_plane(action, phrase, &axis, &site, &level)) {
        const bool sided = has_preposition(phrase, PREP_ABOVE) ||
                           has_preposition(phrase, PREP_AFTER) ||
                           has_preposition(phrase, PREP_BEHIND);
        const bool under =
            has_preposition(phrase, PREP_BELOW) || has_preposition(phrase, PREP_BEFORE);
        clip->axis = axis;
        clip->rule.side = sided || under ? side_of(axis, sided != kept ? 1 : -1) : clip->rule.side;
        clip->rule.kind = clip->rule.kind == RULE_CENTRED && clip->halved && !phrase->preposition
                              ? RULE_CENTRED
                              : RULE_COORDINATE;
        clip->rule.value = level;
        clip->has_level = true;
    } else if (group && side_named(group) != NO_SIDE) {
        read_part_named(action, phrase, clip, kept);
    } else if (phrase->kind == PHRASE_WORD && (word_means(phrase->word, TRAIT_HALVED) ||
                                               word_means(phrase->word, TRAIT_HORIZONTAL))) {
        clip->halved |= word_means(phrase->word, TRAIT_HALVED);
        clip->axis = word_means(phrase->word, TRAIT_HORIZONTAL) ? AXIS_Z : clip->axis;
    } else {
        return phrase->kind == PHRASE_LINK
                   ? is_joiner(phrase)
                   : (phrase->word &&
                      (word_means(phrase->word, TRAIT_AWAY) || is_idle(phrase->word))) ||
                         (group && word_means(group->head, PRO_EVERYTHING));
    }
    return true;
}

static void read_clip_phrases(Action *action, Clip *clip, bool kept) {
    Things things;
    for (Phrase *phrase; !has_failed(action->reader) && (phrase = take(action));) {
        if (read_clip_phrase(action, phrase, clip, kept)) {
            continue;
        }
        if (phrase->group && !clip->thing &&
            classify(action->reader, phrase->group, false) == GROUP_THING &&
            refer(action->reader, phrase->group, WANT_SOLID, NULL, &things)) {
            clip->thing = things.items[0];
        } else {
            refuse_phrase(action->reader, phrase);
        }
    }
}

// "… and keep the lower half" says which side stays.
static void read_choice(Action *action, Clip *clip) {
    const Clause *next = action->following;
    const Meaning verb = next && next->verb ? word_verb(next->verb)->sense->meaning : MEANING_NONE;
    if (verb != VERB_KEEP && verb != VERB_DELETE && verb != VERB_REMOVE && verb != VERB_LEAVE) {
        return;
    }
    action->phrases = next->after;
    action->next = 0;
    action->skips_next = true;
    read_clip_phrases(action, clip, verb == VERB_KEEP || verb == VERB_LEAVE);
}

static Thing *latest_split(const Reader *reader) {
    const Things *things = &reader->scene->things;
    Thing *last = things->count ? VEC_LAST(things) : NULL;
    return last && last->kind == THING_CLIP && last->model ? last : NULL;
}

void act_clip(Action *action) {
    Reader *reader = action->reader;
    Clip clip = {
        .rule = {.kind = RULE_CENTRED, .value = 0.5, .side = NO_SIDE, .span = action->clause->span},
        .axis = NO_AXIS,
        .measured_from = NO_SIDE};
    Thing *split = latest_split(reader);
    read_clip_phrases(action, &clip, action->meaning == VERB_KEEP);
    read_choice(action, &clip);
    if (has_failed(reader)) {
        return;
    }
    if (split && clip.rule.side != NO_SIDE && action->meaning != VERB_SPLIT &&
        clip.rule.kind == RULE_CENTRED && clip.axis == side_axis(split->rules.items[0].side)) {
        Rule *rule = &split->rules.items[0];
        rule->kind = rule->side == clip.rule.side || rule->kind == RULE_COORDINATE ||
                             rule->kind == RULE_CENTRED
                         ? rule->kind
                     : rule->kind == RULE_BESIDE ? RULE_DISTANCE
                                                 : RULE_BESIDE;
        rule->side = clip.rule.side;
        drop_thing(reader, split->model);
        split->model = NULL;
        return;
    }
    const bool splits =
        clip.rule.side == NO_SIDE && (action->meaning == VERB_SPLIT || action->meaning == VERB_CUT);
    if ((!clip.has_level && !clip.halved) || (clip.axis == NO_AXIS && !clip.has_level) ||
        (clip.rule.side != NO_SIDE && clip.axis != side_axis(clip.rule.side))) {
        REPORT_ERROR(reader->diagnostics, action->clause->span, "needs-place",
                     "the text doesn't fix the plane to cut along");
        diagnose_hint(reader->diagnostics,
                      "say \"at z = 10\", \"by the XZ plane\" or \"the top 5 mm\"");
        return;
    }
    clip.rule.side = clip.rule.side == NO_SIDE
                         ? side_of(clip.axis == NO_AXIS ? AXIS_Z : clip.axis, 1)
                         : clip.rule.side;
    if (clip.measured_from != NO_SIDE) {
        clip.rule.kind = clip.measured_from == clip.rule.side ? RULE_DISTANCE : RULE_BESIDE;
    }
    const Things about =
        clip.thing ? one_thing(reader->arena, clip.thing) : latest_things(reader, WANT_SOLID, NULL);
    Thing *object = object_of(
        reader, about.count && about.items[0]->kind != THING_TITLE ? about.items[0] : NULL);
    Thing *piece = splits ? new_thing(reader, THING_OBJECT, action->clause->span) : NULL;
    Thing *step =
        new_step(reader, THING_CLIP, splits ? "split" : "truncation", action->clause->span, object);
    step->model = piece;
    step->limit.thing = clip.thing && clip.thing->kind == THING_FEATURE ? clip.thing : NULL;
    VEC_PUSH(reader->arena, &step->rules, clip.rule);
    if (piece) {
        piece->noun =
            string_format(reader->arena, "%s %s", thing_label(object), side_name(clip.rule.side));
        piece->stuff = object->stuff;
        REPORT_NOTE(reader->diagnostics, step->span, "assumed-place",
                    "keeping both pieces, the second as the object \"%s\"", piece->noun);
    }
    focus_on(action, about.count ? about : one_thing(reader->arena, object));
}
