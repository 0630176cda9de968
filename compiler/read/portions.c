// Lengths at the end of a shaft: "on the top 12 mm", "turn the last 20 down to 12".
#include "compiler/read/action.h"

#include "compiler/lower/lower.h"

// "the top 12 mm" or "the last 12 mm" of a shaft: a length, and the end that it is at.
static bool take_portion(Action *action, const Phrase *phrase) {
    Reader *reader = action->reader;
    const Group *group = phrase->group;
    const Phrase *next = peek(action, 0);
    const int side = plain_side(group);
    const Word *first =
        group && !group->head && group->modifiers.count > 0 ? group->modifiers.items[0].word : NULL;
    const bool last = word_means(first, TRAIT_LAST) ||
                      (group && word_means(group->head, PART_END) && group->modifiers.count == 0);
    const Measure *own =
        first && group->modifiers.count == 2 ? group->modifiers.items[1].measure : NULL;
    Rule rule = new_rule(action, RULE_ON, phrase->span);
    Amount amount;
    if (!group ||
        !(side != NO_SIDE || last || word_can_be(first, ROLE_ORDINAL) ||
          (own && word_can_be(first, ROLE_SIDE))) ||
        (!own && (!is_bare(next, PHRASE_MEASURE) || !is_plain_measure(next) ||
                  has_preposition(peek(action, 1), PREP_FROM)))) {
        return false;
    }
    if (read_amount(reader, own ? own : take(action)->measure, QUANTITY_LENGTH, "length",
                    &amount)) {
        push_size(reader, focus_thing(action), (SizeName){NULL, "length"}, NO_AXIS, &amount);
    }
    const int named = side != NO_SIDE ? side : side_of_meaning(word_meaning(first, ROLE_SIDE));
    const Group *owner = group->owner ? group->owner
                         : has_preposition(peek(action, 0), PREP_OF) && peek(action, 0)->group
                             ? take(action)->group
                             : NULL;
    if (owner && !read_site(reader, owner, WANT_SOLID, focus_thing(action), &rule.site)) {
        return true;
    }
    rule.how = PREP_AT;
    rule.site.part = word_can_be(first, ROLE_ORDINAL) && !last ? PART_START : PART_END;
    if (named != NO_SIDE) {
        rule.site.sides[0] = (unsigned char)BIT(named);
        rule.site.side_count = 1;
    }
    // "… at the right end" says which.
    if (named != NO_SIDE || rule.site.side_count || !peek(action, 0) ||
        plain_side(peek(action, 0)->group) == NO_SIDE) {
        add_rule(action, rule);
    }
    return true;
}

bool describe_portion(Action *action, const Phrase *phrase) {
    const Thing *thing = focus_thing(action);
    const bool lies = has_preposition(phrase, PREP_ON) || has_preposition(phrase, PREP_ABOVE) ||
                      has_preposition(phrase, PREP_ALONG) || has_preposition(phrase, PREP_FOR) ||
                      has_preposition(phrase, PREP_IN);
    return lies && is_kin(action->reader->scene, thing->word, "lengthwise") &&
           take_portion(action, phrase);
}

Thing *new_shoulder(Action *action) {
    action->cutting = true;
    action->announcing = false;
    action->main = (Subject){0};
    return introduce_word(action, feature_named(action->reader, "shoulder"), action->clause->span);
}

typedef struct {
    Phrase *const *phrases;
    size_t count;
    const Measure *length;
    const Group *owner;
    int side; // NO_SIDE for "the first" and "the last"
} Portion;

