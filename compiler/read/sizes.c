// Giving a size to the thing that it belongs to, and checking sizes that are said twice.
#include "compiler/read/action.h"

#include "compiler/lower/lower.h"

static bool is_named(SizeName name, const char *noun) {
    return string_equal(name.noun, noun);
}

static Quantity quantity_of(SizeName name, const Amount *amount) {
    static const char *const lengths[] = {"radius", "thickness", "axis",
                                          "flats",  "centres",   "corners"};
    if (!name.noun || is_named(name, "size") || is_named(name, "draft") ||
        is_named(name, "taper")) {
        return amount->quantity          ? amount->quantity
               : is_named(name, "draft") ? QUANTITY_ANGLE
                                         : QUANTITY_LENGTH;
    }
    bool counts = string_ends_with(name.noun, "s") || is_named(name, "teeth") ||
                  is_named(name, "count") || is_named(name, "factor");
    for (size_t i = 0; i < COUNT_OF(lengths); i++) {
        counts &= !is_named(name, lengths[i]);
    }
    return counts ? QUANTITY_NUMBER : gauge_quantity(&(Gauge){.size = name});
}

void push_size(Reader *reader, Thing *thing, SizeName name, int axis, const Amount *amount) {
    const IrRef ref =
        state_value(reader, name.noun ? size_label(reader->arena, name) : axis_name(axis), amount);
    // A hedged number agrees with an exact one more loosely.
    const double precision =
        amount->hedged ? fmax(amount->precision, 0.1 * fabs(amount->number)) : amount->precision;
    VEC_PUSH(reader->arena, &thing->sizes,
             (Size){{name, amount->number, precision, ref, amount->span}, axis});
    note_uses(reader, thing);
}

static Thing *only_solid(Reader *reader, const Thing *object) {
    const Things *things = &reader->scene->things;
    Thing *found = NULL;
    for (size_t i = object->index; i < things->count; i++) {
        Thing *thing = things->items[i];
        if (thing->object == object && !thing->removed &&
            (thing->kind == THING_FEATURE || thing->kind == THING_IMAGE) && is_solid(thing)) {
            if (found) {
                return NULL;
            }
            found = thing;
        }
    }
    return found;
}

Thing *main_feature(Reader *reader, Thing *thing) {
    Thing *object = thing->kind == THING_TITLE                     ? thing->model
                    : thing->kind == THING_OBJECT && !thing->model ? thing
                                                                   : NULL;
    Thing *only = object ? only_solid(reader, object) : NULL;
    return only ? only : thing;
}

static Thing *latest_solid(Reader *reader, const Thing *object) {
    for (size_t i = reader->scene->things.count; i > 0; i--) {
        Thing *thing = reader->scene->things.items[i - 1];
        if (thing->object == object && thing->kind == THING_FEATURE && is_solid(thing) &&
            !thing->removed) {
            return thing;
        }
    }
    return NULL;
}

// The size of a whole part is checked, unless the last feature's length is still open.
static void give_overall_size(Action *action, Thing *object, SizeTerm term, const Amount *amount) {
    Reader *reader = action->reader;
    const Gauge gauge = {.size = term.name.noun ? term.name : (SizeName){NULL, "length"},
                         .axis = only_bit(term.axes),
                         .a = {.thing = object},
                         .span = amount->span};
    Thing *last = latest_solid(reader, object);
    (void)state_value(reader, "overall size", amount);
    Thing *check = add_check(reader, gauge, IS_EQUAL, amount, amount->span);
    if (last && (is_named(term.name, "height") || is_named(term.name, "length"))) {
        last->total = check;
    }
}

