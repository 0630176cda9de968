#include "runtime/view/drawing/wording.h"

#include "base/map.h"
#include "runtime/view/drawing/page.h"

#include <string.h>

const char *thread_of(const Model *model, IrRef maker) {
    const Feature *feature = feature_of(model, maker);
    for (size_t i = 0; feature && i < feature->properties.count; i++) {
        if (string_equal(feature->properties.items[i].name, "thread")) {
            return feature->properties.items[i].value;
        }
    }
    return NULL;
}

// From the mouth inward.
static const Band *band_at(const Hole *hole, size_t index) {
    return &hole->bands[hole->mouth ? hole->count - 1 - index : index];
}

static double widest(const Band *band) {
    return fmax(band->radii[0], band->radii[1]);
}

static double narrowest(const Band *band) {
    return fmin(band->radii[0], band->radii[1]);
}

// The narrowest cylinder, or else the longest cone.
static size_t bore_of(const Hole *hole) {
    size_t bore = 0;
    double best = -INFINITY;
    for (size_t i = 0; i < hole->count; i++) {
        const Band *band = band_at(hole, i);
        const double merit = band->kind == SURFACE_CYLINDER ? 1e9 - band->radii[0]
                             : band->kind == SURFACE_CONE   ? band->ends[1] - band->ends[0]
                                                            : -1;
        if (merit > best + 1e-6) {
            best = merit;
            bore = i;
        }
    }
    return bore;
}

// From the mouth, or from the other end, to the farther end of a band.
static const char *depth_of(Arena *arena, const Hole *hole, const Band *band, bool from_mouth) {
    const bool from_top = hole->mouth == from_mouth;
    return figure(arena, from_top ? hole->bands[hole->count - 1].ends[1] - band->ends[0]
                                  : band->ends[1] - hole->bands[0].ends[0]);
}

// A thread that is modelled at its full size, as in a nut, has no drill size to give.
static void put_drilling(Text *text, const Model *model, const Band *band, const char *extent) {
    const char *thread = thread_of(model, band->maker);
    const char *diameter = figure(text->arena, 2 * band->radii[0]);
    const size_t digits = strlen(diameter);
    if (thread && thread[0] == 'M' && strncmp(thread + 1, diameter, digits) == 0 &&
        strspn(thread + 1, "0123456789.") == digits) {
        text_printf(text, "%s %s", thread, extent);
    } else {
        text_printf(text, "Ø%s %s%s%s", diameter, extent, thread ? "\nTAP " : "",
                    thread ? thread : "");
    }
}

static void put_bore(Text *text, const Model *model, const Hole *hole, const Band *bore,
                     bool one_wall) {
    Arena *arena = text->arena;
    const char *extent = hole->undrillable ? "INSIDE"
                         : hole->open[!hole->mouth]
                             ? (one_wall ? "THRU ONE WALL" : "THRU")
                             : string_format(arena, "× %s DEEP", depth_of(arena, hole, bore, true));
    if (bore->kind == SURFACE_CYLINDER) {
        put_drilling(text, model, bore, extent);
    } else {
        text_printf(text, "Ø%s TAPER TO Ø%s %s", figure(arena, 2 * bore->radii[hole->mouth]),
                    figure(arena, 2 * bore->radii[!hole->mouth]), extent);
    }
}

// Whether a tool from that end can reach a band without undercutting.
static bool is_reachable(const Hole *hole, size_t index, bool from_mouth) {
    const size_t first = from_mouth ? 0 : index + 1;
    const size_t end = from_mouth ? index : hole->count;
    for (size_t i = first; i < end; i++) {
        if (narrowest(band_at(hole, i)) < widest(band_at(hole, index)) - 1e-6) {
            return false;
        }
    }
    return from_mouth || hole->open[!hole->mouth];
}

static void put_step(Text *text, const Model *model, const Hole *hole, size_t index,
                     bool from_mouth) {
    Arena *arena = text->arena;
    const Band *band = band_at(hole, index);
    const double length = band->ends[1] - band->ends[0];
    const char *diameter = figure(arena, 2 * widest(band));
    const char *angle = figure(arena, atan2(widest(band) - narrowest(band), length) * 360 / PI);
    const char *side = from_mouth ? "" : ", OTHER END";
    const bool reachable = is_reachable(hole, index, from_mouth);
    if (band->kind == SURFACE_CYLINDER && reachable && thread_of(model, band->maker)) {
        text_put(text, "\n");
        put_drilling(
            text, model, band,
            string_format(arena, "× %s DEEP%s", depth_of(arena, hole, band, from_mouth), side));
    } else if (band->kind == SURFACE_CYLINDER && reachable) {
        text_printf(text, "\nCBORE Ø%s × %s DEEP%s", diameter,
                    depth_of(arena, hole, band, from_mouth), side);
    } else if (band->kind == SURFACE_CYLINDER) {
        text_printf(text, "\nRECESS Ø%s × %s WIDE, TO %s DEEP", diameter, figure(arena, length),
                    depth_of(arena, hole, band, true));
    } else if (band->kind == SURFACE_CONE && reachable) {
        text_printf(text, "\nCSK Ø%s × %s°%s", diameter, angle, side);
    } else if (band->kind == SURFACE_CONE) {
        text_printf(text, "\n%s° %s", angle, narrowest(band) < 1e-5 ? "POINT" : "CONE");
    }
}

