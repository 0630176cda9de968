// How high a thing stands, or where a cut goes in. The stated sizes usually settle it; where they
// don't, a `reach` instruction leaves it to the runtime.
#include "compiler/lower/siting.h"

enum { CELLS = 64 };

// The boxes of an object's cuts, by the cell of the XY plane that holds a small one's corner.
struct CutIndex {
    double cell;
    VEC(Box) large;
    Map cells;
};

typedef VEC(Box) Boxes;
typedef struct {
    long long x, y;
} Cell;

static Cell cell_of(const CutIndex *index, double x, double y) {
    return (Cell){(long long)floor(fmax(-1e15, fmin(1e15, x / index->cell))),
                  (long long)floor(fmax(-1e15, fmin(1e15, y / index->cell)))};
}

void index_cut(Lowering *lowering, Body *body, Box box) {
    const double width = fmax(box_size(box).x, box_size(box).y);
    if (!body->cuts) {
        body->cuts = NEW(lowering->arena, CutIndex);
        body->cuts->cell = fmax(2 * width, 1e-6);
    }
    CutIndex *index = body->cuts;
    if (width > index->cell) {
        VEC_PUSH(lowering->arena, &index->large, box);
        return;
    }
    const Cell cell = cell_of(index, box.min.x, box.min.y);
    void **slot = map_slot(lowering->arena, &index->cells,
                           arena_copy(lowering->arena, &cell, 1, sizeof cell), sizeof cell);
    *slot = *slot ? *slot : NEW(lowering->arena, Boxes);
    VEC_PUSH(lowering->arena, (Boxes *)*slot, box);
}

static bool boxes_overlap(Box a, Box b, int ignored) {
    for (int axis = 0; axis < 3; axis++) {
        if (axis != ignored &&
            fmin(a.max.at[axis], b.max.at[axis]) <= fmax(a.min.at[axis], b.min.at[axis]) + SLACK) {
            return false;
        }
    }
    return true;
}

// Whether earlier cuts could have taken away all of the face within `patch`.
static bool may_be_cut_away(const Body *body, Box patch) {
    const CutIndex *index = body->cuts;
    if (!index) {
        return false;
    }
    VEC_EACH (box, &index->large) {
        if (boxes_overlap(*box, patch, NO_AXIS)) {
            return true;
        }
    }
    const Cell low = cell_of(index, patch.min.x - index->cell, patch.min.y - index->cell);
    const Cell high = cell_of(index, patch.max.x, patch.max.y);
    for (Cell cell = low; cell.x <= high.x && high.x - low.x < CELLS && high.y - low.y < CELLS;
         cell.x++) {
        for (cell.y = low.y; cell.y <= high.y; cell.y++) {
            const Boxes *boxes = map_find(&index->cells, &cell, sizeof cell);
            VEC_EACH (box, boxes ? boxes : &(Boxes){0}) {
                if (boxes_overlap(*box, patch, NO_AXIS)) {
                    return true;
                }
            }
        }
    }
    return high.x - low.x >= CELLS || high.y - low.y >= CELLS;
}

typedef struct {
    bool found;
    bool certain;
    double level;
} Landing;

// Whether `middle` is over the flat end of a feature whose box is `box`.
static bool is_over_flat_face(const Form *form, Transform frame, Box box, Vec3 middle, int axis) {
    const int own = side_toward(frame.axes[AXIS_Z]);
    middle.at[axis] = box_centre(box).at[axis];
    const Vec3 local = transform_point(transform_invert(frame), middle);
    const Vec3 half = vec3_scale(box_size(form->bounds), 0.5);
    const Vec3 from_centre = vec3_sub(local, box_centre(form->bounds));
    if (own == NO_SIDE) {
        return false;
    }
    if (form->box && (side_axis(own) == axis || side_toward(frame.axes[AXIS_X]) != NO_SIDE)) {
        return fabs(from_centre.x) < half.x && fabs(from_centre.y) < half.y &&
               fabs(from_centre.z) <= half.z;
    }
    const double radius = hypot(local.x, local.y);
    return form->round && form->prism && side_axis(own) == axis && radius < half.x &&
           (form->bore == 0 || radius > form->bore);
}

