// A sheet of paper as lines and lettering, in millimetres from its lower left corner. Points on it
// are Vec3s whose z is ignored.
#ifndef PLAINPART_RUNTIME_VIEW_DRAWING_PAGE_H
#define PLAINPART_RUNTIME_VIEW_DRAWING_PAGE_H

#include "base/geometry.h"
#include "base/text.h"
#include "base/vec.h"
#include "runtime/view/ordering.h"

// In the order in which they are laid down.
typedef enum {
    PEN_TANGENT,
    PEN_HIDDEN,
    PEN_CENTRE,
    PEN_VISIBLE,
    PEN_FRAME,
    PEN_MASK, // fills with white, to clear a place for lettering
    PEN_THIN,
    PEN_SOLID, // fills with ink
    PEN_COUNT,
} Pen;

typedef struct {
    const char *name;
    double width; // 0 fills
    double grey;  // from 0, black, to 1
    double dashes[4];
    int dash_count;
} PenStyle;

// A run of straight lines, or an arc about the first point. Angles are radians, counter-clockwise.
typedef struct {
    const Vec3 *points;
    size_t count;
    double radius, start, sweep;
} Stroke;

typedef struct {
    const char *text;
    Vec3 at;       // on the baseline
    double size;   // 0 for LETTER_SIZE
    double anchor; // the share of its width that stands before `at`
    double room;   // the most width that it may take; 0 for any
    bool upright;  // reads from the bottom up
    bool bold;
} Label;

// What belongs together, such as one view.
typedef struct {
    Arena *arena;
    const char *name;
    VEC(Stroke) strokes[PEN_COUNT];
    VEC(Label) labels;
} Layer;

typedef struct {
    Arena *arena;
    const char *title;
    double width, height;
    VEC(Layer *) layers;
} Page;

#define LETTER_SIZE 3.4

const PenStyle *pen_style(Pen pen);

static inline Vec3 spot(double x, double y) {
    return vec3(x, y, 0);
}

Layer *page_add_layer(Page *page, const char *name);
// The points are copied.
void draw_path(Layer *layer, Pen pen, const Vec3 *points, size_t count);
void draw_segment(Layer *layer, Pen pen, Vec3 from, Vec3 to);
void draw_box(Layer *layer, Pen pen, Vec3 low, Vec3 high);
void draw_arc(Layer *layer, Pen pen, Vec3 centre, double radius, double start, double sweep);
void draw_circle(Layer *layer, Pen pen, Vec3 centre, double radius);
void draw_arrowhead(Layer *layer, Vec3 from, Vec3 tip);
// Lettering that is too long for its room is made smaller, and then cut short.
void draw_label(Layer *layer, Label label);

// About, in a font with Helvetica's widths.
double lettering_width(const char *text, double size);
// A length or an angle as a drawing gives it.
const char *figure(Arena *arena, double value);
// Moves rising positions as little as it can, so that neighbours stand half the sum of their sizes
// apart and all lie between `low` and `high`, if there is room.
void spread_out(double *positions, const double *sizes, size_t count, double low, double high);

#endif
