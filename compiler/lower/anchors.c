// Things that lie toward sides and corners of their host.
#include "compiler/lower/plan.h"

void add_anchor(Plan *plan, SideSet sides) {
    for (size_t i = 0; i < plan->anchor_count; i++) {
        if (plan->anchors[i] == sides) {
            return;
        }
    }
    if (plan->anchor_count < COUNT_OF(plan->anchors)) {
        plan->anchors[plan->anchor_count++] = sides;
    }
}

static void add_corner_anchors(Plan *plan, const Rule *rule) {
    const Site *site = &rule->site;
    const bool of_edge =
        site->side_count == 0 && !site->each &&
        (site->within == PART_EDGE || site->within == PART_SIDE || site->within == PART_END) &&
        plan->siting->thing->count <= 2;
    const int count = (of_edge && site->several) ||
                              (site_has(site, TRAIT_NEAREST) && plan->siting->thing->count == 2)
                          ? 2
                      : site->count   ? site->count
                      : site->several ? 4
                                      : plan->siting->thing->count;
    // The two of an end, and not of a side.
    const bool endmost = of_edge && count == 2 &&
                         (site->within == PART_END || site_has(site, TRAIT_SHORT)) ==
                             (length_axis(plan, site_box(plan->siting, site)) == plan->lateral[0]);
    const bool diagonal = site_has(site, TRAIT_OPPOSITE) || site_has(site, TRAIT_DIAGONAL);
    if (site_has(site, TRAIT_OTHER) && site->several && site->side_count == 0) {
        refuse_place(plan->siting, rule->span, "ambiguous-place",
                     "say \"the front left and back right corners\"",
                     "I can't tell which corners these are");
    }
    for (unsigned corner = 0; corner < 4; corner++) {
        const SideSet sides = BIT(2 * plan->lateral[0] + (int)(corner & 1U)) |
                              BIT(2 * plan->lateral[1] + (int)(corner >> 1U));
        bool wanted = site->side_count == 0 && (diagonal  ? corner % 3 == 0
                                                : endmost ? corner % 2 == 0
                                                          : count == 0 || (int)corner < count);
        for (size_t i = 0; i < site->side_count; i++) {
            const SideSet named = sides_in_face(plan, site, site->sides[i]);
            wanted |= (named & sides) == named;
        }
        // "one of the back corners"
        const bool single =
            !site->several && site->side_count == 1 && plan->siting->thing->count == 1;
        if (wanted && single && plan->anchor_count > 0) {
            const int axis = side_axis(__builtin_ctz(plan->anchors[0] ^ sides));
            note_place(plan->siting, rule->span, "choosing the one at the %s",
                       side_name(side_on_axis(plan->anchors[0], axis)));
        } else if (wanted) {
            add_anchor(plan, sides);
        }
    }
    if (site->side_count == 0 && plan->anchor_count == 3) {
        note_place(plan->siting, rule->span, "leaving out the front left corner");
    } else if (site->side_count == 0 && plan->anchor_count < 4) {
        note_place(plan->siting, rule->span, "choosing the %s corner%s",
                   plan->anchor_count > 1 && diagonal ? "back right and front left"
                   : endmost                          ? "right"
                   : plan->anchor_count > 1           ? "back"
                                                      : "back right",
                   plan->anchor_count > 1 ? "s" : "");
    }
}

static void add_edge_anchors(Plan *plan, const Rule *rule) {
    const Site *site = &rule->site;
    const int count = plan->siting->thing->count;
    const int named = unnamed_axis(plan, rule);
    const int axis = named == NO_AXIS ? length_axis(plan, site_box(plan->siting, site)) : named;
    if (site->several || count == 2) {
        add_anchor(plan, BIT(side_of(axis, -1)));
        add_anchor(plan, BIT(side_of(axis, 1)));
    } else {
        const int side = unnamed_side(plan->siting, site, axis);
        add_anchor(plan, BIT(side));
        note_place(plan->siting, rule->span, "taking the one at the %s", side_name(side));
    }
    if (site->several && named == NO_AXIS && count != 2 && site->count != 2) {
        add_anchor(plan, BIT(side_of(other_lateral(plan, axis), -1)));
        add_anchor(plan, BIT(side_of(other_lateral(plan, axis), 1)));
    }
}

