// Sizes that come from the face that a thing is on: a groove right across it, a pocket that leaves
// a wall or a floor.
#include "compiler/lower/rewriting.h"

// The axis in the face that the rules have a groove or a rib follow. NO_AXIS when they name none.
static int stated_run(Siting *siting, const int lateral[2]) {
    int parallel = NO_AXIS;
    VEC_EACH (rule, &siting->thing->rules) {
        const bool directs =
            rule->kind == RULE_SPAN ||
            (rule->kind == RULE_ALONG && (rule->how != VERB_CUT || rule->side == NO_SIDE));
        const int axis = directs ? rule_axis(siting, rule) : NO_AXIS;
        if (axis == lateral[0] || axis == lateral[1]) {
            return axis;
        }
        // It is parallel to the side that it stands at, or is measured from.
        const bool beside =
            (is_placing(rule) && rule != siting->face_rule) || rule->kind == RULE_DISTANCE;
        const SideSet sides = beside ? upright_sides(siting, &rule->site) : 0;
        const bool first = sides & axis_sides(lateral[0]);
        if (first != ((sides & axis_sides(lateral[1])) != 0) && parallel == NO_AXIS) {
            parallel = lateral[first];
        }
    }
    return parallel;
}

static bool has_length(const Thing *thing) {
    return FIND_SIZE(thing, "length", "side") || thing->request.extents.count > 0 ||
           (thing->model && thing->sizes.count == 0 && has_length(thing->model)) ||
           (thing->sizes.count > 0 && thing->sizes.items[0].stated.name.qualifier);
}

static double room_along(Siting *siting, Thing *thing, int axis) {
    const Box box = siting->cuts || rests_on_host(siting) ? siting->host_box : inner_box(siting);
    double room = box_size(box).at[axis];
    VEC_EACH (rule, &thing->rules) {
        const bool ends = rule->kind == RULE_DISTANCE && rule->site.several &&
                          upright_sides(siting, &rule->site) == axis_sides(axis);
        room -= ends ? 2 * rule->value : 0;
    }
    return room;
}

// A rib stands on its host, whatever else it crosses; but in a box it stands on the floor.
static bool rests_on_top(Siting *siting) {
    return box_size(inner_box(siting)).x >= box_size(siting->host_box).x;
}

static void fit_run(Siting *siting, Thing *thing) {
    int lateral[2];
    lateral_axes(siting->normal, lateral);
    const Rule *span = find_rule(thing, RULE_SPAN);
    const bool furrow = siting->form.sinks && siting->form.long_axis == AXIS_X;
    const bool running = is_of_kin(siting, "running");
    const Vec3 size = box_size(siting->host_box);
    int axis = stated_run(siting, lateral);
    const bool stops = axis != NO_AXIS && room_along(siting, thing, axis) < size.at[axis] &&
                       FIND_SIZE(thing, "width", "thickness") && thing->count == 1;
    if (siting->form.round || !(span || running || furrow || stops)) {
        return;
    }
    // With its length given, "the full width" is its width.
    if (span && axis != NO_AXIS && site_has(&span->site, TRAIT_CROSSWISE) && !running &&
        FIND_SIZE(thing, "length") && !FIND_SIZE(thing, "width", "thickness") &&
        thing->sizes.count == 2) {
        add_size(siting, thing, (SizeName){NULL, "width"}, size.at[axis]);
        run_along(siting, thing, axis == lateral[0] ? lateral[1] : lateral[0]);
        return;
    }
    // With a length of its own, "across" is the way that it just fits, or else the short way.
    if (span && span->how == PREP_ACROSS && axis == NO_AXIS && has_length(thing) &&
        !siting->radial) {
        const bool fits = fabs(box_size(siting->form.bounds).x - size.at[lateral[0]]) < SLACK;
        run_along(siting, thing,
                  lateral[!fits &&
                          (size.at[lateral[1]] < size.at[lateral[0]] ||
                           fabs(box_size(siting->form.bounds).x - size.at[lateral[1]]) < SLACK)]);
        return;
    }
    // A notch goes through the thickness of what it is in.
    const bool notch = is_of_kin(siting, "notching") && is_of_kin(siting, "edging") &&
                       FIND_SIZE(thing, "width") && FIND_SIZE(thing, "depth") &&
                       fabs(size.at[lateral[0]] - size.at[lateral[1]]) > SLACK;
    axis = notch && (axis == NO_AXIS || !span) ? lateral[size.at[lateral[1]] < size.at[lateral[0]]]
                                               : axis;
    const bool told =
        span || stops || notch ||
        (furrow && (find_rule(thing, RULE_ALONG) || (thing->through && FIND_SIZE(thing, "depth"))));
    // Sizes that fix the section, and leave only the length.
    const bool sectioned = running &&
                           (thing->sizes.count >= 2 || has_adjective(thing, "semicircular") ||
                            (siting->radial && thing->through)) &&
                           (axis != NO_AXIS || siting->radial) && !find_rule(thing, RULE_BETWEEN) &&
                           !find_rule(thing, RULE_AT);
    const bool spans = !has_length(thing) && (told || sectioned);
    // Several side by side need the room to lie that way.
    const Rule *pitch = find_rule(thing, RULE_SPACING);
    const int shorter = lateral[size.at[lateral[1]] < size.at[lateral[0]]];
    axis = spans && axis == NO_AXIS && !siting->radial && pitch &&
                   pitch->value * (thing->count - 1) >= size.at[shorter]
               ? shorter
               : axis;
    if (spans && axis == NO_AXIS && !siting->radial &&
        fabs(size.at[lateral[0]] - size.at[lateral[1]]) > SLACK) {
        refuse_place(siting, span ? span->span : thing->span, "ambiguous-place",
                     "say \"along the length\" or \"across the width\", or give its length",
                     "the %s could run along %s or along %s", thing_label(thing),
                     axis_name(lateral[0]), axis_name(lateral[1]));
    }
    if (spans) {
        axis = axis != NO_AXIS ? axis : siting->radial ? siting->host_axis : lateral[0];
        siting->host_named |= !siting->cuts && rests_on_top(siting);
        siting->span = room_along(siting, thing, axis);
    }
    if (spans && !told) {
        note_place(siting, thing->span, "no length is given, so the %s runs the whole way along %s",
                   thing_label(thing), axis_name(axis));
    }
    if (spans || (span && span->how == PREP_ACROSS && axis != NO_AXIS) ||
        (axis != NO_AXIS && running &&
         (siting->cuts ? find_rule(thing, RULE_ALONG) != NULL && !span
                       : FIND_SIZE(thing, "length") != NULL))) {
        run_along(siting, thing, axis);
    }
}

