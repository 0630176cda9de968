#include "lexicon/stack.h"

#include <string.h>

// FNV-1a, continued word by word so that no name is ever assembled.
#define HASH_START 0xcbf29ce484222325U

static uint64_t hash_more(uint64_t hash, Slice word) {
    for (size_t i = 0; i < word.length; i++) {
        hash = (hash ^ (unsigned char)word.at[i]) * 0x100000001b3U;
    }
    return hash;
}

static bool facts_have(Facts facts, uint64_t hash) {
    for (size_t i = 0; i < facts.count; i++) {
        if (facts.items[i] == hash) {
            return true;
        }
    }
    return false;
}

static void add_hash(FactBuffer *buffer, uint64_t hash) {
    if (buffer->count < MOST_FACTS && !facts_have((Facts){buffer->items, buffer->count}, hash)) {
        buffer->items[buffer->count++] = hash;
    }
}

void facts_add(FactBuffer *buffer, const char *first, const char *second) {
    const uint64_t hash =
        first ? hash_more(hash_more(HASH_START, slice_of(first)), slice_of(" ")) : HASH_START;
    add_hash(buffer, hash_more(hash, slice_of(second)));
}

static uint64_t bit_of(uint64_t hash) {
    return UINT64_C(1) << hash % 64;
}

Facts facts_conclude(FactBuffer *buffer, const Catalogue *catalogue, const FeatureWord *word) {
    Slice list = slice_of(entry_text(feature_get(word, "is")));
    for (Slice fact; slice_next(&list, ',', &fact);) {
        add_hash(buffer, hash_more(HASH_START, fact));
    }
    list = slice_of(entry_text(feature_shapes(word)));
    for (const Layer *shape; (shape = shape_next(catalogue, NULL, &list));) {
        facts_add(buffer, "has", shape->name);
    }
    if (word->flat || word->effect == FEATURE_CUTS) {
        facts_add(buffer, NULL, word->flat ? "sketch" : "cut");
    }
    // Nearly every fact that is tested is absent, which one bit of its hash usually shows.
    uint64_t seen = 0;
    for (size_t i = 0; i < buffer->count; i++) {
        seen |= bit_of(buffer->items[i]);
    }
    const FactTerm *const steps = catalogue->facts.items;
    for (size_t i = 0; i < catalogue->facts.count; i++) {
        if (steps[i].kind == STEP_CONCLUDE) {
            add_hash(buffer, steps[i].fact);
            seen |= bit_of(steps[i].fact);
        } else if (((seen & bit_of(steps[i].fact)) &&
                    facts_have((Facts){buffer->items, buffer->count}, steps[i].fact)) !=
                   (steps[i].kind == STEP_IS)) {
            while (steps[i].kind != STEP_CONCLUDE) {
                i++;
            }
        }
    }
    return (Facts){buffer->items, buffer->count};
}

static bool starts(const char *at, const char *end, const char *word, size_t length) {
    return (size_t)(end - at) >= length && memcmp(at, word, length) == 0;
}

// Takes the next fact off a condition. `last` is set when it ends its clause.
static FactTerm term_next(Slice *condition, bool *last) {
    const char *end = condition->at + condition->length;
    const bool negated = starts(condition->at, end, "no ", 3);
    const char *at = condition->at + (negated ? 3 : 0);
    uint64_t hash = HASH_START;
    for (; at < end && !(*at == ' ' && (starts(at, end, " or ", 4) || starts(at, end, " and ", 5)));
         at++) {
        hash = hash_more(hash, (Slice){at, 1});
    }
    *last = at == end || at[1] == 'o';
    at += at == end ? 0 : (*last ? 4 : 5);
    *condition = (Slice){at, (size_t)(end - at)};
    return (FactTerm){hash, negated ? STEP_IS_NOT : STEP_IS};
}

void facts_define(Arena *arena, FactTerms *steps, const char *name, Slice condition) {
    for (bool last = false; condition.length > 0;) {
        VEC_PUSH(arena, steps, term_next(&condition, &last));
        if (last || condition.length == 0) {
            VEC_PUSH(arena, steps,
                     (FactTerm){hash_more(HASH_START, slice_of(name)), STEP_CONCLUDE});
        }
    }
}

bool facts_satisfy(Facts facts, Slice condition) {
    bool clause = true;
    for (bool last = false; condition.length > 0 && !(last && clause);) {
        clause = clause || last;
        const FactTerm term = term_next(&condition, &last);
        clause = clause && facts_have(facts, term.fact) == (term.kind == STEP_IS);
    }
    return clause;
}

static bool item_next(const Facts *facts, Slice *list, char separator, Slice *statement) {
    while (slice_next(list, separator, statement)) {
        const char *end = statement->at + statement->length;
        const char *at = statement->at;
        while (at < end && !(*at == ' ' && starts(at, end, " if ", 4))) {
            at++;
        }
        if (at == end || !facts || facts_satisfy(*facts, (Slice){at + 4, (size_t)(end - at - 4)})) {
            statement->length = (size_t)(at - statement->at);
            return true;
        }
    }
    return false;
}

bool statement_next(Facts facts, Slice *list, Slice *statement) {
    return item_next(&facts, list, ';', statement);
}

