// Which feature a thing stands on or is cut into, and on which of its faces.
#include "compiler/lower/siting.h"

static bool is_flat(const Thing *thing) {
    return thing->sketch != NULL;
}

bool is_half_round(const Siting *siting) {
    const Thing *thing = siting->thing;
    return !siting->relocates && is_kin(siting->lowering->scene, thing->word, "half");
}

bool is_of_kin(const Siting *siting, const char *kin) {
    return is_kin(siting->lowering->scene, siting->thing->word, kin);
}

bool is_tagged(const Siting *siting, Meaning meaning) {
    VEC_EACH (tag, &siting->thing->tags) {
        Match match;
        words_match(siting->lowering->scene->lexicon->words, tag, 1, &match);
        for (size_t i = 0; match.length == 1 && i < match.count; i++) {
            if (match.readings[i].sense->meaning == meaning) {
                return true;
            }
        }
    }
    return false;
}

int host_length_axis(const Siting *siting, int excluded) {
    return siting->host_axis != NO_AXIS ? siting->host_axis
                                        : longest_axis(siting->host_box, excluded);
}

Box inner_box(Siting *siting) {
    const Thing *host = sole_feature(siting->lowering, siting->host);
    const SolvedShape *shape = is_node(host) ? NULL : placed_of(siting->lowering, host)->shape;
    const Thing *hollow = host->hollowed_by ? host->hollowed_by
                          : siting->object  ? siting->object->hollowed_by
                                            : NULL;
    double wall = 0;
    if (hollow && hollow->sizes.count > 0 && hollow->index < siting->thing->index) {
        wall = hollow->sizes.items[0].stated.value;
    } else if (shape) {
        (void)shape_size(shape, (SizeName){"wall", "thickness"}, &wall);
    }
    double base = wall;
    if (shape && !hollow && wall > 0) {
        (void)shape_size(shape, (SizeName){"base", "thickness"}, &base);
    }
    return (Box){vec3_add(siting->host_box.min, vec3(wall, wall, base)),
                 vec3_sub(siting->host_box.max, vec3(wall, wall, 0))};
}

Box site_box(Siting *siting, const Site *site) {
    if (site->thing && site->thing != siting->host) {
        return box_of(siting->lowering, site->thing, siting->object, siting->view);
    }
    const bool inside = site->part == PART_FLOOR || (site->part == PART_WALL && !siting->cuts) ||
                        (site_has(site, TRAIT_INNER) && siting->host_axis == NO_AXIS);
    return inside && siting->host ? inner_box(siting) : siting->host_box;
}

static const Thing *first_added(const Siting *siting) {
    const Body *body = siting->object ? body_of(siting->lowering, siting->object) : NULL;
    VEC_EACH (feature, body ? &body->added : &(Things){0}) {
        if (*feature != siting->thing->model || !siting->relocates) {
            return *feature;
        }
    }
    return NULL;
}

// How strongly a rule names the host; 0 when its thing is only a landmark.
static int hosting_rank(const Siting *siting, const Rule *rule) {
    const Thing *thing = rule->site.thing;
    if (!thing) {
        return 0;
    }
    const bool landmark =
        !is_node(thing) && thing->object == siting->object && thing != first_added(siting);
    switch (rule->kind) {
    case RULE_ON:
        return rule->how == PREP_NEAR && landmark ? 0 : 4 + (rule->site.side_count > 0);
    case RULE_BESIDE:
        if (landmark && side_axis(rule->side) != AXIS_Z) {
            return rule->valued || is_cut(thing) || siting->cuts ? 0 : 5;
        }
        return 5;
    case RULE_CENTRED:
        return 3;
    case RULE_RING:
    case RULE_SPAN:
        return is_cut(thing) ? 0 : 2;
    case RULE_DISTANCE:
    case RULE_ALIGNED:
        return is_cut(thing) || (landmark && (!rule->site.part || rule->site.part == PART_CENTRE))
                   ? 0
                   : 1;
    default:
        return 0;
    }
}

