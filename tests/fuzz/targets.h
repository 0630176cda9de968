// What the fuzzer feeds, and what the findings are replayed through. Each aborts on a broken
// promise.
#ifndef PLAINPART_TESTS_FUZZ_TARGETS_H
#define PLAINPART_TESTS_FUZZ_TARGETS_H

#include "api/job.h"

typedef struct {
    const Lexicon *lexicon; // the built-in one
    const char *bytes;
    size_t length;
} FuzzInput;

// The context of each is a FuzzInput.
JobStep fuzz_text, fuzz_ir, fuzz_vocabulary;

// Runs one of them in a job that has no kernel and reads no file.
void fuzz_run(JobStep *target, FuzzInput input);

#endif
