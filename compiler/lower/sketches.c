// Outlines and surfaces, and the solids that are extruded from them.
#include "compiler/lower/stepping.h"

static bool is_sheet(const Thing *thing) {
    return thing->sketch && thing->sketch->rows > 0;
}

static Box include_arc(Box box, Vec3 from, Vec3 to, double bulge) {
    const Vec3 chord = vec3_sub(to, from);
    const Vec3 left = vec3(-chord.y, chord.x, 0);
    const Vec3 centre = vec3_add(vec3_scale(vec3_add(from, to), 0.5),
                                 vec3_scale(left, (1 - bulge * bulge) / (4 * bulge)));
    const double radius = vec3_length(vec3_sub(from, centre));
    for (int side = 0; side < AT_TOP; side++) {
        const Vec3 extreme = vec3_add(centre, vec3_scale(side_vector(side), radius));
        if (bulge * vec3_dot(vec3_sub(extreme, from), left) < 0) {
            box = box_include(box, extreme);
        }
    }
    return box;
}

Form form_of_points(const Thing *thing) {
    Form form = {.bounds = box_empty(),
                 .prism = !is_sheet(thing),
                 .loose = is_sheet(thing),
                 .long_axis = AXIS_Z};
    const Points *points = &thing->sketch->points;
    for (size_t i = 0; i < points->count; i++) {
        const Point *point = &points->items[i];
        form.bounds = box_include(form.bounds, point->at);
        if (point->extra != 0 && !is_sheet(thing)) {
            form.bounds = include_arc(form.bounds, point->at,
                                      points->items[(i + 1) % points->count].at, point->extra);
        }
    }
    form.bounds = points->count ? form.bounds : (Box){0};
    return form;
}

IrRef emit_points(Lowering *lowering, Opcode opcode, const Thing *thing, Operands operands) {
    VEC_EACH (point, &thing->sketch->points) {
        VEC_PUSH(lowering->arena, &operands, ir_number(point->at.x));
        VEC_PUSH(lowering->arena, &operands, ir_number(point->at.y));
        if (opcode == OP_ROUTE || opcode == OP_SHEET) {
            VEC_PUSH(lowering->arena, &operands, ir_number(point->at.z));
        }
        if (opcode != OP_ROUTE) {
            VEC_PUSH(lowering->arena, &operands, ir_number(point->extra));
        }
    }
    const IrRef ref =
        ir_emit(lowering->program, opcode, thing->span, operands.items, operands.count);
    record_uses(lowering, ref, thing);
    return ref;
}

IrRef lower_profile(Lowering *lowering, const Thing *thing, const Placed *placed) {
    if (thing->sketch && thing->sketch->apex) {
        return ir_emit(lowering->program, OP_APEX, thing->span, NULL, 0);
    }
    const IrRef outline = placed->shape ? shape_lower_outline(lowering->program, placed->shape)
                                        : emit_points(lowering, OP_OUTLINE, thing, (Operands){0});
    if (!thing->sketch || thing->sketch->offset == 0) {
        return outline;
    }
    return IR_EMIT(lowering->program, OP_OFFSET, thing->span, ir_ref(outline),
                   ir_number(thing->sketch->offset));
}

void push_dimension(Lowering *lowering, Operands *attributes, const char *name, Operand value) {
    VEC_PUSH(lowering->arena, attributes, ir_text(name));
    VEC_PUSH(lowering->arena, attributes, value);
}

bool check_points(const Lowering *lowering, const Thing *thing, size_t least) {
    if (thing->sketch->points.count < least) {
        REPORT_ERROR(lowering->diagnostics, thing->span, "needs-size",
                     "the %s needs at least %zu points", thing_label(thing), least);
    }
    return thing->sketch->points.count >= least;
}

