// Goes through the instructions in order. Numbers and checks are settled on the way; a solid is
// only built when one of those, or the model, asks about it.
#include "runtime/execute.h"

#include "runtime/ir/keywords.h"
#include "runtime/measure.h"
#include "runtime/sizes.h"
#include "runtime/tree.h"

#include <string.h>

#define ROUNDING_NOISE 1e-9 // relative

static void mark_operands(const Instruction *instruction, size_t first, bool *needed) {
    for (size_t i = first; i < instruction->operand_count; i++) {
        if (instruction->operands[i].kind == OPERAND_REF) {
            needed[instruction->operands[i].ref] = true;
        }
    }
}

// By ref: what `goal` needs, or with no goal, what the results and the list of features need.
static const bool *find_needed(const Run *run, IrRef goal) {
    const IrRef last = goal ? goal : (IrRef)run->program.instructions.count;
    bool *needed = NEW_ARRAY(run->arena, bool, last + 1);
    needed[goal] = true;
    for (IrRef ref = last; ref > 0; ref--) {
        const Instruction *instruction = ir_at(&run->program, ref);
        needed[ref] |= !goal && instruction->type == TYPE_NONE;
        if (needed[ref] || (!goal && instruction->opcode == OP_FEATURE)) {
            mark_operands(instruction, !needed[ref], needed);
        }
    }
    return needed;
}

static bool work_out(Run *run, IrRef ref, const Instruction *instruction, double *value) {
    switch (instruction->opcode) {
    case OP_REACH:
        return run_reach(run, ref, value);
    case OP_MEASURE:
        return measure_number(run, instruction, value);
    case OP_ADD:
        *value = run_number(run, instruction, 0) + run_number(run, instruction, 1);
        return true;
    case OP_MULTIPLY:
        *value = run_number(run, instruction, 0) * run_number(run, instruction, 1);
        return true;
    case OP_DIVIDE:
        *value = run_number(run, instruction, 0) / run_number(run, instruction, 1);
        return true;
    default:
        *value = run_number(run, instruction, 2);
        return true;
    }
}

static bool settle_number(Run *run, IrRef ref, const Instruction *instruction) {
    if (instruction->opcode == OP_VALUE && instruction->operands[2].kind == OPERAND_NUMBER) {
        return true;
    }
    double value = 0;
    if (!work_out(run, ref, instruction, &value)) {
        return false;
    }
    if (!isfinite(value)) {
        REPORT_ERROR(run->diagnostics, instruction->span, "no-value", "this has no value: %s",
                     instruction->opcode == OP_MEASURE  ? "there is nothing to measure"
                     : instruction->opcode == OP_DIVIDE ? "it divides by zero"
                                                        : "it is too large");
        return false;
    }
    run_settle(run, ref, value);
    return true;
}

static const char *with_unit(Arena *arena, const char *number, const char *unit) {
    return string_format(arena, "%s%s%s", number, unit[0] && strcmp(unit, "°") != 0 ? " " : "",
                         unit);
}

static void check(const Run *run, const Instruction *instruction) {
    static const char *const WANTED[] = {"",         "other than ", "less than ",
                                         "at most ", "more than ",  "at least "};
    const IrRelation relation = ir_relation_named(instruction->operands[1].text);
    const double found = run_number(run, instruction, 0);
    const double bound = run_number(run, instruction, 2);
    const double excess = found - bound;
    const double noise = ROUNDING_NOISE * fmax(1, fmax(fabs(found), fabs(bound)));
    const double slack = noise + fabs(run_number(run, instruction, 3));
    const bool holds[] = {
        [CHECK_EQUAL] = fabs(excess) <= slack, [CHECK_UNEQUAL] = fabs(excess) > slack,
        [CHECK_LESS] = -excess > noise,        [CHECK_AT_MOST] = excess <= slack,
        [CHECK_GREATER] = excess > noise,      [CHECK_AT_LEAST] = -excess <= slack};
    if (holds[relation]) {
        return;
    }
    const char *shown = string_of_number(run->arena, found);
    const char *limit = string_of_number(run->arena, bound);
    if (fabs(excess) > noise && strcmp(shown, limit) == 0) {
        shown = string_format(run->arena, "%.12g", found);
        limit = string_format(run->arena, "%.12g", bound);
    }
    const char *unit = instruction->operands[5].text;
    REPORT_ERROR(run->diagnostics, instruction->span, "check-failed",
                 "%s is %s, but should be %s%s", instruction->operands[4].text,
                 with_unit(run->arena, shown, unit), WANTED[relation],
                 with_unit(run->arena, limit, unit));
}

static const char *answer(const Run *run, const Instruction *tell) {
    const size_t count = tell->operand_count - 2;
    if (count == 0) {
        return tell->operands[0].text;
    }
    Text numbers = {.arena = run->arena};
    for (size_t i = 0; i < count; i++) {
        const double number = run_number(run, tell, i + 2);
        text_put(&numbers, i > 0 ? ", " : count > 1 ? "(" : "");
        text_put(&numbers,
                 string_of_number(run->arena, fabs(number) < ROUNDING_NOISE ? 0 : number));
    }
    text_put(&numbers, count > 1 ? ")" : "");
    return string_format(run->arena, "%s is %s", tell->operands[0].text,
                         with_unit(run->arena, numbers.bytes, tell->operands[1].text));
}

static bool is_assumed(const Run *run, Operand operand) {
    return operand.kind == OPERAND_REF &&
           string_equal(ir_at(&run->program, operand.ref)->operands[1].text, "assumed");
}

