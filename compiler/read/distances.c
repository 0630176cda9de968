// Places that are given by a distance from something.
#include "compiler/read/action.h"

int side_beside(const Phrase *phrase) {
    return has_preposition(phrase, PREP_ABOVE)    ? AT_TOP
           : has_preposition(phrase, PREP_BELOW)  ? AT_BOTTOM
           : has_preposition(phrase, PREP_BEHIND) ? AT_BACK
           : has_preposition(phrase, PREP_BEFORE) ? AT_FRONT
                                                  : NO_SIDE;
}

bool take_direction(Action *action, Rule *rule) {
    const Phrase *next = peek(action, 0);
    // "further to the right"
    if (next && next->kind == PHRASE_WORD && word_means(next->word, TRAIT_NEW) && peek(action, 1)) {
        (void)take(action);
        next = peek(action, 0);
    }
    unsigned axes = 0;
    int side = NO_SIDE;
    // "to its right" is from whatever "it" is.
    if (!next || (next->group && word_means(next->group->determiner, DET_ITS) &&
                  word_can_be(next->group->head, ROLE_SIDE) && action->meaning != VERB_MOVE &&
                  action->reader->features > 1)) {
        return false;
    }
    const bool may_direct = next->kind == PHRASE_WORD || next->kind == PHRASE_ASIDE ||
                            has_preposition(next, PREP_IN) || has_preposition(next, PREP_ALONG) ||
                            has_preposition(next, PREP_TO) || has_preposition(next, PREP_TOWARD) ||
                            has_preposition(next, PREP_ON);
    const bool idle =
        next->kind == PHRASE_WORD
            ? word_means(next->word, TRAIT_AWAY) || word_means(next->word, TRAIT_INWARD)
            : next->kind == PHRASE_PREPOSITION &&
                  (has_preposition(next, PREP_IN) || has_preposition(next, PREP_AWAY)) &&
                  peek(action, 1) && peek(action, 1)->preposition;
    if (may_direct && read_direction(next, &axes, &side) && only_bit(axes) != NO_AXIS) {
        rule->axes = axes;
        rule->side = side;
    } else if (next->kind == PHRASE_WORD && (word_means(next->word, TRAIT_LENGTHWISE) ||
                                             word_means(next->word, TRAIT_CROSSWISE))) {
        rule->site.traits |= TRAIT(word_meaning(next->word, ROLE_TRAIT));
        rule->how = PREP_ALONG;
    } else if (next->kind == PHRASE_PREPOSITION &&
               (has_preposition(next, PREP_ACROSS) || has_preposition(next, PREP_ALONG))) {
        rule->site.traits |=
            TRAIT(has_preposition(next, PREP_ALONG) ? TRAIT_LENGTHWISE : TRAIT_CROSSWISE);
        rule->how = PREP_ALONG;
    } else if (next->kind == PHRASE_WORD && word_means(next->word, TRAIT_HORIZONTAL)) {
        rule->axes = BIT(AXIS_X);
    } else if ((has_preposition(next, PREP_ALONG) || has_preposition(next, PREP_ACROSS)) &&
               read_size_direction(action->reader, next->group, focus_thing(action), &rule->site)) {
        rule->how = PREP_ALONG;
    } else if (!idle) {
        return false;
    }
    return take(action) != NULL;
}

