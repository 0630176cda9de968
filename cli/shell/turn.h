// One turn of the shell: the text so far, with a new entry after it, is compiled and built afresh.
#ifndef PLAINPART_CLI_SHELL_TURN_H
#define PLAINPART_CLI_SHELL_TURN_H

#include "cli/invocation.h"

// What the shell has accepted so far. It lives in the invocation's job.
typedef struct {
    Invocation *invocation;
    const char *path; // of the file that it began with, or a name for the typed text
    Job jobs[2];
    Job *accepted;       // of the two, the one that compiled `text`; NULL at first
    Text text;           // ends in a line break
    size_t requests;     // in `text`, all carried out already
    View view;           // as the requests have left it
    Map told;            // the notes and warnings that were shown
    const char *balance; // the mass and centroid that were shown last, or NULL
    bool quit, aborted;
} Workbench;

typedef enum {
    TURN_ACCEPTED,
    TURN_UNFINISHED, // the entry stops inside a block
    TURN_REFUSED,    // turn_fault() says why, until the next turn
} TurnResult;

// An accepted entry joins the text, unless it only asks for something, and its results go to the
// console.
TurnResult turn_take(Workbench *bench, const char *entry);
// The job of the turn that was just refused.
Job *turn_fault(Workbench *bench);
// Shows the diagnostics of that job, and gives the status that they call for.
Status turn_report_fault(Workbench *bench);
void workbench_close(Workbench *bench);

#endif
