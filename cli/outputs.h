// Writes a set of files whole or not at all, and never over an input.
#ifndef PLAINPART_CLI_OUTPUTS_H
#define PLAINPART_CLI_OUTPUTS_H

#include "base/map.h"
#include "cli/options.h"

#include <pthread.h>

typedef struct {
    const char *path; // "-" for standard output
    Text bytes;
    Span where; // the sentence that asked for it, if one did
} Output;

typedef VEC(Output) Outputs;

typedef struct Draft Draft;

// What all the jobs of one run have read and written. Start one with `.lock` initialised.
typedef struct {
    pthread_mutex_t lock;
    Arena arena;
    Map inputs;    // by device and inode
    Map claimed;   // by real path
    Draft *drafts; // temporary files that exist now
} Ledger;

void ledger_add_input(Ledger *ledger, FileStamp stamp);
// Forgets what was read and written, for another round.
void ledger_reset(Ledger *ledger);
// Removes the temporary files and keeps the lock, so that the process can end at once.
void ledger_abandon(Ledger *ledger);

// Adds the job's result in each of these formats. False after an error.
bool outputs_add(Outputs *outputs, Job *job, const Targets *targets, View view);
// False after reporting why to `job`; every earlier file is then as it was.
bool outputs_commit(Ledger *ledger, Job *job, const Outputs *outputs);
// The path of a file that a sentence names. NULL after reporting that it leads out of `folder`.
const char *path_inside(Job *job, const char *folder, const char *name, Span where);
// Makes a folder, with its parents. False after reporting why not.
bool make_folder(Job *job, const char *path);

#endif
