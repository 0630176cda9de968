// The walk through the phrases that a verb's handler left: each says something of the focus.
#include "compiler/read/action.h"

bool take_as_remark(Action *action) {
    Span span = action->verb ? action->verb->span : (Span){0};
    for (size_t i = 0; peek(action, i); i++) {
        const Phrase *phrase = peek(action, i);
        if (has_digits(phrase) || is_link(phrase, LINK_NOT) ||
            has_preposition(phrase, PREP_WITHOUT) || has_preposition(phrase, PREP_EXCEPT) ||
            (phrase->group && word_means(phrase->group->determiner, DET_NO))) {
            return false;
        }
    }
    for (const Phrase *phrase; (phrase = take(action));) {
        span = span_join(span, phrase->span);
    }
    note_remark(action->reader, span);
    return true;
}

// "(through bore)" after a size only puts it in other words.
static bool is_gloss(const Action *action, const Phrases *inside) {
    const Phrase *only = inside->count == 1 ? inside->items[0] : NULL;
    return only && is_bare(only, PHRASE_GROUP) && !has_digits(only) && !only->group->determiner &&
           action->focus.term_count > 0 &&
           word_can_be_any(only->group->head, ROLE_BIT(ROLE_FEATURE) | ROLE_BIT(ROLE_EVERYDAY));
}

static void describe_aside(Action *action, const Phrase *aside) {
    if (is_gloss(action, &aside->inside)) {
        note_remark(action->reader, aside->span);
        return;
    }
    Action inner = *action;
    inner.in_aside = true;
    inner.subject = (Subject){0};
    read_clauses(&inner, &aside->inside);
    action->last = inner.last;
    action->phrase_count = inner.phrase_count;
    action->awaiting = inner.awaiting;
    if (action->focus.things.count == 0 && action->main.things.count == 0) {
        action->main = inner.focus;
    }
    action->focus.term_count = inner.last.phrase == inner.phrase_count && inner.last.things.count
                                   ? 0
                                   : action->focus.term_count;
}

static void describe_link(Action *action, const Phrase *phrase) {
    Reader *reader = action->reader;
    const Phrase *next = peek(action, 0);
    Thing *thing = focus_thing(action);
    if (is_link(phrase, LINK_OR) && is_bare(next, PHRASE_GROUP) && !has_digits(next) && thing &&
        (thing->announced || (is_link(action->previous, LINK_COMMA) && !next->group->determiner)) &&
        !has_sizes(thing)) {
        // "a hollow torus, or a circular pipe" names one thing twice.
        note_remark(reader, span_join(phrase->span, take(action)->span));
    } else if (is_link(phrase, LINK_NOT) && next &&
               (next->kind == PHRASE_WORD || next->kind == PHRASE_PREPOSITION) &&
               word_means(next->word, TRAIT_THROUGH) && thing) {
        thing->blind = take(action) != NULL;
    } else if (is_link(phrase, LINK_NOT) && next && next->group && thing && is_edge_step(thing)) {
        Site site;
        if (read_site(reader, take(action)->group, WANT_EDGED, NULL, &site)) {
            VEC_PUSH(reader->arena, &thing->exceptions, site);
        }
    } else if (is_link(phrase, LINK_NOT)) {
        REPORT_ERROR(reader->diagnostics, phrase->span, "negation", "I can't obey this \"%s\"",
                     span_text(reader->arena, phrase->span));
        diagnose_hint(reader->diagnostics,
                      "leave out what is not wanted, or list it after \"except\"");
    } else if (is_link(phrase, LINK_OR) || is_link(phrase, LINK_IF) ||
               is_link(phrase, LINK_OTHERWISE) || is_link(phrase, LINK_CALLED)) {
        refuse_word(reader, phrase->word);
    } else if (is_link(phrase, LINK_AND) && action->focus.is_site && action->placed && next &&
               action->focus.term_count == 0 && !next->preposition && next->group) {
        // "with its centre at the origin and a radius of 5"
        action->focus.is_site = false;
    } else if (is_link(phrase, LINK_THEN) && is_new(action, thing) &&
               thing->kind == THING_FEATURE) {
        // "a boss, followed by a hole at its centre"
        reader->topic = (Subject){.things = action->focus.things};
    } else if (is_link(phrase, LINK_BECAUSE)) {
        (void)take_as_remark(action);
    }
}

