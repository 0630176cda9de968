#include "compiler/lower/lowering.h"

#include <string.h>

// Without a place of its own, a tool waits for the step that says what it cuts.
static bool waits_for_its_use(const Thing *thing) {
    return thing->used_by && thing->used_by->kind == THING_COMBINE && !thing->moved &&
           !thing->referred_to && thing->used_by->object == thing->object;
}

static void lower_thing(Lowering *lowering, const Thing *thing) {
    typedef void Lower(Lowering *, const Thing *);
    static Lower *const lowerers[] = {
        [THING_FEATURE] = lower_feature,
        [THING_OBJECT] = lower_node,
        [THING_ASSEMBLY] = lower_node,
        [THING_PICK] = lower_pick,
        [THING_IMAGE] = lower_image,
        [THING_RECESS] = lower_recess,
        [THING_BLEND] = lower_blend,
        [THING_HOLLOW] = lower_hollow,
        [THING_OFFSET] = lower_offset,
        [THING_DRAFT] = lower_draft,
        [THING_CLIP] = lower_clip,
        [THING_COMBINE] = lower_combine,
        [THING_MOTION] = lower_motion,
        [THING_RELOCATION] = lower_relocation,
        [THING_MEMBERSHIP] = lower_membership,
        [THING_CHECK] = lower_inquiry,
        [THING_CLEAR] = lower_inquiry,
        [THING_TELL] = lower_inquiry,
        [THING_REQUEST] = lower_inquiry,
    };
    const bool orphaned = thing->object && thing->object->removed;
    if (thing->removed || orphaned || !lowerers[thing->kind] || waits_for_its_use(thing)) {
        return;
    }
    lowering->revision += thing->kind < THING_CHECK;
    const size_t errors = lowering->diagnostics->errors;
    lowerers[thing->kind](lowering, thing);
    VEC_EACH (call, lowering->diagnostics->errors > errors ? &thing->calls : &(IrRefs){0}) {
        const Instruction *value = ir_at(lowering->program, *call);
        diagnose_hint(lowering->diagnostics, "in \"%s\", called at %s:%u",
                      value->operands[0].text + strlen(CALL_PREFIX), value->span.source->name,
                      value->span.line);
    }
}

static Lowering start(Arena *arena, const Scene *scene, const CompileOptions *options,
                      Program *program, Diagnostics *diagnostics) {
    *program = (Program){.arena = arena};
    VEC_EACH (value, &scene->values.instructions) {
        VEC_PUSH(arena, &program->instructions, *value);
        VEC_LAST(&program->instructions).uses.capacity = value->uses.count;
    }
    return (Lowering){arena,
                      scene,
                      options,
                      diagnostics,
                      program,
                      NEW_ARRAY(arena, Placed *, scene->things.count),
                      .bodies = NEW_ARRAY(arena, Body *, scene->things.count)};
}

static void note_unmoved_copy(const Lowering *lowering, const Thing *node) {
    const Body *body = body_of(lowering, node);
    const Body *original = node->model && !body->gone ? body_of(lowering, node->model) : NULL;
    if (original && !original->gone && !node->moved && !node->model->moved && !body->parent &&
        body->solid == original->solid) {
        REPORT_NOTE(lowering->diagnostics, node->span, "assumed-place",
                    "no place is given, so the copy lies just where %s does",
                    thing_label(node->model));
    }
}

static void finish_model(Lowering *lowering) {
    const Things *things = &lowering->scene->things;
    VEC_EACH (node, lowering->options->partial ? &(Things){0} : &lowering->nodes) {
        const Body *body = body_of(lowering, *node);
        note_unmoved_copy(lowering, *node);
        if (!(*node)->implicit && !(*node)->model && !body->solid && !body->children.count &&
            !body->gone && (*node)->kind == THING_OBJECT) {
            REPORT_ERROR(lowering->diagnostics, (*node)->span, "not-there",
                         "the object %s is never given a shape", thing_label(*node));
            return;
        }
    }
    const Span span = lowering->nodes.count ? lowering->nodes.items[0]->span
                      : things->count       ? things->items[0]->span
                                            : (Span){0};
    const IrRef root = world_node(lowering, NULL, span);
    if (root) {
        (void)IR_EMIT(lowering->program, OP_MODEL, span, ir_ref(root));
    }
}

const Outcome *lower_scene(const Scene *scene, const CompileOptions *options, Program *program,
                           Diagnostics *diagnostics) {
    Lowering lowering = start(scene->arena, scene, options, program, diagnostics);
    Outcome *outcomes = NEW_ARRAY(scene->arena, Outcome, scene->things.count);
    VEC_EACH (thing, &scene->things) {
        lower_thing(&lowering, *thing);
    }
    if (diagnostics->errors == 0) {
        finish_model(&lowering);
    }
    for (size_t i = 0; i < scene->things.count; i++) {
        const Placed *placed = lowering.placed[i];
        if (placed) {
            outcomes[i] = (Outcome){placed->shape, placed->marked, placed->copies.count,
                                    placed->copies.count ? placed->copies.items[0].frame
                                                         : transform_identity()};
        } else if (lowering.bodies[i]) {
            outcomes[i] =
                (Outcome){NULL, lowering.bodies[i]->node, lowering.bodies[i]->places.count,
                          lowering.bodies[i]->places.items[0]};
        }
    }
    return outcomes;
}

static bool evaluate_gauge(Lowering *lowering, const Gauge *gauge, Vec3 *value) {
    Operand operands[3];
    size_t count = 0;
    bool good =
        lowering->diagnostics->errors == 0 && lower_gauge(lowering, gauge, operands, &count);
    *value = vec3(0, 0, 0);
    for (size_t i = 0; good && i < count; i++) {
        good = ir_constant(lowering->program, operands[i], &value->at[i]) ||
               evaluate_ref(lowering, operands[i].ref, &value->at[i]);
    }
    return good;
}

bool gauge_scene(const Scene *scene, const CompileOptions *options, size_t count,
                 const Gauge *gauge, Vec3 *value, Diagnostics *diagnostics) {
    Arena arena = arena_scratch(scene->arena);
    const Thing *thing = gauge->a.thing;
    const bool plain = !gauge->what && thing && thing->kind == THING_FEATURE && !thing->scaled &&
                       gauge->axis == NO_AXIS;
    const SolvedShape *shape = plain ? probe_shape(&arena, scene, thing) : NULL;
    *value = vec3(0, 0, 0);
    if (shape && shape_size(shape, gauge->size, &value->x)) {
        arena_free(&arena);
        return true;
    }
    Diagnostics heard = {.arena = scene->arena};
    Program program;
    Lowering lowering = start(&arena, scene, options, &program, &heard);
    lowering.tentative = true;
    for (size_t i = 0; i < count; i++) {
        lower_thing(&lowering, scene->things.items[i]);
    }
    const bool good = evaluate_gauge(&lowering, gauge, value);
    VEC_EACH (diagnostic, &heard.list) {
        if (!good && diagnostic->severity >= SEVERITY_ERROR) {
            diagnose(diagnostics, diagnostic->severity, diagnostic->span, diagnostic->code, "%s",
                     diagnostic->message);
            break;
        }
    }
    arena_free(&arena);
    return good;
}
