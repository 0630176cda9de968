// What the parts of the lowering share.
#ifndef PLAINPART_COMPILER_LOWER_LOWERING_H
#define PLAINPART_COMPILER_LOWER_LOWERING_H

#include "compiler/lower/lower.h"

// Lengths that differ by less are the same.
#define SLACK 1e-9

// One occurrence of a feature in its object.
typedef struct {
    Transform frame; // from the feature's own coordinates
    Vec3 normal;     // out of the face that it stands on or enters
    IrRef solid;
    IrRef sink; // a measured distance, still to be taken off `frame` along the normal
} Copy;

typedef VEC(Copy) Copies;

// In the feature's own coordinates.
typedef struct {
    Box bounds;
    bool round, prism, box, sinks;
    bool loose; // the bounds only enclose it
    double bore;
    int long_axis;
} Form;

typedef struct {
    const SolvedShape *shape; // NULL for an outline of points
    Form form;
    IrRef marked; // its `feature` instruction; or the result of a step
    Copies copies;
    const Thing *host;
    Effect effect;
    bool through;
    bool blended;
    Transform since; // what has been done to its whole object since its solids were made
} Placed;

typedef VEC(Transform) Transforms;
typedef struct CutIndex CutIndex;

// An object or an assembly.
typedef struct {
    IrRef solid;
    Transforms places; // in its parent: one, or one for each instance in a pattern
    Span moved_at;
    IrRefs uses; // the values that its place came from
    const Thing *parent;
    Things children;
    Things features, added;
    IrRefs reworks; // the marks of its blends and other steps
    Box bounds;
    CutIndex *cuts;
    bool reshaped; // its features no longer give its bounds
    bool worn;     // or where its faces are
    bool gone;
    IrRef frozen; // the node of a copied assembly
    IrRef node, node_solid;
    size_t node_revision;
} Body;

typedef struct {
    Arena *arena;
    const Scene *scene;
    const CompileOptions *options;
    Diagnostics *diagnostics;
    Program *program;
    Placed **placed; // by index; NULL until it is lowered
    Body **bodies;
    Things nodes;
    size_t revision;
    bool tentative;
} Lowering;

static inline Placed *placed_of(const Lowering *lowering, const Thing *thing) {
    return lowering->placed[thing->index];
}

static inline Body *body_of(const Lowering *lowering, const Thing *node) {
    return lowering->bodies[node->index];
}

// solve.c. What a feature's place says about its sizes.
typedef struct {
    Transform turn;
    double through; // along its own axis
    double span;    // its length, when it runs right across its host
    Vec3 gap;       // the extents that it must fill, along the object's axes
    bool on_side;   // it is cut into a side face, where "height" is not its depth
    bool outline_only;
} Fit;

const SolvedShape *solve_shape(Arena *arena, const Scene *scene, const Thing *thing, const Fit *fit,
                               Diagnostics *diagnostics);
Form form_of(const SolvedShape *shape);
// Reports a size of a step that is none of `known`, a list of nouns that ends in NULL.
bool check_step_sizes(const Lowering *lowering, const Thing *step, const char *const *known);
Operand size_operand(const Size *size);

// extents.c. Boxes are in the coordinates of `object`, or of the model when that is NULL.
Placed *new_placed(Lowering *lowering, const Thing *thing);
Transform world_of(const Lowering *lowering, const Thing *node);
// From the coordinates that `thing` is placed in.
Transform map_into(const Lowering *lowering, const Thing *thing, const Thing *object);
// `view` is applied before the box is taken.
Box box_of(Lowering *lowering, const Thing *thing, const Thing *object, Transform view);
void settle_copy(Lowering *lowering, Copy *copy);
// The only added feature of an object, or the thing itself.
const Thing *sole_feature(const Lowering *lowering, const Thing *thing);
// The axis that a round thing turns about, or NO_AXIS.
int round_axis_of(const Lowering *lowering, const Thing *thing, const Thing *object,
                  Transform view);
int longest_axis(Box box, int excluded);
int thinnest_axis(Box box);
bool evaluate_ref(Lowering *lowering, IrRef ref, double *value);
// Reports a thing that a step needs and that is not there.
bool require_placed(const Lowering *lowering, const Thing *thing, Span span);

// features.c
void lower_feature(Lowering *lowering, const Thing *thing);
IrRef emit_copy(Lowering *lowering, Span span, IrRef geometry, const Copy *copy);
// Joins or cuts the thing's copies, as its effect says.
void combine_copies(Lowering *lowering, const Thing *thing, const Thing *object, Span span);
void record_uses(const Lowering *lowering, IrRef ref, const Thing *thing);
IrRef emit_union(Lowering *lowering, Span span, const IrRefs *refs);

// sketches.c
Form form_of_points(const Thing *thing);
IrRef lower_profile(Lowering *lowering, const Thing *thing, const Placed *placed);
// The solid of a feature that is more than a recipe. Changes the form to match.
IrRef lower_drawn_solid(Lowering *lowering, const Thing *thing, Placed *placed, double through,
                        Operands *attributes);
// The solid of a revolution, sweep or loft, once its outline is placed. 0 after an error.
IrRef finish_swept(Lowering *lowering, const Thing *thing, Placed *placed, Operands *attributes);

// recesses.c
void lower_pick(Lowering *lowering, const Thing *pick);
void lower_recess(Lowering *lowering, const Thing *recess);

// selections.c
IrRef select_edges(Lowering *lowering, const Thing *step);
IrRef select_faces(Lowering *lowering, const Thing *step, const Site *site);

// operations.c
void lower_blend(Lowering *lowering, const Thing *step);
void lower_hollow(Lowering *lowering, const Thing *step);
void lower_offset(Lowering *lowering, const Thing *step);
void lower_draft(Lowering *lowering, const Thing *step);
void lower_clip(Lowering *lowering, const Thing *step);
void lower_combine(Lowering *lowering, const Thing *step);
bool require_material(const Lowering *lowering, const Thing *step);

// motions.c
void lower_motion(Lowering *lowering, const Thing *step);
void lower_relocation(Lowering *lowering, const Thing *step);
void lower_image(Lowering *lowering, const Thing *step);
// The point that a site stands for, in the coordinates of `object`.
Vec3 site_point(Lowering *lowering, const Site *site, const Thing *fallback, const Thing *object);

// nodes.c
void lower_node(Lowering *lowering, const Thing *node);
void lower_membership(Lowering *lowering, const Thing *step);
// A node in model coordinates; the whole model for NULL. 0 when there is nothing in it.
IrRef world_node(Lowering *lowering, const Thing *node, Span span);

// inquiries.c. A number is the first of three operands.
bool lower_gauge(Lowering *lowering, const Gauge *gauge, Operand value[3], size_t *count);
void lower_inquiry(Lowering *lowering, const Thing *step);

#endif