bool read_landmark(Action *action, const Phrase *phrase, Rule *rule) {
    const Traits traits = rule->site.traits & (TRAIT(TRAIT_LENGTHWISE) | TRAIT(TRAIT_CROSSWISE));
    const Group *group = phrase->group;
    const bool vague =
        word_can_be(group->head, ROLE_PRONOUN) || word_means(group->determiner, DET_ITS);
    const bool pronoun = word_means(group->head, PRO_IT) && !group->owner;
    // "20 left of the centre and 10 behind it"; "in each corner, 8 from the corner"
    if (pronoun && action->landmark.span.source &&
        (action->landmark.part || action->distance.valued)) {
        rule->site = action->landmark;
        rule->site.part = rule->site.within == PART_CENTRE ? PART_CENTRE : rule->site.part;
    } else if (!read_site(action->reader, group,
                          vague && !(pronoun && is_cut(focus_thing(action))) ? WANT_SOLID
                                                                             : WANT_EDGED,
                          focus_thing(action), &rule->site)) {
        return false;
    }
    // "the end of the leg"
    if (rule->site.within == PART_LEG && rule->site.part != PART_CENTRE) {
        Rule on = new_rule(action, RULE_ON, phrase->span);
        on.site = rule->site;
        on.site.part = PART_LEG;
        add_rule(action, on);
        rule->site = (Site){.part = rule->site.part, .span = on.span};
    }
    // "on each side of the boss, 15 from its centre"
    if (word_means(group->determiner, DET_ITS) && action->landmark.thing &&
        (action->landmark.part == PART_CENTRE || is_cut(action->landmark.thing))) {
        rule->site.thing = action->landmark.thing;
    }
    if (site_has(&rule->site, TRAIT_NEAREST) && focus_thing(action)->count != 1) {
        rule->site.several = true;
    }
    rule->site.traits |= traits;
    rule->span = span_join(rule->span, phrase->span);
    action->landmark = rule->site;
    return true;
}

static bool speaks_of_focus(const Action *action, const Group *group) {
    const Thing *thing = focus_thing(action);
    const Word *named = find_modifier(group, ROLE_FEATURE);
    for (const Group *owner = group->owner; owner; owner = owner->owner) {
        named = word_can_be(owner->head, ROLE_FEATURE) ? owner->head : named;
    }
    return word_means(group->determiner, DET_ITS) ||
           (named && (word_sense(named, ROLE_FEATURE)->feature == thing->word ||
                      string_equal(named->text, thing->noun)));
}

// "from the edge to its centre", "from the slot's edge to the side"
static bool read_from_to(Action *action, Phrase *from, Rule *rule) {
    const Phrase *next = peek(action, 0);
    Phrase *to =
        has_preposition(next, PREP_TO) && next->group && word_can_be(next->group->head, ROLE_PART)
            ? take(action)
            : NULL;
    const bool reversed =
        to && speaks_of_focus(action, from->group) && !speaks_of_focus(action, to->group);
    const Phrase *own = reversed ? from : to;
    if (own) {
        rule->own = (Site){.part = word_meaning(own->group->head, ROLE_PART)};
    }
    return read_landmark(action, reversed ? to : from, rule);
}

static void add_distance(Action *action, Rule rule) {
    const Site *site = &rule.site;
    if (site->part == NOUN_PLANE && site->axes) {
        rule.kind = RULE_COORDINATE;
        rule.axes = ALL_AXES & ~site->axes;
        rule.value *= rule.side == NO_SIDE ? 1 : side_sign(rule.side);
        rule.site = (Site){0};
    }
    add_rule(action, rule);
    action->distance = rule;
    // "from the left edge and the front edge"
    const Phrase *more = is_link(peek(action, 0), LINK_AND) ? peek(action, 1) : NULL;
    if (more && more->group && (!more->preposition || has_preposition(more, PREP_FROM)) &&
        rule.kind == RULE_DISTANCE && site->side_count &&
        word_means(more->group->determiner, DET_THE) &&
        classify(action->reader, more->group, false) == GROUP_SITE &&
        (find_modifier(more->group, ROLE_SIDE) || word_can_be(more->group->head, ROLE_SIDE))) {
        (void)take(action);
        if (read_landmark(action, take(action), &rule)) {
            add_rule(action, rule);
        }
    }
}

static bool is_distance_name(SizeName name) {
    return string_equal(name.noun, "distance") || string_equal(name.noun, "offset") ||
           string_equal(name.noun, "clearance") ||
           (string_equal(name.noun, "margin") && !name.qualifier);
}

