// Clauses whose verb alone would send them to the wrong handler.
#include "compiler/read/action.h"

// "Extrude: +Z, 9 mm"
static bool is_labelled_step(Action *action) {
    Phrase *label = action->phrases.count > 2 && !action->verb ? action->phrases.items[0] : NULL;
    const Meaning verb = label ? word_meaning(label->word, ROLE_VERB) : MEANING_NONE;
    if ((verb != VERB_EXTRUDE && verb != VERB_REVOLVE && verb != VERB_MOVE && verb != VERB_ROTATE &&
         verb != VERB_SCALE) ||
        !is_link(action->phrases.items[1], LINK_COLON)) {
        return false;
    }
    label->used = action->phrases.items[1]->used = true;
    action->verb = label->word;
    action->meaning = verb;
    action->own_count = action->phrases.count;
    // The "-Z" of "Extrude: -Z, 9" is no object.
    VEC_EACH (phrase, &action->phrases) {
        if (is_bare(*phrase, PHRASE_GROUP) && read_direction(*phrase, &(unsigned){0}, &(int){0})) {
            (*phrase)->preposition = preposition_for(action->reader, PREP_ALONG, (*phrase)->span);
        }
    }
    return true;
}

// "Create a loft from … to …", "Give it a half turn", "Apply a scale factor of 2"
static bool is_named_step(Action *action) {
    Phrase *object = direct_object(action);
    const Group *group = object ? object->group : NULL;
    if (action->meaning == VERB_CREATE && group && is_indefinite(group) &&
        word_means(group->head, VERB_LOFT) && !has_digits(object) &&
        (has_preposition(phrase_after(action, object), PREP_FROM) ||
         has_preposition(phrase_after(action, object), PREP_BETWEEN) ||
         has_preposition(phrase_after(action, object), PREP_THROUGH))) {
        action->meaning = VERB_LOFT;
        return object->used = true;
    }
    VEC_EACH (phrase, action->meaning == VERB_GIVE ? &action->phrases : &(Phrases){0}) {
        const bool factor = (*phrase)->group && names_size((*phrase)->group->head, "factor");
        if (factor || word_can_be((*phrase)->word, ROLE_TURN)) {
            Phrase *to = factor ? take_preposition(action, PREP_TO, PHRASE_GROUP) : NULL;
            if (to) {
                (void)focus_on_group(action, to->group, WANT_SOLID);
            }
            action->meaning = factor ? VERB_SCALE : VERB_ROTATE;
            return true;
        }
    }
    return false;
}

// "Rotate the profile about Z to create a solid of revolution"
static bool spins_outline(Action *action) {
    bool whole_turn = false;
    const Things waiting = action->meaning == VERB_ROTATE
                               ? latest_things(action->reader, WANT_SKETCH, NULL)
                               : (Things){0};
    VEC_EACH (phrase,
              waiting.count && waiting.items[0]->sketch ? &action->phrases : &(Phrases){0}) {
        const Word *number =
            (*phrase)->measure ? (*phrase)->measure->extents.items[0].value->word : NULL;
        const Sense *turn = word_sense((*phrase)->word, ROLE_TURN);
        whole_turn |= (number && number->number == 360) || (turn && turn->number == 360);
    }
    bool angled = false;
    VEC_EACH (phrase, &action->phrases) {
        angled |= is_angle(*phrase) || number_in(*phrase);
    }
    return whole_turn || (!angled && has_cue(action->verb, "spinning") && waiting.count &&
                          waiting.items[0]->sketch);
}

// "… centred at (45, 0) by 90 degrees about Y" goes on with the revolution before it.
static bool goes_on_revolving(Action *action) {
    const Thing *thing = focus_thing(action);
    return action->clause->kind == CLAUSE_ATTACHED && is_new(action, thing) && thing->sketch &&
           thing->sketch->making == SOLID_BY_REVOLVING && !thing->sketch->about.axes &&
           !thing->sketch->about.side_count && !action->verb->infinitive;
}

