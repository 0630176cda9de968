#include "runtime/export/drawing.h"
#include "runtime/export/markup.h"
#include "runtime/view/cairo.h"
#include "runtime/view/drawing/sheet.h"

#include <stdio.h>
#include <stdlib.h>

static const double POINTS_A_MILLIMETRE = 72 / 25.4;

static cairo_status_t take_bytes(void *file, const unsigned char *bytes, unsigned length) {
    return fwrite(bytes, 1, length, file) == length ? CAIRO_STATUS_SUCCESS
                                                    : CAIRO_STATUS_WRITE_ERROR;
}

static void paint_strokes(const Painter *painter, const Layer *layer, Pen pen) {
    const CairoFunctions *call = &painter->call;
    const PenStyle *style = pen_style(pen);
    call->cairo_set_source_rgb(painter->pen, style->grey, style->grey, style->grey);
    call->cairo_set_line_width(painter->pen, style->width);
    call->cairo_set_dash(painter->pen, style->dashes, style->dash_count, 0);
    call->cairo_set_line_cap(painter->pen,
                             style->dash_count ? CAIRO_LINE_CAP_BUTT : CAIRO_LINE_CAP_ROUND);
    VEC_EACH (stroke, &layer->strokes[pen]) {
        const Vec3 *points = stroke->points;
        call->cairo_new_sub_path(painter->pen);
        if (stroke->radius > 0) {
            call->cairo_arc(painter->pen, points->x, points->y, stroke->radius, stroke->start,
                            stroke->start + stroke->sweep);
        }
        for (size_t i = 0; stroke->radius == 0 && i < stroke->count; i++) {
            call->cairo_line_to(painter->pen, points[i].x, points[i].y);
        }
    }
    (style->width > 0 ? call->cairo_stroke : call->cairo_fill)(painter->pen);
}

static void paint_label(const Painter *painter, const Label *label) {
    const CairoFunctions *call = &painter->call;
    call->cairo_save(painter->pen);
    call->cairo_translate(painter->pen, label->at.x, label->at.y);
    call->cairo_transform(painter->pen, label->upright ? &(cairo_matrix_t){.yx = 1, .xy = 1}
                                                       : &(cairo_matrix_t){.xx = 1, .yy = -1});
    painter_write(painter,
                  (Lettering){label->text, label->size, label->anchor, label->room, label->bold});
    call->cairo_restore(painter->pen);
}

static void paint_page(const Painter *painter, const Page *page) {
    const CairoFunctions *call = &painter->call;
    call->cairo_pdf_surface_set_size(call->cairo_get_target(painter->pen),
                                     page->width * POINTS_A_MILLIMETRE,
                                     page->height * POINTS_A_MILLIMETRE);
    call->cairo_save(painter->pen);
    call->cairo_scale(painter->pen, POINTS_A_MILLIMETRE, -POINTS_A_MILLIMETRE);
    call->cairo_translate(painter->pen, 0, -page->height);
    call->cairo_set_line_join(painter->pen, CAIRO_LINE_JOIN_ROUND);
    VEC_EACH (layer, &page->layers) {
        for (Pen pen = 0; pen < PEN_COUNT; pen++) {
            if ((*layer)->strokes[pen].count > 0) {
                paint_strokes(painter, *layer, pen);
            }
        }
        call->cairo_set_source_rgb(painter->pen, 0, 0, 0);
        VEC_EACH (label, &(*layer)->labels) {
            paint_label(painter, label);
        }
    }
    call->cairo_restore(painter->pen);
    call->cairo_show_page(painter->pen);
}

static bool paint_pages(Painter *painter, const Pages *pages, const char *title, FILE *file) {
    const CairoFunctions *call = &painter->call;
    cairo_surface_t *surface = call->cairo_pdf_surface_create_for_stream(take_bytes, file, 1, 1);
    call->cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_TITLE, title);
    call->cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_CREATOR, "plainpart");
    // What is not a date takes the place of the time of day.
    call->cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_CREATE_DATE, "");
    painter_begin(painter, surface);
    VEC_EACH (page, pages) {
        paint_page(painter, page);
    }
    return painter_end(painter);
}

bool write_pdf(const Export *job, Text *out) {
    Pages pages = {0};
    Painter painter;
    if (!sheets_draw(job, true, &pages) || !painter_load(&painter, job->diagnostics)) {
        return false;
    }
    const char *title = printable(job->arena, pages.items->title);
    char *bytes = NULL;
    size_t length = 0;
    FILE *file = open_memstream(&bytes, &length);
    bool done = file && paint_pages(&painter, &pages, title, file);
    done = file && fclose(file) == 0 && done;
    text_append(out, bytes, done ? length : 0);
    free(bytes);
    if (!done) {
        REPORT_FAILURE(job->diagnostics, (Span){0}, "library-failed",
                       "cairo couldn't write the PDF");
    }
    return done;
}
