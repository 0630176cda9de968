// Follows a solid's instructions to its stack.
#ifndef PLAINPART_RUNTIME_DIRECT_SOLIDS_H
#define PLAINPART_RUNTIME_DIRECT_SOLIDS_H

#include "runtime/direct/builder.h"

// Fills an empty stack. Its walls have yet to be proved sound, by topology_find.
bool build_solid(Builder *builder, IrRef solid, Setting setting, Stack *stack);

#endif
