// The verbs that draw, extrude, move, copy, assemble and edit things, or ask for output.
#ifndef PLAINPART_COMPILER_READ_OPERATING_H
#define PLAINPART_COMPILER_READ_OPERATING_H

#include "compiler/read/reader.h"

// figures.c. False when the group is no line, arc, polygon, path or surface.
bool draw_figure(Action *action, const Group *group);
void add_outline_points(Action *action, const Points *points);
// Whether an outline of lines and arcs is being drawn.
bool is_pending_outline(Reader *reader);
void close_outline(Action *action);

// sketching.c. True when it has read the clause, so that the verb's own handler isn't wanted.
bool read_step_idiom(Action *action);
// Puts the sentence's new outlines on the plane that was chosen for them.
void settle_sketches(Action *action);

// extruding.c
void act_extrude(Action *action);
void act_revolve(Action *action);
void act_sweep(Action *action);
void act_loft(Action *action);

// moving.c
void act_move(Action *action);
void act_rotate(Action *action);
void act_scale(Action *action);
// Takes the clause's "10 to the right" and "by (0, 5, 0)". False when it has none.
bool take_displacement(Action *action, Vec3 *by);
Thing *add_motion(Action *action, const Things *things, Motion motion);
// Takes the clause's plane of reflection or cutting, as the axis square to it.
bool take_plane(Action *action, Phrase *phrase, int *axis, Site *site, double *level);

// copying.c
void act_mirror(Action *action);
void act_copy(Action *action);
void copy_things(Action *action, const Things *things, int copies, bool instance);

// assembling.c
void act_assemble(Action *action);
bool put_in_assembly(Action *action, const Phrase *phrase);
Thing *define_node(Action *action, const Group *group);
// "as lid", "as a separate object"
void describe_as(Action *action, const Group *group);

// editing.c
void act_change(Action *action);
void act_resize(Action *action);
void change_size(Action *action, Thing *thing, SizeTerm term, Amount amount);
// Drops the rules that a changed one replaces.
void forget_place(Action *action, Thing *thing, const Rule *rule);
void act_delete(Action *action);
void delete_things(Action *action, const Things *things);
void act_name(Action *action);
void act_replace(Action *action);

// requests.c
void act_display(Action *action);
void act_file(Action *action);
void use_vocabulary(Action *action, const char *path, Span span);
// The first text in quotes among the clause's phrases, as written; or NULL.
const char *take_quoted(Action *action, Span *span);

#endif
