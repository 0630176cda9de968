// Places that are given by a distance from something.
#include "compiler/read/action.h"

#include "compiler/lower/lower.h"

static bool is_beside_word(Meaning how) {
    return how == PREP_ABOVE || how == PREP_BELOW || how == PREP_BEHIND || how == PREP_BEFORE;
}

static int side_of_preposition(Meaning how) {
    return how == PREP_ABOVE    ? AT_TOP
           : how == PREP_BELOW  ? AT_BOTTOM
           : how == PREP_BEHIND ? AT_BACK
                                : AT_FRONT;
}

bool take_direction(Action *action, Rule *rule) {
    const Phrase *next = peek(action, 0);
    // "further to the right"
    if (next && next->kind == PHRASE_WORD && word_means(next->word, TRAIT_NEW) && peek(action, 1)) {
        (void)take(action);
        next = peek(action, 0);
    }
    unsigned axes = 0;
    int side = NO_SIDE;
    if (!next) {
        return false;
    }
    const bool may_direct = next->kind == PHRASE_WORD || next->kind == PHRASE_ASIDE ||
                            has_preposition(next, PREP_IN) || has_preposition(next, PREP_ALONG) ||
                            has_preposition(next, PREP_TO) || has_preposition(next, PREP_TOWARD) ||
                            has_preposition(next, PREP_ON);
    const bool idle =
        next->kind == PHRASE_WORD
            ? word_means(next->word, TRAIT_AWAY) || word_means(next->word, TRAIT_INWARD)
            : next->kind == PHRASE_PREPOSITION &&
                  (has_preposition(next, PREP_IN) || has_preposition(next, PREP_AWAY)) &&
                  peek(action, 1) && peek(action, 1)->preposition;
    if (may_direct && read_direction(next, &axes, &side) && only_bit(axes) != NO_AXIS) {
        rule->axes = axes;
        rule->side = side;
    } else if (next->kind == PHRASE_WORD && (word_means(next->word, TRAIT_LENGTHWISE) ||
                                             word_means(next->word, TRAIT_CROSSWISE))) {
        rule->site.traits |= TRAIT(word_meaning(next->word, ROLE_TRAIT));
        rule->how = PREP_ALONG;
    } else if (next->kind == PHRASE_WORD && word_means(next->word, TRAIT_HORIZONTAL)) {
        rule->axes = BIT(AXIS_X);
    } else if ((has_preposition(next, PREP_ALONG) || has_preposition(next, PREP_ACROSS)) &&
               read_size_direction(action->reader, next->group, focus_thing(action), &rule->site)) {
        rule->how = PREP_ALONG;
    } else if (!idle) {
        return false;
    }
    return take(action) != NULL;
}

static bool read_landmark(Action *action, const Phrase *phrase, Rule *rule) {
    const Traits traits = rule->site.traits & (TRAIT(TRAIT_LENGTHWISE) | TRAIT(TRAIT_CROSSWISE));
    const Group *group = phrase->group;
    const bool vague =
        word_can_be(group->head, ROLE_PRONOUN) || word_means(group->determiner, DET_ITS);
    const bool pronoun = word_means(group->head, PRO_IT) && !group->owner;
    // "20 left of the centre and 10 behind it"; "in each corner, 8 from the corner"
    if (pronoun && action->landmark.span.source &&
        (action->landmark.part || action->distance.valued)) {
        rule->site = action->landmark;
        rule->site.part = rule->site.within == PART_CENTRE ? PART_CENTRE : rule->site.part;
    } else if (!read_site(action->reader, group,
                          vague && !(pronoun && is_cut(focus_thing(action))) ? WANT_SOLID
                                                                             : WANT_EDGED,
                          focus_thing(action), &rule->site)) {
        return false;
    }
    if (site_has(&rule->site, TRAIT_NEAREST) && focus_thing(action)->count != 1) {
        rule->site.several = true;
    }
    rule->site.traits |= traits;
    rule->span = span_join(rule->span, phrase->span);
    action->landmark = rule->site;
    return true;
}

