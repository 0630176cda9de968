#include "runtime/direct/direct.h"

const Shape *direct_build(Arena *arena, const Program *program, IrRef solid, MeshOptions mesh) {
    (void)arena, (void)program, (void)solid, (void)mesh;
    return NULL;
}

bool direct_reach(Arena *arena, const Program *program, IrRef solid, IrRef profile,
                  double *distance) {
    (void)arena, (void)program, (void)solid, (void)profile, (void)distance;
    return false;
}
