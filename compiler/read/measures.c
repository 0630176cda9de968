// Numbers in a description: which size, distance or place each one gives.
#include "compiler/read/action.h"

#include "compiler/lower/lower.h"

enum { MOST_EXTENTS = 6, MOST_NUMBERS = 24 };

static bool evaluate_extent(Reader *reader, const Measure *measure, size_t index, Amount *amount) {
    if (!evaluate(reader, measure->extents.items[index].value, amount)) {
        return false;
    }
    // A unit after the last of several covers them all.
    const Sense *unit = word_sense(VEC_LAST(&measure->extents).value->unit, ROLE_UNIT);
    if (unit && unit->quantity == QUANTITY_LENGTH && unit->number > 0 && !amount->quantity) {
        amount->number *= unit->number;
        amount->precision *= unit->number;
        amount->quantity = QUANTITY_LENGTH;
    }
    amount->hedged = measure->hedged;
    return true;
}

static void push_listed(Reader *reader, Thing *thing, StatedSizes *sizes, const char *name,
                        Amount amount) {
    if (amount.quantity == QUANTITY_ANGLE || convert(reader, &amount, QUANTITY_LENGTH)) {
        const StatedSize size = {.value = amount.number,
                                 .precision = amount.precision,
                                 .ref = state_value(reader, name, &amount),
                                 .span = amount.span};
        sizes->capacity = sizes->count;
        VEC_PUSH(reader->arena, sizes, size);
        note_uses(reader, thing);
        if (reader->changing) {
            VEC_PUSH(reader->arena, &reader->account->changes,
                     (Change){amount.span, size.ref, NULL});
        }
    }
}

static bool restates_extents(Action *action, Thing *thing, const Amount *amounts, size_t count) {
    Reader *reader = action->reader;
    const StatedSizes *extents = &thing->request.extents;
    if (extents->count == 0 || reader->changing) {
        return false;
    }
    for (size_t i = 0; i < count; i++) {
        Amount amount = amounts[i];
        if (convert(reader, &amount, QUANTITY_LENGTH) &&
            (i >= extents->count ||
             fabs(amount.number - extents->items[i].value) > amount.precision) &&
            !has_failed(reader)) {
            REPORT_ERROR(reader->diagnostics, amount.span, "restatement-disagrees",
                         "the %s has its sizes already, on line %u", thing_label(thing),
                         extents->items[0].span.line);
            diagnose_hint(reader->diagnostics, "to alter them, write \"Change the %s to …\"",
                          thing_label(thing));
        }
    }
    return true;
}

static void give_unnamed(Action *action, const Amount *amounts, size_t count) {
    static const char *const names[] = {"length", "width", "height"};
    Reader *reader = action->reader;
    const Subject focus = action->focus;
    const Thing *first = focus_thing(action);
    const bool plain = !focus.is_site && first->kind == THING_FEATURE && first->word &&
                       !(reader->changing && first->request.extents.count != count);
    VEC_EACH (thing, plain ? &focus.things : &(Things){0}) {
        if (restates_extents(action, *thing, amounts, count)) {
            continue;
        }
        (*thing)->request.extents.count = reader->changing ? 0 : (*thing)->request.extents.count;
        for (size_t i = 0; i < count; i++) {
            push_listed(reader, *thing, &(*thing)->request.extents, i < 3 ? names[i] : "size",
                        amounts[i]);
        }
    }
    for (size_t i = 0; !plain && i < count; i++) {
        SizeTerm term = {.name = {NULL, i < 3 ? names[i] : "size"}};
        if (first->kind == THING_BLEND) {
            term.name.noun = i == 1 && (amounts[i].quantity == QUANTITY_ANGLE ||
                                        (amounts[i].number == 45 && !amounts[i].quantity))
                                 ? "angle"
                                 : "side";
        } else if (first->kind == THING_RECESS) {
            term.name.noun = i == 0                                  ? "diameter"
                             : amounts[i].quantity == QUANTITY_ANGLE ? "angle"
                                                                     : "depth";
        } else if (!focus.is_site && i < 3) {
            term = (SizeTerm){.axes = BIT(i)};
        }
        give_size(action, term, amounts[i]);
        action->focus = focus;
    }
}