static bool speaks_of_focus(const Action *action, const Group *group) {
    const Thing *thing = focus_thing(action);
    const Word *named = find_modifier(group, ROLE_FEATURE);
    for (const Group *owner = group->owner; owner; owner = owner->owner) {
        named = word_can_be(owner->head, ROLE_FEATURE) ? owner->head : named;
    }
    return word_means(group->determiner, DET_ITS) ||
           (named && (word_sense(named, ROLE_FEATURE)->feature == thing->word ||
                      string_equal(named->text, thing->noun)));
}

// "from the edge to its centre", "from the slot's edge to the side"
static bool read_from_to(Action *action, Phrase *from, Rule *rule) {
    const Phrase *next = peek(action, 0);
    Phrase *to =
        has_preposition(next, PREP_TO) && next->group && word_can_be(next->group->head, ROLE_PART)
            ? take(action)
            : NULL;
    const bool reversed =
        to && speaks_of_focus(action, from->group) && !speaks_of_focus(action, to->group);
    const Phrase *own = reversed ? from : to;
    if (own) {
        rule->own = (Site){.part = word_meaning(own->group->head, ROLE_PART)};
    }
    return read_landmark(action, reversed ? to : from, rule);
}

static void add_distance(Action *action, Rule rule) {
    const Site *site = &rule.site;
    if (site->part == NOUN_PLANE && site->axes) {
        rule.kind = RULE_COORDINATE;
        rule.axes = ALL_AXES & ~site->axes;
        rule.value *= rule.side == NO_SIDE ? 1 : side_sign(rule.side);
        rule.site = (Site){0};
    }
    add_rule(action, rule);
    action->distance = rule;
    // "from the left edge and the front edge"
    const Phrase *more = is_link(peek(action, 0), LINK_AND) ? peek(action, 1) : NULL;
    if (more && more->group && (!more->preposition || has_preposition(more, PREP_FROM)) &&
        rule.kind == RULE_DISTANCE && site->side_count &&
        word_means(more->group->determiner, DET_THE) &&
        classify(action->reader, more->group, false) == GROUP_SITE &&
        (find_modifier(more->group, ROLE_SIDE) || word_can_be(more->group->head, ROLE_SIDE))) {
        (void)take(action);
        if (read_landmark(action, take(action), &rule)) {
            add_rule(action, rule);
        }
    }
}

static bool is_distance_name(SizeName name) {
    return string_equal(name.noun, "distance") || string_equal(name.noun, "offset") ||
           string_equal(name.noun, "clearance") ||
           (string_equal(name.noun, "margin") && !name.qualifier);
}

// "5 into the block", "protrudes 10 from the face": how far a thing runs, not where it is.
static bool describe_reach(Action *action, const Amount *amount) {
    const Phrase *next = peek(action, 0);
    const Thing *thing = focus_thing(action);
    unsigned axes = 0;
    int side = NO_SIDE;
    const bool down = read_direction(next, &axes, &side) && side == AT_BOTTOM;
    const bool runs = action->meaning == VERB_PROTRUDE || action->meaning == VERB_PASS ||
                      (action->meaning == VERB_SINK && is_cut(thing)) ||
                      (action->meaning == VERB_CUT && action->clause->kind != CLAUSE_COMMAND &&
                       !has_preposition(next, PREP_FROM));
    // "reaching 13 from the axis", "running 10 from the edge"
    if (has_preposition(next, PREP_FROM) && next->group && action->meaning != VERB_PROTRUDE &&
        (word_means(next->group->head, PART_AXIS) ||
         (runs_in_its_face(action) && word_means(next->group->head, PART_EDGE)))) {
        return false;
    }
    if (action->meaning == VERB_SINK && !is_cut(thing)) {
        Rule rule = new_rule(action, RULE_SHIFT, amount->span);
        rule.value = amount->number;
        add_rule(action, rule);
        return true;
    }
    if (!runs && !(is_cut(thing) && (has_preposition(next, PREP_INTO) ||
                                     (down && !has_preposition(peek(action, 1), PREP_FROM))))) {
        return false;
    }
    const Word *face = next && next->group ? (word_can_be(next->group->head, ROLE_SIDE)
                                                  ? next->group->head
                                                  : find_modifier(next->group, ROLE_SIDE))
                                           : NULL;
    const SolvedShape *shape = probe_shape(&action->reader->scratch, action->reader->scene, thing);
    SizeTerm term = {.name = {NULL, is_cut(thing) && !thing->sketch ? "depth" : "extrusion"}};
    if (shape && shape->box && !is_cut(thing) && !thing->sketch) {
        term =
            (SizeTerm){.axes = face ? BIT(side_axis(side_of_meaning(word_meaning(face, ROLE_SIDE))))
                               : axes ? axes
                                      : BIT(AXIS_Z)};
    }
    give_size(action, term, *amount);
    return true;
}

