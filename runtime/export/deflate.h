// Compression for PNG and ZIP, through zlib.
#ifndef PLAINPART_RUNTIME_EXPORT_DEFLATE_H
#define PLAINPART_RUNTIME_EXPORT_DEFLATE_H

#include "base/text.h"

#include <stdint.h>

typedef enum {
    DEFLATE_TEXT,   // bare, as a ZIP file holds it
    DEFLATE_PIXELS, // with zlib's header and checksum, as a PNG holds it
} DeflateKind;

void put_deflated(Text *out, const void *bytes, size_t length, DeflateKind kind);
uint32_t checksum_of(const void *bytes, size_t length);

#endif
