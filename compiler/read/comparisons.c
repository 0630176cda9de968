// "… is less than …": the claims that checks make, and the conditions of "If".
#include "compiler/read/action.h"

// One side is a gauge, so that a check can be left to the runtime; or it is known already.
typedef struct {
    Gauge gauge;
    Amount left;
    bool gauged;
    Comparison comparisons[2];
    Amount limits[2];
    size_t count;
    bool negated;
} Claim;

static const Phrase *phrase_at(const Phrases *phrases, size_t index) {
    return index < phrases->count ? phrases->items[index] : NULL;
}

static size_t skip_idle(const Phrases *phrases, size_t index, bool *negated) {
    for (const Phrase *phrase; (phrase = phrase_at(phrases, index)); index++) {
        const bool copula =
            phrase->kind == PHRASE_VERB &&
            (word_means(phrase->word, VERB_BE) || word_means(phrase->word, VERB_MATCH) ||
             word_means(phrase->word, VERB_WEIGH) || word_means(phrase->word, VERB_HAVE) ||
             word_can_be(phrase->word, ROLE_AUXILIARY));
        if (!copula && !is_link(phrase, LINK_NOT) && !is_link(phrase, LINK_THAT) &&
            !is_link(phrase, LINK_IF) && !(phrase->kind == PHRASE_WORD && is_idle(phrase->word))) {
            break;
        }
        *negated ^= is_link(phrase, LINK_NOT);
    }
    return index;
}

static bool read_limit(Reader *reader, const Phrases *phrases, size_t *index, Claim *claim,
                       Comparison comparison) {
    const Phrase *phrase = phrase_at(phrases, *index);
    Things others;
    Vec3 value;
    Amount *limit = &claim->limits[claim->count];
    claim->comparisons[claim->count++] = comparison;
    if (!phrase) {
        refuse_phrase(reader, phrases->items[*index - 1]);
        return false;
    }
    if (!claim->gauged || !phrase->group || classify(reader, phrase->group, false) != GROUP_THING) {
        return read_quantity(reader, phrases, index, limit);
    }
    // "heavier than the lid"
    Gauge gauge = claim->gauge;
    ++*index;
    if (!refer(reader,
               word_means(phrase->group->head, LINK_THAT) && phrase->group->owner
                   ? phrase->group->owner
                   : phrase->group,
               WANT_ANY, NULL, &others)) {
        return false;
    }
    gauge.a.thing = others.items[0];
    gauge.span = phrase->span;
    *limit = (Amount){.quantity = gauge_quantity(&gauge), .span = phrase->span, .computed = true};
    const bool good = consult(reader, &gauge, &value);
    limit->number = value.x;
    return good;
}

static bool read_tolerance(Reader *reader, const Phrases *phrases, size_t *index, Claim *claim) {
    Amount within;
    const bool leads = claim->count == 0;
    const Measure *measure = phrases->items[*index]->measure;
    const Expression *share = measure && leads ? measure->extents.items[0].value : NULL;
    // "within 5% of 20" has been parsed as a product.
    if (share && share->operands.count == 2 &&
        share->operands.items[0]->operation == MATH_PERCENT) {
        claim->comparisons[claim->count++] = IS_EQUAL;
        ++*index;
        if (!evaluate(reader, share->operands.items[0], &within) ||
            !evaluate(reader, share->operands.items[1], &claim->limits[0])) {
            return false;
        }
    } else if (!read_quantity(reader, phrases, index, &within) ||
               (leads && !read_limit(reader, phrases, index, claim, IS_EQUAL))) {
        return false;
    }
    Amount *limit = &claim->limits[0];
    const Quantity quantity = claim->gauged ? gauge_quantity(&claim->gauge) : limit->quantity;
    if (!convert(reader, limit, quantity) ||
        (!within.is_share && !convert(reader, &within, quantity))) {
        return false;
    }
    limit->precision = within.number * (within.is_share ? fabs(limit->number) : 1);
    return true;
}

