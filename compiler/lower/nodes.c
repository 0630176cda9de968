// The tree of assemblies, objects and instances.
#include "compiler/lower/stepping.h"

static IrRef unplaced_node(Lowering *lowering, const Thing *node);

void lower_node(Lowering *lowering, const Thing *node) {
    Body *body = NEW(lowering->arena, Body);
    const Body *model = node->model ? body_of(lowering, node->model) : NULL;
    if (node->model && !require_placed(lowering, node->model, node->span)) {
        model = NULL;
    }
    body->bounds = box_empty();
    if (model && !node->instance && node->kind == THING_OBJECT) {
        const Body *shaped = node->model->instance ? body_of(lowering, node->model->model) : model;
        *body = (Body){.solid = shaped->solid,
                       .features = shaped->features,
                       .added = shaped->added,
                       .reworks = shaped->reworks,
                       .bounds = shaped->bounds,
                       .reshaped = shaped->reshaped,
                       .worn = true};
        // Full vectors, so that a push by the copy can't write into the original's.
        body->features.capacity = body->features.count;
        body->added.capacity = body->added.count;
        body->reworks.capacity = body->reworks.count;
    } else if (model && !node->instance) {
        body->frozen = unplaced_node(lowering, node->model);
    }
    VEC_PUSH(lowering->arena, &body->places,
             model ? world_of(lowering, node->model) : transform_identity());
    body->moved_at = node->span;
    body->gone = node->model && !model;
    lowering->bodies[node->index] = body;
    VEC_PUSH(lowering->arena, &lowering->nodes, lowering->scene->things.items[node->index]);
}

static void leave_parent(Lowering *lowering, const Thing *node) {
    Body *body = body_of(lowering, node);
    Things *siblings = &body_of(lowering, body->parent)->children;
    size_t kept = 0;
    VEC_EACH (sibling, siblings) {
        if (*sibling != node) {
            siblings->items[kept++] = *sibling;
        }
    }
    siblings->count = kept;
    body->parent = NULL;
}

// The newcomer takes the place of the one that it replaces, which leaves the model.
static void replace_node(Lowering *lowering, const Thing *step) {
    Body *old = body_of(lowering, step->model);
    const Thing *node = step->targets.items[0];
    Body *body = body_of(lowering, node);
    if (!old || !body) {
        return;
    }
    if (body->parent) {
        leave_parent(lowering, node);
    }
    body->places = old->places;
    body->parent = old->parent;
    old->gone = true;
    if (old->parent) {
        VEC_PUSH(lowering->arena, &body_of(lowering, old->parent)->children,
                 step->targets.items[0]);
        leave_parent(lowering, step->model);
    }
}

void mark_placing(Lowering *lowering, const Thing *step, Body *body) {
    const IrRef mark = IR_EMIT(lowering->program, OP_VALUE, step->span, ir_text("place"),
                               ir_keyword("derived"), ir_number(0));
    record_uses(lowering, mark, step);
    VEC_EACH (rule, &step->rules) {
        const Thing *host = rule->site.thing;
        const Body *other = host ? body_of(lowering, is_node(host) ? host : host->object) : NULL;
        if (other && other != body) {
            ir_add_use(lowering->program, mark, other->solid);
            ir_add_use(lowering->program, mark, other->uses.count ? VEC_LAST(&other->uses) : 0);
        }
    }
    ir_add_use(lowering->program, mark, body->uses.count ? VEC_LAST(&body->uses) : 0);
    VEC_PUSH(lowering->arena, &body->uses, mark);
}

