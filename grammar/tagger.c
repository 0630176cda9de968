// The walk through a sentence, and the words outside noun groups: verbs and links.
#include "grammar/tagging.h"

size_t emit(Tagger *tagger, int kind, size_t index) {
    VEC_PUSH(tagger->arena, &tagger->tags, (Tag){kind, word_at(tagger, index)});
    return index + 1;
}

int last_tag(const Tagger *tagger) {
    return tagger->tags.count ? VEC_LAST(&tagger->tags).kind : 0;
}

static const Word *last_word(const Tagger *tagger) {
    return tagger->tags.count ? VEC_LAST(&tagger->tags).word : NULL;
}

static void start_clause(Tagger *tagger) {
    tagger->clause_start = true;
    tagger->has_verb = false;
    tagger->after_be = false;
    tagger->expects_verb = false;
}

static const RoleSet other_classes =
    ROLE_BIT(ROLE_FEATURE) | ROLE_BIT(ROLE_NOUN) | ROLE_BIT(ROLE_PART) | ROLE_BIT(ROLE_SIZE) |
    ROLE_BIT(ROLE_SHAPE) | ROLE_BIT(ROLE_TRAIT) | ROLE_BIT(ROLE_EVERYDAY) |
    ROLE_BIT(ROLE_QUALIFIER) | ROLE_BIT(ROLE_SIDE) | ROLE_BIT(ROLE_PLAIN) | ROLE_BIT(ROLE_PROMISE);

// Whether the words from `index` are a label or the subject of a verb: "Centre hole: …".
static bool starts_subject(const Tagger *tagger, size_t index) {
    for (size_t i = index + 1; i < tagger->count && i < index + 8; i++) {
        const Word *word = &tagger->words[i];
        if (word_means(word, LINK_COLON) || word_means(word, CMP_EQUAL) ||
            word_can_be(word, ROLE_AUXILIARY) ||
            (word_means(word, VERB_BE) && word_verb_form(word) != FORM_ING)) {
            return true;
        }
        const bool object = word_can_be(word, ROLE_DETERMINER) && i == index + 1;
        if (object || word_can_be(word, ROLE_LINK) || word_can_be(word, ROLE_PRONOUN) ||
            word->kind == TOKEN_NUMBER || word->kind == TOKEN_OPEN) {
            return false;
        }
    }
    return false;
}

static bool is_command(const Tagger *tagger, size_t index) {
    const Word *word = word_at(tagger, index);
    const Word *next = word_at(tagger, index + 1);
    if (!word || (next && next->labels)) {
        return false;
    }
    if (!word->name && !word_can_be_any(word, other_classes)) {
        return true;
    }
    if (word_can_be(next, ROLE_DETERMINER) || word_can_be(next, ROLE_PRONOUN) ||
        (next && next->name == NAME_OF_THING && !next->match->count)) {
        return !word->name || word->match->count;
    }
    const bool sizes = (word_can_be(word, ROLE_SIZE) || word_means(word, VERB_JOIN)) &&
                       ((starts_quantity(tagger, index + 1) &&
                         !(next && next->spelt && word_means(word, VERB_JOIN))) ||
                        word_means(next, CMP_EQUAL));
    const bool qualifies =
        (word_can_be(next, ROLE_SIZE) && !word_means(word, VERB_CHANGE) &&
         word_can_be_any(word, ROLE_BIT(ROLE_FEATURE) | ROLE_BIT(ROLE_QUALIFIER) |
                                   ROLE_BIT(ROLE_PART))) ||
        (word_can_be(word, ROLE_SHAPE) && !word_can_be(next, ROLE_PART) &&
         !word_can_be(next, ROLE_SIDE) && !word_can_be(next, ROLE_TRAIT) &&
         !(next && next->spelt) && !(next && next->name)) ||
        (word_can_be(word, ROLE_PART) && word_can_be(next, ROLE_FEATURE) && !next->name);
    return !sizes && !qualifies && !word_means(next, PREP_OF) && !(next && next->hyphenated) &&
           !(next && next->kind == TOKEN_POSSESSIVE) && !starts_subject(tagger, index);
}

