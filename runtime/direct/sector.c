#include "runtime/direct/sector.h"

#include "runtime/direct/primitives.h"
#include "runtime/direct/sums.h"

// The integrals of r^i z^j.
typedef struct {
    double of[4][3];
} Powers;

// The integrals or the values of 1, cos, sin and their products.
typedef struct {
    double one, c, s, cc, ss, cs;
} AngleSums;

// Sides may lie on the axis or end on it. Anything else must keep clear of it.
static bool add_sides(Builder *builder, Border border, Sector *sector) {
    const size_t count = border.ring.loop->count;
    const uint32_t first = (uint32_t)sector->sides.count;
    for (uint32_t i = 0; i < count; i++) {
        Segment side = ring_segment(border.ring, border.hole ? count - 1 - i : i);
        side = border.hole ? segment_reverse(&side) : side;
        side.from.x = fabs(side.from.x) < SAME ? 0 : side.from.x;
        side.to.x = fabs(side.to.x) < SAME ? 0 : side.to.x;
        const double least = -segment_extreme(&side, (Point){-1, 0});
        if (least < CLEARANCE && (least < -SAME || fmin(side.from.x, side.to.x) != 0)) {
            return false;
        }
        sector->next[first + i] = first + (i + 1) % (uint32_t)count;
        VEC_PUSH(builder->pool.arena, &sector->sides, side);
    }
    return true;
}

bool sector_find(Builder *builder, IrRef solid, Sector *sector) {
    *sector = (Sector){.frame = transform_identity()};
    const Instruction *instruction = ir_at(builder->program, solid);
    while (instruction->opcode != OP_REVOLVE) {
        if (instruction->opcode == OP_FEATURE) {
            sector->maker = solid;
        } else if ((instruction->opcode != OP_MOVE && instruction->opcode != OP_PLACE) ||
                   !builder_transform(builder, instruction, &sector->frame)) {
            return false;
        }
        solid = instruction->operands[0].ref;
        instruction = ir_at(builder->program, solid);
    }
    double angle = 0;
    Vec3 outward;
    Region region;
    if (!builder_number(builder, instruction, 1, &angle) || fabs(angle) < 1 || fabs(angle) > 359 ||
        !revolved_region(builder, instruction, transform_identity(), &outward, &region)) {
        return false;
    }
    const Vec3 onward = vec3_scale(vec3(-outward.y, outward.x, 0), angle > 0 ? 1 : -1);
    sector->degrees = fabs(angle);
    sector->frame = transform_compose(sector->frame,
                                      (Transform){{outward, onward, vec3(0, 0, 1)}, vec3(0, 0, 0)});
    size_t count = 0;
    size_t outlines = 0;
    VEC_EACH (border, &region) {
        count += border->ring.loop->count;
        outlines += !border->hole;
    }
    sector->next = NEW_ARRAY(builder->pool.arena, uint32_t, count);
    VEC_EACH (border, &region) {
        if (!add_sides(builder, *border, sector)) {
            return false;
        }
    }
    return outlines == 1;
}

// Over the section by Green's theorem, and along its border. Heights count from `level`.
static void integrate_section(const Sector *sector, double level, Powers *area, Powers *border) {
    for (size_t side = 0; side < sector->sides.count; side++) {
        const Segment *segment = &sector->sides.items[side];
        for (size_t k = 0, count = sample_count(segment); k < count; k++) {
            const Sample sample = sample_of(k, count);
            const Point point = segment_point(segment, sample.along);
            const double step = segment_length(segment) * sample.weight;
            const double rise = step * segment_tangent(segment, sample.along).y;
            for (int i = 0; i < 4; i++) {
                for (int j = 0; j < 3; j++) {
                    const double power = pow(point.x, i) * pow(point.y - level, j);
                    area->of[i][j] += power * point.x / (i + 1) * rise;
                    border->of[i][j] += power * step;
                }
            }
        }
    }
}

// `weight` is the power of r by which turning stretches each small part: 1, or 0 for a flat end.
static void add_turned(Sums *sums, const Powers *powers, int weight, AngleSums angle) {
    const double(*of)[3] = &powers->of[weight];
    sums->amount += of[0][0] * angle.one;
    sums->first =
        vec3_add(sums->first, vec3(of[1][0] * angle.c, of[1][0] * angle.s, of[0][1] * angle.one));
    sums->second[0][0] += of[2][0] * angle.cc;
    sums->second[1][1] += of[2][0] * angle.ss;
    sums->second[2][2] += of[0][2] * angle.one;
    sums->second[0][1] += of[2][0] * angle.cs;
    sums->second[0][2] += of[1][1] * angle.c;
    sums->second[1][2] += of[1][1] * angle.s;
}

static double sector_extreme(const Sector *sector, Vec3 direction) {
    const Point end = {cos_degrees(sector->degrees), sin_degrees(sector->degrees)};
    const Segment turn = segment_arc((Point){0, 0}, (Point){1, 0}, end, true);
    const Point in_section = {segment_extreme(&turn, in_plan(direction)), direction.z};
    double extreme = -INFINITY;
    for (size_t i = 0; i < sector->sides.count; i++) {
        extreme = fmax(extreme, segment_extreme(&sector->sides.items[i], in_section));
    }
    return extreme;
}

void sector_measure(const Sector *sector, Shape *shape) {
    const Transform frame = sector->frame;
    shape->bounds = (Box){frame.origin, frame.origin};
    for (int axis = 0; axis < 3; axis++) {
        const Vec3 row =
            vec3(frame.axes[0].at[axis], frame.axes[1].at[axis], frame.axes[2].at[axis]);
        shape->bounds.max.at[axis] += sector_extreme(sector, row);
        shape->bounds.min.at[axis] -= sector_extreme(sector, vec3_scale(row, -1));
    }
    const Vec3 origin = vec3(0, 0, sector->sides.items[0].from.y);
    Powers area = {0};
    Powers border = {0};
    integrate_section(sector, origin.z, &area, &border);
    const double angle = sector->degrees * PI / 180;
    const double c = cos_degrees(sector->degrees);
    const double s = sin_degrees(sector->degrees);
    const AngleSums swept = {angle, s, 1 - c, (angle + s * c) / 2, (angle - s * c) / 2, s * s / 2};
    Sums volume = {0};
    Sums surface = {0};
    add_turned(&volume, &area, 1, swept);
    add_turned(&surface, &border, 1, swept);
    add_turned(&surface, &area, 0, (AngleSums){1, 1, 0, 1, 0, 0});
    add_turned(&surface, &area, 0, (AngleSums){1, c, s, c * c, s * s, c * s});
    shape->volume = sums_moments(&volume, origin, frame);
    shape->surface = sums_moments(&surface, origin, frame);
    shape->bodies = 1;
}
