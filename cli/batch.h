// Builds many parts, some at a time, and reports them in order.
#ifndef PLAINPART_CLI_BATCH_H
#define PLAINPART_CLI_BATCH_H

#include "cli/part.h"

// The parts that the command line asks for. False after reporting why there are none.
bool batch_plan(Invocation *invocation, Orders *orders);
// A part that fails stops no other, and sets the invocation's status. False after an error that
// belongs to no one part.
bool batch_run(Invocation *invocation, const Orders *orders);

#endif
