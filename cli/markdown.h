// Sets the Markdown of the manual for a terminal, or for man.
#ifndef PLAINPART_CLI_MARKDOWN_H
#define PLAINPART_CLI_MARKDOWN_H

#include "base/text.h"
#include "base/vec.h"

typedef enum { STYLE_TERMINAL, STYLE_ROFF } Style;

typedef struct {
    size_t level; // 1 for the page's title
    const char *title;
    Strings lines; // up to the next heading of any level
} Section;

typedef VEC(Section) Sections;

Sections markdown_sections(Arena *arena, const char *markdown);
// The section's lines, without its title.
void markdown_put(Text *out, const Section *section, Style style);
// One line without its marks for code, emphasis and links.
const char *markdown_inline(Arena *arena, const char *line, Style style);

#endif
