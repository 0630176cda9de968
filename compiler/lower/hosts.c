// Which feature a thing stands on or is cut into.
#include "compiler/lower/siting.h"

bool is_half_round(const Siting *siting) {
    const Thing *thing = siting->thing;
    return !siting->relocates &&
           (is_of_kin(siting, "half") ||
            (is_of_kin(siting, "piercing") && has_adjective(thing, "semicircular")));
}

bool is_of_kin(const Siting *siting, const char *kin) {
    return is_kin(siting->lowering->scene, siting->thing->word, kin);
}

bool is_named_as(const Siting *siting, const char *kin) {
    const char *noun = siting->thing->noun;
    return noun && is_kin(siting->lowering->scene, &(FeatureWord){.name = noun}, kin);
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

static Box half_of(const Siting *siting, Box box, int side) {
    const bool in_plan = side_axis(side) == side_axis(siting->normal) && side_axis(side) == AXIS_Z;
    const int axis = in_plan ? AXIS_Y : side_axis(side);
    (side % 2 ? &box.max : &box.min)->at[axis] = box_centre(box).at[axis];
    return box;
}

Box site_box(Siting *siting, const Site *site) {
    if (site->half) {
        Box box = site_box(siting, &(Site){.thing = site->thing});
        for (int side = 0; side < SIDE_COUNT; side++) {
            box = site->half & BIT(side) ? half_of(siting, box, side) : box;
        }
        return box;
    }
    if (site->thing && site->thing != siting->host) {
        return box_of(siting->lowering, site->thing, siting->object, siting->view);
    }
    if (siting->whole_sides && !site->thing &&
        (site->part == PART_END || site_sides(site) & siting->whole_sides)) {
        const Box all = box_of(siting->lowering, siting->object, siting->object, siting->view);
        const int axis = side_axis(__builtin_ctz(siting->whole_sides));
        Box box = siting->host_box;
        box.min.at[axis] = all.min.at[axis];
        box.max.at[axis] = all.max.at[axis];
        return box;
    }
    const bool inside = site->part == PART_FLOOR || (site->part == PART_WALL && !siting->cuts) ||
                        (site_has(site, TRAIT_INNER) && siting->host_axis == NO_AXIS);
    return inside && siting->host ? inner_box(siting) : siting->host_box;
}

static const Placed *plain_prism(const Siting *siting, const Thing *thing) {
    thing = sole_feature(siting->lowering, thing);
    const Placed *placed =
        thing && !is_node(thing) && !siting->leg ? placed_of(siting->lowering, thing) : NULL;
    return placed && placed->shape && placed->copies.count == 1 && !placed->form.box &&
                   !placed->form.round && thing->object == siting->object
               ? placed
               : NULL;
}

static int sides_of(const Placed *placed) {
    double sides = 0;
    return placed && shape_size(placed->shape, (SizeName){NULL, "sides"}, &sides)
               ? (int)round(sides)
               : 0;
}

int regular_sides(const Siting *siting) {
    const Placed *placed = plain_prism(siting, siting->host);
    const Transform frame = placed ? transform_compose(siting->view, placed->copies.items[0].frame)
                                   : transform_identity();
    return side_toward(frame.axes[AXIS_Z]) == AT_TOP && side_toward(frame.axes[AXIS_X]) == AT_RIGHT
               ? sides_of(placed)
               : 0;
}

Vec3 site_centre(Siting *siting, const Site *site) {
    const Thing *thing = sole_feature(siting->lowering, site->thing ? site->thing : siting->host);
    const Placed *placed = site->half ? NULL : plain_prism(siting, thing);
    if (!placed || !placed->form.prism ||
        !(sides_of(placed) % 2 || has_adjective(thing, "triangular") ||
          is_kin(siting->lowering->scene, thing->word, "three sided"))) {
        return box_centre(site_box(siting, site));
    }
    const Box bounds = placed->form.bounds;
    Vec3 centre = box_centre(bounds);
    centre.y = sides_of(placed) ? 0 : bounds.min.y + box_size(bounds).y / 3;
    centre.x = !sides_of(placed) && has_adjective(thing, "right")
                   ? bounds.min.x + box_size(bounds).x / 3
                   : centre.x;
    return transform_point(transform_compose(siting->view, placed->copies.items[0].frame), centre);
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

bool is_across_host(const Siting *siting, const Rule *rule) {
    const Thing *thing = rule->site.thing;
    const Placed *placed = rule->kind == RULE_BESIDE && !rule->valued && thing && !is_node(thing) &&
                                   !is_cut(thing) && !rule->site.part
                               ? placed_of(siting->lowering, thing)
                               : NULL;
    return placed && placed->host && placed->copies.count == 1 && thing->object == siting->object &&
           !siting->relocates &&
           side_toward(placed->copies.items[0].normal) == opposite_side(rule->side) &&
           side_axis(rule->side) == AXIS_Z &&
           fabs(box_side(
                    box_of(siting->lowering, placed->host, siting->object, transform_identity()),
                    opposite_side(rule->side)) -
                box_side(box_of(siting->lowering, thing, siting->object, transform_identity()),
                         rule->side)) < SLACK;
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
        if ((siting->cuts &&
             (rule->valued || (is_cut(thing) && find_rule(siting->thing, RULE_DISTANCE)))) ||
            is_across_host(siting, rule)) {
            return 0;
        }
        if (landmark && side_axis(rule->side) != AXIS_Z) {
            return rule->valued || is_cut(thing) || siting->cuts ? 0 : 5;
        }
        return 5;
    case RULE_CENTRED:
        return rule->how == PREP_IN_LINE ? 0 : 3;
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

// The level along the axis that a rule names, in a box; or NAN.
static double level_named(const Rule *rule, Box all, int axis, bool round) {
    const Site *site = &rule->site;
    const bool end = round && site->part == PART_END && !site->side_count && !site->several;
    const int side = end ? side_of(axis, site_has(site, TRAIT_OTHER) ? -1 : 1)
                         : side_on_axis(site_sides(site), axis);
    if (rule->kind == RULE_COORDINATE && rule->axes == BIT(axis)) {
        return rule->value;
    }
    const bool measures =
        rule->kind == RULE_DISTANCE || (round && rule->kind == RULE_ON && rule->how == PREP_AT);
    return measures && side != NO_SIDE && !rule->share
               ? box_side(all, side) - side_sign(side) * (rule->value + 1e-6)
               : NAN;
}

// On a stepped shaft, a cut that is measured from an end is in the section that it comes to. So is
// one in the side of a part with several levels.
static void choose_section(Siting *siting) {
    Lowering *lowering = siting->lowering;
    const Things *added = &body_of(lowering, siting->object)->added;
    if (added->count < 2 || added->count > 100 || is_flat(siting->thing)) {
        return;
    }
    const int round = round_axis_of(lowering, siting->object, siting->object, siting->view);
    const int axis = round == NO_AXIS ? AXIS_Z : round;
    bool sideways = round != NO_AXIS;
    bool measured = false;
    VEC_EACH (rule, &siting->thing->rules) {
        sideways |= (rule->kind == RULE_ON && rule->site.part != PART_EDGE &&
                     rule->site.part != PART_CORNER && rule->how != PREP_AT &&
                     rule->how != PREP_NEAR && (site_sides(&rule->site) & ~axis_sides(AXIS_Z))) ||
                    (rule->kind == RULE_ALONG &&
                     ((rule->axes & ~BIT(AXIS_Z)) || site_has(&rule->site, TRAIT_HORIZONTAL)));
        measured |= !isnan(level_named(rule, siting->host_box, axis, round != NO_AXIS));
    }
    const Box all = sideways && measured
                        ? box_of(lowering, siting->object, siting->object, siting->view)
                        : (Box){0};
    double widest = 0;
    VEC_EACH (rule, sideways && measured ? &siting->thing->rules : &(Rules){0}) {
        const double level = level_named(rule, all, axis, round != NO_AXIS);
        VEC_EACH (feature, isnan(level) || siting->whole_sides ? &(Things){0} : added) {
            const Box box = box_of(lowering, *feature, siting->object, siting->view);
            if (level > box.min.at[axis] && level < box.max.at[axis] &&
                box_size(box).at[(axis + 1) % 3] > widest) {
                widest = box_size(box).at[(axis + 1) % 3];
                siting->host = *feature;
            }
        }
        siting->whole_sides |= widest > 0 ? axis_sides(axis) : 0;
    }
}

void choose_host(Siting *siting) {
    Lowering *lowering = siting->lowering;
    const Thing *thing = siting->thing;
    int best = !thing->limit.thing ? 0 : thing->limit.thing->kind == THING_PICK ? 2 : 3;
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
        if (!siting->failed && hosting_rank(siting, rule) > best) {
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
    if (siting->host && !siting->failed && siting->cuts && !siting->host_named &&
        !siting->relocates) {
        choose_section(siting);
    }
    if (siting->host && !siting->failed) {
        choose_view(siting);
        siting->host_box = box_of(lowering, siting->host, siting->object, siting->view);
        siting->host_axis = round_axis_of(lowering, siting->host, siting->object, siting->view);
    }
}
