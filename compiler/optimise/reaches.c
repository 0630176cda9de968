#include "compiler/optimise/reaches.h"

// Passing over fewer saves little, and could change which of two errors is found first.
enum { FEWEST_PASSED = 8 };

// Far beyond any part, yet safe to turn and to add, as infinity is not.
#define FAR 1e30
#define MARGIN 1e-3 // mm

typedef struct {
    Box box;     // holds the profile or the solid
    Vec3 normal; // of a profile
    // Of a union or a cut: its tools, and a jump back along the run that it ends.
    Box tools, jumped_tools;
    IrRef jump;
    uint32_t run_length;
} Extent;

static Box widened(Box box, Vec3 by) {
    return (Box){vec3_sub(box.min, by), vec3_add(box.max, by)};
}

static Box about_origin(double x, double y, double z) {
    return (Box){vec3(-x, -y, -z), vec3(x, y, z)};
}

static Box anywhere(void) {
    return about_origin(FAR, FAR, FAR);
}

static Vec3 magnitudes(Vec3 a) {
    return vec3(fabs(a.x), fabs(a.y), fabs(a.z));
}

static bool may_meet(const Box *a, const Box *b) {
    for (int axis = 0; axis < 3; axis++) {
        if (a->min.at[axis] > b->max.at[axis] + MARGIN ||
            b->min.at[axis] > a->max.at[axis] + MARGIN) {
            return false;
        }
    }
    return true;
}

// FAR for a measured number.
static double size_at(const Program *program, const Instruction *instruction, size_t index) {
    double number = FAR;
    ir_constant(program, instruction->operands[index], &number);
    return number;
}

// An arc stays within its chord times its bulge of the chord.
static Box outline_box(const Program *program, const Instruction *outline) {
    Box box = box_empty();
    double bulge = 0;
    for (size_t i = 0; i < outline->operand_count; i += 3) {
        const Vec3 point = vec3(size_at(program, outline, i), size_at(program, outline, i + 1), 0);
        if (point.x == FAR || point.y == FAR) {
            return anywhere();
        }
        box = box_include(box, point);
        bulge = fmax(bulge, fabs(size_at(program, outline, i + 2)));
    }
    const double swell = bulge * vec3_length(box_size(box));
    return widened(box, vec3(swell, swell, 0));
}

static Extent placed(const Program *program, const Instruction *instruction, const Extent *inner) {
    Transform map = transform_identity();
    Vec3 doubt = vec3(0, 0, 0);
    for (size_t i = 0; i + 1 < instruction->operand_count; i++) {
        const double number = size_at(program, instruction, i + 1);
        if (number == FAR && i >= 3) {
            return (Extent){.box = anywhere()};
        }
        Vec3 *column = i >= 3 ? &map.axes[i / 3 - 1] : number == FAR ? &doubt : &map.origin;
        column->at[i % 3] = number;
    }
    Extent extent = {.box = widened(box_transform(map, inner->box), doubt),
                     .normal = vec3_unit(transform_direction(map, inner->normal))};
    // A shear would part a profile's normal from its plane.
    for (int i = 0; instruction->type == TYPE_PROFILE && i < 3; i++) {
        if (fabs(vec3_dot(map.axes[i], map.axes[(i + 1) % 3])) > 1e-12 ||
            fabs(vec3_length(map.axes[i]) - 1) > 1e-12) {
            extent.box = anywhere();
        }
    }
    return extent;
}

static Box box_of_solid(const Program *program, const Instruction *instruction,
                        const Extent *profile) {
    if (instruction->opcode == OP_REVOLVE) {
        const Vec3 low = magnitudes(profile->box.min);
        const Vec3 high = magnitudes(profile->box.max);
        const double radius = hypot(fmax(low.x, high.x), fmax(low.y, high.y));
        return (Box){vec3(-radius, -radius, profile->box.min.z),
                     vec3(radius, radius, profile->box.max.z)};
    }
    if (instruction->operand_count > 2 && size_at(program, instruction, 2) != 0) {
        return anywhere();
    }
    const double distance = fabs(size_at(program, instruction, 1));
    return widened(profile->box, vec3_scale(magnitudes(profile->normal), distance));
}

