// The mesh formats.
#ifndef PLAINPART_RUNTIME_EXPORT_MESHES_H
#define PLAINPART_RUNTIME_EXPORT_MESHES_H

#include "runtime/export/export.h"

Writer write_stl;

#endif