static bool is_participle_verb(Tagger *tagger, size_t index) {
    const Word *word = &tagger->words[index];
    const Word *next = word_at(tagger, index + 1);
    if (next && (next->hyphenated ||
                 (tagger->after_be && word_can_be(word, ROLE_PLAIN) &&
                  word_can_be(next, ROLE_NOUN) && !word_can_be(next, ROLE_PREPOSITION)))) {
        return false;
    }
    const bool after_thing = last_tag(tagger) == TAG_NOUN || last_tag(tagger) == TAG_MEASURE;
    const bool only_adjective =
        word_can_be(word, ROLE_SHAPE) && !word_can_be(word, ROLE_FEATURE_VERB);
    if (tagger->after_be || after_thing || starts_quantity(tagger, index + 1) ||
        word_can_be(next, ROLE_DETERMINER) || word_can_be(next, ROLE_PRONOUN) ||
        word_can_be(next, ROLE_PREPOSITION)) {
        return !only_adjective && !(word_can_be(word, ROLE_SIZE) && !tagger->after_be) &&
               !(word_can_be(word, ROLE_FEATURE) && word_verb_form(word) == FORM_ING &&
                 !tagger->after_be && !word_can_be(next, ROLE_DETERMINER));
    }
    const bool acts = word_verb_form(word) == FORM_ING && !word_can_be_any(word, other_classes);
    return acts || !head_follows(tagger, index);
}

static bool is_verb(Tagger *tagger, size_t index) {
    const Word *word = &tagger->words[index];
    if (!word_verb(word) || is_variable_use(tagger, index)) {
        return false;
    }
    const Inflection form = word_verb_form(word);
    const bool follows_noun = last_tag(tagger) == TAG_NOUN ||
                              word_means(last_word(tagger), LINK_WHICH) ||
                              word_means(last_word(tagger), LINK_THAT);
    // "A second plate, 80 long, stands on it."
    const bool awaited = !tagger->any_verb && word_means(last_word(tagger), LINK_COMMA) &&
                         word_can_be(tagger->words, ROLE_DETERMINER);
    const bool after_size = awaited || last_tag(tagger) == TAG_MEASURE ||
                            last_tag(tagger) == TAG_UNIT || last_tag(tagger) == TAG_NUMBER;
    // "At (5, 0) stands a boss"
    const bool inverted = form == FORM_S && !tagger->has_verb && last_tag(tagger) == TAG_CLOSE &&
                          role_at(tagger, index + 1, ROLE_DETERMINER);
    if (tagger->expects_verb || word == tagger->verb || inverted ||
        (form == FORM_S && after_size && !tagger->has_verb &&
         !word_can_be_any(word,
                          ROLE_BIT(ROLE_FEATURE) | ROLE_BIT(ROLE_PART) | ROLE_BIT(ROLE_NOUN)))) {
        return true;
    }
    if (form == FORM_ED || form == FORM_ING) {
        return is_participle_verb(tagger, index);
    }
    if (form == FORM_BASE && tagger->clause_start) {
        return is_command(tagger, index);
    }
    if (word_can_be(word, ROLE_PARTICIPLE) &&
        (tagger->after_be || follows_noun || last_tag(tagger) == TAG_MEASURE)) {
        return true;
    }
    if (!word_can_be_any(word, other_classes)) {
        return !word->name;
    }
    // "Make it hollow"
    if (form == FORM_BASE && tagger->has_verb && word_can_be(word, ROLE_SHAPE) &&
        word_can_be(last_word(tagger), ROLE_PRONOUN)) {
        return false;
    }
    // "… and stands 60 high"
    if (form == FORM_S && word_means(last_word(tagger), LINK_AND) && tagger->stated &&
        !word_can_be_any(word,
                         ROLE_BIT(ROLE_FEATURE) | ROLE_BIT(ROLE_PART) | ROLE_BIT(ROLE_SIZE))) {
        return true;
    }
    return (follows_noun || (form == FORM_S && last_tag(tagger) == TAG_LINK &&
                             !means_at(tagger, index + 1, PREP_OF) &&
                             role_at(tagger, index + 1, ROLE_DETERMINER))) &&
           (last_tag(tagger) == TAG_LINK || word_can_be(last_word(tagger), ROLE_PRONOUN) ||
            is_verb_after_noun(tagger, index));
}

