// One feature: solve it, place each copy, and join or cut the object.
#include "compiler/lower/stepping.h"

void record_uses(const Lowering *lowering, IrRef ref, const Thing *thing) {
    VEC_EACH (use, &thing->uses) {
        ir_add_use(lowering->program, ref, *use);
    }
    VEC_EACH (rule, &thing->rules) {
        const Thing *other = rule->site.thing;
        if (other && !is_node(other) && placed_of(lowering, other) &&
            placed_of(lowering, other)->marked < ref) {
            ir_add_use(lowering->program, ref, placed_of(lowering, other)->marked);
        }
    }
}

IrRef emit_copy(Lowering *lowering, Span span, IrRef geometry, const Copy *copy) {
    Program *program = lowering->program;
    const IrRef placed = ir_emit_transform(program, span, geometry, copy->frame);
    if (!copy->sink) {
        return placed;
    }
    Operand operands[4] = {ir_ref(placed)};
    for (int axis = 0; axis < 3; axis++) {
        const double part = -copy->normal.at[axis];
        operands[1 + axis] =
            part == 0
                ? ir_number(0)
                : ir_ref(IR_EMIT(program, OP_MULTIPLY, span, ir_ref(copy->sink), ir_number(part)));
    }
    return ir_emit(program, OP_MOVE, span, operands, COUNT_OF(operands));
}

static IrRef emit_boolean(Lowering *lowering, Opcode opcode, Span span, IrRef first,
                          const IrRefs *rest) {
    Operands operands = {0};
    if (first) {
        VEC_PUSH(lowering->arena, &operands, ir_ref(first));
    }
    VEC_EACH (ref, rest) {
        VEC_PUSH(lowering->arena, &operands, ir_ref(*ref));
    }
    if (operands.count < 2) {
        return operands.count ? operands.items[0].ref : 0;
    }
    return ir_emit(lowering->program, opcode, span, operands.items, operands.count);
}

IrRef emit_union(Lowering *lowering, Span span, const IrRefs *refs) {
    return emit_boolean(lowering, OP_UNION, span, 0, refs);
}

void combine_copies(Lowering *lowering, const Thing *thing, const Thing *object, Span span) {
    Body *body = body_of(lowering, object);
    const Placed *placed = placed_of(lowering, thing);
    IrRefs solids = {0};
    VEC_EACH (copy, &placed->copies) {
        Box box = box_transform(copy->frame, placed->form.bounds);
        VEC_PUSH(lowering->arena, &solids, copy->solid);
        if (placed->effect == EFFECT_ADDS) {
            if (!copy->sink && !thing->moved) {
                check_adds_material(lowering, thing, body, box);
            }
            body->bounds = box_join(body->bounds, box);
        } else if (copy->sink) {
            // It may go in anywhere below where it starts.
            const Vec3 drop = vec3_scale(copy->normal, -vec3_length(box_size(body->bounds)));
            index_cut(lowering, body, box_join(box, box_transform(transform_move(drop), box)));
        } else {
            index_cut(lowering, body, box);
        }
    }
    VEC_PUSH(lowering->arena, &body->features, lowering->scene->things.items[thing->index]);
    if (placed->effect == EFFECT_ADDS) {
        VEC_PUSH(lowering->arena, &body->added, lowering->scene->things.items[thing->index]);
        body->solid = emit_boolean(lowering, OP_UNION, span, body->solid, &solids);
    } else if (placed->effect == EFFECT_INTERSECTS) {
        body->solid = IR_EMIT(lowering->program, OP_INTERSECT, span, ir_ref(body->solid),
                              ir_ref(emit_union(lowering, span, &solids)));
        body->reshaped = true;
    } else {
        body->solid = emit_boolean(lowering, OP_SUBTRACT, span, body->solid, &solids);
        body->reshaped |= !placed->form.sinks && !thing->sketch;
    }
}

static bool needs_probe(const Thing *thing) {
    VEC_EACH (rule, &thing->rules) {
        if (rule->kind != RULE_AT) {
            return true;
        }
    }
    return thing->sketch || thing->effect != EFFECT_CUTS || thing->rules.count == 0;
}

