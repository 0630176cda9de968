// The verbs that draw, extrude, move, copy, assemble and edit things, or ask for output.
#ifndef PLAINPART_COMPILER_READ_OPERATING_H
#define PLAINPART_COMPILER_READ_OPERATING_H

#include "compiler/read/reader.h"
#include "grammar/callouts.h"

// gauges.c. "the number of holes", and the distance between "the two holes".
bool gauge_count(Reader *reader, const Group *counted, Gauge *gauge);
bool gauge_between(Reader *reader, const Things *things, Gauge *gauge);

// claims.c. "it fits in …", "the lid touches the base", "there are 4 holes". False for any other.
bool read_plain_claim(Reader *reader, const Phrases *phrases, size_t *index, Span span);
// "the lid clears the base by at least 2"
bool clears_by(Reader *reader, const Phrases *phrases, size_t index, Span span);

// joint_claims.c
Things all_objects(Reader *reader);
// The group of a claim's subject that says "each" or "both", and what it stands for; or NULL.
Group *each_of(Reader *reader, const Phrase *subject, Things *things);
// "the total mass of a and b", "a and b together weigh". Each is false for any other subject.
bool read_sum(Reader *reader, const Phrases *phrases, size_t *index, Amount *sum);
// "a and b are 10 apart"
bool read_pair(Reader *reader, const Phrases *phrases, size_t *index, Gauge *gauge);

// cues.c. A cue is a key under `cue:` in the vocabulary.
bool holds_cue(const Phrase *phrase, const char *cue);
// Marks every such phrase that holds no number.
bool take_cue(Action *action, const char *cue);
// Finds a cue even among the fillers, which the parser drops.
bool span_says(Reader *reader, Span span, const char *cue);
// The next phrase, used or not.
Phrase *phrase_after(const Action *action, const Phrase *phrase);
// The number of "10 high" or of "a height of 10", and the word that names it.
const Measure *number_in(const Phrase *phrase);
const Word *name_of_number(const Phrase *phrase);
bool names_size(const Word *word, const char *noun);
const Word *preposition_for(Reader *reader, Meaning meaning, Span span);
bool is_angle(const Phrase *phrase);
bool read_angle(Reader *reader, const Phrase *phrase, double *angle);
// "(1, 2)", "the point (1, 2, 3)", "the origin". False when it is none.
bool read_point(Reader *reader, const Phrase *phrase, Vec3 *at);
// "x = 5", "the plane x = 5"
bool take_equation(Action *action, Phrase *phrase, int *axis, double *value);
// The axes of "X and Y" in order; a plane gives the axis square to it.
size_t listed_axes(const Group *group, int axes[3]);
// "3 times", "twice", "2 more times"
bool take_times(Action *action, Amount *times, bool *more);
// What a verb has left would otherwise be read as a place or a size. True after an error.
bool refuse_leftovers(Action *action);
// It holds no number and no negation.
bool is_numberless(const Clause *clause);
// Once a step is fully given, "so that it lies flat" only says why.
void skip_purpose(Action *action);
bool is_bracketed(const Phrase *phrase);
// Checks "(half its height)" or "which is half its height" after the phrase of a distance.
void check_restated(Action *action, const Phrase *phrase, double value);

// The verb's object is a new flat shape.
bool draws_outline(const Action *action);

// insets.c. Each is true when it has read the clause.
bool shrinks_outline(Action *action);
bool offsets_to_new_outline(Action *action);

// figures.c. False when the group is no line, arc, polygon, path or surface.
bool draw_figure(Action *action, const Group *group);
// The path of a sweep.
Thing *trace_path(Action *action, const Group *group);
void add_outline_points(Action *action, const Points *points);
Thing *new_figure(Action *action, ThingKind kind, const char *noun, Span span);
void append_point(Reader *reader, Thing *thing, Point point);
// Lets the latest path or strokes be extruded, and be called "the triangle".
void close_latest_figure(Reader *reader);
int count_points(const Action *action);
bool has_points(const Action *action, Meaning preposition);
// Takes the points of the clause in order, whatever leads each: "from …", "to …", "through …".
Points take_points(Action *action);
// "in order", "with straight lines" and "the points" say no more than the list does.
void take_list_words(Action *action);

// vertices.c
// "Its vertices are …", "… using the points …": the corners of a shape that is named already.
bool give_corners(Action *action);
// Makes a plain list of "[(0, 0), (4, 0)]", "A(0, 0), B(4, 0)" or "the top vertex at (0, 4), …".
void tidy_points(Action *action);

// strokes.c
// Whether an outline of lines and arcs is being drawn.
bool is_pending_outline(Reader *reader);
void close_outline(Action *action);
// Each is false when the clause draws no line or arc. `group` is the first that it names.
bool draw_strokes(Action *action, const Group *group);
bool continue_strokes(Action *action);

// outlines.c
// Takes the verb's object and puts the outline that leads in focus. `followers` share its fate.
bool take_sketches(Action *action, Things *followers);
bool names_region(Reader *reader, const Group *group);
// Makes the cut in focus a ring, which leaves what is within `inner` standing.
void cut_between(Action *action, const Things *inner);
void part_last_extent(Action *action);
void mark_made(Action *action, const Things *followers, Making making);
// Reports a thing in focus that is no flat outline.
bool need_sketch(Action *action);
// The face that the text has put it on, or NO_SIDE.
int face_named(const Thing *thing);
// "as a cut", "to remove material"
bool take_cutting(Action *action);

// "The extrusion depth is 5" is said of every outline that waits in the sketch.
void extrude_whole_sketch(Action *action);
bool is_only_centred(const Thing *thing);

