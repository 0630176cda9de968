// A phrase with a preposition: what kind of thing follows it, and who is to read it.
#include "compiler/read/action.h"

static const Group *new_owner(Reader *reader, const Group *group) {
    while (group->owner) {
        group = group->owner;
    }
    return word_means(group->determiner, DET_A) && word_can_be(group->head, ROLE_FEATURE) &&
                   classify(reader, group, false) == GROUP_NEW
               ? group
               : NULL;
}

// "at the bottom of a rectangle" brings in the rectangle, which has to come first.
static void place_on_new(Action *action, Phrase *phrase, const Group *owner, Meaning how) {
    Reader *reader = action->reader;
    const Subject guest = action->focus;
    const bool cutting = action->cutting;
    const FeatureWord *verb_word = action->verb_word;
    Rule rule = new_rule(action, RULE_ON, phrase->span);
    action->cutting = false;
    action->verb_word = NULL;
    action->outer = (Subject){0};
    Thing *host = introduce(action, owner);
    const Subject hosting = action->focus;
    action->cutting = cutting;
    action->verb_word = verb_word;
    Group site = *phrase->group;
    site.owner = site.owner == owner ? NULL : site.owner;
    if (!host ||
        (owner != phrase->group && !read_site(reader, &site, WANT_SOLID, NULL, &rule.site))) {
        return;
    }
    rule.site.thing = host;
    rule.how = how;
    action->focus = guest;
    place_at_site(action, rule);
    action->focus = hosting;
}

static bool names_standard(const Group *group) {
    VEC_EACH (modifier, &group->modifiers) {
        if (modifier->word && modifier->word->standard) {
            return true;
        }
    }
    return false;
}

// After these verbs, describe_group hands a thing back to be a place.
static bool is_touching(const Action *action) {
    return action->meaning == VERB_TOUCH || action->meaning == VERB_ORIENT ||
           action->meaning == VERB_PASS || action->meaning == VERB_FIT;
}

static bool takes_any_group(Action *action, Phrase *phrase, Meaning how, GroupClass class) {
    const Group *group = phrase->group;
    Thing *thing = focus_thing(action);
    const bool fresh = thing && is_new(action, thing) && !has_sizes(thing) && !is_cut(thing) &&
                       action->meaning == VERB_CREATE;
    const bool of_material =
        word_can_be(group->head, ROLE_MATERIAL) &&
        (how == PREP_OF || how == PREP_FROM || how == PREP_OUT_OF || how == PREP_IN) &&
        !group->determiner;
    if (how == PREP_WITHOUT) {
        describe_absence(action, group);
    } else if (how == PREP_FOR && thing && is_cut(thing) && names_standard(group)) {
        apply_modifiers(action, group, NULL);
        add_adjective(action->reader, thing, "clearance", phrase->span);
    } else if (how == PREP_AS && head_noun(group) != NOUN_ORIGIN &&
               (head_noun(group) == NOUN_OBJECT || word_is_unknown(group->head) ||
                !group->determiner)) {
        describe_as(action, group);
    } else if (!of_material && thing && class == GROUP_NEW &&
               (how == PREP_AS || how == PREP_OF ||
                (fresh && (how == PREP_FROM || how == PREP_OUT_OF)))) {
        reword(action, group);
    } else if (of_material ||
               (how == PREP_WITH && action->meaning != VERB_ALIGN && action->meaning != VERB_JOIN &&
                !(class == GROUP_THING && is_touching(action))) ||
               (class == GROUP_NOUN && how != PREP_EXCEPT)) {
        describe_group(action, phrase);
    } else {
        return false;
    }
    return true;
}

static void place_by_site(Action *action, Phrase *phrase, Rule rule) {
    Reader *reader = action->reader;
    Group group = *phrase->group;
    const Meaning how = rule.how;
    const bool vague = word_can_be(group.head, ROLE_PRONOUN) ||
                       word_means(group.determiner, DET_ITS) ||
                       (group.owner && word_can_be(group.owner->head, ROLE_PRONOUN));
    const bool any =
        !vague || how == PREP_IN_LINE || how == PREP_CONCENTRIC || how == PREP_BETWEEN ||
        how == PREP_AROUND ||
        (how == PREP_TO && is_cut(focus_thing(action)) && word_can_be(group.head, ROLE_SIDE));
    // "except the front left one"
    if (how == PREP_EXCEPT && group.modifiers.count > 0 && VEC_LAST(&group.modifiers).word &&
        (word_means(group.head, PRO_ONE) ||
         (group.head &&
          string_equal(noun_key(&reader->scratch, group.head), focus_thing(action)->noun)))) {
        group.head = group.modifiers.items[--group.modifiers.count].word;
    }
    if (read_site(reader, &group, any ? WANT_EDGED : WANT_SOLID, focus_thing(action), &rule.site)) {
        action->landmark = rule.site;
        place_at_site(action, rule);
    }
}

