// Prepositions: from each phrase of place to a rule.
#include "compiler/read/action.h"

#include "compiler/lower/lower.h"

static void place_through(Action *action, Rule rule) {
    const Site *site = &rule.site;
    const bool by_centre = site->part == PART_CENTRE || site->part == PART_AXIS;
    const Rule *on = find_rule(focus_thing(action), RULE_ON);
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
        (*thing)->limit = (Site){
            .thing = limits ? limit : NULL,
            .within = by_centre ? PART_CENTRE : MEANING_NONE,
            .part = site->part == PART_WALL || site->part == PART_FLOOR ? PART_WALL : MEANING_NONE};
        if (limits && comes_later(limit, *thing)) {
            (void)scene_move_to_end(action->reader->scene, *thing);
        }
    }
    rule.kind = by_centre ? RULE_CENTRED : RULE_ON;
    rule.site.sides[0] = site->part == PART_FLOOR ? BIT(AT_BOTTOM) : rule.site.sides[0];
    rule.site.side_count = site->part == PART_FLOOR ? 1 : rule.site.side_count;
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
    const bool aligns = action->meaning == VERB_ALIGN || how == PREP_FLUSH || how == PREP_TANGENT;
    const bool whole = !site->part && !site->side_count;
    rule.kind = RULE_ON;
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
    add_rule(action, along);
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

