// The manual as a tree of topics: its pages, and their headings.
#ifndef PLAINPART_CLI_HELP_H
#define PLAINPART_CLI_HELP_H

#include "base/diagnostics.h"

// With no topic, lists the pages. One that names no page or heading is searched for. These two are
// false after reporting, at `where`, that nothing was found.
bool help_show(Text *out, const char *topic, Span where, Diagnostics *diagnostics);
bool help_search(Text *out, const char *words, Span where, Diagnostics *diagnostics);
void help_put_man_page(Text *out);

#endif
