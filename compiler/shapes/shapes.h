// From a feature word and what the text says of it to sizes, and then to instructions.
#ifndef PLAINPART_COMPILER_SHAPES_SHAPES_H
#define PLAINPART_COMPILER_SHAPES_SHAPES_H

#include "lexicon/catalogue.h"
#include "runtime/ir/program.h"

// A size by its English name: an optional qualifier and a noun, or the noun alone.
//   nouns: length width height depth thickness diameter radius side angle, the catalogue's own,
//          "size" for a bare size ("a 5 mm hole"), "x" "y" "z" for an extent along the feature's
//          own axes, and "extrusion" for the distance that its outline is extruded
//   qualifiers: inner outer top base wall major minor corner, the catalogue's own, and
//          "flats" "corners" "centres" with the noun "size" ("across flats", "between centres")
typedef struct {
    const char *qualifier;
    const char *noun;
} SizeName;

typedef struct {
    SizeName name;
    double value;     // mm, degrees or a count
    double precision; // half a unit in the last place written
    IrRef ref;        // the `value` instruction that holds it, or 0
    Span span;
} StatedSize;

typedef VEC(StatedSize) StatedSizes;

typedef enum { IS_LESS, IS_AT_MOST, IS_EQUAL, IS_AT_LEAST, IS_GREATER } Comparison;

// How far apart two sizes may be, when one is only "about" the other.
#define ROUGH_RATIO 1.2

// left (comparison) factor * right + offset. `right` has no noun in a plain bound.
typedef struct {
    SizeName left;
    Comparison comparison;
    double factor;
    SizeName right;
    double offset;
    Span span;
    bool rough; // "about twice the width": it yields to sizes that come near it
} SizeRelation;

typedef struct {
    const ShapeAdjective *adjective;
    double strength; // 1; 2 after "very"; 0.5 after "slightly"
    bool later;      // "make it longer": changes the size that it names, even a stated one
    Span span;
} AppliedAdjective;

typedef struct {
    const FeatureWord *word;
    Span span;
    VEC(AppliedAdjective) adjectives;
    StatedSizes sizes;
    StatedSizes extents;    // "80 by 50 by 6", unnamed, in the order written
    StatedSizes parameters; // "with parameters (...)", unnamed
    VEC(SizeRelation) relations;
    const char *standard; // "M8", or NULL
    double through;       // above 0 when the length along the axis is given by the place: the
                          // depth of a through cut, or the gap that a solid spans
    bool outline_only;    // only the profile is wanted, so no thickness is assumed
    bool strict;
} ShapeRequest;

typedef enum { ORIGIN_STATED, ORIGIN_DERIVED, ORIGIN_ASSUMED } SizeOrigin;

// A size as the report and `explain` list it.
typedef struct {
    const char *name; // "length", "inner diameter"
    double value;
    SizeOrigin origin;
    const char *reason; // the rule and the range that it left, or what it was derived from
} SolvedSize;

typedef struct SolvedForm SolvedForm;

// In the feature's own coordinates: a solid rises from the origin along +Z, or is centred on it,
// and a cut word sinks from it along -Z.
typedef struct {
    const SolvedForm *form;
    VEC(SolvedSize) sizes;
    Box bounds;    // tight
    bool round;    // a solid of revolution about Z
    bool prism;    // its outline, extruded along Z with straight sides
    bool box;      // it fills its bounds
    bool cuts;     // it sinks along -Z
    double bore;   // the radius of a hole along Z through a round one, or 0
    int long_axis; // the axis that "along X" points: Z for round and extruded stock, X for a slot
} SolvedShape;

// Picks the form and fixes every size. Gives a note for each assumed size, and an error for a
// size that the word does not have or that can't be. NULL after an error.
const SolvedShape *shape_solve(Arena *arena, const Catalogue *catalogue,
                               const ShapeRequest *request, Diagnostics *diagnostics);
// A shape that was solved in silence from `first`, for a request that differs only in its spans and
// refs. Both have only named sizes, and those of `first` have distinct refs.
const SolvedShape *shape_restate(Arena *arena, const SolvedShape *shape, const StatedSizes *first,
                                 const ShapeRequest *request);
// Whether some form of the word has this size.
bool shape_has_size(const Catalogue *catalogue, const FeatureWord *word, SizeName name);
// Whether some form of the word has exactly this many parameters.
bool shape_takes_parameters(const Catalogue *catalogue, const FeatureWord *word, size_t count);
// Whether what is stated fixes the length along Z. If not, a hole goes through.
bool shape_states_depth(Arena *arena, const Catalogue *catalogue, const ShapeRequest *request);
// Whether two names mean one size of this shape: its radius and diameter, or its length and "z".
bool shape_same_size(const SolvedShape *shape, SizeName a, SizeName b);
// Any size that the shape has, by any of its names.
bool shape_size(const SolvedShape *shape, SizeName name, double *value);

// The solid. `attributes` gains the KEY VALUE operands for its `feature` instruction.
IrRef shape_lower(Program *program, const SolvedShape *shape, Operands *attributes);
// The outline at Z = 0 as a profile: a sketch, a cut's mouth, a solid's footprint.
IrRef shape_lower_outline(Program *program, const SolvedShape *shape);

#endif
