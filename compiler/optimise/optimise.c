// Finds equal instructions and what each `reach` can do without, then what is needed, and writes
// that out with each run of like booleans as one. Folding features into extrusions is left to
// runtime/direct, which can keep track of whose face is whose.
#include "compiler/optimise/optimise.h"

#include "compiler/optimise/common.h"
#include "compiler/optimise/reaches.h"

typedef struct {
    const Program *source;
    Program *result;
    Arena *scratch;
    const IrRef *same; // by ref: the first instruction that is equal to it
    const IrRef *reached;
    uint32_t *users;   // by ref
    bool *merges;      // by ref: its latest user can take over its operands
    IrRef *renamed;    // by ref
    Operands operands; // of the instruction in hand
    IrRefs pending;
} Rewriter;

// Every feature is in the report, whether or not the model has it.
static bool is_result(const Instruction *instruction) {
    return instruction->type == TYPE_NONE || instruction->opcode == OP_FEATURE;
}

// Operands apply from left to right, so the first can always be spelled out. Any operand of a union
// can, but a cut that is spelled out would have to remove something with each of its parts.
static bool can_merge(const Instruction *user, size_t index, const Instruction *operand) {
    return user->type == TYPE_SOLID && user->opcode == operand->opcode &&
           (user->opcode == OP_UNION || (user->opcode == OP_SUBTRACT && index == 0));
}

static Operand operand_of(const Rewriter *rewriter, IrRef ref, size_t index) {
    const Instruction *instruction = ir_at(rewriter->source, ref);
    return instruction->opcode == OP_REACH && index == 0
               ? ir_ref(rewriter->same[rewriter->reached[ref]])
               : plain_operand(rewriter->source, rewriter->same, instruction, index);
}

static void count_users(Rewriter *rewriter) {
    for (IrRef ref = (IrRef)rewriter->source->instructions.count; ref > 0; ref--) {
        const Instruction *instruction = ir_at(rewriter->source, ref);
        rewriter->users[ref] += is_result(instruction);
        for (size_t i = 0; rewriter->users[ref] > 0 && i < instruction->operand_count; i++) {
            const Operand operand = operand_of(rewriter, ref, i);
            if (operand.kind == OPERAND_REF) {
                rewriter->users[operand.ref]++;
                rewriter->merges[operand.ref] =
                    can_merge(instruction, i, ir_at(rewriter->source, operand.ref));
            }
        }
    }
}

static bool is_merged(const Rewriter *rewriter, IrRef ref) {
    return rewriter->users[ref] == 1 && rewriter->merges[ref];
}

// A run is as long as the text is, which is too long for recursion.
static void spell_out(Rewriter *rewriter, IrRef first) {
    VEC_PUSH(rewriter->scratch, &rewriter->pending, first);
    while (rewriter->pending.count > 0) {
        const IrRef ref = rewriter->pending.items[--rewriter->pending.count];
        if (!is_merged(rewriter, ref)) {
            VEC_PUSH(rewriter->scratch, &rewriter->operands, ir_ref(rewriter->renamed[ref]));
            continue;
        }
        const Instruction *boolean = ir_at(rewriter->source, ref);
        for (size_t i = boolean->operand_count; i-- > 0;) {
            VEC_PUSH(rewriter->scratch, &rewriter->pending,
                     rewriter->same[boolean->operands[i].ref]);
        }
    }
}

static void write_instruction(Rewriter *rewriter, IrRef ref) {
    const Instruction *instruction = ir_at(rewriter->source, ref);
    rewriter->operands.count = 0;
    for (size_t i = 0; i < instruction->operand_count; i++) {
        const Operand operand = operand_of(rewriter, ref, i);
        if (operand.kind == OPERAND_REF) {
            spell_out(rewriter, operand.ref);
        } else {
            VEC_PUSH(rewriter->scratch, &rewriter->operands, operand);
        }
    }
    rewriter->renamed[ref] = ir_emit(rewriter->result, instruction->opcode, instruction->span,
                                     rewriter->operands.items, rewriter->operands.count);
}

static bool is_written(const Rewriter *rewriter, IrRef ref) {
    return rewriter->users[ref] > 0 && !is_merged(rewriter, ref);
}

Program *optimise(Arena *arena, const Program *program) {
    const size_t count = program->instructions.count;
    Arena scratch = arena_scratch(arena);
    Rewriter rewriter = {.source = program,
                         .result = NEW(arena, Program),
                         .scratch = &scratch,
                         .same = find_common(&scratch, program),
                         .reached = find_reached(&scratch, program),
                         .users = NEW_ARRAY(&scratch, uint32_t, count + 1),
                         .merges = NEW_ARRAY(&scratch, bool, count + 1),
                         .renamed = NEW_ARRAY(&scratch, IrRef, count + 1)};
    count_users(&rewriter);
    Program *result = rewriter.result;
    result->arena = arena;
    for (IrRef ref = 1; ref <= count; ref++) {
        result->instructions.capacity += is_written(&rewriter, ref);
    }
    result->instructions.items = NEW_ARRAY(arena, Instruction, result->instructions.capacity);
    for (IrRef ref = 1; ref <= count; ref++) {
        if (is_written(&rewriter, ref)) {
            write_instruction(&rewriter, ref);
        }
    }
    arena_free(&scratch);
    return result;
}