static size_t tag_verb(Tagger *tagger, size_t index) {
    tagger->clause_start |= last_tag(tagger) == TAG_NOUN && is_command_after_place(tagger, index);
    if (!is_verb(tagger, index)) {
        return index;
    }
    Word *verb = &tagger->words[index];
    const Inflection form = word_verb_form(verb);
    const bool participle = form == FORM_ED || (word_can_be(verb, ROLE_PARTICIPLE) &&
                                                !tagger->clause_start && !tagger->expects_verb);
    // "is drilled" and "are making" are one verb.
    if (tagger->after_be && (participle || form == FORM_ING)) {
        size_t be = tagger->tags.count - 1;
        while (be > 0 && tagger->tags.items[be].kind != TAG_VERB) {
            be--;
        }
        verb->finite = tagger->tags.items[be].word->finite;
        verb->passive = participle;
        tagger->tags.items[be].word = verb;
    } else {
        verb->passive = participle;
        verb->finite = !participle && form != FORM_ING && !verb->infinitive &&
                       (!tagger->clause_start || form == FORM_S || word_means(verb, VERB_BE) ||
                        word_means(verb, VERB_HAVE));
        (void)emit(tagger, TAG_VERB, index);
    }
    tagger->after_be = word_means(verb, VERB_BE);
    tagger->has_verb = tagger->any_verb = true;
    tagger->stated |= verb->finite && !word_means(verb, VERB_HAVE);
    tagger->naming |= word_means(verb, VERB_RENAME) || word_means(verb, VERB_NAME);
    tagger->clause_start = false;
    tagger->expects_verb = false;
    return index + 1;
}

static bool verb_follows(const Tagger *tagger, size_t index) {
    while (role_at(tagger, index, ROLE_FILLER) || means_at(tagger, index, TRAIT_NEGATIVE)) {
        index++;
    }
    const Word *verb = word_at(tagger, index);
    return word_verb(verb) && word_verb_form(verb) == FORM_BASE && !verb->name &&
           (!word_can_be_any(verb, other_classes) || role_at(tagger, index + 1, ROLE_DETERMINER) ||
            role_at(tagger, index + 1, ROLE_PRONOUN) || means_at(tagger, index + 1, TRAIT_THROUGH));
}

