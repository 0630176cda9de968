// Densities, and the masses and volumes that a description states.
#include "compiler/read/action.h"

#include "compiler/lower/lower.h"

static void give_density(Action *action, SizeTerm term, Amount *amount) {
    Reader *reader = action->reader;
    const bool shell = string_equal(term.name.qualifier, "shell") ||
                       (!term.name.qualifier && amount->quantity == QUANTITY_SHELL_DENSITY);
    const bool linear = string_equal(term.name.qualifier, "linear") ||
                        (!term.name.qualifier && amount->quantity == QUANTITY_LINEAR_DENSITY);
    const int kind = shell ? DENSITY_SHELL : linear ? DENSITY_LINEAR : DENSITY_SOLID;
    if (convert(reader, amount, (Quantity)(QUANTITY_DENSITY + kind)) && amount->number < 0) {
        REPORT_ERROR(reader->diagnostics, amount->span, "cannot-exist",
                     "a density can't be less than zero");
    }
    (void)state_value(reader, "density", amount);
    VEC_EACH (thing, &action->focus.things) {
        Stuff *stuff = stuff_of(reader, *thing);
        Thing *object = object_of(reader, *thing);
        if (stuff->has_density[kind] && stuff->densities[kind] != amount->number &&
            !reader->changing && !object->model && !has_failed(reader)) {
            REPORT_ERROR(reader->diagnostics, amount->span, "restatement-disagrees",
                         "%s has such a density already", thing_label(object));
        }
        stuff->densities[kind] = amount->number;
        stuff->has_density[kind] = true;
        note_uses(reader, object);
    }
}

// A volume fixes the one size of a cube or a ball, or a height that is still open.
static void size_by_volume(Action *action, const Gauge *gauge, const Amount *volume) {
    Reader *reader = action->reader;
    Thing *thing = main_feature(reader, gauge->a.thing);
    const SolvedShape *shape =
        thing->kind == THING_FEATURE && string_equal(gauge->what, "volume") && !thing->sketch
            ? probe_shape(&reader->scratch, reader->scene, thing)
            : NULL;
    const SizeName x = {NULL, "x"};
    const SizeName z = {NULL, "z"};
    const bool uniform =
        shape && !has_sizes(thing) &&
        (has_adjective(thing, "cubic") || is_kin(reader->scene, thing->word, "even") ||
         shape_same_size(shape, x, z));
    Vec3 now;
    if (!shape || volume->number <= 0 || VEC_LAST(&reader->scene->things) != thing ||
        !(uniform ||
          (states_size(reader, thing, x) && states_size(reader, thing, (SizeName){NULL, "y"}) &&
           !states_size(reader, thing, z)))) {
        return;
    }
    const double height = box_size(shape->bounds).z;
    if (consult(reader, gauge, &now) && reader->hindsight->taken.count > 0) {
        const double ratio = volume->number / now.x;
        VEC_LAST(&reader->hindsight->taken).settled = true;
        push_size(reader, thing, (SizeName){NULL, "height"}, NO_AXIS,
                  &(Amount){height * (uniform ? cbrt(ratio) : ratio), 1e-9, QUANTITY_LENGTH,
                            volume->span, .computed = true});
    }
}

bool give_property(Action *action, SizeTerm term, Amount *amount) {
    Reader *reader = action->reader;
    const bool named =
        is_named(term.name, "mass") || is_named(term.name, "volume") || is_named(term.name, "area");
    if (is_named(term.name, "density") || amount->quantity >= QUANTITY_DENSITY) {
        give_density(action, term, amount);
        return true;
    }
    if (!named && amount->quantity != QUANTITY_MASS && amount->quantity != QUANTITY_VOLUME) {
        return false;
    }
    const char *what = named                               ? term.name.noun
                       : amount->quantity == QUANTITY_MASS ? "mass"
                                                           : "volume";
    const Gauge gauge = {.what = what,
                         .axis = NO_AXIS,
                         .a = {.thing = object_of(reader, focus_thing(action))},
                         .span = amount->span};
    if (convert(reader, amount, gauge_quantity(&gauge))) {
        size_by_volume(action, &gauge, amount);
        (void)add_check(reader, gauge, IS_EQUAL, amount, amount->span);
    }
    return true;
}
