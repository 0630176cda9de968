// Moving, turning and scaling what is already placed.
#include "compiler/lower/stepping.h"

Vec3 site_point(Lowering *lowering, const Site *site, const Thing *fallback, const Thing *object) {
    const Thing *thing = site->thing ? site->thing : fallback;
    const SideSet sides = site_sides(site) | site->face;
    const bool global = !site->thing && (site->part == NOUN_ORIGIN || site->part == NOUN_PLANE ||
                                         site->axes || (!site->part && !sides));
    if (global || !thing) {
        return vec3(0, 0, 0);
    }
    const Box box = box_of(lowering, thing, object, transform_identity());
    Vec3 point = box_centre(box);
    for (int side = 0; side < SIDE_COUNT; side++) {
        point.at[side_axis(side)] =
            sides & BIT(side) ? box_side(box, side) : point.at[side_axis(side)];
    }
    return point;
}

bool moves_as_node(const Thing *thing) {
    return is_node(thing) && !thing->implicit;
}

// The coordinates that the thing moves in.
static const Thing *parent_of(const Lowering *lowering, const Thing *thing) {
    return moves_as_node(thing) ? body_of(lowering, thing)->parent
           : is_node(thing)     ? thing
                                : thing->object;
}

static Transform frame_of(Lowering *lowering, const Thing *thing) {
    if (moves_as_node(thing)) {
        return body_of(lowering, thing)->places.items[0];
    }
    const Things *added = is_node(thing) ? &body_of(lowering, thing)->added : NULL;
    if (added && added->count == 0) {
        return transform_identity();
    }
    Copy *copy = &placed_of(lowering, added ? added->items[0] : thing)->copies.items[0];
    settle_copy(lowering, copy);
    return copy->frame;
}

Things carried_by(Lowering *lowering, const Thing *thing) {
    const Body *body = body_of(lowering, is_node(thing) ? thing : thing->object);
    Things carried = {0};
    Map in = {0};
    if (is_node(thing)) {
        return body->features;
    }
    VEC_PUSH(lowering->arena, &carried, lowering->scene->things.items[thing->index]);
    *map_slot(lowering->arena, &in, &thing->index, sizeof thing->index) = &in;
    size_t first = body->features.count;
    while (first > 0 && body->features.items[first - 1]->index > thing->index) {
        first--;
    }
    for (size_t i = first; i < body->features.count; i++) {
        Thing *feature = body->features.items[i];
        const Thing *host = placed_of(lowering, feature)->host;
        host = host && host->kind == THING_PICK ? original_of(host) : sole_feature(lowering, host);
        host = host && is_node(host) && body->added.count ? body->added.items[0] : host;
        const Rule *at = find_rule(feature, RULE_AT);
        const bool independent =
            !is_cut(feature) && ((at && at->points.items[0].axes == ALL_AXES) ||
                                 (find_rule(feature, RULE_CENTRED) &&
                                  find_rule(feature, RULE_CENTRED)->site.part == NOUN_ORIGIN));
        if (host && !independent && map_find(&in, &host->index, sizeof host->index)) {
            VEC_PUSH(lowering->arena, &carried, feature);
            *map_slot(lowering->arena, &in, &feature->index, sizeof feature->index) = &in;
        }
    }
    return carried;
}

static void map_copies(Lowering *lowering, Placed *placed, Transform map) {
    VEC_EACH (copy, &placed->copies) {
        if (copy->sink && fabs(fabs(transform_determinant(map)) - 1) > SLACK) {
            settle_copy(lowering, copy);
        }
        copy->frame = transform_compose(map, copy->frame);
        copy->normal = vec3_unit(transform_direction(map, copy->normal));
    }
}

static void reindex(Lowering *lowering, Body *body) {
    body->cuts = NULL;
    body->bounds = body->reshaped ? body->bounds : box_empty();
    VEC_EACH (feature, &body->features) {
        const Placed *placed = placed_of(lowering, *feature);
        VEC_EACH (copy, &placed->copies) {
            const Box box = box_transform(copy->frame, placed->form.bounds);
            if (placed->effect == EFFECT_ADDS) {
                body->bounds = box_join(body->bounds, box);
            } else {
                index_cut(lowering, body, box);
                body->worn |= copy->sink != 0;
            }
        }
    }
}

static void map_body(Lowering *lowering, const Thing *step, Body *body, Transform map) {
    body->solid = ir_emit_transform(lowering->program, step->span, body->solid, map);
    record_uses(lowering, body->solid, step);
    body->bounds = box_transform(map, body->bounds);
    VEC_EACH (feature, &body->features) {
        Placed *placed = placed_of(lowering, *feature);
        map_copies(lowering, placed, map);
        placed->since = transform_compose(map, placed->since);
    }
    reindex(lowering, body);
}

