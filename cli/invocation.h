// What one run of the program has set up, for its commands to share.
#ifndef PLAINPART_CLI_INVOCATION_H
#define PLAINPART_CLI_INVOCATION_H

#include "cli/console.h"
#include "cli/outputs.h"

typedef struct {
    const char *path;
    FileStamp stamp; // as it was when read
} FileRead;

typedef VEC(FileRead) FilesRead;

typedef struct {
    const Options *options;
    Job *job; // holds the vocabularies and settings, and the faults that belong to no one part
    Console *console;
    Ledger *ledger;
    const char *worker_path;
    FilesRead parts_read; // for --watch
    Status status;        // of the parts
} Invocation;

#endif
