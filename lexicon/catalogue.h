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

typedef struct FeatureWord {
    const char *name;  // "counterbore", "hex nut"
    Strings spellings; // singular, lower case, with spaces for hyphens; the name is among them
    FeatureEffect effect;
    const char *blend;     // "fillet" or "chamfer"
    bool flat;             // a sketch word: "circle", "rectangle"
    const char *sentences; // its definition, when a vocabulary gives it as sentences
    Span sentences_span;
    const Yaml *entry;
    const struct FeatureWord *like; // the word that supplies what the entry leaves out
    bool overlaid;                  // a user's vocabulary gave or changed it
} FeatureWord;

typedef struct {
    const char *name;
    Strings spellings;    // "long"; "hexagonal", "hex"
    Strings comparatives; // "longer"
    const Yaml *scales;   // role to factor: the first role that a shape has is scaled
    bool quality;         // of a surface: recorded, and changes no size
    const Yaml *entry;
} ShapeAdjective;

typedef struct {
    const char *name;
    Strings spellings;
    double density;     // g/mm³
    const char *colour; // "#rrggbb"
    const Yaml *entry;
} Material;

typedef struct Layer Layer;
typedef VEC(const Layer *) Layers;

// The keys of an entry under `shapes`, which shapes.yaml describes. A word has the first few too.
typedef enum {
    KEY_IS,
    KEY_SIZES,
    KEY_USUALLY,
    KEY_RULES,
    KEY_DEFAULT,
    KEY_ROLES,
    WORD_KEY_COUNT,
    KEY_WHEN = WORD_KEY_COUNT,
    KEY_PARAMETERS,
    KEY_PUBLISHED,
    KEY_ZERO,
    KEY_COUNTS,
    KEY_PURE,
    KEY_QUIET,
    KEY_HOLDS,
    KEY_STANDARD,
    KEY_NEEDS,
    KEY_LET,
    KEY_NOTE,
    KEY_PROPERTIES,
    KEY_COUNT,
} LayerKey;

const char *layer_key_name(LayerKey key);

// One part of a shape: a section, a bore, a taper. A shape is a stack of them.
struct Layer {
    const char *name;
    const Yaml *keys[KEY_COUNT];
    Layers below, above; // stacked before and after this one
    Layers choices;      // when there are any, the first that applies stands in for this one
    const Yaml *entry;
};

// A step of a condition. Each clause, a run of steps that must all pass, ends in its conclusion.
typedef struct {
    uint64_t fact; // the hash of its name
    enum { STEP_IS, STEP_IS_NOT, STEP_CONCLUDE } kind;
} FactTerm;

typedef VEC(FactTerm) FactTerms;

struct Catalogue {
    VEC(const FeatureWord *) features;
    VEC(const ShapeAdjective *) adjectives;
    VEC(const Material *) materials;
    Strings size_nouns; // every noun that some form has a size for: "diameter", "teeth", "pitch"
    Strings size_qualifiers; // and every word that may stand before one: "inner", "wire", "head"
    Map feature_names, adjective_names, material_names, layer_names, standards;
    VEC(Layer *) layers;
    FactTerms facts; // the conditions that many shapes test, ready to evaluate
};

// Lays one top-level entry of a vocabulary over the catalogue. False if the key is not one of
// the catalogue's.
bool catalogue_add(Arena *arena, Catalogue *catalogue, const Yaml *section,
                   Diagnostics *diagnostics);
// Called once, after the last entry: links and checks what was added.
void catalogue_finish(Arena *arena, Catalogue *catalogue, Diagnostics *diagnostics);
// By name or any other spelling; NULL when there is none.
const FeatureWord *catalogue_feature(const Catalogue *catalogue, const char *name);
const ShapeAdjective *catalogue_adjective(const Catalogue *catalogue, const char *name);
// What the word's entry says under a key, or else the word that it is like. NULL when neither does.
const Yaml *feature_get(const FeatureWord *word, const char *key);
// The names of the shapes that the word can take, in the order that they are tried.
const Yaml *feature_shapes(const FeatureWord *word);

#endif
