// Unions, differences and intersections of stacks, any number in one pass.
#ifndef PLAINPART_RUNTIME_DIRECT_COMBINE_H
#define PLAINPART_RUNTIME_DIRECT_COMBINE_H

#include "runtime/direct/stack.h"

typedef struct {
    Opcode opcode; // OP_UNION, OP_SUBTRACT or OP_INTERSECT
    Stack stack;
} Term;

typedef enum {
    COMBINE_UNSURE, // walls of different loops cross, or nearly touch
    COMBINE_DONE,
    COMBINE_IN_VAIN, // done, but a cut removed nothing or a step left nothing
} Combination;

// Applies the terms in order, starting from nothing.
Combination stack_combine(Pool *pool, const Term *terms, size_t count, Stack *result);

#endif