// Words that only lead up to a verb: "we'll", "should", "start by", "to".
static size_t tag_lead_in(Tagger *tagger, size_t index) {
    Word *word = &tagger->words[index];
    Word *next = word_at(tagger, index + 1);
    if (word->name && !tagger->clause_start) {
        return index;
    }
    if (word_means(word, PRO_SPEAKER) && word->name != NAME_OF_VALUE) {
        if (!tagger->clause_start && tagger->tags.count > 0 && last_tag(tagger) != TAG_LINK) {
            (void)emit(tagger, TAG_LINK, index);
        }
        start_clause(tagger);
        tagger->expects_verb = true;
        return index + 1;
    }
    if (tagger->clause_start && tagger->expects_verb && word_means(word, VERB_BE) &&
        word_verb(next)) {
        return index + 1;
    }
    if (word_can_be(word, ROLE_AUXILIARY) &&
        (word_verb(next) || word_can_be(next, ROLE_FILLER) || word_can_be(next, ROLE_AUXILIARY) ||
         word_can_be(next, ROLE_REMARK) || word_means(next, LINK_NOT) ||
         word_means(next, LINK_THEN) || word_can_be(next, ROLE_HEDGE) ||
         word_means(next, DET_ALL) || word_means(next, DET_BOTH) || word_means(next, DET_EACH))) {
        tagger->expects_verb = true;
        return index + 1 + (word_can_be(next, ROLE_DETERMINER) || word_means(next, LINK_THEN));
    }
    // "Having added a boss", "we have drilled the hole"
    if (word_means(word, VERB_HAVE) && word_is_listed(word, ROLE_KIN, "perfect") &&
        tagger->clause_start && word_verb(next) &&
        (word_verb_form(next) == FORM_ED || word_can_be(next, ROLE_PARTICIPLE)) &&
        !word_means(next, VERB_HAVE) &&
        (role_at(tagger, index + 2, ROLE_DETERMINER) || role_at(tagger, index + 2, ROLE_PRONOUN))) {
        return index + 1;
    }
    if (word_means(word, PREP_TO) && verb_follows(tagger, index + 1)) {
        while (!word_verb(next)) {
            next++;
        }
        // "Please to make a plate"
        next->infinitive =
            index == 0 || tagger->tags.count > 0 || !word_is_listed(word - 1, ROLE_KIN, "polite");
        tagger->expects_verb = true;
        return index + 1;
    }
    // "by cutting" says how.
    const bool adverb =
        word_means(next, TRAIT_NEGATIVE) || (word_can_be(next, ROLE_FILLER) && !word_verb(next));
    const Word *how = word_at(tagger, index + 1 + adverb);
    if (word_means(word, PREP_BY) && word_verb(how) && word_verb_form(how) == FORM_ING) {
        tagger->expects_verb = true;
        return emit(tagger, TAG_LINK, index);
    }
    // "End with a chamfer", "End by drilling it"
    if (tagger->clause_start && word_means(word, VERB_END) && word_verb_form(word) == FORM_BASE &&
        (word_means(next, PREP_WITH) || word_means(next, PREP_BY))) {
        return index + 2;
    }
    if (word_means(word, PREP_BY) && word_means(next, LINK_FIRST)) {
        return emit(tagger, TAG_LINK, index);
    }
    return index;
}

static size_t tag_name(Tagger *tagger, size_t index) {
    size_t name = index + 1;
    name += (means_at(tagger, name, DET_THE) || means_at(tagger, name, PREP_AS)) &&
            kind_at(tagger, name + 1, TOKEN_WORD);
    if (!kind_at(tagger, name, TOKEN_WORD) && !kind_at(tagger, name, TOKEN_QUOTED) &&
        !(word_at(tagger, name) && tagger->words[name].spelt)) {
        return emit(tagger, TAG_LINK, index);
    }
    tagger->after_be = false;
    return emit(tagger, TAG_NAME, name);
}

