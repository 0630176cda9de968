#include "runtime/kernel/steps.h"

#include "runtime/ir/keywords.h"

#include <string.h>

struct Step {
    Digest digest;
    IrRef ref;
    uint64_t round;
    uint64_t twins; // later features of the very same solid
};

__extension__ typedef unsigned __int128 Wide;

Digest digest_start(void) {
    return (Digest){0x62b821756295c58dU, 0x6c62272e07bb0142U};
}

// FNV-1a, of 128 bits.
Digest digest_add(Digest digest, const void *bytes, size_t length) {
    const Wide prime = ((Wide)1 << 88U) + 0x13b;
    const unsigned char *byte = bytes;
    Wide hash = (Wide)digest.high << 64U | digest.low;
    for (size_t i = 0; i < length; i++) {
        hash = (hash ^ byte[i]) * prime;
    }
    return (Digest){(uint64_t)hash, (uint64_t)(hash >> 64U)};
}

// A feature's name and sizes are nothing to the kernel.
static size_t operands_sent(const Instruction *instruction) {
    return instruction->opcode == OP_FEATURE ? 1 : instruction->operand_count;
}

static OperandRecord operand_record(const Program *program, const Instruction *instruction,
                                    size_t index) {
    const Operand operand = instruction->operands[index];
    OperandRecord record = {.is_keyword = operand.kind == OPERAND_KEYWORD};
    if (record.is_keyword) {
        record.number = instruction->opcode == OP_ONLY ? (int)ir_filter_named(operand.text)
                                                       : string_equal(operand.text, "through");
    } else if (!ir_constant(program, operand, &record.number)) {
        record.ref = operand.ref;
    }
    return record;
}

static Step *step_at(const Steps *steps, IrRef ref) {
    return ref < steps->known.count ? steps->known.items[ref] : NULL;
}

static void register_maker(Steps *steps, Step *step) {
    // Two features of one solid are still two, which a selection can tell apart.
    Step *twin = map_find(&steps->makers, &step->digest, sizeof step->digest);
    if (twin && ir_at(steps->program, step->ref)->opcode == OP_FEATURE) {
        twin->twins++;
        step->digest = digest_add(step->digest, &twin->twins, sizeof twin->twins);
    } else if (twin) {
        return;
    }
    *map_slot(steps->arena, &steps->makers, &step->digest, sizeof step->digest) = step;
}

static void add_step(Steps *steps, IrRef ref) {
    const Instruction *instruction = ir_at(steps->program, ref);
    const Opcode opcode = instruction->opcode;
    Digest digest = digest_add(digest_start(), &opcode, sizeof opcode);
    for (size_t i = 0; i < operands_sent(instruction); i++) {
        const OperandRecord record = operand_record(steps->program, instruction, i);
        const char kind = (char)(record.ref ? 2 : record.is_keyword);
        digest = digest_add(digest, &kind, 1);
        digest = record.ref ? digest_add(digest, &step_at(steps, record.ref)->digest, sizeof digest)
                            : digest_add(digest, &record.number, sizeof record.number);
    }
    Step *step = NEW(steps->arena, Step);
    *step = (Step){.digest = digest, .ref = ref};
    steps->known.items[ref] = step;
    if (opcode == OP_FEATURE || opcode == OP_FILLET || opcode == OP_CHAMFER ||
        opcode == OP_HOLLOW) {
        register_maker(steps, step);
    }
}

Digest steps_digest(Steps *steps, IrRef ref) {
    while (steps->known.count <= ref) {
        VEC_PUSH(steps->arena, &steps->known, NULL);
    }
    // Chains of instructions are too long for recursion.
    IrRefs pending = {0};
    if (!step_at(steps, ref)) {
        VEC_PUSH(steps->arena, &pending, ref);
    }
    while (pending.count > 0) {
        const size_t waiting = pending.count;
        const IrRef next = VEC_LAST(&pending);
        const Instruction *instruction = ir_at(steps->program, next);
        for (size_t i = operands_sent(instruction); i-- > 0 && !step_at(steps, next);) {
            const IrRef operand = operand_record(steps->program, instruction, i).ref;
            if (operand && !step_at(steps, operand)) {
                VEC_PUSH(steps->arena, &pending, operand);
            }
        }
        if (pending.count == waiting) {
            pending.count--;
            if (!step_at(steps, next)) {
                add_step(steps, next);
            }
        }
    }
    return step_at(steps, ref)->digest;
}

void steps_write(Steps *steps, IrRef ref, uint64_t round, Text *out) {
    steps_digest(steps, ref);
    IrRefs pending = {0};
    VEC_PUSH(out->arena, &pending, ref);
    while (pending.count > 0) {
        Step *step = step_at(steps, pending.items[--pending.count]);
        if (step->round == round) {
            continue;
        }
        step->round = round;
        const Instruction *instruction = ir_at(steps->program, step->ref);
        const StepRecord record = {step->digest, step->ref, instruction->opcode, instruction->type,
                                   operands_sent(instruction)};
        text_append(out, &record, sizeof record);
        for (size_t i = 0; i < record.operand_count; i++) {
            const OperandRecord operand = operand_record(steps->program, instruction, i);
            text_append(out, &operand, sizeof operand);
            if (operand.ref) {
                VEC_PUSH(out->arena, &pending, operand.ref);
            }
        }
    }
}

IrRef steps_maker(const Steps *steps, Digest digest) {
    const Step *step = map_find(&steps->makers, &digest, sizeof digest);
    return step ? step->ref : 0;
}
