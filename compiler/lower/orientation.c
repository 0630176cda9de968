// Which way a thing is turned.
#include "compiler/lower/siting.h"

// On an upright face, X runs to the viewer's right and Y runs up.
Transform face_frame(int side) {
    const Vec3 normal = side_vector(side);
    const Vec3 up = side_axis(side) == AXIS_Z ? vec3(0, side_sign(side), 0) : vec3(0, 0, 1);
    return (Transform){.axes = {vec3_cross(up, normal), up, normal}};
}

Transform orientation_matrix(Vec3 angles) {
    Transform turn = transform_identity();
    for (int axis = 0; axis < 3; axis++) {
        turn = transform_compose(turn, transform_rotate(vec3_axis(axis, 1), angles.at[axis]));
    }
    return turn;
}

Transform turn_toward(int from, int side) {
    const Vec3 own = vec3_axis(from, 1);
    if (from != side_axis(side)) {
        return transform_rotate(vec3_cross(own, side_vector(side)), 90);
    }
    return transform_rotate(vec3_axis(from == AXIS_X ? AXIS_Z : AXIS_X, 1), side % 2 ? 180 : 0);
}

int rule_axis(const Siting *siting, const Rule *rule) {
    const Site *site = &rule->site;
    if (rule->axes) {
        return only_bit(rule->axes);
    }
    const bool round = siting->host_axis != NO_AXIS;
    const int length = round
                           ? siting->host_axis
                           : longest_axis(siting->host_box,
                                          siting->face_count ? side_axis(siting->normal) : NO_AXIS);
    if (site_has(site, TRAIT_VERTICAL)) {
        return AXIS_Z;
    }
    if (site_has(site, TRAIT_HORIZONTAL)) {
        return round && length == AXIS_X && siting->cuts ? AXIS_Y : AXIS_X;
    }
    if (!siting->host) {
        return NO_AXIS;
    }
    if (site_has(site, TRAIT_AXIAL) || site_has(site, TRAIT_LENGTHWISE) ||
        site_has(site, TRAIT_LONG)) {
        return length;
    }
    if (site_has(site, TRAIT_CROSSWISE) || site_has(site, TRAIT_SHORT)) {
        return length == AXIS_Y ? AXIS_X : AXIS_Y;
    }
    for (int axis = 0; site->length > 0 && axis < 3; axis++) {
        if (fabs(box_size(siting->host_box).at[axis] - site->length) < 1e-6) {
            return axis;
        }
    }
    return NO_AXIS;
}

static bool takes_face(const Siting *siting) {
    const Thing *thing = siting->thing;
    if (thing->sketch) {
        return !(siting->face_rule && siting->face_rule->kind == RULE_BESIDE);
    }
    if (siting->form.sinks) {
        return true;
    }
    const Rule *rule = siting->face_rule;
    const bool beside =
        rule && (rule->kind == RULE_BESIDE || rule->how == PREP_TO) && !rule->site.part;
    return !siting->form.box && siting->form.long_axis == AXIS_Z && !beside;
}

// A slot or a rib turns within its face, to run along `axis`.
static Transform turn_in_face(const Siting *siting, Transform turn, int axis) {
    const Vec3 size = box_size(siting->form.bounds);
    const int own = siting->form.long_axis == AXIS_X || size.x >= size.y ? AXIS_X : AXIS_Y;
    if (fabs(turn.axes[own].at[axis]) > 0.5 || axis == side_axis(siting->normal)) {
        return turn;
    }
    return transform_compose(turn, transform_rotate(vec3(0, 0, 1), 90));
}

