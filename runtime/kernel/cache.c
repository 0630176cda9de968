#include "runtime/kernel/cache.h"

#include "runtime/kernel/steps.h"

#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

// The answer follows it.
typedef struct {
    Digest key;
    uint64_t length;
    uint64_t checksum;
} EntryHeader;

// The first page of a program holds its build ID, a hash of all its code.
Digest cache_version(const char *worker_path) {
    char page[4096] = {PROTOCOL_VERSION};
    ssize_t length = 0;
    const int file = open(worker_path, O_RDONLY | O_CLOEXEC);
    if (file >= 0) {
        length = read(file, page + 1, sizeof page - 1);
        close(file);
    }
    // The ELF header comes first, and changes when a program is stripped for installing.
    memset(page + 1, 0, 64);
    return digest_add(digest_start(), page, 1 + (size_t)(length > 0 ? length : 0));
}

static const char *entry_path(Arena *arena, const char *folder, Digest key) {
    return string_format(arena, "%s/%016" PRIx64 "%016" PRIx64, folder, key.high, key.low);
}

static bool read_at(const char *path, void *bytes, size_t length, off_t offset) {
    const int file = open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK);
    if (file < 0) {
        return false;
    }
    const bool whole = pread(file, bytes, length, offset) == (ssize_t)length;
    close(file);
    return whole;
}

// The file is never open while memory is allocated, since that may not return.
bool cache_load(const char *folder, Digest key, Text *answer) {
    const char *path = entry_path(answer->arena, folder, key);
    struct stat status;
    EntryHeader header;
    if (stat(path, &status) != 0 || !read_at(path, &header, sizeof header, 0) ||
        memcmp(&header.key, &key, sizeof key) != 0 ||
        header.length != (uint64_t)status.st_size - sizeof header) {
        return false;
    }
    char *bytes = text_extend(answer, header.length);
    const bool sound = read_at(path, bytes, header.length, sizeof header) &&
                       hash_bytes(bytes, header.length) == header.checksum;
    answer->length = sound ? answer->length : 0;
    return sound;
}

static void make_folders(char *path) {
    for (char *slash = strchr(path + 1, '/'); slash; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        mkdir(path, 0777);
        *slash = '/';
    }
}

static int write_all(int file, const void *bytes, size_t length) {
    for (const char *at = bytes; length > 0;) {
        const ssize_t written = write(file, at, length);
        if (written < 0) {
            return errno;
        }
        at += written;
        length -= (size_t)written;
    }
    return 0;
}

// An entry appears whole, by renaming. Builds that race write the same bytes.
int cache_store(const char *folder, Digest key, const Text *answer) {
    const char *path = entry_path(answer->arena, folder, key);
    Text draft = {.arena = answer->arena};
    int file = -1;
    for (unsigned attempt = 0; file < 0; attempt++) {
        draft.length = 0;
        text_printf(&draft, "%s.%ld.%u", path, (long)getpid(), attempt);
        file = open(draft.bytes, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
        if (file < 0 && errno == ENOENT && attempt == 0) {
            make_folders(draft.bytes);
        } else if (file < 0 && errno != EEXIST) {
            return errno;
        }
    }
    const EntryHeader header = {key, answer->length, hash_bytes(answer->bytes, answer->length)};
    int error = write_all(file, &header, sizeof header);
    error = error ? error : write_all(file, answer->bytes, answer->length);
    if ((close(file) != 0 || error || rename(draft.bytes, path) != 0)) {
        error = error ? error : errno;
        unlink(draft.bytes);
    }
    return error;
}
