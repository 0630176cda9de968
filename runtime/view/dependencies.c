#include "runtime/view/dependencies.h"

#include "base/map.h"
#include "base/text.h"
#include "runtime/view/sentences.h"

#include <string.h>

enum { WRAP_COLUMNS = 30, MOST_LINES = 6, MOST_NUMBERS = 6 };
static const IrRef SHARED = UINT32_MAX;

// The instructions behind one node.
typedef struct {
    uint32_t index;
    Span span;
    IrRefs members;
} Group;

typedef struct {
    Arena *arena;
    const Program *program;
    bool fold;
    IrRef *owners;     // by ref: the object that it serves, SHARED or 0
    Group **group_of;  // by ref
    Map groups_by_key; // when folding
    VEC(Group *) groups;
    Map edges;
    DependencyGraph graph;
} Builder;

static GraphKind kind_of(const Instruction *instruction) {
    switch (instruction->opcode) {
    case OP_VALUE:
        return GRAPH_VALUE;
    case OP_FEATURE:
    case OP_OBJECT:
    case OP_ASSEMBLY:
    case OP_INSTANCE:
        return GRAPH_ENTITY;
    default:
        return GRAPH_OPERATION;
    }
}

static const char *name_of(const Instruction *named) {
    return named->operands[named->opcode == OP_FEATURE].text;
}

static bool has_origin(const Instruction *value, const char *origin) {
    return string_equal(value->operands[1].text, origin);
}

static void claim(IrRef *owner, IrRef object) {
    if (object) {
        *owner = *owner && *owner != object ? SHARED : object;
    }
}

// A value that another object only consults stays with the object that it sizes.
static IrRef *find_owners(Arena *arena, const Program *program) {
    const size_t count = program->instructions.count;
    IrRef *owners = NEW_ARRAY(arena, IrRef, count + 1);
    IrRef *consulters = NEW_ARRAY(arena, IrRef, count + 1);
    for (IrRef ref = (IrRef)count; ref > 0; ref--) {
        const Instruction *instruction = ir_at(program, ref);
        owners[ref] = instruction->opcode == OP_OBJECT ? ref
                      : owners[ref]                    ? owners[ref]
                                                       : consulters[ref];
        for (size_t i = 0; i < instruction->operand_count; i++) {
            if (instruction->operands[i].kind == OPERAND_REF) {
                claim(&owners[instruction->operands[i].ref], owners[ref]);
            }
        }
        VEC_EACH (used, &instruction->uses) {
            claim(&consulters[*used], owners[ref]);
        }
    }
    return owners;
}

// Instructions with the same key share a node.
static const char *fold_key(const Builder *builder, IrRef ref, Span sentence) {
    const Instruction *instruction = ir_at(builder->program, ref);
    const GraphKind kind = kind_of(instruction);
    if (instruction->opcode ==
        OP_ASSEMBLY) { // each check has a copy of the assembly that it measures
        return string_format(builder->arena, "assembly\n%s", name_of(instruction));
    }
    const char *name = "";
    if (instruction->opcode == OP_FEATURE) {
        name = instruction->operands[2].text;
    } else if (instruction->opcode == OP_INSTANCE) {
        name = "instance";
    } else if (kind == GRAPH_ENTITY || (kind == GRAPH_VALUE && has_origin(instruction, "let"))) {
        name = name_of(instruction);
    }
    return string_format(builder->arena, "%d %u %u %u %s\n%s", kind, builder->owners[ref],
                         sentence.line, sentence.offset,
                         sentence.source ? sentence.source->name : "", name);
}

static void join_group(Builder *builder, IrRef ref) {
    Span span = ir_at(builder->program, ref)->span;
    Group *alone = NULL;
    Group **group = &alone;
    if (builder->fold) {
        span = sentence_around(span);
        const char *key = fold_key(builder, ref, span);
        group = (Group **)map_slot(builder->arena, &builder->groups_by_key, key, strlen(key));
    }
    if (!*group) {
        *group = NEW(builder->arena, Group);
        **group = (Group){.index = (uint32_t)builder->groups.count, .span = span};
        VEC_PUSH(builder->arena, &builder->groups, *group);
    }
    VEC_PUSH(builder->arena, &(*group)->members, ref);
    builder->group_of[ref] = *group;
}

