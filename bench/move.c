// Times moving one instance of a large assembly, against building the whole model again.
#include "runtime/execute.h"
#include "runtime/kernel/link.h"

#include <stdio.h>

enum { MOVES = 100000 };

static Program grid_of_pins(Arena *arena, size_t count) {
    const Span nowhere = {0};
    Program program = {.arena = arena};
    const IrRef disc = IR_EMIT(&program, OP_CIRCLE, nowhere, ir_number(2));
    const IrRef rod = IR_EMIT(&program, OP_EXTRUDE, nowhere, ir_ref(disc), ir_number(10));
    const IrRef pin = IR_EMIT(&program, OP_OBJECT, nowhere, ir_text("pin"), ir_ref(rod));
    Operand *members = NEW_ARRAY(arena, Operand, count + 1);
    members[0] = ir_text("grid");
    for (size_t i = 0; i < count; i++) {
        const Vec3 place = vec3(5 * (double)(i % 100), 5 * floor((double)i / 100), 0);
        members[i + 1] = ir_ref(ir_emit_transform(&program, nowhere, pin, transform_move(place)));
    }
    const IrRef grid = ir_emit(&program, OP_ASSEMBLY, nowhere, members, count + 1);
    IR_EMIT(&program, OP_MODEL, nowhere, ir_ref(grid));
    return program;
}

static bool time_moves(size_t count) {
    Arena arena = {0};
    Diagnostics diagnostics = {.arena = &arena};
    const Program program = grid_of_pins(&arena, count);
    const double start = link_clock();
    Model *model = execute(&arena, &program, &(RunOptions){0}, &diagnostics);
    const double built = link_clock();
    for (size_t i = 0; model && i < MOVES; i++) {
        Node *pin = model->root->children.items[i * 7919 % count];
        model_move(model, pin, transform_compose(transform_move(vec3(0, 0, 1)), pin->local),
                   &diagnostics);
    }
    const double each = (link_clock() - built) / MOVES;
    printf("| %zu | %.2f ms | %.1f µs | %.0f× |\n", count, 1e3 * (built - start), 1e6 * each,
           (built - start) / each);
    const bool done = diagnostics.errors == 0;
    arena_free(&arena);
    return done;
}

int main(void) {
    puts("| instances | the whole tree | one move | ratio |\n|---|---|---|---|");
    return !(time_moves(1000) && time_moves(100000));
}
