#include "runtime/export/markup.h"

#include <string.h>
#include <utf8proc.h>

static bool is_character(utf8proc_int32_t code) {
    return code >= 0 && (code & 0xFFFE) != 0xFFFE && (code < 0xFDD0 || code > 0xFDEF);
}

const char *printable(Arena *arena, const char *text) {
    const char *at = text;
    while (*at >= ' ' && *at <= '~') {
        at++;
    }
    if (!*at) {
        return text;
    }
    Text clean = {.arena = arena};
    for (at = text; *at;) {
        utf8proc_int32_t code = -1;
        const utf8proc_ssize_t size =
            utf8proc_iterate((const utf8proc_uint8_t *)at, (utf8proc_ssize_t)strnlen(at, 4), &code);
        if (!is_character(code)) {
            text_put(&clean, "\uFFFD");
        } else if (code < ' ' || (code > '~' && code < 0xA0)) {
            text_put(&clean, " ");
        } else {
            text_append(&clean, at, (size_t)size);
        }
        at += size > 0 ? size : 1;
    }
    return text_string(&clean);
}

void put_markup(Text *out, const char *text) {
    static const char SPECIAL[] = "&<>\"'";
    // Named, because lib3mf reads no numbered ones.
    static const char *const ENTITIES[] = {"&amp;", "&lt;", "&gt;", "&quot;", "&apos;"};
    for (const char *at = printable(out->arena, text); *at;) {
        const size_t plain = strcspn(at, SPECIAL);
        text_append(out, at, plain);
        at += plain;
        if (*at) {
            text_put(out, ENTITIES[strchr(SPECIAL, *at++) - SPECIAL]);
        }
    }
}
