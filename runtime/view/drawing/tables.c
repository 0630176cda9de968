#include "runtime/view/drawing/tables.h"

#include "base/decimal.h"
#include "runtime/view/drawing/wording.h"

#include <string.h>

enum { MOST_COLUMNS = 6, FEWEST_ROWS = 6, MOST_ROWS = 14 };
static const double TITLE_WIDTH = 160;
static const double TITLE_HEIGHT = 35;
static const double ROW_HEIGHT = 5;
static const double NARROWEST_LIST = 115;

typedef struct {
    const char *heading;
    double share; // of the width
    double anchor;
} Column;

typedef struct {
    const char *cells[MOST_COLUMNS];
} Row;

// It is cut into blocks that stand side by side.
typedef struct {
    const Column *columns; // ended by one with no heading
    VEC(Row) rows;
    size_t blocks;
} Table;

static const char *mass_text(Arena *arena, double grams) {
    Text text = {.arena = arena};
    const double shown = grams < 1000 ? grams : grams / 1000;
    decimal_put_rounded(&text, shown, (int)fmin(12, fmax(0, 3 - floor(log10(shown + 1e-300)))));
    text_put(&text, grams < 1000 ? " g" : " kg");
    return text.bytes;
}

static void draw_row(Layer *layer, const Table *table, const Row *row, Vec3 corner, double width) {
    for (const Column *column = table->columns; column->heading; column++) {
        const double room = column->share * width;
        const char *text = row ? row->cells[column - table->columns] : column->heading;
        draw_box(layer, PEN_THIN, corner, vec3_add(corner, spot(room, ROW_HEIGHT)));
        draw_label(layer,
                   (Label){.text = text ? text : "",
                           .at = vec3_add(corner, spot(1.2 + column->anchor * (room - 2.4), 1.5)),
                           .size = row ? 3 : 2.4,
                           .anchor = column->anchor,
                           .room = room - 2.4,
                           .bold = !row});
        corner.x += room;
    }
}

static double draw_table(Layer *layer, const Table *table, double width) {
    const size_t count = table->rows.count;
    const size_t even = (count + table->blocks - 1) / table->blocks;
    const size_t rows = even > FEWEST_ROWS ? even : count < FEWEST_ROWS ? count : FEWEST_ROWS;
    const double top = SHEET_BORDER + (double)(rows + 1) * ROW_HEIGHT;
    width /= (double)table->blocks;
    for (size_t i = 0; i < count; i++) {
        const size_t block = i / rows;
        const double x = SHEET_BORDER + (double)block * width;
        if (i % rows == 0) {
            draw_row(layer, table, NULL, spot(x, top - ROW_HEIGHT), width);
            draw_box(layer, PEN_FRAME, spot(x, SHEET_BORDER), spot(x + width, top));
        }
        draw_row(layer, table, &table->rows.items[i],
                 spot(x, top - (double)(i % rows + 2) * ROW_HEIGHT), width);
    }
    return top;
}

// Returns how many rows stay, before one that tells of the rest.
static size_t cut_table(Arena *arena, Table *table, const char *where) {
    const size_t room = MOST_ROWS * table->blocks;
    if (table->rows.count <= room) {
        return table->rows.count;
    }
    const size_t rest = table->rows.count - room + 1;
    table->rows.count = room;
    VEC_LAST(&table->rows) = (Row){{"", string_format(arena, "%zu more: see the %s", rest, where)}};
    return room - 1;
}

static Table parts_table(Arena *arena, const Scene *scene, size_t blocks) {
    static const Column COLUMNS[] = {{"ITEM", 0.09, 0.5},
                                     {"PART", 0.33, 0},
                                     {"QTY", 0.09, 0.5},
                                     {"MATERIAL", 0.19, 0},
                                     {"MASS EACH", 0.16, 1},
                                     {"MASS", 0.14, 1},
                                     {0}};
    Table table = {.columns = COLUMNS, .blocks = blocks};
    VEC_EACH (each, &scene->parts) {
        const ScenePart *part = *each;
        const double mass = part->first->properties.mass.amount;
        VEC_PUSH(arena, &table.rows,
                 (Row){{figure(arena, (double)part->index + 1), part_name(arena, part),
                        figure(arena, (double)part->count), part->first->material,
                        mass_text(arena, mass), mass_text(arena, mass * (double)part->count)}});
    }
    return table;
}

static Table features_table(Arena *arena, const Model *model, SceneObject object, size_t blocks) {
    static const Column COLUMNS[] = {
        {"FEATURE", 0.2, 0}, {"SIZES, BEFORE LATER CUTS (* ASSUMED, NOT STATED)", 0.8, 0}, {0}};
    Table table = {.columns = COLUMNS};
    const FeatureRows rows = feature_rows(arena, model, object);
    VEC_EACH (row, &rows) {
        VEC_PUSH(arena, &table.rows, (Row){{row->name, row->sizes}});
    }
    table.blocks = rows.count > FEWEST_ROWS ? blocks : 1;
    return table;
}

