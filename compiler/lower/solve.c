// Turns what the text and the place say about a feature's sizes into a request to the solver.
#include "compiler/lower/lowering.h"
#include "compiler/lower/probes.h"

#include <string.h>

enum { MOST_INHERITED = 12 };

static int own_axis(Transform turn, int axis) {
    for (int own = 0; own < 3; own++) {
        if (fabs(turn.axes[own].at[axis]) > 0.5) {
            return own;
        }
    }
    return axis;
}

static bool is_one_of(const char *noun, const char *const *nouns) {
    while (*nouns && !string_equal(noun, *nouns)) {
        nouns++;
    }
    return *nouns != NULL;
}

static bool is_extent(SizeName name) {
    static const char *const nouns[] = {"length", "width", "height", "depth", "thickness", NULL};
    return !name.qualifier && is_one_of(name.noun, nouns);
}

// In a cut face, "wide" runs across and "high" runs up; only "deep" goes in.
static SizeName name_in_face(const Thing *thing, const Fit *fit, SizeName name) {
    const bool has_depth = FIND_SIZE(thing, "depth", "extrusion") || fit->through > 0;
    const bool has_length = FIND_SIZE(thing, "length") != NULL;
    const bool has_width = FIND_SIZE(thing, "width") != NULL;
    if (!is_cut(thing) || name.qualifier || !FIND_SIZE(thing, "height") ||
        has_length == has_width || !(has_depth || fit->on_side)) {
        return name;
    }
    if (string_equal(name.noun, "height")) {
        return (SizeName){NULL, "width"};
    }
    return string_equal(name.noun, "width") ? (SizeName){NULL, "length"} : name;
}

static void push_size(Arena *arena, ShapeRequest *request, SizeName name, double value) {
    VEC_PUSH(arena, &request->sizes,
             (StatedSize){.name = name, .value = value, .precision = SLACK, .span = request->span});
}

static const Size *size_at_end(const Thing *thing, const char *end) {
    VEC_EACH (size, &thing->sizes) {
        if (string_equal(size->stated.name.qualifier, end) &&
            !string_equal(size->stated.name.noun, "thickness")) {
            return size;
        }
    }
    return NULL;
}

// An inverted cone's "top" is its wide end, unless the text gives it a wider base.
static bool has_ends_swapped(const Thing *thing) {
    const Size *top = size_at_end(thing, "top");
    const Size *base = size_at_end(thing, "base");
    bool inverted = false;
    VEC_EACH (rule, &thing->rules) {
        inverted |= rule->kind == RULE_ALONG && site_has(&rule->site, TRAIT_INVERTED);
    }
    return inverted && top &&
           (base ? top->stated.value > base->stated.value
                 : !FIND_SIZE(thing, "diameter", "radius"));
}

static SizeName name_when_swapped(SizeName name) {
    const bool top = string_equal(name.qualifier, "top");
    return top || string_equal(name.qualifier, "base") ? (SizeName){top ? "base" : "top", name.noun}
                                                       : name;
}

static void add_named_sizes(Arena *arena, const Thing *thing, const Fit *fit, bool by_tags,
                            ShapeRequest *request) {
    // A box given by length, width and height keeps them as X, Y and Z on any face.
    const bool boxed = fit->on_side && FIND_SIZE(thing, "length") && FIND_SIZE(thing, "width") &&
                       FIND_SIZE(thing, "height") && thing->word->flat;
    const bool swapped = has_ends_swapped(thing);
    VEC_EACH (size, &thing->sizes) {
        StatedSize stated = size->stated;
        int axis = size->axis;
        if (boxed && axis == NO_AXIS && is_extent(stated.name)) {
            axis = string_equal(stated.name.noun, "width") ? AXIS_Y : AXIS_Z;
            axis = string_equal(stated.name.noun, "length") ? AXIS_X : axis;
        }
        if (axis != NO_AXIS && (!stated.name.noun || (by_tags && is_extent(stated.name)))) {
            stated.name = (SizeName){NULL, axis_name(own_axis(fit->turn, axis))};
        } else {
            stated.name = name_in_face(thing, fit, stated.name);
        }
        stated.name = swapped ? name_when_swapped(stated.name) : stated.name;
        VEC_PUSH(arena, &request->sizes, stated);
    }
}

