// Exact solids as STEP (ISO 10303-21, AP214), with the tree, instances, names and colours.
#ifndef PLAINPART_RUNTIME_EXPORT_STEP_H
#define PLAINPART_RUNTIME_EXPORT_STEP_H

#include "runtime/export/export.h"

Writer write_step;

#endif