double draw_list(Page *page, const Model *model, const Scene *scene, size_t *listed) {
    const double width = page->width - 2 * SHEET_BORDER - TITLE_WIDTH;
    const size_t blocks = (size_t)(width / NARROWEST_LIST);
    const bool assembly = scene->objects.count > 1;
    Table table = assembly ? parts_table(page->arena, scene, blocks)
                           : features_table(page->arena, model, scene->objects.items[0], blocks);
    const size_t kept = cut_table(page->arena, &table, assembly ? "CSV list" : "report");
    *listed = assembly ? kept : 0;
    Layer *layer = page_add_layer(page, assembly ? "parts-list" : "features");
    return fmax(SHEET_BORDER + TITLE_HEIGHT, draw_table(layer, &table, width));
}

static void draw_field(Layer *layer, Vec3 corner, Vec3 size, const char *heading, Label value) {
    draw_box(layer, PEN_THIN, corner, vec3_add(corner, size));
    draw_label(
        layer,
        (Label){.text = heading, .at = vec3_add(corner, spot(1.5, size.y - 2.8)), .size = 2.1});
    value.at = vec3_add(corner, spot(1.5, size.y > 10 ? 3.6 : 2));
    value.room = size.x - 3;
    draw_label(layer, value);
}

// Third angle: the cone's small end faces its end view.
static void draw_projection_symbol(Layer *layer, Vec3 centre) {
    const Vec3 cone[] = {spot(1, -1.5), spot(7, -3), spot(7, 3), spot(1, 1.5), spot(1, -1.5)};
    Vec3 placed[COUNT_OF(cone)];
    for (size_t i = 0; i < COUNT_OF(cone); i++) {
        placed[i] = vec3_add(centre, cone[i]);
    }
    const Vec3 end = vec3_add(centre, spot(-4, 0));
    draw_path(layer, PEN_THIN, placed, COUNT_OF(placed));
    draw_circle(layer, PEN_THIN, end, 3);
    draw_circle(layer, PEN_THIN, end, 1.5);
    draw_segment(layer, PEN_CENTRE, vec3_add(centre, spot(-8, 0)), vec3_add(centre, spot(8, 0)));
    draw_segment(layer, PEN_THIN, vec3_add(end, spot(0, -3.8)), vec3_add(end, spot(0, 3.8)));
}

static const char *material_of(const Scene *scene) {
    const char *material = scene->parts.items[0]->first->material;
    VEC_EACH (part, &scene->parts) {
        if (!string_equal((*part)->first->material, material)) {
            return "see the parts list";
        }
    }
    return material ? material : "not specified";
}

static const char *source_name(const Scene *scene) {
    const Source *source = scene->root->span.source;
    const char *slash = source ? strrchr(source->name, '/') : NULL;
    return slash ? slash + 1 : source ? source->name : "";
}

void draw_title_block(Page *page, const Scene *scene, const SheetFacts *facts) {
    Arena *arena = page->arena;
    Layer *layer = page_add_layer(page, "title-block");
    const Vec3 far = spot(page->width - SHEET_BORDER, page->height - SHEET_BORDER);
    const Vec3 corner = spot(far.x - TITLE_WIDTH, SHEET_BORDER);
    draw_box(layer, PEN_FRAME, spot(SHEET_BORDER, SHEET_BORDER), far);
    draw_box(layer, PEN_FRAME, corner, spot(far.x, corner.y + TITLE_HEIGHT));
    double mass = 0;
    VEC_EACH (object, &scene->objects) {
        mass += object->node->properties.mass.amount;
    }
    const struct {
        double x, y, width;
        const char *heading, *value;
    } fields[] = {
        {0, 10, 60, "MATERIAL", material_of(scene)},
        {60, 10, 35, "MASS", mass_text(arena, mass)},
        {95, 10, 35, "SCALE", facts->scale},
        {130, 10, 30, "PAPER", facts->paper},
        {0, 0, 60, facts->remark ? "PART OF" : "SOURCE",
         facts->remark ? facts->remark : source_name(scene)},
        {60, 0, 70, "DIMENSIONS",
         facts->complete ? "millimetres and degrees" : "mm; not all fit here: see the model"},
        {130, 0, 30, "SHEET", string_format(arena, "%zu of %zu", facts->number, facts->count)},
    };
    for (size_t i = 0; i < COUNT_OF(fields); i++) {
        draw_field(layer, vec3_add(corner, spot(fields[i].x, fields[i].y)),
                   spot(fields[i].width, 10), fields[i].heading, (Label){.text = fields[i].value});
    }
    draw_field(layer, vec3_add(corner, spot(0, 20)), spot(130, 15), "TITLE",
               (Label){.text = facts->title, .size = 6.5, .bold = true});
    draw_field(layer, vec3_add(corner, spot(130, 20)), spot(30, 15), "THIRD ANGLE",
               (Label){.text = ""});
    draw_projection_symbol(layer, vec3_add(corner, spot(145, 25.8)));
}
