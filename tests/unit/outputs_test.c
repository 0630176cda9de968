#include "base/decimal.h"
#include "runtime/export/contact.h"
#include "runtime/export/markup.h"
#include "runtime/view/drawing/page.h"

#include <stdlib.h>
#include <string.h>

#include <cmocka.h>

static void exact_decimals_read_back_and_are_no_longer_than_printfs(void **state) {
    (void)state;
    Arena arena = {0};
    uint64_t random = 1;
    for (int i = 0; i < 20000; i++) {
        random = random * 6364136223846793005U + 1442695040888963407U;
        const double value =
            ldexp((double)(random >> (11 + i % 50)), -(i % 90)) / (i % 3 ? 1 : -1000);
        Text ours = {.arena = &arena};
        decimal_put_exact(&ours, value);
        assert_true(strtod(ours.bytes, NULL) == value);
        const char *theirs = string_format(&arena, "%.15g", value + 0.0);
        if (strtod(theirs, NULL) == value && !strchr(theirs, 'e')) {
            assert_string_equal(ours.bytes, theirs);
        }
    }
    arena_free(&arena);
}

static void markup_is_valid_whatever_the_bytes(void **state) {
    (void)state;
    Arena arena = {0};
    Text text = {.arena = &arena};
    put_markup(&text, "<é>\x01\xFF\xEF\xBF\xBF&\xC3");
    assert_string_equal(text.bytes, "&lt;é&gt; \uFFFD\uFFFD&amp;\uFFFD");
    arena_free(&arena);
}

static void crowded_labels_share_the_move(void **state) {
    (void)state;
    double positions[] = {0, 10, 10, 11.5, 30};
    const double expected[] = {1, 8.5, 10.5, 12.5, 29};
    spread_out(positions, (double[]){2, 2, 2, 2, 2}, 5, 0, 30);
    for (size_t i = 0; i < COUNT_OF(expected); i++) {
        assert_true(fabs(positions[i] - expected[i]) < 1e-6);
    }
}

static void a_contact_sheet_has_a_limit(void **state) {
    (void)state;
    Arena arena = {0};
    Diagnostics diagnostics = {.arena = &arena};
    Text out = {.arena = &arena};
    assert_false(
        contact_sheet_write(&arena, NEW_ARRAY(&arena, Tile, 5001), 5001, &out, &diagnostics));
    assert_string_equal(diagnostics.list.items[0].code, "sheet-too-large");
    arena_free(&arena);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(exact_decimals_read_back_and_are_no_longer_than_printfs),
        cmocka_unit_test(markup_is_valid_whatever_the_bytes),
        cmocka_unit_test(crowded_labels_share_the_move),
        cmocka_unit_test(a_contact_sheet_has_a_limit),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
