#include "base/vec.h"

#include <string.h>

void *vec_move(Arena *arena, void *items, size_t count, size_t *capacity, size_t size) {
    *capacity = count < 2 ? count + 1 : 2 * count;
    void *larger = arena_alloc(arena, *capacity, size);
    if (items) {
        memcpy(larger, items, count * size);
    }
    return larger;
}