static void give_as_spacing(Action *action, const Rule *rule) {
    give_spacing(
        action,
        (SizeTerm){.name = {NULL, rule->to_edge ? "clearance" : "spacing"}, .axes = rule->axes},
        &(Amount){.number = rule->value,
                  .precision = rule->precision,
                  .quantity = QUANTITY_LENGTH,
                  .span = rule->span});
    if (latest_rule(action)) {
        latest_rule(action)->site.traits |= rule->site.traits;
    }
}

static bool names_focus(Action *action, const Group *group) {
    Things things;
    return !word_can_be(group->head, ROLE_PART) &&
           classify(action->reader, group, false) == GROUP_THING &&
           refer_quietly(action->reader, group, WANT_EDGED, NULL, &things) &&
           (things.items[0] == focus_thing(action) || VEC_LAST(&things) == focus_thing(action));
}

// "with 5 between its edge and the edge of the plate"
static void describe_gap(Action *action, Rule rule) {
    Phrase *first = take(action);
    Phrase *second = joined_after(action, first);
    const bool reversed =
        (speaks_of_focus(action, second->group) || names_focus(action, second->group)) &&
        !speaks_of_focus(action, first->group) && !names_focus(action, first->group);
    const Group *own = (reversed ? second : first)->group;
    second->used = true;
    if (!speaks_of_focus(action, own) && !word_can_be(own->head, ROLE_PRONOUN) &&
        !names_focus(action, own)) {
        refuse_phrase(action->reader, first);
    } else if (read_landmark(action, reversed ? first : second, &rule)) {
        const bool whole =
            !word_can_be(own->head, ROLE_PART) && string_equal(action->naming, "distance");
        rule.own =
            (Site){.part = whole ? MEANING_NONE
                           : word_means(own->head, PART_CENTRE) || word_means(own->head, PART_AXIS)
                               ? PART_CENTRE
                               : PART_EDGE};
        add_distance(action, rule);
    }
}

// "stopping 5 short of the bottom", "10 short of each end"
static void describe_shortfall(Action *action, Rule rule) {
    if (read_landmark(action, take(action), &rule)) {
        const bool in_depth = is_cut(focus_thing(action)) && !runs_in_its_face(action) &&
                              !rule.site.several && rule.site.part != PART_EDGE;
        const bool floor = is_cut(focus_thing(action)) &&
                           site_sides(&rule.site) == BIT(AT_BOTTOM) && rule.site.part != PART_END;
        rule.kind = in_depth || floor ? RULE_STOP : RULE_DISTANCE;
        rule.site = rule.kind == RULE_STOP ? (Site){0} : rule.site;
        rule.to_edge = true;
        add_rule(action, rule);
    }
}

// "25 to the right of, and 40 behind, the corner", "20 along X and 10 along Y from the corner".
// Its direction has been taken.
static bool shares_landmark(const Action *action, const Rule *rule) {
    const Phrase *next = peek(action, 0);
    if (next && next->kind == PHRASE_PREPOSITION && has_preposition(next, PREP_OF)) {
        return is_joiner(peek(action, 1));
    }
    return (rule->axes || rule->site.traits) && is_joiner(next) &&
           is_plain_measure(peek(action, 1)) && peek(action, 2) && !peek(action, 2)->measure &&
           peek(action, 2)->kind != PHRASE_LINK && has_preposition(peek(action, 3), PREP_FROM) &&
           peek(action, 3)->group;
}

static bool describe_first_of_two(Action *action, Rule rule) {
    const bool from = is_joiner(peek(action, 0));
    if (!from) {
        (void)take(action);
    }
    for (size_t i = from ? 3 : 0; peek(action, i) && (from || rule.side != NO_SIDE); i++) {
        const Phrase *phrase = peek(action, i);
        const bool sided =
            phrase->group && phrase->group->owner && word_can_be(phrase->group->head, ROLE_SIDE);
        if (phrase->group) {
            const Phrase landmark = {.group = sided ? phrase->group->owner : phrase->group,
                                     .span = phrase->span};
            if (read_landmark(action, &landmark, &rule)) {
                add_rule(action, rule);
            }
            return true;
        }
    }
    return false;
}

