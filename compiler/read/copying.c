// Copies, instances and patterns of what exists.
#include "compiler/read/action.h"

Thing *new_image(Action *action, Thing *thing) {
    Reader *reader = action->reader;
    Thing *source =
        thing->kind == THING_TITLE ? current_object(reader, action->clause->span) : thing;
    Thing *image = new_step(reader, THING_IMAGE, source->noun, action->clause->span, source);
    if (source->kind > THING_RECESS || source->kind == THING_ASSEMBLY ||
        source->kind == THING_PATH) {
        REPORT_ERROR(reader->diagnostics, action->clause->span, "cannot-exist",
                     "the %s can't be repeated so", thing_label(source));
    }
    image->targets = one_thing(reader->arena, source);
    source->announced = false;
    if (source->noun && !is_node(source)) {
        file_thing(reader, image, source->noun);
    }
    return image;
}

Thing *copy_node(Action *action, Thing *node, bool instance) {
    Reader *reader = action->reader;
    Thing *copy = new_thing(reader, node->kind, action->clause->span);
    Thing *original = node->instance ? node->model : node;
    copy->model = instance ? original : node;
    copy->instance = instance;
    copy->noun =
        string_format(reader->arena, "%s %zu", thing_label(original), ++original->copies + 1);
    copy->stuff = !instance && original->stuff
                      ? arena_copy(reader->arena, original->stuff, 1, sizeof(Stuff))
                      : NULL;
    file_thing(reader, copy, instance ? "instance" : "copy");
    note_uses(reader, copy);
    return copy;
}

// The feature that an object was built on stands for the object.
Thing *node_to_copy(Reader *reader, Thing *thing, bool instance) {
    if (thing->kind == THING_TITLE) {
        return current_object(reader, thing->span);
    }
    if (is_node(thing)) {
        return thing;
    }
    const Things *things = &reader->scene->things;
    bool first = is_solid(thing);
    for (size_t i = thing->object->index + 1; first && i < thing->index; i++) {
        first = things->items[i]->object != thing->object ||
                things->items[i]->kind != THING_FEATURE || things->items[i]->removed;
    }
    return first || instance ? thing->object : NULL;
}

static bool is_total(const Group *group) {
    return group && (has_modifier(group, TRAIT_TOTAL) || word_means(group->head, TRAIT_TOTAL));
}

// "with 4 instances", "for a total of 4 holes", "to make 5 in all": the count with the original.
static bool take_total(Action *action, int *total) {
    const Clause *goal = action->following;
    VEC_EACH (each, &action->phrases) {
        const Group *group = (*each)->used ? NULL : (*each)->group;
        const Group *counted = is_total(group) && group->owner ? group->owner : group;
        const Phrase *next = phrase_after(action, *each);
        if (counted && counted->count &&
            (counted != group || (head_noun(counted) == NOUN_INSTANCE && !counted->owner) ||
             (next && word_means(next->word, TRAIT_TOTAL)))) {
            (*each)->used = true;
            (void)take_word(action, TRAIT_TOTAL);
            return evaluate_count(action->reader, counted->count, total);
        }
    }
    const Phrase *said = goal && goal->after.count ? goal->after.items[0] : NULL;
    const Phrase *last = said ? VEC_LAST(&goal->after) : NULL;
    if (!said || (goal->kind != CLAUSE_ATTACHED && !word_means(goal->opener, LINK_SO)) ||
        goal->after.count > 2 ||
        !(word_means(goal->verb, VERB_BE) || word_means(goal->verb, VERB_CREATE) ||
          word_means(goal->verb, VERB_GIVE) || word_means(goal->verb, VERB_HAVE) ||
          word_means(goal->verb, VERB_FORM)) ||
        (goal->after.count == 2 && !word_means(last->word, TRAIT_TOTAL) &&
         !(last->group && word_means(last->group->head, DET_ALL)))) {
        return false;
    }
    const Group *group =
        is_total(said->group) && said->group->owner ? said->group->owner : said->group;
    const Expression *count = group                    ? group->count
                              : is_plain_measure(said) ? said->measure->extents.items[0].value
                                                       : NULL;
    action->skips_next = count && !(group && group->modifiers.count);
    return action->skips_next && evaluate_count(action->reader, count, total);
}

