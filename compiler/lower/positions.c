// Where on its face a thing goes. Each rule fixes coordinates, or names sides of the host for the
// thing to lie toward; what no rule fixes is centred.
#include "compiler/lower/plan.h"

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

void refuse_place(Siting *siting, Span span, const char *code, const char *hint, const char *format,
                  ...) {
    Text text = {.arena = siting->lowering->arena};
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(&text, format, arguments);
    va_end(arguments);
    if (!siting->failed) {
        REPORT_ERROR(siting->lowering->diagnostics, span, code, "%s", text_string(&text));
        diagnose_hint(siting->lowering->diagnostics, "%s", hint);
    }
    siting->failed = true;
}

// The point that "from the front left corner" names. `inward` turns numbers that have no sign
// toward the inside of the host.
Vec3 find_datum(Plan *plan, const Rule *rule, Vec3 *inward) {
    const Site *site = &rule->site;
    *inward = vec3(1, 1, 1);
    if (!site->part && !site->side_count) {
        return vec3(0, 0, 0);
    }
    const Box box = site_box(plan->siting, site);
    const bool flat = rule->points.count == 0 || rule->points.items[0].axes != ALL_AXES;
    const SideSet sides = flat ? sides_in_face(plan, site, site_sides(site)) : site_sides(site);
    Vec3 datum = box_centre(box);
    if (site->part == PART_CORNER && !sides) {
        refuse_place(plan->siting, rule->span, "ambiguous-place", "say \"the front left corner\"",
                     "the text doesn't say which corner these are measured from");
    }
    for (int axis = 0; axis < 3; axis++) {
        const int side = side_on_axis(sides | site->face, axis);
        bool unsigned_all = side != NO_SIDE && flat && rule->value >= 0;
        VEC_EACH (point, &rule->points) {
            unsigned_all &= point->at.at[axis == plan->lateral[1]] >= 0;
        }
        datum.at[axis] = side == NO_SIDE ? datum.at[axis] : box_side(box, side);
        inward->at[axis] = unsigned_all ? -side_sign(side) : 1;
    }
    return datum;
}

static void place_at_points(Plan *plan, const Rule *rule) {
    Siting *siting = plan->siting;
    Vec3 inward;
    const Vec3 datum = find_datum(plan, rule, &inward);
    VEC_EACH (point, &rule->points) {
        Position position = {.at = plan->at};
        const bool flat = point->axes != ALL_AXES;
        const bool in_face = flat && rule->axes == 0 && !siting->relocates;
        for (int i = 0; i < (flat ? 2 : 3); i++) {
            const int axis = in_face              ? plan->lateral[i]
                             : flat && rule->axes ? (i == 0 ? __builtin_ctz(rule->axes)
                                                            : 31 - __builtin_clz(rule->axes))
                                                  : i;
            const double value = datum.at[axis] + inward.at[axis] * point->at.at[i] -
                                 own_offset(plan, rule, axis, rule->how == VERB_CENTRE);
            const bool middle =
                rule->how == VERB_CENTRE && siting->form.sinks && axis == normal_axis(plan);
            position.at.at[axis] =
                middle ? point->at.at[i] - box_centre(siting->own).at[axis] : value;
            if (rule->points.count == 1 && siting->thing->count == 1) {
                fix_coordinate(plan, axis, position.at.at[axis], rule);
            }
        }
        siting->level_fixed |= !flat;
        if (rule->points.count > 1 || siting->thing->count != 1 || siting->positions.count == 0) {
            VEC_PUSH(siting->lowering->arena, &siting->positions, position);
        } else {
            siting->positions.items[0].at = plan->at;
        }
    }
    plan->footing.starts_here |= rule->how == VERB_BEGIN || rule->first;
    plan->footing.centre = siting->positions.items[0].at;
}