static void give_as_spacing(Action *action, const Rule *rule) {
    give_spacing(
        action,
        (SizeTerm){.name = {NULL, rule->to_edge ? "clearance" : "spacing"}, .axes = rule->axes},
        &(Amount){.number = rule->value,
                  .precision = rule->precision,
                  .quantity = QUANTITY_LENGTH,
                  .span = rule->span});
}

// "stopping 5 short of the bottom", "10 short of each end"
static void describe_shortfall(Action *action, Rule rule) {
    if (read_landmark(action, take(action), &rule)) {
        const bool in_depth = is_cut(focus_thing(action)) && !runs_in_its_face(action) &&
                              !rule.site.several && rule.site.part != PART_EDGE;
        const bool floor = is_cut(focus_thing(action)) &&
                           site_sides(&rule.site) == BIT(AT_BOTTOM) && rule.site.part != PART_END;
        rule.kind = in_depth || floor ? RULE_STOP : RULE_DISTANCE;
        rule.site = rule.kind == RULE_STOP ? (Site){0} : rule.site;
        rule.to_edge = true;
        add_rule(action, rule);
    }
}

// "25 to the right of, and 40 behind, the corner", with its direction taken already.
static bool shares_landmark(const Action *action) {
    const Phrase *next = peek(action, 0);
    return next && next->kind == PHRASE_PREPOSITION && has_preposition(next, PREP_OF) &&
           is_joiner(peek(action, 1));
}

static bool describe_first_of_two(Action *action, Rule rule) {
    (void)take(action);
    for (size_t i = 0; peek(action, i) && rule.side != NO_SIDE; i++) {
        const Phrase *phrase = peek(action, i);
        const bool sided =
            phrase->group && phrase->group->owner && word_can_be(phrase->group->head, ROLE_SIDE);
        if (phrase->group) {
            const Phrase landmark = {.group = sided ? phrase->group->owner : phrase->group,
                                     .span = phrase->span};
            if (read_landmark(action, &landmark, &rule)) {
                add_rule(action, rule);
            }
            return true;
        }
    }
    return false;
}

