// The shapes that a word can take, found without a text: for the dictionary and for checking.
#ifndef PLAINPART_LEXICON_VARIANTS_H
#define PLAINPART_LEXICON_VARIANTS_H

#include "lexicon/stack.h"

typedef struct {
    Stack stack;
    size_t published; // how many parameters a sentence gives it; 0 if it takes no such list
} Variant;

typedef VEC(Variant) Variants;

// The word's shape when nothing is said of it, then one for each list of parameters that it takes.
Variants word_variants(Arena *arena, const Catalogue *catalogue, const FeatureWord *word);
// Adds the shape that the word takes when a text says only this, a list of facts with commas.
void variants_add(Arena *arena, const Catalogue *catalogue, const FeatureWord *word,
                  const char *said, Variants *variants);
// Whether some shape of the word has exactly this many parameters; if so, `stack` is the first.
bool word_takes_parameters(const Catalogue *catalogue, const FeatureWord *word, size_t count,
                           FactBuffer *buffer, Stack *stack);

#endif
