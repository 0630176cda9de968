// What follows a noun and says which of several is meant: "the boss on the left", "the hole at
// (10, 0)", "the pin that is 8 long". It is moved into the noun group, where choices.c finds it.
#include "compiler/read/action.h"

static Phrase *at(const Phrases *phrases, size_t index) {
    return index < phrases->count ? phrases->items[index] : NULL;
}

static bool has_several(Reader *reader, const Group *group) {
    const bool stands_in = !group->head || word_means(group->head, PRO_ONE);
    const Things latest = stands_in ? latest_things(reader, WANT_EDGED, NULL) : (Things){0};
    const char *noun = !stands_in     ? noun_key(&reader->scratch, group->head)
                       : latest.count ? latest.items[0]->noun
                                      : NULL;
    const Things *filed = noun ? map_get(&reader->nouns, noun) : NULL;
    size_t count = 0;
    for (size_t i = filed ? filed->count : 0; i > 0 && count < 2; i--) {
        const Thing *thing = filed->items[i - 1];
        const bool placed =
            thing->kind == THING_FEATURE && (places_itself(thing) || has_sizes(thing));
        count += thing->removed || !placed ? 0
                 : thing->count != 1 ||
                         (places_itself(thing) && is_patterned(thing) && !find_rule(thing, RULE_AT))
                     ? 2
                     : 1;
    }
    return count > 1;
}

static bool is_comparative(const Word *word) {
    return word_can_be_any(word, ROLE_BIT(ROLE_MORE) | ROLE_BIT(ROLE_LESS));
}

static void add_word(Reader *reader, Group *group, const Word *word) {
    group->modifiers.capacity = group->modifiers.count;
    VEC_PUSH(&reader->scratch, &group->modifiers, (Modifier){.word = word});
}

// "on the left", "at the back right", "nearest the front edge"
static size_t restrict_by_side(Reader *reader, Group *group, const Phrases *phrases, size_t index) {
    const Phrase *first = phrases->items[index];
    const bool nearest =
        word_is_listed(first->preposition ? first->preposition : first->word, ROLE_KIN, "nearest");
    const size_t count = nearest && first->kind == PHRASE_WORD ? 2 : 1;
    const Phrase *phrase = at(phrases, index + count - 1);
    const Group *place = phrase ? phrase->group : NULL;
    const bool led = has_preposition(first, PREP_ON) || has_preposition(first, PREP_AT) ||
                     has_preposition(first, PREP_IN);
    if (!place || place->owner || !word_means(place->determiner, DET_THE) || !(nearest || led)) {
        return 0;
    }
    const bool named = word_can_be(place->head, ROLE_SIDE) ||
                       (word_means(place->head, PART_CENTRE) && !place->modifiers.count);
    bool sides =
        named || (place->modifiers.count > 0 && (nearest || word_means(place->head, PART_CORNER)));
    VEC_EACH (modifier, &place->modifiers) {
        sides &= word_can_be(modifier->word, ROLE_SIDE);
    }
    VEC_EACH (modifier, sides ? &place->modifiers : &(Modifiers){0}) {
        add_word(reader, group, modifier->word);
    }
    if (sides && named) {
        add_word(reader, group, place->head);
    }
    return sides ? count : 0;
}

// "that is 8 long", "with a diameter of 16", "which is taller", "with the larger diameter"
static size_t restrict_by_size(Reader *reader, Group *group, const Phrases *phrases, size_t index) {
    const Phrase *first = phrases->items[index];
    const Phrase *verb = at(phrases, index + 1);
    const bool relative = (is_link(first, LINK_THAT) || is_link(first, LINK_WHICH)) &&
                          is_bare(verb, PHRASE_VERB) && word_means(verb->word, VERB_BE);
    const Phrase *phrase = relative                            ? at(phrases, index + 2)
                           : has_preposition(first, PREP_WITH) ? first
                                                               : NULL;
    const Group *size = phrase && !relative ? phrase->group : NULL;
    Measure *measure = !phrase    ? NULL
                       : relative ? (phrase->preposition ? NULL : phrase->measure)
                       : size     ? size->value
                                  : NULL;
    Group trial = *group;
    Things found;
    if (relative && is_bare(phrase, PHRASE_WORD) && is_comparative(phrase->word)) {
        add_word(reader, group, phrase->word);
        return 3;
    }
    if (size && !size->value && size->modifiers.count == 1 &&
        is_comparative(size->modifiers.items[0].word) &&
        (names_size(size->head, "diameter") || names_size(size->head, "radius"))) {
        add_word(reader, group, size->modifiers.items[0].word);
        return 1;
    }
    if (!measure || (size && (size->modifiers.count || !word_can_be(size->head, ROLE_SIZE)))) {
        return 0;
    }
    if (size) {
        Extent *extent = arena_copy(&reader->scratch, measure->extents.items, 1, sizeof *extent);
        extent->names =
            (WordList){arena_copy(&reader->scratch, &size->head, 1, sizeof size->head), 1, 1};
        measure = arena_copy(&reader->scratch, &(Measure){{extent, 1, 1}, false, size->span}, 1,
                             sizeof *measure);
    }
    trial.modifiers.capacity = trial.modifiers.count;
    VEC_PUSH(&reader->scratch, &trial.modifiers, (Modifier){.measure = measure});
    if (!refer_quietly(reader, &trial, WANT_ANY, NULL, &found)) {
        return 0;
    }
    *group = trial;
    return relative ? 3 : 1;
}

