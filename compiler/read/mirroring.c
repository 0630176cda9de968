// Mirror images.
#include "compiler/read/action.h"

bool take_plane(Action *action, Phrase *phrase, int *axis, Site *site, double *level) {
    Reader *reader = action->reader;
    *level = 0;
    *site = (Site){0};
    if (take_equation(action, phrase, axis, level)) {
        return true;
    }
    if (classify(reader, phrase->group, false) != GROUP_SITE ||
        !read_site(reader, phrase->group, WANT_SOLID, NULL, site)) {
        return false;
    }
    const int side = only_bit(site_sides(site));
    const bool along =
        (has_preposition(phrase, PREP_IN) && !word_means(phrase->group->head, PART_AXIS)) ||
        has_preposition(phrase, PREP_ALONG);
    *axis = side != NO_SIDE            ? side_axis(side)
            : site->part == NOUN_PLANE ? only_bit(ALL_AXES & ~site->axes)
            : along                    ? only_bit(site->axes)
                                       : NO_AXIS;
    // As on a drawing, to mirror about the Y axis is to turn X over.
    if (*axis == NO_AXIS && site->part == PART_AXIS &&
        (site->axes == BIT(AXIS_X) || site->axes == BIT(AXIS_Y))) {
        *axis = site->axes == BIT(AXIS_X) ? AXIS_Y : AXIS_X;
    }
    phrase->used = *axis != NO_AXIS;
    return phrase->used;
}

static void mirror_things(Action *action, Things *things, Motion motion, bool as_copy) {
    Reader *reader = action->reader;
    const Things sources = *things;
    things->capacity = things->count;
    VEC_EACH (thing, &sources) {
        Thing *node = as_copy || (*thing)->kind == THING_ASSEMBLY || (*thing)->instance
                          ? node_to_copy(reader, *thing, false)
                          : NULL;
        Thing *made = node ? copy_node(action, node, false) : new_image(action, *thing);
        Thing *step = node ? add_motion(action, &(Things){&made, 1, 1}, motion) : made;
        step->motion = arena_copy(reader->arena, &motion, 1, sizeof motion);
        // A second plane mirrors the first image too; an object holds its own already.
        if (made->kind != THING_IMAGE || !is_node(made->targets.items[0])) {
            VEC_PUSH(reader->arena, things, made);
        }
        focus_on_thing(action, made);
    }
    action->awaiting = (Span){0};
    action->acted = true;
}

// "to the other side", "across the centre line", "left to right": a plane through the middle of
// the host. With no axis, it is whichever of those the feature lies off.
static bool take_middle_plane(Action *action, Motion *motion) {
    bool found = false;
    *motion = (Motion){.kind = MOTION_MIRROR, .about = {.part = PART_CENTRE}, .of_host = true};
    VEC_EACH (each, &action->phrases) {
        const Group *group = (*each)->group;
        const bool leads = has_preposition(*each, PREP_AT) || has_preposition(*each, PREP_TO) ||
                           has_preposition(*each, PREP_ON) || has_preposition(*each, PREP_TOWARD);
        const Word *word = group ? word_can_be(group->head, ROLE_SIDE)
                                       ? group->head
                                       : find_modifier(group, ROLE_SIDE)
                                 : (*each)->word;
        const int side = side_of_meaning(word_meaning(word, ROLE_SIDE));
        const bool other =
            group && leads &&
            (has_modifier(group, TRAIT_OTHER) || has_modifier(group, TRAIT_OPPOSITE));
        const bool middle =
            group && (*each)->preposition &&
            (word_means(group->head, PART_AXIS) || word_means(group->head, PART_CENTRE) ||
             holds_cue(*each, "midplane")) &&
            !find_modifier(group, ROLE_AXIS);
        if ((*each)->used || has_digits(*each) ||
            !(other || middle || (side != NO_SIDE && (leads || !(*each)->preposition)))) {
            continue;
        }
        motion->vector = side != NO_SIDE ? side_vector(side) : motion->vector;
        found = (*each)->used = true;
    }
    return found;
}

static void mirror_in_named_planes(Action *action, Things *things, bool as_copy) {
    VEC_EACH (each, &action->phrases) {
        Phrase *phrase = *each;
        Motion motion = {.kind = MOTION_MIRROR};
        int axes[3];
        double level = 0;
        if (phrase->used || !phrase->group || has_failed(action->reader) ||
            has_preposition(phrase, PREP_TO) || has_preposition(phrase, PREP_TOWARD) ||
            ((has_preposition(phrase, PREP_ON) || has_preposition(phrase, PREP_AT)) &&
             !word_means(phrase->group->head, PART_FACE) &&
             head_noun(phrase->group) != NOUN_PLANE && !find_modifier(phrase->group, ROLE_AXIS) &&
             !word_can_be(phrase->group->head, ROLE_AXIS))) {
            continue;
        }
        size_t count = listed_axes(phrase->group, axes);
        const bool lines = count > 1 && word_means(phrase->group->head, PART_AXIS);
        phrase->used = count > 1;
        if (count < 2) {
            count = take_plane(action, phrase, &axes[0], &motion.about, &level);
        }
        for (size_t i = 0; i < count; i++) {
            motion.vector = vec3_axis(lines && axes[i] != AXIS_Z ? 1 - axes[i] : axes[i], 1);
            motion.pivot = vec3_scale(motion.vector, level);
            motion.pivoted = !motion.about.part && !motion.about.side_count;
            mirror_things(action, things, motion, as_copy);
        }
    }
}

void act_mirror(Action *action) {
    Things things;
    Motion middle;
    if (!take_targets(action, WANT_EDGED, &things)) {
        return;
    }
    Phrase *as = take_preposition(action, PREP_AS, PHRASE_GROUP);
    action->awaiting = action->verb->span;
    mirror_in_named_planes(action, &things, as != NULL);
    if (take_middle_plane(action, &middle) && action->awaiting.source) {
        mirror_things(action, &things, middle, as != NULL);
    }
    if (!refuse_leftovers(action) && as) {
        describe_as(action, as->group);
    }
    skip_purpose(action);
}
