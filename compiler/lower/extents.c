// Where things that are already placed lie.
#include "compiler/lower/lowering.h"

Placed *new_placed(Lowering *lowering, const Thing *thing) {
    Placed *placed = NEW(lowering->arena, Placed);
    placed->since = transform_identity();
    placed->effect = thing->effect;
    lowering->placed[thing->index] = placed;
    return placed;
}

Transform world_of(const Lowering *lowering, const Thing *node) {
    Transform world = transform_identity();
    for (; node && body_of(lowering, node); node = body_of(lowering, node)->parent) {
        world = transform_compose(body_of(lowering, node)->places.items[0], world);
    }
    return world;
}

Transform map_into(const Lowering *lowering, const Thing *thing, const Thing *object) {
    const Thing *home = is_node(thing) ? body_of(lowering, thing)->parent : thing->object;
    // A copy of an object has the original's features, in the same coordinates.
    for (const Thing *copy = object; !is_node(thing) && copy; copy = copy->model) {
        if (copy == home) {
            return transform_identity();
        }
    }
    if (home == object) {
        return transform_identity();
    }
    return transform_compose(transform_invert(world_of(lowering, object)),
                             world_of(lowering, home));
}

bool evaluate_ref(Lowering *lowering, IrRef ref, double *value) {
    const CompileHost *host = &lowering->options->host;
    return host->measure && lowering->diagnostics->errors == 0 &&
           host->measure(host->context, lowering->program, ref, value, lowering->diagnostics);
}

void settle_copy(Lowering *lowering, Copy *copy) {
    double distance = 0;
    if (copy->sink && evaluate_ref(lowering, copy->sink, &distance)) {
        copy->frame.origin = vec3_sub(copy->frame.origin, vec3_scale(copy->normal, distance));
        copy->sink = 0;
    }
}

static bool keeps_axes(Transform map) {
    for (int axis = 0; axis < 3; axis++) {
        if (side_toward(map.axes[axis]) == NO_SIDE) {
            return false;
        }
    }
    return true;
}

static Box measure_box(Lowering *lowering, IrRef solid, Transform map, Box estimate) {
    const Span span = ir_at(lowering->program, solid)->span;
    const IrRef placed = ir_emit_transform(lowering->program, span, solid, map);
    for (int side = 0; side < SIDE_COUNT; side++) {
        const char *what = string_format(lowering->arena, "%s-%s", side % 2 ? "min" : "max",
                                         axis_name(side_axis(side)));
        const IrRef ref =
            IR_EMIT(lowering->program, OP_MEASURE, span, ir_keyword(what), ir_ref(placed));
        double *bound = &(side % 2 ? &estimate.min : &estimate.max)->at[side_axis(side)];
        double value = 0;
        if (evaluate_ref(lowering, ref, &value)) {
            // The kernel's last digits would otherwise leave slivers between faces.
            *bound = round(value * 1e9) / 1e9;
        }
    }
    return estimate;
}

static Box feature_box(Lowering *lowering, const Thing *thing, Transform map) {
    Placed *placed = placed_of(lowering, thing);
    Box box = box_empty();
    VEC_EACH (copy, &placed->copies) {
        settle_copy(lowering, copy);
        const Transform frame = transform_compose(map, copy->frame);
        Box own = box_transform(frame, placed->form.bounds);
        const bool spins = placed->form.round && side_toward(frame.axes[AXIS_Z]) != NO_SIDE;
        if (spins && !keeps_axes(frame)) {
            const Vec3 size = box_size(placed->form.bounds);
            const Vec3 centre = box_centre(own);
            const double radius = size.x / 2 * vec3_length(frame.axes[AXIS_X]);
            for (int axis = 0; axis < 3; axis++) {
                if (axis != side_axis(side_toward(frame.axes[AXIS_Z]))) {
                    own.min.at[axis] = centre.at[axis] - radius;
                    own.max.at[axis] = centre.at[axis] + radius;
                }
            }
        } else if (placed->form.loose ||
                   !(keeps_axes(frame) || placed->form.box || is_cut(thing))) {
            own = measure_box(lowering, copy->solid, transform_compose(map, placed->since), own);
        }
        box = box_join(box, own);
    }
    return box;
}

