// From a preposition and its site to a rule.
#include "compiler/read/action.h"

#include "compiler/lower/lower.h"

static void place_through(Action *action, Rule rule) {
    const Site *site = &rule.site;
    const bool by_centre = site->part == PART_CENTRE || site->part == PART_AXIS;
    const bool floor = site->part == PART_FLOOR && !(site->thing && is_cut(site->thing));
    const Rule *on = find_rule(focus_thing(action), RULE_ON);
    const Rule *centred = find_rule(focus_thing(action), RULE_CENTRED);
    on = on || !centred || !centred->site.all ? on : centred;
    // "Each post has a hole, which goes through the plate"
    const bool starts_elsewhere = on && on->site.thing && on->site.thing != site->thing &&
                                  !is_node(on->site.thing) && !is_cut(on->site.thing);
    const bool limits = !starts_elsewhere && site->thing && !is_node(site->thing) &&
                        !is_cut(site->thing) && site->thing->kind != THING_TITLE &&
                        (!site->part || by_centre) && !site->side_count && !site->face;
    Phrase *more = joined_after(action, action->current);
    Things things = {0};
    Thing *limit = site->thing;
    // "through the boss and the plate"
    if (limits && more && more->group && word_means(more->group->determiner, DET_THE) &&
        classify(action->reader, more->group, false) == GROUP_THING &&
        take_things(action, more, WANT_SOLID, &things)) {
        VEC_PUSH(action->reader->arena, &things, site->thing);
        limit = gather(action->reader, &things, more->span);
        rule.site.thing =
            !by_centre && comes_later(things.items[0], site->thing) ? things.items[0] : site->thing;
    }
    VEC_EACH (thing, &action->focus.things) {
        (*thing)->through = true;
        (*thing)->limit =
            (Site){.thing = limits ? limit : NULL,
                   .within = by_centre ? PART_CENTRE : MEANING_NONE,
                   .part = site->part == PART_WALL || floor ? PART_WALL : MEANING_NONE};
        if (limits && comes_later(limit, *thing)) {
            (void)scene_move_to_end(action->reader->scene, *thing);
        }
    }
    rule.kind = by_centre ? RULE_CENTRED : RULE_ON;
    rule.site.sides[0] = floor ? BIT(AT_BOTTOM) : rule.site.sides[0];
    rule.site.side_count = floor ? 1 : rule.site.side_count;
    if (!starts_elsewhere || site->part || site->side_count) {
        add_rule(action, rule);
    }
}

static void place_between(Action *action, Rule rule) {
    Reader *reader = action->reader;
    Phrase *second = joined_after(action, action->current);
    const Thing *pick =
        rule.site.thing && rule.site.thing->kind == THING_PICK ? rule.site.thing : NULL;
    Site other;
    rule.kind = RULE_BETWEEN;
    if (second && second->group && !is_indefinite(second->group) &&
        classify(reader, second->group, false) != GROUP_SIZE) {
        second->used = true;
        if (!read_site(reader, second->group, WANT_EDGED, focus_thing(action), &other)) {
            return;
        }
        rule.other = other.thing;
        rule.span = span_join(rule.span, second->span);
        if (rule.site.part || rule.site.side_count || other.part || other.side_count) {
            rule.kind = RULE_MIDWAY;
            rule.own = other;
        }
    } else if (pick && pick->targets.count == 2) {
        rule.site.thing = pick->targets.items[0];
        rule.other = pick->targets.items[1];
    } else if (rule.site.part) {
        rule.kind = RULE_CENTRED;
        rule.site = (Site){.thing = rule.site.thing};
    }
    if (rule.kind == RULE_BETWEEN) {
        make_room(action, &rule);
    }
    add_rule(action, rule);
}