// "Extrude a circle centred at (5, 0) by 10": the distance has ended up with "centred".
static bool goes_on_extruding(Action *action) {
    const Thing *thing = focus_thing(action);
    const Meaning verb = action->meaning;
    const bool describes = verb == VERB_CENTRE || verb == VERB_PLACE || verb == VERB_HAVE ||
                           verb == VERB_BE || verb == VERB_SKETCH || verb == VERB_DRAW;
    return describes && action->acted && action->clause->kind != CLAUSE_COMMAND &&
           action->clause->kind != CLAUSE_STATEMENT && is_new(action, thing) && thing->sketch &&
           thing->sketch->made && thing->sketch->making == SOLID_BY_EXTRUDING &&
           !FIND_SIZE(thing, "extrusion") && !thing->through;
}

// "a surface through the points …" is no face of anything.
static bool is_surface(const Action *action) {
    const Phrase *object = direct_object(action);
    const Phrase *next = object ? phrase_after(action, object) : NULL;
    return next && word_means(object->group->head, PART_FACE) && is_indefinite(object->group) &&
           (has_preposition(next, PREP_THROUGH) || has_preposition(next, PREP_FROM)) &&
           (number_in(next) || action->sentence->leads_in || (next->group && next->group->owner));
}

// "Add a circle … as a hole"
static void take_use_as_cut(Action *action) {
    const Phrase *object = direct_object(action);
    const FeatureWord *drawn = object ? word_of_group(action->reader, object->group, NULL) : NULL;
    action->cutting |= drawn && drawn->flat && action->reader->features > 0 &&
                       action->meaning != VERB_EXTRUDE && action->meaning != VERB_REVOLVE &&
                       action->meaning != VERB_SWEEP && action->meaning != VERB_LOFT &&
                       take_word(action, MANNER_CUTTING);
    VEC_EACH (phrase, drawn && drawn->flat && action->reader->features > 0 ? &action->phrases
                                                                           : &(Phrases){0}) {
        const FeatureWord *use =
            has_preposition(*phrase, PREP_AS) && (*phrase)->group && !has_digits(*phrase)
                ? word_of_group(action->reader, (*phrase)->group, NULL)
                : NULL;
        if (use && use->effect == FEATURE_CUTS) {
            (*phrase)->used = action->cutting = true;
        }
    }
}

// In "Stand the rod upright", "upright" is no noun.
static void part_adverb(Action *action) {
    Reader *reader = action->reader;
    Phrases phrases = {0};
    const size_t own_count = action->own_count;
    for (size_t i = 0; i < action->phrases.count; i++) {
        Phrase *phrase = action->phrases.items[i];
        Group *group = is_bare(phrase, PHRASE_GROUP) ? phrase->group : NULL;
        const Word *head = group && !group->owner && !group->count ? group->head : NULL;
        const Word *noun = head && group->modifiers.count ? VEC_LAST(&group->modifiers).word : NULL;
        const bool adverb = word_means(head, TRAIT_VERTICAL) && !is_known_noun(reader, head);
        const Phrase word = {.kind = PHRASE_WORD, .span = phrase->span, .word = head};
        VEC_PUSH(&reader->scratch, &phrases, phrase);
        if (adverb && !group->determiner && !group->modifiers.count && i > 0) {
            *phrase = word;
        } else if (adverb && noun && (noun->name || is_known_noun(reader, noun)) &&
                   !is_indefinite(group)) {
            group->head = noun;
            group->modifiers.count--;
            VEC_PUSH(&reader->scratch, &phrases,
                     arena_copy(&reader->scratch, &word, 1, sizeof word));
            action->own_count += i < own_count;
        }
    }
    action->phrases = phrases;
}

// "Pad the sketch by 10"
static bool is_feature_of_sketch(Action *action) {
    Phrase *first = peek(action, 0);
    const bool pads = !action->verb && first && first->group && !first->group->determiner &&
                      has_cue(first->group->head, "padding") &&
                      is_bare(peek(action, 1), PHRASE_GROUP);
    if (!pads || latest_things(action->reader, WANT_SKETCH, NULL).count == 0) {
        return false;
    }
    first->used = true;
    action->verb = first->group->head;
    action->meaning = VERB_EXTRUDE;
    action->own_count = action->phrases.count;
    return true;
}

