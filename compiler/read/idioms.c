// Turns of phrase about place that take more than one phrase to say.
#include "compiler/read/action.h"

// The one side that a group names, as in "the front", "the left end" or "top"; or NO_SIDE.
int plain_side(const Group *group) {
    int side = group ? side_of_meaning(word_meaning(group->head, ROLE_SIDE)) : NO_SIDE;
    if (!group || group->value ||
        has_digits(&(Phrase){.group = &(Group){.modifiers = group->modifiers}})) {
        return NO_SIDE;
    }
    const bool whole = word_means(group->head, PART_FACE) || word_means(group->head, PART_SIDE) ||
                       word_means(group->head, PART_END) || word_means(group->head, PART_EDGE) ||
                       word_means(group->head, PART_WALL);
    if (side == NO_SIDE && whole && group->modifiers.count == 1) {
        side = side_of_meaning(word_meaning(group->modifiers.items[0].word, ROLE_SIDE));
    }
    return side;
}

// It goes the whole way in a direction: a hole through, a groove or a rib along, and a row across.
static void go_right_across(Action *action, Rule rule) {
    Thing *thing = focus_thing(action);
    const bool in_row =
        thing->count != 1 && (action->meaning == VERB_SPACE || action->focus.noun == NOUN_ROW ||
                              (!is_cut(thing) && !runs_in_its_face(action)));
    rule.kind =
        in_row && !(is_cut(thing) && rule.axes == BIT(AXIS_Z) && action->meaning != VERB_SPACE)
            ? RULE_SPACING
        : is_cut(thing) && !runs_in_its_face(action) ? RULE_ALONG
                                                     : RULE_SPAN;
    if (rule.kind == RULE_ALONG) {
        rule.how = VERB_CUT;
    }
    VEC_EACH (each, &action->focus.things) {
        (*each)->through |= is_cut(*each) && (rule.kind == RULE_ALONG || rule.axes == BIT(AXIS_Z));
    }
    add_rule(action, rule);
}

// "from front to back", "centred left to right"
static bool describe_side_to_side(Action *action, const Phrase *phrase) {
    const int from = plain_side(phrase->group);
    const Phrase *next = peek(action, 0);
    if (phrase->group && word_means(phrase->group->head, PART_SIDE) && !phrase->group->determiner &&
        !phrase->group->modifiers.count && has_preposition(next, PREP_TO) && next->group &&
        word_means(next->group->head, PART_SIDE) && !is_centring(action)) {
        REPORT_ERROR(action->reader->diagnostics, span_join(phrase->span, next->span),
                     "ambiguous-place", "this could be along X or along Y");
        diagnose_hint(action->reader->diagnostics,
                      "say \"from left to right\" or \"from front to back\"");
        return true;
    }
    const Phrase *to = has_preposition(next, PREP_THROUGH) && next->kind == PHRASE_PREPOSITION
                           ? peek(action, 1)
                           : next;
    if (from == NO_SIDE || (phrase->preposition && !has_preposition(phrase, PREP_FROM)) ||
        !has_preposition(to, PREP_TO) ||
        !(plain_side(to->group) == opposite_side(from) ||
          (to->group && has_modifier(to->group, TRAIT_OPPOSITE)))) {
        return false;
    }
    const bool centred = is_centring(action) || has_modifier(phrase->group, TRAIT_CENTRAL);
    Rule rule = new_rule(action, RULE_CENTRED, span_join(phrase->span, to->span));
    if (!centred && !is_cut(focus_thing(action)) && !runs_in_its_face(action) &&
        action->meaning != VERB_SPACE && action->meaning != VERB_PASS &&
        action->focus.noun != NOUN_ROW) {
        return false;
    }
    while (take(action) != to) {
    }
    rule.axes = BIT(side_axis(from));
    rule.side = centred ? NO_SIDE : opposite_side(from);
    centred ? add_rule(action, rule) : go_right_across(action, rule);
    return true;
}

