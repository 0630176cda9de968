// Sweeps from left to right in strips in which no border starts, ends or crosses another.
#include "runtime/view/coverage.h"

#include "runtime/view/ordering.h"

#include <stdlib.h>

typedef struct {
    const Border *border;
    double height; // in the middle of the strip
} Level;

typedef struct {
    Level *levels;
    size_t count;
    double left, right;
    double noise; // a length
} Strip;

static double height_at(const Border *border, double x) {
    return border->start + border->slope * (x - border->left);
}

static int compare_borders(const void *one, const void *other) {
    const Border *a = one;
    const Border *b = other;
    return a->left != b->left     ? COMPARE(a->left, b->left)
           : a->start != b->start ? COMPARE(a->start, b->start)
                                  : COMPARE(a->slope, b->slope);
}

// They are nearly in order already. Returns the work done.
static double sort_levels(Strip *strip) {
    size_t work = strip->count;
    for (size_t i = 0; i < strip->count; i++) {
        Level level = strip->levels[i];
        level.height = height_at(level.border, (strip->left + strip->right) / 2);
        size_t place = i;
        for (; place > 0 && strip->levels[place - 1].height > level.height + strip->noise;
             place--) {
            strip->levels[place] = strip->levels[place - 1];
        }
        strip->levels[place] = level;
        work += i - place;
    }
    return (double)work;
}

static double first_crossing(const Strip *strip) {
    const double half = (strip->right - strip->left) / 2;
    double first = strip->right;
    for (size_t i = 1; i < strip->count; i++) {
        const double gap = strip->levels[i].height - strip->levels[i - 1].height;
        const double closing = strip->levels[i - 1].border->slope - strip->levels[i].border->slope;
        if (fabs(closing) * half > fabs(gap) + strip->noise) {
            const double x = strip->left + half + gap / closing;
            first = x > strip->left + strip->noise ? least(first, x) : first;
        }
    }
    return first;
}

static double covered_height(const Strip *strip) {
    double height = 0;
    int layers = 0;
    for (size_t i = 0; i + 1 < strip->count; i++) {
        layers += strip->levels[i].border->winding;
        height += layers > 0 ? strip->levels[i + 1].height - strip->levels[i].height : 0;
    }
    return height;
}

double covered_area(Arena *arena, Borders *borders, double *budget) {
    if (borders->count == 0) {
        return 0;
    }
    qsort(borders->items, borders->count, sizeof(Border), compare_borders);
    const Border *next = borders->items;
    const Border *const end = next + borders->count;
    Strip strip = {.levels = NEW_ARRAY(arena, Level, borders->count), .right = next->left};
    VEC_EACH (border, borders) {
        strip.noise = most(strip.noise, 1e-12 * (fabs(border->right) + fabs(border->start)));
    }
    double area = 0;
    while (*budget > 0) {
        strip.left = strip.right;
        for (; next < end && next->left <= strip.left + strip.noise; next++) {
            strip.levels[strip.count++].border = next;
        }
        strip.right = next < end ? next->left : INFINITY;
        size_t kept = 0;
        for (size_t i = 0; i < strip.count; i++) {
            if (strip.levels[i].border->right > strip.left + strip.noise) {
                strip.right = least(strip.right, strip.levels[i].border->right);
                strip.levels[kept++] = strip.levels[i];
            }
        }
        strip.count = kept;
        if (isinf(strip.right)) {
            return area;
        }
        for (double whole = INFINITY; strip.right < whole - strip.noise;) {
            whole = strip.right;
            *budget -= sort_levels(&strip);
            strip.right = first_crossing(&strip);
        }
        area += covered_height(&strip) * (strip.right - strip.left);
    }
    return NAN;
}
