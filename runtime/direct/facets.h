// Meshes a stack.
#ifndef PLAINPART_RUNTIME_DIRECT_FACETS_H
#define PLAINPART_RUNTIME_DIRECT_FACETS_H

#include "runtime/direct/boundary.h"
#include "runtime/direct/mesh.h"

// Fills in the mesh, faces and edges of `shape`, after `frame`, which is rigid and does not
// mirror. False if chords cut across a narrow gap, or if single precision would spoil a triangle.
bool stack_mesh(Arena *arena, const Boundary *boundary, Transform frame, Fineness fineness,
                Shape *shape);

#endif