static IrRef lower_sheet(Lowering *lowering, const Thing *thing, const Size *thickness) {
    const Sketch *sketch = thing->sketch;
    Operands operands = {0};
    if (sketch->points.count != (size_t)sketch->rows * (size_t)sketch->columns ||
        sketch->rows < 2 || sketch->columns < 2) {
        REPORT_ERROR(lowering->diagnostics, thing->span, "cannot-exist",
                     "%zu points don't make a grid of %d by %d, at least 2 each way",
                     sketch->points.count, sketch->rows, sketch->columns);
        return 0;
    }
    VEC_PUSH(lowering->arena, &operands,
             ir_keyword(sketch->from_control_points ? "control" : "through"));
    VEC_PUSH(lowering->arena, &operands, size_operand(thickness));
    VEC_PUSH(lowering->arena, &operands, ir_number(sketch->rows));
    VEC_PUSH(lowering->arena, &operands, ir_number(sketch->columns));
    return emit_points(lowering, OP_SHEET, thing, operands);
}

// A size of an outline that has points can only restate one of its sides, or its extent.
static bool is_edge_length(const Thing *thing, const StatedSize *size) {
    const Points *points = &thing->sketch->points;
    const Vec3 extent = box_size(form_of_points(thing).bounds);
    bool found = fabs(extent.x - size->value) <= size->precision ||
                 fabs(extent.y - size->value) <= size->precision;
    for (size_t i = 0; i < points->count; i++) {
        const Vec3 edge = vec3_sub(points->items[i].at, points->items[(i + 1) % points->count].at);
        found |= fabs(vec3_length(edge) - size->value) <= size->precision;
    }
    return found;
}

static IrRef extrude_points(Lowering *lowering, const Thing *thing, Placed *placed, double through,
                            Operands *attributes) {
    const Size *size = FIND_SIZE(thing, "extrusion", "thickness", "height", "depth", "size");
    if (!size && through == 0 && (lowering->tentative || lowering->options->partial)) {
        through = 1;
    }
    if (!size && through == 0) {
        REPORT_ERROR(lowering->diagnostics, thing->span, "flat-sketch",
                     "the %s is drawn, but has no thickness", thing_label(thing));
        diagnose_hint(lowering->diagnostics, "add a sentence such as \"%s it by 10.\"",
                      is_sheet(thing) ? "Thicken" : "Extrude");
        return 0;
    }
    double taper = 0;
    VEC_EACH (other, &thing->sizes) {
        const bool is_angle = string_equal(other->stated.name.noun, "angle");
        taper = is_angle ? other->stated.value : taper;
        const bool restates =
            !is_angle && size &&
            fabs(other->stated.value - size->stated.value) <= other->stated.precision;
        if (!is_angle && !restates && !is_edge_length(thing, &other->stated)) {
            REPORT_ERROR(lowering->diagnostics, other->stated.span, "stray-number",
                         "the points leave no size that %s could be",
                         span_text(lowering->arena, other->stated.span));
            return 0;
        }
    }
    const Size implied = {.stated = {.value = through}};
    size = size ? size : &implied;
    if (size->stated.value <= 0) {
        REPORT_ERROR(lowering->diagnostics, size->stated.span, "cannot-exist",
                     "the thickness of the %s has to be more than zero", thing_label(thing));
        return 0;
    }
    placed->form.bounds.max.z += size->stated.value;
    placed->form.prism &= taper == 0;
    push_dimension(lowering, attributes, "thickness", size_operand(size));
    if (is_sheet(thing)) {
        return lower_sheet(lowering, thing, size);
    }
    if (!check_points(
            lowering, thing,
            thing->sketch->points.count == 2 &&
                    thing->sketch->points.items[0].extra + thing->sketch->points.items[1].extra != 0
                ? 2
                : 3)) {
        return 0;
    }
    const Operand operands[] = {ir_ref(lower_profile(lowering, thing, placed)), size_operand(size),
                                ir_number(taper)};
    return ir_emit(lowering->program, OP_EXTRUDE, thing->span, operands, taper != 0 ? 3 : 2);
}

