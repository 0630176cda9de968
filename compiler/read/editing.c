// Sentences that edit what earlier ones said: a size, a place, a shape or a step.
#include "compiler/read/action.h"

#include "compiler/lower/lower.h"

typedef VEC(StatedSize *) Entries;

static Entries entries_of(Reader *reader, Thing *thing) {
    Entries entries = {0};
    StatedSizes *lists[] = {&thing->request.extents, &thing->request.parameters};
    VEC_EACH (size, &thing->sizes) {
        VEC_PUSH(&reader->scratch, &entries, &size->stated);
    }
    for (size_t i = 0; i < COUNT_OF(lists); i++) {
        // A copy may share the list.
        lists[i]->items = lists[i]->count ? arena_copy(reader->arena, lists[i]->items,
                                                       lists[i]->count, sizeof(StatedSize))
                                          : NULL;
        lists[i]->capacity = lists[i]->count;
        VEC_EACH (size, lists[i]) {
            VEC_PUSH(&reader->scratch, &entries, size);
        }
    }
    return entries;
}

static int changed_extents(const SolvedShape *a, const SolvedShape *b) {
    int count = 0;
    for (int axis = 0; axis < 3; axis++) {
        count += fabs(box_size(a->bounds).at[axis] - box_size(b->bounds).at[axis]) > 1e-12;
    }
    return count;
}

// The stated number that the size is a multiple of, found by nudging each one.
static StatedSize *source_of(Reader *reader, Thing *thing, SizeName name, double now) {
    enum { NUDGE = 1024 };
    const Entries entries = entries_of(reader, thing);
    const SolvedShape *before = probe_shape(&reader->scratch, reader->scene, thing);
    const bool one_way =
        before->box && !string_equal(name.noun, "side") && !string_equal(name.noun, "size");
    VEC_EACH (entry, &entries) {
        const double value = (*entry)->value;
        double after = 0;
        (*entry)->value += value / NUDGE;
        const SolvedShape *shape = probe_shape(&reader->scratch, reader->scene, thing);
        (*entry)->value = value;
        if (shape && shape_size(shape, name, &after) &&
            fabs((after - now) * NUDGE - now) < 1e-6 * now && states_size(reader, thing, name) &&
            !(one_way && changed_extents(before, shape) == 3 && entries.count == 1 &&
              is_kin(reader->scene, thing->word, "even"))) {
            return *entry;
        }
    }
    return NULL;
}

static StatedSize *stated_as(Thing *thing, SizeName name) {
    const bool any =
        thing->kind != THING_FEATURE && thing->kind != THING_RECESS && thing->sizes.count == 1;
    VEC_EACH (size, &thing->sizes) {
        const SizeName own = size->stated.name;
        const bool bare =
            thing->kind == THING_RECESS &&
            (string_equal(own.noun, "size") || string_equal(name.noun, "size")) &&
            (string_equal(own.noun, "diameter") || string_equal(name.noun, "diameter"));
        if (any || bare ||
            (string_equal(own.noun, name.noun) && string_equal(own.qualifier, name.qualifier))) {
            return &size->stated;
        }
    }
    return NULL;
}

void change_size(Action *action, Thing *thing, SizeTerm term, Amount amount) {
    Reader *reader = action->reader;
    const SizeName name =
        term.name.noun ? term.name : (SizeName){NULL, axis_name(only_bit(term.axes))};
    thing = thing->kind == THING_PICK && thing->targets.count < 2 && thing->model->count == 1
                ? thing->model
                : thing;
    while (thing->kind == THING_IMAGE ||
           (thing->kind == THING_FEATURE && thing->model && thing->model->kind != THING_FEATURE)) {
        thing = thing->kind == THING_IMAGE ? thing->targets.items[0] : thing->model;
    }
    StatedSize *entry = stated_as(thing, name);
    const SolvedShape *shape = shape_so_far(reader, thing);
    double now = entry ? entry->value : 0;
    if (!entry && shape && shape_size(shape, name, &now) && now > 0) {
        entry = source_of(reader, thing, name, now);
    }
    if (is_node(thing) || thing->kind == THING_TITLE || thing->kind == THING_PICK ||
        (!entry && shape && !thing->model && states_size(reader, thing, name))) {
        REPORT_ERROR(reader->diagnostics, amount.span, "cannot-exist",
                     "the %s of the %s follows from other sizes, and no sentence sets it",
                     size_label(reader->arena, name), thing_label(thing));
        diagnose_hint(reader->diagnostics, "change one of the sizes that were given");
        return;
    }
    if (entry) {
        const double ratio = now == 0 ? 1 : entry->value / now;
        *entry = (StatedSize){entry->name, amount.number * ratio, amount.precision * ratio, 0,
                              amount.span};
        amount.number = entry->value;
        entry->ref = state_value(reader,
                                 entry->name.noun ? size_label(reader->arena, entry->name)
                                                  : size_label(reader->arena, name),
                                 &amount);
        note_uses(reader, thing);
    } else {
        push_size(reader, thing, name, NO_AXIS, &amount);
    }
    thing->through &= !string_equal(name.noun, "depth");
    VEC_PUSH(
        reader->arena, &reader->account->changes,
        (Change){action->sentence->span, (IrRef)reader->scene->values.instructions.count, NULL});
    action->awaiting = (Span){0};
}