static void place_beside(Action *action, Rule rule, int side) {
    if (rule.site.part == PART_CENTRE || rule.site.part == PART_AXIS) {
        expect_distance(action, rule.span);
        return;
    }
    if (rule.how == PREP_BESIDE) {
        REPORT_NOTE(action->reader->diagnostics, rule.span, "assumed-place",
                    "taking \"%s\" to mean on its %s", span_text(action->reader->arena, rule.span),
                    side_name(side));
    }
    rule.kind = rule.site.part == NOUN_GROUND ? RULE_ON : RULE_BESIDE;
    rule.side = side;
    add_rule(action, rule);
}

// "to the left of the block", and "on the left of the large hole".
static bool is_beside(const Action *action, const Rule *rule) {
    const Site *site = &rule->site;
    const int side = site->side_count == 1 ? only_bit(site->sides[0]) : NO_SIDE;
    if (site->thing && is_cut(site->thing) && (site->part == PART_SIDE || !site->part) &&
        site->side_count > 0 && !(site_sides(site) & (BIT(AT_TOP) | BIT(AT_BOTTOM)))) {
        return true;
    }
    return !site->part && side != NO_SIDE && side_axis(side) != AXIS_Z &&
           (rule->how == PREP_TO || !action->current->preposition) &&
           !(is_cut(focus_thing(action)) && !site->thing);
}

// Where the preposition says nothing more than "there".
static void place_there(Action *action, Rule rule) {
    const Site *site = &rule.site;
    const Meaning how = rule.how;
    const Thing *thing = focus_thing(action);
    const Site *own = action->focus.is_site ? &action->focus.site : &(Site){0};
    const bool own_centre = own->part == PART_CENTRE || own->part == PART_AXIS;
    const bool aligns = (action->meaning == VERB_ALIGN && how != PREP_NEAR && how != PREP_TOWARD) ||
                        how == PREP_FLUSH || how == PREP_TANGENT;
    const bool whole = !site->part && !site->side_count;
    rule.kind = RULE_ON;
    focus_thing(action)->through |= how == VERB_PASS && is_crossing(action);
    if (how == PREP_TANGENT && whole && own->side_count == 0) {
        refuse_phrase(action->reader, action->current);
        return;
    }
    if (site->part == NOUN_ORIGIN && !is_centring(action) && !own_centre &&
        !(action->focus.is_site && aligns)) {
        rule.kind = RULE_AT;
        rule.site = (Site){0};
        VEC_PUSH(action->reader->arena, &rule.points, (Point){.axes = ALL_AXES});
    } else if (site->part == NOUN_GROUND) {
        rule.kind = RULE_ON;
    } else if (aligns && own->side_count > 0 && site->part != NOUN_ORIGIN) {
        rule.kind = RULE_ALIGNED;
    } else if (aligns && !own_centre && site_has(own, TRAIT_STRAIGHT)) {
        note_remark(action->reader, rule.span);
        return;
    } else if (site->part == NOUN_ORIGIN || site->part == PART_CENTRE || is_centring(action) ||
               (own_centre && whole) || how == PREP_CONCENTRIC ||
               (aligns && (site->part == PART_AXIS || whole))) {
        rule.kind = RULE_CENTRED;
        rule.how = how == PREP_CONCENTRIC         ? TRAIT_CONCENTRIC
                   : how == PREP_INSIDE && !whole ? PREP_IN
                                                  : how;
    } else if (aligns) {
        rule.kind = RULE_ALIGNED;
    } else if (is_beside(action, &rule)) {
        for (size_t i = 0; i < site->side_count && only_bit(site->sides[i]) != NO_SIDE; i++) {
            Rule beside = rule;
            beside.site = (Site){.thing = site->thing};
            place_beside(action, beside, only_bit(site->sides[i]));
        }
        return;
    } else if (how == PREP_INSIDE && site->thing && whole && is_cut(thing) && thing->word &&
               thing->word->effect != FEATURE_CUTS && !thing->sketch) {
        rule.kind = RULE_CENTRED;
    } else if (action->meaning == VERB_PROTRUDE && whole) {
        rule.how = VERB_PROTRUDE;
    }
    add_rule(action, rule);
}

