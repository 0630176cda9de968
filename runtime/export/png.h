// Shaded pictures.
#ifndef PLAINPART_RUNTIME_EXPORT_PNG_H
#define PLAINPART_RUNTIME_EXPORT_PNG_H

#include "runtime/export/export.h"
#include "runtime/view/image.h"

Writer write_png;

void png_put(Text *out, Image image);

#endif
