// Sizes that are worked out from those of an earlier feature, or that follow from others.
#include "compiler/read/action.h"

#include "compiler/lower/lower.h"

#include <string.h>

// The size that a factor multiplies, when the text gives it no owner.
static const Group *unowned_factor_of(const Expression *value) {
    const Expression *of = value->kind == EXPRESSION_OPERATOR && value->operands.count == 2 &&
                                   value->operation != MATH_OVER && value->operation > MATH_MINUS
                               ? value->operands.items[1]
                               : NULL;
    return of && of->kind == EXPRESSION_SIZE && !of->size->owner ? of->size : NULL;
}

static Thing *fellow_before(Reader *reader, const Thing *thing) {
    const Things others =
        thing->model ? one_thing(reader->arena, thing->model)
                     : latest_things(reader, is_cut(thing) ? WANT_EDGED : WANT_SOLID, thing);
    Thing *other = others.count > 0 ? main_feature(reader, others.items[0]) : NULL;
    return other && other != thing && other->kind != THING_TITLE ? other : NULL;
}

// The earlier feature whose size is meant, when the thing would otherwise be measured by itself.
static Thing *lender_of(Action *action, const Group *size, SizeTerm term, SizeName *name) {
    Reader *reader = action->reader;
    const Thing *thing = focus_thing(action);
    const Sense *noun =
        word_means(size->determiner, DET_THE) ? word_sense(size->head, ROLE_SIZE) : NULL;
    const SizeName given = action->focus.term_count ? action->focus.terms[0].name : term.name;
    *name = (SizeName){NULL, noun ? noun->text : NULL};
    return noun && (!given.noun || (!given.qualifier && is_named(given, noun->text))) &&
                   size->modifiers.count <= (given.noun && has_modifier(size, TRAIT_OUTER)) &&
                   is_new(action, thing) && thing->kind == THING_FEATURE &&
                   !strchr(noun->text, ' ') && !is_named(*name, "size") &&
                   size_suits(reader, thing, *name) &&
                   (thing->model || !states_size(reader, thing, *name)) && !action->in_aside
               ? fellow_before(reader, thing)
               : NULL;
}

bool evaluate_share(Action *action, const Expression *value, SizeTerm *term, Amount *amount) {
    Reader *reader = action->reader;
    const Group *size = unowned_factor_of(value);
    const Thing *thing = focus_thing(action);
    Amount whole = action->last.amount;
    SizeName name;
    if (!size) {
        return false;
    }
    // "Make it twice as long" changes it.
    reader->changing |= word_can_be(size->head, ROLE_MEASURE) && !is_new(action, thing) &&
                        action->meaning == VERB_CREATE && term->name.noun &&
                        states_size(reader, thing, term->name);
    Thing *other = lender_of(action, size, *term, &name);
    // With nothing else to compare, "20 in diameter and five times as long" means that diameter.
    const bool own = word_can_be(size->head, ROLE_MEASURE) && !size->determiner &&
                     !size->modifiers.count && is_new(action, thing) &&
                     !fellow_before(reader, thing);
    if (!other && !((own || word_means(size->head, LINK_THAT)) && action->last.things.count > 0)) {
        return false;
    }
    whole.number = own && whole.computed && thing->sizes.count > 0
                       ? thing->sizes.items[0].stated.value
                       : whole.number;
    if ((!other || consult_length(reader, other, name, size->span, &whole)) &&
        evaluate(reader, value->operands.items[0], amount) &&
        convert(reader, amount, QUANTITY_NUMBER)) {
        *amount =
            (Amount){amount->number * whole.number, fmax(amount->precision * whole.number, 1e-9),
                     whole.quantity, value->span, .computed = true};
        term->name = other ? name : term->name;
    }
    return true;
}

static void push_scaled(Reader *reader, Thing *thing, const Thing *model, const Amount *factor) {
    VEC_EACH (size, &model->sizes) {
        const bool length = quantity_of(size->stated.name, &(Amount){0}) == QUANTITY_LENGTH;
        push_size(reader, thing, size->stated.name, size->axis,
                  &(Amount){size->stated.value * (length ? factor->number : 1), 1e-9,
                            .span = factor->span, .computed = true});
    }
    VEC_EACH (extent, &model->request.extents) {
        StatedSize scaled = *extent;
        scaled.value *= factor->number;
        scaled.ref = state_value(reader, "size",
                                 &(Amount){scaled.value, .span = factor->span, .computed = true});
        VEC_PUSH(reader->arena, &thing->request.extents, scaled);
    }
}