static void land_on(const Siting *siting, const Thing *feature, Box footprint, Landing *landing) {
    const Placed *placed = placed_of(siting->lowering, feature);
    const int axis = side_axis(siting->normal);
    const double sign = side_sign(siting->normal);
    VEC_EACH (copy, &placed->copies) {
        const Transform frame = transform_compose(siting->view, copy->frame);
        const Box box = box_transform(frame, placed->form.bounds);
        const double level = box_side(box, siting->normal);
        if (!boxes_overlap(box, footprint, axis) ||
            (landing->found && sign * (level - landing->level) < -SLACK)) {
            continue;
        }
        const bool certain =
            !copy->sink && !placed->form.loose &&
            is_over_flat_face(&placed->form, frame, box, box_centre(footprint), axis);
        const bool level_too = landing->found && sign * (level - landing->level) <= SLACK;
        *landing = (Landing){true, certain || (level_too && landing->certain), level};
    }
}

static const Thing *named_feature(const Siting *siting) {
    const Thing *host = siting->host;
    return siting->host_named && !is_node(host) && !is_cut(host) && host->object == siting->object
               ? host
               : NULL;
}

static Landing find_landing(const Siting *siting, Box footprint) {
    const Body *body = body_of(siting->lowering, siting->object);
    const int axis = side_axis(siting->normal);
    Landing landing = {0};
    if (siting->cuts && named_feature(siting)) {
        land_on(siting, siting->host, footprint, &landing);
    }
    for (size_t i = 0, count = landing.found ? 0 : body->added.count; i < count; i++) {
        land_on(siting, body->added.items[i], footprint, &landing);
    }
    // Only the middle of the footprint is known to be over the face.
    Box patch = {box_centre(footprint), box_centre(footprint)};
    patch.min.at[axis] = patch.max.at[axis] = landing.level;
    patch = box_transform(transform_invert(siting->view), patch);
    patch = (Box){vec3_sub(patch.min, vec3(1e-6, 1e-6, 1e-6)),
                  vec3_add(patch.max, vec3(1e-6, 1e-6, 1e-6))};
    landing.certain =
        landing.certain && !body->worn && !body->reshaped && !may_be_cut_away(body, patch);
    return landing;
}

// The footprint at `level`, facing along the normal, in the coordinates of the view.
static IrRef emit_footprint(Siting *siting, const Placed *placed, Transform frame, Box footprint,
                            double level) {
    Program *program = siting->lowering->program;
    const Span span = siting->thing->span;
    const int axis = side_axis(siting->normal);
    if (side_toward(frame.axes[AXIS_Z]) == siting->normal &&
        (placed->form.prism || placed->form.sinks) && !placed->form.loose) {
        frame.origin.at[axis] = level;
        return ir_emit_transform(program, span,
                                 lower_profile(siting->lowering, siting->thing, placed), frame);
    }
    int lateral[2];
    lateral_axes(siting->normal, lateral);
    const Vec3 size = box_size(footprint);
    Transform face = face_frame(siting->normal);
    face.origin = box_centre(footprint);
    face.origin.at[axis] = level;
    const bool round = placed->form.round && fabs(frame.axes[AXIS_Z].at[axis]) > 0.999;
    const IrRef outline =
        round ? IR_EMIT(program, OP_CIRCLE, span, ir_number(size.at[lateral[0]] / 2))
              : IR_EMIT(program, OP_RECTANGLE, span, ir_number(size.at[lateral[0]]),
                        ir_number(size.at[lateral[1]]));
    return ir_emit_transform(program, span, outline, face);
}

static IrRef material_to_meet(Siting *siting) {
    Lowering *lowering = siting->lowering;
    const Body *body = body_of(lowering, siting->object);
    const Thing *host = named_feature(siting);
    if (!siting->cuts || !host || body->added.count == 1) {
        return body->solid;
    }
    const Placed *placed = placed_of(lowering, host);
    IrRefs solids = {0};
    VEC_EACH (copy, &placed->copies) {
        VEC_PUSH(lowering->arena, &solids,
                 ir_emit_transform(lowering->program, host->span, copy->solid, placed->since));
    }
    const IrRef own = emit_union(lowering, siting->thing->span, &solids);
    return body->cuts || body->worn ? IR_EMIT(lowering->program, OP_INTERSECT, siting->thing->span,
                                              ir_ref(body->solid), ir_ref(own))
                                    : own;
}