// One hole goes through all that are in line.
static void add_position(Siting *siting, Position position) {
    const Position *last = siting->positions.count ? &VEC_LAST(&siting->positions) : NULL;
    if (!last || vec3_length(vec3_sub(last->at, position.at)) > 1e-6) {
        VEC_PUSH(siting->lowering->arena, &siting->positions, position);
    }
}

// "through both" of a plate and the boss on it is one hole, in the smaller.
static bool place_on_each_member(Plan *plan, bool each) {
    Siting *siting = plan->siting;
    const Things *members = &siting->host->targets;
    VEC_EACH (member, members) {
        const Box box = box_of(siting->lowering, *member, siting->object, siting->view);
        Position position = {.at = plan->at};
        bool covers = false;
        VEC_EACH (other, members) {
            const Box its = box_of(siting->lowering, *other, siting->object, siting->view);
            const Vec3 off = vec3_sub(box_centre(its), box_centre(box));
            const int u = plan->lateral[0];
            const int v = plan->lateral[1];
            const double larger = box_size(box).at[u] * box_size(box).at[v] -
                                  box_size(its).at[u] * box_size(its).at[v];
            const bool in_line = hypot(off.at[u], off.at[v]) < 1e-6;
            const bool over = fabs(off.at[u]) < box_size(box).at[u] / 2 &&
                              fabs(off.at[v]) < box_size(box).at[v] / 2;
            const Rule *centred = find_rule(siting->thing, RULE_CENTRED);
            covers |=
                in_line ? other < member
                        : over && !each && (larger > SLACK || (larger > -SLACK && other < member));
            if (over && !in_line && !each && centred && centred->site.thing == siting->host) {
                refuse_place(siting, centred->span, "ambiguous-place",
                             "name one of them, or say \"each\"",
                             "these don't have the same centre");
            }
        }
        for (int i = 0; i < 2; i++) {
            position.at.at[plan->lateral[i]] = plan->at.at[plan->lateral[i]] +
                                               box_centre(box).at[plan->lateral[i]] -
                                               box_centre(siting->host_box).at[plan->lateral[i]];
            position.at.at[plan->lateral[i]] = plan->firmness[plan->lateral[i]] == STATED
                                                   ? plan->at.at[plan->lateral[i]]
                                                   : position.at.at[plan->lateral[i]];
        }
        if (!covers) {
            add_position(siting, position);
        }
    }
    return true;
}

