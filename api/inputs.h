// The files that a job reads.
#ifndef PLAINPART_API_INPUTS_H
#define PLAINPART_API_INPUTS_H

#include "base/diagnostics.h"

#include <sys/stat.h>

// Tells whether two paths name one file, and whether that file has changed. Zero for no file.
typedef struct {
    uint64_t device, inode;
    int64_t size, seconds, nanoseconds;
} FileStamp;

typedef struct {
    // Its name is relative to the first file, so that no output depends on the working folder.
    Source source;
    const char *path; // as the user would open it
    FileStamp stamp;  // zero for text from memory or a pipe, and for a file that is missing
    bool missing;
    bool decoded;
} Input;

// Start one as `Inputs inputs = {.arena = arena}`.
typedef struct Inputs Inputs;
struct Inputs {
    Arena *arena;
    VEC(Input *) files;
    const Inputs *shared; // read once for many jobs, as vocabularies are; or NULL
    bool sealed;          // no sentence may read a file
};

FileStamp file_stamp(const char *path);
bool same_file(FileStamp a, FileStamp b);

// These three give NULL after reporting why. The path "-" is standard input.
const Source *inputs_read(Inputs *inputs, const char *path, Diagnostics *diagnostics);
// Text that stands for the file at `path`.
const Source *inputs_add(Inputs *inputs, const char *path, const char *bytes, size_t length,
                         Diagnostics *diagnostics);
// A file that a sentence names, relative to the file of `where`. One file gives one Source.
const Source *inputs_read_named(Inputs *inputs, const char *path, Span where,
                                Diagnostics *diagnostics);

// The path that `source` was read from; its name if it is none of these inputs.
const char *inputs_path(const Inputs *inputs, const Source *source);

#endif
