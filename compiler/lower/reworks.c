// Steps that rework the edges and faces of a solid: blends, hollowing, offset and draft.
#include "compiler/lower/reworks.h"

static double least_extent(const Lowering *lowering, const Thing *step) {
    const Thing *owner = step->sites.count ? step->sites.items[0].thing : NULL;
    const Box box = owner && placed_of(lowering, owner) ? placed_of(lowering, owner)->form.bounds
                                                        : body_of(lowering, step->object)->bounds;
    return box_size(box).at[thinnest_axis(box)];
}

// A step with no size takes a tenth of the thinnest part of what it works on.
static Operand step_size(Lowering *lowering, const Thing *step, const Size *size, const char *name,
                         Operands *attributes) {
    VEC_EACH (other, &step->sizes) {
        const bool same =
            size && other != size && string_equal(other->stated.name.noun, size->stated.name.noun);
        if (same && fabs(other->stated.value - size->stated.value) > other->stated.precision) {
            REPORT_ERROR(lowering->diagnostics, other->stated.span, "restatement-disagrees",
                         "the %s of the %s is already %s", name, thing_label(step),
                         string_of_number(lowering->arena, size->stated.value));
        }
    }
    const Operand value = size ? size_operand(size) : ir_number(least_extent(lowering, step) / 10);
    VEC_PUSH(lowering->arena, attributes, ir_text(name));
    VEC_PUSH(lowering->arena, attributes, value);
    if (size) {
        return value;
    }
    if (lowering->scene->strict || step->sized_vaguely) {
        REPORT_ERROR(lowering->diagnostics, step->span, "needs-size",
                     "the text gives no number for the %s of the %s", name, thing_label(step));
    } else {
        REPORT_NOTE(lowering->diagnostics, step->span, "assumed-step-size",
                    "taking the %s of the %s as %s", name, thing_label(step),
                    string_of_number(lowering->arena, value.number));
    }
    VEC_PUSH(lowering->arena, attributes, ir_text("assumed"));
    VEC_PUSH(lowering->arena, attributes, ir_text(name));
    return value;
}

void finish_step(Lowering *lowering, const Thing *step, IrRef solid, const Operands *attributes) {
    Body *body = body_of(lowering, step->object);
    Operands operands = {0};
    record_uses(lowering, solid, step);
    VEC_PUSH(lowering->arena, &operands, ir_ref(solid));
    VEC_PUSH(lowering->arena, &operands, ir_text(thing_label(step)));
    VEC_PUSH(lowering->arena, &operands, ir_text(step->word ? step->word->name : step->noun));
    VEC_EACH (attribute, attributes) {
        VEC_PUSH(lowering->arena, &operands, *attribute);
    }
    body->solid =
        ir_emit(lowering->program, OP_FEATURE, step->span, operands.items, operands.count);
    body->worn = true;
    new_placed(lowering, step)->marked = body->solid;
    VEC_PUSH(lowering->arena, &body->reworks, body->solid);
}

static const Size *first_length(const Thing *step, const Size *after) {
    VEC_EACH (size, &step->sizes) {
        if ((!after || size > after) && !string_equal(size->stated.name.noun, "angle") &&
            !(after && string_equal(size->stated.name.noun, after->stated.name.noun) &&
              !string_equal(size->stated.name.noun, "side"))) {
            return size;
        }
    }
    return NULL;
}

void lower_blend(Lowering *lowering, const Thing *step) {
    static const char *const known[] = {"radius", "size", "diameter", "length", "width", "depth",
                                        "height", "side", "distance", "angle",  NULL};
    if (!require_material(lowering, step) || !check_step_sizes(lowering, step, known)) {
        return;
    }
    const bool fillet = string_equal(step->word->blend, "fillet");
    const Size *size = first_length(step, NULL);
    const Size *second = size ? first_length(step, size) : NULL;
    const Size *angle = FIND_SIZE(step, "angle");
    const IrRef edges = select_edges(lowering, step);
    Operands attributes = {0};
    Operand operands[4] = {ir_ref(body_of(lowering, step->object)->solid), ir_ref(edges),
                           step_size(lowering, step, size, fillet ? "radius" : "leg", &attributes)};
    const bool uneven = second && fabs(second->stated.value - size->stated.value) > SLACK;
    if ((fillet && (angle || uneven)) || (angle && angle->stated.value >= 90)) {
        REPORT_ERROR(lowering->diagnostics, (angle ? angle : second)->stated.span, "stray-number",
                     "a %s has no size that this could be", thing_label(step));
        return;
    }
    if (size && string_equal(size->stated.name.noun, "diameter")) {
        operands[2] = attributes.items[1] = ir_number(size->stated.value / 2);
    }
    size_t count = 3;
    if (uneven) {
        const bool swapped = string_equal(size->stated.name.noun, "depth") ||
                             string_equal(size->stated.name.noun, "height");
        operands[2] = size_operand(swapped ? second : size);
        operands[count++] = size_operand(swapped ? size : second);
    } else if (angle && size && angle->stated.value != 45) {
        // As on a drawing, the length runs along the axis and the angle is taken from the axis.
        operands[count++] = operands[2];
        operands[2] = ir_number(size->stated.value * tan(angle->stated.value * PI / 180));
        REPORT_NOTE(lowering->diagnostics, angle->stated.span, "assumed-place",
                    "measuring the chamfer's length along Z, and its angle from Z");
    }
    if (edges) {
        finish_step(lowering, step,
                    ir_emit(lowering->program, fillet ? OP_FILLET : OP_CHAMFER, step->span,
                            operands, count),
                    &attributes);
    }
}

