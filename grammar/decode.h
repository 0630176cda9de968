// From the bytes of a file, as people's programs save them, to a Source.
#ifndef PLAINPART_GRAMMAR_DECODE_H
#define PLAINPART_GRAMMAR_DECODE_H

#include "base/diagnostics.h"

// Takes UTF-8, UTF-16 and UTF-32 with or without a mark, and Windows-1252, with any line endings.
// Fills the text of `source`, whose name the caller has set. False after reporting why the bytes
// are no text.
bool decode(Arena *arena, Source *source, const char *bytes, size_t length,
            Diagnostics *diagnostics);
// A copy of a file name or an argument, with U+FFFD for each byte that is not UTF-8.
const char *utf8_or_replaced(Arena *arena, const char *bytes);

#endif