static bool replaces(const Rule *rule, const Rule *earlier) {
    const bool places =
        rule->kind == RULE_AT && earlier->kind < RULE_RING && earlier->kind != RULE_ON;
    return places || (rule->kind == earlier->kind &&
                      (rule->kind != RULE_DISTANCE ||
                       site_sides(&rule->site) == site_sides(&earlier->site)) &&
                      (rule->kind != RULE_COORDINATE || rule->axes == earlier->axes) &&
                      earlier->valued == rule->valued);
}

void forget_place(Action *action, Thing *thing, const Rule *rule) {
    Reader *reader = action->reader;
    Rules kept = {0};
    VEC_EACH (earlier, &thing->rules) {
        if (!replaces(rule, earlier) || earlier->span.offset >= action->sentence->span.offset) {
            VEC_PUSH(reader->arena, &kept, *earlier);
        }
    }
    thing->rules = kept;
    if (reader->consulted.count > 0) {
        VEC_PUSH(reader->arena, &reader->account->changes,
                 (Change){action->sentence->span, VEC_LAST(&reader->consulted), NULL});
    }
}

static bool focus_on_object(Action *action) {
    Phrase *object = direct_object(action);
    if (object && object->group->value) {
        return ensure_focus(action, object->span);
    }
    if (!object) {
        return take_targets(action, WANT_DESCRIBED, &(Things){0});
    }
    object->used = true;
    const Group *group = object->group;
    if (word_meaning(group->head, ROLE_DEED) == VERB_EXTRUDE && !group->head->name) {
        const bool found = group->owner ? focus_on_group(action, group->owner, WANT_DESCRIBED)
                                        : ensure_focus(action, group->span);
        action->focus.terms[action->focus.term_count++] = (SizeTerm){.name = {NULL, "extrusion"}};
        return found;
    }
    // "the number of holes"
    const Sense *size = word_sense(group->head, ROLE_SIZE);
    if (size && string_equal(size->text, "count") && group->owner &&
        classify(action->reader, group->owner, false) == GROUP_THING) {
        const bool found = focus_on_group(action, group->owner, WANT_DESCRIBED);
        action->focus.terms[action->focus.term_count++] = (SizeTerm){.name = {NULL, "count"}};
        return found;
    }
    return focus_on_group(action, group, WANT_DESCRIBED);
}

// "from 5 to 8" says what it was, and that is checked.
static void take_former_value(Action *action) {
    Reader *reader = action->reader;
    Phrase *from =
        action->focus.term_count == 1 ? take_preposition(action, PREP_FROM, PHRASE_MEASURE) : NULL;
    Amount amount;
    Vec3 now;
    if (from && read_amount(reader, from->measure, QUANTITY_LENGTH, "former size", &amount) &&
        consult(reader,
                &(Gauge){.size = action->focus.terms[0].name,
                         .axis = NO_AXIS,
                         .a = {.thing = main_feature(reader, focus_thing(action))},
                         .span = from->span},
                &now) &&
        fabs(now.x - amount.number) > amount.precision) {
        REPORT_ERROR(reader->diagnostics, from->span, "restatement-disagrees", "it is %s, not %s",
                     string_of_number(reader->arena, now.x),
                     string_of_number(reader->arena, amount.number));
    }
}

