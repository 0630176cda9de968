// The intermediate program: single-assignment instructions, each with the span that caused it.
#ifndef PLAINPART_RUNTIME_IR_PROGRAM_H
#define PLAINPART_RUNTIME_IR_PROGRAM_H

#include "base/geometry.h"
#include "base/source.h"
#include "base/vec.h"
#include "runtime/ir/opcodes.h"

#define OPCODE_CONSTANT(constant, name, type, signature) constant,
typedef enum { OPCODES(OPCODE_CONSTANT) OPCODE_COUNT } Opcode;
#undef OPCODE_CONSTANT

typedef enum {
    TYPE_NONE,
    TYPE_NUMBER,
    TYPE_PROFILE,
    TYPE_PATH,
    TYPE_SOLID,
    TYPE_SELECTION,
    TYPE_NODE,
    TYPE_SAME, // in the opcode table only
} IrType;

typedef struct {
    const char *name;
    IrType type;
    const char *signature;
} OpcodeInfo;

// The number of an instruction, from 1. 0 is none.
typedef uint32_t IrRef;
typedef VEC(IrRef) IrRefs;

typedef enum { OPERAND_NUMBER, OPERAND_REF, OPERAND_KEYWORD, OPERAND_TEXT } OperandKind;

typedef struct {
    OperandKind kind;
    union {
        double number;
        IrRef ref;
        const char *text; // of a keyword too
    };
} Operand;

typedef VEC(Operand) Operands;

typedef struct {
    Opcode opcode;
    IrType type;
    Operand *operands;
    size_t operand_count;
    IrRefs uses; // what the compiler consulted for the literal operands: history, not input
    Span span;
} Instruction;

// Start one as `Program program = {.arena = arena}`.
typedef struct {
    Arena *arena;
    VEC(Instruction) instructions;
} Program;

const OpcodeInfo *opcode_info(Opcode opcode);

static inline Operand ir_number(double number) {
    return (Operand){.kind = OPERAND_NUMBER, .number = number + 0.0};
}

static inline Operand ir_ref(IrRef ref) {
    return (Operand){.kind = OPERAND_REF, .ref = ref};
}

static inline Operand ir_keyword(const char *keyword) {
    return (Operand){.kind = OPERAND_KEYWORD, .text = keyword};
}

static inline Operand ir_text(const char *text) {
    return (Operand){.kind = OPERAND_TEXT, .text = text};
}

// Good until the next instruction is added.
static inline Instruction *ir_at(const Program *program, IrRef ref) {
    return &program->instructions.items[ref - 1];
}

// Appends an instruction. The operands are copied; their texts are not.
IrRef ir_emit(Program *program, Opcode opcode, Span span, const Operand *operands, size_t count);

#define IR_EMIT(program, opcode, span, ...)                                                        \
    ir_emit((program), (opcode), (span), (const Operand[]){__VA_ARGS__},                           \
            sizeof((const Operand[]){__VA_ARGS__}) / sizeof(Operand))

// `geometry` under `map`: itself, a move or a place, whichever is simplest.
IrRef ir_emit_transform(Program *program, Span span, IrRef geometry, Transform map);
// Records that `ref` derives from `used`, an earlier instruction or none.
void ir_add_use(Program *program, IrRef ref, IrRef used);
// Gives the number of a literal, or of a `value` that holds one. False for a measured number.
bool ir_constant(const Program *program, Operand operand, double *number);

#endif
