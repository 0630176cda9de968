#include "grammar/parse.h"

static bool is_link(const Phrase *phrase, Meaning meaning) {
    return phrase->kind == PHRASE_LINK && word_means(phrase->word, meaning);
}

static bool is_relative(const Phrase *phrase) {
    return is_link(phrase, LINK_WHICH) || is_link(phrase, LINK_THAT);
}

// "then", "so" and a new "we" part clauses even where no verb follows.
static bool is_break(const Phrase *phrase) {
    return is_link(phrase, LINK_WHOSE) || is_link(phrase, LINK_THEN) || is_link(phrase, LINK_SO) ||
           is_link(phrase, LINK_FIRST) || is_link(phrase, LINK_BECAUSE) ||
           is_link(phrase, PRO_SPEAKER);
}

static bool is_subject(const Phrase *phrase) {
    return phrase->kind == PHRASE_GROUP && !phrase->preposition && !phrase->group->value;
}

static Phrases slice(const Phrases *phrases, size_t start, size_t end) {
    return (Phrases){end > start ? phrases->items + start : NULL, end - start, end - start};
}

// Adverbs, "not" and asides may stand just before a verb.
static size_t skip_adverbs_back(const Phrases *phrases, size_t start, size_t verb) {
    while (verb > start && (phrases->items[verb - 1]->kind == PHRASE_WORD ||
                            is_link(phrases->items[verb - 1], LINK_NOT))) {
        verb--;
    }
    return verb;
}

// Where the subject of the finite verb at `verb` begins, or `verb` when it has none.
static size_t subject_start(const Phrases *phrases, size_t start, size_t verb, bool after_verb) {
    for (size_t i = verb; i > start; i--) {
        const Phrase *phrase = phrases->items[i - 1];
        const bool leads = i - 1 == start
                               ? !after_verb ||
                                     word_means(phrases->items[start - 1]->word, VERB_ENSURE) ||
                                     word_means(phrases->items[start - 1]->word, VERB_CHECK) ||
                                     word_means(phrases->items[start - 1]->word, VERB_LET)
                               : phrases->items[i - 2]->kind == PHRASE_LINK ||
                                     (i == verb && phrases->items[i - 2]->preposition &&
                                      phrases->items[i - 2]->group);
        if ((is_subject(phrase) || (phrase->kind == PHRASE_MEASURE && !phrase->preposition)) &&
            leads) {
            // "Make sure the boss and the rib are joined" has two subjects.
            const bool second = after_verb && i == start + 3 && is_subject(phrases->items[start]) &&
                                word_means(phrases->items[start - 1]->word, VERB_ENSURE);
            return second ? start : i - 1;
        }
        if (phrase->kind == PHRASE_LINK && i < verb) {
            break;
        }
    }
    return verb;
}

// In "…, and the shank, which is 8 across, stands on it", both verbs are the shank's. Returns the
// index of the "and", or 0.
static size_t start_before_relative(const Phrases *phrases, size_t start, size_t verb) {
    size_t index = verb;
    if (index < start + 3 || !is_relative(phrases->items[--index])) {
        return 0;
    }
    index -= is_link(phrases->items[index - 1], LINK_COMMA);
    const Phrase *subject = phrases->items[--index];
    if (index <= start || !is_subject(subject) ||
        !word_means(subject->group->determiner, DET_THE) ||
        !is_link(phrases->items[index - 1], LINK_AND)) {
        return 0;
    }
    for (size_t i = verb + 2; i < phrases->count; i++) {
        if (phrases->items[i]->kind == PHRASE_VERB) {
            const bool resumes =
                phrases->items[i]->word->finite && is_link(phrases->items[i - 1], LINK_COMMA);
            return resumes ? index - 1 : 0;
        }
    }
    return 0;
}

static bool is_newcomer(const Phrase *phrase) {
    const Group *group = is_subject(phrase) ? phrase->group : NULL;
    return group &&
           (word_means(group->determiner, DET_A) || word_means(group->determiner, DET_ANOTHER) ||
            (group->count && !group->determiner));
}

// In "…, and in it goes a hole", the places before the verb are its own. Returns their link, or 0.
static size_t start_of_inversion(const Phrases *phrases, size_t start, size_t verb) {
    size_t index = verb;
    while (index > start && phrases->items[index - 1]->preposition) {
        index--;
    }
    return index < verb && index > start && phrases->items[verb]->word->finite &&
                   verb + 1 < phrases->count && is_newcomer(phrases->items[verb + 1]) &&
                   is_link(phrases->items[index - 1], LINK_AND)
               ? index - 1
               : 0;
}