// "the sides (the 80 mm dimension)"
static void take_glossed_length(Action *action, Site *site) {
    const Phrase *aside = peek(action, 0);
    const Group *gloss = aside && aside->inside.count == 1 ? aside->inside.items[0]->group : NULL;
    Amount amount;
    if (gloss && gloss->modifiers.count == 1 && gloss->modifiers.items[0].measure &&
        read_amount(action->reader, gloss->modifiers.items[0].measure, QUANTITY_LENGTH, "length",
                    &amount)) {
        site->length = amount.number;
        (void)take(action);
    }
}

static void place_along(Action *action, Rule rule) {
    const Site *site = &rule.site;
    const Thing *thing = focus_thing(action);
    // "halfway along the shaft"
    if (action->previous && word_means(action->previous->word, TRAIT_HALVED)) {
        rule.kind = RULE_CENTRED;
        rule.how = site->part == PART_EDGE && is_kin(action->reader->scene, thing->word, "notching")
                       ? PREP_AT
                       : rule.how;
        rule.site.traits |=
            site->part || site->side_count
                ? 0
                : TRAIT(TRAIT_HALVED) |
                      TRAIT(rule.how == PREP_ALONG ? TRAIT_LENGTHWISE : TRAIT_CROSSWISE);
        add_rule(action, rule);
        return;
    }
    const bool directs_only = rule.how == PREP_PARALLEL || rule.how == PREP_PERPENDICULAR;
    const bool runs = is_cut(thing) ? !is_kin(action->reader->scene, thing->word, "piercing")
                                    : site->part != PART_AXIS;
    const bool edge = site->part == PART_EDGE || site->part == PART_SIDE;
    const SideSet upright = site_sides(site) & ~axis_sides(AXIS_Z);
    const int side = upright == axis_sides(AXIS_X)   ? AT_RIGHT
                     : upright == axis_sides(AXIS_Y) ? AT_BACK
                                                     : only_bit(upright);
    Rule along = rule;
    const bool spreads = thing->count != 1 && !(runs && directs_only) &&
                         (!runs_in_its_face(action) || action->meaning == VERB_SPACE ||
                          action->focus.noun == NOUN_ROW);
    along.kind = spreads ? RULE_SPACING : runs && !directs_only ? RULE_SPAN : RULE_ALONG;
    along.site = (Site){.thing = site->thing, .traits = site->traits, .length = site->length};
    if (edge && side != NO_SIDE && side_axis(side) != AXIS_Z) {
        along.axes =
            BIT((side_axis(side) == AXIS_X) == (rule.how != PREP_PERPENDICULAR) ? AXIS_Y : AXIS_X);
    } else if (rule.how == PREP_PERPENDICULAR && site->part == PART_AXIS) {
        along.site.traits = TRAIT(TRAIT_RADIAL);
    } else if (rule.how == PREP_PERPENDICULAR) {
        along = rule;
        along.kind = RULE_ON;
    } else if (site->part == PART_AXIS) {
        along.site.traits |= TRAIT(TRAIT_AXIAL);
    } else if (rule.how == PREP_ALONG && site->part == PART_END) {
        along.site.traits |= TRAIT(TRAIT_CROSSWISE);
    } else if (rule.how == PREP_ACROSS && (site->part == PART_CENTRE ||
                                           (!site->part && !site->side_count && !is_cut(thing)))) {
        along.site.traits |= TRAIT(TRAIT_CROSSWISE);
    } else if (rule.how == PREP_ALONG && !site_has(site, TRAIT_SHORT)) {
        along.site.traits |= TRAIT(TRAIT_LENGTHWISE);
    } else if (rule.how == PREP_PARALLEL) {
        take_glossed_length(action, &along.site);
    }
    if (!directs_only && (site->side_count || edge || site->thing || site->part == PART_AXIS ||
                          site->part == PART_CENTRE)) {
        rule.kind = site->part == PART_AXIS || site->part == PART_CENTRE ? RULE_CENTRED : RULE_ON;
        add_rule(action, rule);
    }
    // A hole "along an edge" lies there, and doesn't run that way.
    if (!(edge && along.kind == RULE_ALONG && rule.how == PREP_ALONG && is_cut(thing))) {
        add_rule(action, along);
    }
}

