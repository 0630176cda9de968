// Finds the instructions that repeat an earlier one.
#ifndef PLAINPART_COMPILER_OPTIMISE_COMMON_H
#define PLAINPART_COMPILER_OPTIMISE_COMMON_H

#include "runtime/ir/program.h"

// By ref: the first instruction that can stand for it, which is mostly itself.
const IrRef *find_common(Arena *arena, const Program *program);

// An operand with a ref replaced by its first equal, or in geometry by the number that it names.
Operand plain_operand(const Program *program, const IrRef *same, const Instruction *instruction,
                      size_t index);

#endif