// Does again, with the moved solids, each step that used them. `replaced` is by ref, from `first`.
static IrRef replay(Lowering *lowering, IrRef first, IrRef last, IrRef *replaced) {
    Program *program = lowering->program;
    for (IrRef ref = first; ref <= last; ref++) {
        const Instruction old = *ir_at(program, ref);
        const bool reworks = old.type == TYPE_SOLID || old.type == TYPE_SELECTION;
        Operand *operands = NULL;
        for (size_t i = 0; reworks && !replaced[ref - first] && i < old.operand_count; i++) {
            const Operand operand = old.operands[i];
            if (operand.kind == OPERAND_REF && operand.ref >= first &&
                replaced[operand.ref - first]) {
                operands = operands ? operands
                                    : arena_copy(lowering->arena, old.operands, old.operand_count,
                                                 sizeof operand);
                operands[i].ref = replaced[operand.ref - first];
            }
        }
        if (operands) {
            replaced[ref - first] =
                ir_emit(program, old.opcode, old.span, operands, old.operand_count);
            ir_at(program, replaced[ref - first])->uses = old.uses;
            ir_at(program, replaced[ref - first])->uses.capacity = old.uses.count;
        }
    }
    return replaced[last - first] ? replaced[last - first] : last;
}

static void map_features(Lowering *lowering, const Thing *step, const Things *carried,
                         Transform map) {
    Body *body = body_of(lowering, carried->items[0]->object);
    const IrRef first = placed_of(lowering, carried->items[0])->copies.items[0].solid;
    const IrRef last = (IrRef)lowering->program->instructions.count;
    IrRef *replaced = NEW_ARRAY(lowering->arena, IrRef, last - first + 1);
    const bool turns =
        !transform_is_identity((Transform){.axes = {map.axes[0], map.axes[1], map.axes[2]}});
    VEC_EACH (feature, carried) {
        Placed *placed = placed_of(lowering, *feature);
        if (turns && placed->blended) {
            REPORT_ERROR(lowering->diagnostics, step->span, "cannot-exist",
                         "the %s can't be turned or scaled alone once its edges are blended",
                         thing_label(*feature));
            diagnose_hint(lowering->diagnostics, "put this sentence before the fillet or chamfer");
            return;
        }
        const Transform then = transform_compose(transform_invert(placed->since),
                                                 transform_compose(map, placed->since));
        map_copies(lowering, placed, map);
        VEC_EACH (copy, &placed->copies) {
            const IrRef moved = ir_emit_transform(lowering->program, step->span, copy->solid, then);
            record_uses(lowering, moved, step);
            if (copy->solid >= first && copy->solid <= last) {
                replaced[copy->solid - first] = moved;
            }
            copy->solid = moved;
        }
    }
    if (body->solid >= first) {
        body->solid = replay(lowering, first, body->solid, replaced);
    }
    VEC_EACH (mark, &body->reworks) {
        *mark = *mark >= first && replaced[*mark - first] ? replaced[*mark - first] : *mark;
    }
    reindex(lowering, body);
}

bool is_whole_body(const Lowering *lowering, const Thing *thing, const Things *carried) {
    return is_node(thing) || (placed_of(lowering, thing)->effect != EFFECT_NONE &&
                              carried->count == body_of(lowering, thing->object)->features.count);
}

static void apply(Lowering *lowering, const Thing *step, const Thing *thing, Transform map) {
    if (transform_is_identity(map)) {
        return;
    }
    if (moves_as_node(thing)) {
        Body *body = body_of(lowering, thing);
        VEC_EACH (place, &body->places) {
            *place = transform_compose(map, *place);
        }
        body->moved_at = step->span;
        mark_placing(lowering, step, body);
        return;
    }
    const Things carried = carried_by(lowering, thing);
    if (is_whole_body(lowering, thing, &carried)) {
        map_body(lowering, step, body_of(lowering, is_node(thing) ? thing : thing->object), map);
    } else {
        map_features(lowering, step, &carried, map);
    }
}

