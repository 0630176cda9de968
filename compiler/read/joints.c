// The edges where two features, or two faces, meet.
#include "compiler/read/action.h"

void blend_between(Action *action, Thing *step, Site first, Site second) {
    const Site *named = step->sites.count ? step->sites.items : NULL;
    const bool faces = first.side_count == 1 && second.side_count > 0 &&
                       (!first.thing || !second.thing || first.thing == second.thing);
    Site site = {
        .thing = first.thing, .part = PART_EDGE, .span = span_join(first.span, second.span)};
    if (faces) {
        site.thing = first.thing    ? first.thing
                     : second.thing ? second.thing
                     : named        ? named->thing
                                    : NULL;
        site.side_count = second.side_count;
        for (size_t i = 0; i < second.side_count; i++) {
            site.sides[i] = first.sides[0] | second.sides[i];
        }
    } else if (first.thing && second.thing && first.thing != second.thing) {
        step->limit.thing = second.thing;
    } else if (first.part != second.part &&
               (first.part == PART_FLOOR || second.part == PART_FLOOR)) {
        site = first.part == PART_FLOOR ? first : second;
        site.thing = first.thing ? first.thing : second.thing;
        site.traits |= TRAIT(TRAIT_INNER);
    } else {
        REPORT_ERROR(action->reader->diagnostics, site.span, "ambiguous-place",
                     "I can't tell which edges lie between these");
        diagnose_hint(action->reader->diagnostics,
                      "name two features, or two faces, as in \"between the top and the front\"");
    }
    step->sites.count = 0;
    step->sites_implied = false;
    add_site(action, step, site);
}

// "between the boss and the plate", "the joint of the two cylinders"
bool describe_joint(Action *action, const Phrase *phrase, const Group *group, Thing *step) {
    Reader *reader = action->reader;
    Phrase *second = joined_after(action, phrase);
    Site sites[2] = {{.span = phrase->span}, {.span = phrase->span}};
    Things things;
    if (second && second->group && classify(reader, second->group, false) != GROUP_SIZE) {
        second->used = true;
        if (read_edges(action, group, WANT_EDGED, &sites[0]) &&
            read_edges(action, second->group, WANT_EDGED, &sites[1])) {
            blend_between(action, step, sites[0], sites[1]);
        }
    } else if (refer(reader, group, WANT_EDGED, NULL, &things)) {
        things =
            things.count == 1 && word_means(group->head, PRO_THEM) ? latest_solids(reader) : things;
        for (size_t i = 0; things.count == 2 && i < 2; i++) {
            sites[i].thing = things.items[i];
        }
        blend_between(action, step, sites[0], sites[1]);
    }
    return true;
}

bool describe_joint_of(Action *action, const Phrase *phrase, Thing *step) {
    const Group *owner = phrase->group->owner;
    return has_cue(phrase->group->head, "joint") && owner &&
           (joined_after(action, phrase) || is_plural(owner)) &&
           describe_joint(action, phrase, owner, step);
}

// "a fillet where the boss meets the plate", "where the top and the front meet"
bool claim_meeting(Action *action) {
    Thing *step = latest_blend(action);
    Phrase *parties[3] = {0};
    size_t count = 0;
    Site sites[2] = {0};
    if (!is_new(action, step) || !word_means(action->clause->opener, LINK_WHICH) ||
        !(action->meaning == VERB_TOUCH || action->meaning == VERB_JOIN ||
          action->meaning == VERB_INTERSECT)) {
        return false;
    }
    VEC_EACH (phrase, &action->clause->before) {
        parties[count] = *phrase;
        count += count < 2 && is_bare(*phrase, PHRASE_GROUP);
    }
    parties[count] = peek(action, 0);
    count += count == 1 && parties[1] && parties[1] != parties[0] && parties[1]->group &&
             !has_digits(parties[1]);
    action->focus = (Subject){0};
    for (size_t i = 0; i < count; i++) {
        parties[i]->used = true;
        const Group *group = parties[i]->group;
        const Things both = count == 1 ? latest_solids(action->reader) : (Things){0};
        if (both.count == 2 && (is_plural(group) || word_means(group->head, PRO_THEM))) {
            sites[0] = (Site){.thing = both.items[0], .span = group->span};
            sites[1] = (Site){.thing = both.items[1], .span = group->span};
        } else if (word_means(group->head, PRO_IT) && step->sites.count > 0) {
            sites[i] = (Site){.thing = step->sites.items[0].thing, .span = group->span};
        } else if (!read_edges(action, group, WANT_EDGED, &sites[i])) {
            return true;
        }
    }
    if (count > 0) {
        focus_on_thing(action, step);
        blend_between(action, step, sites[0], sites[1]);
    }
    return count > 0;
}
