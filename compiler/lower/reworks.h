// What the steps that rework a solid share.
#ifndef PLAINPART_COMPILER_LOWER_REWORKS_H
#define PLAINPART_COMPILER_LOWER_REWORKS_H

#include "compiler/lower/siting.h"

// Lists the step in the report. Its new faces become its own.
void finish_step(Lowering *lowering, const Thing *step, IrRef solid, const Operands *attributes);

#endif
