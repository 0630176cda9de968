#include "runtime/view/drawing/linework.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

// Millimetres on the paper.
static const double GRAIN = 0.01;
static const double SPECK = 0.15;

// A place on a line or a circle: how far along it, and the point there.
typedef struct {
    double along, x, y;
} Station;

// On a circle, `along` is the length of the arc from +X, and x and y are the centre.
struct Piece {
    int32_t carrier[3]; // a line's direction, its offset and 0; or a circle's centre and radius
    uint32_t order;
    Station from, to;
    double radius;
    bool weak;
};

typedef VEC(Piece) Pieces;

// An end of a straight piece. `piece * 2 + 1` is its far end.
typedef struct {
    int32_t x, y;
    uint32_t end;
} Joint;

static int32_t grains(double value, double grain) {
    return (int32_t)quantise(value, grain);
}

void linework_add_line(Linework *work, Vec3 from, Vec3 to, bool weak) {
    const Vec3 run = spot(to.x - from.x, to.y - from.y);
    const double length = vec3_length(run);
    if (length < 1e-5) {
        return;
    }
    // Directions are folded at an angle that no ordinary edge has.
    const bool backward = run.x * 0.8191 + run.y * 0.5731 < 0;
    const Vec3 way = vec3_scale(run, (backward ? -1 : 1) / length);
    const Station one = {way.x * from.x + way.y * from.y, from.x, from.y};
    const Station other = {way.x * to.x + way.y * to.y, to.x, to.y};
    VEC_PUSH(work->arena, &work->pieces,
             (Piece){{grains(way.y * 0.8191 - way.x * 0.5731, 1e-5),
                      grains(way.x * from.y - way.y * from.x, GRAIN), 0},
                     (uint32_t)work->pieces.count,
                     backward ? other : one,
                     backward ? one : other,
                     0,
                     weak});
}

static void add_turn(Linework *work, Vec3 centre, double radius, double from, double to,
                     bool weak) {
    VEC_PUSH(work->arena, &work->pieces,
             (Piece){{grains(centre.x, GRAIN), grains(centre.y, GRAIN), 1 + grains(radius, GRAIN)},
                     (uint32_t)work->pieces.count,
                     {from * radius, centre.x, centre.y},
                     {to * radius, centre.x, centre.y},
                     radius,
                     weak});
}

static double bearing_of(Vec3 centre, Vec3 point) {
    const double angle = atan2(point.y - centre.y, point.x - centre.x);
    return angle < 0 ? angle + 2 * PI : angle;
}

void linework_add_arc(Linework *work, Vec3 centre, double radius, Vec3 from, Vec3 to, bool weak) {
    const double one = bearing_of(centre, from);
    const double other = bearing_of(centre, to);
    if (fabs(one - other) <= PI) {
        add_turn(work, centre, radius, fmin(one, other), fmax(one, other), weak);
    } else {
        add_turn(work, centre, radius, fmax(one, other), 2 * PI, weak);
        add_turn(work, centre, radius, 0, fmin(one, other), weak);
    }
}

static int compare_carriers(const Piece *a, const Piece *b) {
    for (int i = 0; i < 3; i++) {
        if (a->carrier[i] != b->carrier[i]) {
            return COMPARE(a->carrier[i], b->carrier[i]);
        }
    }
    return 0;
}

static int compare_pieces(const void *one, const void *other) {
    const Piece *a = one;
    const Piece *b = other;
    int order = compare_carriers(a, b);
    order = order ? order : COMPARE(a->weak, b->weak);
    order = order ? order : COMPARE(a->from.along, b->from.along);
    return order ? order : COMPARE(a->order, b->order);
}

// Joins the pieces that touch, in place. Returns how many are left.
static size_t join_pieces(Piece *pieces, size_t count) {
    size_t last = 0;
    for (size_t i = 1; i < count; i++) {
        Piece *kept = &pieces[last];
        if (compare_carriers(kept, &pieces[i]) != 0 || kept->weak != pieces[i].weak ||
            pieces[i].from.along > kept->to.along + GRAIN * (1 + 2 * PI * (kept->radius > 0))) {
            pieces[++last] = pieces[i];
        } else if (pieces[i].to.along > kept->to.along) {
            kept->to = pieces[i].to;
        }
    }
    return last + 1;
}

// What is left of a weak piece between the strong ones of its carrier, from `*strong` on.
static void add_uncovered(Arena *arena, Piece piece, const Piece **strong, Pieces *left) {
    const Station end = piece.to;
    for (; !(*strong)->weak && (*strong)->from.along < end.along; (*strong)++) {
        if ((*strong)->from.along > piece.from.along + SPECK) {
            piece.to = (*strong)->from;
            VEC_PUSH(arena, left, piece);
        }
        if ((*strong)->to.along > end.along - SPECK) {
            return;
        }
        piece.from = (*strong)->to.along > piece.from.along ? (*strong)->to : piece.from;
    }
    piece.to = end;
    VEC_PUSH(arena, left, piece);
}