static void give_density(Action *action, SizeTerm term, Amount *amount) {
    Reader *reader = action->reader;
    const bool shell = string_equal(term.name.qualifier, "shell") ||
                       (!term.name.qualifier && amount->quantity == QUANTITY_SHELL_DENSITY);
    const bool linear = string_equal(term.name.qualifier, "linear") ||
                        (!term.name.qualifier && amount->quantity == QUANTITY_LINEAR_DENSITY);
    const int kind = shell ? DENSITY_SHELL : linear ? DENSITY_LINEAR : DENSITY_SOLID;
    if (convert(reader, amount, (Quantity)(QUANTITY_DENSITY + kind)) && amount->number < 0) {
        REPORT_ERROR(reader->diagnostics, amount->span, "cannot-exist",
                     "a density can't be less than zero");
    }
    (void)state_value(reader, "density", amount);
    VEC_EACH (thing, &action->focus.things) {
        Stuff *stuff = stuff_of(reader, *thing);
        Thing *object = object_of(reader, *thing);
        if (stuff->has_density[kind] && stuff->densities[kind] != amount->number &&
            !reader->changing && !object->model && !has_failed(reader)) {
            REPORT_ERROR(reader->diagnostics, amount->span, "restatement-disagrees",
                         "%s has such a density already", thing_label(object));
        }
        stuff->densities[kind] = amount->number;
        stuff->has_density[kind] = true;
        note_uses(reader, object);
    }
}

static bool give_property(Action *action, SizeTerm term, Amount *amount) {
    Reader *reader = action->reader;
    const bool named =
        is_named(term.name, "mass") || is_named(term.name, "volume") || is_named(term.name, "area");
    if (is_named(term.name, "density") || amount->quantity >= QUANTITY_DENSITY) {
        give_density(action, term, amount);
        return true;
    }
    if (!named && amount->quantity != QUANTITY_MASS && amount->quantity != QUANTITY_VOLUME) {
        return false;
    }
    const char *what = named                               ? term.name.noun
                       : amount->quantity == QUANTITY_MASS ? "mass"
                                                           : "volume";
    const Gauge gauge = {.what = what,
                         .axis = NO_AXIS,
                         .a = {.thing = object_of(reader, focus_thing(action))},
                         .span = amount->span};
    if (convert(reader, amount, gauge_quantity(&gauge))) {
        (void)add_check(reader, gauge, IS_EQUAL, amount, amount->span);
    }
    return true;
}

static bool has_own(Reader *reader, const Thing *thing, SizeName name) {
    return thing->kind == THING_FEATURE && thing->word &&
           shape_has_size(&reader->scene->lexicon->catalogue, thing->word, name);
}

static void give_ring_size(Action *action, SizeName name, Amount *amount) {
    Rule rule = new_rule(action, RULE_RING, amount->span);
    if (convert(action->reader, amount, QUANTITY_LENGTH)) {
        (void)state_value(action->reader, "pitch circle", amount);
        rule.value = amount->number / (is_named(name, "radius") ? 1 : 2);
        rule.precision = amount->precision;
        rule.valued = true;
        action->focus.noun = MEANING_NONE;
        add_rule(action, rule);
    }
}

// Sizes that place a thing, or count it.
static bool give_placing_size(Action *action, SizeTerm term, Amount *amount) {
    Reader *reader = action->reader;
    Thing *thing = focus_thing(action);
    const SizeName name = term.name;
    const bool own_spacing =
        has_own(reader, thing, name) &&
        (thing->count == 1 ||
         (name.qualifier && !is_kin(reader->scene, thing->word, "piercing"))) &&
        action->meaning != VERB_SPACE && action->focus.noun != NOUN_ROW;
    const bool across =
        is_named(name, "diameter") || is_named(name, "radius") || is_named(name, "size");
    if (is_spacing(name) && !own_spacing && thing->kind != THING_PATH) {
        give_spacing(action, term, amount);
    } else if (across &&
               (string_equal(name.qualifier, "circle") || action->focus.noun == NOUN_RING)) {
        give_ring_size(action, name, amount);
    } else if (is_named(name, "count")) {
        const bool whole = !amount->quantity && amount->number >= 1 &&
                           amount->number <= MOST_THINGS && amount->number == floor(amount->number);
        whole ? (void)(thing->count = (int)amount->number) : refuse_number(reader, amount->span);
    } else if (is_named(name, "angle") && !name.qualifier && thing->kind == THING_FEATURE &&
               thing->word && !has_own(reader, thing, name)) {
        convert(reader, amount, QUANTITY_ANGLE) ? give_angle(action, amount) : (void)0;
    } else {
        return false;
    }
    return true;
}

