// Places on a thing, named by role and direction so that they survive a change of size.
#ifndef PLAINPART_COMPILER_SITE_H
#define PLAINPART_COMPILER_SITE_H

#include "base/geometry.h"
#include "lexicon/words.h"

typedef struct Thing Thing;

// In the order of SIDE_RIGHT to SIDE_BOTTOM: the positive side of each axis, then the negative.
enum { NO_SIDE = -1, AT_RIGHT, AT_LEFT, AT_BACK, AT_FRONT, AT_TOP, AT_BOTTOM, SIDE_COUNT };
enum { NO_AXIS = -1, ALL_AXES = 7 };

// Sides that meet: "front left".
typedef unsigned SideSet;
typedef uint64_t Traits;

#define BIT(index) (1U << (unsigned)(index))
#define TRAIT(meaning) ((Traits)1 << (unsigned)((meaning)-TRAIT_THROUGH))

typedef struct {
    Thing *thing;   // NULL when the text leaves it to be understood
    Meaning part;   // a PART_, or NOUN_ORIGIN, NOUN_PLANE or NOUN_GROUND; none for the thing itself
    Meaning within; // the part that holds it: the edge in "the middle of the top edge"
    SideSet face;   // the face that holds it
    unsigned char sides[SIDE_COUNT]; // one SideSet for each that is listed
    unsigned char side_count;
    SideSet half;  // "the left half"
    unsigned axes; // that it runs along
    Traits traits;
    int count;            // 0 when not said
    bool several;         // a plural, or "each"
    bool each;            // a count is of those at each of these
    bool all;             // "all the edges"
    double length, width; // "the 20 mm edges", "the 60 by 20 face"
    Span span;
} Site;

static inline int side_axis(int side) {
    return side / 2;
}

static inline double side_sign(int side) {
    return side % 2 ? -1 : 1;
}

static inline int side_of(int axis, double sign) {
    return 2 * axis + (sign < 0);
}

static inline int opposite_side(int side) {
    return side_of(side_axis(side), -side_sign(side));
}

static inline Vec3 side_vector(int side) {
    return vec3_axis(side_axis(side), side_sign(side));
}

static inline double box_side(Box box, int side) {
    return (side % 2 ? box.min : box.max).at[side_axis(side)];
}

// The index of the only bit that is set, or -1.
static inline int only_bit(unsigned bits) {
    return __builtin_popcount(bits) == 1 ? __builtin_ctz(bits) : -1;
}

static inline SideSet axis_sides(int axis) {
    return BIT(2 * axis) | BIT(2 * axis + 1);
}

// The one side of the set that lies on an axis, or NO_SIDE.
static inline int side_on_axis(SideSet sides, int axis) {
    return only_bit(sides & axis_sides(axis));
}

// The part that it is, or is the middle of.
static inline Meaning site_part(const Site *site) {
    return site->part == PART_CENTRE ? site->within : site->part;
}

static inline bool site_has(const Site *site, Meaning trait) {
    return (site->traits & TRAIT(trait)) != 0;
}

// Every side that the site lists.
SideSet site_sides(const Site *site);
// The side that a direction points to, or NO_SIDE when it is oblique.
int side_toward(Vec3 direction);
const char *side_name(int side);
const char *axis_name(int axis);

#endif
