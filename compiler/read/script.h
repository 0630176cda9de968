// Sentences, nested into the blocks that run them.
#ifndef PLAINPART_COMPILER_READ_SCRIPT_H
#define PLAINPART_COMPILER_READ_SCRIPT_H

#include "compiler/read/action.h"

struct Statement {
    const Sentence *sentence;
    Span span; // to the end of its block
    Statements body, otherwise;
};

// loops.c
void run_loop(Reader *reader, const Statement *statement);
// "For each x in 10, 20 and 40:"
bool lists_values(Reader *reader, const Sentence *sentence);
// The first word from `start` on, outside brackets, with this meaning; or the count of words.
size_t find_token(const Words *tokens, size_t start, Meaning meaning);
// Stands in for "while" or "unless", so that what follows is parsed as a condition.
const Word *if_word(Reader *reader, Span span);
// variables.c. Gives the name the value that the words from `start` to `end` have.
void assign_tokens(Reader *reader, const Word *name, const Words *tokens, size_t start, size_t end);

// parameters.c
// Defines the identifiers that close a sentence before any sentence is read, and drops them from
// it.
void hoist_parameters(Reader *reader, Span text, Sentences *sentences);
// False when the sentence doesn't end in "where w is 8 and h is 5".
bool read_with_locals(Reader *reader, const Sentence *sentence);
Words spell_out_identifiers(Reader *reader, const Words *tokens);

// False, with an error, when the text has run too long.
bool count_steps(Reader *reader, double steps, Span span);

#endif
