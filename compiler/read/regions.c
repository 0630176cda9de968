// Places that no number gives: a half or a quadrant of the host, or the like of another's place.
#include "compiler/read/action.h"

// "on the left half of the plate", "in the centre of the back half"
static bool describe_half(Action *action, const Phrase *phrase) {
    const Phrase *next = peek(action, 0);
    const Group *group =
        phrase->group && phrase->group->owner && word_means(phrase->group->head, PART_CENTRE)
            ? phrase->group->owner
            : phrase->group;
    const int side = plain_side(group);
    Rule rule = new_rule(action, RULE_CENTRED, phrase->span);
    if (side == NO_SIDE || !phrase->preposition || !is_bare(next, PHRASE_WORD) ||
        !word_can_be(next->word, ROLE_FACTOR)) {
        return false;
    }
    const bool halved = word_sense(take(action)->word, ROLE_FACTOR)->number == 0.5;
    const Phrase *of =
        has_preposition(peek(action, 0), PREP_OF) && peek(action, 0)->group ? take(action) : NULL;
    if (!halved || !(has_preposition(phrase, PREP_IN) || has_preposition(phrase, PREP_ON) ||
                     has_preposition(phrase, PREP_AT))) {
        refuse_phrase(action->reader, next);
    } else if (!of ||
               read_site(action->reader, of->group, WANT_SOLID, focus_thing(action), &rule.site)) {
        rule.site.half = BIT(side);
        add_rule(action, rule);
    }
    return true;
}

// "the top right portion of the block" is that corner; a quadrant is a half both ways.
static bool describe_region(Action *action, const Phrase *phrase) {
    Reader *reader = action->reader;
    const Group *group = phrase->group;
    size_t sides = 0;
    VEC_EACH (modifier, group ? &group->modifiers : &(Modifiers){0}) {
        sides += word_can_be(modifier->word, ROLE_SIDE);
    }
    if (sides == 0 || sides != group->modifiers.count || !word_is_kin(group->head, "region") ||
        is_indefinite(group) || reader->features < 2 ||
        (sides == 1 && (!is_cut(focus_thing(action)) || reader->features > 2)) ||
        is_known_noun(reader, group->head) ||
        !(has_preposition(phrase, PREP_IN) || has_preposition(phrase, PREP_AT) ||
          has_preposition(phrase, PREP_ON) || has_preposition(phrase, PREP_FROM) ||
          has_preposition(phrase, PREP_OUT_OF) || has_preposition(phrase, PREP_NEAR) ||
          has_preposition(phrase, PREP_TOWARD))) {
        return false;
    }
    Group part = *group;
    Rule rule = new_rule(action, RULE_ON, phrase->span);
    part.head = word_for(reader,
                         (Sense){.role = ROLE_PART,
                                 .meaning = sides > 1 ? PART_CORNER : PART_SIDE,
                                 .text = group->head->text},
                         group->head->span);
    if (!read_site(reader, &part, WANT_SOLID, focus_thing(action), &rule.site)) {
        return true;
    }
    if (word_is_kin(group->head, "quadrant")) {
        rule.kind = RULE_CENTRED;
        rule.site = (Site){.thing = rule.site.thing, .half = site_sides(&rule.site)};
    }
    rule.how = rule.how == PREP_NEAR || rule.how == PREP_TOWARD ? rule.how : PREP_AT;
    add_rule(action, rule);
    return true;
}

// "two holes on the diagonal"
static bool describe_diagonal(Action *action, const Phrase *phrase) {
    const Group *group = phrase->group;
    Rule rule = new_rule(action, RULE_ON, phrase->span);
    if (!group || !word_means(group->head, TRAIT_DIAGONAL) || group->value ||
        focus_thing(action)->count != 2 ||
        !(has_preposition(phrase, PREP_ON) || has_preposition(phrase, PREP_ALONG))) {
        return false;
    }
    rule.how = PREP_NEAR;
    rule.site =
        (Site){.part = PART_CORNER, .traits = TRAIT(TRAIT_DIAGONAL), .count = 2, .several = true};
    add_rule(action, rule);
    return true;
}

// "leaving equal walls on both sides", "with an equal margin all round"
static bool describe_even_margins(Action *action, const Phrase *phrase) {
    const Group *group = phrase->group;
    const Phrase *where = peek(action, 0);
    if (!group || has_digits(phrase) || group->owner || !word_is_kin(group->head, "margin") ||
        action->reader->features < 2 ||
        !(has_modifier(group, TRAIT_SAME) || has_modifier(group, TRAIT_EVEN)) ||
        (where && has_digits(where))) {
        return false;
    }
    Rule rule = new_rule(action, RULE_CENTRED, phrase->span);
    rule.how = PREP_IN_LINE;
    if (where && where->preposition && !has_preposition(where, PREP_BETWEEN) &&
        !has_preposition(where, PREP_AS) &&
        (!where->group ||
         (is_plural(where->group) && word_can_be(where->group->head, ROLE_PART)))) {
        (void)take(action);
    } else if (focus_thing(action)->count != 1) {
        return false;
    }
    add_rule(action, rule);
    return true;
}

