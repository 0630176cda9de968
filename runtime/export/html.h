// The viewer: one page that needs no other file and no network.
#ifndef PLAINPART_RUNTIME_EXPORT_HTML_H
#define PLAINPART_RUNTIME_EXPORT_HTML_H

#include "runtime/export/export.h"

Writer write_html;

#endif