static bool has_own_sizes(const Thing *thing) {
    return thing->sizes.count || thing->request.extents.count || thing->request.parameters.count ||
           thing->request.standard;
}

static ShapeRequest request_of(Arena *arena, const Scene *scene, const Thing *thing, const Fit *fit,
                               bool by_tags) {
    const Thing *sized = thing;
    while (sized->model && !has_own_sizes(sized)) {
        sized = sized->model;
    }
    ShapeRequest request = sized->request;
    request.word = thing->word;
    request.span = thing->span;
    request.strict = scene->strict;
    request.through = fit->through;
    request.outline_only = fit->outline_only;
    request.adjectives = thing->request.adjectives;
    add_named_sizes(arena, sized, fit, by_tags, &request);
    if (fit->span > 0) {
        push_size(arena, &request, (SizeName){NULL, "length"}, fit->span);
    }
    for (int axis = 0; axis < 3; axis++) {
        if (fit->gap.at[axis] > 0) {
            push_size(arena, &request, (SizeName){NULL, axis_name(own_axis(fit->turn, axis))},
                      fit->gap.at[axis]);
        }
    }
    return request;
}

// "Another, 20 tall" takes from its model each size that would otherwise be assumed.
static void inherit_sizes(Arena *arena, const Scene *scene, const Thing *model,
                          ShapeRequest *request) {
    const SolvedShape *source = probe_shape(arena, scene, model);
    for (bool found = source != NULL; found && request->sizes.count < MOST_INHERITED;) {
        const SolvedShape *shape = solve_quietly(arena, scene, *request);
        found = false;
        for (size_t i = 0; shape && !found && i < shape->sizes.count; i++) {
            const char *label = shape->sizes.items[i].name;
            const char *space = strrchr(label, ' ');
            const SizeName name = {space ? string_copy(arena, label, (size_t)(space - label))
                                         : NULL,
                                   space ? space + 1 : label};
            double value = 0;
            found =
                shape->sizes.items[i].origin == ORIGIN_ASSUMED && shape_size(source, name, &value);
            if (found) {
                push_size(arena, request, name, value);
            }
        }
    }
}

static bool has_tagged_names(const Thing *thing) {
    VEC_EACH (size, &thing->sizes) {
        if (size->axis != NO_AXIS && size->stated.name.noun) {
            return true;
        }
    }
    return false;
}

// A tag says which way a round thing or a slot runs; on anything else it picks the size.
static bool tags_pick_sizes(Arena *arena, const Scene *scene, const Thing *thing, const Fit *fit) {
    if (!has_tagged_names(thing)) {
        return true;
    }
    const SolvedShape *named =
        solve_quietly(arena, scene, request_of(arena, scene, thing, fit, false));
    return !named || !(named->round || (named->cuts && !named->box && named->long_axis == AXIS_X));
}

static ShapeRequest full_request(Arena *arena, const Scene *scene, const Thing *thing,
                                 const Fit *fit) {
    ShapeRequest request =
        request_of(arena, scene, thing, fit, tags_pick_sizes(arena, scene, thing, fit));
    if (thing->model && has_own_sizes(thing)) {
        inherit_sizes(arena, scene, thing->model, &request);
    }
    return request;
}

