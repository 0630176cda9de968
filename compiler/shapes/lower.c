// Runs a shape's recipe. Its functions are the instructions, and a few that save arithmetic.
#include "compiler/shapes/solver.h"

#include <string.h>

enum { FEW_OPERANDS = 32 };

typedef struct {
    Program *program;
    Span span;
} Lowering;

static IrRef emit(const Lowering *lowering, Opcode opcode, const Term *terms, size_t count) {
    Arena *arena = lowering->program->arena;
    Operand few[FEW_OPERANDS];
    Operand *operands = count <= FEW_OPERANDS ? few : NEW_ARRAY(arena, Operand, count);
    for (size_t i = 0; i < count; i++) {
        const Term *term = &terms[i];
        if (term->kind == TERM_KEYWORD) {
            operands[i] = ir_keyword(string_copy(arena, term->keyword.at, term->keyword.length));
        } else {
            operands[i] = term->kind == TERM_THING ? ir_ref(term->thing) : ir_number(term->number);
        }
    }
    return ir_emit(lowering->program, opcode, lowering->span, operands, count);
}

// Points with a bulge each, or with none. Sides of no length are left out, so that one recipe
// serves a frustum and a cone.
static IrRef emit_outline(const Lowering *lowering, const Term *terms, size_t count,
                          size_t stride) {
    Term few[FEW_OPERANDS];
    const size_t points = count / stride;
    Term *kept =
        3 * points <= FEW_OPERANDS ? few : NEW_ARRAY(lowering->program->arena, Term, 3 * points);
    size_t length = 0;
    for (size_t i = 0; i < points; i++) {
        const Term *point = &terms[i * stride];
        const Term *next = &terms[(i + 1) % points * stride];
        const double gap =
            hypot(next[0].number - point[0].number, next[1].number - point[1].number);
        if (gap > 1e-12 * hypot(point[0].number, point[1].number)) {
            kept[length++] = point[0];
            kept[length++] = point[1];
            kept[length++] = (Term){.number = stride > 2 ? point[2].number : 0};
        }
    }
    return emit(lowering, OP_OUTLINE, kept, length);
}

static IrRef transformed(const Lowering *lowering, IrRef geometry, Transform map) {
    return ir_emit_transform(lowering->program, lowering->span, geometry, map);
}

// From the XY plane to the XZ plane: Y becomes Z, and the normal points to the front. With yz, X
// becomes Y as well, and the normal points to the right.
static IrRef stood_up(const Lowering *lowering, IrRef profile) {
    return transformed(lowering, profile, transform_rotate(vec3(1, 0, 0), 90));
}

static IrRef call_transform(const Lowering *lowering, Slice name, const Term *terms, size_t count) {
    if (count == 1 && slice_is(name, "xz")) {
        return stood_up(lowering, terms[0].thing);
    }
    if (count == 1 && slice_is(name, "yz")) {
        const Transform map = {.axes = {vec3(0, 1, 0), vec3(0, 0, 1), vec3(1, 0, 0)}};
        return transformed(lowering, terms[0].thing, map);
    }
    if (count == 3 && slice_is(name, "turn")) {
        const int axis = terms[1].keyword.at[0] - 'x';
        return transformed(lowering, terms[0].thing,
                           transform_rotate(vec3_axis(axis, 1), terms[2].number));
    }
    if (count == 4 && (slice_is(name, "move") || slice_is(name, "scale"))) {
        const Vec3 by = vec3(terms[1].number, terms[2].number, terms[3].number);
        return transformed(lowering, terms[0].thing,
                           name.at[0] == 'm' ? transform_move(by) : transform_scale(by));
    }
    return 0;
}

static IrRef call_instruction(const Lowering *lowering, Slice name, const Term *terms,
                              size_t count) {
    if (slice_is(name, "outline") || slice_is(name, "polygon")) {
        return emit_outline(lowering, terms, count, name.at[0] == 'o' ? 3 : 2);
    }
    if (slice_is(name, "lathe")) {
        const IrRef profile = stood_up(lowering, emit_outline(lowering, terms, count, 3));
        return IR_EMIT(lowering->program, OP_REVOLVE, lowering->span, ir_ref(profile),
                       ir_number(360));
    }
    if (count == 1 && (slice_is(name, "union") || slice_is(name, "subtract"))) {
        return terms[0].thing;
    }
    const IrRef moved = call_transform(lowering, name, terms, count);
    for (int opcode = 0; !moved && opcode < OPCODE_COUNT; opcode++) {
        if (slice_is(name, opcode_info((Opcode)opcode)->name)) {
            return emit(lowering, (Opcode)opcode, terms, count);
        }
    }
    return moved;
}

static bool call(void *context, Slice name, const Term *arguments, size_t count, Term *result) {
    *result =
        (Term){.kind = TERM_THING, .thing = call_instruction(context, name, arguments, count)};
    return result->thing != 0;
}