// piercing.c
// "Cut it 4 deep", "Use the circle to cut a hole". False when no outline waits on a solid.
bool cuts_with_outline(Action *action);
// "Cut off each corner with a triangle" is to cut that triangle from each corner.
void reword_cutter(Action *action);
// "Use the rod to cut the block". False for any other clause.
bool cuts_with_focus(Action *action);
// "Take the difference between the two". False for any other clause.
bool takes_difference(Action *action);
// An outline that has cut is the hole or slot that the text spoke of in passing.
void fulfil_announced_cut(Action *action, Thing *thing);
// What was cut out of the outline while it was flat goes the way that it is extruded.
void carry_cuts(Action *action, Thing *leader);

// reshaping.c
// A triangle that points left, or stands on the left edge of another outline, turns in its plane.
void point_in_plane(Reader *reader, Thing *thing);
// Each is false when the clause says no such thing of a flat outline.
// "Cut the circle in half", "Remove a quarter of it"
bool halves_outline(Action *action);
// "… and stack them": outlines that were drawn together leave their plane.
bool unnests_outlines(Action *action);

// narration.c
// Gives "by a small amount, specifically 2" and its like the plain form "by a distance of 2".
void reword_distance(Action *action);
// In "with an extrusion of 2", it is a size.
void name_extrusions(Action *action);
// "…, leaving a thin wall" and "…, cutting the block" only say what comes of extruding the thing.
void skip_outcome(Action *action, const Thing *thing);
// Each is true when it has read the clause.
bool empties_outlines(Action *action);
bool restates_extrusion(Action *action);
bool moves_as_needed(Action *action);
bool tells_overlap(Action *action);
bool redraws_part(Action *action);
bool leaves_outline_flat(Action *action);

// step_idioms.c. True when it has read the clause, so that the verb's own handler isn't wanted.
bool read_step_idiom(Action *action);

// sketching.c
bool read_sketching_idiom(Action *action);
// Puts the sentence's new outlines on the plane that was chosen for them.
void settle_sketches(Action *action);

// extruding.c
void act_extrude(Action *action);
// Takes the distance and the direction for the extrusion in focus.
void continue_extrusion(Action *action);
bool is_axial_noun(const Word *word);

// faces.c. "Extrude the top face by 5", "Push the right face in by 3". False when it is no face.
bool push_face(Action *action);

// sweeping.c
void act_revolve(Action *action);
// Takes the angle and the axis for the revolution in focus.
void continue_revolution(Action *action);
void act_sweep(Action *action);
// At the end of the text: reports a path that nothing follows.
void check_paths_used(Reader *reader);

// lofting.c
void act_loft(Action *action);

// moving.c
void act_move(Action *action);
// Takes the verb's object. "it" after a cut is the part, unless `cuts_fit`.
bool take_moved(Action *action, Things *things, bool cuts_fit);
bool mentions_axis(const Action *action, int axis);
// Takes the clause's "10 to the right" and "by (0, 5, 0)". False when it has none.
bool take_displacement(Action *action, Vec3 *by);
Thing *add_motion(Action *action, const Things *things, Motion motion);

// turning.c
void act_rotate(Action *action);

// scaling.c
// "half its size", "twice as big"
bool is_share_of_size(const Expression *value);
void act_scale(Action *action);

// mirroring.c
void act_mirror(Action *action);
// Takes the clause's plane of reflection or cutting, as the axis square to it.
bool take_plane(Action *action, Phrase *phrase, int *axis, Site *site, double *level);

// copying.c
Thing *new_image(Action *action, Thing *thing);
Thing *copy_node(Action *action, Thing *node, bool instance);
// The object that copying a thing would copy whole, or NULL.
Thing *node_to_copy(Reader *reader, Thing *thing, bool instance);
bool read_copying_idiom(Action *action);
void act_copy(Action *action);
void copy_things(Action *action, const Things *things, int copies, bool instance);

// assembling.c
void act_assemble(Action *action);
bool put_in_assembly(Action *action, const Phrase *phrase);
// The objects and assemblies that are in no assembly.
Things top_nodes(Reader *reader);
// "the model", "everything", when that is more than the current object.
bool means_whole_model(Reader *reader, const Group *group);
// Takes "everything" or "the model" as the verb's object, once there are several objects.
bool take_whole_model(Action *action, Things *things);
bool read_assembly_idiom(Action *action);
void settle_homes(Action *action);
Thing *define_node(Action *action, const Group *group);
// "as lid", "as a separate object"
void describe_as(Action *action, const Group *group);

// editing.c
void act_change(Action *action);
// "Thicken the plate", "Make it 8 thick instead". True when it has read the clause.
bool read_editing_idiom(Action *action);
void act_resize(Action *action);
void change_size(Action *action, Thing *thing, SizeTerm term, Amount amount);
// Drops the rules that a changed one replaces.
void forget_place(Action *action, Thing *thing, const Rule *rule);
// Gives the feature in focus another shape.
void change_shape(Action *action, const Group *group);

// deleting.c
void act_delete(Action *action);
void delete_things(Action *action, const Things *things);
void act_name(Action *action);
void act_replace(Action *action);

// requests.c
void act_display(Action *action);
// "Run "part.plain"", "End the session"
bool read_request_idiom(Action *action);
void act_file(Action *action);
void use_vocabulary(Action *action, const char *path, Span span);
// The first text in quotes among the clause's phrases, as written; or NULL.
const char *take_quoted(Action *action, Span *span);

#endif
