// A `reach` needs only the features that lie in its way. Without this, each of n holes would have
// the solid with all the earlier ones built for it.
#ifndef PLAINPART_COMPILER_OPTIMISE_REACHES_H
#define PLAINPART_COMPILER_OPTIMISE_REACHES_H

#include "runtime/ir/program.h"

// By the ref of a `reach`: its solid, or an earlier state of it that gives the same distance.
const IrRef *find_reached(Arena *arena, const Program *program);

#endif
