#include "compiler/site.h"

SideSet site_sides(const Site *site) {
    SideSet sides = 0;
    for (size_t i = 0; i < site->side_count; i++) {
        sides |= site->sides[i];
    }
    return sides;
}

int side_toward(Vec3 direction) {
    const Vec3 unit = vec3_unit(direction);
    for (int side = 0; side < SIDE_COUNT; side++) {
        if (vec3_dot(unit, side_vector(side)) > 1 - 1e-12) {
            return side;
        }
    }
    return NO_SIDE;
}

const char *side_name(int side) {
    static const char *const names[] = {"right", "left", "back", "front", "top", "bottom"};
    return names[side];
}

const char *axis_name(int axis) {
    static const char *const names[] = {"x", "y", "z"};
    return names[axis];
}
