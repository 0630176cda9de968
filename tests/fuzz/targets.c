#include "tests/fuzz/targets.h"

#include "runtime/ir/text.h"
#include "runtime/ir/verify.h"

#include <stdio.h>
#include <stdlib.h>

static void require(bool holds, const char *promise, const Diagnostics *diagnostics) {
    if (!holds) {
        (void)fprintf(stderr, "broken promise: %s: %s\n", promise,
                      diagnostics->list.count ? VEC_LAST(&diagnostics->list).message : "");
        abort();
    }
}

static const Source *source_of(Job *job, const char *name, const FuzzInput *input) {
    return inputs_add(&job->inputs, name, input->bytes, input->length, &job->diagnostics);
}

static void check_and_run(Job *job) {
    Diagnostics faults = {.arena = &job->arena};
    require(ir_verify(job->program, &faults), "an accepted program verifies", &faults);
    Text text = {.arena = &job->arena};
    ir_write(job->program, &text);
    const Program *again =
        ir_read(&job->arena, &(Source){"again.ir", text.bytes, text.length}, &faults);
    require(again && again->instructions.count == job->program->instructions.count,
            "its text form reads back", &faults);
    static const char *const formats[] = {"json", "stl", "csv"};
    for (size_t i = 0; i < COUNT_OF(formats) && job->diagnostics.errors == 0; i++) {
        (void)job_export(job, format_named(formats[i]), (View){0}, &text);
    }
}

bool fuzz_text(Job *job, void *context) {
    const FuzzInput *input = context;
    job->settings.compile.explain = input->length % 2 == 0;
    job->settings.compile.partial = input->length % 5 == 0;
    job->settings.compile.strict = input->length % 7 == 0;
    if (job_compile(job, source_of(job, "fuzz.plain", input))) {
        check_and_run(job);
    }
    return true;
}

bool fuzz_ir(Job *job, void *context) {
    if (job_compile(job, source_of(job, "fuzz.ir", context))) {
        check_and_run(job);
    }
    return true;
}

// Much of an entry is only read when its word is used.
bool fuzz_vocabulary(Job *job, void *context) {
    enum { MOST_WORDS = 4 };
    Sources overlays = {0};
    VEC_PUSH(&job->arena, &overlays, source_of(job, "fuzz.yaml", context));
    job->settings.compile.lexicon = NULL;
    if (!job_load_lexicon(job, &overlays)) {
        return true;
    }
    Text text = {.arena = &job->arena};
    size_t used = 0;
    VEC_EACH (word, &job->settings.compile.lexicon->catalogue.features) {
        if ((*word)->overlaid && used++ < MOST_WORDS) {
            text_printf(&text, "Add a %s.\n", (*word)->name);
        }
    }
    text_put(&text, "Add a long thin steel plate with a hole.\n");
    return fuzz_text(job, &(FuzzInput){.bytes = text.bytes, .length = text.length});
}

void fuzz_run(JobStep *target, FuzzInput input) {
    Job job;
    job_start(&job, &(Settings){.compile.lexicon = input.lexicon, .run.mesh.wanted = true}, NULL);
    job.inputs.sealed = true;
    (void)job_try(&job, target, &input);
    VEC_EACH (diagnostic, &job.diagnostics.list) {
        const Span span = diagnostic->span;
        require(!span.source || !span.source->text ||
                    (span.line > 0 && (size_t)span.offset + span.length <= span.source->length),
                "a diagnostic points into its file", &job.diagnostics);
    }
    job_end(&job);
}
