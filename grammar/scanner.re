#include "grammar/scanner.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

typedef const unsigned char *Cursor;

/*!re2c
    re2c:define:YYCTYPE = "unsigned char";
    re2c:define:YYCURSOR = cursor;
    re2c:define:YYMARKER = marker;
    re2c:define:YYCTXMARKER = context;
    re2c:yyfill:enable = 0;
    re2c:encoding:utf8 = 1;

    space = [ \t\v\f\r\u00a0\u00ad\u2000-\u200d\u202f\u205f\u2060\u3000\ufeff];
    rest_of_line = [^\n\x00]*;
    digit = [0-9];
    whole = digit+;
    letter = [A-Za-z\u00b5\u00c0-\u00d6\u00d9-\u00f6\u00f8-\u1fff\u2c00-\u2dff\u3040-\ud7ff\uf900-\ufdff\U00010000-\U0001efff\U00020000-\U0003ffff];
    power = [\u00b2\u00b3];
    apostrophe = ['\u2019\u02bc];
    slashed_o = [\u00f8\u03c6\u03d5];
    vulgar = [\u00bc-\u00be\u2150-\u215e];
    slash = [/\u2044];
*/

Scanner scanner_at(Span from) {
    return (Scanner){from.source, from.offset, from.line, from.column, TOKEN_NEWLINE, false};
}

static Cursor position(const Scanner *scanner) {
    return (Cursor)scanner->source->text + scanner->offset;
}

static void advance(Scanner *scanner, Cursor to) {
    const Cursor from = position(scanner);
    uint32_t characters = 0;
    Cursor byte = from;
    for (; byte < to; byte++) {
        characters += (*byte & 0xc0U) != 0x80U;
    }
    scanner->column += characters;
    scanner->offset += (uint32_t)(byte - from);
}

// Headings, rules, fences and quotation marks mean something only at the start of a line.
static Cursor skip_line_decoration(Cursor start) {
    Cursor cursor = start;
    Cursor marker = start;
    /*!re2c
        space* "#"+ (space rest_of_line)? / [\n\x00]  { return cursor; }
        space* ("```" | "~~~") rest_of_line           { return cursor; }
        space* [-=*_]{3,} space* / [\n\x00]           { return cursor; }
        space* ">" space                              { return cursor; }
        *                                             { return start; }
    */
}

static Cursor skip_blanks(Cursor cursor) {
    for (;;) {
        Cursor start = cursor;
        Cursor marker = cursor;
        Cursor context = cursor;
        /*!re2c
            space+ "#" (space rest_of_line)? / [\n\x00]  { continue; }
            "//" rest_of_line                            { continue; }
            space+ | "`" | "__" | "#"                    { continue; }
            "**" / [^0-9]                                { continue; }
            space+ "**"                                  { continue; }
            *                                            { return start; }
        */
    }
}

static double vulgar_value(Cursor last) {
    static const double latin[] = {1. / 4, 1. / 2, 3. / 4};
    static const double forms[] = {1. / 7, 1. / 9, 1. / 10, 1. / 3, 2. / 3, 1. / 5, 2. / 5, 3. / 5,
                                   4. / 5, 1. / 6, 5. / 6,  1. / 8, 3. / 8, 5. / 8, 7. / 8};
    return *last >= 0xbc ? latin[*last - 0xbc] : forms[*last - 0x90];
}

static double next_whole(Cursor *cursor) {
    while (**cursor < '0' || **cursor > '9') {
        ++*cursor;
    }
    double value = 0;
    for (; **cursor >= '0' && **cursor <= '9'; ++*cursor) {
        value = 10 * value + (**cursor - '0');
    }
    return value;
}

static void read_fraction(Token *token, Cursor start, NumberForm form) {
    const double whole = form == NUMBER_MIXED ? next_whole(&start) : 0;
    const double above = next_whole(&start);
    const double below = next_whole(&start);
    token->form = form;
    token->number = whole + above / below;
    token->precision = 0.5 / below;
}

static void read_decimal(Token *token, Cursor start, Cursor end) {
    char digits[64] = {0};
    const size_t length = (size_t)(end - start);
    memcpy(digits, start, length < sizeof digits ? length : sizeof digits - 1);
    const char *point = strchr(digits, '.');
    const char *exponent = strpbrk(digits, "eE");
    const double decimals = point ? (double)strspn(point + 1, "0123456789") : 0;
    token->form = NUMBER_DECIMAL;
    token->number = strtod(digits, NULL);
    token->precision = 0.5 * pow(10, (exponent ? strtod(exponent + 1, NULL) : 0) - decimals);
}

