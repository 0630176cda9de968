// Silent questions to the solver. Long texts repeat a few shapes, so once the text has been read,
// each is answered once. An answer's spans and refs may be those of another, equal request.
#ifndef PLAINPART_COMPILER_LOWER_PROBES_H
#define PLAINPART_COMPILER_LOWER_PROBES_H

#include "compiler/scene.h"

const SolvedShape *solve_quietly(Arena *arena, const Scene *scene, ShapeRequest request);
// With its diagnostics, and with the request's own spans and refs.
const SolvedShape *solve_aloud(Arena *arena, const Scene *scene, const ShapeRequest *request,
                               Diagnostics *diagnostics);
bool request_states_depth(Arena *arena, const Scene *scene, const ShapeRequest *request);

#endif
