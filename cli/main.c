#include "api/plainpart.h"
#include "cli/batch.h"
#include "cli/dictionary.h"
#include "cli/help.h"
#include "cli/inspect.h"
#include "cli/shell/shell.h"
#include "cli/signals.h"
#include "cli/watch.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static bool load_vocabularies(Job *job, const Strings *paths) {
    Sources overlays = {0};
    VEC_EACH (path, paths) {
        VEC_PUSH(&job->arena, &overlays, inputs_read(&job->inputs, *path, &job->diagnostics));
    }
    return job_load_lexicon(job, &overlays);
}

static bool build_command(Invocation *invocation) {
    Orders orders = {0};
    return batch_plan(invocation, &orders) && batch_run(invocation, &orders);
}

static bool help_command(Invocation *invocation) {
    const Options *options = invocation->options;
    Job *job = invocation->job;
    if (options->man) {
        help_put_man_page(&invocation->console->out);
        return true;
    }
    return (options->search ? help_search : help_show)(&invocation->console->out,
                                                       operands_joined(&job->arena, options, 0),
                                                       (Span){0}, &job->diagnostics);
}

static bool run_command(Job *job, void *context) {
    static bool (*const commands[COMMAND_COUNT])(Invocation *) = {
        [COMMAND_BUILD] = build_command,     [COMMAND_CHECK] = build_command,
        [COMMAND_EXPLAIN] = explain_command, [COMMAND_WHY] = why_command,
        [COMMAND_TRIM] = trim_command,       [COMMAND_LOOKUP] = lookup_command,
        [COMMAND_HELP] = help_command,       [COMMAND_SHELL] = shell_command,
    };
    Invocation *invocation = context;
    const Options *options = invocation->options;
    return load_vocabularies(job, &options->vocabularies) && commands[options->command](invocation);
}

// Runs the command once and, under --watch, waits until it should run again.
static Status run_round(const Options *options, Ledger *ledger, const char *worker_path,
                        Kernel *kernel) {
    Arena messages = {0};
    Console console = console_new(&messages, options);
    Job job;
    job_start(&job, &options->settings, NULL);
    job.settings.run.kernel = kernel;
    Invocation invocation = {.options = options,
                             .job = &job,
                             .console = &console,
                             .ledger = ledger,
                             .worker_path = worker_path};
    (void)job_try(&job, run_command, &invocation);
    Status status = worse_status(invocation.status, console_report(&console, &job));
    const bool watching = options->watch && status != STATUS_USAGE;
    if (watching && !options->quiet && !options->json) {
        text_printf(&console.err, "plainpart: %s; watching for changes (Ctrl-C stops)\n",
                    status == STATUS_BUILT ? "up to date" : "failed");
    }
    status = console_flush(&console) ? status : STATUS_FAILURE;
    if (watching) {
        files_read_add(&job.arena, &invocation.parts_read, &job.inputs);
        watch_wait(&invocation.parts_read);
    }
    job_end(&job);
    arena_free(&messages);
    ledger_reset(ledger);
    return status;
}

static Status run(Arena *arena, const Options *options, Sentry *sentry) {
    const char *worker_path = worker_near(arena, "/proc/self/exe");
    Kernel *kernel = kernel_new(worker_path);
    if (!kernel) {
        abort();
    }
    sentry_start(sentry);
    Status status = STATUS_BUILT;
    do {
        status = run_round(options, sentry->ledger, worker_path, kernel);
    } while (options->watch && status != STATUS_USAGE);
    kernel_free(kernel);
    return status;
}

static bool wants_colour(void) {
    const char *refusal = getenv("NO_COLOR");
    return isatty(STDERR_FILENO) && !(refusal && refusal[0]) &&
           !string_equal(getenv("TERM"), "dumb");
}

int main(int count, char **arguments) {
    CrashStack stack;
    catch_crashes(&stack);
    Arena arena = {0};
    Diagnostics diagnostics = {.arena = &arena};
    Options options;
    const bool understood = options_parse(&arena, &options, count, arguments, &diagnostics);
    options.colour = wants_colour();
    Console console = console_new(&arena, &options);
    Ledger ledger = {.lock = PTHREAD_MUTEX_INITIALIZER};
    Sentry sentry = {.ledger = &ledger, .options = &options};
    Status status = understood ? STATUS_BUILT : STATUS_USAGE;
    if (count == 1) {
        options_put_usage(&console.err);
    } else if (!understood) {
        diagnose_hint(&diagnostics, "\"plainpart --help\" lists the commands and options");
        console_diagnostic(&console, NULL, &diagnostics.list.items[0]);
    } else if (options.show_usage) {
        options_put_usage(&console.out);
    } else if (options.show_version) {
        text_put(&console.out, "plainpart " PLAINPART_VERSION "\n");
    } else {
        status = run(&arena, &options, &sentry);
    }
    status = console_flush(&console) ? status : STATUS_FAILURE;
    sentry_stop(&sentry);
    arena_free(&arena);
    use_crash_stack(NULL);
    return (int)status;
}
