// What the parts of the tagger share. Each tag_ function takes the index of a word and returns
// the index after what it tagged, or the same index when it does not apply.
#ifndef PLAINPART_GRAMMAR_TAGGING_H
#define PLAINPART_GRAMMAR_TAGGING_H

#include "grammar/tagger.h"

typedef struct {
    Arena *arena;
    Word *words;
    size_t count;
    Tags tags;
    bool clause_start; // a command could begin here
    bool has_verb;     // in this clause
    bool expects_verb; // after "will" or "should"
    bool after_be;
    bool any_verb;         // in this sentence
    bool stated;           // the sentence has had a verb with a subject
    bool naming;           // it gives a name, which can be any word
    const Word *verb;      // one that is known to be a verb before it is reached
    size_t depth;          // of groups and brackets being tagged
    const Word *unsure_in; // an "in" that was taken as a preposition, but could be inches
} Tagger;

static inline Word *word_at(const Tagger *tagger, size_t index) {
    return index < tagger->count ? &tagger->words[index] : NULL;
}

static inline bool kind_at(const Tagger *tagger, size_t index, TokenKind kind) {
    return index < tagger->count && tagger->words[index].kind == kind;
}

static inline bool means_at(const Tagger *tagger, size_t index, Meaning meaning) {
    return word_means(word_at(tagger, index), meaning);
}

static inline bool role_at(const Tagger *tagger, size_t index, Role role) {
    return word_can_be(word_at(tagger, index), role);
}

// Tags the word at `index` and returns the index after it.
size_t emit(Tagger *tagger, int kind, size_t index);
// The kind of the latest tag, or 0.
int last_tag(const Tagger *tagger);

typedef enum {
    QUANTITY_FREE,     // on its own: "8 mm deep"
    QUANTITY_MODIFIER, // before a noun: "an 8 mm hole"
    QUANTITY_VALUE,    // of a size noun: "a depth of 8 mm"
} QuantityPlace;

size_t tag_remark(Tagger *tagger, size_t index);

bool is_unit_at(const Tagger *tagger, size_t index);
bool starts_quantity(const Tagger *tagger, size_t index);
size_t tag_quantity(Tagger *tagger, size_t index, QuantityPlace place);
size_t tag_primary(Tagger *tagger, size_t index);
bool is_variable_use(const Tagger *tagger, size_t index);
// The index after a size noun and its qualifiers ("outer diameter"), or `index`.
size_t skip_size_name(const Tagger *tagger, size_t index);
// The index after an axis in brackets, "(X)", or `index`.
size_t skip_axis_tag(const Tagger *tagger, size_t index);

// The index after a size of something ("the width of the plate") that starts here, or `index`.
size_t skip_size_group(const Tagger *tagger, size_t index);
size_t tag_group(Tagger *tagger, size_t index);
// Whether a noun group with a head starts at `index`, after any determiner.
bool head_follows(Tagger *tagger, size_t index);
// "In the front face drill a hole", with no comma.
bool is_command_after_place(const Tagger *tagger, size_t index);
// Whether the verb at `index` has the noun before it as its subject.
bool is_verb_after_noun(const Tagger *tagger, size_t index);

#endif
