// Cuts that take their shape from where they are: a step or a notch at an edge, a flat on a
// shaft. Each is put into plainer rules and sizes.
#include "compiler/lower/rewriting.h"

// The rule that puts the thing at an edge, an end or a corner of a host that is not round.
const Rule *find_edge_rule(const Siting *siting) {
    const Rule *found = NULL;
    VEC_EACH (rule, &siting->thing->rules) {
        const bool named = upright_sides(siting, &rule->site) ||
                           site_part(&rule->site) == PART_CORNER ||
                           site_part(&rule->site) == PART_EDGE;
        const bool of_host =
            !rule->site.thing || rule->site.thing == siting->host || is_node(rule->site.thing);
        found =
            is_placing(rule) && named && of_host && rule->how != PREP_NEAR && !found ? rule : found;
    }
    return found;
}

// A step is wide inward from its edge, and deep down from the face.
static void fit_step(Siting *siting, Thing *thing, const Rule *rule) {
    SideSet sides = upright_sides(siting, &rule->site);
    SideSet level = 0;
    VEC_EACH (each, &thing->rules) {
        level |=
            is_placing(each) ? (site_sides(&each->site) | each->site.face) & axis_sides(AXIS_Z) : 0;
    }
    const bool vertical = (sides & axis_sides(AXIS_X)) && (sides & axis_sides(AXIS_Y));
    if (!sides || (vertical && rule->site.side_count != 1) || level == axis_sides(AXIS_Z)) {
        refuse_place(siting, rule->span, "ambiguous-place", "say \"along the top front edge\"",
                     "the text doesn't say which edge gets the %s", thing_label(thing));
        return;
    }
    const SideSet face = vertical ? sides & axis_sides(AXIS_Y) : level ? level : BIT(AT_TOP);
    sides &= ~face;
    Site site = site_of_sides(PART_SIDE, sides);
    site.face = face;
    replace_site(siting, thing, rule, site);
    if (thing->word->effect != FEATURE_CUTS) {
        change_word(siting, thing, "channel");
    }
    name_extents(siting, thing, "width", "depth");
    if (!FIND_SIZE(thing, "depth")) {
        rename_size(siting, thing, "height", (SizeName){NULL, "depth"});
    }
    if (!FIND_SIZE(thing, "width") && FIND_SIZE(thing, "depth")) {
        rename_size(siting, thing, "length", (SizeName){NULL, "width"});
    }
    thing->through = false;
    run_along(siting, thing, vertical ? AXIS_Z : sides & axis_sides(AXIS_X) ? AXIS_Y : AXIS_X);
    reprobe(siting);
}

// A notch is wide along its edge and deep in from it, and goes through the thickness.
static void fit_notch(Siting *siting, Thing *thing, const Rule *rule) {
    const int thin = thinnest_axis(siting->host_box);
    SideSet sides = upright_sides(siting, &rule->site);
    const SideSet level = site_sides(&rule->site) & axis_sides(AXIS_Z);
    if (has_adjective(thing, "u shaped") || has_adjective(thing, "round bottomed")) {
        change_word(siting, thing, "channel");
    }
    if (!sides && level) {
        sides = thin != AXIS_Z ? level : level & BIT(AT_TOP) ? BIT(AT_BACK) : BIT(AT_FRONT);
    } else if (!sides) {
        sides = rule->site.several ? axis_sides(AXIS_X) | axis_sides(AXIS_Y) : BIT(AT_FRONT);
    }
    if (!rule->site.side_count && !rule->site.several && !rule->site.face) {
        note_place(siting, rule->span, "taking the one at the %s", side_name(only_bit(sides)));
    }
    replace_site(siting, thing, rule, site_of_sides(PART_FACE, sides));
    if (!FIND_SIZE(thing, "width")) {
        rename_size(siting, thing, "length", (SizeName){NULL, "width"});
    }
    thing->through = false;
    run_along(siting, thing, sides & axis_sides(AXIS_Z) ? thin : AXIS_Z);
    reprobe(siting);
}

