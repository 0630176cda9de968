#include "base/arena.h"

#include <stdarg.h>
#include <stdint.h>
#include <string.h>

#include <cmocka.h>

// The sizes pass through small blocks, huge pages and blocks of their own.
static void allocations_are_zeroed_and_apart(void **state) {
    (void)state;
    enum { COUNT = 46 };
    Arena arena = {0};
    for (int round = 0; round < 2; round++) {
        unsigned char *pieces[COUNT];
        size_t sizes[COUNT];
        for (int i = 0; i < COUNT; i++) {
            sizes[i] = i % 2 ? 100 : (size_t)1 << i / 2;
            pieces[i] = arena_alloc(&arena, sizes[i], 1);
            assert_int_equal(pieces[i][0] | pieces[i][sizes[i] / 2] | pieces[i][sizes[i] - 1], 0);
            memset(pieces[i], i + 1, sizes[i]);
        }
        for (int i = 0; i < COUNT; i++) {
            assert_true(pieces[i][0] == i + 1 && pieces[i][sizes[i] - 1] == i + 1);
        }
        arena_clear(&arena);
    }
    arena_free(&arena);
    assert_int_equal(arena.reserved, 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(allocations_are_zeroed_and_apart)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
