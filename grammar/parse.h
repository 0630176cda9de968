// From the tokens of a sentence to its clauses.
#ifndef PLAINPART_GRAMMAR_PARSE_H
#define PLAINPART_GRAMMAR_PARSE_H

#include "grammar/phrasing.h"
#include "grammar/tree.h"

// False after an error.
bool parse_phrases(Arena *arena, Speller *speller, const Scope *scope, const Words *tokens,
                   Phrases *phrases, Diagnostics *diagnostics);
// Gives each verb the phrases around it.
Clauses split_clauses(Arena *arena, const Phrases *phrases);

#endif
