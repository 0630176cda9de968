// Checks that are no comparison of one number with another.
#include "compiler/read/action.h"

typedef struct {
    Reader *reader;
    const Phrase *subject;
    Meaning verb;
    bool negated;
    Phrase *const *rest; // after the verb, up to the next "and"
    size_t count;
    Span span;
} Assertion;

static bool read_subject(const Assertion *claim, const Group *group, Site *site) {
    if (means_whole_model(claim->reader, group)) {
        *site = (Site){0};
        return true;
    }
    if (!read_site(claim->reader, group, WANT_SOLID, NULL, site)) {
        return false;
    }
    site->thing = site->thing && site->thing->kind == THING_TITLE ? NULL : site->thing;
    return true;
}

static void add_exact_check(const Assertion *claim, Gauge gauge, double value) {
    add_check(claim->reader, gauge, IS_EQUAL, &(Amount){.number = value, .precision = 1e-6},
              claim->span)
        ->inquiry->negated = claim->negated;
}

// One check along each axis that the measure gives a number for.
static bool check_each_axis(const Assertion *claim, Gauge gauge, const Measure *measure,
                            Comparison comparison) {
    Reader *reader = claim->reader;
    const Expression *first = measure->extents.items[0].value;
    const bool listed = is_point(reader, measure) && first->kind == EXPRESSION_LIST;
    const size_t count = listed ? first->operands.count : measure->extents.count;
    if (count < 2 || count > 3 || claim->negated) {
        return false;
    }
    const Word *unit = listed ? first->unit : VEC_LAST(&measure->extents).value->unit;
    for (size_t axis = 0; axis < count; axis++) {
        Expression value =
            listed ? *first->operands.items[axis] : *measure->extents.items[axis].value;
        Extent extent = {.value = &value};
        Amount amount;
        value.unit = value.unit ? value.unit : unit;
        gauge.axis = (int)axis;
        if (read_amount(reader, &(Measure){.extents = {&extent, 1, 1}, .span = value.span},
                        QUANTITY_LENGTH, "limit", &amount)) {
            Thing *check = add_check(reader, gauge, comparison, &amount, claim->span);
            check->inquiry->title = string_format(reader->arena, "%s in %s", check->inquiry->title,
                                                  axis_name((int)axis));
        }
    }
    return true;
}

// "it fits in a 20 by 20 by 5 box"
static bool check_fit(const Assertion *claim) {
    Gauge gauge = {.what = "size", .span = claim->span};
    const Measure *room = NULL;
    for (size_t i = 0; i < claim->count; i++) {
        const Group *group = claim->rest[i]->group;
        const Measure *own = group && group->modifiers.count ? group->modifiers.items[0].measure
                                                             : claim->rest[i]->measure;
        if (own && room) {
            return false;
        }
        room = own ? own : room;
    }
    return room && read_subject(claim, claim->subject->group, &gauge.a) &&
           check_each_axis(claim, gauge, room, IS_AT_MOST);
}

// "the centroid is at (0, 0, 5)", "the size is 10 by 20 by 5", "the centroid is below z = 6"
static bool check_vector(const Assertion *claim) {
    Reader *reader = claim->reader;
    const Phrase *first = claim->rest[0];
    const bool level = claim->count == 3 && first->group && claim->rest[2]->measure &&
                       only_bit(axes_of(first->group->head)) != NO_AXIS;
    const bool triple = claim->count == 1 && first->measure &&
                        (is_point(reader, first->measure) || first->measure->extents.count > 1);
    Phrase subject = *claim->subject;
    Phrase *alone = &subject;
    Gauge gauge;
    Amount amount;
    if (!(level || triple) || !starts_gauge(reader, alone) ||
        !read_gauge(reader, &(Phrases){&alone, 1, 1}, &(size_t){0}, &gauge)) {
        return false;
    }
    gauge.what = string_equal(gauge.size.noun, "size") ? "size" : gauge.what;
    if (!string_equal(gauge.what, "centroid") && !string_equal(gauge.what, "location") &&
        !string_equal(gauge.what, "size")) {
        return false;
    }
    if (triple) {
        return check_each_axis(claim, gauge, first->measure, IS_EQUAL);
    }
    gauge.axis = only_bit(axes_of(first->group->head));
    if (read_amount(reader, claim->rest[2]->measure, QUANTITY_LENGTH, "limit", &amount)) {
        add_check(reader, gauge,
                  has_preposition(first, PREP_ABOVE)   ? IS_GREATER
                  : has_preposition(first, PREP_BELOW) ? IS_LESS
                                                       : IS_EQUAL,
                  &amount, claim->span)
            ->inquiry->negated = claim->negated;
    }
    return true;
}