static bool read_predicate(Reader *reader, const Phrases *phrases, size_t *index, Claim *claim) {
    static const Comparison comparisons[] = {IS_LESS,  IS_AT_MOST,  IS_EQUAL,
                                             IS_EQUAL, IS_AT_LEAST, IS_GREATER};
    *index = skip_idle(phrases, *index, &claim->negated);
    const Phrase *phrase = phrase_at(phrases, *index);
    const Word *word = phrase && !phrase->preposition ? phrase->word : NULL;
    Comparison comparison = IS_EQUAL;
    if (phrase && phrase->kind == PHRASE_COMPARISON) {
        comparison = comparisons[word_meaning(word, ROLE_COMPARISON) - CMP_LESS];
        claim->negated ^= word_means(word, CMP_UNEQUAL);
        ++*index;
    } else if (word_can_be_any(word, ROLE_BIT(ROLE_MORE) | ROLE_BIT(ROLE_LESS))) {
        comparison = word_can_be(word, ROLE_MORE) ? IS_GREATER : IS_LESS;
        ++*index;
    } else if (has_preposition(phrase, PREP_ABOVE) || has_preposition(phrase, PREP_BELOW)) {
        comparison = has_preposition(phrase, PREP_ABOVE) ? IS_GREATER : IS_LESS;
    } else if (has_preposition(phrase, PREP_INSIDE)) {
        return read_tolerance(reader, phrases, index, claim);
    } else if (has_preposition(phrase, PREP_BETWEEN)) {
        if (!read_limit(reader, phrases, index, claim, IS_AT_LEAST)) {
            return false;
        }
        *index += is_link(phrase_at(phrases, *index), LINK_AND);
        comparison = IS_AT_MOST;
    }
    if (!read_limit(reader, phrases, index, claim, comparison)) {
        return false;
    }
    *index += is_link(phrase_at(phrases, *index), LINK_COMMA) &&
              has_preposition(phrase_at(phrases, *index + 1), PREP_INSIDE);
    return !has_preposition(phrase_at(phrases, *index), PREP_INSIDE) ||
           read_tolerance(reader, phrases, index, claim);
}

// "the lid weighs …", "the plate is … thick", "the hole is … from the edge": the rest names the
// gauge.
static bool read_claim_of_thing(Reader *reader, const Phrases *phrases, size_t *index,
                                Claim *claim) {
    Gauge *gauge = &claim->gauge;
    *gauge = (Gauge){.axis = NO_AXIS, .span = phrases->items[*index]->span};
    const Group *subject = phrases->items[(*index)++]->group;
    if (!means_whole_model(reader, subject) &&
        !read_site(reader, subject, WANT_ANY, NULL, &gauge->a)) {
        return false;
    }
    gauge->a.thing = gauge->a.thing && gauge->a.thing->kind == THING_TITLE ? NULL : gauge->a.thing;
    const Phrase *landmark = NULL;
    for (size_t i = *index; i < phrases->count && !is_link(phrases->items[i], LINK_AND); i++) {
        const Phrase *phrase = phrases->items[i];
        const Extent *extent = phrase->measure ? phrase->measure->extents.items : NULL;
        const Word *name = extent && extent->names.count ? VEC_LAST(&extent->names)
                           : phrase->kind == PHRASE_WORD ? phrase->word
                                                         : NULL;
        SizeTerm term = {0};
        if (word_can_be_any(name, ROLE_BIT(ROLE_SIZE) | ROLE_BIT(ROLE_MEASURE) |
                                      ROLE_BIT(ROLE_MORE) | ROLE_BIT(ROLE_LESS)) &&
            read_term(reader, &name, 1, &term)) {
            gauge->size = term.name;
        }
        landmark = has_preposition(phrase, PREP_FROM) || has_preposition(phrase, PREP_AWAY)
                       ? phrase
                       : landmark;
        gauge->what = word_means(phrase->word, VERB_WEIGH) || string_equal(term.name.noun, "mass")
                          ? "mass"
                      : landmark ? "separation"
                                 : gauge->what;
    }
    if (!gauge->what && !gauge->size.noun) {
        refuse_phrase(reader, phrases->items[*index < phrases->count ? *index : *index - 1]);
        return false;
    }
    claim->gauged = true;
    if (!read_predicate(reader, phrases, index, claim)) {
        return false;
    }
    *index += landmark && phrase_at(phrases, *index) != landmark && phrase_at(phrases, *index) &&
              phrase_at(phrases, *index)->kind == PHRASE_WORD;
    *index += landmark != NULL;
    return !landmark ||
           (landmark->group && read_site(reader, landmark->group, WANT_ANY, NULL, &gauge->b));
}

