// Which faces of its host a thing stands on or goes into.
#include "compiler/lower/siting.h"

static void add_face(Siting *siting, int side) {
    if (siting->face_count < SIDE_COUNT) {
        siting->faces[siting->face_count++] = side;
    }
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
    bool beside_end = false;
    VEC_EACH (each, &siting->thing->rules) {
        beside_end |= each->kind == RULE_DISTANCE &&
                      (rule->how == PREP_AT || (each->site.part == PART_END && siting->cuts));
    }
    if (!on_face || beside_end || rule->how == PREP_NEAR || rule->how == PREP_TOWARD ||
        (siting->host_axis == NO_AXIS && overflows_face(siting, side_of(axis, 1)))) {
        return;
    }
    if (site_has(site, TRAIT_BROAD) || site_has(site, TRAIT_SHARP)) {
        add_face(siting, side_of_sized_end(siting, site, axis));
        siting->host_named &= site->thing != NULL;
    } else if (site->several || site->count == 2) {
        add_face(siting, side_of(axis, 1));
        add_face(siting, side_of(axis, -1));
    } else {
        add_face(siting, free_end(siting, site, axis));
    }
}

// The axis that "the end face", "the largest face" or "the 60 by 20 face" looks along, or NO_AXIS.
static int axis_by_size(const Siting *siting, const Site *site) {
    const Vec3 size = box_size(siting->host_box);
    if (site_has(site, TRAIT_ENDMOST)) {
        return host_length_axis(siting, site_part(site) == PART_WALL ? AXIS_Z : NO_AXIS);
    }
    for (int axis = 2; site->width > 0 && axis >= 0; axis--) {
        const double a = size.at[(axis + 1) % 3];
        const double b = size.at[(axis + 2) % 3];
        if (fabs(fmax(a, b) - fmax(site->length, site->width)) +
                fabs(fmin(a, b) - fmin(site->length, site->width)) <
            1e-6) {
            return axis;
        }
    }
    const bool broad = site_has(site, TRAIT_BROAD) && site_part(site) == PART_FACE;
    return broad ? thinnest_axis(siting->host_box) : NO_AXIS;
}

// "Another on the opposite face"
static int side_facing_model(const Siting *siting, const Site *site) {
    const Thing *model = siting->relocates ? NULL : siting->thing->model;
    const Placed *placed = model ? placed_of(siting->lowering, model) : NULL;
    const int side =
        placed && placed->copies.count == 1
            ? side_toward(transform_direction(siting->view, placed->copies.items[0].normal))
            : NO_SIDE;
    const bool other =
        (site_has(site, TRAIT_OTHER) || site_has(site, TRAIT_OPPOSITE)) && !site->several;
    return other && side != NO_SIDE &&
                   (side_axis(side) != AXIS_Z || site_part(site) == PART_FACE ||
                    siting->host_axis == AXIS_Z)
               ? opposite_side(side)
               : NO_SIDE;
}

static void add_faces_on_axis(Siting *siting, const Rule *rule, int axis) {
    add_face(siting, facing_side(axis));
    if (rule->site.several) {
        add_face(siting, opposite_side(facing_side(axis)));
    } else if (siting->thing->count == 1) {
        note_place(siting, rule->span, "taking the %s side", side_name(facing_side(axis)));
    }
}

// "the side", "each side", "one of the long sides", "every face".
static void add_unnamed_faces(Siting *siting, const Rule *rule) {
    const Site *site = &rule->site;
    const int upright = siting->host_axis != NO_AXIS ? siting->host_axis : AXIS_Z;
    const int longer = longest_axis(siting->host_box, upright);
    const int across = site_has(site, TRAIT_SHORT) ? longer : 3 - upright - longer;
    const int thin = siting->host_axis != NO_AXIS ? upright : thinnest_axis(siting->host_box);
    const Traits pairing =
        TRAIT(TRAIT_LONG) | TRAIT(TRAIT_SHORT) | TRAIT(TRAIT_OPPOSITE) | TRAIT(TRAIT_BROAD);
    const bool pair = site->count == 2 || (site->traits & pairing);
    const bool is_face = (site_part(site) == PART_FACE ||
                          (site_has(site, TRAIT_STRAIGHT) && siting->host_axis != NO_AXIS)) &&
                         !site_has(site, TRAIT_VERTICAL) && site->within != PART_SIDE &&
                         (!site_has(site, TRAIT_CIRCULAR) || site_has(site, TRAIT_STRAIGHT)) &&
                         !site_has(site, TRAIT_LONG) && !site_has(site, TRAIT_SHORT);
    const Vec3 size = box_size(siting->host_box);
    const bool squat = size.at[thin] < size.at[(thin + 1) % 3];
    const bool too_wide = !siting->cuts && siting->form.round && squat &&
                          (site->several || siting->host_axis != NO_AXIS) &&
                          box_size(siting->form.bounds).x > box_size(siting->host_box).at[thin];
    if (axis_by_size(siting, site) != NO_AXIS) {
        add_faces_on_axis(siting, rule, axis_by_size(siting, site));
    } else if (site->width > 0) {
        refuse_place(siting, rule->span, "not-there", "say \"the front face\"",
                     "the %s has no face of this size", thing_label(siting->host));
    } else if (((is_face &&
                 (site->count == 2 || (site->several && siting->host_axis != NO_AXIS))) ||
                too_wide) &&
               !(site->traits & ~(TRAIT(TRAIT_STRAIGHT) | (is_face ? TRAIT(TRAIT_CIRCULAR) : 0) |
                                  (site->several ? TRAIT(TRAIT_OPPOSITE) : 0)))) {
        add_faces_on_axis(siting, rule, thin);
    } else if ((is_face && !site->several) || overflows_face(siting, facing_side(across))) {
        return;
    } else if (pair || !site->several) {
        add_faces_on_axis(siting, rule, across);
    } else {
        for (int side = 0; side < SIDE_COUNT; side++) {
            if (is_face || side_axis(side) != upright) {
                add_face(siting, side);
            }
        }
    }
}

