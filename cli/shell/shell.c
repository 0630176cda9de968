#include "cli/shell/shell.h"

#include "api/plainpart.h"
#include "cli/shell/commands.h"
#include "cli/shell/question.h"

#include <string.h>

typedef struct {
    Workbench bench;
    Editor *editor;
    Text entry; // lines that are not accepted yet
    Status status;
} Shell;

// A typed line is a whole sentence, whether or not it has its full stop.
static void add_line(Text *entry, const char *line) {
    size_t length = strlen(line);
    while (length > 0 && strchr(" \t", line[length - 1])) {
        length--;
    }
    text_append(entry, line, length);
    if (length == 0 || strchr(".!?;:,", line[length - 1])) {
        text_put(entry, "\n");
    } else {
        text_put(entry, strchr(line, '#') || strstr(line, "//") ? "\n\n" : ".\n");
    }
}

// Keeps the entry only if it stops inside a block.
static void submit(Shell *shell) {
    Workbench *bench = &shell->bench;
    TurnResult result = TURN_REFUSED;
    QuestionResult question = QUESTION_ANSWERED;
    while (result == TURN_REFUSED && question == QUESTION_ANSWERED) {
        result = turn_take(bench, text_string(&shell->entry));
        if (result == TURN_REFUSED) {
            question = question_ask(bench, shell->editor, &shell->entry);
        }
    }
    if (result == TURN_REFUSED && question == QUESTION_DECLINED) {
        text_put(&bench->invocation->console->out, "Nothing was changed.\n");
    } else if (result == TURN_REFUSED) {
        shell->status = worse_status(shell->status, turn_report_fault(bench));
    }
    if (result != TURN_UNFINISHED) {
        shell->entry = (Text){.arena = shell->entry.arena};
    }
}

static void take_line(Shell *shell, const char *line) {
    Console *console = shell->bench.invocation->console;
    Diagnostics diagnostics = {.arena = console->out.arena};
    if (shell->entry.length > 0 ||
        !shell_command_run(&shell->bench, line, &shell->entry, &diagnostics)) {
        add_line(&shell->entry, line);
    }
    VEC_EACH (diagnostic, &diagnostics.list) {
        console_diagnostic(console, NULL, diagnostic);
        shell->status = worse_status(shell->status, STATUS_BAD_INPUT);
    }
    if (shell->entry.length > 0 && !string_ends_with(text_string(&shell->entry), ",\n")) {
        submit(shell);
    }
}

static void converse(Shell *shell) {
    Console *console = shell->bench.invocation->console;
    while (!shell->bench.quit) {
        if (!console_flush(console)) {
            shell->status = STATUS_FAILURE;
            return;
        }
        Text line = {.arena = console->out.arena};
        const LineResult result =
            editor_read(shell->editor, shell->entry.length ? "... " : "> ", &line);
        const char *typed = text_string(&line);
        if (result == LINE_END) {
            break;
        }
        if (result == LINE_CANCELLED) {
            shell->entry = (Text){.arena = shell->entry.arena};
        } else if (typed[strspn(typed, " \t")]) {
            editor_remember(shell->editor, typed);
            take_line(shell, typed);
        }
    }
    if (shell->entry.length > 0) {
        REPORT_ERROR(&shell->bench.invocation->job->diagnostics, (Span){0}, "unfinished-entry",
                     "the input ended in the middle of a block or a sentence, which was left out");
    }
}

// The file's own sentences are not explained; those typed after it are.
static bool open_file(Shell *shell, const char *path) {
    Job *job = shell->bench.invocation->job;
    const Source *source = inputs_read(&job->inputs, path, &job->diagnostics);
    if (!source) {
        return false;
    }
    text_put(&shell->entry, source->text);
    text_put(&shell->entry, string_ends_with(source->text, ".\n") ? "" : "\n\n");
    submit(shell);
    return shell->status == STATUS_BUILT;
}

bool shell_command(Invocation *invocation) {
    const Options *options = invocation->options;
    Job *job = invocation->job;
    const char *file = options->operands.count ? options->operands.items[0] : NULL;
    if (options->out_dir && !make_folder(job, options->out_dir)) {
        return false;
    }
    Shell shell = {.bench = {.invocation = invocation,
                             .path = file ? file : "shell",
                             .text = {.arena = &job->arena},
                             .view = options->view},
                   .entry = {.arena = &job->arena}};
    shell.bench.view.follow = true;
    shell.editor = editor_open(shell_completions, &shell.bench, &job->diagnostics);
    if (!shell.editor) {
        return false;
    }
    const bool interactive = editor_is_interactive(shell.editor);
    if (interactive && !options->quiet) {
        text_put(&invocation->console->out,
                 "plainpart " PLAINPART_VERSION
                 ". Describe a part, a sentence at a time. \"help\" tells more; Ctrl-D leaves.\n");
    }
    job->settings.compile.partial = true;
    job->settings.run.interruptible = true;
    const bool opened = !file || open_file(&shell, file);
    job->settings.compile.explain = !options->quiet;
    if (opened) {
        converse(&shell);
    }
    // A person has seen the errors and gone on; a script needs to be told.
    invocation->status =
        interactive && opened && !shell.bench.aborted ? STATUS_BUILT : shell.status;
    editor_close(shell.editor);
    workbench_close(&shell.bench);
    return opened;
}