// "20 apart along -X", "at 20 mm intervals to the left", "every 20 along Y": a step with a sense.
static bool take_interval(Action *action, Vec3 *by) {
    Phrase *step = NULL;
    Phrase *way = NULL;
    int side = NO_SIDE;
    Amount amount;
    VEC_EACH (each, &action->phrases) {
        unsigned axes = 0;
        int own = NO_SIDE;
        if (!(*each)->used && number_in(*each) && !is_angle(*each) &&
            (has_preposition(*each, PREP_EVERY) || names_size(name_of_number(*each), "spacing"))) {
            step = *each;
        } else if (!(*each)->used && read_direction(*each, &axes, &own) &&
                   !has_preposition(*each, PREP_AROUND) && only_bit(axes) != NO_AXIS) {
            if (way) {
                return false;
            }
            way = *each;
            side = own == NO_SIDE ? side_of(only_bit(axes), 1) : own;
        }
    }
    if (!step || !way || number_in(step)->extents.count > 1 ||
        !read_amount(action->reader, number_in(step), QUANTITY_LENGTH, "spacing", &amount)) {
        return false;
    }
    *by = vec3_scale(side_vector(side), amount.number);
    return step->used = way->used = true;
}

// `copies` is 0 for a pattern whose count, with the original, is still to come.
void copy_things(Action *action, const Things *things, int copies, bool instance) {
    Reader *reader = action->reader;
    Things made = {0};
    Vec3 by;
    int total = 0;
    // "to a new object called …" is what a copy is.
    VEC_EACH (phrase, &action->phrases) {
        const Group *group = (*phrase)->group;
        (*phrase)->used |=
            group &&
            (word_means((*phrase)->preposition, PREP_TO) ||
             word_means((*phrase)->preposition, PREP_INTO)) &&
            is_indefinite(group) && !has_digits(*phrase) && is_node(things->items[0]) &&
            (head_noun(group) == NOUN_OBJECT ||
             (head_noun(group) == NOUN_ASSEMBLY && things->items[0]->kind == THING_ASSEMBLY));
    }
    copies = take_total(action, &total) ? total - 1 : copies;
    const bool displaced =
        (copies > 0 && take_interval(action, &by)) || take_displacement(action, &by);
    VEC_EACH (thing, things) {
        const bool patterns = copies == 0 || total > 0 || action->meaning == VERB_REPEAT;
        Thing *node = patterns && !is_node(*thing) && !instance
                          ? NULL
                          : node_to_copy(reader, *thing, instance);
        if (node && copies == 0 && instance) {
            VEC_PUSH(reader->arena, &made, copy_node(action, node, true));
            VEC_LAST(&made)->count = 0;
        } else if (node && copies == 0 && !node->implicit) {
            VEC_PUSH(reader->arena, &made, node);
        } else if (node && copies > 0) {
            for (int i = 1; i <= (displaced ? copies : 1); i++) {
                VEC_PUSH(reader->arena, &made, copy_node(action, node, instance));
                VEC_LAST(&made)->count = displaced ? 1 : copies;
                displaced
                    ? (void)add_motion(action, &(Things){&VEC_LAST(&made), 1, 1},
                                       (Motion){.kind = MOTION_MOVE, .vector = vec3_scale(by, i)})
                    : (void)0;
            }
        } else {
            Thing *image = new_image(action, *thing);
            image->count = copies ? copies : 1;
            image->counts_copies = copies > 0;
            image->motion =
                displaced ? arena_copy(reader->arena, &(Motion){.kind = MOTION_MOVE, .vector = by},
                                       1, sizeof(Motion))
                          : NULL;
            VEC_PUSH(reader->arena, &made, image);
        }
    }
    action->main = (Subject){0};
    focus_on(action, made);
}

static bool goes_round(const Action *action) {
    VEC_EACH (phrase, &action->phrases) {
        if (((*phrase)->group && head_noun((*phrase)->group) == NOUN_RING) ||
            has_preposition(*phrase, PREP_AROUND)) {
            return true;
        }
    }
    return false;
}

