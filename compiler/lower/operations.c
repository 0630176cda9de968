// Steps that rework an object's solid: clipping and booleans.
#include "compiler/lower/reworks.h"

bool require_material(const Lowering *lowering, const Thing *step) {
    const Body *body = step->object ? body_of(lowering, step->object) : NULL;
    if (body && body->solid) {
        return true;
    }
    if (lowering->diagnostics->errors == 0) {
        REPORT_ERROR(lowering->diagnostics, step->span, "not-there",
                     "there is no solid yet for this %s to work on", thing_label(step));
        diagnose_hint(lowering->diagnostics,
                      step->object && step->object->instance
                          ? "an instance shares its original's shape; change that, or make a copy"
                          : "start with one, as in \"Define a block 40 by 40 by 10.\"");
    }
    return false;
}

// The level of the cutting plane. The first rule gives the side that goes, and how much.
static double clip_level(Box box, const Rule *rule) {
    const int axis = side_axis(rule->side);
    const double sign = side_sign(rule->side);
    switch (rule->kind) {
    case RULE_COORDINATE:
        return rule->value;
    case RULE_DISTANCE:
        return box_side(box, rule->side) - sign * rule->value;
    case RULE_BESIDE:
        return box_side(box, opposite_side(rule->side)) + sign * rule->value;
    default:
        return box_side(box, rule->side) - sign * rule->value * box_size(box).at[axis];
    }
}

// Carries the section at one side of the solid on outward.
static void pull_face(Lowering *lowering, const Thing *step, Box box) {
    Program *program = lowering->program;
    Body *body = body_of(lowering, step->object);
    const Rule *rule = &step->rules.items[0];
    const Transform frame = face_frame(rule->side);
    Operand operands[13] = {ir_ref(body->solid)};
    for (int i = 0; i < 3; i++) {
        operands[1 + i] = ir_number(i == side_axis(rule->side) ? box_side(box, rule->side) : 0);
        for (int axis = 0; axis < 3; axis++) {
            operands[4 + 3 * axis + i] = ir_number(frame.axes[axis].at[i]);
        }
    }
    const IrRef face = ir_emit(program, OP_SECTION, step->span, operands, COUNT_OF(operands));
    const IrRef added =
        IR_EMIT(program, OP_EXTRUDE, step->span, ir_ref(face), ir_number(rule->value));
    finish_step(lowering, step,
                IR_EMIT(program, OP_UNION, step->span, ir_ref(body->solid), ir_ref(added)),
                &(Operands){0});
    body->bounds = box_join(
        body->bounds,
        box_transform(transform_move(vec3_scale(side_vector(rule->side), rule->value)), box));
    body->reshaped = true;
}

void lower_clip(Lowering *lowering, const Thing *step) {
    if (!require_material(lowering, step) ||
        !require_placed(lowering, step->limit.thing, step->span)) {
        return;
    }
    Program *program = lowering->program;
    Body *body = body_of(lowering, step->object);
    const Rule *rule = &step->rules.items[0];
    const int axis = side_axis(rule->side);
    const Box box = box_of(lowering, step->limit.thing ? step->limit.thing : step->object,
                           step->object, transform_identity());
    if (rule->kind == RULE_SHIFT) {
        pull_face(lowering, step, box);
        return;
    }
    const double level = clip_level(box, rule);
    if (level <= box.min.at[axis] + SLACK || level >= box.max.at[axis] - SLACK) {
        REPORT_ERROR(lowering->diagnostics, step->span, "cannot-exist",
                     "the plane %s = %s misses the solid, which runs from %s to %s",
                     axis_name(axis), string_of_number(lowering->arena, level),
                     string_of_number(lowering->arena, box.min.at[axis]),
                     string_of_number(lowering->arena, box.max.at[axis]));
        return;
    }
    const double reach = 2 * vec3_length(box_size(body->bounds));
    Transform frame = face_frame(rule->side);
    frame.origin = box_centre(body->bounds);
    frame.origin.at[axis] = level;
    const IrRef square =
        IR_EMIT(program, OP_RECTANGLE, step->span, ir_number(reach), ir_number(reach));
    const IrRef tool = ir_emit_transform(
        program, step->span,
        IR_EMIT(program, OP_EXTRUDE, step->span, ir_ref(square), ir_number(reach)), frame);
    if (step->model && body_of(lowering, step->model)) {
        Body *piece = body_of(lowering, step->model);
        *piece = (Body){
            .solid = IR_EMIT(program, OP_INTERSECT, step->span, ir_ref(body->solid), ir_ref(tool)),
            .places = piece->places,
            .bounds = body->bounds,
            .reshaped = true};
        piece->places.items[0] = world_of(lowering, step->object);
    }
    finish_step(lowering, step,
                IR_EMIT(program, OP_SUBTRACT, step->span, ir_ref(body->solid), ir_ref(tool)),
                &(Operands){0});
    body->reshaped = true;
}

static void combine_object(Lowering *lowering, const Thing *step, const Thing *tool) {
    static const Opcode opcodes[] = {
        [EFFECT_ADDS] = OP_UNION, [EFFECT_CUTS] = OP_SUBTRACT, [EFFECT_INTERSECTS] = OP_INTERSECT};
    Body *body = body_of(lowering, step->object);
    Body *other = body_of(lowering, tool);
    const Body *shaped = tool->instance ? body_of(lowering, tool->model) : other;
    const Transform map = transform_compose(transform_invert(world_of(lowering, step->object)),
                                            world_of(lowering, tool));
    if (!shaped->solid) {
        REPORT_ERROR(lowering->diagnostics, step->span, "cannot-exist",
                     "the %s is an assembly, and only solids combine", thing_label(tool));
        return;
    }
    const IrRef solid = ir_emit_transform(lowering->program, step->span, shaped->solid, map);
    body->solid = IR_EMIT(lowering->program, opcodes[step->effect], step->span, ir_ref(body->solid),
                          ir_ref(solid));
    body->bounds = step->effect == EFFECT_ADDS
                       ? box_join(body->bounds, box_transform(map, shaped->bounds))
                       : body->bounds;
    body->reshaped = true;
    other->gone = true;
}

void lower_combine(Lowering *lowering, const Thing *step) {
    VEC_EACH (target, &step->targets) {
        const Thing *tool = *target;
        if (!require_material(lowering, step)) {
            return;
        }
        if (!is_node(tool) && !placed_of(lowering, tool)) {
            lower_feature(lowering, tool);
        }
        if (!require_placed(lowering, tool, step->span)) {
            return;
        }
        if (is_node(tool)) {
            combine_object(lowering, step, tool);
            continue;
        }
        Placed *placed = placed_of(lowering, tool);
        const Transform map = map_into(lowering, tool, step->object);
        VEC_EACH (copy, &placed->copies) {
            copy->frame = transform_compose(map, copy->frame);
            // A move, even by nothing, gives the tool this sentence's span for the runtime's
            // errors.
            copy->solid = transform_is_identity(map)
                              ? IR_EMIT(lowering->program, OP_MOVE, step->span, ir_ref(copy->solid),
                                        ir_number(0), ir_number(0), ir_number(0))
                              : ir_emit_transform(lowering->program, step->span, copy->solid, map);
        }
        placed->effect = step->effect;
        combine_copies(lowering, tool, step->object, step->span);
    }
}
