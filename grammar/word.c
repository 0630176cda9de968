#include "grammar/word.h"

#include <string.h>
#include <utf8proc.h>

typedef struct {
    const char *text;
    Match match;
} Spelling;

// Lower case, composed, with plain apostrophes and powers, and an abbreviation's stops dropped.
static const char *fold(Arena *arena, const char *bytes, size_t length, bool abbreviated) {
    const utf8proc_option_t options = UTF8PROC_CASEFOLD | UTF8PROC_COMPAT | UTF8PROC_COMPOSE;
    const utf8proc_ssize_t room = (utf8proc_ssize_t)(18 * length + 1);
    utf8proc_int32_t *points = NEW_ARRAY(arena, utf8proc_int32_t, (size_t)room);
    const utf8proc_ssize_t count = utf8proc_decompose(
        (const utf8proc_uint8_t *)bytes, (utf8proc_ssize_t)length, points, room - 1, options);
    utf8proc_ssize_t kept = 0;
    for (utf8proc_ssize_t i = 0; i < count && i < room - 1; i++) {
        if (points[i] != '^' && !(abbreviated && points[i] == '.')) {
            points[kept++] = points[i] == 0x2019 || points[i] == 0x2bc ? '\'' : points[i];
        }
    }
    (void)utf8proc_reencode(points, kept, options);
    return (const char *)points;
}

static const char *lower_case(Arena *arena, const char *bytes, size_t length, TokenKind kind) {
    const bool abbreviated = kind == TOKEN_WORD && length > 0 && bytes[length - 1] == '.';
    char *copy = string_copy(arena, bytes, length);
    for (char *letter = copy; *letter; letter++) {
        if ((unsigned char)*letter >= 0x80 || *letter == '^' || abbreviated) {
            Arena scratch = arena_scratch(arena);
            const char *folded = fold(&scratch, bytes, length, abbreviated);
            copy = string_copy(arena, folded, strlen(folded));
            arena_free(&scratch);
            break;
        }
        if (*letter >= 'A' && *letter <= 'Z') {
            *letter = (char)(*letter - 'A' + 'a');
        }
    }
    return copy;
}

static const Spelling *spell(Speller *speller, const char *bytes, size_t length, TokenKind kind) {
    void **slot = map_slot(speller->arena, &speller->spellings, bytes, length);
    if (!*slot) {
        Spelling *spelling = NEW(speller->arena, Spelling);
        spelling->text =
            kind == TOKEN_WORD ? lower_case(speller->arena, bytes, length, kind) : bytes;
        words_match(speller->lexicon->words, &spelling->text, 1, &spelling->match);
        *slot = spelling;
    }
    return *slot;
}

static const char *unquoted(Arena *arena, const char *bytes, size_t length) {
    const size_t opening = (unsigned char)bytes[0] < 0x80 ? 1 : 3;
    const size_t closing = (unsigned char)bytes[length - 1] < 0x80 ? 1 : 3;
    return lower_case(arena, bytes + opening, length - opening - closing, TOKEN_QUOTED);
}

Word word_of_token(Speller *speller, const Token *token) {
    static const Match nothing = {0};
    const char *bytes = token->span.source->text + token->span.offset;
    Word word = {.kind = token->kind,
                 .text = "",
                 .span = token->span,
                 .match = &nothing,
                 .form = token->form,
                 .number = token->number,
                 .precision = token->precision,
                 .glued = token->glued};
    if (token->kind == TOKEN_WORD || token->kind == TOKEN_SYMBOL) {
        const Spelling *spelling =
            token->kind == TOKEN_WORD
                ? spell(speller, bytes, token->span.length, TOKEN_WORD)
                : spell(speller, token->symbol, strlen(token->symbol), TOKEN_SYMBOL);
        word.text = spelling->text;
        word.match = &spelling->match;
    } else if (token->kind == TOKEN_QUOTED) {
        word.text = unquoted(speller->arena, bytes, token->span.length);
    }
    return word;
}

bool match_means(const Match *match, Meaning meaning) {
    for (size_t i = 0; i < match->count; i++) {
        if (match->readings[i].sense->meaning == meaning) {
            return true;
        }
    }
    return false;
}

bool match_is_listed(const Match *match, Role role, const char *key) {
    for (size_t i = 0; i < match->count; i++) {
        const Sense *sense = match->readings[i].sense;
        if (sense->role == role && string_equal(sense->text, key)) {
            return true;
        }
    }
    return false;
}

const Reading *word_verb(const Word *word) {
    static const Role classes[] = {ROLE_VERB, ROLE_FEATURE_VERB, ROLE_PARTICIPLE};
    for (size_t i = 0; i < COUNT_OF(classes); i++) {
        if (word_can_be(word, classes[i])) {
            return word_reading(word, classes[i]);
        }
    }
    return NULL;
}

Inflection word_verb_form(const Word *word) {
    const Reading *verb = word_verb(word);
    if (!verb) {
        return FORM_BASE;
    }
    return verb->sense->role == ROLE_PARTICIPLE ? FORM_ED : verb->inflection;
}

bool word_is_plural(const Word *word) {
    static const Role nouns[] = {ROLE_FEATURE, ROLE_PART, ROLE_NOUN,
                                 ROLE_SIZE,    ROLE_SIDE, ROLE_EVERYDAY};
    for (size_t i = 0; i < COUNT_OF(nouns); i++) {
        if (word_can_be(word, nouns[i])) {
            // Irregular plurals are listed as spellings, under the role `plain: plural`.
            const Sense *plain = word_sense(word, ROLE_PLAIN);
            return word_reading(word, nouns[i])->inflection == FORM_S ||
                   (plain && string_equal(plain->text, "plural"));
        }
    }
    return word_means(word, PRO_THEM) ||
           (word_is_unknown(word) && string_ends_with(word->text, "s"));
}

bool word_is_unknown(const Word *word) {
    return word && (word->kind == TOKEN_WORD || word->kind == TOKEN_QUOTED) &&
           word->match->count == 0 && word->name == NAME_NONE && !word->standard && !word->labels;
}
