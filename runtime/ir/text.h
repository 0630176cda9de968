// The text form of a program; docs/ir.md describes it.
#ifndef PLAINPART_RUNTIME_IR_TEXT_H
#define PLAINPART_RUNTIME_IR_TEXT_H

#include "base/diagnostics.h"
#include "runtime/ir/program.h"

#define IR_SIGNATURE "plainpart-ir"
enum { IR_VERSION = 1 };

void ir_write(const Program *program, Text *out);
// The program is verified. NULL after an error.
Program *ir_read(Arena *arena, const Source *source, Diagnostics *diagnostics);

#endif
