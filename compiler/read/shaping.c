// The feature word that a noun group stands for, and what the words before its noun do to it.
#include "compiler/read/action.h"

#include "compiler/lower/lower.h"

#include <string.h>

static const FeatureWord *feature_of(const Word *word) {
    const Sense *sense = word_sense(word, ROLE_FEATURE);
    return sense ? sense->feature : NULL;
}

static const FeatureWord *everyday_word(Reader *reader, const Word *word) {
    const Sense *sense = word_sense(word, ROLE_EVERYDAY);
    return sense && sense->text[0] ? feature_named(reader, sense->text) : NULL;
}

// "a ring spacer" is a ring, and "a dovetail slot" a dovetail; but "a bolt hole" is a hole.
static bool modifier_gives_shape(Reader *reader, const Word *modifier, const FeatureWord *head) {
    const FeatureWord *word = feature_of(modifier);
    if (!word ||
        word_can_be_any(modifier, ROLE_BIT(ROLE_SHAPE) | ROLE_BIT(ROLE_SIDE) | ROLE_BIT(ROLE_PART) |
                                      ROLE_BIT(ROLE_PLAIN) | ROLE_BIT(ROLE_SIZE)) ||
        modifier->name) {
        return false;
    }
    if (!head || is_kin(reader->scene, head, "neutral")) {
        return word->effect == FEATURE_ADDS || !head;
    }
    return word->effect == FEATURE_CUTS && head->effect == FEATURE_CUTS &&
           (!is_kin(reader->scene, word, "cut") || head == word) &&
           !is_kin(reader->scene, word, "use");
}

const FeatureWord *word_of_group(Reader *reader, const Group *group, const Word **source) {
    const Meaning noun = head_noun(group);
    const bool general = noun == NOUN_WHOLE || noun == NOUN_OBJECT || noun == NOUN_SKETCH ||
                         noun == NOUN_FEATURE || noun == NOUN_AREA;
    const FeatureWord *word =
        general && !word_can_be(group->head, ROLE_EVERYDAY) ? NULL : feature_of(group->head);
    const Word *from = NULL;
    word = word ? word : everyday_word(reader, group->head);
    for (size_t i = group->modifiers.count; i > 0 && !from && (word || general); i--) {
        const Word *modifier = group->modifiers.items[i - 1].word;
        from = modifier && modifier_gives_shape(reader, modifier, general ? NULL : word) ? modifier
                                                                                         : NULL;
    }
    word = from ? feature_of(from) : word;
    if (general && !from && find_modifier(group, ROLE_OUTLINE)) {
        from = find_modifier(group, ROLE_OUTLINE);
        word = feature_named(reader, word_sense(from, ROLE_OUTLINE)->text);
    } else if (general && !from &&
               !has_digits(&(Phrase){.group = &(Group){.modifiers = group->modifiers}}) &&
               !find_modifier(group, ROLE_SHAPE)) {
        word = noun == NOUN_WHOLE && word_can_be(group->head, ROLE_FEATURE) ? word : NULL;
    }
    if (source) {
        *source = from;
    }
    return word;
}

// A noun before the head says what the thing is for, or gives its section: "a hexagon prism".
static bool apply_noun_modifier(Action *action, const Word *word) {
    Reader *reader = action->reader;
    const Sense *section = word_sense(word, ROLE_SECTION);
    const FeatureWord *feature = feature_of(word);
    if (!word_can_be_any(word, ROLE_BIT(ROLE_FEATURE) | ROLE_BIT(ROLE_EVERYDAY) |
                                   ROLE_BIT(ROLE_SIDE) | ROLE_BIT(ROLE_PART) | ROLE_BIT(ROLE_NOUN) |
                                   ROLE_BIT(ROLE_SIZE) | ROLE_BIT(ROLE_SECTION)) &&
        !word->name) {
        return false;
    }
    VEC_EACH (thing, &action->focus.things) {
        if (section && (*thing)->word != feature) {
            add_adjective(reader, *thing, section->text, word->span);
        }
        VEC_PUSH(reader->arena, &(*thing)->tags, noun_key(reader->arena, word));
    }
    const Thing *thing = focus_thing(action);
    Rule rule =
        new_rule(action, word_means(word, PART_CENTRE) ? RULE_CENTRED : RULE_ON, word->span);
    rule.how = PREP_IN;
    rule.implied = true;
    rule.site = (Site){.part = word_meaning(word, ROLE_PART), .several = thing->count != 1};
    // "a centre hole", "four corner holes"
    if (thing->kind == THING_FEATURE && reader->features > 1 &&
        (is_cut(thing) ? word_means(word, PART_CENTRE) || word_means(word, PART_CORNER)
                       : word_means(word, PART_CORNER) && thing->count == 4)) {
        add_rule(action, rule);
    }
    return true;
}

