#include "base/map.h"

#include <string.h>

// FNV-1a.
uint64_t hash_bytes(const void *bytes, size_t length) {
    const unsigned char *byte = bytes;
    uint64_t hash = 0xcbf29ce484222325U;
    for (size_t i = 0; i < length; i++) {
        hash = (hash ^ byte[i]) * 0x100000001b3U;
    }
    return hash ^ (hash >> 32U);
}

static uint64_t stir(uint64_t hash, uint64_t word) {
    hash = (hash ^ word) * 0x9e3779b97f4a7c15U;
    return hash ^ (hash >> 32U);
}

// Eight bytes at a time.
static uint32_t hash_key(const void *key, size_t length) {
    const unsigned char *byte = key;
    uint64_t hash = length;
    uint64_t word = 0;
    for (; length >= sizeof word; length -= sizeof word, byte += sizeof word) {
        memcpy(&word, byte, sizeof word);
        hash = stir(hash, word);
    }
    for (word = 0; length > 0; length--) {
        word = word << 8U | *byte++;
    }
    return (uint32_t)stir(stir(hash, word), 0);
}

static inline MapEntry *probe(const Map *map, const void *key, size_t length, uint32_t hash) {
    for (size_t i = hash;; i++) {
        MapEntry *entry = &map->entries[i & (map->capacity - 1)];
        if (!entry->key || (entry->hash == hash && entry->length == length &&
                            memcmp(entry->key, key, length) == 0)) {
            return entry;
        }
    }
}

static void enlarge(Arena *arena, Map *map) {
    const Map old = *map;
    map->capacity = old.capacity ? 4 * old.capacity : 16;
    map->entries = NEW_ARRAY(arena, MapEntry, map->capacity);
    for (size_t i = 0; i < old.capacity; i++) {
        const MapEntry *entry = &old.entries[i];
        if (entry->key) {
            *probe(map, entry->key, entry->length, entry->hash) = *entry;
        }
    }
}

void *map_find(const Map *map, const void *key, size_t length) {
    return map->count ? probe(map, key, length, hash_key(key, length))->value : NULL;
}

void *map_get(const Map *map, const char *key) {
    return map_find(map, key, strlen(key));
}

void **map_slot(Arena *arena, Map *map, const void *key, size_t length) {
    if (3 * map->count >= 2 * map->capacity) {
        enlarge(arena, map);
    }
    const uint32_t hash = hash_key(key, length);
    MapEntry *entry = probe(map, key, length, hash);
    if (!entry->key) {
        *entry = (MapEntry){.key = key, .length = (uint32_t)length, .hash = hash};
        map->count++;
    }
    return &entry->value;
}

void map_put(Arena *arena, Map *map, const char *key, void *value) {
    *map_slot(arena, map, key, strlen(key)) = value;
}
