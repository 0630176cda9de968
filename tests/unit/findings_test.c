// Replays the inputs that the fuzzer once broke the product with.
#include "tests/fuzz/targets.h"

#include <glob.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stdio.h>

#include <cmocka.h>

static void replay(JobStep *target, const char *pattern) {
    enum { ROOM = 1 << 16 };
    Arena arena = {0};
    FuzzInput input = {.lexicon = lexicon_load(&arena, NULL, 0, &(Diagnostics){.arena = &arena})};
    glob_t found;
    assert_int_equal(glob(pattern, 0, NULL, &found), 0);
    for (size_t i = 0; i < found.gl_pathc; i++) {
        FILE *file = fopen(found.gl_pathv[i], "rb");
        assert_non_null(file);
        char *bytes = NEW_ARRAY(&arena, char, ROOM);
        input.bytes = bytes;
        input.length = fread(bytes, 1, ROOM, file);
        assert_int_equal(fclose(file), 0);
        print_message("%s\n", found.gl_pathv[i]);
        fuzz_run(target, input);
    }
    globfree(&found);
    arena_free(&arena);
}

static void texts(void **state) {
    (void)state;
    replay(fuzz_text, "tests/fuzz/findings/text/*");
}

static void vocabularies(void **state) {
    (void)state;
    replay(fuzz_vocabulary, "tests/fuzz/findings/vocabulary/*");
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(texts), cmocka_unit_test(vocabularies)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
