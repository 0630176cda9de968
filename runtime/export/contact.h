// A contact sheet: small shaded pictures of many models, with captions, in one PNG.
#ifndef PLAINPART_RUNTIME_EXPORT_CONTACT_H
#define PLAINPART_RUNTIME_EXPORT_CONTACT_H

#include "runtime/export/export.h"
#include "runtime/view/image.h"

typedef struct {
    const char *caption;
    Image image; // with no pixels, the tile is left blank
} Tile;

// Draws a meshed model. The pixels go in `keep`, so they can outlive the job. The caption is left
// as it is. False after reporting why.
bool tile_draw(const Export *job, Arena *keep, Tile *tile);
// False after reporting why.
bool contact_sheet_write(Arena *arena, const Tile *tiles, size_t count, Text *out,
                         Diagnostics *diagnostics);

#endif
