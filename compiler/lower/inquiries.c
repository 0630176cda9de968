// Measurements, and the checks and questions that use them.
#include "compiler/lower/lowering.h"

static bool is_whole(const Thing *thing) {
    return !thing || is_node(thing);
}

// A feature stands for its object when it is the one that all the others were put on.
static IrRef measured_geometry(Lowering *lowering, const Thing *thing, bool needs_node, Span span) {
    if (!require_placed(lowering, thing, span)) {
        return 0;
    }
    if (!is_whole(thing) && (body_of(lowering, thing->object)->added.items[0] != thing ||
                             (!needs_node && body_of(lowering, thing->object)->added.count > 1))) {
        const Placed *placed = placed_of(lowering, thing);
        IrRefs solids = {0};
        VEC_EACH (copy, &placed->copies) {
            VEC_PUSH(lowering->arena, &solids,
                     ir_emit_transform(
                         lowering->program, span, copy->solid,
                         transform_compose(world_of(lowering, thing->object), placed->since)));
        }
        if (needs_node) {
            REPORT_ERROR(lowering->diagnostics, span, "cannot-exist",
                         "the %s is a feature, and only objects have mass", thing_label(thing));
            return 0;
        }
        return emit_union(lowering, span, &solids);
    }
    const IrRef node = world_node(lowering, is_whole(thing) ? thing : thing->object, span);
    if (!node && lowering->diagnostics->errors == 0) {
        REPORT_ERROR(lowering->diagnostics, span, "not-there", "there is nothing to measure yet");
    }
    return node;
}

static Operand emit_measure(Lowering *lowering, Span span, const char *what, int axis,
                            IrRef geometry) {
    const char *name =
        axis == NO_AXIS ? what : string_format(lowering->arena, "%s-%s", what, axis_name(axis));
    return ir_ref(IR_EMIT(lowering->program, OP_MEASURE, span, ir_keyword(name), ir_ref(geometry)));
}

static const Thing *only_object(const Lowering *lowering, const Thing *thing) {
    const bool one = lowering->nodes.count == 1 ||
                     (lowering->nodes.count == 2 && lowering->nodes.items[0]->summary);
    return thing || !one ? thing : VEC_LAST(&lowering->nodes);
}

// A stack of round features is as long as it is along their axis.
static int axis_of_size(Lowering *lowering, const Gauge *gauge) {
    const char *noun = gauge->size.noun;
    const Thing *thing = only_object(lowering, gauge->a.thing);
    const int round = thing && thing->kind != THING_ASSEMBLY && !thing->instance
                          ? round_axis_of(lowering, thing, NULL, transform_identity())
                          : NO_AXIS;
    if (gauge->axis != NO_AXIS && !string_equal(noun, "density") && !string_equal(noun, "angle")) {
        return gauge->axis;
    }
    if (string_equal(noun, "diameter") || string_equal(noun, "radius")) {
        return round == AXIS_X ? AXIS_Y : AXIS_X;
    }
    if (string_equal(noun, "length")) {
        return round != NO_AXIS ? round : AXIS_X;
    }
    if (string_equal(noun, "width") || string_equal(noun, "depth")) {
        return round == AXIS_Y ? AXIS_X : AXIS_Y;
    }
    if (string_equal(noun, "thickness") && round != NO_AXIS) {
        return round;
    }
    return string_equal(noun, "height") || string_equal(noun, "thickness") ? AXIS_Z : NO_AXIS;
}

static bool gauge_size(Lowering *lowering, const Gauge *gauge, Operand *value) {
    const Thing *thing = sole_feature(lowering, only_object(lowering, gauge->a.thing));
    const Placed *placed = is_whole(thing) ? NULL : placed_of(lowering, thing);
    const bool unscaled =
        placed && placed->copies.count &&
        fabs(fabs(transform_determinant(transform_compose(world_of(lowering, thing->object),
                                                          placed->copies.items[0].frame))) -
             1) < SLACK;
    const bool own = !is_whole(gauge->a.thing) || gauge->size.qualifier ||
                     axis_of_size(lowering, gauge) == NO_AXIS;
    double number = 0;
    if (own && unscaled && placed->shape && gauge->size.noun && gauge->axis == NO_AXIS &&
        shape_size(placed->shape, gauge->size, &number)) {
        *value = ir_number(number);
        return true;
    }
    const Size *extrusion = placed && string_equal(gauge->size.noun, "extrusion")
                                ? FIND_SIZE(thing, "extrusion")
                                : NULL;
    if (extrusion && unscaled) {
        *value = ir_number(extrusion->stated.value);
        return true;
    }
    const int axis = require_placed(lowering, gauge->a.thing, gauge->span)
                         ? axis_of_size(lowering, gauge)
                         : NO_AXIS;
    if (axis == NO_AXIS ||
        (gauge->size.qualifier && !string_equal(gauge->size.qualifier, "outer"))) {
        if (lowering->diagnostics->errors == 0) {
            REPORT_ERROR(lowering->diagnostics, gauge->span, "not-there", "the %s has no %s",
                         thing ? thing_label(thing) : "model",
                         size_label(lowering->arena, gauge->size));
        }
        return false;
    }
    const IrRef geometry = measured_geometry(lowering, gauge->a.thing, false, gauge->span);
    if (!geometry) {
        return false;
    }
    *value = emit_measure(lowering, gauge->span, "size", axis, geometry);
    if (string_equal(gauge->size.noun, "radius")) {
        *value =
            ir_ref(IR_EMIT(lowering->program, OP_MULTIPLY, gauge->span, *value, ir_number(0.5)));
    }
    return true;
}