// What the rules and sizes leave of the host on both sides of the thing, along an axis.
static double margins_along(Siting *siting, int axis, double wall) {
    double margins[2] = {wall > 0 ? wall : -1, wall > 0 ? wall : -1};
    VEC_EACH (rule, &siting->thing->rules) {
        const Site *site = &rule->site;
        const bool every =
            (site->part == PART_EDGE || site->part == PART_SIDE || site->part == PART_WALL) &&
            !site->side_count && !upright_sides(siting, site) &&
            (site->several || siting->host_axis != NO_AXIS || rule->to_edge);
        SideSet sides = upright_sides(siting, site) | (site->side_count ? site_sides(site) : 0);
        const bool in_plan = axis == AXIS_Y && side_axis(siting->normal) == AXIS_Z;
        sides = in_plan ? sides | (sides & axis_sides(AXIS_Z)) >> 2U : sides;
        for (int end = 0; end < 2 && rule->kind == RULE_DISTANCE && site->part != PART_CORNER &&
                          rule->own.part != PART_CENTRE;
             end++) {
            margins[end] = sides & BIT(2 * axis + end) || (every && margins[end] < 0)
                               ? rule->value
                               : margins[end];
        }
    }
    return margins[0] < 0 || margins[1] < 0 ? -1 : margins[0] + margins[1];
}

// "a pocket that leaves 5 mm walls", "a rectangle inset 3 from each edge"
static void fit_margins(Siting *siting, Thing *thing) {
    const bool can_be_walled =
        thing->sizes.count > 0 && siting->cuts && !has_adjective(thing, "annular");
    const double wall = can_be_walled ? take_size(siting, thing, "wall", "thickness") : 0;
    const bool outlined = thing->request.extents.count > 0 || thing->request.standard ||
                          thing->model ||
                          FIND_SIZE(thing, "length", "width", "side", "size", "diameter", "radius");
    const bool round = siting->host_axis == side_axis(siting->normal);
    int lateral[2];
    lateral_axes(siting->normal, lateral);
    const Vec3 size = box_size(siting->host_box);
    const double margins[] = {margins_along(siting, lateral[0], wall),
                              margins_along(siting, lateral[1], wall)};
    if (wall > 0 && outlined && !round) {
        push_rule(siting, thing,
                  (Rule){.kind = RULE_DISTANCE,
                         .value = wall,
                         .precision = 1e-6,
                         .valued = true,
                         .to_edge = true,
                         .side = NO_SIDE,
                         .site = {.part = PART_EDGE, .several = true}});
    }
    if (margins[0] < 0 || margins[1] < 0 || thing->count != 1 ||
        (outlined && !(wall > 0 && round)) ||
        (siting->form.round && !round && !wall && (siting->cuts || thing->sketch))) {
        return;
    }
    if (round && (siting->form.round || !thing->sketch)) {
        add_size(siting, thing, (SizeName){NULL, "diameter"}, size.at[lateral[0]] - margins[0]);
        own_lists(siting, thing);
        VEC_EACH (rule, &thing->rules) {
            *rule = rule->kind == RULE_DISTANCE
                        ? (Rule){.kind = RULE_CENTRED, .span = rule->span, .side = NO_SIDE}
                        : *rule;
        }
    } else {
        add_size(siting, thing, (SizeName){NULL, "length"}, size.at[lateral[0]] - margins[0]);
        add_size(siting, thing, (SizeName){NULL, "width"}, size.at[lateral[1]] - margins[1]);
    }
    reprobe(siting);
}

