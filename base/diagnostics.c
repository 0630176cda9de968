#include "base/diagnostics.h"

void diagnose(Diagnostics *diagnostics, Severity severity, Span span, const char *code,
              const char *format, ...) {
    Text message = {.arena = diagnostics->arena};
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(&message, format, arguments);
    va_end(arguments);
    const Diagnostic diagnostic = {
        .severity = severity, .code = code, .span = span, .message = text_string(&message)};
    VEC_PUSH(diagnostics->arena, &diagnostics->list, diagnostic);
    diagnostics->errors += severity >= SEVERITY_ERROR;
    diagnostics->failures += severity == SEVERITY_FAILURE;
    diagnostics->warnings += severity == SEVERITY_WARNING;
}

void diagnose_hint(Diagnostics *diagnostics, const char *format, ...) {
    if (diagnostics->list.count == 0) {
        return;
    }
    Text hint = {.arena = diagnostics->arena};
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(&hint, format, arguments);
    va_end(arguments);
    VEC_PUSH(diagnostics->arena, &VEC_LAST(&diagnostics->list).hints, text_string(&hint));
}

const char *severity_name(Severity severity) {
    if (severity == SEVERITY_NOTE) {
        return "note";
    }
    return severity == SEVERITY_WARNING ? "warning" : "error";
}
