#include "cli/markdown.h"

#include <string.h>

enum { COLUMNS = 80 };

static bool is_fence(const char *line) {
    return string_starts_with(line + strspn(line, " "), "```");
}

Sections markdown_sections(Arena *arena, const char *markdown) {
    Sections sections = {0};
    bool fenced = false;
    while (*markdown) {
        const size_t length = strcspn(markdown, "\n");
        const char *line = string_copy(arena, markdown, length);
        markdown += length + (markdown[length] == '\n');
        fenced ^= is_fence(line);
        const size_t level = fenced ? 0 : strspn(line, "#");
        if (level > 0 && line[level] == ' ') {
            const char *title = markdown_inline(arena, line + level + 1, STYLE_TERMINAL);
            VEC_PUSH(arena, &sections, (Section){.level = level, .title = title});
        } else if (sections.count > 0) {
            VEC_PUSH(arena, &VEC_LAST(&sections).lines, line);
        }
    }
    return sections;
}

static void put_character(Text *out, char character, Style style) {
    if (style == STYLE_ROFF && (character == '\\' || character == '-')) {
        text_put(out, character == '-' ? "\\-" : "\\e");
    } else {
        text_append(out, &character, 1);
    }
}

// Gives the "](" of a link or picture that opens at `at`, or NULL.
static const char *link_middle(const char *at) {
    const char *close = at[*at == '!'] == '[' ? strchr(at, ']') : NULL;
    return close && close[1] == '(' && strchr(close, ')') ? close : NULL;
}

const char *markdown_inline(Arena *arena, const char *line, Style style) {
    Text out = {.arena = arena};
    text_put(&out, style == STYLE_ROFF ? "\\&" : "");
    bool code = false;
    const char *link = NULL;
    for (const char *at = line; *at; at++) {
        if (*at == '`') {
            code = !code;
            text_put(&out, style != STYLE_ROFF ? "" : code ? "\\fB" : "\\fR");
        } else if (at == link) {
            at = strchr(at, ')');
        } else if (!code && link_middle(at)) {
            link = link_middle(at);
            at += *at == '!';
        } else if (!code && string_starts_with(at, "**")) {
            at++;
        } else if (!string_starts_with(at, "\\|")) {
            put_character(&out, *at, style);
        }
    }
    return text_string(&out);
}

static size_t count_characters(const char *text, size_t length) {
    size_t count = 0;
    for (size_t i = 0; i < length; i++) {
        count += ((unsigned char)text[i] & 0xC0U) != 0x80;
    }
    return count;
}

// `lead` starts the first line, and the others are indented as far.
static void put_wrapped(Text *out, const char *lead, const char *markdown, Style style) {
    const char *text = markdown_inline(out->arena, markdown, style);
    if (style == STYLE_ROFF) {
        text_printf(out, "%s\n", text);
        return;
    }
    const size_t indent = strlen(lead);
    size_t column = indent;
    text_put(out, lead);
    for (text += strspn(text, " "); *text; text += strspn(text, " ")) {
        const size_t length = strcspn(text, " ");
        const size_t width = count_characters(text, length);
        if (column > indent && column + 1 + width > COLUMNS) {
            text_printf(out, "\n%*s", (int)indent, "");
            column = indent;
        }
        text_printf(out, "%s%.*s", column > indent ? " " : "", (int)length, text);
        column += width + (column > indent);
        text += length;
    }
    text_put(out, "\n");
}

typedef struct {
    Text *out;
    Style style;
    const char *const *line;
    const char *const *end;
} Setter;

