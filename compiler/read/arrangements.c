// Rows, grids and circles, as a text describes them.
#include "compiler/read/action.h"

#include "compiler/lower/lower.h"

// "a line of five holes" is a row, and "a circle of six" a ring.
static Meaning arranging_noun(const Group *group) {
    const Group *owner = group->owner;
    if (!owner || !owner->count || !is_plural(owner) || !word_can_be(owner->head, ROLE_FEATURE)) {
        return head_noun(group);
    }
    return head_noun(group) == NOUN_LINE        ? NOUN_ROW
           : word_is_kin(group->head, "circle") ? NOUN_RING
                                                : head_noun(group);
}

bool is_arrangement(const Group *group) {
    const Meaning noun = arranging_noun(group);
    return noun == NOUN_ROW || noun == NOUN_COLUMN || noun == NOUN_GRID || noun == NOUN_PATTERN ||
           noun == NOUN_RING || noun == NOUN_PAIR;
}

// A count of 0 is left to the other one, or to the number of things.
void add_grid(Action *action, double columns, double rows, Span span) {
    Thing *thing = focus_thing(action);
    Thing *holder = action->relocation ? action->relocation : thing;
    Rule *earlier = holder->rules.count && action->placed ? &VEC_LAST(&holder->rules) : NULL;
    Rule rule = new_rule(action, RULE_GRID, span);
    if (columns < 0 || rows < 0 || columns + rows == 0 || columns != floor(columns) ||
        rows != floor(rows) || fmax(columns * rows, columns + rows) > MOST_THINGS) {
        REPORT_ERROR(action->reader->diagnostics, span, "bad-quantity",
                     "a grid has whole numbers of rows and columns, and at most %d places",
                     MOST_THINGS);
        return;
    }
    // "3 rows and 4 columns" comes in two parts.
    if (earlier && earlier->kind == RULE_GRID && (columns == 0 || rows == 0)) {
        earlier->points.items[0].at.at[columns == 0] = columns + rows;
        const Vec3 counts = earlier->points.items[0].at;
        holder->count = thing->count =
            earlier->valued ? thing->count : (int)fmin(counts.x * counts.y, MOST_THINGS);
        return;
    }
    rule.valued = thing->count > 1;
    const double other = rule.valued ? fmax(1, floor(thing->count / (columns + rows))) : 1;
    VEC_PUSH(action->reader->arena, &rule.points,
             (Point){vec3(columns ? columns : other, rows ? rows : other, 1), ALL_AXES, 0});
    thing->count =
        rule.valued ? thing->count : (int)(rule.points.items[0].at.x * rule.points.items[0].at.y);
    add_rule(action, rule);
    if (action->relocation) {
        action->relocation->count = thing->count;
    }
}

static void give_ring_sizes(Action *action, const Group *group) {
    action->focus.is_site = false;
    add_rule(action, new_rule(action, RULE_RING, group->span));
    action->focus.noun = NOUN_RING;
    VEC_EACH (modifier, &group->modifiers) {
        if (modifier->measure) {
            give_measure(action, modifier->measure);
        } else if (word_is_unknown(modifier->word)) {
            refuse_word(action->reader, modifier->word);
        }
    }
}

static bool is_rectangle(const Action *action, const Group *group) {
    const Sense *feature = word_sense(group->head, ROLE_FEATURE);
    return feature && feature->feature->flat &&
           is_kin(action->reader->scene, feature->feature, "box");
}

static void give_rectangle(Action *action, const Group *group) {
    add_grid(action, 2, 2, group->span);
    VEC_EACH (modifier, &group->modifiers) {
        if (modifier->measure) {
            give_pitch_measure(action, modifier->measure);
        } else if (!describe_word(action, modifier->word, &(double){1})) {
            refuse_word(action->reader, modifier->word);
        }
    }
    // "a rectangle 60 by 30", "a square of side 30"
    const Phrase *next = peek(action, 0);
    if (!has_digits(&(Phrase){.group = &(Group){.modifiers = group->modifiers}}) && next &&
        (next->measure || (next->group && next->group->value))) {
        give_pitch_measure(action,
                           next->measure ? take(action)->measure : take(action)->group->value);
    }
}

