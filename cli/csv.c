#include "cli/csv.h"

#include <string.h>

typedef struct {
    Arena *arena;
    Span at;
    char separator;
} Reader;

static char peek(const Reader *reader) {
    return reader->at.source->text[reader->at.offset];
}

static char take(Reader *reader) {
    const char byte = peek(reader);
    reader->at.offset += byte != '\0';
    reader->at.line += byte == '\n';
    reader->at.column = byte == '\n' ? 1 : reader->at.column + (((unsigned)byte & 0xC0U) != 0x80);
    return byte;
}

// The separator is the one that most lines hold outside quotes. Commas lose a tie, since they may
// be decimal ones.
static char find_separator(const char *text) {
    static const char choices[] = "\t;,";
    size_t lines[3] = {0};
    size_t total = 0;
    bool held[3] = {false};
    bool quoted = false;
    for (const char *at = text;; at++) {
        quoted ^= *at == '"';
        for (size_t i = 0; i < 3; i++) {
            held[i] |= !quoted && *at == choices[i];
        }
        if (!*at || (*at == '\n' && !quoted)) {
            total += at > text && at[-1] != '\n';
            for (size_t i = 0; i < 3; i++) {
                lines[i] += held[i];
                held[i] = false;
            }
        }
        if (!*at) {
            break;
        }
    }
    size_t best = 0;
    for (size_t i = 1; i < 3; i++) {
        best = lines[i] > lines[best] ? i : best;
    }
    // One column under a heading that has no comma: any commas below it are decimal ones.
    const bool one_column =
        best == 2 && lines[2] < total && strchr(text, '\n') &&
        !memchr(text, ',', strcspn(text, "\n")) &&
        strspn(strchr(text, '\n'), "0123456789,.- \n") == strlen(strchr(text, '\n'));
    return one_column ? ';' : choices[lines[best] ? best : 2];
}

static size_t space_at(const char *text) {
    if (string_starts_with(text, "\u00A0")) {
        return 2;
    }
    return string_starts_with(text, "\u202F") ? 3 : *text == ' ' || *text == '\t' || *text == '\n';
}

// Each run of spaces of any kind becomes one space, or none at either end.
static const char *tidy_spaces(Arena *arena, const char *text) {
    Text tidy = {.arena = arena};
    bool gap = false;
    while (*text) {
        const size_t space = space_at(text);
        if (!space) {
            text_put(&tidy, gap && tidy.length > 0 ? " " : "");
            text_append(&tidy, text, 1);
        }
        gap = space > 0;
        text += space ? space : 1;
    }
    return text_string(&tidy);
}

static bool read_cell(Reader *reader, Cell *cell, Diagnostics *diagnostics) {
    while (peek(reader) == ' ') {
        (void)take(reader);
    }
    cell->span = reader->at;
    Text text = {.arena = reader->arena};
    bool quoted = peek(reader) == '"' && take(reader);
    while (peek(reader) &&
           (quoted || (peek(reader) != '\n' && peek(reader) != reader->separator))) {
        const char byte = take(reader);
        if (quoted && byte == '"' && peek(reader) != '"') {
            quoted = false;
            continue;
        }
        if (quoted && byte == '"') {
            (void)take(reader);
        }
        text_append(&text, &byte, 1);
    }
    cell->span.length = reader->at.offset - cell->span.offset;
    cell->text = tidy_spaces(reader->arena, text_string(&text));
    if (quoted) {
        REPORT_ERROR(diagnostics, cell->span, "bad-table", "this quotation mark is never closed");
    }
    return !quoted;
}

bool csv_read(Arena *arena, const Source *source, Table *table, Diagnostics *diagnostics) {
    Reader reader = {
        arena, {.source = source, .line = 1, .column = 1}, find_separator(source->text)};
    // Excel's own way to name the separator.
    if (string_starts_with(source->text, "sep=") && source->text[4] && source->text[5] == '\n') {
        reader.separator = source->text[4];
        while (take(&reader) != '\n') {
        }
    }
    table->separator = reader.separator;
    while (peek(&reader)) {
        Row row = {0};
        do {
            Cell cell;
            if (!read_cell(&reader, &cell, diagnostics)) {
                return false;
            }
            VEC_PUSH(arena, &row, cell);
        } while (take(&reader) == reader.separator);
        while (row.count > 0 && !VEC_LAST(&row).text[0]) {
            row.count--;
        }
        if (row.count > 0 && !string_starts_with(row.items[0].text, "# ") &&
            !string_starts_with(row.items[0].text, "```")) {
            VEC_PUSH(arena, &table->rows, row);
        }
    }
    return true;
}
