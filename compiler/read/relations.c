// Sizes that are given by way of others, and sizes that are said twice.
#include "compiler/read/action.h"

#include "compiler/lower/lower.h"

bool consult_length(Reader *reader, Thing *thing, SizeName name, Span span, Amount *amount) {
    const Gauge gauge = {.size = name, .axis = NO_AXIS, .a = {.thing = thing}, .span = span};
    Vec3 value;
    const bool found = consult(reader, &gauge, &value);
    *amount = (Amount){.number = found ? value.x : 0,
                       .quantity = QUANTITY_LENGTH,
                       .of = thing,
                       .name = name,
                       .factor = 1};
    return found;
}

// The size that a difference is counted from.
static bool read_base(Action *action, const Thing *thing, SizeName name, Phrase *than, Span span,
                      Amount *base) {
    Reader *reader = action->reader;
    const LastSize *last = &action->last;
    Things others = {0};
    size_t index = 0;
    if (than && (!than->group || classify(reader, than->group, false) == GROUP_SIZE)) {
        return read_quantity(reader, &(Phrases){&than, 1, 1}, &index, base);
    }
    if (than && !refer(reader, than->group, WANT_ANY, thing, &others)) {
        return false;
    }
    // "an outer diameter of 40 and an inner diameter 10 smaller"
    if (!than && name.qualifier && last->things.count > 0 && last->things.items[0] == thing &&
        is_named(last->term.name, name.noun)) {
        *base = last->amount;
        return true;
    }
    reader->changing |= !than && !is_new(action, thing);
    if (!than) {
        others = is_new(action, thing)
                     ? latest_things(reader, is_cut(thing) ? WANT_CUT : WANT_SOLID, thing)
                     : action->focus.things;
        others = others.count ? others : latest_things(reader, WANT_SOLID, thing);
    }
    return consult_length(reader, others.count ? others.items[0] : NULL, name, span, base);
}

bool add_to_other(Action *action, const Thing *thing, SizeTerm *term, Amount *amount) {
    Reader *reader = action->reader;
    Amount base = {0};
    const SolvedShape *shape = probe_shape(&reader->scratch, reader->scene, thing);
    const Phrase *named = has_preposition(peek(action, 0), PREP_IN) && peek(action, 0)->group &&
                                  word_can_be(peek(action, 0)->group->head, ROLE_SIZE)
                              ? take(action)
                              : NULL;
    const bool compares =
        peek(action, 1) && peek(action, 0)->kind == PHRASE_COMPARISON && take(action);
    Phrase *than = compares || has_preposition(peek(action, 0), PREP_THAN) ? take(action) : NULL;
    term->name.noun = named ? word_sense(named->group->head, ROLE_SIZE)->text
                      : is_named(term->name, "size") && shape && shape->round ? "diameter"
                                                                              : term->name.noun;
    const bool share = amount->is_share;
    if (!read_base(action, thing, term->name, than, amount->span, &base) ||
        !convert(reader, &base, QUANTITY_LENGTH) ||
        !(share || convert(reader, amount, QUANTITY_LENGTH))) {
        return false;
    }
    *amount = (Amount){base.number + term->more * amount->number * (share ? base.number : 1),
                       amount->precision, QUANTITY_LENGTH, amount->span, .computed = true};
    if (base.of == thing && !share && !reader->changing) {
        amount->of = thing;
        amount->name = base.name;
        amount->factor = base.factor;
    }
    term->more = 0;
    return true;
}

void add_relation(Reader *reader, Thing *thing, SizeRelation relation) {
    thing->request.relations.capacity = thing->request.relations.count;
    VEC_PUSH(reader->arena, &thing->request.relations, relation);
    note_uses(reader, thing);
}

void relate(Reader *reader, Thing *thing, SizeName name, Comparison comparison,
            const Amount *amount) {
    const bool own = amount->of == thing;
    const SolvedShape *shape = own ? probe_shape(&reader->scratch, reader->scene, thing) : NULL;
    double now = 0;
    if (shape) {
        (void)shape_size(shape, amount->name, &now);
    }
    const double offset = amount->number - (own ? amount->factor * now : 0);
    (void)state_value(reader, "limit", amount);
    add_relation(reader, thing,
                 (SizeRelation){name, comparison, own ? amount->factor : 0,
                                own ? amount->name : (SizeName){0},
                                fabs(offset) < 1e-9 ? 0 : offset, amount->span, amount->hedged});
    // The relation stands on its own, so the size that it read need not be read again.
    if (own && reader->hindsight->taken.count > 0) {
        VEC_LAST(&reader->hindsight->taken).settled = true;
    }
}