// "(X, Y, Z)" after the last of three tags each in turn.
static void spread_tags(SizeTerm *terms, size_t count, const Extent *last) {
    size_t tagged = 0;
    VEC_EACH (name, &last->names) {
        tagged += only_bit(axes_of(*name)) != NO_AXIS;
    }
    unsigned left = terms[count - 1].axes;
    if ((size_t)__builtin_popcount(left) != count) {
        return;
    }
    for (size_t i = 0; i < count; i++) {
        terms[i].axes = tagged == count ? axes_of(last->names.items[last->names.count - count + i])
                                        : left & (~left + 1);
        left &= ~terms[i].axes;
    }
}

// What the label before them, or a diameter among them, makes of numbers that have no name.
static void name_extents(const Action *action, SizeTerm *terms, const Amount *amounts,
                         size_t count) {
    const Subject *focus = &action->focus;
    const char *qualifier = focus->term_count ? focus->terms[0].name.qualifier : NULL;
    bool round = false;
    for (size_t i = 0; i < count; i++) {
        round |= string_equal(terms[i].name.noun, "diameter") ||
                 string_equal(terms[i].name.noun, "radius");
    }
    for (size_t i = 0; i < count; i++) {
        SizeName *name = &terms[i].name;
        if (focus->term_count == count) {
            terms[i] = focus->terms[i];
        } else if (qualifier && !name->noun && i < 3) {
            *name = (SizeName){qualifier, i == 0 ? "length" : i == 1 ? "width" : "height"};
        } else if (round && !name->noun && !terms[i].axes && count == 2) {
            name->noun = amounts[i].quantity == QUANTITY_ANGLE ? "angle"
                         : is_cut(focus_thing(action))         ? "depth"
                                                               : "length";
        } else if (terms[i].adjective && string_equal(name->noun, "side")) {
            name->noun = NULL;
        }
    }
}

static void give_several(Action *action, const Measure *measure) {
    Reader *reader = action->reader;
    const size_t count = measure->extents.count;
    SizeTerm terms[MOST_EXTENTS];
    Amount amounts[MOST_EXTENTS];
    Amount unnamed[MOST_EXTENTS];
    size_t left = 0;
    for (size_t i = 0; i < count; i++) {
        const Extent *extent = &measure->extents.items[i];
        if (count > MOST_EXTENTS ||
            !read_term(reader, extent->names.items, extent->names.count, &terms[i]) ||
            !evaluate_extent(reader, measure, i, &amounts[i])) {
            refuse_number(reader, measure->span);
            return;
        }
    }
    if (count == 2 &&
        is_spacing(action->focus.term_count ? action->focus.terms[0].name : terms[1].name)) {
        action->focus.term_count = 0;
        give_pitches(action, amounts);
        return;
    }
    spread_tags(terms, count, &VEC_LAST(&measure->extents));
    name_extents(action, terms, amounts, count);
    for (size_t i = 0; i < count; i++) {
        if (!terms[i].name.noun && !terms[i].axes) {
            unnamed[left++] = amounts[i];
        }
    }
    action->focus.term_count = 0;
    if (left > 0) {
        give_unnamed(action, unnamed, left);
    }
    for (size_t i = 0; i < count; i++) {
        if (terms[i].name.noun || terms[i].axes) {
            give_size(action, terms[i], amounts[i]);
        }
    }
}

// "10 mm on each side", "10 a side"
static bool take_each_side(Action *action) {
    const Phrase *next = peek(action, 0);
    const Group *group = next ? next->group : NULL;
    const bool each =
        group && word_means(group->head, PART_SIDE) && !group->owner && !group->modifiers.count &&
        !group->value &&
        (word_means(group->determiner, DET_EACH) || word_means(group->determiner, DET_A) ||
         word_means(group->determiner, DET_ALL));
    return each &&
           (!next->preposition || has_preposition(next, PREP_ON) ||
            has_preposition(next, PREP_ALONG)) &&
           take(action);
}

