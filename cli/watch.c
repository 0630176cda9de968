#include "cli/watch.h"

#include <string.h>
#include <time.h>

// Polling, unlike inotify, follows a name through an editor's save-by-rename, sees a missing file
// appear, and works on network folders.
enum { POLL_NANOSECONDS = 50 * 1000 * 1000 };

static bool any_changed(FilesRead *files) {
    (void)nanosleep(&(struct timespec){.tv_nsec = POLL_NANOSECONDS}, NULL);
    bool changed = false;
    VEC_EACH (file, files) {
        const FileStamp now = file_stamp(file->path);
        changed |= memcmp(&now, &file->stamp, sizeof now) != 0;
        file->stamp = now;
    }
    return changed;
}

void watch_wait(FilesRead *files) {
    while (!any_changed(files)) {
    }
    while (any_changed(files)) {
    }
}