// Of two statements of one size, a plain number wins over a ratio.
bool restate(Action *action, SizeTerm term, Amount *amount) {
    Reader *reader = action->reader;
    LastSize *last = &action->last;
    const bool adjacent = last->things.count > 0 && last->phrase + 1 == action->phrase_count;
    const Measure *measure = action->current ? action->current->measure : NULL;
    const bool bracketed = measure && measure->extents.items[0].value->kind == EXPRESSION_LIST;
    const bool apposed =
        bracketed ||
        ((action->in_aside || action->clause->kind == CLAUSE_RELATIVE) &&
         (!is_joiner(action->previous) || amount->computed)) ||
        (amount->computed && is_link(action->previous, LINK_COMMA) && !term.name.noun) ||
        action->meaning == VERB_CALCULATE;
    if (!adjacent || !apposed || term.axes ||
        (term.name.noun &&
         !(amount->computed && string_equal(term.name.noun, last->term.name.noun))) ||
        (amount->quantity && amount->quantity != last->amount.quantity) ||
        !convert(reader, amount, last->amount.quantity)) {
        return false;
    }
    // "100 long, which is five times its diameter" gives the diameter.
    if (amount->of == last->things.items[0] && last->term.name.noun &&
        !is_named(last->term.name, "size") && !states_size(reader, amount->of, amount->name)) {
        relate(reader, last->things.items[0], last->term.name, IS_EQUAL, amount);
        return true;
    }
    const Amount *exact = last->amount.computed && !amount->computed ? amount : &last->amount;
    const Amount *rough = exact == amount ? &last->amount : amount;
    const double apart = fabs(exact->number - rough->number);
    const char *said = span_text(reader->arena, rough->span);
    if (apart > fmax(rough->precision, exact->precision) * (1 + 1e-9) && !rough->hedged) {
        REPORT_ERROR(reader->diagnostics, amount->span, "restatement-disagrees",
                     "\"%s\" comes to %s, not %s", said,
                     string_of_number(reader->arena, rough->number),
                     string_of_number(reader->arena, exact->number));
    } else if (apart > 0.01 * fabs(exact->number)) {
        REPORT_WARNING(reader->diagnostics, rough->span, "restatement-differs",
                       "\"%s\" comes to %s; using %s", said,
                       string_of_number(reader->arena, rough->number),
                       string_of_number(reader->arena, exact->number));
    }
    VEC_EACH (thing, exact == amount ? &last->things : &(Things){0}) {
        if ((*thing)->sizes.count > 0 &&
            VEC_LAST(&(*thing)->sizes).stated.span.offset == last->amount.span.offset) {
            const Size replaced = (*thing)->sizes.items[--(*thing)->sizes.count];
            push_size(reader, *thing, replaced.stated.name, replaced.axis, amount);
        }
    }
    last->amount = *exact;
    last->phrase = action->phrase_count;
    return true;
}

