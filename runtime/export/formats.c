#include "runtime/export/formats.h"

#include "runtime/export/drawing.h"
#include "runtime/export/graph.h"
#include "runtime/export/html.h"
#include "runtime/export/meshes.h"
#include "runtime/export/patches.h"
#include "runtime/export/png.h"
#include "runtime/export/report.h"
#include "runtime/export/step.h"
#include "runtime/ir/text.h"

#include <string.h>
#include <strings.h>

static bool write_ir(const Export *job, Text *out) {
    ir_write(job->program, out);
    return true;
}

static const Format FORMATS[] = {
    {"step", "stp", write_step, NEEDS_MODEL, "exact solids, with names, colours and the tree"},
    {"stl", NULL, write_stl, NEEDS_MESH, "a closed mesh, as binary STL"},
    {"3mf", NULL, write_3mf, NEEDS_MESH, "named, coloured and instanced meshes, for printing"},
    {"glb", NULL, write_glb, NEEDS_MESH, "binary glTF, in metres with Y up"},
    {"obj", NULL, write_obj, NEEDS_MESH, "named meshes with normals, as text"},
    {"svg", NULL, write_svg, NEEDS_MESH, "a drawing sheet"},
    {"pdf", NULL, write_pdf, NEEDS_MESH, "a drawing sheet, and one for each part of an assembly"},
    {"html", "htm", write_html, NEEDS_MESH, "a viewer, with the source and its history"},
    {"png", NULL, write_png, NEEDS_MESH, "a shaded picture"},
    {"csv", NULL, write_parts_list, NEEDS_MODEL, "the parts list: counts, materials, masses"},
    {"patches.json", NULL, write_patches, NEEDS_MODEL, "each face as a B-spline patch"},
    {"json", NULL, write_report, NEEDS_MESH, "the report: properties, features, diagnostics"},
    {"dot", "gv", write_dot, NEEDS_PROGRAM, "the dependency graph, an instruction a node"},
    {"deps.svg", NULL, write_graph_picture, NEEDS_PROGRAM, "the dependency graph, laid out"},
    {"ir", NULL, write_ir, NEEDS_PROGRAM, "the intermediate program, as text"},
    {0},
};

const Format *formats_all(void) {
    return FORMATS;
}

const Format *format_named(const char *name) {
    for (const Format *format = FORMATS; format->name; format++) {
        if (strcasecmp(name, format->name) == 0 ||
            (format->other_ending && strcasecmp(name, format->other_ending) == 0)) {
            return format;
        }
    }
    return NULL;
}

const Format *format_of_file(const char *path) {
    for (const char *dot = strchr(path, '.'); dot; dot = strchr(dot + 1, '.')) {
        const Format *format = format_named(dot + 1);
        if (format) {
            return format;
        }
    }
    return NULL;
}
