// Turns signals into messages and status 3: the program never ends by one.
#ifndef PLAINPART_CLI_SIGNALS_H
#define PLAINPART_CLI_SIGNALS_H

#include "cli/outputs.h"

#include <signal.h>
#include <stdatomic.h>
#include <termios.h>

// Waits for an interrupt. The caller sets the first two members.
typedef struct {
    Ledger *ledger;
    const Options *options;
    sigset_t signals;
    pthread_t thread;
    bool running;
    atomic_bool stopping;
    bool has_terminal;
    struct termios terminal; // as it was before the shell's line editor changed it
} Sentry;

// Call once, before any other thread starts. In the shell, Ctrl-C only cancels the line.
void sentry_start(Sentry *sentry);
void sentry_stop(Sentry *sentry);

// Room for the report of a crash to run in when the thread's own stack is used up.
typedef struct {
    char bytes[1 << 16];
} CrashStack;

// Call once, first of all. Running out of memory outside any job ends here too.
void catch_crashes(CrashStack *stack);
// Gives the calling thread such room, or takes it away with NULL.
void use_crash_stack(CrashStack *stack);

#endif
