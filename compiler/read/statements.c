// Verbs that only describe: "is", "has", "lies", "keep", "use".
#include "compiler/read/action.h"

#include "compiler/lower/lower.h"

static bool is_noun_phrase(Action *action, const Phrase *phrase) {
    const Group *group = phrase && is_bare(phrase, PHRASE_GROUP) ? phrase->group : NULL;
    return group && !word_means(group->determiner, DET_NO) &&
           !word_can_be(group->head, ROLE_MATERIAL) &&
           (classify(action->reader, group,
                     word_means(group->determiner, DET_A) &&
                         !word_can_be(group->head, ROLE_SIZE)) == GROUP_NEW ||
            (word_means(group->determiner, DET_ALL) && group->count) ||
            (is_arrangement(group) && group->owner));
}

// "The edges that are parallel to X", after a distance from them, says which edges.
static bool restricts_landmark(Action *action) {
    Thing *thing = focus_thing(action);
    unsigned axes = 0;
    int side = NO_SIDE;
    const Phrase *next = peek(action, 0);
    if (action->clause->kind != CLAUSE_RELATIVE || !thing || !thing->rules.count ||
        !action->landmark.part || !has_preposition(next, PREP_PARALLEL) ||
        !read_direction(next, &axes, &side)) {
        return false;
    }
    VEC_LAST(&thing->rules).site.axes = axes;
    return take(action) != NULL;
}

// "The legs are 40 long. There is one leg at each corner." places those legs.
static bool places_known(Action *action, const Group *group) {
    Reader *reader = action->reader;
    if (!is_known_noun(reader, group->head) || group->modifiers.count ||
        word_means(group->determiner, DET_ANOTHER)) {
        return false;
    }
    const Things *filed = map_get(&reader->nouns, noun_key(&reader->scratch, group->head));
    Thing *thing = VEC_LAST(filed);
    int count = 1;
    if (thing->removed || thing->kind != THING_FEATURE || !has_sizes(thing) ||
        places_itself(thing) || thing->count == 1 ||
        (group->count && !evaluate_count(reader, group->count, &count)) ||
        (count > 1 && thing->count > 0 && count != thing->count)) {
        return false;
    }
    thing->count = count > 1 ? count : thing->count;
    focus_on_thing(action, thing);
    return true;
}

static bool is_inverted(const Action *action) {
    return action->clause->kind == CLAUSE_ATTACHED && action->verb->finite && !focus_thing(action);
}

void act_be(Action *action) {
    Reader *reader = action->reader;
    Phrase *first = peek(action, 0);
    while (first && first->kind == PHRASE_WORD && word_can_be(first->word, ROLE_FILLER) &&
           take(action)) {
        first = peek(action, 0);
    }
    // "In the middle is a hole."
    action->presents |= is_inverted(action) && is_noun_phrase(action, direct_object(action));
    if (action->presents) {
        Phrase *object = direct_object(action);
        if (object && places_known(action, object->group)) {
            object->used = true;
        } else if (object && (is_noun_phrase(action, object) || reader->features == 0)) {
            object->used = true;
            (void)introduce(action, object->group);
        }
        return;
    }
    if (!ensure_focus(action, action->verb->span) || restricts_landmark(action) ||
        !is_noun_phrase(action, first)) {
        return;
    }
    Subject *focus = &action->focus;
    if (focus->is_site && site_sides(&focus->site) == BIT(AT_BOTTOM) && !focus->site.part &&
        reader->features > 0 &&
        is_kin(reader->scene, word_of_group(reader, first->group, NULL), "box")) {
        // "The base is a 30 by 20 rectangle."
        focus->is_site = false;
        apply_modifiers(action, take(action)->group, NULL);
    } else if (!focus->is_site && focus->term_count == 0 && !focus->noun) {
        reword(action, take(action)->group);
    }
}