// The subject or the object, when it is "the top 10 mm of the hole". It takes nothing.
static bool find_portion(const Action *action, Portion *portion) {
    const Phrases *list = action->clause->kind == CLAUSE_STATEMENT && !action->verb->passive
                              ? &action->clause->before
                              : &action->phrases;
    size_t i = 0;
    while (i < list->count &&
           (list->items[i]->kind == PHRASE_LINK || list->items[i]->kind == PHRASE_WORD)) {
        i++;
    }
    const Group *group =
        i < list->count && is_bare(list->items[i], PHRASE_GROUP) ? list->items[i]->group : NULL;
    const Word *order = !group                   ? NULL
                        : group->modifiers.count ? group->modifiers.items[0].word
                                                 : group->head;
    if (!group || !word_means(group->determiner, DET_THE) ||
        group->modifiers.count > (group->head ? 0U : 2U) ||
        !(word_can_be(order, ROLE_SIDE) || has_cue(order, "first stretch") ||
          has_cue(order, "last stretch"))) {
        return false;
    }
    *portion = (Portion){list->items + i, 1,
                         group->modifiers.count == 2 ? group->modifiers.items[1].measure : NULL,
                         group->owner, side_of_meaning(word_meaning(order, ROLE_SIDE))};
    const Phrase *next = ++i < list->count ? list->items[i] : NULL;
    if (!portion->length && is_bare(next, PHRASE_MEASURE) && is_plain_measure(next)) {
        portion->length = next->measure;
        portion->count++;
        next = ++i < list->count ? list->items[i] : NULL;
    }
    if (has_preposition(next, PREP_OF) && next->group) {
        portion->owner = next->group;
        portion->count++;
    }
    return portion->length != NULL;
}

static bool take_found(Action *action, const Portion *portion, Amount *length) {
    for (size_t i = 0; i < portion->count; i++) {
        portion->phrases[i]->used = true;
    }
    return read_amount(action->reader, portion->length, QUANTITY_LENGTH, "length", length);
}

static Site end_of(const Portion *portion, Thing *thing) {
    return (Site){.thing = thing,
                  .part = PART_END,
                  .sides = {portion->side == NO_SIDE ? 0 : (unsigned char)BIT(portion->side)},
                  .side_count = portion->side != NO_SIDE,
                  .span = portion->phrases[0]->span};
}

// "Open up the top 10 mm of the hole to 30"
static void widen_portion(Action *action, const Portion *portion, Things holes) {
    Amount depth;
    if (take_found(action, portion, &depth)) {
        Thing *recess = new_recess(action, feature_named(action->reader, "counterbore"), holes,
                                   action->clause->span);
        push_size(action->reader, recess, (SizeName){NULL, "depth"}, NO_AXIS, &depth);
        if (portion->side != NO_SIDE) {
            VEC_PUSH(action->reader->arena, &recess->sites, end_of(portion, NULL));
        }
        (void)take_word(action, TRAIT_OUTWARD);
    }
}

// "The top 12 mm tapers to a point" is a chamfer, as long as that.
static bool taper_portion(Action *action, const Portion *portion, Thing *thing) {
    Reader *reader = action->reader;
    const SolvedShape *shape = probe_shape(&reader->scratch, reader->scene, thing);
    const Phrase *to = NULL;
    VEC_EACH (phrase, &action->phrases) {
        to = has_preposition(*phrase, PREP_TO) && !to ? *phrase : to;
    }
    const Extent *extent = to && to->measure ? to->measure->extents.items : NULL;
    const bool pointed =
        to && to->group && word_means(to->group->head, NOUN_POINT) && !has_digits(to);
    Amount length;
    Amount tip = {0};
    if (!to || !shape || !shape->round || !shape->prism ||
        !states_size(reader, thing, (SizeName){NULL, "diameter"}) || find_rule(thing, RULE_ALONG) ||
        !(pointed || is_plain_measure(to) ||
          (extent && to->measure->extents.count == 1 && extent->names.count == 1 &&
           word_is_listed(extent->names.items[0], ROLE_SIZE, "diameter")))) {
        return false;
    }
    (void)take_preposition(action, PREP_TO, to->kind);
    if (take_found(action, portion, &length) &&
        (pointed || (evaluate_extent(reader, to->measure, 0, &tip) &&
                     convert(reader, &tip, QUANTITY_LENGTH)))) {
        action->focus = (Subject){.things = one_thing(reader->arena, thing),
                                  .site = end_of(portion, thing),
                                  .is_site = true};
        Thing *step = new_blend(action, feature_named(reader, "chamfer"), action->clause->span);
        const Amount inward = {(box_size(shape->bounds).x - tip.number) / 2, .span = to->span,
                               .computed = true};
        step->announced = false;
        push_size(reader, step, (SizeName){NULL, "width"}, NO_AXIS, &inward);
        push_size(reader, step, (SizeName){NULL, "height"}, NO_AXIS, &length);
    }
    return true;
}