bool describe_offset(Action *action, Rule rule, bool named) {
    Phrase *next = peek(action, 0);
    const Meaning how = next ? word_meaning(next->preposition, ROLE_PREPOSITION) : MEANING_NONE;
    Group *group = next ? next->group : NULL;
    const int side =
        group && group->owner ? side_of_meaning(word_meaning(group->head, ROLE_SIDE)) : NO_SIDE;
    // "30 to its right"
    Things others;
    if (group && !group->owner && how == PREP_TO && word_means(group->determiner, DET_ITS) &&
        word_can_be(group->head, ROLE_SIDE) &&
        (others = latest_things(action->reader, WANT_EDGED, focus_thing(action))).count == 1) {
        group->owner = NEW(&action->reader->scratch, Group);
        *group->owner = (Group){.referent = others.items[0], .span = group->span};
        return describe_offset(action, rule, named);
    }
    const bool sided = side != NO_SIDE && (!how || how == PREP_TO) && side_axis(side) != AXIS_Z;
    const bool astride = group && !group->owner && !group->modifiers.count &&
                         (!how || how == PREP_TO) && focus_thing(action)->count != 1 &&
                         (is_cut(focus_thing(action)) || action->reader->features > 1) &&
                         !focus_thing(action)->sketch && action->meaning != VERB_PROTRUDE &&
                         action->meaning != VERB_PASS;
    const bool either_side = group && (group->owner || astride) &&
                             word_means(group->head, PART_SIDE) && is_plural(group) &&
                             (!how || how == PREP_ON || how == PREP_TO) && !named;
    if (group &&
        (word_means(group->head, PRO_EACH_OTHER) ||
         (!group->head && has_modifier(group, TRAIT_OTHER) && focus_thing(action)->count != 1))) {
        (void)take(action);
        give_as_spacing(action, &rule);
    } else if (group && how == PREP_BETWEEN && joined_after(action, next) &&
               joined_after(action, next)->group && action->reader->features > 1) {
        describe_gap(action, rule);
    } else if (group && (how == PREP_SHORT_OF ||
                         (how == PREP_OF && has_preposition(action->current, PREP_SHORT_OF)))) {
        describe_shortfall(action, rule);
    } else if (side == NO_SIDE && shares_landmark(action, &rule)) {
        return describe_first_of_two(action, rule);
    } else if (group && (how == PREP_FROM || how == PREP_AWAY ||
                         (how == PREP_OUT_OF && (word_means(group->head, PART_CENTRE) ||
                                                 word_means(group->head, PART_AXIS))) ||
                         (named && (how == PREP_TO || how == PREP_ON || how == PREP_AROUND ||
                                    how == PREP_AT)) ||
                         how == PREP_INSIDE)) {
        if (read_from_to(action, take(action), &rule)) {
            (void)take_direction(action, &rule);
            add_distance(action, rule);
        }
    } else if (side_beside(next) != NO_SIDE || sided || either_side) {
        Phrase owner = {.group = sided || either_side ? group->owner : group,
                        .span = take(action)->span};
        rule.side = either_side ? NO_SIDE : sided ? side : side_beside(next);
        // "10 behind, the corner"
        if (!owner.group && is_link(peek(action, 0), LINK_COMMA) &&
            is_bare(peek(action, 1), PHRASE_GROUP) && action->landmark.span.source) {
            (void)take(action);
            owner.group = take(action)->group;
        }
        if (!owner.group || read_landmark(action, &owner, &rule)) {
            const Meaning part = rule.site.part;
            // "10 below the rim" is from the top.
            if (!either_side && side_axis(rule.side) == AXIS_Z && rule.site.side_count == 0 &&
                (part == PART_FLOOR ||
                 (is_cut(focus_thing(action)) &&
                  (part == PART_EDGE || part == PART_END || part == PART_FACE)))) {
                rule.site.sides[rule.site.side_count++] =
                    (unsigned char)BIT(opposite_side(rule.side));
            }
            if (either_side && focus_thing(action)->count == 1) {
                focus_thing(action)->count = 2;
            }
            const bool on_face = !either_side && rule.site.side_count > 0 &&
                                 rule.site.sides[0] == BIT(opposite_side(rule.side));
            rule.kind = on_face || either_side || part == PART_CENTRE || part == PART_AXIS ||
                                part == NOUN_ORIGIN || part == NOUN_PLANE || part == PART_CORNER
                            ? RULE_DISTANCE
                            : RULE_BESIDE;
            rule.site.part = either_side && !part ? PART_CENTRE : part;
            add_distance(action, rule);
        }
    } else {
        return false;
    }
    return true;
}