static bool is_coaxial(const Thing *thing) {
    bool coaxial = thing->count == 1;
    VEC_EACH (rule, &thing->rules) {
        const bool axial = !(site_sides(&rule->site) & ~axis_sides(AXIS_Z)) &&
                           rule->site.part != PART_SIDE && rule->site.part != PART_WALL;
        coaxial &= rule->kind == RULE_AT
                       ? hypot(rule->points.items[0].at.x, rule->points.items[0].at.y) == 0
                   : rule->kind == RULE_ALONG
                       ? rule->axes == BIT(AXIS_Z) || site_has(&rule->site, TRAIT_AXIAL)
                       : rule->kind == RULE_SPAN ||
                             ((rule->kind == RULE_ON || rule->kind == RULE_CENTRED) && axial);
    }
    return coaxial;
}

// Whether a later sentence drills right along the thing's axis.
static bool is_drilled_later(Arena *arena, const Scene *scene, const Thing *thing) {
    for (size_t i = thing->index + 1; i < scene->things.count; i++) {
        const Thing *cut = scene->things.items[i];
        const SolvedShape *shape = cut->object == thing->object && cut->kind == THING_FEATURE &&
                                           !cut->removed && is_cut(cut) && is_coaxial(cut) &&
                                           has_sizes(cut) && is_kin(scene, cut->word, "piercing") &&
                                           (cut->through || !states_depth(arena, scene, cut))
                                       ? probe_shape(arena, scene, cut)
                                       : NULL;
        if (shape && shape->round) {
            return true;
        }
    }
    return false;
}

// "Make a sleeve 20 across. Drill a 6 mm hole through it." has that bore, and no assumed one.
static void leave_bore_to_hole(Arena *arena, const Scene *scene, const Thing *thing,
                               ShapeRequest *request) {
    const Catalogue *catalogue = &scene->lexicon->catalogue;
    const SolvedShape *shape =
        is_cut(thing) || !has_sizes(thing) ? NULL : probe_shape(arena, scene, thing);
    bool assumed = false;
    for (size_t i = 0; shape && i < shape->sizes.count; i++) {
        assumed |= shape->sizes.items[i].origin == ORIGIN_ASSUMED &&
                   string_equal(shape->sizes.items[i].name, "inner radius");
    }
    if (assumed && shape->bore > 0 && is_drilled_later(arena, scene, thing)) {
        request->adjectives.capacity = request->adjectives.count;
        VEC_PUSH(
            arena, &request->adjectives,
            (AppliedAdjective){catalogue_adjective(catalogue, "solid"), 1, false, thing->span});
    }
}

// A "U-shaped block" whose channel the text goes on to size starts as a plain one.
static void leave_shape_to_cut(Arena *arena, const Scene *scene, const Thing *thing,
                               ShapeRequest *request) {
    const bool lettered = has_adjective(thing, "u shaped") || has_adjective(thing, "l shaped");
    const SolvedShape *shape = lettered && !is_cut(thing) && is_kin(scene, thing->word, "box")
                                   ? probe_shape(arena, scene, thing)
                                   : NULL;
    bool assumed = false;
    bool cut = false;
    for (size_t i = 0; shape && i < shape->sizes.count; i++) {
        assumed |= shape->sizes.items[i].origin == ORIGIN_ASSUMED &&
                   string_ends_with(shape->sizes.items[i].name, " thickness");
    }
    for (size_t i = thing->index + 1; assumed && i < scene->things.count; i++) {
        const Thing *other = scene->things.items[i];
        cut |= other->object == thing->object && !other->removed && is_cut(other) &&
               has_sizes(other) && is_kin(scene, other->word, "shaping");
    }
    if (cut) {
        const ShapeRequest before = *request;
        request->adjectives.items = NULL;
        request->adjectives.count = request->adjectives.capacity = 0;
        VEC_EACH (applied, &before.adjectives) {
            if (!string_ends_with(applied->adjective->name, " shaped")) {
                VEC_PUSH(arena, &request->adjectives, *applied);
            }
        }
    }
}

