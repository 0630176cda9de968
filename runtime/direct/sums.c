#include "runtime/direct/sums.h"

#include "runtime/moments.h"

enum { RULE_SIZE = 8 };

size_t sample_count(const Segment *segment) {
    return RULE_SIZE * (1 + (size_t)(fabs(segment->sweep) / (PI / 6)));
}

Sample sample_of(size_t index, size_t count) {
    static const Sample half_rule[] = {
        {0.1834346424956498049, 0.3626837833783619830},
        {0.5255324099163289858, 0.3137066458778872873},
        {0.7966664774136267396, 0.2223810344533744705},
        {0.9602898564975362317, 0.1012285362903762592},
    };
    const size_t piece = index / RULE_SIZE;
    const double share = (double)RULE_SIZE / (double)count;
    const Sample node = half_rule[index % RULE_SIZE / 2];
    const double along = (double)piece + (1 + (index % 2 ? node.along : -node.along)) / 2;
    return (Sample){along * share, node.weight / 2 * share};
}

Moments sums_moments(const Sums *sums, Vec3 origin, Transform frame) {
    const Vec3 shift = vec3(sums->first.x / sums->amount, sums->first.y / sums->amount,
                            sums->first.z / sums->amount);
    Moments moments = {.amount = sums->amount, .centroid = vec3_add(origin, shift)};
    for (int i = 0; i < 3; i++) {
        for (int j = i; j < 3; j++) {
            moments.second[i][j] = sums->second[i][j] - sums->first.at[i] * shift.at[j];
            moments.second[j][i] = moments.second[i][j];
        }
    }
    return moments_transform(moments, frame, 1);
}
