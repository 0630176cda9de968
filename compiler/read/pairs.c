// What is said of two or more solids together: "joined by a rod", "crossing each other".
#include "compiler/read/action.h"

#include "compiler/lower/lower.h"

static bool is_pair(const Things *things) {
    VEC_EACH (thing, things) {
        if ((*thing)->kind != THING_FEATURE || is_cut(*thing)) {
            return false;
        }
    }
    return things->count == 1
               ? things->items[0]->count == 2
               : things->count == 2 && things->items[0]->count == 1 && things->items[1]->count == 1;
}

// The things in focus, or all that the sentence has listed when it has just listed several.
static Things things_together(const Action *action) {
    const Things *listed = &action->main.things;
    const bool lists = action->focus.things.count == 1 && focus_thing(action)->count == 1 &&
                       listed->count > 1 && VEC_LAST(listed) == focus_thing(action);
    return lists ? *listed : action->focus.things;
}

void make_room(Action *action, const Rule *between) {
    Thing *link = focus_thing(action);
    Thing *last =
        comes_later(between->other, between->site.thing) ? between->other : between->site.thing;
    if (last && last != link && last->kind == THING_FEATURE && !is_cut(last) && !is_cut(link) &&
        last->count == (between->other ? 1 : 2)) {
        last->rules.capacity = last->rules.count;
        VEC_PUSH(action->reader->arena, &last->rules,
                 (Rule){.kind = RULE_PARTED,
                        .span = between->span,
                        .side = NO_SIDE,
                        .implied = true,
                        .own = {.thing = link}});
    }
}

static void put_between(Action *action, Things pair, Span span) {
    Rule rule = new_rule(action, RULE_BETWEEN, span);
    rule.how = PREP_BETWEEN;
    rule.site.thing = pair.items[0];
    rule.other = pair.count > 1 ? pair.items[1] : NULL;
    make_room(action, &rule);
    add_rule(action, rule);
}

// "joined by a rod", "held apart by four pillars"
static bool describe_link_between(Action *action, const Phrase *phrase) {
    const Group *group = phrase->group;
    const bool links = action->meaning == VERB_JOIN || action->meaning == VERB_SPACE;
    const Things pair = things_together(action);
    if (!links || !group || !is_indefinite(group) || group->value || !is_pair(&pair) ||
        !(has_preposition(phrase, PREP_BY) || has_preposition(phrase, PREP_WITH)) ||
        classify(action->reader, group, true) != GROUP_NEW) {
        return false;
    }
    const FeatureWord *word = word_of_group(action->reader, group, NULL);
    if (!word || word->effect != FEATURE_ADDS) {
        return false;
    }
    action->outer = (Subject){0};
    action->relocation = NULL;
    if (introduce(action, group)) {
        put_between(action, pair, phrase->span);
    }
    // What follows is said of the link, and not of the joining.
    action->meaning = VERB_PLACE;
    return true;
}

bool joins_pair(Action *action) {
    Phrase *object = direct_object(action);
    const Thing *link = focus_thing(action);
    const Subject focus = action->focus;
    Things pair;
    if (!object || !link || link->kind != THING_FEATURE || action->verb->passive ||
        action->clause->kind == CLAUSE_COMMAND ||
        classify(action->reader, object->group, false) != GROUP_THING ||
        !is_plural(object->group) ||
        !refer_quietly(action->reader, object->group, WANT_SOLID, link, &pair) || !is_pair(&pair)) {
        return false;
    }
    object->used = true;
    action->focus = focus;
    put_between(action, pair, object->span);
    return true;
}

static bool is_pinned(const Thing *thing) {
    return find_rule(thing, RULE_DISTANCE) || find_rule(thing, RULE_AT) ||
           find_rule(thing, RULE_COORDINATE) ||
           (find_rule(thing, RULE_CENTRED) &&
            find_rule(thing, RULE_CENTRED)->site.part == PART_CENTRE);
}

bool space_unlike(Action *action, Rule rule) {
    const Things things = things_together(action);
    const Subject focus = action->focus;
    size_t placed = 0;
    VEC_EACH (thing, &things) {
        if ((*thing)->kind != THING_FEATURE || (*thing)->count != 1 || (*thing)->moved) {
            return false;
        }
        placed += is_pinned(*thing);
    }
    if (things.count < 2 || rule.kind != RULE_SPACING || !is_cut(things.items[0])) {
        return false;
    }
    if (things.count == 2 && placed == 1 && is_pinned(things.items[0])) {
        rule.kind = RULE_DISTANCE;
        rule.site.thing = things.items[0];
        rule.how = rule.site.traits ? PREP_ALONG : rule.how;
        focus_on_thing(action, things.items[1]);
        add_rule(action, rule);
        return true;
    }
    if (rule.to_edge || placed > 0) {
        return false;
    }
    rule.share = true;
    for (size_t i = 0; i < things.count; i++) {
        action->focus.things = (Things){things.items + i, 1, 1};
        rule.far = (double)i - ((double)things.count - 1) / 2;
        add_rule(action, rule);
    }
    action->focus = focus;
    return true;
}

bool is_crossing(const Action *action) {
    return word_is_kin(action->verb, "crossing") && !is_cut(focus_thing(action)) &&
           !runs_in_its_face(action);
}

