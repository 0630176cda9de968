// The arcs of an outline: what is said of one, and the bulge that this gives.
#ifndef PLAINPART_COMPILER_READ_ARCS_H
#define PLAINPART_COMPILER_READ_ARCS_H

#include "compiler/read/action.h"

typedef struct {
    Vec3 through, centre;
    double radius, angle;
    int sense; // 1 for counter-clockwise, -1 for clockwise, 0 when not said
    bool has_through, has_centre, tangent, concave;
} Arc;

// Each is false when the words say nothing of an arc.
bool read_arc_size(Reader *reader, const Measure *measure, const Word *noun, Arc *arc);
bool read_arc_word(const Word *word, Arc *arc);
bool read_arc_phrase(Reader *reader, const Phrase *phrase, Arc *arc);
// Curves the stroke from the point at `start` to `end`.
void bend_stroke(Reader *reader, Thing *thing, size_t start, Vec3 end, const Arc *arc, Span span);
// An arc with no sense given bulges outward, and which way that is shows only as the outline grows.
void face_arcs_outward(Sketch *sketch);

#endif
