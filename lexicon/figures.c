#include "lexicon/figures.h"

#include "base/geometry.h"

enum { FLANK_ARCS = 3, MOST_COPIES = 10000 };

typedef VEC(Vec3) Corners;

typedef struct {
    Arena *arena;
    const Term *terms;
    size_t count;
    Doubles *result;
} Call;

static void put_point(const Call *call, Vec3 point) {
    VEC_PUSH(call->arena, call->result, point.x);
    VEC_PUSH(call->arena, call->result, point.y);
}

static void put_side(const Call *call, Vec3 start, double bulge) {
    put_point(call, start);
    VEC_PUSH(call->arena, call->result, bulge);
}

static Vec3 point_at(const Call *call, size_t index) {
    return vec3(call->terms[index].number, call->terms[index + 1].number, 0);
}

// Without repeats, which a side that has shrunk to nothing leaves.
static Corners read_corners(const Call *call, size_t first) {
    Corners corners = {0};
    for (size_t i = first; i + 1 < call->count; i += 2) {
        const Vec3 point = point_at(call, i);
        const Vec3 next = point_at(call, i + 3 < call->count ? i + 2 : first);
        if (vec3_length(vec3_sub(next, point)) > 1e-12 * vec3_length(point)) {
            VEC_PUSH(call->arena, &corners, point);
        }
    }
    return corners;
}

typedef struct {
    Vec3 point, in, out;
    double half_turn; // the tangent of half the angle turned, positive to the left
    double side;      // the length of the side that follows
} Corner;

static Corner corner_at(const Corners *corners, size_t index) {
    const size_t count = corners->count;
    const Vec3 point = corners->items[index % count];
    const Vec3 side = vec3_sub(corners->items[(index + 1) % count], point);
    const Vec3 in = vec3_unit(vec3_sub(point, corners->items[(index + count - 1) % count]));
    const Vec3 out = vec3_unit(side);
    return (Corner){point, in, out, vec3_cross(in, out).z / (1 + vec3_dot(in, out)),
                    vec3_length(side)};
}

static void rounded(const Call *call) {
    const double radius = call->terms[0].number;
    const Corners corners = read_corners(call, 1);
    for (size_t i = 0; i < corners.count; i++) {
        const Corner corner = corner_at(&corners, i);
        const double setback = radius * fabs(corner.half_turn);
        if (setback > 0) {
            put_side(call, vec3_sub(corner.point, vec3_scale(corner.in, setback)),
                     corner.half_turn / (1 + hypot(1, corner.half_turn)));
        }
        put_side(call, vec3_add(corner.point, vec3_scale(corner.out, setback)), 0);
    }
}

static void room(const Call *call) {
    const Corners corners = read_corners(call, 0);
    double most = INFINITY;
    for (size_t i = 0; i < corners.count; i++) {
        const Corner corner = corner_at(&corners, i);
        const Corner next = corner_at(&corners, i + 1);
        most = fmin(most, corner.side / (fabs(corner.half_turn) + fabs(next.half_turn)));
    }
    VEC_PUSH(call->arena, call->result, most);
}

static void inset(const Call *call) {
    const Corners corners = read_corners(call, 1);
    for (size_t i = 0; i < corners.count; i++) {
        const Corner corner = corner_at(&corners, i);
        const Vec3 inward = vec3_add(vec3(-corner.out.y, corner.out.x, 0),
                                     vec3_scale(corner.out, corner.half_turn));
        put_point(call, vec3_add(corner.point, vec3_scale(inward, call->terms[0].number)));
    }
}

static void around(const Call *call) {
    const int copies = (int)fmin(call->terms[0].number, MOST_COPIES);
    for (int copy = 0; copy < copies; copy++) {
        const Transform turn = transform_rotate(vec3(0, 0, 1), 360.0 * copy / copies);
        for (size_t i = 1; i + 2 < call->count; i += 3) {
            put_side(call, transform_point(turn, point_at(call, i)), call->terms[i + 2].number);
        }
    }
}

static void put_arc(const Call *call, Vec3 start, Vec3 via, Vec3 end) {
    const Vec3 in = vec3_unit(vec3_sub(via, start));
    const Vec3 out = vec3_unit(vec3_sub(end, via));
    put_side(call, start, vec3_cross(in, out).z / (1 + vec3_dot(in, out)));
}

static void arc(const Call *call) {
    put_arc(call, point_at(call, 0), point_at(call, 2), point_at(call, 4));
}

// The point reached when `roll` radians of string are unwound from the base circle.
static Vec3 involute(const Call *call, double roll, double side) {
    const double radius = call->terms[1].number * hypot(1, roll);
    const double angle = side * (call->terms[3].number * PI / 180 - (roll - atan(roll)));
    return vec3(radius * cos(angle), radius * sin(angle), 0);
}

