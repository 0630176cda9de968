// Names the changes, and the calls, that lie behind a step that failed.
#include "compiler/compile.h"

#include "compiler/step.h"

#include <string.h>

enum { MOST_BLAMED = 8 };

static bool overlaps(Span a, Span b) {
    return a.source && a.source == b.source && a.offset < b.offset + b.length &&
           b.offset < a.offset + a.length;
}

// Marks every instruction that those within the span derive from. False when there are none.
static bool mark_ancestors(const Program *program, Span span, bool *marked) {
    bool found = false;
    for (IrRef ref = (IrRef)program->instructions.count; ref > 0; ref--) {
        const Instruction *instruction = ir_at(program, ref);
        marked[ref] |= overlaps(instruction->span, span) && instruction->opcode != OP_OBJECT &&
                       instruction->opcode != OP_MODEL;
        found |= marked[ref] && instruction->opcode != OP_VALUE;
        for (size_t i = 0; marked[ref] && i < instruction->operand_count; i++) {
            marked[instruction->operands[i].kind == OPERAND_REF ? instruction->operands[i].ref
                                                                : 0] = true;
        }
        VEC_EACH (used, marked[ref] ? &instruction->uses : &(IrRefs){0}) {
            marked[*used] = true;
        }
    }
    return found;
}

static const char *called_command(const Instruction *value) {
    return value->opcode == OP_VALUE &&
                   strncmp(value->operands[0].text, CALL_PREFIX, strlen(CALL_PREFIX)) == 0
               ? value->operands[0].text + strlen(CALL_PREFIX)
               : NULL;
}

// The runtime gives only the place of a step, so each call that ran the step there is named.
static void blame_calls(const Program *program, Diagnostic *diagnostic, Arena *arena) {
    IrRef latest = 0;
    VEC_EACH (instruction, &program->instructions) {
        VEC_EACH (used, overlaps(instruction->span, diagnostic->span) ? &instruction->uses
                                                                      : &(IrRefs){0}) {
            const Instruction *value = ir_at(program, *used);
            const char *command = called_command(value);
            bool known = !command || *used == latest || diagnostic->hints.count >= MOST_BLAMED;
            const char *hint = known ? NULL
                                     : string_format(arena, "in \"%s\", called at %s:%u", command,
                                                     value->span.source->name, value->span.line);
            VEC_EACH (earlier, &diagnostic->hints) {
                known |= string_equal(*earlier, hint);
            }
            if (!known) {
                VEC_PUSH(arena, &diagnostic->hints, hint);
                latest = *used;
            }
        }
    }
}

void blame_changes(const Compilation *compilation, Diagnostics *diagnostics, size_t first) {
    const Program *program = &compilation->program;
    Arena *arena = diagnostics->arena;
    size_t blamed = 0;
    for (size_t i = first; i < diagnostics->list.count && i < first + MOST_BLAMED; i++) {
        if (diagnostics->list.items[i].severity >= SEVERITY_ERROR) {
            blame_calls(program, &diagnostics->list.items[i], arena);
        }
    }
    for (size_t i = first;
         i < diagnostics->list.count && compilation->changes.count > 0 && blamed < MOST_BLAMED;
         i++) {
        Diagnostic *diagnostic = &diagnostics->list.items[i];
        if (diagnostic->severity == SEVERITY_NOTE) {
            continue;
        }
        bool *marked = NEW_ARRAY(arena, bool, program->instructions.count + 1);
        // A step that left no instruction could have been broken by any of them.
        const bool traced = mark_ancestors(program, diagnostic->span, marked);
        blamed++;
        VEC_EACH (change, &compilation->changes) {
            if ((traced && !marked[change->ref]) || diagnostic->hints.count >= MOST_BLAMED) {
                continue;
            }
            VEC_PUSH(arena, &diagnostic->hints,
                     change->option
                         ? string_format(arena, "this is with %s", change->option)
                         : string_format(arena, "this is after the change on line %u: \"%s\"",
                                         change->span.line, span_text(arena, change->span)));
        }
    }
}
