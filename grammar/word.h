// A word of a sentence: a token or a fixed phrase, with everything that it could mean.
#ifndef PLAINPART_GRAMMAR_WORD_H
#define PLAINPART_GRAMMAR_WORD_H

#include "grammar/scanner.h"
#include "lexicon/words.h"

// What the text has made of a word so far.
typedef enum { NAME_NONE, NAME_OF_VALUE, NAME_OF_THING } NameKind;

typedef struct {
    TokenKind kind;
    const char *text; // in lower case; a quotation without its marks
    Span span;
    const Match *match;
    NameKind name;
    NumberForm form;
    double number, precision;
    bool glued;      // no space before it
    bool hyphenated; // a hyphen joins it to the word before
    bool standard;   // "M6"
    bool spelt;      // a number written in words
    bool infinitive; // a verb after "to"
    bool passive;    // a verb after "is" or "be"
    bool cut_short;  // a remark that ran into a number
    bool labels;     // the "B" of "Hole B:"; its text is then the whole name
    bool finite;     // a verb that has a subject
} Word;

typedef VEC(Word) Words;

// Looks spellings up, and remembers them.
typedef struct {
    Arena *arena;
    const Lexicon *lexicon;
    Map spellings;
} Speller;

// The token as a word of its own. Its text and match live as long as the speller.
Word word_of_token(Speller *speller, const Token *token);

// The roles in which a word can have the meaning.
static inline RoleSet roles_with(Meaning meaning) {
#define OWNER_ROW(role, constant, key) role,
    static const unsigned char OWNERS[] = {ROLE_COUNT, MEANINGS(OWNER_ROW)};
#undef OWNER_ROW
    const Role owner = (Role)OWNERS[meaning];
    const RoleSet verbs =
        ROLE_BIT(ROLE_PARTICIPLE) | ROLE_BIT(ROLE_DEED) | ROLE_BIT(ROLE_FEATURE_VERB);
    return meaning == MEANING_NONE ? ~(RoleSet)0
           : owner == ROLE_VERB    ? ROLE_BIT(owner) | verbs
           : owner == ROLE_SIDE    ? ROLE_BIT(owner) | ROLE_BIT(ROLE_DIRECTION)
                                   : ROLE_BIT(owner);
}

// Each of these takes NULL for "no word".
static inline bool word_can_be(const Word *word, Role role) {
    return word && (word->match->roles & ROLE_BIT(role));
}

static inline bool word_can_be_any(const Word *word, RoleSet roles) {
    return word && (word->match->roles & roles);
}

static inline const Reading *word_reading(const Word *word, Role role) {
    if (!word_can_be(word, role)) {
        return NULL;
    }
    const Reading *reading = word->match->readings;
    while (reading->sense->role != role) {
        reading++;
    }
    return reading;
}

static inline const Sense *word_sense(const Word *word, Role role) {
    return word_can_be(word, role) ? word_reading(word, role)->sense : NULL;
}

static inline Meaning word_meaning(const Word *word, Role role) {
    return word_can_be(word, role) ? word_sense(word, role)->meaning : MEANING_NONE;
}

bool match_means(const Match *match, Meaning meaning);
bool match_is_listed(const Match *match, Role role, const char *key);

// A sentence is asked thousands of these, and nearly every answer is no. So each first tests for
// the role that the meaning belongs to.
static inline bool word_means(const Word *word, Meaning meaning) {
    return word_can_be_any(word, roles_with(meaning)) && match_means(word->match, meaning);
}

// Whether the vocabulary lists it under this key of the role.
static inline bool word_is_listed(const Word *word, Role role, const char *key) {
    return word_can_be(word, role) && match_is_listed(word->match, role, key);
}

// Its reading as a verb of any class, or NULL.
const Reading *word_verb(const Word *word);
Inflection word_verb_form(const Word *word);
bool word_is_plural(const Word *word);
// Neither the lexicon nor the text has given it a meaning.
bool word_is_unknown(const Word *word);

#endif
