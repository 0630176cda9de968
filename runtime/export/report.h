// The figures of a model, for programs and spreadsheets.
#ifndef PLAINPART_RUNTIME_EXPORT_REPORT_H
#define PLAINPART_RUNTIME_EXPORT_REPORT_H

#include "runtime/export/export.h"

// JSON.
Writer write_report;
// CSV, a row for each distinct part.
Writer write_parts_list;

// One diagnostic as the report gives it: a JSON object, with no line break.
void report_put_diagnostic(Text *out, const Diagnostic *diagnostic);

#endif
