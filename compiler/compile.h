// From English to the intermediate program.
#ifndef PLAINPART_COMPILER_COMPILE_H
#define PLAINPART_COMPILER_COMPILE_H

#include "lexicon/lexicon.h"
#include "runtime/ir/program.h"

// -D name=value
typedef struct {
    const char *name;
    const char *value;
} Override;

// What the compiler needs from outside. Either function may be NULL.
typedef struct {
    void *context;
    // Reads and decodes a file that a sentence names, relative to the file of `where`. Gives the
    // same Source for the same file each time, or NULL after reporting why not.
    const Source *(*read)(void *context, const char *path, Span where, Diagnostics *diagnostics);
    // Runs an unfinished program as far as one measured number that a later size or condition
    // depends on. False after reporting why not.
    bool (*measure)(void *context, const Program *program, IrRef number, double *value,
                    Diagnostics *diagnostics);
} CompileHost;

typedef struct {
    const Lexicon *lexicon;
    const Override *overrides;
    size_t override_count;
    bool strict;
    bool explain; // fill Compilation.explanation
    bool partial; // a text with nothing to build yet is no error, as in the shell
    CompileHost host;
} CompileOptions;

// Something that `why` can be asked about: a feature, object, assembly or variable.
typedef struct {
    const char *name;
    IrRef ref;
} NamedResult;

typedef struct {
    Span span;
    const char *explanation; // when asked for: its elements, and each size with its origin
} CompiledSentence;

// A value that a "Change" sentence or -D replaced.
typedef struct {
    Span span;
    IrRef ref;
    const char *option; // "-D thickness", or NULL
} Change;

typedef VEC(Change) Changes;

typedef struct {
    Program program;                 // not optimised
    VEC(CompiledSentence) sentences; // top-level sentences and blocks of the main file, in order
    VEC(NamedResult) names;
    Changes changes;
    bool unfinished; // the text stops inside a "To", "If" or "Repeat" block
} Compilation;

// Never NULL. The program is only good when no error was reported.
Compilation *compile(Arena *arena, const Source *source, const CompileOptions *options,
                     Diagnostics *diagnostics);
// Adds, to each error from `first` on, a hint that names the changes which its step depends on.
void blame_changes(const Compilation *compilation, Diagnostics *diagnostics, size_t first);

#endif
