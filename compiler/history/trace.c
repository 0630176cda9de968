#include "compiler/history/trace.h"

#include "base/text.h"

bool *trace_empty(Arena *arena, const Program *program) {
    return NEW_ARRAY(arena, bool, program->instructions.count + 1);
}

// Every edge points to an earlier instruction, so one pass in the right direction is enough.
void trace_origins(const Program *program, bool *set, bool with_uses) {
    for (IrRef ref = (IrRef)program->instructions.count; ref > 0; ref--) {
        const Instruction *instruction = ir_at(program, ref);
        for (size_t i = 0; set[ref] && i < instruction->operand_count; i++) {
            if (instruction->operands[i].kind == OPERAND_REF) {
                set[instruction->operands[i].ref] = true;
            }
        }
        for (size_t i = 0; set[ref] && with_uses && i < instruction->uses.count; i++) {
            set[instruction->uses.items[i]] = true;
        }
    }
}

void trace_effects(const Program *program, bool *set) {
    for (IrRef ref = 1; ref <= program->instructions.count; ref++) {
        const Instruction *instruction = ir_at(program, ref);
        for (size_t i = 0; i < instruction->operand_count; i++) {
            const Operand operand = instruction->operands[i];
            set[ref] |= operand.kind == OPERAND_REF && set[operand.ref];
        }
        VEC_EACH (used, &instruction->uses) {
            set[ref] |= set[*used];
        }
    }
}

bool *trace_live(Arena *arena, const Program *program, Comparison comparison) {
    bool *live = trace_empty(arena, program);
    for (IrRef ref = 1; ref <= program->instructions.count; ref++) {
        const Instruction *instruction = ir_at(program, ref);
        live[ref] = comparison == COMPARE_MODEL ? instruction->opcode == OP_MODEL
                                                : instruction->type == TYPE_NONE;
    }
    trace_origins(program, live, false);
    return live;
}

typedef struct {
    const Program *program;
    IrRefs live;
    size_t *rank; // by ref: its place among the live ones
} Skeleton;

static Skeleton skeleton_of(Arena *arena, const Program *program, Comparison comparison) {
    Skeleton skeleton = {.program = program,
                         .rank = NEW_ARRAY(arena, size_t, program->instructions.count + 1)};
    const bool *live = trace_live(arena, program, comparison);
    for (IrRef ref = 1; ref <= program->instructions.count; ref++) {
        if (live[ref]) {
            skeleton.rank[ref] = skeleton.live.count;
            VEC_PUSH(arena, &skeleton.live, ref);
        }
    }
    return skeleton;
}

static bool operands_agree(const Skeleton *a, Operand x, const Skeleton *b, Operand y) {
    if (x.kind != y.kind) {
        return false;
    }
    if (x.kind == OPERAND_NUMBER) {
        return x.number == y.number;
    }
    return x.kind == OPERAND_REF ? a->rank[x.ref] == b->rank[y.ref] : string_equal(x.text, y.text);
}

// The last operand of a request to save is the text itself, which says nothing more of the result.
static size_t telling_operands(const Instruction *instruction) {
    const bool saves =
        instruction->opcode == OP_REQUEST && string_equal(instruction->operands[0].text, "save");
    return instruction->operand_count - saves;
}

bool programs_agree(Arena *arena, const Program *a, const Program *b, Comparison comparison) {
    const Skeleton first = skeleton_of(arena, a, comparison);
    const Skeleton second = skeleton_of(arena, b, comparison);
    bool same = first.live.count == second.live.count;
    for (size_t i = 0; same && i < first.live.count; i++) {
        const Instruction *x = ir_at(a, first.live.items[i]);
        const Instruction *y = ir_at(b, second.live.items[i]);
        same = x->opcode == y->opcode && x->operand_count == y->operand_count;
        for (size_t k = 0; same && k < telling_operands(x); k++) {
            same = operands_agree(&first, x->operands[k], &second, y->operands[k]);
        }
    }
    return same;
}