// Each takes the one before it for its site.
static void chain(Action *action, Things things, Rule rule) {
    for (size_t i = 1; i < things.count; i++) {
        rule.site.thing = things.items[i - 1];
        focus_on_thing(action, things.items[i]);
        things.items[i]->through |= is_crossing(action);
        add_rule(action, rule);
    }
    VEC_EACH (thing, &things) {
        (*thing)->unclaimed = false;
    }
}

// "parallel to each other", "equidistant from each other", "opposite each other"
void place_among_themselves(Action *action, Meaning how, Span span) {
    Things things = things_together(action);
    const bool square = how == PREP_PERPENDICULAR || is_crossing(action);
    const bool centred = how == PREP_CONCENTRIC || is_centring(action) ||
                         (action->meaning == VERB_ALIGN && things.count > 1 &&
                          !is_cut(things.items[0]) && !action->focus.is_site);
    Rule rule = new_rule(action, square ? RULE_ON : RULE_CENTRED, span);
    rule.how = square ? PREP_PERPENDICULAR : TRAIT_CONCENTRIC;
    if (square && things.count == 1 && is_pair(&things) && !is_patterned(things.items[0])) {
        things = split_members(action->reader, things.items[0]);
    }
    if (how == PREP_OPPOSITE) {
        add_rule(action, new_rule(action, RULE_SYMMETRIC, span));
    } else if (square ? things.count == 2 && is_pair(&things) : centred && things.count > 1) {
        chain(action, things, rule);
    } else if (how == PREP_PARALLEL ||
               (how == PREP_FROM && find_rule(things.items[0], RULE_SPACING)) ||
               action->meaning == VERB_JOIN) {
        note_remark(action->reader, span);
    } else {
        refuse_phrase(action->reader, action->current);
    }
}

// "side by side", "end to end", "next to each other", "on top of each other"
static bool describe_abreast(Action *action, const Phrase *phrase) {
    const Things things = things_together(action);
    const Thing *first = things.items[0];
    const bool endwise =
        word_is_listed(phrase->word, ROLE_MEASURE, "tip length") && things.count > 1;
    const Group *group = phrase->group;
    const bool piled =
        (group &&
         ((group->owner && word_means(group->head, SIDE_TOP) &&
           word_means(group->owner->head, PRO_EACH_OTHER)) ||
          (has_preposition(phrase, PREP_ABOVE) && word_means(group->head, PRO_EACH_OTHER)))) &&
        !is_cut(first);
    const bool next_to = has_preposition(phrase, PREP_BESIDE) && phrase->group &&
                         word_means(phrase->group->head, PRO_EACH_OTHER);
    Rule rule = new_rule(action, things.count > 1 ? RULE_BESIDE : RULE_SPACING, phrase->span);
    if (!(endwise || next_to || piled || word_is_kin(phrase->word, "abreast")) ||
        (things.count == 1 && first->count == 1) || first->kind != THING_FEATURE ||
        (things.count > 1 && (is_cut(first) || places_itself(VEC_LAST(&things))))) {
        return false;
    }
    if (things.count == 1) {
        rule.how = PREP_BESIDE;
        rule.axes = piled ? BIT(AXIS_Z) : 0;
        rule.implied = piled;
        action->awaiting = (Span){0};
        add_rule(action, rule);
        return true;
    }
    const SolvedShape *shape = probe_shape(&action->reader->scratch, action->reader->scene, first);
    rule.side = piled || (endwise && shape && shape->round) ? AT_TOP : AT_RIGHT;
    chain(action, things, rule);
    return true;
}

// "which overlaps the first by 2"
static bool describe_overlap(Action *action, const Phrase *phrase) {
    const Phrase *by = peek(action, 0);
    Rule on = new_rule(action, RULE_ON, phrase->span);
    Amount amount;
    if (action->meaning != VERB_INTERFERE || !phrase->group || !has_preposition(by, PREP_BY) ||
        !is_plain_measure(by) || is_cut(focus_thing(action)) ||
        classify(action->reader, phrase->group, false) != GROUP_THING) {
        return false;
    }
    Rule sink = new_rule(action, RULE_SHIFT, take(action)->span);
    if (read_site(action->reader, phrase->group, WANT_SOLID, focus_thing(action), &on.site) &&
        read_amount(action->reader, by->measure, QUANTITY_LENGTH, "overlap", &amount)) {
        sink.value = amount.number;
        add_rule(action, on);
        add_rule(action, sink);
    }
    return true;
}

bool describe_pair(Action *action, Phrase *phrase) {
    const Group *group = phrase->group;
    const Things things = things_together(action);
    const bool middle = group && word_means(group->head, PART_CENTRE) && !group->owner &&
                        !group->modifiers.count && phrase->preposition &&
                        !has_preposition(phrase, PREP_WITH) &&
                        !has_preposition(phrase, PREP_BETWEEN);
    if (group && !phrase->preposition && is_crossing(action) &&
        classify(action->reader, group, false) == GROUP_THING) {
        describe_place(action, phrase);
    } else if (middle && action->meaning == VERB_JOIN && is_pair(&things)) {
        // That is where what joins them goes anyway.
        note_remark(action->reader, phrase->span);
    } else if (middle && is_crossing(action) && action->placed) {
        add_rule(action, new_rule(action, RULE_CENTRED, phrase->span));
    } else {
        return describe_abreast(action, phrase) || describe_overlap(action, phrase) ||
               describe_link_between(action, phrase);
    }
    return true;
}
