// Which side a thing comes from when the text names no face.
#include "compiler/lower/siting.h"

int facing_side(int axis) {
    return axis == AXIS_Y ? AT_FRONT : side_of(axis, 1);
}

bool overflows_face(const Siting *siting, int side) {
    const Vec3 size = box_size(siting->host_box);
    const int thin = thinnest_axis(siting->host_box);
    const double width = fmin(box_size(siting->form.bounds).x, box_size(siting->form.bounds).y);
    const bool upstanding = !siting->cuts && siting->host_axis == NO_AXIS && siting->form.round &&
                            is_of_kin(siting, "upstanding");
    return (siting->cuts || upstanding) && side_axis(side) != thin &&
           side_axis(side) != siting->host_axis && width >= 0.999 * size.at[thin] &&
           (siting->form.round || is_flat(siting->thing) || siting->thing->through ||
            is_of_kin(siting, "piercing")) &&
           2 * size.at[thin] < size.at[longest_axis(siting->host_box, NO_AXIS)];
}

static bool runs_in_face(const Siting *siting) {
    const Thing *thing = siting->thing;
    return !siting->form.round && !is_flat(thing) &&
           !is_kin(siting->lowering->scene, thing->word, "piercing");
}

// The axes that its distances and rows use up, which it therefore can't go along.
static unsigned measured_axes(const Siting *siting) {
    unsigned axes = 0;
    VEC_EACH (rule, &siting->thing->rules) {
        const SideSet sides = rule->kind == RULE_DISTANCE ? site_sides(&rule->site) : 0;
        for (int side = 0; side < SIDE_COUNT; side++) {
            axes |= sides & BIT(side) ? BIT(side_axis(side)) : 0;
        }
        const bool from_end = rule->site.part == PART_END || rule->site.part == PART_START;
        if (rule->kind == RULE_DISTANCE && from_end && !sides) {
            axes |= BIT(host_length_axis(siting, NO_AXIS));
        }
        if (rule->kind == RULE_CENTRED && site_has(&rule->site, TRAIT_HALVED)) {
            axes |= rule_axis(siting, rule) == NO_AXIS ? 0 : BIT(rule_axis(siting, rule));
        }
        if (rule->kind == RULE_BESIDE && rule->valued) {
            axes |= BIT(side_axis(rule->side));
        }
    }
    return axes;
}

// A horizontal hole goes along the axis that its distances leave free.
static int level_side(Siting *siting, const Rule *rule) {
    const unsigned measured = measured_axes(siting);
    const Vec3 size = box_size(siting->host_box);
    const bool thin = thinnest_axis(siting->host_box) == AXIS_Y && 2 * size.y < size.x;
    const int side =
        measured & BIT(AXIS_X) || (thin && !(measured & BIT(AXIS_Y))) ? AT_FRONT : AT_RIGHT;
    note_place(siting, rule->span, "taking the %s to go in from the %s", thing_label(siting->thing),
               side_name(side));
    return side;
}

int directed_side(Siting *siting) {
    const Thing *thing = siting->thing;
    const bool in_row = thing->count != 1 && find_rule(thing, RULE_SPACING);
    VEC_EACH (rule, &thing->rules) {
        const bool pushes = rule->how == VERB_EXTRUDE || rule->how == VERB_PROTRUDE ||
                            (rule->how == VERB_CUT && (rule->axes || !runs_in_face(siting)));
        const bool aims =
            rule->kind == RULE_ALONG &&
            (pushes || (siting->cuts && !runs_in_face(siting) && !(in_row && !rule->implied)));
        const bool lies = rule->kind == RULE_PLANE && (siting->cuts || is_flat(thing));
        const int axis = aims || lies ? rule_axis(siting, rule) : NO_AXIS;
        // "along the centreline" of a plate is where a hole is, and not which way it goes.
        const bool lies_along =
            axis != NO_AXIS && rule->how == PREP_ALONG && !rule->axes &&
            siting->host_axis == NO_AXIS &&
            (overflows_face(siting, side_of(axis, 1)) || measured_axes(siting) & BIT(axis));
        if (axis == NO_AXIS || lies_along || (rule->implied && !siting->form.round)) {
            continue;
        }
        if (site_has(&rule->site, TRAIT_HORIZONTAL) && siting->cuts &&
            siting->host_axis == NO_AXIS && siting->face_count == 0) {
            return level_side(siting, rule);
        }
        if (rule->side == NO_SIDE || lies) {
            return siting->cuts || lies ? facing_side(axis) : side_of(axis, 1);
        }
        // A hole "along +Z" that goes right through is the same from either end.
        return siting->cuts && (rule->side == AT_BOTTOM || pushes) ? opposite_side(rule->side)
                                                                   : rule->side;
    }
    return NO_SIDE;
}