static bool accepts(Reader *reader, const Thing *thing, SizeName name, bool if_open) {
    return size_suits(reader, thing, name) &&
           !(if_open && name.noun &&
             states_size(reader, thing, own_size_name(reader, thing, name)));
}

// The first candidate that lacks the size; failing that, the first that can have it.
static void choose_recipients(Action *action, SizeName name) {
    Reader *reader = action->reader;
    Subject *focus = &action->focus;
    const bool bare = !name.noun || (is_named(name, "size") && !name.qualifier);
    for (int pass = 0; pass < 2 && focus->others.count > 0 && !bare; pass++) {
        const bool if_open = pass == 0 && !reader->changing;
        if (accepts(reader, focus->things.items[0], name, if_open)) {
            return;
        }
        for (size_t i = 0; i < focus->others.count; i++) {
            Thing *other = focus->others.items[i];
            // A size that the focus has already passes only to what was just mentioned.
            const bool near = !if_open || !size_suits(reader, focus->things.items[0], name) ||
                              other->mentioned + 1 >= reader->sentence;
            if (!other->removed && near && accepts(reader, other, name, if_open)) {
                focus->others = focus->things;
                focus->things = one_thing(reader->arena, other);
                mention(reader, other);
                return;
            }
        }
    }
}

// "5 longer than the base", "2 mm wider"
static bool add_to_other(Action *action, const Thing *thing, SizeTerm *term, Amount *amount) {
    Reader *reader = action->reader;
    Things others = {0};
    Amount base = {0};
    Vec3 value;
    size_t index = 0;
    const SolvedShape *shape = probe_shape(&reader->scratch, reader->scene, thing);
    const Phrase *named = has_preposition(peek(action, 0), PREP_IN) && peek(action, 0)->group &&
                                  word_can_be(peek(action, 0)->group->head, ROLE_SIZE)
                              ? take(action)
                              : NULL;
    Phrase *than = has_preposition(peek(action, 0), PREP_THAN) ? take(action) : NULL;
    term->name.noun = named ? word_sense(named->group->head, ROLE_SIZE)->text
                      : is_named(term->name, "size") && shape && shape->round ? "diameter"
                                                                              : term->name.noun;
    reader->changing |= !than && !is_new(action, thing);
    if (than && (!than->group || classify(reader, than->group, false) == GROUP_SIZE)) {
        (void)read_quantity(reader, &(Phrases){&than, 1, 1}, &index, &base);
    } else if (!than || refer(reader, than->group, WANT_ANY, thing, &others)) {
        others = than ? others
                 : is_new(action, thing)
                     ? latest_things(reader, is_cut(thing) ? WANT_CUT : WANT_SOLID, thing)
                     : action->focus.things;
        const Gauge gauge = {.size = term->name,
                             .axis = NO_AXIS,
                             .a = {.thing = others.count ? others.items[0] : NULL},
                             .span = amount->span};
        base = consult(reader, &gauge, &value)
                   ? (Amount){.number = value.x, .quantity = QUANTITY_LENGTH}
                   : base;
    }
    const bool share = amount->is_share;
    if (has_failed(reader) || !convert(reader, &base, QUANTITY_LENGTH) ||
        !(share || convert(reader, amount, QUANTITY_LENGTH))) {
        return false;
    }
    *amount = (Amount){base.number + term->more * amount->number * (share ? base.number : 1),
                       amount->precision, QUANTITY_LENGTH, amount->span, .computed = true};
    term->more = 0;
    return true;
}

