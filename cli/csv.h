// Splits a table into cells, finding out whether commas, semicolons or tabs part them.
#ifndef PLAINPART_CLI_CSV_H
#define PLAINPART_CLI_CSV_H

#include "base/diagnostics.h"

typedef struct {
    const char *text; // without quotes or the spaces around it
    Span span;
} Cell;

typedef VEC(Cell) Row;

typedef struct {
    char separator;
    VEC(Row) rows; // no row is empty, or ends in an empty cell
} Table;

// False after an error.
bool csv_read(Arena *arena, const Source *source, Table *table, Diagnostics *diagnostics);

#endif
