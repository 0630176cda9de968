// Rims, steps and grooves that follow the outline of their host.
#include "compiler/lower/siting.h"

typedef struct {
    int face;
    SideSet sides; // those that it follows; none for all
    double width, height, inset;
    bool overhangs; // it stands out from the sides, level with the face
    bool girdles;   // it is a groove in the sides
} Border;

static bool is_adjacent(SideSet sides) {
    return (sides & axis_sides(AXIS_X)) && (sides & axis_sides(AXIS_Y));
}

static bool find_border(const Siting *siting, Border *border) {
    const Thing *thing = siting->thing;
    const bool rim = !siting->cuts && is_of_kin(siting, "bordering") && !FIND_SIZE(thing, "length");
    bool around = rim && is_of_kin(siting, "rim");
    bool on_face = false;
    *border = (Border){.face = AT_TOP};
    VEC_EACH (rule, &thing->rules) {
        const Site *site = &rule->site;
        const SideSet sides =
            site_sides(site) | site->face | (rule->kind == RULE_BESIDE ? BIT(rule->side) : 0);
        const bool edges =
            (site->part == PART_EDGE || site->part == PART_SIDE) && site->several &&
            (site->count == 0 || site->count == 4) &&
            !(site->traits & (TRAIT(TRAIT_LONG) | TRAIT(TRAIT_SHORT) | TRAIT(TRAIT_OPPOSITE)));
        if (rule->kind == RULE_DISTANCE && (site->part == PART_EDGE || site->part == PART_SIDE) &&
            !site->side_count) {
            border->inset = rule->value;
        } else if (rule->kind == RULE_DISTANCE && siting->cuts && !(sides & ~axis_sides(AXIS_Z))) {
            border->girdles = true;
        } else if (rule->kind == RULE_RING && !rule->valued) {
            around = true;
        } else if (rule->kind == RULE_ON || rule->kind == RULE_BESIDE ||
                   rule->kind == RULE_ALIGNED) {
            around |= edges && (site->part == PART_EDGE || !siting->cuts);
            on_face |= (sides & axis_sides(AXIS_Z)) != 0;
            border->face = sides & BIT(AT_BOTTOM) ? AT_BOTTOM : border->face;
            for (size_t i = 0; i < site->side_count; i++) {
                // A vertical edge is no border.
                if (is_adjacent(site->sides[i])) {
                    return false;
                }
            }
            border->sides |= sides & ~axis_sides(AXIS_Z);
        } else if (rule->kind != RULE_SPAN && rule->kind != RULE_SPACING &&
                   rule->kind != RULE_CENTRED && rule->kind != RULE_ALONG) {
            return false;
        }
    }
    border->girdles |=
        siting->cuts && is_of_kin(siting, "grooving") && !on_face && border->inset == 0;
    border->overhangs = !siting->cuts && is_of_kin(siting, "overhanging") && around && on_face &&
                        !border->sides && border->inset == 0 && FIND_SIZE(thing, "width");
    return (rim || border->overhangs ||
            (siting->cuts && (is_of_kin(siting, "edging") || is_of_kin(siting, "grooving")))) &&
           (border->sides ? is_adjacent(border->sides) : around);
}

static bool has_border_sizes(const Thing *thing) {
    static const char *const known[] = {"width",  "thickness", "size",
                                        "height", "depth",     "extrusion"};
    VEC_EACH (size, &thing->sizes) {
        bool found = false;
        for (size_t i = 0; i < COUNT_OF(known); i++) {
            found |= string_equal(size->stated.name.noun, known[i]);
        }
        if (!found || size->stated.value <= 0 ||
            (size->stated.name.qualifier && !string_equal(size->stated.name.qualifier, "wall"))) {
            return false;
        }
    }
    const size_t extents = thing->request.extents.count;
    return extents + thing->sizes.count > 0 && extents + thing->sizes.count <= 2 &&
           thing->request.parameters.count == 0;
}

static void size_border(Siting *siting, Border *border, Operands *attributes) {
    const Thing *thing = siting->thing;
    const Size *height = FIND_SIZE(thing, "height", "depth", "extrusion");
    const Size *width = FIND_SIZE(thing, "width");
    VEC_EACH (size, &thing->sizes) {
        height = width && size != width && !height ? size : height;
        width = size != height && !width ? size : width;
    }
    border->width = size_or_extent(thing, width, 0);
    border->height = size_or_extent(thing, height, width ? 0 : 1);
    if (border->width == 0) {
        border->width = assume_size(siting, "width", border->height / 2, attributes);
    }
    if (border->height == 0) {
        border->height =
            assume_size(siting, siting->cuts ? "depth" : "height", border->width, attributes);
    }
}

