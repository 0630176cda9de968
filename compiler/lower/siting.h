// Finding where one thing goes: its host and face, the way it turns, its positions on the face,
// and its level. All of it is worked in `view`, where the host's faces are square to the axes.
#ifndef PLAINPART_COMPILER_LOWER_SITING_H
#define PLAINPART_COMPILER_LOWER_SITING_H

#include "compiler/lower/lowering.h"

typedef struct {
    Vec3 at;       // of the thing's origin
    double spin;   // about the normal
    SideSet sides; // of the host, that it lies toward
} Position;

typedef VEC(Position) Positions;

typedef struct {
    Lowering *lowering;
    const Thing *thing; // has the rules
    const Thing *object;
    bool cuts;
    bool relocates;   // it has a place already, which it keeps where the rules are silent
    Vec3 origin;      // that place
    bool pivots_here; // and a pattern starts from it

    const Thing *host;
    bool host_named;
    Box host_box;
    int host_axis; // when the host is round
    Transform view;

    int faces[SIDE_COUNT];
    size_t face_count;
    const Rule *face_rule; // that named them
    int normal;            // the face being worked on
    bool radial;           // copies turn about the host's axis

    Transform turn;
    Form form;
    Box own; // turned, about the thing's origin

    Positions positions;
    bool level_fixed;   // the rules gave the coordinate along the normal
    bool place_assumed; // in part
    bool failed;
} Siting;

// hosts.c
void choose_host(Siting *siting);
void choose_faces(Siting *siting);
// Whether the thing is an outline that sits on an edge by its flat side.
bool is_half_round(const Siting *siting);
Box site_box(Siting *siting, const Site *site);

// orientation.c
Transform face_frame(int side);
Transform orientation_matrix(Vec3 angles);
// Takes `from`, an axis of the thing, to a side.
Transform turn_toward(int from, int side);
// The axis that a rule of direction names, given the host. NO_AXIS when it names none.
int rule_axis(const Siting *siting, const Rule *rule);
void choose_turn(Siting *siting);

// positions.c
void find_positions(Siting *siting);
void note_place(Siting *siting, Span span, const char *format, ...) PRINTF_LIKE(3);
// The two axes in the face, as "at (u, v)" takes them.
void lateral_axes(int normal, int lateral[2]);

// patterns.c. What the other rules have settled, for a pattern to start from.
typedef struct {
    int start[3];     // the side of the host that it was measured from, or NO_SIDE
    double inset[3];  // from both ends, or below zero
    double radius;    // or below zero
    Vec3 centre;      // of a ring
    bool starts_here; // the position is that of the first copy
} Footing;

void spread_pattern(Siting *siting, const Footing *footing);

// recesses.c. False when the thing is not a groove around a round host.
bool lower_girdle(Siting *siting);

// levels.c
Copy settle_level(Siting *siting, const Placed *placed, Position position);
void index_cut(Lowering *lowering, Body *body, Box box);

#endif
