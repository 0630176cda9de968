// Values that a text names only after it has used them: "… (0, h) and (w, h), where w is 8 and h is
// 5", or a closing list such as "Parameters: top_width of 3, shift of 1".
#include "compiler/read/script.h"

#include <ctype.h>
#include <string.h>

enum { LONGEST_TEXT = 1 << 16 };

typedef struct {
    size_t name, value, end;
} Definition;

typedef VEC(Definition) Definitions;

static bool is_identifier(const Word *word) {
    return word->kind == TOKEN_WORD && strchr(word->text, '_');
}

static bool is_separator(const Word *word) {
    return word_means(word, LINK_COMMA) || word_means(word, LINK_AND);
}

static bool is_assigner(const Word *word) {
    return word_means(word, CMP_EQUAL) || word_means(word, VERB_BE) || word_means(word, PREP_OF) ||
           word_means(word, PREP_AS) || word_means(word, LINK_COLON);
}

// "w is 8", "top_width of 3 units", up to the next comma or "and".
static bool find_definition(const Words *tokens, size_t at, Definition *definition) {
    const Word *words = tokens->items;
    if (at + 2 >= tokens->count || words[at].kind != TOKEN_WORD || !is_assigner(&words[at + 1]) ||
        !(words[at + 2].kind == TOKEN_NUMBER || words[at + 2].kind == TOKEN_SYMBOL ||
          is_identifier(&words[at + 2]))) {
        return false;
    }
    const size_t comma = find_token(tokens, at + 2, LINK_COMMA);
    const size_t and = find_token(tokens, at + 2, LINK_AND);
    *definition = (Definition){at, at + 2, comma < and? comma : and};
    return true;
}

// Whether the name stands by itself among the numbers of a bracket.
static bool is_operand(const Words *tokens, size_t end, const char *name) {
    int depth = 0;
    for (size_t i = 0; i < end; i++) {
        const Word *word = &tokens->items[i];
        depth += (word->kind == TOKEN_OPEN) - (word->kind == TOKEN_CLOSE);
        if (depth > 0 && word->kind == TOKEN_WORD && word[-1].kind != TOKEN_WORD &&
            string_equal(word->text, name)) {
            return true;
        }
    }
    return false;
}

// The definitions that end the sentence, from `at` on. Only joining words may come between them.
static Definitions closing_list(Reader *reader, const Words *tokens, size_t at, bool local) {
    Definitions list = {0};
    const size_t start = at;
    for (Definition definition; at < tokens->count; at++) {
        const Word *word = &tokens->items[at];
        if (find_definition(tokens, at, &definition) &&
            (is_identifier(word) ||
             (local && (is_operand(tokens, start, word->text) || word_is_unknown(word))))) {
            VEC_PUSH(&reader->scratch, &list, definition);
            at = definition.end;
        } else if (!is_separator(word) && !word_means(word, PREP_WITH) &&
                   !word_means(word, DET_THE) && !word_means(word, DET_A) &&
                   !(at + 1 < tokens->count && is_identifier(word + 1) &&
                     word->kind == TOKEN_WORD)) {
            return (Definitions){0};
        }
    }
    return list;
}

// What is left of the sentence before the word at `end`; nothing when that only leads to the list.
static void cut_short(Reader *reader, Sentence *sentence, const Words *tokens, size_t end) {
    bool numbered = false;
    while (end > 0 && (is_separator(&tokens->items[end - 1]) ||
                       word_means(&tokens->items[end - 1], LINK_COLON) ||
                       word_means(&tokens->items[end - 1], PREP_WITH) ||
                       word_can_be(&tokens->items[end - 1], ROLE_DETERMINER))) {
        end--;
    }
    bool announces = end < 2;
    for (size_t i = 0; i < end; i++) {
        const Word *word = &tokens->items[i];
        numbered |= word->kind == TOKEN_NUMBER || word_means(word, DET_A);
        announces |= word_means(word, NOUN_PARAMETERS) || word_means(word, NOUN_DIMENSIONS) ||
                     has_cue(word, "values");
    }
    const Span last =
        end > 0 ? tokens->items[end - 1].span : (Span){.offset = sentence->span.offset};
    sentence->span.length = last.offset + last.length - sentence->span.offset;
    if (announces && !numbered) {
        note_remark(reader, sentence->span);
        sentence->span.length = 0;
    }
}

static void define_all(Reader *reader, const Words *tokens, const Definitions *list) {
    VEC_EACH (definition, list) {
        if (!has_failed(reader)) {
            assign_tokens(reader, &tokens->items[definition->name], tokens, definition->value,
                          definition->end);
        }
    }
}