static void relate(Reader *reader, Thing *thing, SizeName name, Comparison comparison,
                   const Amount *amount) {
    const bool own = amount->of == thing;
    const SolvedShape *shape = own ? probe_shape(&reader->scratch, reader->scene, thing) : NULL;
    double now = 0;
    if (shape) {
        (void)shape_size(shape, amount->name, &now);
    }
    const double offset = amount->number - (own ? amount->factor * now : 0);
    thing->request.relations.capacity = thing->request.relations.count;
    VEC_PUSH(reader->arena, &thing->request.relations,
             (SizeRelation){name, comparison, own ? amount->factor : 0,
                            own ? amount->name : (SizeName){0}, fabs(offset) < 1e-9 ? 0 : offset,
                            amount->span});
    (void)state_value(reader, "limit", amount);
    note_uses(reader, thing);
    // The relation stands on its own, so the size that it read need not be read again.
    if (own && reader->hindsight->taken.count > 0) {
        VEC_LAST(&reader->hindsight->taken).settled = true;
    }
}

static void aim_by_tag(Action *action, SizeTerm term, Span span) {
    const bool axial = is_named(term.name, "height") || is_named(term.name, "thickness");
    if (only_bit(term.axes) != NO_AXIS && !term.name.qualifier &&
        (is_named(term.name, "length") || (axial && !is_cut(focus_thing(action))))) {
        Rule rule = new_rule(action, RULE_ALONG, span);
        rule.axes = term.axes;
        rule.implied = true;
        add_rule(action, rule);
    }
}

static void give_to(Action *action, Thing *whole, SizeTerm term, Amount amount) {
    Reader *reader = action->reader;
    Thing *thing = main_feature(reader, whole);
    const SizeName name = own_size_name(reader, thing, term.name);
    const bool of_whole = is_node(thing) || (thing->kind == THING_TITLE && thing->model);
    const bool overall = term.total && !is_cut(thing) && !name.qualifier &&
                         thing->kind == THING_FEATURE && !action->total_is_own;
    if (term.adjective && thing->word && !thing->word->flat) {
        add_adjective(reader, thing, term.adjective->name, amount.span);
    }
    if (string_equal(name.qualifier, "wall") && thing->kind != THING_TITLE &&
        (of_whole || !has_own(reader, thing, name) || thing->hollowed_by)) {
        Thing *hollow = hollow_of(action, thing, amount.span);
        reader->changing
            ? change_size(action, hollow, (SizeTerm){.name = {NULL, "thickness"}}, amount)
            : push_size(reader, hollow, (SizeName){NULL, "thickness"}, NO_AXIS, &amount);
    } else if (reader->changing) {
        change_size(action, thing, (SizeTerm){.name = name, .axes = term.axes}, amount);
    } else if (of_whole || (overall && main_feature(reader, thing->object) != thing) ||
               (whole != thing && name.noun && states_size(reader, thing, name))) {
        give_overall_size(action,
                          thing->kind == THING_TITLE ? thing->model : object_of(reader, thing),
                          term, &amount);
    } else if (thing->kind == THING_PICK || thing->kind == THING_IMAGE || action->focus.in_part) {
        REPORT_ERROR(reader->diagnostics, amount.span, "cannot-exist",
                     "the copies in a pattern all have one size");
        diagnose_hint(reader->diagnostics, "give this one a sentence of its own");
    } else if (amount.of == thing && name.noun && !states_size(reader, thing, amount.name)) {
        relate(reader, thing, name, IS_EQUAL, &amount);
    } else {
        const bool tip_to_tip =
            is_named(name, "length") && (string_equal(name.qualifier, "tip") ||
                                         (term.total && is_cut(thing) && !name.qualifier));
        const SizeName overall_name = {"overall", "length"};
        push_size(reader, thing,
                  !tip_to_tip                            ? name
                  : has_own(reader, thing, overall_name) ? overall_name
                                                         : (SizeName){NULL, "length"},
                  only_bit(term.axes), &amount);
    }
}

