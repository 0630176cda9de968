// Numbers and checks that depend on built geometry.
#ifndef PLAINPART_RUNTIME_MEASURE_H
#define PLAINPART_RUNTIME_MEASURE_H

#include "runtime/run.h"

// Carries out a `measure`. False after an error.
bool measure_number(Run *run, const Instruction *measure, double *value);
// Carries out a `check-clear`, and reports the objects that interfere. False when it can't tell.
bool measure_clearance(Run *run, const Instruction *check);

#endif
