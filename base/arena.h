// Region allocation: everything that one job allocates is freed together.
#ifndef PLAINPART_BASE_ARENA_H
#define PLAINPART_BASE_ARENA_H

#include <setjmp.h>
#include <stddef.h>

typedef struct ArenaBlock ArenaBlock;

// A zeroed Arena is empty and ready. Allocation never returns NULL: when memory or `limit` runs
// out it jumps to `exhausted`, which every entry point sets.
typedef struct {
    ArenaBlock *blocks;
    size_t reserved;
    size_t limit; // bytes; 0 for none
    jmp_buf *exhausted;
} Arena;

// An empty arena that fails as `parent` does, for work that is freed sooner.
Arena arena_scratch(const Arena *parent);
void arena_free(Arena *arena);
// Frees what was allocated, but keeps one block for the next use.
void arena_clear(Arena *arena);

// Zeroed memory for `count` items.
void *arena_alloc(Arena *arena, size_t count, size_t size) __attribute__((returns_nonnull));
void *arena_copy(Arena *arena, const void *items, size_t count, size_t size)
    __attribute__((returns_nonnull));

#define NEW(arena, Type) ((Type *)arena_alloc((arena), 1, sizeof(Type)))
#define NEW_ARRAY(arena, Type, count) ((Type *)arena_alloc((arena), (count), sizeof(Type)))
#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

#endif
