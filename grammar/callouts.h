// Puts the shorthand of drawings into the words that the tagger reads.
#ifndef PLAINPART_GRAMMAR_CALLOUTS_H
#define PLAINPART_GRAMMAR_CALLOUTS_H

#include "grammar/word.h"

void read_callouts(Arena *arena, Speller *speller, Words *words);
// Whether the vocabulary lists the word under this key of `cue`.
bool has_cue(const Word *word, const char *key);

#endif