// The bore of the tube that a flange is on, unless the text gives the flange a hole itself.
static double bore_of_host(Arena *arena, const Scene *scene, const Thing *flange) {
    double bore = 0;
    if (!is_kin(scene, flange->word, "collaring") || is_cut(flange) || !has_sizes(flange)) {
        return 0;
    }
    VEC_EACH (size, &flange->sizes) {
        if (string_equal(size->stated.name.qualifier, "inner") ||
            string_equal(size->stated.name.qualifier, "wall")) {
            return 0;
        }
    }
    VEC_EACH (each, &scene->things) {
        const Thing *other = *each;
        const bool kept = other->index < flange->index && !is_cut(other) &&
                          other->object == flange->object && other->kind == THING_FEATURE &&
                          !other->removed && !is_kin(scene, other->word, "collaring");
        const SolvedShape *shape = kept ? probe_shape(arena, scene, other) : NULL;
        bore = shape ? shape->bore : bore;
    }
    return bore > 0 && !is_drilled_later(arena, scene, flange) ? bore : 0;
}

const SolvedShape *solve_shape(Arena *arena, const Scene *scene, const Thing *thing, const Fit *fit,
                               Diagnostics *diagnostics) {
    ShapeRequest request = full_request(arena, scene, thing, fit);
    const double bore = bore_of_host(arena, scene, thing);
    leave_bore_to_hole(arena, scene, thing, &request);
    leave_shape_to_cut(arena, scene, thing, &request);
    if (bore > 0) {
        push_size(arena, &request, (SizeName){"inner", "diameter"}, 2 * bore);
        REPORT_NOTE(diagnostics, thing->span, "assumed-size", "taking the bore on through the %s",
                    thing_label(thing));
    }
    return solve_aloud(arena, scene, &request, diagnostics);
}

const SolvedShape *probe_shape(Arena *arena, const Scene *scene, const Thing *thing) {
    thing = original_of(thing);
    if (!thing->word || thing->word->effect == FEATURE_BLENDS || thing->word->sentences) {
        return NULL;
    }
    const Fit fit = {.turn = transform_identity()};
    return solve_quietly(arena, scene, full_request(arena, scene, thing, &fit));
}

bool states_depth(Arena *arena, const Scene *scene, const Thing *thing) {
    if (!thing->word || FIND_SIZE(thing, "extrusion")) {
        return FIND_SIZE(thing, "extrusion", "height", "thickness", "depth") != NULL;
    }
    const Fit fit = {.turn = transform_identity(), .on_side = !FIND_SIZE(thing, "length")};
    const ShapeRequest request = request_of(arena, scene, thing, &fit, true);
    return request_states_depth(arena, scene, &request) ||
           (thing->model && !thing->through && states_depth(arena, scene, thing->model));
}

Form form_of(const SolvedShape *shape) {
    return (Form){.bounds = shape->bounds,
                  .round = shape->round,
                  .prism = shape->prism,
                  .box = shape->box,
                  .sinks = shape->cuts,
                  .bore = shape->bore,
                  .long_axis = shape->long_axis};
}

bool check_step_sizes(const Lowering *lowering, const Thing *step, const char *const *known) {
    VEC_EACH (size, &step->sizes) {
        const StatedSize *stated = &size->stated;
        if (!is_one_of(stated->name.noun, known)) {
            REPORT_ERROR(lowering->diagnostics, stated->span, "stray-number",
                         "a %s has no size that %s could be", thing_label(step),
                         span_text(lowering->arena, stated->span));
            return false;
        }
        if (stated->value <= 0 && step->kind != THING_OFFSET && step->kind != THING_DRAFT) {
            REPORT_ERROR(lowering->diagnostics, stated->span, "cannot-exist",
                         "the %s of the %s has to be more than zero", stated->name.noun,
                         thing_label(step));
            return false;
        }
    }
    return true;
}

Operand size_operand(const Size *size) {
    return size->stated.ref ? ir_ref(size->stated.ref) : ir_number(size->stated.value);
}