// "end to end", unless it says how a size was measured.
static bool describe_end_to_end(Action *action, const Phrase *phrase) {
    const Sense *sense =
        phrase->kind == PHRASE_WORD ? word_sense(phrase->word, ROLE_MEASURE) : NULL;
    if (!sense || !string_equal(sense->text, "tip length") ||
        !(is_cut(focus_thing(action)) || runs_in_its_face(action)) ||
        (action->last.things.count > 0 && action->last.phrase + 1 == action->phrase_count &&
         string_equal(action->last.term.name.noun, "length"))) {
        return false;
    }
    Rule rule = new_rule(action, RULE_SPAN, phrase->span);
    rule.site.traits = TRAIT(TRAIT_LENGTHWISE);
    go_right_across(action, rule);
    return true;
}

// "down the middle", "down its length", "up the side"
static bool describe_down(Action *action, const Phrase *phrase) {
    Phrase *next = peek(action, 0);
    const Group *group = is_bare(next, PHRASE_GROUP) ? next->group : NULL;
    const bool down =
        word_means(phrase->word, SIDE_BOTTOM) ||
        (word_can_be(phrase->word, ROLE_DIRECTION) &&
         side_axis(side_of_meaning(word_meaning(phrase->word, ROLE_DIRECTION))) == AXIS_Z);
    Rule rule = new_rule(action, RULE_ON, phrase->span);
    if (phrase->kind != PHRASE_WORD || !down || !group || !group->determiner ||
        is_indefinite(group)) {
        return false;
    }
    const GroupClass class = classify(action->reader, group, false);
    if (class == GROUP_SIZE && !group->value) {
        place_by_size(action, take(action), PREP_ALONG);
    } else if (class != GROUP_SITE || !read_site(action->reader, take(action)->group, WANT_SOLID,
                                                 focus_thing(action), &rule.site)) {
        return class == GROUP_SITE;
    } else if (runs_in_its_face(action) || focus_thing(action)->count != 1 ||
               (action->meaning == VERB_PASS && focus_thing(action)->sketch) ||
               rule.site.part == PART_AXIS) {
        rule.how = PREP_ALONG;
        place_at_site(action, rule);
    } else {
        rule.kind = rule.site.part == PART_CENTRE ? RULE_CENTRED : RULE_ON;
        rule.how = rule.site.part == PART_CENTRE && !rule.site.face ? TRAIT_CONCENTRIC : PREP_IN;
        add_rule(action, rule);
    }
    return true;
}

// "halfway through", "a quarter of the way along", "halfway up"
static bool describe_share(Action *action, const Phrase *phrase) {
    const Phrase *way = peek(action, 0);
    const bool half = phrase->kind == PHRASE_WORD && word_means(phrase->word, TRAIT_HALVED);
    const Phrase *next = peek(action, !half);
    Amount amount = {.number = 0.5};
    unsigned axes = 0;
    int side = NO_SIDE;
    if (!next || (!half && !(is_plain_measure(phrase) && has_preposition(way, PREP_OF) &&
                             way->group && word_means(way->group->head, PART_WAY)))) {
        return false;
    }
    const bool through = has_preposition(next, PREP_THROUGH) || has_preposition(next, PREP_INTO);
    const bool upright =
        next->kind == PHRASE_WORD && read_direction(next, &axes, &side) && axes == BIT(AXIS_Z);
    if ((through ? !is_cut(focus_thing(action))
                 : !upright && (half || !has_preposition(next, PREP_ALONG))) ||
        (!half && !(take(action) &&
                    evaluate(action->reader, phrase->measure->extents.items[0].value, &amount)))) {
        return has_failed(action->reader);
    }
    Rule rule = new_rule(action, through ? RULE_STOP : RULE_DISTANCE,
                         span_join(phrase->span, take(action)->span));
    // "up from the bottom" says no more than "up".
    if (upright && has_preposition(peek(action, 0), PREP_FROM) &&
        plain_side(peek(action, 0)->group) == opposite_side(side) &&
        !peek(action, 0)->group->owner) {
        (void)take(action);
    }
    const Phrase *whose =
        upright && is_bare(peek(action, 0), PHRASE_GROUP) && !is_indefinite(peek(action, 0)->group)
            ? take(action)
            : next;
    Rule on = new_rule(action, RULE_ON, whose->span);
    on.how = PREP_IN;
    if (whose->group && classify(action->reader, whose->group, false) != GROUP_SIZE &&
        read_site(action->reader, whose->group, WANT_SOLID, focus_thing(action), &on.site)) {
        add_rule(action, on);
    }
    rule.value = amount.number;
    rule.valued = rule.share = true;
    rule.site =
        through   ? (Site){0}
        : upright ? (Site){.sides = {BIT(opposite_side(side))}, .side_count = 1, .part = PART_FACE}
                  : (Site){.part = PART_START};
    add_rule(action, rule);
    return true;
}