static bool is_used_elsewhere(Reader *reader, Span text, const Word *name) {
    const Words tokens = scan_words(&reader->scratch, &reader->speller, text);
    size_t uses = 0;
    VEC_EACH (token, &tokens) {
        uses += token->kind == TOKEN_WORD && string_equal(token->text, name->text);
    }
    return uses > 1;
}

void hoist_parameters(Reader *reader, Span text, Sentences *sentences) {
    if (text.length > LONGEST_TEXT || !memchr(text.source->text + text.offset, '_', text.length)) {
        return;
    }
    VEC_EACH (sentence, sentences) {
        const Words tokens = scan_words(&reader->scratch, &reader->speller, sentence->span);
        if (sentence->kind != SENTENCE_PLAIN) {
            return;
        }
        // "Let", "Change" and "name = …" are sentences of their own.
        const Word *first = tokens.count ? tokens.items : NULL;
        const bool assigns = word_means(first, VERB_LET) || word_means(first, VERB_CHANGE) ||
                             word_means(first, VERB_CHECK);
        for (size_t i = 1; i < tokens.count && !assigns && !is_identifier(first); i++) {
            const Definitions list =
                is_identifier(&tokens.items[i]) && !find_binding(reader, tokens.items[i].text)
                    ? closing_list(reader, &tokens, i, false)
                    : (Definitions){0};
            bool used = false;
            VEC_EACH (definition, &list) {
                used |= is_used_elsewhere(reader, text, &tokens.items[definition->name]);
            }
            if (used) {
                define_all(reader, &tokens, &list);
                cut_short(reader, sentence, &tokens, i - has_cue(&tokens.items[i - 1], "where"));
                break;
            }
        }
    }
}

// Spares most sentences a second scanning.
static bool names_in_brackets(Span span) {
    int depth = 0;
    for (const char *at = span.source->text + span.offset, *end = at + span.length; at < end;
         at++) {
        depth += (*at == '(') - (*at == ')');
        if (depth > 0 && isalpha((unsigned char)*at)) {
            return true;
        }
    }
    return false;
}

bool read_with_locals(Reader *reader, const Sentence *sentence) {
    const Words tokens =
        names_in_brackets(sentence->span) ? sentence_tokens(reader, sentence->span) : (Words){0};
    for (size_t i = 1; i < tokens.count; i++) {
        const Definitions list = has_cue(&tokens.items[i], "where")
                                     ? closing_list(reader, &tokens, i + 1, true)
                                     : (Definitions){0};
        if (list.count > 0) {
            Frame frame = {.outer = reader->frame};
            Sentence rest = *sentence;
            reader->frame = &frame;
            define_all(reader, &tokens, &list);
            cut_short(reader, &rest, &tokens, i);
            if (!has_failed(reader)) {
                read_sentence(reader, &rest);
            }
            reader->frame = frame.outer;
            return true;
        }
    }
    return false;
}

// An identifier that is no variable is only the words in it: "outer_radius = 5".
Words spell_out_identifiers(Reader *reader, const Words *tokens) {
    Words words = {0};
    VEC_EACH (token, tokens) {
        const size_t before = words.count;
        bool known = is_identifier(token) && !find_binding(reader, token->text) &&
                     !map_get(&reader->names, token->text) && token > tokens->items &&
                     !word_means(token - 1, LINK_CALLED) && !word_means(tokens->items, VERB_LET);
        Span piece = token->span;
        const uint32_t end = piece.offset + piece.length;
        for (; known && piece.offset < end;
             piece.column += piece.length + 1, piece.offset += piece.length + 1) {
            const char *start = piece.source->text + piece.offset;
            const char *bar = memchr(start, '_', end - piece.offset);
            piece.length = bar ? (uint32_t)(bar - start) : end - piece.offset;
            const Word word =
                word_of_token(&reader->speller, &(Token){.kind = TOKEN_WORD, .span = piece});
            known =
                piece.length > 0 && (bar ? !word_is_unknown(&word) : word_can_be(&word, ROLE_SIZE));
            VEC_PUSH(&reader->scratch, &words, word);
        }
        const bool valued = token + 2 <= &VEC_LAST(tokens) && is_assigner(token + 1) &&
                            !word_means(token + 1, PREP_AS);
        if (!known || !valued) {
            words.count = before;
            VEC_PUSH(&reader->scratch, &words, *token);
        }
    }
    return words;
}
