#include "base/geometry.h"

Vec3 vec3_unit(Vec3 a) {
    const double length = vec3_length(a);
    return length > 0 ? vec3(a.x / length, a.y / length, a.z / length) : a;
}

double sin_degrees(double degrees) {
    const double reduced = remainder(degrees, 360);
    if (fmod(reduced, 90) == 0) {
        return fabs(reduced) == 90 ? reduced / 90 : 0;
    }
    return sin(reduced * PI / 180);
}

double cos_degrees(double degrees) {
    return sin_degrees(90 - fabs(remainder(degrees, 360)));
}

Transform transform_identity(void) {
    return transform_scale(vec3(1, 1, 1));
}

Transform transform_move(Vec3 by) {
    Transform map = transform_identity();
    map.origin = by;
    return map;
}

Transform transform_rotate(Vec3 axis, double degrees) {
    const Vec3 unit = vec3_unit(axis);
    const double sine = sin_degrees(degrees);
    const double cosine = cos_degrees(degrees);
    Transform map = {0};
    for (int i = 0; i < 3; i++) {
        const Vec3 along = vec3_scale(unit, unit.at[i]);
        const Vec3 across = vec3_sub(vec3_axis(i, 1), along);
        map.axes[i] = vec3_add(vec3_add(along, vec3_scale(across, cosine)),
                               vec3_scale(vec3_cross(unit, across), sine));
    }
    return map;
}

Transform transform_scale(Vec3 factors) {
    return (Transform){
        .axes = {vec3(factors.x, 0, 0), vec3(0, factors.y, 0), vec3(0, 0, factors.z)}};
}

Transform transform_mirror(Vec3 normal) {
    const Vec3 unit = vec3_unit(normal);
    Transform map = {0};
    for (int i = 0; i < 3; i++) {
        map.axes[i] = vec3_sub(vec3_axis(i, 1), vec3_scale(unit, 2 * unit.at[i]));
    }
    return map;
}

Transform transform_about(Transform map, Vec3 pivot) {
    map.origin = vec3_add(map.origin, vec3_sub(pivot, transform_direction(map, pivot)));
    return map;
}

Transform transform_compose(Transform outer, Transform inner) {
    Transform map = {.origin = transform_point(outer, inner.origin)};
    for (int i = 0; i < 3; i++) {
        map.axes[i] = transform_direction(outer, inner.axes[i]);
    }
    return map;
}

double transform_determinant(Transform map) {
    return vec3_dot(map.axes[0], vec3_cross(map.axes[1], map.axes[2]));
}

Transform transform_invert(Transform map) {
    const double determinant = transform_determinant(map);
    Transform inverse = {0};
    for (int i = 0; i < 3; i++) {
        const Vec3 row = vec3_cross(map.axes[(i + 1) % 3], map.axes[(i + 2) % 3]);
        for (int j = 0; j < 3; j++) {
            inverse.axes[j].at[i] = row.at[j] / determinant;
        }
    }
    inverse.origin = vec3_scale(transform_direction(inverse, map.origin), -1);
    return inverse;
}

bool transform_is_identity(Transform map) {
    for (int i = 0; i < 3; i++) {
        if (map.origin.at[i] != 0 || vec3_length(vec3_sub(map.axes[i], vec3_axis(i, 1))) != 0) {
            return false;
        }
    }
    return true;
}

Vec3 transform_direction(Transform map, Vec3 direction) {
    return vec3_add(
        vec3_add(vec3_scale(map.axes[0], direction.x), vec3_scale(map.axes[1], direction.y)),
        vec3_scale(map.axes[2], direction.z));
}

Vec3 transform_point(Transform map, Vec3 point) {
    return vec3_add(transform_direction(map, point), map.origin);
}

Box box_empty(void) {
    return (Box){vec3(INFINITY, INFINITY, INFINITY), vec3(-INFINITY, -INFINITY, -INFINITY)};
}

bool box_is_empty(Box box) {
    return !(box.min.x <= box.max.x && box.min.y <= box.max.y && box.min.z <= box.max.z);
}

Box box_include(Box box, Vec3 point) {
    return box_join(box, (Box){point, point});
}

Box box_join(Box a, Box b) {
    for (int i = 0; i < 3; i++) {
        a.min.at[i] = b.min.at[i] < a.min.at[i] ? b.min.at[i] : a.min.at[i];
        a.max.at[i] = b.max.at[i] > a.max.at[i] ? b.max.at[i] : a.max.at[i];
    }
    return a;
}

Vec3 box_centre(Box box) {
    return vec3_scale(vec3_add(box.min, box.max), 0.5);
}

Vec3 box_size(Box box) {
    return vec3_sub(box.max, box.min);
}

Box box_transform(Transform map, Box box) {
    if (box_is_empty(box)) {
        return box;
    }
    Box mapped = {map.origin, map.origin};
    for (int from = 0; from < 3; from++) {
        for (int to = 0; to < 3; to++) {
            const double a = map.axes[from].at[to] * box.min.at[from];
            const double b = map.axes[from].at[to] * box.max.at[from];
            mapped.min.at[to] += a < b ? a : b;
            mapped.max.at[to] += a < b ? b : a;
        }
    }
    return mapped;
}
