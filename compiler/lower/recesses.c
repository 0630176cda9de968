// Cuts that take their place from another feature: counterbores and countersinks. Also the
// picking of some copies of a feature.
#include "compiler/lower/siting.h"

#include "lexicon/entries.h"

#include <stdlib.h>

static Vec3 centre_of(const Placed *placed, const Copy *copy) {
    return transform_point(copy->frame, box_centre(placed->form.bounds));
}

// Keeps the copies that lie farthest toward a side.
static void keep_farthest(const Placed *source, Copies *copies, int side) {
    const int axis = side_axis(side) == AXIS_Z && fabs(copies->items[0].normal.z) > 0.5
                         ? AXIS_Y
                         : side_axis(side);
    double farthest = -HUGE_VAL;
    size_t kept = 0;
    VEC_EACH (copy, copies) {
        farthest = fmax(farthest, side_sign(side) * centre_of(source, copy).at[axis]);
    }
    VEC_EACH (copy, copies) {
        if (side_sign(side) * centre_of(source, copy).at[axis] > farthest - 1e-6) {
            copies->items[kept++] = *copy;
        }
    }
    copies->count = kept;
}

static void keep_within(const Placed *source, Copies *copies, Box box) {
    size_t kept = 0;
    VEC_EACH (copy, copies) {
        const Vec3 centre = centre_of(source, copy);
        bool inside = true;
        for (int axis = 0; axis < 3; axis++) {
            inside &= fabs(copy->normal.at[axis]) > 0.5 ||
                      (centre.at[axis] > box.min.at[axis] && centre.at[axis] < box.max.at[axis]);
        }
        if (inside) {
            copies->items[kept++] = *copy;
        }
    }
    copies->count = kept;
}

void lower_pick(Lowering *lowering, const Thing *pick) {
    const Site *site = &pick->limit;
    Copies copies = {0};
    VEC_EACH (target, &pick->targets) {
        if (!require_placed(lowering, *target, pick->span)) {
            return;
        }
        VEC_EACH (copy, &placed_of(lowering, *target)->copies) {
            settle_copy(lowering, copy);
            VEC_PUSH(lowering->arena, &copies, *copy);
        }
    }
    const Placed *source = placed_of(lowering, pick->targets.items[0]);
    for (int side = 0; side < SIDE_COUNT; side++) {
        if (site_sides(site) & BIT(side)) {
            keep_farthest(source, &copies, side);
        }
    }
    if (site->thing && require_placed(lowering, site->thing, pick->span)) {
        keep_within(source, &copies,
                    box_of(lowering, site->thing, pick->object, transform_identity()));
    }
    if (site->count > 0) {
        const bool there = (size_t)site->count <= copies.count;
        copies = (Copies){there ? &copies.items[site->count - 1] : NULL, there, there};
    }
    if (copies.count == 0 || (pick->count > 0 && (size_t)pick->count != copies.count)) {
        REPORT_ERROR(lowering->diagnostics, pick->span, "ambiguous-reference",
                     "%zu of them fit \"%s\"", copies.count,
                     span_text(lowering->arena, pick->span));
        return;
    }
    Placed *placed = new_placed(lowering, pick);
    *placed = *source;
    placed->copies = copies;
}

static IrRef emit_turned_outline(Lowering *lowering, Span span, const double (*corners)[2],
                                 size_t count) {
    Operands operands = {0};
    for (size_t i = 0; i < count; i++) {
        VEC_PUSH(lowering->arena, &operands, ir_number(corners[i][0]));
        VEC_PUSH(lowering->arena, &operands, ir_number(corners[i][1]));
        VEC_PUSH(lowering->arena, &operands, ir_number(0));
    }
    const IrRef outline =
        ir_emit(lowering->program, OP_OUTLINE, span, operands.items, operands.count);
    const IrRef upright = ir_emit_transform(lowering->program, span, outline, face_frame(AT_FRONT));
    return IR_EMIT(lowering->program, OP_REVOLVE, span, ir_ref(upright), ir_number(360));
}

typedef struct {
    double diameter, depth, angle; // an angle of 0 is a counterbore
} Recess;

static double assume(Lowering *lowering, const Thing *thing, const char *name, double value,
                     Operands *attributes) {
    const char *number = string_of_number(lowering->arena, value);
    if (lowering->scene->strict) {
        REPORT_ERROR(lowering->diagnostics, thing->span, "needs-size",
                     "the text gives no number for the %s of the %s", name, thing_label(thing));
    } else {
        REPORT_NOTE(lowering->diagnostics, thing->span, "assumed-step-size",
                    "taking the %s of the %s as %s", name, thing_label(thing), number);
    }
    VEC_PUSH(lowering->arena, attributes, ir_text("assumed"));
    VEC_PUSH(lowering->arena, attributes, ir_text(name));
    return value;
}