// The latest feature before the one in focus that has a place, or with `measured` a distance.
static Thing *latest_placed(const Action *action, bool measured) {
    const Things *things = &action->reader->scene->things;
    for (size_t i = focus_thing(action)->index; i > 0; i--) {
        Thing *thing = things->items[i - 1];
        if (thing->kind == THING_FEATURE && !thing->removed &&
            (measured ? find_rule(thing, RULE_DISTANCE) != NULL : places_itself(thing))) {
            return thing;
        }
    }
    return NULL;
}

// "in the corresponding position on the right", "the same distance from the other end"
static bool describe_counterpart(Action *action, const Phrase *phrase) {
    const Group *group = phrase->group;
    const Phrase *next = peek(action, 0);
    if (!group || group->value || group->owner || group->modifiers.count != 1 || !next ||
        !next->group) {
        return false;
    }
    const bool same = has_modifier(group, TRAIT_SAME);
    const bool measured = same && word_is_listed(group->head, ROLE_SIZE, "distance") &&
                          has_preposition(next, PREP_FROM) && focus_thing(action)->count == 1;
    const bool mirrored =
        head_noun(group) == NOUN_LOCATION &&
        (same || has_modifier(group, TRAIT_NEAREST) || has_modifier(group, TRAIT_SYMMETRIC)) &&
        (has_preposition(next, PREP_ON) || has_preposition(next, PREP_AT)) &&
        !word_means(next->group->head, PART_FACE) && plain_side(next->group) != NO_SIDE &&
        side_axis(plain_side(next->group)) != AXIS_Z;
    const bool other_way =
        same && word_is_listed(group->head, ROLE_SIZE, "distance") && !next->group->owner &&
        focus_thing(action)->count == 1 &&
        ((has_preposition(next, PREP_TO) && plain_side(next->group) != NO_SIDE) ||
         (!measured &&
          (has_modifier(next->group, TRAIT_OPPOSITE) || has_modifier(next->group, TRAIT_OTHER))));
    Thing *model = measured || mirrored || other_way ? latest_placed(action, measured) : NULL;
    if (!model) {
        return false;
    }
    Rule rule = new_rule(action, RULE_SYMMETRIC, span_join(phrase->span, take(action)->span));
    if (mirrored || other_way) {
        rule.how = PREP_OPPOSITE;
        rule.site.thing = model;
        rule.side = plain_side(next->group);
        rule.axes =
            rule.side == NO_SIDE || side_axis(rule.side) == AXIS_Z ? 0 : BIT(side_axis(rule.side));
        add_rule(action, rule);
        return true;
    }
    const Rule *earlier = find_rule(model, RULE_DISTANCE);
    VEC_EACH (other, &model->rules) {
        if (other->kind == RULE_DISTANCE && other->value != earlier->value) {
            refuse_phrase(action->reader, phrase);
            return true;
        }
    }
    rule = (Rule){.kind = RULE_DISTANCE,
                  .span = rule.span,
                  .how = earlier->how,
                  .side = NO_SIDE,
                  .value = earlier->value,
                  .precision = earlier->precision,
                  .valued = true,
                  .to_edge = earlier->to_edge};
    if (read_landmark(action, next, &rule)) {
        add_rule(action, rule);
    }
    return true;
}

// "along the same axis as the shaft"
static bool describe_same_axis(Action *action, const Phrase *phrase) {
    const Group *group = phrase->group;
    const Phrase *as = peek(action, 0);
    Rule rule = new_rule(action, RULE_CENTRED, phrase->span);
    if (!group || !has_modifier(group, TRAIT_SAME) || !word_means(group->head, PART_AXIS) ||
        group->owner || !has_preposition(as, PREP_AS) || !as->group) {
        return false;
    }
    if (read_site(action->reader, take(action)->group, WANT_EDGED, focus_thing(action),
                  &rule.site)) {
        rule.how = TRAIT_CONCENTRIC;
        add_rule(action, rule);
    }
    return true;
}

