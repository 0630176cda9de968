#include "cli/shell/turn.h"

#include "base/path.h"
#include "cli/inspect.h"
#include "cli/requests.h"
#include "cli/summary.h"
#include "compiler/history/trace.h"
#include "compiler/history/why.h"

#include <string.h>

typedef struct {
    Workbench *bench;
    const char *entry;
    bool unfinished;
    bool only_asks;
    Requests requests;
    Text reply;
} Turn;

Job *turn_fault(Workbench *bench) {
    return &bench->jobs[bench->accepted == &bench->jobs[0]];
}

static bool is_new(const Workbench *bench, const Job *job, Span span) {
    return span.source == job->source && span.offset >= bench->text.length;
}

// Questions and requests stay out of the text, so that neither Undo nor Save has to pass over them.
static bool only_asks(const Workbench *bench, Job *job) {
    const Compilation *compilation = job->compilation;
    bool *asks = NEW_ARRAY(&job->arena, bool, compilation->sentences.count + 1);
    VEC_EACH (instruction, &job->program->instructions) {
        if (instruction->opcode == OP_TELL || instruction->opcode == OP_REQUEST) {
            asks[sentence_holding(compilation, instruction->span)] = true;
        }
    }
    size_t asking = 0;
    for (size_t i = 0; i < compilation->sentences.count; i++) {
        if (is_new(bench, job, compilation->sentences.items[i].span)) {
            if (!asks[i]) {
                return false;
            }
            asking++;
        }
    }
    const Program nothing = {0};
    return asking > 0 &&
           programs_agree(&job->arena, bench->accepted ? bench->accepted->program : &nothing,
                          job->program, COMPARE_MODEL);
}

static bool build(Job *job, void *context) {
    Turn *turn = context;
    Workbench *bench = turn->bench;
    const Invocation *invocation = bench->invocation;
    const char *text = string_format(&job->arena, "%s%s", text_string(&bench->text), turn->entry);
    const bool compiled = job_compile(
        job, inputs_add(&job->inputs, bench->path, text, strlen(text), &job->diagnostics));
    turn->unfinished = job->compilation && job->compilation->unfinished;
    if (!compiled || turn->unfinished || !job_is_english(job)) {
        return false;
    }
    turn->only_asks = only_asks(bench, job);
    const Targets *targets = &invocation->options->targets;
    job->settings.run.mesh.wanted = targets->count > 0 || requests_need_mesh(job->program);
    if (job_builds_something(job) && !job_run(job)) {
        return false;
    }
    turn->reply = (Text){.arena = &job->arena};
    turn->requests = (Requests){.job = job,
                                .console = invocation->console,
                                .answers = &turn->reply,
                                .stem = path_stem(&job->arena, bench->path),
                                .done_before = bench->requests,
                                .view = view_copy(&job->arena, bench->view)};
    Outputs *outputs = &turn->requests.outputs;
    ledger_reset(invocation->ledger);
    ledger_add_input(invocation->ledger, file_stamp(bench->path));
    return requests_carry_out(&turn->requests) &&
           (!job->model || outputs_add(outputs, job, targets, turn->requests.view)) &&
           outputs_commit(invocation->ledger, job, outputs);
}

// What was said about earlier sentences is not said again.
static void drop_repeats(Workbench *bench, Job *job, bool accepted) {
    Arena *arena = &bench->invocation->job->arena;
    size_t kept = 0;
    VEC_EACH (diagnostic, &job->diagnostics.list) {
        const char *key =
            string_format(&job->arena, "%u %s", diagnostic->span.offset, diagnostic->message);
        const bool told = map_get(&bench->told, key) != NULL;
        if (!told || diagnostic->severity >= SEVERITY_ERROR ||
            is_new(bench, job, diagnostic->span)) {
            job->diagnostics.list.items[kept++] = *diagnostic;
        }
        if (!told && accepted) {
            map_put(arena, &bench->told, string_copy(arena, key, strlen(key)), bench);
        }
    }
    job->diagnostics.list.count = kept;
}

Status turn_report_fault(Workbench *bench) {
    Job *job = turn_fault(bench);
    drop_repeats(bench, job, false);
    return worse_status(console_report(bench->invocation->console, job), STATUS_BAD_INPUT);
}

static void put_balance(Workbench *bench, const Job *job, Text *out) {
    const char *balance = job->model ? summary_of_balance(out->arena, job->model) : NULL;
    if (string_equal(balance, bench->balance)) {
        return;
    }
    text_printf(out, "%s\n", balance ? balance : "nothing is left");
    if (balance && bench->balance) {
        text_printf(out, "    (before: %s)\n", bench->balance);
    }
    bench->balance =
        balance ? string_copy(&bench->invocation->job->arena, balance, strlen(balance)) : NULL;
}

static const char *view_in_words(Arena *arena, View view) {
    Text words = {.arena = arena};
    text_printf(&words, "view %s, zoom %s, pan (%s, %s)", view.name ? view.name : "isometric",
                string_of_number(arena, view.zoom > 0 ? view.zoom : 1),
                string_of_number(arena, view.pan_x), string_of_number(arena, view.pan_y));
    VEC_EACH (name, &view.hidden) {
        text_printf(&words, ", %s hidden", *name);
    }
    return text_string(&words);
}

static void reply(const Turn *turn, Job *job) {
    Workbench *bench = turn->bench;
    Console *console = bench->invocation->console;
    const bool explains = job->settings.compile.explain && !turn->only_asks;
    VEC_EACH (sentence, &job->compilation->sentences) {
        if (explains && is_new(bench, job, sentence->span)) {
            explanation_put(&console->out, sentence, "    ");
        }
    }
    (void)console_flush(console);
    requests_note_files(job, &turn->requests.outputs);
    drop_repeats(bench, job, true);
    (void)console_report(console, job);
    text_put(&console->out, text_string(&turn->reply));
    const char *view = view_in_words(&job->arena, turn->requests.view);
    if (!string_equal(view, view_in_words(&job->arena, bench->view))) {
        text_printf(&console->out, "%s\n", view);
    }
    put_balance(bench, job, &console->out);
}

static void accept(const Turn *turn, Job *job) {
    Workbench *bench = turn->bench;
    bench->view = view_copy(&bench->invocation->job->arena, turn->requests.view);
    bench->quit = turn->requests.quit;
    if (!turn->only_asks) {
        bench->text.length = 0;
        text_put(&bench->text, job->source->text);
        bench->requests = turn->requests.count;
        bench->accepted = job;
    }
}

TurnResult turn_take(Workbench *bench, const char *entry) {
    Job *job = turn_fault(bench);
    const Job *shared = bench->invocation->job;
    job_end(job);
    job_start(job, &shared->settings, &shared->inputs);
    Turn turn = {.bench = bench, .entry = entry};
    if (!job_try(job, build, &turn)) {
        bench->quit = bench->aborted = turn.requests.quit;
        return turn.unfinished ? TURN_UNFINISHED : TURN_REFUSED;
    }
    reply(&turn, job);
    accept(&turn, job);
    return TURN_ACCEPTED;
}

void workbench_close(Workbench *bench) {
    job_end(&bench->jobs[0]);
    job_end(&bench->jobs[1]);
}
