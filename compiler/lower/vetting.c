// Checks that a feature, once placed, does what the text says of it.
#include "compiler/lower/siting.h"

bool box_holds(Box outer, Box inner) {
    for (int axis = 0; axis < 3; axis++) {
        if (inner.min.at[axis] < outer.min.at[axis] - SLACK ||
            inner.max.at[axis] > outer.max.at[axis] + SLACK) {
            return false;
        }
    }
    return true;
}

void check_adds_material(const Lowering *lowering, const Thing *thing, const Body *body, Box box) {
    const Placed *first = body->added.count ? placed_of(lowering, body->added.items[0]) : NULL;
    const bool square = first &&
                        side_toward(first->copies.items[0].frame.axes[AXIS_X]) != NO_SIDE &&
                        side_toward(first->copies.items[0].frame.axes[AXIS_Z]) != NO_SIDE;
    if (square && first->form.box && !body->cuts && !body->worn && !body->reshaped &&
        box_holds(box_transform(first->copies.items[0].frame, first->form.bounds), box)) {
        REPORT_ERROR(lowering->diagnostics, thing->span, "adds-nothing",
                     "the %s lies wholly inside the %s, so it adds nothing", thing_label(thing),
                     thing_label(body->added.items[0]));
        diagnose_hint(lowering->diagnostics, "put it \"on top of the %s\", or cut it away",
                      thing_label(body->added.items[0]));
    }
}

static void check_blind(Siting *siting, const Placed *placed) {
    const Thing *host = siting->host ? sole_feature(siting->lowering, siting->object) : NULL;
    const Placed *stock = host && !is_node(host) ? placed_of(siting->lowering, host) : NULL;
    const double room = box_size(siting->host_box).at[side_axis(siting->normal)];
    if (siting->thing->blind && placed->form.sinks && stock &&
        (stock->form.box || stock->form.prism) && !is_cut(siting->host) &&
        box_size(placed->form.bounds).z >= room - SLACK) {
        REPORT_ERROR(siting->lowering->diagnostics, siting->thing->span, "conflicting-place",
                     "the %s is not to go through, but the %s is only %s thick there",
                     thing_label(siting->thing), thing_label(host),
                     string_of_number(siting->lowering->arena, room));
    }
}

void check_relations(Siting *siting, const Placed *placed) {
    Lowering *lowering = siting->lowering;
    const Thing *thing = siting->thing;
    check_blind(siting, placed);
    if (!siting->cuts || !siting->host_named || is_node(siting->host) || is_cut(siting->host) ||
        placed->copies.count != 1) {
        return;
    }
    const Box box = box_transform(transform_compose(siting->view, placed->copies.items[0].frame),
                                  placed->form.bounds);
    int lateral[2];
    lateral_axes(siting->normal, lateral);
    const double bore = box_size(box).at[lateral[0]];
    const double outside = box_size(siting->host_box).at[lateral[0]];
    const Vec3 apart = vec3_sub(box_centre(box), box_centre(siting->host_box));
    if (placed->form.round && siting->host_axis == side_axis(siting->normal) &&
        bore >= outside - SLACK && hypot(apart.at[lateral[0]], apart.at[lateral[1]]) < SLACK &&
        body_of(lowering, siting->object)->added.count > 1) {
        REPORT_WARNING(
            lowering->diagnostics, thing->span, "outgrown",
            "the %s, %s across, has outgrown the %s that it is concentric with, %s across",
            thing_label(thing), string_of_number(lowering->arena, bore), thing_label(siting->host),
            string_of_number(lowering->arena, outside));
    }
    const Box beyond = {vec3_sub(box.min, vec3_axis(side_axis(siting->normal), 1e-6)),
                        vec3_add(box.max, vec3_axis(side_axis(siting->normal), 1e-6))};
    VEC_EACH (other, placed->through && thing->limit.thing
                         ? &body_of(lowering, siting->object)->added
                         : &(Things){0}) {
        const Placed *its = placed_of(lowering, *other);
        const Box around = box_transform(
            transform_compose(siting->view, its->copies.items[0].frame), its->form.bounds);
        Vec3 ends[2] = {box_centre(box), box_centre(box)};
        ends[0].at[side_axis(siting->normal)] = beyond.min.at[side_axis(siting->normal)];
        ends[1].at[side_axis(siting->normal)] = beyond.max.at[side_axis(siting->normal)];
        if (*other != thing->limit.thing && (box_holds(around, (Box){ends[0], ends[0]}) ||
                                             box_holds(around, (Box){ends[1], ends[1]}))) {
            if (thing->limit.within == PART_CENTRE) {
                REPORT_ERROR(lowering->diagnostics, thing->span, "ambiguous-place",
                             "the %s could go through the %s alone, or through the %s too",
                             thing_label(thing), thing_label(thing->limit.thing),
                             thing_label(*other));
                diagnose_hint(lowering->diagnostics,
                              "say \"through the %s\", or \"concentric with the %s\"",
                              thing_label(thing->limit.thing), thing_label(thing->limit.thing));
                return;
            }
            REPORT_NOTE(lowering->diagnostics, thing->span, "closed-hole",
                        "the %s goes through the %s only, and the %s closes it", thing_label(thing),
                        thing_label(thing->limit.thing), thing_label(*other));
            diagnose_hint(lowering->diagnostics,
                          "say \"in the %s\" for one that goes through the whole part",
                          thing_label(thing->limit.thing));
            return;
        }
    }
}

