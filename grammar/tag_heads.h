// Finding the extent of a noun group, before any of it is tagged.
#ifndef PLAINPART_GRAMMAR_TAG_HEADS_H
#define PLAINPART_GRAMMAR_TAG_HEADS_H

#include "grammar/tagging.h"

static const RoleSet thing_nouns =
    ROLE_BIT(ROLE_FEATURE) | ROLE_BIT(ROLE_NOUN) | ROLE_BIT(ROLE_EVERYDAY);
static const RoleSet nouns = ROLE_BIT(ROLE_FEATURE) | ROLE_BIT(ROLE_NOUN) |
                             ROLE_BIT(ROLE_EVERYDAY) | ROLE_BIT(ROLE_PART) | ROLE_BIT(ROLE_SIZE) |
                             ROLE_BIT(ROLE_SIDE) | ROLE_BIT(ROLE_AXIS);
static const RoleSet adjectives =
    ROLE_BIT(ROLE_SHAPE) | ROLE_BIT(ROLE_TRAIT) | ROLE_BIT(ROLE_PLAIN) | ROLE_BIT(ROLE_MATERIAL) |
    ROLE_BIT(ROLE_COLOUR) | ROLE_BIT(ROLE_ORDINAL) | ROLE_BIT(ROLE_DEGREE) |
    ROLE_BIT(ROLE_PROMISE) | ROLE_BIT(ROLE_QUALIFIER) | ROLE_BIT(ROLE_MORE) | ROLE_BIT(ROLE_LESS) |
    ROLE_BIT(ROLE_SIDE) | ROLE_BIT(ROLE_COMPARATIVE) | ROLE_BIT(ROLE_AXIS);

typedef struct {
    size_t start;
    size_t head;      // the index after it, or 0
    size_t sure_head; // the same, before any comma or "and" was passed
    bool determined;
    bool singular; // it starts with "a"
    bool measured;
    bool joined;
} Run;

bool can_be_noun(const Word *word);
bool can_be_adjective(const Word *word);
bool joins_words(const Word *word);
// "the first two holes", "the top four edges"
bool counts_after_adjective(const Tagger *tagger, size_t index);
// Tags a quantity only to see where it ends.
size_t skip_quantity(Tagger *tagger, size_t index, bool *named);
// Finds the head of the group that starts at run->start.
void find_head(Tagger *tagger, Run *run);

#endif