// "leaving a 5 mm floor", "halfway through"
static void fit_depth(Siting *siting, Thing *thing) {
    const double room = box_size(siting->host_box).at[side_axis(siting->normal)];
    double left = take_size(siting, thing, "base", "thickness") +
                  take_size(siting, thing, "floor", "thickness");
    VEC_EACH (rule, &thing->rules) {
        left += rule->kind == RULE_STOP ? rule->share ? room * (1 - rule->value) : rule->value : 0;
    }
    const Size *depth = FIND_SIZE(thing, "depth", "extrusion");
    // A hole "into the bore" from the side stops at its axis.
    const Rule *on = find_rule(thing, RULE_ON);
    if (is_cut(siting->host) && siting->host_axis != NO_AXIS &&
        siting->host_axis != side_axis(siting->normal) && on && !depth && !thing->through &&
        siting->form.round) {
        const Box all = box_of(siting->lowering, siting->object, siting->object, siting->view);
        add_size(siting, thing, (SizeName){NULL, "depth"},
                 fabs(box_side(all, siting->normal) -
                      box_centre(siting->host_box).at[side_axis(siting->normal)]));
        return;
    }
    if (left > 0 && depth &&
        fabs(room - left - depth->stated.value) > depth->stated.precision + 1e-6) {
        refuse_place(siting, depth->stated.span, "restatement-disagrees",
                     "give the depth or the floor, and not both", "this depth leaves %s, not %s",
                     string_of_number(siting->lowering->arena, room - depth->stated.value),
                     string_of_number(siting->lowering->arena, left));
    } else if (left > 0 && !depth) {
        add_size(siting, thing, (SizeName){NULL, thing->sketch ? "extrusion" : "depth"},
                 room - left);
        thing->through = false;
    }
}

// "a groove 4 wide on a 60 mm diameter" is a ring.
static void fit_face_groove(Siting *siting, Thing *thing) {
    const Rule *ring = find_rule(thing, RULE_RING);
    if (ring && ring->valued && thing->count == 1 && is_of_kin(siting, "grooving") &&
        !has_length(thing)) {
        const ptrdiff_t index = ring - thing->rules.items;
        add_size(siting, thing, (SizeName){"mean", "diameter"}, 2 * ring->value);
        own_lists(siting, thing);
        thing->rules.items[index] =
            (Rule){.kind = RULE_CENTRED, .span = thing->span, .side = NO_SIDE};
        reprobe(siting);
    }
}

// Where a site lies on an axis, for something that runs to it from `other`.
static double reach_of(Siting *siting, const Site *site, int axis, double other) {
    const Box box = site_box(siting, site);
    const int side = side_on_axis(upright_sides(siting, site), axis);
    const bool faced =
        site->thing && site->thing != siting->host && !site->part &&
        round_axis_of(siting->lowering, site->thing, siting->object, siting->view) == NO_AXIS;
    if (side != NO_SIDE) {
        return box_side(box, side);
    }
    return faced ? fmax(box.min.at[axis], fmin(box.max.at[axis], other)) : box_centre(box).at[axis];
}