// The host's outline on the XY plane of the view, with any rounded corners. 0 when it has none.
static IrRef host_outline(Siting *siting) {
    Lowering *lowering = siting->lowering;
    const Span span = siting->thing->span;
    const Thing *host = sole_feature(lowering, siting->host);
    const Body *body = body_of(lowering, siting->object);
    const Placed *placed = is_node(host) ? NULL : placed_of(lowering, host);
    const Vec3 size = box_size(siting->host_box);
    Vec3 centre = box_centre(siting->host_box);
    if (body->worn && siting->host_axis != AXIS_Z) {
        const Transform frame =
            transform_compose(transform_invert(siting->view), transform_move(centre));
        Operands operands = {0};
        VEC_PUSH(lowering->arena, &operands, ir_ref(body->solid));
        for (int i = 0; i < 12; i++) {
            VEC_PUSH(lowering->arena, &operands,
                     ir_number((i < 3 ? frame.origin : frame.axes[i / 3 - 1]).at[i % 3]));
        }
        const IrRef section =
            ir_emit(lowering->program, OP_SECTION, span, operands.items, operands.count);
        const bool pierced = body->cuts || siting->object->hollowed_by || host->hollowed_by;
        return pierced ? 0
                       : ir_emit_transform(lowering->program, span, section,
                                           transform_compose(transform_move(vec3(0, 0, -centre.z)),
                                                             siting->view));
    }
    if (!placed || placed->copies.count != 1) {
        return 0;
    }
    Transform frame = transform_compose(siting->view, placed->copies.items[0].frame);
    frame.origin.z = centre.z = 0;
    if (siting->host_axis == AXIS_Z && placed->form.prism) {
        return ir_emit_transform(lowering->program, span,
                                 IR_EMIT(lowering->program, OP_CIRCLE, span, ir_number(size.x / 2)),
                                 transform_move(centre));
    }
    const bool hollow = box_size(inner_box(siting)).x < size.x;
    return side_toward(frame.axes[AXIS_Z]) == AT_TOP && (placed->form.prism != hollow)
               ? ir_emit_transform(lowering->program, span, lower_profile(lowering, host, placed),
                                   frame)
               : 0;
}

static IrRef emit_inset(Siting *siting, IrRef outline, double distance) {
    return distance == 0 ? outline
                         : IR_EMIT(siting->lowering->program, OP_OFFSET, siting->thing->span,
                                   ir_ref(outline), ir_number(-distance));
}

// What the border leaves of the face.
static IrRef emit_island(Siting *siting, IrRef outline, const Border *border) {
    Program *program = siting->lowering->program;
    const double reach = border->overhangs ? 0 : border->inset + border->width;
    if (!border->sides) {
        return emit_inset(siting, outline, reach);
    }
    Box box = siting->host_box;
    for (int side = 0; side < AT_TOP; side++) {
        (side % 2 ? &box.min : &box.max)->at[side_axis(side)] -=
            side_sign(side) * (border->sides & BIT(side) ? reach : -reach);
    }
    box.min.z = box.max.z = 0;
    const IrRef island = IR_EMIT(program, OP_RECTANGLE, siting->thing->span,
                                 ir_number(box_size(box).x), ir_number(box_size(box).y));
    return ir_emit_transform(program, siting->thing->span, island, transform_move(box_centre(box)));
}

bool lower_border(Siting *siting) {
    const Thing *thing = siting->thing;
    Program *program = siting->lowering->program;
    Operands attributes = {0};
    Border border;
    if (!siting->host || !thing->word || thing->sketch ||
        thing->rules.count + thing->sizes.count == 0 || is_cut(siting->host) ||
        (is_of_kin(siting, "notching") && thing->count != 1) || !find_border(siting, &border) ||
        !has_border_sizes(thing)) {
        return false;
    }
    size_border(siting, &border, &attributes);
    const Dimension dimensions[] = {
        {"width", border.width}, {siting->cuts ? "depth" : "height", border.height}, {NULL, 0}};
    if (border.girdles) {
        border.width = dimensions[1].value;
        border.height = dimensions[0].value;
    }
    const IrRef outline = host_outline(siting);
    const Vec3 size = box_size(siting->host_box);
    if (!outline || 2 * (border.inset + border.width) >= fmin(size.x, size.y)) {
        refuse_place(siting, thing->span, "cannot-exist",
                     "add it straight after the shape that it follows, or give its own outline",
                     "the %s has no plain outline that this %s could follow",
                     thing_label(siting->host), thing_label(thing));
        return true;
    }
    if (siting->cuts && is_of_kin(siting, "grooving") && border.inset == 0 && !border.girdles) {
        refuse_place(siting, thing->span, "needs-place",
                     "say \"in the top face, 5 mm from the edge\"",
                     "the text doesn't say how far from the edge the %s is", thing_label(thing));
        return true;
    }
    const IrRef ring = IR_EMIT(
        program, OP_SUBTRACT, thing->span,
        ir_ref(emit_inset(siting, outline, border.overhangs ? -border.width : border.inset)),
        ir_ref(emit_island(siting, outline, &border)));
    const double rise = side_sign(border.face) *
                        (siting->cuts || border.overhangs ? -border.height : border.height);
    Form form = {.bounds = siting->host_box, .sinks = siting->cuts, .long_axis = AXIS_Z};
    if (border.overhangs) {
        const Vec3 out = vec3(border.width, border.width, 0);
        form.bounds = (Box){vec3_sub(form.bounds.min, out), vec3_add(form.bounds.max, out)};
    }
    form.bounds.min.z = fmin(0, rise);
    form.bounds.max.z = fmax(0, rise);
    Placed *placed = adopt_solid(
        siting, IR_EMIT(program, OP_EXTRUDE, thing->span, ir_ref(ring), ir_number(rise)), form,
        dimensions, attributes);
    if (border.girdles) {
        Thing plain = *thing;
        slide_along_axis(siting, &plain, AXIS_Z, border.height);
        VEC_EACH (position, &siting->positions) {
            add_derived_copy(siting, placed, transform_move(vec3(0, 0, position->at.z - rise / 2)));
        }
    } else {
        add_derived_copy(siting, placed,
                         transform_move(vec3(0, 0, box_side(siting->host_box, border.face))));
    }
    combine_copies(siting->lowering, thing, thing->object, thing->span);
    return true;
}