static Box node_box(Lowering *lowering, const Thing *node, Transform map) {
    const Body *body = body_of(lowering, node);
    Box box = box_empty();
    if (node->instance || (node->model && node->kind == THING_ASSEMBLY)) {
        return node_box(lowering, node->model, map);
    }
    if (body->solid && (body->reshaped || (body->worn && !keeps_axes(map)))) {
        return measure_box(lowering, body->solid, map, box_transform(map, body->bounds));
    }
    VEC_EACH (feature, &body->added) {
        box = box_join(box, feature_box(lowering, *feature, map));
    }
    VEC_EACH (child, &body->children) {
        VEC_EACH (place, &body_of(lowering, *child)->places) {
            box = box_join(box, node_box(lowering, *child, transform_compose(map, *place)));
        }
    }
    return box;
}

Box box_of(Lowering *lowering, const Thing *thing, const Thing *object, Transform view) {
    if (thing == object) {
        return node_box(lowering, thing, view);
    }
    // Features of several shapes that are spoken of together.
    if (thing->kind == THING_PICK && thing->targets.count > 1 && thing->count == 0 &&
        !thing->limit.side_count && !thing->limit.thing && !thing->limit.count) {
        Box all = box_empty();
        VEC_EACH (target, &thing->targets) {
            all = box_join(all, box_of(lowering, *target, object, view));
        }
        return all;
    }
    const Transform map = transform_compose(view, map_into(lowering, thing, object));
    if (!is_node(thing)) {
        const Body *body = body_of(lowering, thing->object);
        const bool is_all = body->added.count == 1 && body->added.items[0] == thing;
        return is_all ? node_box(lowering, thing->object, map) : feature_box(lowering, thing, map);
    }
    Box box = box_empty();
    VEC_EACH (place, &body_of(lowering, thing)->places) {
        box = box_join(box, node_box(lowering, thing, transform_compose(map, *place)));
    }
    return box;
}

const Thing *sole_feature(const Lowering *lowering, const Thing *thing) {
    const Body *body = thing && is_node(thing) ? body_of(lowering, thing) : NULL;
    return body && body->added.count == 1 ? body->added.items[0] : thing;
}

int round_axis_of(const Lowering *lowering, const Thing *thing, const Thing *object,
                  Transform view) {
    if (is_node(thing)) {
        int axis = NO_AXIS;
        VEC_EACH (feature, &body_of(lowering, thing)->added) {
            const int own = round_axis_of(lowering, *feature, object, view);
            if (own == NO_AXIS || (axis != NO_AXIS && own != axis)) {
                return NO_AXIS;
            }
            axis = own;
        }
        return axis;
    }
    const Placed *placed = placed_of(lowering, thing);
    if (!placed->form.round || placed->copies.count == 0) {
        return NO_AXIS;
    }
    const Transform map = transform_compose(view, map_into(lowering, thing, object));
    const int side =
        side_toward(transform_direction(map, placed->copies.items[0].frame.axes[AXIS_Z]));
    return side == NO_SIDE ? NO_AXIS : side_axis(side);
}

int longest_axis(Box box, int excluded) {
    const Vec3 size = box_size(box);
    int longest = excluded == AXIS_X ? AXIS_Y : AXIS_X;
    for (int axis = 0; axis < 3; axis++) {
        longest = axis != excluded && size.at[axis] > size.at[longest] + SLACK ? axis : longest;
    }
    return longest;
}

int thinnest_axis(Box box) {
    const Vec3 size = box_size(box);
    const int upright = size.x < size.y - SLACK ? AXIS_X : AXIS_Y;
    return size.at[upright] < size.z - SLACK ? upright : AXIS_Z;
}

bool require_placed(const Lowering *lowering, const Thing *thing, Span span) {
    const Body *body = thing && is_node(thing) ? body_of(lowering, thing) : NULL;
    const Placed *placed = thing && !is_node(thing) ? placed_of(lowering, thing) : NULL;
    const bool filled =
        body && !body->gone && (body->solid || body->children.count || thing->model);
    if (!thing || filled || (placed && placed->copies.count > 0)) {
        return true;
    }
    if (lowering->diagnostics->errors == 0) {
        REPORT_ERROR(lowering->diagnostics, span, "not-there",
                     thing->removed ? "this needs the %s, which a later sentence deletes"
                                    : "this needs the %s, which has no shape yet",
                     thing->implicit ? "part" : thing_label(thing));
    }
    return false;
}
