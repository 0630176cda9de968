// libplainpart: plain-English part descriptions in, exact solids out.
//
// The library neither prints nor exits, and no result depends on the locale. A context and its
// parts are for one thread at a time; separate contexts may work in separate threads.
// Units are millimetres and grams. Strings are UTF-8.
#ifndef PLAINPART_H
#define PLAINPART_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#define PLAINPART_VERSION "0.1.0"

typedef struct PlainpartContext PlainpartContext; // the vocabulary, and one kernel worker
typedef struct PlainpartPart PlainpartPart;       // one text, and all that was made from it
typedef struct PlainpartNode PlainpartNode;       // an assembly or an object of a part

// The same numbers as the program's exit status.
typedef enum { PLAINPART_OK = 0, PLAINPART_BAD_INPUT = 1, PLAINPART_FAILURE = 3 } PlainpartStatus;

// Zero gives each its default.
typedef struct {
    const char *const *values; // "name=value" for each Let to override, then NULL
    double tolerance;          // the greatest distance between a mesh and the true surface
    double timeout;            // seconds of kernel work
    bool strict;               // an assumed size or a broken rule is an error
    bool read_files;           // sentences may read files, relative to the text's name
} PlainpartOptions;

typedef struct {
    const char *severity; // "note", "warning" or "error"
    const char *code, *message;
    const char *file; // NULL when no file is at fault
    unsigned line, column;
    const char *const *hints;
    size_t hint_count;
} PlainpartDiagnostic;

// In model coordinates, from the exact surfaces.
typedef struct {
    const char *name;
    const char *material, *colour; // either may be NULL; a colour is "#rrggbb"
    bool is_assembly;
    size_t child_count, bodies;
    double volume, area, mass;
    double centroid[3], min[3], max[3];
    double inertia[6]; // about the centroid: xx, yy, zz, and the plain integrals xy, xz, yz
} PlainpartProperties;

// Closed, in model coordinates, with the corners counter-clockwise from outside.
typedef struct {
    const double *vertices;  // x, y, z for each
    const uint32_t *corners; // three indices of vertices for each triangle
    size_t vertex_count, triangle_count;
} PlainpartMesh;

// `vocabularies` is NULL, or YAML texts and then NULL; a fault in one is reported by every part.
// The caller frees the context, after its parts. NULL when memory is short.
PlainpartContext *plainpart_context_new(const char *const *vocabularies);
void plainpart_context_free(PlainpartContext *context);
// The dictionary's entry, or NULL for an unknown word. The context owns it, until the next call.
const char *plainpart_lookup(PlainpartContext *context, const char *word);

// Compiles English or the intermediate program, building only what a size is measured from.
// Nothing passed is kept, and `options` may be NULL. The caller frees the part, whatever its
// status. NULL when memory is short.
PlainpartPart *plainpart_compile(PlainpartContext *context, const char *name, const char *text,
                                 size_t length, const PlainpartOptions *options);
void plainpart_part_free(PlainpartPart *part);
// After an error, the part does no more work.
PlainpartStatus plainpart_status(const PlainpartPart *part);

// The part owns all that the functions below give.

// False when `index` is past the last.
bool plainpart_diagnostic(const PlainpartPart *part, size_t index, PlainpartDiagnostic *diagnostic);
// Builds the model, and gives its root; NULL after an error. Sentences that would write a file or
// show something are passed over.
const PlainpartNode *plainpart_run(PlainpartPart *part);
// The answer to the text's question of that index, once it has run; NULL past the last.
const char *plainpart_answer(const PlainpartPart *part, size_t index);
// NULL past the last.
const PlainpartNode *plainpart_child(const PlainpartNode *node, size_t index);
PlainpartProperties plainpart_properties(const PlainpartNode *node);
// Moves a node in its parent's coordinates, by a matrix whose last column is the translation. Only
// the node and its path to the root are worked out again. False after an error.
bool plainpart_transform(PlainpartPart *part, const PlainpartNode *node, const double matrix[3][4]);
// Of an object, or of all the objects in an assembly. False after an error.
bool plainpart_mesh(PlainpartPart *part, const PlainpartNode *node, PlainpartMesh *mesh);
// The bytes of a file in any of the program's formats, such as "step", "stl" or "patches.json"
// (the B-spline surfaces), with a NUL after them. NULL after an error.
const char *plainpart_export(PlainpartPart *part, const char *format, size_t *length);

#ifdef __cplusplus
}
#endif

#endif
