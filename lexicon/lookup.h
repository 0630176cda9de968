// The dictionary, as text.
#ifndef PLAINPART_LEXICON_LOOKUP_H
#define PLAINPART_LEXICON_LOOKUP_H

#include "lexicon/lexicon.h"

// With no word, form or group and no list, the answer is an index of the groups and forms.
typedef struct {
    const char *word, *form, *group; // NULL or "" when not given
    bool list;                       // bare names, one a line
} LookupQuery;

// Appends the answer to `out`. `words`, unless NULL, gains the names of the feature words in it.
// False after an error, which is reported at `where`.
bool lookup(const Lexicon *lexicon, LookupQuery query, Text *out, Strings *words, Span where,
            Diagnostics *diagnostics);

#endif