static void change_by(Action *action, SizeTerm term, const Phrase *by, double sign) {
    Reader *reader = action->reader;
    const Measure *measure = by ? by->group ? by->group->value : by->measure : NULL;
    const Sense *factor = word_sense(action->verb, ROLE_FACTOR);
    Amount amount = {.number = factor ? factor->number : 1, .span = action->verb->span};
    if (measure && !evaluate(reader, measure->extents.items[0].value, &amount)) {
        return;
    }
    const bool multiplies =
        !measure ||
        (by->group && !string_equal(word_sense(by->group->head, ROLE_SIZE)->text, "distance"));
    const Things things = action->focus.things;
    action->focus.term_count = 0;
    VEC_EACH (each, &things) {
        Thing *thing = main_feature(reader, *each);
        const Size *own =
            thing->kind != THING_FEATURE && thing->sizes.count ? thing->sizes.items : NULL;
        Vec3 now = vec3(own ? own->stated.value : 0, 0, 0);
        Amount change = amount;
        if ((!own && !consult(reader,
                              &(Gauge){.size = own_size_name(reader, thing, term.name),
                                       .axis = NO_AXIS,
                                       .a = {.thing = thing},
                                       .span = amount.span},
                              &now)) ||
            (!multiplies && !amount.is_share && !convert(reader, &change, QUANTITY_LENGTH))) {
            return;
        }
        const double value =
            multiplies ? now.x * (sign < 0 && amount.number > 1 ? 1 / amount.number : amount.number)
                       : now.x + sign * change.number * (amount.is_share ? now.x : 1);
        change_size(action, thing, (SizeTerm){.name = own_size_name(reader, thing, term.name)},
                    (Amount){value, 1e-9, QUANTITY_LENGTH, amount.span, .computed = true});
    }
}

void change_shape(Action *action, const Group *group) {
    Thing *thing = focus_thing(action);
    const FeatureWord *word = word_of_group(action->reader, group, NULL);
    if (!word || thing->kind != THING_FEATURE || word->effect == FEATURE_BLENDS) {
        refuse_group(action->reader, group);
        return;
    }
    const bool keeps_sizes =
        word == thing->word ||
        (!has_digits(&(Phrase){.group = &(Group){.modifiers = group->modifiers}}) &&
         !peek(action, 0));
    thing->sizes = keeps_sizes ? thing->sizes : (Sizes){0};
    thing->request = keeps_sizes ? thing->request : (ShapeRequest){0};
    thing->noun = word->name;
    thing->span = word == thing->word ? thing->span : group->span;
    thing->effect = word->effect == FEATURE_CUTS          ? EFFECT_CUTS
                    : thing->word->effect == FEATURE_CUTS ? EFFECT_ADDS
                                                          : thing->effect;
    set_word(action->reader, thing, word);
    apply_modifiers(action, group, NULL);
    action->awaiting = (Span){0};
}

void act_change(Action *action) {
    Reader *reader = action->reader;
    Phrase *object = direct_object(action);
    if (object && word_can_be(object->group->head, ROLE_UNIT)) {
        object->used = true;
        act_use(action);
        return;
    }
    // "Edit the lid." makes that object the current one.
    Things nodes;
    if (object && !peek(action, 1) && !action->following &&
        classify(reader, object->group, true) == GROUP_THING &&
        refer_quietly(reader, object->group, WANT_NODE, NULL, &nodes) &&
        nodes.items[0]->kind == THING_OBJECT && !nodes.items[0]->implicit) {
        act_use(action);
        return;
    }
    if (object && classify(reader, object->group, true) == GROUP_NEW) {
        act_place(action);
        return;
    }
    if (!focus_on_object(action)) {
        return;
    }
    // "Adjust the position …" of what has none yet only gives it one.
    reader->changing = action->focus.noun != NOUN_LOCATION ||
                       find_rule(focus_thing(action), RULE_AT) ||
                       is_point(reader, peek(action, 0) ? peek(action, 0)->measure : NULL);
    reader->changing &= action->focus.term_count > 0 || action->focus.noun ||
                        !has_preposition(peek(action, 0), PREP_ON);
    action->focus.noun =
        action->focus.noun == NOUN_LOCATION && !(peek(action, 0) && peek(action, 0)->measure)
            ? MEANING_NONE
            : action->focus.noun;
    take_former_value(action);
    Phrase *by =
        action->focus.term_count == 1 ? take_preposition(action, PREP_BY, PHRASE_MEASURE) : NULL;
    const Phrase *next = peek(action, 0);
    if (by) {
        change_by(action, action->focus.terms[0], by, 1);
    } else if (next && next->group &&
               (has_preposition(next, PREP_TO) || has_preposition(next, PREP_INTO)) &&
               classify(reader, next->group, false) == GROUP_NEW &&
               !word_can_be(next->group->head, ROLE_MATERIAL)) {
        change_shape(action, take(action)->group);
    } else if (next && next->group && has_preposition(next, PREP_TO) &&
               word_can_be_any(next->group->head,
                               ROLE_BIT(ROLE_MATERIAL) | ROLE_BIT(ROLE_COLOUR))) {
        (void)describe_word(action, take(action)->group->head, &(double){1});
    } else if (!next && !action->following) {
        action->awaiting = action->verb->span;
    }
}