static Transform scaling(Lowering *lowering, const Motion *motion, const Thing *thing, Vec3 pivot) {
    Vec3 factors = motion->vector;
    if (motion->to_size) {
        const Vec3 size =
            box_size(box_of(lowering, thing, parent_of(lowering, thing), transform_identity()));
        for (int axis = 0; axis < 3; axis++) {
            factors.at[axis] =
                motion->vector.at[axis] > 0 ? motion->vector.at[axis] / size.at[axis] : 1;
        }
        if (motion->uniform) {
            const double factor = factors.x * factors.y * factors.z;
            factors = vec3(factor, factor, factor);
        }
    }
    return transform_about(transform_scale(factors), pivot);
}

// Through the middle of the host, along the one direction in which the feature lies off it.
static Transform mirror_in_host(Lowering *lowering, const Thing *step, const Thing *thing) {
    const Placed *placed = is_node(thing) ? NULL : placed_of(lowering, thing);
    const Thing *parent = parent_of(lowering, thing);
    const Thing *host = placed && placed->host ? placed->host : thing;
    const Vec3 middle = box_centre(box_of(lowering, host, parent, transform_identity()));
    const Vec3 off =
        vec3_sub(box_centre(box_of(lowering, thing, parent, transform_identity())), middle);
    Vec3 normal = step->motion->vector;
    for (int axis = 0; placed && vec3_length(step->motion->vector) == 0 && axis < 3; axis++) {
        normal.at[axis] =
            fabs(off.at[axis]) > SLACK && fabs(placed->copies.items[0].normal.at[axis]) < 0.5;
    }
    if (side_toward(normal) == NO_SIDE || vec3_length(normal) != 1) {
        REPORT_ERROR(lowering->diagnostics, step->span, "ambiguous-place",
                     "more than one plane could mirror the %s", thing_label(thing));
        diagnose_hint(lowering->diagnostics, "say \"left to right\" or \"across the XZ plane\"");
        return transform_identity();
    }
    return transform_about(transform_mirror(normal), middle);
}

// A feature stays on its face as it comes nearer.
static Transform approach(Lowering *lowering, const Thing *step, const Thing *thing) {
    const Site *goal = &step->motion->about;
    const Placed *placed = is_node(thing) ? NULL : placed_of(lowering, thing);
    const Thing *parent = parent_of(lowering, thing);
    const int side = only_bit(site_sides(goal));
    Site middle = *goal;
    middle.part = middle.part ? middle.part : PART_CENTRE;
    Vec3 way = vec3_sub(site_point(lowering, &middle, placed ? placed->host : NULL, parent),
                        box_centre(box_of(lowering, thing, parent, transform_identity())));
    way = side == NO_SIDE ? way : side_vector(side);
    if (placed && placed->host) {
        const Vec3 normal = placed->copies.items[0].normal;
        way = vec3_sub(way, vec3_scale(normal, vec3_dot(way, normal)));
    }
    if (vec3_length(way) < SLACK ||
        (side == NO_SIDE && goal->part && goal->part != PART_CENTRE && goal->part != NOUN_ORIGIN)) {
        REPORT_ERROR(lowering->diagnostics, goal->span, "ambiguous-place",
                     "this gives the %s no one way to go", thing_label(thing));
        return transform_identity();
    }
    return transform_move(vec3_scale(vec3_unit(way), step->motion->distance));
}

Transform motion_map(Lowering *lowering, const Thing *step, const Thing *thing) {
    const Motion *motion = step->motion;
    const Site *about = &motion->about;
    const Thing *parent = parent_of(lowering, thing);
    const Transform frame = frame_of(lowering, thing);
    const bool pivoted = about->thing || about->part || about->axes || about->side_count;
    Vec3 pivot = pivoted ? site_point(lowering, about, thing, parent) : frame.origin;
    Vec3 axis = motion->vector;
    pivot = motion->pivoted ? motion->pivot : pivot;
    if (motion->of_host) {
        return mirror_in_host(lowering, step, thing);
    }
    if (vec3_length(axis) == 0 &&
        (site_has(about, TRAIT_LONG) || site_has(about, TRAIT_LENGTHWISE))) {
        axis = vec3_axis(
            longest_axis(box_of(lowering, thing, parent, transform_identity()), NO_AXIS), 1);
    } else if (vec3_length(axis) == 0) {
        axis = about->thing ? frame_of(lowering, about->thing).axes[AXIS_Z] : frame.axes[AXIS_Z];
    }
    switch (motion->kind) {
    case MOTION_MOVE:
        return transform_move(motion->vector);
    case MOTION_APPROACH:
        return approach(lowering, step, thing);
    case MOTION_TURN:
        return transform_about(transform_rotate(axis, motion->angle), pivot);
    case MOTION_ANGLES:
        return transform_about(orientation_matrix(motion->vector),
                               pivoted || motion->pivoted ? pivot : vec3(0, 0, 0));
    case MOTION_SCALE:
        return scaling(lowering, motion, thing, pivot);
    case MOTION_MIRROR:
        return transform_about(transform_mirror(axis), pivot);
    default: {
        Transform back = {0};
        for (int i = 0; i < 3; i++) {
            back.axes[i] = vec3_unit(frame.axes[i]);
        }
        return transform_about(
            transform_compose(orientation_matrix(motion->vector), transform_invert(back)),
            frame.origin);
    }
    }
}

