#include "runtime/view/principal.h"

#include <string.h>

static const double NOISE = 1e-13; // as a share of the moments

// Jacobi's method: turns axes p and q until their product of inertia is zero.
static void turn_axes(double second[3][3], Vec3 axes[3], int p, int q) {
    const int r = 3 - p - q;
    const double ratio = (second[q][q] - second[p][p]) / (2 * second[p][q]);
    const double tangent = copysign(1, ratio) / (fabs(ratio) + sqrt(ratio * ratio + 1));
    const double cosine = 1 / sqrt(tangent * tangent + 1);
    const double sine = tangent * cosine;
    const double with_p = second[r][p];
    const double with_q = second[r][q];
    second[p][p] -= tangent * second[p][q];
    second[q][q] += tangent * second[p][q];
    second[p][q] = second[q][p] = 0;
    second[r][p] = second[p][r] = cosine * with_p - sine * with_q;
    second[r][q] = second[q][r] = sine * with_p + cosine * with_q;
    const Vec3 old = axes[p];
    axes[p] = vec3_sub(vec3_scale(old, cosine), vec3_scale(axes[q], sine));
    axes[q] = vec3_add(vec3_scale(old, sine), vec3_scale(axes[q], cosine));
}

static Vec3 leading_part_positive(Vec3 axis) {
    const double leading = fabs(axis.x) > 1e-6 ? axis.x : fabs(axis.y) > 1e-6 ? axis.y : axis.z;
    return vec3_scale(axis, leading < 0 ? -1 : 1);
}

Principal principal_of(const Moments *mass) {
    enum { MOST_TURNS = 60 };
    double second[3][3];
    memcpy(second, mass->second, sizeof second);
    const double noise = NOISE * (second[0][0] + second[1][1] + second[2][2]);
    Vec3 axes[3] = {vec3(1, 0, 0), vec3(0, 1, 0), vec3(0, 0, 1)};
    for (int turn = 0, settled = 0; turn < MOST_TURNS && settled < 3; turn++, settled++) {
        if (fabs(second[turn % 3][(turn + 1) % 3]) > noise) {
            turn_axes(second, axes, turn % 3, (turn + 1) % 3);
            settled = 0;
        }
    }
    int order[] = {0, 1, 2};
    for (int i = 0; i < 3; i++) {
        int *pair = order + i % 2;
        const int first = pair[0];
        if (second[pair[1]][pair[1]] > second[first][first] + noise) {
            pair[0] = pair[1];
            pair[1] = first;
        }
    }
    Principal principal;
    for (int i = 0; i < 3; i++) {
        const int next = order[(i + 1) % 3];
        const int last = order[(i + 2) % 3];
        principal.moments.at[i] = second[next][next] + second[last][last];
        principal.axes[i] = leading_part_positive(axes[order[i]]);
    }
    principal.axes[2] = vec3_cross(principal.axes[0], principal.axes[1]);
    return principal;
}