// After a cut, "leaving a 10 mm border" is what stays around it. After a wall, "on all sides" only
// says so again.
static bool describe_margin(Action *action, const Phrase *phrase) {
    const Group *group = phrase->group;
    Thing *thing = focus_thing(action);
    const Measure *measure =
        group && group->modifiers.count > 0 ? VEC_LAST(&group->modifiers).measure : NULL;
    const char *last =
        action->last.things.count > 0 && action->last.phrase + 1 == action->phrase_count
            ? action->last.term.name.qualifier
            : NULL;
    Amount amount;
    const bool after_size = action->last.things.count > 0 &&
                            action->last.phrase + 1 == action->phrase_count &&
                            !is_joiner(action->previous);
    if (group && (string_equal(last, "wall") || (after_size && thing->sketch)) &&
        has_preposition(phrase, PREP_ON) && is_plural(group) && !group->modifiers.count &&
        !group->owner &&
        (word_means(group->head, PART_SIDE) || word_means(group->head, PART_EDGE))) {
        string_equal(last, "wall") ? note_remark(action->reader, phrase->span)
                                   : refuse_phrase(action->reader, phrase);
        return true;
    }
    // "with a 5 mm wall between them"
    const Phrase *next = peek(action, 0);
    const bool parts = has_preposition(next, PREP_BETWEEN) ||
                       (has_preposition(phrase, PREP_BY) && action->meaning == VERB_SPACE);
    if (measure && parts && is_cut(thing) && thing->count != 1 &&
        word_is_kin(group->head, "parting") && measure->extents.count == 1) {
        Extent plain = {.value = measure->extents.items[0].value};
        if (evaluate(action->reader, plain.value, &amount)) {
            give_spacing(action, (SizeTerm){.name = {NULL, "clearance"}}, &amount);
        }
        return true;
    }
    if (!measure || measure->extents.count != 1 || !is_cut(thing) ||
        (group->determiner && !is_indefinite(group)) ||
        !(action->meaning == VERB_LEAVE
              ? word_means(group->head, PART_EDGE) || word_means(group->head, PART_WALL)
              : has_preposition(phrase, PREP_WITH) && word_means(group->head, PART_EDGE))) {
        return false;
    }
    Extent plain = {.value = measure->extents.items[0].value};
    if (read_amount(action->reader, &(Measure){.extents = {&plain, 1, 1}, .span = measure->span},
                    QUANTITY_LENGTH, "margin", &amount)) {
        action->last = (LastSize){.things = action->focus.things,
                                  .term = {.name = {"wall", "thickness"}},
                                  .amount = amount,
                                  .phrase = action->phrase_count};
        push_size(action->reader, thing, (SizeName){"wall", "thickness"}, NO_AXIS, &amount);
    }
    return true;
}

