// Truncating and splitting by a plane.
#include "compiler/read/action.h"

// Which sides go, and where the plane is. The rule's kind says how `value` is measured.
typedef struct {
    Rule rule;
    SideSet sides;
    int axis;
    int measured_from; // the side that the distance is from, when the text says
    int lone_sign;     // of the side that goes, while its axis is not known
    int ends;          // how many unnamed ends go
    bool kept;         // the phrases being read name what stays
    bool has_level, halved;
    bool one_stays; // though the text may not say which
    Thing *thing;
} Clip;

static int sign_of(const Word *word) {
    return word_means(word, TRAIT_POSITIVE) || word_means(word, MATH_PLUS)    ? 1
           : word_means(word, TRAIT_NEGATIVE) || word_means(word, MATH_MINUS) ? -1
                                                                              : 0;
}

static int side_named(const Group *group) {
    const Word *word =
        word_can_be(group->head, ROLE_SIDE) ? group->head : find_modifier(group, ROLE_SIDE);
    const int axis = only_bit(axes_of(find_modifier(group, ROLE_AXIS)));
    VEC_EACH (modifier, &group->modifiers) {
        if (axis != NO_AXIS && sign_of(modifier->word)) {
            return side_of(axis, sign_of(modifier->word));
        }
    }
    return side_of_meaning(word_meaning(word, ROLE_SIDE));
}

static const Word *share_named(const Action *action, const Phrase *phrase) {
    const Phrase *next = NULL;
    for (size_t i = 0; i + 1 < action->phrases.count; i++) {
        next = action->phrases.items[i] == phrase ? action->phrases.items[i + 1] : next;
    }
    const Word *word = word_can_be(phrase->group->head, ROLE_FACTOR)
                           ? phrase->group->head
                           : find_modifier(phrase->group, ROLE_FACTOR);
    return !word && next && next->kind == PHRASE_WORD && word_can_be(next->word, ROLE_FACTOR)
               ? next->word
               : word;
}

static bool names_axis(const Group *group) {
    return group &&
           (word_can_be(group->head, ROLE_AXIS) || (group->owner && names_axis(group->owner)));
}

static bool is_portion(const Group *group) {
    return word_means(group->head, PART_END) || (!group->head && has_modifier(group, TRAIT_LAST));
}

bool is_clipping(Action *action) {
    const Phrase *object = direct_object(action);
    const Group *group = object ? object->group : NULL;
    bool halved = false;
    bool amount = false;
    bool plane = false;
    VEC_EACH (phrase, &action->phrases) {
        const Group *own = (*phrase)->group;
        halved |= (*phrase)->kind == PHRASE_WORD && word_means((*phrase)->word, TRAIT_HALVED);
        amount |= (*phrase)->measure || (own && own->value);
        plane |=
            own && (head_noun(own) == NOUN_PLANE ||
                    (names_axis(own) && !has_preposition(*phrase, PREP_ALONG) &&
                     !has_preposition(*phrase, PREP_IN) && !has_preposition(*phrase, PREP_AT)));
    }
    const Phrase *next = peek(action, 1);
    if (is_bare(peek(action, 0), PHRASE_MEASURE) && is_plain_measure(peek(action, 0)) && next &&
        action->clause->kind == CLAUSE_COMMAND &&
        (next->kind == PHRASE_WORD
             ? word_means(next->word, TRAIT_AWAY) && action->reader->features > 0
             : next->group && !has_preposition(next, PREP_INTO) &&
                   !has_preposition(next, PREP_IN) &&
                   (side_named(next->group) != NO_SIDE ||
                    word_means(next->group->head, PART_END)))) {
        return true;
    }
    if (!group) {
        return false;
    }
    const GroupClass class = classify(action->reader, group, true);
    const bool sided = (side_named(group) != NO_SIDE || is_portion(group)) && class != GROUP_NEW &&
                       !word_means(group->head, PART_EDGE) && !word_means(group->head, PART_CORNER);
    const bool loose = head_noun(group) == NOUN_OBJECT || head_noun(group) == NOUN_FEATURE ||
                       head_noun(group) == NOUN_MATERIAL;
    const bool share =
        !group->head && word_means(group->determiner, DET_THE) && share_named(action, object);
    return (sided && (share_named(action, object) ||
                      ((class == GROUP_SITE || !group->head) && (amount || has_digits(object))))) ||
           word_means(group->head, PRO_EVERYTHING) || share || (loose && plane) ||
           (class == GROUP_THING && action->meaning != VERB_KEEP && (halved || plane) &&
            !(focus_thing(action) && focus_thing(action)->sketch &&
              !focus_thing(action)->sketch->made));
}

