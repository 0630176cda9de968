// The part of a vocabulary that has geometry: feature words, their forms and rules, shape
// adjectives, standard sizes and materials.
#ifndef PLAINPART_LEXICON_CATALOGUE_H
#define PLAINPART_LEXICON_CATALOGUE_H

#include "base/map.h"
#include "lexicon/document.h"

typedef struct Catalogue Catalogue;

typedef enum {
    FEATURE_ADDS,
    FEATURE_CUTS,
    FEATURE_BLENDS, // done to edges: the compiler's fillet or chamfer, as `blend` says
} FeatureEffect;

typedef struct {
    const char *name;  // "counterbore", "hex nut"
    Strings spellings; // singular, lower case, with spaces for hyphens; the name is among them
    FeatureEffect effect;
    const char *blend;     // "fillet" or "chamfer"
    bool flat;             // a sketch word: "circle", "rectangle"
    const char *sentences; // its definition, when a vocabulary gives it as sentences
    Span sentences_span;
} FeatureWord;

typedef struct {
    const char *name;
    Strings spellings;    // "long"; "hexagonal", "hex"
    Strings comparatives; // "longer"
} ShapeAdjective;

typedef struct {
    const char *name;
    Strings spellings;
    double density;     // g/mm³
    const char *colour; // "#rrggbb"
} Material;

struct Catalogue {
    VEC(const FeatureWord *) features;
    VEC(const ShapeAdjective *) adjectives;
    VEC(const Material *) materials;
    Strings size_nouns; // every noun that some form has a size for: "diameter", "teeth", "pitch"
    Strings size_qualifiers; // and every word that may stand before one: "inner", "wire", "head"
};

// Lays one top-level entry of a vocabulary over the catalogue. False if the key is not one of
// the catalogue's.
bool catalogue_add(Arena *arena, Catalogue *catalogue, const Yaml *section,
                   Diagnostics *diagnostics);
// Called once, after the last entry: links and checks what was added.
void catalogue_finish(Arena *arena, Catalogue *catalogue, Diagnostics *diagnostics);
// By name; NULL when there is none.
const FeatureWord *catalogue_feature(const Catalogue *catalogue, const char *name);
const ShapeAdjective *catalogue_adjective(const Catalogue *catalogue, const char *name);

#endif