// The corners of a figure that is only there to place the copies.
bool describe_figure(Action *action, const Group *figure) {
    const Sense *section = word_sense(figure->head, ROLE_SECTION);
    const int count = focus_thing(action)->count;
    if (!word_means(figure->determiner, DET_A) ||
        (action->reader->features < 2 && (count < 3 || is_cut(focus_thing(action))))) {
        return false;
    }
    if (is_rectangle(action, figure) && (count == 4 || count == 0)) {
        give_rectangle(action, figure);
    } else if (section && count > 2 && !word_is_kin(figure->head, "circle") &&
               !has_digits(&(Phrase){.group = &(Group){.modifiers = figure->modifiers}})) {
        add_rule(action, new_rule(action, RULE_RING, figure->span));
    } else {
        return false;
    }
    return true;
}

bool describe_formation(Action *action) {
    Phrase *object = direct_object(action);
    if (!object || !focus_thing(action) || focus_thing(action)->count == 1 ||
        object != peek(action, 0)) {
        return false;
    }
    const Group *group = object->group;
    object->used = true;
    if (is_arrangement(group) && !group->owner) {
        describe_arrangement(action, group);
        return true;
    }
    const Phrase placed = {
        .kind = PHRASE_GROUP,
        .group = object->group,
        .span = object->span,
        .preposition = word_for(action->reader,
                                (Sense){.role = ROLE_PREPOSITION, .meaning = PREP_IN, .text = "in"},
                                object->span)};
    object->used =
        describe_circle(action, &placed) ||
        describe_figure(action, word_means(group->head, PART_CORNER) && group->owner ? group->owner
                                                                                     : group);
    return object->used;
}

// "on a 60 mm circle", "in a circle of radius 30", "in a line"
bool describe_circle(Action *action, const Phrase *phrase) {
    // "along the circumference of a circle"
    const Group *group = phrase->group->owner && word_means(phrase->group->head, PART_EDGE)
                             ? phrase->group->owner
                             : phrase->group;
    const Sense *feature = word_sense(group->head, ROLE_FEATURE);
    const Thing *thing = focus_thing(action);
    const bool on = has_preposition(phrase, PREP_ON) || has_preposition(phrase, PREP_IN) ||
                    has_preposition(phrase, PREP_AROUND) || has_preposition(phrase, PREP_ALONG);
    if (!on || !thing || !word_means(group->determiner, DET_A) ||
        (thing->count == 1 && thing->kind != THING_IMAGE &&
         !(has_digits(phrase) && action->reader->features > 1))) {
        return false;
    }
    if (head_noun(group) == NOUN_LINE) {
        add_rule(action, new_rule(action, RULE_SPACING, group->span));
        action->focus.noun = NOUN_ROW;
        VEC_EACH (modifier, &group->modifiers) {
            if (!modifier->word || !describe_word(action, modifier->word, &(double){1})) {
                refuse_group(action->reader, group);
            }
        }
        return true;
    }
    if (thing->count > 2 && !is_rectangle(action, group) && describe_figure(action, group)) {
        return true;
    }
    if (is_rectangle(action, group) && thing->count == 4) {
        give_rectangle(action, group);
        return true;
    }
    if (!feature || !is_kin(action->reader->scene, feature->feature, "circle")) {
        return false;
    }
    give_ring_sizes(action, group);
    return true;
}

// "a 30 mm square pattern"
static bool is_square(const Measure *measure) {
    const WordList *names = &measure->extents.items[0].names;
    const Sense *sense = names->count == 1 ? word_sense(names->items[0], ROLE_MEASURE) : NULL;
    return measure->extents.count == 1 && sense && string_equal(sense->text, "side");
}

static void describe_counts(Action *action, const Measure *measure) {
    Reader *reader = action->reader;
    const Thing *thing = focus_thing(action);
    Amount amounts[2];
    if (measure->extents.count > 2 ||
        !evaluate(reader, measure->extents.items[0].value, &amounts[0]) ||
        !evaluate(reader, VEC_LAST(&measure->extents).value, &amounts[1])) {
        refuse_number(reader, measure->span);
        return;
    }
    const bool multiplies =
        thing->count <= 1 || amounts[0].number * amounts[1].number == thing->count;
    if (measure->extents.count == 2 && !amounts[1].quantity && multiplies) {
        (void)state_value(reader, "columns", &amounts[0]);
        (void)state_value(reader, "rows", &amounts[1]);
        add_grid(action, amounts[0].number, amounts[1].number, measure->span);
        return;
    }
    give_pitch_measure(action, measure);
}

