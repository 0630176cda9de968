// Several numbers together: "80 by 50 by 6", "Ø20 x 30", and parameters with no words.
#include "compiler/read/action.h"

#include "compiler/lower/lower.h"

enum { MOST_EXTENTS = 6, MOST_NUMBERS = 24 };

bool evaluate_extent(Reader *reader, const Measure *measure, size_t index, Amount *amount) {
    if (!evaluate(reader, measure->extents.items[index].value, amount)) {
        return false;
    }
    // A unit after the last of several covers them all.
    lend_unit(VEC_LAST(&measure->extents).value->unit, amount);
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

void give_unnamed(Action *action, const Amount *amounts, size_t count) {
    static const char *const names[] = {"length", "width", "height"};
    Reader *reader = action->reader;
    const Subject focus = action->focus;
    const Thing *first = focus_thing(action);
    // "4X 5 x 45°"
    if (first->kind == THING_BLEND && count == 3 && amounts[2].quantity == QUANTITY_ANGLE &&
        !amounts[0].quantity && amounts[0].number == floor(amounts[0].number)) {
        focus_thing(action)->count = (int)fmin(amounts[0].number, MOST_THINGS);
        amounts++;
        count--;
    }
    // A blind hole "10 x 5" has a diameter and a depth.
    if (count == 2 && first->blind && !first->sizes.count && has_bore(reader, first)) {
        give_size(action, (SizeTerm){.name = {NULL, "diameter"}}, amounts[0]);
        give_size(action, (SizeTerm){.name = {NULL, "depth"}}, amounts[1]);
        return;
    }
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

static bool is_lying_tube(Action *action) {
    const Thing *thing = focus_thing(action);
    return !is_cut(thing) && is_kin(action->reader->scene, thing->word, "tubing");
}

static bool has_noun(const SizeTerm *terms, size_t count, const char *noun) {
    for (size_t i = 0; i < count; i++) {
        if (string_equal(terms[i].name.noun, noun)) {
            return true;
        }
    }
    return false;
}

// The one number that has no name, among others that have: "Ø20 x 30", "30 x 2 wall x 100 long".
static SizeName name_remaining(Action *action, const SizeTerm *terms, size_t count,
                               const Amount *amount) {
    const Thing *thing = focus_thing(action);
    const bool has_length = has_noun(terms, count, "length") || has_noun(terms, count, "height") ||
                            has_noun(terms, count, "depth");
    if (amount->quantity == QUANTITY_ANGLE) {
        return (SizeName){NULL, "angle"};
    }
    if (!has_noun(terms, count, "diameter") && !has_noun(terms, count, "radius") &&
        !has_noun(terms, count, "pitch") && !has_noun(terms, count, "size") &&
        !has_noun(terms, count, "side")) {
        return (SizeName){NULL,
                          thing->kind == THING_FEATURE && !thing->request.standard ? "size" : NULL};
    }
    if (has_length) {
        return !is_cut(thing) && has_bore(action->reader, thing) ? (SizeName){"wall", "thickness"}
                                                                 : (SizeName){0};
    }
    return (SizeName){NULL, is_cut(thing) ? "depth"
                            : has_noun(terms, count, "side") &&
                                    !is_kin(action->reader->scene, thing->word, "bar")
                                ? "height"
                                : "length"};
}

// What the label before them, or the names among them, make of numbers that have no name.
static void name_extents(Action *action, SizeTerm *terms, const Amount *amounts, size_t count) {
    const Subject *focus = &action->focus;
    const char *qualifier = focus->term_count ? focus->terms[0].name.qualifier : NULL;
    size_t unnamed = 0;
    // "20 x 20 in section" is all one name.
    if ((string_equal(terms[count - 1].name.qualifier, "section") && !terms[0].name.noun) ||
        (string_equal(terms[count - 1].name.noun, "size") && !terms[count - 1].name.qualifier)) {
        terms[count - 1].name = (SizeName){0};
    }
    qualifier = qualifier             ? qualifier
                : action->last.member ? action->last.member
                                      : take_end(action);
    qualifier = string_equal(qualifier, "section") ? NULL : qualifier;
    action->last.at_end = qualifier != NULL;
    qualifier = string_equal(qualifier, "outer") && count == 3 ? NULL : qualifier;
    for (size_t i = 0; i < count; i++) {
        const bool squared = terms[i].adjective && string_equal(terms[i].name.noun, "side");
        terms[i].name.noun =
            squared && !terms[1 - (i > 0)].name.noun && i > 0 ? NULL : terms[i].name.noun;
        if (squared && !terms[i].name.noun && !focus_thing(action)->sketch) {
            add_adjective(action->reader, focus_thing(action), terms[i].adjective->name,
                          amounts[i].span);
        }
        unnamed += !terms[i].name.noun && !terms[i].axes;
    }
    for (size_t i = 0; i < count; i++) {
        SizeName *name = &terms[i].name;
        if (focus->term_count == count) {
            terms[i] = focus->terms[i];
        } else if (string_equal(qualifier, "leg") && !name->noun && count == 2) {
            *name = (SizeName){i == 0 ? "1st" : "2nd", "leg"};
        } else if (qualifier && !name->noun && i < 3) {
            *name = (SizeName){qualifier, i == 0 ? "length" : i == 1 ? "width" : "height"};
        } else if (qualifier && !name->qualifier) {
            name->qualifier = qualifier;
        } else if (unnamed == 1 && !name->noun && !terms[i].axes) {
            *name = name_remaining(action, terms, count, &amounts[i]);
        }
    }
    // A tube's length is no part of its section.
    for (size_t i = 0; qualifier && count == 2 && i < 2 && is_lying_tube(action); i++) {
        terms[i].name.noun = i == 0 ? "x" : "y";
    }
}

// "M8 x 1.25", "M8 x 30"
const char *name_after_standard(const Thing *thing, const Word *standard, double number) {
    return number < standard->number / 2 ? "pitch" : is_cut(thing) ? "depth" : "length";
}

// With its length given apart, a "20 x 2 tube" is named by its diameter and its wall.
static bool gives_length_later(const Action *action) {
    bool found = FIND_SIZE(focus_thing(action), "length") != NULL;
    VEC_EACH (phrase, &action->phrases) {
        const Extent *extent = (*phrase)->measure ? (*phrase)->measure->extents.items : NULL;
        found |= extent && extent->names.count == 1 &&
                 word_is_listed(extent->names.items[0], ROLE_MEASURE, "length");
    }
    return found;
}

// "Bolt holes: 6 x 9 mm" are six round ones.
static bool counts_holes(Action *action, const Measure *measure) {
    const Thing *thing = focus_thing(action);
    const Extent *first = measure->extents.items;
    const Word *number = first->value->kind == EXPRESSION_NUMBER ? first->value->word : NULL;
    return measure->extents.count == 2 && number && !first->value->unit && !first->names.count &&
           number->number == floor(number->number) && number->number >= 2 &&
           number->number <= MOST_THINGS && thing->kind == THING_FEATURE && thing->count == 0 &&
           is_cut(thing) && !has_sizes(thing) && !thing->blind && !action->focus.term_count &&
           has_bore(action->reader, thing);
}

void give_several(Action *action, const Measure *measure) {
    Reader *reader = action->reader;
    const size_t count = measure->extents.count;
    SizeTerm terms[MOST_EXTENTS] = {0};
    Amount amounts[MOST_EXTENTS] = {0};
    Amount unnamed[MOST_EXTENTS] = {0};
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
    const Extent *first = measure->extents.items;
    if (counts_holes(action, measure)) {
        focus_thing(action)->count = (int)first->value->word->number;
        give_size(action, terms[1], amounts[1]);
        return;
    }
    if (first->names.count > 0 && first->names.items[0]->standard) {
        terms[0].name.noun =
            name_after_standard(focus_thing(action), first->names.items[0], amounts[0].number);
    }
    spread_tags(terms, count, &VEC_LAST(&measure->extents));
    name_extents(action, terms, amounts, count);
    for (size_t i = 0; i < count; i++) {
        if (!terms[i].name.noun && !terms[i].axes) {
            unnamed[left++] = amounts[i];
        }
    }
    const bool at_end = action->last.at_end;
    action->focus.term_count = 0;
    if (left == 2 && is_lying_tube(action) && unnamed[1].number < unnamed[0].number / 5 &&
        has_bore(reader, focus_thing(action)) && gives_length_later(action)) {
        give_size(action, (SizeTerm){.name = {"outer", "diameter"}}, unnamed[0]);
        give_size(action, (SizeTerm){.name = {"wall", "thickness"}}, unnamed[1]);
    } else if (left > 0) {
        give_unnamed(action, unnamed, left);
    }
    for (size_t i = 0; i < count; i++) {
        if (terms[i].name.noun || terms[i].axes) {
            give_size(action, terms[i], amounts[i]);
        }
    }
    action->last.at_end = at_end;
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

bool starts_number_run(const Action *action, const Measure *measure) {
    const Thing *thing = focus_thing(action);
    const bool listed = is_joiner(peek(action, 0));
    const Phrase *next = peek(action, listed);
    const Expression *value = measure->extents.items[0].value;
    const bool sizes = action->focus.noun == NOUN_DIMENSIONS;
    const bool bare = measure->extents.count == 1 && !measure->extents.items[0].names.count &&
                      (!value->unit || sizes);
    const bool fresh = is_new(action, thing) && !has_sizes(thing) && !action->focus.term_count &&
                       thing->kind == THING_FEATURE && thing->word && !thing->sketch;
    const bool relative =
        value->kind == EXPRESSION_OPERATOR && VEC_LAST(&value->operands)->kind == EXPRESSION_SIZE;
    if (!bare || relative || !(fresh || sizes)) {
        return false;
    }
    return (value->kind == EXPRESSION_LIST && value->operands.count > 1) ||
           (is_bare(next, PHRASE_MEASURE) && !next->measure->extents.items[0].names.count &&
            next->measure->extents.count == 1 &&
            !has_preposition(peek(action, 1 + listed), PREP_FROM));
}
