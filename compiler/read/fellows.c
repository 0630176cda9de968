// Phrases about some of the copies in a pattern: "one in each corner", "the first 10 from the end".
#include "compiler/read/action.h"

static bool is_one_place(Action *action, const Phrase *phrase) {
    const Group *group = phrase ? phrase->group : NULL;
    if (!phrase || !phrase->preposition || has_preposition(phrase, PREP_WITH) ||
        has_preposition(phrase, PREP_OF)) {
        return false;
    }
    if (phrase->measure) {
        const Sense *unit = word_sense(phrase->measure->extents.items[0].value->unit, ROLE_UNIT);
        return unit && unit->quantity == QUANTITY_ANGLE;
    }
    const bool each = group && (word_means(group->determiner, DET_EACH) ||
                                word_means(group->determiner, DET_EITHER) ||
                                (!group->determiner && word_can_be(group->head, ROLE_PART)));
    return group && (each || head_noun(group) == NOUN_CLOCK || has_modifier(group, NOUN_CLOCK)) &&
           (classify(action->reader, group, false) != GROUP_NEW);
}

// "four holes, one in each corner", "with the first at 90 degrees": the copies stay one pattern.
static bool describe_one_of_them(Action *action, const Phrase *phrase) {
    const Group *group = phrase->group;
    const Thing *thing = focus_thing(action);
    const bool one =
        group && !group->owner && thing->count != 1 && thing->members.count == 0 &&
        (!phrase->preposition || has_preposition(phrase, PREP_WITH)) &&
        (word_means(group->head, PRO_ONE) ||
         (!group->head && !has_digits(phrase) && (group->modifiers.count == 1 || group->count)));
    const Expression *number = is_bare(phrase, PHRASE_MEASURE) && is_plain_measure(phrase)
                                   ? phrase->measure->extents.items[0].value
                                   : NULL;
    const bool some =
        number && number->word && number->word->spelt && !number->unit && thing->count != 1;
    // "one centred 25 from each end"
    const Phrases *then = !peek(action, 0) && action->following && !action->following->opener
                              ? &action->following->after
                              : &action->phrases;
    const Phrase *where =
        then == &action->phrases
            ? peek(action, is_plain_measure(peek(action, 0)) && !peek(action, 0)->preposition)
        : then->count > 0 ? then->items[then->count > 1 && is_bare(then->items[0], PHRASE_MEASURE)]
                          : NULL;
    if (!(one || some) || !is_one_place(action, where)) {
        return false;
    }
    // "one at 12 o'clock, 5 in diameter, and one …" tells them apart after all.
    for (size_t i = 1; peek(action, i); i++) {
        const Phrase *later = peek(action, i);
        const bool another = later->group && word_means(later->group->head, PRO_ONE);
        if (another && i > 3) {
            return false;
        }
    }
    const Group *place = where->group;
    Rule rule = new_rule(action, RULE_APIECE, phrase->span);
    int count = 1;
    if (place && head_noun(place) != NOUN_CLOCK && !has_modifier(place, NOUN_CLOCK) &&
        (!(some ? number : group->count) ||
         evaluate_count(action->reader, some ? number : group->count, &count))) {
        rule.value = count;
        add_rule(action, rule);
    }
    return true;
}

// "two holes on a diameter"
static bool describe_diameter(Action *action, const Phrase *phrase) {
    const Group *group = phrase->group;
    if (!group || group->value || has_digits(phrase) ||
        !word_is_listed(group->head, ROLE_SIZE, "diameter") || focus_thing(action)->count != 2 ||
        !(has_preposition(phrase, PREP_ON) || has_preposition(phrase, PREP_ALONG)) ||
        is_plain_measure(peek(action, 0)) || action->reader->features < 2) {
        return false;
    }
    add_rule(action, new_rule(action, RULE_SYMMETRIC, phrase->span));
    return true;
}

// "on a 30 mm radius", "on a 60 mm diameter"
static bool describe_orbit(Action *action, const Phrase *phrase) {
    const Extent *extent = phrase->measure && phrase->measure->extents.count == 1
                               ? phrase->measure->extents.items
                               : NULL;
    Reader *reader = action->reader;
    Rule rule = new_rule(action, RULE_RING, phrase->span);
    SizeTerm term;
    Amount amount;
    if (!extent || extent->names.count != 1 || reader->features < 2 ||
        !has_sizes(focus_thing(action)) ||
        !(has_preposition(phrase, PREP_ON) ||
          (has_preposition(phrase, PREP_AT) && focus_thing(action)->count != 1)) ||
        !read_term(reader, extent->names.items, 1, &term) || term.name.qualifier ||
        !(string_equal(term.name.noun, "radius") || string_equal(term.name.noun, "diameter")) ||
        (peek(action, 0) && peek(action, 0)->group &&
         has_preposition(peek(action, 0), PREP_FROM))) {
        return false;
    }
    Extent plain = {.value = extent->value};
    if (read_amount(reader, &(Measure){.extents = {&plain, 1, 1}, .span = phrase->span},
                    QUANTITY_LENGTH, "pitch circle", &amount)) {
        rule.value = amount.number / (string_equal(term.name.noun, "radius") ? 1 : 2);
        rule.precision = amount.precision;
        rule.valued = true;
        add_rule(action, rule);
    }
    return true;
}

