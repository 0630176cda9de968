// Output formats. Each writer appends a whole file to a buffer.
#ifndef PLAINPART_RUNTIME_EXPORT_EXPORT_H
#define PLAINPART_RUNTIME_EXPORT_EXPORT_H

#include "runtime/execute.h"

// How pictures and drawings show a model. A zeroed View is the default for the format.
typedef struct {
    const char *name; // "front", "back", "top", "bottom", "left", "right" or "isometric"
    double zoom;
    double pan_x, pan_y;    // mm, across and up the picture
    unsigned width, height; // pixels
    Strings hidden;         // names of nodes to leave out
    const char *subject;    // the name of the only node to show
} View;

typedef struct {
    Arena *arena;
    const Program *program;
    const Model *model; // NULL for a format that needs only the program
    const RunOptions *run;
    View view;
    Diagnostics *diagnostics;
} Export;

// False after reporting why.
typedef bool Writer(const Export *job, Text *out);

#endif