static bool describe_offset(Action *action, Rule rule, bool named) {
    Phrase *next = peek(action, 0);
    const Meaning how = next ? word_meaning(next->preposition, ROLE_PREPOSITION) : MEANING_NONE;
    Group *group = next ? next->group : NULL;
    const int side =
        group && group->owner ? side_of_meaning(word_meaning(group->head, ROLE_SIDE)) : NO_SIDE;
    const bool sided = side != NO_SIDE && (!how || how == PREP_TO) && side_axis(side) != AXIS_Z;
    const bool either_side = group && group->owner && word_means(group->head, PART_SIDE) &&
                             is_plural(group) && (!how || how == PREP_ON || how == PREP_TO) &&
                             !named;
    if (group &&
        (word_means(group->head, PRO_EACH_OTHER) ||
         (!group->head && has_modifier(group, TRAIT_OTHER) && focus_thing(action)->count != 1))) {
        (void)take(action);
        give_as_spacing(action, &rule);
    } else if (group && how == PREP_SHORT_OF) {
        describe_shortfall(action, rule);
    } else if (side == NO_SIDE && shares_landmark(action)) {
        return describe_first_of_two(action, rule);
    } else if (group && (how == PREP_FROM || how == PREP_AWAY ||
                         (named && (how == PREP_TO || how == PREP_ON || how == PREP_AROUND ||
                                    how == PREP_AT)) ||
                         how == PREP_INSIDE)) {
        if (read_from_to(action, take(action), &rule)) {
            (void)take_direction(action, &rule);
            add_distance(action, rule);
        }
    } else if (is_beside_word(how) || sided || either_side) {
        Phrase owner = {.group = sided || either_side ? group->owner : group,
                        .span = take(action)->span};
        rule.side = either_side ? NO_SIDE : sided ? side : side_of_preposition(how);
        // "10 behind, the corner"
        if (!owner.group && is_link(peek(action, 0), LINK_COMMA) &&
            is_bare(peek(action, 1), PHRASE_GROUP) && action->landmark.span.source) {
            (void)take(action);
            owner.group = take(action)->group;
        }
        if (!owner.group || read_landmark(action, &owner, &rule)) {
            const Meaning part = rule.site.part;
            // "10 below the rim" is from the top.
            if (!either_side && side_axis(rule.side) == AXIS_Z && rule.site.side_count == 0 &&
                (part == PART_FLOOR ||
                 (is_cut(focus_thing(action)) &&
                  (part == PART_EDGE || part == PART_END || part == PART_FACE)))) {
                rule.site.sides[rule.site.side_count++] =
                    (unsigned char)BIT(opposite_side(rule.side));
            }
            if (either_side && focus_thing(action)->count == 1) {
                focus_thing(action)->count = 2;
            }
            const bool on_face = !either_side && rule.site.side_count > 0 &&
                                 rule.site.sides[0] == BIT(opposite_side(rule.side));
            rule.kind = on_face || either_side || part == PART_CENTRE || part == PART_AXIS ||
                                part == NOUN_ORIGIN || part == NOUN_PLANE || part == PART_CORNER
                            ? RULE_DISTANCE
                            : RULE_BESIDE;
            rule.site.part = either_side && !part ? PART_CENTRE : part;
            add_distance(action, rule);
        }
    } else {
        return false;
    }
    return true;
}

static bool is_offsetting(const Action *action) {
    return action->meaning == VERB_OFFSET || action->meaning == VERB_MOVE ||
           action->focus.noun == NOUN_OFFSET || string_equal(action->naming, "offset") ||
           (action->previous && word_means(action->previous->word, TRAIT_ECCENTRIC));
}

// With nothing to measure from, a distance is from where the thing would otherwise be.
static bool describe_shift(Action *action, Rule rule, bool named) {
    const Thing *thing = focus_thing(action);
    const Phrase *next = peek(action, 0);
    const Rule *last = latest_rule(action);
    const bool off_centre = next && next->kind == PHRASE_WORD &&
                            word_means(next->word, TRAIT_ECCENTRIC) && take(action);
    if (action->landmark.span.source && !(last && last->kind == RULE_SPACING && last->valued) &&
        (action->landmark_pending ||
         (action->distance.valued && (rule.how == PREP_ALONG || rule.axes)))) {
        const Traits traits = rule.site.traits;
        rule.site = action->landmark;
        rule.site.traits =
            (rule.site.traits & ~(TRAIT(TRAIT_LENGTHWISE) | TRAIT(TRAIT_CROSSWISE))) | traits;
        rule.to_edge |= action->distance.to_edge;
        add_distance(action, rule);
    } else if (thing->count != 1 &&
               ((named && rule.to_edge && !string_equal(action->naming, "margin")) ||
                action->meaning == VERB_SPACE)) {
        give_as_spacing(action, &rule);
    } else if (action->landmark.part && !named && next && next->kind == PHRASE_PREPOSITION &&
               has_preposition(next, PREP_IN)) {
        // "at each end, 10 in"
        (void)take(action);
        rule.site = action->landmark;
        add_distance(action, rule);
    } else if (last && last->kind == RULE_SPACING && last->valued &&
               (last->axes || last->site.traits) && (rule.axes || rule.site.traits) &&
               is_joiner(action->previous)) {
        // "20 apart in X and 30 in Y"
        rule.kind = RULE_SPACING;
        rule.to_edge = last->to_edge;
        add_rule(action, rule);
    } else if (named && rule.to_edge && (is_cut(thing) || action->reader->features > 1)) {
        rule.site = (Site){.part = PART_EDGE, .several = true};
        add_distance(action, rule);
    } else if (named && string_equal(action->naming, "distance") && last &&
               last->kind == RULE_RING && !rule.axes) {
        rule.site = (Site){.part = PART_CENTRE, .thing = last->site.thing};
        add_rule(action, rule);
    } else if (off_centre || is_offsetting(action) ||
               (rule.side != NO_SIDE && action->meaning != VERB_EXTRUDE)) {
        (void)take_direction(action, &rule);
        if (rule.axes) {
            const Vec3 way =
                side_vector(rule.side == NO_SIDE ? side_of(only_bit(rule.axes), 1) : rule.side);
            rule.kind = RULE_SHIFT;
            VEC_PUSH(action->reader->arena, &rule.points,
                     (Point){vec3_scale(way, rule.value), rule.axes, 0});
        } else {
            rule.site.part = PART_CENTRE;
        }
        add_rule(action, rule);
    } else {
        return false;
    }
    return true;
}

