// What the viewer page knows of a model, as JSON. scene.js describes its form.
#ifndef PLAINPART_RUNTIME_VIEW_VIEWER_DATA_H
#define PLAINPART_RUNTIME_VIEW_VIEWER_DATA_H

#include "runtime/export/export.h"

Writer write_viewer_data;

#endif
