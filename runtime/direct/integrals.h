// The volume and surface moments of a stack, from its exact surfaces.
#ifndef PLAINPART_RUNTIME_DIRECT_INTEGRALS_H
#define PLAINPART_RUNTIME_DIRECT_INTEGRALS_H

#include "runtime/direct/topology.h"
#include "runtime/shape.h"

// Fills in `volume`, `surface` and `bodies`, after `frame`, which is rigid. `shape->bounds` must
// be set.
void stack_integrate(Arena *arena, const Topology *topology, Transform frame, Shape *shape);

#endif