static size_t tag_link(Tagger *tagger, size_t index) {
    const Word *word = &tagger->words[index];
    const bool dash =
        word->kind == TOKEN_DASH || (word->kind == TOKEN_SYMBOL && word_means(word, MATH_MINUS));
    if (dash && !starts_quantity(tagger, index) &&
        !(role_at(tagger, index + 1, ROLE_AXIS) && word[1].glued)) {
        tagger->clause_start = true;
        return emit(tagger, TAG_LINK, index);
    }
    if (word->labels) {
        return emit(tagger, TAG_NAME, index);
    }
    const Meaning link = word_meaning(word, ROLE_LINK);
    if (!link || word->name == NAME_OF_THING) {
        return index;
    }
    // "whose" starts a statement, and is the determiner of its subject too.
    if (link == LINK_WHOSE) {
        (void)emit(tagger, TAG_LINK, index);
        start_clause(tagger);
        tagger->clause_start = false;
        return tag_group(tagger, index);
    }
    if (link == LINK_CALLED) {
        return tag_name(tagger, index);
    }
    const Word *next = word_at(tagger, index + 1);
    const bool verb_next = (word_verb(next) && !word_can_be(next, ROLE_FEATURE)) ||
                           word_can_be(next, ROLE_AUXILIARY) || word_means(next, PRO_SPEAKER) ||
                           word_can_be(next, ROLE_REMARK);
    if (link == LINK_THAT &&
        (last_tag(tagger) == TAG_PREPOSITION || word_means(next, PREP_OF) ||
         (tagger->clause_start && tagger->tags.count == 0) ||
         (last_tag(tagger) == TAG_VERB && !word_means(last_word(tagger), VERB_CHECK) &&
          !word_means(last_word(tagger), VERB_ENSURE)))) {
        return index;
    }
    // "first" and "next" are adjectives before a noun.
    if (word_can_be_any(word, ROLE_BIT(ROLE_ORDINAL) | ROLE_BIT(ROLE_TRAIT)) && next &&
        !verb_next && !word_can_be(next, ROLE_LINK) && !word_can_be(next, ROLE_DETERMINER) &&
        !word_can_be(next, ROLE_PREPOSITION) &&
        !(word_verb(next) && (role_at(tagger, index + 2, ROLE_DETERMINER) ||
                              kind_at(tagger, index + 2, TOKEN_NUMBER)))) {
        return index;
    }
    const bool expected = tagger->expects_verb;
    if (link == LINK_WHICH || link == LINK_THAT) {
        tagger->clause_start = false;
        tagger->has_verb = false;
        tagger->after_be = false;
    } else if (link != LINK_NOT) {
        start_clause(tagger);
        tagger->expects_verb = expected;
    }
    return emit(tagger, TAG_LINK, index);
}

static size_t tag_bracket(Tagger *tagger, size_t index) {
    if (kind_at(tagger, index, TOKEN_CLOSE)) {
        tagger->clause_start = false;
        return emit(tagger, TAG_CLOSE_ASIDE, index);
    }
    if (!kind_at(tagger, index, TOKEN_OPEN) || starts_quantity(tagger, index)) {
        return index;
    }
    tagger->clause_start = false;
    tagger->after_be = false;
    return emit(tagger, TAG_OPEN_ASIDE, index);
}

static size_t tag_preposition(Tagger *tagger, size_t index) {
    const Word *word = &tagger->words[index];
    const Word *next = word_at(tagger, index + 1);
    if (word_can_be(word, ROLE_COMPARISON) && !word->name) {
        return emit(tagger, TAG_COMPARISON, index);
    }
    if (!word_can_be(word, ROLE_PREPOSITION) ||
        (word->name == NAME_OF_THING && !word_can_be(next, ROLE_DETERMINER))) {
        return index;
    }
    const Sense *feature = word_sense(next, ROLE_FEATURE);
    const bool modifies =
        word_can_be_any(word, ROLE_BIT(ROLE_TRAIT) | ROLE_BIT(ROLE_QUALIFIER)) && next &&
        !next->name &&
        (next->hyphenated || (feature && feature->feature->effect == FEATURE_CUTS) ||
         (word_can_be(word, ROLE_QUALIFIER) &&
          word_can_be_any(next, ROLE_BIT(ROLE_SIZE) | ROLE_BIT(ROLE_PART))));
    // "Outside it is 100 by 60"
    if (tagger->clause_start && word_can_be(word, ROLE_QUALIFIER) && word_means(next, PRO_IT) &&
        means_at(tagger, index + 2, VERB_BE) && starts_quantity(tagger, index + 3) &&
        !head_follows(tagger, index + 3)) {
        return emit(tagger, TAG_WORD, index);
    }
    if (word_means(word, PREP_EVERY) && !starts_quantity(tagger, index + 1)) {
        return index;
    }
    // "about 5" hedges, unless it is what something turns about.
    const bool hedges = word_can_be(word, ROLE_HEDGE) && starts_quantity(tagger, index) &&
                        !kind_at(tagger, index + 1, TOKEN_OPEN);
    return modifies || hedges ? index : emit(tagger, TAG_PREPOSITION, index);
}

