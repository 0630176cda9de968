// What the rules that rewrite a sentence's words share. Each rule looks at the word at an index.
// It writes what stands for it and returns the index after what it has read, or returns 0 when it
// does not apply.
#ifndef PLAINPART_GRAMMAR_REWRITING_H
#define PLAINPART_GRAMMAR_REWRITING_H

#include "grammar/callouts.h"

typedef struct {
    Arena *arena;
    Speller *speller;
    Words in, out;
} Rewriter;

// NULL outside the sentence, at either end.
static inline const Word *at(const Rewriter *rewriter, size_t index) {
    return index < rewriter->in.count ? &rewriter->in.items[index] : NULL;
}

static inline bool is_kind(const Word *word, TokenKind kind) {
    return word && word->kind == kind;
}

static inline bool is_number(const Word *word) {
    return is_kind(word, TOKEN_NUMBER);
}

static inline bool adjoins(const Word *word, const Word *next) {
    return word && next && word->span.offset + word->span.length >= next->span.offset;
}

static inline void put(Rewriter *rewriter, Word word) {
    VEC_PUSH(rewriter->arena, &rewriter->out, word);
}

// The word with one meaning only.
static inline Word recast(const Rewriter *rewriter, const Word *word, Sense meaning) {
    Sense *sense = NEW(rewriter->arena, Sense);
    Match *match = NEW(rewriter->arena, Match);
    *sense = meaning;
    *match = (Match){1, false, ROLE_BIT(meaning.role), 1, {{sense, FORM_BASE}}};
    return (Word){.kind = TOKEN_WORD, .text = word->text, .span = word->span, .match = match};
}

// "in" is left out where it could be the preposition of "in diameter".
static inline size_t skip_unit(const Rewriter *rewriter, size_t index) {
    const Word *unit = at(rewriter, index);
    const bool leads =
        word_can_be(unit, ROLE_PREPOSITION) &&
        word_can_be_any(at(rewriter, index + 1), ROLE_BIT(ROLE_SIZE) | ROLE_BIT(ROLE_QUALIFIER));
    return index + (word_can_be(unit, ROLE_UNIT) && !leads);
}

// As a name after a number.
static inline Word as_name(const Rewriter *rewriter, const Word *word, const char *key) {
    return recast(rewriter, word, (Sense){.role = ROLE_MEASURE, .text = key});
}

static inline void put_symbol(Rewriter *rewriter, const char *symbol, Span span) {
    const Token token = {.kind = TOKEN_SYMBOL, .span = span, .symbol = symbol};
    put(rewriter, word_of_token(rewriter->speller, &token));
}

static inline bool follows_number(const Rewriter *rewriter, size_t index) {
    return is_number(at(rewriter, index - 1)) ||
           (word_can_be(at(rewriter, index - 1), ROLE_UNIT) && is_number(at(rewriter, index - 2)));
}

// size_wordings.c
size_t reword_size(Rewriter *rewriter, size_t index);

#endif
