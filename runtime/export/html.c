#include "runtime/export/html.h"

#include "base/map.h"
#include "runtime/export/markup.h"
#include "runtime/view/viewer/data.h"

#include <inttypes.h>

// The Makefile turns the files of runtime/view/viewer/ into string literals.
static const char FOLLOW[] =
#include "runtime/view/viewer/follow.js.inc"
    ;
static const char FRAME[] =
#include "runtime/view/viewer/frame.html.inc"
    ;
static const char SCRIPTS[] =
#include "runtime/view/viewer/scene.js.inc"
#include "runtime/view/viewer/viewer.js.inc"
    ;

bool write_html(const Export *job, Text *out) {
    Text data = {.arena = job->arena};
    if (!write_viewer_data(job, &data)) {
        return false;
    }
    text_put(out, "<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n<title>");
    put_markup(out, job->model->root->name);
    text_put(out, "</title>\n");
    if (job->view.follow) {
        text_printf(out, "<script data-version=\"%" PRIx64 "\">\n%s</script>\n",
                    hash_bytes(data.bytes, data.length), FOLLOW);
    }
    text_put(out, FRAME);
    text_put(out, "<script type=\"application/json\" id=\"data\">");
    text_append(out, data.bytes, data.length);
    text_printf(out, "</script>\n<script>\n\"use strict\";\n%s</script>\n</html>\n", SCRIPTS);
    return true;
}