static bool is_on_top(const Rule *rule) {
    return (rule->kind == RULE_ON && site_sides(&rule->site) == BIT(AT_TOP) &&
            (!rule->site.part || rule->site.part == PART_FACE)) ||
           (rule->kind == RULE_BESIDE && rule->side == AT_TOP);
}

// With no place given, or only "on top", an added feature goes on the one before it.
static bool is_stacked(const Thing *thing) {
    bool on_top = false;
    bool centred = false;
    VEC_EACH (rule, &thing->rules) {
        on_top |= is_on_top(rule);
        centred |= rule->kind == RULE_CENTRED;
        if (!is_on_top(rule) && rule->kind < RULE_ORIENTATION && rule->kind != RULE_CENTRED &&
            rule->kind != RULE_SHIFT && !(rule->kind == RULE_ON && rule->how == VERB_PROTRUDE)) {
            return false;
        }
    }
    return on_top || !centred || find_rule(thing, RULE_CENTRED)->how == TRAIT_CONCENTRIC;
}

static bool lies_on_its_plane(const Thing *thing) {
    VEC_EACH (rule, &thing->rules) {
        if (rule->kind < RULE_ORIENTATION &&
            !(rule->kind == RULE_AT && find_rule(thing, RULE_PLANE))) {
            return false;
        }
    }
    return is_flat(thing) && thing->effect != EFFECT_CUTS &&
           (thing->sketch->drawn || thing->sketch->points.count || find_rule(thing, RULE_PLANE));
}

static void default_host(Siting *siting) {
    const Thing *thing = siting->thing;
    const Body *body = siting->object ? body_of(siting->lowering, siting->object) : NULL;
    siting->host = first_added(siting);
    if (!siting->host || siting->relocates) {
        return;
    }
    if (lies_on_its_plane(thing)) {
        siting->host = NULL;
    } else if (thing->effect == EFFECT_ADDS && is_stacked(thing)) {
        siting->host = VEC_LAST(&body->added);
        siting->host_named = true;
    }
}

static bool names_coordinates(const Thing *thing) {
    VEC_EACH (rule, &thing->rules) {
        if (rule->kind == RULE_AT || rule->kind == RULE_COORDINATE || rule->kind == RULE_PLANE ||
            rule->kind == RULE_ORIENTATION || (rule->kind == RULE_ALONG && rule->axes) ||
            rule->kind == RULE_RANGE || rule->site.part == NOUN_ORIGIN) {
            return true;
        }
    }
    return false;
}

// The faces of a tilted host, and the plane of a sketch, keep the names that they had lying flat.
static void choose_view(Siting *siting) {
    const Thing *host = sole_feature(siting->lowering, siting->host);
    if (is_node(host) || host->object != siting->object || siting->relocates) {
        return;
    }
    Transform frame = placed_of(siting->lowering, host)->copies.items[0].frame;
    frame.origin = vec3(0, 0, 0);
    const bool tilted = side_toward(frame.axes[AXIS_Z]) == NO_SIDE ||
                        (side_toward(frame.axes[AXIS_X]) == NO_SIDE &&
                         !placed_of(siting->lowering, host)->form.round);
    const bool coplanar = is_flat(siting->thing) && siting->thing->sketch->coplanar;
    if (coplanar || (tilted && !names_coordinates(siting->thing))) {
        for (int axis = 0; axis < 3; axis++) {
            frame.axes[axis] = vec3_unit(frame.axes[axis]);
        }
        siting->view = transform_invert(frame);
    }
}

