#include "compiler/history/why.h"

#include "compiler/history/trace.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

typedef VEC(NamedResult) Names;

enum { FIRST_SIZE = 3 }; // the operand at which a feature's keys and values start

// The name that an instruction gives its result, or NULL.
static const char *name_given(const Instruction *instruction) {
    switch (instruction->opcode) {
    case OP_FEATURE:
        return instruction->operands[1].text;
    case OP_OBJECT:
    case OP_ASSEMBLY:
    case OP_INSTANCE:
        return instruction->operands[0].text;
    default:
        return NULL;
    }
}

static bool has_origin(const Instruction *instruction, const char *origin) {
    return instruction->opcode == OP_VALUE && string_equal(instruction->operands[1].text, origin);
}

// Names each feature's sizes, as "length of plate".
static Names size_names(Arena *arena, const Program *program) {
    Names names = {0};
    VEC_EACH (instruction, &program->instructions) {
        const Operand *operands = instruction->operands;
        for (size_t i = FIRST_SIZE;
             instruction->opcode == OP_FEATURE && i + 1 < instruction->operand_count; i += 2) {
            if (operands[i + 1].kind == OPERAND_REF) {
                const char *name =
                    string_format(arena, "%s of %s", operands[i].text, operands[1].text);
                VEC_PUSH(arena, &names, (NamedResult){name, operands[i + 1].ref});
            }
        }
    }
    return names;
}

static Names other_names(Arena *arena, const Program *program) {
    Names names = {0};
    for (IrRef ref = 1; ref <= program->instructions.count; ref++) {
        const Instruction *instruction = ir_at(program, ref);
        if (name_given(instruction)) {
            VEC_PUSH(arena, &names, (NamedResult){name_given(instruction), ref});
        }
        if (instruction->opcode == OP_FEATURE || instruction->opcode == OP_VALUE) {
            const size_t word = instruction->opcode == OP_FEATURE ? 2 : 0;
            VEC_PUSH(arena, &names, (NamedResult){instruction->operands[word].text, ref});
        } else if (instruction->opcode == OP_MODEL) {
            VEC_PUSH(arena, &names, (NamedResult){"model", ref});
        }
    }
    return names;
}

static const char *without_articles(Arena *arena, const char *name) {
    Text bare = {.arena = arena};
    for (const char *at = name; *at;) {
        const bool article = (at == name || at[-1] == ' ') && strncasecmp(at, "the ", 4) == 0;
        text_append(&bare, at, !article);
        at += article ? 4 : 1;
    }
    return text_string(&bare);
}

static bool mark_named(const Names *names, const char *name, bool *set) {
    bool found = false;
    VEC_EACH (named, names) {
        if (named->ref && strcasecmp(named->name, name) == 0) {
            set[named->ref] = found = true;
        }
    }
    return found;
}

static void report_unknown(Arena *arena, const Names *names, const char *name,
                           Diagnostics *diagnostics) {
    enum { MOST_LISTED = 20 };
    REPORT_ERROR(diagnostics, (Span){0}, "no-such-name", "nothing here is called \"%s\"", name);
    Text list = {.arena = arena};
    Map listed = {0};
    VEC_EACH (named, names) {
        if (edit_distance(named->name, name) <= 2) {
            diagnose_hint(diagnostics, "did you mean \"%s\"?", named->name);
            return;
        }
        if (listed.count < MOST_LISTED && !map_get(&listed, named->name)) {
            text_printf(&list, "%s%s", listed.count ? ", " : "", named->name);
            map_put(arena, &listed, named->name, &list);
        }
    }
    diagnose_hint(diagnostics, "some names are: %s", text_string(&list));
}

