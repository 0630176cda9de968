// How far apart the copies in a pattern are.
#include "compiler/read/action.h"

bool is_spacing(SizeName name) {
    return string_equal(name.noun, "spacing") ||
           (!name.qualifier && string_equal(name.noun, "pitch")) ||
           string_equal(name.qualifier, "centres");
}

void give_spacing(Action *action, SizeTerm term, const Amount *amount) {
    Amount own = *amount;
    const bool angular = amount->quantity == QUANTITY_ANGLE;
    Rule rule = new_rule(action, angular ? RULE_TURN_APART : RULE_SPACING, amount->span);
    if (!angular && !convert(action->reader, &own, QUANTITY_LENGTH)) {
        return;
    }
    const Phrase *next = peek(action, 0);
    if (!term.axes && !angular && next && !has_preposition(next, PREP_TO) &&
        !has_preposition(next, PREP_ON) && take_direction(action, &rule)) {
        term.axes = rule.axes;
        rule.site =
            (Site){.traits = rule.site.traits |
                             (word_means(next->word, TRAIT_VERTICAL) ? TRAIT(TRAIT_VERTICAL) : 0)};
    }

    (void)state_value(action->reader, "spacing", &own);
    rule.how = action->meaning;
    rule.value = angular && take_word(action, TRAIT_CLOCKWISE) ? -own.number : own.number;
    rule.precision = own.precision;
    rule.valued = true;
    rule.to_edge = string_equal(term.name.noun, "clearance");
    rule.axes = only_bit(term.axes) == NO_AXIS ? 0 : term.axes;
    const Meaning lines = action->focus.noun;
    if ((lines == NOUN_ROW || lines == NOUN_COLUMN) && action->clause->kind == CLAUSE_STATEMENT &&
        action->clause->before.count == 1 && find_rule(focus_thing(action), RULE_GRID)) {
        rule.site.part = lines;
    }
    action->focus.is_site = false;
    if (!space_unlike(action, rule)) {
        add_rule(action, rule);
    }
}

void give_pitches(Action *action, Amount amounts[2]) {
    Rule rule = new_rule(action, RULE_SPACING, span_join(amounts[0].span, amounts[1].span));
    if (!convert(action->reader, &amounts[0], QUANTITY_LENGTH) ||
        !convert(action->reader, &amounts[1], QUANTITY_LENGTH)) {
        return;
    }
    (void)state_value(action->reader, "spacing", &amounts[0]);
    (void)state_value(action->reader, "spacing", &amounts[1]);
    VEC_PUSH(action->reader->arena, &rule.points,
             (Point){vec3(amounts[0].number, amounts[1].number, 0), 3, 0});
    rule.valued = true;
    if (!find_rule(action->relocation ? action->relocation : focus_thing(action), RULE_GRID)) {
        add_grid(action, 2, 2, rule.span);
    }
    add_rule(action, rule);
}

// The numbers are the pitches, whatever words stand with them.
void give_pitch_measure(Action *action, const Measure *measure) {
    Amount amounts[2] = {{.number = 0}, {.number = 0}};
    const size_t count = measure->extents.count;
    for (size_t i = 0; i < count; i++) {
        Expression value = *measure->extents.items[i].value;
        Extent extent = {.value = &value};
        value.unit = value.unit ? value.unit : VEC_LAST(&measure->extents).value->unit;
        if (count > 2 || !read_amount(action->reader,
                                      &(Measure){.extents = {&extent, 1, 1}, .span = measure->span},
                                      QUANTITY_LENGTH, "spacing", &amounts[i])) {
            refuse_number(action->reader, measure->span);
            return;
        }
    }
    count == 2 ? give_pitches(action, amounts) : give_spacing(action, (SizeTerm){0}, amounts);
}