static void place_around(Action *action, Rule rule) {
    const Thing *thing = focus_thing(action);
    const Meaning part = rule.site.part;
    const bool rings = thing->count != 1 || is_cut(thing) || thing->kind == THING_IMAGE ||
                       part == PART_EDGE || rule.site.side_count > 0 ||
                       is_kin(action->reader->scene, thing->word, "bordering");
    rule.kind = rings ? RULE_RING : RULE_CENTRED;
    rule.how = rings ? PREP_AROUND : PREP_INSIDE;
    if (rings && (part == PART_EDGE || part == PART_SIDE || part == PART_WALL ||
                  (thing->count == 1 && rule.site.side_count > 0))) {
        Rule on = rule;
        on.kind = RULE_ON;
        on.site.several = false;
        add_rule(action, on);
    }
    add_rule(action, rule);
}

// Whether a distance from a centre follows.
static bool is_measured_next(const Action *action) {
    const size_t skipped = is_joiner(peek(action, 0));
    const Phrase *from = peek(action, skipped + 1);
    return is_plain_measure(peek(action, skipped)) && has_preposition(from, PREP_FROM) &&
           from->group &&
           (word_means(from->group->head, PART_CENTRE) || word_means(from->group->head, PART_AXIS));
}

// "symmetric about the centre", "one on each side of the hole". False for any other phrase.
static bool place_symmetrically(Action *action, Rule rule) {
    Site *site = &rule.site;
    const bool about =
        (rule.how == PREP_AROUND || rule.how == PREP_RELATIVE || rule.how == PREP_TO) &&
        action->previous && word_means(action->previous->word, TRAIT_SYMMETRIC) &&
        focus_thing(action)->count == 2;
    const bool astride = site->part == PART_SIDE && site->several && !site->side_count &&
                         (site->within == PART_CENTRE || site->within == PART_AXIS ||
                          (site->thing && (is_cut(site->thing) || is_measured_next(action))));
    if (!about && !astride) {
        return false;
    }
    if (astride) {
        *site = (Site){.thing = site->thing,
                       .part = site->within ? site->within : PART_CENTRE,
                       .span = site->span,
                       .traits = site->traits};
        focus_thing(action)->count = 2;
        action->landmark = *site;
    }
    rule.kind = RULE_SYMMETRIC;
    add_rule(action, rule);
    if (about && site->thing) {
        rule.kind = RULE_CENTRED;
        rule.how = PREP_IN_LINE;
        add_rule(action, rule);
    }
    return true;
}

// "after", "beside" and "outside". A round thing has its own sense of the first and the last.
static void place_next_to(Action *action, Rule rule) {
    Reader *reader = action->reader;
    // "next to it, on the left"
    const size_t skipped = is_link(peek(action, 0), LINK_COMMA);
    const Phrase *next = peek(action, skipped);
    const int aside = (has_preposition(next, PREP_ON) || has_preposition(next, PREP_TO) ||
                       has_preposition(next, PREP_AT))
                          ? plain_side(next->group)
                          : NO_SIDE;
    if (aside != NO_SIDE && side_axis(aside) != AXIS_Z && rule.site.side_count == 0) {
        rule.site.sides[rule.site.side_count++] = (unsigned char)BIT(aside);
        while (take(action) != next) {
        }
    }
    const int named = rule.site.side_count == 1 ? only_bit(rule.site.sides[0]) : NO_SIDE;
    const Thing *host =
        rule.site.thing && !rule.site.part && named == NO_SIDE ? rule.site.thing : NULL;
    const SolvedShape *shape =
        host && !is_node(host) ? probe_shape(&reader->scratch, reader->scene, host) : NULL;
    const SolvedShape *own = probe_shape(&reader->scratch, reader->scene, focus_thing(action));
    if (rule.how == PREP_BESIDE && (rule.site.part == PART_EDGE || rule.site.part == PART_CORNER) &&
        action->reader->features > 1) {
        rule.how = PREP_NEAR;
        add_rule(action, rule);
    } else if (shape && shape->round && rule.how == PREP_AFTER) {
        rule.site.part = PART_END;
        add_rule(action, rule);
    } else if (shape && shape->round && rule.how == PREP_OUTSIDE &&
               (is_cut(focus_thing(action)) || (own && own->bore > 0))) {
        place_around(action, rule);
    } else {
        rule.how = rule.how == PREP_AFTER || named != NO_SIDE ? PREP_AFTER : PREP_BESIDE;
        place_beside(action, rule, named != NO_SIDE ? named : AT_RIGHT);
    }
}

