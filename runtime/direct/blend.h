// Fillets and chamfers that are only a change to an outline or to a section.
#ifndef PLAINPART_RUNTIME_DIRECT_BLEND_H
#define PLAINPART_RUNTIME_DIRECT_BLEND_H

#include "runtime/direct/boundary.h"
#include "runtime/direct/builder.h"

typedef struct {
    bool round;
    double level_leg, upright_leg; // on the flatter face and the steeper; both a fillet's radius
    const Mark *mark;
} Blend;

// `edges` has a flag for each edge of the boundary. Fills an empty stack.
bool stack_blend(Builder *builder, const Boundary *boundary, const bool *edges, Blend blend,
                 Stack *stack);

#endif
