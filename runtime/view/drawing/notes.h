// The dimensions, centre lines and call-outs of a view. They are chosen before the scale is, in the
// camera's coordinates.
#ifndef PLAINPART_RUNTIME_VIEW_DRAWING_NOTES_H
#define PLAINPART_RUNTIME_VIEW_DRAWING_NOTES_H

#include "runtime/view/drawing/projection.h"

// When a side has no room for all its ordinates, the later kinds go first.
typedef enum { ORDINATE_DATUM, ORDINATE_CENTRE, ORDINATE_FACE, ORDINATE_CORNER } OrdinateKind;

typedef struct {
    OrdinateKind kind;
    double at;
    double reach; // the other coordinate, where its extension line starts
} Ordinate;

typedef VEC(Ordinate) Ordinates;

typedef struct {
    const char *text; // may have several lines
    Vec3 target;
    double radius; // the leader stops this far from the target
} Callout;

typedef struct {
    Vec3 centre;
    double radius;
} Ring;

typedef struct {
    Vec3 from, to;
} AxisLine;

// Of a cylinder seen from the side.
typedef struct {
    AxisLine axis;
    double radius;
    const char *text;
} Diameter;

// Arrays of two are by the direction measured: across, up.
typedef struct {
    const char *name;
    Sight *sight;
    Box bounds;
    bool pictorial;
    bool overall[2];
    bool turned[2]; // the overall size is a diameter, and the datum its centre
    double datum[2];
    Ordinates ordinates[2];
    VEC(Callout) callouts;
    VEC(Ring) crosses;
    VEC(Ring) pitch_circles;
    VEC(AxisLine) axes;
    VEC(Diameter) diameters;
} Notes;

// Shares out what there is to say among views that look along the model's axes.
void notes_choose(Arena *arena, const Model *model, Notes *views, size_t count);

// The paper that a view's notes take beside it, and the least height that they need.
typedef struct {
    double left, right, below, above;
    double height;
} Margins;

Margins notes_margins(const Notes *notes);
// False if some had to be left out for want of room.
bool notes_draw(Layer *layer, const Notes *notes, Placing placing);
// A numbered balloon for each of the first `count` parts, in columns on both sides of a view.
void draw_balloons(Layer *layer, const Notes *notes, Placing placing, size_t count);
Margins balloon_margins(size_t count);

#endif