static Scope form_scope(const SolvedForm *form, Lowering *lowering) {
    return (Scope){.stack = &form->stack,
                   .known = ~0U,
                   .values = form->values,
                   .arena = lowering->program->arena,
                   .call = call,
                   .context = lowering};
}

// 0 when the shape has no such recipe.
static IrRef run_recipe(Lowering *lowering, const SolvedForm *form, const char *name) {
    Scope scope = form_scope(form, lowering);
    Term result;
    if (!formula_terms(&scope, slice_of(name), &result, 1) || result.kind != TERM_THING) {
        return 0;
    }
    for (size_t i = 0; i < form->uses.count; i++) {
        ir_add_use(lowering->program, result.thing, form->uses.items[i]);
    }
    return result.thing;
}

static void add_attribute(Program *program, Operands *attributes, const char *key, Operand value) {
    VEC_PUSH(program->arena, attributes, ir_text(key));
    VEC_PUSH(program->arena, attributes, value);
}

static void add_sizes(Program *program, const SolvedShape *shape, IrRef *values) {
    const SolvedForm *form = shape->form;
    for (size_t i = 0; i < shape->sizes.count; i++) {
        const SolvedSize *size = &shape->sizes.items[i];
        values[i] = form->holders[i];
        if (size->origin != ORIGIN_ASSUMED) {
            continue;
        }
        values[i] = IR_EMIT(program, OP_VALUE, form->span, ir_text(size->name),
                            ir_keyword("assumed"), ir_number(size->value));
        for (size_t j = 0; j < form->uses.count; j++) {
            ir_add_use(program, values[i], form->uses.items[j]);
        }
    }
}

static void add_properties(Lowering *lowering, const SolvedForm *form, Operands *attributes) {
    Program *program = lowering->program;
    Scope scope = form_scope(form, lowering);
    for (int level = 0; level < form->stack.layer_count; level++) {
        const Yaml *properties = stack_at(&form->stack, level, KEY_PROPERTIES);
        YAML_EACH (property, properties) {
            Slice list = slice_of(property->text);
            Slice text;
            if (statement_next(form->stack.facts, &list, &text)) {
                add_attribute(program, attributes, property->key,
                              ir_text(formula_fill(program->arena, &scope, text)));
            }
        }
    }
    Text surface = {.arena = program->arena};
    for (size_t i = 0; i < form->qualities.count; i++) {
        text_printf(&surface, "%s%s", i > 0 ? ", " : "", form->qualities.items[i]);
    }
    if (surface.length > 0) {
        add_attribute(program, attributes, "surface", ir_text(text_string(&surface)));
    }
}

// Every recipe rises, so a cut's is mirrored. A plain extrusion just runs the other way.
static IrRef sunk(const Lowering *lowering, const SolvedShape *shape, IrRef solid) {
    Instruction *instruction = ir_at(lowering->program, solid);
    if (shape->prism && instruction->opcode == OP_EXTRUDE) {
        instruction->operands[1].number *= -1;
        return solid;
    }
    return transformed(lowering, solid, transform_mirror(vec3(0, 0, 1)));
}

IrRef shape_lower(Program *program, const SolvedShape *shape, Operands *attributes) {
    const SolvedForm *form = shape->form;
    Lowering lowering = {program, form->span};
    IrRef values[MOST_GIVEN + MOST_PARAMETERS];
    if (attributes) {
        add_sizes(program, shape, values);
    }
    IrRef solid = run_recipe(&lowering, form, "solid");
    for (size_t i = 0; attributes && i < shape->sizes.count; i++) {
        const SolvedSize *size = &shape->sizes.items[i];
        add_attribute(program, attributes, size->name,
                      values[i] ? ir_ref(values[i]) : ir_number(size->value));
        if (solid) {
            ir_add_use(program, solid, values[i]);
        }
    }
    if (attributes) {
        add_properties(&lowering, form, attributes);
    }
    return solid && shape->cuts ? sunk(&lowering, shape, solid) : solid;
}

IrRef shape_lower_outline(Program *program, const SolvedShape *shape) {
    Lowering lowering = {program, shape->form->span};
    const IrRef profile = run_recipe(&lowering, shape->form, "profile");
    if (profile) {
        return profile;
    }
    const Vec3 size = box_size(shape->bounds);
    const Vec3 centre = box_centre(shape->bounds);
    const IrRef outline =
        shape->round
            ? IR_EMIT(program, OP_CIRCLE, lowering.span, ir_number(size.x / 2))
            : IR_EMIT(program, OP_RECTANGLE, lowering.span, ir_number(size.x), ir_number(size.y));
    return transformed(&lowering, outline, transform_move(vec3(centre.x, centre.y, 0)));
}
