#include "grammar/decode.h"

#include <cmocka.h>
#include <string.h>

static void assert_decodes(const char *bytes, size_t length, const char *expected) {
    Arena arena = {0};
    Diagnostics diagnostics = {.arena = &arena};
    Source source = {.name = "part.plain"};
    assert_true(decode(&arena, &source, bytes, length, &diagnostics));
    assert_string_equal(source.text, expected);
    assert_int_equal(source.length, strlen(expected));
    arena_free(&arena);
}

static void assert_refuses(const char *bytes, size_t length, const char *code, unsigned line,
                           unsigned column) {
    Arena arena = {0};
    Diagnostics diagnostics = {.arena = &arena};
    Source source = {.name = "part.plain"};
    assert_false(decode(&arena, &source, bytes, length, &diagnostics));
    assert_int_equal(diagnostics.errors, 1);
    assert_string_equal(diagnostics.list.items[0].code, code);
    assert_int_equal(diagnostics.list.items[0].span.line, line);
    assert_int_equal(diagnostics.list.items[0].span.column, column);
    arena_free(&arena);
}

#define DECODES(bytes, expected) assert_decodes(bytes, sizeof(bytes) - 1, expected)
#define REFUSES(bytes, ...) assert_refuses(bytes, sizeof(bytes) - 1, __VA_ARGS__)

static void every_encoding_gives_utf8(void **state) {
    (void)state;
    DECODES("", "");
    DECODES("Ø20 ½", "Ø20 ½");
    DECODES("\xEF\xBB\xBFØ", "Ø");
    DECODES("\xFF\xFE\xD8\0x\0", "Øx");
    DECODES("\xFE\xFF\0\xD8\0x", "Øx");
    DECODES("\xD8\0x\0y\0z\0", "Øxyz");
    DECODES("\0\xD8\0x\0y\0z", "Øxyz");
    DECODES("\xFF\xFE\0\0x\0\0\0", "x");
    DECODES("\xFF\xFE\x3D\xD8\x29\xDD", "🔩");
    DECODES("\xD8 20 \x93x\x94 \xD7 \xBD", "Ø 20 “x” × ½");
}

static void every_line_ending_gives_lf(void **state) {
    (void)state;
    DECODES("a\r\nb\rc\n\r\n", "a\nb\nc\n\n");
    DECODES("a\r\r\nb\r\rc\r", "a\nb\n\nc\n");
    DECODES("a\fb\x1A", "a\nb");
}

static void faults_are_refused_where_they_are(void **state) {
    (void)state;
    REFUSES("one\r\ntwö\0 three", "not-text", 2, 4);
    REFUSES("PK\x03\x04", "not-text", 1, 1);
    REFUSES("{\\rtf1 A cube.}", "not-text", 1, 1);
    REFUSES("Ø20\nand \xD8 30", "bad-encoding", 2, 5);
    REFUSES("\xEF\xBB\xBFx\xFF", "bad-encoding", 1, 2);
    REFUSES("\xFF\xFEx\0y", "bad-encoding", 1, 2);
    REFUSES("x\x81", "bad-encoding", 1, 2);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_encoding_gives_utf8),
        cmocka_unit_test(every_line_ending_gives_lf),
        cmocka_unit_test(faults_are_refused_where_they_are),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
