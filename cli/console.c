#include "cli/console.h"

#include "grammar/decode.h"
#include "runtime/export/report.h"

#include <errno.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include <utf8proc.h>

enum {
    MOST_SHOWN = 100,   // of each severity
    QUOTE_BEFORE = 120, // bytes of a long line around the caret
    QUOTE_AFTER = 160,
};

Console console_new(Arena *arena, const Options *options) {
    return (Console){.options = options, .out = {.arena = arena}, .err = {.arena = arena}};
}

Status worse_status(Status a, Status b) {
    return a > b ? a : b;
}

const char *counted(Arena *arena, size_t count, const char *noun) {
    return string_format(arena, "%zu %s%s", count, noun, count == 1 ? "" : "s");
}

static size_t columns_of(const char *from, const char *to) {
    size_t columns = 0;
    while (from < to) {
        utf8proc_int32_t character = 0;
        const utf8proc_ssize_t size =
            utf8proc_iterate((const utf8proc_uint8_t *)from, to - from, &character);
        columns += character < 0x80 ? 1 : (size_t)utf8proc_charwidth(character);
        from += size > 0 ? size : 1;
    }
    return columns;
}

// Control characters would move the cursor, or start a line that looks like a diagnostic.
static void put_printable(Text *out, const char *text, size_t length) {
    char *copy = text_extend(out, length);
    for (size_t i = 0; i < length; i++) {
        copy[i] = (unsigned char)text[i] < ' ' ? ' ' : text[i];
    }
}

static bool continues_character(char byte) {
    return ((unsigned char)byte & 0xC0U) == 0x80;
}

static void put_quote(Text *out, Span span) {
    const char *text = span.source->text;
    const char *at = text + span.offset;
    const char *start = at;
    const char *end = at;
    while (start > text && start[-1] != '\n' &&
           (at - start < QUOTE_BEFORE || continues_character(*start))) {
        start--;
    }
    while (*end && *end != '\n' && (end - at < QUOTE_AFTER || continues_character(*end))) {
        end++;
    }
    if (start == end) {
        return;
    }
    const char *cut = start > text && start[-1] != '\n' ? "..." : "";
    text_printf(out, "%5u | %s", span.line, cut);
    put_printable(out, start, (size_t)(end - start));
    text_put(out, *end && *end != '\n' ? "...\n" : "\n");
    const size_t indent = strlen(cut) + columns_of(start, at);
    const size_t width = columns_of(at, span.length < (size_t)(end - at) ? at + span.length : end);
    const int margin = (int)strlen(string_format(out->arena, "%5u", span.line));
    text_printf(out, "%*s | %*s^", margin, "", (int)indent, "");
    if (width > 1) {
        memset(text_extend(out, width - 1), '~', width - 1);
    }
    text_put(out, "\n");
}

static void put_severity(Text *out, Severity severity, bool colour) {
    static const char *const colours[] = {"36", "35", "31", "31"};
    if (colour) {
        text_printf(out, ": \033[1;%sm%s:\033[0m ", colours[severity], severity_name(severity));
    } else {
        text_printf(out, ": %s: ", severity_name(severity));
    }
}

static void put_as_text(Text *out, const Diagnostic *diagnostic, const char *path, bool colour) {
    const Span span = diagnostic->span;
    put_printable(out, path, strlen(path));
    if (span.source) {
        text_printf(out, ":%u:%u", span.line, span.column);
    }
    put_severity(out, diagnostic->severity, colour);
    put_printable(out, diagnostic->message, strlen(diagnostic->message));
    text_printf(out, " [%s]\n", diagnostic->code);
    // A span with neither offset nor length stands for the whole file.
    if (span.source && span.source->text && span.offset <= span.source->length &&
        span.offset + span.length > 0) {
        put_quote(out, span);
    }
    VEC_EACH (hint, &diagnostic->hints) {
        text_put(out, "      = ");
        put_printable(out, *hint, strlen(*hint));
        text_put(out, "\n");
    }
}

void console_diagnostic(Console *console, const Inputs *inputs, const Diagnostic *diagnostic) {
    const Options *options = console->options;
    if (options->quiet && diagnostic->severity < SEVERITY_ERROR) {
        return;
    }
    const Source *source = diagnostic->span.source;
    const char *path = source ? inputs_path(inputs, source) : "plainpart";
    if (!options->json) {
        put_as_text(&console->err, diagnostic, path, options->colour);
        return;
    }
    Arena *arena = console->err.arena;
    const Source by_path = {.name = utf8_or_replaced(arena, path)};
    Diagnostic shown = *diagnostic;
    shown.span.source = source ? &by_path : NULL;
    shown.message = utf8_or_replaced(arena, shown.message);
    report_put_diagnostic(&console->err, &shown);
    text_put(&console->err, "\n");
}

static Status status_of(const Diagnostics *diagnostics) {
    if (diagnostics->failures > 0) {
        return STATUS_FAILURE;
    }
    VEC_EACH (diagnostic, &diagnostics->list) {
        if (string_equal(diagnostic->code, "usage")) {
            return STATUS_USAGE;
        }
    }
    return diagnostics->errors > 0 ? STATUS_BAD_INPUT : STATUS_BUILT;
}

Status console_report(Console *console, const Job *job) {
    const Options *options = console->options;
    size_t seen[SEVERITY_FAILURE + 1] = {0};
    VEC_EACH (diagnostic, &job->diagnostics.list) {
        if (++seen[diagnostic->severity] <= MOST_SHOWN || options->json) {
            console_diagnostic(console, &job->inputs, diagnostic);
        }
    }
    for (Severity severity = options->quiet ? SEVERITY_ERROR : SEVERITY_NOTE;
         severity <= SEVERITY_FAILURE && !options->json; severity++) {
        if (seen[severity] > MOST_SHOWN) {
            text_printf(
                &console->err, "plainpart: %s not shown; --diagnostics json lists all\n",
                counted(console->err.arena, seen[severity] - MOST_SHOWN, severity_name(severity)));
        }
    }
    return status_of(&job->diagnostics);
}

int write_all(int file, const char *bytes, size_t length) {
    while (length > 0) {
        const ssize_t count = write(file, bytes, length);
        if (count >= 0) {
            bytes += count;
            length -= (size_t)count;
        } else if (errno == EAGAIN) {
            (void)poll(&(struct pollfd){.fd = file, .events = POLLOUT}, 1, -1);
        } else if (errno != EINTR) {
            return errno;
        }
    }
    return 0;
}

static int drain(int file, Text *text) {
    const int error = write_all(file, text->bytes, text->length);
    *text = (Text){.arena = text->arena};
    return error;
}

bool console_flush(Console *console) {
    (void)drain(STDERR_FILENO, &console->err);
    const int error = drain(STDOUT_FILENO, &console->out);
    if (error) {
        Diagnostics diagnostics = {.arena = console->err.arena};
        REPORT_FAILURE(&diagnostics, (Span){0}, "cannot-write",
                       "I can't write to standard output: %s", strerror(error));
        console_diagnostic(console, NULL, &diagnostics.list.items[0]);
        (void)drain(STDERR_FILENO, &console->err);
    }
    return error == 0;
}
