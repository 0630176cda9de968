// What the text says, gathered before anything is solved: things in the order written, each with
// its attributes and the spans that stated them.
#ifndef PLAINPART_COMPILER_SCENE_H
#define PLAINPART_COMPILER_SCENE_H

#include "compiler/step.h"

typedef VEC(Thing *) Things;
typedef VEC(Site) Sites;

typedef struct {
    StatedSize stated;
    int axis;     // of the object, when the text tags it with one
    bool overall; // said of the whole part, while this feature was all of it
} Size;

typedef VEC(Size) Sizes;

typedef enum {
    EFFECT_ADDS,
    EFFECT_CUTS,
    EFFECT_INTERSECTS,
    EFFECT_BY_NESTING, // part of a sketch: a hole if it lies inside the rest
    EFFECT_NONE,       // used up by a later step
} Effect;

enum { DENSITY_SOLID, DENSITY_SHELL, DENSITY_LINEAR, DENSITY_KINDS };

typedef struct {
    const Material *material;
    const char *colour;
    double densities[DENSITY_KINDS];
    bool has_density[DENSITY_KINDS];
} Stuff;

typedef enum {
    THING_FEATURE,
    THING_TITLE, // names the whole part
    THING_PATH,
    THING_OBJECT,
    THING_ASSEMBLY,
    THING_PICK,   // some of the copies of `model`
    THING_IMAGE,  // mirrored or patterned copies of the targets
    THING_RECESS, // a counterbore or countersink at the mouth of the targets
    THING_BLEND,
    THING_HOLLOW,
    THING_OFFSET,
    THING_DRAFT,
    THING_CLIP,
    THING_COMBINE,
    THING_MOTION,
    THING_RELOCATION,
    THING_MEMBERSHIP,
    THING_CHECK,
    THING_CLEAR,
    THING_TELL,
    THING_REQUEST,
} ThingKind;

// A feature, a node of the model, or a step that acts on earlier ones.
struct Thing {
    ThingKind kind;
    size_t index;
    Span span;
    size_t statement;     // the top-level sentence or block that made it
    size_t sentence;      // counted as they are run
    size_t step;          // the number of the latest item of a numbered list
    size_t mentioned;     // the latest sentence that spoke of it
    const char *name;     // as given
    const char *name_key; // in lower case
    const char *noun;     // as introduced: "plate", "leg"
    Strings tags;         // the other words of its introduction
    Thing *object;        // that it belongs to or acts on
    bool removed;         // deleted, or only a remark
    bool announced;       // mentioned in passing, so a fuller mention may take its place
    bool described;       // brought in by a statement, and not by a command
    bool referred_to;     // by a later sentence
    bool moved;           // by a later step
    bool scaled;
    bool shifted;       // by a distance from wherever it was
    bool attached;      // "Add a boss"
    bool still_owed;    // what is left of a count that was announced
    bool general;       // a title such as "part", which its sizes can make into a block
    bool ends_given;    // its length is between two points, the centres of any round ends
    bool stays_clear;   // of its fellows, and of the edges of its host
    bool sized_vaguely; // the text compares it in a way that gives no number
    bool unclaimed;     // one of several, which the text has yet to single out
    bool hidden;        // inside the definition of a word
    IrRefs uses;
    IrRefs calls; // the values that stand for the commands which made it, innermost first

    const FeatureWord *word;
    ShapeRequest request; // without its named sizes
    Sizes sizes;
    Rules rules;
    Effect effect;
    int count; // 0 for "several"
    bool through, blind;
    Site limit;     // "through the lid"
    Thing *model;   // what it is a copy, an instance or a pick of
    Thing *follows; // the first, for "a second boss"
    Thing *total;   // the check whose overall size fixes its length
    Thing *hollowed_by;
    Thing *used_by;          // the step that uses it up
    const Thing *built_from; // the object that the sentences of its word made
    Things members;          // once the text has told its copies apart
    Sketch *sketch;

    Things targets;
    Sites sites, exceptions;
    bool sites_implied; // "with 3 mm fillets" names no edges
    Motion *motion;
    Inquiry *inquiry;
    Operands operands; // of a request

    Stuff *stuff;
    bool implicit; // the object that is named after the file
    bool instance;
    size_t copies;      // that have been made of it
    bool counts_copies; // its count leaves out the original
    bool summary;       // built only to be compared with the steps that follow it
};

// How many of the opening sentences are taken as a title.
typedef struct {
    size_t most, taken;
    bool stood;  // an earlier reading found the part built without them
    bool needed; // the last of them has to be built after all
} TitleLength;

typedef struct {
    Arena *arena;
    const Lexicon *lexicon;
    const char *name;
    Things things;
    Program values; // a `value` instruction for each number that the text gave
    bool strict;
    TitleLength opening;
    double unit;  // that a note gives the whole text, or 0
    bool rereads; // that note came after some of the numbers
    Map *probes;  // see lower/probes.h; NULL while the vocabulary may still change
} Scene;

Thing *scene_add(Scene *scene, ThingKind kind, Span span);
// Puts a thing after everything else, for a step that has to wait for its operands.
Thing *scene_move_to_end(Scene *scene, Thing *thing);

static inline bool is_node(const Thing *thing) {
    return thing->kind == THING_OBJECT || thing->kind == THING_ASSEMBLY;
}

// The feature whose shape it has.
const Thing *original_of(const Thing *thing);
bool is_cut(const Thing *thing);
// An added feature, or a node.
bool is_solid(const Thing *thing);
bool has_sizes(const Thing *thing);
bool has_adjective(const Thing *thing, const char *name);
const Rule *find_rule(const Thing *thing, RuleKind kind);
// The stated size with one of these nouns and no qualifier, or NULL. The list ends in NULL.
const Size *find_size(const Thing *thing, const char *const *nouns);
#define FIND_SIZE(thing, ...) find_size((thing), (const char *const[]){__VA_ARGS__, NULL})
// Whether the vocabulary lists the word, or one that it is like, under this key of `kin`.
bool is_kin(const Scene *scene, const FeatureWord *word, const char *kin);
// Its name or its noun.
const char *thing_label(const Thing *thing);
const char *size_label(Arena *arena, SizeName name);

#endif