Form probe_form(Lowering *lowering, const Thing *thing) {
    if (thing->built_from) {
        return (Form){
            .bounds = box_of(lowering, thing->built_from, thing->built_from, transform_identity()),
            .long_axis = AXIS_Z,
            .loose = true};
    }
    if (!thing->word) {
        return form_of_points(thing);
    }
    const SolvedShape *shape =
        needs_probe(thing) ? probe_shape(lowering->arena, lowering->scene, thing) : NULL;
    const bool sinks = thing->word->effect == FEATURE_CUTS;
    Form form =
        shape ? form_of(shape) : (Form){.sinks = sinks, .round = sinks, .long_axis = AXIS_Z};
    if (shape && thing->sketch) {
        const Vec3 out = vec3(thing->sketch->offset, thing->sketch->offset, 0);
        form.bounds = (Box){vec3_sub(form.bounds.min, out), vec3_add(form.bounds.max, out)};
    }
    return form;
}

static bool goes_through(const Siting *siting) {
    const Thing *thing = siting->thing;
    const Scene *scene = siting->lowering->scene;
    // A solid with no length that is taken out "along the width" goes the whole way.
    const Rule *span = find_rule(thing, siting->form.round ? RULE_ALONG : RULE_SPAN);
    const bool axial = span && !span->implied && !span->axes && thing->word &&
                       thing->word->effect == FEATURE_ADDS && siting->form.prism &&
                       rule_axis(siting, span) == side_axis(siting->normal);
    const bool pierces =
        thing->through || axial ||
        (!thing->blind && (thing->sketch || is_kin(scene, thing->word, "piercing")));
    const bool follows = thing->sketch && thing->sketch->follows;
    return siting->cuts && pierces && !follows &&
           !(thing->sketch && thing->sketch->making != SOLID_BY_EXTRUDING) &&
           !states_depth(siting->lowering->arena, scene, thing);
}

// Whether the copies are at several distances along a shaft.
static bool is_set_along(const Thing *thing) {
    size_t distances = 0;
    VEC_EACH (rule, &thing->rules) {
        distances += rule->kind == RULE_DISTANCE || rule->kind == RULE_COORDINATE
                         ? 1 + (rule->site.several || rule->site.side_count > 1)
                         : 0;
    }
    return distances > 1 && (size_t)thing->count <= distances;
}

static double through_depth(Siting *siting) {
    Lowering *lowering = siting->lowering;
    const Thing *thing = siting->thing;
    if (siting->leg) {
        return box_size(siting->leg->box).at[side_axis(siting->normal)];
    }
    const Thing *limit = thing->limit.thing == siting->object ? NULL : thing->limit.thing;
    const Box box = limit ? box_of(lowering, limit, siting->object, siting->view)
                          : box_transform(siting->view, body_of(lowering, siting->object)->bounds);
    double depth = 0;
    for (size_t i = 0; i < siting->face_count; i++) {
        depth = fmax(depth, box_size(box).at[side_axis(siting->faces[i])]);
    }
    const Placed *host = is_node(siting->host) ? NULL : placed_of(lowering, siting->host);
    const Site *face = siting->face_rule ? &siting->face_rule->site : &(Site){0};
    const Meaning part = thing->limit.part           ? thing->limit.part
                         : face->within == PART_WALL ? PART_WALL
                                                     : face->part;
    const double wall = fabs(box_side(inner_box(siting), siting->normal) -
                             box_side(siting->host_box, siting->normal));
    if (part == PART_WALL && !siting->radial && wall > 0) {
        return wall + box_side(box, siting->normal) * side_sign(siting->normal) -
               box_side(siting->host_box, siting->normal) * side_sign(siting->normal);
    }
    // Holes that face each other meet in the middle.
    const bool facing =
        (siting->face_count > 1 && !siting->form.prism) || siting->face_count == 2 ||
        siting->face_count >= 4 ||
        (siting->radial && thing->count > 1 && !siting->face_rule && !is_set_along(thing) &&
         (thing->count % 2 == 0 || (host && host->form.bore > 0)) &&
         !(find_rule(thing, RULE_SPACING) && find_rule(thing, RULE_SPACING)->valued));
    return part == PART_WALL || facing ? depth / 2 : depth;
}