// Returns the end of the number at `start`, or NULL when there is none.
static Cursor scan_number(Cursor start, Token *token) {
    Cursor cursor = start;
    Cursor marker = start;
    Cursor context = start;
    Cursor digits = start;
    token->kind = TOKEN_NUMBER;
    token->precision = 0.5;
    /*!re2c
        whole { token->number = next_whole(&digits); return cursor; }
        whole ('st' | 'nd' | 'rd' | 'th') / [^A-Za-z] {
            token->kind = TOKEN_ORDINAL;
            token->number = next_whole(&digits);
            return cursor;
        }
        whole? "." whole | (whole | whole? "." whole) [eE] [-+]? digit{1,3} {
            read_decimal(token, start, cursor);
            return cursor;
        }
        whole slash whole "." digit { token->number = next_whole(&digits); return digits; }
        whole slash whole (('st' | 'nd' | 'rd' | 'th') 's'?) / [^A-Za-z] {
            read_fraction(token, start, NUMBER_FRACTION);
            return cursor;
        }
        whole slash whole { read_fraction(token, start, NUMBER_FRACTION); return cursor; }
        whole (space | "-") digit{1,2} slash digit{1,2} {
            read_fraction(token, start, NUMBER_MIXED);
            const double first = next_whole(&digits);
            if (token->number < first + 1) {
                return cursor;
            }
            *token = (Token){.kind = TOKEN_NUMBER, .number = first, .precision = 0.5};
            return digits;
        }
        (whole space?)? vulgar {
            token->form = *start <= '9' ? NUMBER_MIXED : NUMBER_FRACTION;
            token->number = (*start <= '9' ? next_whole(&digits) : 0) + vulgar_value(cursor - 1);
            token->precision = 1. / 16;
            return cursor;
        }
        * { return NULL; }
    */
}

// What can only follow a size: "80x50", "80mmx50", the inch and foot marks.
static Cursor scan_after_size(const Scanner *scanner, Cursor start, Token *token) {
    Cursor cursor = start;
    Cursor marker = start;
    Cursor context = start;
    const bool on_number = scanner->previous == TOKEN_NUMBER && start == position(scanner);
    token->kind = TOKEN_WORD;
    /*!re2c
        [xX] / [0-9.\u00d8\u2300]        { return cursor; }
        [A-WYZa-wyz]+ / [xX] [0-9 ]      { return on_number ? cursor : NULL; }
        ["\u201d\u201c\u2033] | "''" {
            token->kind = TOKEN_SYMBOL;
            token->symbol = "\"";
            return on_number ? cursor : NULL;
        }
        ['\u2019\u2032] {
            token->kind = TOKEN_SYMBOL;
            token->symbol = "'";
            return on_number ? cursor : NULL;
        }
        * { return NULL; }
    */
}

#define TOKEN(its_kind) do { token->kind = (its_kind); return cursor; } while (0)
#define SYMBOL(its_text) do { token->symbol = (its_text); TOKEN(TOKEN_SYMBOL); } while (0)

// Just after a word, an apostrophe opens no quotation.
static Cursor scan_possessive(Cursor start, Token *token) {
    Cursor cursor = start;
    Cursor marker = start;
    Cursor context = start;
    /*!re2c
        apostrophe [sS] / [^A-Za-z0-9]  { TOKEN(TOKEN_POSSESSIVE); }
        apostrophe                      { TOKEN(TOKEN_POSSESSIVE); }
        *                                            { return NULL; }
    */
}