// A slot that is open at an edge runs in from it, and goes through.
static void fit_open_slot(Siting *siting, Thing *thing, const Rule *rule) {
    const SideSet sides = upright_sides(siting, &rule->site);
    Site site = site_of_sides(PART_EDGE, sides);
    site.face = BIT(AT_TOP);
    if (!siting->form.box) {
        refuse_place(siting, rule->span, "ambiguous-place",
                     "give the slot's two ends, as in \"from (20, 0) to (60, 0)\"",
                     "the text doesn't say how far a round-ended %s runs past the edge",
                     thing_label(thing));
    }
    replace_site(siting, thing, rule, site);
    thing->through |= !has_depth(siting);
    run_along(siting, thing, sides & axis_sides(AXIS_X) ? AXIS_X : AXIS_Y);
}

static bool is_open_slot(const Siting *siting, const Rule *rule) {
    const Thing *thing = siting->thing;
    const Size *length = FIND_SIZE(thing, "length");
    const SideSet sides = upright_sides(siting, &rule->site);
    const Meaning part = site_part(&rule->site);
    const Rule *span = find_rule(thing, RULE_SPAN);
    if (!length || !sides || !is_of_kin(siting, "slotting") || rule->how == PREP_ALONG ||
        rule->kind == RULE_ALIGNED || find_rule(thing, RULE_DISTANCE) ||
        ((sides & axis_sides(AXIS_X)) && (sides & axis_sides(AXIS_Y)))) {
        return false;
    }
    const double across =
        box_size(siting->host_box).at[sides & axis_sides(AXIS_X) ? AXIS_Y : AXIS_X];
    return part == PART_EDGE || (span && span->axes == BIT(AXIS_Z) && !has_depth(siting)) ||
           (part != PART_FACE && part != PART_WALL && !has_depth(siting) &&
            (rule->how == PREP_FROM || length->stated.value > across));
}

static bool has_two_sizes(const Thing *thing) {
    return thing->sizes.count == 2 && thing->request.extents.count == 0;
}

static void fit_edge_cut(Siting *siting, Thing *thing, const Rule *rule) {
    const Site *site = &rule->site;
    const Meaning part = site_part(site);
    const SideSet named = site_sides(site) | site->face;
    const bool sectioned =
        has_two_sizes(thing) && FIND_SIZE(thing, "depth") && FIND_SIZE(thing, "width", "length");
    const bool on_arris =
        part == PART_EDGE && (named & axis_sides(AXIS_Z)) && upright_sides(siting, site);
    const bool notch = is_of_kin(siting, "notching");
    // A corner, or the top edge of a wall, is notched in the outline of that face.
    const bool in_wall =
        part == PART_EDGE && site->face & ~axis_sides(AXIS_Z) && rule->how != PREP_ALONG;
    if ((part == PART_CORNER || in_wall) && notch && sectioned) {
        rename_size(siting, thing, "width", (SizeName){NULL, "length"});
        rename_size(siting, thing, "depth", (SizeName){NULL, "width"});
        thing->through = true;
        reprobe(siting);
    } else if (part == PART_CORNER) {
        thing->through |= (notch || (thing->word->effect == FEATURE_ADDS && has_sizes(thing) &&
                                     siting->form.box)) &&
                          !has_depth(siting);
    } else if ((is_of_kin(siting, "edging") && !notch) ||
               ((notch || on_arris) && rule->how == PREP_ALONG && !FIND_SIZE(thing, "length"))) {
        fit_step(siting, thing, rule);
    } else if (is_open_slot(siting, rule)) {
        fit_open_slot(siting, thing, rule);
    } else if (sectioned && rule->how != PREP_ALONG && !(on_arris && !notch) &&
               (notch || (part == PART_EDGE && is_of_kin(siting, "slotting")))) {
        fit_notch(siting, thing, rule);
    } else if (notch && !has_depth(siting) && part != PART_FACE && part != PART_WALL &&
               is_of_kin(siting, "edging")) {
        Site edge = *site;
        edge.part = PART_EDGE;
        replace_site(siting, thing, rule, edge);
        thing->through = true;
    }
}

