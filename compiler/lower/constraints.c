// What each kind of rule says of a thing's coordinates.
#include "compiler/lower/plan.h"

// "centred on the origin, with its bottom at z = 0" is centred only across.
static bool is_set_apart(const Siting *siting, int axis) {
    bool set = false;
    VEC_EACH (rule, &siting->thing->rules) {
        set |=
            (rule->kind == RULE_COORDINATE || rule->kind == RULE_RANGE) && rule->axes == BIT(axis);
        set |= rule->site.part == NOUN_GROUND && axis == AXIS_Z;
        set |= siting->encircles && rule->kind == RULE_DISTANCE &&
               (rule->site.part == PART_END || rule->site.part == PART_START ||
                site_sides(&rule->site) & axis_sides(axis));
    }
    return set;
}

static void apply_centred(Plan *plan, const Rule *rule) {
    Siting *siting = plan->siting;
    const Site *site = &rule->site;
    const bool absolute = site->part == NOUN_ORIGIN || (!siting->host && !site->thing) ||
                          (!site->thing && siting->relocates && siting->host == NULL);
    const Vec3 centre = absolute ? vec3(0, 0, 0) : site_centre(siting, site);
    const bool ball =
        !siting->form.sinks && siting->form.bounds.min.z < -SLACK && !siting->thing->sketch;
    const bool in_depth = site->part == NOUN_ORIGIN || (absolute && siting->relocates) ||
                          rule->how == PREP_INSIDE || siting->encircles ||
                          (ball && !siting->face_rule && (siting->cuts || rule->how != PREP_ON)) ||
                          (rule->own.part == PART_CENTRE && site->part == PART_CENTRE &&
                           !site->face && !siting->cuts && !site->within);
    unsigned axes = rule->axes;
    if (!axes && siting->host &&
        (site_has(site, TRAIT_LENGTHWISE) || site_has(site, TRAIT_CROSSWISE))) {
        axes = BIT(rule_axis(siting, rule));
    } else if (!axes && site->part == PART_AXIS && site->axes) {
        axes = ALL_AXES & ~site->axes;
    }
    const SideSet sides = site_sides(site);
    if (site->part == PART_CORNER && site->side_count == 1 && __builtin_popcount(sides) == 3 &&
        !siting->form.sinks && !siting->thing->sketch) {
        for (int axis = 0; axis < 3; axis++) {
            fix_coordinate(plan, axis,
                           box_side(site_box(siting, site), side_on_axis(sides, axis)) -
                               box_centre(siting->own).at[axis],
                           rule);
        }
        return;
    }
    if (is_lateral(plan, rule)) {
        set_anchors(plan, rule);
    }
    // On a face that lies flat, "centred vertically" is as seen from above.
    if (axes == BIT(AXIS_Z) && rule->how == VERB_CENTRE && normal_axis(plan) == AXIS_Z &&
        siting->host && !siting->relocates && !siting->encircles) {
        return;
    }
    for (int axis = 0; axis < 3; axis++) {
        const double value = centre.at[axis] - own_offset(plan, rule, axis, true);
        const bool level = axis == normal_axis(plan);
        if (axes ? !(axes & BIT(axis))
                 : level && (!in_depth || (siting->form.sinks && rule->how != PREP_INSIDE))) {
            continue;
        }
        if (level && ((siting->cuts && siting->form.sinks && rule->how != PREP_INSIDE) ||
                      (!axes && is_set_apart(siting, axis)))) {
            continue;
        }
        if ((only_bit(axes) != NO_AXIS && siting->thing->count == 1) || level) {
            fix_coordinate(plan, axis,
                           level && siting->form.sinks
                               ? centre.at[axis] - box_centre(siting->own).at[axis]
                               : value,
                           rule);
        } else {
            suggest_coordinate(plan, axis, value);
            plan->footing.centre.at[axis] = plan->footing.radius < 0 || site->thing
                                                ? centre.at[axis]
                                                : plan->footing.centre.at[axis];
        }
    }
    if (ball && siting->face_rule == rule && (site->part || site->face)) {
        fix_coordinate(plan, normal_axis(plan), box_side(siting->host_box, siting->normal), rule);
    }
}

