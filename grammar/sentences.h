// Finds where sentences begin and end.
#ifndef PLAINPART_GRAMMAR_SENTENCES_H
#define PLAINPART_GRAMMAR_SENTENCES_H

#include "grammar/word.h"

// How a sentence bears on those after it.
typedef enum {
    SENTENCE_PLAIN,
    SENTENCE_TO,
    SENTENCE_IF,
    SENTENCE_OTHERWISE,
    SENTENCE_REPEAT,
    SENTENCE_END,
    SENTENCE_UNDO,
    SENTENCE_REDO,
} SentenceKind;

typedef struct {
    SentenceKind kind;
    Span span;       // without its list marker and its stop
    uint32_t indent; // the column of its list marker; 0 outside a list
    uint32_t step;   // the number in that marker
    bool leads_in;   // it ends in a colon
    bool asks;       // it ends in a question mark
    bool one_line;   // an "If …," or "Repeat …," that governs only the next sentence
} Sentence;

typedef VEC(Sentence) Sentences;

Sentences split_sentences(Arena *arena, Speller *speller, Span text);

#endif
