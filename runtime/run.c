#include "runtime/run.h"

#include "runtime/direct/direct.h"
#include "runtime/limits.h"

Run *run_start(Arena *arena, const Program *program, const RunOptions *options,
               Diagnostics *diagnostics) {
    Run *run = NEW(arena, Run);
    *run = (Run){.arena = arena,
                 .program = *program,
                 .options = *options,
                 .diagnostics = diagnostics,
                 .placements = NEW_ARRAY(arena, Placement *, program->instructions.count + 1)};
    run->program.arena = arena;
    run->inquiry = inquiry_start(arena, &run->program, &run->options, diagnostics);
    return run;
}

double run_number(const Run *run, const Instruction *instruction, size_t index) {
    double number = NAN;
    ir_constant(&run->program, instruction->operands[index], &number);
    return number;
}

Transform run_transform(const Run *run, const Instruction *instruction) {
    Transform map = transform_identity();
    for (size_t i = 0; i + 1 < instruction->operand_count; i++) {
        Vec3 *column = i < 3 ? &map.origin : &map.axes[i / 3 - 1];
        column->at[i % 3] = run_number(run, instruction, i + 1);
    }
    return map;
}

static void own_instructions(Run *run) {
    if (!run->owns_instructions) {
        const size_t count = run->program.instructions.count;
        run->program.instructions.items =
            arena_copy(run->arena, run->program.instructions.items, count, sizeof(Instruction));
        run->program.instructions.capacity = count;
        run->owns_instructions = true;
    }
}

void run_settle(Run *run, IrRef number, double value) {
    own_instructions(run);
    Instruction *instruction = ir_at(&run->program, number);
    Operand operands[] = {ir_text(""), ir_keyword("derived"), ir_number(value)};
    if (instruction->opcode == OP_VALUE) {
        operands[0] = instruction->operands[0];
        operands[1] = instruction->operands[1];
    }
    instruction->opcode = OP_VALUE;
    instruction->operands = arena_copy(run->arena, operands, COUNT_OF(operands), sizeof *operands);
    instruction->operand_count = COUNT_OF(operands);
}

IrRef run_place(Run *run, IrRef solid, Transform map) {
    own_instructions(run);
    return ir_emit_transform(&run->program, ir_at(&run->program, solid)->span, solid, map);
}

static const Shape *build_directly(const Run *run, IrRef solid, MeshOptions mesh) {
    return run->options.kernel_only ? NULL : direct_build(run->arena, &run->program, solid, mesh);
}

static bool is_within_limits(const Run *run, const Shape *shape, Span span) {
    if (shape->triangles.count > MOST_SOLID_TRIANGLES) {
        REPORT_ERROR(run->diagnostics, span, "triangle-limit",
                     "the mesh needs more than %d triangles", MOST_SOLID_TRIANGLES);
        diagnose_hint(run->diagnostics, "give a larger --tolerance");
        return false;
    }
    return true;
}

const Shape *run_shape(Run *run, IrRef solid, MeshOptions mesh) {
    const double key[] = {solid, mesh.wanted ? mesh.tolerance : -1};
    const Shape *shape = map_find(&run->shapes, key, sizeof key);
    if (shape) {
        return shape;
    }
    shape = build_directly(run, solid, mesh);
    shape = shape ? shape : kernel_shape(&run->inquiry, solid, mesh);
    if (!shape || !is_within_limits(run, shape, ir_at(&run->program, solid)->span)) {
        return NULL;
    }
    run->work.integrations++;
    *map_slot(run->arena, &run->shapes, arena_copy(run->arena, key, 1, sizeof key), sizeof key) =
        (void *)shape;
    return shape;
}

bool run_bounds(Run *run, IrRef solid, Box *bounds) {
    const Shape *shape = build_directly(run, solid, (MeshOptions){0});
    if (shape) {
        *bounds = shape->bounds;
        return true;
    }
    return kernel_ask_into(&run->inquiry, (Question){.ask = ASK_BOUNDS, .subject = solid},
                           ir_at(&run->program, solid)->span, bounds, sizeof *bounds);
}

bool run_reach(Run *run, IrRef reach, double *distance) {
    const Instruction *instruction = ir_at(&run->program, reach);
    const Question question = {.ask = ASK_REACH,
                               .subject = instruction->operands[0].ref,
                               .other = instruction->operands[1].ref};
    const bool direct =
        !run->options.kernel_only &&
        direct_reach(run->arena, &run->program, question.subject, question.other, distance);
    if (!direct &&
        !kernel_ask_into(&run->inquiry, question, instruction->span, distance, sizeof *distance)) {
        return false;
    }
    if (isinf(*distance) && instruction->operand_count > 2) {
        *distance = run_number(run, instruction, 2);
    } else if (isinf(*distance)) {
        REPORT_ERROR(run->diagnostics, instruction->span, "cut-misses",
                     "this misses the part: there is no material in its way");
        diagnose_hint(run->diagnostics, "check its place, and the side that it comes from");
        return false;
    }
    return true;
}