// "the rows 30 apart", "a row spacing of 30"
static bool describe_line_pitch(Action *action, const Group *group) {
    const Phrase *next = peek(action, 0);
    const Meaning noun = has_modifier(group, NOUN_ROW)      ? NOUN_ROW
                         : has_modifier(group, NOUN_COLUMN) ? NOUN_COLUMN
                                                            : head_noun(group);
    const Group *named = group->value                                        ? group
                         : is_bare(next, PHRASE_GROUP) && next->group->value ? next->group
                                                                             : NULL;
    const Sense *size = named ? word_sense(named->head, ROLE_SIZE) : NULL;
    const bool apart = !is_indefinite(group) && is_plural(group) && is_bare(next, PHRASE_MEASURE) &&
                       next->measure->extents.count == 1;
    // "a horizontal spacing of 20"
    const bool level = has_modifier(group, TRAIT_HORIZONTAL);
    if (size && named == group && string_equal(size->text, "spacing") &&
        (level || has_modifier(group, TRAIT_VERTICAL))) {
        give_pitch_measure(action, group->value);
        if (!has_failed(action->reader)) {
            latest_rule(action)->site.part = level ? NOUN_COLUMN : NOUN_ROW;
        }
        return true;
    }
    if ((noun != NOUN_ROW && noun != NOUN_COLUMN) || group->count || group->owner ||
        !(size ? string_equal(size->text, "spacing") : apart)) {
        return false;
    }
    if (named != group) {
        (void)take(action);
    }
    give_pitch_measure(action, size ? named->value : next->measure);
    if (!has_failed(action->reader)) {
        latest_rule(action)->site.part = noun;
    }
    return true;
}

// "in a rectangular pattern 60 long and 30 wide"
static bool describe_pattern_size(Action *action, const Measure *measure) {
    const WordList *names = &measure->extents.items[0].names;
    const Sense *sense = names->count == 1 ? word_sense(names->items[0], ROLE_MEASURE) : NULL;
    const bool wide = sense && string_equal(sense->text, "width");
    const Thing *thing = focus_thing(action);
    if (action->focus.noun != NOUN_GRID || thing->count != 4 || !has_sizes(thing) ||
        !is_kin(action->reader->scene, thing->word, "piercing") || action->arranging ||
        measure->extents.count != 1 || !(wide || (sense && string_equal(sense->text, "length"))) ||
        !FIND_SIZE(thing, "size", "diameter")) {
        return false;
    }
    give_pitch_measure(action, measure);
    if (!has_failed(action->reader)) {
        latest_rule(action)->axes = BIT(wide ? AXIS_Y : AXIS_X);
    }
    return true;
}

// "between the holes" or "between their centres", when they are the copies of one pattern.
static bool focus_on_copies(Action *action, const Phrase *phrase, SizeName *name) {
    const Group *group = has_preposition(phrase, PREP_BETWEEN) ? phrase->group : NULL;
    const bool centres =
        group && (word_means(group->head, PART_CENTRE) || word_means(group->head, PART_AXIS));
    Things things = action->focus.things;
    if (!group || !name->noun || !(is_plural(group) || word_means(group->head, PRO_THEM)) ||
        !(string_equal(name->noun, "distance") || string_equal(name->noun, "clearance") ||
          is_spacing(*name)) ||
        (!centres && !refer_quietly(action->reader, group, WANT_EDGED, NULL, &things))) {
        return false;
    }
    if (centres && things.count == 1 && things.items[0]->count == 1) {
        const Word *them = word_for(
            action->reader, (Sense){.role = ROLE_PRONOUN, .meaning = PRO_THEM, .text = "them"},
            group->span);
        if (!refer_quietly(action->reader,
                           group->owner ? group->owner
                                        : &(Group){.head = them, .span = group->span},
                           WANT_EDGED, NULL, &things)) {
            return false;
        }
    }
    const bool unlike = things.count == 2 && is_cut(things.items[0]) && is_cut(things.items[1]);
    if (!unlike && (things.count != 1 || things.items[0]->count == 1)) {
        return false;
    }
    action->focus.things = things;
    *name = (SizeName){NULL,
                       string_equal(name->noun, "clearance") && !centres ? "clearance" : "spacing"};
    return true;
}

bool describe_named_spacing(Action *action, SizeTerm term, const Amount *amount) {
    VEC_EACH (phrase, &action->phrases) {
        const Meaning lines = (*phrase)->group && has_preposition(*phrase, PREP_BETWEEN)
                                  ? head_noun((*phrase)->group)
                                  : MEANING_NONE;
        if (!(*phrase)->used && (lines == NOUN_ROW || lines == NOUN_COLUMN) &&
            focus_thing(action)->count != 1) {
            (*phrase)->used = true;
            give_spacing(action, (SizeTerm){0}, amount);
            if (!has_failed(action->reader)) {
                latest_rule(action)->site.part = lines;
            }
            return true;
        }
        if (!(*phrase)->used && focus_on_copies(action, *phrase, &term.name)) {
            (*phrase)->used = true;
            give_spacing(action, term, amount);
            return true;
        }
    }
    return false;
}