// "the first hole 10 from the left edge", "with the outer ones 10 from the edges"
static bool describe_outermost(Action *action, const Phrase *phrase) {
    const Group *group = phrase->group;
    const Thing *thing = focus_thing(action);
    const Word *which =
        group && group->modifiers.count == 1 ? group->modifiers.items[0].word : NULL;
    const Phrase *next = peek(action, 0);
    const bool first =
        word_can_be(which, ROLE_ORDINAL) && word_sense(which, ROLE_ORDINAL)->number == 1;
    const bool placed = has_preposition(next, PREP_AT) || has_preposition(next, PREP_IN) ||
                        has_preposition(next, PREP_ON) ||
                        (is_plain_measure(next) && has_preposition(peek(action, 1), PREP_FROM));
    const bool patterned = find_rule(thing, RULE_SPACING) || find_rule(thing, RULE_GRID) ||
                           find_rule(thing, RULE_RING);
    if (!which || !patterned || !placed || thing->count == 1 ||
        (phrase->preposition && !has_preposition(phrase, PREP_WITH)) ||
        !(first || word_means(which, TRAIT_OUTER) || word_means(which, TRAIT_LAST) ||
          word_means(which, PART_END) || word_means(which, PART_CENTRE)) ||
        (group->head && !word_can_be(group->head, ROLE_PRONOUN) &&
         !string_equal(noun_key(&action->reader->scratch, group->head), thing->noun))) {
        return false;
    }
    action->focus.in_part = first || word_means(which, TRAIT_LAST);
    return true;
}

// "one above the other", "one behind the other". Solids go on top of each other anyway.
static bool describe_file(Action *action, const Phrase *phrase) {
    const bool stacked = word_means(phrase->word, TRAIT_STACKED);
    Rule rule = new_rule(action, RULE_SPACING, phrase->span);
    if (phrase->kind != PHRASE_WORD || !(stacked || word_means(phrase->word, TRAIT_IN_FILE))) {
        return false;
    }
    rule.axes = stacked ? 0 : BIT(AXIS_Y);
    rule.site.traits = stacked ? TRAIT(TRAIT_VERTICAL) : 0;
    stacked && !is_cut(focus_thing(action)) ? note_remark(action->reader, phrase->span)
                                            : add_rule(action, rule);
    return true;
}

// "one 30 above the other"
static bool describe_pair_apart(Action *action, const Phrase *phrase) {
    const Phrase *where = peek(action, 1);
    const bool above = has_preposition(where, PREP_ABOVE) || has_preposition(where, PREP_BELOW);
    const Thing *thing = focus_thing(action);
    Amount amount;
    if (!phrase->group || !word_means(phrase->group->head, PRO_ONE) || thing->count != 2 ||
        !is_plain_measure(peek(action, 0)) ||
        !(above || has_preposition(where, PREP_BEHIND) || has_preposition(where, PREP_BEFORE)) ||
        !where->group || where->group->head || !has_modifier(where->group, TRAIT_OTHER)) {
        return false;
    }
    Rule rule = new_rule(action, RULE_SPACING, span_join(phrase->span, where->span));
    if (read_amount(action->reader, take(action)->measure, QUANTITY_LENGTH, "spacing", &amount) &&
        take(action)) {
        rule.value = amount.number;
        rule.valued = true;
        rule.to_edge = !is_cut(thing);
        rule.axes = above ? 0 : BIT(AXIS_Y);
        rule.site.traits = above ? TRAIT(TRAIT_VERTICAL) : 0;
        add_rule(action, rule);
    }
    return true;
}

bool describe_fellows(Action *action, const Phrase *phrase) {
    return describe_subset(action, phrase) || describe_pair_apart(action, phrase) ||
           describe_file(action, phrase) || describe_one_of_them(action, phrase) ||
           describe_diameter(action, phrase) || describe_orbit(action, phrase) ||
           describe_outermost(action, phrase);
}