// A round notch is centred on its edge, and goes through.
static void fit_round_notch(Siting *siting, Thing *thing, const Rule *rule) {
    const Meaning part = site_part(&rule->site);
    const SideSet sides = upright_sides(siting, &rule->site);
    if (part == PART_FACE || part == PART_WALL || rule->site.face & ~axis_sides(AXIS_Z) ||
        !is_of_kin(siting, "edging")) {
        return;
    }
    const ptrdiff_t index = rule - thing->rules.items;
    replace_site(siting, thing, rule,
                 sides && part != PART_CORNER ? site_of_sides(PART_EDGE, sides) : rule->site);
    thing->rules.items[index].kind = has_adjective(thing, "semicircular") ? RULE_ON : RULE_CENTRED;
    thing->through = true;
    change_word(siting, thing, "opening");
}

// A flat is as wide as its shaft needs, and may be given by the size that it leaves.
static void fit_flat(Siting *siting, Thing *thing) {
    const double diameter = box_size(siting->host_box).at[(siting->host_axis + 1) % 3];
    const double across = take_size(siting, thing, "flats", "size");
    const double width = take_size(siting, thing, NULL, "width");
    rename_size(siting, thing, "size", (SizeName){NULL, "depth"});
    if (across > 0 || (width > 0 && !has_depth(siting))) {
        const double depth =
            across > 0 ? (diameter - across) / (thing->count == 1 ? 1 : 2)
                       : (diameter - sqrt(fmax(0, diameter * diameter - width * width))) / 2;
        add_size(siting, thing, (SizeName){NULL, "depth"}, depth);
    } else if (width > 0) {
        add_size(siting, thing, (SizeName){NULL, "length"}, width);
    }
    thing->count = thing->count == 0 ? 2 : thing->count;
    add_size(siting, thing, (SizeName){NULL, "width"}, diameter);
    run_along(siting, thing, siting->host_axis);
    reprobe(siting);
}

// A notch in the rim of a disc goes in toward the axis, and right through the thickness.
static void fit_rim_notch(Siting *siting, Thing *thing) {
    bool in_rim = false;
    VEC_EACH (rule, &thing->rules) {
        in_rim |=
            (rule->kind == RULE_RING && !rule->valued) || rule->kind == RULE_BEARING ||
            (is_placing(rule) && site_part(&rule->site) == PART_EDGE && !rule->site.side_count);
    }
    if (!in_rim || !has_two_sizes(thing) || !FIND_SIZE(thing, "depth") ||
        !FIND_SIZE(thing, "width")) {
        return;
    }
    if (has_adjective(thing, "u shaped")) {
        change_word(siting, thing, "channel");
    }
    thing->through = false;
    run_along(siting, thing, siting->host_axis);
    push_rule(siting, thing,
              (Rule){.kind = RULE_ALONG, .site = {.traits = TRAIT(TRAIT_RADIAL)}, .side = NO_SIDE});
}

// "at the centre of each rounded end"
static void fit_round_ends(Siting *siting, Thing *thing) {
    const Thing *host = sole_feature(siting->lowering, siting->host);
    const int across = 1 - longest_axis(siting->host_box, AXIS_Z);
    for (size_t i = 0; i < thing->rules.count; i++) {
        const Rule rule = thing->rules.items[i];
        const bool rounded = site_has(&rule.site, TRAIT_CIRCULAR) ||
                             (has_adjective(host, "round ended") &&
                              (rule.site.part == PART_CENTRE || rule.how == TRAIT_CONCENTRIC));
        if (is_placing(&rule) && site_part(&rule.site) == PART_END && rounded &&
            !find_rule(thing, RULE_DISTANCE)) {
            own_lists(siting, thing);
            Rule *own = &thing->rules.items[i];
            own->kind = RULE_DISTANCE;
            own->how = VERB_CENTRE;
            own->valued = true;
            own->value = box_size(siting->host_box).at[across] / 2;
            own->site.part = PART_END;
            own->site.within = MEANING_NONE;
            if (own->site.face) {
                own->site.sides[own->site.side_count++] = (unsigned char)own->site.face;
                own->site.face = 0;
            }
        }
    }
}

