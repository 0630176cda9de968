// Compiles the description in its argument, and prints the mass and mesh size of each object.
//
//     cc weigh.c $(pkg-config --cflags --libs plainpart) -o weigh
//     ./weigh "Make a 20 mm steel cube."
#include <plainpart.h>
#include <stdio.h>
#include <string.h>

static void print_tree(PlainpartPart *part, const PlainpartNode *node, int depth) {
    const PlainpartProperties properties = plainpart_properties(node);
    PlainpartMesh mesh;
    if (plainpart_mesh(part, node, &mesh)) {
        printf("%*s%s: %g g, %zu triangles\n", 2 * depth, "", properties.name, properties.mass,
               mesh.triangle_count);
    }
    for (size_t i = 0; i < properties.child_count; i++) {
        print_tree(part, plainpart_child(node, i), depth + 1);
    }
}

int main(int count, char **arguments) {
    if (count != 2) {
        fputs("usage: weigh DESCRIPTION\n", stderr);
        return 2;
    }
    PlainpartContext *context = plainpart_context_new(NULL);
    PlainpartPart *part =
        context ? plainpart_compile(context, "part", arguments[1], strlen(arguments[1]), NULL)
                : NULL;
    if (!part) {
        fputs("out of memory\n", stderr);
        plainpart_context_free(context);
        return PLAINPART_FAILURE;
    }
    const PlainpartNode *root = plainpart_run(part);
    if (root) {
        print_tree(part, root, 0);
    }
    PlainpartDiagnostic diagnostic;
    for (size_t i = 0; plainpart_diagnostic(part, i, &diagnostic); i++) {
        fprintf(stderr, "line %u: %s: %s\n", diagnostic.line, diagnostic.severity,
                diagnostic.message);
    }
    const PlainpartStatus status = plainpart_status(part);
    plainpart_part_free(part);
    plainpart_context_free(context);
    return (int)status;
}