static IrRef select_all_faces(Lowering *lowering, const Thing *step) {
    IrRefs parts = {0};
    VEC_EACH (site, &step->sites) {
        const IrRef faces = select_faces(lowering, step, site);
        if (faces) {
            VEC_PUSH(lowering->arena, &parts, faces);
        }
    }
    return emit_union(lowering, step->span, &parts);
}

void lower_hollow(Lowering *lowering, const Thing *step) {
    static const char *const known[] = {"thickness", "size", "width", NULL};
    if (!require_material(lowering, step) || !check_step_sizes(lowering, step, known)) {
        return;
    }
    Operands attributes = {0};
    const Operand wall = step_size(lowering, step, step->sizes.count ? step->sizes.items : NULL,
                                   "wall thickness", &attributes);
    const IrRef open = select_all_faces(lowering, step);
    const Operand operands[] = {ir_ref(body_of(lowering, step->object)->solid), wall, ir_ref(open)};
    finish_step(lowering, step,
                ir_emit(lowering->program, OP_HOLLOW, step->span, operands, open ? 3 : 2),
                &attributes);
}

void lower_offset(Lowering *lowering, const Thing *step) {
    static const char *const known[] = {"size", "distance", NULL};
    if (!require_material(lowering, step) || !check_step_sizes(lowering, step, known)) {
        return;
    }
    Body *body = body_of(lowering, step->object);
    Operands attributes = {0};
    const Operand distance =
        step_size(lowering, step, FIND_SIZE(step, "size", "distance"), "distance", &attributes);
    const double grown =
        step->sizes.count ? fmax(0, 4 * step->sizes.items[0].stated.value) : distance.number;
    finish_step(lowering, step,
                IR_EMIT(lowering->program, OP_OFFSET, step->span, ir_ref(body->solid), distance),
                &attributes);
    body->bounds = (Box){vec3_sub(body->bounds.min, vec3(grown, grown, grown)),
                         vec3_add(body->bounds.max, vec3(grown, grown, grown))};
    body->reshaped = true;
}

void lower_draft(Lowering *lowering, const Thing *step) {
    static const char *const known[] = {"size", "angle", NULL};
    const Size *angle = FIND_SIZE(step, "angle", "size");
    if (!require_material(lowering, step) || !check_step_sizes(lowering, step, known)) {
        return;
    }
    if (!angle) {
        REPORT_ERROR(lowering->diagnostics, step->span, "needs-size",
                     "the text gives no number for the angle of the draft");
        return;
    }
    const Thing *owner = step->sites.items[0].thing ? step->sites.items[0].thing : step->object;
    const IrRef faces = select_all_faces(lowering, step);
    if (!faces) {
        return;
    }
    Body *body = body_of(lowering, step->object);
    const Box box = box_of(lowering, owner, step->object, transform_identity());
    Operands attributes = {0};
    const Operand degrees = step_size(lowering, step, angle, "angle", &attributes);
    const IrRef drafted = IR_EMIT(lowering->program, OP_DRAFT, step->span, ir_ref(body->solid),
                                  ir_ref(faces), degrees, ir_number(0), ir_number(0),
                                  ir_number(is_cut(owner) ? box.max.z : box.min.z), ir_number(0),
                                  ir_number(0), ir_number(1));
    finish_step(lowering, step, drafted, &attributes);
    body->reshaped |= angle->stated.value < 0;
}