bool claim_scaled_copy(Action *action, const Phrase *phrase) {
    Reader *reader = action->reader;
    Thing *thing = focus_thing(action);
    const Expression *value =
        is_plain_measure(phrase) ? phrase->measure->extents.items[0].value : NULL;
    const Expression *of = value && value->kind == EXPRESSION_OPERATOR &&
                                   value->operands.count == 2 && value->operation > MATH_MINUS &&
                                   value->operation != MATH_OVER
                               ? value->operands.items[1]
                               : NULL;
    const Group *size = of && of->kind == EXPRESSION_SIZE ? of->size : NULL;
    Things others = {0};
    Amount factor;
    if (!size || !word_is_listed(size->head, ROLE_SIZE, "size") || size->modifiers.count > 0 ||
        !is_new(action, thing) || thing->kind != THING_FEATURE || is_cut(thing) ||
        action->focus.term_count > 0 || thing->sizes.count || thing->request.extents.count ||
        (size->owner && !refer_quietly(reader, size->owner, WANT_SOLID, thing, &others))) {
        return false;
    }
    // "a third of the size (20 by 10)" has its own numbers.
    const Phrase *next = peek(action, is_link(peek(action, 0), LINK_COMMA));
    if (next && next->kind == PHRASE_ASIDE && has_digits(next)) {
        note_remark(reader, phrase->span);
        return true;
    }
    const Thing *model = others.count ? others.items[0] : fellow_before(reader, thing);
    if (!model || model->word != thing->word || model->request.parameters.count ||
        !(model->sizes.count || model->request.extents.count)) {
        return false;
    }
    if (evaluate(reader, value->operands.items[0], &factor) &&
        convert(reader, &factor, QUANTITY_NUMBER)) {
        factor.span = phrase->span;
        push_scaled(reader, thing, model, &factor);
    }
    return true;
}

static bool has_stated(const Thing *thing, double value, double slack) {
    bool found = false;
    VEC_EACH (size, &thing->sizes) {
        found |= fabs(size->stated.value - value) <= slack;
    }
    VEC_EACH (extent, &thing->request.extents) {
        found |= fabs(extent->value - value) <= slack;
    }
    return found;
}

// The first number of a clause, times any "twice" before it.
static bool read_difference(Reader *reader, const Clause *clause, Amount *amount) {
    double factor = 1;
    size_t numbers = 0;
    const Measure *measure = NULL;
    VEC_EACH (each, &clause->after) {
        const Phrase *phrase = *each;
        const Sense *times =
            phrase->kind == PHRASE_WORD ? word_sense(phrase->word, ROLE_FACTOR) : NULL;
        factor *= times ? times->number : 1;
        numbers += has_digits(phrase);
        measure = measure ? measure : phrase->group ? phrase->group->value : phrase->measure;
    }
    if (numbers != 1 || !measure ||
        !read_amount(reader, measure, QUANTITY_LENGTH, "difference", amount)) {
        return false;
    }
    amount->number *= factor;
    return true;
}

// "36 (calculated by subtracting twice the wall of 2 from the outer size)" is checked.
bool claim_derivation(Action *action) {
    Reader *reader = action->reader;
    const Clause *how = action->following;
    const Thing *thing = focus_thing(action);
    Amount difference;
    if (action->meaning != VERB_CALCULATE || action->focus.term_count > 0 || !how || !thing ||
        !word_means(how->opener, PREP_BY) || !has_sizes(thing) ||
        !(word_means(how->verb, VERB_CUT) || word_means(how->verb, VERB_ATTACH)) ||
        !read_difference(reader, how, &difference)) {
        return false;
    }
    const StatedSize *own = action->last.things.count && thing->sizes.count
                                ? &VEC_LAST(&thing->sizes).stated
                            : thing->request.extents.count ? &VEC_LAST(&thing->request.extents)
                                                           : NULL;
    const double source =
        own ? own->value + (word_means(how->verb, VERB_CUT) ? 1 : -1) * difference.number : 0;
    bool found = false;
    VEC_EACH (other, own ? &reader->scene->things : &(Things){0}) {
        found |= has_stated(*other, source, 2 * own->precision);
    }
    if (!found) {
        REPORT_ERROR(reader->diagnostics, how->span, "restatement-disagrees",
                     "this would start from %s, and no size so far is that",
                     string_of_number(reader->arena, source));
    }
    action->skips_next = true;
    return true;
}

