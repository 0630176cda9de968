// Letter case, whatever the locale.
#ifndef PLAINPART_BASE_LETTERS_H
#define PLAINPART_BASE_LETTERS_H

#include "base/arena.h"

// A copy with the ASCII letters in lower case.
char *string_lower(Arena *arena, const char *string);

#endif
