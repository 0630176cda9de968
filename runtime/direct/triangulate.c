// One upward sweep cuts off triangles as it goes, deciding by exact arithmetic on a grid. Edge
// flips then make them Delaunay, which does away with slivers.
#include "runtime/direct/triangulate.h"

#include <string.h>

#define NONE UINT32_MAX
// Marks a `below` that is not a half-edge but the slot of a cut with no triangle beside it yet.
#define PENDING 0x80000000U

enum { FLIPS_PER_POINT = 64 };

typedef struct {
    int32_t x, y;
} GridPoint;

// A corner of the front: the chain, from left to right, above which nothing is triangulated yet.
typedef struct Link Link;
struct Link {
    uint32_t point;
    uint32_t below; // the half-edge under the stretch to `right`
    Link *left, *right;
};

// An interval of the sweep line that lies in the region. An edge is named by its first point.
typedef struct {
    uint32_t left_edge, right_edge;
    Link *first, *last, *highest;
} Channel;

typedef struct {
    Arena *arena;
    const Point *points;
    const uint32_t *next;
    GridPoint *grid;
    Channel **channel_of; // by edge, while the sweep line crosses it
    VEC(Channel *) open;  // from left to right
    uint32_t *cuts;       // by the point that made the cut
    Link *spare;          // a list, through `right`
    Triangulation *result;
    uint32_t *twins; // by half-edge, which is the index of its first corner
} Sweep;

static int64_t orientation(const Sweep *sweep, uint32_t a, uint32_t b, uint32_t c) {
    const GridPoint *grid = sweep->grid;
    return (int64_t)(grid[b].x - grid[a].x) * (grid[c].y - grid[a].y) -
           (int64_t)(grid[b].y - grid[a].y) * (grid[c].x - grid[a].x);
}

static bool is_lower(const GridPoint *grid, uint32_t a, uint32_t b) {
    return grid[a].y != grid[b].y ? grid[a].y < grid[b].y : grid[a].x < grid[b].x;
}

// The grid is askew, so that the sweep does not meet a whole row of holes at once.
static GridPoint *snap_to_grid(Arena *arena, const Point *points, size_t count) {
    double reach = 0;
    for (size_t i = 0; i < count; i++) {
        const double far = fabs(points[i].x - points[0].x) + fabs(points[i].y - points[0].y);
        reach = far > reach ? far : reach;
    }
    const double scale = reach > 0 ? 0x1p29 / reach : 0;
    const Point across = {0.8507 * scale, -0.5257 * scale};
    GridPoint *grid = NEW_ARRAY(arena, GridPoint, count);
    for (size_t i = 0; i < count; i++) {
        const Point point = point_sub(points[i], points[0]);
        grid[i] = (GridPoint){(int32_t)(0x1p29 + point_dot(across, point)),
                              (int32_t)(0x1p29 + point_cross(across, point))};
    }
    return grid;
}

// A radix sort by height; an insertion sort then settles the ties, and does short lists alone.
static uint32_t *sort_upward(Arena *arena, const GridPoint *grid, size_t count) {
    uint32_t *order = NEW_ARRAY(arena, uint32_t, count);
    uint32_t *other = NEW_ARRAY(arena, uint32_t, count);
    for (uint32_t i = 0; i < count; i++) {
        order[i] = i;
    }
    for (unsigned shift = 0; count > 64 && shift < 32; shift += 8) {
        uint32_t starts[257] = {0};
        for (size_t i = 0; i < count; i++) {
            starts[((uint32_t)grid[i].y >> shift & 255U) + 1]++;
        }
        for (size_t i = 1; i < COUNT_OF(starts); i++) {
            starts[i] += starts[i - 1];
        }
        for (size_t i = 0; i < count; i++) {
            other[starts[(uint32_t)grid[order[i]].y >> shift & 255U]++] = order[i];
        }
        uint32_t *sorted = other;
        other = order;
        order = sorted;
    }
    for (size_t i = 1; i < count; i++) {
        const uint32_t point = order[i];
        size_t at = i;
        for (; at > 0 && is_lower(grid, point, order[at - 1]); at--) {
            order[at] = order[at - 1];
        }
        order[at] = point;
    }
    return order;
}

static void set_twins(Sweep *sweep, uint32_t edge, uint32_t twin) {
    sweep->twins[edge] = twin;
    if (twin != NONE) {
        sweep->twins[twin] = edge;
    }
}

static void lay_on(Sweep *sweep, uint32_t edge, uint32_t below) {
    if (below != NONE && below >= PENDING) {
        uint32_t *cut = &sweep->cuts[below - PENDING];
        below = *cut;
        *cut = edge;
    }
    set_twins(sweep, edge, below);
}

