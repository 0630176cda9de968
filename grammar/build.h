// The parser's state, and the actions that build its tree.
#ifndef PLAINPART_GRAMMAR_BUILD_H
#define PLAINPART_GRAMMAR_BUILD_H

#include "grammar/tagger.h"

struct Parser {
    Arena *arena;
    Tags tags;
    size_t next;
    Span sentence;
    Phrases phrases;
    Diagnostics *diagnostics;
};

// What could have come next, at a syntax error.
typedef struct {
    bool number, bracket, anything;
} Expectation;

int sentence_lex(SENTENCE_STYPE *value, Parser *parser);
void sentence_error(Parser *parser, const char *message);
void report_syntax_error(const Parser *parser, Expectation expectation);

Phrase *word_phrase(const Parser *parser, PhraseKind kind, const Word *word);
Phrase *group_phrase(const Parser *parser, Group *group);
Phrase *measure_phrase(const Parser *parser, Measure *measure);
Phrase *aside_phrase(const Parser *parser, const Word *open, Phrases inside, const Word *close);
Phrase *with_preposition(const Word *preposition, Phrase *phrase);

Group *new_group(const Parser *parser, const Word *first, const Word *determiner);
Group *with_modifier(const Parser *parser, Group *group, Modifier modifier);
Group *with_head(Group *group, const Word *head);
Group *with_owner(Group *group, Group *owner);
Group *with_value(Group *group, Measure *value);

Measure *with_extent(const Parser *parser, Measure *measure, Extent extent);
Extent with_name(const Parser *parser, Extent extent, const Word *name);

Expression *word_expression(const Parser *parser, ExpressionKind kind, const Word *word);
Expression *size_expression(const Parser *parser, Group *size);
// A word that is no operator multiplies: the "of" in "a third of".
Expression *operation(const Parser *parser, const Word *word, Expression *left, Expression *right);
Expression *with_item(const Parser *parser, Expression *list, Expression *item);
Expression *with_unit(Expression *expression, const Word *unit);

#endif
