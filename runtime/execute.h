// Runs a verified program.
#ifndef PLAINPART_RUNTIME_EXECUTE_H
#define PLAINPART_RUNTIME_EXECUTE_H

#include "base/diagnostics.h"
#include "runtime/model.h"

// The link to one kernel worker, which starts on first need and serves any number of programs.
// One thread uses it at a time.
typedef struct Kernel Kernel;

// `worker_path` names the worker program. NULL when memory is short.
Kernel *kernel_new(const char *worker_path);
// Stops the worker, if one runs.
void kernel_free(Kernel *kernel);

typedef struct {
    Kernel *kernel;
    MeshOptions mesh;
    bool kernel_only;      // -O0: every operation goes to the kernel as written
    double timeout;        // seconds of kernel work for one program; 0 for the default
    const char *cache_dir; // or NULL
    bool interruptible;    // a signal that the caller handles stops the kernel's work
} RunOptions;

// NULL after an error.
Model *execute(Arena *arena, const Program *program, const RunOptions *options,
               Diagnostics *diagnostics);
// Runs only what one number needs. The program may be unfinished. False after an error.
bool execute_number(Arena *arena, const Program *program, IrRef number, const RunOptions *options,
                    double *value, Diagnostics *diagnostics);

// Gives a node another place in its parent, and updates it, what it holds and its path to the root.
// The model's kernel must still exist. False after an error, which leaves the node where it was.
bool model_move(Model *model, Node *node, Transform local, Diagnostics *diagnostics);

#endif
