// libFuzzer's entries. The environment variable TARGET picks text, ir or vocabulary.
#include "lexicon/words.h"
#include "tests/fuzz/targets.h"

#include <stdlib.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length);
size_t LLVMFuzzerMutate(uint8_t *bytes, size_t length, size_t room);
size_t LLVMFuzzerCustomMutator(uint8_t *bytes, size_t length, size_t room, unsigned seed);
size_t LLVMFuzzerCustomCrossOver(const uint8_t *first, size_t first_length, const uint8_t *second,
                                 size_t second_length, uint8_t *out, size_t room, unsigned seed);

typedef struct {
    Arena arena;
    const Lexicon *lexicon;
    Strings spellings;
    JobStep *target;
} Setup;

static const Setup *setup(void) {
    static Setup once;
    if (!once.lexicon) {
        once.lexicon = lexicon_load(&once.arena, NULL, 0, &(Diagnostics){.arena = &once.arena});
        once.spellings = words_starting_with(&once.arena, once.lexicon->words, "");
        const char *name = getenv("TARGET");
        once.target = string_equal(name, "ir")           ? fuzz_ir
                      : string_equal(name, "vocabulary") ? fuzz_vocabulary
                                                         : fuzz_text;
    }
    return &once;
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length) {
    fuzz_run(setup()->target, (FuzzInput){setup()->lexicon, (const char *)bytes, length});
    return 0;
}

typedef struct {
    const uint8_t *bytes;
    size_t length;
} Piece;

static size_t below(unsigned *seed, size_t count) {
    return count ? (size_t)rand_r(seed) % count : 0;
}

static Piece some_words(Piece text, size_t count, unsigned *seed) {
    size_t start = below(seed, text.length);
    while (start > 0 && text.bytes[start - 1] > ' ') {
        start--;
    }
    size_t end = start;
    while (count > 0 && end < text.length) {
        count -= text.bytes[end++] <= ' ';
    }
    return (Piece){text.bytes + start, end - start};
}

// Puts `words` in place of none, one or two of those in `text`, which `out` may be.
static size_t splice(Piece text, Piece words, uint8_t *out, size_t room, unsigned *seed) {
    const Piece old = some_words(text, below(seed, 3), seed);
    const size_t before = (size_t)(old.bytes - text.bytes);
    Arena arena = {0};
    Text result = {.arena = &arena};
    text_append(&result, text.bytes, before);
    text_append(&result, words.bytes, words.length);
    text_append(&result, old.bytes + old.length, text.length - before - old.length);
    const size_t length = result.length < room ? result.length : room;
    memcpy(out, text_string(&result), length);
    arena_free(&arena);
    return length;
}

// Changing bytes mostly gives unknown words, which get no further than the tagger.
size_t LLVMFuzzerCustomMutator(uint8_t *bytes, size_t length, size_t room, unsigned seed) {
    static const char *const odd[] = {"", "0", "-1", "3", "40", "1e9", "1e-9", ",", ".", "(1, 2)"};
    const size_t choice = below(&seed, 16);
    if (choice < (setup()->target == fuzz_text ? 1 : 10)) {
        return LLVMFuzzerMutate(bytes, length, room);
    }
    const Strings *spellings = &setup()->spellings;
    Arena arena = {0};
    const char *word = string_format(&arena, "%s ",
                                     choice % 2 ? odd[below(&seed, COUNT_OF(odd))]
                                                : spellings->items[below(&seed, spellings->count)]);
    const Piece text = {bytes, length};
    const Piece words = choice % 3 ? (Piece){(const uint8_t *)word, strlen(word)}
                                   : some_words(text, 1 + below(&seed, 4), &seed);
    length = splice(text, words, bytes, room, &seed);
    arena_free(&arena);
    return length;
}

size_t LLVMFuzzerCustomCrossOver(const uint8_t *first, size_t first_length, const uint8_t *second,
                                 size_t second_length, uint8_t *out, size_t room, unsigned seed) {
    const Piece words = some_words((Piece){second, second_length}, 1 + below(&seed, 16), &seed);
    return splice((Piece){first, first_length}, words, out, room, &seed);
}
