#include "base/letters.h"

#include "base/text.h"

#include <string.h>

char *string_lower(Arena *arena, const char *string) {
    char *lower = string_copy(arena, string, strlen(string));
    for (char *at = lower; *at; at++) {
        *at = *at >= 'A' && *at <= 'Z' ? (char)(*at - 'A' + 'a') : *at;
    }
    return lower;
}