static void put_wrapped(Text *label, const char *words) {
    size_t column = 0;
    int lines = 1;
    for (const char *word = words; *word; word += strspn(word, " ")) {
        const size_t length = strcspn(word, " ");
        const bool breaks = column + length > WRAP_COLUMNS && column > 0;
        if (breaks && ++lines > MOST_LINES) {
            text_put(label, " …");
            break;
        }
        text_put(label, breaks ? "\n" : column > 0 ? " " : "");
        text_append(label, word, length);
        column = (breaks ? 0 : column + 1) + length;
        word += length;
    }
    text_put(label, "\n");
}

static void put_operation(Text *label, const Instruction *instruction) {
    text_put(label, opcode_info(instruction->opcode)->name);
    for (size_t i = 0; i < instruction->operand_count && instruction->operand_count <= MOST_NUMBERS;
         i++) {
        const Operand *operand = &instruction->operands[i];
        if (operand->kind != OPERAND_REF) {
            text_printf(label, " %s",
                        operand->kind == OPERAND_NUMBER
                            ? string_of_number(label->arena, operand->number)
                            : operand->text);
        }
    }
    text_put(label, "\n");
}

static const char *value_line(Arena *arena, const Program *program, const Instruction *value) {
    double number = 0;
    const bool known = ir_constant(program, value->operands[2], &number);
    if (number == 1 && has_origin(value, "derived") && value->uses.count == 0) {
        return string_format(arena, "%s\n",
                             name_of(value)); // it stands for a word, such as a material
    }
    return string_format(arena, "%s%s = %s%s\n", has_origin(value, "let") ? "Let " : "",
                         name_of(value), known ? string_of_number(arena, number) : "measured",
                         has_origin(value, "assumed")   ? " (assumed)"
                         : has_origin(value, "derived") ? " (derived)"
                                                        : "");
}

static void put_values(Text *label, const Program *program, const IrRefs *values) {
    int lines = 0;
    VEC_EACH (ref, values) {
        const char *line = value_line(label->arena, program, ir_at(program, *ref));
        if (strstr(text_string(label), line)) {
            continue;
        }
        if (++lines > MOST_LINES) {
            text_put(label, "…\n");
            return;
        }
        text_put(label, line);
    }
}

static void put_entity(Text *label, const Instruction *entity, size_t count) {
    const char *what =
        entity->opcode == OP_FEATURE ? entity->operands[2].text : opcode_info(entity->opcode)->name;
    if (count > 1 && entity->opcode != OP_ASSEMBLY) {
        text_printf(label, "%zu × %s\n", count, what);
    } else if (string_equal(what, name_of(entity))) {
        text_printf(label, "%s\n", what);
    } else {
        text_printf(label, "%s \"%s\"\n", what, name_of(entity));
    }
}

static GraphNode describe(const Builder *builder, const Group *group, const Source *main_source) {
    const Program *program = builder->program;
    const IrRef ref = group->members.items[0];
    const Instruction *first = ir_at(program, ref);
    GraphNode node = {.kind = kind_of(first), .ref = ref, .span = group->span};
    node.object = builder->owners[ref] == SHARED ? 0 : builder->owners[ref];
    Text label = {.arena = builder->arena};
    const char *sentence = builder->fold ? span_text(builder->arena, group->span) : "";
    if (node.kind == GRAPH_VALUE) {
        put_values(&label, program, &group->members);
        VEC_EACH (member, &group->members) {
            const Instruction *value = ir_at(program, *member);
            node.changeable |= has_origin(value, "let") || has_origin(value, "stated");
        }
    } else if (node.kind == GRAPH_ENTITY) {
        put_entity(&label, first, group->members.count);
    } else if (*sentence) {
        put_wrapped(&label, sentence);
    } else {
        put_operation(&label, ir_at(program, VEC_LAST(&group->members)));
    }
    if (node.span.source && node.span.source != main_source) {
        text_printf(&label, "%s, ", node.span.source->name);
    }
    text_printf(&label, "line %u", node.span.line);
    node.label = label.bytes;
    return node;
}

// Within a sentence the flow is drawn one way: values, operation, entities. An instance or an
// assembly is made before it is placed or checked.
static bool runs_backward(const Builder *builder, const Group *from, const Group *to) {
    const GraphNode *nodes = builder->graph.nodes.items;
    const Opcode opcode = ir_at(builder->program, from->members.items[0])->opcode;
    return builder->fold && nodes && opcode != OP_INSTANCE && opcode != OP_ASSEMBLY &&
           from->span.source == to->span.source && from->span.line == to->span.line &&
           from->span.offset == to->span.offset && nodes[from->index].kind > nodes[to->index].kind;
}