// "… and the rest is 20 in diameter"
static bool claim_rest_of_hole(Action *action) {
    Reader *reader = action->reader;
    Phrase *subject = clause_subject(action);
    const Thing *latest = reader->scene->things.count ? VEC_LAST(&reader->scene->things) : NULL;
    if (!subject || !has_cue(subject->group->head, "rest") || action->meaning != VERB_BE ||
        !latest || latest->kind != THING_RECESS) {
        return false;
    }
    subject->used = true;
    focus_on(action, latest->targets);
    return true;
}

// "The top 10 mm is 12 in diameter"
static bool narrow_found(Action *action, const Portion *portion, Thing *shaft) {
    const Phrase *size = peek(action, peek(action, 0) && peek(action, 0)->kind == PHRASE_WORD);
    const Extent *extent = is_bare(size, PHRASE_MEASURE) ? size->measure->extents.items : NULL;
    Amount length;
    if (!extent || extent->names.count != 1 ||
        !word_is_listed(extent->names.items[0], ROLE_SIZE, "diameter") ||
        !states_size(action->reader, shaft, (SizeName){NULL, "diameter"}) ||
        !states_size(action->reader, shaft, (SizeName){NULL, "z"})) {
        return false;
    }
    if (take_found(action, portion, &length)) {
        push_size(action->reader, new_shoulder(action), (SizeName){NULL, "length"}, NO_AXIS,
                  &length);
        Rule rule = new_rule(action, RULE_ON, portion->phrases[0]->span);
        rule.how = PREP_AT;
        rule.site = end_of(portion, NULL);
        add_rule(action, rule);
    }
    return true;
}

// "Machine a spigot on one end" leaves one, and adds nothing.
static bool claim_spigot(Action *action) {
    Reader *reader = action->reader;
    Phrase *object = direct_object(action);
    const Things shafts = object && has_cue(action->verb, "machines")
                              ? latest_things(reader, WANT_SOLID, NULL)
                              : (Things){0};
    if (shafts.count != 1 || !is_indefinite(object->group) ||
        !is_kin(reader->scene, word_of_group(reader, object->group, NULL), "spigot") ||
        !states_size(reader, shafts.items[0], (SizeName){NULL, "diameter"})) {
        return false;
    }
    object->used = true;
    // "10 across" is the spigot's diameter, and not the width of the cut that leaves it.
    VEC_EACH (phrase, &action->phrases) {
        Measure *measure = (*phrase)->measure;
        for (size_t i = 0; measure && i < measure->extents.count; i++) {
            WordList *names = &measure->extents.items[i].names;
            if (names->count == 1 && word_is_listed(names->items[0], ROLE_MEASURE, "width")) {
                names->items[0] = word_for(reader, (Sense){.role = ROLE_SIZE, .text = "diameter"},
                                           names->items[0]->span);
            }
        }
    }
    file_thing(reader, new_shoulder(action), noun_key(reader->arena, object->group->head));
    apply_modifiers(action, object->group, NULL);
    return true;
}

