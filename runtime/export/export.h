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
    bool follow;            // the viewer page reloads itself when its file changes
} View;

typedef struct {
    Arena *arena;
    const Program *program; // as compiled, not optimised
    const Model *model;     // NULL for a format that needs only the program
    const RunOptions *run;
    View view;
    const bool *only; // by ref: the instructions that a graph shows. NULL for all
    // For the programs that the viewer runs to replay the history. NULL runs them as they are.
    Program *(*optimise)(Arena *arena, const Program *program);
    Diagnostics *diagnostics;
} Export;

// False after reporting why.
typedef bool Writer(const Export *job, Text *out);

#endif
