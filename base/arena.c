#include "base/arena.h"

#include <stdalign.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

struct ArenaBlock {
    ArenaBlock *next;
    size_t used;
    size_t size;
    alignas(max_align_t) unsigned char bytes[];
};

#ifdef __SANITIZE_ADDRESS__
// A block for each allocation lets the sanitizer see overruns.
enum { BLOCK_SIZE = 0, GRAIN = 1 };
#else
enum { BLOCK_SIZE = 64 * 1024, GRAIN = alignof(max_align_t) };
#endif

static _Noreturn void give_up(const Arena *arena) {
    if (arena->exhausted) {
        longjmp(*arena->exhausted, 1);
    }
    abort();
}

static ArenaBlock *add_block(Arena *arena, size_t needed) {
    const size_t size = needed > BLOCK_SIZE / 4 ? needed : BLOCK_SIZE;
    if (arena->limit && arena->reserved + size > arena->limit) {
        give_up(arena);
    }
    ArenaBlock *block = calloc(1, sizeof *block + size);
    if (!block) {
        give_up(arena);
    }
    block->size = size;
    arena->reserved += size;
    // A block that one request fills goes second, so the room in the first stays usable.
    ArenaBlock **link = size == needed && arena->blocks ? &arena->blocks->next : &arena->blocks;
    block->next = *link;
    *link = block;
    return block;
}

Arena arena_scratch(const Arena *parent) {
    return (Arena){.limit = parent->limit, .exhausted = parent->exhausted};
}

void arena_free(Arena *arena) {
    while (arena->blocks) {
        ArenaBlock *next = arena->blocks->next;
        free(arena->blocks);
        arena->blocks = next;
    }
    arena->reserved = 0;
}

void arena_clear(Arena *arena) {
    ArenaBlock *kept = arena->blocks;
    if (!kept || BLOCK_SIZE == 0) {
        return;
    }
    arena->blocks = kept->next;
    arena_free(arena);
    memset(kept->bytes, 0, kept->used);
    kept->used = 0;
    kept->next = NULL;
    arena->blocks = kept;
    arena->reserved = kept->size;
}

void *arena_alloc(Arena *arena, size_t count, size_t size) {
    size_t bytes = 0;
    if (__builtin_mul_overflow(count, size, &bytes) || bytes > SIZE_MAX / 2) {
        give_up(arena);
    }
    bytes = (bytes + GRAIN - 1) / GRAIN * GRAIN;
    ArenaBlock *block = arena->blocks;
    if (!block || block->size - block->used < bytes) {
        block = add_block(arena, bytes);
    }
    void *memory = block->bytes + block->used;
    block->used += bytes;
    return memory;
}

void *arena_copy(Arena *arena, const void *items, size_t count, size_t size) {
    void *copy = arena_alloc(arena, count, size);
    if (count > 0) {
        memcpy(copy, items, count * size);
    }
    return copy;
}
