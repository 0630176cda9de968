// Where on its face a thing goes. Each rule fixes coordinates, or names sides of the host for the
// thing to lie toward; what no rule fixes is centred.
#include "compiler/lower/siting.h"

typedef enum { UNSET, BY_DEFAULT, STATED } Firmness;

typedef struct {
    Siting *siting;
    int lateral[2];
    Vec3 at;
    Firmness firmness[3];
    const Rule *fixed_by[3];
    SideSet anchors[2 * SIDE_COUNT];
    size_t anchor_count;
    const Rule *anchor_rule;
    const Rule *inset[3];
    Footing footing;
} Plan;

void lateral_axes(int normal, int lateral[2]) {
    lateral[0] = side_axis(normal) == AXIS_X ? AXIS_Y : AXIS_X;
    lateral[1] = side_axis(normal) == AXIS_Z ? AXIS_Y : AXIS_Z;
}

void note_place(Siting *siting, Span span, const char *format, ...) {
    Text text = {.arena = siting->lowering->arena};
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(&text, format, arguments);
    va_end(arguments);
    siting->place_assumed = true;
    if (siting->face_count == 0 || siting->normal == siting->faces[0] ||
        siting->positions.count == 0) {
        REPORT_NOTE(siting->lowering->diagnostics, span, "assumed-place", "%s", text_string(&text));
    }
}

static void fix(Plan *plan, int axis, double value, const Rule *rule) {
    Siting *siting = plan->siting;
    const Rule *earlier = plan->fixed_by[axis];
    if (plan->firmness[axis] != STATED) {
        plan->at.at[axis] = value;
        plan->firmness[axis] = STATED;
        plan->fixed_by[axis] = rule;
    } else if (fabs(plan->at.at[axis] - value) > fmax(rule->precision, earlier->precision) + 1e-6 &&
               !siting->failed) {
        Arena *arena = siting->lowering->arena;
        REPORT_ERROR(siting->lowering->diagnostics, rule->span, "conflicting-place",
                     "this puts the %s at %s = %s, but \"%s\" puts it at %s",
                     thing_label(siting->thing), axis_name(axis), string_of_number(arena, value),
                     span_text(arena, earlier->span), string_of_number(arena, plan->at.at[axis]));
        siting->failed = true;
    }
}

static void suggest(Plan *plan, int axis, double value) {
    if (plan->firmness[axis] != STATED) {
        plan->at.at[axis] = value;
        plan->firmness[axis] = BY_DEFAULT;
    }
}

static int normal_axis(const Plan *plan) {
    return side_axis(plan->siting->normal);
}

