// Reads lines: from a terminal through libedit, with history and completion; else as they come.
#ifndef PLAINPART_CLI_SHELL_EDITOR_H
#define PLAINPART_CLI_SHELL_EDITOR_H

#include "base/diagnostics.h"

typedef struct Editor Editor;

// The words that start with `prefix`, which is in lower case.
typedef Strings Completer(Arena *arena, const char *prefix, void *context);

typedef enum { LINE_READ, LINE_CANCELLED, LINE_END } LineResult;

// Lives in the arena of `diagnostics`. NULL after reporting why not.
Editor *editor_open(Completer *completer, void *context, Diagnostics *diagnostics);
void editor_close(Editor *editor);
bool editor_is_interactive(const Editor *editor);
// Appends a line, without its ending. Ctrl-C cancels one.
LineResult editor_read(Editor *editor, const char *prompt, Text *line);
// Keeps a line for the arrow keys, in this run and later ones.
void editor_remember(Editor *editor, const char *line);

#endif
