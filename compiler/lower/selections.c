// From sites to selections of edges and faces, by role and direction.
#include "compiler/lower/lower.h"
#include "compiler/lower/siting.h"

typedef struct {
    Lowering *lowering;
    const Thing *step;
    const Site *site;
    const Thing *owner; // a feature, or NULL for the whole object
    IrRef selection;
    Box box;
    int upright; // the axis that "corners" run along
    int length;  // and the one that "ends" lie on
} Selector;

static void filter(Selector *selector, const char *name) {
    selector->selection = IR_EMIT(selector->lowering->program, OP_ONLY, selector->step->span,
                                  ir_ref(selector->selection), ir_keyword(name));
}

static void filter_toward(Selector *selector, const char *name, Vec3 direction) {
    selector->selection = IR_EMIT(
        selector->lowering->program, OP_ONLY, selector->step->span, ir_ref(selector->selection),
        ir_keyword(name), ir_number(direction.x), ir_number(direction.y), ir_number(direction.z));
}

static void filter_by_number(Selector *selector, const char *name, double number) {
    selector->selection = IR_EMIT(selector->lowering->program, OP_ONLY, selector->step->span,
                                  ir_ref(selector->selection), ir_keyword(name), ir_number(number));
}

static void push_marks(Lowering *lowering, const Thing *feature, Operands *operands) {
    Placed *placed = placed_of(lowering, feature);
    placed->blended = true;
    if (feature->kind == THING_FEATURE || feature->kind == THING_RECESS) {
        VEC_PUSH(lowering->arena, operands, ir_ref(placed->marked));
        return;
    }
    VEC_EACH (copy, &placed->copies) {
        VEC_PUSH(lowering->arena, operands, ir_ref(copy->solid));
    }
}

// Of one feature; or of all that were added, for NULL.
static void filter_by_feature(Selector *selector, const char *name, const Thing *feature) {
    Lowering *lowering = selector->lowering;
    Operands operands = {0};
    VEC_PUSH(lowering->arena, &operands, ir_ref(selector->selection));
    VEC_PUSH(lowering->arena, &operands, ir_keyword(name));
    if (feature) {
        push_marks(lowering, feature, &operands);
    }
    VEC_EACH (added, feature ? &(Things){0} : &body_of(lowering, selector->step->object)->added) {
        push_marks(lowering, *added, &operands);
    }
    // The faces that a blend or a hollowing made belong with the solid that they were made on.
    const bool reworked = string_equal(name, "within") && !(feature && is_cut(feature));
    VEC_EACH (mark, reworked ? &body_of(lowering, selector->step->object)->reworks : &(IrRefs){0}) {
        VEC_PUSH(lowering->arena, &operands, ir_ref(*mark));
    }
    selector->selection =
        ir_emit(lowering->program, OP_ONLY, selector->step->span, operands.items, operands.count);
}

static Selector start_selector(Lowering *lowering, const Thing *step, const Site *site,
                               Opcode opcode) {
    const Body *body = body_of(lowering, step->object);
    const Thing *owner = site->thing && !is_node(site->thing) ? site->thing : NULL;
    const Thing *shaped = owner ? owner : sole_feature(lowering, step->object);
    Selector selector = {lowering,
                         step,
                         site,
                         owner,
                         IR_EMIT(lowering->program, opcode, step->span, ir_ref(body->solid)),
                         body->bounds,
                         AXIS_Z,
                         AXIS_Z};
    const Placed *placed = is_node(shaped) ? NULL : placed_of(lowering, shaped);
    const int round = round_axis_of(lowering, shaped, step->object, transform_identity());
    if (placed) {
        const int side = side_toward(placed->copies.items[0].frame.axes[AXIS_Z]);
        selector.box = box_transform(placed->copies.items[0].frame, placed->form.bounds);
        selector.upright = side == NO_SIDE ? AXIS_Z : side_axis(side);
    }
    const Vec3 size = box_size(selector.box);
    const int thin = thinnest_axis(selector.box);
    if (!(placed && (is_cut(shaped) || shaped->sketch)) &&
        3 * size.at[thin] <= fmin(size.at[(thin + 1) % 3], size.at[(thin + 2) % 3])) {
        selector.upright = thin;
    }
    const bool stock = placed && !placed->form.box && placed->form.prism &&
                       size.at[selector.upright] > size.at[thin];
    selector.length = round != NO_AXIS           ? round
                      : stock && !is_cut(shaped) ? selector.upright
                                                 : longest_axis(selector.box, NO_AXIS);
    return selector;
}

