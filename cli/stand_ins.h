// Temporary: functions that the program calls and that do not exist yet.
#ifndef PLAINPART_CLI_STAND_INS_H
#define PLAINPART_CLI_STAND_INS_H

#include "api/job.h"

Program *ir_read(Arena *arena, const Source *source, Diagnostics *diagnostics);
bool ir_verify(const Program *program, Diagnostics *diagnostics);
bool execute_number(Arena *arena, const Program *program, IrRef number, const RunOptions *options,
                    double *value, Diagnostics *diagnostics);
typedef struct {
    const char *word, *form, *group;
    bool list;
} LookupQuery;
bool lookup(const Lexicon *lexicon, LookupQuery query, Text *out, Strings *words, Span where,
            Diagnostics *diagnostics);

#endif
