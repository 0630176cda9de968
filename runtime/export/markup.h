// Users' text inside other formats, where it must stay text.
#ifndef PLAINPART_RUNTIME_EXPORT_MARKUP_H
#define PLAINPART_RUNTIME_EXPORT_MARKUP_H

#include "base/text.h"

// On one line, with a space for each control character and U+FFFD for what is not a character: a
// file's name may hold any bytes.
const char *printable(Arena *arena, const char *text);
// Printable, and safe between tags or quotes in XML and HTML.
void put_markup(Text *out, const char *text);

#endif