static bool stands_on_side(const Selector *selector, SideSet sides) {
    const Placed *placed = selector->owner ? placed_of(selector->lowering, selector->owner) : NULL;
    const int foot = placed && placed->host
                         ? side_toward(vec3_scale(placed->copies.items[0].normal, -1))
                         : NO_SIDE;
    return foot != NO_SIDE && !is_cut(selector->owner) &&
           (sides == BIT(foot) || selector->site->part == PART_START);
}

// A solid's own edges lie between two of its faces; a cut's rim, or a boss's foot, has only one.
static void narrow_to_owner(Selector *selector, SideSet sides) {
    const Site *site = selector->site;
    const Body *body = body_of(selector->lowering, selector->step->object);
    const bool lengthwise =
        site->part == PART_CORNER || site_has(site, TRAIT_VERTICAL) || site->part == PART_FLOOR;
    if (selector->owner && is_cut(selector->owner)) {
        const Placed *placed = placed_of(selector->lowering, selector->owner);
        const int mouth = side_toward(placed->copies.items[0].normal);
        const bool floor =
            mouth != NO_SIDE && sides == BIT(opposite_side(mouth)) && !placed->through;
        filter_by_feature(
            selector, lengthwise || floor || site_has(site, TRAIT_INNER) ? "within" : "touching",
            selector->owner);
        if (!lengthwise && !floor && !site->all && !site_has(site, TRAIT_INNER)) {
            filter(selector, "convex");
        }
    } else if (stands_on_side(selector, sides)) {
        filter_by_feature(selector, "touching", selector->owner);
        filter(selector, "concave");
    } else if (body->features.count > 1 &&
               (selector->owner ||
                !(site->all || site_has(site, TRAIT_INNER) || (site->thing && !site->part)))) {
        filter_by_feature(selector, "within", selector->owner);
    }
}

// The inside corners of a box stand upright; the edges of its floor are no corners.
static bool is_open_box(const Selector *selector) {
    const Thing *object = selector->step->object;
    const Thing *shaped =
        selector->owner ? selector->owner : sole_feature(selector->lowering, object);
    const SolvedShape *shape =
        is_node(shaped) ? NULL
                        : probe_shape(selector->lowering->arena, selector->lowering->scene, shaped);
    double floor = 0;
    bool pocketed = false;
    VEC_EACH (feature, &body_of(selector->lowering, object)->features) {
        pocketed |= is_cut(*feature) && !(*feature)->through &&
                    is_kin(selector->lowering->scene, (*feature)->word, "pocket");
    }
    return object->hollowed_by || pocketed ||
           (shape && shape_size(shape, (SizeName){"floor", "thickness"}, &floor));
}

static void narrow_by_traits(Selector *selector) {
    const Site *site = selector->site;
    const bool of_cut = selector->owner && is_cut(selector->owner);
    if (site->part == PART_CORNER && !site_has(site, TRAIT_HORIZONTAL) &&
        !site_has(site, TRAIT_INNER) && !site->axes) {
        filter_toward(selector, "along",
                      vec3_axis(site_has(site, TRAIT_VERTICAL) ? AXIS_Z : selector->upright, 1));
    } else if (site->part == PART_CORNER && site->several && !site->axes &&
               !site_has(site, TRAIT_HORIZONTAL) && (of_cut || is_open_box(selector))) {
        filter_toward(selector, "along", vec3_axis(of_cut ? selector->upright : AXIS_Z, 1));
    } else if (site_has(site, TRAIT_VERTICAL) || (site->within == PART_SIDE && !site->side_count)) {
        filter_toward(selector, "along", vec3(0, 0, 1));
    }
    if (site_has(site, TRAIT_HORIZONTAL)) {
        filter_toward(selector, "across", vec3(0, 0, 1));
    }
    if (site->axes) {
        const int axis = only_bit(site->axes);
        filter_toward(selector, axis == NO_AXIS ? "across" : "along",
                      vec3_axis(axis == NO_AXIS ? only_bit(ALL_AXES & ~site->axes) : axis, 1));
    }
    if (site_has(site, TRAIT_LENGTHWISE) || site_has(site, TRAIT_CROSSWISE)) {
        filter_toward(selector, "along",
                      vec3_axis(site_has(site, TRAIT_CROSSWISE) ? AXIS_Y : selector->length, 1));
    }
    if (site_has(site, TRAIT_CIRCULAR) || site_has(site, TRAIT_STRAIGHT)) {
        filter(selector, site_has(site, TRAIT_CIRCULAR) ? "round" : "straight");
    }
    const Thing *shaped = selector->owner
                              ? selector->owner
                              : sole_feature(selector->lowering, selector->step->object);
    const bool turned = round_axis_of(selector->lowering, shaped, selector->step->object,
                                      transform_identity()) != NO_AXIS;
    const bool both = site_has(site, TRAIT_INNER) && site_has(site, TRAIT_OUTER);
    if (site_has(site, TRAIT_INNER) && !of_cut && !both) {
        filter(selector, turned && site->part != PART_CORNER ? "inner"
                         : site->side_count && site->part != PART_CORNER &&
                                 !(site_sides(site) & BIT(AT_BOTTOM))
                             ? "inner"
                             : "concave");
    } else if (site_has(site, TRAIT_OUTER) && !of_cut && !both) {
        filter(selector, "outer");
        filter(selector, "convex");
    } else if (!of_cut && !both && turned && !site->all &&
               (site->part == PART_END || !site->several)) {
        filter(selector, "outer");
    }
    if (site->length > 0) {
        filter_by_number(selector, "length", site->length);
    }
}

