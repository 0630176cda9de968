// The files of docs/, built into the program by tools/embed-pages.
#ifndef PLAINPART_CLI_PAGES_H
#define PLAINPART_CLI_PAGES_H

typedef struct {
    const char *name; // "cli"
    const char *markdown;
} Page;

// Ends with a page that has no name.
extern const Page manual_pages[];

#endif
