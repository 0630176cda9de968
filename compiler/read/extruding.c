// Extrusion: how far, which way, and whether it adds or cuts.
#include "compiler/read/action.h"

#include "compiler/lower/lower.h"

typedef struct {
    Thing *thing;
    Phrase *distances[2];
    int sides[2]; // that go with those
    size_t count;
    Phrase *total; // of both ways
    unsigned axes;
    double levels[2]; // "from z = 5 to z = 15"
    bool has_level[2];
    double taper;
    bool brought_in; // by this clause, whose other sizes are the outline's
    bool further;    // than it was extruded before
    bool negative, reversed, symmetric, each_way, cuts, adds, through;
} Extrusion;

bool is_axial_noun(const Word *word) {
    static const char *const nouns[] = {"height", "depth", "thickness",
                                        "length", "width", "distance"};
    for (size_t i = 0; i < COUNT_OF(nouns); i++) {
        if (names_size(word, nouns[i])) {
            return true;
        }
    }
    return false;
}

static bool leads_distance(const Phrase *phrase) {
    return has_preposition(phrase, PREP_BY) || has_preposition(phrase, PREP_TO) ||
           has_preposition(phrase, PREP_FOR) || has_preposition(phrase, PREP_THROUGH) ||
           has_preposition(phrase, PREP_ABOVE) || has_preposition(phrase, PREP_OF);
}

// "5 from the edge" places the outline, but "5 from the top face" is how far it goes.
static bool measures_place(Reader *reader, const Phrase *next) {
    return next && next->group && has_preposition(next, PREP_FROM) &&
           !word_means(next->group->head, PART_FACE) && head_noun(next->group) != NOUN_PLANE &&
           classify(reader, next->group, false) == GROUP_SITE &&
           !word_can_be(next->group->head, ROLE_SIDE);
}

// "by 10", "10 mm", "to a height of 10", "by the same amount"
static bool is_distance(const Action *action, const Extrusion *extrusion, const Phrase *phrase) {
    const Measure *measure = number_in(phrase);
    const Word *name = name_of_number(phrase);
    const bool led =
        leads_distance(phrase) && !(has_preposition(phrase, PREP_OF) && extrusion->brought_in);
    if (is_angle(phrase) || is_point(action->reader, measure) ||
        (measure && measure->extents.count > 1)) {
        return false;
    }
    if (phrase->group) {
        const bool own =
            !extrusion->brought_in && (!phrase->preposition || has_preposition(phrase, PREP_WITH) ||
                                       has_preposition(phrase, PREP_AT));
        return is_axial_noun(name) && (led || own) &&
               (measure || !has_preposition(phrase, PREP_THROUGH));
    }
    const bool named = name && !word_can_be(name, ROLE_AXIS);
    return measure && (led || !phrase->preposition) &&
           !measures_place(action->reader, phrase_after(action, phrase)) &&
           (!named || (is_axial_noun(name) && (led || !extrusion->brought_in)));
}

static bool is_flat_word(const Group *group) {
    const Meaning noun = head_noun(group);
    return noun == NOUN_PLANE || noun == NOUN_SKETCH || word_can_be(group->head, ROLE_PRONOUN) ||
           (word_means(group->head, PART_FACE) && !group->modifiers.count);
}

// "along its normal", "out of the plane", "into a solid", "a further": true of every extrusion.
static bool says_nothing_new(const Phrase *phrase) {
    const Group *group = phrase->group;
    if (!group || has_digits(phrase)) {
        return holds_cue(phrase, "normal") || word_means(phrase->word, TRAIT_STRAIGHT) ||
               word_means(phrase->word, TRAIT_EVEN);
    }
    const Meaning noun = head_noun(group);
    const bool away = has_preposition(phrase, PREP_PERPENDICULAR) ||
                      has_preposition(phrase, PREP_OUT_OF) || has_preposition(phrase, PREP_AWAY);
    return holds_cue(phrase, "normal") || (away && is_flat_word(group)) ||
           (has_preposition(phrase, PREP_FROM) && noun == NOUN_PLANE && !group->owner) ||
           (noun == NOUN_DIRECTION && !find_modifier(group, ROLE_AXIS) &&
            (!group->modifiers.count || has_modifier(group, TRAIT_POSITIVE) ||
             has_modifier(group, TRAIT_SAME))) ||
           (has_preposition(phrase, PREP_INTO) && is_indefinite(group) &&
            (noun == NOUN_WHOLE || noun == NOUN_OBJECT || holds_cue(phrase, "solid"))) ||
           (!group->head && !group->owner &&
            (word_means(group->determiner, DET_ANOTHER) || has_modifier(group, TRAIT_TOTAL)));
}