static bool is_with(const Action *action, const Phrase *phrase) {
    return has_preposition(phrase, PREP_WITH) || action->outer.things.count > 0 ||
           action->meaning == VERB_HAVE || action->meaning == VERB_LEAVE;
}

// "there" and "in the same place" mean where the feature before it is.
static void place_with_previous(Action *action, Span span) {
    Reader *reader = action->reader;
    const Thing *thing = focus_thing(action);
    Rule rule = new_rule(action, RULE_CENTRED, span);
    rule.how = TRAIT_CONCENTRIC;
    for (size_t i = thing->index; i > 0 && !rule.site.thing; i--) {
        Thing *other = reader->scene->things.items[i - 1];
        rule.site.thing =
            other->kind == THING_FEATURE && !other->removed && !other->hidden ? other : NULL;
    }
    rule.site.all = rule.site.thing && rule.site.thing->count != 1;
    add_rule(action, rule);
}

static void describe_list(Action *action, const Group *group) {
    const Meaning noun = head_noun(group);
    if (!focus_on_group(action, group, WANT_DESCRIBED)) {
        return;
    }
    if (group->value) {
        describe_measure(action, group->value, NULL);
    } else if (has_modifier(group, TRAIT_SAME) && noun == NOUN_DIMENSIONS) {
        copy_size_from(action, (SizeTerm){.same = true}, NULL, group->span);
    } else if (has_modifier(group, TRAIT_SAME) && (noun == NOUN_LOCATION || noun == NOUN_POINT)) {
        Rule rule = new_rule(action, RULE_CENTRED, group->span);
        const Phrase *as = has_preposition(peek(action, 0), PREP_AS) && peek(action, 0)->group
                               ? take(action)
                               : NULL;
        action->focus.noun = MEANING_NONE;
        if (!as) {
            place_with_previous(action, group->span);
        } else if (read_site(action->reader, as->group, WANT_EDGED, focus_thing(action),
                             &rule.site)) {
            add_rule(action, rule);
        }
    } else if (has_modifier(group, TRAIT_VAGUE) && noun != NOUN_POINT) {
        focus_thing(action)->announced |= !has_sizes(focus_thing(action));
        note_remark(action->reader, group->span);
    } else if (!peek(action, 0) && !action->sentence->leads_in && !action->following &&
               !(action->clause->kind == CLAUSE_FRAGMENT && noun == NOUN_DIMENSIONS)) {
        refuse_group(action->reader, group);
    }
}

// "Ø6 through, 4 places"
static void count_places(Action *action, const Group *group) {
    Thing *thing = focus_thing(action);
    Thing *counted = thing && thing->kind == THING_RECESS ? thing->targets.items[0] : thing;
    int count = 0;
    if (!counted || !group->count || !evaluate_count(action->reader, group->count, &count)) {
        refuse_group(action->reader, group);
    } else if (counted->kind == THING_BLEND && counted->sites.count == 1) {
        counted->sites.items[0].count = count;
    } else if (counted->kind == THING_FEATURE && (counted->count <= 1 || counted->count == count)) {
        counted->count = count;
    } else {
        refuse_number(action->reader, group->count->span);
    }
}

