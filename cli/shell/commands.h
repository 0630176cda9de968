// What can be typed in the shell but not written in a file, since it is about the text itself.
#ifndef PLAINPART_CLI_SHELL_COMMANDS_H
#define PLAINPART_CLI_SHELL_COMMANDS_H

#include "cli/shell/turn.h"

// False if `line` is none of these. A command may leave sentences in `entry`, for the next turn.
bool shell_command_run(Workbench *bench, const char *line, Text *entry, Diagnostics *diagnostics);
// A Completer for a Workbench: its commands, its names and the lexicon.
Strings shell_completions(Arena *arena, const char *prefix, void *context);

#endif