static bool is_offsetting(const Action *action) {
    return action->meaning == VERB_OFFSET || action->meaning == VERB_MOVE ||
           action->focus.noun == NOUN_OFFSET || string_equal(action->naming, "offset") ||
           (action->previous && word_means(action->previous->word, TRAIT_ECCENTRIC));
}

// With nothing to measure from, a distance is from where the thing would otherwise be.
static bool describe_shift(Action *action, Rule rule, bool named) {
    const Thing *thing = focus_thing(action);
    const Phrase *next = peek(action, 0);
    const Rule *last = latest_rule(action);
    const bool off_centre = next && next->kind == PHRASE_WORD &&
                            word_means(next->word, TRAIT_ECCENTRIC) && take(action);
    if (action->landmark.span.source && !(last && last->kind == RULE_SPACING && last->valued) &&
        (action->landmark_pending ||
         (action->distance.valued && (rule.how == PREP_ALONG || rule.axes)))) {
        const Traits traits = rule.site.traits;
        rule.site = action->landmark;
        rule.site.traits =
            (rule.site.traits & ~(TRAIT(TRAIT_LENGTHWISE) | TRAIT(TRAIT_CROSSWISE))) | traits;
        rule.to_edge |= action->distance.to_edge;
        add_distance(action, rule);
    } else if (thing->count != 1 &&
               ((named && rule.to_edge && !string_equal(action->naming, "margin")) ||
                action->meaning == VERB_SPACE)) {
        give_as_spacing(action, &rule);
    } else if (action->landmark.part && !named && next && next->kind == PHRASE_PREPOSITION &&
               has_preposition(next, PREP_IN)) {
        // "at each end, 10 in"
        (void)take(action);
        rule.site = action->landmark;
        add_distance(action, rule);
    } else if (last && last->kind == RULE_SPACING && last->valued &&
               (last->axes || last->site.traits) && (rule.axes || rule.site.traits) &&
               is_joiner(action->previous)) {
        // "20 apart in X and 30 in Y"
        rule.kind = RULE_SPACING;
        rule.to_edge = last->to_edge;
        add_rule(action, rule);
    } else if (named && rule.to_edge &&
               (is_cut(thing) ? !string_equal(action->naming, "clearance")
                              : action->reader->features > 1)) {
        rule.site = (Site){
            .part = PART_EDGE, .several = true, .span = rule.span, .traits = rule.site.traits};
        action->landmark = rule.site;
        add_distance(action, rule);
    } else if (named && string_equal(action->naming, "distance") && last &&
               last->kind == RULE_RING && !rule.axes) {
        rule.site = (Site){.part = PART_CENTRE, .thing = last->site.thing};
        add_rule(action, rule);
    } else if (off_centre || is_offsetting(action) ||
               (rule.side != NO_SIDE && action->meaning != VERB_EXTRUDE)) {
        (void)take_direction(action, &rule);
        if (rule.axes) {
            const Vec3 way =
                side_vector(rule.side == NO_SIDE ? side_of(only_bit(rule.axes), 1) : rule.side);
            rule.kind = RULE_SHIFT;
            VEC_PUSH(action->reader->arena, &rule.points,
                     (Point){vec3_scale(way, rule.value), rule.axes, 0});
        } else {
            rule.site.part = PART_CENTRE;
        }
        add_rule(action, rule);
    } else {
        return false;
    }
    return true;
}