static Transform turn_along(Siting *siting, Transform turn, const Rule *rule) {
    const Thing *thing = siting->thing;
    const Form *form = &siting->form;
    const int axis = rule_axis(siting, rule);
    const bool in_row = thing->count != 1 && find_rule(thing, RULE_SPACING) && form->round;
    if (site_has(&rule->site, TRAIT_INVERTED)) {
        return transform_compose(transform_rotate(vec3(1, 0, 0), 180), turn);
    }
    if (axis == NO_AXIS || (in_row && rule->how == PREP_ALONG) || rule->how == VERB_EXTRUDE ||
        (rule->how == VERB_PROTRUDE && form->box && rule->side != NO_SIDE && axis == AXIS_Z) ||
        rule->how == VERB_CUT || (rule->implied && !form->round && !(form->sinks && !form->box))) {
        return turn;
    }
    if (form->sinks || (siting->cuts && thing->sketch)) {
        return form->round ? turn : turn_in_face(siting, turn, axis);
    }
    const int longest = FIND_SIZE(thing, "length") ? AXIS_X : longest_axis(form->bounds, NO_AXIS);
    const int own = form->box || form->long_axis < 0 ? longest : form->long_axis;
    if (site_has(&rule->site, TRAIT_HORIZONTAL)) {
        // A disc that lies flat is horizontal already.
        const bool squat = form->round && 2 * box_size(form->bounds).z < box_size(form->bounds).x;
        if (own != AXIS_Z || squat) {
            return turn;
        }
        note_place(siting, rule->span, "laying the %s along X", thing_label(thing));
    }
    if (rule->side == NO_SIDE && fabs(turn.axes[own].at[axis]) > 0.5) {
        return turn;
    }
    return turn_toward(own, rule->side == NO_SIDE ? side_of(axis, 1) : rule->side);
}

static Transform turn_to_plane(const Siting *siting, Transform turn, const Rule *rule) {
    const int axis = only_bit(rule->axes);
    if (siting->cuts || axis == NO_AXIS || fabs(turn.axes[AXIS_Z].at[axis]) > 0.5) {
        return turn;
    }
    return face_frame(axis == AXIS_Y ? AT_FRONT : side_of(axis, 1));
}

// A keyway runs along its shaft, and a channel along the only direction of its face that it fits.
static Transform turn_to_fit(const Siting *siting, Transform turn) {
    int lateral[2];
    lateral_axes(siting->normal, lateral);
    const Vec3 room = box_size(siting->host_box);
    const double length = box_size(siting->form.bounds).x;
    if (!siting->host || !siting->form.sinks || siting->form.round ||
        siting->form.long_axis != AXIS_X) {
        return turn;
    }
    if (siting->radial) {
        return turn_in_face(siting, turn, siting->host_axis);
    }
    const bool fits_upright = side_axis(siting->normal) != AXIS_Z &&
                              length > room.at[lateral[0]] + SLACK &&
                              length <= room.at[lateral[1]] + SLACK;
    return fits_upright ? turn_in_face(siting, turn, lateral[1]) : turn;
}

void choose_turn(Siting *siting) {
    const Thing *thing = siting->thing;
    Transform turn = takes_face(siting) ? face_frame(siting->normal) : transform_identity();
    if (thing->sketch && !siting->cuts && !siting->face_rule) {
        // An outline keeps its own handedness whichever way it is extruded.
        const int axis = side_axis(siting->normal);
        turn = face_frame(axis == AXIS_Y ? AT_FRONT : side_of(axis, 1));
    }
    if (!find_rule(thing, RULE_ALONG)) {
        turn = turn_to_fit(siting, turn);
    }
    VEC_EACH (rule, &thing->rules) {
        if (rule->kind == RULE_ORIENTATION) {
            turn = orientation_matrix(rule->points.items[0].at);
        } else if (rule->kind == RULE_ALONG) {
            turn = turn_along(siting, turn, rule);
        } else if (rule->kind == RULE_PLANE) {
            turn = turn_to_plane(siting, turn, rule);
        } else if (rule->kind == RULE_SPAN && rule_axis(siting, rule) != NO_AXIS &&
                   !siting->form.round) {
            turn = turn_in_face(siting, turn, rule_axis(siting, rule));
        }
    }
    VEC_EACH (rule, &thing->rules) {
        if (rule->kind == RULE_TILT) {
            const Vec3 axis =
                rule->axes ? vec3_axis(only_bit(rule->axes), 1) : side_vector(siting->normal);
            turn = transform_compose(transform_rotate(axis, rule->value), turn);
        }
    }
    siting->turn = turn;
}
