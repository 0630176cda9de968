// The commands that tell about a text without building it. Each is false after an error.
#ifndef PLAINPART_CLI_INSPECT_H
#define PLAINPART_CLI_INSPECT_H

#include "cli/invocation.h"
#include "compiler/history/why.h"

bool explain_command(Invocation *invocation);
bool why_command(Invocation *invocation);
bool trim_command(Invocation *invocation);

// Each line of a sentence's explanation, after `indent`.
void explanation_put(Text *out, const CompiledSentence *sentence, const char *indent);
void lineage_put(Text *out, const Job *job, const Lineage *lineage, bool downward);

#endif
