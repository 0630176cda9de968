// Whose each flat face is, going by the flat ends of the operands.
#ifndef PLAINPART_RUNTIME_DIRECT_FLATS_H
#define PLAINPART_RUNTIME_DIRECT_FLATS_H

#include "runtime/direct/topology.h"

// A flat face belongs to the smallest cap that holds it, and to the earliest of equal ones.
void flats_mark(Arena *arena, Topology *topology);
// Lists all the caps that share some area with each.
void flats_find_rivals(Arena *arena, Topology *topology);

#endif
