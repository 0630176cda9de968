#include "runtime/view/drawing/page.h"

#include "base/decimal.h"
#include "runtime/export/markup.h"

#include <string.h>

const PenStyle *pen_style(Pen pen) {
    static const PenStyle STYLES[PEN_COUNT] = {
        [PEN_TANGENT] = {"tangent", 0.18, 0.45, {0}, 0},
        [PEN_HIDDEN] = {"hidden", 0.22, 0.25, {2.2, 1.1}, 2},
        [PEN_CENTRE] = {"centre", 0.15, 0.2, {7, 1.1, 0.8, 1.1}, 4},
        [PEN_VISIBLE] = {"visible", 0.45, 0, {0}, 0},
        [PEN_FRAME] = {"frame", 0.5, 0, {0}, 0},
        [PEN_MASK] = {"mask", 0, 1, {0}, 0},
        [PEN_THIN] = {"thin", 0.18, 0, {0}, 0},
        [PEN_SOLID] = {"solid", 0, 0, {0}, 0},
    };
    return &STYLES[pen];
}

Layer *page_add_layer(Page *page, const char *name) {
    Layer *layer = NEW(page->arena, Layer);
    *layer = (Layer){.arena = page->arena, .name = name};
    VEC_PUSH(page->arena, &page->layers, layer);
    return layer;
}

void draw_path(Layer *layer, Pen pen, const Vec3 *points, size_t count) {
    const Vec3 *kept = arena_copy(layer->arena, points, count, sizeof *points);
    VEC_PUSH(layer->arena, &layer->strokes[pen], (Stroke){.points = kept, .count = count});
}

void draw_segment(Layer *layer, Pen pen, Vec3 from, Vec3 to) {
    draw_path(layer, pen, (Vec3[]){from, to}, 2);
}

void draw_box(Layer *layer, Pen pen, Vec3 low, Vec3 high) {
    draw_path(layer, pen, (Vec3[]){low, spot(high.x, low.y), high, spot(low.x, high.y), low}, 5);
}

void draw_arc(Layer *layer, Pen pen, Vec3 centre, double radius, double start, double sweep) {
    const Vec3 *kept = arena_copy(layer->arena, &centre, 1, sizeof centre);
    VEC_PUSH(layer->arena, &layer->strokes[pen], (Stroke){kept, 1, radius, start, sweep});
}

void draw_circle(Layer *layer, Pen pen, Vec3 centre, double radius) {
    draw_arc(layer, pen, centre, radius, 0, 2 * PI);
}

void draw_arrowhead(Layer *layer, Vec3 from, Vec3 tip) {
    const Vec3 back = vec3_unit(spot(from.x - tip.x, from.y - tip.y));
    const Vec3 base = vec3_add(tip, vec3_scale(back, 2.8));
    const Vec3 side = vec3_scale(spot(-back.y, back.x), 0.45);
    draw_path(layer, PEN_SOLID, (Vec3[]){tip, vec3_add(base, side), vec3_sub(base, side)}, 3);
}

// In ems, for the letter that starts with this byte.
static double letter_width(unsigned char byte) {
    if (byte >= 0x80) {
        return byte < 0xC0 ? 0 : byte < 0xE3 ? 0.7 : 1;
    }
    if (strchr(" !'(),-./:;I[]fijlrt|", byte)) {
        return 0.29;
    }
    if (strchr("MWmw@%", byte)) {
        return 0.87;
    }
    return byte >= 'A' && byte <= 'Z' ? 0.7 : 0.556;
}

double lettering_width(const char *text, double size) {
    double ems = 0;
    for (; *text; text++) {
        ems += letter_width((unsigned char)*text);
    }
    return ems * size;
}

static const char *cut_short(Arena *arena, const char *text, double ems) {
    size_t length = 0;
    for (double used = 1; text[length] && used <= ems; length++) {
        used += letter_width((unsigned char)text[length + 1]);
    }
    while ((text[length] & 0xC0) == 0x80) {
        length--;
    }
    return string_format(arena, "%.*s…", (int)length, text);
}

void draw_label(Layer *layer, Label label) {
    static const double SMALLEST = 2.1;
    label.text = printable(layer->arena, label.text);
    label.size = label.size > 0 ? label.size : LETTER_SIZE;
    const double weight = label.bold ? 1.1 : 1;
    const double ems = weight * lettering_width(label.text, 1);
    if (label.room > 0 && ems * label.size > label.room) {
        label.size = fmax(label.room / ems, fmin(SMALLEST, label.size));
    }
    if (label.room > 0 && ems * label.size > 1.001 * label.room) {
        label.text = cut_short(layer->arena, label.text, label.room / label.size / weight - 1);
    }
    label.room = label.room > 0 ? label.room : 1.15 * ems * label.size;
    if (label.text[0]) {
        VEC_PUSH(layer->arena, &layer->labels, label);
    }
}

const char *figure(Arena *arena, double value) {
    Text text = {.arena = arena};
    decimal_put_rounded(&text, value, fabs(value) < 0.1 ? 5 : 3);
    return text_string(&text);
}

void spread_out(double *positions, const double *sizes, size_t count, double low, double high) {
    // Each newcomer that is too close pushes the run before it back, and they share the error.
    for (size_t last = 1; last < count; last++) {
        double overlap =
            positions[last - 1] + (sizes[last - 1] + sizes[last]) / 2 - positions[last];
        size_t first = last - 1;
        while (overlap > 1e-9) {
            const double gap = first == 0 ? INFINITY
                                          : positions[first] - positions[first - 1] -
                                                (sizes[first - 1] + sizes[first]) / 2;
            const double others = (double)(last - first);
            const double shift = fmin(fmax(gap, 0), overlap / (others + 1));
            for (size_t i = first; i < last && shift > 0; i++) {
                positions[i] -= shift;
            }
            positions[last] += shift * others;
            overlap -= shift * (others + 1);
            first -= first > 0;
        }
    }
    for (size_t i = 0; i < count; i++) {
        positions[i] = fmax(positions[i], low + sizes[i] / 2);
        low = positions[i] + sizes[i] / 2;
    }
    for (size_t i = count; i-- > 0;) {
        positions[i] = fmin(positions[i], high - sizes[i] / 2);
        high = positions[i] - sizes[i] / 2;
    }
}