bool describe_distance(Action *action, const Amount *amount, SizeTerm term) {
    Reader *reader = action->reader;
    const bool named = is_distance_name(term.name);
    const bool radial =
        string_equal(term.name.noun, "radius") && has_preposition(peek(action, 0), PREP_FROM) &&
        word_means(peek(action, 0)->group ? peek(action, 0)->group->head : NULL, PART_CENTRE);
    if ((term.name.noun && !named && !radial) ||
        (amount->quantity && amount->quantity != QUANTITY_LENGTH) ||
        focus_thing(action)->kind > THING_RECESS) {
        return false;
    }
    Amount length = *amount;
    Rule rule = new_rule(action, RULE_DISTANCE, amount->span);
    Phrase *first = peek(action, 0);
    const size_t cursor = action->next;
    const size_t counted = action->phrase_count;
    (void)convert(reader, &length, QUANTITY_LENGTH);
    if (!named && describe_reach(action, &length)) {
        return true;
    }
    rule.how = is_centring(action) ? VERB_CENTRE : action->meaning;
    rule.value = length.number;
    rule.precision = length.precision;
    rule.valued = true;
    rule.axes = only_bit(term.axes) == NO_AXIS ? 0 : term.axes;
    rule.to_edge =
        string_equal(term.name.noun, "margin") || string_equal(term.name.noun, "clearance");
    action->naming = term.name.noun;
    const IrRefs consulted = reader->consulted;
    const size_t values = reader->scene->values.instructions.count;
    const bool directed = take_direction(action, &rule);
    (void)state_value(reader, "distance", &length);
    if (describe_offset(action, rule, named) || describe_shift(action, rule, named)) {
        return true;
    }
    // It was a size after all.
    reader->consulted = consulted;
    reader->scene->values.instructions.count = values;
    if (directed) {
        first->used = false;
        action->next = cursor;
        action->phrase_count = counted;
    }
    return false;
}

// "at a height of 20", "at a radius of 30", "at an angle of 45 degrees"
bool place_at_size(Action *action, const Group *group) {
    const char *noun = word_sense(group->head, ROLE_SIZE)->text;
    Rule rule = new_rule(action, RULE_COORDINATE, group->span);
    Amount amount;
    if (string_equal(noun, "distance") && group->value && has_modifier(group, TRAIT_RADIAL)) {
        noun = "radius";
    } else if (group->modifiers.count && !string_equal(noun, "angle")) {
        return false;
    }
    if (string_equal(noun, "angle") && group->value) {
        return describe_bearings(action, group->value, NULL);
    }
    if (!group->value || !(string_equal(noun, "height") || string_equal(noun, "radius") ||
                           string_equal(noun, "diameter"))) {
        return false;
    }
    if (!read_amount(action->reader, group->value, QUANTITY_LENGTH, noun, &amount)) {
        return true;
    }
    const Phrase *next = peek(action, 0);
    rule.value = amount.number / (string_equal(noun, "diameter") ? 2 : 1);
    rule.precision = amount.precision;
    rule.valued = true;
    if (next && next->group &&
        (has_preposition(next, PREP_FROM) || has_preposition(next, PREP_ABOVE))) {
        rule.kind = RULE_DISTANCE;
        (void)describe_offset(action, rule, true);
    } else {
        rule.axes = string_equal(noun, "height") ? BIT(AXIS_Z) : 0;
        rule.kind = rule.axes ? RULE_COORDINATE : RULE_RING;
        add_rule(action, rule);
    }
    return true;
}