// In a title, a word that we don't know may pass as a remark. If the title is built, it may not.
static void apply_unknown(Action *action, const Word *word) {
    Reader *reader = action->reader;
    Thing *thing = focus_thing(action);
    const bool first = reader->features <= 1 && !is_cut(thing) && reader->sentence <= 2;
    if (!first || word->hyphenated) {
        refuse_word(reader, word);
        return;
    }
    const bool could_shape = !action->presents || string_ends_with(word->text, "ed") ||
                             string_ends_with(word->text, "al") ||
                             words_suggest(&reader->scratch, reader->scene->lexicon->words,
                                           word->text, ROLE_BIT(ROLE_SHAPE) | ROLE_BIT(ROLE_TRAIT));
    if (could_shape) {
        VEC_PUSH(reader->arena, &reader->promises, (Debt){thing, NULL, word->span});
    }
    VEC_PUSH(reader->arena, &thing->tags,
             string_copy(reader->arena, word->text, strlen(word->text)));
    note_remark(reader, word->span);
}

static bool is_plain_noun(const Word *word) {
    const RoleSet describing = ROLE_BIT(ROLE_TRAIT) | ROLE_BIT(ROLE_MATERIAL) |
                               ROLE_BIT(ROLE_COLOUR) | ROLE_BIT(ROLE_SHAPE) |
                               ROLE_BIT(ROLE_PROMISE) | ROLE_BIT(ROLE_ORDINAL);
    return !word_can_be_any(word, describing) ||
           (word_can_be(word, ROLE_SIDE) && !word_can_be(word, ROLE_SHAPE));
}

// "evenly spaced holes", "two stacked discs"
static bool only_says_how(const Word *word) {
    const RoleSet shaping = ROLE_BIT(ROLE_SHAPE) | ROLE_BIT(ROLE_TRAIT) | ROLE_BIT(ROLE_PROMISE) |
                            ROLE_BIT(ROLE_FEATURE);
    return word_verb_form(word) == FORM_ED &&
           (!word_can_be_any(word, shaping) || word_means(word, TRAIT_STACKED)) &&
           (word_means(word, VERB_SPACE) || word_means(word, VERB_PLACE) ||
            word_means(word, VERB_ATTACH) || word_means(word, VERB_JOIN) ||
            word_means(word, VERB_CREATE) || word_means(word, VERB_FORM));
}