static Vec3 point_of(const Pieces *lines, uint32_t end) {
    const Piece *piece = &lines->items[end / 2];
    return end % 2 ? spot(piece->to.x, piece->to.y) : spot(piece->from.x, piece->from.y);
}

static int compare_joints(const void *one, const void *other) {
    const Joint *a = one;
    const Joint *b = other;
    return a->x != b->x   ? COMPARE(a->x, b->x)
           : a->y != b->y ? COMPARE(a->y, b->y)
                          : COMPARE(a->end, b->end);
}

static Vec3 heading(const Pieces *lines, uint32_t end) {
    return vec3_unit(vec3_sub(point_of(lines, end), point_of(lines, end ^ 1)));
}

// By end: one more than the end that carries on from it with no corner, or 0.
static uint32_t *link_ends(Arena *arena, const Pieces *lines) {
    enum { MOST_MEETING = 8 };
    const size_t count = 2 * lines->count;
    Joint *joints = NEW_ARRAY(arena, Joint, count);
    uint32_t *links = NEW_ARRAY(arena, uint32_t, count);
    for (uint32_t end = 0; end < count; end++) {
        const Vec3 point = point_of(lines, end);
        joints[end] = (Joint){grains(point.x, GRAIN), grains(point.y, GRAIN), end};
    }
    qsort(joints, count, sizeof *joints, compare_joints);
    for (size_t i = 0; i < count; i++) {
        for (size_t j = i + 1; j < count && j < i + MOST_MEETING && joints[j].x == joints[i].x &&
                               joints[j].y == joints[i].y;
             j++) {
            const uint32_t a = joints[i].end;
            const uint32_t b = joints[j].end;
            if (!links[a] && !links[b] && a / 2 != b / 2 &&
                vec3_dot(heading(lines, a), heading(lines, b)) < -0.7) {
                links[a] = b + 1;
                links[b] = a + 1;
            }
        }
    }
    return links;
}

// Open chains start at a free end, and then what is left is loops.
static void draw_chains(Arena *arena, const Pieces *lines, Layer *layer, Pen pen) {
    const uint32_t *links = link_ends(arena, lines);
    bool *drawn = NEW_ARRAY(arena, bool, lines->count);
    Vec3 *points = NEW_ARRAY(arena, Vec3, lines->count + 1);
    const size_t ends = 2 * lines->count;
    for (size_t turn = 0; turn < 2 * ends; turn++) {
        const uint32_t start = (uint32_t)(turn < ends ? turn : turn - ends);
        if (drawn[start / 2] || (links[start] && turn < ends)) {
            continue;
        }
        size_t count = 0;
        double length = 0;
        points[count++] = point_of(lines, start);
        for (uint32_t next = start + 1; next && !drawn[(next - 1) / 2];
             next = links[(next - 1) ^ 1]) {
            const Piece *piece = &lines->items[(next - 1) / 2];
            drawn[(next - 1) / 2] = true;
            points[count++] = point_of(lines, (next - 1) ^ 1);
            length += piece->to.along - piece->from.along;
        }
        if (length > (pen == PEN_VISIBLE ? 3 * GRAIN : SPECK)) {
            draw_path(layer, pen, points, count);
        }
    }
}

static void draw_pieces(Arena *arena, const Pieces *pieces, Layer *layer, Pen pen) {
    Pieces lines = {0};
    VEC_EACH (piece, pieces) {
        const double length = piece->to.along - piece->from.along;
        if (piece->radius == 0) {
            VEC_PUSH(arena, &lines, *piece);
        } else if (length > GRAIN) {
            const bool whole = length > 2 * PI * piece->radius - SPECK;
            draw_arc(layer, pen, spot(piece->from.x, piece->from.y), piece->radius,
                     piece->from.along / piece->radius, whole ? 2 * PI : length / piece->radius);
        }
    }
    draw_chains(arena, &lines, layer, pen);
}

void linework_draw(Linework *work, Layer *layer, Pen strong, Pen weak) {
    if (work->pieces.count == 0) {
        return;
    }
    Piece *pieces = work->pieces.items;
    qsort(pieces, work->pieces.count, sizeof *pieces, compare_pieces);
    const size_t count = join_pieces(pieces, work->pieces.count);
    Pieces strongs = {0};
    Pieces weaks = {0};
    const Piece *cover = pieces;
    for (size_t i = 0; i < count; i++) {
        cover = i > 0 && compare_carriers(&pieces[i - 1], &pieces[i]) != 0 ? &pieces[i] : cover;
        if (pieces[i].weak) {
            add_uncovered(work->arena, pieces[i], &cover, &weaks);
        } else {
            VEC_PUSH(work->arena, &strongs, pieces[i]);
        }
    }
    draw_pieces(work->arena, &strongs, layer, strong);
    draw_pieces(work->arena, &weaks, layer, weak);
    work->pieces.count = 0;
}
