// Strings, and a growable buffer for text or bytes.
#ifndef PLAINPART_BASE_TEXT_H
#define PLAINPART_BASE_TEXT_H

#include "base/arena.h"

#include <stdarg.h>
#include <stdbool.h>
#include <string.h>

#define PRINTF_LIKE(format_index)                                                                  \
    __attribute__((format(printf, (format_index), (format_index) + 1)))

// Start one as `Text text = {.arena = arena}`. The bytes always have a NUL after them.
typedef struct {
    Arena *arena;
    char *bytes;
    size_t length;
    size_t capacity;
} Text;

void text_enlarge(Text *text, size_t room);

// Returns the text's end, with room for so many bytes. Write there, and then call text_end_at.
static inline char *text_reserve(Text *text, size_t room) {
    if (!text->bytes || text->length + room >= text->capacity) {
        text_enlarge(text, room);
    }
    return text->bytes + text->length;
}

static inline void text_end_at(Text *text, char *end) {
    text->length = (size_t)(end - text->bytes);
    *end = '\0';
}

// Lengthens the text by `length` bytes and returns them, for the caller to fill.
static inline char *text_extend(Text *text, size_t length) {
    char *room = text_reserve(text, length);
    text_end_at(text, room + length);
    return room;
}

void text_append(Text *text, const void *bytes, size_t length);
void text_put(Text *text, const char *string);
void text_printf(Text *text, const char *format, ...) PRINTF_LIKE(2);
void text_vprintf(Text *text, const char *format, va_list arguments);
// The fewest digits that read back as the same double.
void text_put_exact(Text *text, double value);
const char *text_string(const Text *text);

char *string_copy(Arena *arena, const char *bytes, size_t length);
const char *string_format(Arena *arena, const char *format, ...) PRINTF_LIKE(2);
// A number as people write it: six significant digits at most, and no exponent.
const char *string_of_number(Arena *arena, double value);

// NULL equals only NULL.
static inline bool string_equal(const char *a, const char *b) {
    return a == b || (a && b && a[0] == b[0] && strcmp(a, b) == 0);
}

bool string_starts_with(const char *string, const char *prefix);
bool string_ends_with(const char *string, const char *suffix);
// Insertions, deletions, changes and swaps that turn one word into the other; large for long ones.
size_t edit_distance(const char *a, const char *b);

#endif