static bool read_claim(Reader *reader, const Phrases *phrases, size_t *index, Claim *claim) {
    *claim = (Claim){0};
    *index = skip_idle(phrases, *index, &claim->negated);
    const Phrase *first = phrase_at(phrases, *index);
    if (!first) {
        refuse_phrase(reader, VEC_LAST(phrases));
        return false;
    }
    claim->gauged = read_pair(reader, phrases, index, &claim->gauge);
    if (claim->gauged || read_sum(reader, phrases, index, &claim->left)) {
        return !has_failed(reader) && read_predicate(reader, phrases, index, claim);
    }
    if (first->group && !first->preposition && !starts_gauge(reader, first)) {
        return read_claim_of_thing(reader, phrases, index, claim);
    }
    claim->gauged = starts_gauge(reader, first);
    return (claim->gauged ? read_gauge(reader, phrases, index, &claim->gauge)
                          : read_quantity(reader, phrases, index, &claim->left)) &&
           read_predicate(reader, phrases, index, claim);
}

static bool compare(double left, Comparison comparison, double right) {
    const double slack = 1e-9 * fmax(fabs(left), fabs(right));
    const int order = left < right - slack ? -1 : left > right + slack ? 1 : 0;
    return comparison == IS_EQUAL      ? order == 0
           : comparison == IS_LESS     ? order < 0
           : comparison == IS_AT_MOST  ? order <= 0
           : comparison == IS_AT_LEAST ? order >= 0
                                       : order > 0;
}

static bool claim_holds(Reader *reader, Claim *claim, bool *holds) {
    Vec3 value;
    if (claim->gauged && !consult(reader, &claim->gauge, &value)) {
        return false;
    }
    Amount left = claim->gauged ? (Amount){.number = value.x,
                                           .quantity = gauge_quantity(&claim->gauge),
                                           .span = claim->gauge.span}
                                : claim->left;
    *holds = true;
    for (size_t i = 0; i < claim->count; i++) {
        const Quantity quantity = left.quantity ? left.quantity : claim->limits[i].quantity;
        if (!convert(reader, &left, quantity) || !convert(reader, &claim->limits[i], quantity)) {
            return false;
        }
        *holds &= compare(left.number, claim->comparisons[i], claim->limits[i].number);
    }
    *holds ^= claim->negated;
    return true;
}

// "i is even", "n is not odd"
static bool read_parity(Reader *reader, const Phrases *phrases, size_t *index, bool *holds) {
    bool negated = false;
    size_t at = skip_idle(phrases, *index, &negated);
    const size_t last = skip_idle(phrases, at + 1, &negated);
    const Phrase *parity = phrase_at(phrases, last);
    Amount amount;
    if (!(holds_cue(parity, "even") || holds_cue(parity, "odd")) ||
        !read_quantity(reader, phrases, &at, &amount)) {
        return false;
    }
    *holds = (fabs(fmod(amount.number, 2)) == (holds_cue(parity, "odd") ? 1 : 0)) != negated;
    *index = last + 1;
    return true;
}

// "and" binds more tightly than "or".
bool read_condition(Reader *reader, const Words *tokens, size_t start, bool *holds) {
    Phrases phrases;
    bool all = true;
    *holds = false;
    reader->consulted = (IrRefs){0};
    if (!parse_tokens(reader, tokens, start - 1, tokens->count, &phrases)) {
        return false;
    }
    for (size_t index = 0; index < phrases.count;) {
        Claim claim;
        bool own = false;
        if (!read_parity(reader, &phrases, &index, &own) &&
            (!read_claim(reader, &phrases, &index, &claim) || !claim_holds(reader, &claim, &own))) {
            return false;
        }
        all &= own;
        const Phrase *link = phrase_at(&phrases, index++);
        if (link && link->kind != PHRASE_LINK) {
            refuse_phrase(reader, link);
            return false;
        }
        if (!is_link(link, LINK_AND)) {
            *holds |= all;
            all = true;
        }
    }
    return true;
}

