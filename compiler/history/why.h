// What a named thing derives from, or what derives from it, in the terms of the text.
#ifndef PLAINPART_COMPILER_HISTORY_WHY_H
#define PLAINPART_COMPILER_HISTORY_WHY_H

#include "compiler/compile.h"

typedef struct {
    const char *name; // "thickness", "length of plate"
    const char *origin;
    bool known; // without building anything
    double number;
    Span span;
} TracedValue;

typedef struct {
    bool *instructions; // by ref
    VEC(Span) sentences;
    VEC(TracedValue) values; // upward: those that can be changed; downward: all
    Strings things;          // downward: features, objects and assemblies
} Lineage;

// `name` is that of a variable, feature, object or assembly, a feature word, or "the length of
// the plate". False after reporting that nothing has it.
bool lineage_of(Arena *arena, const Compilation *compilation, const char *name, bool downward,
                Lineage *lineage, Diagnostics *diagnostics);
// The index of the top-level sentence that holds `span`, or the number of sentences.
size_t sentence_holding(const Compilation *compilation, Span span);

#endif
