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
        return half_of(siting, site_box(siting, &(Site){.thing = site->thing}),
                       only_bit(site->half));
    }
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
        if (siting->cuts && rule->valued) {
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
