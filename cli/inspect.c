#include "cli/inspect.h"

#include "compiler/history/trim.h"

#include <string.h>

static bool compile_operand(Invocation *invocation) {
    Job *job = invocation->job;
    const char *path = invocation->options->operands.items[0];
    return job_compile(job, inputs_read(&job->inputs, path, &job->diagnostics));
}

void explanation_put(Text *out, const CompiledSentence *sentence, const char *indent) {
    for (const char *line = sentence->explanation; line && *line;) {
        const size_t length = strcspn(line, "\n");
        text_printf(out, "%s%.*s\n", indent, (int)length, line);
        line += length + (line[length] == '\n');
    }
}

// What was understood is shown even when some sentence has an error.
bool explain_command(Invocation *invocation) {
    Job *job = invocation->job;
    Text *out = &invocation->console->out;
    job->settings.compile.explain = true;
    const bool good = compile_operand(invocation);
    if (!job->compilation) {
        return good && job_is_english(job);
    }
    VEC_EACH (sentence, &job->compilation->sentences) {
        text_printf(out, "%s%u: %s\n", out->length ? "\n" : "", sentence->span.line,
                    span_text(&job->arena, sentence->span));
        explanation_put(out, sentence, "    ");
    }
    return good;
}

static const char *place_of(Arena *arena, const Job *job, Span span) {
    return span.source
               ? string_format(arena, "%s:%u", inputs_path(&job->inputs, span.source), span.line)
               : "built in";
}

void lineage_put(Text *out, const Job *job, const Lineage *lineage, bool downward) {
    text_put(out, "Sentences:\n");
    VEC_EACH (span, &lineage->sentences) {
        text_printf(out, "  %s: %s\n", place_of(out->arena, job, *span),
                    span_text(out->arena, *span));
    }
    if (lineage->values.count > 0) {
        text_put(out, downward ? "Values that follow it:\n" : "Values that can be changed:\n");
    }
    VEC_EACH (value, &lineage->values) {
        text_printf(out, "  %s = %s (%s, %s)\n", value->name,
                    value->known ? string_of_number(out->arena, value->number) : "measured",
                    string_equal(value->origin, "let") ? "Let" : value->origin,
                    place_of(out->arena, job, value->span));
    }
    text_put(out, lineage->things.count > 0 ? "Things that it shapes:\n" : "");
    VEC_EACH (thing, &lineage->things) {
        text_printf(out, "  %s\n", *thing);
    }
}

static bool draw_lineage(Invocation *invocation, const Lineage *lineage) {
    Job *job = invocation->job;
    Outputs outputs = {0};
    VEC_EACH (target, &invocation->options->targets) {
        if (!string_equal(target->format->name, "dot") &&
            !string_equal(target->format->name, "deps.svg")) {
            REPORT_ERROR(&job->diagnostics, (Span){0}, "usage",
                         "\"why\" draws a graph, as .dot or .deps.svg");
            return false;
        }
        Output output = {.path = target->path, .bytes = {.arena = &job->arena}};
        Export export = job_as_export(job, (View){0});
        export.only = lineage->instructions;
        if (!target->format->write(&export, &output.bytes)) {
            return false;
        }
        VEC_PUSH(&job->arena, &outputs, output);
    }
    return outputs_commit(invocation->ledger, job, &outputs);
}

bool why_command(Invocation *invocation) {
    Job *job = invocation->job;
    const Options *options = invocation->options;
    if (!compile_operand(invocation)) {
        return false;
    }
    const Compilation from_ir = {.program = *job->program};
    Lineage lineage;
    if (!lineage_of(&job->arena, job->compilation ? job->compilation : &from_ir,
                    operands_joined(&job->arena, options, 1), options->affects, &lineage,
                    &job->diagnostics)) {
        return false;
    }
    if (options->targets.count > 0) {
        return draw_lineage(invocation, &lineage);
    }
    lineage_put(&invocation->console->out, job, &lineage, options->affects);
    return true;
}

bool trim_command(Invocation *invocation) {
    Job *job = invocation->job;
    if (!compile_operand(invocation) || !job_is_english(job)) {
        return false;
    }
    const CompileOptions options = job_compile_options(job);
    text_put(&invocation->console->out,
             trim(&job->arena, job->source, job->compilation, &options, &job->diagnostics));
    return true;
}
