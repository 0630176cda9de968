// Added features that take their shape or their stance from where they are: walls, dividers,
// gussets and collars.
#include "compiler/lower/rewriting.h"

// A collar "at the middle of", "around" or "10 from the end of" a shaft is on the shaft's axis.
static void fit_collar(Siting *siting, Thing *thing) {
    const Vec3 size = box_size(siting->host_box);
    const double diameter = size.at[(siting->host_axis + 1) % 3];
    const bool ring = siting->form.bore > 0;
    bool around = false;
    bool along = false;
    VEC_EACH (rule, &thing->rules) {
        const Site *site = &rule->site;
        const bool whole = !site->side_count && !site->face && !site->within;
        around |= rule->how == PREP_AROUND || (rule->how == PREP_INSIDE && !rule->implied) ||
                  rule->how == PREP_OUTSIDE;
        along |= (rule->kind == RULE_CENTRED && whole &&
                  ((site->part == PART_CENTRE && (rule->how == PREP_AT || rule->how == PREP_IN)) ||
                   site_has(site, TRAIT_HALVED))) ||
                 (rule->kind == RULE_DISTANCE &&
                  (site->part == PART_END || site_sides(site) & axis_sides(siting->host_axis)));
    }
    const bool wider = box_size(siting->form.bounds).x > diameter + SLACK;
    if (!(around && ring) &&
        !(wider && (around || (along && size.at[siting->host_axis] > diameter)))) {
        return;
    }
    siting->encircles = true;
    bool bored = false;
    bool flush = false;
    VEC_EACH (each, &thing->sizes) {
        bored |= string_equal(each->stated.name.qualifier, "inner");
    }
    const Thing *host = sole_feature(siting->lowering, siting->host);
    const bool on_tube = !is_node(host) && placed_of(siting->lowering, host)->form.bore > 0;
    if ((ring || on_tube) && !bored &&
        thing->request.parameters.count + thing->request.extents.count == 0 &&
        !thing->request.standard && !(FIND_SIZE(thing, "diameter") && thing->sizes.count > 2)) {
        add_size(siting, thing, (SizeName){"inner", "diameter"}, diameter);
    }
    own_lists(siting, thing);
    VEC_EACH (rule, &thing->rules) {
        const bool at_end = site_sides(&rule->site) & axis_sides(siting->host_axis);
        const bool idle = rule->how == PREP_OUTSIDE || (rule->kind == RULE_RING && !at_end) ||
                          (rule->kind == RULE_ALIGNED && !at_end && flush);
        flush |= at_end;
        rule->kind = at_end && (rule->kind == RULE_ON || rule->kind == RULE_RING) ? RULE_ALIGNED
                                                                                  : rule->kind;
        if (idle) {
            *rule = (Rule){.kind = RULE_CENTRED,
                           .span = rule->span,
                           .side = NO_SIDE,
                           .axes = flush ? ALL_AXES & ~BIT(siting->host_axis) : 0};
        }
    }
}

// A wall or a lip "along the side" stands on top, at that side.
static void fit_wall(Siting *siting, Thing *thing) {
    const Rule *rule = find_edge_rule(siting);
    const Site *site = rule ? &rule->site : NULL;
    const SideSet sides = rule ? upright_sides(siting, site) : 0;
    const Vec3 size = box_size(siting->form.bounds);
    if (!sides || site_part(site) == PART_CORNER) {
        return;
    }
    // An upright's width runs along its edge.
    const bool three = FIND_SIZE(thing, "width") && !FIND_SIZE(thing, "length") &&
                       (siting->form.box || is_of_kin(siting, "bordering")) &&
                       thing->sizes.count == 3 && thing->request.adjectives.count <= 1 &&
                       site_part(site) != PART_FACE && !find_rule(thing, RULE_TILT);
    if ((three || (is_named_as(siting, "standing limb") && !is_of_kin(siting, "bordering"))) &&
        FIND_SIZE(thing, "thickness") && FIND_SIZE(thing, "height")) {
        const ptrdiff_t index = rule - thing->rules.items;
        rename_size(siting, thing, "width", (SizeName){NULL, "length"});
        change_word(siting, thing, "wall");
        rule = &thing->rules.items[index];
        site = &rule->site;
    }
    if (is_of_kin(siting, "bordering") && site_part(site) != PART_FACE &&
        !FIND_SIZE(thing, "diameter") &&
        (rule->how == PREP_ALONG || rule->how == PREP_AT || site_part(site) == PART_EDGE)) {
        Site edge = site_of_sides(PART_EDGE, sides);
        edge.face = (site_sides(site) | site->face) & axis_sides(AXIS_Z);
        replace_site(siting, thing, rule, edge);
        change_word(siting, thing, siting->form.box ? thing->word->name : "wall");
    } else if (has_adjective(thing, "standing") && !(sides & axis_sides(AXIS_Y)) &&
               size.y < size.x && thing->request.extents.count < 3 &&
               !find_rule(thing, RULE_ALONG) && !find_rule(thing, RULE_PLANE)) {
        push_rule(siting, thing, (Rule){.kind = RULE_TILT, .value = 90, .side = NO_SIDE});
    }
}

