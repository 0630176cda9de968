// Several numbers under one name: "radii 20 and 10", "sides 3, 4 and 5", "in the ratio 3:2:1".
#include "compiler/read/action.h"

#include "compiler/lower/lower.h"

enum { LONGEST_LIST = 12 };

typedef struct {
    Amount amounts[LONGEST_LIST];
    size_t count;
    size_t phrases; // that it takes after the first number
    const Extent *last;
} List;

static bool lists_on(const Phrase *phrase, const Phrase *after) {
    return is_bare(phrase, PHRASE_MEASURE) && phrase->measure->extents.count == 1 &&
           phrase->measure->extents.items[0].value->kind != EXPRESSION_LIST &&
           !has_preposition(after, PREP_FROM) && !has_preposition(after, PREP_AT);
}

// Only the last may have a name, and only after "and": "30 and 40 long".
static size_t gather_extents(const Action *action, const Extent **extents, size_t *phrases) {
    size_t count = 1;
    for (size_t ahead = 0; count < LONGEST_LIST && is_joiner(peek(action, ahead));) {
        ahead += 1 + is_link(peek(action, ahead + 1), LINK_AND);
        const bool closes = is_link(peek(action, ahead - 1), LINK_AND);
        const Phrase *next = peek(action, ahead++);
        if (!lists_on(next, peek(action, ahead)) ||
            (next->measure->extents.items[0].names.count && !closes)) {
            break;
        }
        extents[count++] = next->measure->extents.items;
        *phrases = ahead;
        if (closes) {
            break;
        }
    }
    return count;
}

void lend_unit(const Word *unit, Amount *amount) {
    const Sense *sense = word_sense(unit, ROLE_UNIT);
    if (sense && sense->quantity == QUANTITY_LENGTH && sense->number > 0 && !amount->quantity) {
        amount->number *= sense->number;
        amount->precision *= sense->number;
        amount->quantity = QUANTITY_LENGTH;
    }
}

const Word *unit_of_list(const Action *action) {
    const Extent *extents[LONGEST_LIST] = {0};
    size_t phrases = 0;
    const size_t count = gather_extents(action, extents, &phrases);
    return count > 1 && !extents[count - 1]->names.count ? extents[count - 1]->value->unit : NULL;
}

static bool read_list(Action *action, const Measure *first, List *list) {
    const Extent *extents[LONGEST_LIST] = {first->extents.items};
    list->count = first->extents.count == 1 && !extents[0]->names.count
                      ? gather_extents(action, extents, &list->phrases)
                      : 0;
    list->last = list->count > 1 ? extents[list->count - 1] : NULL;
    for (size_t i = 0; list->last && i < list->count; i++) {
        if (!evaluate(action->reader, extents[i]->value, &list->amounts[i])) {
            return false;
        }
        lend_unit(list->last->value->unit, &list->amounts[i]);
    }
    return list->last != NULL;
}

static void take_list(Action *action, const List *list) {
    for (size_t i = 0; i < list->phrases; i++) {
        (void)take(action);
    }
    action->focus.term_count = 0;
    action->focus.is_site = false;
    action->last.member = NULL;
}

static bool places_each(const Action *action, const List *list) {
    for (size_t i = list->phrases; peek(action, i); i++) {
        if (has_preposition(peek(action, i), PREP_AT) ||
            has_preposition(peek(action, i), PREP_ON)) {
            return has_digits(peek(action, i)) ||
                   (peek(action, i + 1) && !peek(action, i + 1)->group);
        }
    }
    return false;
}

