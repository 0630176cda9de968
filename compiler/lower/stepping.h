// What the lowering of sketches, motions and nodes shares.
#ifndef PLAINPART_COMPILER_LOWER_STEPPING_H
#define PLAINPART_COMPILER_LOWER_STEPPING_H

#include "compiler/lower/siting.h"

// nodes.c. Enters the step in the history of the body's place, with what it was placed by.
void mark_placing(Lowering *lowering, const Thing *step, Body *body);

// nesting.c. Whether an outline that is extruded with others adds to them, or is a hole in them.
Effect nesting_effect(Siting *siting, const Placed *placed);

#endif
