// Outlines, and the solids that are extruded, revolved, swept and lofted from them.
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

static IrRef emit_points(Lowering *lowering, Opcode opcode, const Thing *thing, Operands operands) {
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

static void push_dimension(Lowering *lowering, Operands *attributes, const char *name,
                           Operand value) {
    VEC_PUSH(lowering->arena, attributes, ir_text(name));
    VEC_PUSH(lowering->arena, attributes, value);
}

static bool check_points(const Lowering *lowering, const Thing *thing, size_t least) {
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

static IrRef placed_profile(Lowering *lowering, const Thing *thing, const Placed *placed,
                            Transform frame) {
    if (!placed->shape && !thing->sketch->apex && !check_points(lowering, thing, 2)) {
        return 0;
    }
    return ir_emit_transform(lowering->program, thing->span, lower_profile(lowering, thing, placed),
                             frame);
}

static IrRef revolve(Lowering *lowering, const Thing *thing, Placed *placed, Operands *attributes) {
    const Sketch *sketch = thing->sketch->follows ? thing->sketch->follows->sketch : thing->sketch;
    Copy *copy = &placed->copies.items[0];
    const Box flat = box_transform(copy->frame, placed->form.bounds);
    const int normal = side_toward(copy->frame.axes[AXIS_Z]);
    const int edge = only_bit(site_sides(&sketch->about));
    int axis = only_bit(sketch->about.axes);
    Vec3 through = vec3(0, 0, 0);
    if (edge != NO_SIDE && normal != NO_SIDE) {
        const int side =
            side_axis(edge) == side_axis(normal) ? side_of(AXIS_Y, side_sign(edge)) : edge;
        axis = 3 - side_axis(side) - side_axis(normal);
        through = box_centre(flat);
        through.at[side_axis(side)] = box_side(flat, side);
    } else if (sketch->pivoted && normal != NO_SIDE) {
        axis = sketch->pivot_axis == side_axis(normal) ? NO_AXIS
                                                       : 3 - sketch->pivot_axis - side_axis(normal);
        through = copy->frame.origin;
        through.at[sketch->pivot_axis] = sketch->pivot;
    } else if (sketch->clearance > 0) {
        // The axis is Z, and the outline stands beside it.
        axis = AXIS_Z;
        copy->frame = face_frame(AT_FRONT);
        copy->frame.origin = vec3(sketch->clearance - box_centre(placed->form.bounds).x, 0, 0);
    } else if (axis == NO_AXIS && normal != NO_SIDE && side_axis(normal) != AXIS_Z) {
        axis = AXIS_Z;
    } else if (axis == AXIS_Z && normal == AT_TOP && !find_rule(thing, RULE_PLANE)) {
        REPORT_NOTE(lowering->diagnostics, thing->span, "assumed-place",
                    "standing the %s up in the XZ plane, to turn about Z", thing_label(thing));
        copy->frame = transform_compose(face_frame(AT_FRONT), copy->frame);
    }
    if (axis == NO_AXIS || fabs(copy->frame.axes[AXIS_Z].at[axis]) > SLACK) {
        REPORT_ERROR(lowering->diagnostics, thing->span, "needs-place",
                     "the %s needs an axis in its own plane to turn about", thing_label(thing));
        diagnose_hint(lowering->diagnostics,
                      "draw it on the XZ plane, and revolve it \"about the Z axis\"");
        return 0;
    }
    Transform frame = turn_toward(AXIS_Z, side_of(axis, sketch->angle));
    frame.origin = through;
    const Transform upright = transform_compose(transform_invert(frame), copy->frame);
    const Box section = box_transform(upright, placed->form.bounds);
    const double radius =
        fmax(hypot(section.min.x, section.min.y), hypot(section.max.x, section.max.y));
    const IrRef profile = placed_profile(lowering, thing, placed, upright);
    const double angle = sketch->angle != 0 ? fabs(sketch->angle) : 360;
    placed->form = (Form){
        .bounds = {vec3(-radius, -radius, section.min.z), vec3(radius, radius, section.max.z)},
        .round = angle >= 360,
        .loose = angle < 360,
        .long_axis = AXIS_Z};
    *copy = (Copy){.frame = frame, .normal = frame.axes[AXIS_Z]};
    push_dimension(lowering, attributes, "angle", ir_number(angle));
    return profile ? IR_EMIT(lowering->program, OP_REVOLVE, thing->span, ir_ref(profile),
                             ir_number(angle))
                   : 0;
}

typedef struct {
    IrRef path;
    Vec3 start, heading;
    Box bounds;
} Course;

static double size_or(const Thing *thing, const char *noun, double otherwise) {
    const Size *size = FIND_SIZE(thing, noun);
    return size ? size->stated.value : otherwise;
}

static Course course_of_points(Lowering *lowering, const Thing *path) {
    const Points *points = &path->sketch->points;
    Course course = {.start = points->items[0].at, .bounds = form_of_points(path).bounds};
    bool curved = false;
    VEC_EACH (point, points) {
        curved |= point->extra != 0;
    }
    const Vec3 chord = vec3_unit(vec3_sub(points->items[1].at, course.start));
    course.heading = transform_direction(
        transform_rotate(vec3(0, 0, 1), -2 * atan(points->items[0].extra) * 180 / PI), chord);
    Operands operands = {0};
    if (!curved) {
        VEC_PUSH(lowering->arena, &operands,
                 ir_number(path->sizes.count ? path->sizes.items[0].stated.value : 0));
    }
    course.path = emit_points(lowering, curved ? OP_TRACK : OP_ROUTE, path, operands);
    return course;
}

// An arc is centred on the origin and starts on +X; a helix and a line rise from it.
static Course course_of(Lowering *lowering, const Thing *path) {
    static const char *const known[] = {"radius", "diameter", "angle", "length", "height",
                                        "pitch",  "spacing",  "turns", NULL};
    Program *program = lowering->program;
    const double radius = size_or(path, "radius", size_or(path, "diameter", 0) / 2);
    const double length = size_or(path, "length", size_or(path, "height", 0));
    const double angle = size_or(path, "angle", 0);
    double pitch = size_or(path, "pitch", size_or(path, "spacing", 0));
    const double turns = size_or(path, "turns", pitch > 0 ? length / pitch : 0);
    const Span span = path->span;
    Course course = {.path = 0};
    pitch = pitch == 0 && turns > 0 ? length / turns : pitch;
    if (!check_step_sizes(lowering, path, known)) {
        return course;
    }
    if (path->sketch->points.count > 1) {
        return course_of_points(lowering, path);
    }
    course = (Course){0,
                      vec3(radius, 0, 0),
                      vec3(0, 1, 0),
                      {vec3(-radius, -radius, 0), vec3(radius, radius, pitch * turns)}};
    if (radius > 0 && pitch > 0 && turns > 0) {
        course.path =
            IR_EMIT(program, OP_HELIX, span, ir_number(radius), ir_number(pitch), ir_number(turns));
    } else if (radius > 0 && angle > 0 && angle < 360) {
        course.path =
            IR_EMIT(program, OP_TRACK, span, ir_number(radius), ir_number(0),
                    ir_number(tan(angle * PI / 720)), ir_number(radius * cos_degrees(angle)),
                    ir_number(radius * sin_degrees(angle)), ir_number(0));
    } else if (radius > 0 && (angle == 360 || path->sketch->closed)) {
        course.path = IR_EMIT(program, OP_TRACK, span, ir_number(radius), ir_number(0),
                              ir_number(1), ir_number(-radius), ir_number(0), ir_number(1),
                              ir_number(radius), ir_number(0), ir_number(0));
    } else if (length > 0 && radius == 0) {
        const Rule *along = find_rule(path, RULE_ALONG);
        const Vec3 end = vec3_axis(
            along && only_bit(along->axes) != NO_AXIS ? only_bit(along->axes) : AXIS_Z, length);
        course = (Course){0, vec3(0, 0, 0), vec3_unit(end),
                          box_include(box_include(box_empty(), vec3(0, 0, 0)), end)};
        course.path = IR_EMIT(program, OP_ROUTE, span, ir_number(0), ir_number(0), ir_number(0),
                              ir_number(0), ir_number(end.x), ir_number(end.y), ir_number(end.z));
    } else {
        REPORT_ERROR(lowering->diagnostics, span, "needs-size",
                     "the text doesn't fix the course of the %s", thing_label(path));
        diagnose_hint(lowering->diagnostics,
                      "give points; or a radius with an angle; or a radius, a pitch and the turns");
        return course;
    }
    record_uses(lowering, course.path, path);
    return course;
}

static Box grown(Box box, double by) {
    return (Box){vec3_sub(box.min, vec3(by, by, by)), vec3_add(box.max, vec3(by, by, by))};
}

static IrRef sweep(Lowering *lowering, const Thing *thing, Placed *placed) {
    const Sketch *sketch = thing->sketch->follows ? thing->sketch->follows->sketch : thing->sketch;
    const Course course = course_of(lowering, sketch->path);
    Copy *copy = &placed->copies.items[0];
    if (!course.path) {
        return 0;
    }
    const Vec3 level = vec3_cross(course.heading, vec3(0, 0, 1));
    const Vec3 across = vec3_length(level) < SLACK ? vec3(1, 0, 0) : vec3_unit(level);
    const Vec3 up = vec3_length(level) < SLACK ? vec3(0, 1, 0) : vec3_cross(across, course.heading);
    const bool stands_ready = find_rule(thing, RULE_AT) &&
                              fabs(vec3_dot(copy->frame.axes[AXIS_Z], course.heading)) > 1 - SLACK;
    const Transform frame = stands_ready ? copy->frame
                                         : (Transform){.axes = {across, up, vec3_cross(across, up)},
                                                       .origin = course.start};
    const IrRef profile = placed_profile(lowering, thing, placed, frame);
    const double reach =
        vec3_length(box_size(placed->form.bounds)) + vec3_length(box_centre(placed->form.bounds));
    placed->form =
        (Form){.bounds = grown(course.bounds, reach), .loose = true, .long_axis = AXIS_Z};
    *copy = (Copy){.frame = transform_identity(), .normal = vec3(0, 0, 1)};
    return profile ? IR_EMIT(lowering->program, OP_SWEEP, thing->span, ir_ref(profile),
                             ir_ref(course.path))
                   : 0;
}

// The feature is the last section; the others are its targets.
static IrRef loft(Lowering *lowering, const Thing *thing, Placed *placed) {
    Operands sections = {0};
    Box bounds = box_empty();
    bool round = true;
    for (size_t i = 0; i <= thing->targets.count; i++) {
        const Thing *section = i < thing->targets.count ? thing->targets.items[i] : thing;
        if (!require_placed(lowering, section, thing->span)) {
            return 0;
        }
        const Placed *its = placed_of(lowering, section);
        const Transform frame = its->copies.items[0].frame;
        const Box box = box_transform(frame, its->form.bounds);
        if (i > 0 && fabs(vec3_dot(frame.axes[AXIS_Z],
                                   vec3_sub(box_centre(box), box_centre(bounds)))) < SLACK) {
            REPORT_ERROR(lowering->diagnostics, section->span, "needs-place",
                         "the sections of a loft can't lie in one plane");
            diagnose_hint(lowering->diagnostics,
                          "say how far apart they are, as in \"30 mm above it\"");
            return 0;
        }
        round = round && its->form.round && side_toward(frame.axes[AXIS_Z]) == AT_TOP &&
                hypot(frame.origin.x, frame.origin.y) < SLACK;
        bounds = box_join(bounds, box);
        const IrRef profile = placed_profile(lowering, section, its, frame);
        if (!profile) {
            return 0;
        }
        record_uses(lowering, profile, section);
        VEC_PUSH(lowering->arena, &sections, ir_ref(profile));
    }
    placed->form = (Form){.bounds = bounds, .round = round, .long_axis = AXIS_Z};
    placed->copies.items[0] = (Copy){.frame = transform_identity(), .normal = vec3(0, 0, 1)};
    return ir_emit(lowering->program, OP_LOFT, thing->span, sections.items, sections.count);
}

IrRef finish_swept(Lowering *lowering, const Thing *thing, Placed *placed, Operands *attributes) {
    settle_copy(lowering, &placed->copies.items[0]);
    if (placed->copies.count > 1) {
        REPORT_ERROR(lowering->diagnostics, thing->span, "cannot-exist",
                     "only one outline at a time can be revolved, swept or lofted");
        return 0;
    }
    VEC_EACH (size, &thing->sizes) {
        push_dimension(lowering, attributes,
                       size->stated.name.noun ? size_label(lowering->arena, size->stated.name)
                                              : axis_name(size->axis),
                       size_operand(size));
    }
    const Making making = thing->sketch->making;
    if (making == SOLID_BY_LOFTING) {
        return loft(lowering, thing, placed);
    }
    return making == SOLID_BY_SWEEPING ? sweep(lowering, thing, placed)
                                       : revolve(lowering, thing, placed, attributes);
}
