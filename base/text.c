#include "base/text.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void text_enlarge(Text *text, size_t room) {
    const size_t needed = text->length + room + 1;
    const size_t capacity = needed > 2 * text->capacity ? needed + 32 : 2 * text->capacity;
    char *larger = arena_alloc(text->arena, capacity, 1);
    if (text->bytes) {
        memcpy(larger, text->bytes, text->length);
    }
    text->bytes = larger;
    text->capacity = capacity;
}

void text_append(Text *text, const void *bytes, size_t length) {
    if (length > 0) {
        memcpy(text_extend(text, length), bytes, length);
    }
}

void text_put(Text *text, const char *string) {
    text_append(text, string, strlen(string));
}

void text_vprintf(Text *text, const char *format, va_list arguments) {
    char small[256];
    va_list again;
    va_copy(again, arguments);
    const int length = vsnprintf(small, sizeof small, format, arguments);
    if (length >= (int)sizeof small) {
        (void)vsnprintf(text_extend(text, (size_t)length), (size_t)length + 1, format, again);
    } else if (length > 0) {
        text_append(text, small, (size_t)length);
    }
    va_end(again);
}

void text_printf(Text *text, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(text, format, arguments);
    va_end(arguments);
}

void text_put_exact(Text *text, double value) {
    char digits[32];
    for (int precision = 15; precision <= 17; precision++) {
        (void)snprintf(digits, sizeof digits, "%.*g", precision, value + 0.0);
        if (strtod(digits, NULL) == value) {
            break;
        }
    }
    text_put(text, digits);
}

const char *text_string(const Text *text) {
    return text->bytes ? text->bytes : "";
}

char *string_copy(Arena *arena, const char *bytes, size_t length) {
    char *copy = arena_alloc(arena, length + 1, 1);
    if (length > 0) {
        memcpy(copy, bytes, length);
    }
    return copy;
}

const char *string_format(Arena *arena, const char *format, ...) {
    Text text = {.arena = arena};
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(&text, format, arguments);
    va_end(arguments);
    return text_string(&text);
}

const char *string_of_number(Arena *arena, double value) {
    const double magnitude = fabs(value);
    if (magnitude < 1e-12) {
        return "0";
    }
    if (!(magnitude < 1e15)) {
        return string_format(arena, "%g", value);
    }
    const int decimals = (int)fmax(0, 5 - floor(log10(magnitude)));
    char digits[48];
    size_t length = (size_t)snprintf(digits, sizeof digits, "%.*f", decimals, value);
    while (decimals > 0 && digits[length - 1] == '0') {
        length--;
    }
    return string_copy(arena, digits, length - (digits[length - 1] == '.'));
}

bool string_starts_with(const char *string, const char *prefix) {
    return strncmp(string, prefix, strlen(prefix)) == 0;
}

bool string_ends_with(const char *string, const char *suffix) {
    const size_t length = strlen(string);
    const size_t tail = strlen(suffix);
    return length >= tail && strcmp(string + length - tail, suffix) == 0;
}

static size_t smaller(size_t a, size_t b) {
    return a < b ? a : b;
}

size_t edit_distance(const char *a, const char *b) {
    enum { LONGEST = 40 };
    const size_t rows = strlen(a);
    const size_t columns = strlen(b);
    if (rows > LONGEST || columns > LONGEST) {
        return rows + columns;
    }
    size_t cost[LONGEST + 1][LONGEST + 1];
    for (size_t i = 0; i <= rows; i++) {
        for (size_t j = 0; j <= columns; j++) {
            if (i == 0 || j == 0) {
                cost[i][j] = i + j;
                continue;
            }
            cost[i][j] = smaller(smaller(cost[i - 1][j], cost[i][j - 1]) + 1,
                                 cost[i - 1][j - 1] + (a[i - 1] != b[j - 1]));
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
                cost[i][j] = smaller(cost[i][j], cost[i - 2][j - 2] + 1);
            }
        }
    }
    return cost[rows][columns];
}