// "there are 4 holes", "the plate has 4 holes"
static bool check_count(const Assertion *claim) {
    const Group *counted = claim->count == 1 ? claim->rest[0]->group : NULL;
    Gauge gauge;
    int count = 0;
    if (!counted || !counted->count || counted->modifiers.count ||
        !evaluate_count(claim->reader, counted->count, &count) ||
        !gauge_count(claim->reader, counted, &gauge)) {
        return false;
    }
    const Group *subject = claim->subject->group;
    if (string_equal(gauge.what, "objects") && !word_means(subject->head, PRO_THERE) &&
        !read_subject(claim, subject, &gauge.a)) {
        return false;
    }
    add_exact_check(claim, gauge, count);
    return true;
}

// "the holes are 60 apart"
static bool check_spacing(const Assertion *claim) {
    Reader *reader = claim->reader;
    Gauge gauge = {.what = "separation", .axis = NO_AXIS, .span = claim->span};
    Things things;
    Amount amount;
    if (claim->count != 1 || !names_size(name_of_number(claim->rest[0]), "spacing") ||
        !claim->rest[0]->measure ||
        !refer(reader, claim->subject->group, WANT_ANY, NULL, &things)) {
        return false;
    }
    if (gauge_between(reader, &things, &gauge) &&
        read_amount(reader, claim->rest[0]->measure, QUANTITY_LENGTH, "limit", &amount)) {
        add_check(reader, gauge, IS_EQUAL, &amount, claim->span)->inquiry->negated = claim->negated;
    }
    return true;
}

static bool check_statement(const Assertion *claim) {
    Gauge gauge = {.axis = NO_AXIS, .span = claim->span};
    const Phrase *first = claim->rest[0];
    const Group *subject = claim->subject->group;
    if (claim->verb == VERB_FIT) {
        return check_fit(claim);
    }
    if (claim->verb == VERB_TOUCH && claim->count == 1 && first->group) {
        gauge.what = "distance";
        if (read_subject(claim, subject, &gauge.a) && read_subject(claim, first->group, &gauge.b)) {
            add_exact_check(claim, gauge, 0);
        }
        return true;
    }
    if (claim->verb == VERB_BE && claim->count == 1 && word_means(first->word, TRAIT_JOINED)) {
        gauge.what = "bodies";
        if (read_subject(claim, subject, &gauge.a)) {
            add_exact_check(claim, gauge, 1);
        }
        return true;
    }
    if (claim->verb == VERB_HAVE || claim->verb == VERB_CONSIST ||
        word_means(subject->head, PRO_THERE)) {
        return check_count(claim);
    }
    return claim->verb == VERB_BE && (check_vector(claim) || check_spacing(claim));
}

bool read_plain_claim(Reader *reader, const Phrases *phrases, size_t *index, Span span) {
    Assertion claim = {.reader = reader, .span = span};
    size_t at = *index;
    for (; at < phrases->count && (!claim.verb || is_link(phrases->items[at], LINK_NOT)); at++) {
        const Phrase *phrase = phrases->items[at];
        claim.negated ^= is_link(phrase, LINK_NOT);
        if (phrase->kind == PHRASE_VERB) {
            claim.verb = word_verb(phrase->word)->sense->meaning;
        } else if (is_bare(phrase, PHRASE_GROUP) && !claim.subject) {
            claim.subject = phrase;
        } else if (phrase->kind != PHRASE_LINK) {
            return false;
        }
    }
    claim.rest = phrases->items + at;
    while (at + claim.count < phrases->count && !is_joiner(claim.rest[claim.count])) {
        claim.count++;
    }
    if (!claim.subject || claim.count == 0 || (!check_statement(&claim) && !has_failed(reader))) {
        return false;
    }
    *index = at + claim.count;
    return true;
}

bool clears_by(Reader *reader, const Phrases *phrases, size_t index, Span span) {
    index += index < phrases->count && phrases->items[index]->kind == PHRASE_LINK;
    Phrase *const *said = phrases->items + index;
    Gauge gauge = {.what = "distance", .axis = NO_AXIS, .span = span};
    Amount amount;
    if (index + 4 > phrases->count || !said[0]->group || !has_cue(said[1]->word, "clearing") ||
        !said[2]->group || !has_preposition(said[3], PREP_BY) ||
        !is_plain_measure(VEC_LAST(phrases)) || index + 6 < phrases->count) {
        return false;
    }
    const Word *comparison = index + 6 == phrases->count ? said[4]->word : NULL;
    if (comparison && !word_means(comparison, CMP_AT_LEAST) &&
        !word_means(comparison, CMP_GREATER)) {
        return false;
    }
    if (read_site(reader, said[0]->group, WANT_SOLID, NULL, &gauge.a) &&
        read_site(reader, said[2]->group, WANT_SOLID, NULL, &gauge.b) &&
        read_amount(reader, VEC_LAST(phrases)->measure, QUANTITY_LENGTH, "limit", &amount)) {
        (void)add_check(reader, gauge,
                        word_means(comparison, CMP_GREATER) ? IS_GREATER : IS_AT_LEAST, &amount,
                        span);
    }
    return true;
}