static IrRef select_at_sides(Selector selector, SideSet sides) {
    const Site *site = selector.site;
    narrow_to_owner(&selector, sides);
    narrow_by_traits(&selector);
    for (int side = SIDE_COUNT - 1; side >= 0 && !stands_on_side(&selector, sides); side--) {
        // A corner runs up the whole plate, so its "top" is the plate's back.
        const bool in_plan =
            site->part == PART_CORNER && side_axis(side) == AXIS_Z && selector.upright == AXIS_Z;
        if ((sides | site->face) & BIT(side) && !(in_plan && site->face & BIT(side))) {
            filter_toward(&selector, "side",
                          side_vector(in_plan ? side_of(AXIS_Y, side_sign(side)) : side));
        }
    }
    if (site_has(site, TRAIT_LONG) || site_has(site, TRAIT_SHORT)) {
        if (site_has(site, TRAIT_SHORT) && !sides && !site->face &&
            !site_has(site, TRAIT_HORIZONTAL) && site->part != PART_CORNER) {
            REPORT_NOTE(selector.lowering->diagnostics, site->span, "assumed-place",
                        "taking the shortest edges of all");
        }
        filter(&selector, site_has(site, TRAIT_LONG) ? "longest" : "shortest");
    }
    return selector.selection;
}

static size_t implied_sides(const Selector *selector, SideSet sides[SIDE_COUNT]) {
    const Site *site = selector->site;
    const Meaning part = site->part == PART_EDGE && site->within ? site->within : site->part;
    const Placed *placed = selector->owner ? placed_of(selector->lowering, selector->owner) : NULL;
    const int outward =
        placed && placed->host ? side_toward(placed->copies.items[0].normal) : NO_SIDE;
    const bool of_cut = placed && is_cut(selector->owner);
    const bool both = site->several && (part == PART_END || part == PART_SIDE);
    sides[0] = 0;
    for (size_t i = 0; i < site->side_count; i++) {
        sides[i] = site->sides[i];
    }
    // A plate drawn in plan has a "front" and a "back" that a hole through it opens onto.
    const bool off_axis = of_cut && outward != NO_SIDE && site->side_count == 2 &&
                          site_sides(site) == (BIT(AT_FRONT) | BIT(AT_BACK)) &&
                          side_axis(outward) != AXIS_Y;
    if (site->side_count > 0 && !off_axis) {
        return site->side_count;
    }
    if (off_axis || (both && (part == PART_END || of_cut))) {
        const int axis = of_cut && outward != NO_SIDE ? side_axis(outward) : selector->length;
        sides[0] = BIT(side_of(axis, 1));
        sides[1] = BIT(side_of(axis, -1));
        return 2;
    }
    if (part == PART_FLOOR) {
        sides[0] = BIT(of_cut && outward != NO_SIDE ? opposite_side(outward) : AT_BOTTOM);
    } else if (of_cut && outward != NO_SIDE &&
               (part == PART_MOUTH || !part || (part == PART_EDGE && !site->several))) {
        sides[0] = BIT(outward);
    } else if (part == PART_END || part == PART_START ||
               (part == PART_FACE && !site->several && !site->face &&
                site_has(site, TRAIT_CIRCULAR))) {
        const bool near =
            part == PART_START || site_has(site, TRAIT_OTHER) || site_has(site, TRAIT_OPPOSITE);
        const int far = outward != NO_SIDE && side_axis(outward) == selector->length
                            ? outward
                            : side_of(selector->length, 1);
        sides[0] = BIT(near ? opposite_side(far) : far);
        if (far != outward) {
            REPORT_NOTE(selector->lowering->diagnostics, site->span, "assumed-place",
                        "taking the end at the %s", side_name(only_bit(sides[0])));
        }
    }
    return 1;
}

