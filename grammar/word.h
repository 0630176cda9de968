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

// Each of these takes NULL for "no word".
static inline bool word_can_be(const Word *word, Role role) {
    return word && (word->match->roles & ROLE_BIT(role));
}

static inline bool word_can_be_any(const Word *word, RoleSet roles) {
    return word && (word->match->roles & roles);
}

const Reading *word_reading(const Word *word, Role role);
const Sense *word_sense(const Word *word, Role role);
Meaning word_meaning(const Word *word, Role role);
bool word_means(const Word *word, Meaning meaning);
// Whether the vocabulary lists it under this key of the role.
bool word_is_listed(const Word *word, Role role, const char *key);
// Its reading as a verb of any class, or NULL.
const Reading *word_verb(const Word *word);
Inflection word_verb_form(const Word *word);
bool word_is_plural(const Word *word);
// Neither the lexicon nor the text has given it a meaning.
bool word_is_unknown(const Word *word);

#endif
