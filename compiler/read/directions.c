// Which way a thing runs or points: "down", "along its length", "parallel to X".
#include "compiler/read/action.h"

#include "compiler/lower/lower.h"

bool runs_in_its_face(const Action *action) {
    const Thing *thing = focus_thing(action);
    const Scene *scene = action->reader->scene;
    if (!is_cut(thing)) {
        return is_kin(scene, thing->word, "running");
    }
    if (is_kin(scene, thing->word, "piercing") || is_kin(scene, thing->word, "arched") ||
        (thing->word && thing->word->flat)) {
        return false;
    }
    const SolvedShape *shape = is_kin(scene, thing->word, "running")
                                   ? NULL
                                   : probe_shape(&action->reader->scratch, scene, thing);
    return !shape || !shape->round;
}

bool is_centring(const Action *action) {
    const Phrase *previous = action->previous;
    const Group *group = previous && !previous->preposition ? previous->group : NULL;
    return action->meaning == VERB_CENTRE ||
           (previous && (word_means(previous->word, TRAIT_CENTRAL) ||
                         word_means(previous->word, TRAIT_HALVED))) ||
           (group && word_means(group->head, PART_CENTRE) && action->meaning == VERB_BE &&
            !action->focus.is_site) ||
           (group && !group->head && has_modifier(group, TRAIT_CENTRAL));
}

void describe_direction(Action *action, int side, Span span) {
    const Thing *thing = focus_thing(action);
    Rule rule = new_rule(
        action,
        action->focus.noun == NOUN_ROW || action->meaning == VERB_SPACE ? RULE_SPACING : RULE_ALONG,
        span);
    rule.axes = BIT(side_axis(side));
    rule.side = side;
    rule.how = is_cut(thing) ? VERB_CUT
               : action->meaning == VERB_PASS || word_is_kin(action->verb, "hanging")
                   ? VERB_PROTRUDE
                   : action->meaning;
    if (action->meaning == VERB_MOVE) {
        expect_distance(action, span);
    } else if (!(rule.how == VERB_PLACE && side == AT_BOTTOM) && thing->kind != THING_RECESS) {
        add_rule(action, rule);
    }
}

static Traits traits_of_size(const char *noun) {
    if (string_equal(noun, "length")) {
        return TRAIT(TRAIT_LENGTHWISE);
    }
    return string_equal(noun, "width")    ? TRAIT(TRAIT_CROSSWISE)
           : string_equal(noun, "height") ? TRAIT(TRAIT_VERTICAL)
                                          : 0;
}

bool read_size_direction(Reader *reader, const Group *group, const Thing *self, Site *site) {
    const Sense *size = group && !group->value && !word_can_be(group->head, ROLE_PART)
                            ? word_sense(group->head, ROLE_SIZE)
                            : NULL;
    Site owner = {0};
    if (!size || !traits_of_size(size->text) ||
        (group->owner && !read_site(reader, group->owner, WANT_SOLID, self, &owner))) {
        return false;
    }
    owner.traits = site->traits | traits_of_size(size->text) |
                   (owner.traits & (TRAIT(TRAIT_LONG) | TRAIT(TRAIT_SHORT)));
    site->traits = owner.traits;
    *site = group->owner ? owner : *site;
    return true;
}

// "along the length of the top face" names a face as well as a direction.
static void place_on_face_of(Action *action, Rule *rule) {
    Rule on = *rule;
    if (rule->site.part || rule->site.side_count) {
        on.kind =
            rule->site.part == PART_CENTRE || rule->site.part == PART_AXIS ? RULE_CENTRED : RULE_ON;
        on.how = PREP_ALONG;
        on.site.traits &=
            ~(TRAIT(TRAIT_LENGTHWISE) | TRAIT(TRAIT_CROSSWISE) | TRAIT(TRAIT_VERTICAL));
        add_rule(action, on);
        rule->site = (Site){.thing = on.site.thing, .traits = rule->site.traits & ~on.site.traits};
    }
}

void describe_full_extent(Action *action, const Group *group, const SizeTerm *term) {
    Reader *reader = action->reader;
    Thing *thing = focus_thing(action);
    const bool spans =
        action->meaning == VERB_PASS && !has_preposition(action->current, PREP_THROUGH) &&
        is_kin(reader->scene, thing->word, "box") && !string_equal(term->name.noun, "height");
    const bool pierces = is_kin(reader->scene, thing->word, "piercing") ||
                         (thing->word && thing->word->flat && !spans);
    Rule rule = new_rule(action, pierces ? RULE_ALONG : RULE_SPAN, group->span);
    const bool whole_way = string_equal(term->name.noun, "thickness") ||
                           string_equal(term->name.noun, "depth") ||
                           (string_equal(term->name.noun, "height") && is_cut(thing));
    action->focus.term_count = 0;
    if (!whole_way && !read_size_direction(reader, group, thing, &rule.site)) {
        refuse_group(reader, group);
        return;
    }
    VEC_EACH (own, whole_way || pierces ? &action->focus.things : &(Things){0}) {
        (*own)->through = true;
    }
    // A number may follow, which is then the depth.
    if (is_bare(peek(action, 0), PHRASE_MEASURE) && is_plain_measure(peek(action, 0)) && pierces) {
        action->focus.terms[action->focus.term_count++] = (SizeTerm){.name = {NULL, "depth"}};
    }
    if (!whole_way) {
        place_on_face_of(action, &rule);
        add_rule(action, rule);
    } else if (!pierces && string_equal(term->name.noun, "height")) {
        rule.axes = BIT(AXIS_Z);
        add_rule(action, rule);
    }
}

