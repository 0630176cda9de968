#include "api/job.h"

#include "base/path.h"
#include "compiler/optimise/optimise.h"
#include "runtime/ir/text.h"
#include "runtime/ir/verify.h"

#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <unistd.h>

enum { MAX_JOB_MEBIBYTES = 1536 };

void job_start(Job *job, const Settings *settings, const Inputs *shared) {
    *job = (Job){.diagnostics = {.arena = &job->arena},
                 .inputs = {.arena = &job->arena, .shared = shared},
                 .settings = *settings};
}

void job_end(Job *job) {
    arena_free(&job->arena);
}

static Span start_of(const Job *job) {
    return (Span){.source = job->source, .line = 1, .column = 1};
}

static void report_exhaustion(Job *job, bool by_machine) {
    jmp_buf again;
    job->arena.exhausted = &again;
    job->arena.limit = 0;
    if (setjmp(again)) {
        job->diagnostics.errors++;
        job->diagnostics.failures++;
    } else if (by_machine) {
        REPORT_FAILURE(&job->diagnostics, start_of(job), "out-of-memory",
                       "the machine ran out of memory");
    } else {
        REPORT_ERROR(&job->diagnostics, start_of(job), "memory-limit",
                     "this needs more memory than the limit of %d MiB", MAX_JOB_MEBIBYTES);
        diagnose_hint(&job->diagnostics, "use fewer features, or a larger --tolerance");
    }
    job->arena.exhausted = NULL;
}

// Editors need a line for every fault of the input, and --hardwarnings makes warnings such faults.
static bool settle_diagnostics(Job *job) {
    Diagnostics *diagnostics = &job->diagnostics;
    VEC_EACH (diagnostic, &diagnostics->list) {
        if (diagnostic->severity == SEVERITY_WARNING && job->settings.hard_warnings) {
            diagnostic->severity = SEVERITY_ERROR;
            diagnostics->warnings--;
            diagnostics->errors++;
        }
        if (diagnostic->severity == SEVERITY_ERROR && !diagnostic->span.source) {
            diagnostic->span = start_of(job);
        }
    }
    return diagnostics->errors == 0;
}

bool job_try(Job *job, JobStep *step, void *context) {
    jmp_buf exhausted;
    job->arena.exhausted = &exhausted;
    job->arena.limit = (size_t)MAX_JOB_MEBIBYTES << 20U;
    errno = 0;
    if (setjmp(exhausted)) {
        report_exhaustion(job, errno == ENOMEM);
        return false;
    }
    const bool done = step(job, context);
    job->arena.exhausted = NULL;
    return job->diagnostics.errors == 0 ? done : (settle_diagnostics(job) && done);
}

static const Source *read_for_compiler(void *context, const char *path, Span where,
                                       Diagnostics *diagnostics) {
    Job *job = context;
    return inputs_read_named(&job->inputs, path, where, diagnostics);
}

static bool measure_for_compiler(void *context, const Program *program, IrRef number, double *value,
                                 Diagnostics *diagnostics) {
    Job *job = context;
    return execute_number(&job->arena, program, number, &job->settings.run, value, diagnostics);
}

CompileOptions job_compile_options(Job *job) {
    CompileOptions options = job->settings.compile;
    options.host = (CompileHost){job, read_for_compiler, measure_for_compiler};
    return options;
}

bool job_load_lexicon(Job *job, const Sources *overlays) {
    if (job->diagnostics.errors == 0) {
        job->settings.compile.lexicon =
            lexicon_load(&job->arena, overlays->items, overlays->count, &job->diagnostics);
    }
    return job->settings.compile.lexicon != NULL;
}

static void read_ir(Job *job) {
    const CompileOptions *options = &job->settings.compile;
    if (options->override_count > 0) {
        REPORT_ERROR(&job->diagnostics, start_of(job), "fixed-values",
                     "\"%s\" can't be changed in an .ir file, whose sizes are already worked out",
                     options->overrides[0].name);
        diagnose_hint(&job->diagnostics, "use -D with the English file that it came from");
        return;
    }
    job->program = ir_read(&job->arena, job->source, &job->diagnostics);
}

bool job_compile(Job *job, const Source *source) {
    job->source = source;
    if (!source) {
        return false;
    }
    if (string_ends_with(source->name, ".ir") || string_starts_with(source->text, IR_SIGNATURE)) {
        read_ir(job);
    } else {
        const CompileOptions options = job_compile_options(job);
        job->compilation = compile(&job->arena, source, &options, &job->diagnostics);
        job->program = &job->compilation->program;
    }
    return settle_diagnostics(job);
}

bool job_is_english(Job *job) {
    if (!job->compilation) {
        REPORT_ERROR(&job->diagnostics, (Span){0}, "no-sentences",
                     "an .ir file has no sentences; give the English file that it came from");
    }
    return job->compilation != NULL;
}

bool job_builds_something(const Job *job) {
    for (IrRef ref = (IrRef)job->program->instructions.count; ref > 0; ref--) {
        if (ir_at(job->program, ref)->opcode == OP_MODEL) {
            return true;
        }
    }
    return false;
}

bool job_run(Job *job) {
    if (!job_builds_something(job)) {
        REPORT_ERROR(&job->diagnostics, start_of(job), "no-model", "there is no part yet");
        return false;
    }
    if (job->compilation && !ir_verify(job->program, &job->diagnostics)) {
        return false;
    }
    const RunOptions *run = &job->settings.run;
    const Program *program = run->kernel_only ? job->program : optimise(&job->arena, job->program);
    const size_t first = job->diagnostics.list.count;
    job->model = execute(&job->arena, program, run, &job->diagnostics);
    if (job->compilation) {
        blame_changes(job->compilation, &job->diagnostics, first);
    }
    return settle_diagnostics(job) && job->model;
}

Export job_as_export(Job *job, View view) {
    return (Export){.arena = &job->arena,
                    .program = job->program,
                    .model = job->model,
                    .run = &job->settings.run,
                    .view = view,
                    .optimise = job->settings.run.kernel_only ? NULL : optimise,
                    .diagnostics = &job->diagnostics};
}

bool job_export(Job *job, const Format *format, View view, Text *out) {
    if (format->needs >= NEEDS_MODEL && !job->model && !job_run(job)) {
        return false;
    }
    const Export export = job_as_export(job, view);
    return format->write(&export, out) && settle_diagnostics(job);
}

const char *worker_near(Arena *arena, const char *file) {
    const char *chosen = getenv("PLAINPART_KERNEL");
    if (chosen && chosen[0]) {
        return chosen;
    }
    char real[PATH_MAX];
    const char *folder = path_folder(arena, realpath(file, real) ? real : file);
    const char *beside = string_format(arena, "%s/plainpart-kernel", folder);
    if (access(beside, F_OK) == 0) {
        return beside;
    }
    return string_format(arena, "%s/libexec/plainpart/plainpart-kernel",
                         path_folder(arena, folder));
}
