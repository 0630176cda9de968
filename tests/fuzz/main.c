// libFuzzer's entry. The environment variable TARGET picks text, ir or vocabulary.
#include "tests/fuzz/targets.h"

#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length);

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length) {
    static Arena arena;
    static const Lexicon *lexicon;
    if (!lexicon) {
        lexicon = lexicon_load(&arena, NULL, 0, &(Diagnostics){.arena = &arena});
    }
    const char *name = getenv("TARGET");
    JobStep *target = string_equal(name, "vocabulary") ? fuzz_vocabulary : fuzz_text;
    fuzz_run(string_equal(name, "ir") ? fuzz_ir : target,
             (FuzzInput){lexicon, (const char *)bytes, length});
    return 0;
}
