// Finds the mistakes in an entry before it is used, and says where each one stands.
#ifndef PLAINPART_LEXICON_CHECK_H
#define PLAINPART_LEXICON_CHECK_H

#include "lexicon/catalogue.h"

void check_feature(Arena *arena, const Catalogue *catalogue, const FeatureWord *word,
                   Diagnostics *diagnostics);
void check_adjective(const ShapeAdjective *adjective, Diagnostics *diagnostics);

#endif
