// What the rules share: fixing a coordinate, and reading a site as seen on the face.
#include "compiler/lower/plan.h"

static bool is_measured(const Rule *rule) {
    return rule->valued && (rule->kind == RULE_COORDINATE || rule->kind == RULE_DISTANCE ||
                            rule->kind == RULE_BESIDE);
}

void fix_coordinate(Plan *plan, int axis, double value, const Rule *rule) {
    Siting *siting = plan->siting;
    const Rule *earlier = plan->fixed_by[axis];
    const bool lists =
        siting->thing->count != 1 && is_measured(rule) && (!earlier || is_measured(earlier));
    if (lists) {
        VEC_PUSH(siting->lowering->arena, &plan->stops[axis], value);
    }
    if (plan->firmness[axis] != STATED) {
        plan->at.at[axis] = value;
        plan->firmness[axis] = STATED;
        plan->fixed_by[axis] = rule;
    } else if (!lists &&
               fabs(plan->at.at[axis] - value) > fmax(rule->precision, earlier->precision) + 1e-6 &&
               !siting->failed) {
        Arena *arena = siting->lowering->arena;
        REPORT_ERROR(siting->lowering->diagnostics, rule->span, "conflicting-place",
                     "this puts the %s at %s = %s, but \"%s\" puts it at %s",
                     thing_label(siting->thing), axis_name(axis), string_of_number(arena, value),
                     span_text(arena, earlier->span), string_of_number(arena, plan->at.at[axis]));
        siting->failed = true;
    }
}

void suggest_coordinate(Plan *plan, int axis, double value) {
    if (plan->firmness[axis] != STATED) {
        plan->at.at[axis] = value;
        plan->firmness[axis] = BY_DEFAULT;
    }
}

// Seen square on, a face has a top and a left of its own.
int side_in_face(const Plan *plan, const Site *site, int side) {
    const Siting *siting = plan->siting;
    const bool in_face =
        site->part == PART_EDGE || site->part == PART_CORNER || site->within == PART_EDGE ||
        (site->side_count > 2 && !site->part && siting->cuts) ||
        (siting->thing->sketch && siting->thing->sketch->coplanar) ||
        (site->part != PART_FACE && siting->cuts && siting->host_axis != normal_axis(plan) &&
         thinnest_axis(siting->host_box) == normal_axis(plan) &&
         siting->form.bounds.max.z <= SLACK + (siting->thing->sketch ? HUGE_VAL : 0));
    if (side_axis(side) != normal_axis(plan) || !in_face || normal_axis(plan) == AXIS_Y ||
        siting->relocates) {
        return side;
    }
    return side_of(AXIS_Y, side_sign(side) * (siting->normal == AT_LEFT ? -1 : 1));
}

SideSet sides_in_face(const Plan *plan, const Site *site, SideSet sides) {
    SideSet mapped = 0;
    for (int side = 0; side < SIDE_COUNT; side++) {
        mapped |= sides & BIT(side) ? BIT(side_in_face(plan, site, side)) : 0;
    }
    // "the top back corner" of a plate names its top face, and not its back twice.
    const SideSet along_y = BIT(AT_BACK) | BIT(AT_FRONT);
    return sides & along_y && normal_axis(plan) != AXIS_Y
               ? sides & ~(3U << (2U * (unsigned)normal_axis(plan)))
               : mapped;
}

// From the thing's origin to the part of it that a rule speaks of.
double own_offset(const Plan *plan, const Rule *rule, int axis, bool centred) {
    const Siting *siting = plan->siting;
    const Site *own = &rule->own;
    const SideSet named = site_sides(own);
    const bool in_space = (named & axis_sides(AXIS_Y)) && (named & axis_sides(AXIS_Z));
    const int side =
        side_on_axis((in_space ? named : sides_in_face(plan, own, named)) | own->face, axis);
    if (side != NO_SIDE) {
        return box_side(siting->own, side);
    }
    if (own->part == PART_CORNER) {
        return siting->form.sinks && axis == normal_axis(plan) ? 0 : siting->own.min.at[axis];
    }
    const bool middle = centred || own->part || own->side_count;
    return middle && !(siting->form.sinks && axis == normal_axis(plan))
               ? box_centre(siting->own).at[axis]
               : 0;
}

bool measures_to_centre(const Plan *plan, const Rule *rule, int axis) {
    const Siting *siting = plan->siting;
    const Meaning own = rule->own.part;
    if (own || rule->own.side_count) {
        return own == PART_CENTRE || own == PART_AXIS;
    }
    if (rule->how == VERB_CENTRE || rule->share) {
        return true;
    }
    if (rule->how == VERB_BEGIN && siting->thing->count == 1) {
        return false;
    }
    const bool round = siting->form.round && fabs(siting->turn.axes[AXIS_Z].at[axis]) < 0.5;
    const bool breaks_out =
        (rule->how == VERB_SPACE || (!siting->form.round && rule->kind == RULE_DISTANCE)) &&
        2 * rule->value < box_size(siting->own).at[axis];
    return !rule->to_edge && !breaks_out && !siting->relocates &&
           (round || is_kin(siting->lowering->scene, siting->thing->word, "centred"));
}

