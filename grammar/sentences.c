#include "grammar/sentences.h"

#include <string.h>

typedef struct {
    Speller *speller;
    Scanner scanner;
    uint32_t end;
    Sentence open; // has no source until its first word
    Word last;
    size_t depth;    // of brackets
    uint32_t indent; // of the list item that we are in
    uint32_t step;
} Splitter;

static Word take(const Splitter *splitter, Scanner *scanner) {
    Token token = scanner_next(scanner);
    if (token.span.offset >= splitter->end) {
        token.kind = TOKEN_END;
    }
    return word_of_token(splitter->speller, &token);
}

static Word peek(const Splitter *splitter, size_t skipped) {
    Scanner scanner = splitter->scanner;
    Word word = take(splitter, &scanner);
    while (skipped-- > 0) {
        word = take(splitter, &scanner);
    }
    return word;
}

static bool ends_line(const Word *word) {
    return word->kind == TOKEN_NEWLINE || word->kind == TOKEN_END;
}

static char first_byte(const Word *word) {
    return word->span.source->text[word->span.offset];
}

static bool is_capitalised(const Word *word) {
    return first_byte(word) >= 'A' && first_byte(word) <= 'Z';
}

// The number of tokens in the list marker that comes next, or 0.
static size_t marker_length(const Splitter *splitter, uint32_t *step) {
    Scanner scanner = splitter->scanner;
    Word word = take(splitter, &scanner);
    const bool bullet =
        word.kind == TOKEN_DASH || (word.kind == TOKEN_SYMBOL && strchr("-*+", word.text[0]));
    if (bullet) {
        return take(splitter, &scanner).glued ? 0 : 1;
    }
    const bool titled = word_means(&word, NOUN_STEP);
    const size_t lead = titled || word.kind == TOKEN_OPEN;
    word = lead ? take(splitter, &scanner) : word;
    const bool numbered =
        word.kind == TOKEN_NUMBER && word.form == NUMBER_WHOLE && word.number < 1e6;
    if (!numbered && !(word.kind == TOKEN_WORD && word.span.length == 1 && !titled)) {
        return 0;
    }
    const Word mark = take(splitter, &scanner);
    const Word next = take(splitter, &scanner);
    const bool marked = mark.kind == TOKEN_CLOSE ||
                        (numbered && (mark.kind == TOKEN_STOP || word_means(&mark, LINK_COLON))) ||
                        (titled && (mark.kind == TOKEN_DASH || word_means(&mark, MATH_MINUS) ||
                                    word_means(&mark, LINK_COMMA)));
    if (!marked || (ends_line(&next) && !titled)) {
        return 0;
    }
    *step = numbered ? (uint32_t)word.number : 0;
    return lead + 2;
}

static bool wants_more(const Word *word) {
    const RoleSet leaning = ROLE_BIT(ROLE_OPERATOR) | ROLE_BIT(ROLE_AUXILIARY) |
                            ROLE_BIT(ROLE_COMPARISON) | ROLE_BIT(ROLE_HEDGE);
    const RoleSet closing = ROLE_BIT(ROLE_UNIT) | ROLE_BIT(ROLE_MEASURE) | ROLE_BIT(ROLE_TRAIT) |
                            ROLE_BIT(ROLE_AXIS) | ROLE_BIT(ROLE_NOUN);
    if (word_can_be_any(word, closing)) {
        return false;
    }
    return word_can_be_any(word, leaning | ROLE_BIT(ROLE_PREPOSITION) | ROLE_BIT(ROLE_LINK)) ||
           word_means(word, DET_THE) || word_means(word, DET_A) || word_means(word, VERB_BE);
}

// Whether a colon or a verb with a subject comes before the next punctuation.
static bool line_makes_statement(const Splitter *splitter) {
    Scanner scanner = splitter->scanner;
    for (;;) {
        const Word word = take(splitter, &scanner);
        if (word_means(&word, LINK_COLON) || word_means(&word, CMP_EQUAL) ||
            word_can_be(&word, ROLE_AUXILIARY) ||
            ((word_means(&word, VERB_BE) || word_means(&word, VERB_HAVE)) &&
             word_verb_form(&word) != FORM_ING)) {
            return true;
        }
        if (ends_line(&word) || word.kind == TOKEN_STOP || word_can_be(&word, ROLE_LINK)) {
            return false;
        }
    }
}