void set_anchors(Plan *plan, const Rule *rule) {
    const Site *site = &rule->site;
    const Meaning part = site_part(site);
    // A corner says more than an edge that leads to it.
    const bool refines = plan->anchor_rule && part == PART_CORNER &&
                         site_part(&plan->anchor_rule->site) != PART_CORNER && site->side_count > 0;
    if (plan->anchor_rule && !refines &&
        (site->side_count == 0 || plan->anchor_rule->site.side_count > 0)) {
        return;
    }
    plan->anchor_count = 0;
    plan->anchor_rule = rule;
    if (part == PART_CORNER) {
        add_corner_anchors(plan, rule);
    } else if (site->side_count == 0) {
        add_edge_anchors(plan, rule);
    }
    for (size_t i = 0; part != PART_CORNER && i < site->side_count; i++) {
        add_anchor(plan, sides_in_face(plan, site, site->sides[i]));
    }
}

static bool is_spread_by_pattern(const Plan *plan) {
    const Thing *thing = plan->siting->thing;
    const Rule *spacing = find_rule(thing, RULE_SPACING);
    const bool pairs = spacing && spacing->valued && thing->count == 4 &&
                       !find_rule(thing, RULE_SPAN) && spacing->how != TRAIT_EVEN &&
                       plan->anchor_count > 0;
    return find_rule(thing, RULE_GRID) ||
           (spacing && (thing->count > 2 || thing->count == 0) && !pairs);
}

static void start_from_side(Plan *plan, const Rule *rule, int axis) {
    Siting *siting = plan->siting;
    const int side = unnamed_side(siting, &rule->site, axis);
    if (!siting->leg) {
        note_place(siting, rule->span, "measuring from the %s", side_name(side));
    }
    fix_coordinate(plan, axis, inset_from(plan, rule, site_box(siting, &rule->site), side), rule);
    plan->footing.start[axis] = side;
    plan->footing.from_first[axis] = rule->first || rule->how == VERB_BEGIN;
}

static void anchor_inset(Plan *plan, const Rule *rule, int axis, bool shared) {
    Siting *siting = plan->siting;
    const int count = siting->thing->count;
    const Box box = site_box(siting, &rule->site);
    const double low = inset_from(plan, rule, box, side_of(axis, -1));
    const double high = inset_from(plan, rule, box, side_of(axis, 1));
    const Rule *spacing = find_rule(siting->thing, RULE_SPACING);
    size_t numbers = 0;
    VEC_EACH (each, &siting->thing->rules) {
        numbers += each->valued || each->kind == RULE_AT;
    }
    // Two that are "10 from an end" have one each.
    const bool both = rule->site.several || rule->site.side_count > 1 ||
                      (count == 2 && numbers == 1 && rule->site.part == PART_END && !rule->first &&
                       !spacing && siting->face_count == 1);
    const bool doubles =
        both && (size_t)count == 2 * plan->anchor_count && (!shared || numbers == 1);
    const bool settled = plan->anchor_count > 0 || plan->firmness[axis] == STATED;
    if (fabs(high - low) <= 2 * rule->precision + 1e-6 && both) {
        fix_coordinate(plan, axis, (low + high) / 2, rule);
    } else if (is_spread_by_pattern(plan) && both) {
        plan->footing.inset[axis] = low + box_centre(siting->own).at[axis] - box.min.at[axis];
    } else if (!doubles && shared && (settled || axis != length_axis(plan, box)) &&
               (count != 1 || !both || (plan->anchor_count > 0 && rule->site.count != 2))) {
        return;
    } else if (count == 1 && both && shared && rule->site.count != 2 && !siting->form.round) {
        refuse_place(siting, rule->span, "conflicting-place", "name the edges that are meant",
                     "the %s is %s across, so it can't be this far from every edge",
                     thing_label(siting->thing),
                     string_of_number(siting->lowering->arena, box_size(siting->own).at[axis]));
    } else if (doubles) {
        for (size_t i = 0, anchors = plan->anchor_count; i < anchors; i++) {
            add_anchor(plan, plan->anchors[i] | BIT(side_of(axis, 1)));
            plan->anchors[i] |= BIT(side_of(axis, -1));
        }
    } else if (plan->anchor_count > 0 || (count == 1 && both && shared) || !both) {
        start_from_side(plan, rule, axis);
    } else {
        plan->anchor_rule = rule;
        add_anchor(plan, BIT(side_of(axis, -1)));
        add_anchor(plan, BIT(side_of(axis, 1)));
    }
}

