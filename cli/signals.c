#include "cli/signals.h"

#include "cli/console.h"

#include <string.h>
#include <unistd.h>

#ifdef __SANITIZE_ADDRESS__
enum { REPORT_CRASHES = false }; // the sanitizer's report says more
#else
enum { REPORT_CRASHES = true };
#endif

static void report_crash(int number) {
    (void)number;
    static const char message[] = "plainpart: error: the program failed inside, or memory ran out; "
                                  "please report the input that did this [internal-error]\n";
    (void)!write(STDERR_FILENO, message, sizeof message - 1);
    _exit(STATUS_FAILURE);
}

static void do_nothing(int number) {
    (void)number;
}

static void handle(int number, void (*handler)(int)) {
    struct sigaction action = {.sa_flags = SA_ONSTACK};
    action.sa_handler = handler;
    (void)sigaction(number, &action, NULL);
}

void use_crash_stack(CrashStack *stack) {
    if (REPORT_CRASHES) {
        const stack_t room = {
            .ss_sp = stack, .ss_size = sizeof *stack, .ss_flags = stack ? 0 : SS_DISABLE};
        (void)sigaltstack(&room, NULL);
    }
}

void catch_crashes(CrashStack *stack) {
    static const int crashes[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT};
    use_crash_stack(stack);
    for (size_t i = 0; REPORT_CRASHES && i < COUNT_OF(crashes); i++) {
        handle(crashes[i], report_crash);
    }
    // The write that causes one of these then fails, with an error that can be told.
    handle(SIGPIPE, SIG_IGN);
    handle(SIGXFSZ, SIG_IGN);
}

// A thread, unlike a handler, can wait for a set of outputs to be renamed whole. Kernel workers
// end by themselves when this process does.
static void *await_signal(void *context) {
    Sentry *sentry = context;
    int number = 0;
    if (sigwait(&sentry->signals, &number) != 0 || atomic_load(&sentry->stopping)) {
        return NULL;
    }
    ledger_abandon(sentry->ledger);
    if (sentry->has_terminal) {
        (void)tcsetattr(STDIN_FILENO, TCSANOW, &sentry->terminal);
    }
    Arena arena = {0};
    Diagnostics diagnostics = {.arena = &arena};
    REPORT_FAILURE(&diagnostics, (Span){0}, "interrupted",
                   "interrupted (%s); no output is left half written", strsignal(number));
    Console console = console_new(&arena, sentry->options);
    console_diagnostic(&console, NULL, &diagnostics.list.items[0]);
    (void)console_flush(&console);
    _exit(STATUS_FAILURE);
}

void sentry_start(Sentry *sentry) {
    static const int stops[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGXCPU};
    (void)sigemptyset(&sentry->signals);
    for (size_t i = 0; i < COUNT_OF(stops); i++) {
        struct sigaction inherited;
        if (stops[i] == SIGINT && sentry->options->command == COMMAND_SHELL) {
            handle(SIGINT, do_nothing);
        } else if (stops[i] != SIGHUP || sigaction(SIGHUP, NULL, &inherited) != 0 ||
                   inherited.sa_handler != SIG_IGN) { // as it is under nohup
            (void)sigaddset(&sentry->signals, stops[i]);
        }
    }
    sentry->has_terminal = sentry->options->command == COMMAND_SHELL &&
                           tcgetattr(STDIN_FILENO, &sentry->terminal) == 0;
    // The thread starts with every signal blocked, so that the shell's reach the line editor.
    sigset_t all;
    sigset_t before;
    (void)sigfillset(&all);
    (void)pthread_sigmask(SIG_BLOCK, &all, &before);
    sentry->running = pthread_create(&sentry->thread, NULL, await_signal, sentry) == 0;
    for (size_t i = 0; sentry->running && i < COUNT_OF(stops); i++) {
        if (sigismember(&sentry->signals, stops[i])) {
            (void)sigaddset(&before, stops[i]);
        }
    }
    (void)pthread_sigmask(SIG_SETMASK, &before, NULL);
}

void sentry_stop(Sentry *sentry) {
    if (sentry->running) {
        atomic_store(&sentry->stopping, true);
        (void)pthread_kill(sentry->thread, SIGXCPU);
        (void)pthread_join(sentry->thread, NULL);
    }
}
