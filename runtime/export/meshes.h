// The mesh formats.
#ifndef PLAINPART_RUNTIME_EXPORT_MESHES_H
#define PLAINPART_RUNTIME_EXPORT_MESHES_H

#include "runtime/export/export.h"

// Of a millimetre, in the text formats: finer than any modelling tolerance.
enum { MESH_DECIMALS = 8 };

Writer write_stl;
Writer write_obj;
Writer write_3mf;
Writer write_glb;

#endif