// A part of the thing itself, which the next place is that of: "whose edge is …", "bottom at z =
// 0", "z = 0 at the bottom".
static bool describe_own_part(Action *action, const Phrase *phrase) {
    const Group *group = phrase->group;
    const Phrase *next = peek(action, 0);
    Rule *last = latest_rule(action);
    const int side = group && !group->owner ? plain_side(group) : NO_SIDE;
    if (side != NO_SIDE && has_preposition(phrase, PREP_AT) && last &&
        last->kind == RULE_COORDINATE && last->axes == BIT(side_axis(side)) &&
        !is_joiner(action->previous) && !is_cut(focus_thing(action))) {
        last->own = (Site){.sides = {(unsigned char)BIT(side)}, .side_count = 1};
        return true;
    }
    if (side != NO_SIDE && !phrase->preposition && !group->determiner &&
        is_joiner(action->previous) &&
        (has_preposition(next, PREP_AT) || has_preposition(next, PREP_ON) ||
         has_preposition(next, PREP_FLUSH))) {
        action->focus.site = (Site){.sides = {(unsigned char)BIT(side)}, .side_count = 1};
        action->focus.is_site = true;
        return true;
    }
    // "with its centre …" is not of anything that the sentence has named since.
    if (group && has_preposition(phrase, PREP_WITH) && word_means(group->determiner, DET_ITS) &&
        is_new(action, focus_thing(action))) {
        mention(action->reader, focus_thing(action));
    }
    // "each with its centre …"
    if (group && has_preposition(phrase, PREP_WITH) && word_means(group->determiner, DET_ITS) &&
        action->focus.things.count > 1 && word_means(group->head, PART_CENTRE) && !group->owner &&
        !group->modifiers.count) {
        action->focus.site = (Site){.part = PART_CENTRE};
        action->focus.is_site = true;
        return true;
    }
    // "a window with its front left corner at (0, 0)"
    if (group && has_preposition(phrase, PREP_WITH) && word_means(group->determiner, DET_ITS) &&
        !group->owner && next && next->preposition && word_means(group->head, PART_CORNER) &&
        !is_plural(group) && is_cut(focus_thing(action)) && is_new(action, focus_thing(action))) {
        Group bare = *group;
        bare.determiner = NULL;
        action->focus.is_site =
            read_site(action->reader, &bare, WANT_EDGED, NULL, &action->focus.site);
        return true;
    }
    if (group && !phrase->preposition && !next && action->following &&
        word_means(group->determiner, DET_ITS) && !group->owner &&
        word_means(group->head, PART_EDGE) && !group->modifiers.count && !is_plural(group) &&
        is_cut(focus_thing(action))) {
        action->distance.own = (Site){.part = PART_EDGE};
        return true;
    }
    return false;
}

// "a slit from the hole to the right edge"
static bool describe_reach_between(Action *action, const Phrase *phrase) {
    Reader *reader = action->reader;
    const Phrase *to = peek(action, 0);
    Rule rule = new_rule(action, RULE_MIDWAY, phrase->span);
    if (!has_preposition(phrase, PREP_FROM) || !has_preposition(to, PREP_TO) || !phrase->group ||
        !to->group || !runs_in_its_face(action) || word_can_be(to->group->head, ROLE_AXIS) ||
        to->group->value || phrase->group->value || is_indefinite(to->group)) {
        return false;
    }
    if (read_site(reader, phrase->group, WANT_EDGED, focus_thing(action), &rule.site) &&
        read_site(reader, take(action)->group, WANT_EDGED, focus_thing(action), &rule.own)) {
        const bool end_to_end = !rule.site.thing == !rule.own.thing && rule.site.part == PART_END &&
                                !rule.site.side_count;
        rule.span = span_join(phrase->span, to->span);
        rule.other = rule.own.thing;
        if (end_to_end) {
            rule = new_rule(action, RULE_SPAN, rule.span);
            rule.site.traits = TRAIT(TRAIT_LENGTHWISE);
        }
        add_rule(action, rule);
    }
    return true;
}

// "drill from the front to the centre"
static bool describe_depth_to(Action *action, const Phrase *phrase) {
    const bool hedged =
        phrase->kind == PHRASE_PREPOSITION && has_preposition(peek(action, 0), PREP_AROUND);
    const Group *group = hedged ? peek(action, 0)->group : phrase->group;
    const Rule *last = latest_rule(action);
    const bool goes = action->meaning == VERB_PASS ||
                      (last && (last->how == PREP_FROM || last->kind == RULE_ALONG));
    if (!has_preposition(phrase, PREP_TO) || !group || !is_cut(focus_thing(action)) || !goes ||
        runs_in_its_face(action) || group->modifiers.count > 0 ||
        !(word_means(group->head, PART_CENTRE) || word_means(group->head, PART_AXIS)) ||
        (last && last->kind == RULE_DISTANCE)) {
        return false;
    }
    Rule rule = new_rule(action, RULE_STOP, hedged ? take(action)->span : phrase->span);
    rule.value = 0.5;
    rule.valued = rule.share = true;
    add_rule(action, rule);
    return true;
}

