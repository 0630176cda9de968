#include "base/path.h"

#include "base/text.h"

#include <string.h>

const char *path_name(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

const char *path_stem(Arena *arena, const char *path) {
    const char *name = path_name(path);
    const char *dot = strrchr(name, '.');
    return dot && dot > name ? string_copy(arena, name, (size_t)(dot - name)) : name;
}

const char *path_folder(Arena *arena, const char *path) {
    const size_t length = (size_t)(path_name(path) - path);
    return length == 0 ? "." : string_copy(arena, path, length > 1 ? length - 1 : 1);
}

const char *path_join(Arena *arena, const char *folder, const char *path) {
    if (path[0] == '/' || string_equal(folder, ".")) {
        return path;
    }
    return string_format(arena, "%s%s%s", folder, string_ends_with(folder, "/") ? "" : "/", path);
}