static void apply_beside(Plan *plan, const Rule *rule) {
    Siting *siting = plan->siting;
    const int side =
        rule == siting->face_rule ? rule->side : side_in_face(plan, &rule->site, rule->side);
    const int axis = side_axis(side);
    const Box box = site_box(siting, &rule->site);
    const Meaning part = site_part(&rule->site);
    if (only_points_the_way(plan, rule)) {
        return;
    }
    if (is_across_host(siting, rule)) {
        for (int i = 0; i < 2; i++) {
            suggest_coordinate(plan, plan->lateral[i],
                               box_centre(box).at[plan->lateral[i]] -
                                   box_centre(siting->own).at[plan->lateral[i]]);
        }
    } else if (axis == normal_axis(plan) && !rule->valued &&
               (part == PART_CORNER || part == PART_END || part == PART_EDGE)) {
        Rule *on = NEW(siting->lowering->arena, Rule);
        *on = *rule;
        on->kind = RULE_ON;
        set_anchors(plan, on);
    } else if (rule->valued && part == PART_CORNER) {
        offset_from(plan, rule, side);
    } else if (siting->cuts && rule->site.thing && rule->site.thing != siting->host &&
               !rule->valued) {
        plan->anchor_rule = plan->anchor_rule ? plan->anchor_rule : rule;
        add_anchor(plan, BIT(side));
    } else if (rule->valued && is_landmark(siting, &rule->site)) {
        offset_from(plan, rule, side);
    } else if (!siting->cuts || rule->valued) {
        fix_coordinate(plan, axis,
                       box_side(box, side) + side_sign(side) * rule->value -
                           box_side(siting->own, opposite_side(side)),
                       rule);
    } else if (axis != normal_axis(plan)) {
        refuse_place(siting, rule->span, "needs-place", "say \"10 mm from the left edge\"",
                     "this doesn't say where in the part the %s is", thing_label(siting->thing));
    }
}

static void apply_aligned(Plan *plan, const Rule *rule) {
    Siting *siting = plan->siting;
    const Box box = site_box(siting, &rule->site);
    const SideSet own = sides_in_face(plan, &rule->own, site_sides(&rule->own));
    const SideSet named = sides_in_face(plan, &rule->site, site_sides(&rule->site));
    const SideSet sides = named ? named : own;
    if (!sides && is_round_face(plan) && !siting->relocates &&
        (rule->site.part == PART_EDGE || rule->site.part == PART_SIDE)) {
        plan->footing.radius =
            (box_size(box).at[plan->lateral[0]] - box_size(siting->own).at[plan->lateral[0]]) / 2;
    } else if (!sides && (is_lateral(plan, rule) || siting->relocates)) {
        set_anchors(plan, rule);
    }
    for (int side = 0; side < SIDE_COUNT; side++) {
        const int axis = side_axis(side);
        const int own_side = side_on_axis(own, axis);
        if (sides & BIT(side)) {
            fix_coordinate(plan, axis,
                           box_side(box, side) -
                               box_side(siting->own, own_side == NO_SIDE ? side : own_side),
                           rule);
        }
    }
}

static void apply_between(Plan *plan, const Rule *rule) {
    Siting *siting = plan->siting;
    Box boxes[2];
    boxes_between(siting, rule, boxes);
    const Box a = boxes[0];
    const Box b = boxes[1];
    for (int axis = 0; axis < 3; axis++) {
        const double middle =
            siting->cuts
                ? (box_centre(a).at[axis] + box_centre(b).at[axis]) / 2
                : (fmax(a.min.at[axis], b.min.at[axis]) + fmin(a.max.at[axis], b.max.at[axis])) / 2;
        const bool apart =
            fmax(a.min.at[axis], b.min.at[axis]) > fmin(a.max.at[axis], b.max.at[axis]);
        const double value = middle - box_centre(siting->own).at[axis];
        if (apart && !(siting->cuts && axis == normal_axis(plan))) {
            fix_coordinate(plan, axis, value, rule);
        } else if (axis != normal_axis(plan)) {
            suggest_coordinate(plan, axis, value);
        }
    }
}

static void apply_midway(Plan *plan, const Rule *rule) {
    Siting *siting = plan->siting;
    const Site *sites[] = {&rule->site, &rule->own};
    Vec3 points[2];
    for (int i = 0; i < 2; i++) {
        const Box box = site_box(siting, sites[i]);
        const SideSet sides = sides_in_face(plan, sites[i], site_sides(sites[i]));
        points[i] = box_centre(box);
        for (int side = 0; side < SIDE_COUNT; side++) {
            points[i].at[side_axis(side)] =
                sides & BIT(side) ? box_side(box, side) : points[i].at[side_axis(side)];
        }
        if (!sides && sites[i]->part && sites[i]->part != PART_CENTRE &&
            sites[i]->part != PART_AXIS) {
            const int axis = is_round_face(plan) ? plan->lateral[0] : length_axis(plan, box);
            const bool bore = site_has(sites[i], TRAIT_INNER) && !is_node(siting->host);
            points[i].at[axis] += bore ? placed_of(siting->lowering, siting->host)->form.bore
                                       : box_size(box).at[axis] / 2;
        }
    }
    const Vec3 middle = vec3_scale(vec3_add(points[0], points[1]), 0.5);
    if (is_round_face(plan) && !rule->site.side_count && !rule->own.side_count) {
        const Rule *distance = find_rule(siting->thing, RULE_DISTANCE);
        // Where a number says how far, "between" only says roughly.
        if (!distance || !is_landmark(siting, &distance->site)) {
            plan->footing.radius =
                middle.at[plan->lateral[0]] - plan->footing.centre.at[plan->lateral[0]];
        }
        return;
    }
    for (int axis = 0; axis < 3; axis++) {
        if (fabs(points[0].at[axis] - points[1].at[axis]) > SLACK &&
            !(siting->cuts && axis == normal_axis(plan))) {
            fix_coordinate(plan, axis, middle.at[axis] - box_centre(siting->own).at[axis], rule);
        }
    }
}