void act_have(Action *action) {
    Reader *reader = action->reader;
    Phrase *object = direct_object(action);
    Things things;
    const bool commands = action->clause->kind == CLAUSE_COMMAND && action->meaning != VERB_CONSIST;
    const GroupClass class = object ? classify(reader, object->group, false) : GROUP_NOUN;
    // "a hole which will receive the axle"
    const FeatureWord *held = object ? word_of_group(reader, object->group, NULL) : NULL;
    if (!commands && focus_thing(action) && is_cut(focus_thing(action)) && object &&
        (class == GROUP_THING || class == GROUP_NEW) && !head_noun(object->group) &&
        word_is_listed(action->verb, ROLE_KIN, "holding") &&
        (!held || held->effect == FEATURE_ADDS) && take_as_remark(action)) {
        return;
    }
    if (commands && class == GROUP_THING && take_things(action, object, WANT_DESCRIBED, &things)) {
        // "Give the plate a thickness of 5"
        focus_on(action, things);
    } else if (commands && class == GROUP_SITE && !is_indefinite(object->group) &&
               !has_digits(object) && action->meaning != VERB_LEAVE) {
        object->used = focus_on_group(action, object->group, WANT_DESCRIBED);
    } else if (commands && class != GROUP_NEW) {
        Phrase *to = take_preposition(action, PREP_TO, PHRASE_GROUP);
        if (to && !focus_on_group(action, to->group, WANT_DESCRIBED)) {
            return;
        }
    }
    // "Apply a fillet to the edges" finds its own place.
    if ((commands && class == GROUP_NEW) || has_failed(reader) ||
        !ensure_focus(action, action->verb->span)) {
        return;
    }
    // "The back corner has no hole" would have to pick one out.
    if (object && word_means(object->group->determiner, DET_NO) && action->focus.is_site &&
        is_known_noun(reader, object->group->head)) {
        REPORT_ERROR(reader->diagnostics, object->span, "negation", "I can't obey this \"no\"");
        diagnose_hint(reader->diagnostics,
                      "leave out what is not wanted, or list it after \"except\"");
        return;
    }
    if (action->clause->kind == CLAUSE_RELATIVE && action->landmark.part && object &&
        word_means(object->group->determiner, DET_THE)) {
        refuse_phrase(reader, object);
        return;
    }
    const size_t before = reader->scene->things.count;
    const Subject owner = action->focus;
    // "It has a hole in its centre"
    reader->topic.things =
        action->clause->kind == CLAUSE_STATEMENT ? owner.things : reader->topic.things;
    action->outer = action->focus;
    action->focus.term_count = 0;
    action->announcing = true;
    describe(action);
    // "It has a hole. It is 5 across."
    const Thing *added = focus_thing(action);
    if (added && added->index >= before && added->kind == THING_FEATURE &&
        action->clause->kind == CLAUSE_STATEMENT) {
        action->main =
            (Subject){.things = action->focus.things, .others = owner.things, .noun = VERB_HAVE};
    }
}

void act_place(Action *action) {
    Reader *reader = action->reader;
    Phrase *object = direct_object(action);
    const bool takes_object =
        action->clause->kind == CLAUSE_COMMAND || action->verb->passive || is_inverted(action) ||
        (!action->verb->finite && action->meaning != VERB_PASS && action->meaning != VERB_TOUCH &&
         action->meaning != VERB_PROTRUDE && action->meaning != VERB_ORIENT);
    // "four posts, placing one in each corner"
    const bool apiece = object && word_means(object->group->head, PRO_ONE) &&
                        !object->group->determiner && focus_thing(action) &&
                        focus_thing(action)->count != 1;
    const GroupClass class = object && takes_object && !apiece
                                 ? classify(reader, object->group, is_indefinite(object->group))
                                 : GROUP_SIZE;
    const bool lists = object && is_arrangement(object->group) && object->group->owner;
    Things things;
    // "Face 2 mm off the top."
    if (action->clause->kind == CLAUSE_COMMAND && is_bare(peek(action, 0), PHRASE_MEASURE) &&
        is_clipping(action)) {
        act_clip(action);
        return;
    }
    if (action->meaning == VERB_FINISH && object && is_pending_outline(reader)) {
        object->used = true;
        close_outline(action);
        return;
    }
    if (class == GROUP_NEW || lists) {
        action->announcing &= !action->verb->passive;
        object->used = focus_on_group(action, object->group, WANT_DESCRIBED);
    } else if (class == GROUP_THING && joined_after(action, object) &&
               take_things(action, object, WANT_DESCRIBED, &things)) {
        focus_on(action, things);
    } else if (class == GROUP_THING || class == GROUP_SITE) {
        action->introduces = action->numbered && has_digits(object);
        const bool whole_thing =
            word_can_be(object->group->head, ROLE_PRONOUN) &&
            (action->meaning == VERB_ORIENT || action->meaning == VERB_CENTRE) &&
            action->clause->kind == CLAUSE_COMMAND;
        object->used = focus_on_group(
            action, object->group,
            whole_thing && action->meaning == VERB_ORIENT ? WANT_EDGED : WANT_DESCRIBED);
    }
    if (has_failed(reader) || !ensure_focus(action, action->verb->span)) {
        return;
    }
    action->focus.term_count = action->meaning == VERB_PASS ? action->focus.term_count : 0;
    const bool placed = action->placed;
    action->placed = false;
    describe(action);
    if (!action->placed && action->meaning == VERB_CENTRE) {
        add_rule(action, new_rule(action, RULE_CENTRED, action->verb->span));
    } else if (!action->placed && action->meaning == VERB_SPACE &&
               focus_thing(action)->count != 1 && !find_rule(focus_thing(action), RULE_SPACING)) {
        add_rule(action, new_rule(action, RULE_SPACING, action->verb->span));
    }
    action->placed |= placed;
}

