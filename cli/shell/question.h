// Some errors are questions that the person at the terminal can answer.
#ifndef PLAINPART_CLI_SHELL_QUESTION_H
#define PLAINPART_CLI_SHELL_QUESTION_H

#include "cli/shell/editor.h"
#include "cli/shell/turn.h"

typedef enum { QUESTION_NONE, QUESTION_ANSWERED, QUESTION_DECLINED } QuestionResult;

// Asks which thing was meant, or for a size that is missing, and writes the answer into `entry`,
// which was just refused.
QuestionResult question_ask(Workbench *bench, Editor *editor, Text *entry);

#endif
