// Purposes, likenesses and narration. A remark stops at a number, a place or a negation, so that
// none of those is ever skipped.
#include "grammar/tagging.h"

// "so that it can be held", "which could be used as a lid"
static bool says_what_it_can(const Tagger *tagger, size_t index) {
    const bool relative = means_at(tagger, index, LINK_WHICH) || means_at(tagger, index, LINK_THAT);
    const size_t reach = means_at(tagger, index, LINK_SO) ? 6 : relative;
    for (size_t i = index + 1; i <= index + reach && i < tagger->count && index > 0; i++) {
        const Word *word = &tagger->words[i];
        if (word_is_listed(word, ROLE_AUXILIARY, "able")) {
            return !means_at(tagger, i + 1, LINK_NOT);
        }
        if (word->kind == TOKEN_NUMBER || word_can_be(word, ROLE_LINK)) {
            break;
        }
    }
    return false;
}

// An unknown word between "to" and an object is a verb of purpose.
static bool says_what_for(const Tagger *tagger, size_t index) {
    return means_at(tagger, index, PREP_TO) && word_is_unknown(word_at(tagger, index + 1)) &&
           (role_at(tagger, index + 2, ROLE_DETERMINER) ||
            role_at(tagger, index + 2, ROLE_PRONOUN));
}

// "for the cable to pass through"
static bool says_for_whom(const Tagger *tagger, size_t index) {
    for (size_t i = index + 2;
         means_at(tagger, index, PREP_FOR) && i < index + 6 && i < tagger->count; i++) {
        if (tagger->words[i].kind != TOKEN_WORD) {
            break;
        }
        if (means_at(tagger, i, PREP_TO)) {
            return word_is_listed(word_at(tagger, i + 1), ROLE_KIN, "serving");
        }
    }
    return false;
}

// A whole clause of purpose has verbs and objects of its own.
static bool ends_clause_of_purpose(const Tagger *tagger, size_t index) {
    const Word *word = &tagger->words[index];
    const size_t object = index + 1 + role_at(tagger, index + 1, ROLE_DETERMINER);
    const RoleSet places = ROLE_BIT(ROLE_PART) | ROLE_BIT(ROLE_SIDE) | ROLE_BIT(ROLE_AXIS);
    return word_can_be(word, ROLE_PREPOSITION)
               ? word_means(word, PREP_WITHOUT) || word_means(word, PREP_EXCEPT) ||
                     word_can_be_any(word_at(tagger, object), places) ||
                     starts_quantity(tagger, index + 1)
               : word_can_be(word, ROLE_LINK) && !word_means(word, LINK_OR) &&
                     !word_can_be(word, ROLE_ORDINAL);
}

// The numbers of "a NEMA 17 motor" and "a 608 bearing" measure nothing.
static bool is_designation(const Tagger *tagger, size_t index) {
    const Word *word = &tagger->words[index];
    return word->kind == TOKEN_NUMBER && word->form == NUMBER_WHOLE &&
           (word_is_listed(word - 1, ROLE_KIN, "series") ||
            (word->number >= 600 &&
             word_is_listed(word_at(tagger, index + 1), ROLE_KIN, "numbered")));
}

