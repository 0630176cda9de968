// A shape as a stack of layers, chosen by what a text says: a section, a bore, a taper, and the
// word's own entry on top. A higher layer overrides a lower one.
#ifndef PLAINPART_LEXICON_STACK_H
#define PLAINPART_LEXICON_STACK_H

#include "lexicon/catalogue.h"
#include "lexicon/entries.h"

enum { MOST_PARAMETERS = 14, MOST_LAYERS = 20, MOST_FACTS = 96 };

// What a text says, as hashes of names: adjectives, sizes, "3 extents", "through".
typedef struct {
    const uint64_t *items;
    size_t count;
} Facts;

typedef struct {
    const FeatureWord *word;
    const Layer *shape;
    Facts facts;
    const Yaml *standard; // a row of the table of standard sizes
    const Yaml *own[WORD_KEY_COUNT];
    const Layer *layers[MOST_LAYERS];
    int layer_count;
    const Yaml *parameters[MOST_PARAMETERS]; // each has its symbol as key and its name as text
    int parameter_count;
    // Sets of parameters: may be 0; whole numbers; not lengths; listed only if stated or assumed.
    uint32_t zero, counts, pure, quiet;
} Stack;

// Room for facts while they are gathered.
typedef struct {
    uint64_t items[MOST_FACTS];
    size_t count;
} FactBuffer;

// Adds "first second", or `second` alone when `first` is NULL.
void facts_add(FactBuffer *buffer, const char *first, const char *second);
// Appends the steps that conclude `name` from the condition.
void facts_define(Arena *arena, FactTerms *steps, const char *name, Slice condition);
// Adds what the word and the catalogue conclude from the facts so far. The result borrows `buffer`.
Facts facts_conclude(FactBuffer *buffer, const Catalogue *catalogue, const FeatureWord *word);
// A condition is facts joined by "and", "or" and "no", which bind as they do in C.
bool facts_satisfy(Facts facts, Slice condition);
// Takes the next statement that applies off a list such as "L if length and no width; B".
bool statement_next(Facts facts, Slice *list, Slice *statement);

// Takes the next shape that applies off a list such as "C if parameters, A"; with no facts, all
// do. NULL at the end.
const Layer *shape_next(const Catalogue *catalogue, const Facts *facts, Slice *list);
// False when the shape's own condition fails.
bool stack_build(Stack *stack, const FeatureWord *word, const Layer *shape, Facts facts);

// Levels run from 0 to layer_count, which is the word's own.
static inline const Yaml *stack_at(const Stack *stack, int level, LayerKey key) {
    if (level < stack->layer_count) {
        return stack->layers[level]->keys[key];
    }
    return key < WORD_KEY_COUNT ? stack->own[key] : NULL;
}

// The highest layer's value for a key, or NULL.
const Yaml *stack_top(const Stack *stack, LayerKey key);
// What one level's `sizes` or `roles` gives for a name. Empty when it gives nothing.
Slice stack_reading_at(const Stack *stack, int level, LayerKey key, Slice name);
// The formulas that a size's name stands for. Empty when the shape has no such size.
Slice stack_reading(const Stack *stack, Slice name);
// Whether a layer lists the adjective under `is`.
bool stack_accepts(const Stack *stack, const char *adjective);
// -1 when there is none.
int stack_parameter(const Stack *stack, Slice symbol);
// The parameters in their published order, as formulas with commas between.
Slice stack_published(const Stack *stack);

#endif