// With no assembly, the step takes its targets out of theirs; `limit` names the one it expects.
void lower_membership(Lowering *lowering, const Thing *step) {
    if (step->model) {
        replace_node(lowering, step);
        return;
    }
    VEC_EACH (target, &step->targets) {
        Body *body = body_of(lowering, *target);
        const Thing *assembly = step->object;
        const Thing *above = assembly;
        while (above && above != *target && body_of(lowering, above) && (*target)->model != above) {
            above = body_of(lowering, above)->parent;
        }
        if (!body || (assembly && !body_of(lowering, assembly))) {
            continue;
        }
        if (!assembly && body->parent == step->limit.thing) {
            leave_parent(lowering, *target);
        } else if (!assembly) {
            REPORT_ERROR(lowering->diagnostics, step->span, "not-there", "%s is not in %s",
                         thing_label(*target), thing_label(step->limit.thing));
        } else if (above) {
            REPORT_ERROR(lowering->diagnostics, step->span, "cannot-exist",
                         "%s can't go in %s, which is a part of it", thing_label(*target),
                         thing_label(assembly));
        } else if (body->parent && body->parent != assembly) {
            REPORT_ERROR(lowering->diagnostics, step->span, "one-assembly",
                         "%s is in %s already, and can belong to only one assembly",
                         thing_label(*target), thing_label(body->parent));
            diagnose_hint(lowering->diagnostics, "put a copy or an instance of it in %s",
                          thing_label(assembly));
        } else if (!body->parent) {
            mark_placing(lowering, step, body);
            body->parent = assembly;
            VEC_PUSH(lowering->arena, &body_of(lowering, assembly)->children, *target);
        }
    }
}

static void push_pair(Lowering *lowering, Operands *operands, const char *key, Operand value) {
    VEC_PUSH(lowering->arena, operands, ir_keyword(key));
    VEC_PUSH(lowering->arena, operands, value);
}

// A linear density lies along the axis of a lone round feature.
static void push_axis(Lowering *lowering, const Thing *object, Operands *operands) {
    static const char *const keys[2][3] = {{"axis-x0", "axis-y0", "axis-z0"},
                                           {"axis-x1", "axis-y1", "axis-z1"}};
    const Thing *feature = sole_feature(lowering, object);
    const Placed *placed = is_node(feature) ? NULL : placed_of(lowering, feature);
    const Thing *path = placed && feature->sketch ? feature->sketch->path : NULL;
    const bool bent = path ? path->sketch->points.count != 2 && !FIND_SIZE(path, "length")
                           : placed && is_kin(lowering->scene, feature->word, "curled");
    if (bent) {
        REPORT_ERROR(lowering->diagnostics, feature->span, "cannot-exist",
                     "a linear density needs a straight axis, and the %s has none",
                     thing_label(feature));
        diagnose_hint(lowering->diagnostics, "give it a density by volume");
    }
    for (int end = 0; placed && placed->form.round && end < 2; end++) {
        const Vec3 point = transform_point(
            placed->copies.items[0].frame,
            vec3(0, 0, (end ? placed->form.bounds.max : placed->form.bounds.min).z));
        for (int axis = 0; axis < 3; axis++) {
            push_pair(lowering, operands, keys[end][axis], ir_number(point.at[axis]));
        }
    }
}

// What an assembly is given, its members have unless they are given their own.
static Stuff stuff_of(const Lowering *lowering, const Thing *node) {
    Stuff stuff = {0};
    bool weighed = false;
    for (; node; node = body_of(lowering, node)->parent) {
        const Stuff *own = node->stuff;
        const char *colour = stuff.colour ? stuff.colour : own ? own->colour : NULL;
        if (own && !weighed) {
            stuff = *own;
            weighed =
                own->material || own->has_density[0] || own->has_density[1] || own->has_density[2];
        }
        stuff.colour = colour;
    }
    return stuff;
}