static void describe_rows(Action *action, const Group *group, int count) {
    Reader *reader = action->reader;
    Thing *thing = focus_thing(action);
    const bool columns = head_noun(group) == NOUN_COLUMN;
    const Phrase *of =
        has_preposition(peek(action, 0), PREP_OF) && is_plain_measure(peek(action, 0))
            ? take(action)
            : NULL;
    int each = action->arranging && count > 1 ? thing->count : 0;
    if (of && !evaluate_count(reader, of->measure->extents.items[0].value, &each)) {
        return;
    }
    if (count > 1) {
        thing->count = action->arranging ? 1 : thing->count;
        add_grid(action, columns ? count : each, columns ? each : count, group->span);
        return;
    }
    Rule rule = new_rule(action, RULE_SPACING, group->span);
    rule.axes = columns ? BIT(AXIS_Y) : 0;
    thing->count = of ? each : thing->count;
    add_rule(action, rule);
}

static Meaning arrangement_of(const Group *group, const Word *shape) {
    const char *outline = !shape                         ? NULL
                          : word_is_kin(shape, "spoked") ? "round"
                                                         : word_sense(shape, ROLE_OUTLINE)->text;
    const Measure *first = group->modifiers.count ? group->modifiers.items[0].measure : NULL;
    const Meaning noun = arranging_noun(group);
    if ((noun == NOUN_PATTERN || noun == NOUN_RING) &&
        (string_equal(outline, "square") || string_equal(outline, "rectangle") ||
         (first && (first->extents.count == 2 || is_square(first))))) {
        return NOUN_GRID;
    }
    if (noun != NOUN_PATTERN) {
        return noun;
    }
    return outline || has_modifier(group, TRAIT_RADIAL) ? NOUN_RING
           : has_modifier(group, TRAIT_LINEAR)          ? NOUN_ROW
                                                        : noun;
}

void describe_arrangement(Action *action, const Group *group) {
    Reader *reader = action->reader;
    const Word *shape = find_modifier(group, ROLE_OUTLINE);
    VEC_EACH (modifier, &group->modifiers) {
        shape = word_is_kin(modifier->word, "spoked") ? modifier->word : shape;
    }
    const Meaning noun = arrangement_of(group, shape);
    int count = 0;
    if (group->owner && !action->arranging && classify(reader, group->owner, true) == GROUP_NEW) {
        (void)introduce(action, group);
        return;
    }
    if (!ensure_focus(action, group->span) ||
        (group->count && !evaluate_count(reader, group->count, &count))) {
        return;
    }
    Thing *thing = focus_thing(action);
    if (noun == NOUN_RING) {
        give_ring_sizes(action, group);
        return;
    }
    thing->count = noun == NOUN_PAIR ? 2 : thing->count;
    if (noun == NOUN_ROW || noun == NOUN_COLUMN) {
        describe_rows(action, group, count);
    }
    action->focus.noun = noun == NOUN_COLUMN                         ? NOUN_ROW
                         : noun == NOUN_PAIR || noun == NOUN_PATTERN ? MEANING_NONE
                                                                     : noun;
    VEC_EACH (modifier, &group->modifiers) {
        const Word *word = modifier->word;
        if (modifier->measure) {
            describe_counts(action, modifier->measure);
        } else if (word != shape && !word_means(word, TRAIT_LINEAR) &&
                   !word_can_be(word, ROLE_FEATURE) && !describe_word(action, word, &(double){1})) {
            refuse_word(reader, word);
        }
    }
    const Phrase *next = peek(action, 0);
    const bool counted = find_rule(action->relocation ? action->relocation : thing, RULE_GRID);
    if (noun == NOUN_GRID && !counted && next && next->measure &&
        next->measure->extents.count == 2 && !VEC_LAST(&next->measure->extents).names.count) {
        describe_counts(action, take(action)->measure);
    } else if (noun == NOUN_GRID && !counted && sqrt(thing->count) == floor(sqrt(thing->count)) &&
               thing->count > 1) {
        add_grid(action, sqrt(thing->count), sqrt(thing->count), group->span);
    } else if (noun == NOUN_GRID && !counted && thing->count == 0) {
        Rule rule = new_rule(action, RULE_SPACING, group->span);
        rule.site.part = NOUN_GRID;
        add_rule(action, rule);
    }
}