static void describe_noun(Action *action, Phrase *phrase) {
    Reader *reader = action->reader;
    const Group *group = phrase->group;
    int count = 0;
    switch (head_noun(group)) {
    case NOUN_STEP:
    case NOUN_HEADING:
        if (group->count && evaluate_count(reader, group->count, &count) &&
            (size_t)count != reader->numbered_steps) {
            refuse_number(reader, group->count->span);
        }
        note_remark(reader, phrase->span);
        break;
    case NOUN_PLACES:
        count_places(action, group);
        break;
    case NOUN_MATERIAL:
    case NOUN_COLOUR:
    case NOUN_PARAMETERS:
    case NOUN_DIMENSIONS:
    case NOUN_LOCATION:
    case NOUN_ORIENTATION:
    case NOUN_POINT:
    case NOUN_OFFSET:
    case NOUN_CLOCK:
        if (!describe_bearing(action, group)) {
            describe_list(action, group);
        }
        break;
    default:
        if (is_arrangement(group)) {
            describe_arrangement(action, group);
        } else {
            refuse_group(reader, group);
        }
    }
}

static bool is_label(const Action *action, const Phrase *phrase) {
    const Phrase *before = NULL;
    for (size_t i = 0; i < action->phrases.count && action->phrases.items[i] != phrase; i++) {
        before = action->phrases.items[i]->kind == PHRASE_LINK ? before : action->phrases.items[i];
    }
    return (!before && !action->verb && !action->in_aside) || is_link(peek(action, 0), LINK_COLON);
}

static void describe_site(Action *action, Phrase *phrase) {
    const Group *group = phrase->group;
    const Phrase *next = peek(action, 0);
    unsigned axes = 0;
    int side = NO_SIDE;
    if (describe_coordinate(action, group)) {
        return;
    }
    const bool is_centre =
        word_means(group->head, PART_CENTRE) || word_means(group->head, PART_AXIS);
    const bool placed = next && next->preposition && !has_preposition(next, PREP_WITH) &&
                        !has_preposition(next, PREP_OF);
    const bool attribute = (is_with(action, phrase) &&
                            (!placed || has_digits(phrase) || find_modifier(group, ROLE_PROMISE) ||
                             find_modifier(group, ROLE_SHAPE))) ||
                           is_indefinite(group) || find_modifier(group, ROLE_PROMISE) ||
                           (has_digits(phrase) && !group->determiner);
    if (read_direction(phrase, &axes, &side) && !is_label(action, phrase) &&
        !is_with(action, phrase)) {
        Rule rule =
            new_rule(action, __builtin_popcount(axes) == 2 ? RULE_PLANE : RULE_ALONG, phrase->span);
        rule.axes = rule.kind == RULE_PLANE ? ALL_AXES & ~axes : axes;
        rule.side = side;
        add_rule(action, rule);
    } else if (word_means(group->determiner, DET_NO)) {
        describe_absence(action, group);
    } else if (attribute && !is_centre && ensure_focus(action, group->span)) {
        describe_part(action, group, false);
    } else if (is_label(action, phrase) || word_means(group->determiner, DET_ITS) ||
               is_with(action, phrase) ||
               (placed && !group->owner &&
                !(is_centre && action->meaning == VERB_BE && !group->determiner))) {
        (void)focus_on_group(action, group, WANT_DESCRIBED);
    } else {
        describe_place(action, phrase);
    }
}

// "four posts, one 8 mm from each corner"
static bool distributes(const Action *action) {
    for (size_t i = 0; focus_thing(action) && peek(action, i) && !is_joiner(peek(action, i)); i++) {
        const Group *group = peek(action, i)->group;
        if (group && (word_means(group->determiner, DET_EACH) ||
                      word_means(group->determiner, DET_EITHER))) {
            return true;
        }
    }
    return false;
}

// "The lid is 3 thick and the base 5", "… and the inner one a radius of 3"
static bool leaves_out_verb(const Action *action) {
    const Phrase *next = peek(action, 0);
    return is_joiner(action->previous) && action->clause->kind == CLAUSE_STATEMENT && next &&
           !next->preposition && (next->measure || (next->group && next->group->value));
}