void place_at_site(Action *action, Rule rule) {
    const Rule *last = latest_rule(action);
    if (place_symmetrically(action, rule)) {
        return;
    }
    if (rule.how == PREP_FROM && last &&
        (last->kind == RULE_COORDINATE ||
         (last->kind == RULE_AT && last->points.items[0].axes != ALL_AXES)) &&
        (rule.site.part == PART_CORNER || rule.site.part == PART_CENTRE ||
         rule.site.part == NOUN_ORIGIN)) {
        rule.how = PREP_RELATIVE;
    }
    // "equidistant from both edges"
    if (rule.how == PREP_FROM && action->previous &&
        word_means(action->previous->word, TRAIT_EVEN) &&
        (rule.site.several || rule.site.side_count > 1) && rule.site.part &&
        rule.site.part != PART_CENTRE) {
        rule.kind = RULE_CENTRED;
        rule.how = PREP_IN_LINE;
        rule.site = (Site){.thing = rule.site.thing};
        add_rule(action, rule);
        return;
    }
    if (place_origin(action, rule)) {
        return;
    }
    if (rule.site.part == PART_WAY) {
        rule.how = PREP_AS;
    }
    switch (rule.how) {
    case PREP_THROUGH:
        focus_thing(action)->through = true;
        is_centring(action) ? place_there(action, rule) : place_through(action, rule);
        break;
    case PREP_BETWEEN:
        place_between(action, rule);
        break;
    case PREP_IN_LINE:
        rule.kind = RULE_CENTRED;
        rule.how = rule.site.part && rule.site.part != PART_CENTRE ? PREP_ALONG : rule.how;
        rule.how == PREP_ALONG ? place_along(action, rule) : add_rule(action, rule);
        break;
    case PREP_ABOVE:
    case PREP_BELOW:
        place_beside(action, rule, rule.how == PREP_ABOVE ? AT_TOP : AT_BOTTOM);
        break;
    case PREP_BEHIND:
    case PREP_BEFORE:
        place_beside(action, rule, rule.how == PREP_BEHIND ? AT_BACK : AT_FRONT);
        break;
    case PREP_AFTER:
    case PREP_BESIDE:
    case PREP_OUTSIDE:
        place_next_to(action, rule);
        break;
    case PREP_ALONG:
    case PREP_ACROSS:
    case PREP_PARALLEL:
    case PREP_PERPENDICULAR:
        place_along(action, rule);
        break;
    case PREP_AROUND:
        is_centring(action) ? place_there(action, rule) : place_around(action, rule);
        break;
    case PREP_EXCEPT:
        rule.kind = RULE_EXCEPT;
        rule.site.side_count || rule.site.part == PART_CENTRE
            ? add_rule(action, rule)
            : refuse_phrase(action->reader, action->current);
        break;
    case PREP_RELATIVE:
    case PREP_THAN:
        place_relative(action, rule);
        break;
    case PREP_AMID:
    case PREP_ASTRIDE:
    case PREP_SHORT_OF:
    case PREP_AWAY:
    case PREP_OPPOSITE:
    case PREP_EVERY:
    case PREP_BY:
    case PREP_AS:
    case PREP_FOR:
        refuse_phrase(action->reader, action->current);
        break;
    default:
        place_there(action, rule);
    }
}
