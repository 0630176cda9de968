// The "lookup" command.
#ifndef PLAINPART_CLI_DICTIONARY_H
#define PLAINPART_CLI_DICTIONARY_H

#include "cli/invocation.h"

// Both are false after an error.
bool lookup_command(Invocation *invocation);
bool dictionary_put_entry(Text *out, const Lexicon *lexicon, const char *word, Span where,
                          Diagnostics *diagnostics);

#endif