static size_t restrict_by_point(Reader *reader, Group *group, const Phrase *phrase) {
    group->at = has_preposition(phrase, PREP_AT) && is_point(reader, phrase->measure)
                    ? phrase->measure
                    : NULL;
    return group->at != NULL;
}

// In "Put the boss on the left", the place is where it goes.
static bool is_being_placed(const Phrases *phrases, size_t index, const Group *group) {
    const Phrase *phrase = phrases->items[index];
    const Phrase *before = index > 0 ? phrases->items[index - 1] : NULL;
    bool verb_follows = false;
    for (size_t i = index + 1; i < phrases->count && phrases->items[i]->kind != PHRASE_LINK; i++) {
        verb_follows |= phrases->items[i]->kind == PHRASE_VERB && phrases->items[i]->word->finite;
    }
    if (phrase->group != group || verb_follows) {
        return false;
    }
    if (phrase->preposition) {
        return has_preposition(phrase, PREP_WITH);
    }
    static const Meaning verbs[] = {VERB_DELETE,  VERB_REMOVE, VERB_GIVE,
                                    VERB_FEATURE, VERB_CHANGE, VERB_MOVE,
                                    VERB_ENLARGE, VERB_REDUCE, VERB_MIRROR};
    bool acts = false;
    for (size_t i = 0; i < COUNT_OF(verbs) && is_bare(before, PHRASE_VERB); i++) {
        acts |= word_means(before->word, verbs[i]);
    }
    return !acts;
}

// In "on top of the base" and "as wide as the base", a first feature of any name is the base.
static void find_base(Reader *reader, const Phrase *phrase) {
    Group *group = phrase->group;
    const bool on_top =
        group && (word_means(group->head, SIDE_TOP) || has_modifier(group, SIDE_TOP));
    const bool compares = has_preposition(phrase, PREP_THAN) || has_preposition(phrase, PREP_AS);
    Group *base = on_top ? group->owner : compares ? group : NULL;
    Thing *first = reader->first_feature;
    if (base && first && first->kind == THING_FEATURE && !first->removed &&
        first->object == reader->object && has_sizes(first) && !base->owner &&
        !base->modifiers.count && word_means(base->determiner, DET_THE) &&
        word_means(base->head, SIDE_BOTTOM) && word_can_be(base->head, ROLE_FEATURE) &&
        !base->head->name && !is_known_noun(reader, base->head) &&
        !find_detail(reader, base->head)) {
        base->referent = first;
    }
}

void fold_restrictions(Reader *reader, Phrases *phrases) {
    Phrases kept = {0};
    for (size_t i = 0; i < phrases->count; i++) {
        Group *group = phrases->items[i]->group;
        VEC_PUSH(&reader->scratch, &kept, phrases->items[i]);
        find_base(reader, phrases->items[i]);
        while (group && group->owner) {
            group = group->owner;
        }
        if (!group || i + 1 == phrases->count || !word_means(group->determiner, DET_THE) ||
            group->modifiers.count || group->value || (group->head && group->head->name) ||
            !has_several(reader, group)) {
            continue;
        }
        size_t count = restrict_by_size(reader, group, phrases, i + 1);
        if (!count && !is_being_placed(phrases, i, group)) {
            count = restrict_by_point(reader, group, phrases->items[i + 1]);
            count = count ? count : restrict_by_side(reader, group, phrases, i + 1);
        }
        i += count;
    }
    *phrases = kept;
}
