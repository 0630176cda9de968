// The one door to the geometry kernel. An answer comes from memory, the cache or the worker.
#ifndef PLAINPART_RUNTIME_KERNEL_KERNEL_H
#define PLAINPART_RUNTIME_KERNEL_KERNEL_H

#include "runtime/execute.h"
#include "runtime/kernel/steps.h"

// The questions about one program.
typedef struct {
    Steps steps;
    const RunOptions *options;
    Diagnostics *diagnostics;
    uint64_t round; // the kernel's count when the worker last started on this program
    double seconds; // that the worker has spent
    bool cache_failed;
} Inquiry;

Inquiry inquiry_start(Arena *arena, const Program *program, const RunOptions *options,
                      Diagnostics *diagnostics);

// Each is false, or NULL, after reporting why. `blame` is where a fault lies that is no one
// instruction's. The answer is in the inquiry's arena.
bool kernel_ask(Inquiry *inquiry, Question question, Span blame, Text *answer);
bool kernel_ask_into(Inquiry *inquiry, Question question, Span blame, void *answer, size_t size);
const Shape *kernel_shape(Inquiry *inquiry, IrRef solid, MeshOptions mesh);

// How many instructions the worker has carried out for this kernel.
size_t kernel_steps_done(const Kernel *kernel);

#endif
