// Every word that the compiler knows: the built-in vocabulary, with the user's laid over it.
#ifndef PLAINPART_LEXICON_LEXICON_H
#define PLAINPART_LEXICON_LEXICON_H

#include "lexicon/catalogue.h"

typedef struct WordTable WordTable;

// Never changed once loaded, so threads may share one.
typedef struct {
    Catalogue catalogue;
    WordTable *words;
    const Source *const *overlays;
    size_t overlay_count;
} Lexicon;

// NULL after an error. The overlays must outlive the lexicon.
const Lexicon *lexicon_load(Arena *arena, const Source *const *overlays, size_t overlay_count,
                            Diagnostics *diagnostics);

#endif
