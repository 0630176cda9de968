#include "grammar/phrasing.h"

#include "grammar/callouts.h"
#include "grammar/numerals.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    Arena *arena;
    Speller *speller;
    const Scope *scope;
    const Word *tokens;
    size_t count;
    Words *words;
    size_t depth; // of brackets
    Diagnostics *diagnostics;
} Joiner;

Words scan_words(Arena *arena, Speller *speller, Span text) {
    Words words = {.capacity = text.length / 2 + 2};
    words.capacity = words.capacity > 256 ? 256 : words.capacity;
    words.items = NEW_ARRAY(arena, Word, words.capacity);
    Scanner scanner = scanner_at(text);
    for (;;) {
        Token token = scanner_next(&scanner);
        if (token.kind == TOKEN_END || token.span.offset >= text.offset + text.length) {
            return words;
        }
        if (token.kind == TOKEN_STOP && text.source->text[token.span.offset] == ';') {
            token.kind = TOKEN_SYMBOL;
            token.symbol = ",";
        }
        if (token.kind != TOKEN_NEWLINE && token.kind != TOKEN_STOP) {
            VEC_PUSH(arena, &words, word_of_token(speller, &token));
        }
    }
}

static const Word *token_at(const Joiner *joiner, size_t index) {
    return index < joiner->count ? &joiner->tokens[index] : NULL;
}

static NameKind kind_of(const Joiner *joiner, const char *name) {
    return joiner->scope->kind_of(joiner->scope->context, name);
}

// As in "counter-bore" and "10-mm", but not in "width-2" or "a-b".
static bool joins_words(const Joiner *joiner, const Word *hyphen) {
    const Word *before = hyphen - 1;
    const Word *next = hyphen + 1;
    const bool arithmetic = kind_of(joiner, next->text) == NAME_OF_VALUE &&
                            (before->kind != TOKEN_WORD || kind_of(joiner, before->text));
    const bool wrapped = next->span.line > hyphen->span.line;
    return (next->glued || wrapped) && !arithmetic &&
           (before->kind == TOKEN_WORD || before->kind == TOKEN_NUMBER);
}

static inline bool is_hyphen(const Joiner *joiner, size_t index) {
    const Word *tokens = joiner->tokens;
    return index > 0 && index + 1 < joiner->count && tokens[index].text[0] == '-' &&
           tokens[index].kind == TOKEN_SYMBOL && tokens[index].glued &&
           tokens[index + 1].kind == TOKEN_WORD && joins_words(joiner, &tokens[index]);
}

// The words from `start` on, and the index after each.
typedef struct {
    const char *texts[LONGEST_PHRASE];
    size_t ends[LONGEST_PHRASE];
    size_t count;
} Run;

static Run run_from(const Joiner *joiner, size_t start, bool with_numbers) {
    Run run = {0};
    for (size_t i = start; i < joiner->count && run.count < LONGEST_PHRASE; i++) {
        if (is_hyphen(joiner, i)) {
            continue;
        }
        const Word *token = &joiner->tokens[i];
        const bool number = with_numbers && token->kind == TOKEN_NUMBER && i == start + 1 &&
                            !word_can_be(token_at(joiner, i + 1), ROLE_UNIT) &&
                            !word_can_be(token_at(joiner, i + 1), ROLE_MEASURE);
        if (token->kind != TOKEN_WORD && token->kind != TOKEN_SYMBOL && !number) {
            break;
        }
        run.texts[run.count] = number ? span_text(joiner->arena, token->span) : token->text;
        run.ends[run.count++] = i + 1;
    }
    return run;
}

static const char *joined_text(Arena *arena, const Run *run, size_t count, const char *between) {
    Text text = {.arena = arena};
    for (size_t i = 0; i < count; i++) {
        text_put(&text, i > 0 ? between : "");
        text_put(&text, run->texts[i]);
    }
    return text_string(&text);
}

static const Match *match_of(const Joiner *joiner, const char *const *texts, size_t count) {
    Match *match = NEW(joiner->arena, Match);
    words_match(joiner->speller->lexicon->words, texts, count, match);
    return match;
}

static size_t join_name(const Joiner *joiner, size_t start, Word *word) {
    const Run run = run_from(joiner, start, true);
    for (size_t count = run.count < joiner->scope->longest ? run.count : joiner->scope->longest;
         count > 1; count--) {
        const char *text = joined_text(joiner->arena, &run, count, " ");
        if (kind_of(joiner, text)) {
            Match *match =
                arena_copy(joiner->arena, match_of(joiner, run.texts, count), 1, sizeof *match);
            *match = match->length == count ? *match : (Match){0};
            word->text = text;
            word->match = match;
            return run.ends[count - 1];
        }
    }
    return 0;
}

