// Tools for changing the copy of a thing that a siting works from. The scene's own lists are never
// written to.
#ifndef PLAINPART_COMPILER_LOWER_REWRITING_H
#define PLAINPART_COMPILER_LOWER_REWRITING_H

#include "compiler/lower/siting.h"

// Makes the rules and sizes safe to change. Pointers into them go stale, but for `face_rule`.
void own_lists(Siting *siting, Thing *thing);
void push_rule(Siting *siting, Thing *thing, Rule rule);
void replace_site(Siting *siting, Thing *thing, const Rule *rule, Site site);
void run_along(Siting *siting, Thing *thing, int axis);
void add_size(Siting *siting, Thing *thing, SizeName name, double value);
double take_size(Siting *siting, Thing *thing, const char *qualifier, const char *noun);
void rename_size(Siting *siting, Thing *thing, const char *noun, SizeName name);
// Gives names to two unnamed sizes.
void name_extents(Siting *siting, Thing *thing, const char *first, const char *second);
void change_word(Siting *siting, Thing *thing, const char *name);
// Brings the siting's form up to date.
void reprobe(Siting *siting);

// In fitting.c and standing.c.
const Rule *find_edge_rule(const Siting *siting);
void fit_added(Siting *siting, Thing *thing);

// In meetings.c. A solid that is square to its host or goes through it; a bar that stands out from
// its face; and two things that make room for one between them.
void fit_meeting(Siting *siting, Thing *thing);
// A flat piece "attached to the edge" of another carries on from it.
void fit_extension(Siting *siting, Thing *thing);
void fit_to_normal(Siting *siting, Thing *thing);
void fit_parting(Siting *siting, Thing *thing);

bool has_depth(const Siting *siting);
bool is_placing(const Rule *rule);
SideSet upright_sides(const Siting *siting, const Site *site);
Site site_of_sides(Meaning part, SideSet sides);

#endif