// A divider stands on the floor, and is as high as the walls unless the text says otherwise.
static void fit_divider(Siting *siting, Thing *thing) {
    const Box inside = inner_box(siting);
    if (box_size(inside).x >= box_size(siting->host_box).x) {
        return;
    }
    siting->stands_inside = true;
    if (!FIND_SIZE(thing, "height") && thing->request.extents.count == 0) {
        add_size(siting, thing, (SizeName){NULL, "height"}, box_size(inside).z);
    }
    const Rule *span = find_rule(thing, RULE_SPAN);
    const Size *thickness = FIND_SIZE(thing, "thickness", "size");
    bool placed = !span || !thickness || thing->count < 2 || rule_axis(siting, span) == NO_AXIS ||
                  rule_axis(siting, span) == AXIS_Z;
    VEC_EACH (rule, &thing->rules) {
        placed |= rule->valued || rule->kind == RULE_AT;
    }
    if (!placed) {
        const int axis = 1 - rule_axis(siting, span);
        note_place(siting, thing->span, "making the compartments equal");
        push_rule(siting, thing,
                  (Rule){.kind = RULE_SPACING,
                         .axes = BIT(axis),
                         .valued = true,
                         .side = NO_SIDE,
                         .value = (box_size(inside).at[axis] + thickness->stated.value) /
                                  (thing->count + 1)});
    }
}

// A gusset stands on the lower of two features, with its upright edge against the other.
static void fit_gusset(Siting *siting, Thing *thing) {
    const Things *added = &body_of(siting->lowering, siting->object)->added;
    const Rule *between = find_rule(thing, RULE_BETWEEN);
    const bool named = between && between->other && between->site.thing;
    if ((!named && added->count != 2) || find_rule(thing, RULE_AT) ||
        find_rule(thing, RULE_ORIENTATION)) {
        return;
    }
    const Thing *pair[] = {named ? between->site.thing : added->items[0],
                           named ? between->other : added->items[1]};
    Box boxes[2];
    for (int i = 0; i < 2; i++) {
        boxes[i] = box_of(siting->lowering, pair[i], siting->object, siting->view);
    }
    const int upper = boxes[1].max.z > boxes[0].max.z;
    const int axis = box_size(boxes[upper]).x < box_size(boxes[upper]).y ? AXIS_X : AXIS_Y;
    const int side =
        side_of(axis, box_centre(boxes[!upper]).at[axis] - box_centre(boxes[upper]).at[axis]);
    siting->host = pair[!upper];
    siting->host_named = true;
    siting->host_box = boxes[!upper];
    siting->host_box.min.at[1 - axis] = fmax(boxes[0].min.at[1 - axis], boxes[1].min.at[1 - axis]);
    siting->host_box.max.at[1 - axis] = fmin(boxes[0].max.at[1 - axis], boxes[1].max.at[1 - axis]);
    siting->host_axis = NO_AXIS;
    own_lists(siting, thing);
    VEC_EACH (rule, &thing->rules) {
        const bool in_corner =
            rule->kind == RULE_BETWEEN ||
            (is_placing(rule) &&
             (rule->site.part == PART_CORNER || (!rule->site.part && !rule->site.side_count))) ||
            rule->kind == RULE_BESIDE;
        if (in_corner) {
            *rule = (Rule){.kind = RULE_CENTRED, .span = rule->span, .side = NO_SIDE};
        } else if (is_placing(rule) &&
                   (rule->site.part == PART_END || rule->site.part == PART_SIDE) &&
                   rule->site.several) {
            *rule = (Rule){.kind = RULE_ON,
                           .span = rule->span,
                           .side = NO_SIDE,
                           .site = site_of_sides(PART_EDGE, axis_sides(1 - axis))};
        }
        rule->axes = rule->kind == RULE_SPACING ? BIT(1 - axis) : rule->axes;
    }
    push_rule(siting, thing,
              (Rule){.kind = RULE_COORDINATE,
                     .axes = BIT(axis),
                     .value = box_side(boxes[upper], side),
                     .side = NO_SIDE,
                     .own = site_of_sides(PART_FACE, BIT(opposite_side(side)))});
    push_rule(siting, thing,
              (Rule){.kind = RULE_TILT, .value = 90. * axis + 180. * (side % 2), .side = NO_SIDE});
}

// In an open box, "in the bottom" and "inside, on the bottom" are on the floor.
static void fit_floor(Siting *siting, Thing *thing) {
    bool inside = false;
    VEC_EACH (rule, &thing->rules) {
        inside |= rule->how == PREP_INSIDE || (rule->how == PREP_IN && is_placing(rule)) ||
                  site_has(&rule->site, TRAIT_INNER);
    }
    for (size_t i = 0; inside && i < thing->rules.count; i++) {
        const Site site = thing->rules.items[i].site;
        if (is_placing(&thing->rules.items[i]) &&
            (site_sides(&site) | site.face) & BIT(AT_BOTTOM) &&
            box_size(inner_box(siting)).x < box_size(siting->host_box).x) {
            own_lists(siting, thing);
            Site *own = &thing->rules.items[i].site;
            own->face = 0;
            own->side_count = site_sides(&site) == BIT(AT_BOTTOM) ? 0 : own->side_count;
            own->part = own->part == PART_FACE || !own->part ? PART_FLOOR : own->part;
            own->within = own->part == PART_CENTRE ? PART_FLOOR : own->within;
            siting->stands_inside = true;
        }
    }
}

void fit_added(Siting *siting, Thing *thing) {
    fit_floor(siting, thing);
    fit_meeting(siting, thing);
    if (is_of_kin(siting, "bracing") ||
        (is_of_kin(siting, "running") && has_adjective(thing, "triangular") &&
         find_rule(thing, RULE_BETWEEN))) {
        fit_gusset(siting, thing);
    } else if (is_of_kin(siting, "dividing")) {
        fit_divider(siting, thing);
    } else if (siting->host_axis == NO_AXIS) {
        fit_wall(siting, thing);
    } else if (siting->form.round) {
        fit_collar(siting, thing);
    }
}