static Vec3 location_of(Lowering *lowering, const Site *site) {
    const Thing *thing = site->thing;
    if (site->part || site->side_count || !thing) {
        return site_point(lowering, site, only_object(lowering, NULL), NULL);
    }
    if (is_node(thing) && !thing->implicit) {
        return world_of(lowering, thing).origin;
    }
    thing = is_node(thing) ? body_of(lowering, thing)->added.items[0] : thing;
    Copy *copy = &placed_of(lowering, thing)->copies.items[0];
    settle_copy(lowering, copy);
    return transform_point(world_of(lowering, thing->object), copy->frame.origin);
}

// Between features of one object, a distance is between centres, across a hole's or boss's axis.
static double separation(Lowering *lowering, const Gauge *gauge) {
    const Site *sites[] = {&gauge->a, &gauge->b};
    Vec3 points[2];
    unsigned axes = gauge->axis == NO_AXIS ? ALL_AXES : BIT(gauge->axis);
    for (int i = 0; i < 2; i++) {
        Site centre = *sites[i];
        const int side = only_bit(site_sides(&centre));
        const int round = centre.thing && !is_node(centre.thing) && !centre.side_count
                              ? round_axis_of(lowering, centre.thing, NULL, transform_identity())
                              : NO_AXIS;
        centre.part = centre.part ? centre.part : PART_CENTRE;
        points[i] = site_point(lowering, &centre, only_object(lowering, NULL), NULL);
        axes &= side != NO_SIDE && centre.part != PART_CENTRE                 ? BIT(side_axis(side))
                : round != NO_AXIS && placed_of(lowering, centre.thing)->host ? ~BIT(round)
                                                                              : ALL_AXES;
    }
    Vec3 apart = vec3_add(vec3_sub(points[0], points[1]), gauge->offset);
    for (int axis = 0; axis < 3; axis++) {
        apart.at[axis] *= (axes & BIT(axis)) != 0;
    }
    return vec3_length(apart);
}

static bool gauge_pair(Lowering *lowering, const Gauge *gauge, Operand *value) {
    const bool plain =
        !gauge->a.part && !gauge->b.part && !gauge->a.side_count && !gauge->b.side_count;
    const bool one_object = !is_whole(gauge->a.thing) && !is_whole(gauge->b.thing) &&
                            gauge->a.thing->object == gauge->b.thing->object;
    if (string_equal(gauge->what, "separation") && (!plain || one_object)) {
        *value = ir_number(separation(lowering, gauge));
        return true;
    }
    const IrRef a = measured_geometry(lowering, gauge->a.thing, false, gauge->span);
    const IrRef b = a ? measured_geometry(lowering, gauge->b.thing, false, gauge->span) : 0;
    if (b) {
        *value = ir_ref(
            IR_EMIT(lowering->program, OP_MEASURE, gauge->span,
                    ir_keyword(string_equal(gauge->what, "overlap") ? "overlap" : "distance"),
                    ir_ref(a), ir_ref(b)));
    }
    return b != 0;
}

// Every instance counts, however deep.
static double count_objects(Lowering *lowering, const Thing *node, Span span) {
    const IrRef root = world_node(lowering, node, span);
    double *counts = NEW_ARRAY(lowering->arena, double, root + 1);
    for (IrRef ref = 1; ref <= root; ref++) {
        const Instruction *instruction = &lowering->program->instructions.items[ref - 1];
        counts[ref] = instruction->opcode == OP_OBJECT;
        for (size_t i = 0; instruction->type == TYPE_NODE && i < instruction->operand_count; i++) {
            counts[ref] += instruction->operands[i].kind == OPERAND_REF
                               ? counts[instruction->operands[i].ref]
                               : 0;
        }
    }
    return counts[root];
}

