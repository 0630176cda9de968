// What one clause says of an extrusion.
#ifndef PLAINPART_COMPILER_READ_EXTRUSION_H
#define PLAINPART_COMPILER_READ_EXTRUSION_H

#include "compiler/read/action.h"

typedef struct {
    Thing *thing;
    Phrase *distances[2];
    int sides[2]; // that go with those
    size_t count;
    Phrase *total; // of both ways
    unsigned axes;
    double levels[2]; // "from z = 5 to z = 15"
    bool has_level[2];
    double taper;
    bool brought_in; // by this clause, whose other sizes are the outline's
    bool overall;    // its distance is the height that the part comes to
    bool further;    // than it was extruded before
    bool negative, reversed, symmetric, each_way, cuts, adds, through;
} Extrusion;

// Takes every phrase of the clause that says how far, which way, or whether it cuts.
void gather_extrusion(Action *action, Extrusion *extrusion);
// Each is false when the phrase is not of its kind.
bool take_extruded_distance(Action *action, Phrase *phrase, Extrusion *extrusion);
bool take_extruded_way(Action *action, const Phrase *phrase, Extrusion *extrusion);

#endif