// A solid between two others runs along the axis that parts them.
static void fit_gap(Siting *siting, Fit *fit) {
    const Rule *rule = find_rule(siting->thing, RULE_BETWEEN);
    if (!rule || siting->cuts) {
        return;
    }
    Box boxes[2];
    boxes_between(siting, rule, boxes);
    const Box a = boxes[0];
    const Box b = boxes[1];
    for (int axis = 2; axis >= 0; axis--) {
        const double gap =
            fmax(a.min.at[axis], b.min.at[axis]) - fmin(a.max.at[axis], b.max.at[axis]);
        const bool spans =
            gap > SLACK &&
            !(axis != AXIS_Z &&
              states_depth(siting->lowering->arena, siting->lowering->scene, siting->thing) &&
              (siting->form.round ? FIND_SIZE(siting->thing, "height") != NULL
                                  : FIND_SIZE(siting->thing, "length") ||
                                        siting->thing->request.extents.count > 0));
        if (!spans) {
            continue;
        }
        siting->normal = siting->faces[0] = side_of(axis, 1);
        siting->radial = false;
        if (siting->form.long_axis == AXIS_Z && !siting->form.box) {
            siting->turn = turn_toward(AXIS_Z, siting->normal);
        } else if (axis == AXIS_Y) {
            siting->turn = turn_toward(AXIS_X, AT_BACK);
        }
        fit->turn = siting->turn;
        if (siting->thing->request.extents.count < 3) {
            fit->gap.at[axis] = gap;
        }
        return;
    }
}

// Whether a cut goes into its face at an angle.
static bool is_slanted(const Siting *siting) {
    return siting->cuts && siting->form.sinks && find_rule(siting->thing, RULE_TILT) &&
           side_toward(siting->turn.axes[AXIS_Z]) == NO_SIDE;
}

// Its mouth would leave a lip of material on one side, so it is carried on out of the face.
static IrRef clear_mouth(Siting *siting, const Placed *placed, IrRef solid) {
    Program *program = siting->lowering->program;
    const Span span = siting->thing->span;
    const double facing = fabs(siting->turn.axes[AXIS_Z].at[side_axis(siting->normal)]);
    const Vec3 size = box_size(placed->form.bounds);
    const double reach = hypot(size.x, size.y) / 2 * sqrt(1 - facing * facing) / fmax(facing, 0.05);
    const IrRef lead =
        IR_EMIT(program, OP_EXTRUDE, span,
                ir_ref(lower_profile(siting->lowering, siting->thing, placed)), ir_number(reach));
    return IR_EMIT(program, OP_UNION, span, ir_ref(solid), ir_ref(lead));
}

static Fit fit_to_place(Siting *siting, Placed *placed) {
    Lowering *lowering = siting->lowering;
    const Thing *thing = siting->thing;
    const Sketch *sketch = thing->sketch;
    Fit fit = {.turn = siting->turn,
               .on_side = siting->cuts && side_axis(siting->normal) != AXIS_Z};
    fit.outline_only = sketch && (sketch->making != SOLID_BY_EXTRUDING ||
                                  (thing->used_by && thing->used_by->sketch));
    fit.span = siting->span;
    fit.gap = siting->gap;
    placed->through = siting->host && goes_through(siting);
    if (placed->through) {
        fit.through = is_slanted(siting)
                          ? vec3_length(box_size(body_of(lowering, siting->object)->bounds))
                          : through_depth(siting);
    } else if (sketch && sketch->follows && !fit.outline_only &&
               !states_depth(lowering->arena, lowering->scene, thing)) {
        fit.through = box_size(placed_of(lowering, sketch->follows)->form.bounds).z;
    } else if (thing->total && siting->host &&
               !states_depth(lowering->arena, lowering->scene, thing)) {
        const Box box = box_of(lowering, siting->object, siting->object, siting->view);
        fit.through =
            fmax(0, thing->total->inquiry->value - box_size(box).at[side_axis(siting->normal)]);
    }
    fit_gap(siting, &fit);
    return fit;
}

static bool check_solution(Siting *siting, const Placed *placed, const Fit *fit) {
    const Thing *thing = siting->thing;
    Diagnostics *diagnostics = siting->lowering->diagnostics;
    const char *assumed = NULL;
    VEC_EACH (size, &placed->shape->sizes) {
        assumed = size->origin == ORIGIN_ASSUMED && !assumed ? size->name : assumed;
    }
    const double own = vec3_length(box_size(placed->form.bounds));
    const bool outsized = siting->host && own > (thing->announced && !has_sizes(thing) ? 2 : 8) *
                                                    vec3_length(box_size(siting->host_box));
    if (thing->sketch && thing->sketch->drawn && !fit->outline_only && fit->through == 0 &&
        !states_depth(siting->lowering->arena, siting->lowering->scene, thing) &&
        !thing->sketch->made && !siting->lowering->tentative &&
        !siting->lowering->options->partial) {
        REPORT_ERROR(diagnostics, thing->span, "flat-sketch",
                     "the %s is drawn, but never made solid", thing_label(thing));
        diagnose_hint(diagnostics, "add a sentence such as \"Extrude it by 10.\"");
        return false;
    }
    if (assumed && (thing->sized_vaguely || outsized)) {
        REPORT_ERROR(diagnostics, thing->span, "needs-size",
                     "the text gives no number for the %s of the %s", assumed, thing_label(thing));
        return false;
    }
    const double depth = box_size(placed->form.bounds).z;
    const bool stops_short =
        thing->through && !placed->through && siting->cuts && fit->span == 0 && siting->host &&
        placed->form.round &&
        depth < box_size(siting->host_box).at[side_axis(siting->normal)] - SLACK &&
        !thing->limit.part &&
        placed_of(siting->lowering, sole_feature(siting->lowering, siting->host)) &&
        placed_of(siting->lowering, sole_feature(siting->lowering, siting->host))->form.box;
    if (stops_short) {
        REPORT_ERROR(diagnostics, thing->span, "conflicting-place",
                     "the %s is said to go through, but it is only %s deep", thing_label(thing),
                     string_of_number(siting->lowering->arena, depth));
    }
    return !stops_short;
}