void apply_modifiers(Action *action, const Group *group, const Word *skipped) {
    Reader *reader = action->reader;
    double strength = 1;
    VEC_EACH (modifier, &group->modifiers) {
        const Word *word = modifier->word;
        const Modifier *next =
            modifier + 1 < group->modifiers.items + group->modifiers.count ? modifier + 1 : NULL;
        if (!word || word == skipped || word_can_be(word, ROLE_LINK)) {
            continue;
        }
        const bool outlines = next && next->word && word_can_be(next->word, ROLE_PLAIN) &&
                              string_equal(word_sense(next->word, ROLE_PLAIN)->text, "outline");
        if (only_says_how(word)) {
            continue;
        }
        if (outlines && !word_can_be_any(word, ROLE_BIT(ROLE_SECTION) | ROLE_BIT(ROLE_SHAPE)) &&
            focus_thing(action)->kind != THING_TITLE) {
            // "star-shaped" can't be left out.
            VEC_PUSH(reader->arena, &reader->promises,
                     (Debt){focus_thing(action), NULL, span_join(word->span, next->word->span)});
        } else if (word_is_unknown(word) && !is_known_noun(reader, word)) {
            apply_unknown(action, word);
        } else if (!(is_plain_noun(word) && apply_noun_modifier(action, word)) &&
                   !describe_word(action, word, &strength) && !apply_noun_modifier(action, word) &&
                   !word_is_unknown(word)) {
            (word_verb(word) && reader->features <= 1 ? apply_unknown(action, word)
                                                      : refuse_word(reader, word));
        }
    }
    const Subject focus = action->focus;
    VEC_EACH (modifier, &group->modifiers) {
        const Modifier *next =
            modifier + 1 < group->modifiers.items + group->modifiers.count ? modifier + 1 : NULL;
        // "a three-level block" counts what the text goes on to give.
        const bool counts =
            modifier->measure && next && next->word && next->word->hyphenated &&
            word_can_be_any(next->word, ROLE_BIT(ROLE_EVERYDAY) | ROLE_BIT(ROLE_FEATURE) |
                                            ROLE_BIT(ROLE_NOUN) | ROLE_BIT(ROLE_FACTOR)) &&
            modifier->measure->extents.items[0].value->word &&
            modifier->measure->extents.items[0].value->word->spelt;
        if (counts) {
            VEC_PUSH(reader->arena, &reader->promises,
                     (Debt){focus_thing(action), NULL,
                            span_join(modifier->measure->span, next->word->span)});
        } else if (modifier->measure && !has_failed(reader)) {
            action->focus.others = (Things){0};
            give_measure(action, modifier->measure);
            action->focus = focus;
        }
    }
}

static bool can_reword(Reader *reader, const Thing *thing, const FeatureWord *word) {
    Thing trial = *thing;
    trial.word = word;
    return thing->kind == THING_TITLE
               ? !thing->model
               : thing->kind == THING_FEATURE &&
                     (!has_sizes(thing) || (is_kin(reader->scene, thing->word, "neutral") &&
                                            probe_shape(&reader->scratch, reader->scene, &trial)));
}

void reword(Action *action, const Group *group) {
    Reader *reader = action->reader;
    const Word *source = NULL;
    const FeatureWord *word = word_of_group(reader, group, &source);
    const bool general =
        head_noun(group) &&
        (!word_can_be(group->head, ROLE_FEATURE) ||
         (head_noun(group) == NOUN_WHOLE && !source && has_sizes(focus_thing(action))));
    const bool tool = is_kin(reader->scene, word, "tool");
    VEC_EACH (each, &action->focus.things) {
        Thing *thing = *each;
        const bool keeps_word = thing->word && (general || tool ||
                                                (is_kin(reader->scene, word, "prism") &&
                                                 !is_kin(reader->scene, thing->word, "neutral")) ||
                                                (word && word->flat && has_sizes(thing)) ||
                                                (word && word->effect == FEATURE_BLENDS));
        if (word && word != thing->word && !keeps_word && can_reword(reader, thing, word)) {
            reader->features += !thing->word;
            set_word(reader, thing, word);
            reader->latest_introduction = reader->sentence;
        } else if (word && word != thing->word && !keeps_word &&
                   !(is_kin(reader->scene, word, "cut") && is_cut(thing))) {
            refuse_group(reader, group);
        } else {
            source = word != thing->word && !(general && has_sizes(thing)) ? NULL : source;
        }
        if (group->head && !general && !tool) {
            file_thing(reader, thing, noun_key(reader->arena, group->head));
        }
    }
    if (!word && !general &&
        !(focus_thing(action)->kind == THING_TITLE || word_can_be(group->head, ROLE_EVERYDAY))) {
        refuse_group(reader, group);
    }
    if (!word) {
        note_remark(reader, group->span);
    }
    // "It's all one part"
    if (group->count && !is_plural(group) && general) {
        add_connection_check(reader, group->span);
    }
    apply_modifiers(action, group, source);
}
