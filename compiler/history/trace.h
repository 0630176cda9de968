// Follows the edges of the dependency graph. A set of instructions is an array indexed by ref.
#ifndef PLAINPART_COMPILER_HISTORY_TRACE_H
#define PLAINPART_COMPILER_HISTORY_TRACE_H

#include "runtime/ir/program.h"

#include <stdbool.h>

bool *trace_empty(Arena *arena, const Program *program);
// Adds to `set` all that it derives from: its operands and, if asked, what the compiler consulted.
void trace_origins(const Program *program, bool *set, bool with_uses);
// Adds to `set` all that derives from it.
void trace_effects(const Program *program, bool *set);

typedef enum { COMPARE_MODEL, COMPARE_ALL_RESULTS } Comparison;

// All that the model, or also its checks, questions and requests, are computed from.
bool *trace_live(Arena *arena, const Program *program, Comparison comparison);
// Whether those instructions are the same in both programs, wherever they were written.
bool programs_agree(Arena *arena, const Program *a, const Program *b, Comparison comparison);

#endif