static bool starts_command(const Splitter *splitter, const Word *first) {
    if (!word_verb(first) || word_verb_form(first) != FORM_BASE || word_means(first, VERB_BE) ||
        word_means(first, VERB_HAVE)) {
        return false;
    }
    const RoleSet nouns = ROLE_BIT(ROLE_FEATURE) | ROLE_BIT(ROLE_PART) | ROLE_BIT(ROLE_NOUN) |
                          ROLE_BIT(ROLE_SIZE) | ROLE_BIT(ROLE_SHAPE);
    const Word second = peek(splitter, 1);
    return !word_can_be_any(first, nouns) || word_can_be(&second, ROLE_DETERMINER) ||
           word_can_be(&second, ROLE_PRONOUN) || word_means(first, VERB_END);
}

static bool line_starts_sentence(const Splitter *splitter) {
    const Word first = peek(splitter, 0);
    uint32_t step = 0;
    if (ends_line(&first)) {
        return true;
    }
    if (marker_length(splitter, &step) > 0) {
        return first.kind != TOKEN_NUMBER ||
               (!wants_more(&splitter->last) && (step == 1 || step == splitter->step + 1));
    }
    if (splitter->depth > 0 || wants_more(&splitter->last) || first.kind != TOKEN_WORD) {
        return false;
    }
    if (starts_command(splitter, &first) || word_means(&first, LINK_IF) ||
        word_means(&first, LINK_OTHERWISE)) {
        return true;
    }
    // A capital means nothing on an axis, on "M6" or in a text written all in capitals.
    const char *letters = first.span.source->text + first.span.offset;
    const bool title_case = is_capitalised(&first) && (first.span.length == 1 || letters[1] >= 'a');
    if (title_case && !word_can_be(&first, ROLE_AXIS)) {
        return true;
    }
    const RoleSet joining = ROLE_BIT(ROLE_PREPOSITION) | ROLE_BIT(ROLE_LINK) | ROLE_BIT(ROLE_VERB) |
                            ROLE_BIT(ROLE_AUXILIARY) | ROLE_BIT(ROLE_UNIT);
    const bool after_size =
        splitter->last.kind == TOKEN_NUMBER || word_can_be(&splitter->last, ROLE_UNIT);
    return !word_can_be_any(&first, joining) &&
           ((word_is_unknown(&first) && !after_size) || line_makes_statement(splitter));
}

static SentenceKind kind_of(const Splitter *splitter, const Word *first) {
    const Word second = peek(splitter, 0);
    const bool alone = ends_line(&second) || second.kind == TOKEN_STOP;
    if (word_means(first, VERB_END) &&
        (alone || word_means(&second, LINK_IF) || word_means(&second, VERB_REPEAT))) {
        return SENTENCE_END;
    }
    if (word_means(first, VERB_UNDO) && (alone || !word_means(first, VERB_DELETE))) {
        return SENTENCE_UNDO;
    }
    if (word_means(first, VERB_REDO)) {
        return SENTENCE_REDO;
    }
    if (word_means(first, LINK_IF)) {
        // "If i is 3" tests a counter.
        const bool counter = second.span.length == 1 && !is_capitalised(&second);
        return word_means(&second, PRO_SPEAKER) && !counter ? SENTENCE_PLAIN : SENTENCE_IF;
    }
    if (word_means(first, LINK_OTHERWISE)) {
        return SENTENCE_OTHERWISE;
    }
    if (word_means(first, PREP_FOR)) {
        const Word third = peek(splitter, 1);
        const Word fourth = peek(splitter, 2);
        const bool counts = word_means(&third, PREP_FROM) || word_means(&fourth, PREP_FROM);
        return counts && second.kind == TOKEN_WORD && !word_means(&second, DET_THE)
                   ? SENTENCE_REPEAT
                   : SENTENCE_PLAIN;
    }
    if (word_means(first, VERB_REPEAT) && !word_can_be(&second, ROLE_DETERMINER) &&
        !word_can_be(&second, ROLE_PRONOUN)) {
        return SENTENCE_REPEAT;
    }
    return word_means(first, PREP_TO) && !word_can_be(&second, ROLE_DETERMINER) ? SENTENCE_TO
                                                                                : SENTENCE_PLAIN;
}

static void close_sentence(Arena *arena, Splitter *splitter, Sentences *sentences) {
    Sentence *sentence = &splitter->open;
    const bool heads_block = sentence->kind == SENTENCE_TO || sentence->kind == SENTENCE_REPEAT;
    if (heads_block && !sentence->leads_in && !sentence->one_line) {
        sentence->kind = SENTENCE_PLAIN;
    }
    if (sentence->span.source) {
        VEC_PUSH(arena, sentences, *sentence);
    }
    *sentence = (Sentence){0};
    splitter->depth = 0;
}

