// Refuses numbers that no shape can have, before any builder sees them.
#ifndef PLAINPART_RUNTIME_SIZES_H
#define PLAINPART_RUNTIME_SIZES_H

#include "runtime/run.h"

// Each is false after reporting why.
bool sizes_check(const Run *run, const Instruction *instruction);
bool sizes_check_transform(const Run *run, Transform map, Span span);

#endif
