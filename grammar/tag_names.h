// The words that name what a number measures.
#ifndef PLAINPART_GRAMMAR_TAG_NAMES_H
#define PLAINPART_GRAMMAR_TAG_NAMES_H

#include "grammar/tagging.h"

// "length", but not "wall" or "base".
bool is_only_size(const Word *word);
bool starts_plain_number(const Tagger *tagger, size_t index);
// Tags the names after a number.
size_t tag_names(Tagger *tagger, size_t index, QuantityPlace place);

#endif