static bool rests_on_round_side(const Siting *siting) {
    const Rule *rule = siting->face_rule;
    return !siting->cuts && siting->host_named && !siting->level_fixed && !siting->encloses &&
           (rule ? rule->kind != RULE_BESIDE && rule->site.part
                 : !is_node(siting->host) && siting->normal != AT_TOP);
}

// A flat foot would touch a round host along one line, so it is carried on into the host.
static IrRef add_root(Siting *siting, Placed *placed, IrRef solid) {
    const int across = 3 - siting->host_axis - side_axis(siting->normal);
    const double radius = box_size(siting->host_box).at[across] / 2;
    const double half = fmin(radius, box_size(siting->own).at[across] / 2);
    const int foot = side_toward(transform_direction(transform_invert(siting->turn),
                                                     side_vector(opposite_side(siting->normal))));
    Program *program = siting->lowering->program;
    const Span span = siting->thing->span;
    const double depth = radius - sqrt(radius * radius - half * half);
    if (foot == AT_BOTTOM && placed->form.prism) {
        const IrRef root = IR_EMIT(program, OP_EXTRUDE, span,
                                   ir_ref(lower_profile(siting->lowering, siting->thing, placed)),
                                   ir_number(-depth));
        return IR_EMIT(program, OP_UNION, span, ir_ref(solid), ir_ref(root));
    }
    if (foot == NO_SIDE || !placed->form.box) {
        return solid;
    }
    Vec3 factors = vec3(1, 1, 1);
    factors.at[side_axis(foot)] += depth / box_size(placed->form.bounds).at[side_axis(foot)];
    const Vec3 tip = vec3_axis(side_axis(foot), box_side(placed->form.bounds, opposite_side(foot)));
    return ir_emit_transform(program, span, solid, transform_about(transform_scale(factors), tip));
}

static void push_attribute(Lowering *lowering, Operands *attributes, const char *key,
                           const char *value) {
    VEC_PUSH(lowering->arena, attributes, ir_text(key));
    VEC_PUSH(lowering->arena, attributes, ir_text(value));
}

static IrRef mark_feature(Siting *siting, IrRef solid, Operands attributes) {
    Lowering *lowering = siting->lowering;
    const Thing *thing = siting->thing;
    const Rule *centred = find_rule(thing, RULE_CENTRED);
    Operands operands = {0};
    if (siting->place_assumed) {
        push_attribute(lowering, &attributes, "assumed", "place");
    }
    if (centred && centred->how == TRAIT_CONCENTRIC && siting->host) {
        push_attribute(lowering, &attributes, "concentric", thing_label(siting->host));
    }
    VEC_PUSH(lowering->arena, &operands, ir_ref(solid));
    push_attribute(lowering, &operands, thing_label(thing),
                   thing->word ? thing->word->name : thing->noun);
    VEC_EACH (attribute, &attributes) {
        VEC_PUSH(lowering->arena, &operands, *attribute);
    }
    const IrRef marked =
        ir_emit(lowering->program, OP_FEATURE, thing->span, operands.items, operands.count);
    record_uses(lowering, marked, thing);
    const Placed *host = siting->host ? placed_of(lowering, siting->host) : NULL;
    ir_add_use(lowering->program, marked, host ? host->marked : 0);
    return marked;
}

static void note_default_place(Siting *siting) {
    const Thing *thing = siting->thing;
    bool placed = !siting->host || thing->limit.thing || thing->through ||
                  (thing->sketch && thing->sketch->follows);
    VEC_EACH (rule, &thing->rules) {
        placed |= rule->kind < RULE_ORIENTATION;
    }
    if (!placed && !siting->place_assumed && !thing->moved) {
        note_place(siting, thing->span,
                   siting->cuts ? "no place is given, so the %s is centred on the %s"
                                : "no place is given, so the %s stands centred on the %s",
                   thing_label(thing), thing_label(siting->host));
    }
}

