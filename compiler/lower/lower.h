// From the gathered things to instructions: solve each size, find each place, emit each step.
#ifndef PLAINPART_COMPILER_LOWER_LOWER_H
#define PLAINPART_COMPILER_LOWER_LOWER_H

#include "compiler/compile.h"
#include "compiler/scene.h"

// What became of one thing, for `explain` and `why`.
typedef struct {
    const SolvedShape *shape;
    IrRef ref;
    size_t copies;
    Transform frame; // of the first copy
} Outcome;

// Fills `program`, and gives an outcome for each thing.
const Outcome *lower_scene(const Scene *scene, const CompileOptions *options, Program *program,
                           Diagnostics *diagnostics);
// Measures the model as it stands after its first `count` things. A number is given in `x`.
bool gauge_scene(const Scene *scene, const CompileOptions *options, size_t count,
                 const Gauge *gauge, Vec3 *value, Diagnostics *diagnostics);
// The feature's shape from its own sizes, with no diagnostics. NULL when they don't make one.
const SolvedShape *probe_shape(Arena *arena, const Scene *scene, const Thing *thing);
// Whether its sizes fix how far it runs along its own axis.
bool states_depth(Arena *arena, const Scene *scene, const Thing *thing);

#endif
