// What the parser makes of a sentence: clauses, each a flat list of phrases. The compiler
// decides what each phrase belongs to.
#ifndef PLAINPART_GRAMMAR_TREE_H
#define PLAINPART_GRAMMAR_TREE_H

#include "grammar/word.h"

typedef struct Group Group;
typedef struct Expression Expression;
typedef struct Phrase Phrase;
typedef VEC(Expression *) Expressions;
typedef VEC(Phrase *) Phrases;
typedef VEC(const Word *) WordList;

typedef enum {
    EXPRESSION_NUMBER,
    EXPRESSION_VARIABLE,
    EXPRESSION_SIZE,     // "the width of the plate"
    EXPRESSION_LIST,     // in brackets: a point, or one expression
    EXPRESSION_OPERATOR, // with one operand or two
} ExpressionKind;

struct Expression {
    ExpressionKind kind;
    Span span;
    const Word *word; // the number or the variable
    const Word *unit;
    Meaning operation;
    Expressions operands;
    Group *size;
};

// A number with the words that say what it measures: "20 mm in outer diameter", "Ø20", "8 (Z)".
typedef struct {
    Expression *value;
    WordList names;
} Extent;

// One extent, or several joined by "by".
typedef struct {
    VEC(Extent) extents;
    bool hedged; // "about 5"
    Span span;
} Measure;

// One of the two.
typedef struct {
    const Word *word;
    Measure *measure;
} Modifier;

typedef VEC(Modifier) Modifiers;

// A noun and what stands with it: "the four 5 mm holes of the lid", "a height of 30".
struct Group {
    const Word *determiner;
    Expression *count;
    Modifiers modifiers;
    const Word *head; // NULL in "another" and "the third"
    Group *owner;     // after "of", or before "'s"
    Measure *value;
    size_t step;       // of a numbered list, in which it is said to have been made
    const Measure *at; // the point where it is said to be: "the hole at (5, 0)"
    void *referent;    // what the compiler has found it to stand for
    Span span;
};

typedef enum {
    PHRASE_GROUP,
    PHRASE_MEASURE,
    PHRASE_PREPOSITION, // one with no object: "drill through"
    PHRASE_WORD,        // an adverb, or an adjective on its own
    PHRASE_VERB,
    PHRASE_LINK,
    PHRASE_COMPARISON,
    PHRASE_NAME, // "called lid"
    PHRASE_REMARK,
    PHRASE_ASIDE,
} PhraseKind;

struct Phrase {
    PhraseKind kind;
    Span span;
    const Word *preposition;
    const Word *word;
    Group *group;
    Measure *measure;
    Phrases inside; // of an aside
    bool used;      // the compiler has accounted for it
};

typedef enum {
    CLAUSE_FRAGMENT,  // no verb
    CLAUSE_COMMAND,   // "drill …"
    CLAUSE_STATEMENT, // "the hole is …"
    CLAUSE_RELATIVE,  // "which is …"
    CLAUSE_ATTACHED,  // "centred on …", "leaving …", "to form …", "and is …"
} ClauseKind;

typedef struct {
    ClauseKind kind;
    bool inverted;      // "On top stands a boss"
    const Word *opener; // the link before it: "then", "so", "and"
    Phrases before;     // the subject, and whatever else precedes the verb
    const Word *verb;
    Phrases after;
    Span span;
} Clause;

typedef VEC(Clause) Clauses;

#endif
