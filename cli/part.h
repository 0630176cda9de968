// Builds or checks one part, and writes its files.
#ifndef PLAINPART_CLI_PART_H
#define PLAINPART_CLI_PART_H

#include "cli/invocation.h"
#include "runtime/export/contact.h"

typedef struct {
    const char *path;
    const char *text; // when it is not to be read from `path`
    const char *stem; // names its files
    Span row;         // of a family's table
    Overrides overrides;
    Targets targets;
    bool alone; // no other part is built in this run
} Order;

typedef VEC(Order) Orders;

// What is left of a part once its job has ended.
typedef struct {
    Console console;
    Status status;
    FilesRead read;
    Text rule; // for the depfile
    Tile tile; // for the contact sheet
} Outcome;

// The outcome lives in `arena`. Threads may build parts at once, each with its arena and kernel.
Outcome part_build(Arena *arena, const Invocation *invocation, Kernel *kernel, const Order *order);
// Copies the paths and stamps of `inputs`.
void files_read_add(Arena *arena, FilesRead *read, const Inputs *inputs);

#endif