// "the opposite face", or "the other side" of a plate.
static bool is_reverse(const Siting *siting, const Site *site) {
    const Meaning part = site_part(site);
    const Vec3 size = box_size(siting->host_box);
    return (site_has(site, TRAIT_OTHER) || site_has(site, TRAIT_OPPOSITE)) && !site->several &&
           !siting->relocates &&
           (part == PART_FACE || (part == PART_SIDE && 2 * size.z < fmin(size.x, size.y)));
}

// The face that the object's latest feature is on.
static int last_face(const Siting *siting) {
    const Things *features = &body_of(siting->lowering, siting->object)->features;
    const Placed *last =
        features->count > 1 ? placed_of(siting->lowering, VEC_LAST(features)) : NULL;
    const int side =
        last && last->copies.count > 0
            ? side_toward(transform_direction(siting->view, last->copies.items[0].normal))
            : NO_SIDE;
    return side == NO_SIDE ? AT_TOP : side;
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
    } else if (site->side_count > 2 && siting->cuts && !part && rule->how == PREP_AT) {
        // "at the top, the bottom, the left and the right" is as seen on the face.
        return;
    } else if (site->side_count > 0) {
        for (size_t i = 0; i < site->side_count; i++) {
            const int side = only_bit(site->sides[i]);
            if (side == NO_SIDE ||
                (part != PART_FACE && part != PART_WALL && rule->how != PREP_FROM &&
                 (side_axis(side) != AXIS_Z
                      ? overflows_face(siting, side) ||
                            (rule->how == PREP_AT && side_axis(side) != siting->host_axis)
                      : siting->cuts && rule->how != PREP_THROUGH && rule->how != PREP_INTO &&
                            overflows_face(siting, side) &&
                            !FIND_SIZE(siting->thing, "depth", "extrusion")))) {
                siting->face_count = 0;
                return;
            }
            add_face(siting, side);
        }
    } else if (!part && siting->relocates && siting->host_named && rule->kind == RULE_ON &&
               rule->how == PREP_ON) {
        add_face(siting, AT_TOP);
    } else if (part && side_facing_model(siting, site) != NO_SIDE) {
        add_face(siting, side_facing_model(siting, site));
    } else if (is_reverse(siting, site)) {
        add_face(siting, opposite_side(last_face(siting)));
    } else if (part == PART_END || part == PART_START) {
        add_end_faces(siting, rule);
    } else if (part == PART_SIDE || part == PART_FACE || part == PART_WALL) {
        add_unnamed_faces(siting, rule);
    }
}

static bool lies_along_shaft(const Siting *siting) {
    if (!siting->cuts || siting->host_axis == NO_AXIS) {
        return false;
    }
    // A slot that is longer than the end is wide can only be in the side.
    const Size *length = is_of_kin(siting, "slotting") && !siting->face_rule
                             ? FIND_SIZE(siting->thing, "length")
                             : NULL;
    const Vec3 size = box_size(siting->host_box);
    return is_of_kin(siting, "lengthwise") ||
           (length && siting->face_count == 0 &&
            length->stated.value >= size.at[(siting->host_axis + 1) % 3] &&
            length->stated.value < size.at[siting->host_axis]);
}

// "its left face is flush with the right face of the block"
static bool is_back_to_back(const Rule *rule) {
    const int side = only_bit(site_sides(&rule->site));
    return side != NO_SIDE && site_sides(&rule->own) == BIT(opposite_side(side)) &&
           (side_axis(side) != AXIS_Z || rule->site.part != PART_EDGE);
}

