#include "base/library.h"

#include <dlfcn.h>
#include <string.h>

static void *open_first(Arena *arena, const char *files, const char **first_problem) {
    for (const char *file = files; *file; file += strspn(file, " ")) {
        const size_t length = strcspn(file, " ");
        void *library = dlopen(string_copy(arena, file, length), RTLD_LAZY | RTLD_LOCAL);
        if (library) {
            return library;
        }
        if (file == files) {
            *first_problem = string_format(arena, "%s", dlerror());
        }
        file += length;
    }
    return NULL;
}

bool library_load(const char *files, const char *names, void *table, Diagnostics *diagnostics) {
    const char *problem = "";
    void *library = open_first(diagnostics->arena, files, &problem);
    char *slot = table;
    for (const char *name = names; library && *name; name += strlen(name) + 1) {
        void *symbol = dlsym(library, name);
        if (!symbol) {
            problem = string_format(diagnostics->arena, "it has no \"%s\"", name);
            library = NULL;
        }
        memcpy(slot, &symbol, sizeof symbol);
        slot += sizeof symbol;
    }
    if (!library) {
        REPORT_FAILURE(diagnostics, (Span){0}, "missing-library",
                       "this needs the library %.*s, and I can't load it: %s",
                       (int)strcspn(files, " "), files, problem);
    }
    return library != NULL;
}
