// The table of spellings: which roles a word or a fixed phrase can play, and what it then means.
#ifndef PLAINPART_LEXICON_WORDS_H
#define PLAINPART_LEXICON_WORDS_H

#include "lexicon/lexicon.h"
#include "lexicon/meanings.h"

#define ROLE_CONSTANT(constant, key, keys) constant,
typedef enum { ROLES(ROLE_CONSTANT) ROLE_COUNT } Role;
#undef ROLE_CONSTANT

#define MEANING_CONSTANT(role, constant, key) constant,
typedef enum { MEANING_NONE, MEANINGS(MEANING_CONSTANT) MEANING_COUNT } Meaning;
#undef MEANING_CONSTANT

typedef uint64_t RoleSet;
#define ROLE_BIT(role) ((RoleSet)1 << (unsigned)(role))

// What a unit measures. The base units are millimetres, degrees and grams.
typedef enum {
    QUANTITY_NUMBER,
    QUANTITY_LENGTH,
    QUANTITY_AREA,
    QUANTITY_VOLUME,
    QUANTITY_ANGLE,
    QUANTITY_MASS,
    QUANTITY_DENSITY,
    QUANTITY_SHELL_DENSITY,
    QUANTITY_LINEAR_DENSITY,
    QUANTITY_COUNT,
} Quantity;

typedef struct Sense Sense;
struct Sense {
    Role role;
    Meaning meaning;
    const char *text; // the key that the spelling stands under: a size's name, a colour's code
    double number;    // of a number word, or a unit's worth; 0 for the file's own unit
    union {
        Quantity quantity;
        const FeatureWord *feature;
        const ShapeAdjective *adjective;
        const Material *material;
    };
    const Sense *next;
};

typedef enum { FORM_BASE, FORM_S, FORM_ING, FORM_ED } Inflection;

typedef struct {
    const Sense *sense;
    Inflection inflection;
} Reading;

enum { MOST_READINGS = 12, LONGEST_PHRASE = 7 };

typedef struct {
    size_t length; // in words; 0 when the first is unknown
    bool may_grow; // a longer phrase starts with these words
    RoleSet roles;
    size_t count;
    Reading readings[MOST_READINGS];
} Match;

WordTable *words_new(Arena *arena);
// `spelling` is in lower case, with one space between words, and must outlive the table.
void words_add(WordTable *table, const char *spelling, Sense sense);
// The longest entry that starts the lower-case words, in any regular inflection.
void words_match(const WordTable *table, const char *const *words, size_t count, Match *match);
// The nearest spelling with one of the roles, or NULL when none is near.
const char *words_suggest(Arena *arena, const WordTable *table, const char *word, RoleSet roles);
// Every spelling that starts with `prefix`, in alphabetical order.
Strings words_starting_with(Arena *arena, const WordTable *table, const char *prefix);

#endif
