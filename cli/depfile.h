// Rules in the form that Make and Ninja both read.
#ifndef PLAINPART_CLI_DEPFILE_H
#define PLAINPART_CLI_DEPFILE_H

#include "api/job.h"

// Appends the rule that `targets` depend on all that the job read. False after reporting a name
// that no rule can hold.
bool depfile_put_rule(Text *out, Job *job, const Strings *targets);

#endif