static bool is_definite(const Selector *selector) {
    const Site *site = selector->site;
    const Thing *shaped = selector->owner
                              ? selector->owner
                              : sole_feature(selector->lowering, selector->step->object);
    const bool boxy = !is_node(shaped) && !is_cut(shaped) &&
                      !placed_of(selector->lowering, shaped)->form.round &&
                      !placed_of(selector->lowering, shaped)->host;
    if ((site->part == PART_EDGE || site->part == PART_CORNER) && !site->several &&
        !site->side_count && !site->face && !site->within && !site_has(site, TRAIT_INNER) && boxy &&
        !selector->step->limit.thing) {
        REPORT_ERROR(selector->lowering->diagnostics, site->span, "ambiguous-place",
                     "there are several that \"%s\" could be",
                     span_text(selector->lowering->arena, site->span));
        diagnose_hint(
            selector->lowering->diagnostics,
            "name it by its sides, as in \"the top front edge\" or \"the back left corner\"");
        return false;
    }
    return true;
}

static IrRef select_site(Lowering *lowering, const Thing *step, const Site *site) {
    if (!require_placed(lowering, site->thing, site->span)) {
        return 0;
    }
    Selector selector = start_selector(lowering, step, site, OP_EDGES);
    SideSet sides[SIDE_COUNT];
    IrRefs parts = {0};
    if (step->limit.thing && require_placed(lowering, step->limit.thing, step->span)) {
        filter_by_feature(&selector, "touching", selector.owner);
        filter_by_feature(&selector, "touching", step->limit.thing);
        return selector.selection;
    }
    if (!is_definite(&selector)) {
        return 0;
    }
    const size_t count = implied_sides(&selector, sides);
    for (size_t i = 0; i < count; i++) {
        VEC_PUSH(lowering->arena, &parts, select_at_sides(selector, sides[i]));
    }
    selector.selection = emit_union(lowering, step->span, &parts);
    if (site->count > 0 && site->part != PART_END && site->part != PART_SIDE &&
        site->part != PART_FACE) {
        filter_by_number(&selector, "count", site->count);
    }
    return selector.selection;
}

IrRef select_edges(Lowering *lowering, const Thing *step) {
    IrRefs parts = {0};
    VEC_EACH (site, &step->sites) {
        VEC_PUSH(lowering->arena, &parts, select_site(lowering, step, site));
        if (!VEC_LAST(&parts)) {
            return 0;
        }
    }
    IrRef selection = emit_union(lowering, step->span, &parts);
    VEC_EACH (exception, &step->exceptions) {
        Site site = *exception;
        site.thing = site.thing ? site.thing : step->sites.items[0].thing;
        site.part = site.part ? site.part : step->sites.items[0].part;
        site.several = true;
        const IrRef excepted = select_site(lowering, step, &site);
        selection = excepted ? IR_EMIT(lowering->program, OP_SUBTRACT, exception->span,
                                       ir_ref(selection), ir_ref(excepted))
                             : 0;
    }
    return selection;
}

IrRef select_faces(Lowering *lowering, const Thing *step, const Site *site) {
    if (!require_placed(lowering, site->thing, site->span)) {
        return 0;
    }
    Selector all = start_selector(lowering, step, site, OP_FACES);
    SideSet sides[SIDE_COUNT];
    IrRefs parts = {0};
    if (all.owner && body_of(lowering, step->object)->features.count > 1) {
        filter_by_feature(&all, "within", all.owner);
    }
    const size_t count =
        all.owner && is_cut(all.owner) && !site->side_count ? 1 : implied_sides(&all, sides);
    for (size_t i = 0; i < count; i++) {
        Selector selector = all;
        const int side =
            all.owner && is_cut(all.owner) && !site->side_count ? NO_SIDE : only_bit(sides[i]);
        if (side == NO_SIDE) {
            filter_toward(&selector, "along", vec3(0, 0, 1));
        } else {
            filter_toward(&selector, "facing", side_vector(side));
            filter_toward(&selector, "side", side_vector(side));
        }
        VEC_PUSH(lowering->arena, &parts, selector.selection);
    }
    return emit_union(lowering, step->span, &parts);
}
