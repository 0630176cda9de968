// What a drawing says of holes and features, in words that any font has.
#ifndef PLAINPART_RUNTIME_VIEW_DRAWING_WORDING_H
#define PLAINPART_RUNTIME_VIEW_DRAWING_WORDING_H

#include "runtime/view/rounds.h"

// The thread that a face's feature carries, as "M8", or NULL.
const char *thread_of(const Model *model, IrRef maker);
// "Ø5 THRU", and a further line for each counterbore, countersink and so on. With
// `one_wall`, a drill that went on would meet more of the part.
const char *hole_wording(Arena *arena, const Model *model, const Hole *hole, bool one_wall);

typedef struct {
    const char *name;
    const char *sizes;
} FeatureRow;

typedef VEC(FeatureRow) FeatureRows;

// The features and blends that left faces on an object, each kind once, but for holes. An assumed
// size has a star. Those whose sizes scaling may have changed are left out.
FeatureRows feature_rows(Arena *arena, const Model *model, SceneObject placed);

#endif
