#include "compiler/optimise/optimise.h"

Program *optimise(Arena *arena, const Program *program) {
    Program *copy = NEW(arena, Program);
    copy->arena = arena;
    for (IrRef ref = 1; ref <= program->instructions.count; ref++) {
        const Instruction *instruction = ir_at(program, ref);
        ir_emit(copy, instruction->opcode, instruction->span, instruction->operands,
                instruction->operand_count);
    }
    return copy;
}