static void put_flank(const Call *call, double from, double to, double side) {
    const double step = (to - from) / FLANK_ARCS;
    for (int i = 0; i < FLANK_ARCS; i++) {
        put_arc(call, involute(call, from + i * step, side),
                involute(call, from + (i + 0.5) * step, side),
                involute(call, from + (i + 1) * step, side));
    }
}

// Below the base circle the flank is radial. The last bulge is the caller's, which knows the pitch.
static void tooth(const Call *call) {
    const double root = call->terms[0].number / call->terms[1].number;
    const double tip = call->terms[2].number / call->terms[1].number;
    const double first = root < 1 ? 0 : sqrt(root * root - 1);
    const double last = sqrt(tip * tip - 1);
    if (root < 1) {
        put_side(call, vec3_scale(involute(call, 0, -1), root), 0);
    }
    put_flank(call, first, last, -1);
    put_arc(call, involute(call, last, -1), vec3(call->terms[2].number, 0, 0),
            involute(call, last, 1));
    put_flank(call, last, first, 1);
    if (root < 1) {
        put_side(call, involute(call, 0, 1), 0);
    }
    put_point(call, vec3_scale(involute(call, first, 1), fmin(root, 1)));
}

static void extreme(const Call *call, Vec3 toward) {
    double most = -INFINITY;
    for (size_t i = 0; i + 2 < call->count; i += 3) {
        const Vec3 start = point_at(call, i);
        const Vec3 chord = vec3_sub(point_at(call, i + 5 < call->count ? i + 3 : 0), start);
        const double bulge = call->terms[i + 2].number;
        most = fmax(most, vec3_dot(start, toward));
        if (bulge == 0) {
            continue;
        }
        const Vec3 right = vec3(chord.y, -chord.x, 0);
        const Vec3 centre = vec3_add(vec3_add(start, vec3_scale(chord, 0.5)),
                                     vec3_scale(right, (bulge - 1 / bulge) / 4));
        const double radius = vec3_length(chord) * fabs(bulge + 1 / bulge) / 4;
        const Vec3 peak = vec3_add(centre, vec3_scale(toward, radius));
        if (vec3_dot(vec3_sub(peak, start), right) * bulge > 0) {
            most = fmax(most, vec3_dot(peak, toward));
        }
    }
    VEC_PUSH(call->arena, call->result, most * (toward.x + toward.y));
}

bool figure_call(Arena *arena, Slice name, const Term *arguments, size_t count, Doubles *result) {
    static const struct {
        const char *name;
        size_t least;
        void (*function)(const Call *);
    } functions[] = {{"rounded", 7, rounded}, {"room", 6, room}, {"inset", 7, inset},
                     {"around", 4, around},   {"arc", 6, arc},   {"tooth", 4, tooth}};
    static const char *const sides[] = {"left", "right", "low", "high"};
    const Call call = {arena, arguments, count, result};
    for (size_t i = 0; i < COUNT_OF(functions); i++) {
        if (slice_is(name, functions[i].name) && count >= functions[i].least) {
            functions[i].function(&call);
            return true;
        }
    }
    for (int i = 0; i < 4; i++) {
        if (slice_is(name, sides[i])) {
            extreme(&call, vec3_axis(i / 2, i % 2 ? 1 : -1));
            return true;
        }
    }
    return false;
}

static double tan_degrees(double degrees) {
    return degrees == 45 ? 1 : sin_degrees(degrees) / cos_degrees(degrees);
}

static double atan_degrees(double x) {
    return atan(x) * 180 / PI;
}

static double acos_degrees(double x) {
    return acos(x) * 180 / PI;
}

bool arithmetic_call(Slice name, const Term *arguments, size_t count, Term *result) {
    static const struct {
        const char *name;
        double (*function)(double);
    } functions[] = {{"sin", sin_degrees},   {"cos", cos_degrees},   {"tan", tan_degrees},
                     {"atan", atan_degrees}, {"acos", acos_degrees}, {"sqrt", sqrt},
                     {"floor", floor},       {"ceil", ceil},         {"abs", fabs}};
    for (size_t i = 0; count == 1 && i < COUNT_OF(functions); i++) {
        if (slice_is(name, functions[i].name)) {
            *result = (Term){.number = functions[i].function(arguments[0].number)};
            return true;
        }
    }
    const bool most = slice_is(name, "max");
    if (count == 0 || !(most || slice_is(name, "min"))) {
        return false;
    }
    *result = arguments[0];
    for (size_t i = 1; i < count; i++) {
        result->number = (most ? fmax : fmin)(result->number, arguments[i].number);
    }
    return true;
}
