#include "base/map.h"
#include "runtime/ir/text.h"
#include "runtime/ir/verify.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_DIGITS = 40, MOST_ERRORS = 20, MOST_QUOTED = 40 };

typedef struct {
    const char *at;
    size_t length; // 0 at the end of the line
} Token;

typedef struct {
    Arena *arena;
    const Source *source;
    Diagnostics *diagnostics;
    Program *program;
    const char *line_start;
    uint32_t line;
    Token token;
    Map labels; // to IrRef
    VEC(const Source *) sources;
    VEC(Span) origins; // what `@` says, which replaces each span once the program is verified
    Operands operands;
} Reader;

static void advance(Reader *reader) {
    const char *start = reader->token.at + reader->token.length;
    start += strspn(start, " \t\r");
    const char *end = start;
    if (*start == '"') {
        for (end++; *end && *end != '\n' && *end != '"'; end++) {
            end += end[0] == '\\' && end[1] && end[1] != '\n';
        }
        end += *end == '"';
    } else if (*start != '#') {
        end += strcspn(start, " \t\r\n");
    }
    reader->token = (Token){start, (size_t)(end - start)};
}

static bool token_is(Token token, const char *word) {
    return token.length == strlen(word) && memcmp(token.at, word, token.length) == 0;
}

static bool starts_character(char byte) {
    return ((unsigned char)byte & 0xC0U) != 0x80U;
}

static Span token_span(const Reader *reader) {
    Span span = {reader->source, (uint32_t)(reader->token.at - reader->source->text),
                 (uint32_t)reader->token.length, reader->line, 1};
    for (const char *at = reader->line_start; at < reader->token.at; at++) {
        span.column += starts_character(*at);
    }
    return span;
}

static bool expected(const Reader *reader, const char *what) {
    const Token token = reader->token;
    size_t shown = token.length < MOST_QUOTED ? token.length : MOST_QUOTED;
    while (shown > 0 && !starts_character(token.at[shown])) {
        shown--;
    }
    REPORT_ERROR(reader->diagnostics, token_span(reader), "ir-syntax", "expected %s, not %s", what,
                 token.length ? string_copy(reader->arena, token.at, shown) : "the line's end");
    return false;
}

static bool is_digit(char byte) {
    return byte >= '0' && byte <= '9';
}

// Reads at most nine digits, and moves past them.
static bool scan_count(const char **at, uint32_t *count) {
    const char *start = *at;
    for (*count = 0; is_digit(**at) && *at < start + 9; (*at)++) {
        *count = *count * 10 + (uint32_t)(**at - '0');
    }
    return *at > start;
}

static bool token_count(Token token, uint32_t *count) {
    const char *at = token.at;
    return scan_count(&at, count) && at == token.at + token.length;
}

// The point is folded into the exponent, so strtod has no use for the locale.
static bool token_number(Token token, double *number) {
    char digits[MOST_DIGITS + 16];
    const char *at = token.at + (token.at[0] == '-');
    size_t count = 0;
    long exponent = 0;
    bool fraction = false;
    for (; count < MOST_DIGITS && (is_digit(*at) || (*at == '.' && !fraction)); at++) {
        exponent -= fraction;
        fraction |= *at == '.';
        digits[count] = *at;
        count += *at != '.';
    }
    if (*at == 'e' || *at == 'E') {
        const bool negative = at[1] == '-';
        uint32_t written = 0;
        at += 1 + (negative || at[1] == '+');
        count = scan_count(&at, &written) ? count : 0;
        exponent += negative ? -(long)written : (long)written;
    }
    digits[count] = '\0';
    if (exponent != 0) {
        (void)snprintf(digits + count, sizeof digits - count, "e%ld", exponent);
    }
    *number = (token.at[0] == '-' ? -1 : 1) * strtod(digits, NULL);
    return count > 0 && at == token.at + token.length && isfinite(*number);
}

static int hex_value(char digit) {
    static const char DIGITS[] = "0123456789abcdef";
    const char *found = digit ? strchr(DIGITS, digit) : NULL;
    return found ? (int)(found - DIGITS) : -1;
}

// NULL unless the token is a whole quoted text.
static const char *token_text(Arena *arena, Token token) {
    if (token.length < 2 || token.at[0] != '"') {
        return NULL;
    }
    char *text = arena_alloc(arena, token.length, 1);
    const char *last = token.at + token.length - 1;
    const char *at = token.at + 1;
    for (size_t length = 0; at < last; at++) {
        if (*at != '\\') {
            text[length++] = *at;
        } else if (at[1] == '"' || at[1] == '\\') {
            text[length++] = *++at;
        } else if (at[1] == 'x' && (at[2] == '0' || at[2] == '1') && hex_value(at[3]) >= 0) {
            text[length++] = (char)(16 * hex_value(at[2]) + hex_value(at[3]));
            at += 3;
        } else {
            return NULL;
        }
    }
    return at == last && *last == '"' ? text : NULL;
}

static bool read_ref(const Reader *reader, IrRef *ref) {
    const IrRef *known = map_find(&reader->labels, reader->token.at, reader->token.length);
    *ref = known ? *known : 0;
    return known || expected(reader, "the label of an earlier instruction");
}

static bool read_operand(const Reader *reader, Operand *operand) {
    const Token token = reader->token;
    if (token.at[0] == '%') {
        *operand = ir_ref(0);
        return read_ref(reader, &operand->ref);
    }
    if (token.at[0] == '"') {
        *operand = ir_text(token_text(reader->arena, token));
        return operand->text || expected(reader, "a text in double quotes");
    }
    if (token.at[0] >= 'a' && token.at[0] <= 'z') {
        *operand = ir_keyword(string_copy(reader->arena, token.at, token.length));
        return true;
    }
    double number = 0;
    const bool read = token_number(token, &number);
    *operand = ir_number(number);
    return read || expected(reader, "a number, a label, a keyword or a text");
}