// "the same height as the base"; with no name, every size.
void copy_size_from(Action *action, SizeTerm term, const Things *source, Span span) {
    Reader *reader = action->reader;
    if (!ensure_focus(action, span)) {
        return;
    }
    Thing *thing = focus_thing(action);
    Things others = source ? *source : (Things){0};
    Vec3 value;
    const Phrase *next = peek(action, 0);
    if (!source && next && next->group &&
        (has_preposition(next, PREP_AS) || has_preposition(next, PREP_TO) ||
         has_preposition(next, PREP_OF)) &&
        !refer(reader, take(action)->group, WANT_ANY, thing, &others)) {
        return;
    }
    if (others.count == 0) {
        others = latest_things(reader,
                               is_cut(thing) && !term.name.noun ? WANT_CUT
                               : is_cut(thing)                  ? WANT_EDGED
                                                                : WANT_SOLID,
                               thing);
    }
    Thing *other = others.count ? main_feature(reader, others.items[0]) : NULL;
    if (!other || other == thing || (other->kind != THING_FEATURE && !term.name.noun)) {
        REPORT_ERROR(reader->diagnostics, span, "unknown-name",
                     "there is nothing for \"%s\" to be the same as",
                     span_text(reader->arena, span));
    } else if (!term.name.noun || is_named(term.name, "size")) {
        VEC_EACH (own, &action->focus.things) {
            (*own)->model = other->index < (*own)->index ? other : (*own)->model;
        }
    } else {
        const Gauge gauge = {.size = is_named(term.name, "extrusion") ? (SizeName){NULL, "z"}
                                                                      : term.name,
                             .axis = NO_AXIS,
                             .a = {.thing = other},
                             .span = span};
        if (consult(reader, &gauge, &value)) {
            give_size(action, term,
                      (Amount){value.x, 1e-9, gauge_quantity(&gauge), span, .computed = true});
        }
    }
}

static void describe_sameness(Action *action, const Phrase *next) {
    const SizeTerm term = action->focus.term_count ? action->focus.terms[0] : (SizeTerm){0};
    const Group *group = word_means(next->group->head, LINK_THAT) && next->group->owner
                             ? next->group->owner
                             : next->group;
    Things others;
    (void)take(action);
    if (refer(action->reader, group, WANT_ANY, focus_thing(action), &others)) {
        action->focus.term_count = 0;
        copy_size_from(action, term, &others, next->span);
    }
}

// "at least three times the diameter", "equal to the width", "less than the base".
void describe_comparison(Action *action, const Phrase *phrase) {
    static const Comparison comparisons[] = {IS_LESS,  IS_AT_MOST,  IS_EQUAL,
                                             IS_EQUAL, IS_AT_LEAST, IS_GREATER};
    Reader *reader = action->reader;
    const Meaning meaning = word_meaning(phrase->word, ROLE_COMPARISON);
    Phrase *next = peek(action, 0);
    Amount amount;
    size_t index = 0;
    if (!next || meaning < CMP_LESS || meaning > CMP_GREATER || meaning == CMP_UNEQUAL ||
        !ensure_focus(action, phrase->span)) {
        refuse_phrase(reader, phrase);
        return;
    }
    const bool of_thing = next->group && classify(reader, next->group, false) == GROUP_THING;
    if (meaning == CMP_EQUAL) {
        of_thing ? describe_sameness(action, next) : (void)0;
        return;
    }
    SizeTerm term = action->focus.term_count ? action->focus.terms[0] : (SizeTerm){0};
    const Extent *extent = next->measure ? next->measure->extents.items : NULL;
    if (!term.name.noun && extent &&
        !read_term(reader, extent->names.items, extent->names.count, &term)) {
        return;
    }
    (void)take(action);
    action->focus.term_count = 0;
    if (of_thing || (extent && extent->value->kind == EXPRESSION_OPERATOR &&
                     (!term.name.noun || is_named(term.name, "size")))) {
        focus_thing(action)->sized_vaguely = true;
        note_remark(reader, span_join(phrase->span, next->span));
    } else if (!term.name.noun || focus_thing(action)->kind != THING_FEATURE) {
        refuse_number(reader, next->span);
    } else if (read_quantity(reader, &(Phrases){&next, 1, 1}, &index, &amount) &&
               convert(reader, &amount, quantity_of(term.name, &amount))) {
        amount.span = span_join(phrase->span, next->span);
        VEC_EACH (thing, &action->focus.things) {
            relate(reader, *thing, term.name, comparisons[meaning - CMP_LESS], &amount);
        }
    }
}