static void name_side(Clip *clip, int side) {
    clip->sides |= BIT(clip->kept ? opposite_side(side) : side);
}

// The side that lies one way from the plane, whose axis may be given later.
static void name_way(Clip *clip, int axis, int sign) {
    if (axis == NO_AXIS) {
        clip->lone_sign = clip->kept ? -sign : sign;
    } else {
        name_side(clip, side_of(axis, sign));
    }
}

static void set_level(Clip *clip, RuleKind kind, double value) {
    clip->rule.kind = kind;
    clip->rule.value = value;
    clip->has_level = true;
}

static void read_owner(Action *action, const Group *group, Clip *clip) {
    Things owners;
    if (group->owner && refer(action->reader, group->owner, WANT_SOLID, NULL, &owners)) {
        clip->thing = owners.items[0];
    }
}

static void read_part_named(Action *action, const Phrase *phrase, Clip *clip) {
    const Group *group = phrase->group;
    const Word *share = share_named(action, phrase);
    const int side = side_named(group);
    Amount amount;
    if (side != NO_SIDE) {
        name_side(clip, side);
    } else if (word_means(group->head, PART_END)) {
        clip->ends = is_plural(group) ? 2 : 1;
    }
    read_owner(action, group, clip);
    VEC_EACH (modifier, &group->modifiers) {
        if (modifier->measure &&
            read_amount(action->reader, modifier->measure, QUANTITY_LENGTH, "distance", &amount)) {
            set_level(clip, clip->kept ? RULE_BESIDE : RULE_DISTANCE, amount.number);
        }
    }
    if (share && !clip->has_level) {
        const double part = word_sense(share, ROLE_FACTOR)->number;
        set_level(clip, RULE_CENTRED, clip->kept ? 1 - part : part);
    }
    if (share && peek(action, 0) && peek(action, 0)->word == share) {
        (void)take(action);
    }
}

static double extent_along(Action *action, const Clip *clip, int axis) {
    Reader *reader = action->reader;
    const Gauge gauge = {
        .size = {NULL, "length"},
        .axis = axis,
        .a = {.thing = clip->thing ? clip->thing : current_object(reader, clip->rule.span)},
        .span = clip->rule.span};
    Vec3 value = {0};
    return consult(reader, &gauge, &value) ? value.x : 0;
}

static int longest_extent(Action *action, const Clip *clip) {
    int longest = AXIS_Z;
    for (int axis = AXIS_Y; axis >= 0; axis--) {
        const double own = extent_along(action, clip, axis);
        const double best = extent_along(action, clip, longest);
        longest = own > best + 1e-9 || (own >= best && longest != AXIS_Z) ? axis : longest;
    }
    return longest;
}

static void read_amount_phrase(Action *action, const Phrase *phrase, Clip *clip) {
    const Measure *measure = phrase->measure ? phrase->measure : phrase->group->value;
    const Phrase *next = peek(action, 0);
    const WordList *names = &measure->extents.items[0].names;
    const Word *name = phrase->group       ? phrase->group->head
                       : names->count == 1 ? names->items[0]
                                           : NULL;
    const bool leaves =
        clip->kept || has_preposition(phrase, PREP_TO) || has_preposition(phrase, PREP_AT);
    Extent plain = {.value = measure->extents.items[0].value};
    SizeTerm term = {0};
    Amount amount;
    if ((name && !read_term(action->reader, &name, 1, &term)) ||
        !read_amount(action->reader,
                     measure->extents.count == 1
                         ? &(Measure){.extents = {&plain, 1, 1}, .span = measure->span}
                         : measure,
                     QUANTITY_LENGTH, "distance", &amount) ||
        (has_preposition(phrase, PREP_IN) && amount.number == 2 * action->reader->unit)) {
        return;
    }
    if (clip->has_level && !(clip->halved && clip->rule.kind == RULE_CENTRED)) {
        refuse_number(action->reader, measure->span);
    }
    set_level(clip, leaves ? RULE_BESIDE : RULE_DISTANCE, amount.number);
    if (string_equal(term.name.noun, "height")) {
        clip->measured_from = leaves ? AT_BOTTOM : clip->measured_from;
        clip->axis = AXIS_Z;
    } else if (string_equal(term.name.noun, "length") || string_equal(term.name.noun, "width")) {
        clip->axis = clip->sides                ? clip->axis
                     : term.name.noun[0] == 'w' ? AXIS_Y
                                                : longest_extent(action, clip);
    } else if (term.name.noun && !string_equal(term.name.noun, "thickness") &&
               !string_equal(term.name.noun, "depth")) {
        refuse_number(action->reader, measure->span);
    }
    // "10 above its base" leaves that much; "10 below its top" takes it.
    const bool vertical = has_preposition(next, PREP_ABOVE) || has_preposition(next, PREP_BELOW);
    const bool measures =
        vertical || (has_preposition(next, PREP_FROM) &&
                     (leaves || clip->sides || clip->ends || action->meaning == VERB_SPLIT));
    if (next && next->group && measures &&
        (side_named(next->group) != NO_SIDE || word_means(next->group->head, PART_END))) {
        const Group *from = take(action)->group;
        clip->measured_from = side_named(from) != NO_SIDE ? side_named(from)
                              : vertical && has_preposition(next, PREP_ABOVE)
                                  ? AT_BOTTOM
                                  : side_of(vertical ? AXIS_Z : longest_extent(action, clip), 1);
        clip->axis = side_axis(clip->measured_from);
        read_owner(action, from, clip);
    }
}