static bool take_sides(const Phrase *phrase, Extrusion *extrusion) {
    const Group *group = phrase->group;
    const bool both =
        group && !has_digits(phrase) &&
        (word_means(group->head, PART_SIDE) || head_noun(group) == NOUN_DIRECTION) &&
        (word_means(group->determiner, DET_EACH) || word_means(group->determiner, DET_EITHER) ||
         word_means(group->determiner, DET_BOTH)) &&
        !extrusion->brought_in && (!group->owner || is_flat_word(group->owner));
    if (both || holds_cue(phrase, "each way")) {
        extrusion->each_way = extrusion->symmetric = true;
    } else if (word_means(phrase->word, TRAIT_SYMMETRIC) || holds_cue(phrase, "midplane") ||
               holds_cue(phrase, "midplane option")) {
        extrusion->symmetric = true;
    } else {
        return extrusion->symmetric && group && has_preposition(phrase, PREP_AROUND) &&
               is_flat_word(group);
    }
    return true;
}

static bool take_heading(Action *action, const Phrase *phrase, Extrusion *extrusion) {
    const Group *group = phrase->group;
    const Phrase *next = phrase_after(action, phrase);
    const bool may_direct = !phrase->preposition || has_preposition(phrase, PREP_ALONG) ||
                            has_preposition(phrase, PREP_IN) ||
                            has_preposition(phrase, PREP_PARALLEL) ||
                            (!extrusion->brought_in && (has_preposition(phrase, PREP_TO) ||
                                                        has_preposition(phrase, PREP_TOWARD) ||
                                                        has_preposition(phrase, PREP_ON)));
    const bool headed = group && head_noun(group) == NOUN_DIRECTION;
    // "7 above and 3 below the sketch plane"
    const bool layered =
        (has_preposition(phrase, PREP_ABOVE) || has_preposition(phrase, PREP_BELOW)) &&
        extrusion->count > 0 && !phrase->measure &&
        (!group || (head_noun(group) == NOUN_PLANE && !extrusion->brought_in));
    unsigned axes = BIT(AXIS_Z);
    int side = has_preposition(phrase, PREP_ABOVE) ? AT_TOP : AT_BOTTOM;
    if (layered || (may_direct && !(next && next->kind == PHRASE_COMPARISON) &&
                    read_direction(phrase, &axes, &side) && only_bit(axes) != NO_AXIS)) {
        const size_t slot =
            extrusion->sides[0] != NO_SIDE && side == opposite_side(extrusion->sides[0]);
        extrusion->axes = axes;
        extrusion->sides[slot] = side == NO_SIDE ? extrusion->sides[slot] : side;
    } else if (word_means(phrase->word, TRAIT_NEGATIVE) ||
               (headed &&
                (has_modifier(group, TRAIT_OPPOSITE) || has_modifier(group, TRAIT_OTHER) ||
                 has_modifier(group, TRAIT_NEGATIVE))) ||
               holds_cue(phrase, "reverse") || word_means(phrase->word, TRAIT_INWARD)) {
        extrusion->negative = true;
        extrusion->reversed = headed || holds_cue(phrase, "reverse");
    } else if (word_means(phrase->word, TRAIT_OUTWARD) || word_means(phrase->word, MANNER_ADDING) ||
               word_means(phrase->word, TRAIT_POSITIVE)) {
        extrusion->adds = true;
    } else {
        return false;
    }
    return true;
}