// "opposite the first hole"
static bool describe_opposite(Action *action, const Phrase *phrase) {
    const Phrase *next = phrase->kind == PHRASE_WORD && word_means(phrase->word, TRAIT_OPPOSITE)
                             ? peek(action, 0)
                             : phrase;
    Rule rule = new_rule(action, RULE_SYMMETRIC, phrase->span);
    if (!next || !next->group ||
        !(next == phrase ? has_preposition(phrase, PREP_OPPOSITE) : !next->preposition) ||
        is_indefinite(next->group) || word_means(next->group->head, PRO_EACH_OTHER) ||
        classify(action->reader, next->group, false) != GROUP_THING) {
        return false;
    }
    if (next != phrase) {
        (void)take(action);
    }
    if (read_site(action->reader, next->group, WANT_EDGED, focus_thing(action), &rule.site)) {
        rule.how = PREP_OPPOSITE;
        add_rule(action, rule);
    }
    return true;
}

// "at the same level", "at the same height as the first hole"
static bool describe_same_level(Action *action, const Phrase *phrase) {
    const Group *group = phrase->group;
    const bool cut = is_cut(focus_thing(action));
    const Phrase *as = has_preposition(peek(action, 0), PREP_AS) && peek(action, 0)->group
                           ? peek(action, 0)
                           : NULL;
    Rule rule = new_rule(action, cut ? RULE_CENTRED : RULE_ALIGNED, phrase->span);
    if (!group || !has_modifier(group, TRAIT_SAME) || !word_is_kin(group->head, "level") ||
        group->value || action->reader->features < 2 || focus_thing(action)->sketch ||
        (cut && !as) || (!cut && word_can_be(group->head, ROLE_SIZE)) ||
        !(has_preposition(phrase, PREP_AT) || has_preposition(phrase, PREP_ON) ||
          has_preposition(phrase, PREP_IN))) {
        return false;
    }
    if (!as || read_site(action->reader, take(action)->group, WANT_EDGED, focus_thing(action),
                         &rule.site)) {
        rule.how = cut ? PREP_IN_LINE : PREP_FLUSH;
        if (!cut && !rule.site.side_count &&
            !(action->focus.is_site && action->focus.site.side_count)) {
            rule.site.sides[rule.site.side_count++] = BIT(AT_BOTTOM);
            rule.site.part = PART_FACE;
        }
        add_rule(action, rule);
    }
    return true;
}

// "a bore flanked by two holes", "surrounded by six"
static bool describe_company(Action *action, const Phrase *phrase) {
    Rule rule = new_rule(action, RULE_CENTRED, phrase->span);
    if (!has_preposition(phrase, PREP_AMID) || !phrase->group || !is_plural(phrase->group) ||
        !is_indefinite(phrase->group)) {
        return false;
    }
    rule.how = PREP_IN_LINE;
    rule.site.thing = focus_thing(action);
    action->outer = (Subject){0};
    if (introduce(action, phrase->group)) {
        add_rule(action, rule);
        add_rule(action,
                 new_rule(action,
                          word_is_kin(phrase->preposition, "flanking") ? RULE_SYMMETRIC : RULE_RING,
                          phrase->span));
    }
    return true;
}

// "in the middle of the length"
static bool describe_middle_of_size(Action *action, const Phrase *phrase) {
    const Group *group = phrase->group;
    Rule rule = new_rule(action, RULE_CENTRED, phrase->span);
    if (!group || !group->owner || !phrase->preposition || has_preposition(phrase, PREP_FROM) ||
        has_preposition(phrase, PREP_WITH) || !word_means(group->head, PART_CENTRE) ||
        group->modifiers.count ||
        !read_size_direction(action->reader, group->owner, focus_thing(action), &rule.site)) {
        return false;
    }
    rule.site.traits |= TRAIT(TRAIT_HALVED);
    add_rule(action, rule);
    return true;
}

// "in three of the corners"
static bool describe_some_of(Action *action, const Phrase *phrase) {
    Expression *number = is_plain_measure(phrase) ? phrase->measure->extents.items[0].value : NULL;
    Phrase *of = peek(action, 0);
    if (!number || !number->word || !number->word->spelt || number->unit || !phrase->preposition ||
        !has_preposition(of, PREP_OF) || !of->group || !is_plural(of->group) || of->group->count ||
        !word_can_be(of->group->head, ROLE_PART)) {
        return false;
    }
    of->group->count = number;
    of->preposition = phrase->preposition;
    return true;
}

bool describe_unmeasured(Action *action, const Phrase *phrase) {
    return describe_half(action, phrase) || describe_some_of(action, phrase) ||
           describe_middle_of_size(action, phrase) || describe_same_level(action, phrase) ||
           describe_company(action, phrase) || describe_region(action, phrase) ||
           describe_diagonal(action, phrase) || describe_even_margins(action, phrase) ||
           describe_counterpart(action, phrase) || describe_same_axis(action, phrase) ||
           describe_opposite(action, phrase);
}