// What a part makes of a size: the walls' thickness, the base's length, a side's length.
static bool qualify_by_site(Action *action, SizeTerm *term) {
    const Site *site = &action->focus.site;
    const bool bare = !term->name.noun || is_named(term->name, "size");
    if (!action->focus.is_site || term->name.qualifier ||
        focus_thing(action)->kind == THING_BLEND || is_spacing(term->name)) {
        return true;
    }
    term->name.qualifier = site_qualifier(site);
    if (site->part == PART_WALL || site->part == PART_FLOOR) {
        term->name.noun = bare || is_named(term->name, "width") ? "thickness" : term->name.noun;
    } else if (site->part == PART_CORNER && bare) {
        term->name.noun = "radius";
    } else if (!term->name.qualifier && (site->part == PART_SIDE || site->part == PART_EDGE) &&
               !site->side_count && (bare || is_named(term->name, "length"))) {
        term->name.noun = site_has(site, TRAIT_LONG)    ? "length"
                          : site_has(site, TRAIT_SHORT) ? "width"
                                                        : "side";
        return true;
    } else if (site->part == PART_END && site->several &&
               (is_named(term->name, "radius") || is_named(term->name, "diameter"))) {
        return true;
    }
    term->name.noun = term->name.noun ? term->name.noun : "size";
    return term->name.qualifier != NULL;
}

void give_size(Action *action, SizeTerm term, Amount amount) {
    Reader *reader = action->reader;
    const bool unnamed = !term.name.noun || (is_named(term.name, "size") && !term.name.qualifier);
    if (unnamed && amount.quantity == QUANTITY_ANGLE) {
        term.name.noun = "angle";
    }
    if (!ensure_focus(action, amount.span) || give_property(action, term, &amount)) {
        return;
    }
    if (!qualify_by_site(action, &term) ||
        (!term.name.noun && term.axes && only_bit(term.axes) == NO_AXIS)) {
        refuse_number(reader, amount.span);
        return;
    }
    term.name.noun = term.name.noun || term.axes ? term.name.noun : "size";
    term.name.noun =
        term.axes && is_named(term.name, "size") && !term.name.qualifier ? NULL : term.name.noun;
    term.name = is_named(term.name, "margin") ? (SizeName){"wall", "thickness"} : term.name;
    if (give_placing_size(action, term, &amount)) {
        return;
    }
    choose_recipients(action, term.name);
    if ((term.more && !add_to_other(action, focus_thing(action), &term, &amount)) ||
        !convert(reader, &amount, quantity_of(term.name, &amount))) {
        return;
    }
    VEC_EACH (thing, &action->focus.things) {
        give_to(action, *thing, term, amount);
    }
    if (focus_thing(action)->kind == THING_FEATURE && !reader->changing) {
        aim_by_tag(action, term, amount.span);
    }
    action->last = (LastSize){action->focus.things, term, amount, action->phrase_count};
    action->awaiting = action->meaning == VERB_CHANGE ? (Span){0} : action->awaiting;
}