// "runs the length of the block", "through the diameter"
static bool describe_whole_size(Action *action, const Phrase *phrase) {
    const Group *group = phrase->group;
    const Sense *size =
        group && !group->value && !group->modifiers.count && !word_can_be(group->head, ROLE_PART) &&
                (word_means(group->determiner, DET_THE) || word_means(group->determiner, DET_ITS))
            ? word_sense(group->head, ROLE_SIZE)
            : NULL;
    if (!size || action->focus.term_count > 0 ||
        !(is_cut(focus_thing(action)) || runs_in_its_face(action))) {
        return false;
    }
    if (string_equal(size->text, "diameter") &&
        (has_preposition(phrase, PREP_THROUGH) || has_preposition(phrase, PREP_ACROSS))) {
        Rule rule = new_rule(action, RULE_SPAN, phrase->span);
        rule.site.traits = TRAIT(TRAIT_CROSSWISE);
        go_right_across(action, rule);
    } else if (action->meaning == VERB_PASS && !phrase->preposition &&
               (string_equal(size->text, "length") || string_equal(size->text, "width") ||
                string_equal(size->text, "height"))) {
        describe_full_extent(action, group, &(SizeTerm){.name = {NULL, size->text}});
    } else {
        return false;
    }
    return true;
}

// "overhanging the right edge by 5" names the edge that the distance is from.
static bool describe_overhung(Action *action, const Phrase *phrase) {
    if (!word_is_kin(action->verb, "overhang") || !is_bare(phrase, PHRASE_GROUP) ||
        !has_preposition(peek(action, 0), PREP_BY)) {
        return false;
    }
    if (classify(action->reader, phrase->group, false) == GROUP_SITE) {
        (void)read_site(action->reader, phrase->group, WANT_SOLID, focus_thing(action),
                        &action->landmark);
    }
    return true;
}

// "from the centre of one face to the centre of the opposite face"
static bool describe_face_to_face(Action *action, const Phrase *phrase) {
    const Group *group = has_preposition(phrase, PREP_TO) ? phrase->group : NULL;
    const Rule *last = latest_rule(action);
    const Group *far =
        group && group->owner && word_means(group->head, PART_CENTRE) ? group->owner : group;
    if (!far || !last || last->how != PREP_FROM || last->valued || !is_cut(focus_thing(action)) ||
        runs_in_its_face(action)) {
        return false;
    }
    const int from = only_bit(site_sides(&last->site) | last->site.face);
    const bool other = (has_modifier(far, TRAIT_OPPOSITE) || has_modifier(far, TRAIT_OTHER)) &&
                       !word_means(far->head, PART_CORNER);
    if (!other && (from == NO_SIDE || plain_side(far) != opposite_side(from))) {
        return false;
    }
    VEC_EACH (thing, &action->focus.things) {
        (*thing)->through = true;
    }
    return true;
}

// "to the right of the centre by 5" is "5 to the right of the centre".
static void bring_distance_forward(const Action *action, Phrase *phrase) {
    Phrase *by = peek(action, 0);
    const Group *group = phrase->group;
    const bool sided = group && group->owner && word_can_be(group->head, ROLE_SIDE) &&
                       (!phrase->preposition || has_preposition(phrase, PREP_TO));
    const bool beside = group && side_beside(phrase) != NO_SIDE;
    if ((sided || beside) && has_preposition(by, PREP_BY) && is_plain_measure(by) &&
        action->meaning != VERB_EXTRUDE) {
        const Phrase place = *phrase;
        *phrase = *by;
        *by = place;
        phrase->preposition = NULL;
        phrase->used = true;
        by->used = false;
    }
}

bool describe_placing(Action *action, Phrase *phrase) {
    static bool (*const idioms[])(Action *, const Phrase *) = {
        describe_overhung,      describe_face_to_face, describe_unmeasured, describe_whole_size,
        describe_round_place,   describe_side_to_side, describe_end_to_end, describe_down,
        describe_share,         describe_fellows,      describe_portion,    describe_pitches,
        describe_distances,     describe_sweep,        describe_margin,     describe_own_part,
        describe_reach_between, describe_depth_to};
    const Thing *thing = focus_thing(action);
    if (thing && thing->kind <= THING_IMAGE) {
        bring_distance_forward(action, phrase);
        regroup_members(action, phrase);
    }
    for (size_t i = 0; thing && thing->kind <= THING_IMAGE && i < COUNT_OF(idioms); i++) {
        if (idioms[i](action, phrase)) {
            return true;
        }
    }
    return thing && thing->kind == THING_FEATURE && describe_pair(action, phrase);
}
