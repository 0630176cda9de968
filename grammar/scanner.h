// Splits text into tokens. Comments and Markdown decoration are dropped here.
#ifndef PLAINPART_GRAMMAR_SCANNER_H
#define PLAINPART_GRAMMAR_SCANNER_H

#include "base/source.h"

#include <stdbool.h>

typedef enum {
    TOKEN_END,
    TOKEN_NEWLINE,
    TOKEN_STOP,
    TOKEN_WORD,
    TOKEN_NUMBER,
    TOKEN_ORDINAL, // "2nd"
    TOKEN_QUOTED,
    TOKEN_SYMBOL,
    TOKEN_DASH, // a long dash: punctuation, unless it stands as a sign
    TOKEN_OPEN,
    TOKEN_CLOSE,
    TOKEN_POSSESSIVE,
    TOKEN_STRAY, // a character with no meaning
} TokenKind;

typedef enum { NUMBER_WHOLE, NUMBER_DECIMAL, NUMBER_FRACTION, NUMBER_MIXED } NumberForm;

typedef struct {
    TokenKind kind;
    Span span;
    const char *symbol; // of a symbol, in its plain form: "-" for a minus sign
    bool glued;         // no space before it
    NumberForm form;
    double number;
    double precision; // half a unit in the last place
} Token;

// Copy one to look ahead.
typedef struct {
    const Source *source;
    uint32_t offset, line, column;
    TokenKind previous;
    bool after_size; // just after "80" or "80 mm", where "x50" means "by 50"
} Scanner;

// Starts at the beginning of `from`, which has a source.
Scanner scanner_at(Span from);
Token scanner_next(Scanner *scanner);

#endif
