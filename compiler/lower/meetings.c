// Added solids that are placed by how they meet another: square to it, through it, or between two.
#include "compiler/lower/rewriting.h"

// The axis along which a box is clearly longest, or NO_AXIS.
static int slender_axis(Box box) {
    const int axis = longest_axis(box, NO_AXIS);
    const Vec3 size = box_size(box);
    return size.at[axis] > 1.2 * fmax(size.at[(axis + 1) % 3], size.at[(axis + 2) % 3]) ? axis
                                                                                        : NO_AXIS;
}

static bool is_sheet(Box box) {
    const int axis = thinnest_axis(box);
    const Vec3 size = box_size(box);
    return 3.5 * size.at[axis] < fmin(size.at[(axis + 1) % 3], size.at[(axis + 2) % 3]);
}

static bool is_turned(const Thing *thing) {
    return find_rule(thing, RULE_ALONG) || find_rule(thing, RULE_ORIENTATION) ||
           find_rule(thing, RULE_TILT) || find_rule(thing, RULE_PLANE);
}

static const Rule *find_meeting(const Thing *thing, Meaning how) {
    VEC_EACH (rule, &thing->rules) {
        if (rule->how == how && (rule->kind == RULE_ON || rule->kind == RULE_CENTRED)) {
            return rule;
        }
    }
    return NULL;
}

static void tilt(Siting *siting, Thing *thing, int axis) {
    push_rule(siting, thing,
              (Rule){.kind = RULE_TILT, .axes = BIT(axis), .value = 90, .side = NO_SIDE});
}

// A sheet stands on its edge, and that runs along any edge of the host that it is at.
static void stand_sheet(Siting *siting, Thing *thing) {
    const Rule *edge = find_edge_rule(siting);
    const SideSet sides = edge ? upright_sides(siting, &edge->site) : 0;
    const Vec3 size = box_size(siting->form.bounds);
    const bool across = (sides & axis_sides(AXIS_X)) && !(sides & axis_sides(AXIS_Y));
    const bool by_width = fabs(size.y - box_size(siting->host_box).y) < SLACK &&
                          (across || fabs(size.x - box_size(siting->host_box).x) > SLACK);
    tilt(siting, thing, by_width ? AXIS_Y : AXIS_X);
    if (sides && across != by_width) {
        tilt(siting, thing, AXIS_Z);
    }
}

static void fit_square(Siting *siting, Thing *thing, const Rule *rule) {
    const Box own = siting->form.bounds;
    const int length = slender_axis(siting->host_box);
    const bool on_face = rule->site.part || rule->site.side_count || find_edge_rule(siting);
    if (siting->form.round) {
        if (!on_face && length == siting->host_axis && length == AXIS_Z) {
            push_rule(siting, thing,
                      (Rule){.kind = RULE_ALONG,
                             .how = VERB_PROTRUDE,
                             .axes = BIT(AXIS_X),
                             .side = NO_SIDE});
        }
    } else if (is_sheet(own) && !thing->through) {
        if (thinnest_axis(own) == AXIS_Z && thinnest_axis(siting->host_box) == AXIS_Z) {
            stand_sheet(siting, thing);
        }
    } else if (length == NO_AXIS || slender_axis(own) != length ||
               is_sheet(siting->host_box) != is_sheet(own)) {
        return;
    } else if (thing->through) {
        tilt(siting, thing, length == AXIS_Z ? AXIS_Y : AXIS_Z);
    } else if (!on_face) {
        bool faced = false;
        VEC_EACH (each, &thing->rules) {
            faced |=
                each->site.side_count || each->site.face || site_part(&each->site) == PART_SIDE;
        }
        if (!faced) {
            refuse_place(siting, rule->span, "ambiguous-place",
                         "name the face that it stands out from, or say that it goes through",
                         "the %s could stand on the %s, lie across it, or go through it",
                         thing_label(thing), thing_label(siting->host));
        }
    }
}

static bool has_level(const Thing *thing) {
    VEC_EACH (rule, &thing->rules) {
        if (rule->kind == RULE_AT || rule->kind == RULE_BESIDE || rule->kind == RULE_BETWEEN ||
            rule->kind == RULE_RANGE || rule->kind == RULE_COORDINATE ||
            rule->kind == RULE_ALIGNED || (rule->how == VERB_PROTRUDE && rule->kind == RULE_ON) ||
            ((site_sides(&rule->site) | rule->site.face) & axis_sides(AXIS_Z))) {
            return true;
        }
    }
    return false;
}