static void skip_marker(Splitter *splitter) {
    uint32_t step = 0;
    const size_t length = marker_length(splitter, &step);
    for (size_t i = 0; i < length; i++) {
        const Word word = take(splitter, &splitter->scanner);
        splitter->indent = i == 0 ? word.span.column : splitter->indent;
    }
    if (step > 0) {
        splitter->open.step = step;
        splitter->step = step;
    }
    if (length > 0) {
        splitter->open.indent = splitter->indent;
    }
}

// The stop in "10 mm dia. hole" ends nothing.
static bool stop_abbreviates(const Splitter *splitter, const Word *stop) {
    if (!word_can_be(&splitter->last, ROLE_ABBREVIATION) || first_byte(stop) != '.') {
        return false;
    }
    const Word next = peek(splitter, 0);
    if (word_means(&next, MATH_BY) || word_can_be(&splitter->last, ROLE_HEDGE)) {
        return true;
    }
    const bool shouting = is_capitalised(&splitter->last) && word_can_be(&next, ROLE_FEATURE) &&
                          !starts_command(splitter, &next);
    // In "6 THK. 8 HOLES", the number counts the next feature.
    const Word after = peek(splitter, 1);
    if (next.kind == TOKEN_NUMBER && is_capitalised(&splitter->last) && word_is_plural(&after) &&
        word_can_be(&after, ROLE_FEATURE)) {
        return false;
    }
    return !ends_line(&next) &&
           (shouting || (!is_capitalised(&next) && !starts_command(splitter, &next)));
}

// The comma or "then" that ends the head of a one-line "If".
static bool ends_head(const Splitter *splitter, const Word *word) {
    const SentenceKind kind = splitter->open.kind;
    if (kind != SENTENCE_IF && kind != SENTENCE_OTHERWISE && kind != SENTENCE_REPEAT) {
        return false;
    }
    const Word next = peek(splitter, 0);
    return splitter->depth == 0 && (word_means(word, LINK_COMMA) || word_means(word, LINK_THEN)) &&
           !ends_line(&next) && next.kind == TOKEN_WORD && !word_can_be(&next, ROLE_LINK);
}

// True when the word ends the sentence.
static bool add_word(Splitter *splitter, const Word *word) {
    Sentence *sentence = &splitter->open;
    if (word->kind == TOKEN_STOP) {
        sentence->asks = first_byte(word) == '?';
        const bool in_brackets = splitter->depth > 0 && first_byte(word) == ';';
        return !in_brackets && !stop_abbreviates(splitter, word);
    }
    if (word_means(word, LINK_COLON) && splitter->depth == 0) {
        const Word next = peek(splitter, 0);
        if (sentence->kind != SENTENCE_PLAIN || ends_line(&next)) {
            sentence->leads_in = true;
            return true;
        }
    }
    if (ends_head(splitter, word)) {
        sentence->one_line = true;
        return true;
    }
    if (!sentence->span.source) {
        sentence->kind = kind_of(splitter, word);
    } else if (sentence->kind == SENTENCE_TO && word_means(word, LINK_COMMA) &&
               splitter->last.kind != TOKEN_CLOSE) {
        sentence->kind = SENTENCE_PLAIN;
    }
    sentence->span = span_join(sentence->span, word->span);
    splitter->depth += word->kind == TOKEN_OPEN;
    splitter->depth -= word->kind == TOKEN_CLOSE && splitter->depth > 0;
    splitter->last = *word;
    if (sentence->kind == SENTENCE_OTHERWISE && word_means(word, LINK_OTHERWISE)) {
        const Word next = peek(splitter, 0);
        sentence->one_line = next.kind == TOKEN_WORD && !word_means(&next, LINK_IF);
        return sentence->one_line;
    }
    return false;
}

Sentences split_sentences(Arena *arena, Speller *speller, Span text) {
    Sentences sentences = {0};
    Splitter splitter = {
        .speller = speller, .scanner = scanner_at(text), .end = text.offset + text.length};
    for (;;) {
        const bool opened = splitter.open.span.source != NULL;
        if (!opened) {
            skip_marker(&splitter);
        }
        const Word word = take(&splitter, &splitter.scanner);
        if (word.kind == TOKEN_END) {
            close_sentence(arena, &splitter, &sentences);
            return sentences;
        }
        if (word.kind == TOKEN_NEWLINE) {
            if (opened && line_starts_sentence(&splitter)) {
                close_sentence(arena, &splitter, &sentences);
            }
        } else if ((opened || word.kind != TOKEN_STOP) && add_word(&splitter, &word)) {
            close_sentence(arena, &splitter, &sentences);
        }
    }
}
