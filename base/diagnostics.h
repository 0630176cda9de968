// Errors, warnings and notes, collected as data. Only cli/ prints them.
#ifndef PLAINPART_BASE_DIAGNOSTICS_H
#define PLAINPART_BASE_DIAGNOSTICS_H

#include "base/source.h"
#include "base/text.h"
#include "base/vec.h"

typedef enum {
    SEVERITY_NOTE,
    SEVERITY_WARNING,
    SEVERITY_ERROR,   // the input is at fault
    SEVERITY_FAILURE, // the machine or the kernel is; shown as an error
} Severity;

typedef struct {
    Severity severity;
    const char *code; // stable, as "unknown-word"
    Span span;
    const char *message;
    Strings hints;
} Diagnostic;

// Start one as `Diagnostics diagnostics = {.arena = arena}`.
typedef struct {
    Arena *arena;
    VEC(Diagnostic) list;
    size_t errors; // failures included
    size_t failures;
    size_t warnings;
} Diagnostics;

void diagnose(Diagnostics *diagnostics, Severity severity, Span span, const char *code,
              const char *format, ...) PRINTF_LIKE(5);
// Adds a line of help to the latest diagnostic.
void diagnose_hint(Diagnostics *diagnostics, const char *format, ...) PRINTF_LIKE(2);

// Each takes (diagnostics, span, "code", format, ...). The code is always a literal, so that the
// tests can find every one.
#define REPORT_NOTE(diagnostics, ...) diagnose((diagnostics), SEVERITY_NOTE, __VA_ARGS__)
#define REPORT_WARNING(diagnostics, ...) diagnose((diagnostics), SEVERITY_WARNING, __VA_ARGS__)
#define REPORT_ERROR(diagnostics, ...) diagnose((diagnostics), SEVERITY_ERROR, __VA_ARGS__)
#define REPORT_FAILURE(diagnostics, ...) diagnose((diagnostics), SEVERITY_FAILURE, __VA_ARGS__)

// "note", "warning" or "error".
const char *severity_name(Severity severity);

#endif