// Whether a thing in the middle is that far from the sides already, on one axis of its face.
static bool is_met_centred(Plan *plan, const Rule *rule, int index) {
    const int axis = plan->lateral[index];
    const Box box = site_box(plan->siting, &rule->site);
    return (plan->firmness[axis] != STATED || plan->fixed_by[axis]->kind == RULE_CENTRED) &&
           (find_rule(plan->siting->thing, RULE_CENTRED) || index == 0) &&
           fabs(inset_from(plan, rule, box, side_of(axis, 1)) -
                inset_from(plan, rule, box, side_of(axis, -1))) <= 2 * rule->precision + 1e-6;
}

// "at each end, 10 and 30 from the end"
static void mirror_stops(Plan *plan) {
    for (int axis = 0; axis < 3; axis++) {
        const Rule *rule = plan->inset[axis];
        Doubles *stops = &plan->stops[axis];
        const bool anchored =
            plan->anchor_count == 2 && (plan->anchors[0] | plan->anchors[1]) == axis_sides(axis);
        if (!rule || stops->count < 2 || !(anchored || rule->site.several)) {
            continue;
        }
        const double middle = box_centre(site_box(plan->siting, &rule->site)).at[axis] -
                              box_centre(plan->siting->own).at[axis];
        for (size_t i = 0, count = stops->count; i < count; i++) {
            VEC_PUSH(plan->siting->lowering->arena, stops, 2 * middle - stops->items[i]);
        }
        plan->anchor_count = 0;
    }
}

// Distances from edges that the text doesn't name: the count says which are meant.
void anchor_insets(Plan *plan) {
    mirror_stops(plan);
    // The corners of a grid are those of its own.
    if (plan->anchor_count == 4 && find_rule(plan->siting->thing, RULE_GRID) &&
        plan->siting->thing->count > 1) {
        plan->anchor_count = 0;
    }
    const Rule *first = plan->inset[plan->lateral[0]];
    const Rule *second = plan->inset[plan->lateral[1]];
    if (plan->anchor_count == 0 && first && second && plan->siting->thing->count == 4 &&
        !is_spread_by_pattern(plan)) {
        const Rule corners = {.site = {.part = PART_CORNER, .several = true}};
        add_corner_anchors(plan, &corners);
        plan->anchor_rule = first;
    }
    if (first && first == second && plan->anchor_count == 0 && plan->siting->thing->count == 1 &&
        (!first->site.several || first->site.count == 2) &&
        (is_met_centred(plan, first, 0) || is_met_centred(plan, first, 1))) {
        return;
    }
    for (int axis = 0; axis < 3; axis++) {
        const Rule *rule = plan->inset[axis];
        bool anchored = false;
        for (size_t i = 0; i < plan->anchor_count; i++) {
            anchored |= side_on_axis(plan->anchors[i], axis) != NO_SIDE;
        }
        if (rule && !anchored && plan->stops[axis].count < 2) {
            anchor_inset(plan, rule, axis, first == second && axis != normal_axis(plan));
        }
    }
}

