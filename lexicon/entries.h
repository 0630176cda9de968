// Reading the entries of a vocabulary: what the catalogue's sections have in common.
#ifndef PLAINPART_LEXICON_ENTRIES_H
#define PLAINPART_LEXICON_ENTRIES_H

#include "lexicon/document.h"

// A stretch of a longer text.
typedef struct {
    const char *at;
    size_t length;
} Slice;

Slice slice_of(const char *text); // NULL gives an empty one
bool slice_is(Slice slice, const char *text);
// Takes the next item, trimmed, off a list; a separator inside brackets is none. False at the end.
bool slice_next(Slice *list, char separator, Slice *item);
// Whether a list with commas has the item.
bool list_has(const char *list, Slice item);

// The text of a scalar; NULL for anything else.
const char *entry_text(const Yaml *node);
// The items of a YAML list, or of a text with commas.
void entry_items(Arena *arena, const Yaml *node, Strings *items);
// Lower case, with spaces for hyphens.
const char *entry_spelling(Arena *arena, const char *word);
// A map with the keys of both; those of `over` win. `under` may be NULL.
const Yaml *entry_merge(Arena *arena, const Yaml *under, const Yaml *over);
// Whether the node comes from a user's file. The tests check the built-in ones.
bool entry_is_users(const Yaml *node);
// Reports a node that is not a map, or that has a key outside `keys`, a list with commas.
bool entry_check_keys(const Yaml *entry, const char *keys, Diagnostics *diagnostics);

#endif
