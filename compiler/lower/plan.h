// The coordinates of one thing on its face, while its rules are being applied.
#ifndef PLAINPART_COMPILER_LOWER_PLAN_H
#define PLAINPART_COMPILER_LOWER_PLAN_H

#include "compiler/lower/siting.h"

typedef enum { UNSET, BY_DEFAULT, STATED } Firmness;

typedef struct {
    Siting *siting;
    int lateral[2];
    Vec3 at;
    Firmness firmness[3];
    const Rule *fixed_by[3];
    Doubles stops[3]; // every value that was listed for the copies, in order
    SideSet anchors[2 * SIDE_COUNT];
    size_t anchor_count;
    const Rule *anchor_rule;
    const Rule *inset[3];
    Footing footing;
    bool mirrored; // it takes the place opposite its model's
} Plan;

static inline int normal_axis(const Plan *plan) {
    return side_axis(plan->siting->normal);
}

static inline int other_lateral(const Plan *plan, int axis) {
    return axis == plan->lateral[0] ? plan->lateral[1] : plan->lateral[0];
}

static inline bool is_round_face(const Plan *plan) {
    return plan->siting->host_axis == normal_axis(plan);
}

// plan.c
// A second, different value is an error, unless there are copies to take it.
void fix_coordinate(Plan *plan, int axis, double value, const Rule *rule);
void suggest_coordinate(Plan *plan, int axis, double value);
int side_in_face(const Plan *plan, const Site *site, int side);
SideSet sides_in_face(const Plan *plan, const Site *site, SideSet sides);
double own_offset(const Plan *plan, const Rule *rule, int axis, bool centred);
bool measures_to_centre(const Plan *plan, const Rule *rule, int axis);
double inset_from(Plan *plan, const Rule *rule, Box box, int side);
int length_axis(const Plan *plan, Box box);
int unnamed_axis(const Plan *plan, const Rule *rule);
// Which of two ends or sides the text means by "one" and "the other".
int unnamed_side(Siting *siting, const Site *site, int axis);
bool is_lateral(const Plan *plan, const Rule *rule);

// positions.c
Vec3 find_datum(Plan *plan, const Rule *rule, Vec3 *inward);

// constraints.c
void apply_rule(Plan *plan, const Rule *rule);

// distances.c
void apply_distance(Plan *plan, const Rule *rule);
// The origin, a centre, a centre line or another feature, as against a side of the host.
bool is_landmark(const Siting *siting, const Site *site);
void offset_from(Plan *plan, const Rule *rule, int side);
// Whether "to the right of the bore" only gives the direction of a distance from it.
bool only_points_the_way(const Plan *plan, const Rule *rule);

// crosschecks.c
void crosscheck(Plan *plan);

// anchors.c. An anchor is a side or a corner of the host, for one copy to lie toward.
void add_anchor(Plan *plan, SideSet sides);
void set_anchors(Plan *plan, const Rule *rule);
void anchor_insets(Plan *plan);
void place_at_anchors(Plan *plan);
// Each copy lies toward its anchor, at the distance from the centre that was given.
void aim_at_anchors(Plan *plan);

#endif
