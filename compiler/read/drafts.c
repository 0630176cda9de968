// Draft: sides that lean.
#include "compiler/read/action.h"

static void start_draft(Action *action, Site site, Span span) {
    Thing *step = new_step(action->reader, THING_DRAFT, "draft", span, site.thing);
    file_thing(action->reader, step, "draft");
    add_site(action, step, site);
    focus_on_thing(action, step);
}

void act_draft(Action *action) {
    // "…, so that it narrows toward the top" only says what a draft does.
    if (word_means(action->clause->opener, LINK_SO) && take_as_remark(action)) {
        return;
    }
    if (!focus_on_edges(action, WANT_EDGED)) {
        return;
    }
    start_draft(action,
                action->focus.is_site ? action->focus.site : (Site){.thing = focus_thing(action)},
                action->clause->span);
}

static bool names_draft(const Phrase *phrase) {
    VEC_EACH (name, phrase->measure ? &phrase->measure->extents.items[0].names : &(WordList){0}) {
        if (word_is_listed(*name, ROLE_SIZE, "draft")) {
            return true;
        }
    }
    const Group *group = phrase->group;
    return group && group->value &&
           (word_is_listed(group->head, ROLE_SIZE, "draft") ||
            word_is_listed(group->head, ROLE_SIZE, "draft angle"));
}

// "a 5 degree draft on the sides"
bool claim_draft(Action *action, const Phrase *phrase) {
    const Phrase *next = peek(action, 0);
    const Thing *thing = focus_thing(action);
    Site site;
    if (!names_draft(phrase) || (thing && thing->kind == THING_DRAFT) || !next || !next->group ||
        !(has_preposition(next, PREP_ON) || has_preposition(next, PREP_TO)) ||
        !read_edges(action, take(action)->group, WANT_EDGED, &site)) {
        return has_failed(action->reader);
    }
    if (is_new(action, thing) && site.several && !site.side_count && !site.thing) {
        return false;
    }
    site.thing = site.thing || !is_new(action, thing) ? site.thing : focus_thing(action);
    start_draft(action, site, phrase->span);
    action->focus.terms[action->focus.term_count++] = (SizeTerm){.name = {NULL, "angle"}};
    give_measure(action, phrase->group ? phrase->group->value : phrase->measure);
    return true;
}

// "The sides lean inward by 10 degrees."
bool claim_leaning_sides(Action *action) {
    Phrase *subject = clause_subject(action);
    const Word *head = subject ? subject->group->head : NULL;
    Site site;
    if (!subject || !(has_cue(action->verb, "lean") || action->meaning == VERB_DRAFT) ||
        action->verb->passive ||
        !(word_means(head, PART_SIDE) || word_means(head, PART_WALL) ||
          word_means(head, PART_FACE))) {
        return false;
    }
    subject->used = true;
    if (read_edges(action, subject->group, WANT_EDGED, &site)) {
        start_draft(action, site, action->clause->span);
    }
    return true;
}
