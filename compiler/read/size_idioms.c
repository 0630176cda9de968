// Wordings of size that cut across the usual reading of a clause or a phrase.
#include "compiler/read/action.h"

Phrase *clause_subject(const Action *action) {
    Phrase *subject = NULL;
    VEC_EACH (phrase,
              action->clause->kind == CLAUSE_STATEMENT ? &action->clause->before : &(Phrases){0}) {
        if (is_bare(*phrase, PHRASE_GROUP) && !(*phrase)->used) {
            if (subject) {
                return NULL;
            }
            subject = *phrase;
        }
    }
    return subject;
}

const Group *group_at(const Action *action, Span span) {
    VEC_EACH (phrase, &action->phrases) {
        const Group *group = (*phrase)->group;
        if (group && group->span.offset <= span.offset &&
            span.offset < group->span.offset + group->span.length) {
            return group;
        }
    }
    return NULL;
}

bool claim_clause(Action *action) {
    static bool (*const claims[])(Action *) = {
        claim_portion,         claim_base,          claim_sunken_face,   claim_made_hollow,
        claim_stated_multiple, claim_wall_left,     claim_taper,         claim_point,
        claim_member_subject,  claim_meeting,       claim_sharp,         claim_blend_verb,
        claim_given_edges,     claim_scooping,      claim_leaning_sides, claim_first_of_two_verbs,
        claim_missing_hole,    claim_opening_out,   claim_finish,        claim_derivation,
        claim_reduction,       claim_consequence,   claim_selection,     claim_same_blend,
        claim_shelling,        claim_threaded_part, claim_inscribing};
    for (size_t i = 0; action->verb && i < COUNT_OF(claims); i++) {
        if (claims[i](action)) {
            return true;
        }
    }
    return false;
}

bool claim_phrase(Action *action, Phrase *phrase) {
    static bool (*const claims[])(Action *, const Phrase *) = {
        claim_end_of_term,  claim_taper_word,   claim_larger_of_two, claim_ratio,
        claim_list,         claim_shell_size,   claim_member,        claim_inscription,
        claim_range,        claim_radius,       claim_full_radius,   claim_opening,
        claim_draft,        claim_recessed,     claim_fastener,      claim_hole_callout,
        claim_recess_reach, claim_scaled_copy,  claim_standard_size, claim_vague_comparison,
        claim_difference,   claim_same_base,    claim_blended_edges, claim_thread_place,
        claim_axis_extent,  claim_shared_value, claim_step_count};
    for (size_t i = 0; phrase->kind != PHRASE_LINK && i < COUNT_OF(claims); i++) {
        if (claims[i](action, phrase)) {
            return true;
        }
    }
    return false;
}