void choose_host(Siting *siting) {
    Lowering *lowering = siting->lowering;
    const Thing *thing = siting->thing;
    int best = thing->limit.thing ? 3 : 0;
    siting->view = transform_identity();
    siting->host = thing->limit.thing;
    siting->host_axis = NO_AXIS;
    siting->failed = !require_placed(lowering, thing->limit.thing, thing->span);
    bool names_part = false;
    VEC_EACH (rule, &thing->rules) {
        siting->failed = siting->failed ||
                         !require_placed(lowering, rule->site.thing, rule->span) ||
                         !require_placed(lowering, rule->other, rule->span);
        names_part |= rule->site.thing == siting->object && rule->site.thing &&
                      (rule->site.part || rule->site.side_count || rule->kind == RULE_BESIDE);
        if (hosting_rank(siting, rule) > best) {
            best = hosting_rank(siting, rule);
            siting->host = rule->site.thing;
        }
    }
    siting->host_named = siting->host && siting->host != siting->object;
    if (is_flat(thing) && thing->sketch->coplanar && !siting->host) {
        siting->failed |= !require_placed(lowering, thing->sketch->beside, thing->span);
        siting->host = thing->sketch->beside;
    } else if (!siting->host ||
               (siting->host == siting->object && !names_part && !siting->relocates)) {
        default_host(siting);
    }
    if (siting->host && !siting->failed) {
        choose_view(siting);
        siting->host_box = box_of(lowering, siting->host, siting->object, siting->view);
        siting->host_axis = round_axis_of(lowering, siting->host, siting->object, siting->view);
    }
}

static void add_face(Siting *siting, int side) {
    if (siting->face_count < SIDE_COUNT) {
        siting->faces[siting->face_count++] = side;
    }
}

static int facing_side(int axis) {
    return axis == AXIS_Y ? AT_FRONT : side_of(axis, 1);
}

// A round cutter that is wider than a face can't be meant to go into it.
static bool overflows_face(const Siting *siting, int side) {
    const Vec3 size = box_size(siting->host_box);
    const int thin = thinnest_axis(siting->host_box);
    const double width = fmin(box_size(siting->form.bounds).x, box_size(siting->form.bounds).y);
    return siting->cuts && side_axis(side) != thin && side_axis(side) != siting->host_axis &&
           width >= 0.999 * size.at[thin] &&
           (siting->form.round || is_flat(siting->thing) || siting->thing->through) &&
           2 * size.at[thin] < size.at[longest_axis(siting->host_box, NO_AXIS)];
}

// The end that an earlier feature has not taken, or the far one.
static int free_end(const Siting *siting, const Site *site, int axis) {
    const Thing *host = siting->host;
    const Placed *placed = is_node(host) ? NULL : placed_of(siting->lowering, host);
    const int outward =
        placed && placed->host ? side_toward(placed->copies.items[0].normal) : NO_SIDE;
    if (outward != NO_SIDE && side_axis(outward) == axis) {
        return outward;
    }
    return side_of(axis, site->part == PART_START || site_has(site, TRAIT_OTHER) ||
                                 site_has(site, TRAIT_OPPOSITE)
                             ? -1
                             : 1);
}

static void add_end_faces(Siting *siting, const Rule *rule) {
    const Site *site = &rule->site;
    const int axis = host_length_axis(siting, NO_AXIS);
    const bool on_face = siting->host_axis != NO_AXIS || rule->how != PREP_AT || site->face;
    const bool beside_end = find_rule(siting->thing, RULE_DISTANCE) && rule->how == PREP_AT;
    if (!on_face || beside_end || rule->how == PREP_NEAR || rule->how == PREP_TOWARD ||
        (siting->host_axis == NO_AXIS && overflows_face(siting, side_of(axis, 1)))) {
        return;
    }
    if (site->several || site->count == 2) {
        add_face(siting, side_of(axis, 1));
        add_face(siting, side_of(axis, -1));
    } else {
        add_face(siting, free_end(siting, site, axis));
    }
}

