// The state of one run of a program, and the solids that it has built. Private to the runtime.
#ifndef PLAINPART_RUNTIME_RUN_H
#define PLAINPART_RUNTIME_RUN_H

#include "runtime/kernel/kernel.h"

typedef struct Placement Placement;

struct Run {
    Arena *arena;
    // Shares the caller's instructions until a measured number is filled in or a solid is placed.
    Program program;
    bool owns_instructions;
    RunOptions options;
    Diagnostics *diagnostics;
    Inquiry inquiry;
    Map shapes;
    Map poses;
    Placement **placements; // by ref, for nodes
    Work work;
};

Run *run_start(Arena *arena, const Program *program, const RunOptions *options,
               Diagnostics *diagnostics);

// The instruction's numbers must be settled.
double run_number(const Run *run, const Instruction *instruction, size_t index);
// What a `move` or `place` does.
Transform run_transform(const Run *run, const Instruction *instruction);
// Turns a measured number into a constant.
void run_settle(Run *run, IrRef number, double value);
// `solid` under `map`, as a new instruction if need be.
IrRef run_place(Run *run, IrRef solid, Transform map);

// Each is NULL or false after reporting why. Shapes are built once.
const Shape *run_shape(Run *run, IrRef solid, MeshOptions mesh);
bool run_bounds(Run *run, IrRef solid, Box *bounds);
bool run_reach(Run *run, IrRef reach, double *distance);

#endif