Thing *add_check(Reader *reader, Gauge gauge, Comparison comparison, const Amount *amount,
                 Span span) {
    Thing *check = new_thing(reader, THING_CHECK, span);
    const char *what = gauge.what ? gauge.what : size_label(reader->arena, gauge.size);
    const double loose = amount->hedged     ? 0.05 * fabs(amount->number)
                         : amount->computed ? 0
                                            : amount->precision;
    what = string_equal(what, "min") || string_equal(what, "max")
               ? string_format(reader->arena, "%s %s", what, axis_name(gauge.axis))
           : string_equal(what, "objects")    ? "number of objects"
           : string_equal(what, "separation") ? "distance"
                                              : what;
    check->noun = "check";
    check->inquiry = NEW(reader->arena, Inquiry);
    *check->inquiry = (Inquiry){
        gauge,
        comparison,
        false,
        amount->number,
        (comparison == IS_EQUAL ? loose : 0) + 1e-9 * fmax(1, fabs(amount->number)),
        gauge.a.thing && !gauge.a.thing->implicit && !gauge.b.thing
            ? string_format(reader->arena, "the %s of %s", what, thing_label(gauge.a.thing))
            : string_format(reader->arena, "the %s", what),
        unit_name(gauge_quantity(&gauge))};
    note_uses(reader, check);
    // A claim that comes before there is any shape is about the finished part.
    if (reader->features == 0 || (reader->first_feature && !has_sizes(reader->first_feature))) {
        VEC_PUSH(reader->arena, &reader->closing, check);
    }
    return check;
}

void add_connection_check(Reader *reader, Span span) {
    Thing *check = add_check(reader,
                             (Gauge){.what = "bodies",
                                     .axis = NO_AXIS,
                                     .a = {.thing = current_object(reader, span)},
                                     .span = span},
                             IS_EQUAL, &(Amount){.number = 1}, span);
    check->inquiry->title = "the number of pieces";
    VEC_PUSH(reader->arena, &reader->closing, check);
}

static void add_claim(Reader *reader, Claim *claim, Span span) {
    const Quantity quantity = claim->gauged          ? gauge_quantity(&claim->gauge)
                              : claim->left.quantity ? claim->left.quantity
                                                     : claim->limits[0].quantity;
    const bool is_point =
        claim->gauged && claim->gauge.axis == NO_AXIS &&
        (string_equal(claim->gauge.what, "centroid") ||
         string_equal(claim->gauge.what, "inertia") ||
         string_equal(claim->gauge.what, "location") || string_equal(claim->gauge.what, "size"));
    if (is_point || (claim->negated && claim->count > 1)) {
        REPORT_ERROR(reader->diagnostics, span, "not-understood",
                     "a check compares one number with another, as in \"the centroid in Z is 5\"");
        return;
    }
    for (size_t i = 0; i < claim->count && convert(reader, &claim->limits[i], quantity) &&
                       (claim->gauged || convert(reader, &claim->left, quantity));
         i++) {
        Thing *check = add_check(reader, claim->gauged ? claim->gauge : (Gauge){.what = "value"},
                                 claim->comparisons[i], &claim->limits[i], span);
        check->inquiry->negated = claim->negated;
        check->inquiry->unit = unit_name(quantity);
        if (!claim->gauged) {
            check->inquiry->title = span_text(reader->arena, claim->left.span);
            VEC_PUSH(reader->arena, &check->operands, ir_number(claim->left.number));
        }
    }
}

void read_claims(Reader *reader, const Phrases *phrases, size_t index, Span span) {
    while (index < phrases->count && !has_failed(reader)) {
        const size_t start = index;
        const Phrase *subject = phrase_at(phrases, skip_idle(phrases, index, &(bool){false}));
        Things things = {0};
        Group *each = subject ? each_of(reader, subject, &things) : NULL;
        for (size_t i = 0; i < (each ? things.count : 1) && !has_failed(reader); i++) {
            Claim claim;
            index = start;
            if (each) {
                *each =
                    (Group){.head = each->head, .referent = things.items[i], .span = each->span};
            }
            if (!read_plain_claim(reader, phrases, &index, span) &&
                read_claim(reader, phrases, &index, &claim)) {
                add_claim(reader, &claim, span);
            }
        }
        if (index < phrases->count && !is_joiner(phrases->items[index])) {
            refuse_phrase(reader, phrases->items[index]);
        }
        while (is_joiner(phrase_at(phrases, index))) {
            index++;
        }
    }
}