// "the side", "each side", "one of the long sides", "every face".
static void add_unnamed_faces(Siting *siting, const Rule *rule) {
    const Site *site = &rule->site;
    const int upright = siting->host_axis != NO_AXIS ? siting->host_axis : AXIS_Z;
    const int longer = longest_axis(siting->host_box, upright);
    const int across = site_has(site, TRAIT_SHORT) ? longer : 3 - upright - longer;
    const bool pair = site->count == 2 || site_has(site, TRAIT_LONG) ||
                      site_has(site, TRAIT_SHORT) || site_has(site, TRAIT_OPPOSITE);
    const bool is_face = site->part == PART_FACE && !site_has(site, TRAIT_VERTICAL) &&
                         !site_has(site, TRAIT_CIRCULAR);
    if (is_face && !site->several) {
        return;
    }
    const int thin = thinnest_axis(siting->host_box);
    const bool too_wide = !siting->cuts && siting->form.round && site->count == 2 &&
                          !site->traits &&
                          box_size(siting->form.bounds).x > box_size(siting->host_box).at[thin];
    if ((is_face && site->count == 2 && !site->traits) || too_wide) {
        add_face(siting, side_of(siting->host_axis == NO_AXIS ? thin : upright, 1));
        add_face(siting, opposite_side(siting->faces[0]));
        return;
    }
    if (overflows_face(siting, facing_side(across))) {
        return;
    }
    if (!site->several) {
        add_face(siting, facing_side(across));
        if (siting->thing->count == 1) {
            note_place(siting, rule->span, "taking the %s side", side_name(siting->faces[0]));
        }
        return;
    }
    for (int side = 0; side < SIDE_COUNT; side++) {
        if (pair ? side_axis(side) == across : is_face || side_axis(side) != upright) {
            add_face(siting, side);
        }
    }
}

static void add_named_faces(Siting *siting, const Rule *rule) {
    const Site *site = &rule->site;
    const Meaning part = site_part(site);
    if (site->face) {
        add_face(siting, only_bit(site->face));
    } else if (part == PART_FLOOR && !siting->cuts) {
        return;
    } else if (rule->how == PREP_NEAR || rule->how == PREP_TOWARD || part == PART_EDGE ||
               part == PART_CORNER || part == PART_AXIS) {
        return;
    } else if (site->side_count > 0) {
        for (size_t i = 0; i < site->side_count; i++) {
            const int side = only_bit(site->sides[i]);
            if (side == NO_SIDE ||
                (part != PART_FACE && part != PART_WALL && rule->how != PREP_FROM &&
                 side_axis(side) != AXIS_Z &&
                 (overflows_face(siting, side) ||
                  (rule->how == PREP_AT && side_axis(side) != siting->host_axis)))) {
                siting->face_count = 0;
                return;
            }
            add_face(siting, side);
        }
    } else if (part == PART_END || part == PART_START) {
        add_end_faces(siting, rule);
    } else if (part == PART_SIDE || part == PART_FACE || part == PART_WALL) {
        add_unnamed_faces(siting, rule);
    }
}

static bool lies_along_shaft(const Siting *siting) {
    return siting->cuts && siting->host_axis != NO_AXIS && is_of_kin(siting, "lengthwise");
}

static void find_named_faces(Siting *siting) {
    const Thing *thing = siting->thing;
    const bool coplanar = is_flat(thing) && thing->sketch->coplanar;
    VEC_EACH (rule, &thing->rules) {
        const bool landmark = rule->site.thing && rule->site.thing != siting->host &&
                              rule->site.thing != siting->object;
        const bool slides = is_half_round(siting) && rule->site.part == PART_SIDE;
        if (siting->face_count > 0 || landmark || coplanar || slides || !siting->host ||
            is_cut(siting->host)) {
            continue;
        }
        if (rule->kind == RULE_BESIDE && rule->valued && rule->site.part == PART_CORNER) {
            continue;
        }
        if (rule->kind == RULE_BESIDE && (!siting->cuts || side_axis(rule->side) == AXIS_Z)) {
            add_face(siting, rule->side);
        } else if (rule->kind == RULE_ON || rule->kind == RULE_CENTRED) {
            add_named_faces(siting, rule);
        }
        // A keyway "at the end" of a shaft is still in its side.
        const bool at_end = siting->face_count > 0 &&
                            side_axis(siting->faces[0]) == siting->host_axis &&
                            (lies_along_shaft(siting) || siting->encircles);
        siting->face_count = at_end ? 0 : siting->face_count;
        siting->face_rule = siting->face_count > 0 ? rule : NULL;
    }
}

