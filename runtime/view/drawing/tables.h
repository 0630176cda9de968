// The foot of a sheet: its title block, and its list of parts or of features.
#ifndef PLAINPART_RUNTIME_VIEW_DRAWING_TABLES_H
#define PLAINPART_RUNTIME_VIEW_DRAWING_TABLES_H

#include "runtime/view/drawing/page.h"
#include "runtime/view/scene.h"

#define SHEET_BORDER 10.0

typedef struct {
    const char *title;
    const char *scale;
    const char *paper;
    const char *remark;   // in the place of the source's name, or NULL
    size_t number, count; // of sheets
    bool complete;        // no dimension was left out
} SheetFacts;

// Returns the height of its top. `listed` is how many parts of an assembly it had room for.
double draw_list(Page *page, const Model *model, const Scene *scene, size_t *listed);
void draw_title_block(Page *page, const Scene *scene, const SheetFacts *facts);

#endif
