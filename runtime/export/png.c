#include "runtime/export/png.h"

#include "runtime/export/deflate.h"
#include "runtime/view/render.h"

#include <string.h>

enum { DEFAULT_WIDTH = 1200, DEFAULT_HEIGHT = 900 };

static void store_big(char *at, uint32_t value) {
    for (int i = 0; i < 4; i++) {
        at[i] = (char)(value >> (24 - 8 * i));
    }
}

static size_t open_chunk(Text *out, const char *type) {
    const size_t start = out->length;
    text_extend(out, 4);
    text_put(out, type);
    return start;
}

static void close_chunk(Text *out, size_t start) {
    const size_t length = out->length - start - 8;
    store_big(out->bytes + start, (uint32_t)length);
    const uint32_t checksum = checksum_of(out->bytes + start + 4, length + 4);
    store_big(text_extend(out, 4), checksum);
}

// Each row becomes a filter's number and its differences from the row above.
static void filter_rows(Image image, uint8_t *filtered) {
    enum { FILTER_UP = 2 };
    const size_t size = image.width * sizeof(Colour);
    const uint8_t *row = image.pixels->at;
    for (unsigned y = 0; y < image.height; y++, row += size, filtered += size) {
        *filtered++ = FILTER_UP;
        for (size_t i = 0; i < size; i++) {
            filtered[i] = (uint8_t)(row[i] - (y > 0 ? (row - size)[i] : 0));
        }
    }
}

void png_put(Text *out, Image image) {
    static const char EIGHT_BIT_RGB[] = {8, 2, 0, 0, 0};
    text_put(out, "\x89PNG\r\n\x1a\n");
    size_t chunk = open_chunk(out, "IHDR");
    store_big(text_extend(out, 4), image.width);
    store_big(text_extend(out, 4), image.height);
    text_append(out, EIGHT_BIT_RGB, sizeof EIGHT_BIT_RGB);
    close_chunk(out, chunk);

    Arena scratch = arena_scratch(out->arena);
    const size_t length = (image.width * sizeof(Colour) + 1) * image.height;
    uint8_t *filtered = arena_alloc(&scratch, length, 1);
    filter_rows(image, filtered);
    chunk = open_chunk(out, "IDAT");
    put_deflated(out, filtered, length, DEFLATE_PIXELS);
    close_chunk(out, chunk);
    arena_free(&scratch);
    close_chunk(out, open_chunk(out, "IEND"));
}

bool write_png(const Export *job, Text *out) {
    Arena scratch = arena_scratch(job->arena);
    Image image = {job->view.width ? job->view.width : DEFAULT_WIDTH,
                   job->view.height ? job->view.height : DEFAULT_HEIGHT, NULL};
    image.pixels = NEW_ARRAY(&scratch, Colour, (size_t)image.width * image.height);
    const bool drawn = render(job, image);
    if (drawn) {
        png_put(out, image);
    }
    arena_free(&scratch);
    return drawn;
}