// "Bring it down by 5", "Extend the rod by 15", "Make it twice as big", "Resize it to 150%"
static bool is_step_in_other_words(Action *action) {
    const Phrase *object = direct_object(action);
    const Phrase *next = object ? phrase_after(action, object) : NULL;
    if (!next || action->clause->kind != CLAUSE_COMMAND ||
        classify(action->reader, object->group, true) != GROUP_THING) {
        return false;
    }
    const Meaning verb = action->meaning;
    const Expression *value = next->measure ? next->measure->extents.items[0].value : NULL;
    if (has_cue(action->verb, "bringing") && read_direction(next, &(unsigned){0}, &(int){0})) {
        action->meaning = VERB_MOVE;
    } else if (has_cue(action->verb, "extending") && value && next->preposition) {
        action->meaning = VERB_ENLARGE;
    } else if (value &&
               (verb == VERB_CREATE || verb == VERB_CHANGE || verb == VERB_REDUCE ||
                verb == VERB_ENLARGE) &&
               (is_share_of_size(value) ||
                (verb == VERB_CHANGE && value->operation == MATH_PERCENT &&
                 has_preposition(next, PREP_TO)))) {
        action->meaning = VERB_SCALE;
    } else {
        return false;
    }
    return true;
}

// "Lower it until it rests on the XY plane"
static bool lands_on_ground(Action *action) {
    Phrase *on = peek(action, 0);
    int axes[3];
    if (action->moving.count == 0 || action->meaning != VERB_PLACE || action->focus.is_site ||
        !has_preposition(on, PREP_ON) || !on->group || head_noun(on->group) != NOUN_PLANE ||
        listed_axes(on->group, axes) != 1 || axes[0] != AXIS_Z) {
        return false;
    }
    Rule rule = new_rule(action, RULE_ON, on->span);
    rule.site.part = NOUN_GROUND;
    on->used = true;
    add_rule(action, rule);
    return true;
}

static void run_step(Action *action) {
    typedef void Handler(Action *);
    static Handler *const handlers[MEANING_COUNT] = {
        [VERB_EXTRUDE] = act_extrude, [VERB_REVOLVE] = act_revolve, [VERB_LOFT] = act_loft,
        [VERB_MOVE] = act_move,       [VERB_ROTATE] = act_rotate,   [VERB_SCALE] = act_scale,
        [VERB_ENLARGE] = act_resize};
    handlers[action->meaning](action);
}

// A revolution or an extrusion whose numbers have ended up in a later clause.
static bool continue_step(Action *action) {
    const bool revolving = goes_on_revolving(action);
    if (!revolving && !goes_on_extruding(action)) {
        return false;
    }
    part_last_extent(action);
    (revolving ? continue_revolution : continue_extrusion)(action);
    return true;
}

bool read_step_idiom(Action *action) {
    static bool (*const sketching[])(Action *) = {
        continue_strokes, read_sketching_idiom, empties_outlines,  restates_extrusion,
        moves_as_needed,  tells_overlap,        redraws_part,      halves_outline,
        unnests_outlines, takes_difference,     cuts_with_outline, cuts_with_focus};
    if (action->negated) {
        return leaves_outline_flat(action);
    }
    tidy_points(action);
    name_extrusions(action);
    reword_cutter(action);
    extrude_whole_sketch(action);
    take_use_as_cut(action);
    if (action->meaning == VERB_PLACE || action->meaning == VERB_ROTATE) {
        part_adverb(action);
    }
    if (continue_step(action)) {
        return false;
    }
    for (size_t i = 0; i < COUNT_OF(sketching); i++) {
        if (sketching[i](action)) {
            return true;
        }
    }
    if (is_labelled_step(action) || is_named_step(action) || is_feature_of_sketch(action) ||
        is_step_in_other_words(action)) {
        run_step(action);
    } else if (is_surface(action)) {
        (void)draw_figure(action, take_bare(action, PHRASE_GROUP)->group);
    } else if (spins_outline(action)) {
        act_revolve(action);
    } else {
        return shrinks_outline(action) || offsets_to_new_outline(action) || give_corners(action) ||
               lands_on_ground(action) || read_assembly_idiom(action) ||
               read_editing_idiom(action) || read_request_idiom(action) ||
               read_copying_idiom(action);
    }
    return true;
}