static size_t tag_nominal(Tagger *tagger, size_t index) {
    const Word *word = &tagger->words[index];
    const Word *next = word_at(tagger, index + 1);
    if (word_can_be(word, ROLE_HEDGE) && kind_at(tagger, index + 1, TOKEN_NUMBER) &&
        head_follows(tagger, index + 1)) {
        return index + 1;
    }
    // "move it left", "make it round": on its own, such a word is no noun.
    const bool alone =
        word_can_be_any(word, ROLE_BIT(ROLE_DIRECTION) | ROLE_BIT(ROLE_SHAPE) |
                                  ROLE_BIT(ROLE_MATERIAL)) &&
        !word->name && last_tag(tagger) != TAG_PREPOSITION && !word_means(next, PREP_OF) &&
        !word_means(next, LINK_COLON) &&
        !word_can_be_any(next, ROLE_BIT(ROLE_FEATURE) | ROLE_BIT(ROLE_PART) | ROLE_BIT(ROLE_SIZE) |
                                   ROLE_BIT(ROLE_SHAPE) | ROLE_BIT(ROLE_SIDE) |
                                   ROLE_BIT(ROLE_NOUN) | ROLE_BIT(ROLE_PLAIN) |
                                   ROLE_BIT(ROLE_EVERYDAY)) &&
        !(tagger->clause_start && tagger->tags.count == 0) &&
        !(last_tag(tagger) == TAG_VERB && word_can_be(word, ROLE_FEATURE) &&
          !word_can_be(word, ROLE_DIRECTION) && !word_means(last_word(tagger), VERB_BE) &&
          !word_means(last_word(tagger), VERB_PLACE));
    if (alone) {
        return index;
    }
    const bool quantity = starts_quantity(tagger, index);
    const bool arithmetic = quantity && !kind_at(tagger, index, TOKEN_NUMBER) &&
                            !is_variable_use(tagger, index) && !word_can_be(word, ROLE_PREFIX) &&
                            !kind_at(tagger, index, TOKEN_OPEN);
    const size_t end = arithmetic ? index : tag_group(tagger, index);
    return end == index && quantity ? tag_quantity(tagger, index, QUANTITY_FREE) : end;
}

// "its" for "it's": "Its a disc", "its centred on the lid". What follows reads without it.
static bool is_misspelt_it_is(Tagger *tagger, size_t index) {
    const Word *next = word_at(tagger, index + 1);
    return tagger->clause_start && means_at(tagger, index, DET_ITS) &&
           !role_at(tagger, index, ROLE_LINK) &&
           (word_means(next, DET_A) ||
            ((starts_quantity(tagger, index + 1) || word_verb_form(next) == FORM_ED) &&
             !head_follows(tagger, index)));
}

// "both the boss and the hole"
static bool pairs_two_groups(const Tagger *tagger, size_t index) {
    if (!means_at(tagger, index, DET_BOTH) ||
        !(means_at(tagger, index + 1, DET_THE) || means_at(tagger, index + 1, DET_A))) {
        return false;
    }
    for (size_t i = index + 2;
         i < index + 6 && i < tagger->count && !word_is_plural(&tagger->words[i]); i++) {
        if (means_at(tagger, i, LINK_AND)) {
            return role_at(tagger, i + 1, ROLE_DETERMINER);
        }
    }
    return false;
}

static size_t tag_filler(Tagger *tagger, size_t index) {
    const Word *word = &tagger->words[index];
    const RoleSet empty = ROLE_BIT(ROLE_FILLER) | ROLE_BIT(ROLE_HEDGE);
    const bool only_filler = word->match->roles && !(word->match->roles & ~empty) && !word->name;
    if (word->kind == TOKEN_POSSESSIVE || is_misspelt_it_is(tagger, index) ||
        pairs_two_groups(tagger, index)) {
        return index + 1;
    }
    return only_filler && !starts_quantity(tagger, index) ? index + 1 : index;
}