// "20 in the X direction" is a size along X, but "80 long along X" says which way the thing lies.
static void take_axis_tag(Action *action, SizeTerm *term) {
    const Phrase *next = peek(action, 0);
    const char *noun = term->name.noun;
    unsigned axes = 0;
    int side = NO_SIDE;
    const bool extent = !noun || string_equal(noun, "size") || string_equal(noun, "width") ||
                        string_equal(noun, "height") || string_equal(noun, "thickness") ||
                        is_spacing(term->name);
    const bool tags = has_preposition(next, PREP_IN) || has_preposition(next, PREP_ALONG) ||
                      (next && next->kind == PHRASE_ASIDE);
    if (extent && !term->axes && tags &&
        !(peek(action, 1) && peek(action, 1)->kind == PHRASE_COMPARISON) &&
        read_direction(next, &axes, &side) && only_bit(axes) != NO_AXIS &&
        (side == NO_SIDE || side % 2 == 0)) {
        term->axes = axes;
        (void)take(action);
    }
}

static void give_pending(Action *action, SizeTerm own, Amount amount) {
    Subject *focus = &action->focus;
    size_t listed = 0;
    for (size_t i = 0; is_joiner(peek(action, i)) ||
                       (is_plain_measure(peek(action, i)) && !peek(action, i)->preposition);
         i++) {
        listed += !is_joiner(peek(action, i));
    }
    const size_t count = listed + 1 >= focus->term_count ? 1 : focus->term_count;
    const Subject named = *focus;
    focus->term_count -= count;
    for (size_t i = 0; i < focus->term_count; i++) {
        focus->terms[i] = named.terms[count + i];
    }
    for (size_t i = 0; i < count; i++) {
        SizeTerm term = named.terms[i];
        const bool vague = !term.name.noun ||
                           (string_equal(term.name.noun, "size") && !term.name.qualifier) ||
                           (own.name.qualifier && !term.name.qualifier);
        term.name = own.name.noun && vague && !own.more ? own.name : term.name;
        term.adjective = own.adjective;
        term.more = own.more;
        term.axes |= own.axes;
        take_axis_tag(action, &term);
        give_size(action, term, amount);
    }
}

static void give_unannounced(Action *action, SizeTerm term, Amount amount, bool in_noun_group) {
    const Thing *thing = focus_thing(action);
    const char *noun = term.name.noun;
    if (!in_noun_group && (!noun || string_equal(noun, "length") || string_equal(noun, "width")) &&
        !action->focus.is_site && take_each_side(action)) {
        term.name.noun = "side";
    }
    // "a hole half the diameter of the boss" is sized by its own diameter.
    if (!term.name.noun && amount.of && amount.of != thing && !term.axes &&
        size_suits(action->reader, thing, (SizeName){NULL, amount.name.noun})) {
        term.name.noun = amount.name.noun;
    }
    if (!in_noun_group) {
        take_axis_tag(action, &term);
    }
    give_size(action, term, amount);
}

static void give_single(Action *action, const Measure *measure, bool in_noun_group) {
    Reader *reader = action->reader;
    const Extent *extent = &measure->extents.items[0];
    SizeTerm term;
    Amount amount;
    if (!read_term(reader, extent->names.items, extent->names.count, &term)) {
        return;
    }
    const Thing *thing = focus_thing(action);
    const bool relative =
        !term.name.noun && !action->focus.term_count && extent->value->kind == EXPRESSION_OPERATOR;
    const SolvedShape *shape =
        relative ? probe_shape(&reader->scratch, reader->scene, thing) : NULL;
    reader->sizing = action->focus.term_count ? action->focus.terms[0].name
                     : shape && shape->round  ? (SizeName){NULL, "diameter"}
                                              : term.name;
    const bool evaluated = evaluate_extent(reader, measure, 0, &amount);
    reader->sizing = (SizeName){0};
    if (!evaluated) {
        return;
    }
    if (extent->names.count > 0 && extent->names.items[0]->standard) {
        term.name.noun = amount.number < extent->names.items[0]->number / 2 ? "pitch"
                         : is_cut(thing)                                    ? "depth"
                                                                            : "length";
    }
    SizeTerm meant = action->focus.term_count ? action->focus.terms[0] : term;
    meant.axes |= term.axes;
    if (!in_noun_group && describe_distance(action, &amount, meant)) {
        action->focus.term_count = 0;
    } else if (action->focus.term_count > 0) {
        give_pending(action, term, amount);
    } else if (in_noun_group || !restate(action, term, &amount)) {
        give_unannounced(action, term, amount, in_noun_group);
    }
}

