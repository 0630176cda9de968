#include "cli/depfile.h"

#include <string.h>

static void put_escaped(Text *out, const char *path) {
    size_t backslashes = 0;
    for (; *path; path++) {
        if (strchr(" #:", *path)) {
            // Backslashes are themselves, except before an escaped character.
            memset(text_extend(out, backslashes + 1), '\\', backslashes + 1);
        } else if (*path == '$') {
            text_put(out, "$");
        }
        text_append(out, path, 1);
        backslashes = *path == '\\' ? backslashes + 1 : 0;
    }
}

static bool put_list(Text *out, Job *job, const Strings *paths) {
    VEC_EACH (path, paths) {
        if (strpbrk(*path, "\n\r\t;|=") || string_ends_with(*path, "\\")) {
            REPORT_ERROR(&job->diagnostics, (Span){0}, "bad-file-name",
                         "a Make rule can't hold the name \"%s\"", *path);
            diagnose_hint(&job->diagnostics, "rename it without tabs, line breaks, ; | or =");
            return false;
        }
        text_put(out, path == paths->items ? "" : " ");
        put_escaped(out, *path);
    }
    return true;
}

bool depfile_put_rule(Text *out, Job *job, const Strings *targets) {
    Strings read = {0};
    for (const Inputs *inputs = &job->inputs; inputs; inputs = inputs->shared) {
        VEC_EACH (input, &inputs->files) {
            if ((*input)->stamp.inode && !string_equal((*input)->path, "-")) {
                VEC_PUSH(&job->arena, &read, (*input)->path);
            }
        }
    }
    if (!put_list(out, job, targets)) {
        return false;
    }
    text_put(out, ": ");
    if (!put_list(out, job, &read)) {
        return false;
    }
    text_put(out, "\n");
    // Empty rules let Make carry on when a file that is no longer needed has been deleted.
    for (size_t i = 1; i < read.count; i++) {
        put_escaped(out, read.items[i]);
        text_put(out, ":\n");
    }
    return true;
}
