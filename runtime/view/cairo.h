// Cairo and Fontconfig, loaded on first need, and lettering with them.
#ifndef PLAINPART_RUNTIME_VIEW_CAIRO_H
#define PLAINPART_RUNTIME_VIEW_CAIRO_H

#include "base/library.h"

#include <cairo/cairo-pdf.h>
#include <fontconfig/fontconfig.h>

// clang-format off
#define CAIRO_FUNCTIONS(F) \
    F(cairo_create) F(cairo_destroy) F(cairo_status) F(cairo_save) F(cairo_restore) \
    F(cairo_scale) F(cairo_translate) F(cairo_transform) F(cairo_move_to) F(cairo_line_to) \
    F(cairo_arc) F(cairo_new_sub_path) F(cairo_new_path) F(cairo_stroke) \
    F(cairo_fill) F(cairo_set_dash) F(cairo_set_line_width) F(cairo_set_line_cap) \
    F(cairo_set_line_join) F(cairo_set_source_rgb) F(cairo_show_page) \
    F(cairo_select_font_face) F(cairo_set_font_size) F(cairo_text_extents) F(cairo_show_text) \
    F(cairo_font_options_create) F(cairo_font_options_destroy) F(cairo_set_font_options) \
    F(cairo_font_options_set_hint_metrics) F(cairo_font_options_set_hint_style) \
    F(cairo_font_options_set_antialias) F(cairo_image_surface_create_for_data) \
    F(cairo_pdf_surface_create_for_stream) F(cairo_pdf_surface_set_metadata) \
    F(cairo_pdf_surface_set_size) \
    F(cairo_get_target) F(cairo_surface_finish) F(cairo_surface_status) F(cairo_surface_destroy)
#define FONTCONFIG_FUNCTIONS(F) \
    F(FcPatternCreate) F(FcPatternDestroy) F(FcPatternAddCharSet) F(FcPatternAddString) \
    F(FcPatternGetString) F(FcCharSetCreate) F(FcCharSetAddChar) F(FcCharSetDestroy) \
    F(FcUtf8ToUcs4) F(FcConfigSubstitute) F(FcDefaultSubstitute) F(FcFontMatch)
// clang-format on

typedef struct {
    CAIRO_FUNCTIONS(LIBRARY_FIELD)
} CairoFunctions;

typedef struct {
    FONTCONFIG_FUNCTIONS(LIBRARY_FIELD)
} FontconfigFunctions;

typedef struct {
    CairoFunctions call;
    FontconfigFunctions fonts;
    cairo_t *pen; // between painter_begin and painter_end
} Painter;

// False after reporting why not.
bool painter_load(Painter *painter, Diagnostics *diagnostics);
// Takes the surface over. Nothing may allocate from an arena until painter_end.
void painter_begin(Painter *painter, cairo_surface_t *surface);
// False when cairo failed at any point.
bool painter_end(Painter *painter);

typedef struct {
    const char *text;
    double size;
    double anchor; // the share of its width that stands before the origin
    double room;   // it is narrowed to this width if need be
    bool bold;
} Lettering;

// Writes at the origin of the pen's coordinates, in a font that has the letters.
void painter_write(const Painter *painter, Lettering lettering);

#endif
