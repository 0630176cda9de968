// The solids that the direct builder can hold: walls that stand along Z and never cross.
//
// A band is one stretch of wall: a loop, offset by an amount that may vary with the height. An
// upright line as its section gives an extrusion's side, a sloping one a cone or chamfer, and an
// arc a torus, sphere or fillet. The flat faces follow from where the bands end.
#ifndef PLAINPART_RUNTIME_DIRECT_STACK_H
#define PLAINPART_RUNTIME_DIRECT_STACK_H

#include "runtime/direct/loop.h"
#include "runtime/ir/program.h"

// The moves, places and features that a face has come through, from the innermost outward.
typedef struct Mark Mark;
struct Mark {
    IrRef ref;
    IrRef maker; // as in Face
    const Mark *outer;
};

// The marks of other faces that may have been merged into one.
typedef struct Rival Rival;
struct Rival {
    const Mark *mark;
    const Rival *next;
};

typedef struct {
    const Loop *loop;
    // X is the offset and Y the height, which only rises or only falls. The material is on its
    // left, so it rises on the outside of a boss and falls on the inside of a hole.
    Segment section;
    const Mark *mark;
    const Rival *rivals;
    const Mark *const *segment_marks; // in place of `mark`, where they differ; or NULL
} Band;

typedef struct {
    Ring ring;
    bool hole;
} Border;

// A flat end of one of the operands. It serves only to tell whose a flat face is.
typedef struct {
    Ring ring;
    double level;
    const Mark *mark;
} Cap;

typedef struct {
    VEC(Band) bands;
    VEC(Cap) caps;
} Stack;

static inline IrRef mark_maker(const Mark *mark) {
    return mark ? mark->maker : 0;
}

static inline const Mark *band_mark(const Band *band, size_t segment) {
    return band->segment_marks ? band->segment_marks[segment] : band->mark;
}

static inline bool band_rises(const Band *band) {
    return band->section.to.y > band->section.from.y;
}

static inline double band_bottom(const Band *band) {
    return band_rises(band) ? band->section.from.y : band->section.to.y;
}

static inline double band_top(const Band *band) {
    return band_rises(band) ? band->section.to.y : band->section.from.y;
}

static inline bool band_is_upright(const Band *band) {
    return !segment_is_arc(&band->section) && band->section.from.x == band->section.to.x;
}

// Adds what one segment of a section gives: bands, a cap, or nothing along a circle's own axis.
// False if a ring on the way is unsound.
bool stack_add(Pool *pool, Stack *stack, const Loop *loop, const Segment *section,
               const Mark *mark);
// The same, for a section that only rises or only falls.
bool stack_add_band(Pool *pool, Stack *stack, Band band);
// Adds the wall between two heights that is the border at `start`. The material grows by `growth`.
bool stack_add_prism(Pool *pool, Stack *stack, Border border, double start, double end,
                     double growth, const Mark *mark);

void add_rival(Arena *arena, const Rival **rivals, const Mark *mark);
// Notes that `other` lay in the same surface.
void band_absorb(Arena *arena, Band *band, const Band *other);

Box band_box(const Band *band);
// The greatest product of `direction` with a point of the curve that one corner of the loop traces,
// or of the face that one of its segments does.
double band_corner_extreme(const Band *band, size_t corner, Vec3 direction);
double band_face_extreme(const Band *band, size_t segment, Vec3 direction);
// How `a` lies to `b`, which has another loop, at all the heights that they share.
Nesting band_nesting(const Band *a, const Band *b, double clearance);
// Tight, after `frame`.
Box stack_bounds(const Stack *stack, Transform frame);

#endif
