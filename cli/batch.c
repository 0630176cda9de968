#include "cli/batch.h"

#include "cli/signals.h"

#include <string.h>
#include <unistd.h>

typedef struct {
    Invocation *invocation;
    const Orders *orders;
    bool shows_progress;
    pthread_mutex_t lock; // guards the rest
    Outcome *outcomes;
    bool *finished;
    size_t started, done, printed, failed;
    bool output_lost;
} Batch;

// A thread, with a kernel worker that serves all of its parts.
typedef struct {
    Batch *batch;
    Arena arena; // of its outcomes
    Kernel *kernel;
    pthread_t thread;
    bool running;
} Lane;

static void show_progress(const Batch *batch, Arena *arena) {
    const size_t total = batch->orders->count;
    const char *line =
        batch->done < total
            ? string_format(arena, "\r[%zu/%zu] %s\033[K", batch->done, total,
                            batch->failed ? counted(arena, batch->failed, "failure") : "building")
            : "\r\033[K";
    (void)write_all(STDERR_FILENO, line, strlen(line));
}

// Messages come in the order of the inputs, whichever part finishes first.
static void print_finished(Batch *batch, Arena *arena) {
    for (; batch->printed < batch->orders->count && batch->finished[batch->printed];
         batch->printed++) {
        Console console = batch->outcomes[batch->printed].console;
        console.out.arena = console.err.arena = arena;
        console.out.length = batch->output_lost ? 0 : console.out.length;
        if (batch->shows_progress && console.out.length + console.err.length > 0) {
            (void)write_all(STDERR_FILENO, "\r\033[K", 4);
        }
        batch->output_lost |= !console_flush(&console);
    }
    if (batch->shows_progress) {
        show_progress(batch, arena);
    }
}

static void work(Lane *lane) {
    Batch *batch = lane->batch;
    (void)pthread_mutex_lock(&batch->lock);
    while (batch->started < batch->orders->count) {
        const size_t index = batch->started++;
        (void)pthread_mutex_unlock(&batch->lock);
        const Outcome outcome =
            part_build(&lane->arena, batch->invocation, lane->kernel, &batch->orders->items[index]);
        (void)pthread_mutex_lock(&batch->lock);
        batch->outcomes[index] = outcome;
        batch->finished[index] = true;
        batch->done++;
        batch->failed += outcome.status != STATUS_BUILT;
        print_finished(batch, &lane->arena);
    }
    (void)pthread_mutex_unlock(&batch->lock);
}

static void *work_in_thread(void *context) {
    CrashStack stack;
    use_crash_stack(&stack);
    work(context);
    use_crash_stack(NULL);
    return NULL;
}

// A lane that the machine can't start leaves its share to the others.
static void run_lanes(Batch *batch, Lane *lanes, size_t count) {
    enum { STACK_BYTES = 16 << 20 };
    pthread_attr_t attributes;
    (void)pthread_attr_init(&attributes);
    (void)pthread_attr_setstacksize(&attributes, STACK_BYTES);
    for (Lane *lane = lanes + 1; lane < lanes + count; lane++) {
        *lane = (Lane){.batch = batch, .kernel = kernel_new(batch->invocation->worker_path)};
        lane->running =
            lane->kernel && pthread_create(&lane->thread, &attributes, work_in_thread, lane) == 0;
    }
    (void)pthread_attr_destroy(&attributes);
    lanes[0] = (Lane){.batch = batch, .kernel = batch->invocation->job->settings.run.kernel};
    work(&lanes[0]);
    for (Lane *lane = lanes + 1; lane < lanes + count; lane++) {
        if (lane->running) {
            (void)pthread_join(lane->thread, NULL);
        }
        if (lane->kernel) {
            kernel_free(lane->kernel);
        }
    }
}

static bool add_sheet(const Batch *batch, Outputs *outputs) {
    Job *job = batch->invocation->job;
    VEC(Tile) tiles = {0};
    for (size_t i = 0; i < batch->orders->count; i++) {
        if (batch->outcomes[i].status == STATUS_BUILT) {
            batch->outcomes[i].tile.caption = batch->orders->items[i].stem;
            VEC_PUSH(&job->arena, &tiles, batch->outcomes[i].tile);
        }
    }
    if (tiles.count == 0) {
        return true;
    }
    Output sheet = {.path = batch->invocation->options->sheet, .bytes = {.arena = &job->arena}};
    if (!contact_sheet_write(&job->arena, tiles.items, tiles.count, &sheet.bytes,
                             &job->diagnostics)) {
        return false;
    }
    VEC_PUSH(&job->arena, outputs, sheet);
    return true;
}

// Writes the files that cover the whole batch. A lone part writes its depfile with its outputs.
static bool conclude(const Batch *batch) {
    Invocation *invocation = batch->invocation;
    const Options *options = invocation->options;
    const Orders *orders = batch->orders;
    Arena *arena = &invocation->job->arena;
    Output depfile = {.path = options->depfile, .bytes = {.arena = arena}};
    for (const Outcome *outcome = batch->outcomes; outcome < batch->outcomes + orders->count;
         outcome++) {
        invocation->status = worse_status(invocation->status, outcome->status);
        text_append(&depfile.bytes, outcome->rule.bytes, outcome->rule.length);
        VEC_EACH (file, &outcome->read) {
            const char *path = string_copy(arena, file->path, strlen(file->path));
            VEC_PUSH(arena, &invocation->parts_read, (FileRead){path, file->stamp});
        }
    }
    invocation->status = batch->output_lost ? STATUS_FAILURE : invocation->status;
    const bool alone = orders->count == 1 && orders->items[0].alone;
    if (!alone && !options->quiet && !options->json) {
        text_printf(&invocation->console->err, "plainpart: %zu %s, %zu failed\n",
                    orders->count - batch->failed,
                    options->command == COMMAND_CHECK ? "checked" : "built", batch->failed);
    }
    Outputs outputs = {0};
    if (options->depfile && !alone && batch->failed == 0) {
        VEC_PUSH(arena, &outputs, depfile);
    }
    return (!options->sheet || add_sheet(batch, &outputs)) &&
           outputs_commit(invocation->ledger, invocation->job, &outputs);
}

bool batch_run(Invocation *invocation, const Orders *orders) {
    const Options *options = invocation->options;
    Arena *arena = &invocation->job->arena;
    Batch batch = {.invocation = invocation,
                   .orders = orders,
                   .shows_progress = orders->count > 1 && !options->quiet && !options->json &&
                                     isatty(STDERR_FILENO),
                   .lock = PTHREAD_MUTEX_INITIALIZER,
                   .outcomes = NEW_ARRAY(arena, Outcome, orders->count),
                   .finished = NEW_ARRAY(arena, bool, orders->count)};
    const size_t count = orders->count > options->jobs ? options->jobs : orders->count;
    Lane *lanes = NEW_ARRAY(arena, Lane, count);
    if (count > 0) {
        run_lanes(&batch, lanes, count);
    }
    const bool concluded = conclude(&batch);
    for (size_t i = 0; i < count; i++) {
        arena_free(&lanes[i].arena);
    }
    return concluded;
}
