// Any bytes as a description: the compiler refuses them, or gives a program that verifies.
#include "tests/fuzz/fuzz.h"

static bool step(Job *job, void *context) {
    const Bytes *input = context;
    job->settings.compile.lexicon = fuzz_lexicon();
    job->settings.compile.explain = input->length % 2;
    job->settings.compile.strict = input->length % 7 == 0;
    job->settings.compile.partial = input->length % 5 == 0;
    if (job_compile(job, fuzz_source(job, "fuzz.plain", input))) {
        fuzz_check_program(job);
    }
    return true;
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length) {
    return fuzz(step, bytes, length);
}
