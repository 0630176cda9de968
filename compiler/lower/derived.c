// What is common to features whose shape comes from their host, and not from the vocabulary.
#include "compiler/lower/siting.h"

double size_or_extent(const Thing *thing, const Size *size, size_t index) {
    const StatedSizes *extents = &thing->request.extents;
    if (size) {
        return size->stated.value;
    }
    return index < extents->count ? extents->items[index].value : 0;
}

double assume_size(Siting *siting, const char *name, double value, Operands *attributes) {
    Lowering *lowering = siting->lowering;
    const Thing *thing = siting->thing;
    if (lowering->scene->strict) {
        REPORT_ERROR(lowering->diagnostics, thing->span, "needs-size",
                     "the text gives no number for the %s of the %s", name, thing_label(thing));
    } else {
        REPORT_NOTE(lowering->diagnostics, thing->span, "assumed-step-size",
                    "taking the %s of the %s as %s", name, thing_label(thing),
                    string_of_number(lowering->arena, value));
    }
    VEC_PUSH(lowering->arena, attributes, ir_text("assumed"));
    VEC_PUSH(lowering->arena, attributes, ir_text(name));
    return value;
}

Placed *adopt_solid(Siting *siting, IrRef solid, Form form, const Dimension *dimensions,
                    Operands attributes) {
    Lowering *lowering = siting->lowering;
    const Thing *thing = siting->thing;
    Operands operands = {0};
    VEC_PUSH(lowering->arena, &operands, ir_ref(solid));
    VEC_PUSH(lowering->arena, &operands, ir_text(thing_label(thing)));
    VEC_PUSH(lowering->arena, &operands, ir_text(thing->word->name));
    for (; dimensions->name; dimensions++) {
        VEC_PUSH(lowering->arena, &operands, ir_text(dimensions->name));
        VEC_PUSH(lowering->arena, &operands, ir_number(dimensions->value));
    }
    VEC_EACH (attribute, &attributes) {
        VEC_PUSH(lowering->arena, &operands, *attribute);
    }
    Placed *placed = new_placed(lowering, thing);
    const Placed *host = placed_of(lowering, siting->host);
    placed->host = siting->host;
    placed->form = form;
    placed->marked =
        ir_emit(lowering->program, OP_FEATURE, thing->span, operands.items, operands.count);
    record_uses(lowering, placed->marked, thing);
    ir_add_use(lowering->program, placed->marked, host ? host->marked : 0);
    return placed;
}

void add_derived_copy(Siting *siting, Placed *placed, Transform frame) {
    Copy copy = {.frame = transform_compose(transform_invert(siting->view), frame)};
    copy.normal = copy.frame.axes[AXIS_Z];
    copy.solid = emit_copy(siting->lowering, siting->thing->span, placed->marked, &copy);
    VEC_PUSH(siting->lowering->arena, &placed->copies, copy);
}