// Of two statements of one size, a plain number wins over a ratio.
bool restate(Action *action, SizeTerm term, Amount *amount) {
    Reader *reader = action->reader;
    LastSize *last = &action->last;
    const bool adjacent = last->things.count > 0 && last->phrase + 1 == action->phrase_count;
    const bool apposed =
        action->in_aside || action->clause->kind == CLAUSE_RELATIVE ||
        (amount->computed && is_link(action->previous, LINK_COMMA) && !term.name.noun) ||
        action->meaning == VERB_CALCULATE;
    if (!adjacent || !apposed || term.axes ||
        (term.name.noun &&
         !(amount->computed && string_equal(term.name.noun, last->term.name.noun))) ||
        (amount->quantity && amount->quantity != last->amount.quantity) ||
        !convert(reader, amount, last->amount.quantity)) {
        return false;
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

void settle_terms(Action *action) {
    Reader *reader = action->reader;
    if (action->focus.term_count > 0 && !action->comparing && !has_failed(reader) &&
        !action->in_aside) {
        REPORT_ERROR(reader->diagnostics, action->focus.span, "needs-size",
                     "\"%s\" is named, but no number is given for it",
                     span_text(reader->arena, action->focus.span));
    }
    action->focus.term_count = 0;
}

// A size that stands for a value: "a height equal to the diameter", "is the height of the base".
static bool gives_value(const Action *action, const Group *group, const Word *preposition) {
    const bool follows = !action->previous || action->previous->kind == PHRASE_COMPARISON ||
                         word_means(preposition, PREP_TO) || word_means(preposition, PREP_AS) ||
                         word_means(preposition, PREP_OF);
    return follows && !group->value && group->determiner && !is_indefinite(group) &&
           action->focus.term_count > 0 && !has_modifier(group, TRAIT_SAME) &&
           !(has_modifier(group, TRAIT_TOTAL) && is_cut(focus_thing(action)));
}

static void give_size_as_value(Action *action, const Group *group) {
    Group size = *group;
    Expression value = {.kind = EXPRESSION_SIZE, .span = group->span, .size = &size};
    Extent extent = {.value = &value};
    give_measure(action, &(Measure){.extents = {&extent, 1, 1}, .span = group->span});
}

// "15 in length and width"
static bool shares_last_value(const Action *action, const Group *group) {
    return !group->value && !group->determiner && is_link(action->previous, LINK_AND) &&
           action->last.things.count > 0 && action->last.phrase + 1 == action->phrase_count &&
           (!peek(action, 0) || is_joiner(peek(action, 0))) && action->focus.term_count == 0;
}

void describe_size(Action *action, const Group *group, const Word *preposition) {
    Reader *reader = action->reader;
    Subject named;
    if (gives_value(action, group, preposition)) {
        give_size_as_value(action, group);
        return;
    }
    if (!ensure_focus(action, group->span)) {
        return;
    }
    Thing *thing = focus_thing(action);
    // In "a torus with a tube diameter of 5", "tube" is part of the size's name.
    reader->names_no_owner = !group->owner && is_indefinite(group) && is_new(action, thing);
    const bool read = read_size_group(reader, group, NULL, &named);
    reader->names_no_owner = false;
    const SizeTerm *term = &named.terms[0];
    if (!read) {
        return;
    }
    if (!group->value &&
        (term->total || word_means(preposition, PREP_THROUGH) ||
         has_modifier(group, TRAIT_THROUGH)) &&
        (is_cut(thing) || action->meaning == VERB_PASS) && !is_link(peek(action, 0), LINK_COLON) &&
        !(has_modifier(group, TRAIT_THROUGH) && string_equal(term->name.noun, "diameter"))) {
        describe_full_extent(action, group, term);
    } else if (term->same && !group->value) {
        copy_size_from(action, *term, named.things.count ? &named.things : NULL, group->span);
    } else if (shares_last_value(action, group)) {
        give_size(action, *term, action->last.amount);
    } else {
        Subject *focus = &action->focus;
        if (named.things.count > 0 && action->meaning != VERB_MATCH) {
            settle_terms(action);
            *focus = named;
            focus->term_count = 0;
        }
        focus->term_count = focus->term_count == 1 && is_named(focus->terms[0].name, "size")
                                ? 0
                                : focus->term_count;
        focus->is_site &= !word_means(preposition, PREP_WITH) || site_qualifier(&focus->site);
        for (size_t i = 0; i < named.term_count && focus->term_count < MOST_NAMES; i++) {
            focus->terms[focus->term_count++] = named.terms[i];
        }
        focus->span = named.span;
        action->total_is_own |= is_new(action, thing) && word_means(preposition, PREP_WITH) &&
                                string_equal(term->name.noun, "diameter");
        if (group->value) {
            describe_measure(action, group->value, NULL);
        } else if (has_modifier(group, TRAIT_VAGUE)) {
            focus->term_count = 0;
            thing->sized_vaguely = true;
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
    if (!next || meaning == CMP_UNEQUAL || !ensure_focus(action, phrase->span)) {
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
