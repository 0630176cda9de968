// Every face as a rational B-spline patch, in JSON.
#ifndef PLAINPART_RUNTIME_EXPORT_PATCHES_H
#define PLAINPART_RUNTIME_EXPORT_PATCHES_H

#include "runtime/export/export.h"

Writer write_patches;

#endif
