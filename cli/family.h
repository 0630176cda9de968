// A CSV table of Let values, as spreadsheets save it: a part for each row.
#ifndef PLAINPART_CLI_FAMILY_H
#define PLAINPART_CLI_FAMILY_H

#include "cli/options.h"

typedef struct {
    const char *name; // NULL when the table has no "name" column
    Overrides values;
    Span row;
} FamilyMember;

typedef VEC(FamilyMember) Family;

// `table` is NULL when reading it failed. False after an error.
bool family_read(Arena *arena, const Source *table, Family *family, Diagnostics *diagnostics);

#endif