static Link *new_link(Sweep *sweep, Link value) {
    Link *link = sweep->spare ? sweep->spare : NEW(sweep->arena, Link);
    sweep->spare = link->right;
    *link = value;
    return link;
}

// Fills the front's dip at `link`, if there is one.
static bool fill_dip(Sweep *sweep, Link *link) {
    Link *left = link->left;
    Link *right = link->right;
    if (!left || !right || orientation(sweep, left->point, link->point, right->point) <= 0) {
        return false;
    }
    const uint32_t edge = (uint32_t)(3 * sweep->result->count++);
    sweep->result->corners[edge] = left->point;
    sweep->result->corners[edge + 1] = link->point;
    sweep->result->corners[edge + 2] = right->point;
    lay_on(sweep, edge, left->below);
    lay_on(sweep, edge + 1, link->below);
    sweep->twins[edge + 2] = NONE;
    left->below = edge + 2;
    left->right = right;
    right->left = left;
    link->right = sweep->spare;
    sweep->spare = link;
    return true;
}

static void extend_left(Sweep *sweep, Channel *channel, uint32_t point, uint32_t below) {
    Link *link = new_link(sweep, (Link){point, below, NULL, channel->first});
    channel->first->left = link;
    channel->first = channel->highest = link;
    while (fill_dip(sweep, link->right)) {
    }
}

static void extend_right(Sweep *sweep, Channel *channel, uint32_t point, uint32_t below) {
    Link *link = new_link(sweep, (Link){point, NONE, channel->last, NULL});
    channel->last->right = link;
    channel->last->below = below;
    channel->last = channel->highest = link;
    while (fill_dip(sweep, link->left)) {
    }
}

static void set_edges(Sweep *sweep, Channel *channel, uint32_t left, uint32_t right) {
    channel->left_edge = left;
    channel->right_edge = right;
    sweep->channel_of[left] = channel;
    sweep->channel_of[right] = channel;
}