// Where the clause of the verb at `verb` begins. `start` is just after the verb before it.
static size_t clause_start(const Phrases *phrases, size_t start, size_t verb, bool after_verb) {
    const Word *word = phrases->items[verb]->word;
    const size_t resumed = after_verb ? start_before_relative(phrases, start, verb) : 0;
    const size_t inversion = start_of_inversion(phrases, start, verb);
    if (resumed || inversion) {
        return resumed ? resumed : inversion;
    }
    for (size_t i = verb; i > start; i--) {
        if (is_break(phrases->items[i - 1])) {
            const bool has_object = i < verb && !word->finite && is_subject(phrases->items[i]);
            if (has_object) {
                break;
            }
            while (i > start && phrases->items[i - 1]->kind == PHRASE_LINK) {
                i--;
            }
            return i;
        }
    }
    size_t begin = skip_adverbs_back(phrases, start, verb);
    const bool linked = begin > start && phrases->items[begin - 1]->kind == PHRASE_LINK;
    if (word->finite && !linked) {
        begin = subject_start(phrases, start, verb, after_verb);
    } else if (!linked && begin > start) {
        begin = verb;
    }
    // Whatever leads up to the first command or subject belongs with it: "On the lid, add…".
    const bool attached =
        !word->finite && (word->passive || word->infinitive || word_verb_form(word) == FORM_ING);
    size_t first = start;
    while (first < begin && phrases->items[first]->kind == PHRASE_LINK) {
        first++;
    }
    // "Start with a disc and drill it" has a clause before its first verb.
    const bool starts_with =
        first > start && first < begin && linked && is_subject(phrases->items[first]);
    const bool fronted = !after_verb && start < verb && !is_subject(phrases->items[start]) &&
                         phrases->items[start]->kind != PHRASE_MEASURE && !starts_with;
    if (!after_verb && (fronted || (word->finite && !linked)) && !attached &&
        !(linked && is_relative(phrases->items[begin - 1]))) {
        return start;
    }
    // "…, and on the inside it is 96 long"
    size_t lead = begin;
    while (after_verb && word->finite && begin < verb && lead > start &&
           phrases->items[lead - 1]->preposition) {
        lead--;
    }
    begin = lead > start && is_link(phrases->items[lead - 1], LINK_AND) ? lead : begin;
    // The "not" of "is not centred" comes after its verb.
    const size_t earliest =
        start + (after_verb && is_link(phrases->items[start], LINK_NOT) && start + 1 < verb &&
                 is_link(phrases->items[start + 1], LINK_COMMA));
    while (begin > earliest && phrases->items[begin - 1]->kind == PHRASE_LINK) {
        begin--;
    }
    return begin;
}

static ClauseKind kind_of(const Clause *clause) {
    const Word *verb = clause->verb;
    bool has_subject = false;
    bool relative = false;
    VEC_EACH (phrase, &clause->before) {
        has_subject |=
            is_subject(*phrase) || ((*phrase)->kind == PHRASE_MEASURE && !(*phrase)->preposition);
        relative |= is_relative(*phrase);
    }
    if (!verb) {
        return CLAUSE_FRAGMENT;
    }
    if (verb->finite && (has_subject || relative)) {
        return has_subject ? CLAUSE_STATEMENT : CLAUSE_RELATIVE;
    }
    if (verb->finite || verb->passive || verb->infinitive) {
        return CLAUSE_ATTACHED;
    }
    return word_verb_form(verb) == FORM_ING ? CLAUSE_ATTACHED : CLAUSE_COMMAND;
}

static void add_clause(Arena *arena, Clauses *clauses, Clause clause) {
    VEC_EACH (phrase, &clause.before) {
        clause.span = span_join(clause.span, (*phrase)->span);
        const bool opens = (*phrase)->kind == PHRASE_LINK && !is_link(*phrase, LINK_NOT) &&
                           !is_link(*phrase, LINK_COMMA) && !is_link(*phrase, PRO_SPEAKER);
        if (opens && (!clause.opener || word_means(clause.opener, LINK_AND))) {
            clause.opener = (*phrase)->word;
        }
    }
    if (clause.verb) {
        clause.span = span_join(clause.span, clause.verb->span);
    }
    VEC_EACH (phrase, &clause.after) {
        clause.span = span_join(clause.span, (*phrase)->span);
    }
    clause.kind = kind_of(&clause);
    clause.inverted = clause.kind == CLAUSE_ATTACHED && clause.verb->finite &&
                      clause.after.count > 0 && is_newcomer(clause.after.items[0]) &&
                      (clause.before.count > 0 ? VEC_LAST(&clause.before)->preposition != NULL
                                               : word_means(clause.verb, VERB_BE));
    if (clause.span.source) {
        VEC_PUSH(arena, clauses, clause);
    }
}

Clauses split_clauses(Arena *arena, const Phrases *phrases) {
    Clauses clauses = {0};
    Clause open = {0};
    size_t start = 0;
    for (size_t i = 0; i < phrases->count; i++) {
        if (phrases->items[i]->kind != PHRASE_VERB) {
            continue;
        }
        const size_t begin = clause_start(phrases, start, i, open.verb != NULL);
        open.after = slice(phrases, start, begin);
        add_clause(arena, &clauses, open);
        open = (Clause){.before = slice(phrases, begin, i), .verb = phrases->items[i]->word};
        start = i + 1;
    }
    open.after = slice(phrases, start, phrases->count);
    add_clause(arena, &clauses, open);
    return clauses;
}
