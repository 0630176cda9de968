#include "runtime/direct/mesh.h"

size_t steps_over(double sweep, double radius, Fineness fineness) {
    const double angle =
        fineness.tolerance < radius ? 2 * acos(1 - fineness.tolerance / radius) : PI;
    const double steps = ceil(fabs(sweep) / fmin(angle, fineness.angle) - 1e-9);
    return (size_t)fmin(fmax(steps, 1), MOST_SOLID_TRIANGLES);
}

static Vec3 in_single_precision(Vec3 point) {
    return vec3((float)point.x, (float)point.y, (float)point.z);
}

static Vec3 normal_of(Vec3 a, Vec3 b, Vec3 c) {
    return vec3_cross(vec3_sub(b, a), vec3_sub(c, a));
}

// Each triangle must keep some area, and the side that it faces, in an STL file.
static bool survives_rounding(const Shape *shape) {
    VEC_EACH (triangle, &shape->triangles) {
        const uint32_t *corners = triangle->corners;
        const Vec3 a = shape->vertices.items[corners[0]];
        const Vec3 b = shape->vertices.items[corners[1]];
        const Vec3 c = shape->vertices.items[corners[2]];
        const Vec3 exact = normal_of(a, b, c);
        const Vec3 rounded =
            normal_of(in_single_precision(a), in_single_precision(b), in_single_precision(c));
        if (!(vec3_dot(exact, rounded) > 0.1 * vec3_dot(exact, exact))) {
            return false;
        }
    }
    return true;
}

static void move_mesh(Shape *shape, Transform frame) {
    VEC_EACH (vertex, &shape->vertices) {
        *vertex = transform_point(frame, *vertex);
    }
    VEC_EACH (face, &shape->faces) {
        face->point = transform_point(frame, face->point);
        face->direction = transform_direction(frame, face->direction);
    }
    VEC_EACH (edge, &shape->edges) {
        edge->centre = transform_point(frame, edge->centre);
        edge->axis = transform_direction(frame, edge->axis);
    }
    if (transform_determinant(frame) < 0) {
        VEC_EACH (triangle, &shape->triangles) {
            const uint32_t first = triangle->corners[0];
            triangle->corners[0] = triangle->corners[1];
            triangle->corners[1] = first;
        }
    }
}

bool finish_mesh(Shape *shape, Transform frame) {
    if (!transform_is_identity(frame)) {
        move_mesh(shape, frame);
    }
    return survives_rounding(shape);
}