// The seat for a standard screw's head, as far as the text leaves it open.
static void take_standard_sizes(const Lowering *lowering, const Thing *thing, bool conical,
                                Recess *recess) {
    const char *name = thing->request.standard
                           ? thing->request.standard
                           : original_of(thing->targets.items[0])->request.standard;
    const Yaml *row = name ? map_get(&lowering->scene->lexicon->catalogue.standards,
                                     entry_spelling(lowering->arena, name))
                           : NULL;
    const Yaml *diameter = row ? yaml_get(row, conical ? "countersink" : "counterbore") : NULL;
    const Yaml *depth = row && !conical ? yaml_get(row, "nominal") : NULL;
    if (diameter && recess->diameter == 0 && !(conical && recess->depth > 0)) {
        recess->diameter = strtod(diameter->text, NULL);
    }
    if (depth && recess->depth == 0) {
        recess->depth = strtod(depth->text, NULL);
    }
}

static bool names_depth(const Size *size) {
    const char *noun = size->stated.name.noun;
    return string_equal(noun, "depth") || string_equal(noun, "length") ||
           string_equal(noun, "height");
}

static bool check_said_once(Lowering *lowering, const Thing *thing, const Size *size,
                            const char *name) {
    VEC_EACH (other, size ? &thing->sizes : &(Sizes){0}) {
        const StatedSize *stated = &other->stated;
        const double value = stated->value * (string_equal(stated->name.noun, "radius") ? 2 : 1);
        if (!string_equal(stated->name.noun, "angle") && names_depth(other) == names_depth(size) &&
            fabs(value - size->stated.value) > stated->precision) {
            REPORT_ERROR(lowering->diagnostics, stated->span, "restatement-disagrees",
                         "the %s of the %s is already %s", name, thing_label(thing),
                         string_of_number(lowering->arena, size->stated.value));
            return false;
        }
    }
    return true;
}

static bool size_recess(Lowering *lowering, const Thing *thing, double bore, Recess *recess,
                        Operands *attributes) {
    static const char *const known[] = {"diameter", "radius", "size",  "width", "depth",
                                        "length",   "height", "angle", NULL};
    const Size *across = FIND_SIZE(thing, "diameter", "size", "width");
    const Size *radius = FIND_SIZE(thing, "radius");
    const Size *depth = FIND_SIZE(thing, "depth", "length", "height");
    const Size *angle = FIND_SIZE(thing, "angle");
    const bool conical = is_kin(lowering->scene, thing->word, "conical");
    if (!check_step_sizes(lowering, thing, known)) {
        return false;
    }
    if (!check_said_once(lowering, thing, across, "diameter") ||
        !check_said_once(lowering, thing, depth, "depth")) {
        return false;
    }
    *recess = (Recess){across   ? across->stated.value
                       : radius ? 2 * radius->stated.value
                                : 0,
                       depth ? depth->stated.value : 0,
                       angle     ? angle->stated.value
                       : conical ? 90
                                 : 0};
    // "2 x 45°" gives the legs, as for a chamfer.
    if (conical && !depth && recess->angle == 45 && recess->diameter > 0 &&
        recess->diameter < bore) {
        *recess = (Recess){bore + 2 * recess->diameter, 0, 90};
    }
    take_standard_sizes(lowering, thing, conical, recess);
    const double slope = tan(recess->angle * PI / 360);
    if (conical && recess->diameter == 0 && depth) {
        recess->diameter = bore + 2 * recess->depth * slope;
    } else if (conical && depth && !angle) {
        recess->angle = 360 / PI * atan((recess->diameter - bore) / 2 / recess->depth);
    }
    recess->diameter = recess->diameter > 0
                           ? recess->diameter
                           : assume(lowering, thing, "diameter", 2 * bore, attributes);
    const double cone = conical ? (recess->diameter - bore) / 2 / tan(recess->angle * PI / 360) : 0;
    if (recess->diameter <= bore || recess->angle >= 180 || (angle && !conical) ||
        (conical && depth && fabs(cone - recess->depth) > depth->stated.precision)) {
        REPORT_ERROR(lowering->diagnostics, thing->span, "cannot-exist",
                     "these sizes make no %s for a hole of diameter %s", thing_label(thing),
                     string_of_number(lowering->arena, bore));
        return false;
    }
    recess->depth = conical             ? cone
                    : recess->depth > 0 ? recess->depth
                                        : assume(lowering, thing, "depth", bore / 2, attributes);
    return true;
}

static IrRef emit_recess(Lowering *lowering, const Thing *thing, double bore, const Recess *recess,
                         Operands attributes) {
    Program *program = lowering->program;
    const double cone[][2] = {
        {0, 0}, {recess->diameter / 2, 0}, {bore / 2, -recess->depth}, {0, -recess->depth}};
    const IrRef solid = recess->angle > 0
                            ? emit_turned_outline(lowering, thing->span, cone, COUNT_OF(cone))
                            : IR_EMIT(program, OP_EXTRUDE, thing->span,
                                      ir_ref(IR_EMIT(program, OP_CIRCLE, thing->span,
                                                     ir_number(recess->diameter / 2))),
                                      ir_number(-recess->depth));
    const Operand head[] = {ir_ref(solid),
                            ir_text(thing_label(thing)),
                            ir_text(thing->word->name),
                            ir_text("diameter"),
                            ir_number(recess->diameter),
                            ir_text("depth"),
                            ir_number(recess->depth),
                            ir_text("angle"),
                            ir_number(recess->angle)};
    Operands operands = {0};
    for (size_t i = 0; i < COUNT_OF(head) - (recess->angle > 0 ? 0 : 2); i++) {
        VEC_PUSH(lowering->arena, &operands, head[i]);
    }
    VEC_EACH (attribute, &attributes) {
        VEC_PUSH(lowering->arena, &operands, *attribute);
    }
    const IrRef marked = ir_emit(program, OP_FEATURE, thing->span, operands.items, operands.count);
    record_uses(lowering, marked, thing);
    return marked;
}

