// Shaded pictures with edges, drawn without a graphics card.
#ifndef PLAINPART_RUNTIME_VIEW_RENDER_H
#define PLAINPART_RUNTIME_VIEW_RENDER_H

#include "runtime/export/export.h"
#include "runtime/view/image.h"

// Fills the pixels of `image` with the job's view of its model. False after reporting why.
bool render(const Export *job, Image image);

#endif
