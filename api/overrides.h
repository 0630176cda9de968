// Values that stand in for those of a text's Let sentences.
#ifndef PLAINPART_API_OVERRIDES_H
#define PLAINPART_API_OVERRIDES_H

#include "compiler/compile.h"

typedef VEC(Override) Overrides;

// Adds an override, in place of any earlier one of that name.
void overrides_set(Arena *arena, Overrides *overrides, Override override);
// The same, from a copy of "name=value". False if the text is not of that form.
bool overrides_parse(Arena *arena, Overrides *overrides, const char *text);

#endif
