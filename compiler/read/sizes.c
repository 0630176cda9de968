// Giving a size to the thing that it belongs to, and checking sizes that are said twice.
#include "compiler/read/action.h"

#include "compiler/lower/lower.h"

Quantity quantity_of(SizeName name, const Amount *amount) {
    static const char *const lengths[] = {"thickness", "axis", "flats", "centres", "corners"};
    if (!name.noun || is_named(name, "size") || is_named(name, "draft") ||
        is_named(name, "taper")) {
        return amount->quantity          ? amount->quantity
               : is_named(name, "draft") ? QUANTITY_ANGLE
                                         : QUANTITY_LENGTH;
    }
    bool counts = (string_ends_with(name.noun, "s") && !string_ends_with(name.noun, "radius")) ||
                  is_named(name, "teeth") || is_named(name, "count") || is_named(name, "factor");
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
             (Size){{name, amount->number, precision, ref, amount->span}, axis, false});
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

Thing *latest_solid(Reader *reader, const Thing *object) {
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

// In "diameter 16, through hole 10, height 12", the height is the part's, which has none yet.
static void return_to_host(Action *action, SizeName name) {
    Reader *reader = action->reader;
    const Thing *hole = focus_thing(action);
    const bool axial =
        is_named(name, "height") || is_named(name, "thickness") || is_named(name, "length");
    if (!axial || name.qualifier || !is_cut(hole) || !is_new(action, hole) || hole->sketch ||
        !is_joiner(action->previous) || hole->kind != THING_FEATURE || !has_sizes(hole) ||
        (action->verb && !hole->through && !hole->announced) || !has_bore(reader, hole) ||
        hole->blind) {
        return;
    }
    Thing *host = main_feature(reader, hole->object);
    if (host->kind == THING_FEATURE && !host->sketch && has_sizes(host) &&
        !states_size(reader, host, (SizeName){NULL, "z"}) && !states_size(reader, host, name)) {
        action->focus = (Subject){.things = one_thing(reader->arena, host)};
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

// A cone that stands on its point is the usual one, turned over.
static void stand_on_point(Action *action, SizeName name, const Amount *amount) {
    if (amount->number != 0 || !string_equal(name.qualifier, "base") ||
        is_cut(focus_thing(action)) || !(is_named(name, "diameter") || is_named(name, "radius"))) {
        return;
    }
    Rule rule = new_rule(action, RULE_ALONG, amount->span);
    rule.site.traits = TRAIT(TRAIT_INVERTED);
    add_rule(action, rule);
}

// The "4 mm bottom" of a cup is no size across.
static bool is_floor_thickness(Reader *reader, const Thing *thing, SizeName name) {
    return string_equal(name.qualifier, "base") && is_named(name, "size") &&
           (thing->kind == THING_HOLLOW ||
            (knows_size(reader, thing, (SizeName){"wall", "thickness"}) &&
             states_size(reader, thing, (SizeName){NULL, "x"})));
}

// What a second, smaller diameter or radius is: "Ø30/Ø20" on a ring, "R = 20, r = 10" on a frustum.
static const char *second_of_two(Action *action, Thing *thing, SizeName name,
                                 const Amount *amount) {
    static const char *const qualifiers[] = {"minor", "inner"};
    const LastSize *last = &action->last;
    if (name.qualifier || !(is_named(name, "diameter") || is_named(name, "radius")) ||
        is_cut(thing) || last->things.count == 0 || last->things.items[0] != thing ||
        last->phrase + 1 < action->phrase_count || last->term.name.qualifier ||
        !is_named(last->term.name, name.noun) || amount->number >= last->amount.number ||
        action->in_aside || amount->computed) {
        return NULL;
    }
    for (size_t i = 0; i < COUNT_OF(qualifiers); i++) {
        if (knows_size(action->reader, thing, (SizeName){qualifiers[i], name.noun})) {
            return qualifiers[i];
        }
    }
    return NULL;
}

static bool is_thin_side(Reader *reader, const Thing *thing, const Amount *amount) {
    return 2 * amount->number <
           box_size(probe_shape(&reader->scratch, reader->scene, thing)->bounds).y;
}

static SizeName name_in_context(Action *action, Thing *thing, SizeTerm term, const Amount *amount) {
    Reader *reader = action->reader;
    const SizeName wall = {"wall", "thickness"};
    SizeName name = term.name;
    const bool axial =
        is_named(name, "length") || is_named(name, "depth") || is_named(name, "size");
    const bool radial = is_named(name, "radius") || is_named(name, "diameter");
    if (is_floor_thickness(reader, thing, name)) {
        name.noun = "thickness";
    } else if (!name.qualifier && is_named(name, "side") &&
               states_size(reader, thing, (SizeName){NULL, "y"}) &&
               knows_size(reader, thing, wall) && !states_size(reader, thing, wall) &&
               is_thin_side(reader, thing, amount)) {
        name = wall;
    } else if (second_of_two(action, thing, name, amount)) {
        name.qualifier = second_of_two(action, thing, name, amount);
    } else if (!name.qualifier && radial && term.total) {
        name.qualifier = "outer";
    } else if (!name.qualifier && axial && is_threaded_later(action, thing) &&
               states_size(reader, thing, (SizeName){NULL, "z"})) {
        name = (SizeName){"thread", "length"};
    } else if (!name.qualifier && radial && only_bit(term.axes) != NO_AXIS &&
               knows_size(reader, thing, (SizeName){axis_name(only_bit(term.axes)), name.noun})) {
        name.qualifier = axis_name(only_bit(term.axes));
    }
    return own_size_name(reader, thing, name);
}

static void give_to(Action *action, Thing *whole, SizeTerm term, Amount amount) {
    Reader *reader = action->reader;
    Thing *thing = main_feature(reader, whole);
    const SizeName name = name_in_context(action, thing, term, &amount);
    const bool of_whole = is_node(thing) || (thing->kind == THING_TITLE && thing->model);
    const bool overall = term.total && !is_cut(thing) && !term.name.qualifier &&
                         thing->kind == THING_FEATURE && !action->total_is_own;
    if (term.adjective && thing->word && !thing->word->flat && !action->last.member) {
        add_adjective(reader, thing, term.adjective->name, amount.span);
    }
    Thing *blend = string_equal(name.qualifier, "corner") && thing->kind == THING_FEATURE
                       ? blend_awaiting_size(reader, thing)
                       : NULL;
    if (blend) {
        push_size(reader, blend, (SizeName){NULL, name.noun}, NO_AXIS, &amount);
    } else if (thing->hollowed_by &&
               (string_equal(name.qualifier, "base") || string_equal(name.qualifier, "top")) &&
               is_named(name, "thickness")) {
        push_size(reader, thing->hollowed_by, name, NO_AXIS, &amount);
    } else if (string_equal(name.qualifier, "wall") && thing->kind != THING_TITLE &&
               !is_cut(thing) &&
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
    } else if (checks_roughly(action, thing, name, &amount)) {
        note_uses(reader, thing);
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
        VEC_LAST(&thing->sizes).overall =
            overall && (is_named(name, "length") || is_named(name, "height"));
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
    // The "2 mm sides" of a bin are its walls.
    const bool walls =
        site->part == PART_SIDE && site->several && !site->side_count &&
        (bare || is_named(term->name, "thickness") || is_named(term->name, "width")) &&
        (is_named(term->name, "thickness") ||
         states_size(action->reader, focus_thing(action), (SizeName){NULL, "y"})) &&
        (focus_thing(action)->kind == THING_HOLLOW ||
         knows_size(action->reader, focus_thing(action), (SizeName){"wall", "thickness"}));
    term->name.qualifier = walls ? "wall" : term->name.qualifier;
    if (walls || site->part == PART_WALL || site->part == PART_FLOOR) {
        term->name.noun = bare || is_named(term->name, "width") ? "thickness" : term->name.noun;
    } else if (site->part == PART_CORNER && bare) {
        term->name.noun = "radius";
    } else if (!term->name.qualifier && (site->part == PART_SIDE || site->part == PART_EDGE) &&
               !site->side_count && (bare || is_named(term->name, "length"))) {
        term->name.noun = site_has(site, TRAIT_LONG)    ? "length"
                          : site_has(site, TRAIT_SHORT) ? "width"
                                                        : "side";
        return true;
    } else if ((site->part == PART_END || site->part == PART_FACE) && site->several &&
               (is_named(term->name, "radius") || is_named(term->name, "diameter"))) {
        return true;
    }
    // Only a round thing's end has one size across.
    if (site->part == PART_END && (bare || is_named(term->name, "side")) &&
        !knows_size(action->reader, focus_thing(action), (SizeName){NULL, "diameter"})) {
        return false;
    }
    term->name.noun = term->name.noun ? term->name.noun : "size";
    return term->name.qualifier != NULL;
}

static SizeName usual_name(const Action *action, SizeName name) {
    if (is_named(name, "draft") || is_named(name, "taper")) {
        name = (SizeName){name.noun, "angle"};
    }
    if (action->last.member && (!name.qualifier || string_equal(name.qualifier, "outer"))) {
        name = (SizeName){action->last.member, name.noun ? name.noun : "size"};
    }
    if (string_equal(name.qualifier, "wall") &&
        (is_named(name, "size") || is_named(name, "width"))) {
        name.noun = "thickness";
    }
    return name;
}

// "two circles with an outer radius of 5 and an inner radius of 4"
static bool give_to_one_of_two(Action *action, SizeTerm term, Amount amount) {
    Thing *thing = focus_thing(action);
    const bool inner = string_equal(term.name.qualifier, "inner");
    if (!(inner || string_equal(term.name.qualifier, "outer")) || !thing->sketch ||
        thing->kind != THING_FEATURE || (thing->count != 2 && action->focus.things.count != 2) ||
        !find_rule(thing, RULE_CENTRED)) {
        return false;
    }
    const Things both =
        thing->count == 2 ? split_members(action->reader, thing) : action->focus.things;
    both.items[inner]->unclaimed = false;
    term.name.qualifier = NULL;
    action->focus.things = one_thing(action->reader->arena, both.items[inner]);
    give_size(action, term, amount);
    action->focus.things = both;
    return true;
}

// "The walls and the base are 2 thick."
static bool includes_walls(const Action *action, SizeName name) {
    bool walls = false;
    VEC_EACH (phrase, &action->clause->before) {
        walls |= is_bare(*phrase, PHRASE_GROUP) && word_means((*phrase)->group->head, PART_WALL);
    }
    return walls && string_equal(name.qualifier, "base") && is_named(name, "thickness");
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
    if (is_named(term.name, "tolerance")) {
        note_remark(reader, amount.span);
        return;
    }
    term.name = usual_name(action, term.name);
    if (!qualify_by_site(action, &term) ||
        (!term.name.noun && term.axes && only_bit(term.axes) == NO_AXIS)) {
        refuse_number(reader, amount.span);
        return;
    }
    term.name.noun = term.name.noun || term.axes ? term.name.noun : "size";
    term.name.noun =
        term.axes && is_named(term.name, "size") && !term.name.qualifier ? NULL : term.name.noun;
    term.name = is_named(term.name, "margin") ? (SizeName){"wall", "thickness"} : term.name;
    // The parallel sides of a trapezoid are its height apart.
    if (is_spacing(term.name) && focus_thing(action)->count == 1 && !is_cut(focus_thing(action)) &&
        has_adjective(focus_thing(action), "trapezoidal")) {
        term.name = (SizeName){NULL, "height"};
    }
    if (give_stretch(action, term, amount) || give_through_bore(action, term, amount) ||
        give_mating_size(action, term, amount) || give_placing_size(action, term, &amount) ||
        give_to_one_of_two(action, term, amount)) {
        return;
    }
    return_to_host(action, term.name);
    choose_recipients(action, term.name);
    if ((term.more && !add_to_other(action, focus_thing(action), &term, &amount)) ||
        !convert(reader, &amount, quantity_of(term.name, &amount))) {
        return;
    }
    stand_on_point(action, term.name, &amount);
    VEC_EACH (thing, &action->focus.things) {
        if (includes_walls(action, term.name)) {
            give_to(action, *thing, (SizeTerm){.name = {"wall", "thickness"}}, amount);
        }
        give_to(action, *thing, term, amount);
    }
    if (focus_thing(action)->kind == THING_FEATURE && !reader->changing) {
        aim_by_tag(action, term, amount.span);
    }
    action->last = (LastSize){action->focus.things, term, amount, action->phrase_count,
                              .member = action->last.member};
    action->awaiting = action->meaning == VERB_CHANGE ? (Span){0} : action->awaiting;
}