const char *hole_wording(Arena *arena, const Model *model, const Hole *hole, bool one_wall) {
    Text text = {.arena = arena};
    const size_t bore = bore_of(hole);
    put_bore(&text, model, hole, band_at(hole, bore), one_wall);
    for (size_t i = 0; i < hole->count; i++) {
        if (i != bore) {
            put_step(&text, model, hole, i, i < bore);
        }
    }
    return text_string(&text);
}

static bool keeps_sizes(const Program *program, const Instruction *instruction) {
    if (instruction->opcode != OP_PLACE) {
        return instruction->opcode != OP_OFFSET;
    }
    Transform map = {0};
    for (int i = 0; i < 9; i++) {
        if (!ir_constant(program, instruction->operands[4 + i], &map.axes[i / 3].at[i % 3])) {
            return false;
        }
    }
    return fabs(transform_uniform_scale(map) - 1) < 1e-9;
}

// By ref: whether it reaches the object's solid through something that changes sizes.
static bool *find_resized(Arena *arena, const Program *program, IrRef solid) {
    bool *resized = NEW_ARRAY(arena, bool, solid + 1);
    bool *used = NEW_ARRAY(arena, bool, solid + 1);
    used[solid] = true;
    for (IrRef ref = solid; ref > 0; ref--) {
        const Instruction *instruction = ir_at(program, ref);
        const bool changes = used[ref] && (resized[ref] || !keeps_sizes(program, instruction));
        for (size_t i = 0; used[ref] && i < instruction->operand_count; i++) {
            const Operand operand = instruction->operands[i];
            if (operand.kind == OPERAND_REF && ir_at(program, operand.ref)->type == TYPE_SOLID) {
                used[operand.ref] = true;
                resized[operand.ref] |= changes;
            }
        }
    }
    return resized;
}

static FeatureRow row_of_feature(Arena *arena, const Feature *feature) {
    Text sizes = {.arena = arena};
    VEC_EACH (size, &feature->sizes) {
        text_printf(&sizes, "%s%s %s%s", sizes.length ? ", " : "", size->name,
                    figure(arena, size->value), size->assumed ? "*" : "");
    }
    VEC_EACH (property, &feature->properties) {
        text_printf(&sizes, "%s%s %s", sizes.length ? ", " : "", property->name, property->value);
    }
    return (FeatureRow){feature->word, text_string(&sizes)};
}

static FeatureRow row_of_blend(Arena *arena, const Program *program, const Instruction *blend) {
    const char *noun = blend->opcode == OP_FILLET    ? "radius"
                       : blend->opcode == OP_CHAMFER ? "leg"
                       : blend->opcode == OP_HOLLOW  ? "wall"
                                                     : NULL;
    Text sizes = {.arena = arena};
    for (size_t i = 1; noun && i < blend->operand_count; i++) {
        double size = 0;
        if (ir_constant(program, blend->operands[i], &size)) {
            text_printf(&sizes, "%s %s", sizes.length ? " ×" : noun, figure(arena, size));
        }
    }
    return (FeatureRow){opcode_info(blend->opcode)->name, text_string(&sizes)};
}

// By ref: whether it made faces of the object, other than those of holes that are called out.
static bool *find_makers(Arena *arena, const Program *program, SceneObject object) {
    const Shape *shape = object.node->shape;
    bool *drills = NEW_ARRAY(arena, bool, program->instructions.count + 1);
    bool *makers = NEW_ARRAY(arena, bool, program->instructions.count + 1);
    const Rounds rounds = rounds_of(arena, object.part->skin, object.node->world);
    VEC_EACH (hole, &rounds.holes) {
        for (size_t i = 0; i < hole->count && !hole->undrillable; i++) {
            drills[hole->bands[i].maker] |= hole->bands[i].kind == SURFACE_CYLINDER;
        }
    }
    VEC_EACH (face, &shape->faces) {
        makers[face->maker] |=
            !drills[face->maker] || (face->kind != SURFACE_PLANE && !face->concave);
    }
    VEC_EACH (edge, &shape->edges) {
        const IrRef maker = shape->faces.items[edge->faces[0]].maker;
        makers[maker] |=
            edge->kind == CURVE_LINE && maker == shape->faces.items[edge->faces[1]].maker;
    }
    return makers;
}

FeatureRows feature_rows(Arena *arena, const Model *model, SceneObject placed) {
    const Node *object = placed.node;
    const Program *program = model->program;
    FeatureRows rows = {0};
    if (fabs(transform_uniform_scale(object->world) - 1) > 1e-9) {
        return rows;
    }
    const bool *resized = find_resized(arena, program, object->solid);
    const bool *present = find_makers(arena, program, placed);
    Map known = {0};
    for (IrRef ref = 1; ref <= object->solid; ref++) {
        if (!present[ref] || resized[ref]) {
            continue;
        }
        const Feature *feature = feature_of(model, ref);
        const FeatureRow row = feature ? row_of_feature(arena, feature)
                                       : row_of_blend(arena, program, ir_at(program, ref));
        const char *key = string_format(arena, "%s\n%s", row.name, row.sizes);
        void **slot = map_slot(arena, &known, key, strlen(key));
        if (!*slot && row.sizes[0]) {
            *slot = (void *)key;
            VEC_PUSH(arena, &rows, row);
        }
    }
    return rows;
}
