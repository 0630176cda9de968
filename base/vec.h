// Growable arrays in an arena. A zeroed vector is empty; a push may move the items.
#ifndef PLAINPART_BASE_VEC_H
#define PLAINPART_BASE_VEC_H

#include "base/arena.h"

#define VEC(Type)                                                                                  \
    struct {                                                                                       \
        Type *items;                                                                               \
        size_t count;                                                                              \
        size_t capacity;                                                                           \
    }

void *vec_move(Arena *arena, void *items, size_t count, size_t *capacity, size_t size)
    __attribute__((returns_nonnull));

// Returns storage with room for one item beyond `count`.
static inline void *vec_grow(Arena *arena, void *items, size_t count, size_t *capacity,
                             size_t size) {
    return items && count < *capacity ? items : vec_move(arena, items, count, capacity, size);
}

#define VEC_PUSH(arena, vec, ...)                                                                  \
    do {                                                                                           \
        const __typeof__(*(vec)->items) pushed_ = __VA_ARGS__;                                     \
        (vec)->items =                                                                             \
            vec_grow((arena), (vec)->items, (vec)->count, &(vec)->capacity, sizeof pushed_);       \
        (vec)->items[(vec)->count++] = pushed_;                                                    \
    } while (0)

// Declares `item` as a pointer to each item in turn. The body must not push to `vec`.
// The outer loop runs once, so that `vec` is evaluated once.
#define VEC_EACH(item, vec)                                                                        \
    for (__typeof__(*(vec)) *item##_of_ = (vec), *item##_done_ = NULL; !item##_done_;              \
         item##_done_ = item##_of_)                                                                \
        for (__typeof__(&*item##_of_->items) item = item##_of_->items;                             \
             item && item < item##_of_->items + item##_of_->count; item++)

#define VEC_LAST(vec) ((vec)->items[(vec)->count - 1])

typedef VEC(const char *) Strings;
typedef VEC(double) Doubles;

#endif
