// Drawing sheets: views at a stated scale, with their notes and tables.
#ifndef PLAINPART_RUNTIME_VIEW_DRAWING_SHEET_H
#define PLAINPART_RUNTIME_VIEW_DRAWING_SHEET_H

#include "runtime/export/export.h"
#include "runtime/view/drawing/page.h"

typedef VEC(Page) Pages;

// The job's view alone if it names one, and otherwise four. With `details`, the four views of an
// assembly are followed by a sheet for each part in its list. False after reporting why not.
bool sheets_draw(const Export *job, bool details, Pages *pages);

#endif
