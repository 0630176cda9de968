// A lone revolution through less than a whole turn, which is no stack.
#ifndef PLAINPART_RUNTIME_DIRECT_SECTOR_H
#define PLAINPART_RUNTIME_DIRECT_SECTOR_H

#include "runtime/direct/builder.h"
#include "runtime/direct/mesh.h"

typedef struct {
    Segments sides;  // in the XZ plane, loop after loop, with the material on their left
    uint32_t *next;  // by side
    double degrees;  // from X toward Y
    Transform frame; // rigid, though it may mirror
    IrRef maker;
} Sector;

// False unless the solid is such a revolution, moved or marked but otherwise as it was made.
bool sector_find(Builder *builder, IrRef solid, Sector *sector);
// Fills in the integrals, bounds and bodies.
void sector_measure(const Sector *sector, Shape *shape);
// As stack_mesh.
bool sector_mesh(Arena *arena, const Sector *sector, Fineness fineness, Shape *shape);

#endif
