// One text's way from source to model and files. The program and the library both go through here.
#ifndef PLAINPART_API_JOB_H
#define PLAINPART_API_JOB_H

#include "api/inputs.h"
#include "compiler/compile.h"
#include "runtime/export/formats.h"

typedef struct {
    CompileOptions compile; // the job supplies the host
    RunOptions run;
    bool hard_warnings;
} Settings;

// A job points into itself, so it is never copied.
typedef struct {
    Arena arena;
    Diagnostics diagnostics;
    Inputs inputs;
    Settings settings;
    const Source *source;
    const Compilation *compilation; // NULL for an .ir file
    const Program *program;         // not optimised
    Model *model;
} Job;

typedef VEC(const Source *) Sources;

typedef bool JobStep(Job *job, void *context);

// `shared` may be NULL.
void job_start(Job *job, const Settings *settings, const Inputs *shared);
void job_end(Job *job);

// Does `step` with the job's memory limited, and reports it if that runs out. Everything that
// allocates in a job is done inside this. True if the step succeeded and the job has no error.
bool job_try(Job *job, JobStep *step, void *context);

// Each of these is false after an error.

// Lays the overlays, unless reading one failed, over the built-in vocabulary.
bool job_load_lexicon(Job *job, const Sources *overlays);
// Takes English or the IR's text form. `source` is NULL when reading it failed.
bool job_compile(Job *job, const Source *source);
bool job_is_english(Job *job);
bool job_run(Job *job);
// Runs the program first, if the format needs a model and there is none yet.
bool job_export(Job *job, const Format *format, View view, Text *out);

// What a writer needs of the job.
Export job_as_export(Job *job, View view);
// The job's own, with a host that reads files and measures for it.
CompileOptions job_compile_options(Job *job);
// False for a text that asks or defines, but builds nothing.
bool job_builds_something(const Job *job);

// The kernel worker that belongs to the program or library at `file`, whether that is in the build
// folder or installed. PLAINPART_KERNEL overrides it.
const char *worker_near(Arena *arena, const char *file);

#endif
