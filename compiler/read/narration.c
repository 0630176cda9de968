// What a narrator says around an extrusion or a move: a distance that comes late, what comes of the
// step, and a move that is only wished for.
#include "compiler/read/action.h"

#include "compiler/lower/lower.h"

static bool is_vague_distance(const Phrase *phrase) {
    const Group *group = phrase->group;
    return !phrase->used && group && !has_digits(phrase) && !group->owner && is_indefinite(group) &&
           is_axial_noun(group->head) &&
           (!phrase->preposition || has_preposition(phrase, PREP_BY) ||
            has_preposition(phrase, PREP_TO));
}

static bool is_written_number(const Phrase *phrase) {
    const Word *number =
        is_plain_measure(phrase) ? phrase->measure->extents.items[0].value->word : NULL;
    return number && number->kind == TOKEN_NUMBER && !number->spelt && !phrase->preposition;
}

static bool has_figures(Reader *reader, Span span) {
    const Words tokens = sentence_tokens(reader, span);
    bool found = false;
    VEC_EACH (token, &tokens) {
        found |= token->kind == TOKEN_NUMBER && !token->spelt;
    }
    return found;
}

// The number that follows a comma or "equal to", with no other figure before it.
static Phrase *late_number(Reader *reader, Phrase *const *phrases, size_t count) {
    for (size_t i = 1; i < count; i++) {
        const Phrase *before = phrases[i - 1];
        if (is_written_number(phrases[i]) &&
            (is_link(before, LINK_COMMA) || word_means(before->word, CMP_EQUAL))) {
            return phrases[i];
        }
        // "(length = 2)"
        const Phrases *inside = &phrases[i]->inside;
        if (inside->count == 1 && inside->items[0]->group && number_in(inside->items[0]) &&
            is_axial_noun(name_of_number(inside->items[0]))) {
            phrases[i]->measure = inside->items[0]->group->value;
            return phrases[i];
        }
        if (has_figures(reader, phrases[i]->span)) {
            break;
        }
    }
    return NULL;
}

// "by a small amount, specifically 2", "to a height that is less than its width, about 2"
static void bring_number_forward(Action *action, size_t index) {
    Reader *reader = action->reader;
    const Clause *next = action->following;
    Phrase *vague = action->phrases.items[index];
    Phrases said = {0};
    for (size_t i = index; i < action->own_count; i++) {
        VEC_PUSH(&reader->scratch, &said, action->phrases.items[i]);
    }
    const size_t own = said.count;
    const bool relative =
        own < 3 && next && next->kind == CLAUSE_RELATIVE && word_means(next->verb, VERB_BE);
    VEC_EACH (phrase, relative ? &next->after : &(Phrases){0}) {
        VEC_PUSH(&reader->scratch, &said, *phrase);
    }
    Phrase *number = late_number(reader, said.items, said.count);
    if (!number || (relative && number != VEC_LAST(&said))) {
        return;
    }
    note_remark(reader, vague->span);
    vague->group->value = number->measure;
    vague->group->modifiers.count = 0;
    for (size_t i = 1; said.items[i - 1] != number; i++) {
        said.items[i]->used = true;
    }
    action->skips_next |= relative;
}

static const Word *size_word(Reader *reader, const char *noun, Span span) {
    return word_for(reader, (Sense){.role = ROLE_SIZE, .text = noun}, span);
}

void reword_distance(Action *action) {
    Reader *reader = action->reader;
    for (size_t i = 0; i < action->own_count; i++) {
        Phrase *phrase = action->phrases.items[i];
        Group *group = phrase->group;
        const Expression *value =
            group && group->value ? group->value->extents.items[0].value : NULL;
        // "by a factor of 2 mm"
        if (value && names_size(group->head, "factor") && value->unit) {
            group->head = size_word(reader, "distance", group->span);
        } else if (is_vague_distance(phrase)) {
            bring_number_forward(action, i);
        }
    }
}

void name_extrusions(Action *action) {
    for (size_t i = 1; i < action->phrases.count; i++) {
        const Phrase *phrase = action->phrases.items[i - 1];
        Group *group = phrase->group;
        Phrase *next = action->phrases.items[i];
        if (group && next->measure && has_preposition(phrase, PREP_WITH) &&
            has_cue(group->head, "extrusion") && has_preposition(next, PREP_OF)) {
            group->head = size_word(action->reader, "extrusion", group->span);
            group->value = next->measure;
            next->used = true;
        }
    }
}

static bool has_followers(const Reader *reader, const Thing *thing) {
    const Things *all = &reader->scene->things;
    for (size_t i = thing->index + 1; i < all->count; i++) {
        const Thing *other = all->items[i];
        if (!other->removed && (is_cut(other) || (other->sketch && other->sketch->follows))) {
            return true;
        }
    }
    return false;
}

static bool says_empty(Reader *reader, const Phrases *phrases) {
    bool found = false;
    VEC_EACH (each, phrases) {
        const Group *group = (*each)->group;
        const FeatureWord *word = group ? word_of_group(reader, group, NULL) : NULL;
        found |= holds_cue(*each, "empty") || (word && word->effect == FEATURE_CUTS);
    }
    return found;
}