// "at the top centre, 5 from the edge" is as seen on a plate; so is "8 vertically".
static void fit_plan_view(Siting *siting, Thing *thing) {
    bool edged = false;
    if (thinnest_axis(siting->host_box) != AXIS_Z) {
        return;
    }
    VEC_EACH (rule, &thing->rules) {
        edged |=
            rule->kind == RULE_DISTANCE && !rule->site.side_count && rule->site.part == PART_EDGE;
    }
    for (size_t i = 0; i < thing->rules.count; i++) {
        const Rule rule = thing->rules.items[i];
        const SideSet level = (site_sides(&rule.site) | rule.site.face) & axis_sides(AXIS_Z);
        if (edged && thing->count == 1 && rule.kind == RULE_CENTRED &&
            rule.site.part == PART_CENTRE && !rule.site.within && level && !has_depth(siting) &&
            siting->host_axis == NO_AXIS) {
            replace_site(siting, thing, &thing->rules.items[i], site_of_sides(PART_EDGE, level));
        } else if (rule.kind == RULE_DISTANCE && rule.axes == BIT(AXIS_Z) && rule.side == NO_SIDE &&
                   (rule.site.part == PART_CORNER ||
                    (rule.site.part == PART_EDGE && !rule.site.side_count))) {
            own_lists(siting, thing);
            thing->rules.items[i].axes = BIT(AXIS_Y);
        }
    }
}

// A block has eight corners, where a plate that is seen from above has four.
static void fit_solid_corner(Siting *siting, Thing *thing) {
    const Vec3 size = box_size(siting->host_box);
    for (size_t i = 0; i < thing->rules.count; i++) {
        const Site site = thing->rules.items[i].site;
        const SideSet level = site_sides(&site) & axis_sides(AXIS_Z);
        const bool spatial = site_sides(&site) == level
                                 ? 2 * size.z > fmin(size.x, size.y)
                                 : (site_sides(&site) & axis_sides(AXIS_Y)) != 0;
        if (is_placing(&thing->rules.items[i]) && site.part == PART_CORNER &&
            site.side_count == 1 && level && spatial && !site.face && siting->form.box &&
            thing->rules.items[i].kind == RULE_ON && has_depth(siting)) {
            own_lists(siting, thing);
            Site *own = &thing->rules.items[i].site;
            own->face = level;
            own->sides[0] &= (unsigned char)~level;
            own->side_count = own->sides[0] != 0;
        }
    }
}

// The corners of a regular polygon lie on a circle.
static void fit_polygon_corners(Siting *siting, Thing *thing) {
    const int sides = regular_sides(siting);
    const double half = box_size(siting->form.bounds).x / 2;
    const double slope = sides ? cos(PI / sides) : 1;
    const double reach = (site_centre(siting, &(Site){0}).y - siting->host_box.min.y) / slope;
    const Rule *distance = find_rule(thing, RULE_DISTANCE);
    bool cornered = false;
    VEC_EACH (rule, &thing->rules) {
        cornered |= site_part(&rule->site) == PART_CORNER && !rule->site.side_count &&
                    (rule->site.several || thing->count == sides);
    }
    if (sides < 3 || sides == 4 || !cornered || !siting->form.round ||
        (thing->count > 1 && thing->count != sides) || find_rule(thing, RULE_RING)) {
        return;
    }
    double radius = reach - 2 * half / slope;
    if (!distance) {
        note_place(siting, thing->span,
                   "no distance is given, so the %s is left %s clear of the edges",
                   thing_label(thing), string_of_number(siting->lowering->arena, half));
    } else if (distance->site.part == PART_CENTRE || distance->site.part == PART_AXIS) {
        radius = distance->value;
    } else {
        radius = reach - (distance->value + (distance->to_edge ? half : 0)) /
                             (distance->site.part == PART_CORNER ? 1 : slope);
    }
    own_lists(siting, thing);
    VEC_EACH (rule, &thing->rules) {
        if (rule->kind == RULE_DISTANCE || rule->kind == RULE_APIECE ||
            site_part(&rule->site) == PART_CORNER) {
            *rule = (Rule){.kind = RULE_RING,
                           .value = radius,
                           .valued = true,
                           .span = rule->span,
                           .side = NO_SIDE};
        }
    }
    push_rule(siting, thing,
              (Rule){.kind = RULE_BEARING, .value = 180. / sides - 90, .side = NO_SIDE});
    thing->count = sides;
}