static bool runs_in_face(const Siting *siting) {
    const Thing *thing = siting->thing;
    return !siting->form.round && !is_flat(thing) &&
           !is_kin(siting->lowering->scene, thing->word, "piercing");
}

// The side that a stated direction has it come from, or NO_SIDE.
static int directed_side(const Siting *siting) {
    const Thing *thing = siting->thing;
    const bool in_row = thing->count != 1 && find_rule(thing, RULE_SPACING);
    VEC_EACH (rule, &thing->rules) {
        const bool pushes =
            rule->how == VERB_EXTRUDE || rule->how == VERB_PROTRUDE || rule->how == VERB_CUT;
        const bool aims =
            rule->kind == RULE_ALONG &&
            (pushes || (siting->cuts && !runs_in_face(siting) && !(in_row && !rule->implied)));
        const bool lies = rule->kind == RULE_PLANE && (siting->cuts || is_flat(thing));
        const int axis = aims || lies ? rule_axis(siting, rule) : NO_AXIS;
        if (axis == NO_AXIS || (rule->implied && !siting->form.round)) {
            continue;
        }
        if (rule->side == NO_SIDE || lies) {
            return siting->cuts || lies ? facing_side(axis) : side_of(axis, 1);
        }
        // A hole "along +Z" that goes right through is the same from either end.
        return siting->cuts && (rule->side == AT_BOTTOM || pushes) ? opposite_side(rule->side)
                                                                   : rule->side;
    }
    return NO_SIDE;
}

// The axes that its distances and rows use up, which it therefore can't go along.
static unsigned measured_axes(const Siting *siting) {
    unsigned axes = 0;
    VEC_EACH (rule, &siting->thing->rules) {
        const SideSet sides = rule->kind == RULE_DISTANCE ? site_sides(&rule->site) : 0;
        for (int side = 0; side < SIDE_COUNT; side++) {
            axes |= sides & BIT(side) ? BIT(side_axis(side)) : 0;
        }
        const bool from_end = rule->site.part == PART_END || rule->site.part == PART_START;
        if (rule->kind == RULE_DISTANCE && from_end && !sides) {
            axes |= BIT(host_length_axis(siting, NO_AXIS));
        }
        if (rule->kind == RULE_CENTRED && site_has(&rule->site, TRAIT_HALVED)) {
            axes |= rule_axis(siting, rule) == NO_AXIS ? 0 : BIT(rule_axis(siting, rule));
        }
        if (rule->kind == RULE_BESIDE && rule->valued) {
            axes |= BIT(side_axis(rule->side));
        }
    }
    return axes;
}