// "with a 5 degree draft", "with a taper of 5 degrees". Any other angle is refused.
static bool take_taper(Action *action, Phrase *phrase, Extrusion *extrusion) {
    Phrase *next = phrase_after(action, phrase);
    const bool tapers = holds_cue(phrase, "taper") || has_cue(name_of_number(phrase), "taper");
    const Measure *before = tapers && phrase->group && phrase->group->modifiers.count
                                ? phrase->group->modifiers.items[0].measure
                                : NULL;
    Measure own = before ? *before : (Measure){0};
    Phrase *angle = is_angle(phrase) ? phrase : tapers && is_angle(next) ? next : NULL;
    if (!before && (!angle || !(tapers || holds_cue(next, "taper")))) {
        if (angle && !extrusion->brought_in) {
            refuse_phrase(action->reader, angle);
        }
        return false;
    }
    if (next && !before && !(tapers && angle == phrase)) {
        next->used = true;
    }
    return read_angle(action->reader, before ? &(Phrase){.measure = &own} : angle,
                      &extrusion->taper);
}

static bool take_level(Action *action, Phrase *phrase, Extrusion *extrusion) {
    const bool end = has_preposition(phrase, PREP_TO);
    int axis = NO_AXIS;
    if (!(end || has_preposition(phrase, PREP_FROM)) || !phrase->group ||
        !take_equation(action, phrase, &axis, &extrusion->levels[end])) {
        return false;
    }
    extrusion->axes = BIT(axis);
    return extrusion->has_level[end] = true;
}

static bool take_distance(Action *action, Phrase *phrase, Extrusion *extrusion) {
    if (!is_distance(action, extrusion, phrase)) {
        return false;
    }
    const Phrase *next = phrase_after(action, phrase);
    bool total = (phrase->group && has_modifier(phrase->group, TRAIT_TOTAL)) ||
                 (next && word_means(next->word, TRAIT_TOTAL) && take_word(action, TRAIT_TOTAL));
    VEC_EACH (before, &action->phrases) {
        total |= phrase_after(action, *before) == phrase && (*before)->group &&
                 !(*before)->group->head && has_modifier((*before)->group, TRAIT_TOTAL);
    }
    if (total && !extrusion->total) {
        extrusion->total = phrase;
    } else if (extrusion->count == 0 ||
               (extrusion->count == 1 && !extrusion->brought_in && extrusion->sides[0] != NO_SIDE &&
                is_plain_measure(phrase))) {
        extrusion->distances[extrusion->count++] = phrase;
    } else {
        return false;
    }
    return true;
}

static void gather_extrusion(Action *action, Extrusion *extrusion) {
    Reader *reader = action->reader;
    const bool hosted =
        reader->first_feature && reader->first_feature != extrusion->thing && reader->features > 1;
    const Clause *why = action->following;
    extrusion->cuts = take_cutting(action);
    // "… to hollow out the tube", "… to remove that corner"
    if (hosted && why && why->verb && why->verb->infinitive && is_numberless(why) &&
        (word_means(why->verb, VERB_HOLLOW) || word_means(why->verb, VERB_REMOVE) ||
         word_means(why->verb, VERB_CUT))) {
        extrusion->cuts = action->skips_next = true;
        note_remark(reader, why->span);
        VEC_EACH (phrase, &why->after) {
            extrusion->through |= has_preposition(*phrase, PREP_THROUGH) ||
                                  word_means((*phrase)->word, TRAIT_THROUGH);
        }
    }
    for (size_t i = 0; i < action->phrases.count && !has_failed(reader); i++) {
        Phrase *phrase = action->phrases.items[i];
        const bool all = has_preposition(phrase, PREP_THROUGH) && phrase->group &&
                         (word_means(phrase->group->head, PRO_THEM) ||
                          word_means(phrase->group->head, PRO_EVERYTHING));
        extrusion->further |= phrase->group && !phrase->group->head &&
                              word_means(phrase->group->determiner, DET_ANOTHER);
        phrase->used = phrase->used || take_sides(phrase, extrusion) ||
                       take_level(action, phrase, extrusion) ||
                       take_heading(action, phrase, extrusion) || says_nothing_new(phrase) ||
                       take_taper(action, phrase, extrusion) ||
                       (i < action->own_count && take_distance(action, phrase, extrusion));
        extrusion->cuts |=
            hosted && !phrase->used &&
            (has_preposition(phrase, PREP_INTO) || has_preposition(phrase, PREP_THROUGH) ||
             word_means(phrase->word, TRAIT_THROUGH));
        extrusion->through |= all;
        phrase->used |=
            all || (has_preposition(phrase, PREP_INTO) && extrusion->cuts && phrase->group &&
                    head_noun(phrase->group) == NOUN_WHOLE && !has_digits(phrase));
    }
    if (extrusion->count == 0 && extrusion->total) {
        extrusion->distances[extrusion->count++] = extrusion->total;
        extrusion->each_way = false;
    }
}

