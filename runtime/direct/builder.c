#include "runtime/direct/builder.h"

enum { MOST_DEPTH = 400, MOST_STEPS = 8 * 1000 * 1000 };

#define LARGEST 1e5

bool builder_enter(Builder *builder) {
    if (builder->depth >= MOST_DEPTH || builder->steps++ >= MOST_STEPS) {
        return false;
    }
    builder->depth++;
    return true;
}

void builder_leave(Builder *builder) {
    builder->depth--;
}

bool builder_number(const Builder *builder, const Instruction *instruction, size_t index,
                    double *number) {
    return index < instruction->operand_count &&
           ir_constant(builder->program, instruction->operands[index], number) &&
           fabs(*number) <= LARGEST;
}

bool builder_size(const Builder *builder, const Instruction *instruction, size_t index,
                  double *size) {
    return builder_number(builder, instruction, index, size) && *size > CLEARANCE;
}

bool builder_vector(const Builder *builder, const Instruction *instruction, size_t index,
                    Vec3 *vector) {
    return builder_number(builder, instruction, index, &vector->x) &&
           builder_number(builder, instruction, index + 1, &vector->y) &&
           builder_number(builder, instruction, index + 2, &vector->z);
}

static bool is_rigid(const Transform *map) {
    for (int i = 0; i < 3; i++) {
        if (fabs(vec3_dot(map->axes[i], map->axes[i]) - 1) > 1e-13 ||
            fabs(vec3_dot(map->axes[i], map->axes[(i + 1) % 3])) > 1e-13) {
            return false;
        }
    }
    return true;
}

bool builder_transform(const Builder *builder, const Instruction *instruction, Transform *map) {
    Transform inner;
    if (!builder_vector(builder, instruction, 1, &inner.origin)) {
        return false;
    }
    if (instruction->opcode == OP_MOVE) {
        map->origin = transform_point(*map, inner.origin);
        return true;
    }
    for (size_t i = 0; i < 3; i++) {
        if (!builder_vector(builder, instruction, 4 + 3 * i, &inner.axes[i])) {
            return false;
        }
    }
    *map = transform_compose(*map, inner);
    return is_rigid(&inner);
}

const Mark *builder_mark(Builder *builder, IrRef ref, IrRef maker, const Mark *outer) {
    Mark *mark = NEW(builder->pool.arena, Mark);
    *mark = (Mark){ref, maker, outer};
    return mark;
}

bool builder_needs_upright(Builder *builder, Vec3 direction) {
    if (!is_upright(direction)) {
        builder->better_axis = direction;
    }
    return is_upright(direction);
}