// Two bars of one height that lie different ways.
static bool lies_across(const Siting *siting) {
    const Vec3 own = box_size(siting->form.bounds);
    const Vec3 host = box_size(siting->host_box);
    return siting->form.box && siting->host_axis == NO_AXIS && !is_turned(siting->thing) &&
           fabs(own.z - host.z) < SLACK && (own.x - host.x) * (own.y - host.y) < 0 &&
           fmax(own.x / host.x, own.y / host.y) > 1.5 && siting->thing->count == 1;
}

// It is said to be inside a host that has no room for it.
static bool is_inside_solid(Siting *siting) {
    const Rule *inside = find_meeting(siting->thing, PREP_INSIDE);
    const Placed *host = is_node(siting->host) ? NULL : placed_of(siting->lowering, siting->host);
    const Body *body = body_of(siting->lowering, siting->object);
    return inside && inside->kind == RULE_ON && !inside->implied && !inside->site.part && host &&
           host->form.prism && host->form.bore == 0 && !body->cuts && !body->worn &&
           box_size(inner_box(siting)).x >= box_size(siting->host_box).x &&
           box_size(siting->form.bounds).z > box_size(siting->host_box).z;
}

// What goes out of a ring has nothing to stand on in the middle.
static void fit_spoke(Siting *siting, Thing *thing) {
    const Thing *host = sole_feature(siting->lowering, siting->host);
    const Form *form = is_node(host) ? NULL : &placed_of(siting->lowering, host)->form;
    const Rule *out = find_meeting(thing, VERB_PROTRUDE) ? find_meeting(thing, VERB_PROTRUDE)
                                                         : find_meeting(thing, PREP_OUT_OF);
    if (form && out && siting->host_axis == AXIS_Z && !form->prism && !out->site.part &&
        !out->site.side_count &&
        (has_adjective(host, "toroidal") ||
         is_kin(siting->lowering->scene, host->word, "looped"))) {
        const ptrdiff_t index = out - thing->rules.items;
        replace_site(siting, thing, out, site_of_sides(PART_FACE, BIT(AT_RIGHT)));
        note_place(siting, thing->rules.items[index].span, "taking the right side");
    }
}

void fit_meeting(Siting *siting, Thing *thing) {
    const Rule *square = find_meeting(thing, PREP_PERPENDICULAR);
    const Rule *any = square ? square : find_meeting(thing, VERB_PASS);
    const bool through = thing->through && !has_level(thing);
    if (thing->count != 1 && !through) {
        return;
    }
    if ((square || (through && any && siting->form.box)) && !is_turned(thing)) {
        fit_square(siting, thing, any);
    }
    fit_spoke(siting, thing);
    const Rule *edge = find_edge_rule(siting);
    const Rule *centred = find_rule(thing, RULE_CENTRED);
    const Rule *vague =
        edge && edge->how == PREP_AT && edge->site.part == PART_END && !edge->site.face ? edge
        : centred && centred->how == PREP_TO                                            ? centred
                                                                                        : NULL;
    if (vague && lies_across(siting) && !has_level(thing) && !thing->through) {
        refuse_place(siting, vague->span, "ambiguous-place", "name the face that it is attached to",
                     "the %s could lie on the %s, or beside it", thing_label(thing),
                     thing_label(siting->host));
    }
    const bool crosses = centred && !centred->site.side_count && !centred->site.face &&
                         !centred->site.within && lies_across(siting);
    if (through || ((crosses || is_inside_solid(siting)) && !has_level(thing))) {
        note_place(siting, thing->span, "putting the middle of the %s inside the %s",
                   thing_label(thing), thing_label(siting->host));
        siting->encloses = true;
    }
}

void fit_extension(Siting *siting, Thing *thing) {
    const Rule *rule = find_edge_rule(siting);
    const int side = rule ? only_bit(upright_sides(siting, &rule->site)) : NO_SIDE;
    const Vec3 size = box_size(siting->form.bounds);
    const Vec3 host = box_size(siting->host_box);
    if (side == NO_SIDE || site_part(&rule->site) != PART_EDGE ||
        ((site_sides(&rule->site) | rule->site.face) & axis_sides(AXIS_Z)) ||
        !(rule->how == PREP_TO || rule->how == PREP_FROM || rule->how == PREP_OUT_OF ||
          rule->how == PREP_AGAINST) ||
        find_rule(thing, RULE_BESIDE) || !siting->form.prism || size.z > host.z + SLACK ||
        size.z >= fmin(size.x, size.y) || is_turned(thing) || is_half_round(siting) ||
        (thing->sketch && thing->sketch->coplanar)) {
        return;
    }
    const ptrdiff_t index = rule - thing->rules.items;
    own_lists(siting, thing);
    thing->rules.items[index] = (Rule){
        .kind = RULE_BESIDE, .span = rule->span, .side = side, .site = {.thing = rule->site.thing}};
}