static bool ends_remark(const Tagger *tagger, size_t index, Meaning kind, bool is_clause) {
    const Word *word = &tagger->words[index];
    const Word *next = word_at(tagger, index + 1);
    if (kind == REMARK_PURPOSE && is_designation(tagger, index)) {
        return false;
    }
    if ((word->kind == TOKEN_NUMBER && !word->spelt) || word->standard ||
        word->kind == TOKEN_CLOSE || word->kind == TOKEN_OPEN || word->kind == TOKEN_DASH ||
        word->name == NAME_OF_VALUE) {
        return true;
    }
    if (kind == REMARK_NARRATION) {
        return word_is_unknown(word) || word_means(word, LINK_COLON) ||
               word_means(word, LINK_COMMA);
    }
    if (word_means(word, LINK_AND)) {
        return word_can_be(next, ROLE_DETERMINER) || word_verb(next) ||
               word_can_be(next, ROLE_FEATURE) || word_can_be(next, ROLE_LINK) ||
               word_can_be(next, ROLE_PRONOUN) || (next && next->kind == TOKEN_NUMBER);
    }
    if (is_clause) {
        return ends_clause_of_purpose(tagger, index);
    }
    // "a lid of the kind that jars have"
    if (kind == REMARK_LIKENESS && word_means(word, LINK_THAT) &&
        word_can_be(word - 1, ROLE_REMARK)) {
        return false;
    }
    if (word_can_be(word, ROLE_PREPOSITION) && !word_means(word, PREP_OF) &&
        !word_means(word, PREP_FOR)) {
        const size_t object = index + 1 + role_at(tagger, index + 1, ROLE_DETERMINER);
        const RoleSet places = ROLE_BIT(ROLE_PART) | ROLE_BIT(ROLE_SIDE) | ROLE_BIT(ROLE_AXIS) |
                               ROLE_BIT(ROLE_FEATURE) | ROLE_BIT(ROLE_TRAIT) |
                               ROLE_BIT(ROLE_PRONOUN);
        return word_means(word, PREP_WITH) || word_means(word, PREP_WITHOUT) ||
               word_means(word, PREP_EXCEPT) || word_verb(next) ||
               word_can_be_any(word_at(tagger, object), places) ||
               starts_quantity(tagger, index + 1) ||
               (word_at(tagger, object) && tagger->words[object].name);
    }
    return (word_can_be(word, ROLE_LINK) && !word_can_be(word, ROLE_ORDINAL) &&
            !word_means(word, LINK_OR)) ||
           word_means(word, DET_NO) ||
           (word_means(word, VERB_BE) && !word_can_be(word, ROLE_PLAIN)) ||
           word_means(word, VERB_HAVE) || word_means(word, VERB_CENTRE);
}

size_t tag_remark(Tagger *tagger, size_t index) {
    Word *opener = &tagger->words[index];
    const bool enables = says_what_it_can(tagger, index) ||
                         (word_is_listed(opener, ROLE_KIN, "reason") && index > 0);
    const bool explains = says_what_for(tagger, index) || says_for_whom(tagger, index) ||
                          (means_at(tagger, index, PREP_FOR) &&
                           word_verb_form(word_at(tagger, index + 1)) == FORM_ING);
    const Meaning kind = enables || explains ? REMARK_PURPOSE : word_meaning(opener, ROLE_REMARK);
    const bool is_clause =
        enables || says_for_whom(tagger, index) || word_is_listed(opener, ROLE_KIN, "enabling");
    const bool fronted = tagger->tags.count == 0 || tagger->clause_start;
    const bool distributes =
        means_at(tagger, index + 1, DET_EACH) || means_at(tagger, index + 1, NOUN_STEP);
    const bool governs = word_can_be(opener, ROLE_PREPOSITION) && !explains &&
                         (fronted || distributes || means_at(tagger, index + 2, TRAIT_TOTAL));
    if (!kind || opener->name || governs || tagger->naming ||
        (word_can_be(opener, ROLE_FEATURE) && !role_at(tagger, index + 1, ROLE_DETERMINER))) {
        return index;
    }
    size_t end = index + 1;
    while (end < tagger->count && !ends_remark(tagger, end, kind, is_clause)) {
        end++;
    }
    const Word *last = &tagger->words[end - 1];
    const bool cut_short =
        end < tagger->count &&
        (end == index + 1 || word_can_be(last, ROLE_DETERMINER) ||
         (kind != REMARK_NARRATION &&
          word_can_be_any(last, ROLE_BIT(ROLE_FEATURE) | ROLE_BIT(ROLE_EVERYDAY)))) &&
        (starts_quantity(tagger, end) || tagger->words[end].standard) &&
        !(end > index + 2 && means_at(tagger, end + 1 + is_unit_at(tagger, end + 1), PREP_FROM));
    if (cut_short && word_can_be(opener, ROLE_PREPOSITION) &&
        (end == index + 1 || word_can_be(last, ROLE_DETERMINER))) {
        return index;
    }
    if (tagger->after_be && last_tag(tagger) == TAG_VERB) {
        tagger->after_be = false;
    }
    opener->span = span_join(opener->span, last->span);
    opener->cut_short = cut_short;
    (void)emit(tagger, TAG_REMARK, index);
    return end;
}