static size_t tag_next(Tagger *tagger, size_t index) {
    static size_t (*const between_phrases[])(Tagger *, size_t) = {
        tag_filler, tag_bracket, tag_remark, tag_lead_in, tag_link, tag_verb};
    for (size_t i = 0; i < COUNT_OF(between_phrases); i++) {
        const size_t end = between_phrases[i](tagger, index);
        if (end > index) {
            return end;
        }
    }
    size_t end = tag_preposition(tagger, index);
    end = end > index ? end : tag_nominal(tagger, index);
    if (end > index) {
        tagger->clause_start = false;
        tagger->after_be = false;
        tagger->expects_verb = false;
        return end;
    }
    // An adverb may stand between a verb and what leads up to it.
    return role_at(tagger, index, ROLE_FILLER) ? index + 1 : emit(tagger, TAG_WORD, index);
}

static bool check_nesting(const Words *words, Diagnostics *diagnostics) {
    size_t depth = 0;
    size_t operators = 0;
    VEC_EACH (word, words) {
        depth += word->kind == TOKEN_OPEN;
        depth -= word->kind == TOKEN_CLOSE && depth > 0;
        operators += word_can_be(word, ROLE_OPERATOR) || word_can_be(word, ROLE_FACTOR) ||
                     word_means(word, PREP_OF);
        operators = word_means(word, LINK_COMMA) ? 0 : operators;
        if (depth > DEEPEST_NESTING || operators > DEEPEST_NESTING) {
            REPORT_ERROR(diagnostics, word->span, "too-deep",
                         "this sentence nests more than %d deep", DEEPEST_NESTING);
            diagnose_hint(diagnostics, "give its parts names with \"Let\"");
            return false;
        }
    }
    return true;
}

// Where a sentence uses "in" for inches once, "0.5 in diameter" has two readings.
static bool check_inches(const Tagger *tagger, Diagnostics *diagnostics) {
    const Word *in = tagger->unsure_in;
    VEC_EACH (tag, &tagger->tags) {
        const bool unsure = in && (in[-1].form == NUMBER_FRACTION || in[-1].form == NUMBER_MIXED ||
                                   (tag->kind == TAG_UNIT && word_means(tag->word, PREP_IN)));
        if (unsure && tag->kind == TAG_UNIT &&
            word_sense(tag->word, ROLE_UNIT)->number == word_sense(in, ROLE_UNIT)->number) {
            const char *number = span_text(tagger->arena, in[-1].span);
            REPORT_ERROR(diagnostics, in->span, "ambiguous-number",
                         "this \"in\" could be inches or a preposition");
            diagnose_hint(diagnostics, "write \"%s inches\" or \"%s mm\"", number, number);
            return false;
        }
    }
    return true;
}

bool tag_words(Arena *arena, Words *words, Tags *tags, Diagnostics *diagnostics) {
    if (!check_nesting(words, diagnostics)) {
        return false;
    }
    Tagger tagger = {
        .arena = arena, .words = words->items, .count = words->count, .clause_start = true};
    tagger.tags.capacity = 2 * words->count + 2;
    tagger.tags.items = NEW_ARRAY(arena, Tag, tagger.tags.capacity);
    for (size_t i = 0; words->items && i < words->count;) {
        i = tag_next(&tagger, i);
    }
    // An aside that is left open ends with its sentence.
    int open = 0;
    VEC_EACH (tag, &tagger.tags) {
        open += (tag->kind == TAG_OPEN_ASIDE) - (tag->kind == TAG_CLOSE_ASIDE);
    }
    while (open-- > 0) {
        (void)emit(&tagger, TAG_CLOSE_ASIDE, words->count - 1);
    }
    *tags = tagger.tags;
    return check_inches(&tagger, diagnostics);
}
