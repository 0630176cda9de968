// Waits for an input to be saved.
#ifndef PLAINPART_CLI_WATCH_H
#define PLAINPART_CLI_WATCH_H

#include "cli/invocation.h"

// Returns once some file differs from its stamp, and all of them have been still for a moment.
void watch_wait(FilesRead *files);

#endif
