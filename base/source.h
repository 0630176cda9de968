// Input texts, and stretches of them.
#ifndef PLAINPART_BASE_SOURCE_H
#define PLAINPART_BASE_SOURCE_H

#include "base/arena.h"

#include <stdint.h>

typedef struct {
    const char *name;
    const char *text; // valid UTF-8, lines ending in LF, NUL-terminated; NULL when not at hand
    size_t length;
} Source;

typedef struct {
    const Source *source; // NULL for "nowhere"
    uint32_t offset;      // bytes
    uint32_t length;
    uint32_t line;   // from 1
    uint32_t column; // characters, from 1
} Span;

// The stretch that covers both. Either may be nowhere.
Span span_join(Span a, Span b);
// The spanned text with each run of white space as one space; "" when the text is not at hand.
const char *span_text(Arena *arena, Span span);

#endif