// 1 for "above", "behind" and "right of"; -1 for their opposites; 0 for any other phrase.
static int way_of(const Phrase *phrase) {
    const int side = phrase->group && phrase->group->owner ? side_named(phrase->group) : NO_SIDE;
    if (side != NO_SIDE) {
        return (int)side_sign(side);
    }
    return has_preposition(phrase, PREP_ABOVE) || has_preposition(phrase, PREP_AFTER) ||
                   has_preposition(phrase, PREP_BEHIND)
               ? 1
           : has_preposition(phrase, PREP_BELOW) || has_preposition(phrase, PREP_BEFORE) ? -1
                                                                                         : 0;
}

// "z = 10", "x > 0"
static bool read_equation(Action *action, const Phrase *phrase, Clip *clip) {
    const Group *group = phrase->group->owner ? phrase->group->owner : phrase->group;
    const Phrase *sign = peek(action, 0);
    const int axis = only_bit(axes_of(group->head) | axes_of(find_modifier(group, ROLE_AXIS)));
    Amount amount;
    if (axis == NO_AXIS || !sign || sign->kind != PHRASE_COMPARISON ||
        !is_plain_measure(peek(action, 1))) {
        return false;
    }
    const Meaning comparison = word_meaning(take(action)->word, ROLE_COMPARISON);
    const int way = comparison == CMP_EQUAL                               ? way_of(phrase)
                    : comparison == CMP_LESS || comparison == CMP_AT_MOST ? -1
                                                                          : 1;
    if (read_amount(action->reader, take(action)->measure, QUANTITY_LENGTH, "plane", &amount)) {
        set_level(clip, RULE_COORDINATE, amount.number);
    }
    clip->axis = axis;
    if (way) {
        name_way(clip, axis, way);
    }
    return true;
}

static bool read_plane(const Phrase *phrase, Clip *clip) {
    const Group *group = phrase->group->owner && head_noun(phrase->group->owner) == NOUN_PLANE
                             ? phrase->group->owner
                             : phrase->group;
    const unsigned axes = axes_of(group->head) | axes_of(find_modifier(group, ROLE_AXIS));
    if (head_noun(group) != NOUN_PLANE && __builtin_popcount(axes) != 2) {
        return false;
    }
    if (only_bit(ALL_AXES & ~axes) != NO_AXIS) {
        clip->axis = only_bit(ALL_AXES & ~axes);
        if (!has_preposition(phrase, PREP_PARALLEL)) {
            set_level(clip, RULE_COORDINATE, 0);
        }
    } else if (has_modifier(group, TRAIT_HORIZONTAL)) {
        clip->axis = AXIS_Z;
    } else if (group->modifiers.count > 0 && !has_modifier(group, TRAIT_VERTICAL)) {
        return false;
    }
    if (way_of(phrase)) {
        name_way(clip, clip->axis, way_of(phrase));
    }
    return true;
}

static bool read_clip_word(Action *action, const Word *word, Clip *clip) {
    const Phrase *next = peek(action, 0);
    if (word_means(word, TRAIT_HALVED)) {
        clip->halved = true;
    } else if (word_means(word, TRAIT_HORIZONTAL) || (clip->halved && word_means(word, SIDE_TOP))) {
        clip->axis = AXIS_Z;
    } else if (!word_means(word, TRAIT_AWAY) && !is_idle(word)) {
        // These only repeat what the side that is kept will settle.
        return word_means(word, TRAIT_LENGTHWISE) || word_means(word, TRAIT_CROSSWISE) ||
               word_means(word, TRAIT_VERTICAL) || word_can_be(word, ROLE_DIRECTION) ||
               (word_can_be(word, ROLE_FACTOR) && next == NULL);
    }
    return true;
}

