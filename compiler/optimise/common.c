#include "compiler/optimise/common.h"

#include "base/map.h"

// Two equal features are still two in the report, as two equal nodes are in the tree.
static bool is_geometry(const Instruction *instruction) {
    return instruction->type != TYPE_NONE && instruction->type != TYPE_NUMBER &&
           instruction->type != TYPE_NODE && instruction->opcode != OP_FEATURE;
}

Operand plain_operand(const Program *program, const IrRef *same, const Instruction *instruction,
                      size_t index) {
    const Operand operand = instruction->operands[index];
    double number = 0;
    if (operand.kind != OPERAND_REF) {
        return operand;
    }
    return is_geometry(instruction) && ir_constant(program, operand, &number)
               ? ir_number(number)
               : ir_ref(same[operand.ref]);
}

// By ref: it has an identity. A diagnostic may point at a tool or at an object's solid, and a
// selection may name one copy among equal ones.
static const bool *find_distinct(Arena *arena, const Program *program) {
    bool *distinct = NEW_ARRAY(arena, bool, program->instructions.count + 1);
    for (IrRef ref = 1; ref <= program->instructions.count; ref++) {
        const Instruction *instruction = ir_at(program, ref);
        const Opcode opcode = instruction->opcode;
        distinct[ref] = !is_geometry(instruction) || opcode == OP_FILLET || opcode == OP_CHAMFER ||
                        opcode == OP_HOLLOW;
        const bool names = opcode == OP_SUBTRACT || opcode == OP_INTERSECT || opcode == OP_OBJECT ||
                           opcode == OP_ONLY;
        for (size_t i = 1; names && i < instruction->operand_count; i++) {
            if (instruction->operands[i].kind == OPERAND_REF) {
                distinct[instruction->operands[i].ref] = true;
            }
        }
    }
    return distinct;
}

static void append(Arena *arena, Doubles *key, double kind, double value) {
    VEC_PUSH(arena, key, kind);
    VEC_PUSH(arena, key, value);
}

static void spell_key(Arena *arena, const Program *program, const IrRef *same, IrRef ref,
                      Doubles *key) {
    const Instruction *instruction = ir_at(program, ref);
    key->count = 0;
    VEC_PUSH(arena, key, instruction->opcode);
    for (size_t i = 0; i < instruction->operand_count; i++) {
        const Operand operand = plain_operand(program, same, instruction, i);
        if (operand.kind == OPERAND_NUMBER || operand.kind == OPERAND_REF) {
            append(arena, key, operand.kind,
                   operand.kind == OPERAND_REF ? operand.ref : operand.number);
            continue;
        }
        for (const char *letter = operand.text; *letter; letter++) {
            append(arena, key, operand.kind, *letter);
        }
        append(arena, key, operand.kind, 0);
    }
}

const IrRef *find_common(Arena *arena, const Program *program) {
    IrRef *same = NEW_ARRAY(arena, IrRef, program->instructions.count + 1);
    const bool *distinct = find_distinct(arena, program);
    Map firsts = {0};
    Doubles key = {0};
    for (IrRef ref = 1; ref <= program->instructions.count; ref++) {
        same[ref] = ref;
        if (distinct[ref]) {
            continue;
        }
        spell_key(arena, program, same, ref, &key);
        const size_t length = key.count * sizeof *key.items;
        const IrRef *first = map_find(&firsts, key.items, length);
        if (first) {
            same[ref] = *first;
        } else {
            *map_slot(arena, &firsts, arena_copy(arena, key.items, 1, length), length) = &same[ref];
        }
    }
    return same;
}
