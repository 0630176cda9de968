#include "grammar/parse.h"

#include "grammar/build.h"

bool parse_phrases(Arena *arena, Speller *speller, const Scope *scope, const Words *tokens,
                   Phrases *phrases, Diagnostics *diagnostics) {
    Parser parser = {.arena = arena, .diagnostics = diagnostics};
    Words words = {0};
    if (tokens->count > 0) {
        parser.sentence = span_join(tokens->items[0].span, VEC_LAST(tokens).span);
    }
    if (!join_words(arena, speller, scope, tokens, &words, diagnostics) ||
        !tag_words(arena, &words, &parser.tags, diagnostics) || sentence_parse(&parser) != 0) {
        return false;
    }
    *phrases = parser.phrases;
    return true;
}
