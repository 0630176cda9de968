// A YAML file as a tree. The built-in vocabularies are turned into such trees at build time.
#ifndef PLAINPART_LEXICON_DOCUMENT_H
#define PLAINPART_LEXICON_DOCUMENT_H

#include "base/diagnostics.h"

typedef enum { YAML_SCALAR, YAML_LIST, YAML_MAP } YamlKind;

typedef struct Yaml Yaml;
struct Yaml {
    YamlKind kind;
    uint32_t key_offset, key_line, key_column;
    const char *key;  // when it is an entry of a map
    const char *text; // of a scalar
    const Yaml *children;
    size_t count;
    Span span;
};

// NULL after an error.
const Yaml *document_parse(Arena *arena, const Source *source, Diagnostics *diagnostics);
// The files of lexicon/vocabulary/, in the order of their names; NULL past the last.
const Yaml *document_built_in(size_t index);
// NULL when `map` is NULL or lacks the key.
const Yaml *yaml_get(const Yaml *map, const char *key);
// Where the key of a map's entry stands; for any other node, its own span.
Span yaml_key_span(const Yaml *node);

// Declares `child` as a pointer to each child in turn. `node` may be NULL.
#define YAML_EACH(child, node)                                                                     \
    for (const Yaml *child = (node) ? (node)->children : NULL;                                     \
         (child) && (child) < (node)->children + (node)->count; (child)++)

#endif
