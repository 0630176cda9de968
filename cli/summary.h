// A model in a few lines, for people.
#ifndef PLAINPART_CLI_SUMMARY_H
#define PLAINPART_CLI_SUMMARY_H

#include "base/text.h"
#include "runtime/model.h"

void summary_put(Text *out, const Model *model, const char *title);
// "mass 23.5 g, centroid (0, 0, 3) mm"
const char *summary_of_balance(Arena *arena, const Model *model);

#endif
