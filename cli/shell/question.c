#include "cli/shell/question.h"

#include <stdlib.h>
#include <string.h>

// What stands between the first and the last double quote of each hint.
static Strings quotations(Arena *arena, const Diagnostic *diagnostic) {
    Strings found = {0};
    VEC_EACH (hint, &diagnostic->hints) {
        const char *open = strchr(*hint, '"');
        const char *close = strrchr(*hint, '"');
        if (open != close) {
            VEC_PUSH(arena, &found, string_copy(arena, open + 1, (size_t)(close - open - 1)));
        }
    }
    return found;
}

// NULL for an empty answer.
static const char *answer_to(Console *console, Editor *editor, const char *prompt) {
    (void)console_flush(console);
    Text answer = {.arena = console->out.arena};
    const bool read = editor_read(editor, prompt, &answer) == LINE_READ;
    const char *text = text_string(&answer) + strspn(text_string(&answer), " ");
    return read && *text ? text : NULL;
}

// The answer is a number from the list, or words to stand in place of the unclear ones.
static QuestionResult ask_which(Console *console, Editor *editor, const Strings *choices,
                                size_t start, size_t length, Text *entry) {
    for (size_t i = 0; i < choices->count; i++) {
        text_printf(&console->out, "  %zu. %s\n", i + 1, choices->items[i]);
    }
    const char *answer = answer_to(console, editor, "Which do you mean? ");
    if (!answer) {
        return QUESTION_DECLINED;
    }
    char *end = NULL;
    const size_t number = strtoul(answer, &end, 10);
    if (end[strspn(end, ". ")] == '\0') {
        if (number < 1 || number > choices->count) {
            return QUESTION_ANSWERED; // with nothing changed, so it is asked again
        }
        answer = choices->items[number - 1];
    }
    Text revised = {.arena = entry->arena};
    text_printf(&revised, "%.*s%s%s", (int)start, entry->bytes, answer,
                entry->bytes + start + length);
    *entry = revised;
    return QUESTION_ANSWERED;
}

// `example` is a sentence such as "The thickness of the plate is 6."
static QuestionResult ask_size(Console *console, Editor *editor, const char *example, Text *entry) {
    const char *verb = strstr(example, " is ");
    const char *prompt = string_copy(entry->arena, example, (size_t)(verb - example) + 4);
    const char *answer = answer_to(console, editor, prompt);
    if (!answer) {
        return QUESTION_DECLINED;
    }
    text_printf(entry, "%s%s%s\n", prompt, answer, string_ends_with(answer, ".") ? "" : ".");
    return QUESTION_ANSWERED;
}

QuestionResult question_ask(Workbench *bench, Editor *editor, Text *entry) {
    const Job *job = turn_fault(bench);
    const Diagnostic *error = NULL;
    VEC_EACH (diagnostic, &job->diagnostics.list) {
        error = !error && diagnostic->severity >= SEVERITY_ERROR ? diagnostic : error;
    }
    if (!error || !editor_is_interactive(editor) || error->span.source != job->source ||
        error->span.offset < bench->text.length) {
        return QUESTION_NONE;
    }
    const Strings quoted = quotations(entry->arena, error);
    const size_t start = error->span.offset - bench->text.length;
    const bool unclear = string_equal(error->code, "ambiguous-reference") && quoted.count > 0 &&
                         start + error->span.length <= entry->length;
    const bool unsized = string_equal(error->code, "missing-size") && quoted.count > 0 &&
                         strstr(quoted.items[0], " is ");
    if (!unclear && !unsized) {
        return QUESTION_NONE;
    }
    Console *console = bench->invocation->console;
    text_printf(&console->out, "%s\n", error->message);
    return unclear ? ask_which(console, editor, &quoted, start, error->span.length, entry)
                   : ask_size(console, editor, quoted.items[0], entry);
}
