#include "runtime/moments.h"

Moments moments_transform(Moments moments, Transform map, double growth) {
    Moments mapped = {.amount = moments.amount * growth,
                      .centroid = transform_point(map, moments.centroid)};
    Vec3 rows[3];
    for (int i = 0; i < 3; i++) {
        const double *row = moments.second[i];
        rows[i] = transform_direction(map, vec3(row[0], row[1], row[2]));
    }
    for (int i = 0; i < 3; i++) {
        const Vec3 column =
            transform_direction(map, vec3(rows[0].at[i], rows[1].at[i], rows[2].at[i]));
        for (int j = i; j < 3; j++) {
            mapped.second[i][j] = mapped.second[j][i] = column.at[j] * growth;
        }
    }
    return mapped;
}

Moments moments_scale(Moments moments, double factor) {
    moments.amount *= factor;
    for (int i = 0; i < 3; i++) {
        for (int j = 0; j < 3; j++) {
            moments.second[i][j] *= factor;
        }
    }
    return moments;
}

void moments_add(Moments *sum, const Moments *more) {
    if (more->amount == 0) {
        return;
    }
    if (sum->amount == 0) {
        *sum = *more;
        return;
    }
    const Vec3 arm = vec3_sub(more->centroid, sum->centroid);
    const double share = more->amount / (sum->amount + more->amount);
    const double reduced = sum->amount * share;
    for (int i = 0; i < 3; i++) {
        for (int j = 0; j < 3; j++) {
            sum->second[i][j] += more->second[i][j] + reduced * (arm.at[i] * arm.at[j]);
        }
    }
    sum->centroid = vec3_add(sum->centroid, vec3_scale(arm, share));
    sum->amount += more->amount;
}

Moments moments_of_segment(Vec3 from, Vec3 to) {
    const Vec3 run = vec3_sub(to, from);
    Moments moments = {.amount = vec3_length(run), .centroid = vec3_scale(vec3_add(from, to), 0.5)};
    for (int i = 0; i < 3; i++) {
        for (int j = 0; j < 3; j++) {
            moments.second[i][j] = moments.amount * (run.at[i] * run.at[j]) / 12;
        }
    }
    return moments;
}

double transform_uniform_scale(Transform map) {
    const double square = vec3_dot(map.axes[0], map.axes[0]);
    const double slack = 1e-12 * square;
    for (int i = 0; i < 3; i++) {
        if (fabs(vec3_dot(map.axes[i], map.axes[i]) - square) > slack ||
            fabs(vec3_dot(map.axes[i], map.axes[(i + 1) % 3])) > slack) {
            return 0;
        }
    }
    return fabs(square - 1) < 1e-12 ? 1 : sqrt(square);
}
