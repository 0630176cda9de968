// The shortest history: a text without the sentences that have no effect on its results.
#ifndef PLAINPART_COMPILER_HISTORY_TRIM_H
#define PLAINPART_COMPILER_HISTORY_TRIM_H

#include "compiler/compile.h"

// `compilation` is that of `source` under `options`. Each removal is proved by compiling the
// shorter text, and noted in `diagnostics`.
const char *trim(Arena *arena, const Source *source, const Compilation *compilation,
                 const CompileOptions *options, Diagnostics *diagnostics);

#endif
