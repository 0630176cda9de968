// Rewrites a program so that it gives the same model, report and diagnostics with less work.
#ifndef PLAINPART_COMPILER_OPTIMISE_OPTIMISE_H
#define PLAINPART_COMPILER_OPTIMISE_OPTIMISE_H

#include "runtime/ir/program.h"

// `program` must be verified, and is left as it is. The result has refs of its own and no `uses`,
// so the dependency graph, `why` and the text form are to be taken from the original.
Program *optimise(Arena *arena, const Program *program);

#endif