// False unless each is an outline that is drawn in another, or on a solid.
static bool make_holes(Reader *reader, const Things *things) {
    bool inner = things->count > 0;
    VEC_EACH (thing, things) {
        inner &= (*thing)->sketch && *thing != reader->first_feature && reader->first_feature &&
                 ((*thing)->sketch->follows || is_pending_sketch(reader, *thing));
    }
    VEC_EACH (thing, inner ? things : &(Things){0}) {
        (*thing)->effect = EFFECT_CUTS;
        (*thing)->sketch->made = true;
    }
    return inner;
}

static bool names_outlines(Reader *reader, const Phrase *phrase, Things *things) {
    return phrase && phrase->group && classify(reader, phrase->group, false) == GROUP_THING &&
           refer_quietly(reader, phrase->group, WANT_ANY, NULL, things);
}

// "…, leaving the circle empty", "… so that the small circles become holes", "…, which is the hole"
bool empties_outlines(Action *action) {
    Reader *reader = action->reader;
    const Phrase *object = direct_object(action);
    const bool excludes =
        action->meaning == VERB_REMOVE && action->acted && has_cue(action->verb, "excluding");
    const bool leaves = action->meaning == VERB_LEAVE || action->meaning == VERB_KEEP || excludes;
    Things things = action->focus.things;
    if (!(leaves || action->meaning == VERB_BE) || !object || action->focus.is_site ||
        !(action->acted || !is_indefinite(object->group)) ||
        action->clause->kind == CLAUSE_COMMAND || has_numbers(action->clause) ||
        !(excludes || says_empty(reader, &action->phrases)) ||
        (leaves ? !names_outlines(reader, object, &things)
                : is_known_noun(reader, object->group->head)) ||
        !make_holes(reader, &things)) {
        return false;
    }
    VEC_EACH (thing, leaves || !object->group->head ? &(Things){0} : &things) {
        file_thing(reader, *thing, noun_key(reader->arena, object->group->head));
    }
    return take_as_remark(action);
}

void skip_outcome(Action *action, const Thing *thing) {
    const Clause *next = action->following;
    if (!next || next->kind != CLAUSE_ATTACHED || !is_numberless(next) || next->after.count == 0) {
        return;
    }
    const Group *object = next->after.items[0]->group;
    const bool walls = word_means(next->verb, VERB_LEAVE) && object && is_indefinite(object) &&
                       (is_cut(thing) || has_followers(action->reader, thing));
    const bool cuts_host =
        word_means(next->verb, VERB_CUT) && is_cut(thing) && object && !is_indefinite(object);
    // "…, with the inner circle forming a hole"
    Phrase *last = action->own_count > 1 ? action->phrases.items[action->own_count - 1] : NULL;
    Things things;
    const bool forms = last && has_preposition(last, PREP_WITH) && !has_digits(last) &&
                       (word_means(next->verb, VERB_FORM) || word_means(next->verb, VERB_BE)) &&
                       says_empty(action->reader, &next->after) &&
                       names_outlines(action->reader, last, &things) &&
                       make_holes(action->reader, &things);
    if (forms) {
        last->used = true;
    }
    // "…, keeping the middle hollow"
    const bool hollow = (word_means(next->verb, VERB_LEAVE) || word_means(next->verb, VERB_KEEP)) &&
                        holds_cue(next->after.items[0], "middle") &&
                        says_empty(action->reader, &next->after) &&
                        has_followers(action->reader, thing);
    if (walls || cuts_host || forms || hollow) {
        note_remark(action->reader, next->span);
        action->skips_next = true;
    }
}

// "The extrusion should be perpendicular to the plane of the sketch" is true of every one.
bool restates_extrusion(Action *action) {
    const Phrase *subject = action->clause->before.count ? VEC_LAST(&action->clause->before) : NULL;
    const Phrase *how = peek(action, 0);
    return subject && subject->group && has_cue(subject->group->head, "extrusion") &&
           action->meaning == VERB_BE && has_preposition(how, PREP_PERPENDICULAR) && how->group &&
           !peek(action, 1) &&
           (head_noun(how->group) == NOUN_PLANE || head_noun(how->group) == NOUN_SKETCH) &&
           !find_modifier(how->group, ROLE_AXIS) && take_as_remark(action);
}

// Whether the words say how far, which way or where to.
static bool gives_bearings(const Words *tokens) {
    const RoleSet exact = ROLE_BIT(ROLE_AXIS) | ROLE_BIT(ROLE_SIDE) | ROLE_BIT(ROLE_DIRECTION) |
                          ROLE_BIT(ROLE_PART) | ROLE_BIT(ROLE_SIZE) | ROLE_BIT(ROLE_FACTOR) |
                          ROLE_BIT(ROLE_NUMBER);
    bool found = false;
    VEC_EACH (token, tokens) {
        const bool dimensional = token < &VEC_LAST(tokens) && token->number == 3 && token[1].glued;
        found |= (token->kind == TOKEN_NUMBER && !dimensional) || word_can_be_any(token, exact) ||
                 word_means(token, NOUN_ORIGIN) || word_means(token, NOUN_PLANE) ||
                 word_means(token, TRAIT_VERTICAL) || word_means(token, TRAIT_HORIZONTAL) ||
                 word_means(token, LINK_SO);
    }
    return found;
}

