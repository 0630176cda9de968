// Profiles, as the rings that border them.
#ifndef PLAINPART_RUNTIME_DIRECT_REGION_H
#define PLAINPART_RUNTIME_DIRECT_REGION_H

#include "runtime/direct/builder.h"

typedef VEC(Border) Region;

// Puts the frame that a profile carries inside `map`, and gives the instruction that began it.
const Instruction *profile_frame(Builder *builder, IrRef profile, Transform *map);
// The profile after `map`, which must lay it flat at Z = `level`.
bool profile_region(Builder *builder, IrRef profile, Transform map, double level, Region *region);
// A rectangle about `centre`, given two of its half sides.
bool rectangle_region(Builder *builder, Point centre, Point along, Point across, Region *region);
// Adds the region between two heights. Its borders move outward by `growth` on the way.
bool region_extrude(Builder *builder, const Region *region, double start, double end, double growth,
                    const Mark *mark, Stack *stack);

#endif
