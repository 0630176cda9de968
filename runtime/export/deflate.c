#include "runtime/export/deflate.h"

#define ZLIB_CONST
#include <zlib.h>

// The arena never returns NULL, which leaves zlib no way to fail.
static void *allocate(void *arena, unsigned count, unsigned size) {
    return arena_alloc(arena, count, size);
}

static void leave(void *arena, void *memory) {
    (void)arena;
    (void)memory;
}

void put_deflated(Text *out, const void *bytes, size_t length, DeflateKind kind) {
    enum { LEVEL = 3, MEMORY_LEVEL = 8, CHUNK = 1 << 15, LONGEST_INPUT = 1 << 30 };
    z_stream stream = {.zalloc = allocate, .zfree = leave, .opaque = out->arena, .next_in = bytes};
    (void)deflateInit2(&stream, LEVEL, Z_DEFLATED, kind == DEFLATE_TEXT ? -MAX_WBITS : MAX_WBITS,
                       MEMORY_LEVEL, Z_DEFAULT_STRATEGY);
    for (int status = Z_OK; status == Z_OK;) {
        unsigned char chunk[CHUNK];
        const size_t left = length - stream.total_in;
        stream.avail_in = left < LONGEST_INPUT ? (unsigned)left : LONGEST_INPUT;
        stream.next_out = chunk;
        stream.avail_out = CHUNK;
        status = deflate(&stream, stream.avail_in == left ? Z_FINISH : Z_NO_FLUSH);
        text_append(out, chunk, CHUNK - stream.avail_out);
    }
}

uint32_t checksum_of(const void *bytes, size_t length) {
    return (uint32_t)crc32_z(0, bytes, length);
}
