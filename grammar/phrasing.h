// Turns a sentence's tokens into its words: fixed phrases, numbers, and the names given so far.
#ifndef PLAINPART_GRAMMAR_PHRASING_H
#define PLAINPART_GRAMMAR_PHRASING_H

#include "grammar/word.h"

// The names that earlier sentences gave.
typedef struct {
    const void *context;
    NameKind (*kind_of)(const void *context, const char *name);
    size_t longest; // in words
} Scope;

// A word for each token, with no phrases joined.
Words scan_words(Arena *arena, Speller *speller, Span text);
// False after an error.
bool join_words(Arena *arena, Speller *speller, const Scope *scope, const Words *tokens,
                Words *words, Diagnostics *diagnostics);

#endif
