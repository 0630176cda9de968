// A hash map from byte strings to pointers. A zeroed Map is empty.
#ifndef PLAINPART_BASE_MAP_H
#define PLAINPART_BASE_MAP_H

#include "base/arena.h"

#include <stdint.h>

typedef struct {
    const char *key; // NULL in an empty slot
    uint32_t length;
    uint32_t hash;
    void *value;
} MapEntry;

typedef struct {
    MapEntry *entries;
    size_t count;
    size_t capacity;
} Map;

uint64_t hash_bytes(const void *bytes, size_t length);

// NULL when the key is absent.
void *map_find(const Map *map, const void *key, size_t length);
void *map_get(const Map *map, const char *key);
// The place of the key's value, NULL at first. The map keeps `key` itself, not a copy.
void **map_slot(Arena *arena, Map *map, const void *key, size_t length);
void map_put(Arena *arena, Map *map, const char *key, void *value);

#endif
