// Cuts that take their shape from a round host: grooves and shoulders that go right round it, and
// keyways in its bore.
#include "compiler/lower/siting.h"

static bool is_inside(const Siting *siting) {
    bool inside = is_tagged(siting, TRAIT_INNER) || (siting->host_named && is_cut(siting->host));
    VEC_EACH (rule, &siting->thing->rules) {
        inside |= rule->kind != RULE_DISTANCE && (site_has(&rule->site, TRAIT_INNER) ||
                                                  (rule->how == PREP_INSIDE && !rule->implied));
    }
    return inside;
}

// The radius of the host's bore, or of a hole along its axis; 0 when it has none.
static double bore_radius(const Siting *siting) {
    const Thing *host = sole_feature(siting->lowering, siting->host);
    const int across = (siting->host_axis + 1) % 3;
    if (is_cut(host)) {
        return box_size(siting->host_box).at[across] / 2;
    }
    double radius = is_node(host) ? 0 : placed_of(siting->lowering, host)->form.bore;
    VEC_EACH (feature, &body_of(siting->lowering, siting->object)->features) {
        if (radius > 0 || !is_cut(*feature) || !placed_of(siting->lowering, *feature)->through ||
            round_axis_of(siting->lowering, *feature, siting->object, siting->view) !=
                siting->host_axis) {
            continue;
        }
        const Box box = box_of(siting->lowering, *feature, siting->object, siting->view);
        Vec3 apart = vec3_sub(box_centre(box), box_centre(siting->host_box));
        apart.at[siting->host_axis] = 0;
        const bool single = placed_of(siting->lowering, *feature)->copies.count == 1;
        radius = single && vec3_length(apart) < SLACK ? box_size(box).at[across] / 2 : 0;
    }
    return radius;
}

static bool names_end(int axis, const Rule *rule) {
    const Site *site = &rule->site;
    return (rule->kind == RULE_ON || rule->kind == RULE_CENTRED) &&
           (site_part(site) == PART_END || ((site_sides(site) | site->face) & axis_sides(axis)));
}

static bool girdles(const Siting *siting) {
    const Thing *thing = siting->thing;
    const bool shoulder = is_of_kin(siting, "edging");
    if (!siting->cuts || siting->host_axis == NO_AXIS || thing->sketch ||
        !(shoulder || is_of_kin(siting, "girdling")) || thing->request.parameters.count > 0) {
        return false;
    }
    const Rule *ring = find_rule(thing, RULE_RING);
    const Vec3 size = box_size(siting->host_box);
    const bool slender = size.at[siting->host_axis] > size.at[(siting->host_axis + 1) % 3];
    const bool around =
        (ring && !ring->valued) || is_tagged(siting, TRAIT_OUTER) || is_inside(siting);
    bool axial = slender && is_of_kin(siting, "grooving");
    bool on_end = false;
    bool straight = false;
    VEC_EACH (rule, &thing->rules) {
        axial |= rule->kind == RULE_COORDINATE || rule->kind == RULE_RANGE ||
                 (rule->kind == RULE_DISTANCE && (slender || rule->site.part != PART_EDGE));
        on_end |= names_end(siting->host_axis, rule) && (rule->site.part != PART_EDGE) &&
                  !(rule->how == PREP_AT || rule->how == PREP_NEAR);
        straight |=
            rule->kind == RULE_ALONG || rule->kind == RULE_SPAN || rule->kind == RULE_BEARING;
    }
    if (shoulder && !is_of_kin(siting, "grooving")) {
        const bool rebate =
            !slender && around && !FIND_SIZE(thing, "diameter") && !is_inside(siting);
        return !straight && !rebate &&
               (is_of_kin(siting, "notching") ? around && slender && thing->count == 1 : true);
    }
    return (around || (axial && !straight)) && !(straight && thing->count != 1) &&
           !(on_end && !(around && slender)) && !(ring && ring->valued) &&
           (around || !FIND_SIZE(thing, "length"));
}

typedef struct {
    double width, surface, root;
} Girdle;

// The radius of "a semicircular groove", or of one that has no width, is that of its section.
static bool has_round_section(const Siting *siting) {
    const Thing *thing = siting->thing;
    const bool curved = has_adjective(thing, "semicircular") ||
                        has_adjective(thing, "round bottomed") || has_adjective(thing, "u shaped");
    return is_of_kin(siting, "grooving") && thing->request.extents.count == 0 &&
           !FIND_SIZE(thing, "width", "length", "height", "size") &&
           (FIND_SIZE(thing, "radius") || (curved && FIND_SIZE(thing, "diameter")));
}

