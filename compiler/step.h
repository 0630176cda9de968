// The particulars of sketches, motions and inquiries.
#ifndef PLAINPART_COMPILER_STEP_H
#define PLAINPART_COMPILER_STEP_H

#include "compiler/rule.h"
#include "compiler/shapes/shapes.h"

// Starts the name of the `value` that stands for one call of a command.
#define CALL_PREFIX "call of "

typedef enum { SOLID_BY_EXTRUDING, SOLID_BY_REVOLVING, SOLID_BY_SWEEPING, SOLID_BY_LOFTING } Making;

// An arc that the text gives no sense.
typedef struct {
    size_t start;
    bool concave;
} FreeArc;

// How a flat outline becomes a solid.
typedef struct {
    bool drawn;    // the text calls it a sketch, so no thickness is assumed
    bool made;     // the text has said how it becomes a solid
    bool coplanar; // with its host, another sketch
    bool closed;
    bool symmetric;   // extruded both ways
    bool by_segments; // drawn a line or an arc at a time
    bool square;      // a surface with as many rows as columns
    Making making;
    Points points; // of an outline, a path or a surface
    VEC(FreeArc) free_arcs;
    Thing *beside;  // the sketch whose plane it shares
    Thing *follows; // the sketch whose extrusion it shares
    Thing *path;
    Site about;              // the axis of a revolution
    int pivot_axis;          // when `pivoted`, that axis passes through `pivot` on this one
    double pivot, clearance; // which is from the outline's centre to an axis that has no name
    bool pivoted, clear_to_edge;
    double angle, offset, taper;
    double behind;     // how much of its thickness lies behind its plane
    size_t unanchored; // the leading points, which count from a start that was only assumed
    bool apex;         // a point that a loft comes to
    int rows, columns; // of a surface
    bool from_control_points;
} Sketch;

typedef enum {
    MOTION_MOVE,
    MOTION_APPROACH, // by `distance`, toward `about`
    MOTION_TURN,
    MOTION_SCALE,
    MOTION_MIRROR,
    MOTION_ORIENT,
    MOTION_ANGLES
} MotionKind;

typedef struct {
    MotionKind kind;
    Vec3 vector; // the displacement, the axis, the factors, or three angles
    double angle, distance;
    Site about;
    Vec3 pivot; // when `pivoted`
    bool pivoted;
    bool of_host; // a mirror through the middle of what the feature is on
    Span purpose; // "so that …", which has to be true once the move is made
    bool to_size; // the factors are sizes to reach
    bool uniform; // and the one that is given serves for all
} Motion;

// Something measurable. `size` is used when `what` is NULL.
typedef struct {
    const char *what; // as in the `measure` instruction, or "location" or "separation"
    SizeName size;
    int axis;
    Site a, b;
    const Thing *wall; // the hollowing whose thickness is meant
    Vec3 offset;       // of `a` from `b`, when either is a bare point
    Span span;
} Gauge;

typedef struct {
    Gauge gauge;
    Comparison comparison;
    bool negated;
    double value, tolerance;
    const char *title;
    const char *unit;
} Inquiry;

#endif