static bool read_distance(Action *action, Phrase *phrase, Amount *amount) {
    Reader *reader = action->reader;
    const Measure *measure = number_in(phrase);
    size_t index = 0;
    const bool good = measure ? evaluate(reader, measure->extents.items[0].value, amount)
                              : read_quantity(reader, &(Phrases){&phrase, 1, 1}, &index, amount);
    amount->hedged = measure && measure->hedged;
    return good && convert(reader, amount, QUANTITY_LENGTH);
}

static SizeTerm thickness_term(Reader *reader, const Thing *thing) {
    const SolvedShape *shape =
        thing->word && !thing->sketch ? probe_shape(&reader->scratch, reader->scene, thing) : NULL;
    return thing->kind == THING_FEATURE && !(shape && shape->box && !shape->cuts)
               ? (SizeTerm){.name = {NULL, "extrusion"}}
               : (SizeTerm){.axes = BIT(AXIS_Z)};
}

// Adds what lies behind the plane to the distance in front of it.
static void add_other_side(Action *action, Extrusion *extrusion, Amount *amount) {
    Reader *reader = action->reader;
    const Phrase *phrase = extrusion->distances[0];
    const Word *name = name_of_number(phrase);
    Amount other = *amount;
    if (extrusion->count == 2 && extrusion->sides[1] == NO_SIDE) {
        refuse_phrase(reader, extrusion->distances[1]);
    } else if (extrusion->count == 2 && read_distance(action, extrusion->distances[1], &other)) {
        extrusion->thing->sketch->behind = fabs(other.number);
        amount->number += fabs(other.number);
    } else if (extrusion->each_way || extrusion->sides[1] != NO_SIDE) {
        extrusion->symmetric = true;
        amount->number *= 2;
    } else if (extrusion->symmetric && !extrusion->total &&
               (!name || names_size(name, "distance")) &&
               !span_says(action->reader, action->sentence->span, "about a plane")) {
        REPORT_ERROR(reader->diagnostics, phrase->span, "ambiguous-place",
                     "this could be the whole thickness, or the distance each way");
        diagnose_hint(reader->diagnostics, "write \"to a thickness of 10\" or \"5 each way\"");
    }
    if (extrusion->total && extrusion->total != phrase &&
        read_distance(action, extrusion->total, &other)) {
        const bool doubles = extrusion->symmetric && !extrusion->each_way &&
                             fabs(other.number - 2 * amount->number) <= other.precision;
        amount->number *= doubles ? 2 : 1;
        // It is either the same size again, or that of the whole part.
        extrusion->total->used = fabs(other.number - amount->number) <= other.precision;
    }
}

static void give_distance(Action *action, Extrusion *extrusion) {
    Reader *reader = action->reader;
    Phrase *phrase = extrusion->distances[0];
    const Group *group = number_in(phrase) ? NULL : phrase->group;
    const SizeTerm term = thickness_term(reader, extrusion->thing);
    Amount amount;
    if (group && has_modifier(group, TRAIT_SAME)) {
        copy_size_from(action, term, NULL, group->span);
    } else if (group && (has_modifier(group, TRAIT_VAGUE) ||
                         (!group->owner && !word_means(group->determiner, DET_A) &&
                          !word_means(group->determiner, DET_ITS)))) {
        extrusion->thing->sized_vaguely = true;
    } else if (read_distance(action, phrase, &amount)) {
        extrusion->negative |= amount.number < 0;
        amount.number = fabs(amount.number);
        const Size *earlier = FIND_SIZE(extrusion->thing, "extrusion");
        if (earlier && extrusion->further) {
            amount.number += earlier->stated.value;
            reader->changing = true;
        } else if (extrusion->thing->sketch) {
            add_other_side(action, extrusion, &amount);
        }
        give_size(action, term, amount);
    }
}