// "…, resulting in a wall thickness of 2", "This leaves walls 2 thick": a size, to be checked.
bool claim_consequence(Action *action) {
    Reader *reader = action->reader;
    const Phrase *object = direct_object(action);
    Phrase *subject = clause_subject(action);
    const Group *group = object ? object->group : NULL;
    if (!group || (subject && !word_can_be(subject->group->head, ROLE_PRONOUN))) {
        return false;
    }
    const Things latest = latest_things(reader, WANT_EDGED, NULL);
    if (action->meaning == VERB_LEAVE && latest.count > 0 && is_cut(latest.items[0]) &&
        (subject || (is_new(action, latest.items[0]) && action->clause->kind == CLAUSE_ATTACHED)) &&
        (word_means(group->head, PART_WALL) || word_means(group->head, PART_FLOOR) ||
         has_cue(group->head, "border") || (group->value && word_can_be(group->head, ROLE_SIZE)))) {
        subject ? (void)(subject->used = true) : (void)0;
        focus_on(action, latest);
        action->outer = action->focus;
        return true;
    }
    return !subject && (action->meaning == VERB_FORM || action->meaning == VERB_MATCH) &&
           action->clause->kind != CLAUSE_COMMAND && focus_thing(action) &&
           !action->focus.term_count && group->value && is_indefinite(group) &&
           !has_modifier(group, TRAIT_TOTAL) && classify(reader, group, false) == GROUP_SIZE;
}

static bool take_all_round(Action *action) {
    const Phrase *where = peek(action, 0);
    const Group *group = where && where->preposition ? where->group : NULL;
    const bool all_round =
        group ? is_plural(group) && !group->modifiers.count &&
                    (word_means(group->head, PART_SIDE) || word_means(group->head, PART_EDGE))
              : where && has_cue(where->word, "everywhere");
    return all_round && take(action);
}

// Gives the thing the outline of another, with that much more on its length and on its width.
static void grow_outline(Action *action, Thing *other, const Measure *by, int sign) {
    static const SizeName plan[] = {{NULL, "x"}, {NULL, "y"}};
    Reader *reader = action->reader;
    Amount change;
    Amount size;
    if (!read_amount(reader, by, QUANTITY_LENGTH, "difference", &change)) {
        return;
    }
    const double difference = (take_all_round(action) ? 2 : 1) * sign * change.number;
    action->focus.noun = MEANING_NONE;
    for (size_t i = 0;
         i < COUNT_OF(plan) && consult_length(reader, other, plan[i], by->span, &size); i++) {
        push_size(reader, focus_thing(action), plan[i], NO_AXIS,
                  &(Amount){size.number + difference, change.precision, QUANTITY_LENGTH, by->span,
                            .computed = true});
    }
}

static Thing *outline_lender(Action *action) {
    const Thing *thing = focus_thing(action);
    return is_new(action, thing) && thing->kind == THING_FEATURE &&
                   !FIND_SIZE(thing, "length", "width", "diameter", "radius", "side", "size") &&
                   !thing->request.extents.count
               ? fellow_before(action->reader, thing)
               : NULL;
}

// "a square with its dimensions reduced by 2 on each side"
bool claim_reduction(Action *action) {
    const Phrase *by = has_preposition(peek(action, 0), PREP_BY) ? peek(action, 0) : NULL;
    const Measure *measure = by && by->group ? by->group->value : by ? by->measure : NULL;
    if ((action->meaning != VERB_REDUCE && action->meaning != VERB_ENLARGE) ||
        !action->verb->passive || action->focus.noun != NOUN_DIMENSIONS || !measure ||
        !outline_lender(action)) {
        return false;
    }
    (void)take(action);
    grow_outline(action, outline_lender(action), measure, action->meaning == VERB_REDUCE ? -1 : 1);
    return true;
}

