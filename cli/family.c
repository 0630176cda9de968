#include "cli/family.h"

#include "cli/csv.h"

#include <string.h>
#include <strings.h>

enum { MOST_MEMBERS = 100000, MOST_COLUMNS = 1000 };

static const char digits[] = "0123456789";

typedef struct {
    const char *name; // NULL for the column of part names
    const char *unit; // from a heading such as "length (in)", or ""
} Column;

typedef struct {
    Arena *arena;
    Diagnostics *diagnostics;
    Table table;
    VEC(Column) columns;
    bool decimal_points; // some value has one beyond doubt
    bool decimal_commas;
} Reader;

#define BAD_TABLE(reader, span, ...)                                                               \
    (REPORT_ERROR((reader)->diagnostics, (span), "bad-table", __VA_ARGS__), false)

static const char *past_sign(const char *text) {
    return text + (string_starts_with(text, "−") ? strlen("−") : strspn(text, "+-"));
}

static bool holds_a_number(const Row *row) {
    VEC_EACH (cell, row) {
        const char *start = past_sign(cell->text);
        if (strspn(start + strspn(start, ".,"), digits) > 0) {
            return true;
        }
    }
    return false;
}

// The headings are the widest row of words above the values. Anything higher is a title.
static size_t find_headings(const Table *table) {
    const Row *rows = table->rows.items;
    size_t widest = 0;
    bool found = false;
    for (size_t i = 0; i + 1 < table->rows.count; i++) {
        if (holds_a_number(&rows[i])) {
            continue;
        }
        const bool last = holds_a_number(&rows[i + 1]);
        widest = !found || rows[i].count + last > rows[widest].count ? i : widest;
        found = true;
        if (last) {
            break;
        }
    }
    return widest;
}

static bool read_headings(Reader *reader, const Row *row) {
    if (holds_a_number(row) || row->count > MOST_COLUMNS) {
        return BAD_TABLE(reader, row->items[0].span,
                         "the table needs a row of up to %d headings above its values, each the "
                         "name of a Let",
                         MOST_COLUMNS);
    }
    VEC_EACH (cell, row) {
        size_t length = strcspn(cell->text, "([");
        const char *unit = cell->text + length + (cell->text[length] != '\0');
        length -= length > 0 && cell->text[length - 1] == ' ';
        Column column = {string_copy(reader->arena, cell->text, length),
                         string_copy(reader->arena, unit, strcspn(unit, ")]"))};
        for (const Cell *earlier = row->items; earlier < cell && length > 0; earlier++) {
            const char *name = reader->columns.items[earlier - row->items].name;
            if (strcasecmp(name ? name : "name", column.name) == 0) {
                return BAD_TABLE(reader, cell->span, "two columns are headed \"%s\"", column.name);
            }
        }
        column.name = strcasecmp(column.name, "name") == 0 ? NULL : column.name;
        VEC_PUSH(reader->arena, &reader->columns, column);
    }
    return true;
}

typedef struct {
    const char *mark; // the point or comma after the first digits, or NULL
    bool may_group;   // as in 1,200
    bool grouped;     // as in 1,200.5 or 1 200
} Numeral;

static Numeral inspect(const char *text) {
    const char *start = past_sign(text);
    const size_t whole = strspn(start, digits);
    const char *mark = start + whole;
    if (!*mark || !strchr(".,' ", *mark) || strspn(mark + 1, digits) == 0) {
        return (Numeral){0};
    }
    const size_t after = strspn(mark + 1, digits);
    const bool may_group = after == 3 && whole >= 1 && whole <= 3 && *start != '0';
    if (*mark == ' ' || *mark == '\'') {
        return (Numeral){.grouped = may_group};
    }
    const char *rest = mark + 1 + after;
    return (Numeral){mark, may_group, *rest && strchr(".,", *rest) && strspn(rest + 1, digits) > 0};
}

