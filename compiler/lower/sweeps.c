// Solids that are revolved, swept and lofted from outlines.
#include "compiler/lower/stepping.h"

static IrRef placed_profile(Lowering *lowering, const Thing *thing, const Placed *placed,
                            Transform frame) {
    if (!placed->shape && !thing->sketch->apex && !check_points(lowering, thing, 2)) {
        return 0;
    }
    return ir_emit_transform(lowering->program, thing->span, lower_profile(lowering, thing, placed),
                             frame);
}

// What turns or travels: one outline, or the first of a sketch with the others cut from it or
// added.
typedef struct {
    const Thing *leader;
    IrRef profile;
    Transform frame;
    Box bounds;
} Outline;

static Outline whole_outline(Lowering *lowering, const Thing *thing) {
    const Thing *leader = thing->targets.count ? thing->targets.items[0] : thing;
    if (!require_placed(lowering, leader, thing->span)) {
        return (Outline){0};
    }
    const Placed *first = placed_of(lowering, leader);
    Outline outline = {leader, placed_profile(lowering, leader, first, transform_identity()),
                       first->copies.items[0].frame, first->form.bounds};
    for (size_t i = 1; outline.profile && i <= thing->targets.count; i++) {
        const Thing *other = i < thing->targets.count ? thing->targets.items[i] : thing;
        if (!require_placed(lowering, other, thing->span)) {
            return (Outline){0};
        }
        const Placed *its = placed_of(lowering, other);
        const bool hole = encloses(leader, first, first->copies.items, its);
        VEC_EACH (copy, &its->copies) {
            const Transform map = transform_compose(transform_invert(outline.frame), copy->frame);
            const IrRef profile = placed_profile(lowering, other, its, map);
            outline.bounds = box_join(outline.bounds, box_transform(map, its->form.bounds));
            outline.profile = profile && outline.profile
                                  ? IR_EMIT(lowering->program, hole ? OP_SUBTRACT : OP_UNION,
                                            other->span, ir_ref(outline.profile), ir_ref(profile))
                                  : 0;
        }
    }
    if (outline.profile && leader != thing) {
        record_uses(lowering, outline.profile, leader);
    }
    return outline;
}

// The axis of a revolution and a point on it. Stands the outline up where the text implies that.
static int find_axis(Lowering *lowering, const Sketch *sketch, Outline *outline, Vec3 *through) {
    const Box flat = box_transform(outline->frame, outline->bounds);
    const int normal = side_toward(outline->frame.axes[AXIS_Z]);
    const int edge = only_bit(site_sides(&sketch->about));
    const int named = only_bit(sketch->about.axes);
    *through = vec3(0, 0, 0);
    if (normal == NO_SIDE) {
        return named;
    }
    if (edge != NO_SIDE) {
        const int side =
            side_axis(edge) == side_axis(normal) ? side_of(AXIS_Y, side_sign(edge)) : edge;
        *through = box_centre(flat);
        through->at[side_axis(side)] = box_side(flat, side);
        return side_axis(side) == side_axis(normal) ? NO_AXIS
                                                    : 3 - side_axis(side) - side_axis(normal);
    }
    if (sketch->pivoted) {
        *through = outline->frame.origin;
        through->at[sketch->pivot_axis] = sketch->pivot;
        return sketch->pivot_axis == side_axis(normal) ? NO_AXIS
                                                       : 3 - sketch->pivot_axis - side_axis(normal);
    }
    if (sketch->clearance > 0) {
        const int axis = named == NO_AXIS ? AXIS_Z : named;
        const double own =
            sketch->clear_to_edge ? outline->bounds.min.x : box_centre(outline->bounds).x;
        outline->frame = face_frame(AT_FRONT);
        outline->frame.origin = vec3(sketch->clearance - own, 0, 0);
        outline->frame = transform_compose(turn_toward(AXIS_Z, side_of(axis, 1)), outline->frame);
        return axis;
    }
    if (named == AXIS_Z && normal == AT_TOP && !find_rule(outline->leader, RULE_PLANE)) {
        REPORT_NOTE(lowering->diagnostics, outline->leader->span, "assumed-place",
                    "standing the %s up in the XZ plane, to turn about Z",
                    thing_label(outline->leader));
        outline->frame = transform_compose(face_frame(AT_FRONT), outline->frame);
    }
    return named == NO_AXIS && side_axis(normal) != AXIS_Z ? AXIS_Z : named;
}