// Seen square on, a face has a top and a left of its own.
static int side_in_face(const Plan *plan, const Site *site, int side) {
    const Siting *siting = plan->siting;
    const bool in_face =
        site->part == PART_EDGE || site->part == PART_CORNER || site->within == PART_EDGE ||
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

static SideSet sides_in_face(const Plan *plan, const Site *site, SideSet sides) {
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

static int side_on_axis(SideSet sides, int axis) {
    const SideSet both = sides & (BIT(2 * axis) | BIT(2 * axis + 1));
    return only_bit(both);
}

// From the thing's origin to the part of it that a rule speaks of.
static double own_offset(const Plan *plan, const Rule *rule, int axis, bool centred) {
    const Siting *siting = plan->siting;
    const Site *own = &rule->own;
    const int side = side_on_axis(sides_in_face(plan, own, site_sides(own)) | own->face, axis);
    if (side != NO_SIDE) {
        return box_side(siting->own, side);
    }
    const bool middle = centred || own->part || own->side_count;
    return middle && !(siting->form.sinks && axis == normal_axis(plan))
               ? box_centre(siting->own).at[axis]
               : 0;
}

static bool measures_to_centre(const Plan *plan, const Rule *rule, int axis) {
    const Siting *siting = plan->siting;
    const Meaning own = rule->own.part;
    if (own || rule->own.side_count) {
        return own == PART_CENTRE || own == PART_AXIS;
    }
    const bool round = siting->form.round && fabs(siting->turn.axes[AXIS_Z].at[axis]) < 0.5;
    const bool breaks_out =
        rule->how == VERB_SPACE && 2 * rule->value < box_size(siting->own).at[axis];
    return !rule->to_edge && !breaks_out && !siting->relocates &&
           (round || is_kin(siting->lowering->scene, siting->thing->word, "centred"));
}

// The origin's coordinate when the thing lies `rule->value` in from a side of a box.
static double inset_from(Plan *plan, const Rule *rule, Box box, int side) {
    const Siting *siting = plan->siting;
    const int axis = side_axis(side);
    const int own_side =
        side_on_axis(sides_in_face(plan, &rule->own, site_sides(&rule->own)), axis);
    const double own = measures_to_centre(plan, rule, axis)
                           ? box_centre(siting->own).at[axis]
                           : box_side(siting->own, own_side == NO_SIDE ? side : own_side);
    return box_side(box, side) - side_sign(side) * rule->value - own;
}

static int length_axis(const Plan *plan, Box box) {
    const Siting *siting = plan->siting;
    return siting->host_axis != NO_AXIS ? siting->host_axis : longest_axis(box, normal_axis(plan));
}

static int other_lateral(const Plan *plan, int axis) {
    return axis == plan->lateral[0] ? plan->lateral[1] : plan->lateral[0];
}

static void add_anchor(Plan *plan, SideSet sides) {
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
    const int count = site->count ? site->count : site->several ? 4 : plan->siting->thing->count;
    const bool diagonal = site_has(site, TRAIT_OPPOSITE) || site_has(site, TRAIT_DIAGONAL);
    for (unsigned corner = 0; corner < 4; corner++) {
        const SideSet sides = BIT(2 * plan->lateral[0] + (int)(corner & 1U)) |
                              BIT(2 * plan->lateral[1] + (int)(corner >> 1U));
        bool wanted = site->side_count == 0 &&
                      (diagonal ? corner % 3 == 0 : count == 0 || (int)corner < count);
        for (size_t i = 0; i < site->side_count; i++) {
            const SideSet named = sides_in_face(plan, site, site->sides[i]);
            wanted |= (named & sides) == named;
        }
        if (wanted) {
            add_anchor(plan, sides);
        }
    }
    if (site->side_count == 0 && plan->anchor_count < 4) {
        note_place(plan->siting, rule->span, "choosing the %s corner%s",
                   plan->anchor_count > 1 && diagonal ? "back right and front left"
                   : plan->anchor_count > 1           ? "back"
                                                      : "back right",
                   plan->anchor_count > 1 ? "s" : "");
    }
}

// The axis across which unnamed edges, ends or sides lie; NO_AXIS for all of them.
static int unnamed_axis(const Plan *plan, const Rule *rule) {
    const Site *site = &rule->site;
    const int length = length_axis(plan, site_box(plan->siting, site));
    if (rule->kind == RULE_DISTANCE && rule_axis(plan->siting, rule) != NO_AXIS &&
        (rule->axes || rule->how == PREP_ALONG)) {
        return rule_axis(plan->siting, rule);
    }
    if (site->part == PART_END || site->part == PART_START || site_has(site, TRAIT_SHORT)) {
        return length;
    }
    return site_has(site, TRAIT_LONG) ? other_lateral(plan, length) : NO_AXIS;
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
        const int side =
            side_of(axis, site_has(site, TRAIT_OTHER) || site_has(site, TRAIT_OPPOSITE) ? 1 : -1);
        add_anchor(plan, BIT(side));
        note_place(plan->siting, rule->span, "taking the one at the %s", side_name(side));
    }
    if (site->several && named == NO_AXIS && count != 2 && site->count != 2) {
        add_anchor(plan, BIT(side_of(other_lateral(plan, axis), -1)));
        add_anchor(plan, BIT(side_of(other_lateral(plan, axis), 1)));
    }
}

static void set_anchors(Plan *plan, const Rule *rule) {
    const Site *site = &rule->site;
    const Meaning part = site->part == PART_CENTRE ? site->within : site->part;
    if (plan->anchor_rule && (site->side_count == 0 || plan->anchor_rule->site.side_count > 0)) {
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

// Whether the site is somewhere on the face, and not the face itself.
static bool is_lateral(const Plan *plan, const Rule *rule) {
    const Site *site = &rule->site;
    const Meaning part = site->part == PART_CENTRE ? site->within : site->part;
    const SideSet normal = 3U << (2U * (unsigned)normal_axis(plan));
    if (rule == plan->siting->face_rule && !site->face) {
        return false;
    }
    if (site->side_count > 0) {
        return (sides_in_face(plan, site, site_sides(site)) & ~normal) != 0;
    }
    return part == PART_EDGE || part == PART_CORNER || part == PART_END || part == PART_START ||
           part == PART_SIDE;
}

static bool is_round_face(const Plan *plan) {
    return plan->siting->host_axis == normal_axis(plan);
}

static void apply_centred(Plan *plan, const Rule *rule) {
    Siting *siting = plan->siting;
    const Site *site = &rule->site;
    const bool absolute = site->part == NOUN_ORIGIN || (!siting->host && !site->thing) ||
                          (!site->thing && siting->relocates && siting->host == NULL);
    const Vec3 centre = absolute ? vec3(0, 0, 0) : box_centre(site_box(siting, site));
    const bool ball =
        !siting->form.sinks && siting->form.bounds.min.z < -SLACK && !siting->thing->sketch;
    const bool in_depth = site->part == NOUN_ORIGIN || (absolute && siting->relocates) ||
                          rule->how == PREP_INSIDE ||
                          (ball && !siting->face_rule && (siting->cuts || rule->how != PREP_ON)) ||
                          (rule->own.part == PART_CENTRE && site->part == PART_CENTRE &&
                           !site->face && !siting->cuts && !site->within);
    unsigned axes = rule->axes;
    if (!axes && (site_has(site, TRAIT_LENGTHWISE) || site_has(site, TRAIT_CROSSWISE))) {
        axes = BIT(rule_axis(siting, rule));
    } else if (!axes && site->part == PART_AXIS && site->axes) {
        axes = ALL_AXES & ~site->axes;
    }
    if (is_lateral(plan, rule)) {
        set_anchors(plan, rule);
    }
    for (int axis = 0; axis < 3; axis++) {
        const double value = centre.at[axis] - own_offset(plan, rule, axis, true);
        const bool level = axis == normal_axis(plan);
        if (axes ? !(axes & BIT(axis))
                 : level && (!in_depth || (siting->form.sinks && rule->how != PREP_INSIDE))) {
            continue;
        }
        if (level && siting->cuts && siting->form.sinks && rule->how != PREP_INSIDE) {
            continue;
        }
        if ((only_bit(axes) != NO_AXIS && siting->thing->count == 1) || level) {
            fix(plan, axis,
                level && siting->form.sinks ? centre.at[axis] - box_centre(siting->own).at[axis]
                                            : value,
                rule);
        } else {
            suggest(plan, axis, value);
            plan->footing.centre.at[axis] = centre.at[axis];
        }
    }
    if (ball && siting->face_rule == rule && (site->part || site->face)) {
        fix(plan, normal_axis(plan), box_side(siting->host_box, siting->normal), rule);
    }
}

static bool is_landmark(const Siting *siting, const Site *site) {
    return site->part == PART_CENTRE || site->part == PART_AXIS || site->part == NOUN_ORIGIN ||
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
    const bool to_centre = from_centre ? !rule->own.part || rule->own.part == PART_CENTRE
                                       : measures_to_centre(plan, rule, axis);
    const double start = from_centre ? box_centre(box).at[axis] : box_side(box, side);
    const double own =
        to_centre ? box_centre(siting->own).at[axis] : box_side(siting->own, opposite_side(side));
    fix(plan, axis, start + side_sign(side) * rule->value - own, rule);
    for (int i = 0; i < 2 && site->thing && site->thing != siting->host; i++) {
        suggest(plan, plan->lateral[i],
                box_centre(box).at[plan->lateral[i]] -
                    box_centre(siting->own).at[plan->lateral[i]]);
    }
}

static void distance_from_landmark(Plan *plan, const Rule *rule) {
    Siting *siting = plan->siting;
    const Site *site = &rule->site;
    int axis = rule->side != NO_SIDE ? side_axis(rule->side) : only_bit(rule->axes);
    if (axis == NO_AXIS && site->part == PART_AXIS && !is_round_face(plan)) {
        const int along = site->axes ? only_bit(site->axes) : length_axis(plan, siting->host_box);
        axis = along == normal_axis(plan) ? NO_AXIS : other_lateral(plan, along);
    }
    if (axis == NO_AXIS) {
        plan->footing.radius = rule->value;
        plan->footing.centre =
            site->part == NOUN_ORIGIN ? vec3(0, 0, 0) : box_centre(site_box(siting, site));
        return;
    }
    if (rule->side == NO_SIDE && siting->thing->count == 1 && rule->how != VERB_MOVE) {
        note_place(siting, rule->span, "measuring toward +%s", axis_name(axis));
    }
    offset_from(plan, rule, rule->side != NO_SIDE ? rule->side : side_of(axis, 1));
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
            fix(plan, axis, inset_from(plan, rule, box, side), rule);
            plan->footing.start[axis] = side;
        }
    }
    if (site->part == PART_CORNER) {
        set_anchors(plan, rule);
    }
}

static void apply_distance(Plan *plan, const Rule *rule) {
    Siting *siting = plan->siting;
    const Site *site = &rule->site;
    const int named = unnamed_axis(plan, rule);
    if (is_landmark(siting, site) &&
        (site->part != PART_EDGE || rule->side != NO_SIDE || rule->axes)) {
        distance_from_landmark(plan, rule);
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
        plan->footing.radius = edge + (outward ? reach : -reach);
    } else {
        for (int axis = 0; axis < 3; axis++) {
            plan->inset[axis] = axis == named || (named == NO_AXIS && axis != normal_axis(plan))
                                    ? rule
                                    : plan->inset[axis];
        }
    }
}

static void apply_beside(Plan *plan, const Rule *rule) {
    Siting *siting = plan->siting;
    const int side = side_in_face(plan, &rule->site, rule->side);
    const int axis = side_axis(side);
    const Box box = site_box(siting, &rule->site);
    if (siting->cuts && rule->site.thing && rule->site.thing != siting->host && !rule->valued) {
        plan->anchor_rule = plan->anchor_rule ? plan->anchor_rule : rule;
        add_anchor(plan, BIT(side));
    } else if (rule->valued && is_landmark(siting, &rule->site)) {
        offset_from(plan, rule, side);
    } else if (!siting->cuts || rule->valued) {
        fix(plan, axis,
            box_side(box, side) + side_sign(side) * rule->value -
                box_side(siting->own, opposite_side(side)),
            rule);
    }
}

static void apply_aligned(Plan *plan, const Rule *rule) {
    Siting *siting = plan->siting;
    const Box box = site_box(siting, &rule->site);
    const SideSet own = sides_in_face(plan, &rule->own, site_sides(&rule->own));
    const SideSet named = sides_in_face(plan, &rule->site, site_sides(&rule->site));
    const SideSet sides = named ? named : own;
    if (!sides && (is_lateral(plan, rule) || siting->relocates)) {
        set_anchors(plan, rule);
    }
    for (int side = 0; side < SIDE_COUNT; side++) {
        const int axis = side_axis(side);
        const int own_side = side_on_axis(own, axis);
        if (sides & BIT(side)) {
            fix(plan, axis,
                box_side(box, side) - box_side(siting->own, own_side == NO_SIDE ? side : own_side),
                rule);
        }
    }
}

static void apply_between(Plan *plan, const Rule *rule) {
    Siting *siting = plan->siting;
    const Box a = site_box(siting, &rule->site);
    const Box b =
        rule->other ? box_of(siting->lowering, rule->other, siting->object, siting->view) : a;
    for (int axis = 0; axis < 3; axis++) {
        const double middle =
            siting->cuts
                ? (box_centre(a).at[axis] + box_centre(b).at[axis]) / 2
                : (fmax(a.min.at[axis], b.min.at[axis]) + fmin(a.max.at[axis], b.max.at[axis])) / 2;
        const bool apart =
            fmax(a.min.at[axis], b.min.at[axis]) > fmin(a.max.at[axis], b.max.at[axis]);
        const double value = middle - box_centre(siting->own).at[axis];
        if (apart && !(siting->cuts && axis == normal_axis(plan))) {
            fix(plan, axis, value, rule);
        } else if (axis != normal_axis(plan)) {
            suggest(plan, axis, value);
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
        plan->footing.radius =
            middle.at[plan->lateral[0]] - plan->footing.centre.at[plan->lateral[0]];
        return;
    }
    for (int axis = 0; axis < 3; axis++) {
        if (fabs(points[0].at[axis] - points[1].at[axis]) > SLACK &&
            !(siting->cuts && axis == normal_axis(plan))) {
            fix(plan, axis, middle.at[axis] - box_centre(siting->own).at[axis], rule);
        }
    }
}

static void apply_on(Plan *plan, const Rule *rule) {
    Siting *siting = plan->siting;
    const Site *site = &rule->site;
    if (site->part == NOUN_GROUND) {
        fix(plan, AXIS_Z, -siting->own.min.z, rule);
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
    } else if (rule->own.part == PART_CENTRE && rule == siting->face_rule && !siting->cuts) {
        fix(plan, normal_axis(plan),
            box_side(siting->host_box, siting->normal) -
                box_centre(siting->own).at[normal_axis(plan)],
            rule);
    }
}

static void apply_rule(Plan *plan, const Rule *rule) {
    switch (rule->kind) {
    case RULE_COORDINATE: {
        const int axis = only_bit(rule->axes);
        const bool starts = rule->how == VERB_BEGIN && plan->siting->thing->count == 1;
        fix(plan, axis,
            rule->value - (starts ? plan->siting->own.min.at[axis]
                                  : own_offset(plan, rule, axis, rule->how == VERB_CENTRE)),
            rule);
        plan->footing.starts_here |= rule->how == VERB_BEGIN;
        break;
    }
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

static bool is_spread_by_pattern(const Plan *plan) {
    const Thing *thing = plan->siting->thing;
    return find_rule(thing, RULE_GRID) || (find_rule(thing, RULE_SPACING) && thing->count > 2);
}

// Distances from edges that the text doesn't name: the count says which are meant.
static void anchor_insets(Plan *plan) {
    Siting *siting = plan->siting;
    const int count = siting->thing->count;
    const Rule *first = plan->inset[plan->lateral[0]];
    const Rule *second = plan->inset[plan->lateral[1]];
    if (plan->anchor_count == 0 && first && second && count == 4 && !is_spread_by_pattern(plan)) {
        const Rule corners = {.site = {.part = PART_CORNER, .several = true}};
        add_corner_anchors(plan, &corners);
        plan->anchor_rule = first;
    }
    for (int axis = 0; axis < 3; axis++) {
        const Rule *rule = plan->inset[axis];
        bool anchored = false;
        for (size_t i = 0; i < plan->anchor_count; i++) {
            anchored |= side_on_axis(plan->anchors[i], axis) != NO_SIDE;
        }
        if (!rule || anchored) {
            continue;
        }
        const Box box = site_box(siting, &rule->site);
        const double low = inset_from(plan, rule, box, side_of(axis, -1));
        const double high = inset_from(plan, rule, box, side_of(axis, 1));
        const bool both = rule->site.several || rule->site.side_count > 1;
        const bool shared = first == second && axis != normal_axis(plan);
        if (fabs(high - low) <= 2 * rule->precision + 1e-6 && both) {
            fix(plan, axis, (low + high) / 2, rule);
        } else if (is_spread_by_pattern(plan) && both) {
            plan->footing.inset[axis] = low + box_centre(siting->own).at[axis] - box.min.at[axis];
        } else if (shared &&
                   (plan->anchor_count > 0 || axis != length_axis(plan, box) ||
                    plan->firmness[axis] == STATED) &&
                   (count != 1 || !both)) {
            continue;
        } else if (plan->anchor_count > 0 || (count == 1 && both && shared) || !both || count > 2) {
            const int side = side_of(axis, site_has(&rule->site, TRAIT_OTHER) ||
                                                   site_has(&rule->site, TRAIT_OPPOSITE)
                                               ? 1
                                               : -1);
            note_place(siting, rule->span, "measuring from the %s", side_name(side));
            fix(plan, axis, side % 2 ? low : high, rule);
            plan->footing.start[axis] = side;
        } else {
            plan->anchor_rule = rule;
            add_anchor(plan, BIT(side_of(axis, -1)));
            add_anchor(plan, BIT(side_of(axis, 1)));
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
        return edge - bulge.at[axis] * siting->form.bounds.min.y;
    }
    if (rule->kind == RULE_CENTRED && (siting->form.round || rule->own.part == PART_CENTRE)) {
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

static void place_at_anchors(Plan *plan) {
    Siting *siting = plan->siting;
    const Rule *rule = plan->anchor_rule;
    const Box box = rule->kind == RULE_BESIDE ? siting->host_box : site_box(siting, &rule->site);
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

static void place_at_points(Plan *plan, const Rule *rule) {
    Siting *siting = plan->siting;
    const Vec3 datum = rule->site.part || rule->site.side_count
                           ? site_point(siting->lowering, &rule->site, siting->host, siting->object)
                           : vec3(0, 0, 0);
    VEC_EACH (point, &rule->points) {
        Position position = {.at = plan->at};
        const bool flat = point->axes != ALL_AXES;
        const bool in_face = flat && rule->axes == 0 && !siting->relocates;
        for (int i = 0; i < (flat ? 2 : 3); i++) {
            const int axis = in_face              ? plan->lateral[i]
                             : flat && rule->axes ? (i == 0 ? __builtin_ctz(rule->axes)
                                                            : 31 - __builtin_clz(rule->axes))
                                                  : i;
            const double value = datum.at[axis] + point->at.at[i] -
                                 own_offset(plan, rule, axis, rule->how == VERB_CENTRE);
            const bool middle =
                rule->how == VERB_CENTRE && siting->form.sinks && axis == normal_axis(plan);
            position.at.at[axis] =
                middle ? point->at.at[i] - box_centre(siting->own).at[axis] : value;
            if (rule->points.count == 1 && siting->thing->count == 1) {
                fix(plan, axis, position.at.at[axis], rule);
            }
        }
        siting->level_fixed |= !flat;
        if (rule->points.count > 1 || siting->thing->count != 1 || siting->positions.count == 0) {
            VEC_PUSH(siting->lowering->arena, &siting->positions, position);
        } else {
            siting->positions.items[0].at = plan->at;
        }
    }
    plan->footing.starts_here |= rule->how == VERB_BEGIN;
    plan->footing.centre = siting->positions.items[0].at;
}

// "a hole through each boss"
static bool place_on_each_copy(Plan *plan) {
    Siting *siting = plan->siting;
    Placed *host =
        siting->host && !is_node(siting->host) ? placed_of(siting->lowering, siting->host) : NULL;
    bool each = siting->cuts || (host && (size_t)siting->thing->count == host->copies.count);
    VEC_EACH (rule, &siting->thing->rules) {
        each |= rule->site.thing == siting->host && rule->site.all;
    }
    if (!host || host->copies.count < 2 || !each || !siting->host_named) {
        return false;
    }
    const Transform map =
        transform_compose(siting->view, map_into(siting->lowering, siting->host, siting->object));
    VEC_EACH (copy, &host->copies) {
        const Vec3 centre =
            transform_point(transform_compose(map, copy->frame), box_centre(host->form.bounds));
        Position position = {.at = plan->at};
        for (int i = 0; i < 2; i++) {
            position.at.at[plan->lateral[i]] =
                centre.at[plan->lateral[i]] - box_centre(siting->own).at[plan->lateral[i]];
        }
        VEC_PUSH(siting->lowering->arena, &siting->positions, position);
    }
    return true;
}

static void start_plan(Plan *plan) {
    const Siting *siting = plan->siting;
    const Thing *thing = siting->thing;
    const bool drawn = thing->sketch && thing->sketch->points.count > 0;
    bool hosted = siting->host && !drawn && !(siting->relocates && !siting->face_rule);
    lateral_axes(siting->normal, plan->lateral);
    plan->at = siting->origin;
    plan->footing = (Footing){.start = {NO_SIDE, NO_SIDE, NO_SIDE},
                              .inset = {-1, -1, -1},
                              .radius = -1,
                              .starts_here = siting->pivots_here};
    plan->footing.centre = siting->host ? box_centre(siting->host_box) : vec3(0, 0, 0);
    for (int i = 0; i < 2 && hosted; i++) {
        const int axis = plan->lateral[i];
        const bool off_centre =
            siting->form.round && fabs(siting->turn.axes[AXIS_Z].at[axis]) < 0.5;
        plan->at.at[axis] =
            plan->footing.centre.at[axis] - (off_centre ? 0 : box_centre(siting->own).at[axis]);
    }
}

static void apply_shifts(Siting *siting) {
    VEC_EACH (rule, &siting->thing->rules) {
        VEC_EACH (position, rule->kind == RULE_SHIFT && rule->points.count ? &siting->positions
                                                                           : &(Positions){0}) {
            Vec3 shift = rule->points.items[0].at;
            shift.at[side_axis(siting->normal)] *= siting->level_fixed;
            position->at = vec3_add(position->at, shift);
        }
    }
}

void find_positions(Siting *siting) {
    const Thing *thing = siting->thing;
    Plan plan = {.siting = siting};
    start_plan(&plan);
    siting->positions = (Positions){0};
    siting->level_fixed = false;
    VEC_EACH (rule, &thing->rules) {
        apply_rule(&plan, rule);
    }
    anchor_insets(&plan);
    VEC_EACH (rule, &thing->rules) {
        if (rule->kind == RULE_AT) {
            place_at_points(&plan, rule);
        }
    }
    siting->level_fixed |= plan.firmness[normal_axis(&plan)] != UNSET;
    if (siting->positions.count == 0 && plan.anchor_count > 0) {
        place_at_anchors(&plan);
    } else if (siting->positions.count == 0 && !place_on_each_copy(&plan)) {
        VEC_PUSH(siting->lowering->arena, &siting->positions, (Position){.at = plan.at});
    }
    if (!siting->failed) {
        spread_pattern(siting, &plan.footing);
        apply_shifts(siting);
    }
}