// "Increase the length by 5", "Widen the slot to 12", "Enlarge it by 2".
void act_resize(Action *action) {
    Reader *reader = action->reader;
    if (act_turn_down(action)) {
        return;
    }
    const Phrase *object = direct_object(action);
    const Sense implied = {.text = action->meaning == VERB_THICKEN ? "thickness" : "length"};
    const Sense *own = action->meaning == VERB_THICKEN || has_cue(action->verb, "extending")
                           ? &implied
                       : word_can_be(action->verb, ROLE_MORE) ? word_sense(action->verb, ROLE_MORE)
                                                              : word_sense(action->verb, ROLE_LESS);
    const bool of_size = own || (object && classify(reader, object->group, false) == GROUP_SIZE &&
                                 !names_size(object->group->head, "size"));
    bool in_lengths = false;
    VEC_EACH (phrase, &action->phrases) {
        const Measure *measure = (*phrase)->group ? (*phrase)->group->value : (*phrase)->measure;
        in_lengths |=
            measure &&
            (measure->extents.items[0].value->unit || has_preposition(*phrase, PREP_TO)) &&
            measure->extents.items[0].value->operation != MATH_PERCENT;
    }
    if (!of_size && !in_lengths) {
        act_scale(action);
        return;
    }
    if (!focus_on_object(action)) {
        return;
    }
    reader->changing = true;
    if (action->focus.term_count == 0) {
        action->focus.terms[action->focus.term_count++] =
            (SizeTerm){.name = {NULL, own ? own->text : "size"}};
    }
    take_former_value(action);
    Phrase *by = take_preposition(action, PREP_BY, PHRASE_MEASURE);
    by = by ? by : take_preposition(action, PREP_BY, PHRASE_GROUP);
    if (by && by->group && !(by->group->value && word_can_be(by->group->head, ROLE_SIZE))) {
        refuse_phrase(reader, by);
    } else if (by || (!peek(action, 0) && word_can_be(action->verb, ROLE_FACTOR))) {
        change_by(action, action->focus.terms[0], by,
                  action->meaning == VERB_ENLARGE || action->meaning == VERB_THICKEN ? 1 : -1);
    }
}

static Thing *latest_motion(const Reader *reader, MotionKind kind) {
    for (size_t i = reader->scene->things.count; i > 0; i--) {
        Thing *step = reader->scene->things.items[i - 1];
        if (step->kind == THING_MOTION && !step->removed && step->motion->kind == kind) {
            return step;
        }
    }
    return NULL;
}