static void describe_thing(Action *action, Phrase *phrase) {
    Reader *reader = action->reader;
    const Group *group = phrase->group;
    const Word *head = group->head;
    double strength = 1;
    const Thing *thing = focus_thing(action);
    if (word_means(head, PRO_THERE) && is_new(action, thing) && thing->kind == THING_FEATURE &&
        !places_itself(thing) && reader->features > 1 &&
        !word_means(action->current->preposition, PREP_FROM)) {
        place_with_previous(action, phrase->span);
    } else if ((!head || word_can_be(head, ROLE_PRONOUN)) && !group->modifiers.count &&
               !group->owner && !group->count && !word_means(head, PRO_ONE) &&
               (focus_thing(action) || word_means(head, PRO_THERE))) {
        // "each", "both" and "it" go on with what is in focus.
        action->focus.is_site &= !word_means(head, PRO_IT);
        // "a boss and a hole, both at …"
        if (word_means(head, PRO_THEM) && action->main.things.count > 1 && is_new(action, thing) &&
            thing->count == 1 && thing == VEC_LAST(&action->main.things)) {
            action->focus = action->main;
        }
    } else if (word_means(head, PRO_ONE) && !group->modifiers.count && !group->determiner &&
               distributes(action)) {
        return;
    } else if (!head && focus_thing(action) && !word_means(group->determiner, DET_THE) &&
               !group->count) {
        VEC_EACH (modifier, &group->modifiers) {
            if (!modifier->word || !describe_word(action, modifier->word, &strength)) {
                refuse_group(reader, group);
            }
        }
    } else if (has_modifier(group, TRAIT_SAME)) {
        copy_size_from(action, (SizeTerm){.same = true}, NULL, group->span);
    } else if (is_label(action, phrase) || word_means(head, PRO_ONE) || !head ||
               (peek(action, 0) && peek(action, 0)->preposition &&
                (!action->verb || is_link(action->previous, LINK_AND))) ||
               leaves_out_verb(action)) {
        action->introduces |= leaves_out_verb(action);
        action->introduces |= is_label(action, phrase) && (!group->determiner || action->numbered ||
                                                           word_can_be(head, ROLE_FEATURE));
        action->outer = (Subject){0};
        const bool ends = !peek(action, 0) && !action->following && !action->sentence->leads_in &&
                          !action->in_aside && thing;
        // Naming a thing says nothing of it.
        if (focus_on_group(action, group, WANT_DESCRIBED) && ends && !has_digits(phrase) &&
            !is_new(action, focus_thing(action))) {
            refuse_phrase(reader, phrase);
        }
    } else if (action->meaning == VERB_TOUCH || action->meaning == VERB_ORIENT ||
               action->meaning == VERB_PASS || action->meaning == VERB_FIT) {
        describe_place(action, phrase);
    } else {
        Things things;
        // "so that the part looks like a coin"
        const bool likened = peek(action, 0) && peek(action, 0)->kind == PHRASE_REMARK;
        if (refer(reader, group, WANT_ANY, NULL, &things) && !likened) {
            refuse_phrase(reader, phrase);
        }
    }
}

// "a 5 mm drill", or the very thing that the verb has just made.
static bool only_describes(const Action *action, const Phrase *phrase) {
    const Thing *thing = focus_thing(action);
    const FeatureWord *word = word_of_group(action->reader, phrase->group, NULL);
    const Scene *scene = action->reader->scene;
    if (!thing || !word || !has_preposition(phrase, PREP_WITH)) {
        return false;
    }
    const bool fresh = is_new(action, thing) && !has_sizes(thing);
    if (thing->kind == THING_FEATURE) {
        return is_cut(thing) && (is_kin(scene, word, "tool") ||
                                 (fresh && action->verb_word && word->effect == FEATURE_CUTS &&
                                  !is_kin(scene, word, "recess")));
    }
    return fresh && thing->word &&
           (word == thing->word || (word->blend && string_equal(word->blend, thing->word->blend)));
}

