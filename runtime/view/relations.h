// How the features of a meshed model stand to each other, inferred from its faces.
#ifndef PLAINPART_RUNTIME_VIEW_RELATIONS_H
#define PLAINPART_RUNTIME_VIEW_RELATIONS_H

#include "runtime/model.h"

typedef struct {
    const Node *object;
    const Feature *feature;
} Party;

typedef struct {
    const char *kind; // "through", "concentric", "coaxial" or "flush"
    Party parties[2]; // the second is empty for "through"
} Relation;

typedef VEC(Relation) Relations;

// In the order of the tree, and then of the features.
Relations relations_of(Arena *arena, const Model *model);

#endif