static bool size_girdle(Siting *siting, Girdle *girdle, Operands *attributes) {
    static const char *const known[] = {"width",  "size",   "depth",  "diameter",
                                        "radius", "height", "length", NULL};
    const Thing *thing = siting->thing;
    const bool inside = is_inside(siting);
    const Rule *range = find_rule(thing, RULE_RANGE);
    const Size *width = FIND_SIZE(thing, "width", "length", "height", "size");
    const Size *depth = FIND_SIZE(thing, "depth");
    const double outward = inside ? 1 : -1;
    double deep = size_or_extent(thing, depth, width ? 0 : 1);
    *girdle = (Girdle){range && !width ? fabs(range->far - range->value)
                                       : size_or_extent(thing, width, 0),
                       inside ? bore_radius(siting)
                              : box_size(siting->host_box).at[(siting->host_axis + 1) % 3] / 2,
                       -1};
    if (!check_step_sizes(siting->lowering, thing, known)) {
        return false;
    }
    VEC_EACH (size, &thing->sizes) {
        const char *noun = size->stated.name.noun;
        girdle->root = string_equal(noun, "diameter") ? size->stated.value / 2
                       : string_equal(noun, "radius") ? size->stated.value
                                                      : girdle->root;
    }
    if (has_round_section(siting)) {
        girdle->width = 2 * girdle->root;
        deep = deep > 0 ? deep : girdle->root;
        girdle->root = -1;
    }
    // A shoulder that has a diameter is "deep" along the axis.
    if (girdle->root >= 0 && girdle->width == 0 && is_of_kin(siting, "edging")) {
        girdle->width = deep;
        depth = NULL;
    }
    if (girdle->width == 0) {
        girdle->width = assume_size(siting, "width", girdle->surface / 4, attributes);
    }
    if (girdle->root < 0) {
        deep = deep > 0 ? deep : assume_size(siting, "depth", girdle->width / 2, attributes);
        girdle->root = girdle->surface + outward * deep;
    }
    const double cut = outward * (girdle->root - girdle->surface);
    if (girdle->root <= 0 || girdle->surface <= 0 || cut <= 0 || thing->request.extents.count > 2 ||
        (depth && fabs(cut - deep) > depth->stated.precision)) {
        REPORT_ERROR(siting->lowering->diagnostics, thing->span, "cannot-exist",
                     "these sizes make no %s in a diameter of %s", thing_label(thing),
                     string_of_number(siting->lowering->arena, 2 * girdle->surface));
        return false;
    }
    return true;
}

// The section, turned about Z. It reaches from the root to the surface, or to the axis in a bore.
static IrRef emit_girdle(Siting *siting, const Girdle *girdle) {
    Program *program = siting->lowering->program;
    const Thing *thing = siting->thing;
    const double half = girdle->width / 2;
    const double depth = girdle->surface - girdle->root;
    const bool pointed = has_adjective(thing, "v shaped") || is_of_kin(siting, "pointed");
    const bool curved = has_adjective(thing, "u shaped") ||
                        has_adjective(thing, "round bottomed") ||
                        has_adjective(thing, "semicircular") || has_round_section(siting);
    const double shoulder = girdle->root + (curved ? copysign(fmin(half, fabs(depth)), depth) : 0);
    const double bulge = curved ? (shoulder - girdle->root) / half : 0;
    const double clear = depth < 0 ? 0 : girdle->surface + half;
    const double corners[][3] = {{shoulder, pointed ? 0 : half, bulge},
                                 {shoulder, -half, 0},
                                 {girdle->surface, -half, 0},
                                 {clear, -half, 0},
                                 {clear, half, 0},
                                 {girdle->surface, half, 0}};
    Operands operands = {0};
    for (size_t i = 0; i < 3 * COUNT_OF(corners); i++) {
        const bool repeats = fabs(shoulder - girdle->surface) < SLACK && (i / 3 == 2 || i / 3 == 5);
        if (!repeats && !(pointed && i / 3 == 1)) {
            VEC_PUSH(siting->lowering->arena, &operands, ir_number(corners[i / 3][i % 3]));
        }
    }
    const IrRef outline = ir_emit(program, OP_OUTLINE, thing->span, operands.items, operands.count);
    const IrRef upright = ir_emit_transform(program, thing->span, outline, face_frame(AT_FRONT));
    return IR_EMIT(program, OP_REVOLVE, thing->span, ir_ref(upright), ir_number(360));
}

