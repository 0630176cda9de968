// Instructions as the worker gets them: with numbers for values, and each with its digest.
#ifndef PLAINPART_RUNTIME_KERNEL_STEPS_H
#define PLAINPART_RUNTIME_KERNEL_STEPS_H

#include "base/map.h"
#include "base/text.h"
#include "runtime/kernel/protocol.h"

typedef struct Step Step;

// Start one as `Steps steps = {.arena = arena, .program = program}`. The program may grow. The
// numbers that a solid depends on must be constants before it is asked about.
typedef struct {
    Arena *arena;
    const Program *program;
    VEC(Step *) known; // by ref
    Map makers;        // the features, blends and hollows, by digest
} Steps;

Digest digest_start(void);
Digest digest_add(Digest digest, const void *bytes, size_t length);

// Of a profile, path, solid or selection.
Digest steps_digest(Steps *steps, IrRef ref);
// Appends `ref` and what it depends on, but for what was written in this round already.
void steps_write(Steps *steps, IrRef ref, uint64_t round, Text *out);
// The feature, blend or hollow with this digest, or 0.
IrRef steps_maker(const Steps *steps, Digest digest);

#endif
