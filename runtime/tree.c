#include "runtime/tree.h"

#include "runtime/limits.h"
#include "runtime/moments.h"
#include "runtime/physics.h"
#include "runtime/sizes.h"

// An assembly sums its children in runs of this many, then those subtotals likewise, and so on. A
// change to one child then costs one run a level, and rounding errors stay small.
enum { RUN_LENGTH = 16 };

// What a chain of moves and instances comes to.
struct Placement {
    IrRef definition;
    IrRef namer; // the outermost `instance`, or the definition
    Transform local;
    size_t nodes; // in its tree
    size_t depth;
    const Physics *physics; // of an `object`, once it is built
    Node *tree;             // once it is built as a root
};

static void count_members(const Run *run, const Instruction *assembly, Placement *placement) {
    for (size_t i = 1; i < assembly->operand_count; i++) {
        const Placement *member = run->placements[assembly->operands[i].ref];
        placement->nodes += member->nodes;
        placement->depth = member->depth < placement->depth ? placement->depth : member->depth + 1;
    }
}

bool tree_declare(Run *run, IrRef ref) {
    const Instruction *instruction = ir_at(&run->program, ref);
    Placement placement = {
        .definition = ref, .namer = ref, .local = transform_identity(), .nodes = 1};
    if (instruction->opcode == OP_ASSEMBLY) {
        count_members(run, instruction, &placement);
    } else if (instruction->opcode == OP_INSTANCE) {
        placement = *run->placements[instruction->operands[1].ref];
        placement.namer = ref;
    } else if (instruction->type == TYPE_NODE && instruction->opcode != OP_OBJECT) {
        placement = *run->placements[instruction->operands[0].ref];
        placement.local = transform_compose(run_transform(run, instruction), placement.local);
    }
    placement.tree = NULL;
    if (placement.nodes > MOST_NODES || placement.depth > DEEPEST_ASSEMBLY) {
        const bool deep = placement.depth > DEEPEST_ASSEMBLY;
        REPORT_ERROR(run->diagnostics, instruction->span, "assembly-limit",
                     deep ? "assemblies may be nested %d deep at most"
                          : "a model may hold %d objects and assemblies at most",
                     deep ? DEEPEST_ASSEMBLY : MOST_NODES);
        return false;
    }
    run->placements[ref] = arena_copy(run->arena, &placement, 1, sizeof placement);
    return true;
}

static size_t runs_in(size_t count) {
    return (count + RUN_LENGTH - 1) / RUN_LENGTH;
}

// Of `level`, which has `count` subtotals; or of the children when it is NULL.
static Properties sum_run(Run *run, const Node *assembly, const Properties *level, size_t count,
                          size_t index) {
    Properties sum = {.bounds = box_empty()};
    for (size_t i = index * RUN_LENGTH; i < count && i < (index + 1) * RUN_LENGTH; i++) {
        const Properties *more = level ? &level[i] : &assembly->children.items[i]->properties;
        moments_add(&sum.volume, &more->volume);
        moments_add(&sum.surface, &more->surface);
        moments_add(&sum.solid_mass, &more->solid_mass);
        moments_add(&sum.shell_mass, &more->shell_mass);
        moments_add(&sum.linear_mass, &more->linear_mass);
        moments_add(&sum.mass, &more->mass);
        sum.bounds = box_join(sum.bounds, more->bounds);
        sum.bodies += more->bodies;
        run->work.additions++;
    }
    return sum;
}

// After a change to the children from `first` to `last`.
static void sum_children(Run *run, Node *assembly, size_t first, size_t last) {
    const Properties *level = NULL;
    Properties *next = assembly->subtotals;
    size_t count = assembly->children.count;
    while (count > RUN_LENGTH) {
        first /= RUN_LENGTH;
        last /= RUN_LENGTH;
        for (size_t i = first; i <= last; i++) {
            next[i] = sum_run(run, assembly, level, count, i);
        }
        level = next;
        count = runs_in(count);
        next += count;
    }
    assembly->properties = sum_run(run, assembly, level, count, 0);
    run->work.updates++;
}

// The node and all below it.
static bool update(Run *run, Node *node) {
    node->world = node->parent ? transform_compose(node->parent->world, node->local) : node->local;
    if (node->physics) {
        run->work.updates++;
        return sizes_check_transform(run, node->world, node->span) && physics_place(run, node);
    }
    VEC_EACH (child, &node->children) {
        if (!update(run, *child)) {
            return false;
        }
    }
    sum_children(run, node, 0, node->children.count - 1);
    return true;
}

static bool fill_object(Run *run, Node *node) {
    Placement *definition = run->placements[node->definition];
    definition->physics =
        definition->physics ? definition->physics : physics_build(run, node->definition);
    node->physics = definition->physics;
    if (node->physics) {
        node->solid = node->physics->solid;
        node->material = node->physics->material;
        node->colour = node->physics->colour;
    }
    return node->physics;
}

static const char *name_of(const Run *run, IrRef ref) {
    const Instruction *instruction = ir_at(&run->program, ref);
    return instruction->type == TYPE_NODE ? instruction->operands[0].text : "the solid";
}

static bool fill(Run *run, IrRef ref, Node *node) {
    const Placement *placement = run->placements[ref];
    const Instruction definition = *ir_at(&run->program, placement->definition);
    node->name = name_of(run, placement->namer);
    node->span = ir_at(&run->program, placement->namer)->span;
    node->local = placement->local;
    node->definition = placement->definition;
    if (definition.opcode != OP_ASSEMBLY) {
        node->part = name_of(run, placement->definition);
        return fill_object(run, node);
    }
    const size_t count = definition.operand_count - 1;
    size_t subtotals = 0;
    for (size_t level = count; level > RUN_LENGTH; level = runs_in(level)) {
        subtotals += runs_in(level);
    }
    node->subtotals = NEW_ARRAY(run->arena, Properties, subtotals);
    node->children.items = NEW_ARRAY(run->arena, Node *, count);
    node->children.count = node->children.capacity = count;
    Node *children = NEW_ARRAY(run->arena, Node, count);
    for (size_t i = 0; i < count; i++) {
        node->children.items[i] = &children[i];
        children[i].parent = node;
        children[i].position = i;
        if (!fill(run, definition.operands[i + 1].ref, &children[i])) {
            return false;
        }
    }
    return true;
}

Node *tree_build(Run *run, IrRef ref) {
    if (!run->placements[ref] && !tree_declare(run, ref)) {
        return NULL;
    }
    Placement *placement = run->placements[ref];
    if (!placement->tree) {
        Node *root = NEW(run->arena, Node);
        placement->tree = fill(run, ref, root) && update(run, root) ? root : NULL;
    }
    return placement->tree;
}

void tree_leaves(Arena *arena, const Node *node, Leaves *leaves) {
    if (node->physics) {
        VEC_PUSH(arena, leaves, node);
    }
    VEC_EACH (child, &node->children) {
        tree_leaves(arena, *child, leaves);
    }
}

bool model_move(Model *model, Node *node, Transform local, Diagnostics *diagnostics) {
    Run *run = model->run;
    run->diagnostics = run->inquiry.diagnostics = diagnostics;
    run->inquiry.seconds = 0;
    const Transform before = node->local;
    node->local = local;
    if (!update(run, node)) {
        node->local = before;
        update(run, node);
        return false;
    }
    for (; node->parent; node = node->parent) {
        sum_children(run, node->parent, node->position, node->position);
    }
    return true;
}