bool claim_portion(Action *action) {
    Reader *reader = action->reader;
    const bool widens = action->meaning == VERB_ENLARGE || action->meaning == VERB_OPEN ||
                        action->meaning == VERB_BE || action->meaning == VERB_CUT ||
                        (is_kin(reader->scene, action->verb_word, "piercing") &&
                         !is_kin(reader->scene, action->verb_word, "conical") &&
                         !is_kin(reader->scene, action->verb_word, "tapping"));
    const bool tapers = action->meaning == VERB_DRAFT;
    Portion portion;
    if (!(widens || tapers) || action->negated || !find_portion(action, &portion)) {
        return claim_rest_of_hole(action) || claim_spigot(action);
    }
    const Want want = tapers ? WANT_SOLID : WANT_CUT;
    Things things = latest_things(reader, tapers ? WANT_SOLID : WANT_EDGED, NULL);
    if ((portion.owner && !refer_quietly(reader, portion.owner, want, NULL, &things)) ||
        things.count == 0) {
        return false;
    }
    if (tapers) {
        return things.count == 1 &&
               taper_portion(action, &portion, main_feature(reader, things.items[0]));
    }
    const Word *order = portion.phrases[0]->group->modifiers.count
                            ? portion.phrases[0]->group->modifiers.items[0].word
                            : NULL;
    bool threaded = has_cue(order, "last stretch");
    VEC_EACH (phrase, &action->phrases) {
        threaded |= word_can_be((*phrase)->word, ROLE_SHAPE);
    }
    bool sized = action->meaning == VERB_BE;
    VEC_EACH (phrase, &action->phrases) {
        sized |= has_preposition(*phrase, PREP_TO) && has_digits(*phrase);
    }
    if (action->meaning == VERB_BE && !is_cut(things.items[0]) && things.count == 1) {
        return narrow_found(action, &portion, main_feature(reader, things.items[0]));
    }
    if (threaded || !sized || !is_cut(things.items[0]) || !has_bore(reader, things.items[0])) {
        return false;
    }
    widen_portion(action, &portion, things);
    return true;
}

// "Reduce the diameter to 12 over the top 20 mm"
static bool narrow_portion(Action *action, Phrase *object) {
    const Phrase *to = peek(action, 1);
    const Phrase *over = peek(action, 2);
    Amount amount;
    if (object != peek(action, 0) || !has_preposition(to, PREP_TO) || !is_plain_measure(to) ||
        !over || !over->group || !over->preposition ||
        classify(action->reader, over->group, false) == GROUP_SIZE ||
        !(has_digits(over) || is_plain_measure(peek(action, 3)))) {
        return false;
    }
    Thing *thing = new_shoulder(action);
    while (take(action) != over) {
    }
    if (!take_portion(action, over)) {
        refuse_phrase(action->reader, over);
    } else if (read_amount(action->reader, to->measure, QUANTITY_LENGTH, "diameter", &amount)) {
        push_size(action->reader, thing, (SizeName){NULL, "diameter"}, NO_AXIS, &amount);
    }
    return true;
}

bool act_turn_down(Action *action) {
    Reader *reader = action->reader;
    Phrase *to = NULL;
    VEC_EACH (phrase, &action->phrases) {
        const Measure *measure = (*phrase)->group ? (*phrase)->group->value : (*phrase)->measure;
        const Sense *unit =
            measure ? word_sense(measure->extents.items[0].value->unit, ROLE_UNIT) : NULL;
        const bool sized =
            measure &&
            (unit ? unit->quantity == QUANTITY_LENGTH
                  : (*phrase)->group || measure->extents.items[0].names.count > 0 ||
                        string_equal((*phrase)->preposition ? (*phrase)->preposition->text : NULL,
                                     "down to"));
        to = sized && has_preposition(*phrase, PREP_TO) && !to ? *phrase : to;
    }
    Phrase *object = direct_object(action);
    const Sense *size = object ? word_sense(object->group->head, ROLE_SIZE) : NULL;
    if (size && string_equal(size->text, "diameter")) {
        return narrow_portion(action, object);
    }
    if (!to || !object || reader->features == 0 ||
        (action->meaning != VERB_ROTATE && action->meaning != VERB_REDUCE) ||
        is_indefinite(object->group) ||
        (classify(reader, object->group, false) != GROUP_SITE && object->group->head &&
         plain_side(object->group) == NO_SIDE)) {
        return false;
    }
    Thing *thing = new_shoulder(action);
    Rule rule = new_rule(action, RULE_ON, object->span);
    Amount amount;
    while (take(action) != object) {
    }
    if (!take_portion(action, object) &&
        read_site(reader, object->group, WANT_SOLID, thing, &rule.site)) {
        rule.how = PREP_AT;
        add_rule(action, rule);
    }
    if (is_plain_measure(to) &&
        read_amount(reader, to->measure, QUANTITY_LENGTH, "diameter", &amount)) {
        push_size(reader, thing, (SizeName){NULL, "diameter"}, NO_AXIS, &amount);
        to->used = true;
    }
    return true;
}
