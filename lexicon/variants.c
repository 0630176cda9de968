#include "lexicon/variants.h"

enum { MOST_PUBLISHED = 9 };

static void keep(Arena *arena, Stack stack, size_t published, Variants *variants) {
    stack.facts.items = arena_copy(arena, stack.facts.items, stack.facts.count, sizeof(uint64_t));
    VEC_PUSH(arena, variants, (Variant){stack, published});
}

void variants_add(Arena *arena, const Catalogue *catalogue, const FeatureWord *word,
                  const char *said, Variants *variants) {
    FactBuffer buffer = {.count = 0};
    Slice list = slice_of(said);
    for (Slice fact; slice_next(&list, ',', &fact);) {
        facts_add(&buffer, NULL, string_copy(arena, fact.at, fact.length));
    }
    const Facts facts = facts_conclude(&buffer, catalogue, word);
    Slice shapes = slice_of(entry_text(feature_shapes(word)));
    for (const Layer *shape; (shape = shape_next(catalogue, &facts, &shapes));) {
        Stack stack;
        if (stack_build(&stack, word, shape, facts)) {
            keep(arena, stack, 0, variants);
            return;
        }
    }
}

bool word_takes_parameters(const Catalogue *catalogue, const FeatureWord *word, size_t count,
                           FactBuffer *buffer, Stack *stack) {
    if (count == 0 || count > MOST_PUBLISHED) {
        return false;
    }
    buffer->count = 0;
    facts_add(buffer, NULL, "parameters");
    facts_add(buffer, (const char[]){(char)('0' + count), '\0'}, "parameters");
    const Facts facts = facts_conclude(buffer, catalogue, word);
    Slice shapes = slice_of(entry_text(feature_shapes(word)));
    for (const Layer *shape; (shape = shape_next(catalogue, &facts, &shapes));) {
        Slice list =
            stack_build(stack, word, shape, facts) ? stack_published(stack) : slice_of(NULL);
        size_t published = 0;
        for (Slice formula; slice_next(&list, ',', &formula);) {
            published++;
        }
        if (published == count) {
            return true;
        }
    }
    return false;
}

Variants word_variants(Arena *arena, const Catalogue *catalogue, const FeatureWord *word) {
    Variants variants = {0};
    variants_add(arena, catalogue, word, "unsized", &variants);
    for (size_t count = 1; count <= MOST_PUBLISHED; count++) {
        FactBuffer buffer;
        Stack stack;
        if (word_takes_parameters(catalogue, word, count, &buffer, &stack)) {
            keep(arena, stack, count, &variants);
        }
    }
    return variants;
}
