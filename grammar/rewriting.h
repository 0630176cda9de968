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

// The words from `start` to before `end`, as they are.
static inline void put_all(Rewriter *rewriter, size_t start, size_t end) {
    for (size_t i = start; i < end; i++) {
        put(rewriter, *at(rewriter, i));
    }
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

// Another word in its place, with all the meanings that it has.
static inline void put_spelt(Rewriter *rewriter, const char *text, Span span) {
    put_symbol(rewriter, text, span);
    VEC_LAST(&rewriter->out).kind = TOKEN_WORD;
}

static inline bool follows_number(const Rewriter *rewriter, size_t index) {
    return is_number(at(rewriter, index - 1)) ||
           (word_can_be(at(rewriter, index - 1), ROLE_UNIT) && is_number(at(rewriter, index - 2)));
}

static inline bool is_slash(const Word *word) {
    return is_kind(word, TOKEN_SYMBOL) && word_means(word, MATH_OVER);
}

static inline bool is_minus(const Word *word) {
    return is_kind(word, TOKEN_DASH) ||
           (is_kind(word, TOKEN_SYMBOL) && word_means(word, MATH_MINUS));
}

static inline bool is_plain_size(const Word *word) {
    return word_can_be(word, ROLE_SIZE) && !word->name &&
           !word_can_be_any(word, ROLE_BIT(ROLE_PART) | ROLE_BIT(ROLE_SIDE) | ROLE_BIT(ROLE_NOUN));
}

static inline void put_meaning(Rewriter *rewriter, const Word *word, Role role, Meaning meaning) {
    put(rewriter,
        recast(rewriter, word, (Sense){.role = role, .meaning = meaning, .text = word->text}));
}

typedef size_t RewritingRule(Rewriter *rewriter, size_t index);

static inline size_t try_rules(Rewriter *rewriter, size_t index, RewritingRule *const *rules,
                               size_t count) {
    size_t end = 0;
    for (size_t i = 0; !end && i < count; i++) {
        end = rules[i](rewriter, index);
    }
    return end;
}

// tolerances.c
size_t read_tolerance(Rewriter *rewriter, size_t index);

// calculations.c
size_t drop_operand_name(Rewriter *rewriter, size_t index);
size_t spell_out_calculation(Rewriter *rewriter, size_t index);

// spans.c
size_t name_by_ends(Rewriter *rewriter, size_t index);
size_t measure_out(Rewriter *rewriter, size_t index);

size_t name_portion(Rewriter *rewriter, size_t index);

// plain_names.c
size_t name_plainly(Rewriter *rewriter, size_t index);

// stretches.c
size_t name_stretch(Rewriter *rewriter, size_t index);

// size_wordings.c
size_t reword_size(Rewriter *rewriter, size_t index);

#endif