static Feature describe_feature(const Run *run, IrRef ref, const Instruction *instruction) {
    Feature feature = {.ref = ref,
                       .name = instruction->operands[1].text,
                       .word = instruction->operands[2].text,
                       .span = instruction->span};
    feature.sizes.capacity = (instruction->operand_count - 3) / 2;
    feature.sizes.items = NEW_ARRAY(run->arena, FeatureSize, feature.sizes.capacity);
    for (size_t i = 4; i < instruction->operand_count; i += 2) {
        const char *key = instruction->operands[i - 1].text;
        const Operand value = instruction->operands[i];
        if (value.kind == OPERAND_NUMBER || value.kind == OPERAND_REF) {
            const FeatureSize size = {key, run_number(run, instruction, i), is_assumed(run, value)};
            VEC_PUSH(run->arena, &feature.sizes, size);
            if (size.assumed) {
                VEC_PUSH(run->arena, &feature.assumed, key);
            }
        } else if (string_equal(key, "assumed")) {
            VEC_PUSH(run->arena, &feature.assumed, value.text);
        } else {
            VEC_PUSH(run->arena, &feature.properties, (FeatureProperty){key, value.text});
        }
    }
    return feature;
}

static void warn_of_flaws(const Run *run, const Node *node, bool *warned) {
    if (node->shape && !warned[node->definition]) {
        warned[node->definition] = true;
        const Span span = ir_at(&run->program, node->solid)->span;
        if (node->shape->bodies > 1) {
            REPORT_WARNING(run->diagnostics, span, "several-pieces",
                           "\"%s\" ends up in %zu separate pieces", node->part,
                           node->shape->bodies);
        }
        if (node->shape->pinched) {
            REPORT_WARNING(run->diagnostics, span, "zero-thickness",
                           "\"%s\" has no thickness along a line where its faces just touch",
                           node->part);
            diagnose_hint(run->diagnostics,
                          "it can't be made so, and its mesh is no manifold there");
        }
    }
    VEC_EACH (child, &node->children) {
        warn_of_flaws(run, *child, warned);
    }
}

static bool build_model(Run *run, const Instruction *instruction, Model *model) {
    model->root = tree_build(run, instruction->operands[0].ref);
    if (!model->root) {
        return false;
    }
    if (model->root->properties.bodies == 0) {
        REPORT_ERROR(run->diagnostics, instruction->span, "nothing-left",
                     "the model holds no object");
        return false;
    }
    warn_of_flaws(run, model->root, NEW_ARRAY(run->arena, bool, run->program.instructions.count));
    return true;
}

// False when the run can't go on. A failed check lets it, so that all are reported.
static bool carry_out(Run *run, IrRef ref, Model *model) {
    // A copy, since placing a solid may move the instructions.
    const Instruction instruction = *ir_at(&run->program, ref);
    switch (instruction.opcode) {
    case OP_CHECK:
        check(run, &instruction);
        return true;
    case OP_CHECK_CLEAR:
        return measure_clearance(run, &instruction);
    case OP_TELL:
        VEC_PUSH(run->arena, &model->answers, answer(run, &instruction));
        return true;
    case OP_REQUEST:
        VEC_PUSH(run->arena, &model->requests, ref);
        return true;
    case OP_MODEL:
        return build_model(run, &instruction, model);
    default:
        if (instruction.type == TYPE_NUMBER) {
            return settle_number(run, ref, &instruction);
        }
        return sizes_check(run, &instruction) &&
               (instruction.type != TYPE_NODE || tree_declare(run, ref));
    }
}

Model *execute(Arena *arena, const Program *program, const RunOptions *options,
               Diagnostics *diagnostics) {
    const size_t errors = diagnostics->errors;
    Run *run = run_start(arena, program, options, diagnostics);
    Model *model = NEW(arena, Model);
    *model = (Model){.program = &run->program, .run = run, .work = &run->work};
    const bool *needed = find_needed(run, 0);
    for (IrRef ref = 1; ref <= program->instructions.count; ref++) {
        if (needed[ref] && !carry_out(run, ref, model)) {
            return NULL;
        }
        const Instruction *instruction = ir_at(&run->program, ref);
        if (instruction->opcode == OP_FEATURE) {
            VEC_PUSH(arena, &model->features, describe_feature(run, ref, instruction));
        }
    }
    if (!model->root) {
        REPORT_ERROR(diagnostics, (Span){0}, "nothing-left", "the program has no model");
    }
    return diagnostics->errors == errors ? model : NULL;
}

bool execute_number(Arena *arena, const Program *program, IrRef number, const RunOptions *options,
                    double *value, Diagnostics *diagnostics) {
    // A compiler may ask many times, so each run's memory is given back.
    Arena scratch = arena_scratch(arena);
    jmp_buf exhausted;
    Arena *const volatile work = arena_copy(arena, &scratch, 1, sizeof scratch);
    if (arena->exhausted) {
        work->exhausted = &exhausted;
        if (setjmp(exhausted)) {
            arena_free(work);
            longjmp(*arena->exhausted, 1);
        }
    }
    Run *run = run_start(work, program, options, diagnostics);
    run->options.mesh.wanted = false;
    const bool *needed = find_needed(run, number);
    Model unused = {0};
    bool done = true;
    for (IrRef ref = 1; done && ref <= number; ref++) {
        done = !needed[ref] || carry_out(run, ref, &unused);
    }
    done = done && ir_constant(&run->program, ir_ref(number), value);
    arena_free(work);
    return done;
}
