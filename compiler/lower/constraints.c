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

static bool is_landmark(const Siting *siting, const Site *site) {
    const Meaning part = site_part(site);
    const bool on_border = part == PART_EDGE || part == PART_SIDE || part == PART_END;
    return (site->part == PART_CENTRE && !on_border) || site->part == PART_AXIS ||
           site->part == NOUN_ORIGIN ||
           (site->thing && site->thing != siting->host && site->thing != siting->object &&
            !site->side_count && !is_node(site->thing));
}

// From the origin, a centre, a centre line or another feature.
static void offset_from(Plan *plan, const Rule *rule, int side) {
    Siting *siting = plan->siting;
    const Site *site = &rule->site;
    const bool absolute = site->part == NOUN_ORIGIN ||
                          (site->part == PART_AXIS && site->axes && !site->thing) || !siting->host;
    const Box box = absolute ? (Box){0} : site_box(siting, site);
    const int axis = side_axis(side);
    const bool from_centre =
        absolute || site->part == PART_CENTRE || site->part == PART_AXIS ||
        (!site->part && !rule->to_edge &&
         round_axis_of(siting->lowering, site->thing ? site->thing : siting->host, siting->object,
                       siting->view) != NO_AXIS);
    const bool to_centre = from_centre && (rule->how != VERB_BEGIN || siting->thing->count != 1)
                               ? !rule->own.part || rule->own.part == PART_CENTRE
                               : measures_to_centre(plan, rule, axis);
    const int named = side_on_axis(sides_in_face(plan, site, site_sides(site)), axis);
    const double start = named != NO_SIDE ? box_side(box, named)
                         : from_centre    ? (absolute ? 0 : site_centre(siting, site).at[axis])
                                          : box_side(box, side);
    const double own =
        to_centre ? box_centre(siting->own).at[axis] : box_side(siting->own, opposite_side(side));
    fix_coordinate(plan, axis, start + side_sign(side) * rule->value - own, rule);
    for (int i = 0; i < 2 && site->thing && site->thing != siting->host; i++) {
        suggest_coordinate(plan, plan->lateral[i],
                           box_centre(box).at[plan->lateral[i]] -
                               box_centre(siting->own).at[plan->lateral[i]]);
    }
}

// "to the right of the bore, 20 from its centre"
static const Rule *find_pointer(const Plan *plan, const Rule *distance) {
    VEC_EACH (rule, &plan->siting->thing->rules) {
        if (rule->kind == RULE_BESIDE && !rule->valued && plan->siting->cuts &&
            rule != plan->siting->face_rule && distance->site.part != PART_EDGE &&
            rule->site.thing && is_cut(rule->site.thing)) {
            return rule;
        }
    }
    return NULL;
}

static void distance_from_landmark(Plan *plan, const Rule *rule) {
    Siting *siting = plan->siting;
    const Site *site = &rule->site;
    int axis = rule->side != NO_SIDE ? side_axis(rule->side) : only_bit(rule->axes);
    if (axis == NO_AXIS && rule->how == PREP_ALONG && siting->host && !is_round_face(plan)) {
        axis = rule_axis(siting, rule);
    }
    if (axis == NO_AXIS && site->part == PART_AXIS && !is_round_face(plan)) {
        const int along = site->axes ? only_bit(site->axes) : length_axis(plan, siting->host_box);
        axis = along == normal_axis(plan) ? NO_AXIS : other_lateral(plan, along);
    }
    size_t pointers = 0;
    VEC_EACH (each, &siting->thing->rules) {
        pointers += each->kind == RULE_BESIDE;
    }
    const Rule *pointer = axis == NO_AXIS && pointers == 1 ? find_pointer(plan, rule) : NULL;
    if (pointer) {
        Rule aimed = *rule;
        aimed.side = pointer->side;

        distance_from_landmark(plan, arena_copy(siting->lowering->arena, &aimed, 1, sizeof aimed));
        return;
    }
    if (axis == NO_AXIS && plan->footing.radius >= 0 &&
        fabs(plan->footing.radius - rule->value) > rule->precision + 1e-6) {
        refuse_place(siting, rule->span, "conflicting-place",
                     "give each a direction, as in \"30 to the right of the centre\"",
                     "the %s has another distance from the centre already",
                     thing_label(siting->thing));
    }
    if (axis == NO_AXIS) {
        // A gap to a round thing is between the two outlines.
        const int across = plan->lateral[0];
        const bool gap = rule->to_edge && site->thing && !site->part && siting->form.round;
        plan->footing.radius = rule->value + (gap ? (box_size(site_box(siting, site)).at[across] +
                                                     box_size(siting->own).at[across]) /
                                                        2
                                                  : 0);
        plan->footing.centre =
            site->part == NOUN_ORIGIN ? vec3(0, 0, 0) : site_centre(siting, site);
        return;
    }
    if (rule->side == NO_SIDE && siting->thing->count > 1 && siting->thing->count % 2 == 0 &&
        site->part && !find_rule(siting->thing, RULE_SYMMETRIC)) {
        offset_from(plan, rule, side_of(axis, -1));
    } else if (rule->side == NO_SIDE && siting->thing->count == 1 && rule->how != VERB_MOVE) {
        note_place(siting, rule->span, "measuring toward +%s", axis_name(axis));
    }
    const int side = rule->side != NO_SIDE ? rule->side : side_of(axis, 1);
    // On a plate that lies flat, "above the centre" is toward the back.
    const bool in_plan = siting->cuts && axis == normal_axis(plan) && axis == AXIS_Z;
    offset_from(plan, rule, in_plan ? side_of(AXIS_Y, side_sign(side)) : side);
}