static IrRef revolve(Lowering *lowering, const Thing *thing, Placed *placed, Operands *attributes) {
    const Sketch *sketch = thing->sketch;
    Outline outline = whole_outline(lowering, thing);
    Vec3 through;
    if (!outline.profile) {
        return 0;
    }
    const int axis = find_axis(lowering, sketch, &outline, &through);
    const Vec3 normal = outline.frame.axes[AXIS_Z];
    if (axis == NO_AXIS || fabs(normal.at[axis]) > SLACK ||
        fabs(vec3_dot(normal, vec3_sub(outline.frame.origin, through))) > SLACK) {
        REPORT_ERROR(lowering->diagnostics, thing->span, "needs-place",
                     "the %s needs an axis in its own plane to turn about", thing_label(thing));
        diagnose_hint(lowering->diagnostics,
                      "draw it on the XZ plane, and revolve it \"about the Z axis\"");
        return 0;
    }
    Transform frame = turn_toward(AXIS_Z, side_of(axis, sketch->angle));
    frame.origin = through;
    const Transform upright = transform_compose(transform_invert(frame), outline.frame);
    const Box section = box_transform(upright, outline.bounds);
    const double radius =
        fmax(hypot(section.min.x, section.min.y), hypot(section.max.x, section.max.y));
    const double angle = sketch->angle != 0 ? fabs(sketch->angle) : 360;
    placed->form = (Form){
        .bounds = {vec3(-radius, -radius, section.min.z), vec3(radius, radius, section.max.z)},
        .round = angle >= 360,
        .loose = angle < 360,
        .long_axis = AXIS_Z};
    placed->copies.items[0] = (Copy){.frame = frame, .normal = frame.axes[AXIS_Z]};
    push_dimension(lowering, attributes, "angle", ir_number(angle));
    return IR_EMIT(
        lowering->program, OP_REVOLVE, thing->span,
        ir_ref(ir_emit_transform(lowering->program, thing->span, outline.profile, upright)),
        ir_number(angle));
}

typedef struct {
    IrRef path;
    Vec3 start, heading;
    Box bounds;
    Vec3 climb; // the true heading of a helix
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
    const Rule *plane = find_rule(path, RULE_PLANE);
    if (plane && plane->axes != BIT(AXIS_Z) && box_size(course.bounds).z == 0) {
        const Transform frame = face_frame(plane->axes == BIT(AXIS_Y) ? AT_FRONT : AT_RIGHT);
        course = (Course){
            ir_emit_transform(lowering->program, path->span, course.path, frame),
            transform_point(frame, course.start), transform_direction(frame, course.heading),
            box_transform(frame, course.bounds), transform_direction(frame, course.climb)};
    }
    return course;
}

// Only its points can place a path.
static bool check_path_rules(const Lowering *lowering, const Thing *path) {
    const bool straight = path->sketch->points.count == 0 && !FIND_SIZE(path, "radius", "diameter");
    VEC_EACH (rule, &path->rules) {
        const bool as_it_is = (rule->kind == RULE_PLANE || rule->kind == RULE_ALONG)
                                  ? rule->axes == BIT(AXIS_Z)
                                  : rule->site.part == NOUN_ORIGIN;
        if (!rule->implied && !as_it_is && !(straight && rule->kind == RULE_ALONG) &&
            !(rule->kind == RULE_PLANE && path->sketch->points.count > 1)) {
            REPORT_ERROR(lowering->diagnostics, rule->span, "not-understood",
                         "a path can't be placed by \"%s\"",
                         span_text(lowering->arena, rule->span));
            diagnose_hint(lowering->diagnostics, "give its points, or move the solid afterwards");
            return false;
        }
    }
    return true;
}