// "along its length", "across the width", "at a height of 20".
void place_by_size(Action *action, Phrase *phrase, Meaning how) {
    Reader *reader = action->reader;
    const Group *group = phrase->group;
    const bool directs =
        how == PREP_ALONG || how == PREP_ACROSS || how == PREP_PARALLEL || how == PREP_IN_LINE ||
        (how == PREP_THROUGH && is_centring(action)) ||
        ((how == PREP_ON || how == PREP_IN || how == PREP_WITH) &&
         (is_centring(action) || action->meaning == VERB_ALIGN) && !is_indefinite(group));
    const Thing *thing = focus_thing(action);
    const bool runs = runs_in_its_face(action);
    const bool spreads = thing->count != 1 &&
                         (!runs || action->meaning == VERB_SPACE || action->focus.noun == NOUN_ROW);
    Rule rule = new_rule(action,
                         is_centring(action) ? RULE_CENTRED
                         : spreads           ? RULE_SPACING
                         : runs              ? RULE_SPAN
                                             : RULE_ALONG,
                         phrase->span);
    if ((how == PREP_RELATIVE || (how == PREP_IN && action->comparing)) && !has_digits(phrase)) {
        note_remark(reader, phrase->span);
    } else if (has_modifier(group, TRAIT_HALVED) && !group->value) {
        // "at mid-height"
        rule.kind = RULE_CENTRED;
        rule.site.traits = TRAIT(TRAIT_HALVED);
        rule.site.traits |= read_size_direction(reader, group, thing, &rule.site)
                                ? rule.site.traits
                                : TRAIT(TRAIT_VERTICAL);
        add_rule(action, rule);
    } else if (directs && read_size_direction(reader, group, thing, &rule.site)) {
        place_on_face_of(action, &rule);
        rule.site.traits |= action->previous && word_means(action->previous->word, TRAIT_HALVED)
                                ? TRAIT(TRAIT_HALVED)
                                : 0;
        add_rule(action, rule);
    } else if (how == PREP_BETWEEN) {
        place_between_sizes(action, phrase);
    } else if (!((how == PREP_AT || how == PREP_ON) && place_at_size(action, group))) {
        describe_size(action, group, phrase->preposition);
    }
}

// "at (0, 0) in XY", "centred on the plate in Y" and "5 from the edge in X" qualify that rule.
static bool qualifies_last_rule(Action *action, Meaning how, unsigned axes) {

    Rule *last = latest_rule(action);
    const bool plane = __builtin_popcount(axes) == 2;
    if (!last || (how != PREP_IN && how != PREP_ALONG && how != PREP_ON) || last->axes) {
        return false;
    }
    const bool qualifies =
        (last->kind == RULE_AT && plane && last->points.items[0].axes != ALL_AXES &&
         !focus_thing(action)->sketch) ||
        (last->kind == RULE_CENTRED && (plane || (how == PREP_IN && is_centring(action)))) ||
        (last->kind == RULE_DISTANCE && !plane && how == PREP_IN);
    last->axes = qualifies && !(last->kind == RULE_DISTANCE && last->site.side_count) ? axes : 0;
    return qualifies;
}

void place_by_axis(Action *action, Rule rule, unsigned axes, int side) {
    const Meaning how = rule.how;
    const Thing *thing = focus_thing(action);
    const bool plane = __builtin_popcount(axes) == 2;
    if (axes == ALL_AXES) {
        note_remark(action->reader, rule.span);
        action->awaiting = (Span){0};
        return;
    }
    if (qualifies_last_rule(action, how, axes)) {
        return;
    }
    rule.axes = axes;
    rule.side = side;
    if (action->previous && word_means(action->previous->word, TRAIT_SYMMETRIC) &&
        thing->count == 2 && axes != BIT(AXIS_Z) && how != PREP_ALONG && how != PREP_IN) {
        rule.kind = RULE_SYMMETRIC;
        rule.axes = (plane ? ALL_AXES : BIT(AXIS_X) | BIT(AXIS_Y)) & ~axes;
    } else if (is_centring(action) && how != PREP_AROUND && (how != PREP_ON || plane)) {
        rule.kind = RULE_CENTRED;
    } else if (how == PREP_AROUND && !plane) {
        rule.kind = thing->count != 1 || thing->kind == THING_IMAGE ? RULE_RING : RULE_CENTRED;
        rule.site.part = NOUN_ORIGIN;
        rule.axes = rule.kind == RULE_RING ? axes : ALL_AXES & ~axes;
    } else if (plane && action->focus.is_site && action->focus.site.side_count > 0 &&
               how != PREP_PARALLEL) {
        rule.kind = RULE_COORDINATE;
        rule.axes = ALL_AXES & ~axes;
    } else if (plane || how == PREP_PERPENDICULAR) {
        rule.kind = plane && how == PREP_PERPENDICULAR ? RULE_ALONG : RULE_PLANE;
        rule.axes = plane ? ALL_AXES & ~axes : axes;
    } else if (how == PREP_ON && !action->focus.is_site) {
        rule.kind = RULE_CENTRED;
        rule.site = (Site){.part = PART_AXIS, .axes = axes};
        rule.axes = 0;
    } else {
        rule.kind = action->focus.noun == NOUN_ROW || action->meaning == VERB_SPACE ||
                            thing->kind == THING_IMAGE
                        ? RULE_SPACING
                        : RULE_ALONG;
        rule.how = action->meaning == VERB_CUT && how == PREP_IN && side == NO_SIDE ? VERB_CUT
                   : action->meaning == VERB_PROTRUDE                               ? VERB_PROTRUDE
                                                                                    : how;
    }
    add_rule(action, rule);
}