// "the flange, a cylinder 40 across", "a knob: a cylinder 30 across"
static bool is_apposed(const Action *action, const Phrase *phrase) {
    const Thing *thing = focus_thing(action);
    const Phrase *mark = action->previous;
    const FeatureWord *word = word_of_group(action->reader, phrase->group, NULL);
    if (!word || phrase->preposition || !mark || mark->kind != PHRASE_LINK ||
        !is_new(action, thing) || thing->kind != THING_FEATURE || has_sizes(thing) ||
        is_plural(phrase->group) || action->outer.things.count > 0 ||
        word->effect == FEATURE_BLENDS ||
        (!word->flat && (word->effect == FEATURE_CUTS) != is_cut(thing))) {
        return false;
    }
    const Phrase *first = action->phrases.items[0];
    return is_link(mark, LINK_COLON) || mark->word->kind == TOKEN_DASH ||
           (is_link(mark, LINK_COMMA) && first->group &&
            word_means(first->group->determiner, DET_THE));
}

static void describe_new(Action *action, Phrase *phrase) {
    Reader *reader = action->reader;
    const Group *group = phrase->group;
    if (word_means(group->determiner, DET_NO)) {
        describe_absence(action, group);
        return;
    }
    // "Holes: 4 x Ø5" counts and sizes what its label brought in.
    Thing *labelled = focus_thing(action);
    if (!group->head && group->count && is_new(action, labelled) && labelled->count == 0 &&
        labelled->kind == THING_FEATURE) {
        if (evaluate_count(reader, group->count, &labelled->count)) {
            apply_modifiers(action, group, NULL);
        }
        return;
    }
    const Meaning noun = head_noun(group);
    const bool is_form =
        (noun == NOUN_WHOLE || noun == NOUN_SKETCH) && is_with(action, phrase) && !group->owner;
    if (only_describes(action, phrase) || is_apposed(action, phrase) ||
        (is_form && focus_thing(action))) {
        reword(action, group);
        return;
    }
    settle_terms(action);
    const Thing *thing = focus_thing(action);
    if (has_preposition(phrase, PREP_WITH) && thing &&
        (is_solid(thing) || action->outer.things.count == 0 || thing->sketch)) {
        action->outer = action->focus;
    }
    const bool announcing = action->announcing;
    const bool cutting = action->cutting;
    const Things before = action->main.things;
    action->announcing |= action->outer.things.count > 0;
    action->cutting &= action->outer.things.count == 0;
    if (introduce(action, group) && action->outer.things.count == 0 && before.count > 0 &&
        is_new(action, before.items[0]) && before.items[0]->kind == THING_FEATURE &&
        before.items[0] != focus_thing(action)) {
        action->main.things.capacity = action->main.things.count;
        VEC_PUSH(reader->arena, &action->main.things, focus_thing(action));
    }
    action->announcing = announcing;
    action->cutting = cutting;
}

