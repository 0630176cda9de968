// Moves every face of a stack along its normal. Sharp edges stay sharp.
#ifndef PLAINPART_RUNTIME_DIRECT_OFFSET_H
#define PLAINPART_RUNTIME_DIRECT_OFFSET_H

#include "runtime/direct/topology.h"

// Fills an empty stack. `still` flags the flat faces that stay where they are. False if a face
// would vanish or meet another.
bool stack_offset(Pool *pool, const Topology *topology, double distance, const bool *still,
                  const Mark *mark, Stack *stack);

#endif
