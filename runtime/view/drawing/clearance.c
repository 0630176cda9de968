#include "runtime/view/drawing/clearance.h"

// Each direction costs a pass over the mesh. NULL when there have been too many.
static Sight *sight_along(Prober *prober, Vec3 toward) {
    static const double MOST_TRIANGLES = 2e6;
    VEC_EACH (sight, &prober->sights) {
        if (transform_direction((*sight)->camera, toward).z > 1 - 1e-12) {
            return *sight;
        }
    }
    if ((double)prober->sights.count * (double)prober->object.node->shape->triangles.count >
        MOST_TRIANGLES) {
        return NULL;
    }
    prober->alone.objects.items = &prober->object;
    prober->alone.objects.count = 1;
    const Bearing bearing = {atan2(toward.x, -toward.y) * 180 / PI,
                             atan2(toward.z, hypot(toward.x, toward.y)) * 180 / PI};
    VEC_PUSH(prober->arena, &prober->sights, sight_from(prober->arena, &prober->alone, bearing));
    return VEC_LAST(&prober->sights);
}

// Looks down the hole at four places near its wall. What is unknown counts as blocked.
Clearance hole_clearance(Prober *prober, const Hole *hole, int end) {
    const Vec3 toward = vec3_scale(hole->bands->axis, end ? 1 : -1);
    const Box bounds = prober->object.node->properties.bounds;
    const Vec3 size = box_size(bounds);
    const double whole =
        fabs(size.x * toward.x) + fabs(size.y * toward.y) + fabs(size.z * toward.z);
    if (vec3_length(vec3_sub(hole_end(hole, 1), hole_end(hole, 0))) > whole - 1e-6) {
        return CLEAR_THROUGH;
    }
    Sight *sight = sight_along(prober, toward);
    if (!sight) {
        return BLOCKED_BEYOND;
    }
    Clearance clearance = CLEAR_THROUGH;
    for (int way = 0; way < 4; way++) {
        Vec3 point = transform_point(sight->camera, hole_end(hole, end));
        point.at[way % 2] += (way < 2 ? 0.9 : -0.9) * hole->narrowest;
        if (!sight_sees(sight, point)) {
            return BLOCKED_BEFORE;
        }
        point.z = sight->bounds.min.z - whole;
        clearance = sight_sees(sight, point) ? clearance : BLOCKED_BEYOND;
    }
    return clearance;
}