// Jumps have the lengths of a skew-binary number's digits, so any run is crossed in O(log n).
static Extent extend_run(const Instruction *boolean, const Extent *extents) {
    const IrRef before = boolean->operands[0].ref;
    const Extent *last = &extents[before];
    Extent extent = {.normal = last->normal,
                     .tools = box_empty(),
                     .jump = before,
                     .run_length = last->run_length + 1};
    for (size_t i = 1; i < boolean->operand_count; i++) {
        extent.tools = box_join(extent.tools, extents[boolean->operands[i].ref].box);
    }
    extent.box = boolean->opcode == OP_UNION ? box_join(last->box, extent.tools) : last->box;
    extent.jumped_tools = extent.tools;
    const Extent *landing = &extents[last->jump];
    if (landing->run_length > 0 && last->run_length - landing->run_length ==
                                       landing->run_length - extents[landing->jump].run_length) {
        extent.jump = landing->jump;
        extent.jumped_tools =
            box_join(extent.tools, box_join(last->jumped_tools, landing->jumped_tools));
    }
    return extent;
}

static Extent extent_of(const Program *program, const Instruction *instruction,
                        const Extent *extents) {
    const Vec3 up = vec3(0, 0, 1);
    switch (instruction->opcode) {
    case OP_CIRCLE:
    case OP_ELLIPSE:
    case OP_RECTANGLE: {
        const double share = instruction->opcode == OP_RECTANGLE ? 0.5 : 1;
        const double x = size_at(program, instruction, 0);
        const double y = size_at(program, instruction, instruction->operand_count - 1);
        return (Extent){.box = about_origin(share * x, share * y, 0), .normal = up};
    }
    case OP_OUTLINE:
        return (Extent){.box = outline_box(program, instruction), .normal = up};
    case OP_ELLIPSOID:
        return (Extent){.box = about_origin(size_at(program, instruction, 0),
                                            size_at(program, instruction, 1),
                                            size_at(program, instruction, 2))};
    case OP_EXTRUDE:
    case OP_REVOLVE:
        return (Extent){
            .box = box_of_solid(program, instruction, &extents[instruction->operands[0].ref])};
    case OP_MOVE:
    case OP_PLACE:
        return placed(program, instruction, &extents[instruction->operands[0].ref]);
    case OP_FEATURE:
        return (Extent){.box = extents[instruction->operands[0].ref].box};
    case OP_UNION:
    case OP_SUBTRACT:
        return extend_run(instruction, extents);
    default:
        return (Extent){.box = anywhere()};
    }
}

// The latest state of the solid whose own tools may lie in the profile's way.
static IrRef pass_over(const Program *program, const Extent *extents, IrRef solid, IrRef profile) {
    const Box path =
        widened(extents[profile].box, vec3_scale(magnitudes(extents[profile].normal), FAR));
    IrRef state = solid;
    while (extents[state].run_length > 0 && !may_meet(&extents[state].tools, &path)) {
        state = may_meet(&extents[state].jumped_tools, &path)
                    ? ir_at(program, state)->operands[0].ref
                    : extents[state].jump;
    }
    return extents[solid].run_length - extents[state].run_length < FEWEST_PASSED ? solid : state;
}

const IrRef *find_reached(Arena *arena, const Program *program) {
    IrRef last = (IrRef)program->instructions.count;
    while (last > 0 && ir_at(program, last)->opcode != OP_REACH) {
        last--;
    }
    IrRef *reached = NEW_ARRAY(arena, IrRef, last + 1);
    Extent *extents = NEW_ARRAY(arena, Extent, last + 1);
    for (IrRef ref = 1; ref <= last; ref++) {
        const Instruction *instruction = ir_at(program, ref);
        if (instruction->opcode == OP_REACH) {
            reached[ref] = pass_over(program, extents, instruction->operands[0].ref,
                                     instruction->operands[1].ref);
        } else if (instruction->type == TYPE_PROFILE || instruction->type == TYPE_SOLID) {
            extents[ref] = extent_of(program, instruction, extents);
        }
    }
    return reached;
}