bool require_operands(const Lowering *lowering, const Thing *step, const Thing *thing) {
    return (moves_as_node(thing) && body_of(lowering, thing) && !body_of(lowering, thing)->gone &&
            (!step->motion || !step->motion->about.part))
               ? require_placed(lowering, step->motion ? step->motion->about.thing : NULL,
                                step->span)
               : require_placed(lowering, thing, step->span) &&
                     require_placed(lowering, step->motion ? step->motion->about.thing : NULL,
                                    step->span);
}

void lower_motion(Lowering *lowering, const Thing *step) {
    VEC_EACH (target, &step->targets) {
        if (require_operands(lowering, step, *target)) {
            apply(lowering, step, *target, motion_map(lowering, step, *target));
        }
    }
}

static bool is_empty_node(const Lowering *lowering, const Thing *thing) {
    const Body *body = is_node(thing) ? body_of(lowering, thing) : NULL;
    return body && !body->solid && !body->children.count && !thing->model;
}

Transforms find_maps(Lowering *lowering, const Thing *step, const Thing *thing, bool from_here) {
    const Thing *parent = parent_of(lowering, thing);
    const Transform frame = frame_of(lowering, thing);
    const Placed *placed = is_node(thing) ? NULL : placed_of(lowering, thing);
    Siting siting = {.lowering = lowering,
                     .thing = step,
                     .object = parent,
                     .relocates = true,
                     .origin = frame.origin,
                     .cuts = placed && is_cut(thing)};
    Transforms maps = {0};
    const Thing *anchor = step->rules.count && step->rules.items[0].own.thing &&
                                  step->rules.items[0].kind != RULE_MIDWAY
                              ? step->rules.items[0].own.thing
                              : thing;
    const Box box = is_empty_node(lowering, thing)
                        ? (Box){frame.origin, frame.origin}
                        : box_of(lowering, anchor, parent, transform_identity());
    choose_host(&siting);
    if (!siting.host_named && siting.host && (is_node(thing) || siting.host == thing)) {
        siting.host = NULL;
    }
    siting.form = (Form){.bounds = box_transform(transform_move(vec3_scale(frame.origin, -1)), box),
                         .round = placed && placed->form.round,
                         .sinks = siting.cuts,
                         .long_axis = AXIS_Z};
    siting.turn = transform_identity();
    siting.own = siting.form.bounds;
    if (!siting.failed) {
        choose_faces(&siting);
        siting.radial = false;
        siting.pivots_here = from_here;
        find_positions(&siting);
    }
    const Rule *on = find_rule(step, RULE_ON);
    const bool lands =
        !siting.cuts && (siting.face_rule || (on && on->how == PREP_ON && siting.host_named &&
                                              !on->site.part && !on->site.side_count));
    VEC_EACH (position, siting.failed ? &(Positions){0} : &siting.positions) {
        Vec3 origin = position->at;
        if (lands && !siting.level_fixed) {
            origin = settle_level(&siting, NULL, (Position){.at = origin}).frame.origin;
        }
        const Transform spin =
            transform_about(transform_rotate(side_vector(siting.normal), position->spin), origin);
        VEC_PUSH(lowering->arena, &maps,
                 transform_compose(spin, transform_move(vec3_sub(origin, frame.origin))));
    }
    return maps;
}