// "Change the rotation to 90 degrees", "Change the move to 8", "Change the scale factor to 3"
static bool change_motion(Action *action) {
    Reader *reader = action->reader;
    Phrase *object = direct_object(action);
    Phrase *to = object ? phrase_after(action, object) : NULL;
    if (action->meaning != VERB_CHANGE || !has_preposition(to, PREP_TO) || !is_plain_measure(to)) {
        return false;
    }
    const Group *group = object->group;
    const Word *head = group->head              ? group->head
                       : group->modifiers.count ? VEC_LAST(&group->modifiers).word
                                                : NULL;
    const Meaning deed = word_can_be(head, ROLE_DEED) ? word_meaning(head, ROLE_DEED)
                                                      : word_meaning(head, ROLE_VERB);
    const bool turns = deed == VERB_ROTATE &&
                       (!names_size(head, "angle") || (!group->owner && !group->modifiers.count));
    const bool scales = deed == VERB_SCALE || names_size(head, "factor");
    Thing *step = turns || scales || deed == VERB_MOVE
                      ? latest_motion(reader, turns    ? MOTION_TURN
                                              : scales ? MOTION_SCALE
                                                       : MOTION_MOVE)
                      : NULL;
    Amount amount;
    if (!step || group->owner ||
        (names_size(head, "angle") && step->sentence < reader->latest_introduction)) {
        return false;
    }
    Motion *motion = step->motion;
    const Vec3 old = motion->vector;
    if ((scales && (motion->to_size || old.x != old.y || old.y != old.z)) ||
        (!turns && !scales && side_toward(old) == NO_SIDE)) {
        refuse_phrase(reader, to);
    } else if (read_amount(reader, to->measure,
                           turns    ? QUANTITY_ANGLE
                           : scales ? QUANTITY_NUMBER
                                    : QUANTITY_LENGTH,
                           turns    ? "angle"
                           : scales ? "scale"
                                    : "distance",
                           &amount)) {
        motion->angle = turns ? amount.number : motion->angle;
        motion->vector =
            turns ? old : vec3_scale(scales ? vec3(1, 1, 1) : vec3_unit(old), amount.number);
        (scales && amount.number <= 0) ? refuse_number(reader, amount.span)
                                       : note_uses(reader, step);
        VEC_PUSH(reader->arena, &reader->account->changes,
                 (Change){action->sentence->span, (IrRef)reader->scene->values.instructions.count,
                          NULL});
        reader->hindsight->revised = object->used = to->used = true;
    }
    return true;
}

static bool opens_with_correction(Action *action) {
    const Span span = action->sentence->span;
    const Span opening = {span.source, span.offset, action->verb->span.offset - span.offset,
                          span.line, span.column};
    return action->verb->span.source == span.source && action->verb->span.offset > span.offset &&
           span_says(action->reader, opening, "correction");
}

// In "75 long, not 80" and "75 long rather than 80", the 80 has to be a size that the thing has.
static void take_rejected_value(Action *action) {
    Reader *reader = action->reader;
    const Things things =
        action->focus.things.count ? action->focus.things : latest_things(reader, WANT_EDGED, NULL);
    const size_t count = action->own_count;
    Phrase *old = count > 2 ? action->phrases.items[count - 1] : NULL;
    Phrase *sign = old ? action->phrases.items[count - 2] : NULL;
    Amount amount;
    if (!old || !old->measure || old->measure->extents.count > 1 || things.count != 1 ||
        !is_link(sign, LINK_NOT) || old->preposition || is_point(reader, old->measure) ||
        !evaluate(reader, old->measure->extents.items[0].value, &amount) ||
        !convert(reader, &amount, QUANTITY_LENGTH)) {
        return;
    }
    const Thing *thing = main_feature(reader, things.items[0]);
    bool had = false;
    VEC_EACH (size, &thing->sizes) {
        had |= fabs(size->stated.value - amount.number) <= amount.precision;
    }
    VEC_EACH (extent, &thing->request.extents) {
        had |= fabs(extent->value - amount.number) <= amount.precision;
    }
    old->used = sign->used = had;
    reader->changing |= had;
}

bool read_editing_idiom(Action *action) {
    Reader *reader = action->reader;
    const bool sets = action->meaning == VERB_CREATE || action->meaning == VERB_BE ||
                      action->meaning == VERB_GIVE || action->meaning == VERB_HAVE;
    const Phrase *object = direct_object(action);
    if (sets && !(object && classify(reader, object->group, true) == GROUP_NEW) &&
        (take_cue(action, "instead") || opens_with_correction(action))) {
        reader->changing = true;
    }
    if (sets) {
        take_rejected_value(action);
    }
    if (change_motion(action)) {
        return true;
    }
    const Things latest = action->meaning == VERB_THICKEN && action->clause->kind == CLAUSE_COMMAND
                              ? latest_things(reader, WANT_SKETCH, NULL)
                              : (Things){0};
    if (action->meaning != VERB_THICKEN || action->clause->kind != CLAUSE_COMMAND ||
        (latest.count > 0 && is_pending_sketch(reader, latest.items[0]))) {
        return false;
    }
    act_resize(action);
    return true;
}
