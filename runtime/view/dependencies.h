// A program's def-use edges as a graph of values, operations and entities, ready to lay out.
#ifndef PLAINPART_RUNTIME_VIEW_DEPENDENCIES_H
#define PLAINPART_RUNTIME_VIEW_DEPENDENCIES_H

#include "runtime/ir/program.h"

#include <stdbool.h>

typedef enum { GRAPH_VALUE, GRAPH_OPERATION, GRAPH_ENTITY } GraphKind;

typedef struct {
    GraphKind kind;
    IrRef ref; // the first instruction that it stands for
    const char *label;
    Span span;
    IrRef object;    // the one object that it serves, or 0
    bool changeable; // of a value
} GraphNode;

typedef struct {
    uint32_t from, to; // indices of nodes
    bool consulted;    // the compiler only looked at `from`
} GraphEdge;

typedef struct {
    VEC(GraphNode) nodes;
    VEC(GraphEdge) edges;
} DependencyGraph;

// `only`, indexed by ref, picks the instructions; NULL picks all. With `fold`, the operations of
// a sentence become one node, and so do its values and its like-named entities.
DependencyGraph dependency_graph(Arena *arena, const Program *program, const bool *only, bool fold);
// Drops each edge that a longer path implies. The work is nodes times edges.
void dependency_graph_thin(Arena *arena, DependencyGraph *graph);

#endif