// "at (5, 0) relative to the boss", "at x = 20 and y = 10 from the corner"
static void place_relative(Action *action, Rule rule) {
    Thing *thing = focus_thing(action);
    const Rule *last = latest_rule(action);
    if (!last || (last->kind != RULE_AT && last->kind != RULE_COORDINATE) || action->relocation) {
        note_remark(action->reader, rule.span);
        return;
    }
    rule.site.part = rule.site.part || rule.site.side_count ? rule.site.part : PART_CENTRE;
    VEC_EACH (own, rule.site.part == NOUN_ORIGIN ? &(Rules){0} : &thing->rules) {
        if (own->kind == RULE_AT || own->kind == RULE_COORDINATE) {
            own->site = rule.site;
        }
    }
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
                          (site->thing && is_cut(site->thing)));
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
    const int named = rule.site.side_count == 1 ? only_bit(rule.site.sides[0]) : NO_SIDE;
    const Thing *host =
        rule.site.thing && !rule.site.part && named == NO_SIDE ? rule.site.thing : NULL;
    const SolvedShape *shape =
        host && !is_node(host) ? probe_shape(&reader->scratch, reader->scene, host) : NULL;
    const SolvedShape *own = probe_shape(&reader->scratch, reader->scene, focus_thing(action));
    if (shape && shape->round && rule.how == PREP_AFTER) {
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

static const Group *new_owner(Reader *reader, const Group *group) {
    while (group->owner) {
        group = group->owner;
    }
    return word_means(group->determiner, DET_A) && word_can_be(group->head, ROLE_FEATURE) &&
                   classify(reader, group, false) == GROUP_NEW
               ? group
               : NULL;
}

// "at the bottom of a rectangle" brings in the rectangle, which has to come first.
static void place_on_new(Action *action, Phrase *phrase, const Group *owner, Meaning how) {
    Reader *reader = action->reader;
    const Subject guest = action->focus;
    const bool cutting = action->cutting;
    const FeatureWord *verb_word = action->verb_word;
    Rule rule = new_rule(action, RULE_ON, phrase->span);
    action->cutting = false;
    action->verb_word = NULL;
    action->outer = (Subject){0};
    Thing *host = introduce(action, owner);
    const Subject hosting = action->focus;
    action->cutting = cutting;
    action->verb_word = verb_word;
    Group site = *phrase->group;
    site.owner = site.owner == owner ? NULL : site.owner;
    if (!host ||
        (owner != phrase->group && !read_site(reader, &site, WANT_SOLID, NULL, &rule.site))) {
        return;
    }
    rule.site.thing = host;
    rule.how = how;
    action->focus = guest;
    place_at_site(action, rule);
    action->focus = hosting;
}

static bool names_standard(const Group *group) {
    VEC_EACH (modifier, &group->modifiers) {
        if (modifier->word && modifier->word->standard) {
            return true;
        }
    }
    return false;
}

// After these verbs, describe_group hands a thing back to be a place.
static bool is_touching(const Action *action) {
    return action->meaning == VERB_TOUCH || action->meaning == VERB_ORIENT ||
           action->meaning == VERB_PASS || action->meaning == VERB_FIT;
}

static bool takes_any_group(Action *action, Phrase *phrase, Meaning how, GroupClass class) {
    const Group *group = phrase->group;
    Thing *thing = focus_thing(action);
    const bool fresh = thing && is_new(action, thing) && !has_sizes(thing) && !is_cut(thing) &&
                       action->meaning == VERB_CREATE;
    const bool of_material =
        word_can_be(group->head, ROLE_MATERIAL) &&
        (how == PREP_OF || how == PREP_FROM || how == PREP_OUT_OF || how == PREP_IN) &&
        !group->determiner;
    if (how == PREP_WITHOUT) {
        describe_absence(action, group);
    } else if (how == PREP_FOR && thing && is_cut(thing) && names_standard(group)) {
        apply_modifiers(action, group, NULL);
        add_adjective(action->reader, thing, "clearance", phrase->span);
    } else if (how == PREP_AS && (head_noun(group) == NOUN_OBJECT || word_is_unknown(group->head) ||
                                  !group->determiner)) {
        describe_as(action, group);
    } else if (!of_material && thing && class == GROUP_NEW &&
               (how == PREP_AS || how == PREP_OF ||
                (fresh && (how == PREP_FROM || how == PREP_OUT_OF)))) {
        reword(action, group);
    } else if (of_material ||
               (how == PREP_WITH && action->meaning != VERB_ALIGN && action->meaning != VERB_JOIN &&
                !(class == GROUP_THING && is_touching(action))) ||
               (class == GROUP_NOUN && how != PREP_EXCEPT)) {
        describe_group(action, phrase);
    } else {
        return false;
    }
    return true;
}

static void place_by_site(Action *action, Phrase *phrase, Rule rule) {
    Reader *reader = action->reader;
    Group group = *phrase->group;
    const Meaning how = rule.how;
    const bool vague = word_can_be(group.head, ROLE_PRONOUN) ||
                       word_means(group.determiner, DET_ITS) ||
                       (group.owner && word_can_be(group.owner->head, ROLE_PRONOUN));
    const bool any = !vague || how == PREP_IN_LINE || how == PREP_CONCENTRIC ||
                     how == PREP_BETWEEN || how == PREP_AROUND;
    // "except the front left one"
    if (how == PREP_EXCEPT && word_means(group.head, PRO_ONE) && group.modifiers.count > 0) {
        group.head = group.modifiers.items[--group.modifiers.count].word;
    }
    if (read_site(reader, &group, any ? WANT_EDGED : WANT_SOLID, focus_thing(action), &rule.site)) {
        action->landmark = rule.site;
        place_at_site(action, rule);
    }
}

static void place_by_group(Action *action, Phrase *phrase, Meaning how) {
    Reader *reader = action->reader;
    const Group *group = phrase->group;
    const GroupClass class = classify(reader, group, false);
    const Rule rule = new_rule(action, RULE_ON, phrase->span);
    unsigned axes = 0;
    int side = NO_SIDE;
    if (describe_coordinate(action, group) || put_in_assembly(action, phrase) ||
        describe_circle(action, phrase) || takes_any_group(action, phrase, how, class) ||
        !ensure_focus(action, phrase->span)) {
        return;
    }
    const bool aims = action->meaning == VERB_ALIGN || action->meaning == VERB_ORIENT ||
                      (how != PREP_TO && how != PREP_TOWARD && phrase->preposition);
    VEC_EACH (modifier, head_noun(group) == NOUN_PLANE ? &group->modifiers : &(Modifiers){0}) {
        axes |= axes_of(modifier->word);
    }
    if (class == GROUP_SIZE) {
        place_by_size(action, phrase, how);
    } else if (word_means(group->head, PRO_EACH_OTHER)) {
        place_among_themselves(action, how, phrase->span);
    } else if (axes || (aims && read_direction(phrase, &axes, &side))) {
        place_by_axis(action, rule, axes, side);
    } else if (action->meaning == VERB_ALIGN && word_means(group->head, PART_AXIS) &&
               is_plural(group) && !group->owner) {
        place_by_axis(action, rule, ALL_AXES, NO_SIDE);
    } else if (new_owner(reader, group) && is_new(action, focus_thing(action))) {
        place_on_new(action, phrase, new_owner(reader, group), how);
    } else {
        place_by_site(action, phrase, rule);
    }
}

// A preposition with nothing after it: "drill through", "at:", "centred in".
static void place_by_word(Action *action, Phrase *phrase, Meaning how) {
    const Phrase *next = peek(action, 0);
    const bool leads_on = next ? next->kind == PHRASE_WORD || next->kind == PHRASE_ASIDE ||
                                     next->kind == PHRASE_COMPARISON || next->preposition ||
                                     is_link(next, LINK_COLON)
                               : action->sentence->leads_in || action->following;
    if (how == PREP_AT && (!next || is_link(next, LINK_COLON))) {
        action->focus.noun = ensure_focus(action, phrase->span) ? NOUN_LOCATION : MEANING_NONE;
    } else if ((how == PREP_ABOVE || how == PREP_BELOW || how == PREP_BEHIND ||
                how == PREP_BEFORE) &&
               ensure_focus(action, phrase->span)) {
        place_at_site(action, new_rule(action, RULE_ON, phrase->span));
    } else if (how == PREP_THROUGH && ensure_focus(action, phrase->span)) {
        VEC_EACH (thing, &action->focus.things) {
            (*thing)->through = true;
        }
    } else if (word_can_be(phrase->word, ROLE_TRAIT) &&
               describe_word(action, phrase->word, &(double){1})) {
        return;
    } else if (how == PREP_AROUND && focus_thing(action) && focus_thing(action)->word &&
               (runs_in_its_face(action) ||
                is_kin(action->reader->scene, focus_thing(action)->word, "bordering")) &&
               !FIND_SIZE(focus_thing(action), "length") && action->meaning != VERB_LEAVE) {
        add_rule(action, new_rule(action, RULE_RING, phrase->span));
    } else if ((!leads_on && how != PREP_AROUND) || how == PREP_WITHOUT || how == PREP_EXCEPT) {
        refuse_phrase(action->reader, phrase);
    }
}

void describe_place(Action *action, Phrase *phrase) {
    const Meaning how = word_meaning(phrase->preposition, ROLE_PREPOSITION);
    if (phrase->kind == PHRASE_GROUP) {
        place_by_group(action, phrase, how);
    } else if (phrase->kind == PHRASE_PREPOSITION) {
        place_by_word(action, phrase, how);
    } else if (how == PREP_EVERY && ensure_focus(action, phrase->span)) {
        focus_thing(action)->count *= focus_thing(action)->count != 1;
        action->focus.terms[0] = (SizeTerm){.name = {NULL, "spacing"}};
        action->focus.term_count = 1;
        describe_measure(action, phrase->measure, NULL);
    } else if (how == PREP_AT || how == PREP_TO || how == PREP_BY || how == PREP_WITH ||
               how == PREP_OF || how == PREP_ON || how == PREP_FOR || how == PREP_FROM ||
               how == PREP_THROUGH || how == PREP_AS || how == PREP_SHORT_OF ||
               (how == PREP_IN && has_preposition(peek(action, 0), PREP_FROM)) ||
               ((how == PREP_AROUND || how == PREP_BETWEEN) &&
                is_point(action->reader, phrase->measure))) {
        describe_measure(action, phrase->measure, phrase->preposition);
    } else {
        refuse_phrase(action->reader, phrase);
    }
}
