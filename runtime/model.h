// What running a program gives: the tree of assemblies and objects, with their properties.
#ifndef PLAINPART_RUNTIME_MODEL_H
#define PLAINPART_RUNTIME_MODEL_H

#include "runtime/shape.h"

// In model coordinates.
typedef struct {
    Moments volume, surface;                     // of the geometry alone
    Moments solid_mass, shell_mass, linear_mass; // by kind of density
    Moments mass;                                // their sum
    Box bounds;
    size_t bodies;
} Properties;

typedef struct Physics Physics;
typedef struct Run Run;

typedef struct Node Node;
struct Node {
    const char *name;
    Span span;
    Transform local; // in the parent
    Transform world; // in the model; may mirror or scale
    Properties properties;
    VEC(Node *) children;
    Node *parent;
    size_t position;       // among its parent's children
    Properties *subtotals; // of runs of children, so that one can change without a visit to all
    IrRef definition;      // the `object` or `assembly` instruction, which instances share
    // Of an object only. Instances share one shape, in the object's own coordinates.
    const Shape *shape;
    IrRef solid;
    const Physics *physics;
    const char *part;     // the name of the object that this is an instance of, or its own
    const char *material; // or NULL
    const char *colour;   // "#rrggbb", or NULL
};

typedef struct {
    const char *name;
    double value;
    bool assumed;
} FeatureSize;

typedef struct {
    const char *name;
    const char *value;
} FeatureProperty;

typedef struct {
    IrRef ref;
    const char *name;
    const char *word;
    Span span;
    VEC(FeatureSize) sizes;
    VEC(FeatureProperty) properties;
    Strings assumed; // the names of assumed sizes, and anything else assumed
} Feature;

// What the properties have cost so far.
typedef struct {
    size_t integrations; // of solids
    size_t updates;      // of one node's properties
    size_t additions;    // of one set of properties to another
} Work;

typedef struct {
    const Program *program; // with each measured number replaced by its value
    Node *root;
    VEC(Feature) features; // in the order of their refs
    Strings answers;       // a line for each `tell`
    IrRefs requests;
    Run *run;
    const Work *work;
} Model;

#endif
