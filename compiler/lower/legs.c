// The legs of a bracket, each of which is placed on as if it were a plate. In the bracket's own
// coordinates one lies along X, and one stands at the left end, or at both.
#include "compiler/lower/siting.h"

static const Rule *find_leg_rule(const Siting *siting) {
    VEC_EACH (rule, &siting->thing->rules) {
        if (site_part(&rule->site) == PART_LEG && rule->site.thing == siting->host) {
            return rule;
        }
    }
    return NULL;
}

// `side` is the bracket's own side that the leg lies against.
static void add_leg(Siting *siting, const Placed *host, int side, double thickness) {
    const Transform frame = transform_compose(siting->view, host->copies.items[0].frame);
    const int axis = side_axis(side);
    Box box = host->form.bounds;
    (side % 2 ? &box.max : &box.min)->at[axis] = box_side(box, side) - side_sign(side) * thickness;
    const Vec3 face = transform_direction(frame, side_vector(side == AT_BOTTOM ? AT_TOP : side));
    const int tip =
        side_toward(transform_direction(frame, side_vector(side == AT_BOTTOM ? AT_RIGHT : AT_TOP)));
    if (side_toward(face) != NO_SIDE && tip != NO_SIDE) {
        siting->legs[siting->face_count] = (Leg){box_transform(frame, box), tip};
        siting->faces[siting->face_count++] = side_toward(face);
    }
}

static SideSet named_legs(Siting *siting, const Rule *rule, const Placed *host) {
    const Site *site = &rule->site;
    const Vec3 size = box_size(host->form.bounds);
    const bool twin = has_adjective(siting->host, "u shaped");
    const SideSet uprights = BIT(AT_LEFT) | (twin ? BIT(AT_RIGHT) : 0);
    const SideSet sides = site_sides(site);
    const bool longer = size.x > size.z;
    if (site_has(site, TRAIT_HORIZONTAL) || sides == BIT(AT_BOTTOM)) {
        return BIT(AT_BOTTOM);
    }
    if (twin) {
        return sides ? sides & uprights : site->several ? uprights : 0;
    }
    if (site_has(site, TRAIT_VERTICAL) || sides == BIT(AT_TOP)) {
        return uprights;
    }
    if (site_has(site, TRAIT_LONG) != site_has(site, TRAIT_SHORT) &&
        fabs(size.x - size.z) > SLACK) {
        return site_has(site, TRAIT_LONG) == longer ? BIT(AT_BOTTOM) : uprights;
    }
    if (site->several || sides) {
        return sides ? 0 : uprights | BIT(AT_BOTTOM);
    }
    const bool other = site_has(site, TRAIT_OTHER);
    note_place(siting, rule->span, "taking the %s leg", other ? "upright" : "horizontal");
    return other ? uprights : BIT(AT_BOTTOM);
}

void enter_leg(Siting *siting, size_t index) {
    siting->leg = &siting->legs[index];
    siting->host_box = siting->leg->box;
    siting->normal = siting->faces[index];
}

bool choose_legs(Siting *siting) {
    const Rule *rule = siting->host && !siting->relocates ? find_leg_rule(siting) : NULL;
    if (!rule) {
        return false;
    }
    const Placed *host = placed_of(siting->lowering, siting->host);
    const SideSet sides = named_legs(siting, rule, host);
    double thickness = 0;
    double angle = 90;
    if (host->shape) {
        (void)shape_size(host->shape, (SizeName){"wall", "thickness"}, &thickness);
        (void)shape_size(host->shape, (SizeName){"bend", "angle"}, &angle);
    }
    for (int side = SIDE_COUNT - 1; side >= 0 && thickness > 0 && angle == 90; side--) {
        if (sides & BIT(side)) {
            add_leg(siting, host, side, thickness);
        }
    }
    if (siting->face_count == 0) {
        refuse_place(siting, rule->span, "ambiguous-place",
                     "say \"the vertical leg\" or \"the horizontal leg\" of a right-angled bracket",
                     "I can't tell which leg this is");
        return false;
    }
    siting->face_rule = rule;
    enter_leg(siting, 0);
    return true;
}