// Where it lies toward a side when no distance is given.
static double rest_against(Plan *plan, Box box, int side, Position *position) {
    Siting *siting = plan->siting;
    const Rule *rule = plan->anchor_rule;
    const int axis = side_axis(side);
    const double edge = box_side(box, side);
    const bool outside = !siting->cuts && siting->thing->sketch &&
                         siting->thing->sketch->coplanar && rule->how != PREP_IN &&
                         rule->how != PREP_NEAR && only_bit(position->sides) != NO_SIDE &&
                         (!siting->form.round || rule->kind != RULE_CENTRED);
    if (is_half_round(siting) && only_bit(position->sides) != NO_SIDE) {
        const Vec3 bulge = vec3_scale(side_vector(side), siting->cuts ? -1 : 1);
        const Vec3 now = siting->turn.axes[AXIS_Y];
        position->spin = atan2(vec3_dot(vec3_cross(now, bulge), side_vector(siting->normal)),
                               vec3_dot(now, bulge)) *
                         180 / PI;
        const int other = other_lateral(plan, axis);
        if (fabs(now.at[other]) > 0.5) {
            position->at.at[other] += box_centre(siting->own).at[other];
        }
        return edge - bulge.at[axis] * siting->form.bounds.min.y;
    }
    VEC_EACH (each, &siting->thing->rules) {
        rule = each->kind == RULE_CENTRED && each->site.part == PART_CORNER &&
                       rule->site.part == PART_CORNER && rule->how != PREP_NEAR &&
                       each->how != PREP_IN && each->how != PREP_NEAR
                   ? each
                   : rule;
    }
    const bool by_centre = rule->own.part == PART_CENTRE || rule->own.part == PART_AXIS;
    if (rule->kind == RULE_CENTRED ? siting->form.round || by_centre
                                   : by_centre && (rule->how == PREP_ON || rule->how == PREP_AT ||
                                                   rule->kind == RULE_ALIGNED)) {
        return edge - box_centre(siting->own).at[axis];
    }
    if (outside) {
        return edge - box_side(siting->own, opposite_side(side));
    }
    const bool vague = rule->how == PREP_NEAR || rule->how == PREP_TOWARD ||
                       (siting->cuts && siting->form.round && rule->kind != RULE_ALIGNED);
    const double own = box_size(siting->own).at[axis];
    const double gap = vague ? fmax(0, fmin(own / 2, (box_size(box).at[axis] / 2 - own) / 2)) : 0;
    if (vague && !siting->place_assumed) {
        note_place(siting, rule->span,
                   "no distance is given, so the %s is left %s clear of the edge",
                   thing_label(siting->thing), string_of_number(siting->lowering->arena, gap));
    }
    return edge - side_sign(side) * gap - box_side(siting->own, side);
}

static bool is_excepted(const Plan *plan, SideSet sides) {
    VEC_EACH (rule, &plan->siting->thing->rules) {
        for (size_t i = 0; rule->kind == RULE_EXCEPT && i < rule->site.side_count; i++) {
            const Site corner = {.part = PART_CORNER};
            const SideSet named = sides_in_face(plan, &corner, rule->site.sides[i]);
            if ((named & sides) == named) {
                return true;
            }
        }
    }
    return false;
}

void aim_at_anchors(Plan *plan) {
    Siting *siting = plan->siting;
    const Vec3 half = vec3_scale(box_size(siting->host_box), 0.5);
    for (size_t i = 0; i < plan->anchor_count; i++) {
        Position position = {.at = plan->at, .sides = plan->anchors[i]};
        Vec3 way = vec3(0, 0, 0);
        for (int k = 0; k < 2; k++) {
            const int axis = plan->lateral[k];
            const int side = side_on_axis(position.sides, axis);
            way.at[axis] = side == NO_SIDE ? 0 : side_sign(side) * half.at[axis];
            position.at.at[axis] = plan->footing.centre.at[axis] - box_centre(siting->own).at[axis];
        }
        if (vec3_length(way) > 0 && !is_excepted(plan, position.sides)) {
            position.at = vec3_add(position.at, vec3_scale(vec3_unit(way), plan->footing.radius));
            VEC_PUSH(siting->lowering->arena, &siting->positions, position);
        }
    }
}

void place_at_anchors(Plan *plan) {
    Siting *siting = plan->siting;
    const Rule *rule = plan->anchor_rule;
    const bool within =
        !siting->cuts && siting->host && !rests_on_host(siting) && siting->normal == AT_TOP;
    const Box box = rule->kind == RULE_BESIDE ? siting->host_box
                    : within && (!rule->site.thing || rule->site.thing == siting->host)
                        ? inner_box(siting)
                        : site_box(siting, &rule->site);
    for (size_t i = 0; i < plan->anchor_count; i++) {
        Position position = {.at = plan->at, .sides = plan->anchors[i]};
        for (int axis = 0; axis < 3; axis++) {
            const int side = side_on_axis(position.sides, axis);
            const Rule *inset = plan->inset[axis];
            if (side != NO_SIDE && inset) {
                position.at.at[axis] =
                    inset_from(plan, inset, site_box(siting, &inset->site), side);
            } else if (side != NO_SIDE && (plan->firmness[axis] != STATED ||
                                           (plan->anchor_count > 1 &&
                                            plan->footing.start[axis] == opposite_side(side)))) {
                position.at.at[axis] = rest_against(plan, box, side, &position);
            }
            siting->level_fixed |= side != NO_SIDE && axis == normal_axis(plan);
        }
        if (!is_excepted(plan, position.sides)) {
            VEC_PUSH(siting->lowering->arena, &siting->positions, position);
        }
    }
}
