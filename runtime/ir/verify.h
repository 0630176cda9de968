// Checks that a program is well formed, whatever its numbers are.
#ifndef PLAINPART_RUNTIME_IR_VERIFY_H
#define PLAINPART_RUNTIME_IR_VERIFY_H

#include "base/diagnostics.h"
#include "runtime/ir/program.h"

// False after reporting the first fault. A program may lack a `model`.
bool ir_verify(const Program *program, Diagnostics *diagnostics);

#endif
