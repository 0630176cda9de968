#include "runtime/view/drawing/leaders.h"

#include <stdlib.h>

static int compare_heights(const void *one, const void *other) {
    const Leader *a = one;
    const Leader *b = other;
    return a->start.y != b->start.y ? COMPARE(a->start.y, b->start.y) : COMPARE(a->index, b->index);
}

static bool separates(const Leader *line, const Leader *other) {
    const Vec3 run = vec3_sub(line->target, line->start);
    return vec3_cross(run, vec3_sub(other->start, line->start)).z *
               vec3_cross(run, vec3_sub(other->target, line->start)).z <
           -1e-6;
}

// Swapping the starts of two lines that cross shortens them, so this comes to an end.
static bool untangle(Leader *leaders, size_t count) {
    bool changed = false;
    for (size_t i = 0; i < count; i++) {
        for (size_t j = i + 1; j < count; j++) {
            if (separates(&leaders[i], &leaders[j]) && separates(&leaders[j], &leaders[i])) {
                const Leader lower = leaders[i];
                const Vec3 upper_start = leaders[j].start;
                leaders[i] = leaders[j];
                leaders[i].start = lower.start;
                leaders[j] = lower;
                leaders[j].start = upper_start;
                changed = true;
            }
        }
    }
    return changed;
}

void leaders_arrange(Arena *arena, Leader *leaders, size_t count, double low, double high) {
    enum { MOST_ROUNDS = 12 };
    double *positions = NEW_ARRAY(arena, double, count);
    double *heights = NEW_ARRAY(arena, double, count);
    qsort(leaders, count, sizeof *leaders, compare_heights);
    int round = 0;
    do {
        for (size_t i = 0; i < count; i++) {
            positions[i] = leaders[i].start.y;
            heights[i] = leaders[i].height;
        }
        spread_out(positions, heights, count, low, high);
        for (size_t i = 0; i < count; i++) {
            leaders[i].start.y = positions[i];
        }
    } while (++round < MOST_ROUNDS && untangle(leaders, count));
}
