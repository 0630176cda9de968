#include "runtime/export/contact.h"

#include "runtime/export/markup.h"
#include "runtime/export/png.h"
#include "runtime/view/cairo.h"
#include "runtime/view/render.h"

#include <string.h>

enum { TILE_WIDTH = 200, TILE_HEIGHT = 150, CAPTION_HEIGHT = 28, GAP = 10, MOST_TILES = 5000 };

typedef struct {
    unsigned width, height; // of a cell, with its gap and caption
    size_t columns;
    Image sheet;
} Grid;

bool tile_draw(const Export *job, Arena *keep, Tile *tile) {
    Image *image = &tile->image;
    image->width = job->view.width ? job->view.width : TILE_WIDTH;
    image->height = job->view.height ? job->view.height : TILE_HEIGHT;
    image->pixels = NEW_ARRAY(keep, Colour, (size_t)image->width * image->height);
    return render(job, *image);
}

static Grid grid_for(Arena *arena, const Tile *tiles, size_t count) {
    Grid grid = {0};
    for (size_t i = 0; i < count; i++) {
        grid.width = tiles[i].image.width > grid.width ? tiles[i].image.width : grid.width;
        grid.height = tiles[i].image.height > grid.height ? tiles[i].image.height : grid.height;
    }
    grid.width = (grid.width ? grid.width : TILE_WIDTH) + GAP;
    grid.height = (grid.height ? grid.height : TILE_HEIGHT) + CAPTION_HEIGHT + GAP;
    grid.columns = (size_t)fmax(1, ceil(sqrt((double)count)));
    grid.sheet.width = (unsigned)(grid.columns * grid.width + GAP);
    grid.sheet.height = (unsigned)((count + grid.columns - 1) / grid.columns * grid.height + GAP);
    const size_t pixels = (size_t)grid.sheet.width * grid.sheet.height;
    grid.sheet.pixels = memset(NEW_ARRAY(arena, Colour, pixels), 255, pixels * sizeof(Colour));
    return grid;
}

static bool paste_caption(Painter *painter, const Grid *grid, Colour *cell, const char *caption,
                          uint8_t *cover) {
    const CairoFunctions *call = &painter->call;
    const int width = (int)grid->width - GAP;
    const int stride = (width + 3) / 4 * 4;
    memset(cover, 0, (size_t)stride * CAPTION_HEIGHT);
    painter_begin(painter, call->cairo_image_surface_create_for_data(cover, CAIRO_FORMAT_A8, width,
                                                                     CAPTION_HEIGHT, stride));
    call->cairo_translate(painter->pen, width / 2.0, 16);
    painter_write(painter, (Lettering){caption, 14, 0.5, width, false});
    const bool done = painter_end(painter);
    Colour *strip = cell + (size_t)(grid->height - GAP - CAPTION_HEIGHT) * grid->sheet.width;
    for (int y = 0; y < CAPTION_HEIGHT; y++) {
        for (int x = 0; x < width; x++) {
            const uint8_t grey = (uint8_t)(255 - cover[y * stride + x] * 7 / 8);
            strip[(size_t)y * grid->sheet.width + x] = (Colour){{grey, grey, grey}};
        }
    }
    return done;
}

bool contact_sheet_write(Arena *arena, const Tile *tiles, size_t count, Text *out,
                         Diagnostics *diagnostics) {
    Painter painter;
    if (count > MOST_TILES) {
        REPORT_ERROR(diagnostics, (Span){0}, "sheet-too-large",
                     "a contact sheet holds %d pictures at most, and there are %zu", MOST_TILES,
                     count);
        return false;
    }
    if (!painter_load(&painter, diagnostics)) {
        return false;
    }
    const Grid grid = grid_for(arena, tiles, count);
    uint8_t *cover = NEW_ARRAY(arena, uint8_t, (size_t)grid.width * CAPTION_HEIGHT);
    for (size_t i = 0; i < count; i++) {
        const Image image = tiles[i].image;
        Colour *cell = grid.sheet.pixels +
                       (GAP + i / grid.columns * grid.height) * grid.sheet.width + GAP +
                       i % grid.columns * grid.width;
        for (size_t y = 0; image.pixels && y < image.height; y++) {
            memcpy(cell + y * grid.sheet.width, image.pixels + y * image.width,
                   image.width * sizeof(Colour));
        }
        const char *caption = printable(arena, tiles[i].caption ? tiles[i].caption : "");
        if (!paste_caption(&painter, &grid, cell, caption, cover)) {
            REPORT_FAILURE(diagnostics, (Span){0}, "library-failed",
                           "cairo couldn't write the captions");
            return false;
        }
    }
    png_put(out, grid.sheet);
    return true;
}