void slide_along_axis(Siting *siting, Thing *plain, int axis, double length) {
    const Thing *thing = siting->thing;
    plain->rules = (Rules){0};
    VEC_EACH (rule, &thing->rules) {
        Rule own = *rule;
        const SideSet ends = (site_sides(&rule->site) | rule->site.face) & axis_sides(axis);
        if (ends && (rule->kind == RULE_ON || rule->kind == RULE_CENTRED)) {
            own.kind = RULE_ON;
            own.site.part = PART_END;
            own.site.sides[0] = (unsigned char)ends;
            own.site.side_count = rule->site.side_count > 1 ? rule->site.side_count : 1;
            own.site.sides[0] = rule->site.side_count > 1 ? rule->site.sides[0] : own.site.sides[0];
        }
        own.site.part =
            own.kind == RULE_DISTANCE && own.site.part == PART_EDGE ? PART_END : own.site.part;
        own.axes = own.kind == RULE_SPACING ? BIT(axis) : own.axes;
        const bool says_nothing = (own.kind == RULE_ON && !names_end(axis, &own)) ||
                                  own.kind == RULE_RING || own.kind == RULE_BEARING ||
                                  own.kind == RULE_TURN_APART ||
                                  (own.kind == RULE_DISTANCE && own.site.part == PART_AXIS);
        if (!says_nothing) {
            VEC_PUSH(siting->lowering->arena, &plain->rules, own);
        }
    }
    siting->thing = plain;
    siting->normal = siting->faces[0] = axis == AXIS_X ? AT_BACK : AT_RIGHT;
    siting->face_count = 1;
    siting->turn = turn_toward(AXIS_Z, side_of(axis, 1));
    siting->form =
        (Form){.bounds = {vec3(0, 0, -length / 2), vec3(0, 0, length / 2)}, .sinks = true};
    siting->own = box_transform(siting->turn, siting->form.bounds);
    find_positions(siting);
    siting->thing = thing;
}

static Transform frame_on_axis(const Siting *siting, const Position *position) {
    Transform frame = siting->turn;
    frame.origin = box_centre(siting->host_box);
    frame.origin.at[siting->host_axis] = position->at.at[siting->host_axis];
    return frame;
}

static bool is_placed_along_axis(const Siting *siting) {
    bool placed = false;
    VEC_EACH (rule, &siting->thing->rules) {
        placed |=
            names_end(siting->host_axis, rule) || (rule->kind < RULE_RING && rule->kind != RULE_ON);
    }
    return placed;
}

bool lower_turned(Siting *siting) {
    const Thing *thing = siting->thing;
    Operands attributes = {0};
    Girdle girdle;
    if (!girdles(siting)) {
        return false;
    }
    if (!size_girdle(siting, &girdle, &attributes)) {
        return true;
    }
    if (!is_placed_along_axis(siting) && !is_of_kin(siting, "grooving")) {
        refuse_place(siting, thing->span, "needs-place", "say \"at the top end\"",
                     "the text doesn't say which end gets the %s", thing_label(thing));
    } else if (!is_placed_along_axis(siting)) {
        note_place(siting, thing->span, "no distance is given, so the %s is halfway along",
                   thing_label(thing));
    }
    Thing plain = *thing;
    slide_along_axis(siting, &plain, siting->host_axis, girdle.width);
    const double outer = fmax(girdle.root, girdle.surface);
    const Form form = {
        {vec3(-outer, -outer, -girdle.width / 2), vec3(outer, outer, girdle.width / 2)},
        .round = true,
        .sinks = true};
    const Dimension dimensions[] = {
        {"width", girdle.width}, {"depth", fabs(girdle.root - girdle.surface)}, {NULL, 0}};
    Placed *placed =
        adopt_solid(siting, emit_girdle(siting, &girdle), form, dimensions, attributes);
    VEC_EACH (position, &siting->positions) {
        add_derived_copy(siting, placed, frame_on_axis(siting, position));
    }
    if (!siting->failed) {
        combine_copies(siting->lowering, thing, thing->object, thing->span);
    }
    return true;
}