static void place_by_group(Action *action, Phrase *phrase, Meaning how) {
    Reader *reader = action->reader;
    const Group *group = phrase->group;
    const GroupClass class = classify(reader, group, false);
    const Rule rule = new_rule(action, RULE_ON, phrase->span);
    unsigned axes = 0;
    int side = NO_SIDE;
    if (describe_coordinate(action, group) || put_in_assembly(action, phrase) ||
        describe_circle(action, phrase) || takes_any_group(action, phrase, how, class) ||
        !ensure_focus(action, phrase->span)) {
        return;
    }
    const bool aims = action->meaning == VERB_ALIGN || action->meaning == VERB_ORIENT ||
                      (how != PREP_TO && how != PREP_TOWARD && phrase->preposition);
    VEC_EACH (modifier, head_noun(group) == NOUN_PLANE ? &group->modifiers : &(Modifiers){0}) {
        axes |= axes_of(modifier->word);
    }
    if (class == GROUP_SIZE) {
        place_by_size(action, phrase, how);
    } else if (word_means(group->head, PRO_EACH_OTHER)) {
        place_among_themselves(action, how, phrase->span);
    } else if (axes || (aims && read_direction(phrase, &axes, &side))) {
        place_by_axis(action, rule, axes, side);
    } else if (action->meaning == VERB_ALIGN && word_means(group->head, PART_AXIS) &&
               is_plural(group) && !group->owner) {
        place_by_axis(action, rule, ALL_AXES, NO_SIDE);
    } else if (new_owner(reader, group) && is_new(action, focus_thing(action))) {
        place_on_new(action, phrase, new_owner(reader, group), how);
    } else {
        place_by_site(action, phrase, rule);
    }
}

// A preposition with nothing after it: "drill through", "at:", "centred in".
static void place_by_word(Action *action, Phrase *phrase, Meaning how) {
    const Phrase *next = peek(action, 0);
    const bool leads_on = next ? next->kind == PHRASE_WORD || next->kind == PHRASE_ASIDE ||
                                     next->kind == PHRASE_COMPARISON || next->preposition ||
                                     is_link(next, LINK_COLON)
                               : action->sentence->leads_in || action->following;
    if (how == PREP_AT && (!next || is_link(next, LINK_COLON))) {
        action->focus.noun = ensure_focus(action, phrase->span) ? NOUN_LOCATION : MEANING_NONE;
    } else if ((how == PREP_ABOVE || how == PREP_BELOW || how == PREP_BEHIND ||
                how == PREP_BEFORE) &&
               ensure_focus(action, phrase->span)) {
        place_at_site(action, new_rule(action, RULE_ON, phrase->span));
    } else if ((how == PREP_ALONG || how == PREP_ACROSS) && (!next || next->kind == PHRASE_LINK) &&
               focus_thing(action) && action->reader->features > 1) {
        place_at_site(action, new_rule(action, RULE_ON, phrase->span));
    } else if (how == PREP_PERPENDICULAR && focus_thing(action) && !is_cut(focus_thing(action))) {
        const Rule *on = find_rule(focus_thing(action), RULE_ON);
        Rule rule = new_rule(action, RULE_ON, phrase->span);
        rule.site.thing = on ? on->site.thing : NULL;
        focus_thing(action)->count == 2 && !on && !is_patterned(focus_thing(action))
            ? place_among_themselves(action, how, phrase->span)
            : add_rule(action, rule);
    } else if (how == PREP_THROUGH && ensure_focus(action, phrase->span)) {
        VEC_EACH (thing, &action->focus.things) {
            (*thing)->through = true;
        }
    } else if (word_can_be(phrase->word, ROLE_TRAIT) &&
               describe_word(action, phrase->word, &(double){1})) {
        return;
    } else if (how == PREP_AROUND && focus_thing(action) && focus_thing(action)->word &&
               (runs_in_its_face(action) ||
                is_kin(action->reader->scene, focus_thing(action)->word, "bordering")) &&
               !FIND_SIZE(focus_thing(action), "length") && action->meaning != VERB_LEAVE) {
        add_rule(action, new_rule(action, RULE_RING, phrase->span));
    } else if ((!leads_on && how != PREP_AROUND) || how == PREP_WITHOUT || how == PREP_EXCEPT) {
        refuse_phrase(action->reader, phrase);
    }
}

void describe_place(Action *action, Phrase *phrase) {
    const Meaning how = word_meaning(phrase->preposition, ROLE_PREPOSITION);
    if (phrase->kind == PHRASE_GROUP) {
        place_by_group(action, phrase, how);
    } else if (phrase->kind == PHRASE_PREPOSITION) {
        place_by_word(action, phrase, how);
    } else if (how == PREP_EVERY && ensure_focus(action, phrase->span)) {
        focus_thing(action)->count *= focus_thing(action)->count != 1;
        action->focus.terms[0] = (SizeTerm){.name = {NULL, "spacing"}};
        action->focus.term_count = 1;
        describe_measure(action, phrase->measure, NULL);
    } else if (how == PREP_AT || how == PREP_TO || how == PREP_BY || how == PREP_WITH ||
               how == PREP_OF || how == PREP_ON || how == PREP_FOR || how == PREP_FROM ||
               how == PREP_THROUGH || how == PREP_AS || how == PREP_SHORT_OF ||
               (how == PREP_IN && (has_preposition(peek(action, 0), PREP_FROM) ||
                                   names_size(name_of_number(phrase), "spacing"))) ||
               ((how == PREP_AROUND || how == PREP_BETWEEN) &&
                is_point(action->reader, phrase->measure))) {
        describe_measure(action, phrase->measure, phrase->preposition);
    } else {
        refuse_phrase(action->reader, phrase);
    }
}