void give_measure(Action *action, const Measure *measure) {
    if (measure->extents.count > 1) {
        give_several(action, measure);
    } else {
        give_single(action, measure, true);
    }
}

static void give_numbers(Action *action, const Amount *amounts, size_t count, size_t parameters) {
    Reader *reader = action->reader;
    const Thing *first = focus_thing(action);
    for (size_t i = 0; i < parameters && first->kind != THING_FEATURE; i++) {
        give_size(action,
                  (SizeTerm){.name = {NULL, first->kind == THING_RECESS ? i ? "depth" : "radius"
                                                                        : "side"}},
                  amounts[i]);
    }
    VEC_EACH (thing, first->kind == THING_FEATURE ? &action->focus.things : &(Things){0}) {
        if ((*thing)->request.parameters.count > 0 && !reader->changing) {
            refuse_number(reader, amounts[0].span);
        }
        (*thing)->request.parameters.count = 0;
        for (size_t i = 0; i < parameters; i++) {
            push_listed(reader, *thing, &(*thing)->request.parameters,
                        string_format(reader->arena, "parameter %zu", i + 1), amounts[i]);
        }
    }
    for (size_t start = parameters; start + 3 <= count; start += 3) {
        Rule rule = new_rule(action, start == parameters ? RULE_AT : RULE_ORIENTATION,
                             span_join(amounts[start].span, amounts[start + 2].span));
        Point point = {.axes = ALL_AXES};
        for (size_t axis = 0; axis < 3; axis++) {
            Amount amount = amounts[start + axis];
            point.at.at[axis] =
                convert(reader, &amount, start == parameters ? QUANTITY_LENGTH : QUANTITY_ANGLE)
                    ? amount.number
                    : 0;
        }
        VEC_PUSH(reader->arena, &rule.points, point);
        add_rule(action, rule);
    }
}

// The numbers of a measure and those that run on after it. 0 after an error.
static size_t read_numbers(Action *action, const Measure *measure, Amount amounts[MOST_NUMBERS]) {
    size_t count = 0;
    while (measure) {
        const Expression *value = measure->extents.items[0].value;
        const bool listed = value->kind == EXPRESSION_LIST && measure->extents.count == 1;
        const size_t own = listed ? value->operands.count : measure->extents.count;
        for (size_t i = 0; i < own; i++) {
            Expression item = listed ? *value->operands.items[i] : *measure->extents.items[i].value;
            item.unit = item.unit || !listed ? item.unit : value->unit;
            if (count == MOST_NUMBERS || !evaluate(action->reader, &item, &amounts[count++])) {
                refuse_number(action->reader, measure->span);
                return 0;
            }
        }
        const size_t skipped =
            !listed && is_joiner(peek(action, 0)) ? 1 + is_joiner(peek(action, 1)) : 0;
        const Phrase *next = peek(action, skipped);
        const bool runs_on = is_bare(next, PHRASE_MEASURE) && next->measure->extents.count == 1 &&
                             !next->measure->extents.items[0].names.count &&
                             !has_preposition(peek(action, skipped + 1), PREP_FROM);
        for (size_t i = 0; runs_on && i <= skipped; i++) {
            (void)take(action);
        }
        measure = runs_on ? next->measure : NULL;
    }
    return count;
}

