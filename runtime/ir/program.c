#include "runtime/ir/program.h"

const OpcodeInfo *opcode_info(Opcode opcode) {
#define OPCODE_ROW(constant, name, type, signature) {name, type, signature},
    static const OpcodeInfo table[] = {OPCODES(OPCODE_ROW)};
#undef OPCODE_ROW
    return &table[opcode];
}

IrRef ir_emit(Program *program, Opcode opcode, Span span, const Operand *operands, size_t count) {
    Instruction instruction = {
        .opcode = opcode,
        .type = opcode_info(opcode)->type,
        .operands = arena_copy(program->arena, operands, count, sizeof *operands),
        .operand_count = count,
        .span = span,
    };
    if (instruction.type == TYPE_SAME) {
        const bool known = count > 0 && operands[0].kind == OPERAND_REF && operands[0].ref > 0 &&
                           operands[0].ref <= program->instructions.count;
        instruction.type = known ? ir_at(program, operands[0].ref)->type : TYPE_NONE;
    }
    VEC_PUSH(program->arena, &program->instructions, instruction);
    return (IrRef)program->instructions.count;
}

IrRef ir_emit_transform(Program *program, Span span, IrRef geometry, Transform map) {
    if (transform_is_identity(map)) {
        return geometry;
    }
    Transform turn = map;
    turn.origin = vec3(0, 0, 0);
    const bool turns = !transform_is_identity(turn);
    Operand operands[13] = {ir_ref(geometry)};
    size_t count = 1;
    for (int i = 0; i < 3; i++) {
        operands[count++] = ir_number(map.origin.at[i]);
    }
    for (int i = 0; turns && i < 9; i++) {
        operands[count++] = ir_number(map.axes[i / 3].at[i % 3]);
    }
    return ir_emit(program, turns ? OP_PLACE : OP_MOVE, span, operands, count);
}

void ir_add_use(Program *program, IrRef ref, IrRef used) {
    if (used == 0 || used >= ref) {
        return;
    }
    IrRefs *uses = &ir_at(program, ref)->uses;
    VEC_EACH (known, uses) {
        if (*known == used) {
            return;
        }
    }
    VEC_PUSH(program->arena, uses, used);
}

bool ir_constant(const Program *program, Operand operand, double *number) {
    while (operand.kind == OPERAND_REF && ir_at(program, operand.ref)->opcode == OP_VALUE) {
        operand = ir_at(program, operand.ref)->operands[2];
    }
    if (operand.kind == OPERAND_NUMBER) {
        *number = operand.number;
    }
    return operand.kind == OPERAND_NUMBER;
}
