#include "runtime/direct/region.h"

#include "runtime/direct/combine.h"
#include "runtime/direct/topology.h"

const Instruction *profile_frame(Builder *builder, IrRef profile, Transform *map) {
    for (;;) {
        const Instruction *instruction = ir_at(builder->program, profile);
        switch (instruction->opcode) {
        case OP_MOVE:
        case OP_PLACE:
            if (!builder_transform(builder, instruction, map)) {
                return NULL;
            }
            break;
        case OP_UNION:
        case OP_SUBTRACT:
        case OP_INTERSECT:
        case OP_OFFSET:
            break;
        default:
            return instruction->opcode == OP_SECTION ? NULL : instruction;
        }
        profile = instruction->operands[0].ref;
    }
}

static bool outline_region(Builder *builder, const Segment *segments, size_t count,
                           Region *region) {
    Ring ring;
    if (!pool_outline(&builder->pool, segments, count, &ring)) {
        return false;
    }
    VEC_PUSH(builder->pool.arena, region, {ring, false});
    return true;
}

bool rectangle_region(Builder *builder, Point centre, Point along, Point across, Region *region) {
    const Point near = point_sub(centre, across);
    const Point far = point_add(centre, across);
    const Point corners[] = {point_sub(near, along), point_add(near, along), point_add(far, along),
                             point_sub(far, along)};
    Segment sides[4];
    for (size_t i = 0; i < 4; i++) {
        sides[i] = segment_line(corners[i], corners[(i + 1) % 4]);
    }
    return outline_region(builder, sides, 4, region);
}

static bool read_outline(Builder *builder, const Instruction *outline, Transform map,
                         Region *region) {
    const size_t count = outline->operand_count / 3;
    const double sense = point_cross(in_plan(map.axes[0]), in_plan(map.axes[1])) > 0 ? 1 : -1;
    Segment *segments = NEW_ARRAY(builder->pool.arena, Segment, count);
    for (size_t i = 0; i < count; i++) {
        Vec3 from;
        Vec3 to;
        if (!builder_vector(builder, outline, 3 * i, &from) ||
            !builder_vector(builder, outline, 3 * ((i + 1) % count), &to)) {
            return false;
        }
        segments[i] =
            segment_bulged(in_plan(transform_point(map, vec3(from.x, from.y, 0))),
                           in_plan(transform_point(map, vec3(to.x, to.y, 0))), sense * from.z);
        // A very flat arc has its centre too far away for SAME to hold.
        if (!(segments[i].radius < 1e5) || segment_length(&segments[i]) <= CLEARANCE) {
            return false;
        }
    }
    return outline_region(builder, segments, count, region);
}

static bool read_figure(Builder *builder, const Instruction *figure, Transform map,
                        Region *region) {
    if (figure->opcode == OP_OUTLINE) {
        return read_outline(builder, figure, map, region);
    }
    double x = 0;
    double y = 0;
    if (!builder_size(builder, figure, 0, &x) ||
        !builder_size(builder, figure, figure->operand_count - 1, &y)) {
        return false;
    }
    if (figure->opcode == OP_RECTANGLE) {
        return rectangle_region(builder, in_plan(map.origin),
                                point_scale(in_plan(map.axes[0]), x / 2),
                                point_scale(in_plan(map.axes[1]), y / 2), region);
    }
    VEC_PUSH(builder->pool.arena, region,
             {pool_circle(&builder->pool, in_plan(map.origin), x), false});
    return x == y;
}

bool region_extrude(Builder *builder, const Region *region, double start, double end, double growth,
                    const Mark *mark, Stack *stack) {
    for (size_t i = 0; i < region->count; i++) {
        if (!stack_add_prism(&builder->pool, stack, region->items[i], start, end, growth, mark)) {
            return false;
        }
    }
    Topology topology;
    return growth == 0 || region->count == 1 ||
           topology_find(builder->pool.arena, stack, &topology);
}

// Profiles combine as their prisms do.
static bool combine_regions(Builder *builder, const Instruction *boolean, Transform map,
                            double level, Region *region) {
    Term *terms = NEW_ARRAY(builder->pool.arena, Term, boolean->operand_count);
    for (size_t i = 0; i < boolean->operand_count; i++) {
        Region operand = {0};
        terms[i].opcode = i == 0 ? OP_UNION : boolean->opcode;
        if (!profile_region(builder, boolean->operands[i].ref, map, level, &operand) ||
            !region_extrude(builder, &operand, 0, 1, 0, NULL, &terms[i].stack)) {
            return false;
        }
    }
    Stack prism;
    if (stack_combine(&builder->pool, terms, boolean->operand_count, &prism) != COMBINE_DONE) {
        return false;
    }
    VEC_EACH (band, &prism.bands) {
        VEC_PUSH(builder->pool.arena, region,
                 {{band->loop, band->section.from.x}, !band_rises(band)});
    }
    return true;
}

// A taper passes through every offset on the way, so a sound one proves that no borders meet.
static bool offset_region(Builder *builder, double distance, Region *region) {
    Stack taper = {0};
    if (!region_extrude(builder, region, 0, 1, distance, NULL, &taper)) {
        return false;
    }
    VEC_EACH (border, region) {
        const Ring ring = {border->ring.loop,
                           border->ring.offset + (border->hole ? -distance : distance)};
        Segments outline = {0};
        for (size_t i = 0; i < ring.loop->count; i++) {
            VEC_PUSH(builder->pool.arena, &outline, ring_segment(ring, i));
        }
        if (!pool_outline(&builder->pool, outline.items, outline.count, &border->ring)) {
            return false;
        }
    }
    return true;
}

static bool read_profile(Builder *builder, const Instruction *instruction, Transform map,
                         double level, Region *region) {
    double distance = 0;
    switch (instruction->opcode) {
    case OP_CIRCLE:
    case OP_ELLIPSE:
    case OP_RECTANGLE:
    case OP_OUTLINE:
        return is_upright(map.axes[2]) && fabs(map.origin.z - level) < SAME &&
               read_figure(builder, instruction, map, region);
    case OP_MOVE:
    case OP_PLACE:
        return builder_transform(builder, instruction, &map) &&
               profile_region(builder, instruction->operands[0].ref, map, level, region);
    case OP_UNION:
    case OP_SUBTRACT:
    case OP_INTERSECT:
        return combine_regions(builder, instruction, map, level, region);
    case OP_OFFSET:
        return builder_number(builder, instruction, 1, &distance) &&
               profile_region(builder, instruction->operands[0].ref, map, level, region) &&
               offset_region(builder, distance, region);
    default:
        return false;
    }
}

bool profile_region(Builder *builder, IrRef profile, Transform map, double level, Region *region) {
    if (!builder_enter(builder)) {
        return false;
    }
    const bool done = read_profile(builder, ir_at(builder->program, profile), map, level, region);
    builder_leave(builder);
    return done;
}
