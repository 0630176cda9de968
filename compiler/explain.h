// Each sentence as its seven elements, and each size with its origin.
#ifndef PLAINPART_COMPILER_EXPLAIN_H
#define PLAINPART_COMPILER_EXPLAIN_H

#include "compiler/lower/lower.h"
#include "compiler/read/read.h"

// `outcomes` is NULL when the text could not be lowered.
void explain_sentences(const Scene *scene, const Account *account, const Outcome *outcomes,
                       Compilation *compilation);

#endif