static bool read_clip_group(Action *action, Phrase *phrase, Clip *clip) {
    const Group *group = phrase->group;
    const Meaning noun = head_noun(group);
    if (read_equation(action, phrase, clip) || read_plane(phrase, clip)) {
        return true;
    }
    if (has_preposition(phrase, PREP_PARALLEL) && side_named(group) != NO_SIDE) {
        clip->axis = side_axis(side_named(group));
    } else if ((word_means(group->head, PART_CENTRE) && !group->modifiers.count) ||
               (word_means(group->head, PART_AXIS) && clip->halved)) {
        clip->halved = true;
    } else if (side_named(group) != NO_SIDE || is_portion(group) || share_named(action, phrase)) {
        if (has_preposition(phrase, PREP_ABOVE) || has_preposition(phrase, PREP_ALONG) ||
            has_preposition(phrase, PREP_FOR)) {
            return false;
        }
        read_part_named(action, phrase, clip);
    } else {
        return word_means(group->head, PRO_EVERYTHING) ||
               ((noun == NOUN_FEATURE || noun == NOUN_MATERIAL || noun == NOUN_OBJECT) &&
                !group->modifiers.count && !group->owner && !group->head->name);
    }
    return true;
}

static void read_clip_phrases(Action *action, Clip *clip) {
    Things things;
    for (Phrase *phrase; !has_failed(action->reader) && (phrase = take(action));) {
        if (phrase->measure || (phrase->group && phrase->group->value)) {
            read_amount_phrase(action, phrase, clip);
        } else if (phrase->kind == PHRASE_REMARK) {
            note_remark(action->reader, phrase->span);
        } else if (phrase->group ? read_clip_group(action, phrase, clip)
                   : phrase->kind == PHRASE_LINK
                       ? is_joiner(phrase) || is_link(phrase, LINK_WHICH)
                       : phrase->word && read_clip_word(action, phrase->word, clip)) {
            continue;
        } else if (phrase->group && !clip->thing && !has_preposition(phrase, PREP_ABOVE) &&
                   classify(action->reader, phrase->group, false) == GROUP_THING &&
                   refer(action->reader, phrase->group, WANT_SOLID, NULL, &things)) {
            clip->thing = things.items[0];
        } else {
            refuse_phrase(action->reader, phrase);
        }
    }
}

// "… where x and y are positive"
static void read_signs(Action *action, const Clause *clause, Clip *clip) {
    unsigned axes = 0;
    VEC_EACH (phrase, &clause->before) {
        const Group *group = (*phrase)->group;
        axes |= group ? axes_of(group->head) | axes_of(find_modifier(group, ROLE_AXIS)) : 0;
    }
    const int sign = clause->after.count == 1 ? sign_of(clause->after.items[0]->word) : 0;
    for (int axis = 0; axis < 3 && sign; axis++) {
        if (axes & BIT(axis)) {
            name_way(clip, axis, sign);
            set_level(clip, RULE_COORDINATE, 0);
            action->skips_next = true;
        }
    }
}

// "… and keep the lower half" says which side stays.
static void read_choice(Action *action, Clip *clip) {
    const Clause *next = action->following;
    const Meaning verb = next && next->verb ? word_verb(next->verb)->sense->meaning : MEANING_NONE;
    if (verb == VERB_BE && !clip->sides) {
        read_signs(action, next, clip);
    } else if ((verb == VERB_KEEP || verb == VERB_DELETE || verb == VERB_REMOVE ||
                verb == VERB_LEAVE) &&
               !clip->sides) {
        action->phrases = next->after.count ? next->after : next->before;
        action->next = 0;
        action->skips_next = true;
        clip->kept = verb == VERB_KEEP || verb == VERB_LEAVE;
        clip->one_stays = true;
        read_clip_phrases(action, clip);
    }
}

// "Keep the lower half", after a split, takes the other piece away.
static bool settle_split(Action *action, const Clip *clip) {
    Reader *reader = action->reader;
    const Things *things = &reader->scene->things;
    Thing *split = things->count ? VEC_LAST(things) : NULL;
    const int side = only_bit(clip->sides);
    if (!split || split->kind != THING_CLIP || !split->model || side == NO_SIDE ||
        action->meaning == VERB_SPLIT || clip->rule.kind != RULE_CENTRED) {
        return false;
    }
    Rule *rule = &split->rules.items[0];
    if (side_axis(side) != side_axis(rule->side) &&
        !(rule->kind == RULE_CENTRED && rule->implied)) {
        return false;
    }
    if (rule->side != side && (rule->kind == RULE_BESIDE || rule->kind == RULE_DISTANCE)) {
        rule->kind = rule->kind == RULE_BESIDE ? RULE_DISTANCE : RULE_BESIDE;
    }
    rule->side = side;
    drop_thing(reader, split->model);
    split->model = NULL;
    return true;
}