// An added outline whose extrusion is aimed against its normal hangs below its plane.
static bool is_reversed(const Thing *thing) {
    const Rule *plane = find_rule(thing, RULE_PLANE);
    bool on_face = false;
    int aim = NO_SIDE;
    VEC_EACH (rule, &thing->rules) {
        on_face |= rule->kind == RULE_ON && (rule->site.side_count || rule->site.face);
        aim =
            rule->kind == RULE_ALONG && rule->how == VERB_EXTRUDE && only_bit(rule->axes) != NO_AXIS
                ? (rule->side != NO_SIDE ? rule->side : side_of(only_bit(rule->axes), 1))
                : aim;
    }
    return (!on_face || plane) && (aim == AT_BACK || aim == AT_LEFT || aim == AT_BOTTOM);
}

// A word's default size has nothing to do with the sizes of the rest of the part.
static bool check_outline_sized(const Lowering *lowering, const Thing *thing,
                                const Placed *placed) {
    const Body *body = body_of(lowering, thing->object);
    const bool stated = thing->sizes.count > (FIND_SIZE(thing, "extrusion") != NULL) ||
                        thing->request.extents.count || thing->request.parameters.count ||
                        thing->model;
    bool assumed = false;
    for (size_t i = 0; placed->shape && i < placed->shape->sizes.count; i++) {
        assumed |= placed->shape->sizes.items[i].origin == ORIGIN_ASSUMED;
    }
    if (stated || !assumed || !thing->sketch->made || !body->solid || lowering->tentative ||
        !has_sizes(body->features.items[0])) {
        return true;
    }
    REPORT_ERROR(lowering->diagnostics, thing->span, "needs-size",
                 "the text gives no number for the size of the %s", thing_label(thing));
    return false;
}

IrRef lower_drawn_solid(Lowering *lowering, const Thing *thing, Placed *placed, double through,
                        Operands *attributes) {
    const Sketch *sketch = thing->sketch;
    Program *program = lowering->program;
    Box *bounds = &placed->form.bounds;
    if (!check_outline_sized(lowering, thing, placed)) {
        return 0;
    }
    IrRef solid = placed->shape ? shape_lower(program, placed->shape, attributes)
                                : extrude_points(lowering, thing, placed, through, attributes);
    const double height = box_size(*bounds).z;
    if (solid && (sketch->offset != 0 || sketch->taper != 0)) {
        const double spread = sketch->offset + fmax(0, -height * tan(sketch->taper * PI / 180));
        const Vec3 grown = vec3(spread, spread, 0);
        const Operand operands[] = {ir_ref(lower_profile(lowering, thing, placed)),
                                    ir_number(height), ir_number(sketch->taper)};
        solid = ir_emit(program, OP_EXTRUDE, thing->span, operands, sketch->taper != 0 ? 3 : 2);
        placed->form.prism &= sketch->taper == 0;
        placed->form.box &= sketch->taper == 0;
        *bounds = (Box){vec3_sub(bounds->min, grown), vec3_add(bounds->max, grown)};
        placed->form.loose = !placed->form.box && !placed->form.round;
    }
    double drop = sketch->symmetric ? height / 2 : 0;
    if (thing->effect == EFFECT_CUTS && !sketch->symmetric) {
        drop = height;
        placed->form.sinks = true;
    } else if (sketch->follows) {
        drop = -placed_of(lowering, sketch->follows)->form.bounds.min.z;
    } else if (!sketch->symmetric) {
        drop = is_reversed(thing) ? height - sketch->behind : sketch->behind;
    }
    if (!solid || drop == 0) {
        return solid;
    }
    const Transform map = placed->form.prism || drop != height ? transform_move(vec3(0, 0, -drop))
                                                               : transform_mirror(vec3(0, 0, 1));
    *bounds = box_transform(map, *bounds);
    return ir_emit_transform(program, thing->span, solid, map);
}
