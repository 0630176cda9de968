#include "runtime/view/cairo.h"

#include <string.h>

#define USUAL_FAMILY "Liberation Sans"

bool painter_load(Painter *painter, Diagnostics *diagnostics) {
    return library_load("libcairo.so.2", CAIRO_FUNCTIONS(LIBRARY_NAME), &painter->call,
                        diagnostics) &&
           library_load("libfontconfig.so.1", FONTCONFIG_FUNCTIONS(LIBRARY_NAME), &painter->fonts,
                        diagnostics);
}

void painter_begin(Painter *painter, cairo_surface_t *surface) {
    const CairoFunctions *call = &painter->call;
    painter->pen = call->cairo_create(surface);
    call->cairo_surface_destroy(surface);
    // Or the letters follow the desktop's settings.
    cairo_font_options_t *options = call->cairo_font_options_create();
    call->cairo_font_options_set_hint_metrics(options, CAIRO_HINT_METRICS_OFF);
    call->cairo_font_options_set_hint_style(options, CAIRO_HINT_STYLE_NONE);
    call->cairo_font_options_set_antialias(options, CAIRO_ANTIALIAS_GRAY);
    call->cairo_set_font_options(painter->pen, options);
    call->cairo_font_options_destroy(options);
}

bool painter_end(Painter *painter) {
    const CairoFunctions *call = &painter->call;
    cairo_surface_t *surface = call->cairo_get_target(painter->pen);
    bool done = call->cairo_status(painter->pen) == CAIRO_STATUS_SUCCESS;
    call->cairo_surface_finish(surface);
    done = done && call->cairo_surface_status(surface) == CAIRO_STATUS_SUCCESS;
    call->cairo_destroy(painter->pen);
    painter->pen = NULL;
    return done;
}

// The usual family has all of Latin-1, whose letters start with a byte below this.
static bool is_plain(const char *text) {
    while (*text && (unsigned char)*text < 0xC4) {
        text++;
    }
    return !*text;
}

// The language is fixed, or the choice would follow the locale. NULL when there is no font at all.
static FcPattern *font_with_letters(const FontconfigFunctions *fonts, const char *text) {
    FcCharSet *letters = fonts->FcCharSetCreate();
    FcPattern *wish = fonts->FcPatternCreate();
    FcPattern *font = NULL;
    if (letters && wish) {
        FcChar32 letter = 0;
        for (int left = (int)strlen(text), size = 1; left > 0 && size > 0; left -= size) {
            size = fonts->FcUtf8ToUcs4((const FcChar8 *)text, &letter, left);
            fonts->FcCharSetAddChar(letters, letter);
            text += size;
        }
        FcResult result = FcResultMatch;
        fonts->FcPatternAddCharSet(wish, FC_CHARSET, letters);
        fonts->FcPatternAddString(wish, FC_FAMILY, (const FcChar8 *)USUAL_FAMILY);
        fonts->FcPatternAddString(wish, FC_LANG, (const FcChar8 *)"en");
        fonts->FcConfigSubstitute(NULL, wish, FcMatchPattern);
        fonts->FcDefaultSubstitute(wish);
        font = fonts->FcFontMatch(NULL, wish, &result);
    }
    fonts->FcCharSetDestroy(letters);
    fonts->FcPatternDestroy(wish);
    return font;
}

static void choose_font(const Painter *painter, Lettering lettering) {
    FcChar8 *family = (FcChar8 *)USUAL_FAMILY;
    FcPattern *font =
        is_plain(lettering.text) ? NULL : font_with_letters(&painter->fonts, lettering.text);
    if (font) {
        painter->fonts.FcPatternGetString(font, FC_FAMILY, 0, &family);
    }
    painter->call.cairo_select_font_face(
        painter->pen, (const char *)family, CAIRO_FONT_SLANT_NORMAL,
        lettering.bold ? CAIRO_FONT_WEIGHT_BOLD : CAIRO_FONT_WEIGHT_NORMAL);
    painter->call.cairo_set_font_size(painter->pen, lettering.size);
    if (font) {
        painter->fonts.FcPatternDestroy(font);
    }
}

void painter_write(const Painter *painter, Lettering lettering) {
    const CairoFunctions *call = &painter->call;
    cairo_t *pen = painter->pen;
    choose_font(painter, lettering);
    cairo_text_extents_t extents;
    call->cairo_text_extents(pen, lettering.text, &extents);
    call->cairo_save(pen);
    if (extents.x_advance > lettering.room) {
        call->cairo_scale(pen, lettering.room / extents.x_advance, 1);
    }
    call->cairo_move_to(pen, -lettering.anchor * extents.x_advance, 0);
    call->cairo_show_text(pen, lettering.text);
    call->cairo_restore(pen);
    call->cairo_new_path(pen);
}