// How many open channels start at or before the point.
static size_t channels_before(const Sweep *sweep, uint32_t point) {
    size_t low = 0;
    size_t high = sweep->open.count;
    while (low < high) {
        const size_t middle = (low + high) / 2;
        const uint32_t edge = sweep->open.items[middle]->left_edge;
        if (orientation(sweep, edge, sweep->next[edge], point) >= 0) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

// At the foot of an outline a channel begins. At the foot of a hole, one divides.
static bool open_channel(Sweep *sweep, uint32_t before, uint32_t point) {
    const size_t at = channels_before(sweep, point);
    Channel *channel = NEW(sweep->arena, Channel);
    if (orientation(sweep, before, point, sweep->next[point]) > 0) {
        channel->first = new_link(sweep, (Link){.point = point, .below = NONE});
        channel->last = channel->highest = channel->first;
        set_edges(sweep, channel, before, point);
    } else if (at == 0) {
        return false;
    } else {
        Channel *left = sweep->open.items[at - 1];
        channel->first = new_link(sweep, *left->highest);
        channel->last = left->highest == left->last ? channel->first : left->last;
        if (channel->first->right) {
            channel->first->right->left = channel->first;
        }
        left->last = left->highest;
        const uint32_t cut = PENDING + point;
        sweep->cuts[point] = NONE;
        set_edges(sweep, channel, before, left->right_edge);
        set_edges(sweep, left, left->left_edge, point);
        extend_right(sweep, left, point, cut);
        extend_left(sweep, channel, point, cut);
    }
    VEC_PUSH(sweep->arena, &sweep->open, NULL);
    Channel **open = sweep->open.items;
    memmove(open + at + 1, open + at, (sweep->open.count - 1 - at) * sizeof *open);
    open[at] = channel;
    return true;
}

// At the top of an outline a channel ends. At the top of a hole, two join.
static bool close_channel(Sweep *sweep, uint32_t before, uint32_t point) {
    Channel *left = sweep->channel_of[before];
    Channel *right = sweep->channel_of[point];
    Channel **open = sweep->open.items;
    const size_t at = channels_before(sweep, point);
    if (at == 0 || open[at - 1] != right || (left != right && (at < 2 || open[at - 2] != left))) {
        return false;
    }
    memmove(open + at - 1, open + at, (sweep->open.count-- - at) * sizeof *open);
    extend_right(sweep, left, point, NONE);
    if (left == right) {
        return left->first->right == left->last;
    }
    extend_left(sweep, right, point, NONE);
    left->last->below = right->first->below;
    left->last->right = right->first->right;
    right->first->right->left = left->last;
    left->last = right->last;
    set_edges(sweep, left, left->left_edge, right->right_edge);
    return true;
}

static bool pass_point(Sweep *sweep, uint32_t before, uint32_t point) {
    const uint32_t after = sweep->next[point];
    const bool from_below = is_lower(sweep->grid, before, point);
    const bool to_below = is_lower(sweep->grid, after, point);
    if (from_below == to_below) {
        return from_below ? close_channel(sweep, before, point)
                          : open_channel(sweep, before, point);
    }
    Channel *channel = sweep->channel_of[from_below ? before : point];
    if (from_below) {
        set_edges(sweep, channel, channel->left_edge, point);
        extend_right(sweep, channel, point, NONE);
    } else {
        set_edges(sweep, channel, before, channel->right_edge);
        extend_left(sweep, channel, point, NONE);
    }
    return true;
}

// Whether `d` lies well inside the circle through the counter-clockwise `a`, `b` and `c`.
static bool in_circle(Point a, Point b, Point c, Point d) {
    a = point_sub(a, d);
    b = point_sub(b, d);
    c = point_sub(c, d);
    const double terms[] = {point_dot(a, a) * point_cross(b, c),
                            point_dot(b, b) * point_cross(c, a),
                            point_dot(c, c) * point_cross(a, b)};
    return terms[0] + terms[1] + terms[2] >
           1e-9 * (fabs(terms[0]) + fabs(terms[1]) + fabs(terms[2]));
}

static uint32_t edge_after(uint32_t edge) {
    return edge % 3 == 2 ? edge - 2 : edge + 1;
}

// Turns the triangles abc and bad into adc and bcd, if those are better. `edge` runs from a to b.
static bool flip(Sweep *sweep, uint32_t edge) {
    const uint32_t twin = sweep->twins[edge];
    if (twin == NONE) {
        return false;
    }
    uint32_t *corners = sweep->result->corners;
    const uint32_t bc = edge_after(edge);
    const uint32_t ad = edge_after(twin);
    const uint32_t a = corners[edge];
    const uint32_t b = corners[twin];
    const uint32_t c = corners[edge_after(bc)];
    const uint32_t d = corners[edge_after(ad)];
    const Point *points = sweep->points;
    if (!in_circle(points[a], points[b], points[c], points[d]) ||
        orientation(sweep, a, d, c) <= 0 || orientation(sweep, b, c, d) <= 0) {
        return false;
    }
    corners[bc] = d;
    corners[ad] = c;
    set_twins(sweep, edge, sweep->twins[ad]);
    set_twins(sweep, twin, sweep->twins[bc]);
    set_twins(sweep, bc, ad);
    return true;
}

// The limit on flips keeps the time in bounds where a fan of long triangles would take n * n.
static void make_delaunay(Sweep *sweep, size_t flips_left) {
    VEC(uint32_t) doubtful = {0};
    for (uint32_t edge = 0; edge < 3 * sweep->result->count; edge++) {
        if (sweep->twins[edge] < edge) {
            VEC_PUSH(sweep->arena, &doubtful, edge);
        }
        while (doubtful.count > 0 && flips_left > 0) {
            const uint32_t tried = doubtful.items[--doubtful.count];
            const uint32_t twin = sweep->twins[tried];
            if (flip(sweep, tried)) {
                flips_left--;
                VEC_PUSH(sweep->arena, &doubtful, tried);
                VEC_PUSH(sweep->arena, &doubtful, twin);
                VEC_PUSH(sweep->arena, &doubtful, edge_after(edge_after(tried)));
                VEC_PUSH(sweep->arena, &doubtful, edge_after(edge_after(twin)));
            }
        }
    }
}

bool triangulate_region(Arena *arena, const Point *points, const uint32_t *next, size_t count,
                        Triangulation *result) {
    // Each point adds a link, each hole two more, and each triangle takes one away.
    const size_t most_corners = 3 * (count + 2 * (count / 3));
    *result = (Triangulation){NEW_ARRAY(arena, uint32_t, most_corners), 0};
    Sweep sweep = {
        .arena = arena,
        .points = points,
        .next = next,
        .grid = snap_to_grid(arena, points, count),
        .channel_of = NEW_ARRAY(arena, Channel *, count),
        .cuts = NEW_ARRAY(arena, uint32_t, count),
        .result = result,
        .twins = NEW_ARRAY(arena, uint32_t, most_corners),
    };
    uint32_t *before = NEW_ARRAY(arena, uint32_t, count);
    for (uint32_t i = 0; i < count; i++) {
        before[next[i]] = i;
    }
    const uint32_t *order = sort_upward(arena, sweep.grid, count);
    for (size_t i = 0; i < count; i++) {
        const bool repeats = i + 1 < count && !is_lower(sweep.grid, order[i], order[i + 1]);
        if (repeats || !pass_point(&sweep, before[order[i]], order[i])) {
            return false;
        }
    }
    make_delaunay(&sweep, FLIPS_PER_POINT * count);
    return true;
}
