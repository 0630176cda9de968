// Evaluates `edges`, `faces` and `only` on a stack.
#ifndef PLAINPART_RUNTIME_DIRECT_SELECTION_H
#define PLAINPART_RUNTIME_DIRECT_SELECTION_H

#include "runtime/direct/boundary.h"
#include "runtime/direct/builder.h"

// Each takes the instruction that uses the selection, and the boundary of its solid after `map`.
// Each gives NULL if the selection is empty, or if anything's place in it is a close call.

// A flag for each edge, for a fillet or chamfer.
const bool *stack_select_edges(Builder *builder, const Instruction *blend, Transform map,
                               const Boundary *boundary);
// A flag for each face, for a hollow. Only flat faces square to Z may be among them.
const bool *stack_select_flats(Builder *builder, const Instruction *hollow, Transform map,
                               const Boundary *boundary);

#endif