static void set_code(Setter *setter) {
    const bool fenced = is_fence(*setter->line);
    const bool roff = setter->style == STYLE_ROFF;
    text_put(setter->out, roff ? ".IP\n.EX\n" : "\n");
    for (setter->line += fenced;
         setter->line < setter->end &&
         (fenced ? !is_fence(*setter->line) : string_starts_with(*setter->line, "    "));
         setter->line++) {
        text_put(setter->out, roff ? "\\&" : "    ");
        for (const char *at = *setter->line + (fenced ? 0 : 4); *at; at++) {
            put_character(setter->out, *at, setter->style);
        }
        text_put(setter->out, "\n");
    }
    setter->line += fenced && setter->line < setter->end;
    text_put(setter->out, roff ? ".EE\n" : "");
}

static Strings cells_of(Arena *arena, const char *row) {
    Strings cells = {0};
    const char *start = row + 1;
    for (const char *at = start; *at; at++) {
        if (*at == '|' && at[-1] != '\\') {
            start += strspn(start, " ");
            const size_t length = (size_t)(at - start);
            VEC_PUSH(arena, &cells, string_copy(arena, start, length - (length && at[-1] == ' ')));
            start = at + 1;
        }
    }
    return cells;
}

// A table's cells are too long for a terminal, so each row becomes a term and its description.
static void set_table(Setter *setter) {
    Arena *arena = setter->out->arena;
    const Strings headings = cells_of(arena, *setter->line++);
    text_put(setter->out, setter->style == STYLE_ROFF ? "" : "\n");
    for (; setter->line < setter->end && **setter->line == '|'; setter->line++) {
        const Strings cells = cells_of(arena, *setter->line);
        if (strspn(*setter->line, "|-: ") == strlen(*setter->line)) {
            continue;
        }
        text_put(setter->out, setter->style == STYLE_ROFF ? ".TP\n" : "");
        for (size_t i = 0; i < cells.count; i++) {
            const bool labelled = i > 0 && cells.count > 2 && i < headings.count;
            const char *cell =
                labelled ? string_format(arena, "%s: %s", headings.items[i], cells.items[i])
                         : cells.items[i];
            if (i == 0 || cells.items[i][0]) {
                text_put(setter->out, setter->style == STYLE_ROFF && i > 1 ? ".br\n" : "");
                put_wrapped(setter->out, i == 0 ? "  " : "      ", cell, setter->style);
            }
        }
    }
}

// The length of the "- " or "12. " that starts an item; 0 if there is none.
static size_t marker_length(const char *line) {
    const size_t indent = strspn(line, " ");
    const size_t digits = strspn(line + indent, "0123456789");
    return string_starts_with(line + indent + digits, digits ? ". " : "- ") ? indent + digits + 2
                                                                            : 0;
}

static void set_paragraph(Setter *setter, bool follows_item) {
    Arena *arena = setter->out->arena;
    const size_t marker = marker_length(*setter->line);
    const char *lead = string_copy(arena, *setter->line, marker);
    Text joined = {.arena = arena};
    text_put(&joined, *setter->line + marker);
    while (++setter->line < setter->end && **setter->line && **setter->line != '|' &&
           !marker_length(*setter->line) && !is_fence(*setter->line)) {
        text_printf(&joined, " %s", *setter->line + strspn(*setter->line, " "));
    }
    if (setter->style == STYLE_ROFF) {
        text_put(setter->out, marker ? ".IP \\(bu 2\n" : ".PP\n");
    } else if (!follows_item) {
        text_put(setter->out, "\n");
    }
    put_wrapped(setter->out, lead, text_string(&joined), setter->style);
}

void markdown_put(Text *out, const Section *section, Style style) {
    if (section->lines.count == 0) {
        return;
    }
    Setter setter = {out, style, section->lines.items, section->lines.items + section->lines.count};
    bool in_list = false;
    while (setter.line < setter.end) {
        const char *line = *setter.line;
        const bool item = marker_length(line) > 0;
        if (!line[0]) {
            setter.line++;
        } else if (is_fence(line) || (string_starts_with(line, "    ") && !item)) {
            set_code(&setter);
        } else if (line[0] == '|') {
            set_table(&setter);
        } else {
            set_paragraph(&setter, item && in_list);
        }
        in_list = item;
    }
}
