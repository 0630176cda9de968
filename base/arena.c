#include "base/arena.h"

#include <stdalign.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

struct ArenaBlock {
    ArenaBlock *next;
    size_t used;
    size_t size;
    size_t mapped; // the length of its mapping; 0 if it is from calloc
    alignas(max_align_t) unsigned char bytes[];
};

// Blocks grow with their arena. A large one takes huge pages where the system has them: in a
// virtual machine, a fault for every small page costs about as much as the work that fills it.
enum { FIRST_BLOCK = 8 << 10, LARGE_ARENA = 256 << 10, HUGE_PAGE = 2 << 20 };

#ifdef __SANITIZE_ADDRESS__
// A block for each allocation lets the sanitizer see overruns.
enum { POOLS = 0, GRAIN = 1 };
#else
enum { POOLS = 1, GRAIN = alignof(max_align_t) };
#endif

static _Noreturn void give_up(const Arena *arena) {
    if (arena->exhausted) {
        longjmp(*arena->exhausted, 1);
    }
    abort();
}

// Only an aligned stretch can have huge pages.
static ArenaBlock *map_block(size_t length) {
    char *wide =
        mmap(NULL, length + HUGE_PAGE, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (wide == MAP_FAILED) {
        return NULL;
    }
    const size_t lead = -(uintptr_t)wide % HUGE_PAGE;
    if (lead > 0) {
        (void)munmap(wide, lead);
    }
    (void)munmap(wide + lead + length, HUGE_PAGE - lead);
#ifdef MADV_HUGEPAGE
    (void)madvise(wide + lead, length, MADV_HUGEPAGE);
#endif
    return (ArenaBlock *)(wide + lead);
}

static size_t room_in(const ArenaBlock *block) {
    return block ? block->size - block->used : 0;
}

static __attribute__((noinline)) ArenaBlock *add_block(Arena *arena, size_t needed) {
    const size_t usual = POOLS ? FIRST_BLOCK + arena->reserved : 0;
    const size_t mapped =
        POOLS && arena->reserved + needed >= LARGE_ARENA
            ? (needed + sizeof(ArenaBlock) + HUGE_PAGE - 1) / HUGE_PAGE * HUGE_PAGE
            : 0;
    const size_t size = mapped ? mapped - sizeof(ArenaBlock) : needed > usual ? needed : usual;
    if (arena->limit && arena->reserved + size > arena->limit) {
        give_up(arena);
    }
    ArenaBlock *block = mapped ? map_block(mapped) : calloc(1, sizeof *block + size);
    if (!block) {
        give_up(arena);
    }
    block->size = size;
    block->mapped = mapped;
    arena->reserved += size;
    // The block with the most room left goes first.
    ArenaBlock **link =
        size - needed < room_in(arena->blocks) ? &arena->blocks->next : &arena->blocks;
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
        if (arena->blocks->mapped) {
            (void)munmap(arena->blocks, arena->blocks->mapped);
        } else {
            free(arena->blocks);
        }
        arena->blocks = next;
    }
    arena->reserved = 0;
}

void arena_clear(Arena *arena) {
    ArenaBlock *kept = arena->blocks;
    if (!kept || !POOLS) {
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
    if (!block || room_in(block) < bytes) {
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
