// The round features of an object, recognised from its faces: holes, bosses and radii.
#ifndef PLAINPART_RUNTIME_VIEW_ROUNDS_H
#define PLAINPART_RUNTIME_VIEW_ROUNDS_H

#include "runtime/view/scene.h"

// A stretch of a cylinder, cone or torus, in one face or several.
typedef struct {
    SurfaceKind kind;
    bool concave;
    Vec3 origin, axis; // the same for all the bands on one line
    double ends[2];    // along the axis from the origin, rising
    double radii[2];   // at the ends
    bool floors[2];    // a flat or round face closes it there
    bool bends;        // it runs on into a bend, as in a pipe
    uint64_t sectors;  // a bit for each 64th of the way round that it covers
    Vec3 middle;       // a point on it, half way round
    IrRef maker;
    long long line[6]; // equal for the bands on one line
} Band;

// Concave bands that follow each other along an axis and go nearly all the way round.
typedef struct {
    const Band *bands;
    size_t count;
    bool open[2];
    bool undrillable; // it bends, or more of its object stands in it, as spokes do in a rim
    int mouth;        // the end that it is drilled from
    double radius;    // the greatest
    double narrowest;
} Hole;

typedef struct {
    VEC(Band) bands; // those on one line are together
    VEC(Hole) holes;
} Rounds;

// Of a skin under `map`, which must scale every direction alike.
Rounds rounds_of(Arena *arena, const Skin *skin, Transform map);

// From 0 to 1.
double band_share(const Band *band);
bool band_is_whole(const Band *band);
bool bands_coaxial(const Band *a, const Band *b);
// The middle of an end.
Vec3 band_end(const Band *band, int end);
Vec3 hole_end(const Hole *hole, int end);

#endif