bool lower_gauge(Lowering *lowering, const Gauge *gauge, Operand value[3], size_t *count) {
    *count = 1;
    if (!require_placed(lowering, gauge->a.thing, gauge->span) ||
        !require_placed(lowering, gauge->b.thing, gauge->span)) {
        return false;
    }
    if (gauge->wall) {
        value[0] = size_operand(gauge->wall->sizes.items);
        return true;
    }
    if (string_equal(gauge->what, "objects")) {
        value[0] = ir_number(count_objects(lowering, gauge->a.thing, gauge->span));
        return true;
    }
    if (string_equal(gauge->what, "count")) {
        value[0] = ir_number((double)placed_of(lowering, gauge->a.thing)->copies.count);
        return true;
    }
    if (!gauge->what) {
        return gauge_size(lowering, gauge, value);
    }
    if (string_equal(gauge->what, "separation") || string_equal(gauge->what, "distance") ||
        string_equal(gauge->what, "overlap")) {
        return gauge_pair(lowering, gauge, value);
    }
    const bool is_point = string_equal(gauge->what, "location");
    const bool has_axes = is_point || string_equal(gauge->what, "centroid") ||
                          string_equal(gauge->what, "inertia") || string_equal(gauge->what, "size");
    const IrRef geometry = is_point ? 1
                                    : measured_geometry(lowering, gauge->a.thing,
                                                        string_equal(gauge->what, "mass") ||
                                                            string_equal(gauge->what, "inertia"),
                                                        gauge->span);
    const Vec3 location = is_point ? location_of(lowering, &gauge->a) : vec3(0, 0, 0);
    *count = has_axes && gauge->axis == NO_AXIS ? 3 : 1;
    for (size_t i = 0; geometry && i < *count; i++) {
        const int axis = *count == 3 ? (int)i : gauge->axis;
        value[i] = is_point ? ir_number(location.at[axis])
                            : emit_measure(lowering, gauge->span, gauge->what, axis, geometry);
    }
    return geometry != 0;
}

static void lower_clear(Lowering *lowering, const Thing *step) {
    Operands nodes = {0};
    VEC_EACH (target, &step->targets) {
        VEC_PUSH(lowering->arena, &nodes,
                 ir_ref(measured_geometry(lowering, *target, true, step->span)));
    }
    if (nodes.count < 2 && (nodes.count == 0 || step->targets.items[0]->kind != THING_ASSEMBLY)) {
        nodes.count = 0;
        VEC_PUSH(lowering->arena, &nodes,
                 ir_ref(measured_geometry(lowering, NULL, true, step->span)));
    }
    if (lowering->diagnostics->errors == 0) {
        (void)ir_emit(lowering->program, OP_CHECK_CLEAR, step->span, nodes.items, nodes.count);
    }
}

static void lower_check(Lowering *lowering, const Thing *step, Operand value) {
    static const char *const relations[2][5] = {
        {"less", "at-most", "equal", "at-least", "greater"},
        {"at-least", "greater", "unequal", "less", "at-most"}};
    const Inquiry *inquiry = step->inquiry;
    const IrRef check = IR_EMIT(lowering->program, OP_CHECK, step->span, value,
                                ir_keyword(relations[inquiry->negated][inquiry->comparison]),
                                ir_number(inquiry->value), ir_number(inquiry->tolerance),
                                ir_text(inquiry->title), ir_text(inquiry->unit));
    record_uses(lowering, check, step);
}

// The steps have to give the part that the text opened by describing.
static void lower_summary(Lowering *lowering, const Thing *step) {
    static const char *const whats[] = {"size-x", "size-y", "size-z", "volume"};
    const Body *summary = body_of(lowering, step->model);
    const IrRef built = body_of(lowering, step->object)->solid;
    const Placed *first =
        summary->added.count ? placed_of(lowering, summary->added.items[0]) : NULL;
    // Plain stock only says how large the part is.
    const bool stock =
        first && summary->features.count == 1 && !summary->worn &&
        (first->form.box || (first->form.round && first->form.prism && first->form.bore == 0));
    for (size_t i = 0; first && built && i < COUNT_OF(whats) - stock; i++) {
        const Operand wanted =
            emit_measure(lowering, step->span, whats[i], NO_AXIS, summary->solid);
        const Operand ratio =
            ir_ref(IR_EMIT(lowering->program, OP_DIVIDE, step->span,
                           emit_measure(lowering, step->span, whats[i], NO_AXIS, built), wanted));
        const char *title = string_format(
            lowering->arena, "the %s that the steps give, over that of the opening description,",
            i < 3 ? string_format(lowering->arena, "size in %s", axis_name((int)i)) : "volume");
        (void)IR_EMIT(lowering->program, OP_CHECK, step->span, ratio, ir_keyword("equal"),
                      ir_number(1), ir_number(1e-4), ir_text(title), ir_text(""));
    }
}

void lower_inquiry(Lowering *lowering, const Thing *step) {
    Operand operands[5] = {0};
    size_t count = 1;
    if (lowering->tentative) {
        return;
    }
    if (step->kind == THING_REQUEST) {
        (void)ir_emit(lowering->program, OP_REQUEST, step->span, step->operands.items,
                      step->operands.count);
        return;
    }
    if (step->kind == THING_CLEAR) {
        lower_clear(lowering, step);
        return;
    }
    if (step->model) {
        lower_summary(lowering, step);
        return;
    }
    const Inquiry *inquiry = step->inquiry;
    // An operand stands for a number that is known already.
    operands[2] = step->operands.count ? step->operands.items[0] : ir_number(0);
    if (step->operands.count == 0 &&
        !lower_gauge(lowering, &inquiry->gauge, &operands[2], &count)) {
        return;
    }
    if (step->kind == THING_CHECK) {
        lower_check(lowering, step, operands[2]);
        return;
    }
    operands[0] = ir_text(inquiry->title);
    operands[1] = ir_text(inquiry->unit);
    (void)ir_emit(lowering->program, OP_TELL, step->span, operands, 2 + count);
}
