#include "grammar/retype.h"

#include "base/text.h"

#include <string.h>

static const struct {
    const char *typeset;
    char plain;
} signs[] = {
    {"\u00A0", ' '}, {"\u202F", ' '}, {"\u2009", ' '}, {"“", '"'}, {"”", '"'}, {"„", '"'},
    {"‘", '\''},     {"’", '\''},     {"−", '-'},      {"–", '-'}, {"‑", '-'},
};

// Curly quotes beside straight ones of their kind are part of the text.
static void put_line(Text *out, const char *line, size_t length) {
    const bool has_double = memchr(line, '"', length) != NULL;
    const bool has_single = memchr(line, '\'', length) != NULL;
    for (const char *at = line; at < line + length;) {
        char plain = *at;
        size_t size = 1;
        for (size_t i = 0; (unsigned char)*at >= 0x80 && i < COUNT_OF(signs); i++) {
            const char sign = signs[i].plain;
            if (string_starts_with(at, signs[i].typeset) && !(sign == '"' && has_double) &&
                !(sign == '\'' && has_single)) {
                plain = sign;
                size = strlen(signs[i].typeset);
            }
        }
        text_append(out, &plain, 1);
        at += size;
    }
}

// Tabs are indentation only where no line is indented with spaces, whose depth they would have to
// be compared with.
void retype_yaml(Arena *arena, Source *source) {
    const bool only_tabs = source->text[0] != ' ' && !strstr(source->text, "\n ");
    Text out = {.arena = arena};
    for (const char *line = source->text; *line;) {
        for (; only_tabs && *line == '\t'; line++) {
            text_put(&out, "    ");
        }
        size_t length = strcspn(line, "\n");
        length += line[length] == '\n';
        put_line(&out, line, length);
        line += length;
    }
    source->text = text_string(&out);
    source->length = out.length;
}
