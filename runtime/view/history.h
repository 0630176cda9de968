// The model as it stood after each sentence that shaped or placed something.
#ifndef PLAINPART_RUNTIME_VIEW_HISTORY_H
#define PLAINPART_RUNTIME_VIEW_HISTORY_H

#include "runtime/export/export.h"

typedef struct {
    Span sentence;
    const Node *root;       // the final tree, less what did not exist yet
    const Program *program; // that its faces' makers refer to
} HistoryStep;

typedef VEC(HistoryStep) History;

// Builds the earlier steps, or an even choice of `most` of them. The last step is the job's model.
History history_replay(const Export *job, size_t most);

#endif
