#include "cli/outputs.h"

#include "base/path.h"
#include "cli/console.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

// An output on its way: written beside its place, then renamed into it.
struct Draft {
    const Output *output;
    const char *place; // with links followed; NULL for a stream or device, which has no draft
    const char *temporary;
    bool replaces;
    mode_t mode; // of the file that it replaces
    Draft *next;
};

enum { FILE_KEY_SIZE = offsetof(FileStamp, size) };

void ledger_add_input(Ledger *ledger, FileStamp stamp) {
    if (stamp.inode) {
        (void)pthread_mutex_lock(&ledger->lock);
        void *key = arena_copy(&ledger->arena, &stamp, 1, FILE_KEY_SIZE);
        *map_slot(&ledger->arena, &ledger->inputs, key, FILE_KEY_SIZE) = key;
        (void)pthread_mutex_unlock(&ledger->lock);
    }
}

void ledger_reset(Ledger *ledger) {
    arena_free(&ledger->arena);
    ledger->inputs = ledger->claimed = (Map){0};
}

void ledger_abandon(Ledger *ledger) {
    (void)pthread_mutex_lock(&ledger->lock);
    for (const Draft *draft = ledger->drafts; draft; draft = draft->next) {
        (void)unlink(draft->temporary);
    }
}

bool outputs_add(Outputs *outputs, Job *job, const Targets *targets, View view) {
    VEC_EACH (target, targets) {
        Output output = {.path = target->path, .bytes = {.arena = &job->arena}};
        if (!job_export(job, target->format, view, &output.bytes)) {
            return false;
        }
        VEC_PUSH(&job->arena, outputs, output);
    }
    return true;
}

static const char *real_path(Arena *arena, const char *path) {
    char real[PATH_MAX];
    return realpath(path, real) ? string_copy(arena, real, strlen(real)) : NULL;
}

// Where a file written to `path` would be. NULL, with errno set, if its folder is missing.
static const char *place_of(Arena *arena, const char *path) {
    const char *real = real_path(arena, path);
    if (real || errno != ENOENT) {
        return real;
    }
    const char *folder = real_path(arena, path_folder(arena, path));
    return folder ? path_join(arena, folder, path_name(path)) : NULL;
}

static bool cannot_write(Job *job, const Output *output, int error) {
    if (string_equal(output->path, "-")) {
        REPORT_FAILURE(&job->diagnostics, output->where, "cannot-write",
                       "I can't write to standard output: %s", strerror(error));
    } else {
        REPORT_FAILURE(&job->diagnostics, output->where, "cannot-write", "I can't write \"%s\": %s",
                       output->path, error == ENOENT ? "there is no such folder" : strerror(error));
    }
    return false;
}

static bool is_input(const Inputs *inputs, FileStamp stamp) {
    for (; inputs; inputs = inputs->shared) {
        VEC_EACH (input, &inputs->files) {
            if (same_file((*input)->stamp, stamp)) {
                return true;
            }
        }
    }
    return false;
}

static bool claim(Ledger *ledger, Job *job, const Draft *draft) {
    const Output *output = draft->output;
    const FileStamp stamp = file_stamp(draft->place);
    (void)pthread_mutex_lock(&ledger->lock);
    const bool read = map_find(&ledger->inputs, &stamp, FILE_KEY_SIZE) != NULL;
    char *key = string_copy(&ledger->arena, draft->place, strlen(draft->place));
    const bool taken = map_get(&ledger->claimed, key) != NULL;
    map_put(&ledger->arena, &ledger->claimed, key, key);
    (void)pthread_mutex_unlock(&ledger->lock);
    const bool over_input = read || is_input(&job->inputs, stamp);
    if (!over_input && !taken) {
        return true;
    }
    const char *why = over_input ? "is an input, and I never write over one"
                                 : "would be written twice, with one file lost";
    if (output->where.source) {
        REPORT_ERROR(&job->diagnostics, output->where, "output-clash", "\"%s\" %s", output->path,
                     why);
    } else {
        REPORT_ERROR(&job->diagnostics, (Span){0}, "usage", "\"%s\" %s", output->path, why);
    }
    return false;
}

static bool plan(Ledger *ledger, Job *job, Draft *draft) {
    const Output *output = draft->output;
    if (string_equal(output->path, "-")) {
        return true;
    }
    struct stat status;
    if (stat(output->path, &status) == 0) {
        if (S_ISDIR(status.st_mode) || access(output->path, W_OK) != 0) {
            return cannot_write(job, output, S_ISDIR(status.st_mode) ? EISDIR : errno);
        }
        if (!S_ISREG(status.st_mode)) {
            return true;
        }
        draft->replaces = true;
        draft->mode = status.st_mode & 0777U;
    }
    draft->place = place_of(&job->arena, output->path);
    if (!draft->place) {
        return cannot_write(job, output, errno);
    }
    draft->temporary = string_format(
        &job->arena, "%s/.plainpart-%ld-%016llx", path_folder(&job->arena, draft->place),
        (long)getpid(), (unsigned long long)hash_bytes(draft->place, strlen(draft->place)));
    return claim(ledger, job, draft);
}