// Returns the index after the longest phrase that starts at `start`.
static size_t join_phrase(const Joiner *joiner, size_t start, Word *word) {
    const size_t name_end = joiner->scope->longest > 1 ? join_name(joiner, start, word) : 0;
    const bool hyphen_follows = is_hyphen(joiner, start + 1);
    if (name_end || (!word->match->may_grow && !hyphen_follows)) {
        return name_end ? name_end : start + 1;
    }
    const Run run = run_from(joiner, start, false);
    Match longest;
    words_match(joiner->speller->lexicon->words, run.texts, run.count, &longest);
    if (longest.length > 1) {
        word->text = joined_text(joiner->arena, &run, longest.length, " ");
        word->match = arena_copy(joiner->arena, &longest, 1, sizeof longest);
        return run.ends[longest.length - 1];
    }
    if (hyphen_follows && run.count > 1) {
        const char *solid = joined_text(joiner->arena, &run, 2, "");
        const Match *match = match_of(joiner, &solid, 1);
        if (match->length > 0) {
            word->text = solid;
            word->match = match;
            return run.ends[1];
        }
    }
    return start + 1;
}

// "R5" is a prefix and a number, and "M6" is a standard size.
static void split_prefixed(const Joiner *joiner, Word *word) {
    const char *digits = word->text + 1;
    if (word->name || word->match->count || !*digits || digits[strspn(digits, "0123456789.")]) {
        return;
    }
    const char *letter = string_copy(joiner->arena, word->text, 1);
    const Match *prefix = match_of(joiner, &letter, 1);
    const Word *before = joiner->words->count ? &VEC_LAST(joiner->words) : NULL;
    if (word_means(before, LINK_CALLED) || word_means(before, VERB_LET) ||
        word_means(before, PREP_AS)) {
        return;
    }
    word->number = strtod(digits, NULL);
    word->standard = letter[0] == 'm';
    if (!word->standard && (prefix->roles & ROLE_BIT(ROLE_PREFIX))) {
        Word first = *word;
        first.text = letter;
        first.match = prefix;
        first.span.length = 1;
        VEC_PUSH(joiner->arena, joiner->words, first);
        Scanner scanner = scanner_at((Span){word->span.source, word->span.offset + 1, 0,
                                            word->span.line, word->span.column + 1});
        const Token number = scanner_next(&scanner);
        *word = word_of_token(joiner->speller, &number);
    }
}

static bool is_glued_whole(const Joiner *joiner, size_t comma) {
    const Word *digits = token_at(joiner, comma + 1);
    return digits && word_means(&joiner->tokens[comma], LINK_COMMA) &&
           joiner->tokens[comma].glued && digits->glued && digits->kind == TOKEN_NUMBER;
}

// "12,5" is a decimal where only one number fits. Returns the index after it, or 0 on an error.
static size_t join_decimal_comma(const Joiner *joiner, size_t start, Word *word) {
    const Word *before = joiner->words->count ? &VEC_LAST(joiner->words) : NULL;
    const bool in_list = word_means(before, PREP_AT) || word_means(before, NOUN_PARAMETERS) ||
                         word_means(before, NOUN_LOCATION) ||
                         word_means(before, NOUN_ORIENTATION) ||
                         (word->glued && word_means(before, LINK_COMMA));
    if (joiner->depth > 0 || in_list || word->form != NUMBER_WHOLE ||
        !is_glued_whole(joiner, start + 1)) {
        return start + 1;
    }
    const Word *digits = &joiner->tokens[start + 2];
    if (digits->span.length >= 3 && word->span.length <= 3 && word->number > 0 &&
        strspn(digits->span.source->text + digits->span.offset, "0123456789") == 3) {
        const Span span = span_join(word->span, digits->span);
        const char *whole = span_text(joiner->arena, word->span);
        const char *rest = span_text(joiner->arena, digits->span);
        REPORT_ERROR(joiner->diagnostics, span, "ambiguous-number",
                     "\"%s,%s\" could be %s%s or %s.%s", whole, rest, whole, rest, whole, rest);
        diagnose_hint(joiner->diagnostics, "write the one that you mean without a comma");
        return 0;
    }
    if (digits->form != NUMBER_WHOLE || is_glued_whole(joiner, start + 3)) {
        return start + 1;
    }
    double scale = 1;
    for (uint32_t i = 0; i < digits->span.length; i++) {
        scale *= 10;
    }
    word->number = (word->number * scale + digits->number) / scale;
    word->precision = 0.5 / scale;
    word->form = NUMBER_DECIMAL;
    return start + 3;
}

// A name that is being given runs on through hyphens and digits: "called foot-1".
static size_t join_given_name(const Joiner *joiner, size_t start, Word *word) {
    size_t end = start + 1;
    const Word *next = token_at(joiner, end + 1);
    Text text = {.arena = joiner->arena};
    text_put(&text, word->text);
    while (next && next->glued && joiner->tokens[end].glued &&
           word_means(&joiner->tokens[end], MATH_MINUS)) {
        text_printf(&text, next->kind == TOKEN_WORD ? " %s" : "-%s",
                    next->kind == TOKEN_WORD ? next->text : span_text(joiner->arena, next->span));
        end += 2;
        next = token_at(joiner, end + 1);
    }
    word->text = text_string(&text);
    return end;
}