// "a hole through each boss"
static bool place_on_each_copy(Plan *plan) {
    Siting *siting = plan->siting;
    Placed *host =
        siting->host && !is_node(siting->host) ? placed_of(siting->lowering, siting->host) : NULL;
    bool apart = false;
    bool each = siting->cuts || (host && (size_t)siting->thing->count == host->copies.count);
    VEC_EACH (rule, &siting->thing->rules) {
        each |= rule->site.thing == siting->host && rule->site.all;
        apart |= rule->site.thing == siting->host && rule->site.each;
    }
    if (!host || host->copies.count < 2 || !each || !siting->host_named) {
        return false;
    }
    const Thing *pick = siting->host;
    if (pick->kind == THING_PICK && pick->targets.count == host->copies.count && pick->count == 0) {
        return place_on_each_member(plan, apart || !siting->cuts);
    }
    const Transform map =
        transform_compose(siting->view, map_into(siting->lowering, siting->host, siting->object));
    VEC_EACH (copy, &host->copies) {
        const Vec3 centre =
            transform_point(transform_compose(map, copy->frame), box_centre(host->form.bounds));
        Position position = {.at = plan->at};
        for (int i = 0; i < 2; i++) {
            const int axis = plan->lateral[i];
            const bool alike =
                fabs(centre.at[axis] - box_centre(siting->host_box).at[axis]) < SLACK;
            position.at.at[axis] =
                alike ? plan->at.at[axis] : centre.at[axis] - box_centre(siting->own).at[axis];
            if (!alike && plan->firmness[axis] == STATED && plan->footing.start[axis] != NO_SIDE) {
                // Measured from a side of each, and not of them all.
                const int side = plan->footing.start[axis];
                const Box own =
                    box_transform(transform_compose(map, copy->frame), host->form.bounds);
                position.at.at[axis] =
                    plan->at.at[axis] + box_side(own, side) - box_side(siting->host_box, side);
            }
        }
        add_position(siting, position);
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
    plan->footing.centre = siting->host ? site_centre(plan->siting, &(Site){0}) : vec3(0, 0, 0);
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

static Doubles distinct(Arena *arena, const Doubles *values) {
    Doubles kept = {0};
    VEC_EACH (value, values) {
        bool repeated = false;
        VEC_EACH (earlier, &kept) {
            repeated |= fabs(*earlier - *value) < 1e-6;
        }
        if (!repeated) {
            VEC_PUSH(arena, &kept, *value);
        }
    }
    return kept;
}

// Lists of coordinates pair off when each has one for every copy, and otherwise make a grid.
static void spread_stops(Plan *plan) {
    Siting *siting = plan->siting;
    Arena *arena = siting->lowering->arena;
    const size_t count = (size_t)siting->thing->count;
    bool paired = false;
    for (int axis = 0; axis < 3; axis++) {
        const bool one_each = count > 1 && plan->stops[axis].count == count;
        Doubles stops = one_each ? plan->stops[axis] : distinct(arena, &plan->stops[axis]);
        const Positions starts = siting->positions;
        if (distinct(arena, &stops).count < 2) {
            continue;
        }
        // The first and the last of a row.
        const bool ends = stops.count == 2 && count > 2 && count < 10000 && starts.count == 1 &&
                          find_rule(siting->thing, RULE_SPACING) &&
                          !find_rule(siting->thing, RULE_GRID) &&
                          !find_rule(siting->thing, RULE_SPACING)->valued;
        for (size_t i = 1; ends && i + 1 < count; i++) {
            VEC_PUSH(arena, &stops,
                     stops.items[0] +
                         (stops.items[1] - stops.items[0]) * (double)i / (double)(count - 1));
        }
        plan->footing.listed[axis] = (int)stops.count;
        plan->footing.start[axis] = NO_SIDE;
        siting->positions = (Positions){0};
        for (size_t i = 0; i < starts.count * stops.count; i++) {
            Position position = starts.items[i / stops.count];
            position.at.at[axis] = stops.items[i % stops.count];
            if (!(paired && one_each) || i / stops.count == i % stops.count) {
                VEC_PUSH(arena, &siting->positions, position);
            }
        }
        paired |= one_each && starts.count == 1;
    }
}

// "Another, 30 further to the right" starts from the one before it.
static void start_from_model(Plan *plan) {
    Siting *siting = plan->siting;
    const Thing *model = siting->relocates ? NULL : siting->thing->model;
    const Rule *on = find_rule(siting->thing, RULE_ON);
    const bool mirrored =
        on && (site_has(&on->site, TRAIT_OTHER) || site_has(&on->site, TRAIT_OPPOSITE)) &&
        siting->thing->rules.count == 1;
    if (!model || !(mirrored || find_rule(siting->thing, RULE_SHIFT)) ||
        !placed_of(siting->lowering, model) || model->object != siting->object) {
        return;
    }
    const Vec3 centre = box_centre(box_of(siting->lowering, model, siting->object, siting->view));
    for (int i = 0; i < 2; i++) {
        const int axis = plan->lateral[i];
        const double middle = plan->footing.centre.at[axis];
        const bool flips =
            mirrored && on != siting->face_rule && fabs(centre.at[axis] - middle) > SLACK &&
            (site_part(&on->site) != PART_END || axis == length_axis(plan, siting->host_box));
        plan->at.at[axis] = (flips ? 2 * middle - centre.at[axis] : centre.at[axis]) -
                            box_centre(siting->own).at[axis];
        plan->mirrored |= flips;
    }
}

// Edges, corners and centres are those of something, and a first feature has nothing before it.
static void check_hosted(Plan *plan) {
    Siting *siting = plan->siting;
    const Rule *rule = plan->anchor_rule;
    for (int axis = 0; axis < 3; axis++) {
        rule = rule ? rule : plan->inset[axis];
    }
    const Rule *ring = find_rule(siting->thing, RULE_RING);
    rule = !rule && ring && ring->valued && siting->thing->count == 1 &&
                   !find_rule(siting->thing, RULE_BEARING)
               ? ring
               : rule;
    if (rule && !siting->host && !rule->site.thing && !siting->relocates &&
        !find_rule(siting->thing, RULE_AT)) {
        refuse_place(siting, rule->span, "not-there", "describe what it goes on first",
                     "there is nothing yet for this to place the %s on",
                     thing_label(siting->thing));
    }
}

// In "a hole at each end, 60 apart", the spacing is what places them.
static bool is_spaced_instead(const Plan *plan) {
    const Thing *thing = plan->siting->thing;
    const Rule *apiece = find_rule(thing, RULE_APIECE);
    bool spaced = false;
    VEC_EACH (rule, &thing->rules) {
        spaced |= rule->kind == RULE_SPACING && rule->valued;
    }
    return spaced && plan->anchor_count > 1 && (size_t)thing->count == plan->anchor_count &&
           !find_rule(thing, RULE_DISTANCE) && plan->siting->form.round &&
           (apiece ? apiece->value == 1 : !plan->anchor_rule->site.each);
}

// With a size for their circle, distances from sides can only be those of its centre.
static void place_ring_centre(Plan *plan) {
    const Siting *siting = plan->siting;
    bool sized = false;
    VEC_EACH (rule, &siting->thing->rules) {
        sized |= rule->kind == RULE_RING && rule->valued;
    }
    for (int i = 0; i < 2 && sized && siting->thing->count != 1 && !siting->relocates; i++) {
        const int axis = plan->lateral[i];
        const Rule *fixer = plan->fixed_by[axis];
        if (fixer && !fixer->first && fixer->how != VERB_BEGIN &&
            (fixer->kind == RULE_DISTANCE || fixer->kind == RULE_COORDINATE)) {
            plan->footing.centre.at[axis] = plan->at.at[axis] + box_centre(siting->own).at[axis];
        }
    }
}

void find_positions(Siting *siting) {
    const Thing *thing = siting->thing;
    Plan plan = {.siting = siting};
    start_plan(&plan);
    start_from_model(&plan);
    siting->positions = (Positions){0};
    siting->level_fixed = false;
    VEC_EACH (rule, plan.mirrored ? &(Rules){0} : &thing->rules) {
        apply_rule(&plan, rule);
    }
    check_hosted(&plan);
    anchor_insets(&plan);
    VEC_EACH (rule, &thing->rules) {
        if (rule->kind == RULE_AT) {
            place_at_points(&plan, rule);
        }
    }
    siting->level_fixed |= plan.firmness[normal_axis(&plan)] != UNSET;
    const bool on_ring = plan.anchor_count == 1 && plan.footing.radius >= 0;
    if (siting->positions.count == 0 && plan.anchor_count > 1 && plan.footing.radius >= 0) {
        aim_at_anchors(&plan);
    } else if (siting->positions.count == 0 && plan.anchor_count > 0 && !on_ring &&
               !is_spaced_instead(&plan)) {
        place_at_anchors(&plan);
    } else if (siting->positions.count == 0 && !place_on_each_copy(&plan)) {
        VEC_PUSH(siting->lowering->arena, &siting->positions, (Position){.at = plan.at});
    }
    if (!siting->failed) {
        spread_stops(&plan);
        place_ring_centre(&plan);
        spread_pattern(siting, &plan.footing);
        crosscheck(&plan);
        apply_shifts(siting);
    }
}