const Layer *shape_next(const Catalogue *catalogue, const Facts *facts, Slice *list) {
    const Layer *shape = NULL;
    for (Slice name; !shape && item_next(facts, list, ',', &name);) {
        shape = map_find(&catalogue->layer_names, name.at, name.length);
    }
    return shape;
}

static bool push_layer(Stack *stack, const Layer *layer) {
    const Yaml *when = layer->keys[KEY_WHEN];
    if (when && !facts_satisfy(stack->facts, slice_of(when->text))) {
        return false;
    }
    for (size_t i = 0; i < layer->choices.count; i++) {
        if (push_layer(stack, layer->choices.items[i])) {
            return true;
        }
    }
    if (layer->choices.count > 0) {
        return false;
    }
    for (size_t i = 0; i < layer->below.count; i++) {
        push_layer(stack, layer->below.items[i]);
    }
    if (stack->layer_count < MOST_LAYERS) {
        stack->layers[stack->layer_count++] = layer;
    }
    for (size_t i = 0; i < layer->above.count; i++) {
        push_layer(stack, layer->above.items[i]);
    }
    return true;
}

int stack_parameter(const Stack *stack, Slice symbol) {
    for (int i = 0; i < stack->parameter_count; i++) {
        if (slice_is(symbol, stack->parameters[i]->key)) {
            return i;
        }
    }
    return -1;
}

static uint32_t parameter_set(const Stack *stack, const Yaml *symbols) {
    uint32_t set = 0;
    Slice list = slice_of(entry_text(symbols));
    for (Slice symbol; symbols && slice_next(&list, ',', &symbol);) {
        const int index = stack_parameter(stack, symbol);
        set |= index < 0 ? 0 : 1U << index;
    }
    return set;
}

// A layer may name an earlier layer's parameter anew.
static void gather_parameters(Stack *stack, const Layer *layer) {
    YAML_EACH (parameter, layer->keys[KEY_PARAMETERS]) {
        const int index = stack_parameter(stack, slice_of(parameter->key));
        if (index >= 0) {
            stack->parameters[index] = parameter;
        } else if (stack->parameter_count < MOST_PARAMETERS) {
            stack->parameters[stack->parameter_count++] = parameter;
        }
    }
    stack->zero |= parameter_set(stack, layer->keys[KEY_ZERO]);
    stack->counts |= parameter_set(stack, layer->keys[KEY_COUNTS]);
    stack->quiet |= parameter_set(stack, layer->keys[KEY_QUIET]);
    stack->pure |= stack->counts | parameter_set(stack, layer->keys[KEY_PURE]);
}

// A word with several shapes may give a key's value for each by name.
static const Yaml *for_this_shape(const Stack *stack, const Yaml *node) {
    if (!node || node->kind != YAML_MAP) {
        return node;
    }
    const Yaml *found = NULL;
    for (int level = stack->layer_count - 1; level >= 0 && !found; level--) {
        found = yaml_get(node, stack->layers[level]->name);
    }
    return found ? found : yaml_get(node, stack->shape->name);
}

bool stack_build(Stack *stack, const FeatureWord *word, const Layer *shape, Facts facts) {
    *stack = (Stack){.word = word, .shape = shape, .facts = facts};
    if (!push_layer(stack, shape)) {
        return false;
    }
    for (int level = 0; level < stack->layer_count; level++) {
        gather_parameters(stack, stack->layers[level]);
    }
    for (int key = 0; key < WORD_KEY_COUNT; key++) {
        const Yaml *node = feature_get(word, layer_key_name((LayerKey)key));
        stack->own[key] = key == KEY_SIZES || key == KEY_ROLES ? node : for_this_shape(stack, node);
    }
    return true;
}

const Yaml *stack_top(const Stack *stack, LayerKey key) {
    const Yaml *found = NULL;
    for (int level = stack->layer_count; level >= 0 && !found; level--) {
        found = stack_at(stack, level, key);
    }
    return found;
}

Slice stack_reading_at(const Stack *stack, int level, LayerKey key, Slice name) {
    const Yaml *readings = stack_at(stack, level, key);
    YAML_EACH (entry, readings) {
        if (list_has(entry->key, name)) {
            Slice list = slice_of(entry->text);
            Slice reading;
            if (statement_next(stack->facts, &list, &reading)) {
                return reading;
            }
        }
    }
    return slice_of(NULL);
}

Slice stack_reading(const Stack *stack, Slice name) {
    Slice reading = slice_of(NULL);
    for (int level = stack->layer_count; level >= 0 && reading.length == 0; level--) {
        reading = stack_reading_at(stack, level, KEY_SIZES, name);
    }
    for (int i = 0; reading.length == 0 && i < stack->parameter_count; i++) {
        const Yaml *parameter = stack->parameters[i];
        reading = slice_of(slice_is(name, parameter->text) ? parameter->key : NULL);
    }
    return slice_is(reading, "none") ? slice_of(NULL) : reading;
}

bool stack_accepts(const Stack *stack, const char *adjective) {
    for (int level = stack->layer_count; level >= 0; level--) {
        if (list_has(entry_text(stack_at(stack, level, KEY_IS)), slice_of(adjective))) {
            return true;
        }
    }
    return false;
}

Slice stack_published(const Stack *stack) {
    return slice_of(entry_text(stack_top(stack, KEY_PUBLISHED)));
}