static void place_copies(Siting *siting, Placed *placed) {
    for (size_t i = 0; i < siting->face_count && !siting->failed; i++) {
        if (i > 0) {
            siting->normal = siting->faces[i];
            if (siting->leg) {
                enter_leg(siting, i);
            }
            choose_turn(siting);
        }
        siting->own = box_transform(siting->turn, placed->form.bounds);
        find_positions(siting);
        for (size_t k = 0; k < siting->positions.count && !siting->failed; k++) {
            VEC_PUSH(siting->lowering->arena, &placed->copies,
                     settle_level(siting, placed, siting->positions.items[k]));
        }
    }
}

static bool solve_and_place(Siting *siting, Thing *thing, Placed *placed, IrRef *solid,
                            Operands *attributes) {
    Lowering *lowering = siting->lowering;
    siting->form = probe_form(lowering, thing);
    fit_to_edges(siting, thing);
    choose_faces(siting);
    fit_to_face(siting, thing);
    choose_turn(siting);
    const Fit fit = fit_to_place(siting, placed);
    placed->form = siting->form;
    if (thing->word && !siting->failed) {
        placed->shape =
            solve_shape(lowering->arena, lowering->scene, thing, &fit, lowering->diagnostics);
        siting->failed = !placed->shape;
        placed->form = placed->shape ? form_of(placed->shape) : placed->form;
        siting->failed = siting->failed || !check_solution(siting, placed, &fit);
    }
    if (siting->failed) {
        return false;
    }
    if (fit.outline_only) {
        placed->form.bounds.min.z = placed->form.bounds.max.z = 0;
    } else if (thing->built_from) {
        *solid = body_of(lowering, thing->built_from)->solid;
        body_of(lowering, thing->built_from)->gone = true;
    } else {
        *solid = thing->sketch ? lower_drawn_solid(lowering, thing, placed, fit.through, attributes)
                               : shape_lower(lowering->program, placed->shape, attributes);
    }
    siting->form = placed->form;
    place_copies(siting, placed);
    return !siting->failed && (fit.outline_only || *solid);
}

void lower_feature(Lowering *lowering, const Thing *thing) {
    const Thing *user = thing->used_by;
    const bool subtracted = user && user->kind == THING_COMBINE && user->effect == EFFECT_CUTS;
    Siting siting = {.lowering = lowering,
                     .thing = thing,
                     .object = thing->object,
                     .cuts = thing->effect == EFFECT_CUTS || subtracted};
    if ((thing->effect == EFFECT_CUTS || thing->effect == EFFECT_INTERSECTS) &&
        !require_material(lowering, thing)) {
        return;
    }
    choose_host(&siting);
    if (siting.failed || !require_placed(lowering, thing->built_from, thing->span) ||
        lower_turned(&siting) || lower_bore_keyway(&siting) || lower_border(&siting)) {
        return;
    }
    Thing fitted = *thing;
    siting.thing = &fitted;
    Placed *placed = new_placed(lowering, thing);
    Operands attributes = {0};
    IrRef solid = 0;
    placed->host = siting.host;
    if (!solve_and_place(&siting, &fitted, placed, &solid, &attributes)) {
        placed->copies.count = 0;
        return;
    }
    if (thing->sketch && thing->sketch->making != SOLID_BY_EXTRUDING) {
        solid = finish_swept(lowering, thing, placed, &attributes);
    } else if (solid && siting.radial && rests_on_round_side(&siting)) {
        solid = add_root(&siting, placed, solid);
    } else if (solid && is_slanted(&siting) && !siting.level_fixed) {
        solid = clear_mouth(&siting, placed, solid);
    }
    if (!solid) {
        return;
    }
    note_default_place(&siting);
    placed->marked = mark_feature(&siting, solid, attributes);
    VEC_EACH (copy, &placed->copies) {
        copy->solid = emit_copy(lowering, thing->span, placed->marked, copy);
    }
    if (thing->effect == EFFECT_BY_NESTING) {
        placed->effect = siting.host ? nesting_effect(&siting, placed) : EFFECT_ADDS;
    }
    check_relations(&siting, placed);
    check_clearance(&siting, placed);
    if (placed->effect != EFFECT_NONE) {
        combine_copies(lowering, thing, thing->object, thing->span);
    }
}