// Bit 0 for the end that the hole was drilled from, and bit 1 for the other.
static unsigned recessed_ends(const Thing *thing, Vec3 normal) {
    unsigned ends = 0;
    VEC_EACH (site, &thing->sites) {
        const SideSet sides = site_sides(site);
        for (int side = 0; side < SIDE_COUNT; side++) {
            const double facing = sides & BIT(side) ? vec3_dot(side_vector(side), normal) : 0;
            ends |= facing > 0.5 ? 1U : facing < -0.5 ? 2U : 0U;
        }
        ends |= !sides && site->several ? 3U
                : !sides && (site_has(site, TRAIT_OTHER) || site_has(site, TRAIT_OPPOSITE))
                    ? 2U
                    : !sides;
    }
    return thing->sites.count ? ends : 1;
}

// A recess starts where its own outline first meets material, which may be far along the hole.
static Copy recess_at(Lowering *lowering, const Thing *thing, const Placed *hole, Copy *mouth,
                      bool far_end) {
    Siting siting = {.lowering = lowering,
                     .thing = thing,
                     .object = thing->object,
                     .cuts = true,
                     .form = placed_of(lowering, thing)->form,
                     .host_axis = NO_AXIS};
    Transform frame = mouth->frame;
    if (!hole->through && !far_end) {
        return (Copy){.frame = frame, .normal = mouth->normal, .sink = mouth->sink};
    }
    if (far_end) {
        frame = transform_compose(frame, transform_rotate(vec3(1, 0, 0), 180));
    }
    siting.view = frame;
    siting.view.origin = vec3(0, 0, 0);
    siting.view = transform_invert(siting.view);
    const Thing *limit = original_of(thing->targets.items[0])->limit.thing;
    siting.host = limit ? limit : thing->object;
    siting.host_named = limit && limit != thing->object;
    siting.host_box = box_transform(siting.view, body_of(lowering, thing->object)->bounds);
    siting.normal = AT_TOP;
    siting.turn = transform_identity();
    siting.own = siting.form.bounds;
    return settle_level(&siting, placed_of(lowering, thing),
                        (Position){.at = transform_point(siting.view, frame.origin)});
}

void lower_recess(Lowering *lowering, const Thing *recess) {
    VEC_EACH (target, &recess->targets) {
        Operands attributes = {0};
        Recess sizes;
        if (!require_placed(lowering, *target, recess->span)) {
            return;
        }
        Placed *hole = placed_of(lowering, *target);
        const double bore = is_cut(*target) ? box_size(hole->form.bounds).x : 2 * hole->form.bore;
        if (!hole->form.round || bore == 0) {
            REPORT_ERROR(lowering->diagnostics, recess->span, "cannot-exist",
                         "only a round hole can have a %s", thing_label(recess));
            return;
        }
        if (!size_recess(lowering, recess, bore, &sizes, &attributes)) {
            return;
        }
        Placed *placed = new_placed(lowering, recess);
        const double radius = sizes.diameter / 2;
        *placed = (Placed){.form = {{vec3(-radius, -radius, -sizes.depth), vec3(radius, radius, 0)},
                                    .round = true,
                                    .sinks = true,
                                    .loose = true},
                           .host = *target,
                           .effect = EFFECT_CUTS,
                           .since = transform_identity()};
        placed->marked = emit_recess(lowering, recess, bore, &sizes, attributes);
        ir_add_use(lowering->program, placed->marked, hole->marked);
        const Placed bored = {.through = hole->through || !is_cut(*target)};
        VEC_EACH (mouth, &hole->copies) {
            const unsigned ends = recessed_ends(recess, mouth->frame.axes[AXIS_Z]);
            for (unsigned end = 0; end < 2; end++) {
                if (ends & BIT(end)) {
                    Copy copy = recess_at(lowering, recess, &bored, mouth, end);
                    copy.solid = emit_copy(lowering, recess->span, placed->marked, &copy);
                    VEC_PUSH(lowering->arena, &placed->copies, copy);
                }
            }
        }
        placed->form.loose = false;
        if (placed->copies.count == 0) {
            REPORT_ERROR(lowering->diagnostics, recess->span, "not-there",
                         "the %s has no end on that side", thing_label(*target));
            return;
        }
        combine_copies(lowering, recess, recess->object, recess->span);
    }
}
