// Copies on a circle.
#include "compiler/lower/siting.h"

// Seen from the top, the front or the right, whichever looks along the axis.
static Vec3 ring_axis(const Siting *siting) {
    const int axis = siting->radial ? siting->host_axis : side_axis(siting->normal);
    return vec3_axis(axis, axis == AXIS_Y ? -1 : 1);
}

// "toward the left", "on the Y axis", "between the other holes"; or else 0.
static double implied_bearing(const Siting *siting) {
    int lateral[2];
    lateral_axes(siting->radial ? side_of(siting->host_axis, 1) : siting->normal, lateral);
    VEC_EACH (rule, &siting->thing->rules) {
        const Site *site = &rule->site;
        SideSet sides = rule->kind == RULE_ON && rule != siting->face_rule && !siting->radial
                            ? site_sides(site)
                            : 0;
        sides |= lateral[1] == AXIS_Y && (rule->how == PREP_TOWARD || rule->first)
                     ? (sides & axis_sides(AXIS_Z)) >> 2U
                     : 0;
        const int across = side_on_axis(sides, lateral[0]);
        const int up = side_on_axis(sides, lateral[1]);
        if (across != NO_SIDE || up != NO_SIDE) {
            return atan2(up == NO_SIDE ? 0 : side_sign(up),
                         across == NO_SIDE ? 0 : side_sign(across)) *
                   180 / PI;
        }
        if (rule->kind == RULE_CENTRED && site->part == PART_AXIS &&
            site->axes == BIT(lateral[1])) {
            return 90;
        }
        if (rule->kind == RULE_BETWEEN && !rule->other && site->thing && site->thing->count > 1) {
            const Rule *bearing = find_rule(site->thing, RULE_BEARING);
            return (bearing ? bearing->value : 0) + 180. / site->thing->count;
        }
    }
    return 0;
}

static Doubles ring_angles(Siting *siting) {
    const Thing *thing = siting->thing;
    const Rule *step = find_rule(thing, RULE_TURN_APART);
    Doubles angles = {0};
    VEC_EACH (rule, &thing->rules) {
        if (rule->kind == RULE_BEARING) {
            VEC_PUSH(siting->lowering->arena, &angles, rule->value);
        }
    }
    if (angles.count > 1) {
        return angles;
    }
    // Holes on a circle can only be turned all together.
    const Rule *tilt = siting->form.round ? find_rule(thing, RULE_TILT) : NULL;
    if (tilt && !tilt->axes && angles.count == 0) {
        VEC_PUSH(siting->lowering->arena, &angles, tilt->value);
    }
    const double first = angles.count ? angles.items[0] : implied_bearing(siting);
    const double fits = step && fabs(step->value) >= 0.01 ? round(360 / fabs(step->value)) : 0;
    const int count = thing->count > 1 || !step ? thing->count : (int)fits;
    angles.count = 0;
    for (int i = 0; i < count; i++) {
        VEC_PUSH(siting->lowering->arena, &angles, first + i * (step ? step->value : 360. / count));
    }
    return angles;
}

static double ring_radius(Siting *siting, const Footing *footing) {
    double radius = footing->radius;
    VEC_EACH (rule, &siting->thing->rules) {
        if (rule->kind != RULE_RING || !rule->valued) {
            continue;
        }
        if (radius >= 0 && fabs(radius - rule->value) > fmax(rule->precision, 0.05)) {
            Arena *arena = siting->lowering->arena;
            REPORT_ERROR(siting->lowering->diagnostics, rule->span, "conflicting-place",
                         "this puts the %s %s from the centre, but it is also said to be %s",
                         thing_label(siting->thing), string_of_number(arena, rule->value),
                         string_of_number(arena, radius));
            siting->failed = true;
        }
        radius = rule->value;
    }
    // Their distance apart fixes a circle that has no size.
    VEC_EACH (rule, radius < 0 && siting->thing->count > 1 && !siting->relocates
                        ? &siting->thing->rules
                        : &(Rules){0}) {
        radius = rule->kind == RULE_SPACING && rule->valued && !rule->to_edge
                     ? rule->value / (2 * sin(PI / siting->thing->count))
                     : radius;
    }
    return radius;
}