static Cursor scan_other(Cursor start, Token *token) {
    Cursor cursor = start;
    Cursor marker = start;
    Cursor context = start;
    /*!re2c
        "\x00"                                   { cursor = start; TOKEN(TOKEN_END); }
        "\n"                                     { TOKEN(TOKEN_NEWLINE); }
        [.!?;\u2026\u3002]+                      { TOKEN(TOKEN_STOP); }
        [\u00d8\u2300\u2205]                     { SYMBOL("\xc3\xb8"); }
        slashed_o digit+                         { cursor = start + 2; SYMBOL("\xc3\xb8"); }
        [Mm] whole ("." whole)? [xX] digit [0-9.xX]* {
            cursor = start + strcspn((const char *)start, "xX");
            TOKEN(TOKEN_WORD);
        }
        [MmRrDd] whole "." whole                 { TOKEN(TOKEN_WORD); }
        ([A-Za-z] "."){2,}                       { TOKEN(TOKEN_WORD); }
        [23] [Dd] / [^A-Za-z0-9]                 { TOKEN(TOKEN_WORD); }
        ('g' | 'kg' | 'lb') "/" letter+ ("^"? digit | power)?  { TOKEN(TOKEN_WORD); }
        ('mm' | 'cm' | 'm' | 'in') "^" [23]      { TOKEN(TOKEN_WORD); }
        letter (letter | digit | power | "_" (letter | digit) | apostrophe [A-RT-Za-rt-z])* {
            TOKEN(TOKEN_WORD);
        }
        "\u00d8" letter letter+                  { TOKEN(TOKEN_WORD); }
        apostrophe [sS] / [^A-Za-z0-9]           { TOKEN(TOKEN_POSSESSIVE); }
        ["\u201c\u201e] [^"\u201c\u201d\n\x00]* ["\u201c\u201d]  { TOKEN(TOKEN_QUOTED); }
        ['\u2018] letter [^'\u2019\n\x00]+ ['\u2019]             { TOKEN(TOKEN_QUOTED); }
        apostrophe                               { TOKEN(TOKEN_POSSESSIVE); }
        [([{]                                    { TOKEN(TOKEN_OPEN); }
        [)\]}]                                   { TOKEN(TOKEN_CLOSE); }
        [\u2013-\u2015] | "--"                   { TOKEN(TOKEN_DASH); }
        [-\u2010-\u2012\u2212]                   { SYMBOL("-"); }
        [*\u2022\u00b7\u25e6\u25aa\u2023\u2217]  { SYMBOL("*"); }
        "**" | "^"                               { SYMBOL("^"); }
        "\u2334"                                 { SYMBOL("\xe2\x8c\xb4"); }
        [\u2335\u2228]                           { SYMBOL("\xe2\x8c\xb5"); }
        [\u21a7\u25bc\u25bd\u2193]               { SYMBOL("\xe2\x86\xa7"); }
        [\u25a1\u25fb\u2610]                     { SYMBOL("\xe2\x96\xa1"); }
        [\u00d7\u2715]                           { SYMBOL("\xc3\x97"); }
        [/\u00f7\u2044]                          { SYMBOL("/"); }
        "\u00b1" | "+/-" | "+-"                  { SYMBOL("\xc2\xb1"); }
        [\u00b0\u00ba\u02da]                     { SYMBOL("\xc2\xb0"); }
        "<=" | "\u2264"                          { SYMBOL("<="); }
        ">=" | "\u2265"                          { SYMBOL(">="); }
        "!=" | "\u2260"                          { SYMBOL("!="); }
        "=" | "=="                               { SYMBOL("="); }
        "~" | "\u2248"                           { SYMBOL("~"); }
        [,\uff0c]                                { SYMBOL(","); }
        [:\uff1a]                                { SYMBOL(":"); }
        "+"                                      { SYMBOL("+"); }
        "<"                                      { SYMBOL("<"); }
        ">"                                      { SYMBOL(">"); }
        "%"                                      { SYMBOL("%"); }
        "@"                                      { SYMBOL("@"); }
        "&"                                      { SYMBOL("&"); }
        [^]                                      { TOKEN(TOKEN_STRAY); }
        *                                        { TOKEN(TOKEN_STRAY); }
    */
}

static bool is_dimension_count(Cursor start) {
    const bool ends = start[0] && start[1] && (start[2] < '0' || strchr(":;?", start[2]));
    return (start[0] == '2' || start[0] == '3') && (start[1] | 0x20U) == 'd' && ends;
}

Token scanner_next(Scanner *scanner) {
    Cursor start = position(scanner);
    if (scanner->column == 1) {
        start = skip_line_decoration(start);
    }
    start = skip_blanks(start);
    Token token = {0};
    Cursor end = scanner->after_size ? scan_after_size(scanner, start, &token) : NULL;
    if (!end && scanner->previous == TOKEN_WORD && start == position(scanner)) {
        end = scan_possessive(start, &token);
    }
    if (!end && !is_dimension_count(start)) {
        end = scan_number(start, &token);
    }
    if (!end) {
        end = scan_other(start, &token);
    }
    token.glued = start == position(scanner) && scanner->previous != TOKEN_NEWLINE;
    advance(scanner, start);
    token.span = (Span){scanner->source, scanner->offset, (uint32_t)(end - start), scanner->line,
                        scanner->column};
    advance(scanner, end);
    if (token.kind == TOKEN_NEWLINE) {
        scanner->line++;
        scanner->column = 1;
    }
    const bool standard = (*start | 0x20U) == 'm' && start[1] >= '0' && start[1] <= '9';
    scanner->after_size = token.kind == TOKEN_NUMBER || standard ||
                          (scanner->previous == TOKEN_NUMBER && token.glued && *end > ' ');
    scanner->previous = token.kind;
    return token;
}