// Neighbours that run into each other are most often a slip in a unit or a spacing.
static void warn_of_overlap(Siting *siting, const Placed *placed) {
    const Copy *copies = placed->copies.items;
    if (placed->copies.count < 2 || !placed->form.round || siting->radial ||
        siting->face_count > 1) {
        return;
    }
    Vec3 apart = transform_direction(transform_invert(copies[0].frame),
                                     vec3_sub(copies[1].frame.origin, copies[0].frame.origin));
    const Vec3 size = box_size(placed->form.bounds);
    if (hypot(apart.x, apart.y) < size.x - 1e-6 && fabs(apart.z) < size.z - 1e-6) {
        REPORT_WARNING(siting->lowering->diagnostics, siting->thing->span, "overlapping-copies",
                       "these are %s across but only %s apart, so they run into each other",
                       string_of_number(siting->lowering->arena, size.x),
                       string_of_number(siting->lowering->arena, hypot(apart.x, apart.y)));
    }
}

void check_clearance(Siting *siting, const Placed *placed) {
    warn_of_overlap(siting, placed);
    const int axis = side_axis(siting->normal);
    for (size_t i = 0; siting->thing->stays_clear && i < placed->copies.count && i < 1000; i++) {
        Box box = box_transform(transform_compose(siting->view, placed->copies.items[i].frame),
                                placed->form.bounds);
        box.min.at[axis] = box.max.at[axis] = box_centre(siting->host_box).at[axis];
        bool clear = box_holds(siting->host_box, (Box){vec3_sub(box.min, vec3(1e-6, 1e-6, 1e-6)),
                                                       vec3_add(box.max, vec3(1e-6, 1e-6, 1e-6))});
        for (size_t k = 0; k < i; k++) {
            const Vec3 apart =
                transform_direction(siting->view, vec3_sub(placed->copies.items[i].frame.origin,
                                                           placed->copies.items[k].frame.origin));
            const Vec3 size = box_size(box);
            clear &= placed->form.round
                         ? vec3_length(apart) > fmax(size.x, size.y)
                         : fabs(apart.x) > size.x + SLACK || fabs(apart.y) > size.y + SLACK ||
                               fabs(apart.z) > size.z + SLACK;
        }
        if (!clear) {
            REPORT_ERROR(siting->lowering->diagnostics, siting->thing->span, "conflicting-place",
                         "the %s is not to touch, but these sizes make it",
                         thing_label(siting->thing));
            return;
        }
    }
}