static bool lists_opposite_sides(const Site *site) {
    const SideSet sides = site_sides(site);
    return (sides & (sides >> 1U) & 0x15U) != 0;
}

static void distance_from_sides(Plan *plan, const Rule *rule) {
    Siting *siting = plan->siting;
    const Site *site = &rule->site;
    const SideSet sides = sides_in_face(plan, site, site_sides(site));
    const Box box = site_box(siting, site);
    const bool anchored = site->part == PART_CORNER || lists_opposite_sides(site);
    for (int side = 0; side < SIDE_COUNT; side++) {
        const int axis = side_axis(side);
        if (site->part == PART_CORNER && axis != normal_axis(plan) &&
            (!rule->axes || rule->axes & BIT(axis))) {
            plan->inset[axis] = rule;
        } else if (sides & BIT(side) && anchored && (sides & BIT(opposite_side(side)))) {
            plan->inset[axis] = rule;
        } else if (sides & BIT(side) && site->part != PART_CORNER) {
            fix_coordinate(plan, axis, inset_from(plan, rule, box, side), rule);
            plan->footing.start[axis] = side;
            plan->footing.from_first[axis] = rule->first || rule->how == VERB_BEGIN;
            plan->footing.from_middle[axis] = rule->how == VERB_CENTRE && !rule->first;
        }
    }
    if (site->part == PART_CORNER) {
        set_anchors(plan, rule);
    }
    if (!(sides & ~axis_sides(normal_axis(plan))) && site->part != PART_CORNER && siting->cuts &&
        siting->form.sinks && !siting->relocates) {
        refuse_place(siting, rule->span, "ambiguous-place",
                     "name the face that it goes into, or give its depth",
                     "this distance is along the way that the %s is cut",
                     thing_label(siting->thing));
    }
}

// "10 from the ends and 8 from the sides": a rule that names no axis takes those that are left.
static void distance_from_unnamed(Plan *plan, const Rule *rule, int named) {
    const Rule *earlier = named == NO_AXIS ? NULL : plan->inset[named];
    const bool lists =
        earlier && unnamed_axis(plan, earlier) == named &&
        (!rule->site.several ||
         (earlier->site.several && earlier->value != rule->value && rule->site.part == PART_END));
    if (lists) {
        const Box box = site_box(plan->siting, &rule->site);
        const Rule *both[] = {earlier, rule};
        for (int i = 0; i < 2; i++) {
            const int side = unnamed_side(plan->siting, &both[i]->site, named);
            fix_coordinate(plan, named, inset_from(plan, both[i], box, side), both[i]);
        }
    }
    for (int axis = 0; axis < 3; axis++) {
        if (axis == named ||
            (named == NO_AXIS && axis != normal_axis(plan) && !plan->inset[axis])) {
            plan->inset[axis] = rule;
        }
    }
    if (rule->site.part == PART_CENTRE) {
        set_anchors(plan, rule);
    }
}

static void apply_distance(Plan *plan, const Rule *rule) {
    Siting *siting = plan->siting;
    const Site *site = &rule->site;
    const int named = unnamed_axis(plan, rule);
    const Leg *leg = siting->leg;
    // Each leg has one free end, and the corner at its other.
    if (leg && !site->side_count &&
        (site->part == PART_CORNER
             ? !site->several
             : site->part == PART_END &&
                   (!site->several || siting->thing->count <= (int)siting->face_count) &&
                   (!site->each || siting->face_count > 1))) {
        const int side = site->part == PART_END ? leg->tip : opposite_side(leg->tip);
        fix_coordinate(plan, side_axis(side), inset_from(plan, rule, leg->box, side), rule);
        plan->footing.start[side_axis(side)] = side;
        plan->footing.from_first[side_axis(side)] = rule->first || rule->how == VERB_BEGIN;
    } else if (is_landmark(siting, site) &&
               (site->part != PART_EDGE || rule->side != NO_SIDE || rule->axes)) {
        distance_from_landmark(plan, rule);
    } else if (site->part == PART_CORNER && rule->side != NO_SIDE && site->side_count == 1) {
        offset_from(plan, rule, side_in_face(plan, site, rule->side));
    } else if (site->side_count > 0 || site->part == PART_CORNER) {
        distance_from_sides(plan, rule);
    } else if (is_round_face(plan) && named != normal_axis(plan)) {
        const int axis = plan->lateral[0];
        const Box box = site_box(siting, site);
        const bool outward = is_landmark(siting, site) || site_has(site, TRAIT_INNER);
        const double edge = site_has(site, TRAIT_INNER) && !is_node(siting->host)
                                ? placed_of(siting->lowering, siting->host)->form.bore
                                : box_size(box).at[axis] / 2;
        const double reach =
            rule->value +
            (measures_to_centre(plan, rule, axis) ? 0 : box_size(siting->own).at[axis] / 2);
        plan->footing.radius = fabs(edge + (outward ? reach : -reach));
    } else {
        distance_from_unnamed(plan, rule, named);
    }
}

static void apply_beside(Plan *plan, const Rule *rule) {
    Siting *siting = plan->siting;
    const int side =
        rule == siting->face_rule ? rule->side : side_in_face(plan, &rule->site, rule->side);
    const int axis = side_axis(side);
    const Box box = site_box(siting, &rule->site);
    const Meaning part = site_part(&rule->site);
    const Rule *distance = find_rule(siting->thing, RULE_DISTANCE);
    if (distance && is_landmark(siting, &distance->site) && distance->side == NO_SIDE &&
        !distance->axes && siting->thing->count == 1 && find_pointer(plan, distance) == rule) {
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