// "foot-1", once it has been given.
static size_t join_numbered_name(const Joiner *joiner, size_t start, Word *word) {
    const Word *digits = token_at(joiner, start + 2);
    Word whole = *word;
    if (!digits || digits->kind != TOKEN_NUMBER || !digits->glued) {
        return 0;
    }
    const size_t end = join_given_name(joiner, start, &whole);
    if (end == start + 1 || !kind_of(joiner, whole.text)) {
        return 0;
    }
    *word = whole;
    return end;
}

// After a pronoun, "'s" is a verb; and "let's" is one word.
static size_t join_contraction(const Joiner *joiner, size_t start, Word *word) {
    const Word *before = joiner->words->count ? &VEC_LAST(joiner->words) : NULL;
    const Word *next = token_at(joiner, start + 1);
    const bool verb = word->kind == TOKEN_POSSESSIVE && word_can_be(before, ROLE_PRONOUN) &&
                      !word_means(before, PRO_ONE) && !before->name;
    if (!verb && !(word_means(word, VERB_LET) && next && next->kind == TOKEN_POSSESSIVE)) {
        return 0;
    }
    word->kind = TOKEN_WORD;
    word->text = string_format(joiner->arena, "%s's", word->text);
    word->match = match_of(joiner, &word->text, 1);
    return start + 1 + !verb;
}

// "Hole B: …" and "Boss 2 is …" name a thing as they bring it in.
static bool join_label(const Joiner *joiner, size_t start, Word *word) {
    static const Match nothing = {0};
    const Word *noun = joiner->words->count ? &VEC_LAST(joiner->words) : NULL;
    const Word *next = token_at(joiner, start + 1);
    const char first = word->span.source->text[word->span.offset];
    const bool marks = word->span.length == 1 &&
                       ((first >= 'A' && first <= 'W') || (first >= '1' && first <= '9'));
    if (!marks || joiner->words->count > 2 || !noun || noun->name ||
        !word_can_be_any(noun, ROLE_BIT(ROLE_FEATURE) | ROLE_BIT(ROLE_EVERYDAY)) ||
        word_can_be(joiner->words->items, ROLE_DETERMINER) ||
        !(word_means(next, LINK_COLON) || word_means(next, VERB_BE) ||
          word_means(next, VERB_HAVE) || (next && next->kind == TOKEN_DASH))) {
        return false;
    }
    *word = (Word){.kind = TOKEN_WORD,
                   .text = string_format(joiner->arena, "%s %c", noun->text, tolower(first)),
                   .span = span_join(noun->span, word->span),
                   .match = &nothing,
                   .labels = true};
    return true;
}

static size_t join_word(const Joiner *joiner, size_t start, Word *word) {
    const size_t contracted = join_contraction(joiner, start, word);
    if (contracted) {
        return contracted;
    }
    const Word *before = joiner->words->count ? &VEC_LAST(joiner->words) : NULL;
    if (join_label(joiner, start, word)) {
        return start + 1;
    }
    if (word->kind == TOKEN_NUMBER) {
        return join_decimal_comma(joiner, start, word);
    }
    size_t end = start + 1;
    if (word->kind == TOKEN_WORD) {
        end = word_means(before, LINK_CALLED) && !word_can_be(word, ROLE_DETERMINER)
                  ? join_given_name(joiner, start, word)
                  : join_numbered_name(joiner, start, word);
        end = end ? end : join_phrase(joiner, start, word);
    }
    if (word->kind == TOKEN_WORD || word->kind == TOKEN_QUOTED) {
        word->name = kind_of(joiner, word->text);
    }
    if (word->kind == TOKEN_WORD && end == start + 1) {
        split_prefixed(joiner, word);
    }
    return end;
}

bool join_words(Arena *arena, Speller *speller, const Scope *scope, const Words *tokens,
                Words *words, Diagnostics *diagnostics) {
    Joiner joiner = {arena, speller, scope, tokens->items, tokens->count, words, 0, diagnostics};
    *words = (Words){NEW_ARRAY(arena, Word, tokens->count + 1), 0, tokens->count + 1};
    for (size_t i = 0; i < tokens->count;) {
        const bool hyphenated = is_hyphen(&joiner, i);
        Word word = tokens->items[i += hyphenated];
        if (word.kind == TOKEN_STRAY) {
            REPORT_ERROR(diagnostics, word.span, "stray-character",
                         "the character %s means nothing here", span_text(arena, word.span));
            return false;
        }
        const size_t end = join_word(&joiner, i, &word);
        if (end == 0) {
            return false;
        }
        word.hyphenated = hyphenated;
        word.span = span_join(word.span, tokens->items[end - 1].span);
        joiner.depth += word.kind == TOKEN_OPEN;
        joiner.depth -= word.kind == TOKEN_CLOSE && joiner.depth > 0;
        VEC_PUSH(arena, words, word);
        i = end;
    }
    join_numerals(words);
    read_callouts(arena, speller, words);
    return true;
}
