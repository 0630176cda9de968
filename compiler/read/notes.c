// Sentences that build nothing: which unit the numbers are in, and what is not wanted.
#include "compiler/read/action.h"

// "All dimensions are in inches", "Units: mm".
bool read_unit_note(Reader *reader, const Words *tokens) {
    const RoleSet between = ROLE_BIT(ROLE_DETERMINER) | ROLE_BIT(ROLE_LINK) |
                            ROLE_BIT(ROLE_AUXILIARY) | ROLE_BIT(ROLE_COMPARISON);
    const Sense *unit = NULL;
    bool measuring = false;
    Words words;
    // Most sentences end here, and are spared a second joining of their words.
    VEC_EACH (token, tokens) {
        if (token->kind == TOKEN_NUMBER) {
            return false;
        }
    }
    if (tokens->count > 16 || !join_plainly(reader, tokens, &words)) {
        return false;
    }
    VEC_EACH (word, &words) {
        const Sense *own = word_sense(word, ROLE_UNIT);
        const bool names = word_is_listed(word, ROLE_KIN, "measuring") ||
                           word_means(word, NOUN_DIMENSIONS) || (own && own->number == 0) ||
                           word_can_be(word, ROLE_SIZE);
        const bool is_unit = own && own->quantity == QUANTITY_LENGTH && own->number > 0 &&
                             !(word_means(word, PREP_IN) && word < &VEC_LAST(&words));
        const bool joins = word_can_be_any(word, between) || is_idle(word) ||
                           word_means(word, PREP_IN) || word_means(word, VERB_BE) ||
                           word_means(word, VERB_GIVE) || word_means(word, VERB_USE) ||
                           word_means(word, NOUN_HEADING) || word_means(word, TRAIT_LINEAR) ||
                           word->kind == TOKEN_OPEN || word->kind == TOKEN_CLOSE ||
                           word->kind == TOKEN_DASH;
        if (word->kind == TOKEN_NUMBER || word_means(word, LINK_NOT) ||
            (is_unit && unit && own->number != unit->number) || !(names || is_unit || joins)) {
            return false;
        }
        measuring |= names;
        unit = is_unit ? own : unit;
    }
    if (!unit || !measuring) {
        return false;
    }
    // Such a note covers the numbers before it too.
    if (unit->number != reader->unit && reader->scene->values.instructions.count > 0 &&
        reader->unit == 1 && reader->scene->unit == 0 && reader->includes.count == 1) {
        reader->scene->unit = unit->number;
        reader->stopped = reader->scene->rereads = true;
    }
    reader->unit = unit->number;
    explain_line(reader, "unit", unit->text);
    return true;
}

bool is_unwanted(const Group *group) {
    const Meaning noun = head_noun(group);
    return word_can_be(group->head, ROLE_DEED) || noun == NOUN_FEATURE || noun == NOUN_STEP ||
           noun == NOUN_HEADING || word_is_unknown(group->head) ||
           (word_can_be(group->head, ROLE_EVERYDAY) && !word_can_be(group->head, ROLE_FEATURE));
}

static bool only_denies(const Phrase *phrase, bool *denied) {
    const Word *word = phrase->word;
    if (phrase->kind == PHRASE_VERB) {
        return word_means(word, VERB_BE) || word_means(word, VERB_CREATE) ||
               word_means(word, VERB_ATTACH) || word_means(word, VERB_GIVE) ||
               word_means(word, VERB_USE) || word_means(word, VERB_INCLUDE);
    }
    if (phrase->kind != PHRASE_GROUP) {
        *denied |= is_link(phrase, LINK_NOT);
        return phrase->kind == PHRASE_LINK || phrase->kind == PHRASE_REMARK ||
               (phrase->kind == PHRASE_WORD && is_idle(word));
    }
    const Group *group = phrase->group;
    *denied |= word_means(group->determiner, DET_NO);
    return word_means(group->head, PRO_THERE) ||
           (*denied && !phrase->preposition && !group->owner && !has_digits(phrase) &&
            !word_means(group->determiner, DET_THE) &&
            !word_can_be_any(group->head, ROLE_BIT(ROLE_SIDE) | ROLE_BIT(ROLE_PART)) &&
            (is_unwanted(group) || word_can_be(group->head, ROLE_FEATURE)));
}

// "No chamfers or fillets are needed", "Don't add any threads".
bool read_denial(Action *action, const Phrases *phrases) {
    bool denied = false;
    size_t groups = 0;
    VEC_EACH (phrase, phrases) {
        if (!only_denies(*phrase, &denied)) {
            return false;
        }
        groups += (*phrase)->group && !word_means((*phrase)->group->head, PRO_THERE);
    }
    if (!denied || groups == 0 || action->reader->features == 0) {
        return false;
    }
    action->clause = &(Clause){0};
    VEC_EACH (phrase, phrases) {
        const Group *group = (*phrase)->group;
        if (group && !word_means(group->head, PRO_THERE) && !is_unwanted(group)) {
            describe_absence(action, group);
        }
    }
    note_remark(action->reader, action->sentence->span);
    action->clause = NULL;
    return true;
}
