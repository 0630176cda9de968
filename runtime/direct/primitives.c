#include "runtime/direct/primitives.h"

static bool is_rectangle(const Builder *builder, IrRef profile) {
    const Instruction *instruction = ir_at(builder->program, profile);
    while (instruction->opcode == OP_MOVE || instruction->opcode == OP_PLACE) {
        instruction = ir_at(builder->program, instruction->operands[0].ref);
    }
    return instruction->opcode == OP_RECTANGLE;
}

// A block is an extrusion along any of its three axes. `side` is the one that stands upright.
static bool build_lying_block(Builder *builder, const Instruction *rectangle, Transform frame,
                              double distance, int side, const Mark *mark, Stack *stack) {
    double sizes[2];
    if (!builder_size(builder, rectangle, 0, &sizes[0]) ||
        !builder_size(builder, rectangle, 1, &sizes[1])) {
        return false;
    }
    const Vec3 centre = transform_point(frame, vec3(0, 0, distance / 2));
    const Point along = point_scale(in_plan(frame.axes[1 - side]), sizes[1 - side] / 2);
    const Point across = point_scale(in_plan(frame.axes[2]), distance / 2);
    Region region = {0};
    return rectangle_region(builder, in_plan(centre), along, across, &region) &&
           region_extrude(builder, &region, centre.z - sizes[side] / 2, centre.z + sizes[side] / 2,
                          0, mark, stack);
}

bool build_extrusion(Builder *builder, const Instruction *extrude, Setting setting, Stack *stack) {
    const IrRef profile = extrude->operands[0].ref;
    Transform frame = setting.map;
    const Instruction *figure = profile_frame(builder, profile, &frame);
    double distance = 0;
    double taper = 0;
    if (!figure || !builder_number(builder, extrude, 1, &distance) ||
        (extrude->operand_count > 2 && !builder_number(builder, extrude, 2, &taper)) ||
        fabs(taper) > 89) {
        return false;
    }
    for (int side = 0; side < 2; side++) {
        if (is_upright(frame.axes[side]) && taper == 0 && is_rectangle(builder, profile)) {
            return build_lying_block(builder, figure, frame, distance, side, setting.mark, stack);
        }
    }
    const double start = frame.origin.z;
    const double end = start + (frame.axes[2].z > 0 ? distance : -distance);
    const double growth = taper == 0 ? 0 : -fabs(distance) * tan(taper * PI / 180);
    Region region = {0};
    return builder_needs_upright(builder, frame.axes[2]) &&
           profile_region(builder, profile, setting.map, start, &region) &&
           region_extrude(builder, &region, start, end, growth, setting.mark, stack);
}

static bool read_section(Builder *builder, IrRef profile, Vec3 outward, Transform map,
                         Region *region) {
    const Transform plane = {
        {outward, vec3(0, 0, map.axes[2].z > 0 ? 1 : -1), vec3(outward.y, -outward.x, 0)},
        vec3(0, 0, 0)};
    Transform flatten = transform_invert(plane);
    flatten.origin.y = map.origin.z;
    *region = (Region){0};
    return profile_region(builder, profile, flatten, 0, region);
}

bool revolved_region(Builder *builder, const Instruction *revolve, Transform map, Vec3 *outward,
                     Region *region) {
    const IrRef profile = revolve->operands[0].ref;
    Transform frame = transform_identity();
    if (!profile_frame(builder, profile, &frame) || fabs(frame.axes[2].z) > 1e-13) {
        return false;
    }
    *outward = vec3(-frame.axes[2].y, frame.axes[2].x, 0);
    if (!read_section(builder, profile, *outward, map, region)) {
        return false;
    }
    if (ring_box(region->items[0].ring).min.x >= -SAME) {
        return true;
    }
    *outward = vec3_scale(*outward, -1);
    return read_section(builder, profile, *outward, map, region);
}

bool build_revolution(Builder *builder, const Instruction *revolve, Setting setting, Stack *stack) {
    double angle = 0;
    Vec3 outward;
    Region region;
    if (!builder_number(builder, revolve, 1, &angle) || fabs(angle) != 360 ||
        !builder_needs_upright(builder, setting.map.axes[2]) ||
        !revolved_region(builder, revolve, setting.map, &outward, &region)) {
        return false;
    }
    const Loop *circles = pool_circle(&builder->pool, in_plan(setting.map.origin), 0).loop;
    VEC_EACH (border, &region) {
        for (size_t i = 0; i < border->ring.loop->count; i++) {
            const Segment forward = ring_segment(border->ring, i);
            const Segment section = border->hole ? segment_reverse(&forward) : forward;
            if (!stack_add(&builder->pool, stack, circles, &section, setting.mark)) {
                return false;
            }
        }
    }
    return true;
}

// One section of a loft, as a circle at a height.
static bool read_level(Builder *builder, IrRef profile, Transform map, Ring *ring, double *level) {
    Transform frame = map;
    const Instruction *figure = profile_frame(builder, profile, &frame);
    if (!figure || !builder_needs_upright(builder, frame.axes[2])) {
        return false;
    }
    *level = frame.origin.z;
    if (figure->opcode == OP_APEX) {
        *ring = pool_circle(&builder->pool, in_plan(frame.origin), 0);
        return true;
    }
    Region region = {0};
    if (!profile_region(builder, profile, map, *level, &region) || region.count != 1) {
        return false;
    }
    *ring = region.items[0].ring;
    return figure->opcode == OP_CIRCLE && ring->loop->round;
}

bool build_loft(Builder *builder, const Instruction *loft, Setting setting, Stack *stack) {
    Ring rings[2];
    double levels[2];
    return loft->operand_count == 2 &&
           read_level(builder, loft->operands[0].ref, setting.map, &rings[0], &levels[0]) &&
           read_level(builder, loft->operands[1].ref, setting.map, &rings[1], &levels[1]) &&
           rings[0].loop == rings[1].loop && rings[0].offset + rings[1].offset > 0 &&
           stack_add_prism(&builder->pool, stack, (Border){rings[0], false}, levels[0], levels[1],
                           rings[1].offset - rings[0].offset, setting.mark);
}

bool build_sphere(Builder *builder, const Instruction *ellipsoid, Setting setting, Stack *stack) {
    Vec3 radii;
    if (!builder_vector(builder, ellipsoid, 0, &radii) || radii.x <= CLEARANCE ||
        radii.y != radii.x || radii.z != radii.x) {
        return false;
    }
    const Vec3 centre = setting.map.origin;
    const Segment meridian =
        segment_bulged((Point){0, centre.z - radii.x}, (Point){0, centre.z + radii.x}, 1);
    return stack_add(&builder->pool, stack, pool_circle(&builder->pool, in_plan(centre), 0).loop,
                     &meridian, setting.mark);
}
