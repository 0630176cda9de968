// The one table of output formats.
#ifndef PLAINPART_RUNTIME_EXPORT_FORMATS_H
#define PLAINPART_RUNTIME_EXPORT_FORMATS_H

#include "runtime/export/export.h"

// Each includes those before it. Export.program is always the program as compiled, not optimised.
typedef enum { NEEDS_PROGRAM, NEEDS_MODEL, NEEDS_MESH } FormatNeeds;

typedef struct {
    const char *name;         // also its usual ending, after a dot
    const char *other_ending; // without the dot, or NULL
    Writer *write;
    FormatNeeds needs;
    const char *summary;
} Format;

// The table, ended by a format with no name.
const Format *formats_all(void);
// By name or ending, in either case. NULL when there is none.
const Format *format_named(const char *name);
// By the longest ending that fits. NULL when none does.
const Format *format_of_file(const char *path);

#endif
