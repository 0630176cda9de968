// The tree of assemblies and objects, made from the instructions that give nodes.
#ifndef PLAINPART_RUNTIME_TREE_H
#define PLAINPART_RUNTIME_TREE_H

#include "runtime/run.h"

typedef VEC(const Node *) Leaves;

// Takes in an instruction that gives a node, after its operands. False after an error.
bool tree_declare(Run *run, IrRef ref);
// For a declared node or a solid. NULL after an error.
Node *tree_build(Run *run, IrRef ref);
// Appends the objects at and below `node`.
void tree_leaves(Arena *arena, const Node *node, Leaves *leaves);

#endif