// The axis of a host's copies when they are plates that face each other, or NO_AXIS.
static int facing_axis(const Siting *siting, const Placed *host) {
    if (!host || host->copies.count < 2 || !siting->cuts || !siting->host_named ||
        host->form.round) {
        return NO_AXIS;
    }
    const Box one = box_transform(transform_compose(siting->view, host->copies.items[0].frame),
                                  host->form.bounds);
    const int axis = thinnest_axis(one);
    Vec3 more = vec3_sub(box_size(siting->host_box), box_size(one));
    more.at[axis] = 0;
    return vec3_length(more) < 1e-6 ? axis : NO_AXIS;
}

int inferred_side(Siting *siting) {
    const Thing *thing = siting->thing;
    const Placed *host = is_node(siting->host) ? NULL : placed_of(siting->lowering, siting->host);
    const int outward =
        host && host->host
            ? side_toward(transform_direction(siting->view, host->copies.items[0].normal))
            : NO_SIDE;
    const Rule *centred = find_rule(thing, RULE_CENTRED);
    const bool concentric =
        centred && (centred->how == TRAIT_CONCENTRIC || centred->site.part == PART_AXIS);
    const int thin = thinnest_axis(siting->host_box);
    const unsigned measured = measured_axes(siting);
    const int facing = facing_axis(siting, host);
    if (facing != NO_AXIS && !(measured & BIT(facing) && facing != AXIS_Z)) {
        return facing_side(facing);
    }
    if (siting->host_named && outward != NO_SIDE && !overflows_face(siting, outward) &&
        !(measured & BIT(side_axis(outward))) &&
        (siting->cuts || concentric || side_axis(outward) == siting->host_axis ||
         is_cut(siting->host))) {
        return siting->cuts && outward == AT_BOTTOM && !concentric ? AT_TOP : outward;
    }
    if (siting->host_axis != NO_AXIS &&
        (concentric || find_rule(thing, RULE_RING) ||
         (centred && siting->cuts && thin == siting->host_axis) ||
         (siting->cuts && is_kin(siting->lowering->scene, thing->word, "axial")))) {
        return siting->cuts ? facing_side(siting->host_axis) : side_of(siting->host_axis, 1);
    }
    const bool crosses = siting->cuts && (measured & BIT(AXIS_Z)) &&
                         (thin != AXIS_Z || siting->host_axis == AXIS_Z) &&
                         (siting->form.round || is_flat(thing) || siting->host_axis == AXIS_Z) &&
                         siting->form.bounds.max.z <= SLACK + (is_flat(thing) ? HUGE_VAL : 0);
    if (crosses || overflows_face(siting, AT_TOP)) {
        const int side = facing_side(thin == AXIS_X && !(measured & BIT(AXIS_X)) ? AXIS_X
                                     : measured & BIT(AXIS_Y)                    ? AXIS_X
                                                                                 : AXIS_Y);
        note_place(siting, thing->span, "taking the %s to go in from the %s", thing_label(thing),
                   side_name(side));
        return side;
    }
    return AT_TOP;
}
