// What the English name of a size means in a shape.
#include "compiler/shapes/solver.h"

#include <string.h>

enum { LONGEST_NAME = 64 };

typedef bool Accept(void *context, Slice spelling, double factor);

const char *size_name_text(Arena *arena, SizeName name) {
    if (!name.qualifier) {
        return name.noun;
    }
    if (string_equal(name.noun, "size") && string_ends_with(name.qualifier, "s")) {
        const bool between = string_equal(name.qualifier, "centres");
        return string_format(arena, "%s %s", between ? "length between" : "size across",
                             name.qualifier);
    }
    return string_format(arena, "%s %s", name.qualifier, name.noun);
}

static bool try_spelling(SizeName name, double factor, Accept *accept, void *context) {
    const Slice noun = slice_of(name.noun);
    const Slice qualifier = slice_of(name.qualifier);
    char joined[LONGEST_NAME];
    if (!name.qualifier) {
        return accept(context, noun, factor);
    }
    if (qualifier.length + 1 + noun.length > sizeof joined) {
        return false;
    }
    memcpy(joined, qualifier.at, qualifier.length);
    joined[qualifier.length] = ' ';
    memcpy(joined + qualifier.length + 1, noun.at, noun.length);
    return accept(context, (Slice){joined, qualifier.length + 1 + noun.length}, factor);
}

// The vocabulary lists only diameters, but for a few radii that have no diameter in speech.
static bool try_both_ways(SizeName name, Accept *accept, void *context) {
    const bool radius = string_equal(name.noun, "radius");
    return try_spelling(name, 1, accept, context) ||
           ((radius || string_equal(name.noun, "diameter")) &&
            try_spelling((SizeName){name.qualifier, radius ? "diameter" : "radius"},
                         radius ? 2 : 0.5, accept, context));
}

bool size_spellings(SizeName name, Accept *accept, void *context) {
    if (!name.noun) {
        return false;
    }
    const bool plain =
        string_equal(name.qualifier, "outer") || string_equal(name.qualifier, "base");
    return try_both_ways(name, accept, context) ||
           (plain && try_both_ways((SizeName){NULL, name.noun}, accept, context)) ||
           (!name.qualifier && try_spelling((SizeName){name.noun, "size"}, 1, accept, context));
}

typedef struct {
    const Stack *stack;
    Reading reading;
} Search;

static bool find_reading(void *context, Slice spelling, double factor) {
    Search *search = context;
    search->reading = (Reading){stack_reading(search->stack, spelling), factor};
    return search->reading.formulas.length > 0;
}

Reading size_reading(const Stack *stack, SizeName name) {
    Search search = {stack, {slice_of(NULL), 1}};
    size_spellings(name, find_reading, &search);
    return search.reading;
}

static bool sizes_have(const Yaml *sizes, Slice name) {
    YAML_EACH (size, sizes) {
        if (list_has(size->key, name) && !string_equal(size->text, "none")) {
            return true;
        }
    }
    return false;
}

static bool layer_has(const Layer *layer, Slice name) {
    const Layers *parts[] = {&layer->below, &layer->choices, &layer->above};
    bool found = sizes_have(layer->keys[KEY_SIZES], name);
    for (size_t part = 0; part < COUNT_OF(parts); part++) {
        for (size_t i = 0; !found && i < parts[part]->count; i++) {
            found = layer_has(parts[part]->items[i], name);
        }
    }
    return found;
}

typedef struct {
    const Catalogue *catalogue;
    const FeatureWord *word;
} WordSearch;

static bool word_has(void *context, Slice spelling, double factor) {
    (void)factor;
    const WordSearch *search = context;
    bool found = sizes_have(feature_get(search->word, "sizes"), spelling);
    Slice shapes = slice_of(entry_text(feature_shapes(search->word)));
    for (const Layer *shape; !found && (shape = shape_next(search->catalogue, NULL, &shapes));) {
        found = layer_has(shape, spelling);
    }
    return found;
}

bool shape_has_size(const Catalogue *catalogue, const FeatureWord *word, SizeName name) {
    WordSearch search = {catalogue, word};
    return size_spellings(name, word_has, &search);
}

// The first formula that the name stands for, as a multiple of the size.
static bool read_size(Scope *scope, SizeName name, Quantity *quantity) {
    Reading reading = size_reading(scope->stack, name);
    Slice first;
    if (!slice_next(&reading.formulas, ',', &first) || !formula_quantity(scope, first, quantity)) {
        return false;
    }
    linear_scale(&quantity->linear, 1 / reading.factor);
    return true;
}

bool shape_same_size(const SolvedShape *shape, SizeName a, SizeName b) {
    const Stack *stack = &shape->form->stack;
    Scope scope = {.stack = stack, .known = stack->pure, .values = shape->form->values};
    Quantity first;
    Quantity second;
    const Slice texts[] = {size_reading(stack, a).formulas, size_reading(stack, b).formulas};
    return (texts[0].length > 0 && texts[0].length == texts[1].length &&
            memcmp(texts[0].at, texts[1].at, texts[0].length) == 0) ||
           (read_size(&scope, a, &first) && read_size(&scope, b, &second) &&
            first.over == second.over && linear_parallel(&first.linear, &second.linear));
}

bool shape_size(const SolvedShape *shape, SizeName name, double *value) {
    Scope scope = {.stack = &shape->form->stack, .known = ~0U, .values = shape->form->values};
    Quantity quantity;
    if (read_size(&scope, name, &quantity)) {
        *value = quantity.linear.constant;
        return true;
    }
    static const char *const extents[] = {"x, length", "y, width", "z, height, thickness"};
    for (int axis = 0; name.noun && !name.qualifier && axis < 3; axis++) {
        if (list_has(extents[axis], slice_of(name.noun))) {
            *value = box_size(shape->bounds).at[axis];
            return true;
        }
    }
    return false;
}

bool relation_constraint(const Solver *solver, const SizeRelation *relation, Constraint *result) {
    static const Sign signs[] = {SIGN_NEGATIVE, SIGN_NOT_POSITIVE, SIGN_ZERO, SIGN_NOT_POSITIVE,
                                 SIGN_NEGATIVE};
    const int swap = relation->comparison > IS_EQUAL;
    for (int known = 0; known < 2; known++) {
        Scope scope = solver_scope(solver, known);
        Quantity sides[2] = {{.over = -1}, {.over = -1}};
        if (!read_size(&scope, relation->left, &sides[0]) ||
            (relation->right.noun && !read_size(&scope, relation->right, &sides[1]))) {
            continue;
        }
        linear_scale(&sides[1].linear, relation->factor);
        sides[1].linear.constant += relation->offset;
        if ((sides[1].over < 0 || relation->offset == 0) &&
            quantity_compare(&sides[swap], signs[relation->comparison], &sides[!swap], result)) {
            return true;
        }
    }
    return false;
}