// The origin's coordinate when the thing lies `rule->value` in from a side of a box.
double inset_from(Plan *plan, const Rule *rule, Box box, int side) {
    const Siting *siting = plan->siting;
    const int axis = side_axis(side);
    const int own_side =
        side_on_axis(sides_in_face(plan, &rule->own, site_sides(&rule->own)), axis);
    const double own = measures_to_centre(plan, rule, axis)
                           ? box_centre(siting->own).at[axis]
                           : box_side(siting->own, own_side == NO_SIDE ? side : own_side);
    const double distance = rule->value * (rule->share ? box_size(box).at[axis] : 1);
    return box_side(box, side) - side_sign(side) * distance - own;
}

int length_axis(const Plan *plan, Box box) {
    const Siting *siting = plan->siting;
    return siting->host_axis != NO_AXIS ? siting->host_axis : longest_axis(box, normal_axis(plan));
}

// The axis across which unnamed edges, ends or sides lie; NO_AXIS for all of them.
int unnamed_axis(const Plan *plan, const Rule *rule) {
    const Site *site = &rule->site;
    const Leg *leg = plan->siting->leg;
    const int length = leg && !site->several ? side_axis(leg->tip)
                                             : length_axis(plan, site_box(plan->siting, site));
    if (rule->kind == RULE_DISTANCE && rule_axis(plan->siting, rule) != NO_AXIS &&
        (rule->axes || rule->how == PREP_ALONG)) {
        return rule_axis(plan->siting, rule);
    }
    if (site_part(site) == PART_END || site->part == PART_START || site_has(site, TRAIT_SHORT)) {
        return length;
    }
    return site_has(site, TRAIT_LONG) ? other_lateral(plan, length) : NO_AXIS;
}

// Whether the site is somewhere on the face, and not the face itself.
bool is_lateral(const Plan *plan, const Rule *rule) {
    const Site *site = &rule->site;
    const Meaning part = site_part(site);
    const SideSet normal = 3U << (2U * (unsigned)normal_axis(plan));
    if (rule == plan->siting->face_rule && !site->face) {
        return false;
    }
    const Rule *face = plan->siting->face_rule;
    // "on one side … centred on the side"
    const bool same = face && part == site_part(&face->site) && !site->several && !site->traits;
    const bool rim = plan->siting->radial && part == PART_EDGE && !site->face;
    if ((same || rim) && !site->side_count) {
        return false;
    }
    if (site->side_count > 0) {
        return (sides_in_face(plan, site, site_sides(site)) & ~normal) != 0;
    }
    return part == PART_EDGE || part == PART_CORNER || part == PART_END || part == PART_START ||
           part == PART_SIDE;
}

int side_of_sized_end(Siting *siting, const Site *site, int axis) {
    const Things *added = &body_of(siting->lowering, siting->object)->added;
    const Thing *host = site->thing ? sole_feature(siting->lowering, siting->host)
                                    : sole_feature(siting->lowering, siting->object);
    const Placed *placed = is_node(host) ? NULL : placed_of(siting->lowering, host);
    double sizes[2] = {0, 0};
    if (placed && placed->shape &&
        shape_size(placed->shape, (SizeName){"top", "size"}, &sizes[0]) &&
        shape_size(placed->shape, (SizeName){"base", "size"}, &sizes[1])) {
        const int top = side_toward(
            transform_direction(siting->view, placed->copies.items[0].frame.axes[AXIS_Z]));
        if (top != NO_SIDE && sizes[0] != sizes[1]) {
            return (sizes[0] > sizes[1]) == site_has(site, TRAIT_BROAD) ? top : opposite_side(top);
        }
    }
    const Box all = box_of(siting->lowering, siting->object, siting->object, siting->view);
    sizes[0] = sizes[1] = 0;
    VEC_EACH (feature, placed ? &(Things){0} : added) {
        const Box box = box_of(siting->lowering, *feature, siting->object, siting->view);
        for (int end = 0; end < 2; end++) {
            const bool there =
                fabs(box_side(box, 2 * axis + end) - box_side(all, 2 * axis + end)) < SLACK;
            sizes[end] = there ? fmax(sizes[end], box_size(box).at[(axis + 1) % 3]) : sizes[end];
        }
    }
    if (sizes[0] == sizes[1]) {
        refuse_place(siting, site->span, "ambiguous-place", "say \"the top\" or \"the left end\"",
                     "I can't tell which end this is");
    }
    return 2 * axis + ((sizes[0] > sizes[1]) != site_has(site, TRAIT_BROAD));
}

int unnamed_side(Siting *siting, const Site *site, int axis) {
    const bool other = site_has(site, TRAIT_OTHER) || site_has(site, TRAIT_OPPOSITE);
    if (site->part == PART_END && (site_has(site, TRAIT_BROAD) || site_has(site, TRAIT_SHARP))) {
        return side_of_sized_end(siting, site, axis);
    }
    if (siting->leg && site->part == PART_END && side_axis(siting->leg->tip) == axis) {
        return siting->leg->tip;
    }
    // "The end" of a round part is where an added feature would go.
    const bool free_end = axis == siting->host_axis && site->part == PART_END;
    return side_of(axis, other != free_end ? 1 : -1);
}
