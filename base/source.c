#include "base/source.h"

Span span_join(Span a, Span b) {
    if (!a.source || a.source != b.source) {
        return a.source ? a : b;
    }
    const uint32_t a_end = a.offset + a.length;
    const uint32_t b_end = b.offset + b.length;
    Span joined = a.offset <= b.offset ? a : b;
    joined.length = (a_end > b_end ? a_end : b_end) - joined.offset;
    return joined;
}

const char *span_text(Arena *arena, Span span) {
    if (!span.source || !span.source->text) {
        return "";
    }
    char *copy = arena_alloc(arena, (size_t)span.length + 1, 1);
    size_t length = 0;
    for (size_t i = 0; i < span.length; i++) {
        const char byte = span.source->text[span.offset + i];
        if ((unsigned char)byte > ' ') {
            copy[length++] = byte;
        } else if (length > 0 && copy[length - 1] != ' ') {
            copy[length++] = ' ';
        }
    }
    return copy;
}