// In "its distance from the edge is 12", what it is from stood before the verb.
static void bring_landmark_forward(Action *action) {
    Phrase **phrases = action->phrases.items;
    size_t first = action->own_count;
    size_t at = action->next;
    while (first < action->phrases.count && phrases[first]->used) {
        first++;
    }
    if (first >= action->phrases.count || at >= first ||
        !(has_preposition(phrases[first], PREP_FROM) ||
          has_preposition(phrases[first], PREP_BETWEEN))) {
        return;
    }
    for (size_t i = first; i < action->phrases.count; i++, at++) {
        Phrase *moved = phrases[i];
        for (size_t k = i; k > at; k--) {
            phrases[k] = phrases[k - 1];
        }
        phrases[at] = moved;
    }
}

bool describe_distance(Action *action, const Amount *amount, SizeTerm term) {
    Reader *reader = action->reader;
    const bool named = is_distance_name(term.name);
    // "20 across and 10 up from the corner"
    if (string_equal(term.name.noun, "width") && has_sizes(focus_thing(action)) &&
        is_kin(reader->scene, focus_thing(action)->word, "centred") &&
        shares_landmark(action, &(Rule){.axes = BIT(AXIS_X)})) {
        term = (SizeTerm){.axes = BIT(AXIS_X)};
    }
    const SizeTerm gap = {.name = {NULL, "clearance"}};
    if ((named || (!term.name.noun && has_preposition(peek(action, 0), PREP_BETWEEN))) &&
        describe_named_spacing(action, named ? term : gap, amount)) {
        return true;
    }
    const bool radial =
        string_equal(term.name.noun, "radius") &&
        (has_sizes(focus_thing(action)) || has_preposition(action->current, PREP_AT)) &&
        has_preposition(peek(action, 0), PREP_FROM) &&
        word_means(peek(action, 0)->group ? peek(action, 0)->group->head : NULL, PART_CENTRE);
    if ((term.name.noun && !named && !radial) ||
        (amount->quantity && amount->quantity != QUANTITY_LENGTH) ||
        focus_thing(action)->kind > THING_RECESS) {
        return false;
    }
    if (named) {
        bring_landmark_forward(action);
    }
    Amount length = *amount;
    Rule rule = new_rule(action, RULE_DISTANCE, amount->span);
    Phrase *first = peek(action, 0);
    const size_t cursor = action->next;
    const size_t counted = action->phrase_count;
    (void)convert(reader, &length, QUANTITY_LENGTH);
    if (!named && describe_reach(action, &length)) {
        return true;
    }
    rule.how = is_centring(action) ? VERB_CENTRE : action->meaning;
    rule.value = length.number;
    rule.precision = length.precision;
    rule.valued = true;
    rule.axes = only_bit(term.axes) == NO_AXIS ? 0 : term.axes;
    rule.to_edge =
        string_equal(term.name.noun, "margin") || string_equal(term.name.noun, "clearance");
    if (action->current && action->current->group &&
        word_is_kin(action->current->group->head, "to centre")) {
        rule.own.part = PART_CENTRE;
    }
    action->naming = term.name.noun;
    const IrRefs consulted = reader->consulted;
    const size_t values = reader->scene->values.instructions.count;
    const bool directed = take_direction(action, &rule);
    (void)state_value(reader, "distance", &length);
    if (named && string_equal(term.name.qualifier, "end")) {
        rule.site = (Site){.part = PART_END, .several = focus_thing(action)->count != 1};
        add_rule(action, rule);
        return true;
    }
    if (describe_offset(action, rule, named) || describe_shift(action, rule, named)) {
        return true;
    }
    // It was a size after all.
    reader->consulted = consulted;
    reader->scene->values.instructions.count = values;
    if (directed) {
        first->used = false;
        action->next = cursor;
        action->phrase_count = counted;
    }
    return false;
}
