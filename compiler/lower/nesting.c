// Which outlines of one sketch are holes: those that lie in the material of the ones before.
#include "compiler/lower/stepping.h"

static bool encloses_point(const Points *points, Vec3 at) {
    bool inside = false;
    for (size_t i = 0; i < points->count; i++) {
        const Vec3 a = points->items[i].at;
        const Vec3 b = points->items[(i + 1) % points->count].at;
        const double bulge = points->items[i].extra;
        const Vec3 left = vec3(a.y - b.y, b.x - a.x, 0);
        inside ^=
            (a.y > at.y) != (b.y > at.y) && at.x < a.x + (at.y - a.y) * (b.x - a.x) / (b.y - a.y);
        if (bulge != 0) {
            // Between an arc and its chord, inside and outside change places.
            const Vec3 centre = vec3_add(vec3_scale(vec3_add(a, b), 0.5),
                                         vec3_scale(left, (1 - bulge * bulge) / (4 * bulge)));
            inside ^= bulge * vec3_dot(vec3_sub(at, a), left) < 0 &&
                      vec3_length(vec3_sub(at, centre)) < vec3_length(vec3_sub(a, centre));
        }
    }
    return inside;
}

bool encloses(const Thing *thing, const Placed *outer, const Copy *around, const Placed *inner) {
    const Transform map =
        transform_compose(transform_invert(around->frame), inner->copies.items[0].frame);
    const Box box = box_transform(map, inner->form.bounds);
    const Box room = outer->form.bounds;
    Vec3 middle = box_centre(box);
    middle.z = 0;
    if (box.min.x < room.min.x - SLACK || box.min.y < room.min.y - SLACK ||
        box.max.x > room.max.x + SLACK || box.max.y > room.max.y + SLACK) {
        return false;
    }
    if (outer->form.round) {
        return vec3_length(middle) < room.max.x && vec3_length(middle) >= outer->form.bore;
    }
    return thing->word || encloses_point(&thing->sketch->points, middle);
}

Effect nesting_effect(Siting *siting, const Placed *placed) {
    Lowering *lowering = siting->lowering;
    const Thing *thing = siting->thing;
    const Thing *leader = thing->sketch->follows;
    bool inside = false;
    VEC_EACH (each, &body_of(lowering, thing->object)->features) {
        const Thing *other = *each;
        const Placed *its = placed_of(lowering, other);
        if (other != leader && !(other->sketch && other->sketch->follows == leader)) {
            continue;
        }
        VEC_EACH (copy, &its->copies) {
            inside = encloses(other, its, copy, placed) ? its->effect == EFFECT_ADDS : inside;
        }
        if (its->effect == EFFECT_ADDS && encloses(thing, placed, placed->copies.items, its)) {
            REPORT_ERROR(lowering->diagnostics, thing->span, "ambiguous-place",
                         "the %s lies all round the %s, which was drawn before it",
                         thing_label(thing), thing_label(other));
            diagnose_hint(lowering->diagnostics,
                          "draw the outer outline first, and then its holes");
        }
    }
    return inside ? EFFECT_CUTS : EFFECT_ADDS;
}
