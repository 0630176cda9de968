// ZIP archives with no dates in them.
#ifndef PLAINPART_RUNTIME_EXPORT_ZIP_H
#define PLAINPART_RUNTIME_EXPORT_ZIP_H

#include "base/text.h"

typedef struct {
    const char *name;
    const char *bytes;
    size_t length; // under 4 GiB
} ZipEntry;

void zip_put(Text *out, const ZipEntry *entries, size_t count);

#endif