// "halfway between the inner and outer diameters"
void place_between_sizes(Action *action, Phrase *phrase) {
    Reader *reader = action->reader;
    Phrase *second = joined_after(action, phrase);
    Subject sizes[2] = {{.term_count = 0}, {.term_count = 0}};
    Rule rule = new_rule(action, RULE_RING, phrase->span);
    second = second && second->group ? second : NULL;
    if (second) {
        second->used = true;
    }
    if (!read_size_group(reader, phrase->group, focus_thing(action), &sizes[0]) ||
        (second && !read_size_group(reader, second->group, focus_thing(action), &sizes[1]))) {
        return;
    }
    const SizeName names[2] = {sizes[0].terms[0].name,
                               second ? sizes[1].terms[0].name : sizes[0].terms[1].name};
    const Things owners = sizes[1].things.count ? sizes[1].things
                          : sizes[0].things.count
                              ? sizes[0].things
                              : latest_things(reader, WANT_SOLID, focus_thing(action));
    for (int i = 0; i < 2; i++) {
        const bool radius = string_equal(names[i].noun, "radius");
        const Gauge gauge = {.size = names[i],
                             .axis = NO_AXIS,
                             .a = {.thing = owners.count ? owners.items[0] : NULL},
                             .span = phrase->span};
        Vec3 value;
        if ((!radius && !string_equal(names[i].noun, "diameter")) ||
            !consult(reader, &gauge, &value)) {
            refuse_phrase(reader, phrase);
            return;
        }
        rule.value += value.x / (radius ? 2 : 4);
    }
    rule.valued = true;
    add_rule(action, rule);
}

bool describe_distances(Action *action, const Phrase *phrase) {
    enum { MOST = 100 };
    const Measure *measures[MOST] = {phrase->measure};
    size_t count = 1;
    size_t ahead = 0;
    if (!is_plain_measure(phrase) || (phrase->preposition && !has_preposition(phrase, PREP_AT)) ||
        action->focus.term_count > 0) {
        return false;
    }
    for (size_t links = 0; count < MOST; links = 0) {
        while (is_joiner(peek(action, ahead + links))) {
            links++;
        }
        const Phrase *next = peek(action, ahead + links);
        if (links == 0 || !is_bare(next, PHRASE_MEASURE) || !is_plain_measure(next)) {
            break;
        }
        measures[count++] = next->measure;
        ahead += links + 1;
    }
    const Phrase *from = peek(action, ahead);
    Thing *thing = focus_thing(action);
    const Sense *unit = word_sense(measures[count - 1]->extents.items[0].value->unit, ROLE_UNIT);
    if (count < 2 || !from || !from->group || !has_preposition(from, PREP_FROM) ||
        (unit && unit->quantity != QUANTITY_LENGTH) ||
        !(phrase->preposition || (size_t)thing->count == count)) {
        return false;
    }
    for (size_t i = 0; i <= ahead; i++) {
        (void)take(action);
    }
    Rule rule = new_rule(action, RULE_DISTANCE, phrase->span);
    thing->count = thing->count == 1 ? (int)count : thing->count;
    for (size_t i = 0; i < count && read_landmark(action, from, &rule); i++) {
        Amount amount;
        Extent extent = measures[i]->extents.items[0];
        Expression value = *extent.value;
        value.unit = value.unit ? value.unit : measures[count - 1]->extents.items[0].value->unit;
        extent.value = &value;
        if (read_amount(action->reader,
                        &(Measure){.extents = {&extent, 1, 1}, .span = measures[i]->span},
                        QUANTITY_LENGTH, "distance", &amount)) {
            rule.value = amount.number;
            rule.valued = true;
            add_rule(action, rule);
        }
    }
    return true;
}