void fit_to_normal(Siting *siting, Thing *thing) {
    const Vec3 size = box_size(siting->form.bounds);
    const int axis = side_axis(siting->normal);
    const bool square = find_meeting(thing, PREP_PERPENDICULAR) && siting->face_rule;
    const bool outward = square || find_meeting(thing, VERB_PROTRUDE) ||
                         find_meeting(thing, PREP_FROM) || find_meeting(thing, PREP_OUT_OF);
    if (siting->form.box && outward && !is_turned(thing) &&
        slender_axis(siting->form.bounds) == AXIS_X && axis != AXIS_X &&
        !is_sheet(siting->form.bounds) &&
        (square || (fabs(size.y - size.z) < SLACK && FIND_SIZE(thing, "length") &&
                    !FIND_SIZE(thing, "height")))) {
        tilt(siting, thing, axis == AXIS_Z ? AXIS_Y : AXIS_Z);
    }
}

void boxes_between(Siting *siting, const Rule *rule, Box boxes[2]) {
    const Thing *pair = rule->site.thing;
    const Placed *placed = !rule->other && pair && !is_node(pair) && !siting->cuts
                               ? placed_of(siting->lowering, pair)
                               : NULL;
    boxes[0] = site_box(siting, &rule->site);
    boxes[1] = rule->other ? box_of(siting->lowering, rule->other, siting->object, siting->view)
                           : boxes[0];
    for (size_t i = 0; placed && placed->copies.count == 2 && i < 2; i++) {
        const Transform map =
            transform_compose(siting->view, map_into(siting->lowering, pair, siting->object));
        boxes[i] = box_transform(transform_compose(map, placed->copies.items[i].frame),
                                 placed->form.bounds);
    }
    // A rod would touch a ball at one point, so it runs to the centre.
    for (int i = 0; i < 2 && !siting->cuts && siting->form.round; i++) {
        const Thing *end = i && rule->other ? rule->other : pair;
        if (end && !is_node(end) && is_kin(siting->lowering->scene, end->word, "ball")) {
            boxes[i] = (Box){box_centre(boxes[i]), box_centre(boxes[i])};
        }
    }
}

void fit_parting(Siting *siting, Thing *thing) {
    const Rule *parted = find_rule(thing, RULE_PARTED);
    const Thing *link = parted && !parted->own.thing->removed ? parted->own.thing : NULL;
    const Rule *spacing = find_rule(thing, RULE_SPACING);
    const Vec3 size = box_size(siting->form.bounds);
    const bool faces_up =
        size.z < fmin(size.x, size.y) && (siting->form.round || is_sheet(siting->form.bounds));
    bool placed = false;
    VEC_EACH (rule, &thing->rules) {
        placed |= rule->kind < RULE_ORIENTATION && rule->kind != RULE_CENTRED && !rule->implied &&
                  (rule->kind != RULE_SPACING || rule->valued);
    }
    if (!link || (thing->count == 1 && !siting->host)) {
        return;
    }
    if (placed) {
        // Plates face each other across what parts them.
        if (spacing && faces_up && !siting->host && rule_axis(siting, spacing) == NO_AXIS) {
            const ptrdiff_t index = spacing - thing->rules.items;
            own_lists(siting, thing);
            thing->rules.items[index].axes = BIT(AXIS_Z);
            thing->rules.items[index].to_edge |= spacing->how != VERB_CENTRE;
        }
        return;
    }
    const Form form = probe_form(siting->lowering, link);
    if (!states_depth(siting->lowering->arena, siting->lowering->scene, link) ||
        siting->form.bounds.min.z < -SLACK || !(form.round || form.prism) ||
        (form.box && !faces_up)) {
        refuse_place(siting, parted->span, "needs-place",
                     "say how far apart they are, and which way",
                     "the text doesn't say how the %s parts the two", thing_label(link));
        return;
    }
    const double length = box_size(form.bounds).z;
    Rule rule = {.kind = thing->count == 2 ? RULE_SPACING : RULE_SHIFT,
                 .axes = BIT(AXIS_Z),
                 .side = NO_SIDE,
                 .first = true};
    if (thing->count == 2) {
        rule.value = length;
        rule.valued = rule.to_edge = true;
    } else {
        VEC_PUSH(siting->lowering->arena, &rule.points,
                 (Point){vec3(0, 0, length), BIT(AXIS_Z), 0});
    }
    push_rule(siting, thing, rule);
}
