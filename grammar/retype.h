// Undoes what a word processor does to YAML, which knows only plain spaces, quotes and hyphens.
#ifndef PLAINPART_GRAMMAR_RETYPE_H
#define PLAINPART_GRAMMAR_RETYPE_H

#include "base/source.h"

// Replaces the text of a decoded source. Lines keep their numbers.
void retype_yaml(Arena *arena, Source *source);

#endif