void describe_group(Action *action, Phrase *phrase) {
    const Group *group = phrase->group;
    const RoleSet others =
        ROLE_BIT(ROLE_SIZE) | ROLE_BIT(ROLE_PART) | ROLE_BIT(ROLE_SIDE) | ROLE_BIT(ROLE_NOUN);
    const bool first_noun = !focus_thing(action) && word_means(group->determiner, DET_A) &&
                            !word_can_be(group->head, ROLE_SIZE) && !group->value;
    const bool lists_more =
        is_link(action->previous, LINK_AND) && action->outer.things.count == 0 &&
        action->clause->kind == CLAUSE_COMMAND && word_can_be(group->head, ROLE_SIDE);
    // "a heat sink with a 60 by 40 base"
    const bool founds = focus_thing(action) && focus_thing(action)->kind == THING_TITLE &&
                        action->reader->features == 0 &&
                        word_is_listed(group->head, ROLE_KIN, "built") &&
                        word_can_be(group->head, ROLE_SIDE);
    const bool names_new = founds || !word_can_be_any(group->head, others) ||
                           (!phrase->preposition && (first_noun || lists_more));
    GroupClass class = classify(
        action->reader, group, names_new && (is_indefinite(group) || (founds && action->numbered)));
    const bool bare_noun =
        !group->determiner && group->head && !group->head->name &&
        word_can_be_any(group->head, ROLE_BIT(ROLE_FEATURE) | ROLE_BIT(ROLE_EVERYDAY));
    if (class == GROUP_THING && bare_noun && !head_noun(group) &&
        (is_with(action, phrase) || has_digits(phrase) || is_new_variety(action->reader, group))) {
        class = GROUP_NEW;
    }
    if (word_can_be(group->head, ROLE_MATERIAL) && !group->determiner && focus_thing(action)) {
        apply_modifiers(action, group, NULL);
        (void)describe_word(action, group->head, &(double){1});
    } else if (class == GROUP_SIZE) {
        describe_size(action, group, phrase->preposition);
    } else if (class == GROUP_NOUN) {
        describe_noun(action, phrase);
    } else if (class == GROUP_SITE) {
        describe_site(action, phrase);
    } else if (class == GROUP_NEW) {
        describe_new(action, phrase);
    } else {
        describe_thing(action, phrase);
    }
}

static void describe_name(Action *action, const Word *name) {
    Thing *thing = ensure_focus(action, name->span) ? focus_thing(action) : NULL;
    if (!thing || action->focus.things.count > 1) {
        refuse_word(action->reader, name);
    } else {
        name_thing(action->reader,
                   thing->kind == THING_TITLE ? current_object(action->reader, name->span) : thing,
                   name);
    }
}

static void describe_remark(Action *action, const Phrase *phrase) {
    if (phrase->word->cut_short) {
        REPORT_ERROR(action->reader->diagnostics, phrase->span, "not-understood",
                     "I can't tell whether the number after \"%s\" is part of this remark",
                     span_text(action->reader->arena, phrase->span));
        diagnose_hint(action->reader->diagnostics, "end the remark with a comma, or leave it out");
    }
    if (word_is_listed(phrase->word, ROLE_KIN, "sizing") && focus_thing(action)) {
        focus_thing(action)->sized_vaguely = true;
    }
    note_remark(action->reader, phrase->span);
}

static void describe_phrase(Action *action, Phrase *phrase, double *strength) {
    const Thing *thing = focus_thing(action);
    if (claim_phrase(action, phrase) ||
        (thing && is_edge_step(thing) && phrase->kind != PHRASE_LINK &&
         describe_step(action, phrase)) ||
        describe_placing(action, phrase)) {
        return;
    }
    if (phrase->preposition &&
        (phrase->group ? describe_form(action, phrase) : describe_sheet(action, phrase))) {
        return;
    }
    if (phrase->preposition) {
        describe_place(action, phrase);
    } else if (phrase->kind == PHRASE_GROUP) {
        describe_group(action, phrase);
    } else if (phrase->kind == PHRASE_MEASURE) {
        describe_measure(action, phrase->measure, NULL);
    } else if (phrase->kind == PHRASE_LINK) {
        describe_link(action, phrase);
    } else if (phrase->kind == PHRASE_ASIDE) {
        describe_aside(action, phrase);
    } else if (phrase->kind == PHRASE_NAME) {
        describe_name(action, phrase->word);
    } else if (phrase->kind == PHRASE_REMARK) {
        describe_remark(action, phrase);
    } else if (phrase->kind == PHRASE_COMPARISON) {
        describe_comparison(action, phrase);
    } else if (!describe_word(action, phrase->word, strength)) {
        refuse_word(action->reader, phrase->word);
    }
}

void describe(Action *action) {
    double strength = 1;
    for (Phrase *phrase; !has_failed(action->reader) && (phrase = take(action));) {
        action->reader->consulted = (IrRefs){0};
        action->previous = action->current;
        action->current = phrase;
        describe_phrase(action, phrase, &strength);
    }
}
