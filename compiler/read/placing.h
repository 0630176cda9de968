// The phrases that place, arrange and clip things.
#ifndef PLAINPART_COMPILER_READ_PLACING_H
#define PLAINPART_COMPILER_READ_PLACING_H

#include "compiler/read/reader.h"

// places.c
void add_rule(Action *action, Rule rule);
Rule new_rule(const Action *action, RuleKind kind, Span span);
void describe_place(Action *action, Phrase *phrase);
// "up", "down": the way that it points or is cut.
void describe_direction(Action *action, int side, Span span);
// "along the length of the plate". False when the group names no such direction.
bool read_size_direction(Reader *reader, const Group *group, const Thing *self, Site *site);
// "the full length of the block", "through the thickness"
void describe_full_extent(Action *action, const Group *group, const SizeTerm *term);
void expect_distance(Action *action, Span span);

// idioms.c. False when the phrase starts none of them.
bool describe_placing(Action *action, Phrase *phrase);

// distances.c. Each is false when the phrases at the cursor are not of its kind.
bool describe_distance(Action *action, const Amount *amount, SizeTerm term);
bool describe_points(Action *action, const Measure *measure, const Word *preposition);
bool describe_coordinate(Action *action, const Group *group);
bool place_at_size(Action *action, const Group *group);
void place_between_sizes(Action *action, Phrase *phrase);

// arrangements.c
bool is_arrangement(const Group *group);
void describe_arrangement(Action *action, const Group *group);
// "at 3 o'clock"
bool describe_bearing(Action *action, const Group *group);
bool describe_bearings(Action *action, const Measure *measure, const Sense *unit);
bool describe_circle(Action *action, const Phrase *phrase);
void place_among_themselves(Action *action, Meaning how, Span span);
bool is_spacing(SizeName name);
void give_spacing(Action *action, SizeTerm term, const Amount *amount);
// "20 by 15 apart"
void give_pitches(Action *action, Amount amounts[2]);
// An angle around a circle, or a tilt.
void give_angle(Action *action, const Amount *amount);

// clipping.c
void act_clip(Action *action);
bool is_clipping(Action *action);

#endif
