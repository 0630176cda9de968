// The command line, checked and in order.
#ifndef PLAINPART_CLI_OPTIONS_H
#define PLAINPART_CLI_OPTIONS_H

#include "api/job.h"
#include "api/overrides.h"

typedef enum {
    COMMAND_BUILD,
    COMMAND_CHECK,
    COMMAND_EXPLAIN,
    COMMAND_WHY,
    COMMAND_TRIM,
    COMMAND_LOOKUP,
    COMMAND_HELP,
    COMMAND_SHELL,
    COMMAND_COUNT,
} Command;

typedef struct {
    const char *path; // "-" for standard output
    const Format *format;
} Target;

typedef VEC(Target) Targets;

typedef struct {
    Command command;
    Strings operands;
    Targets targets;             // -o
    VEC(const Format *) formats; // of a batch
    const char *out_dir;
    const char *depfile;
    const char *family;
    const char *sheet;
    Strings vocabularies;
    Overrides overrides;
    Settings settings;
    View view;
    unsigned jobs;
    unsigned shard, shard_count; // from 1
    bool quiet;
    bool json;
    bool colour; // standard error is a terminal that shows it
    bool watch;
    bool affects;
    const char *form;
    const char *group;
    bool list;
    bool search;
    bool man;
    bool show_usage;
    bool show_version;
} Options;

// False after reporting what is wrong.
bool options_parse(Arena *arena, Options *options, int count, char **arguments,
                   Diagnostics *diagnostics);
// The operands from `first` on, as one phrase.
const char *operands_joined(Arena *arena, const Options *options, size_t first);
void options_put_usage(Text *out);
// The command that `word` may be a slip for, or NULL.
const char *command_like(const char *word);

#endif