// "a slit from the hole to the right edge"
static void fit_reach(Siting *siting, Thing *thing) {
    const Rule *found = find_rule(thing, RULE_MIDWAY);
    if (!found || found->how != PREP_FROM) {
        return;
    }
    const Rule rule = *found;
    const Site *sites[] = {&rule.site, &rule.own};
    int lateral[2];
    lateral_axes(siting->normal, lateral);
    double ends[2][2];
    for (int i = 0; i < 4; i++) {
        const int axis = lateral[i / 2];
        ends[i / 2][i % 2] = reach_of(siting, sites[i % 2], axis,
                                      box_centre(site_box(siting, sites[1 - i % 2])).at[axis]);
    }
    const SideSet named = upright_sides(siting, sites[0]) | upright_sides(siting, sites[1]);
    const int run =
        named ? !(named & axis_sides(lateral[0])) : fabs(ends[1][0] - ends[1][1]) > SLACK;
    const int bare = sites[0]->part == PART_EDGE || sites[0]->part == PART_SIDE ? 0 : 1;
    if (!named && siting->host_axis != NO_AXIS &&
        (sites[bare]->part == PART_EDGE || sites[bare]->part == PART_SIDE ||
         site_has(sites[bare], TRAIT_OUTER))) {
        ends[run][bare] = siting->host_box.max.at[lateral[run]];
        note_place(siting, rule.span, "running it toward +%s", axis_name(lateral[run]));
    }
    const double length = fabs(ends[run][0] - ends[run][1]);
    if (length < SLACK || (!named && fabs(ends[!run][0] - ends[!run][1]) > SLACK) ||
        has_length(thing)) {
        refuse_place(siting, rule.span, "ambiguous-place",
                     "give its two ends, as in \"from (0, 0) to (30, 0)\"",
                     "I can't tell where the %s starts and ends", thing_label(thing));
        return;
    }
    const ptrdiff_t index = found - thing->rules.items;
    own_lists(siting, thing);
    thing->rules.items[index] = (Rule){.kind = RULE_COORDINATE,
                                       .how = VERB_CENTRE,
                                       .span = rule.span,
                                       .side = NO_SIDE,
                                       .axes = BIT(lateral[run]),
                                       .value = (ends[run][0] + ends[run][1]) / 2};
    const int guide = upright_sides(siting, sites[0]) != 0;
    if (sites[guide]->thing && sites[guide]->thing != siting->host) {
        push_rule(siting, thing,
                  (Rule){.kind = RULE_COORDINATE,
                         .how = VERB_CENTRE,
                         .side = NO_SIDE,
                         .axes = BIT(lateral[!run]),
                         .value = ends[!run][guide]});
    }
    add_size(siting, thing, (SizeName){NULL, "length"}, length);
    thing->through |= siting->cuts && !has_depth(siting);
    siting->host_named |= !siting->cuts && rests_on_top(siting);
    run_along(siting, thing, lateral[run]);
}

// A dome or a cone with no size across covers the end that it stands on.
static void fit_cap(Siting *siting, Thing *thing) {
    int lateral[2];
    lateral_axes(siting->normal, lateral);
    const Vec3 size = box_size(siting->host_box);
    const bool round = siting->host_axis == side_axis(siting->normal);
    bool sized = thing->request.extents.count > 0 || thing->model ||
                 (!siting->host_named && !siting->face_rule) || siting->form.round != round ||
                 (thing->count != 1 && siting->face_count == 1);
    VEC_EACH (each, &thing->sizes) {
        sized |= each->stated.name.qualifier || !(string_equal(each->stated.name.noun, "height") ||
                                                  string_equal(each->stated.name.noun, "length"));
    }
    VEC_EACH (rule, &thing->rules) {
        sized |= rule->valued || rule->kind == RULE_AT;
    }
    if (sized || (thing->sizes.count > 0 && is_of_kin(siting, "half ball")) ||
        thing->request.adjectives.count > 1 || siting->lowering->scene->strict) {
        return;
    }
    note_place(siting, thing->span, "no size across is given, so the %s covers the %s",
               thing_label(thing), thing_label(siting->host));
    add_size(siting, thing, round ? (SizeName){NULL, "diameter"} : (SizeName){"base", "length"},
             size.at[lateral[0]]);
    if (!round) {
        add_size(siting, thing, (SizeName){"base", "width"}, size.at[lateral[1]]);
    }
    reprobe(siting);
}

void fit_to_face(Siting *siting, Thing *thing) {
    if (!siting->host || !thing->word || thing->request.parameters.count > 0 || siting->failed) {
        return;
    }
    if (siting->cuts) {
        fit_depth(siting, thing);
        fit_face_groove(siting, thing);
    }
    if (!siting->cuts && is_of_kin(siting, "capping")) {
        fit_cap(siting, thing);
    }
    if (!siting->cuts && !thing->sketch) {
        fit_to_normal(siting, thing);
    }
    fit_reach(siting, thing);
    fit_margins(siting, thing);
    fit_run(siting, thing);
}
