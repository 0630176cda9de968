// What the lowering of sketches, motions and nodes shares.
#ifndef PLAINPART_COMPILER_LOWER_STEPPING_H
#define PLAINPART_COMPILER_LOWER_STEPPING_H

#include "compiler/lower/siting.h"

// nodes.c. Enters the step in the history of the body's place, with what it was placed by.
void mark_placing(Lowering *lowering, const Thing *step, Body *body);

// motions.c
bool moves_as_node(const Thing *thing);
// The feature, and all that stands on it or is cut into it.
Things carried_by(Lowering *lowering, const Thing *thing);
bool is_whole_body(const Lowering *lowering, const Thing *thing, const Things *carried);
bool require_operands(const Lowering *lowering, const Thing *step, const Thing *thing);
Transform motion_map(Lowering *lowering, const Thing *step, const Thing *thing);
// Where the step's rules would put the thing, as maps from where it is now.
Transforms find_maps(Lowering *lowering, const Thing *step, const Thing *thing, bool from_here);

// sketches.c
// Emits the thing's points after `operands`.
IrRef emit_points(Lowering *lowering, Opcode opcode, const Thing *thing, Operands operands);
void push_dimension(Lowering *lowering, Operands *attributes, const char *name, Operand value);
bool check_points(const Lowering *lowering, const Thing *thing, size_t least);

// nesting.c. Whether one copy of the outer outline lies all round the first of the inner.
bool encloses(const Thing *thing, const Placed *outer, const Copy *around, const Placed *inner);
// Whether an outline that is extruded with others adds to them, or is a hole in them.
Effect nesting_effect(Siting *siting, const Placed *placed);

#endif