// "a grid of holes, 4 along the length and 2 across the width"
static bool describe_count_along(Action *action, const Phrase *phrase) {
    Thing *thing = focus_thing(action);
    const Expression *value =
        is_plain_measure(phrase) ? phrase->measure->extents.items[0].value : NULL;
    const Rule *grid = find_rule(thing, RULE_GRID);
    const Rule *spacing = find_rule(thing, RULE_SPACING);
    Rule way = {.side = NO_SIDE};
    int count = 0;
    if (!value || value->unit || !spacing || spacing->site.part != NOUN_GRID ||
        (grid && grid != latest_rule(action)) ||
        (grid && fmin(grid->points.items[0].at.x, grid->points.items[0].at.y) > 1) ||
        (!grid && latest_rule(action) != spacing) || has_preposition(peek(action, 1), PREP_FROM) ||
        !peek(action, 0) || !peek(action, 0)->preposition || !take_direction(action, &way)) {
        return false;
    }
    const bool rows = way.axes ? way.axes != BIT(AXIS_X) : site_has(&way.site, TRAIT_CROSSWISE);
    if (evaluate_count(action->reader, value, &count)) {
        add_grid(action, rows ? 0 : count, rows ? count : 0, phrase->span);
    }
    return true;
}

bool describe_pitches(Action *action, const Phrase *phrase) {
    const Group *group = phrase->group;
    const Measure *first =
        group && group->modifiers.count == 1 ? group->modifiers.items[0].measure : NULL;
    // After its number, "between the holes" says nothing more.
    const Rule *last = latest_rule(action);
    if (action->focus.term_count == 1
            ? focus_on_copies(action, phrase, &action->focus.terms[0].name)
            : last && last->kind == RULE_SPACING && last->valued &&
                  focus_on_copies(action, phrase, &(SizeName){NULL, "spacing"})) {
        return true;
    }
    // "20 apart between centres"
    if (last && last->kind == RULE_SPACING && last->valued && !last->to_edge &&
        phrase->kind == PHRASE_WORD && word_is_listed(phrase->word, ROLE_MEASURE, "centres size")) {
        latest_rule(action)->how = VERB_CENTRE;
        return true;
    }
    // "at 60 centres both ways"
    const double side = sqrt(focus_thing(action)->count);
    if (word_is_kin(phrase->word, "both ways") && last && last->kind == RULE_SPACING &&
        last->valued && side > 1 && side == floor(side) &&
        !find_rule(focus_thing(action), RULE_GRID)) {
        add_grid(action, side, side, phrase->span);
        return true;
    }
    // "20 between the centres of the holes", "with the holes 20 apart"
    Things whose;
    const bool of_spacing =
        last && last->kind == RULE_SPACING && last->valued && has_preposition(phrase, PREP_OF);
    if (group &&
        (of_spacing ||
         (has_preposition(phrase, PREP_WITH) && !group->modifiers.count &&
          word_means(group->determiner, DET_THE) && !word_can_be(group->head, ROLE_PART) &&
          !head_noun(group) && focus_thing(action)->count != 1)) &&
        is_plural(group) && !is_indefinite(group) &&
        classify(action->reader, group, false) != GROUP_SIZE &&
        refer_quietly(action->reader, group, WANT_EDGED, NULL, &whose) &&
        whose.items[0] == focus_thing(action)) {
        return true;
    }
    if (!group || focus_thing(action)->count == 1) {
        return phrase->measure && (describe_pattern_size(action, phrase->measure) ||
                                   describe_count_along(action, phrase));
    }
    if (first && word_means(group->head, PART_CENTRE) && is_plural(group) && !group->owner &&
        (phrase->preposition || (last && last->kind == RULE_SPACING))) {
        give_pitch_measure(action, first);
        return true;
    }
    return word_means(group->head, PART_CORNER) && group->owner
               ? describe_figure(action, group->owner)
               : describe_line_pitch(action, group);
}