static IrRef emit_object(Lowering *lowering, const Thing *node, const Thing *shaped) {
    static const char *const keys[DENSITY_KINDS] = {"density", "shell-density", "linear-density"};
    const Stuff stuff = stuff_of(lowering, node);
    Operands operands = {0};
    VEC_PUSH(lowering->arena, &operands, ir_text(thing_label(node)));
    VEC_PUSH(lowering->arena, &operands, ir_ref(body_of(lowering, shaped)->solid));
    if (stuff.material) {
        push_pair(lowering, &operands, "material", ir_text(stuff.material->name));
    }
    if (stuff.colour || (stuff.material && stuff.material->colour)) {
        push_pair(lowering, &operands, "colour",
                  ir_text(stuff.colour ? stuff.colour : stuff.material->colour));
    }
    if (stuff.material && !stuff.has_density[DENSITY_SOLID]) {
        push_pair(lowering, &operands, keys[DENSITY_SOLID], ir_number(stuff.material->density));
    }
    for (int kind = 0; kind < DENSITY_KINDS; kind++) {
        if (stuff.has_density[kind]) {
            push_pair(lowering, &operands, keys[kind], ir_number(stuff.densities[kind]));
        }
    }
    if (stuff.has_density[DENSITY_LINEAR]) {
        push_axis(lowering, shaped, &operands);
    }
    const IrRef ref =
        ir_emit(lowering->program, OP_OBJECT, node->span, operands.items, operands.count);
    for (const Thing *holder = node; holder; holder = body_of(lowering, holder)->parent) {
        if (holder == node || holder->stuff) {
            record_uses(lowering, ref, holder);
        }
    }
    return ref;
}

static void push_placed(Lowering *lowering, const Thing *node, Transform outer,
                        Operands *operands) {
    const Body *body = body_of(lowering, node);
    const IrRef unplaced = body->gone || node->summary ? 0 : unplaced_node(lowering, node);
    for (size_t i = 0; unplaced && i < body->places.count; i++) {
        const IrRef named = body->places.count == 1
                                ? unplaced
                                : IR_EMIT(lowering->program, OP_INSTANCE, node->span,
                                          ir_text(string_format(lowering->arena, "%s %zu",
                                                                thing_label(node), i + 1)),
                                          ir_ref(unplaced));
        const IrRef placed = ir_emit_transform(lowering->program, body->moved_at, named,
                                               transform_compose(outer, body->places.items[i]));
        VEC_EACH (use, &body->uses) {
            ir_add_use(lowering->program, placed, *use);
        }
        VEC_PUSH(lowering->arena, operands, ir_ref(placed));
    }
}

static IrRef emit_assembly(Lowering *lowering, const char *name, Span span,
                           const Operands *members) {
    Operands operands = {0};
    VEC_PUSH(lowering->arena, &operands, ir_text(name));
    VEC_EACH (member, members) {
        VEC_PUSH(lowering->arena, &operands, *member);
    }
    return members->count
               ? ir_emit(lowering->program, OP_ASSEMBLY, span, operands.items, operands.count)
               : 0;
}

static IrRef unplaced_node(Lowering *lowering, const Thing *node) {
    Body *body = body_of(lowering, node);
    if (body->node && body->node_revision == lowering->revision) {
        return body->node;
    }
    body->node_revision = lowering->revision;
    const bool restyled = node->instance && node->stuff && node->model->kind == THING_OBJECT;
    if (restyled || (node->kind == THING_OBJECT && !node->instance)) {
        const Thing *shaped = restyled ? node->model : node;
        body->node = body_of(lowering, shaped)->solid ? emit_object(lowering, node, shaped) : 0;
    } else if (node->model) {
        const IrRef original = body->frozen ? body->frozen : unplaced_node(lowering, node->model);
        body->node = original ? IR_EMIT(lowering->program, OP_INSTANCE, node->span,
                                        ir_text(thing_label(node)), ir_ref(original))
                              : 0;
    } else {
        Operands members = {0};
        VEC_EACH (child, &body->children) {
            push_placed(lowering, *child, transform_identity(), &members);
        }
        body->node = emit_assembly(lowering, thing_label(node), node->span, &members);
    }
    if (body->node && body->uses.count > 0) {
        ir_add_use(lowering->program, body->node, VEC_LAST(&body->uses));
    }
    return body->node;
}

IrRef world_node(Lowering *lowering, const Thing *node, Span span) {
    Operands members = {0};
    if (node) {
        push_placed(lowering, node, world_of(lowering, body_of(lowering, node)->parent), &members);
    }
    VEC_EACH (top, node ? &(Things){0} : &lowering->nodes) {
        if (!body_of(lowering, *top)->parent) {
            push_placed(lowering, *top, transform_identity(), &members);
        }
    }
    return members.count == 1
               ? members.items[0].ref
               : emit_assembly(lowering, node ? thing_label(node) : lowering->scene->name, span,
                               &members);
}