static void add_edge(Builder *builder, IrRef input, IrRef user, bool consulted) {
    const Group *from = builder->group_of[input];
    const Group *to = builder->group_of[user];
    if (!from || !to || from == to || runs_backward(builder, from, to)) {
        return;
    }
    const bool from_value = ir_at(builder->program, input)->opcode == OP_VALUE;
    const uint32_t ends[] = {from->index, to->index};
    if (!map_find(&builder->edges, ends, sizeof ends)) {
        void *key = arena_copy(builder->arena, ends, 1, sizeof ends);
        *map_slot(builder->arena, &builder->edges, key, sizeof ends) = key;
        VEC_PUSH(builder->arena, &builder->graph.edges,
                 (GraphEdge){ends[0], ends[1], consulted && !(builder->fold && from_value)});
    }
}

static void add_edges(Builder *builder) {
    const size_t count = builder->program->instructions.count;
    for (IrRef ref = 1; ref <= count; ref++) {
        const Instruction *instruction = ir_at(builder->program, ref);
        for (size_t i = 0; i < instruction->operand_count; i++) {
            if (instruction->operands[i].kind == OPERAND_REF) {
                add_edge(builder, instruction->operands[i].ref, ref, false);
            }
        }
    }
    for (IrRef ref = 1; ref <= count; ref++) {
        VEC_EACH (used, &ir_at(builder->program, ref)->uses) {
            add_edge(builder, *used, ref, true);
        }
    }
}

DependencyGraph dependency_graph(Arena *arena, const Program *program, const bool *only,
                                 bool fold) {
    const size_t count = program->instructions.count;
    Builder builder = {.arena = arena,
                       .program = program,
                       .fold = fold,
                       .owners = find_owners(arena, program),
                       .group_of = NEW_ARRAY(arena, Group *, count + 1)};
    for (IrRef ref = 1; ref <= count; ref++) {
        if ((!only || only[ref]) && !(fold && ir_at(program, ref)->opcode == OP_MODEL)) {
            join_group(&builder, ref);
        }
    }
    const Source *main_source = count ? VEC_LAST(&program->instructions).span.source : NULL;
    VEC_EACH (group, &builder.groups) {
        VEC_PUSH(arena, &builder.graph.nodes, describe(&builder, *group, main_source));
    }
    add_edges(&builder);
    return builder.graph;
}

typedef struct {
    const GraphEdge *edges;
    uint32_t *first, *next; // chains of the edges that leave each node, numbered from 1
    bool *dropped;
    uint32_t *visits; // by node: the last search that reached it
} Search;

static bool reaches(const Search *search, uint32_t from, uint32_t to, uint32_t visit) {
    bool found = from == to;
    search->visits[from] = visit;
    for (uint32_t edge = search->first[from]; edge && !found; edge = search->next[edge - 1]) {
        const uint32_t node = search->edges[edge - 1].to;
        found = !search->dropped[edge - 1] && search->visits[node] != visit &&
                reaches(search, node, to, visit);
    }
    return found;
}

void dependency_graph_thin(Arena *arena, DependencyGraph *graph) {
    const uint32_t count = (uint32_t)graph->edges.count;
    GraphEdge *edges = graph->edges.items;
    const Search search = {edges, NEW_ARRAY(arena, uint32_t, graph->nodes.count),
                           NEW_ARRAY(arena, uint32_t, count), NEW_ARRAY(arena, bool, count),
                           NEW_ARRAY(arena, uint32_t, graph->nodes.count)};
    for (uint32_t i = 0; i < count; i++) {
        search.next[i] = search.first[edges[i].from];
        search.first[edges[i].from] = i + 1;
    }
    // From the end, so that what was only consulted goes first.
    for (uint32_t i = count; i-- > 0;) {
        search.dropped[i] = true;
        search.dropped[i] = reaches(&search, edges[i].from, edges[i].to, i + 1);
    }
    graph->edges.count = 0;
    for (uint32_t i = 0; i < count; i++) {
        if (!search.dropped[i]) {
            edges[graph->edges.count++] = edges[i];
        }
    }
}
