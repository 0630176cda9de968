// What every step from instructions to a stack shares.
#ifndef PLAINPART_RUNTIME_DIRECT_BUILDER_H
#define PLAINPART_RUNTIME_DIRECT_BUILDER_H

#include "runtime/direct/stack.h"

typedef struct {
    Pool pool;
    const Program *program;
    size_t steps, depth;
    // After a failure: a direction that might serve better as the stack's Z, or zero.
    Vec3 better_axis;
} Builder;

// Where an instruction's result stands in the stack.
typedef struct {
    Transform map; // rigid, though it may mirror
    const Mark *mark;
} Setting;

// Brackets the work on one instruction. False when the program nests or branches too much.
bool builder_enter(Builder *builder);
void builder_leave(Builder *builder);

// False for a measured number, or one too large for SAME to tell anything.
bool builder_number(const Builder *builder, const Instruction *instruction, size_t index,
                    double *number);
// Also false unless it exceeds CLEARANCE.
bool builder_size(const Builder *builder, const Instruction *instruction, size_t index,
                  double *size);
bool builder_vector(const Builder *builder, const Instruction *instruction, size_t index,
                    Vec3 *vector);
// Puts the map of a `move` or `place` inside `map`. False unless it is rigid.
bool builder_transform(const Builder *builder, const Instruction *instruction, Transform *map);

const Mark *builder_mark(Builder *builder, IrRef ref, IrRef maker, const Mark *outer);
// Whether a unit vector runs along Z, either way. If not, it is noted as the better axis.
bool builder_needs_upright(Builder *builder, Vec3 direction);

static inline bool is_upright(Vec3 direction) {
    return fabs(direction.x) < 1e-13 && fabs(direction.y) < 1e-13;
}

static inline Point in_plan(Vec3 point) {
    return (Point){point.x, point.y};
}

#endif
