// What the user reads: diagnostics, answers and the exit status.
#ifndef PLAINPART_CLI_CONSOLE_H
#define PLAINPART_CLI_CONSOLE_H

#include "cli/options.h"

typedef enum { STATUS_BUILT, STATUS_BAD_INPUT, STATUS_USAGE, STATUS_FAILURE } Status;

// Text on its way to standard output and standard error.
typedef struct {
    const Options *options;
    Text out;
    Text err;
} Console;

Console console_new(Arena *arena, const Options *options);
// `inputs` gives the paths of the sources.
void console_diagnostic(Console *console, const Inputs *inputs, const Diagnostic *diagnostic);
// Moves all of a job's diagnostics to the console, and gives the status that they call for.
Status console_report(Console *console, const Job *job);
// Writes and empties both texts. False, after saying why, if standard output can't be written.
bool console_flush(Console *console);

Status worse_status(Status a, Status b);
// Gives 0, or the number of the error.
int write_all(int file, const char *bytes, size_t length);
// "1 part", "2 parts".
const char *counted(Arena *arena, size_t count, const char *noun);

#endif