// "smaller by 2 on every side", "2 smaller all round", "shorter by 5"
bool claim_difference(Action *action, const Phrase *phrase) {
    const Phrase *by =
        has_preposition(peek(action, 0), PREP_BY) && is_plain_measure(peek(action, 0))
            ? peek(action, 0)
            : NULL;
    const Extent *extent = is_bare(phrase, PHRASE_MEASURE) ? phrase->measure->extents.items : NULL;
    const Word *word = extent ? extent->names.count == 1 ? extent->names.items[0] : NULL
                       : phrase->kind == PHRASE_WORD && by ? phrase->word
                                                           : NULL;
    const Sense *sense = word_sense(word, word_can_be(word, ROLE_MORE) ? ROLE_MORE : ROLE_LESS);
    if (!sense || !focus_thing(action)) {
        return false;
    }
    const size_t cursor = action->next;
    Phrase *where = peek(action, extent ? 0 : 1);
    const Measure *measure = extent ? phrase->measure : take(action)->measure;
    const bool all_round =
        string_equal(sense->text, "size") && outline_lender(action) && take_all_round(action);
    if (all_round) {
        where->used = false;
        action->next = cursor;
        grow_outline(action, outline_lender(action), measure, sense->role == ROLE_MORE ? 1 : -1);
    } else if (!extent) {
        VEC_PUSH(&action->reader->scratch, &measure->extents.items[0].names, word);
        describe_measure(action, measure, NULL);
    }
    return all_round || !extent;
}

// "with the same base"
bool claim_same_base(Action *action, const Phrase *phrase) {
    static const SizeName names[] = {{NULL, "diameter"}, {NULL, "x"}, {NULL, "y"}};
    Reader *reader = action->reader;
    const Group *group = phrase->group;
    Things others = {0};
    Amount size;
    if (!group || !word_means(group->head, SIDE_BOTTOM) || !has_modifier(group, TRAIT_SAME) ||
        (phrase->preposition && !has_preposition(phrase, PREP_WITH)) || !outline_lender(action)) {
        return false;
    }
    const Phrase *as =
        has_preposition(peek(action, 0), PREP_AS) && peek(action, 0)->group ? take(action) : NULL;
    if (as && !refer(reader, as->group, WANT_SOLID, focus_thing(action), &others)) {
        return true;
    }
    Thing *other = others.count ? others.items[0] : outline_lender(action);
    const SolvedShape *shape = probe_shape(&reader->scratch, reader->scene, other);
    if (!shape || !(shape->round || knows_size(reader, other, (SizeName){NULL, "diagonal"}))) {
        refuse_group(reader, group);
        return true;
    }
    for (size_t i = !shape->round;
         i < (shape->round ? 1 : 3) && consult_length(reader, other, names[i], group->span, &size);
         i++) {
        push_size(reader, focus_thing(action), names[i], NO_AXIS,
                  &(Amount){size.number, 1e-9, QUANTITY_LENGTH, group->span, .computed = true});
    }
    return true;
}

// "Its length (15) is five times its width (3)" gives both, and has to be true.
bool claim_stated_multiple(Action *action) {
    Reader *reader = action->reader;
    Phrase *subject = NULL;
    VEC_EACH (phrase, &action->clause->before) {
        subject = is_bare(*phrase, PHRASE_GROUP) ? *phrase : subject;
    }
    const Phrase *multiple = peek(action, 0);
    const Expression *value =
        is_plain_measure(multiple) ? multiple->measure->extents.items[0].value : NULL;
    const Group *other = value ? unowned_factor_of(value) : NULL;
    Amount factor;
    Amount stated;
    SizeTerm term;
    if (action->meaning != VERB_BE || !other || !subject || !subject->group->value ||
        other->modifiers.count || classify(reader, subject->group, false) != GROUP_SIZE) {
        return false;
    }
    subject->used = take(action) != NULL;
    describe_size(action, subject->group, NULL);
    const Amount whole = action->last.amount;
    if (has_failed(reader) || !evaluate(reader, value->operands.items[0], &factor) ||
        !convert(reader, &factor, QUANTITY_NUMBER) || !read_term(reader, &other->head, 1, &term) ||
        (other->value && !read_amount(reader, other->value, QUANTITY_LENGTH, "size", &stated))) {
        return true;
    }
    Amount share = {
        whole.number / fmax(factor.number, 1e-9), whole.precision, QUANTITY_LENGTH, value->span,
        .hedged = multiple->measure->hedged,      .computed = true};
    // The second number may be the product again.
    if (other->value && fabs(stated.number - whole.number) > whole.precision) {
        const double slack =
            share.hedged ? (ROUGH_RATIO - 1) * share.number : stated.precision + whole.precision;
        if (fabs(stated.number - share.number) > slack) {
            REPORT_ERROR(reader->diagnostics, value->span, "restatement-disagrees",
                         "\"%s\" comes to %s, not %s", span_text(reader->arena, value->span),
                         string_of_number(reader->arena, stated.number * factor.number),
                         string_of_number(reader->arena, whole.number));
            return true;
        }
        share = stated;
    }
    give_size(action, term, share);
    return true;
}
