// What a distance from a side, a corner or another feature says of a thing's coordinates.
#include "compiler/lower/plan.h"

bool is_landmark(const Siting *siting, const Site *site) {
    const Meaning part = site_part(site);
    const bool on_border = part == PART_EDGE || part == PART_SIDE || part == PART_END;
    return (site->part == PART_CENTRE && !on_border) || site->part == PART_AXIS ||
           site->part == NOUN_ORIGIN ||
           (site->thing && site->thing != siting->host && site->thing != siting->object &&
            !site->side_count && !is_node(site->thing));
}

void offset_from(Plan *plan, const Rule *rule, int side) {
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

void apply_distance(Plan *plan, const Rule *rule) {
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

bool only_points_the_way(const Plan *plan, const Rule *rule) {
    const Siting *siting = plan->siting;
    const Rule *distance = find_rule(siting->thing, RULE_DISTANCE);
    return distance && is_landmark(siting, &distance->site) && distance->side == NO_SIDE &&
           !distance->axes && find_pointer(plan, distance) == rule;
}
