#include "runtime/direct/solids.h"

#include "runtime/direct/blend.h"
#include "runtime/direct/combine.h"
#include "runtime/direct/flats.h"
#include "runtime/direct/offset.h"
#include "runtime/direct/primitives.h"
#include "runtime/direct/selection.h"

static bool is_boolean(const Instruction *instruction) {
    return instruction->opcode == OP_UNION || instruction->opcode == OP_SUBTRACT ||
           instruction->opcode == OP_INTERSECT;
}

// A run of booleans, each on the result of the last, is one list of terms however long it is.
static bool build_booleans(Builder *builder, IrRef solid, Setting setting, Stack *stack) {
    size_t count = 1;
    IrRef first = solid;
    for (; is_boolean(ir_at(builder->program, first));
         first = ir_at(builder->program, first)->operands[0].ref) {
        count += ir_at(builder->program, first)->operand_count - 1;
    }
    IrRef *operands = NEW_ARRAY(builder->pool.arena, IrRef, count);
    Term *terms = NEW_ARRAY(builder->pool.arena, Term, count);
    operands[0] = first;
    terms[0].opcode = OP_UNION;
    for (size_t at = count; at > 1; solid = ir_at(builder->program, solid)->operands[0].ref) {
        const Instruction *boolean = ir_at(builder->program, solid);
        for (size_t i = boolean->operand_count; i-- > 1;) {
            operands[--at] = boolean->operands[i].ref;
            terms[at].opcode = boolean->opcode;
        }
    }
    for (size_t i = 0; i < count; i++) {
        if (!build_solid(builder, operands[i], setting, &terms[i].stack)) {
            return false;
        }
    }
    return stack_combine(&builder->pool, terms, count, stack) == COMBINE_DONE;
}

// The new faces are the step's own, unless it is part of a feature.
static const Mark *mark_of_step(Builder *builder, IrRef ref, Setting setting) {
    const IrRef feature = mark_maker(setting.mark);
    return builder_mark(builder, ref, feature ? feature : ref, setting.mark);
}

static bool build_blend(Builder *builder, IrRef ref, Setting setting, Boundary *boundary,
                        Stack *stack) {
    const Instruction *instruction = ir_at(builder->program, ref);
    Blend blend = {.round = instruction->opcode == OP_FILLET,
                   .mark = mark_of_step(builder, ref, setting)};
    if (!builder_size(builder, instruction, 2, &blend.level_leg) ||
        !builder_size(builder, instruction, instruction->operand_count - 1, &blend.upright_leg) ||
        (blend.level_leg != blend.upright_leg && !is_upright(setting.map.axes[2]))) {
        return false;
    }
    const bool *edges = stack_select_edges(builder, instruction, setting.map, boundary);
    return edges && stack_blend(builder, boundary, edges, blend, stack);
}

static bool build_hollow(Builder *builder, IrRef ref, Setting setting, Boundary *boundary,
                         Stack *stack) {
    const Instruction *instruction = ir_at(builder->program, ref);
    const bool *open = instruction->operand_count > 2
                           ? stack_select_flats(builder, instruction, setting.map, boundary)
                           : NEW_ARRAY(builder->pool.arena, bool, boundary->faces.count);
    const Mark *mark = mark_of_step(builder, ref, setting);
    Term terms[] = {{OP_UNION, *boundary->topology->stack}, {.opcode = OP_SUBTRACT}};
    double wall = 0;
    return open && builder_size(builder, instruction, 1, &wall) &&
           stack_offset(&builder->pool, boundary->topology, -wall, open, mark, &terms[1].stack) &&
           stack_combine(&builder->pool, terms, COUNT_OF(terms), stack) == COMBINE_DONE;
}

// Blends and hollows work on the faces and edges of a solid that is already built.
static bool build_reshaped(Builder *builder, IrRef ref, Setting setting, Stack *stack) {
    const Instruction *instruction = ir_at(builder->program, ref);
    Stack before = {0};
    Topology topology;
    if (!build_solid(builder, instruction->operands[0].ref, setting, &before) ||
        !topology_find(builder->pool.arena, &before, &topology)) {
        return false;
    }
    flats_find_rivals(builder->pool.arena, &topology);
    Boundary boundary = boundary_of(builder->pool.arena, &topology);
    return instruction->opcode == OP_HOLLOW ? build_hollow(builder, ref, setting, &boundary, stack)
                                            : build_blend(builder, ref, setting, &boundary, stack);
}

static bool read_solid(Builder *builder, IrRef ref, Setting setting, Stack *stack) {
    const Instruction *instruction = ir_at(builder->program, ref);
    switch (instruction->opcode) {
    case OP_EXTRUDE:
        return build_extrusion(builder, instruction, setting, stack);
    case OP_REVOLVE:
        return build_revolution(builder, instruction, setting, stack);
    case OP_LOFT:
        return build_loft(builder, instruction, setting, stack);
    case OP_ELLIPSOID:
        return build_sphere(builder, instruction, setting, stack);
    case OP_MOVE:
    case OP_PLACE:
        setting.mark = builder_mark(builder, ref, mark_maker(setting.mark), setting.mark);
        return builder_transform(builder, instruction, &setting.map) &&
               build_solid(builder, instruction->operands[0].ref, setting, stack);
    case OP_FEATURE:
        setting.mark = builder_mark(builder, ref, ref, setting.mark);
        return build_solid(builder, instruction->operands[0].ref, setting, stack);
    case OP_UNION:
    case OP_SUBTRACT:
    case OP_INTERSECT:
        return build_booleans(builder, ref, setting, stack);
    case OP_FILLET:
    case OP_CHAMFER:
    case OP_HOLLOW:
        return build_reshaped(builder, ref, setting, stack);
    default:
        return false;
    }
}

bool build_solid(Builder *builder, IrRef solid, Setting setting, Stack *stack) {
    if (!builder_enter(builder)) {
        return false;
    }
    const bool done = read_solid(builder, solid, setting, stack);
    builder_leave(builder);
    return done;
}
