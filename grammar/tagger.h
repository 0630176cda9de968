// Chooses one role for each word from its position, and marks where noun groups begin.
#ifndef PLAINPART_GRAMMAR_TAGGER_H
#define PLAINPART_GRAMMAR_TAGGER_H

#include "grammar/parser.h"

typedef struct {
    int kind; // a token of the parser
    const Word *word;
} Tag;

typedef VEC(Tag) Tags;

enum { DEEPEST_NESTING = 200 };

// False after an error.
bool tag_words(Arena *arena, Words *words, Tags *tags, Diagnostics *diagnostics);

#endif