static bool leads_into_cut(const Thing *thing) {
    VEC_EACH (rule, &thing->rules) {
        if ((rule->how == PREP_INTO || rule->how == PREP_TO || rule->how == VERB_TOUCH) &&
            rule->site.thing && is_cut(rule->site.thing)) {
            return true;
        }
    }
    return false;
}

// With `named`, "the wall" waits for a rule that says which.
static void find_named_faces(Siting *siting, bool named) {
    const Thing *thing = siting->thing;
    const bool coplanar = is_flat(thing) && thing->sketch->coplanar;
    VEC_EACH (rule, &thing->rules) {
        const bool landmark = rule->site.thing && rule->site.thing != siting->host &&
                              rule->site.thing != siting->object && !is_across_host(siting, rule);
        const bool slides = is_half_round(siting) && site_part(&rule->site) == PART_SIDE;
        const bool vague = named && site_part(&rule->site) == PART_WALL && !rule->site.side_count &&
                           !rule->site.face && !rule->site.several;
        // A hole into another comes from a side of the part.
        const bool from_outside = siting->cuts && !rule->site.thing && leads_into_cut(thing);
        if (siting->face_count > 0 || vague || landmark || coplanar || slides || !siting->host ||
            (is_cut(siting->host) && !from_outside)) {
            continue;
        }
        if (rule->kind == RULE_BESIDE && rule->valued && rule->site.part == PART_CORNER) {
            continue;
        }
        if (rule->kind == RULE_BESIDE && (!siting->cuts || side_axis(rule->side) == AXIS_Z)) {
            add_face(siting, rule->side);
        } else if (rule->kind == RULE_ALIGNED && !siting->cuts && is_back_to_back(rule)) {
            add_face(siting, only_bit(site_sides(&rule->site)));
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

// "every face except the bottom"
static void drop_excepted_faces(Siting *siting) {
    const Rule *rule = siting->face_count > 1 ? find_rule(siting->thing, RULE_EXCEPT) : NULL;
    size_t kept = 0;
    for (size_t i = 0; rule && i < siting->face_count; i++) {
        if (!(site_sides(&rule->site) & BIT(siting->faces[i]))) {
            siting->faces[kept++] = siting->faces[i];
        }
    }
    if (rule && kept > 0 && kept < siting->face_count) {
        siting->face_count = kept;
        siting->faces_excepted = true;
    }
}

static bool is_radial(const Siting *siting) {
    bool radial = false;
    bool on_face = false;
    VEC_EACH (rule, &siting->thing->rules) {
        radial |= rule->kind == RULE_ALONG && site_has(&rule->site, TRAIT_RADIAL);
        on_face |= rule->valued && (rule->kind == RULE_RING || rule->site.part == PART_CENTRE ||
                                    rule->site.part == PART_AXIS);
    }
    // A slot or a spoke that is some way from the axis lies along a radius of the face.
    if (radial) {
        return !(on_face && !siting->form.round);
    }
    const Rule *ring = find_rule(siting->thing, RULE_RING);
    return ring && !ring->valued && !siting->cuts && siting->host_named &&
           !find_rule(siting->thing, RULE_DISTANCE) && siting->thing->count != 1;
}

void choose_faces(Siting *siting) {
    if (choose_legs(siting)) {
        return;
    }
    find_named_faces(siting, true);

    find_named_faces(siting, false);
    drop_excepted_faces(siting);
    const int directed = directed_side(siting);
    const Rule *along = find_rule(siting->thing, RULE_ALONG);
    const bool level = along && site_has(&along->site, TRAIT_HORIZONTAL);
    const bool disagrees = siting->face_count > 0 && directed != NO_SIDE &&
                           side_axis(directed) != side_axis(siting->faces[0]) &&
                           !(level && side_axis(siting->faces[0]) != AXIS_Z);
    if (disagrees && siting->cuts && siting->form.round &&
        siting->face_rule->site.part == PART_FACE && siting->face_rule->site.side_count > 0 &&
        siting->thing->count == 1 && along && !along->implied && along->how != PREP_ALONG) {
        refuse_place(siting, along->span, "conflicting-place",
                     "name the face or the direction, and not both",
                     "this direction lies in the %s face, and doesn't go into it",
                     side_name(siting->faces[0]));
    }
    if (disagrees && (siting->face_rule->site.part != PART_FACE || siting->form.round) &&
        siting->face_rule->how != PREP_FROM && siting->face_rule->kind != RULE_BESIDE &&
        (siting->cuts || directed == AT_TOP)) {
        siting->face_count = 0;
        siting->face_rule = NULL;
    }
    if (siting->face_count == 1 && directed == opposite_side(siting->faces[0]) && !siting->cuts &&
        !is_flat(siting->thing) && !siting->relocates && siting->face_rule->kind == RULE_ON) {
        refuse_place(siting, siting->face_rule->span, "conflicting-place",
                     "say which face it stands on, or which faces are flush",
                     "the %s points into the face that it stands on", thing_label(siting->thing));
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
