// Mirrored and repeated copies of what is already placed.
#include "compiler/lower/stepping.h"

static Transforms image_maps(Lowering *lowering, const Thing *step, const Thing *thing) {
    Transforms maps = {0};
    if (!step->motion) {
        const Transforms all = find_maps(lowering, step, thing, true);
        VEC_EACH (map, &all) {
            if (step->moved || vec3_length(map->origin) > 1e-9 ||
                fabs(map->axes[0].x - 1) + fabs(map->axes[1].y - 1) > 1e-9) {
                VEC_PUSH(lowering->arena, &maps, *map);
            }
        }
        return maps;
    }
    const Transform once = motion_map(lowering, step, thing);
    Transform map = once;
    for (int i = 0; i < step->count; i++, map = transform_compose(once, map)) {
        VEC_PUSH(lowering->arena, &maps, map);
    }
    return maps;
}

static void add_images(Lowering *lowering, const Thing *step, const Thing *feature,
                       const Transforms *maps, Placed *image) {
    const Placed source = *placed_of(lowering, feature);
    *image = source;
    image->copies = (Copies){0};
    image->since = transform_identity();
    VEC_EACH (map, maps) {
        VEC_EACH (copy, &source.copies) {
            settle_copy(lowering, copy);
            const Transform whole = transform_compose(*map, source.since);
            // Even where it lies on the original, a copy needs a ref of its own to be moved by.
            const IrRef solid =
                transform_is_identity(whole)
                    ? IR_EMIT(lowering->program, OP_MOVE, step->span, ir_ref(copy->solid),
                              ir_number(0), ir_number(0), ir_number(0))
                    : ir_emit_transform(lowering->program, step->span, copy->solid, whole);
            record_uses(lowering, solid, step);
            VEC_PUSH(lowering->arena, &image->copies,
                     (Copy){transform_compose(*map, copy->frame),
                            vec3_unit(transform_direction(*map, copy->normal)), solid, 0});
        }
    }
}

// Copies that stay within the original's bounds may have added nothing.
static void check_growth(Lowering *lowering, const Thing *step, IrRef before, IrRef after) {
    Program *program = lowering->program;
    const IrRef was =
        IR_EMIT(program, OP_MEASURE, step->span, ir_keyword("volume"), ir_ref(before));
    const IrRef now = IR_EMIT(program, OP_MEASURE, step->span, ir_keyword("volume"), ir_ref(after));
    (void)IR_EMIT(program, OP_CHECK, step->span,
                  ir_ref(IR_EMIT(program, OP_DIVIDE, step->span, ir_ref(now), ir_ref(was))),
                  ir_keyword("unequal"), ir_number(1), ir_number(1e-9),
                  ir_text("the copy lies just where the original does, so the growth in volume"),
                  ir_text(""));
}

static void repeat_body(Lowering *lowering, const Thing *step, const Thing *thing,
                        const Transforms *maps) {
    Body *body = body_of(lowering, step->object);
    const Transform place = moves_as_node(thing) ? body->places.items[0] : transform_identity();
    const Box bounds = body->bounds;
    IrRefs solids = {0};
    VEC_PUSH(lowering->arena, &solids, body->solid);
    VEC_EACH (map, maps) {
        const Transform own =
            transform_compose(transform_invert(place), transform_compose(*map, place));
        VEC_PUSH(lowering->arena, &solids,
                 ir_emit_transform(lowering->program, step->span, body->solid, own));
        body->bounds = box_join(body->bounds, box_transform(own, bounds));
    }
    if (body->added.count > 0) {
        add_images(lowering, step, body->added.items[0], maps, new_placed(lowering, step));
        VEC_PUSH(lowering->arena, &body->added, lowering->scene->things.items[step->index]);
        VEC_PUSH(lowering->arena, &body->features, lowering->scene->things.items[step->index]);
    }
    const IrRef before = body->solid;
    body->solid = emit_union(lowering, step->span, &solids);
    record_uses(lowering, body->solid, step);
    if (vec3_length(vec3_sub(box_size(body->bounds), box_size(bounds))) < SLACK &&
        !lowering->tentative) {
        check_growth(lowering, step, before, body->solid);
    }
    body->worn = true;
    body->reshaped |= body->added.count != 2;
}

void lower_image(Lowering *lowering, const Thing *step) {
    const Thing *thing = step->targets.items[0];
    if (!require_material(lowering, step) || !require_operands(lowering, step, thing)) {
        return;
    }
    const size_t errors = lowering->diagnostics->errors;
    const Transforms maps = image_maps(lowering, step, thing);
    const Things carried = carried_by(lowering, thing);
    if (maps.count == 0) {
        if (lowering->diagnostics->errors == errors) {
            REPORT_ERROR(lowering->diagnostics, step->span, "needs-place",
                         "the copy of the %s would lie just where the original does",
                         thing_label(thing));
        }
        return;
    }
    if (is_whole_body(lowering, thing, &carried)) {
        repeat_body(lowering, step, thing, &maps);
        return;
    }
    if (placed_of(lowering, thing)->blended) {
        REPORT_ERROR(lowering->diagnostics, step->span, "cannot-exist",
                     "the %s can't be copied alone once its edges are blended", thing_label(thing));
        diagnose_hint(lowering->diagnostics, "put this sentence before the fillet or chamfer");
        return;
    }
    // The step stands for the first feature's images, so those are recorded last.
    Placed first = {0};
    VEC_EACH (feature, &carried) {
        add_images(lowering, step, *feature, &maps, new_placed(lowering, step));
        first = feature == carried.items ? *placed_of(lowering, step) : first;
        Body *body = body_of(lowering, step->object);
        const size_t counts[] = {body->features.count, body->added.count};
        combine_copies(lowering, step, step->object, step->span);
        if (feature != carried.items) {
            body->features.count = counts[0];
            body->added.count = counts[1];
            body->worn = true;
        }
    }
    *placed_of(lowering, step) = first;
}