static bool read_origin(Reader *reader, Span *origin) {
    const char *at = reader->token.at + 1;
    uint32_t source = 0;
    *origin = (Span){0};
    if (!scan_count(&at, &source) || *at++ != ':' || !scan_count(&at, &origin->line) ||
        *at++ != ':' || !scan_count(&at, &origin->column) ||
        at != reader->token.at + reader->token.length || source > reader->sources.count) {
        return expected(reader, "@SOURCE:LINE:COLUMN, with a source that is listed");
    }
    origin->source = source ? reader->sources.items[source - 1] : NULL;
    advance(reader);
    return true;
}

static bool at_operand(const Reader *reader) {
    return reader->token.length > 0 && reader->token.at[0] != '@';
}

// From the opcode to the origin.
static bool read_operation(Reader *reader, IrRef *ref) {
    int opcode = 0;
    while (opcode < OPCODE_COUNT && !token_is(reader->token, opcode_info((Opcode)opcode)->name)) {
        opcode++;
    }
    if (opcode == OPCODE_COUNT) {
        return expected(reader, "an opcode");
    }
    Span span = token_span(reader);
    reader->operands.count = 0;
    for (advance(reader); at_operand(reader) && !token_is(reader->token, "uses"); advance(reader)) {
        Operand operand;
        if (!read_operand(reader, &operand)) {
            return false;
        }
        VEC_PUSH(reader->arena, &reader->operands, operand);
    }
    *ref = ir_emit(reader->program, (Opcode)opcode, span, reader->operands.items,
                   reader->operands.count);
    if (at_operand(reader)) {
        for (advance(reader); at_operand(reader); advance(reader)) {
            IrRef used = 0;
            if (!read_ref(reader, &used)) {
                return false;
            }
            VEC_PUSH(reader->arena, &ir_at(reader->program, *ref)->uses, used);
        }
    }
    if (reader->token.length > 0 && !read_origin(reader, &span)) {
        return false;
    }
    VEC_PUSH(reader->arena, &reader->origins, span);
    return true;
}

static bool read_instruction(Reader *reader) {
    const Token label = reader->token;
    if (label.at[0] != '%' || label.length < 2 ||
        map_find(&reader->labels, label.at, label.length)) {
        return expected(reader, "a new label, such as %1");
    }
    advance(reader);
    IrRef *ref = NEW(reader->arena, IrRef);
    bool read = token_is(reader->token, "=") || expected(reader, "=");
    if (read) {
        advance(reader);
        read = read_operation(reader, ref);
    }
    // A faulty line keeps its label, so that the lines that use it aren't reported as well.
    *map_slot(reader->arena, &reader->labels, label.at, label.length) = ref;
    return read;
}

static bool read_source(Reader *reader) {
    uint32_t number = 0;
    advance(reader);
    if (!token_count(reader->token, &number) || number != reader->sources.count + 1) {
        return expected(reader, "the next number for a source");
    }
    advance(reader);
    Source *source = NEW(reader->arena, Source);
    source->name = token_text(reader->arena, reader->token);
    if (!source->name) {
        return expected(reader, "a file name in double quotes");
    }
    VEC_PUSH(reader->arena, &reader->sources, source);
    advance(reader);
    return true;
}

static bool read_signature(Reader *reader) {
    if (!token_is(reader->token, IR_SIGNATURE)) {
        return expected(reader, IR_SIGNATURE " and a version");
    }
    advance(reader);
    uint32_t version = 0;
    if (!token_count(reader->token, &version) || version != IR_VERSION) {
        REPORT_ERROR(reader->diagnostics, token_span(reader), "ir-version",
                     "this plainpart reads version %d of the intermediate form only", IR_VERSION);
        diagnose_hint(reader->diagnostics, "build from the English file again");
        return false;
    }
    advance(reader);
    return true;
}

static bool at_line_end(const Reader *reader) {
    return reader->token.length == 0 || expected(reader, "the line's end");
}

// Moves to the first token of the next line that has one. False at the end of the text.
static bool next_line(Reader *reader) {
    do {
        const char *end = strchr(reader->token.at, '\n');
        if (!end) {
            return false;
        }
        reader->line++;
        reader->line_start = end + 1;
        reader->token = (Token){end + 1, 0};
        advance(reader);
    } while (reader->token.length == 0);
    return true;
}

Program *ir_read(Arena *arena, const Source *source, Diagnostics *diagnostics) {
    Program *program = NEW(arena, Program);
    program->arena = arena;
    Reader reader = {.arena = arena,
                     .source = source,
                     .diagnostics = diagnostics,
                     .program = program,
                     .line_start = source->text,
                     .line = 1,
                     .token = {source->text, 0}};
    advance(&reader);
    if (reader.token.length == 0) {
        next_line(&reader);
    }
    if (!read_signature(&reader) || !at_line_end(&reader)) {
        return NULL;
    }
    int errors = 0;
    while (errors < MOST_ERRORS && next_line(&reader)) {
        const bool read =
            token_is(reader.token, "source") ? read_source(&reader) : read_instruction(&reader);
        errors += !read || !at_line_end(&reader);
    }
    if (errors > 0 || !ir_verify(program, diagnostics)) {
        return NULL;
    }
    for (size_t i = 0; i < reader.origins.count; i++) {
        program->instructions.items[i].span = reader.origins.items[i];
    }
    return program;
}