static int inferred_side(Siting *siting) {
    const Thing *thing = siting->thing;
    const Placed *host = is_node(siting->host) ? NULL : placed_of(siting->lowering, siting->host);
    const int outward =
        host && host->host
            ? side_toward(transform_direction(siting->view, host->copies.items[0].normal))
            : NO_SIDE;
    const Rule *centred = find_rule(thing, RULE_CENTRED);
    const bool concentric =
        centred && (centred->how == TRAIT_CONCENTRIC || centred->site.part == PART_AXIS);
    const int thin = thinnest_axis(siting->host_box);
    const unsigned measured = measured_axes(siting);
    if (siting->host_named && outward != NO_SIDE && !overflows_face(siting, outward) &&
        !(measured & BIT(side_axis(outward))) &&
        (siting->cuts || concentric || side_axis(outward) == siting->host_axis ||
         is_cut(siting->host))) {
        return siting->cuts && outward == AT_BOTTOM && !concentric ? AT_TOP : outward;
    }
    if (siting->host_axis != NO_AXIS &&
        (concentric || find_rule(thing, RULE_RING) ||
         (centred && siting->cuts && thin == siting->host_axis) ||
         (siting->cuts && is_kin(siting->lowering->scene, thing->word, "axial")))) {
        return siting->cuts ? facing_side(siting->host_axis) : side_of(siting->host_axis, 1);
    }
    const bool crosses = siting->cuts && (measured & BIT(AXIS_Z)) &&
                         (thin != AXIS_Z || siting->host_axis == AXIS_Z) &&
                         (siting->form.round || is_flat(thing) || siting->host_axis == AXIS_Z) &&
                         siting->form.bounds.max.z <= SLACK + (is_flat(thing) ? HUGE_VAL : 0);
    if (crosses || overflows_face(siting, AT_TOP)) {
        const int side = facing_side(thin == AXIS_X && !(measured & BIT(AXIS_X)) ? AXIS_X
                                     : measured & BIT(AXIS_Y)                    ? AXIS_X
                                                                                 : AXIS_Y);
        note_place(siting, thing->span, "taking the %s to go in from the %s", thing_label(thing),
                   side_name(side));
        return side;
    }
    return AT_TOP;
}

static bool is_radial(const Siting *siting) {
    VEC_EACH (rule, &siting->thing->rules) {
        if (rule->kind == RULE_ALONG && site_has(&rule->site, TRAIT_RADIAL)) {
            return true;
        }
    }
    const Rule *ring = find_rule(siting->thing, RULE_RING);
    return ring && !ring->valued && !siting->cuts && siting->host_named &&
           !find_rule(siting->thing, RULE_DISTANCE) && siting->thing->count != 1;
}

void choose_faces(Siting *siting) {
    find_named_faces(siting);
    const int directed = directed_side(siting);
    const Rule *along = find_rule(siting->thing, RULE_ALONG);
    const bool level = along && site_has(&along->site, TRAIT_HORIZONTAL);
    const bool disagrees = siting->face_count > 0 && directed != NO_SIDE &&
                           side_axis(directed) != side_axis(siting->faces[0]) &&
                           !(level && side_axis(siting->faces[0]) != AXIS_Z);
    if (disagrees && (siting->face_rule->site.part != PART_FACE || siting->form.round) &&
        siting->face_rule->how != PREP_FROM && siting->face_rule->kind != RULE_BESIDE &&
        (siting->cuts || directed == AT_TOP)) {
        siting->face_count = 0;
        siting->face_rule = NULL;
    }
    if (siting->face_count == 0 && siting->encircles) {
        add_face(siting, side_of(siting->host_axis, 1));
    } else if (siting->face_count == 0 && lies_along_shaft(siting) &&
               !find_rule(siting->thing, RULE_BEARING)) {
        add_face(siting, siting->host_axis == AXIS_Z ? AT_RIGHT : AT_TOP);
        note_place(siting, siting->thing->span, "taking the %s side", side_name(siting->faces[0]));
    } else if (siting->face_count == 0 && siting->host_axis != NO_AXIS &&
               (is_radial(siting) || lies_along_shaft(siting))) {
        add_face(siting, siting->host_axis == AXIS_X ? AT_BACK : AT_RIGHT);
    }
    if (siting->face_count == 0) {
        const bool coplanar = is_flat(siting->thing) && siting->thing->sketch->coplanar;
        const bool inferred =
            siting->host && directed == NO_SIDE && !coplanar && !siting->relocates;
        add_face(siting, inferred                          ? inferred_side(siting)
                         : directed == NO_SIDE || coplanar ? AT_TOP
                                                           : directed);
    }
    siting->normal = siting->faces[0];
    siting->radial = siting->host_axis != NO_AXIS && side_axis(siting->normal) != siting->host_axis;
}