// The directions of the keyways: those named, or else 12 o'clock, and evenly round from there.
static Transforms keyway_turns(Siting *siting) {
    const Thing *thing = siting->thing;
    const int axis = siting->host_axis;
    const Vec3 about = vec3_axis(axis, axis == AXIS_Y ? -1 : 1);
    int lateral[2];
    lateral_axes(side_of(axis, 1), lateral);
    Doubles angles = {0};
    Transforms turns = {0};
    VEC_EACH (rule, &thing->rules) {
        const SideSet sides =
            rule->kind == RULE_DISTANCE ? 0 : site_sides(&rule->site) & ~axis_sides(axis);
        const int side = only_bit(sides);
        if (rule->kind == RULE_BEARING || rule->kind == RULE_TILT) {
            VEC_PUSH(siting->lowering->arena, &angles, rule->value);
        } else if (side != NO_SIDE) {
            VEC_PUSH(siting->lowering->arena, &angles,
                     90. * (side_axis(side) == lateral[1]) + 180. * (side % 2));
        }
    }
    if (angles.count == 0) {
        note_place(siting, thing->span, "no direction is given, so the %s is at 12 o'clock",
                   thing_label(thing));
        VEC_PUSH(siting->lowering->arena, &angles, 90);
    }
    const Rule *step = find_rule(thing, RULE_TURN_APART);
    for (int i = (int)angles.count; i < thing->count; i++) {
        VEC_PUSH(siting->lowering->arena, &angles,
                 angles.items[0] + i * (step ? step->value : 360. / thing->count));
    }
    VEC_EACH (angle, &angles) {
        const Vec3 out =
            transform_direction(transform_rotate(about, *angle), vec3_axis(lateral[0], 1));
        VEC_PUSH(siting->lowering->arena, &turns,
                 (Transform){.axes = {out, vec3_cross(about, out), about}});
    }
    return turns;
}

// Its depth is measured from the bore, on its own middle.
bool lower_bore_keyway(Siting *siting) {
    static const char *const known[] = {"width", "size", "depth", "length", "height", NULL};
    const Thing *thing = siting->thing;
    Program *program = siting->lowering->program;
    if (!siting->cuts || siting->host_axis == NO_AXIS || !is_of_kin(siting, "keyed") ||
        bore_radius(siting) == 0 || thing->request.parameters.count > 0 ||
        !(is_inside(siting) || (is_of_kin(siting, "lengthwise") && !FIND_SIZE(thing, "length") &&
                                !is_tagged(siting, TRAIT_OUTER)))) {
        return false;
    }
    if (!check_step_sizes(siting->lowering, thing, known)) {
        return true;
    }
    Operands attributes = {0};
    const double bore = bore_radius(siting);
    const Size *stated = FIND_SIZE(thing, "width", "size");
    double width = size_or_extent(thing, stated, 0);
    double depth = size_or_extent(thing, FIND_SIZE(thing, "depth", "height"), stated ? 0 : 1);
    double length = size_or_extent(thing, FIND_SIZE(thing, "length"), 2);
    VEC_EACH (rule, &thing->rules) {
        depth = rule->kind == RULE_DISTANCE &&
                        (rule->site.part == PART_AXIS || rule->site.part == PART_CENTRE) &&
                        depth == 0
                    ? rule->value - bore
                    : depth;
    }
    width = width > 0 ? width : assume_size(siting, "width", bore / 2, &attributes);
    depth = depth > 0 ? depth : assume_size(siting, "depth", width / 2, &attributes);
    length = length > 0 ? length : box_size(siting->host_box).at[siting->host_axis];
    const Transforms turns = keyway_turns(siting);
    Thing plain = *thing;
    plain.count = 1;
    slide_along_axis(siting, &plain, siting->host_axis, length);
    const Box bounds = {vec3(0, -width / 2, -length / 2),
                        vec3(bore + depth, width / 2, length / 2)};
    const IrRef outline =
        IR_EMIT(program, OP_RECTANGLE, thing->span, ir_number(bore + depth), ir_number(width));
    const IrRef solid = ir_emit_transform(
        program, thing->span,
        IR_EMIT(program, OP_EXTRUDE, thing->span, ir_ref(outline), ir_number(length)),
        transform_move(vec3((bore + depth) / 2, 0, -length / 2)));
    const Dimension dimensions[] = {
        {"width", width}, {"depth", depth}, {"length", length}, {NULL, 0}};
    Placed *placed = adopt_solid(siting, solid, (Form){bounds, .sinks = true, .box = true},
                                 dimensions, attributes);
    VEC_EACH (turn, siting->failed ? &(Transforms){0} : &turns) {
        Transform frame = *turn;
        frame.origin = frame_on_axis(siting, siting->positions.items).origin;
        add_derived_copy(siting, placed, frame);
    }
    if (!siting->failed) {
        combine_copies(siting->lowering, thing, thing->object, thing->span);
    }
    return true;
}