static void settle_sides(Action *action, Clip *clip) {
    if (clip->ends > 0 && !clip->sides) {
        clip->axis = clip->axis == NO_AXIS ? longest_extent(action, clip) : clip->axis;
        clip->sides = clip->ends == 2 ? axis_sides(clip->axis)
                                      : BIT(side_of(clip->axis, clip->kept ? -1 : 1));
    }
    if (clip->lone_sign && clip->axis != NO_AXIS) {
        clip->sides |= BIT(side_of(clip->axis, clip->lone_sign));
    }
}

static void add_clip(Action *action, const Clip *clip, Thing *object, int side, bool splits) {
    Reader *reader = action->reader;
    Rule rule = clip->rule;
    Thing *piece = splits ? new_thing(reader, THING_OBJECT, action->clause->span) : NULL;
    Thing *step =
        new_step(reader, THING_CLIP, splits ? "split" : "truncation", action->clause->span, object);
    rule.side = side;
    rule.implied = clip->axis == NO_AXIS;
    if (clip->measured_from != NO_SIDE) {
        rule.kind = clip->measured_from == side ? RULE_DISTANCE : RULE_BESIDE;
    }
    step->model = piece;
    step->limit.thing = clip->thing && clip->thing->kind == THING_FEATURE ? clip->thing : NULL;
    VEC_PUSH(reader->arena, &step->rules, rule);
    if (piece) {
        piece->noun = string_format(reader->arena, "%s %s", thing_label(object), side_name(side));
        piece->stuff = object->stuff;
        REPORT_NOTE(reader->diagnostics, step->span, "assumed-place",
                    "keeping both pieces, the second as the object \"%s\"", piece->noun);
    }
}

void act_clip(Action *action) {
    Reader *reader = action->reader;
    Clip clip = {.rule = {.kind = RULE_CENTRED, .value = 0.5, .span = action->clause->span},
                 .axis = NO_AXIS,
                 .measured_from = NO_SIDE,
                 .kept = action->meaning == VERB_KEEP};
    read_clip_phrases(action, &clip);
    read_choice(action, &clip);
    if (has_failed(reader) || settle_split(action, &clip)) {
        return;
    }
    settle_sides(action, &clip);
    const bool splits = !clip.sides &&
                        (action->meaning == VERB_SPLIT || action->meaning == VERB_CUT) &&
                        clip.rule.kind != RULE_DISTANCE;
    const bool sideless =
        !clip.sides && (clip.lone_sign || clip.one_stays || action->meaning == VERB_KEEP ||
                        action->meaning == VERB_REMOVE || action->meaning == VERB_DELETE);
    const bool several = only_bit(clip.sides) == NO_SIDE && clip.sides;
    if ((!clip.has_level && !clip.halved) || sideless ||
        (several && clip.rule.kind != RULE_DISTANCE && clip.rule.kind != RULE_COORDINATE) ||
        (clip.sides ? clip.axis != NO_AXIS && (clip.sides & ~axis_sides(clip.axis))
                    : clip.axis == NO_AXIS && !clip.has_level)) {
        REPORT_ERROR(reader->diagnostics, action->clause->span, "needs-place",
                     "the text doesn't fix the plane to cut along");
        diagnose_hint(reader->diagnostics,
                      "say \"at z = 10\", \"by the XZ plane\" or \"the top 5 mm\"");
        return;
    }
    const Things about =
        clip.thing ? one_thing(reader->arena, clip.thing) : latest_things(reader, WANT_SOLID, NULL);
    Thing *object = object_of(
        reader, about.count && about.items[0]->kind != THING_TITLE ? about.items[0] : NULL);
    const SideSet sides =
        clip.sides ? clip.sides : BIT(side_of(clip.axis == NO_AXIS ? AXIS_Z : clip.axis, 1));
    for (int side = 0; side < SIDE_COUNT; side++) {
        if (sides & BIT(side)) {
            add_clip(action, &clip, object, side, splits);
        }
    }
    focus_on(action, about.count ? about : one_thing(reader->arena, object));
}
