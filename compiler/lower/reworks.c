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
        const bool same = size && other != size &&
                          string_equal(other->stated.name.noun, size->stated.name.noun) &&
                          string_equal(other->stated.name.qualifier, size->stated.name.qualifier) &&
                          !string_equal(size->stated.name.noun, "side");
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

// The end of a flat bar is rounded in plan, unless the radius is small enough for its edges.
static bool rounds_ends(Lowering *lowering, const Thing *step, const Size *radius, Site *corners,
                        double *half_width) {
    const Site *site = step->sites.count == 1 ? step->sites.items : NULL;
    const Thing *owner = site && site->thing && !is_node(site->thing)
                             ? site->thing
                             : sole_feature(lowering, step->object);
    const Placed *placed = site && site->part == PART_END && !is_node(owner) && !is_cut(owner)
                               ? placed_of(lowering, owner)
                               : NULL;
    const Vec3 size = placed ? box_size(box_of(lowering, owner, step->object, transform_identity()))
                             : vec3(0, 0, 0);
    const double width = fmin(size.x, size.y);
    if (!placed || !placed->form.box || size.z >= width ||
        (radius && 2 * radius->stated.value <= size.z)) {
        return false;
    }
    *corners = *site;
    corners->traits |= TRAIT(TRAIT_VERTICAL);
    *half_width = width / 2;
    if (!radius) {
        REPORT_NOTE(lowering->diagnostics, step->span, "assumed-step-size",
                    "taking the radius as %s, half the width",
                    string_of_number(lowering->arena, width / 2));
    }
    return true;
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
    Thing ends = *step;
    Site corners;
    Size half_width = {0};
    if (fillet && rounds_ends(lowering, step, size, &corners, &half_width.stated.value)) {
        ends.sites = (Sites){&corners, 1, 1};
        size = size ? size : &half_width;
    }
    const IrRef edges = select_edges(lowering, &ends);
    Operands attributes = {0};
    Operand operands[4] = {ir_ref(body_of(lowering, step->object)->solid), ir_ref(edges),
                           step_size(lowering, step, size, fillet ? "radius" : "leg", &attributes)};
    const bool uneven = second && fabs(second->stated.value - size->stated.value) > SLACK;
    if ((fillet && (angle || uneven)) || (angle && angle->stated.value >= 90)) {
        REPORT_ERROR(lowering->diagnostics, (angle ? angle : second)->stated.span, "stray-number",
                     "a %s has no size that this could be", thing_label(step));
        return;
    }
    const Size *radial = fillet ? NULL : FIND_SIZE(step, "diameter", "radius");
    if (radial) {
        REPORT_ERROR(lowering->diagnostics, radial->stated.span, "stray-number",
                     "a chamfer has no %s", radial->stated.name.noun);
        diagnose_hint(lowering->diagnostics, "give the length of its leg, as in \"by 2\"");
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

static const Size *qualified_size(const Thing *step, const char *qualifier) {
    VEC_EACH (size, &step->sizes) {
        if (string_equal(size->stated.name.qualifier, qualifier) &&
            !string_equal(size->stated.name.noun, "depth")) {
            return size;
        }
    }
    return NULL;
}

// The wall that an inner size leaves, checked against any other that the text gives.
static bool wall_from_inside(Lowering *lowering, const Thing *step, Size *wall) {
    const Vec3 outside = box_size(body_of(lowering, step->object)->bounds);
    VEC_EACH (size, &step->sizes) {
        const StatedSize *stated = &size->stated;
        const char *noun = stated->name.noun;
        if (!string_equal(stated->name.qualifier, "inner") || string_equal(noun, "depth")) {
            continue;
        }
        const double across = string_equal(noun, "length")  ? outside.x
                              : string_equal(noun, "width") ? outside.y
                                                            : fmin(outside.x, outside.y);
        const double value = across / 2 - stated->value / (string_equal(noun, "radius") ? 1 : 2);
        if (value <= 0 ||
            (wall->stated.value > 0 && fabs(value - wall->stated.value) > stated->precision / 2)) {
            REPORT_ERROR(lowering->diagnostics, stated->span, "cannot-exist",
                         "this inner %s leaves no even wall in an outer size of %s", noun,
                         string_of_number(lowering->arena, across));
            return false;
        }
        wall->stated.value = wall->stated.value > 0 ? wall->stated.value : value;
    }
    return true;
}

// The thickness that the text gives the closed end, or 0.
static double floor_of(const Thing *step, Box box, int side) {
    const Size *floor = qualified_size(step, side == AT_TOP ? "top" : "base");
    VEC_EACH (size, floor ? &(Sizes){0} : &step->sizes) {
        if (string_equal(size->stated.name.noun, "depth")) {
            return box_size(box).z - size->stated.value;
        }
    }
    return floor ? floor->stated.value : 0;
}

static bool opens_side(const Thing *step, int side) {
    VEC_EACH (site, &step->sites) {
        if (site_sides(site) & BIT(side) || site->part == PART_END) {
            return true;
        }
    }
    return false;
}

// A floor of its own is a slice of the solid, put back after hollowing right through.
static IrRef hollow_with_floor(Lowering *lowering, const Thing *step, Operand wall, double floor,
                               int closed) {
    Program *program = lowering->program;
    const Body *body = body_of(lowering, step->object);
    const Vec3 size = box_size(body->bounds);
    const Vec3 centre = box_centre(body->bounds);
    if (floor <= 0 || floor >= size.z || opens_side(step, closed) || body->reshaped) {
        REPORT_ERROR(lowering->diagnostics, step->span, "cannot-exist",
                     "I can't leave a floor of %s in this solid",
                     string_of_number(lowering->arena, floor));
        diagnose_hint(lowering->diagnostics, "cut a pocket in its top instead");
        return 0;
    }
    Thing through = *step;
    through.sites.capacity = through.sites.count;
    for (int side = AT_TOP; side <= AT_BOTTOM; side++) {
        if (!opens_side(step, side) && (side != closed || floor < wall.number)) {
            VEC_PUSH(lowering->arena, &through.sites,
                     (Site){.sides = {BIT(side)}, .side_count = 1, .span = step->span});
        }
    }
    const IrRef open = select_all_faces(lowering, &through);
    const IrRef walls =
        IR_EMIT(program, OP_HOLLOW, step->span, ir_ref(body->solid), wall, ir_ref(open));
    const IrRef plan =
        IR_EMIT(program, OP_RECTANGLE, step->span, ir_number(2 * size.x), ir_number(2 * size.y));
    const IrRef slab = IR_EMIT(
        program, OP_MOVE, step->span,
        ir_ref(IR_EMIT(program, OP_EXTRUDE, step->span, ir_ref(plan), ir_number(2 * floor))),
        ir_number(centre.x), ir_number(centre.y),
        ir_number(box_side(body->bounds, closed) - floor));
    return IR_EMIT(
        program, OP_UNION, step->span, ir_ref(walls),
        ir_ref(IR_EMIT(program, OP_INTERSECT, step->span, ir_ref(body->solid), ir_ref(slab))));
}

void lower_hollow(Lowering *lowering, const Thing *step) {
    static const char *const known[] = {"thickness", "size",     "width",  "length",
                                        "depth",     "diameter", "radius", NULL};
    const Size *stated = qualified_size(step, NULL);
    Size wall = stated ? *stated : (Size){0};
    if (!require_material(lowering, step) || !check_step_sizes(lowering, step, known) ||
        !wall_from_inside(lowering, step, &wall)) {
        return;
    }
    const Size *stray = FIND_SIZE(step, "length", "diameter", "radius");
    const int closed =
        opens_side(step, AT_BOTTOM) && !opens_side(step, AT_TOP) && !qualified_size(step, "base")
            ? AT_TOP
            : AT_BOTTOM;
    stray = stray || closed == AT_TOP ? stray : qualified_size(step, "top");
    if (stray) {
        REPORT_ERROR(lowering->diagnostics, stray->stated.span, "stray-number",
                     "a shell has no size that this could be");
        return;
    }
    const Body *body = body_of(lowering, step->object);
    const double floor = floor_of(step, body->bounds, closed);
    Operands attributes = {0};
    Operand thickness = step_size(lowering, step,
                                  stated                  ? stated
                                  : wall.stated.value > 0 ? &wall
                                                          : NULL,
                                  "wall thickness", &attributes);
    IrRef solid = 0;
    if (floor != 0 && (fabs(floor - wall.stated.value) > SLACK || step->sites.count == 0)) {
        thickness = wall.stated.value > 0 ? ir_number(wall.stated.value) : thickness;
        solid = hollow_with_floor(lowering, step, thickness, floor, closed);
    } else {
        const IrRef open = select_all_faces(lowering, step);
        const Operand operands[] = {ir_ref(body->solid), thickness, ir_ref(open)};
        solid = ir_emit(lowering->program, OP_HOLLOW, step->span, operands, open ? 3 : 2);
    }
    if (solid) {
        finish_step(lowering, step, solid, &attributes);
    }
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
    const bool outward = site_has(&step->limit, TRAIT_OUTWARD) && !is_cut(owner);
    Operand degrees = step_size(lowering, step, angle, "angle", &attributes);
    degrees = outward ? ir_number(-fabs(angle->stated.value)) : degrees;
    const IrRef drafted = IR_EMIT(lowering->program, OP_DRAFT, step->span, ir_ref(body->solid),
                                  ir_ref(faces), degrees, ir_number(0), ir_number(0),
                                  ir_number(is_cut(owner) ? box.max.z : box.min.z), ir_number(0),
                                  ir_number(0), ir_number(1));
    finish_step(lowering, step, drafted, &attributes);
    body->reshaped |= outward || angle->stated.value < 0;
}