// "Keep its length between 30 and 50."
bool claim_range(Action *action, const Phrase *phrase) {
    Reader *reader = action->reader;
    const Thing *thing = focus_thing(action);
    if (!has_preposition(phrase, PREP_BETWEEN) || !is_plain_measure(phrase) || !thing ||
        thing->kind != THING_FEATURE || !is_link(peek(action, 0), LINK_AND) ||
        !is_bare(peek(action, 1), PHRASE_MEASURE)) {
        return false;
    }
    const Extent *last = peek(action, 1)->measure->extents.items;
    SizeTerm term = action->focus.terms[0];
    Amount ends[2];
    if ((action->focus.term_count == 0 &&
         !read_term(reader, last->names.items, last->names.count, &term)) ||
        !term.name.noun || !evaluate(reader, phrase->measure->extents.items[0].value, &ends[0]) ||
        !evaluate(reader, last->value, &ends[1])) {
        return has_failed(reader);
    }
    lend_unit(last->value->unit, &ends[0]);
    action->focus.term_count = 0;
    for (size_t i = 0; i < 2 && convert(reader, &ends[i], quantity_of(term.name, &ends[i])); i++) {
        (void)take(action);
        relate(reader, focus_thing(action), term.name, i == 0 ? IS_AT_LEAST : IS_AT_MOST, &ends[i]);
    }
    return true;
}

bool checks_roughly(Action *action, Thing *thing, SizeName name, const Amount *amount) {
    Reader *reader = action->reader;
    const SolvedShape *shape =
        amount->hedged && amount->computed && name.noun && thing->kind == THING_FEATURE
            ? probe_shape(&reader->scratch, reader->scene, thing)
            : NULL;
    double value = 0;
    if (!shape || !states_size(reader, thing, name) || !shape_size(shape, name, &value) ||
        (amount->of == thing && !states_size(reader, thing, amount->name))) {
        return false;
    }
    if (value > amount->number * ROUGH_RATIO || amount->number > value * ROUGH_RATIO) {
        REPORT_ERROR(reader->diagnostics, amount->span, "restatement-disagrees",
                     "\"%s\" comes to %s, not %s", span_text(reader->arena, amount->span),
                     string_of_number(reader->arena, amount->number),
                     string_of_number(reader->arena, value));
    }
    return true;
}

// In "a width slightly less than the length, at 55", the number is the width.
// "a length of 15, which is much greater than its width of 2" gives the width too.
static bool claim_passing_comparison(Action *action, const Phrase *phrase) {
    const int sign = word_means(phrase->word, CMP_GREATER) - word_means(phrase->word, CMP_LESS);
    const Group *other =
        phrase->kind == PHRASE_COMPARISON && peek(action, 0) ? peek(action, 0)->group : NULL;
    const Amount before = action->last.amount;
    if (!sign || !other || !other->value || other->owner ||
        !word_means(other->determiner, DET_ITS) || action->clause->kind != CLAUSE_RELATIVE ||
        action->last.things.count == 0 || action->focus.term_count) {
        return false;
    }
    describe_size(action, take(action)->group, NULL);
    if (!has_failed(action->reader) && sign * (before.number - action->last.amount.number) <= 0) {
        REPORT_ERROR(action->reader->diagnostics, phrase->span, "restatement-disagrees",
                     "%s is not %s %s", span_text(action->reader->arena, before.span),
                     phrase->word->text,
                     span_text(action->reader->arena, action->last.amount.span));
    }
    return true;
}

bool claim_vague_comparison(Action *action, const Phrase *phrase) {
    if (claim_passing_comparison(action, phrase)) {
        return true;
    }
    const Phrase *other = peek(action, 0);
    const bool compares =
        phrase->kind == PHRASE_COMPARISON
            ? word_means(phrase->word, CMP_LESS) || word_means(phrase->word, CMP_GREATER)
            : phrase->kind == PHRASE_WORD && has_preposition(other, PREP_THAN) &&
                  word_can_be_any(phrase->word, ROLE_BIT(ROLE_MORE) | ROLE_BIT(ROLE_LESS));
    const Phrase *number = peek(action, 1 + is_link(peek(action, 1), LINK_COMMA));
    const Phrase *inside = number && number->inside.count == 1 ? number->inside.items[0] : number;
    if (!compares || action->focus.term_count != 1 || !other || !other->group ||
        has_digits(other) || !inside || !is_plain_measure(inside) ||
        (inside->preposition && !has_preposition(inside, PREP_AT))) {
        return false;
    }
    note_remark(action->reader, span_join(phrase->span, take(action)->span));
    while (take(action) != number) {
    }
    give_measure(action, inside->measure);
    return true;
}
