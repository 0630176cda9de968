#include "base/decimal.h"
#include "runtime/export/drawing.h"
#include "runtime/export/markup.h"
#include "runtime/view/drawing/sheet.h"

typedef struct {
    Text *out;
    double height; // of the page: SVG measures down from the top
} Svg;

static void put_number(Svg svg, const char *before, double number) {
    text_put(svg.out, before);
    decimal_put_rounded(svg.out, number, 3);
}

static void put_point(Svg svg, const char *command, Vec3 point) {
    put_number(svg, command, point.x);
    put_number(svg, " ", svg.height - point.y);
}

// In quarter turns at most, because a longer arc is ill-defined by its rounded ends.
static void put_arc(Svg svg, const Stroke *arc) {
    const int pieces = (int)ceil(arc->sweep / (PI / 2) - 1e-6);
    for (int i = 0; i <= pieces; i++) {
        const double angle = arc->start + (i ? arc->sweep * i / pieces : 0);
        if (i > 0) {
            put_number(svg, "A", arc->radius);
            put_number(svg, " ", arc->radius);
        }
        put_point(svg, i ? " 0 0 0 " : "M",
                  vec3_add(arc->points[0], vec3_scale(spot(cos(angle), sin(angle)), arc->radius)));
    }
}

static void put_strokes(Svg svg, const Layer *layer, Pen pen) {
    const PenStyle *style = pen_style(pen);
    const unsigned grey = 0x010101 * (unsigned)lround(255 * style->grey);
    text_printf(svg.out, "<g class=\"%s\" %s=\"#%06x", style->name,
                style->width > 0 ? "stroke" : "fill", grey);
    if (style->width > 0) {
        put_number(svg, "\" fill=\"none\" stroke-width=\"", style->width);
    }
    for (int i = 0; i < style->dash_count; i++) {
        put_number(svg, i ? " " : "\" stroke-linecap=\"butt\" stroke-dasharray=\"",
                   style->dashes[i]);
    }
    text_put(svg.out, "\">\n");
    VEC_EACH (stroke, &layer->strokes[pen]) {
        text_put(svg.out, "<path d=\"");
        if (stroke->radius > 0) {
            put_arc(svg, stroke);
        }
        for (size_t i = 0; stroke->radius == 0 && i < stroke->count; i++) {
            put_point(svg, i ? "L" : "M", stroke->points[i]);
        }
        text_put(svg.out, "\"/>\n");
    }
    text_put(svg.out, "</g>\n");
}

static void put_label(Svg svg, const Label *label) {
    put_point(svg, "<text transform=\"translate(", label->at);
    text_put(svg.out, label->upright ? ") rotate(-90)" : ")");
    put_number(svg, "\" font-size=\"", label->size);
    text_put(svg.out, label->anchor == 0  ? ""
                      : label->anchor < 1 ? "\" text-anchor=\"middle"
                                          : "\" text-anchor=\"end");
    text_put(svg.out, label->bold ? "\" font-weight=\"bold\">" : "\">");
    put_markup(svg.out, label->text);
    text_put(svg.out, "</text>\n");
}

static void put_layer(Svg svg, const Layer *layer) {
    text_put(svg.out, "<g id=\"");
    put_markup(svg.out, layer->name);
    text_put(svg.out, "\">\n");
    for (Pen pen = 0; pen < PEN_COUNT; pen++) {
        if (layer->strokes[pen].count > 0) {
            put_strokes(svg, layer, pen);
        }
    }
    VEC_EACH (label, &layer->labels) {
        put_label(svg, label);
    }
    text_put(svg.out, "</g>\n");
}

bool write_svg(const Export *job, Text *out) {
    Pages pages = {0};
    if (!sheets_draw(job, false, &pages)) {
        return false;
    }
    const Page *page = pages.items;
    const Svg svg = {out, page->height};
    text_put(out, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    put_number(svg, "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"", page->width);
    put_number(svg, "mm\" height=\"", page->height);
    put_number(svg, "mm\" viewBox=\"0 0 ", page->width);
    put_number(svg, " ", page->height);
    text_put(out, "\" stroke-linecap=\"round\" stroke-linejoin=\"round\" "
                  "font-family=\"'Liberation Sans', Arial, Helvetica, sans-serif\">\n<title>");
    put_markup(out, page->title);
    text_put(out, "</title>\n<rect width=\"100%\" height=\"100%\" fill=\"#ffffff\"/>\n");
    VEC_EACH (layer, &page->layers) {
        put_layer(svg, *layer);
    }
    text_put(out, "</svg>\n");
    return true;
}
