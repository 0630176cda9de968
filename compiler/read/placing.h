// The phrases that place, arrange and clip things.
#ifndef PLAINPART_COMPILER_READ_PLACING_H
#define PLAINPART_COMPILER_READ_PLACING_H

#include "compiler/read/reader.h"

// sites.c. Whether the vocabulary lists this very spelling under a key of `kin`.
bool word_is_kin(const Word *word, const char *kin);

// Whether it is a leg of the bracket being described, and so a site.
bool names_leg(Reader *reader, const Group *group);

// rules.c
void add_rule(Action *action, Rule rule);
Rule new_rule(const Action *action, RuleKind kind, Span span);
bool comes_later(const Thing *other, const Thing *thing);
// The rule that this sentence gave last, or NULL.
Rule *latest_rule(const Action *action);
void expect_distance(Action *action, Span span);

// prepositions.c
void describe_place(Action *action, Phrase *phrase);

// places.c
// The rule has its preposition and its site.
void place_at_site(Action *action, Rule rule);

// datums.c. False when the rule doesn't say where the origin is.
bool place_origin(Action *action, Rule rule);
// "at (5, 0) relative to the boss", "at x = 20 and y = 10 from the corner"
void place_relative(Action *action, Rule rule);

// directions.c
// Whether the phrase follows "centred" or its like.
bool is_centring(const Action *action);
// Whether it is a groove, a rib or the like, whose direction lies in its face.
bool runs_in_its_face(const Action *action);
// "up", "down": the way that it points or is cut.
void describe_direction(Action *action, int side, Span span);
// "along the length of the plate". False when the group names no such direction.
bool read_size_direction(Reader *reader, const Group *group, const Thing *self, Site *site);
// "the full length of the block", "through the thickness"
void describe_full_extent(Action *action, const Group *group, const SizeTerm *term);
void place_by_size(Action *action, Phrase *phrase, Meaning how);
void place_by_axis(Action *action, Rule rule, unsigned axes, int side);

// idioms.c. False when the phrase starts none of them.
bool describe_placing(Action *action, Phrase *phrase);
int plain_side(const Group *group);

// fellows.c. And so is this.
bool describe_fellows(Action *action, const Phrase *phrase);

// regions.c. And so is this.
bool describe_unmeasured(Action *action, const Phrase *phrase);

// subsets.c
// Members that the phrase places together become one pattern again.
void regroup_members(Action *action, const Phrase *phrase);
// "two at the front, and one at the back". False when the phrase starts no such list.
bool describe_subset(Action *action, const Phrase *phrase);

// portions.c
bool describe_portion(Action *action, const Phrase *phrase);
// "Turn the top 20 down to 12". False when the verb means to rotate.
bool act_turn_down(Action *action);

// coordinates.c. Each is false when the phrases at the cursor are not of its kind.
bool describe_points(Action *action, const Measure *measure, const Word *preposition);
bool describe_coordinate(Action *action, const Group *group);

// distances.c. And so is each of these.
bool describe_distance(Action *action, const Amount *amount, SizeTerm term);
// Reads what a distance is from, if that is what follows it.
bool describe_offset(Action *action, Rule rule, bool named);
bool read_landmark(Action *action, const Phrase *phrase, Rule *rule);
// Takes "in X" or "along the length" into the rule.
bool take_direction(Action *action, Rule *rule);

// The side that "above", "below", "behind" or "in front of" stands for; or NO_SIDE.
int side_beside(const Phrase *phrase);

// reaches.c. "5 into the block", "protrudes 10 from the face". False when the amount is a place.
bool describe_reach(Action *action, const Amount *amount);

// offsets.c
// False when the phrase is no list of distances, share of a size, or margin.
bool describe_distances(Action *action, const Phrase *phrase);

bool place_at_size(Action *action, const Group *group);
void place_between_sizes(Action *action, Phrase *phrase);

// arrangements.c
bool is_arrangement(const Group *group);
void describe_arrangement(Action *action, const Group *group);
bool describe_circle(Action *action, const Phrase *phrase);
bool describe_figure(Action *action, const Group *figure);
// "four holes forming a 60 by 30 rectangle". False when the verb's object is no such figure.
bool describe_formation(Action *action);

void add_grid(Action *action, double columns, double rows, Span span);

// pairs.c
void place_among_themselves(Action *action, Meaning how, Span span);
bool describe_pair(Action *action, Phrase *phrase);
// "A rod joins the two plates." False when the clause says something else.
bool joins_pair(Action *action);
// Two things that have no places yet are to leave room for the one in focus.
void make_room(Action *action, const Rule *between);
// "a 5 mm hole and an 8 mm hole, 30 apart". False when the spacing is of one thing's copies.
bool space_unlike(Action *action, Rule rule);
// Whether the verb has one solid go through another.
bool is_crossing(const Action *action);

// pitches.c
bool is_spacing(SizeName name);
void give_spacing(Action *action, SizeTerm term, const Amount *amount);
// "20 by 15 apart"
void give_pitches(Action *action, Amount amounts[2]);
void give_pitch_measure(Action *action, const Measure *measure);
// "on 60 by 30 centres", "at the corners of a 40 mm square", "with the rows 30 apart"
bool describe_pitches(Action *action, const Phrase *phrase);
// "The distance between the holes is 50". False when the clause names no such copies.
bool describe_named_spacing(Action *action, SizeTerm term, const Amount *amount);

// bearings.c
// "at 3 o'clock"
bool describe_bearing(Action *action, const Group *group);
bool describe_bearings(Action *action, const Measure *measure, const Sense *unit);
// "on the same circle", "at 90 degrees to each other", "offset 45 degrees"
bool describe_round_place(Action *action, const Phrase *phrase);
// "spread over 180 degrees", "at 12, 4 and 8 o'clock"
bool describe_sweep(Action *action, const Phrase *phrase);
// An angle around a circle, or a tilt.
void give_angle(Action *action, const Amount *amount);

// clipping.c
void act_clip(Action *action);
bool is_clipping(Action *action);

#endif