// "Repeat the hole at the other end"
static bool goes_to_other_side(const Action *action) {
    bool found = false;
    VEC_EACH (phrase, &action->phrases) {
        const Group *group = (*phrase)->preposition ? (*phrase)->group : NULL;
        if (has_digits(*phrase)) {
            return false;
        }
        found |= group && !is_plural(group) &&
                 (word_means(group->head, PART_END) || word_means(group->head, PART_SIDE)) &&
                 (has_modifier(group, TRAIT_OTHER) || has_modifier(group, TRAIT_OPPOSITE));
    }
    return found;
}

// "over 180 degrees": from the original to the last copy.
static void take_sweep_of_pattern(Action *action, int copies) {
    VEC_EACH (phrase, &action->phrases) {
        Rule rule = new_rule(action, RULE_TURN_APART, (*phrase)->span);
        if (!(*phrase)->used && is_angle(*phrase) && copies > 0 &&
            (has_preposition(*phrase, PREP_ABOVE) || has_preposition(*phrase, PREP_ACROSS) ||
             has_preposition(*phrase, PREP_THROUGH)) &&
            read_angle(action->reader, *phrase, &rule.value)) {
            rule.value /= copies + (fabs(rule.value) >= 360);
            rule.valued = (*phrase)->used = true;
            add_rule(action, rule);
        }
    }
}

void act_copy(Action *action) {
    Reader *reader = action->reader;
    Things things;
    Amount amount = {.number = 1};
    bool more = false;
    if (goes_to_other_side(action)) {
        act_mirror(action);
        return;
    }
    const bool counted = take_times(action, &amount, &more);
    const int times = (int)fmin(fmax(amount.number, 0), MOST_THINGS);
    const bool patterns = action->meaning == VERB_REPEAT && !(counted && more);
    if (times != amount.number || times < 1 + (patterns && counted) || amount.quantity) {
        refuse_number(reader, amount.span);
    }
    if (has_failed(reader) || !take_targets(action, WANT_EDGED, &things)) {
        return;
    }
    if (patterns && counted && !word_can_be(action->verb, ROLE_NOUN) && !goes_round(action) &&
        !take_word(action, TRAIT_TOTAL)) {
        REPORT_ERROR(reader->diagnostics, action->clause->span, "ambiguous-place",
                     "this could make %d in all, or %d more", times, times);
        diagnose_hint(reader->diagnostics, "say \"%d times in total\" or \"%d more times\"", times,
                      times);
        return;
    }
    const bool of_node = is_node(things.items[0]);
    const int copies = !patterns ? times : counted && !of_node ? times - 1 : 0;
    copy_things(action, &things, copies, action->meaning == VERB_INSTANCE);
    VEC_EACH (thing, patterns && counted && of_node ? &action->focus.things : &(Things){0}) {
        (*thing)->count = times - ((*thing)->motion != NULL);
    }
    take_sweep_of_pattern(action, patterns ? times - 1 : times);
}

// "Add a mirror image of the hole across the YZ plane"
bool read_copying_idiom(Action *action) {
    Phrase *object = direct_object(action);
    const Meaning noun = object ? head_noun(object->group) : MEANING_NONE;
    Things things;
    // "instances of the peg at …" are as many as their places.
    if ((noun == NOUN_INSTANCE || noun == NOUN_COPY) && object->group->owner &&
        !object->group->count && !object->group->determiner && is_plural(object->group)) {
        object->used = true;
        if (refer(action->reader, object->group->owner, WANT_ANY, NULL, &things)) {
            copy_things(action, &things, 0, noun == NOUN_INSTANCE || is_node(things.items[0]));
            focus_thing(action)->count = count_points(action);
        }
        return true;
    }
    if (!object || !has_cue(object->group->head, "image") || !is_indefinite(object->group)) {
        return false;
    }
    object->used = !object->group->owner;
    object->group = object->group->owner ? object->group->owner : object->group;
    act_mirror(action);
    return true;
}