// "up to z = 10" is measured from where the outline lies.
static void give_levels(Action *action, Extrusion *extrusion) {
    Reader *reader = action->reader;
    Thing *thing = extrusion->thing;
    const Span span = action->clause->span;
    const int axis = only_bit(extrusion->axes);
    Vec3 at = vec3(0, 0, 0);
    Rule level = new_rule(action, RULE_COORDINATE, span);
    level.axes = extrusion->axes;
    level.value = extrusion->levels[0];
    level.valued = true;
    if (extrusion->has_level[0]) {
        add_rule(action, level);
    } else if (consult(
                   reader,
                   &(Gauge){
                       .what = "location", .axis = NO_AXIS, .a = {.thing = thing}, .span = span},
                   &at)) {
        level.value = at.at[axis];
    }
    const double run = extrusion->levels[1] - level.value;
    if (extrusion->has_level[1]) {
        extrusion->sides[0] = side_of(axis, run);
        give_size(action, thickness_term(reader, thing),
                  (Amount){fabs(run), 1e-9, QUANTITY_LENGTH, span, .computed = true});
    }
}

static void give_direction(Action *action, Extrusion *extrusion) {
    Reader *reader = action->reader;
    Thing *thing = extrusion->thing;
    const Rule *plane = find_rule(thing, RULE_PLANE);
    Rule rule = new_rule(action, RULE_ALONG, action->clause->span);
    const bool hosted =
        reader->first_feature && reader->first_feature != thing && reader->features > 1;
    const int face = face_named(thing);
    rule.axes = extrusion->axes;
    rule.side = extrusion->sides[0];
    const bool leaves_face = face != NO_SIDE && rule.side == face;
    extrusion->cuts |= hosted && !extrusion->adds && !leaves_face &&
                       ((extrusion->negative && !(extrusion->reversed && face == NO_SIDE)) ||
                        (rule.side != NO_SIDE && face == opposite_side(rule.side)));
    if (plane && rule.axes && plane->axes != rule.axes) {
        REPORT_ERROR(reader->diagnostics, action->clause->span, "cannot-exist",
                     "%s lies in the plane of the %s, so it can't be extruded that way",
                     axis_name(only_bit(rule.axes)), thing_label(thing));
        return;
    }
    // "-10 downward" says one thing twice.
    if (extrusion->negative && !extrusion->cuts && (rule.side == NO_SIDE || rule.side % 2 == 0)) {
        const bool unnamed = !rule.axes;
        rule.axes = rule.axes ? rule.axes : plane ? plane->axes : BIT(AXIS_Z);
        rule.side = side_of(only_bit(rule.axes), unnamed && rule.axes == BIT(AXIS_Y) ? 1 : -1);
    }
    rule.how = thing->sketch || extrusion->cuts ? VERB_EXTRUDE : VERB_PROTRUDE;
    if (rule.axes && !thing->moved) {
        const bool placed = action->placed;
        add_rule(action, rule);
        action->placed = placed;
    } else if (rule.axes) {
        VEC_PUSH(reader->arena, &thing->rules, rule);
    }
}