void act_keep(Action *action) {
    Reader *reader = action->reader;
    Phrase *object = direct_object(action);
    if (!object) {
        return;
    }
    if (head_noun(object->group) == NOUN_INTERSECTION) {
        act_intersect(action);
    } else if (is_clipping(action)) {
        act_clip(action);
    } else if (classify(reader, object->group, false) == GROUP_NEW) {
        act_have(action);
    } else if (!object->group->value) {
        object->used = focus_on_group(action, object->group, WANT_DESCRIBED);
        if (object->used && !peek(action, 0) && !action->following &&
            action->meaning == VERB_KEEP) {
            refuse_phrase(reader, object);
        }
    }
}

// "This creates a block with round corners" only says what has come of a step.
void act_form(Action *action) {
    if (action->clause->kind == CLAUSE_COMMAND) {
        act_create(action);
    } else {
        identify(action);
    }
}

// "an inner diameter calculated by subtracting 10 from the outer diameter"
void act_calculate(Action *action) {
    Reader *reader = action->reader;
    const Clause *how = action->following;
    const bool subtracts =
        how && how->verb &&
        (word_means(how->verb, VERB_CUT) || word_means(how->verb, VERB_REMOVE)) &&
        word_means(how->opener, PREP_BY);
    if (!subtracts || action->focus.term_count != 1) {
        if (subtracts || action->clause->kind == CLAUSE_COMMAND) {
            refuse_word(reader, action->verb);
        } else if (action->focus.term_count == 0 && action->last.things.count == 0) {
            (void)take_as_remark(action);
        }
        return;
    }
    Amount amounts[2] = {{.number = 0}, {.number = 0}};
    size_t found = 0;
    for (size_t i = 0; i < how->after.count && !has_failed(reader);) {
        Phrase *phrase = how->after.items[i];
        Amount *amount = &amounts[found > 0 && has_preposition(phrase, PREP_FROM)];
        const Amount before = amounts[0];
        phrase->used = true;
        if (read_quantity(reader, &how->after, &i, amount) &&
            convert(reader, amount, QUANTITY_LENGTH) && found > 0 && amount == amounts &&
            fabs(before.number - amount->number) > before.precision) {
            REPORT_ERROR(reader->diagnostics, phrase->span, "restatement-disagrees",
                         "this comes to %s, not %s",
                         string_of_number(reader->arena, amount->number),
                         string_of_number(reader->arena, before.number));
        }
        found = amount == amounts ? 1 : 2;
    }
    if (found < 2) {
        refuse_word(reader, action->verb);
    } else if (!has_failed(reader)) {
        action->focus.term_count = 0;
        action->skips_next = true;
        give_size(action, action->focus.terms[0],
                  (Amount){amounts[1].number - amounts[0].number, amounts[0].precision,
                           QUANTITY_LENGTH, how->span, .computed = true});
    }
}