// "Lay it along X": about its own origin, as if it had been defined so.
static void reorient(Lowering *lowering, const Thing *step, const Thing *thing) {
    const Thing *shaped = sole_feature(lowering, thing->instance ? thing->model : thing);
    VEC_EACH (rule, &step->rules) {
        const Transform frame = frame_of(lowering, thing);
        const Box box =
            rule->kind >= RULE_ORIENTATION
                ? box_of(lowering, thing, parent_of(lowering, thing), transform_identity())
                : (Box){0};
        const int round =
            rule->kind >= RULE_ORIENTATION
                ? round_axis_of(lowering, shaped, parent_of(lowering, thing), transform_identity())
                : NO_AXIS;
        const int own = round != NO_AXIS ? round : longest_axis(box, NO_AXIS);
        const int axis = rule->axes                              ? only_bit(rule->axes)
                         : site_has(&rule->site, TRAIT_VERTICAL) ? AXIS_Z
                         : own == AXIS_Z                         ? AXIS_X
                                                                 : own;
        Transform turn = transform_identity();
        if (rule->kind == RULE_ORIENTATION) {
            turn =
                transform_compose(orientation_matrix(rule->points.items[0].at),
                                  transform_invert((Transform){
                                      .axes = {vec3_unit(frame.axes[0]), vec3_unit(frame.axes[1]),
                                               vec3_unit(frame.axes[2])}}));
        } else if (rule->kind == RULE_TILT) {
            turn = transform_rotate(vec3_axis(rule->axes ? axis : AXIS_Z, 1), rule->value);
        } else if (rule->kind == RULE_ALONG && site_has(&rule->site, TRAIT_INVERTED)) {
            turn = transform_rotate(vec3(1, 0, 0), 180);
        } else if (rule->kind == RULE_ALONG && axis != NO_AXIS &&
                   !(step->count != 1 && find_rule(step, RULE_SPACING))) {
            turn = turn_toward(own, rule->side == NO_SIDE ? side_of(axis, 1) : rule->side);
        } else if (rule->kind == RULE_PLANE) {
            turn = turn_toward(thinnest_axis(box), side_of(axis, 1));
        }
        apply(lowering, step, thing, transform_about(turn, frame.origin));
    }
}

// The move whose "so that …" gave this step its rules, or NULL.
static const Motion *explained_move(const Lowering *lowering, const Thing *step) {
    for (size_t i = step->index; i > 0; i--) {
        const Thing *earlier = lowering->scene->things.items[i - 1];
        const Span purpose = earlier->motion ? earlier->motion->purpose : (Span){0};
        if (earlier->sentence != step->sentence && !earlier->removed) {
            break;
        }
        if (purpose.source && step->span.offset >= purpose.offset &&
            step->span.offset < purpose.offset + purpose.length) {
            return earlier->motion;
        }
    }
    return NULL;
}

// The numbers have moved it already, so along their directions there must be nothing left to do.
static void check_purpose(Lowering *lowering, const Thing *step, const Motion *move) {
    const Transforms maps = find_maps(lowering, step, step->model, false);
    for (int axis = 0; maps.count > 0 && axis < 3; axis++) {
        const double left = maps.items[0].origin.at[axis];
        const double slack = 1e-3 * fabs(move->vector.at[axis]);
        const bool whole = step->model->implicit ||
                           sole_feature(lowering, step->model->object ? step->model->object
                                                                      : step->model) == step->model;
        // The writer took the part to start somewhere else, which leaves its shape as it is.
        if (slack > 0 && whole && !(is_node(step->model) && !step->model->implicit) &&
            fabs(move->vector.at[axis] + left) <= slack) {
            REPORT_NOTE(lowering->diagnostics, move->purpose, "assumed-place",
                        "this was so along %s before the move, which is made all the same",
                        axis_name(axis));
        } else if (slack > 0 && fabs(left) > slack) {
            REPORT_ERROR(lowering->diagnostics, move->purpose, "restatement-disagrees",
                         "this takes a move of %s along %s, not %s",
                         string_of_number(lowering->arena, move->vector.at[axis] + left),
                         axis_name(axis), string_of_number(lowering->arena, move->vector.at[axis]));
            return;
        }
    }
}

void lower_relocation(Lowering *lowering, const Thing *step) {
    const Thing *thing = step->model;
    if (!require_operands(lowering, step, thing)) {
        return;
    }
    if (explained_move(lowering, step)) {
        check_purpose(lowering, step, explained_move(lowering, step));
        return;
    }
    reorient(lowering, step, thing);
    const Transforms maps = find_maps(lowering, step, thing, false);
    if (maps.count > 1 && moves_as_node(thing)) {
        Body *body = body_of(lowering, thing);
        const Transform place = body->places.items[0];
        body->places = (Transforms){0};
        mark_placing(lowering, step, body);
        body->moved_at = step->span;
        VEC_EACH (map, &maps) {
            VEC_PUSH(lowering->arena, &body->places, transform_compose(*map, place));
        }
    } else if (maps.count > 1) {
        REPORT_ERROR(lowering->diagnostics, step->span, "conflicting-place",
                     "one %s can't be moved to %zu places", thing_label(thing), maps.count);
    } else if (maps.count == 1) {
        apply(lowering, step, thing, maps.items[0]);
    }
}