// Numbers with no words are the parameters, then three for the location, then the orientation.
void give_parameters(Action *action, const Measure *measure) {
    const bool extents = action->focus.noun == NOUN_DIMENSIONS;
    const FeatureWord *word = focus_thing(action)->word;
    Amount amounts[MOST_NUMBERS];
    const size_t count = read_numbers(action, measure, amounts);
    size_t parameters = count;
    action->focus.noun = MEANING_NONE;
    for (size_t extra = 0; word && extra <= 6 && extra < count; extra += 3) {
        if (shape_takes_parameters(&action->reader->scene->lexicon->catalogue, word,
                                   count - extra)) {
            parameters = count - extra;
            break;
        }
    }
    const Expression *first = measure->extents.items[0].value;
    parameters = first->kind == EXPRESSION_LIST && first->operands.count > 1 ? first->operands.count
                                                                             : parameters;
    if (count > 0 && (count - parameters) % 3 != 0) {
        refuse_number(action->reader, amounts[count - 1].span);
    } else if (count > 0 && extents) {
        give_unnamed(action, amounts, count);
    } else if (count > 0) {
        give_numbers(action, amounts, count, parameters);
    }
}

static bool starts_number_run(const Action *action, const Measure *measure) {
    const Thing *thing = focus_thing(action);
    const bool listed = is_joiner(peek(action, 0));
    const Phrase *next = peek(action, listed);
    const Expression *value = measure->extents.items[0].value;
    const bool sizes = action->focus.noun == NOUN_DIMENSIONS;
    const bool bare = measure->extents.count == 1 && !measure->extents.items[0].names.count &&
                      (!value->unit || sizes);
    const bool fresh = is_new(action, thing) && !has_sizes(thing) && !action->focus.term_count &&
                       thing->kind == THING_FEATURE && thing->word && !thing->sketch;
    if (!bare || !(fresh || sizes)) {
        return false;
    }
    return (value->kind == EXPRESSION_LIST && value->operands.count > 1) ||
           (is_bare(next, PHRASE_MEASURE) && !next->measure->extents.items[0].names.count &&
            next->measure->extents.count == 1 &&
            !has_preposition(peek(action, 1 + listed), PREP_FROM));
}

// A number with nothing to name it has to stand beside its noun or its verb.
static bool is_adrift(const Action *action, const Measure *measure) {
    const Extent *extent = &measure->extents.items[0];
    const Phrase *next = peek(action, 0);
    const bool unnamed = !extent->names.count && !action->focus.term_count && !action->focus.noun &&
                         extent->value->kind != EXPRESSION_OPERATOR;
    const bool after_size = action->last.things.count > 0 &&
                            action->last.phrase + 1 == action->phrase_count && !action->in_aside &&
                            action->clause->kind != CLAUSE_RELATIVE;
    const Sense *unit = word_sense(extent->value->unit, ROLE_UNIT);
    return unnamed && after_size && is_link(action->previous, LINK_AND) &&
           !(unit && unit->quantity != QUANTITY_LENGTH) && (!next || next->kind == PHRASE_LINK);
}

void describe_measure(Action *action, const Measure *measure, const Word *preposition) {
    if (!ensure_focus(action, measure->span)) {
        return;
    }
    const Meaning noun = action->focus.noun;
    const bool places = noun == NOUN_LOCATION || noun == NOUN_POINT || noun == NOUN_ORIENTATION ||
                        noun == NOUN_OFFSET;
    if (noun == NOUN_PARAMETERS || (!places && (!preposition || noun == NOUN_DIMENSIONS) &&
                                    starts_number_run(action, measure))) {
        give_parameters(action, measure);
    } else if (describe_points(action, measure, preposition)) {
        return;
    } else if (measure->extents.count > 1) {
        give_several(action, measure);
    } else if (is_adrift(action, measure)) {
        refuse_number(action->reader, measure->span);
    } else {
        give_single(action, measure, false);
    }
}