void spread_ring(Siting *siting, const Footing *footing) {
    const Rule *rule = find_rule(siting->thing, RULE_RING);
    Position first = siting->positions.items[0];
    Vec3 centre = rule && rule->site.thing && !siting->radial
                      ? box_centre(site_box(siting, &rule->site))
                      : footing->centre;
    const double radius = ring_radius(siting, footing);
    int lateral[2];
    lateral_axes(siting->normal, lateral);
    centre.at[side_axis(siting->normal)] = first.at.at[side_axis(siting->normal)];
    if (radius >= 0 && !siting->radial) {
        first.at = vec3_add(centre, vec3_axis(lateral[0], radius));
        for (int i = 0; i < 2; i++) {
            first.at.at[lateral[i]] -= box_centre(siting->own).at[lateral[i]];
        }
    } else if (!siting->radial && vec3_length(vec3_sub(first.at, centre)) < SLACK &&
               siting->form.round) {
        refuse_unplaced(siting, "give the circle a size, as in \"on a 60 mm bolt circle\"");
        return;
    }
    VEC_EACH (each, &siting->thing->rules) {
        if (each->kind == RULE_CENTRED && each->how == TRAIT_CONCENTRIC &&
            siting->thing->count == 1 && radius > SLACK) {
            refuse_place(siting, each->span, "conflicting-place", "leave out one of the two",
                         "the %s is concentric, but is also put %s from the centre",
                         thing_label(siting->thing),
                         string_of_number(siting->lowering->arena, radius));
        }
    }
    const Doubles angles = ring_angles(siting);
    if (angles.count == 1 && angles.items[0] == 0 && !find_rule(siting->thing, RULE_BEARING) &&
        !siting->radial) {
        note_place(siting, siting->thing->span, "no direction is given, so the %s lies toward +%s",
                   thing_label(siting->thing), axis_name(lateral[0]));
    }
    const double facing = vec3_dot(ring_axis(siting), side_vector(siting->normal));
    siting->positions = (Positions){0};
    VEC_EACH (angle, &angles) {
        Position position = first;
        if (siting->radial) {
            position.spin = *angle;
        } else {
            position.at = transform_point(
                transform_about(transform_rotate(ring_axis(siting), *angle), centre), first.at);
            position.spin = siting->form.round && !siting->relocates ? 0 : facing * *angle;
        }
        VEC_PUSH(siting->lowering->arena, &siting->positions, position);
    }
}

bool is_ring(const Siting *siting, const Footing *footing) {
    const Thing *thing = siting->thing;
    const Rule *spacing = find_rule(thing, RULE_SPACING);
    bool sized = footing->radius >= 0;
    size_t spacings = 0;
    VEC_EACH (rule, &thing->rules) {
        sized |= (rule->kind == RULE_RING && rule->valued) || rule->kind == RULE_TURN_APART;
        spacings += rule->kind == RULE_SPACING && rule->valued ? 1 + rule->points.count : 0;
    }
    const bool round_even =
        siting->radial && thing->count > 1 &&
        (spacing ? !spacings && rule_axis(siting, spacing) == NO_AXIS : !siting->face_rule);
    // "around the centre, 60 by 30 apart" is a grid, and an angle with a spacing is a row's.
    const bool around = find_rule(thing, RULE_RING) && thing->count != 1 && spacings < 2 &&
                        !find_rule(thing, RULE_GRID);
    const bool aimed =
        find_rule(thing, RULE_BEARING) && (spacings == 0 || side_axis(siting->normal) != AXIS_Z);
    return siting->positions.count == 1 && (sized || round_even || around || aimed);
}