// "Both squares share the same centre", "It shares its axis with the boss"
static void share_centre(Action *action, const Phrase *object) {
    Reader *reader = action->reader;
    const Subject focus = action->focus;
    const Phrase *next = peek(action, 0);
    const bool linked =
        next && next->group && (has_preposition(next, PREP_WITH) || has_preposition(next, PREP_AS));
    const Group *other = linked ? take(action)->group : object->group->owner;
    Rule rule = new_rule(action, RULE_CENTRED, object->span);
    rule.how = TRAIT_CONCENTRIC;
    if (other && !read_site(reader, other, WANT_EDGED, focus_thing(action), &rule.site)) {
        return;
    }
    if (!other && focus.things.count > 1) {
        rule.site.thing = focus.things.items[0];
        action->focus.things =
            (Things){focus.things.items + 1, focus.things.count - 1, focus.things.count - 1};
    }
    action->focus.is_site = false;
    add_rule(action, rule);
    action->focus = focus;
}

// "matching the width of the base"
void act_match(Action *action) {
    Reader *reader = action->reader;
    Phrase *object = direct_object(action);
    Subject named;
    Things others;
    if (!object || !ensure_focus(action, object->span) ||
        (action->focus.term_count > 0 && classify(reader, object->group, false) != GROUP_THING)) {
        return;
    }
    object->used = true;
    if (word_means(object->group->head, PART_CENTRE) ||
        word_means(object->group->head, PART_AXIS)) {
        share_centre(action, object);
    } else if (classify(reader, object->group, false) == GROUP_THING) {
        const SizeTerm term = action->focus.term_count
                                  ? action->focus.terms[--action->focus.term_count]
                                  : (SizeTerm){0};
        refer(reader, object->group, WANT_ANY, focus_thing(action), &others)
            ? copy_size_from(action, term, &others, object->span)
            : (void)0;
    } else if (classify(reader, object->group, false) == GROUP_SITE &&
               has_modifier(object->group, TRAIT_SAME) &&
               word_means(object->group->head, SIDE_BOTTOM)) {
        describe_place(action, object);
    } else if (classify(reader, object->group, false) != GROUP_SIZE) {
        refuse_phrase(reader, object);
    } else if (read_size_group(reader, object->group, focus_thing(action), &named)) {
        copy_size_from(action, named.terms[0], named.things.count ? &named.things : NULL,
                       object->span);
        // "… at 40" says what that is.
        const Phrase *value =
            has_preposition(peek(action, 0), PREP_AT) && is_plain_measure(peek(action, 0))
                ? take(action)
                : NULL;
        Amount amount;
        if (value && read_amount(reader, value->measure, QUANTITY_LENGTH, "size", &amount)) {
            give_size(action, named.terms[0], amount);
        }
    }
}

// Whether the rest of the sentence has a word whose meaning depends on the view.
static bool speaks_of_sides(Action *action) {
    const Span own = action->clause->span;
    const Words tokens = sentence_tokens(action->reader, action->sentence->span);
    const RoleSet viewed = ROLE_BIT(ROLE_SIDE) | ROLE_BIT(ROLE_DIRECTION) | ROLE_BIT(ROLE_SECTION) |
                           ROLE_BIT(ROLE_OUTLINE);
    VEC_EACH (word, &tokens) {
        const bool inside =
            word->span.offset >= own.offset && word->span.offset < own.offset + own.length;
        if (!inside && (word_can_be_any(word, viewed) || word_means(word, DET_A))) {
            return true;
        }
    }
    return false;
}

// "Looking down at the plate, …": the view from above is how places are read anyway.
void act_look(Action *action) {
    const Phrase *at = peek(action, 0);
    const Group *group = at ? at->group : NULL;
    const Word *side =
        group ? word_can_be(group->head, ROLE_SIDE) ? group->head : find_modifier(group, ROLE_SIDE)
              : NULL;
    if (action->clause->kind == CLAUSE_COMMAND) {
        act_display(action);
    } else if (!speaks_of_sides(action) && take_as_remark(action)) {
        return;
    } else if (side && !word_means(side, SIDE_TOP)) {
        refuse_phrase(action->reader, at);
    } else if (at && at->preposition && !has_digits(at)) {
        note_remark(action->reader, span_join(action->verb->span, take(action)->span));
    }
}

static bool use_unit(Action *action) {
    Reader *reader = action->reader;
    VEC_EACH (phrase, &action->phrases) {
        const Word *word = (*phrase)->group ? (*phrase)->group->head : (*phrase)->word;
        const Sense *unit = word_sense(word, ROLE_UNIT);
        if (unit && unit->quantity == QUANTITY_LENGTH && unit->number > 0 && !has_digits(*phrase)) {
            reader->unit = unit->number;
            (*phrase)->used = true;
            explain_line(reader, "unit", unit->text);
            return take_as_remark(action);
        }
    }
    return false;
}

