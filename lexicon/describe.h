// One entry of the dictionary.
#ifndef PLAINPART_LEXICON_DESCRIBE_H
#define PLAINPART_LEXICON_DESCRIBE_H

#include "lexicon/catalogue.h"

void describe_feature(Text *out, const Catalogue *catalogue, const FeatureWord *word);
void describe_adjective(Text *out, const ShapeAdjective *adjective);
void describe_material(Text *out, const Material *material);
void describe_standard(Text *out, const Yaml *row);
// The word as the published list spells it: "hex-nut".
const char *feature_heading(const FeatureWord *word);

#endif
