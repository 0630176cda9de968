// Copies, instances, mirror images and patterns of what exists.
#include "compiler/read/action.h"

static Thing *new_image(Action *action, Thing *thing) {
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

static Thing *copy_node(Action *action, Thing *node, bool instance) {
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
static Thing *node_to_copy(Reader *reader, Thing *thing, bool instance) {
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

// `copies` is 0 for a pattern whose count, with the original, is still to come.
void copy_things(Action *action, const Things *things, int copies, bool instance) {
    Reader *reader = action->reader;
    Things made = {0};
    Vec3 by;
    const bool displaced = take_displacement(action, &by);
    VEC_EACH (thing, things) {
        Thing *node =
            copies == 0 && !is_node(*thing) ? NULL : node_to_copy(reader, *thing, instance);
        if (node && copies == 0 && !node->implicit) {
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

// "3 times", "twice"
static bool take_times(Action *action, int *times, bool *more) {
    for (size_t i = 0; i < action->phrases.count; i++) {
        Phrase *phrase = action->phrases.items[i];
        Phrase *const *next = action->phrases.items + i + 1;
        const size_t left = action->phrases.count - i - 1;
        *more = left > 1 && word_means(next[0]->word, TRAIT_NEW);
        if (!phrase->used && phrase->kind == PHRASE_WORD &&
            word_can_be(phrase->word, ROLE_FACTOR)) {
            *times = (int)word_sense(phrase->word, ROLE_FACTOR)->number;
            return phrase->used = *times > 0;
        }
        const Group *group = phrase->group;
        if (!phrase->used && group && group->count && word_means(group->head, MATH_TIMES)) {
            *more = has_modifier(group, TRAIT_NEW);
            return phrase->used = evaluate_count(action->reader, group->count, times);
        }
        if (!phrase->used && is_plain_measure(phrase) && left > *more &&
            word_means(next[*more]->word    ? next[*more]->word
                       : next[*more]->group ? next[*more]->group->head
                                            : NULL,
                       MATH_TIMES)) {
            phrase->used = next[0]->used = next[*more]->used = true;
            return evaluate_count(action->reader, phrase->measure->extents.items[0].value, times);
        }
    }
    return false;
}

static bool goes_round(const Action *action) {
    VEC_EACH (phrase, &action->phrases) {
        if (has_preposition(*phrase, PREP_AROUND) ||
            ((*phrase)->group && head_noun((*phrase)->group) == NOUN_RING)) {
            return true;
        }
    }
    return false;
}

void act_copy(Action *action) {
    Reader *reader = action->reader;
    Things things;
    int times = 1;
    bool more = false;
    if (!take_targets(action, WANT_EDGED, &things)) {
        return;
    }
    const bool counted = take_times(action, &times, &more);
    const bool patterns = action->meaning == VERB_REPEAT && !(counted && more);
    if (patterns && counted && !word_can_be(action->verb, ROLE_NOUN) && !goes_round(action)) {
        REPORT_ERROR(reader->diagnostics, action->clause->span, "ambiguous-place",
                     "this could make %d in all, or %d more", times, times);
        diagnose_hint(reader->diagnostics, "say \"in a row of %d\" or \"%d more times\"", times,
                      times);
        return;
    }
    copy_things(action, &things, patterns ? 0 : times, action->meaning == VERB_INSTANCE);
    VEC_EACH (thing, patterns && counted ? &action->focus.things : &(Things){0}) {
        (*thing)->count = times - ((*thing)->motion != NULL);
    }
}

void act_mirror(Action *action) {
    Reader *reader = action->reader;
    Things things;
    if (!take_targets(action, WANT_EDGED, &things)) {
        return;
    }
    Phrase *as = take_preposition(action, PREP_AS, PHRASE_GROUP);
    action->awaiting = action->verb->span;
    VEC_EACH (each, &action->phrases) {
        Motion motion = {.kind = MOTION_MIRROR};
        Rule through = {.kind = RULE_AT};
        int axis = NO_AXIS;
        double level = 0;
        if ((*each)->used || !(*each)->group || has_failed(reader) ||
            !take_plane(action, *each, &axis, &motion.about, &level)) {
            continue;
        }
        motion.vector = vec3_axis(axis, 1);
        VEC_PUSH(reader->arena, &through.points, (Point){vec3_axis(axis, level), ALL_AXES, 0});
        const Things sources = things;
        things.capacity = things.count;
        VEC_EACH (thing, &sources) {
            Thing *node = as || (*thing)->kind == THING_ASSEMBLY || (*thing)->instance
                              ? node_to_copy(reader, *thing, false)
                              : NULL;
            Thing *made = node ? copy_node(action, node, false) : new_image(action, *thing);
            Thing *step = node ? add_motion(action, &(Things){&made, 1, 1}, motion) : made;
            step->motion = arena_copy(reader->arena, &motion, 1, sizeof motion);
            if (level != 0) {
                VEC_PUSH(reader->arena, &step->rules, through);
            }
            // A second plane mirrors the first image too; an object holds its own already.
            if (made->kind != THING_IMAGE || !is_node(made->targets.items[0])) {
                VEC_PUSH(reader->arena, &things, made);
            }
            focus_on_thing(action, made);
        }
        action->awaiting = (Span){0};
        action->acted = true;
    }
    if (as && !has_failed(reader)) {
        describe_as(action, as->group);
    }
    const Phrase *side = has_preposition(peek(action, 0), PREP_TO) ? peek(action, 0) : NULL;
    if (side && side->group && has_modifier(side->group, TRAIT_OTHER) && action->acted) {
        (void)take(action);
    }
}