static int write_and_close(int file, const Text *bytes) {
    const int error = write_all(file, bytes->bytes, bytes->length);
    return close(file) != 0 && error == 0 ? errno : error;
}

static int write_draft(Ledger *ledger, Draft *draft) {
    const int flags = O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC;
    (void)pthread_mutex_lock(&ledger->lock);
    int file = open(draft->temporary, flags, 0666);
    // One can be left from a killed process that had our number.
    if (file < 0 && errno == EEXIST && unlink(draft->temporary) == 0) {
        file = open(draft->temporary, flags, 0666);
    }
    const int error = errno;
    if (file >= 0) {
        draft->next = ledger->drafts;
        ledger->drafts = draft;
    }
    (void)pthread_mutex_unlock(&ledger->lock);
    if (file < 0) {
        return error;
    }
    if (draft->replaces) {
        (void)fchmod(file, draft->mode);
    }
    return write_and_close(file, &draft->output->bytes);
}

static int write_stream(const Output *output) {
    if (string_equal(output->path, "-")) {
        return write_all(STDOUT_FILENO, output->bytes.bytes, output->bytes.length);
    }
    const int file = open(output->path, O_WRONLY | O_CLOEXEC);
    return file < 0 ? errno : write_and_close(file, &output->bytes);
}

typedef struct {
    const Output *output;
    int error;
} Fault;

// Renames the drafts into place unless there was a fault, and removes what is left of them.
static Fault finish(Ledger *ledger, Draft *drafts, size_t count, Fault fault) {
    (void)pthread_mutex_lock(&ledger->lock);
    for (Draft *draft = drafts; draft < drafts + count; draft++) {
        Draft **link = &ledger->drafts;
        while (*link && *link != draft) {
            link = &(*link)->next;
        }
        if (!*link) {
            continue;
        }
        *link = draft->next;
        if (!fault.error && rename(draft->temporary, draft->place) != 0) {
            fault = (Fault){draft->output, errno};
        }
        if (fault.error) {
            (void)unlink(draft->temporary);
        }
    }
    (void)pthread_mutex_unlock(&ledger->lock);
    return fault;
}

bool outputs_commit(Ledger *ledger, Job *job, const Outputs *outputs) {
    const size_t count = outputs->count;
    Draft *drafts = NEW_ARRAY(&job->arena, Draft, count);
    for (size_t i = 0; i < count; i++) {
        drafts[i].output = &outputs->items[i];
        if (!plan(ledger, job, &drafts[i])) {
            return false;
        }
    }
    // Nothing allocates from here to finish(), so running out of memory can't strand a draft.
    Fault fault = {0};
    for (size_t i = 0; i < count && !fault.error; i++) {
        fault = (Fault){drafts[i].output, drafts[i].place ? write_draft(ledger, &drafts[i]) : 0};
    }
    for (size_t i = 0; i < count && !fault.error; i++) {
        fault = (Fault){drafts[i].output, drafts[i].place ? 0 : write_stream(drafts[i].output)};
    }
    fault = finish(ledger, drafts, count, fault);
    return !fault.error || cannot_write(job, fault.output, fault.error);
}

// Hidden files count as outside: they are the settings of other programs.
static bool climbs_or_hides(const char *name) {
    for (const char *part = name; part; part = strchr(part, '/')) {
        part += *part == '/';
        if (part[0] == '.' && part[1] != '/') {
            return true;
        }
    }
    return false;
}

static const char *why_outside(Arena *arena, const char *folder, const char *name) {
    if (name[0] == '/' || name[0] == '~') {
        return "it is an absolute path";
    }
    if (climbs_or_hides(name)) {
        return "a part of it starts with a dot";
    }
    const char *path = path_join(arena, folder, name);
    struct stat status;
    if (lstat(path, &status) == 0 && !file_stamp(path).inode) {
        return "something that is not an ordinary file has that name";
    }
    const char *place = place_of(arena, path);
    const char *top = real_path(arena, folder);
    if (!place) {
        return "there is no such folder";
    }
    return top && string_starts_with(place, path_join(arena, top, "")) ? NULL : "a link leads out";
}

const char *path_inside(Job *job, const char *folder, const char *name, Span where) {
    const char *why = why_outside(&job->arena, folder, name);
    if (why) {
        REPORT_ERROR(&job->diagnostics, where, "outside-folder",
                     "\"%s\" is not a file inside the output folder: %s", name, why);
        diagnose_hint(&job->diagnostics, "give a plain name here, and the folder with --out-dir");
        return NULL;
    }
    return path_join(&job->arena, folder, string_equal(name, "-") ? "./-" : name);
}

bool make_folder(Job *job, const char *path) {
    char *partial = string_copy(&job->arena, path, strlen(path));
    for (char *slash = strchr(partial + 1, '/'); slash; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        (void)mkdir(partial, 0777);
        *slash = '/';
    }
    struct stat status;
    const int error = mkdir(path, 0777) == 0 ? 0 : errno;
    if (error && (stat(path, &status) != 0 || !S_ISDIR(status.st_mode))) {
        REPORT_FAILURE(&job->diagnostics, (Span){0}, "cannot-write",
                       "I can't make the folder \"%s\": %s", path, strerror(error));
        return false;
    }
    return true;
}
