#include "base/decimal.h"
#include "runtime/export/markup.h"
#include "runtime/export/report.h"
#include "runtime/view/scene.h"

#include <string.h>

// A spreadsheet runs a cell that starts with one of these, quoted or not, unless an apostrophe
// stands before it.
static void put_cell(Text *out, const char *text) {
    text = printable(out->arena, text);
    const char first = text[strspn(text, " ")];
    const bool formula = first && strchr("=+-@", first);
    const bool quoted = formula || strpbrk(text, "\",;");
    text_put(out, formula ? ",\"'" : quoted ? ",\"" : ",");
    for (const char *at = text; *at; at++) {
        text_append(out, *at == '"' ? "\"\"" : at, *at == '"' ? 2 : 1);
    }
    text_put(out, quoted ? "\"" : "");
}

static void put_figure(Text *out, double figure) {
    text_put(out, ",");
    decimal_put_rounded(out, figure, figure < 1 ? 12 : 6);
}

bool write_parts_list(const Export *job, Text *out) {
    const Scene scene = scene_of(job->arena, job->model->root);
    text_put(out, "item,name,count,material,volume_mm3,mass_g,total_mass_g\r\n");
    VEC_EACH (each, &scene.parts) {
        const ScenePart *part = *each;
        const Node *object = part->first;
        decimal_put_count(out, part->index + 1);
        put_cell(out, part_name(job->arena, part));
        put_figure(out, (double)part->count);
        put_cell(out, object->material ? object->material : "");
        put_figure(out, object->properties.volume.amount);
        put_figure(out, object->properties.mass.amount);
        put_figure(out, object->properties.mass.amount * (double)part->count);
        text_put(out, "\r\n");
    }
    return true;
}