static bool is_whole_part(Action *action, const Phrase *object) {
    Reader *reader = action->reader;
    Things things = latest_things(reader, WANT_EDGED, NULL);
    if (object && classify(reader, object->group, false) == GROUP_THING &&
        !refer_quietly(reader, object->group, WANT_EDGED, NULL, &things)) {
        return false;
    }
    size_t features = 0;
    VEC_EACH (thing, &reader->scene->things) {
        features += (*thing)->kind == THING_FEATURE && !(*thing)->removed;
    }
    const bool pronoun = !object || word_can_be(object->group->head, ROLE_PRONOUN);
    return things.count == 1 && features > 0 &&
           (features == 1 || things.items[0]->implicit || things.items[0]->kind == THING_TITLE ||
            (pronoun && span_says(reader, action->sentence->span, "whole part")));
}

// Turning or moving the whole part "as needed" leaves its shape alone, and gives nothing to obey.
bool moves_as_needed(Action *action) {
    Reader *reader = action->reader;
    const Meaning verb = action->meaning;
    const Phrase *object = direct_object(action);
    const Meaning noun = object ? head_noun(object->group) : MEANING_NONE;
    const bool adjusts = verb == VERB_CHANGE && (noun == NOUN_LOCATION || noun == NOUN_ORIENTATION);
    if ((verb != VERB_MOVE && verb != VERB_ROTATE && !adjusts) || !action->verb) {
        return false;
    }
    enum { FARTHEST_HEDGE = 1000 };
    const Span sentence = action->sentence->span;
    Span rest = action->verb->span;
    rest.length = sentence.offset + sentence.length - rest.offset;
    if (rest.length > FARTHEST_HEDGE) {
        return false;
    }
    const bool within = rest.source == sentence.source && rest.offset >= sentence.offset &&
                        rest.offset < sentence.offset + sentence.length;
    const Words tokens = within ? sentence_tokens(reader, rest) : (Words){0};
    if (!within || gives_bearings(&tokens) || !span_says(reader, rest, "suitably") ||
        !is_whole_part(action, adjusts ? NULL : object)) {
        return false;
    }
    if (!action->placed && !adjusts) {
        REPORT_NOTE(reader->diagnostics, action->verb->span, "assumed-place",
                    "no %s is given, so the part stays as it is",
                    verb == VERB_ROTATE ? "angle" : "distance");
    }
    action->acted = true;
    return take_as_remark(action);
}

// "a circle at (5, 0), overlapping the rectangle" is placed already.
bool tells_overlap(Action *action) {
    const Thing *thing = focus_thing(action);
    return action->meaning == VERB_INTERFERE && !has_cue(action->verb, "clearing") &&
           action->clause->kind != CLAUSE_COMMAND && is_new(action, thing) && thing->sketch &&
           find_rule(thing, RULE_AT) && take_as_remark(action);
}

// "The inner circle is not extruded"
bool leaves_outline_flat(Action *action) {
    Things things = action->focus.things;
    const Phrase *object = direct_object(action);
    return action->meaning == VERB_EXTRUDE && !has_numbers(action->clause) &&
           (!object || names_outlines(action->reader, object, &things)) && things.count > 0 &&
           things.items[0]->sketch && things.items[0]->sketch->follows &&
           make_holes(action->reader, &things) && take_as_remark(action);
}

// After a block with all its sizes, "Sketch a rectangle with the given length and width" tells how
// that is made.
bool redraws_part(Action *action) {
    Reader *reader = action->reader;
    Thing *first = reader->first_feature;
    if (reader->features != 1 || !first || first->kind != THING_FEATURE || first->sketch ||
        action->numbered || !draws_outline(action) || lacks_sizes(reader, first) ||
        !span_says(reader, action->sentence->span, "given")) {
        return false;
    }
    const SolvedShape *shape = probe_shape(&reader->scratch, reader->scene, first);
    const FeatureWord *drawn = word_of_group(reader, direct_object(action)->group, NULL);
    VEC_EACH (phrase, &action->phrases) {
        const Group *group = (*phrase)->group;
        if (group && *phrase != direct_object(action) &&
            classify(reader, group, false) != GROUP_SIZE && head_noun(group) != NOUN_DIMENSIONS) {
            return false;
        }
    }
    if (!shape || !shape->prism || shape->bore > 0 ||
        !is_kin(reader->scene, drawn, shape->round ? "round" : "box") ||
        !(shape->round || shape->box)) {
        return false;
    }
    focus_on_thing(action, first);
    return take_as_remark(action);
}