// "Their diameters are 90, 60 and 30."
static bool give_one_each(Action *action, const List *list, SizeTerm term) {
    Reader *reader = action->reader;
    Thing *thing = focus_thing(action);
    Things things = action->focus.things;
    if (things.count == 1 && thing->kind == THING_FEATURE && !places_each(action, list) &&
        (thing->count == 0 || (size_t)thing->count == list->count) &&
        !find_rule(thing, RULE_SPACING) && !find_rule(thing, RULE_RING) &&
        !find_rule(thing, RULE_AT) && !is_cut(thing)) {
        thing->count = (int)list->count;
        things = split_members(reader, thing);
    }
    if (things.count != list->count) {
        return false;
    }
    take_list(action, list);
    for (size_t i = 0; i < things.count; i++) {
        things.items[i]->unclaimed = false;
        action->focus = (Subject){.things = one_thing(reader->arena, things.items[i])};
        give_size(action, term, list->amounts[i]);
    }
    action->main.things = action->main.things.count && action->main.things.items[0] == thing
                              ? things
                              : action->main.things;
    action->focus = (Subject){.things = things};
    return true;
}

static bool is_one_of(const char *noun, const char *first, const char *second) {
    return string_equal(noun, first) || string_equal(noun, second);
}

// The names of a shape's own sizes that go in pairs or threes. False when it has none such.
static bool name_in_order(const List *list, const char *noun, SizeName names[3]) {
    static const char *const ordinals[] = {"1st", "2nd", "3rd"};
    static const char *const axes[] = {"x", "y", "z"};
    const bool round = is_one_of(noun, "diameter", "radius");
    const bool pair = list->count == 2;
    const bool swapped = pair && list->amounts[0].number < list->amounts[1].number;
    for (size_t i = 0; i < list->count && list->count <= 3; i++) {
        const bool larger = (i == 0) != swapped;
        if (round) {
            names[i] = (SizeName){!pair ? axes[i] : larger ? "major" : "minor", noun};
        } else if (pair && string_equal(noun, "diagonal")) {
            names[i] = (SizeName){i == 0 ? "major" : "minor", noun};
        } else if (pair && string_equal(noun, "base")) {
            names[i] = (SizeName){larger ? "base" : "top", "size"};
        } else if (string_equal(noun, "leg") || string_equal(noun, "side")) {
            names[i] = (SizeName){ordinals[i], pair ? "leg" : noun};
        } else {
            return false;
        }
    }
    return list->count <= 3;
}

// The parallel sides of a trapezoid are its height apart.
static void take_height_apart(Action *action) {
    const size_t skipped = is_joiner(peek(action, 0));
    const Phrase *next = peek(action, skipped);
    const Extent *extent = is_bare(next, PHRASE_MEASURE) ? next->measure->extents.items : NULL;
    Amount amount;
    if (extent && extent->names.count == 1 &&
        word_is_listed(extent->names.items[0], ROLE_MEASURE, "spacing") &&
        evaluate(action->reader, extent->value, &amount)) {
        for (size_t i = 0; i <= skipped; i++) {
            (void)take(action);
        }
        give_size(action, (SizeTerm){.name = {NULL, "height"}}, amount);
    }
}

bool give_list(Action *action, const Measure *first, SizeName name) {
    Reader *reader = action->reader;
    const Thing *thing = focus_thing(action);
    List list = {0};
    SizeTerm own = {0};
    SizeName names[3];
    if (!thing || thing->kind != THING_FEATURE || !read_list(action, first, &list) ||
        !read_term(reader, list.last->names.items, list.last->names.count, &own)) {
        return has_failed(reader);
    }
    const bool straight = !is_one_of(name.noun, "diameter", "radius");
    if (own.name.noun && name.noun && !string_equal(own.name.noun, name.noun) &&
        !(straight && string_equal(own.name.noun, "length"))) {
        return false;
    }
    const Things stretches = is_stepped(thing) && !straight && action->focus.things.count == 1
                                 ? split_stretches(action, focus_thing(action), list.count)
                                 : (Things){0};
    action->focus.things = stretches.count ? stretches : action->focus.things;
    if ((thing->count != 1 || action->focus.things.count > 1) && !action->last.member) {
        return give_one_each(action, &list, name.noun ? (SizeTerm){.name = name} : own);
    }
    if (string_equal(name.noun, "side") &&
        knows_size(reader, thing, (SizeName){NULL, "diagonal"})) {
        take_list(action, &list);
        give_unnamed(action, list.amounts, list.count);
        return true;
    }
    if (name.qualifier || !name_in_order(&list, name.noun, names)) {
        return false;
    }
    take_list(action, &list);
    for (size_t i = 0; i < list.count; i++) {
        give_size(action, (SizeTerm){.name = names[i]}, list.amounts[i]);
    }
    if (string_equal(name.noun, "base")) {
        take_height_apart(action);
    }
    return true;
}

