#include "api/inputs.h"

#include "base/path.h"
#include "grammar/decode.h"
#include "grammar/retype.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

enum { MAX_FILE_MEBIBYTES = 32, MAX_FILE_BYTES = MAX_FILE_MEBIBYTES << 20 };

static FileStamp stamp_of(const struct stat *status) {
    if (!S_ISREG(status->st_mode)) {
        return (FileStamp){0};
    }
    return (FileStamp){.device = status->st_dev,
                       .inode = status->st_ino,
                       .size = status->st_size,
                       .seconds = status->st_mtim.tv_sec,
                       .nanoseconds = status->st_mtim.tv_nsec};
}

FileStamp file_stamp(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 ? stamp_of(&status) : (FileStamp){0};
}

bool same_file(FileStamp a, FileStamp b) {
    return a.inode != 0 && a.inode == b.inode && a.device == b.device;
}

static Input *add_input(Inputs *inputs, const char *path, const char *name) {
    Input *input = NEW(inputs->arena, Input);
    input->path = string_copy(inputs->arena, path, strlen(path));
    input->source.name = utf8_or_replaced(inputs->arena, name);
    VEC_PUSH(inputs->arena, &inputs->files, input);
    return input;
}

static const Source *fill(Inputs *inputs, Input *input, const char *bytes, size_t length,
                          Diagnostics *diagnostics) {
    if (length > MAX_FILE_BYTES) {
        REPORT_ERROR(diagnostics, (Span){.source = &input->source, .line = 1, .column = 1},
                     "file-too-large", "this file is larger than the limit of %d MiB",
                     MAX_FILE_MEBIBYTES);
        return NULL;
    }
    input->decoded = decode(inputs->arena, &input->source, bytes, length, diagnostics);
    const char *path = input->path;
    if (input->decoded && (string_ends_with(path, ".yaml") || string_ends_with(path, ".yml"))) {
        retype_yaml(inputs->arena, &input->source);
    }
    return input->decoded ? &input->source : NULL;
}

// Stops one byte past the limit. Gives 0, or the number of the error.
static int read_all(int file, Input *input, Text *bytes) {
    struct stat status;
    if (fstat(file, &status) != 0) {
        return errno;
    }
    input->stamp = stamp_of(&status);
    size_t step = input->stamp.size > 0 ? (size_t)input->stamp.size + 1 : 1 << 16;
    step = step > MAX_FILE_BYTES ? MAX_FILE_BYTES + 1 : step;
    while (bytes->length <= MAX_FILE_BYTES) {
        const ssize_t count = read(file, text_extend(bytes, step), step);
        bytes->length -= step - (count > 0 ? (size_t)count : 0);
        if (count <= 0) {
            return count == 0 ? 0 : errno;
        }
        step = (size_t)count < step && input->stamp.size > 0 ? 1 : 1 << 16;
    }
    return 0;
}

static const Source *load(Inputs *inputs, Input *input, int file, Span where,
                          Diagnostics *diagnostics) {
    int error = file < 0 ? errno : 0;
    Text bytes = {.arena = inputs->arena};
    if (file >= 0) {
        error = read_all(file, input, &bytes);
    }
    if (error == 0) {
        return fill(inputs, input, text_string(&bytes), bytes.length, diagnostics);
    }
    input->missing = true;
    const bool machine = error == EIO || error == EMFILE || error == ENFILE || error == ENOMEM;
    diagnose(diagnostics, machine ? SEVERITY_FAILURE : SEVERITY_ERROR, where, "cannot-read",
             "I can't read \"%s\": %s", input->path, strerror(error));
    return NULL;
}

static const Source *open_and_load(Inputs *inputs, Input *input, Span where,
                                   Diagnostics *diagnostics) {
    const int file = open(input->path, O_RDONLY | O_CLOEXEC);
    const Source *source = load(inputs, input, file, where, diagnostics);
    if (file >= 0) {
        (void)close(file);
    }
    return source;
}

const Source *inputs_read(Inputs *inputs, const char *path, Diagnostics *diagnostics) {
    if (string_equal(path, "-")) {
        Input *input = add_input(inputs, path, "stdin");
        return load(inputs, input, STDIN_FILENO, (Span){0}, diagnostics);
    }
    return open_and_load(inputs, add_input(inputs, path, path_name(path)), (Span){0}, diagnostics);
}

const Source *inputs_add(Inputs *inputs, const char *path, const char *bytes, size_t length,
                         Diagnostics *diagnostics) {
    return fill(inputs, add_input(inputs, path, path_name(path)), bytes, length, diagnostics);
}

static const Input *find_source(const Inputs *inputs, const Source *source) {
    for (; inputs; inputs = inputs->shared) {
        VEC_EACH (input, &inputs->files) {
            if (&(*input)->source == source) {
                return *input;
            }
        }
    }
    return NULL;
}

const char *inputs_path(const Inputs *inputs, const Source *source) {
    const Input *input = find_source(inputs, source);
    return input && !string_equal(input->path, "-") ? input->path : source->name;
}

const Source *inputs_read_named(Inputs *inputs, const char *path, Span where,
                                Diagnostics *diagnostics) {
    Arena *arena = inputs->arena;
    if (inputs->sealed) {
        REPORT_ERROR(diagnostics, where, "cannot-read",
                     "I can't read \"%s\": this program lets no sentence read a file", path);
        return NULL;
    }
    const Input *from = where.source ? find_source(inputs, where.source) : NULL;
    const char *folder = from ? path_folder(arena, from->path) : ".";
    // "Save the model as" adds the ending, so "Recall" may leave it out as well.
    const char *with_ending = string_format(arena, "%s.plain", path);
    if (!file_stamp(path_join(arena, folder, path)).inode &&
        file_stamp(path_join(arena, folder, with_ending)).inode) {
        path = with_ending;
    }
    const char *full = path_join(arena, folder, path);
    const FileStamp stamp = file_stamp(full);
    VEC_EACH (input, &inputs->files) {
        if ((*input)->decoded && same_file((*input)->stamp, stamp)) {
            return &(*input)->source;
        }
    }
    // A pipe or a device could keep the build waiting for ever.
    if (!stamp.inode && access(full, F_OK) == 0) {
        REPORT_ERROR(diagnostics, where, "cannot-read",
                     "I can't read \"%s\": it is not an ordinary file", full);
        return NULL;
    }
    const char *name = from ? path_join(arena, path_folder(arena, from->source.name), path) : path;
    return open_and_load(inputs, add_input(inputs, full, name), where, diagnostics);
}
