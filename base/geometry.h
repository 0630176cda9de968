// Small linear algebra: points, affine maps and boxes. Angles are in degrees.
#ifndef PLAINPART_BASE_GEOMETRY_H
#define PLAINPART_BASE_GEOMETRY_H

#include <math.h>
#include <stdbool.h>

#define PI 3.14159265358979323846

enum { AXIS_X, AXIS_Y, AXIS_Z };

typedef union {
    struct {
        double x, y, z;
    };
    double at[3];
} Vec3;

// Maps p to axes[0] * p.x + axes[1] * p.y + axes[2] * p.z + origin.
typedef struct {
    Vec3 axes[3];
    Vec3 origin;
} Transform;

typedef struct {
    Vec3 min, max;
} Box;

static inline Vec3 vec3(double x, double y, double z) {
    return (Vec3){.at = {x, y, z}};
}

static inline Vec3 vec3_axis(int axis, double length) {
    return vec3(axis == AXIS_X ? length : 0, axis == AXIS_Y ? length : 0,
                axis == AXIS_Z ? length : 0);
}

static inline Vec3 vec3_add(Vec3 a, Vec3 b) {
    return vec3(a.x + b.x, a.y + b.y, a.z + b.z);
}

static inline Vec3 vec3_sub(Vec3 a, Vec3 b) {
    return vec3(a.x - b.x, a.y - b.y, a.z - b.z);
}

static inline Vec3 vec3_scale(Vec3 a, double factor) {
    return vec3(a.x * factor, a.y * factor, a.z * factor);
}

static inline double vec3_dot(Vec3 a, Vec3 b) {
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

static inline Vec3 vec3_cross(Vec3 a, Vec3 b) {
    return vec3(a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x);
}

static inline double vec3_length(Vec3 a) {
    return sqrt(vec3_dot(a, a));
}

// Zero stays zero.
Vec3 vec3_unit(Vec3 a);

// Exact at multiples of 90 degrees, so that turned faces stay flush.
double sin_degrees(double degrees);
double cos_degrees(double degrees);

Transform transform_identity(void);
Transform transform_move(Vec3 by);
// By the right-hand rule, about a line through the origin.
Transform transform_rotate(Vec3 axis, double degrees);
Transform transform_scale(Vec3 factors);
// In the plane through the origin with this normal.
Transform transform_mirror(Vec3 normal);
// `map`, done about `pivot` and not about the origin.
Transform transform_about(Transform map, Vec3 pivot);
// First `inner`, then `outer`.
Transform transform_compose(Transform outer, Transform inner);
Transform transform_invert(Transform map);
double transform_determinant(Transform map);
bool transform_is_identity(Transform map);
Vec3 transform_point(Transform map, Vec3 point);
Vec3 transform_direction(Transform map, Vec3 direction);

Box box_empty(void);
bool box_is_empty(Box box);
Box box_include(Box box, Vec3 point);
Box box_join(Box a, Box b);
Vec3 box_centre(Box box);
Vec3 box_size(Box box);
// The box around the mapped corners: tight only when the map keeps the axes.
Box box_transform(Transform map, Box box);

#endif