static void survey_numerals(Reader *reader, const Row *row) {
    for (size_t i = 0; i < row->count && i < reader->columns.count; i++) {
        const Numeral numeral = inspect(row->items[i].text);
        if (reader->columns.items[i].name && numeral.mark && !numeral.may_group) {
            reader->decimal_commas |= *numeral.mark == ',';
            reader->decimal_points |= *numeral.mark == '.';
        }
    }
}

// 1,200 and 1.200 are read only where the rest of the table shows what the mark means.
static bool is_doubtful(const Reader *reader, Numeral numeral) {
    if (numeral.grouped || !numeral.may_group) {
        return numeral.grouped;
    }
    if (*numeral.mark == ',') {
        return !reader->decimal_commas || reader->decimal_points;
    }
    return reader->decimal_commas || (reader->table.separator == ';' && !reader->decimal_points);
}

static bool read_value(Reader *reader, const Column *column, const Cell *cell, Overrides *values) {
    const Numeral numeral = inspect(cell->text);
    if (is_doubtful(reader, numeral)) {
        (void)BAD_TABLE(reader, cell->span, "I can't tell whether \"%s\" groups thousands",
                        cell->text);
        diagnose_hint(reader->diagnostics, "write it as 1200 or as 1.2, with no grouping");
        return false;
    }
    char *value = string_copy(reader->arena, cell->text, strlen(cell->text));
    if (numeral.mark) {
        value[numeral.mark - cell->text] = '.';
    }
    const bool takes_unit = column->unit[0] && strchr(digits, value[strlen(value) - 1]);
    const Override override = {
        column->name,
        takes_unit ? string_format(reader->arena, "%s %s", value, column->unit) : value};
    VEC_PUSH(reader->arena, values, override);
    return true;
}

// An empty cell leaves the file's own value.
static bool read_member(Reader *reader, const Row *row, FamilyMember *member) {
    member->row = span_join(row->items[0].span, VEC_LAST(row).span);
    for (size_t i = 0; i < row->count; i++) {
        const Cell *cell = &row->items[i];
        const Column *column = i < reader->columns.count ? &reader->columns.items[i] : NULL;
        if (!cell->text[0]) {
            continue;
        }
        if (!column || string_equal(column->name, "")) {
            (void)BAD_TABLE(reader, cell->span, "this value has no heading above it");
            diagnose_hint(reader->diagnostics, "decimal commas need semicolons between the cells");
            return false;
        }
        if (!column->name && (strchr(cell->text, '/') || cell->text[0] == '.')) {
            return BAD_TABLE(reader, cell->span,
                             "a part's name can't hold a slash or start with a dot");
        }
        if (!column->name) {
            member->name = cell->text;
        } else if (!read_value(reader, column, cell, &member->values)) {
            return false;
        }
    }
    return true;
}

bool family_read(Arena *arena, const Source *table, Family *family, Diagnostics *diagnostics) {
    Reader reader = {.arena = arena, .diagnostics = diagnostics};
    if (!table || !csv_read(arena, table, &reader.table, diagnostics)) {
        return false;
    }
    const Row *rows = reader.table.rows.items;
    const size_t count = reader.table.rows.count;
    if (count < 2 || count - 1 > MOST_MEMBERS) {
        return BAD_TABLE(&reader, ((Span){.source = table, .line = 1, .column = 1}),
                         "the table needs a row of headings and from 1 to %d rows of values",
                         MOST_MEMBERS);
    }
    const size_t headings = find_headings(&reader.table);
    if (!read_headings(&reader, &rows[headings])) {
        return false;
    }
    for (size_t i = headings + 1; i < count; i++) {
        survey_numerals(&reader, &rows[i]);
    }
    bool good = true;
    for (size_t i = headings + 1; i < count; i++) {
        FamilyMember member = {0};
        good &= read_member(&reader, &rows[i], &member);
        VEC_PUSH(arena, family, member);
    }
    return good;
}