void act_use(Action *action) {
    Reader *reader = action->reader;
    Phrase *object = direct_object(action);
    const Thing *thing = focus_thing(action);
    Things things;
    if (object && (head_noun(object->group) == NOUN_VOCABULARY ||
                   has_modifier(object->group, NOUN_VOCABULARY))) {
        Span span;
        const char *path = take_quoted(action, &span);
        object->used = true;
        path ? use_vocabulary(action, path, span) : refuse_phrase(reader, object);
    } else if (use_unit(action) || !object) {
        return;
    } else if (classify(reader, object->group, true) == GROUP_NEW &&
               !word_can_be(object->group->head, ROLE_MATERIAL)) {
        object->used = true;
        const bool shapes =
            thing && is_new(action, thing) &&
            (!has_sizes(thing) ||
             is_kin(reader->scene, word_of_group(reader, object->group, NULL), "tool"));
        shapes ? reword(action, object->group) : (void)introduce(action, object->group);
    } else if (classify(reader, object->group, false) == GROUP_THING &&
               take_things(action, object, WANT_ANY, &things)) {
        focus_on(action, things);
        reader->object = things.items[0]->kind == THING_OBJECT ? things.items[0] : reader->object;
    }
}

// To grow or shrink a shape all round; or, with a direction or a landmark, to shift it.
void act_offset(Action *action) {
    Reader *reader = action->reader;
    Phrase *object = direct_object(action);
    Things things;
    Amount amount;
    // "at the corners, inset by 8"
    if (action->landmark.part && word_means(action->verb, TRAIT_INWARD)) {
        action->landmark_pending = true;
        return;
    }
    if (object && classify(reader, object->group, false) == GROUP_SITE &&
        word_means(object->group->head, PART_FACE) && is_plural(object->group) &&
        !object->group->modifiers.count) {
        object->used = true;
    }
    const bool of_faces = object && object->used;
    if (!take_targets(action, WANT_EDGED, &things)) {
        return;
    }
    Phrase *from = peek(action, 0);
    from = from && from->kind == PHRASE_WORD && is_idle(from->word) ? peek(action, 1) : from;
    if (from && has_preposition(from, PREP_FROM) && from->group) {
        from->used = read_site(reader, from->group, WANT_EDGED, things.items[0], &action->landmark);
        action->landmark_pending = true;
        expect_distance(action, action->clause->span);
        return;
    }
    bool grows = action->clause->kind == CLAUSE_COMMAND;
    VEC_EACH (phrase, &action->phrases) {
        unsigned axes = 0;
        int side = NO_SIDE;
        grows &= (*phrase)->used || !(read_direction(*phrase, &axes, &side) || (*phrase)->group ||
                                      is_point(reader, (*phrase)->measure));
    }
    if (of_faces && !grows) {
        refuse_word(reader, action->verb);
        return;
    }
    Phrase *by = grows ? take_preposition(action, PREP_BY, PHRASE_MEASURE) : NULL;
    by = by || !grows ? by : take_bare(action, PHRASE_MEASURE);
    if (!by || !read_amount(reader, by->measure, QUANTITY_LENGTH, "offset", &amount)) {
        action->awaiting = action->verb->span;
        return;
    }
    amount.number *= take_word(action, TRAIT_INWARD) || take_word(action, PREP_IN) ||
                             word_means(action->verb, TRAIT_INWARD)
                         ? -1
                         : 1;
    (void)take_word(action, TRAIT_OUTWARD);
    Thing *thing = things.items[0];
    if (is_pending_sketch(reader, thing)) {
        thing->sketch->offset += amount.number;
        note_uses(reader, thing);
    } else if (is_cut(thing) ||
               (!is_node(thing) && main_feature(reader, object_of(reader, thing)) != thing)) {
        REPORT_ERROR(reader->diagnostics, by->span, "ambiguous-place",
                     "this could shift the %s, or grow it", thing_label(thing));
        diagnose_hint(reader->diagnostics,
                      "give a direction, as in \"along X\", or change its size");
    } else {
        push_size(reader, new_step(reader, THING_OFFSET, "offset", action->clause->span, thing),
                  (SizeName){NULL, "distance"}, NO_AXIS, &amount);
    }
}