static void finish_extrusion(Action *action, const Extrusion *extrusion, bool nested) {
    VEC_EACH (each, &action->focus.things) {
        Thing *thing = *each;
        const Rule *on = find_rule(thing, RULE_ON);
        const bool on_top =
            find_rule(thing, RULE_BESIDE) || (on && site_sides(&on->site) == BIT(AT_TOP) &&
                                              on->site.part != PART_EDGE && on->how == PREP_ON);
        thing->effect = extrusion->cuts ? EFFECT_CUTS : thing->effect;
        thing->through |= extrusion->through;
        if (thing->sketch) {
            thing->sketch->symmetric |= extrusion->symmetric;
            thing->sketch->taper = extrusion->taper;
            thing->sketch->coplanar &= !extrusion->cuts && !on_top;
        }
        if ((!thing->sketch && extrusion->symmetric) ||
            (extrusion->taper != 0 && (!thing->sketch || nested || extrusion->symmetric))) {
            refuse_word(action->reader, action->verb);
        }
    }
}

static void extrude(Action *action) {
    Reader *reader = action->reader;
    const size_t before = reader->scene->things.count;
    const Phrase *object = direct_object(action);
    const bool between = object && names_region(reader, object->group);
    Things followers;
    if (!take_sketches(action, &followers) || focus_thing(action)->kind == THING_TITLE) {
        return;
    }
    Extrusion extrusion = {.thing = focus_thing(action), .sides = {NO_SIDE, NO_SIDE}};
    extrusion.brought_in = extrusion.thing->index >= before;
    gather_extrusion(action, &extrusion);
    // The rest of "a circle of radius 5 at the origin" comes first, as it is said of the outline.
    if (extrusion.brought_in && !extrusion.cuts && extrusion.count > 0) {
        const Subject focus = action->focus;
        describe(action);
        action->focus = focus;
    }
    mark_made(action, &followers, SOLID_BY_EXTRUDING);
    if (extrusion.has_level[0] || extrusion.has_level[1]) {
        give_levels(action, &extrusion);
    }
    if (extrusion.count > 0 && !has_failed(reader)) {
        give_distance(action, &extrusion);
    }
    if (!has_failed(reader)) {
        give_direction(action, &extrusion);
        finish_extrusion(action, &extrusion, followers.count > 0);
    }
    if (extrusion.cuts && between && followers.count > 0) {
        cut_between(action, &followers);
        return;
    }
    // A cut goes the same way for all the outlines of a sketch.
    VEC_EACH (follower, extrusion.cuts ? &followers : &(Things){0}) {
        (*follower)->effect = EFFECT_CUTS;
        (*follower)->through |= extrusion.thing->through;
    }
}

void continue_extrusion(Action *action) {
    Extrusion extrusion = {
        .thing = focus_thing(action), .sides = {NO_SIDE, NO_SIDE}, .brought_in = true};
    bool led = false;
    VEC_EACH (each, &action->phrases) {
        const Phrase *phrase = *each;
        const bool may_lead = has_preposition(phrase, PREP_BY) || has_preposition(phrase, PREP_TO);
        led |= may_lead && take_distance(action, *each, &extrusion);
        (*each)->used |=
            led && (phrase == extrusion.distances[0] || take_heading(action, phrase, &extrusion));
    }
    if (extrusion.count > 0) {
        give_distance(action, &extrusion);
        give_direction(action, &extrusion);
        finish_extrusion(action, &extrusion, false);
    }
}

// Where "and the circle by 15" starts, or 0.
static size_t second_object(Action *action) {
    bool measured = false;
    for (size_t i = 1; i + 1 < action->own_count; i++) {
        const Phrase *phrase = action->phrases.items[i];
        if (measured && is_joiner(action->phrases.items[i - 1]) && is_bare(phrase, PHRASE_GROUP) &&
            classify(action->reader, phrase->group, false) == GROUP_THING &&
            number_in(action->phrases.items[i + 1])) {
            return i;
        }
        measured |= number_in(phrase) != NULL;
    }
    return 0;
}

void act_extrude(Action *action) {
    if (push_face(action)) {
        return;
    }
    for (size_t start; !has_failed(action->reader) && (start = second_object(action));) {
        const Phrases all = action->phrases;
        const size_t own = action->own_count;
        action->phrases.count = action->own_count = start;
        extrude(action);
        describe(action);
        action->phrases = (Phrases){all.items + start, all.count - start, all.count - start};
        action->own_count = own - start;
        action->next = 0;
    }
    if (!has_failed(action->reader)) {
        extrude(action);
    }
}
