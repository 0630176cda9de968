#include "cli/part.h"

#include "cli/depfile.h"
#include "cli/requests.h"
#include "cli/summary.h"

#include <string.h>

typedef struct {
    const Invocation *invocation;
    const Order *order;
    Outcome *outcome;
    Arena *arena; // the outcome's
} Part;

static bool writes_standard_output(const Part *part) {
    VEC_EACH (target, &part->order->targets) {
        if (string_equal(target->path, "-")) {
            return true;
        }
    }
    return string_equal(part->invocation->options->depfile, "-");
}

static bool has_opcode(const Program *program, Opcode opcode) {
    VEC_EACH (instruction, &program->instructions) {
        if (instruction->opcode == opcode) {
            return true;
        }
    }
    return false;
}

// Geometry is built unless every output is of the program alone and nothing asks about it.
static bool run_if_needed(const Part *part, Job *job) {
    const Targets *targets = &part->order->targets;
    bool *mesh = &job->settings.run.mesh.wanted;
    *mesh = part->invocation->options->sheet || requests_need_mesh(job->program);
    bool model = targets->count == 0 || has_opcode(job->program, OP_TELL) ||
                 has_opcode(job->program, OP_CHECK) || has_opcode(job->program, OP_CHECK_CLEAR);
    VEC_EACH (target, targets) {
        model |= target->format->needs >= NEEDS_MODEL;
        *mesh |= target->format->needs >= NEEDS_MESH;
    }
    return !(model || *mesh) || !job_builds_something(job) || job_run(job);
}

// Ninja refuses a rule for files that it was not told of, so those that sentences write are only
// named when there are no others.
static bool add_rule(const Part *part, Job *job, Outputs *outputs) {
    const char *depfile = part->invocation->options->depfile;
    Strings targets = {0};
    VEC_EACH (output, outputs) {
        if (!string_equal(output->path, "-") &&
            (!output->where.source || part->order->targets.count == 0)) {
            VEC_PUSH(&job->arena, &targets, output->path);
        }
    }
    if (targets.count == 0) {
        VEC_PUSH(&job->arena, &targets, depfile);
    }
    if (!depfile_put_rule(&part->outcome->rule, job, &targets)) {
        return false;
    }
    if (part->order->alone) {
        VEC_PUSH(&job->arena, outputs, (Output){.path = depfile, .bytes = part->outcome->rule});
    }
    return true;
}

static bool build(const Part *part, Job *job, Outputs *outputs) {
    const Order *order = part->order;
    const Options *options = part->invocation->options;
    Console *console = &part->outcome->console;
    Requests requests = {.job = job,
                         .console = console,
                         .answers = writes_standard_output(part) ? &console->err : &console->out,
                         .stem = order->stem,
                         .view = options->view,
                         .may_pause = order->alone && !options->watch};
    if (!run_if_needed(part, job) || !requests_carry_out(&requests)) {
        return false;
    }
    *outputs = requests.outputs;
    requests.view.name = options->view.name ? options->view.name : requests.view.name;
    requests.view.follow = options->watch;
    if (!outputs_add(outputs, job, &order->targets, requests.view)) {
        return false;
    }
    if (options->sheet) {
        const Export export = job_as_export(job, requests.view);
        return job->model ? tile_draw(&export, part->arena, &part->outcome->tile) : true;
    }
    if (job->model && order->targets.count == 0 && !options->quiet) {
        summary_put(requests.answers, job->model, order->alone ? NULL : order->stem);
    }
    return true;
}

static bool make_part(Job *job, void *context) {
    const Part *part = context;
    const Order *order = part->order;
    const Options *options = part->invocation->options;
    const Source *source = order->text ? inputs_add(&job->inputs, order->path, order->text,
                                                    strlen(order->text), &job->diagnostics)
                                       : inputs_read(&job->inputs, order->path, &job->diagnostics);
    if (!source && !strchr(order->path, '.') && command_like(order->path)) {
        diagnose_hint(&job->diagnostics, "did you mean the command \"%s\"?",
                      command_like(order->path));
    }
    Outputs outputs = {0};
    if (!job_compile(job, source) ||
        (options->command != COMMAND_CHECK && !build(part, job, &outputs)) ||
        (options->depfile && !add_rule(part, job, &outputs)) ||
        !outputs_commit(part->invocation->ledger, job, &outputs)) {
        return false;
    }
    requests_note_files(job, &outputs);
    return true;
}

void files_read_add(Arena *arena, FilesRead *read, const Inputs *inputs) {
    VEC_EACH (input, &inputs->files) {
        const char *path = string_copy(arena, (*input)->path, strlen((*input)->path));
        VEC_PUSH(arena, read, (FileRead){path, (*input)->stamp});
    }
}

Outcome part_build(Arena *arena, const Invocation *invocation, Kernel *kernel, const Order *order) {
    Outcome outcome = {.console = console_new(arena, invocation->options),
                       .rule = {.arena = arena}};
    Job job;
    job_start(&job, &invocation->job->settings, &invocation->job->inputs);
    job.settings.run.kernel = kernel;
    job.settings.compile.overrides = order->overrides.items;
    job.settings.compile.override_count = order->overrides.count;
    const bool made = job_try(&job, make_part, &(Part){invocation, order, &outcome, arena});
    outcome.status = console_report(&outcome.console, &job);
    if (!made) {
        outcome.status = worse_status(outcome.status, STATUS_BAD_INPUT);
        outcome.console.out.length = outcome.rule.length = 0;
    }
    if (!made && order->row.source) {
        Diagnostics about_row = {.arena = arena};
        REPORT_ERROR(&about_row, order->row, "row-failed", "so \"%s\" was not built", order->stem);
        console_diagnostic(&outcome.console, &job.inputs, &about_row.list.items[0]);
    }
    if (invocation->options->watch) {
        files_read_add(arena, &outcome.read, &job.inputs);
    }
    job_end(&job);
    return outcome;
}
