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
    Box box;
    int tip; // the side that is its free end
} Leg;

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
    Leg legs[3];           // one for each face, on a bracket
    const Leg *leg;        // the one being worked on, or NULL
    SideSet whole_sides;   // distances from these are from the object's, not the host's
    bool faces_excepted;
    bool stands_inside; // on the floor of a hollow host
    bool encircles;     // it goes round its host, on the same axis
    bool encloses;      // its host holds its middle
    bool radial;        // copies turn about the host's axis

    double span; // its length, when it runs right across its host
    Vec3 gap;    // the extents that it must fill
    Transform turn;
    Form form;
    Box own; // turned, about the thing's origin

    Positions positions;
    bool level_fixed;   // the rules gave the coordinate along the normal
    bool place_assumed; // in part
    bool failed;
} Siting;

static inline bool is_flat(const Thing *thing) {
    return thing->sketch != NULL;
}

// faces.c
void choose_faces(Siting *siting);

// entries.c. Of the two sides on an axis, the one that is seen: the right, the front or the top.
int facing_side(int axis);
// A round cutter that is wider than a face can't be meant to go into it.
bool overflows_face(const Siting *siting, int side);
// The side that a stated direction has it come from, or NO_SIDE.
int directed_side(Siting *siting);
// The side that its host and its distances leave for it.
int inferred_side(Siting *siting);

// hosts.c
void choose_host(Siting *siting);
// Whether the thing is an outline that sits on an edge by its flat side.
bool is_half_round(const Siting *siting);
Box site_box(Siting *siting, const Site *site);
// That of its box, but for outlines such as a triangle that have a centre of their own.
Vec3 site_centre(Siting *siting, const Site *site);
// How many sides the host has, when it is a regular polygon; or 0.
int regular_sides(const Siting *siting);
// The space inside a hollow host; the host's own box when it has none.
Box inner_box(Siting *siting);
// "below the boss", when the boss stands on a plate, is on the plate's other face.
bool is_across_host(const Siting *siting, const Rule *rule);
bool is_of_kin(const Siting *siting, const char *kin);
// The same, of the noun that the text used for it.
bool is_named_as(const Siting *siting, const char *kin);
// Whether a word of the thing's introduction has this meaning: "an internal groove".
bool is_tagged(const Siting *siting, Meaning meaning);
// The way that the host's length lies, not counting `excluded` unless the host is round.
int host_length_axis(const Siting *siting, int excluded);

// plan.c. "the large end" of a taper or of a stepped shaft.
int side_of_sized_end(Siting *siting, const Site *site, int axis);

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
void refuse_place(Siting *siting, Span span, const char *code, const char *hint, const char *format,
                  ...) PRINTF_LIKE(5);
// The two axes in the face, as "at (u, v)" takes them.
void lateral_axes(int normal, int lateral[2]);

// patterns.c. What the other rules have settled, for a pattern to start from.
typedef struct {
    int start[3];        // the side of the host that it was measured from, or NO_SIDE
    double inset[3];     // from both ends, or below zero
    double radius;       // or below zero
    Vec3 centre;         // of a ring
    bool from_first[3];  // that distance is of the first copy alone
    bool from_middle[3]; // or of the middle of the pattern
    int listed[3];       // how many coordinates the text has listed
    bool starts_here;    // the position is that of the first copy
} Footing;

void spread_pattern(Siting *siting, const Footing *footing);
void refuse_unplaced(Siting *siting, const char *hint);

// rings.c
bool is_ring(const Siting *siting, const Footing *footing);
void spread_ring(Siting *siting, const Footing *footing);

// legs.c. False when the thing is not on a leg of a bracket.
bool choose_legs(Siting *siting);
// Makes the leg that has `faces[index]` the host's box.
void enter_leg(Siting *siting, size_t index);

// features.c. What is known of the shape before its place is.
Form probe_form(Lowering *lowering, const Thing *thing);

// fitting.c and runs.c. These rewrite `thing`, a copy that the siting works from, in plainer rules
// and sizes.
void fit_to_edges(Siting *siting, Thing *thing);
void fit_to_face(Siting *siting, Thing *thing);

// meetings.c. Those of the two things, or the two copies, that the rule puts something between.
void boxes_between(Siting *siting, const Rule *rule, Box boxes[2]);

// turned.c and borders.c. Each is false when the thing is not of its kind.
bool lower_turned(Siting *siting);
bool lower_bore_keyway(Siting *siting);
bool lower_border(Siting *siting);
// Finds the positions on an axis of a cut that goes right round its host. `plain` is a copy of the
// thing, which is left with only the rules that bear on that.
void slide_along_axis(Siting *siting, Thing *plain, int axis, double length);

// derived.c. For features whose shape comes from their host.
typedef struct {
    const char *name;
    double value;
} Dimension;

// The stated size, or else the unnamed one at `index`, or else 0.
double size_or_extent(const Thing *thing, const Size *size, size_t index);
// Tells of a size that the text leaves out.
double assume_size(Siting *siting, const char *name, double value, Operands *attributes);
// Marks the solid as the thing's. The list of dimensions ends with a NULL name.
Placed *adopt_solid(Siting *siting, IrRef solid, Form form, const Dimension *dimensions,
                    Operands attributes);
// `frame` is in the view.
void add_derived_copy(Siting *siting, Placed *placed, Transform frame);

// vetting.c
bool box_holds(Box outer, Box inner);
void check_adds_material(const Lowering *lowering, const Thing *thing, const Body *body, Box box);
void check_relations(Siting *siting, const Placed *placed);
void check_clearance(Siting *siting, const Placed *placed);

// levels.c
Copy settle_level(Siting *siting, const Placed *placed, Position position);
// As against standing inside it, or on whatever is highest.
bool rests_on_host(const Siting *siting);
void index_cut(Lowering *lowering, Body *body, Box box);

#endif