// A thing that is given from one coordinate to another has its size, and a round one its axis.
static void fit_ranges(Siting *siting, Thing *thing) {
    size_t ranges = 0;
    int axis = NO_AXIS;
    VEC_EACH (rule, &thing->rules) {
        if (rule->kind == RULE_RANGE) {
            axis = only_bit(rule->axes);
            siting->gap.at[axis] = fabs(rule->far - rule->value);
            ranges++;
        }
    }
    if (ranges == 1 && siting->form.round && !find_rule(thing, RULE_ALONG)) {
        push_rule(siting, thing, (Rule){.kind = RULE_ALONG, .axes = BIT(axis), .side = NO_SIDE});
    }
}

void fit_to_edges(Siting *siting, Thing *thing) {
    if (!thing->word || thing->request.parameters.count > 0) {
        return;
    }
    fit_ranges(siting, thing);
    fit_parting(siting, thing);
    if (siting->host && !siting->cuts && siting->host_axis == NO_AXIS) {
        fit_extension(siting, thing);
    } else if (siting->host && siting->cuts) {
        fit_plan_view(siting, thing);
    }
    if (!siting->host || thing->sketch || is_cut(siting->host)) {
        return;
    }
    // Only a groove has its half circle across its length.
    if (siting->cuts && is_of_kin(siting, "running") && has_adjective(thing, "semicircular")) {
        change_word(siting, thing, "groove");
    } else if (siting->cuts && is_of_kin(siting, "arched") &&
               (has_adjective(thing, "semicircular") || FIND_SIZE(thing, "radius", "diameter"))) {
        change_word(siting, thing, "opening");
    }
    if (siting->form.round && siting->host_axis == NO_AXIS) {
        fit_round_ends(siting, thing);
        fit_polygon_corners(siting, thing);
    }
    if (siting->cuts) {
        fit_solid_corner(siting, thing);
    }
    const Rule *rule = siting->cuts && siting->host_axis == NO_AXIS ? find_edge_rule(siting) : NULL;
    const bool curved = has_adjective(thing, "semicircular") ||
                        (siting->form.round &&
                         (!is_of_kin(siting, "edging") || FIND_SIZE(thing, "diameter", "radius")));
    if (rule && !curved && thing->request.extents.count < 3) {
        fit_edge_cut(siting, thing, rule);
    } else if (rule && curved && is_of_kin(siting, "notching") && !has_depth(siting)) {
        fit_round_notch(siting, thing, rule);
    } else if (is_of_kin(siting, "flat") && siting->host_axis != NO_AXIS) {
        fit_flat(siting, thing);
    } else if (is_of_kin(siting, "flat")) {
        refuse_place(siting, thing->span, "cannot-exist", "cut a step or a pocket instead",
                     "only a round part can have a flat");
    } else if (siting->cuts && siting->host_axis != NO_AXIS &&
               (is_of_kin(siting, "notching") || is_of_kin(siting, "slotting"))) {
        fit_rim_notch(siting, thing);
    } else if (thing->effect == EFFECT_ADDS) {
        fit_added(siting, thing);
    }
}