static void apply_on(Plan *plan, const Rule *rule) {
    Siting *siting = plan->siting;
    const Site *site = &rule->site;
    if (site->part == NOUN_GROUND) {
        fix_coordinate(plan, AXIS_Z, -siting->own.min.z, rule);
    } else if (site->part == PART_AXIS) {
        apply_centred(plan, rule);
    } else if (is_lateral(plan, rule) && is_round_face(plan) && site->side_count == 0) {
        const double own = rule->how == PREP_NEAR || siting->cuts
                               ? box_size(siting->own).at[plan->lateral[0]]
                               : box_size(siting->own).at[plan->lateral[0]] / 2;
        if (plan->footing.radius < 0 &&
            !(find_rule(siting->thing, RULE_RING) && find_rule(siting->thing, RULE_RING)->valued) &&
            !find_rule(siting->thing, RULE_DISTANCE)) {
            plan->footing.radius = box_size(siting->host_box).at[plan->lateral[0]] / 2 -
                                   (siting->form.round || !siting->cuts ? own : own / 2);
            note_place(siting, rule->span, "putting the %s %s from the axis",
                       thing_label(siting->thing),
                       string_of_number(siting->lowering->arena, plan->footing.radius));
        }
    } else if (is_lateral(plan, rule)) {
        set_anchors(plan, rule);
    } else if (rule->own.part == PART_CENTRE && !siting->cuts &&
               (rule == siting->face_rule || site_sides(site) == BIT(siting->normal))) {
        fix_coordinate(plan, normal_axis(plan),
                       box_side(siting->host_box, siting->normal) -
                           box_centre(siting->own).at[normal_axis(plan)],
                       rule);
    }
}

static void apply_range(Plan *plan, const Rule *rule) {
    const int axis = only_bit(rule->axes);
    const Box own = plan->siting->own;
    fix_coordinate(plan, axis, fmin(rule->value, rule->far) - own.min.at[axis], rule);
    fix_coordinate(plan, axis, fmax(rule->value, rule->far) - own.max.at[axis], rule);
}

static void apply_opposite(Plan *plan, const Rule *rule) {
    Siting *siting = plan->siting;
    if (rule->how != PREP_OPPOSITE || !rule->site.thing || !siting->host) {
        return;
    }
    const Vec3 off = vec3_sub(site_centre(siting, &rule->site), plan->footing.centre);
    const int sides =
        (fabs(off.at[plan->lateral[0]]) > SLACK) + (fabs(off.at[plan->lateral[1]]) > SLACK);
    const bool same_side =
        rule->axes && side_sign(rule->side) * off.at[side_axis(rule->side)] > -SLACK;
    if (sides == 0 || same_side || (sides == 2 && !is_round_face(plan) && !rule->axes)) {
        refuse_place(siting, rule->span, "ambiguous-place",
                     "mirror it across a plane, or give its place",
                     "I can't tell what place is opposite the %s", thing_label(rule->site.thing));
    }
    for (int i = 0; i < 2; i++) {
        const int axis = plan->lateral[i];
        suggest_coordinate(plan, axis,
                           plan->footing.centre.at[axis] -
                               (rule->axes & ~BIT(axis) ? -1 : 1) * off.at[axis] -
                               box_centre(siting->own).at[axis]);
    }
}

void apply_rule(Plan *plan, const Rule *rule) {
    switch (rule->kind) {
    case RULE_COORDINATE: {
        const int axis = only_bit(rule->axes);
        const bool starts = rule->how == VERB_BEGIN && plan->siting->thing->count == 1;
        Vec3 inward;
        const Vec3 datum = find_datum(plan, rule, &inward);
        fix_coordinate(plan, axis,
                       datum.at[axis] + inward.at[axis] * rule->value -
                           (starts ? plan->siting->own.min.at[axis]
                                   : own_offset(plan, rule, axis, rule->how == VERB_CENTRE)),
                       rule);
        plan->footing.starts_here |= rule->how == VERB_BEGIN || rule->first;
        break;
    }
    case RULE_SYMMETRIC:
        apply_opposite(plan, rule);
        break;
    case RULE_RANGE:
        apply_range(plan, rule);
        break;
    case RULE_ON:
        apply_on(plan, rule);
        break;
    case RULE_BESIDE:
        apply_beside(plan, rule);
        break;
    case RULE_CENTRED:
        apply_centred(plan, rule);
        break;
    case RULE_DISTANCE:
        apply_distance(plan, rule);
        break;
    case RULE_ALIGNED:
        apply_aligned(plan, rule);
        break;
    case RULE_MIDWAY:
        apply_midway(plan, rule);
        break;
    case RULE_BETWEEN:
        apply_between(plan, rule);
        break;
    default:
        break;
    }
}
