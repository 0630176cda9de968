// The interactive shell.
#ifndef PLAINPART_CLI_SHELL_SHELL_H
#define PLAINPART_CLI_SHELL_SHELL_H

#include "cli/invocation.h"

// False if it could not start.
bool shell_command(Invocation *invocation);

#endif
