// Drawing sheets.
#ifndef PLAINPART_RUNTIME_EXPORT_DRAWING_H
#define PLAINPART_RUNTIME_EXPORT_DRAWING_H

#include "runtime/export/export.h"

// One sheet. Not through cairo, which would turn the lettering into outlines.
Writer write_svg;
// An assembly's sheet is followed by one for each of its parts.
Writer write_pdf;

#endif
