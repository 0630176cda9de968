// A build tool: writes YAML files as static C trees, so that start-up parses nothing.
#include "lexicon/document.h"

#include <stdio.h>
#include <string.h>

typedef VEC(const Yaml *) Queue;

static const Source *read_source(Arena *arena, const char *path) {
    FILE *file = fopen(path, "rb");
    if (!file) {
        perror(path);
        return NULL;
    }
    Text text = {.arena = arena};
    char block[4096];
    while (!feof(file) && !ferror(file)) {
        text_append(&text, block, fread(block, 1, sizeof block, file));
    }
    const bool failed = ferror(file);
    (void)fclose(file);
    const Source source = {path, text_string(&text), text.length};
    return failed ? NULL : arena_copy(arena, &source, 1, sizeof source);
}

static void put_string(Text *out, const char *field, const char *string) {
    if (!string) {
        return;
    }
    text_printf(out, ".%s = \"", field);
    for (const unsigned char *at = (const unsigned char *)string; *at; at++) {
        if (*at < ' ' || *at > '~' || strchr("\"\\?", *at)) {
            text_printf(out, "\\%03o", *at);
        } else {
            text_append(out, at, 1);
        }
    }
    text_put(out, "\", ");
}

// Breadth first, so that each node's children lie side by side.
static void put_tree(Text *out, int file, const Source *source, const Yaml *root) {
    Queue queue = {0};
    Text rows = {.arena = out->arena};
    VEC_PUSH(out->arena, &queue, root);
    for (size_t i = 0; i < queue.count; i++) {
        const Yaml *node = queue.items[i];
        text_printf(&rows, "    {.kind = %d, ", (int)node->kind);
        put_string(&rows, "key", node->key);
        put_string(&rows, "text", node->text);
        if (node->count > 0) {
            text_printf(&rows, ".children = nodes%d + %zu, .count = %zu, ", file, queue.count,
                        node->count);
        }
        text_printf(&rows, ".span = {&source%d, 0, 0, %u, %u}},\n", file, node->span.line,
                    node->span.column);
        YAML_EACH (child, node) {
            VEC_PUSH(out->arena, &queue, child);
        }
    }
    text_printf(out, "static const Source source%d = {", file);
    put_string(out, "name", source->name);
    text_printf(out, "};\nstatic const Yaml nodes%d[%zu] = {\n%s};\n\n", file, queue.count,
                text_string(&rows));
}

static bool embed(Text *out, int count, char **paths) {
    Diagnostics diagnostics = {.arena = out->arena};
    text_put(out, "#include \"lexicon/document.h\"\n\n");
    for (int i = 0; i < count; i++) {
        const Source *source = read_source(out->arena, paths[i]);
        const Yaml *root = source ? document_parse(out->arena, source, &diagnostics) : NULL;
        VEC_EACH (error, &diagnostics.list) {
            (void)fprintf(stderr, "%s:%u:%u: error: %s\n", paths[i], error->span.line,
                          error->span.column, error->message);
        }
        if (!root) {
            return false;
        }
        put_tree(out, i, source, root);
    }
    text_put(out, "const Yaml *document_built_in(size_t index) {\n"
                  "    static const Yaml *const roots[] = {");
    for (int i = 0; i < count; i++) {
        text_printf(out, "nodes%d, ", i);
    }
    text_put(out, "NULL};\n    return index < COUNT_OF(roots) ? roots[index] : NULL;\n}\n");
    return true;
}

int main(int argc, char **argv) {
    Arena arena = {0};
    Text out = {.arena = &arena};
    const bool done =
        embed(&out, argc - 1, argv + 1) && fputs(text_string(&out), stdout) >= 0 && !fflush(stdout);
    arena_free(&arena);
    return done ? 0 : 1;
}
