#include "runtime/view/sentences.h"

#include <stdbool.h>
#include <string.h>

enum { LONGEST_SENTENCE = 2000 }; // bytes to search each way

static bool is_blank(char c) {
    return c == ' ' || c == '\t' || c == '\n' || c == '\0';
}

static bool is_stop(const char *at) {
    return *at && strchr(".!?;", *at) && is_blank(at[1]);
}

static bool starts_comment(const char *at) {
    return (at[0] == '#' && is_blank(at[1])) || (at[0] == '/' && at[1] == '/');
}

// A line break ends a sentence unless the next line goes on in lower case, or with a number that
// is not a list's.
static bool is_final_break(const char *at) {
    if (*at != '\n') {
        return false;
    }
    const char *next = at + 1 + strspn(at + 1, " \t");
    const size_t digits = strspn(next, "0123456789");
    if (digits > 0) {
        return is_stop(next + digits) || next[digits] == ')';
    }
    return !(*next >= 'a' && *next <= 'z') && *next != '(';
}

static bool line_has_comment(const char *text, size_t end) {
    for (size_t at = end; at > 0 && text[at - 1] != '\n' && end - at < LONGEST_SENTENCE; at--) {
        if (starts_comment(text + at - 1)) {
            return true;
        }
    }
    return false;
}

Span sentence_around(Span span) {
    if (!span.source || !span.source->text || span.offset >= span.source->length) {
        return span;
    }
    const char *text = span.source->text;
    size_t start = span.offset;
    for (; start > 0 && span.offset - start < LONGEST_SENTENCE; start--) {
        const char *before = text + start - 1;
        if (is_stop(before) || is_final_break(before) ||
            (*before == '\n' && line_has_comment(text, start - 1))) {
            break;
        }
    }
    while (start < span.offset && (is_blank(text[start]) || (text[start] & 0xC0) == 0x80)) {
        start++;
    }
    size_t end = span.offset;
    while (text[end] && !is_stop(text + end) && !is_final_break(text + end) &&
           !starts_comment(text + end) &&
           (end - span.offset < LONGEST_SENTENCE || (text[end] & 0xC0) == 0x80)) {
        end++;
    }
    end += is_stop(text + end);
    while (end > start && is_blank(text[end - 1])) {
        end--;
    }
    for (size_t at = start; at < span.offset; at++) {
        span.line -= text[at] == '\n';
    }
    span.offset = (uint32_t)start;
    span.length = (uint32_t)(end - start);
    return span;
}