size_t sentence_holding(const Compilation *compilation, Span span) {
    const CompiledSentence *sentences = compilation->sentences.items;
    size_t low = 0;
    size_t high = compilation->sentences.count;
    while (low < high) {
        const size_t middle = low + (high - low) / 2;
        if (sentences[middle].span.offset + sentences[middle].span.length <= span.offset) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    const bool inside = low < compilation->sentences.count &&
                        sentences[low].span.source == span.source &&
                        sentences[low].span.offset <= span.offset;
    return inside ? low : compilation->sentences.count;
}

static bool is_block(Span span) {
    const char *text = span.source->text + span.offset;
    return memchr(text, ':', span.length) && memchr(text, '\n', span.length);
}

// The sentence around `span`; or its line, inside a block or another file.
static Span statement_around(const Compilation *compilation, Span span) {
    const size_t index = sentence_holding(compilation, span);
    if (index < compilation->sentences.count &&
        !is_block(compilation->sentences.items[index].span)) {
        return compilation->sentences.items[index].span;
    }
    const char *text = span.source->text;
    uint32_t start = text ? span.offset : 0;
    while (start > 0 && text[start - 1] != '\n') {
        start--;
    }
    const uint32_t length = text ? (uint32_t)strcspn(text + start, "\n") : 0;
    return (Span){span.source, start, length, span.line, 1};
}

static int compare_spans(const void *a, const void *b) {
    const Span *x = a;
    const Span *y = b;
    if (x->source != y->source) {
        return strcmp(x->source->name, y->source->name);
    }
    if (x->line != y->line) {
        return x->line < y->line ? -1 : 1;
    }
    return (x->offset > y->offset) - (x->offset < y->offset);
}

static void gather_sentences(Arena *arena, const Compilation *compilation, Lineage *lineage) {
    const Program *program = &compilation->program;
    VEC(Span) all = {0};
    for (IrRef ref = 1; ref <= program->instructions.count; ref++) {
        const Instruction *instruction = ir_at(program, ref);
        if (lineage->instructions[ref] && instruction->span.source &&
            instruction->opcode != OP_MODEL) {
            VEC_PUSH(arena, &all, statement_around(compilation, instruction->span));
        }
    }
    if (all.count > 0) {
        qsort(all.items, all.count, sizeof *all.items, compare_spans);
    }
    VEC_EACH (span, &all) {
        if (span == all.items || compare_spans(span - 1, span) != 0) {
            VEC_PUSH(arena, &lineage->sentences, *span);
        }
    }
}

static void gather_results(Arena *arena, const Program *program, const Names *sizes, bool downward,
                           const bool *start, Lineage *lineage) {
    const char **labels = NEW_ARRAY(arena, const char *, program->instructions.count + 1);
    VEC_EACH (size, sizes) {
        labels[size->ref] = labels[size->ref] ? labels[size->ref] : size->name;
    }
    Map listed = {0};
    for (IrRef ref = 1; ref <= program->instructions.count; ref++) {
        const Instruction *instruction = ir_at(program, ref);
        if (!lineage->instructions[ref] || (downward && start[ref])) {
            continue;
        }
        const bool variable = has_origin(instruction, "let");
        const char *thing = name_given(instruction);
        if (variable || has_origin(instruction, "stated") ||
            (downward && instruction->opcode == OP_VALUE)) {
            TracedValue value = {.name = labels[ref] && !variable ? labels[ref]
                                                                  : instruction->operands[0].text,
                                 .origin = instruction->operands[1].text,
                                 .span = instruction->span};
            value.known = ir_constant(program, ir_ref(ref), &value.number);
            VEC_PUSH(arena, &lineage->values, value);
        } else if (downward && thing && !map_get(&listed, thing)) {
            map_put(arena, &listed, thing, lineage);
            VEC_PUSH(arena, &lineage->things, thing);
        }
    }
}

bool lineage_of(Arena *arena, const Compilation *compilation, const char *name, bool downward,
                Lineage *lineage, Diagnostics *diagnostics) {
    const Program *program = &compilation->program;
    const Names given = {compilation->names.items, compilation->names.count, 0};
    const Names sizes = size_names(arena, program);
    const Names others = other_names(arena, program);
    const char *bare = without_articles(arena, name);
    bool *start = trace_empty(arena, program);
    if (!mark_named(&given, name, start) && !mark_named(&given, bare, start) &&
        !mark_named(&sizes, bare, start) && !mark_named(&others, bare, start)) {
        report_unknown(arena, given.count ? &given : &others, name, diagnostics);
        return false;
    }
    *lineage = (Lineage){
        .instructions = arena_copy(arena, start, program->instructions.count + 1, sizeof *start)};
    if (downward) {
        trace_effects(program, lineage->instructions);
    } else {
        trace_origins(program, lineage->instructions, true);
    }
    gather_sentences(arena, compilation, lineage);
    gather_results(arena, program, &sizes, downward, start, lineage);
    return true;
}