// "with edges 30, 20 and 10", "with bases of 30 and 20", "with parallel sides of 30 and 20"
bool claim_list(Action *action, const Phrase *phrase) {
    const Group *group = phrase->group;
    Phrase *next = peek(action, 0);
    if (!group || !group->head || !word_is_plural(group->head) || group->owner ||
        (phrase->preposition && !has_preposition(phrase, PREP_WITH))) {
        return false;
    }
    const bool parallel = has_modifier(group, TRAIT_PARALLEL);
    const char *noun = word_means(group->head, SIDE_BOTTOM) || parallel ? "base"
                       : word_means(group->head, PART_EDGE)             ? "side"
                       : word_means(group->head, PART_AXIS)             ? "diameter"
                                                                        : NULL;
    const bool follows = !group->value && is_plain_measure(next) &&
                         (!next->preposition || has_preposition(next, PREP_OF));
    if (!noun || group->modifiers.count > parallel || !(group->value || follows)) {
        return false;
    }
    next = follows ? next : &(Phrase){.measure = group->value};
    next->used = true;
    next->used = give_list(action, next->measure, (SizeName){NULL, noun});
    return next->used;
}

static void relate_by_ratio(Action *action, const SizeTerm *terms, const double *shares,
                            size_t count, Span span) {
    VEC_EACH (each, &action->focus.things) {
        Thing *thing = main_feature(action->reader, *each);
        for (size_t i = 1; i < count; i++) {
            add_relation(action->reader, thing,
                         (SizeRelation){terms[i].name, IS_EQUAL, shares[i] / shares[0],
                                        terms[0].name, 0, span, false});
        }
    }
}

bool claim_ratio(Action *action, const Phrase *phrase) {
    const Group *group = phrase->group;
    const bool slender = group && word_is_listed(group->head, ROLE_SIZE, "slenderness");
    const bool aspect = slender || (group && word_is_listed(group->head, ROLE_SIZE, "aspect"));
    const size_t count = aspect ? 2 : action->focus.term_count;
    if (!group || !group->value || !focus_thing(action) || count < 2 ||
        !(aspect || word_is_listed(group->head, ROLE_SIZE, "factor"))) {
        return false;
    }
    const SizeTerm plan[] = {{.name = {NULL, "length"}},
                             {.name = {NULL, slender ? "diameter" : "width"}}};
    double shares[MOST_NAMES] = {1, 1};
    size_t given = 0;
    for (const Measure *measure = group->value; measure && given < count;) {
        Amount share;
        if (!read_amount(action->reader, measure, QUANTITY_NUMBER, "ratio", &share)) {
            return true;
        }
        shares[given++] = share.number;
        const bool colon = is_link(peek(action, 0), LINK_COLON) && given < count;
        const bool more = is_plain_measure(peek(action, colon)) && given < count &&
                          (colon || has_preposition(peek(action, 0), PREP_TO));
        measure = more && (!colon || take(action)) ? take(action)->measure : NULL;
    }
    bool positive = true;
    for (size_t i = 0; i < given; i++) {
        positive &= shares[i] > 0;
    }
    if (!positive || (given < count && !aspect)) {
        refuse_number(action->reader, group->value->span);
    } else {
        relate_by_ratio(action, aspect ? plan : action->focus.terms, shares, count, group->span);
    }
    action->focus.term_count = 0;
    return true;
}