// An arc is centred on the origin and starts on +X; a helix and a line rise from it.
static Course course_of(Lowering *lowering, const Thing *path) {
    static const char *const known[] = {"radius", "diameter", "angle", "length", "height",
                                        "pitch",  "spacing",  "turns", "size",   NULL};
    Program *program = lowering->program;
    const double radius = size_or(path, "radius", size_or(path, "diameter", 0) / 2);
    const double length =
        size_or(path, "length", size_or(path, "height", size_or(path, "size", 0)));
    const double angle = size_or(path, "angle", 0);
    double pitch = size_or(path, "pitch", size_or(path, "spacing", 0));
    const double turns = size_or(path, "turns", pitch > 0 ? length / pitch : 0);
    const Span span = path->span;
    Course course = {.path = 0};
    pitch = pitch == 0 && turns > 0 ? length / turns : pitch;
    if (!check_step_sizes(lowering, path, known) || !check_path_rules(lowering, path)) {
        return course;
    }
    if (path->sketch->points.count > 1) {
        return course_of_points(lowering, path);
    }
    course = (Course){.start = vec3(radius, 0, 0),
                      .heading = vec3(0, 1, 0),
                      .bounds = {vec3(-radius, -radius, 0), vec3(radius, radius, pitch * turns)}};
    if (radius > 0 && pitch > 0 && turns > 0) {
        course.path =
            IR_EMIT(program, OP_HELIX, span, ir_number(radius), ir_number(pitch), ir_number(turns));
        course.climb = vec3_unit(vec3(0, 2 * PI * radius, pitch));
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
        const int axis = along && only_bit(along->axes) != NO_AXIS ? only_bit(along->axes) : AXIS_Z;
        const Vec3 end = vec3_axis(axis, along && along->side % 2 == 1 ? -length : length);
        course = (Course){.heading = vec3_unit(end),
                          .bounds = box_include(box_include(box_empty(), vec3(0, 0, 0)), end)};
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
    Course course = course_of(lowering, thing->sketch->path);
    const Outline outline = course.path ? whole_outline(lowering, thing) : (Outline){0};
    if (!outline.profile) {
        return 0;
    }
    // A round wire is square to its helix. Any other outline stays upright, as a thread's does.
    if (vec3_length(course.climb) > 0 && placed_of(lowering, outline.leader)->form.round &&
        !find_rule(outline.leader, RULE_AT)) {
        course.heading = course.climb;
    }
    const Vec3 level = vec3_cross(course.heading, vec3(0, 0, 1));
    const Vec3 across = vec3_length(level) < SLACK ? vec3(1, 0, 0) : vec3_unit(level);
    const Vec3 up = vec3_length(level) < SLACK ? vec3(0, 1, 0) : vec3_cross(across, course.heading);
    const bool stands_ready =
        find_rule(outline.leader, RULE_AT) &&
        fabs(vec3_dot(outline.frame.axes[AXIS_Z], course.heading)) > 1 - SLACK;
    const Transform frame = stands_ready ? outline.frame
                                         : (Transform){.axes = {across, up, vec3_cross(across, up)},
                                                       .origin = course.start};
    const double reach =
        vec3_length(box_size(outline.bounds)) + vec3_length(box_centre(outline.bounds));
    placed->form =
        (Form){.bounds = grown(course.bounds, reach), .loose = true, .long_axis = AXIS_Z};
    placed->copies.items[0] = (Copy){.frame = transform_identity(), .normal = vec3(0, 0, 1)};
    return IR_EMIT(
        lowering->program, OP_SWEEP, thing->span,
        ir_ref(ir_emit_transform(lowering->program, thing->span, outline.profile, frame)),
        ir_ref(course.path));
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
    if (placed->copies.count > 1 &&
        (thing->sketch->making == SOLID_BY_LOFTING || !thing->targets.count)) {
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
    const IrRef solid = making == SOLID_BY_SWEEPING ? sweep(lowering, thing, placed)
                                                    : revolve(lowering, thing, placed, attributes);
    placed->copies.count = 1;
    return solid;
}
