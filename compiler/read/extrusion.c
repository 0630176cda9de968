// The phrases of an extrusion: how far, which way, and whether it adds or cuts.
#include "compiler/read/extrusion.h"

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
        return is_axial_noun(name) &&
               (led || own || (!phrase->preposition && names_size(name, "distance"))) &&
               (measure || !has_preposition(phrase, PREP_THROUGH));
    }
    const bool named = name && !word_can_be(name, ROLE_AXIS);
    return measure && (led || !phrase->preposition) &&
           (phrase == action->phrases.items[action->own_count - 1] ||
            has_preposition(phrase, PREP_BY) ||
            !measures_place(action->reader, phrase_after(action, phrase))) &&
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
           (has_preposition(phrase, PREP_AWAY) && !group->owner && !is_indefinite(group) &&
            !word_can_be_any(group->head, ROLE_BIT(ROLE_SIDE) | ROLE_BIT(ROLE_PART))) ||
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

bool take_extruded_way(Action *action, const Phrase *phrase, Extrusion *extrusion) {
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

bool take_extruded_distance(Action *action, Phrase *phrase, Extrusion *extrusion) {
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

// "through all", "through the whole height"
static bool goes_right_through(const Phrase *phrase, const Thing *thing) {
    const Group *group = phrase->group;
    return group && has_preposition(phrase, PREP_THROUGH) &&
           (word_means(group->head, PRO_THEM) || word_means(group->head, PRO_EVERYTHING) ||
            (thing->sketch && !group->owner && !has_digits(phrase) && is_axial_noun(group->head) &&
             (names_size(group->head, "height") || names_size(group->head, "depth"))));
}

void gather_extrusion(Action *action, Extrusion *extrusion) {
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
        const bool all = goes_right_through(phrase, extrusion->thing);
        extrusion->further |= phrase->group && !phrase->group->head &&
                              word_means(phrase->group->determiner, DET_ANOTHER);
        phrase->used = phrase->used || take_sides(phrase, extrusion) ||
                       take_level(action, phrase, extrusion) ||
                       take_extruded_way(action, phrase, extrusion) || says_nothing_new(phrase) ||
                       take_taper(action, phrase, extrusion) ||
                       (i < action->own_count && take_extruded_distance(action, phrase, extrusion));
        extrusion->cuts |=
            hosted && !phrase->used &&
            (has_preposition(phrase, PREP_INTO) || has_preposition(phrase, PREP_THROUGH) ||
             word_means(phrase->word, TRAIT_THROUGH));
        extrusion->through |= all;
        // "Cut it out of the plate" names what it is drawn on.
        phrase->used |= extrusion->cuts && extrusion->thing->moved && phrase->group &&
                        (has_preposition(phrase, PREP_OF) || has_preposition(phrase, PREP_OUT_OF) ||
                         has_preposition(phrase, PREP_FROM)) &&
                        classify(reader, phrase->group, false) == GROUP_THING;
        phrase->used |=
            all || (has_preposition(phrase, PREP_INTO) && extrusion->cuts && phrase->group &&
                    head_noun(phrase->group) == NOUN_WHOLE && !has_digits(phrase));
    }
    // On another solid, "to a total height of 10" is that of the part.
    extrusion->overall = extrusion->count == 0 && extrusion->total && hosted && !extrusion->cuts &&
                         !extrusion->symmetric && !extrusion->brought_in &&
                         places_itself(extrusion->thing) &&
                         has_preposition(extrusion->total, PREP_TO) &&
                         names_size(name_of_number(extrusion->total), "height");
    if (extrusion->count == 0 && extrusion->total) {
        extrusion->distances[extrusion->count++] = extrusion->total;
        extrusion->each_way = false;
    }
}