// From the thing's origin to the part of it that meets the face.
static double contact_offset(const Siting *siting) {
    const Form *form = &siting->form;
    if (form->sinks || (siting->cuts && !siting->thing->sketch && form->bounds.min.z < -SLACK)) {
        return 0;
    }
    return box_side(siting->own, siting->cuts ? siting->normal : opposite_side(siting->normal));
}

static double extra_height(const Siting *siting) {
    double height = 0;
    VEC_EACH (rule, &siting->thing->rules) {
        if (rule->kind == RULE_SHIFT) {
            height += rule->points.count
                          ? vec3_dot(rule->points.items[0].at, side_vector(siting->normal))
                          : -rule->value;
        }
    }
    return height;
}

bool rests_on_host(const Siting *siting) {
    const Rule *on = siting->face_rule ? siting->face_rule : find_rule(siting->thing, RULE_ON);
    const bool within =
        on && (site_part(&on->site) == PART_FLOOR || on->site.within == PART_FLOOR ||
               site_has(&on->site, TRAIT_INNER) || on->how == PREP_INSIDE ||
               (!siting->face_rule && (on->how == PREP_IN || on->how == PREP_INTO)));
    return !siting->cuts && siting->host_named && !is_cut(siting->host) && !within &&
           !siting->stands_inside;
}

static Box through_box(Siting *siting) {
    const Thing *limit = siting->thing->limit.thing;
    if (limit && limit != siting->object) {
        return box_of(siting->lowering, limit, siting->object, siting->view);
    }
    return box_transform(siting->view, body_of(siting->lowering, siting->object)->bounds);
}

static double find_level(Siting *siting, const Placed *placed, Transform frame, IrRef *sink) {
    const Thing *thing = siting->thing;
    const int axis = side_axis(siting->normal);
    if (thing->sketch && thing->sketch->coplanar && siting->host && !siting->cuts) {
        const Copy *host =
            &placed_of(siting->lowering, sole_feature(siting->lowering, siting->host))
                 ->copies.items[0];
        return transform_point(siting->view, host->frame.origin).z;
    }
    if (!siting->host) {
        return frame.origin.at[axis];
    }
    if (siting->encloses) {
        return box_centre(siting->host_box).at[axis] - box_centre(siting->own).at[axis];
    }
    if (siting->stands_inside) {
        return inner_box(siting).min.z - contact_offset(siting);
    }
    if (rests_on_host(siting) || siting->relocates || siting->leg) {
        return box_side(siting->host_box, siting->normal) - contact_offset(siting);
    }
    if (placed->through && placed->form.prism) {
        return box_side(through_box(siting), siting->normal) - contact_offset(siting);
    }
    const Box footprint = box_transform(frame, placed->form.bounds);
    const Landing landing = find_landing(siting, footprint);
    if (!landing.found) {
        return siting->cuts ? box_side(siting->host_box, siting->normal) - contact_offset(siting)
                            : 0;
    }
    if (!landing.certain) {
        Program *program = siting->lowering->program;
        const IrRef outline = ir_emit_transform(
            program, thing->span, emit_footprint(siting, placed, frame, footprint, landing.level),
            transform_invert(siting->view));
        const Operand operands[] = {ir_ref(material_to_meet(siting)), ir_ref(outline),
                                    ir_number(side_sign(siting->normal) * landing.level)};
        *sink = ir_emit(program, OP_REACH, thing->span, operands, siting->cuts ? 2 : 3);
    }
    return landing.level - contact_offset(siting);
}

Copy settle_level(Siting *siting, const Placed *placed, Position position) {
    const Vec3 normal = side_vector(siting->normal);
    const int axis = side_axis(siting->normal);
    Transform frame = transform_compose(
        transform_rotate(normal, siting->radial ? 0 : position.spin), siting->turn);
    Copy copy = {0};
    frame.origin = position.at;
    if (!siting->level_fixed) {
        frame.origin.at[axis] = find_level(siting, placed, frame, &copy.sink) +
                                side_sign(siting->normal) * extra_height(siting);
    }
    Transform back = transform_invert(siting->view);
    if (siting->radial && position.spin != 0) {
        const Transform spin = transform_rotate(vec3_axis(siting->host_axis, 1), position.spin);
        back = transform_compose(back, transform_about(spin, box_centre(siting->host_box)));
    }
    copy.frame = transform_compose(back, frame);
    copy.normal = transform_direction(back, normal);
    return copy;
}
