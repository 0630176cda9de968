#include "base/decimal.h"
#include "base/map.h"
#include "runtime/ir/text.h"

static void put_quoted(Text *out, const char *text) {
    text_put(out, "\"");
    for (const char *at = text; *at; at++) {
        if (*at == '"' || *at == '\\') {
            text_printf(out, "\\%c", *at);
        } else if ((unsigned char)*at < ' ') {
            text_printf(out, "\\x%02x", (unsigned)*at);
        } else {
            text_append(out, at, 1);
        }
    }
    text_put(out, "\"");
}

static void put_ref(Text *out, IrRef ref) {
    text_put(out, "%");
    decimal_put_count(out, ref);
}

static void put_number(Text *out, double number) {
    const size_t start = out->length;
    decimal_put_exact(out, number);
    // Very small and very large numbers go through printf, in the host program's locale.
    for (size_t i = start; i < out->length; i++) {
        out->bytes[i] = out->bytes[i] == ',' ? '.' : out->bytes[i];
    }
}

static void put_operand(Text *out, const Operand *operand) {
    text_put(out, " ");
    switch (operand->kind) {
    case OPERAND_NUMBER:
        put_number(out, operand->number);
        break;
    case OPERAND_REF:
        put_ref(out, operand->ref);
        break;
    case OPERAND_KEYWORD:
        text_put(out, operand->text);
        break;
    case OPERAND_TEXT:
        put_quoted(out, operand->text);
        break;
    }
}

// Gives each source's number, by the address of the source.
static Map put_sources(const Program *program, Text *out) {
    Map numbers = {0};
    VEC_EACH (instruction, &program->instructions) {
        const Source *const *source = &instruction->span.source;
        if (*source && !map_find(&numbers, source, sizeof *source)) {
            size_t *number = NEW(out->arena, size_t);
            *map_slot(out->arena, &numbers, source, sizeof *source) = number;
            *number = numbers.count;
            text_printf(out, "source %zu ", *number);
            put_quoted(out, (*source)->name);
            text_put(out, "\n");
        }
    }
    return numbers;
}

static void put_span(Text *out, const Map *sources, const Span *span) {
    const size_t *number = map_find(sources, &span->source, sizeof span->source);
    text_put(out, "  @");
    decimal_put_count(out, number ? *number : 0);
    text_put(out, ":");
    decimal_put_count(out, span->line);
    text_put(out, ":");
    decimal_put_count(out, span->column);
}

void ir_write(const Program *program, Text *out) {
    text_printf(out, IR_SIGNATURE " %d\n", IR_VERSION);
    const Map sources = put_sources(program, out);
    for (IrRef ref = 1; ref <= program->instructions.count; ref++) {
        const Instruction *instruction = ir_at(program, ref);
        put_ref(out, ref);
        text_put(out, " = ");
        text_put(out, opcode_info(instruction->opcode)->name);
        for (size_t i = 0; i < instruction->operand_count; i++) {
            put_operand(out, &instruction->operands[i]);
        }
        text_put(out, instruction->uses.count > 0 ? " uses" : "");
        VEC_EACH (used, &instruction->uses) {
            text_put(out, " ");
            put_ref(out, *used);
        }
        put_span(out, &sources, &instruction->span);
        text_put(out, "\n");
    }
}
