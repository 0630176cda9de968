#include "runtime/view/drawing/sheet.h"

#include "runtime/view/drawing/notes.h"
#include "runtime/view/drawing/tables.h"

#include <string.h>

enum { FRONT, TOP, RIGHT, ISOMETRIC, VIEW_COUNT };
enum { MOST_PARTS_ON_A3 = 8, MOST_BALLOONS = 60, LARGEST_SCALE = 30, SMALLEST_SCALE = -48 };
static const double CAPTION_HEIGHT = 8;
static const double GAP = 5;

typedef struct {
    Arena *arena; // for what the finished page doesn't need
    const Model *model;
    const Scene *scene;
    Page *page;
    SheetFacts facts;
    Box area; // for the views
    size_t balloons;
} Sheet;

// A view with the paper around it.
typedef struct {
    Notes *notes;
    Margins margins;
    double scale;
} Cell;

// The scales are numbered, from 1:1 at 0: ... 1:2, 1:1.5, 1:1, 1.5:1, 2:1, 2.5:1 ...
static double scale_numbered(int number) {
    static const double STEPS[] = {1, 1.5, 2, 2.5, 4, 5};
    const int count = (int)COUNT_OF(STEPS);
    const int size = number < 0 ? -number : number;
    const int decades = size / count;
    const double ratio = STEPS[size % count] * pow(10, decades);
    return number < 0 ? 1 / ratio : ratio;
}

static const char *scale_text(Arena *arena, double scale) {
    return string_format(arena, "%s:%s", figure(arena, fmax(scale, 1)),
                         figure(arena, fmax(1 / scale, 1)));
}

static Vec3 drawn_size(const Cell *cell) {
    return vec3_scale(box_size(cell->notes->bounds), cell->scale);
}

// With room for the caption, and for a column of notes that is taller than the view.
static Margins full_margins(const Cell *cell) {
    Margins margins = cell->margins;
    const double excess = fmax(0, margins.height - drawn_size(cell).y) / 2;
    margins.above = fmax(margins.above, excess + (margins.height > 0 ? 4 : 0));
    margins.below = fmax(margins.below + CAPTION_HEIGHT, excess);
    return margins;
}

static Vec3 cell_size(const Cell *cell) {
    const Margins margins = full_margins(cell);
    const Vec3 size = drawn_size(cell);
    return spot(margins.left + size.x + margins.right, margins.below + size.y + margins.above);
}

// The largest scale, from the one numbered `largest` down, at which the cell fits.
static int fit_cell(Cell *cell, Vec3 room, int largest) {
    for (int number = largest;; number--) {
        cell->scale = scale_numbered(number);
        const Vec3 size = cell_size(cell);
        if ((size.x <= room.x && size.y <= room.y) || number <= SMALLEST_SCALE) {
            return number;
        }
    }
}

static bool looks_along_an_axis(Transform camera) {
    for (int i = 0; i < 9; i++) {
        if (camera.axes[i / 3].at[i % 3] != round(camera.axes[i / 3].at[i % 3])) {
            return false;
        }
    }
    return true;
}

static Notes start_view(const Sheet *sheet, const char *name) {
    Bearing bearing = {0};
    (void)bearing_named(name, &bearing);
    Notes notes = {.name = name, .sight = sight_from(sheet->arena, sheet->scene, bearing)};
    notes.pictorial = !looks_along_an_axis(notes.sight->camera);
    notes.bounds = notes.pictorial ? notes.sight->bounds
                                   : box_transform(notes.sight->camera, sheet->scene->bounds);
    return notes;
}

static Cell cell_of(const Sheet *sheet, Notes *notes) {
    return (Cell){notes, notes->pictorial ? balloon_margins(sheet->balloons) : notes_margins(notes),
                  1};
}

static const char *caption_of(const Sheet *sheet, const Cell *cell) {
    Arena *arena = sheet->page->arena;
    Text caption = {.arena = arena};
    text_put(&caption, strchr(cell->notes->name, ',') ? "VIEW FROM " : "");
    for (const char *at = cell->notes->name; *at; at++) {
        *text_extend(&caption, 1) = (char)(*at >= 'a' && *at <= 'z' ? *at - 'a' + 'A' : *at);
    }
    const char *scale = scale_text(arena, cell->scale);
    if (!string_equal(scale, sheet->facts.scale)) {
        text_printf(&caption, " (%s)", scale);
    }
    return caption.bytes;
}

// `corner` is the lower left one of the view itself.
static void draw_cell(Sheet *sheet, const Cell *cell, Vec3 corner) {
    const Notes *notes = cell->notes;
    const Placing placing = {cell->scale,
                             vec3_sub(corner, vec3_scale(notes->bounds.min, cell->scale))};
    Layer *layer = page_add_layer(sheet->page, notes->name);
    draw_projection(layer, notes->sight, placing, sheet->area, notes->pictorial);
    if (notes->pictorial) {
        draw_balloons(layer, notes, placing, sheet->balloons);
    } else {
        sheet->facts.complete &= notes_draw(layer, notes, placing);
    }
    const Vec3 below = spot(drawn_size(cell).x / 2, 1.5 - cell->margins.below - CAPTION_HEIGHT);
    draw_label(layer, (Label){.text = caption_of(sheet, cell),
                              .at = vec3_add(corner, below),
                              .anchor = 0.5,
                              .bold = true});
}

static void draw_centred(Sheet *sheet, const Cell *cell, Vec3 centre) {
    const Margins margins = full_margins(cell);
    const Vec3 corner = vec3_sub(centre, vec3_scale(cell_size(cell), 0.5));
    draw_cell(sheet, cell, vec3_add(corner, spot(margins.left, margins.below)));
}

// The top view stands over the front view, and the right view beside it.
typedef struct {
    double left, below; // of the front view
    double widths[2], heights[2];
} Grid;

static Grid grid_of(const Cell *cells) {
    const Margins front = full_margins(&cells[FRONT]);
    const Margins top = full_margins(&cells[TOP]);
    const Margins right = full_margins(&cells[RIGHT]);
    const Vec3 size = drawn_size(&cells[FRONT]);
    Grid grid = {.left = fmax(front.left, top.left), .below = fmax(front.below, right.below)};
    grid.widths[0] = grid.left + size.x + fmax(front.right, top.right);
    grid.widths[1] = cell_size(&cells[RIGHT]).x;
    grid.heights[0] = grid.below + size.y + fmax(front.above, right.above);
    grid.heights[1] = cell_size(&cells[TOP]).y;
    return grid;
}

// The isometric view goes over the right view, or beyond it if it is larger there. False if the
// views don't fit, or leave it too small.
static bool try_scale(const Sheet *sheet, Cell *cells, int number, bool *beyond) {
    const Vec3 room = box_size(sheet->area);
    cells[FRONT].scale = cells[TOP].scale = cells[RIGHT].scale = scale_numbered(number);
    const Grid grid = grid_of(cells);
    const Vec3 spare = spot(room.x - grid.widths[0] - 3 * GAP, room.y - grid.heights[0] - 3 * GAP);
    if (spare.x < grid.widths[1] || spare.y < grid.heights[1]) {
        return false;
    }
    const int largest = number + (sheet->balloons > 0 ? 2 : 0);
    const Vec3 column = spot(spare.x - grid.widths[1] - GAP, room.y - 2 * GAP);
    const int over = fit_cell(&cells[ISOMETRIC], spare, largest);
    const int aside = fit_cell(&cells[ISOMETRIC], column, largest);
    *beyond = aside > over;
    cells[ISOMETRIC].scale = scale_numbered(*beyond ? aside : over);
    return cells[ISOMETRIC].scale > cells[FRONT].scale * (sheet->balloons > 0 ? 0.6 : 0.39);
}

static void draw_four_views(Sheet *sheet) {
    static const char *const NAMES[] = {"front", "top", "right", "isometric"};
    Notes views[VIEW_COUNT];
    Cell cells[VIEW_COUNT];
    for (int i = 0; i < VIEW_COUNT; i++) {
        views[i] = start_view(sheet, NAMES[i]);
    }
    views[FRONT].overall[0] = views[FRONT].overall[1] = views[TOP].overall[1] = true;
    notes_choose(sheet->arena, sheet->model, views, ISOMETRIC);
    for (int i = 0; i < VIEW_COUNT; i++) {
        cells[i] = cell_of(sheet, &views[i]);
    }
    const Vec3 room = box_size(sheet->area);
    int number = fit_cell(&cells[FRONT], room, LARGEST_SCALE);
    const int smallest = number - 12;
    bool beyond = false;
    while (!try_scale(sheet, cells, number, &beyond) && number > smallest) {
        number--;
    }
    sheet->facts.scale = scale_text(sheet->page->arena, cells[FRONT].scale);

    Grid grid = grid_of(cells);
    const Vec3 picture = cell_size(&cells[ISOMETRIC]);
    grid.widths[1] = fmax(grid.widths[1], beyond ? 0 : picture.x);
    grid.heights[1] = fmax(grid.heights[1], beyond ? 0 : picture.y);
    const double used = grid.widths[0] + grid.widths[1] + (beyond ? picture.x : 0);
    const Vec3 gap =
        spot((room.x - used) / (beyond ? 4 : 3), (room.y - grid.heights[0] - grid.heights[1]) / 3);
    const Vec3 first = vec3_add(sheet->area.min, gap);
    const Vec3 second = vec3_add(vec3_add(first, gap), spot(grid.widths[0], grid.heights[0]));
    const Vec3 middle = vec3_add(second, spot(grid.widths[1] / 2, grid.heights[1] / 2));
    const Vec3 front = vec3_add(first, spot(grid.left, grid.below));
    draw_cell(sheet, &cells[FRONT], front);
    draw_cell(
        sheet, &cells[TOP],
        spot(front.x, middle.y - cell_size(&cells[TOP]).y / 2 + full_margins(&cells[TOP]).below));
    draw_cell(sheet, &cells[RIGHT],
              spot(middle.x - cell_size(&cells[RIGHT]).x / 2 + cells[RIGHT].margins.left, front.y));
    draw_centred(sheet, &cells[ISOMETRIC],
                 beyond ? spot(sheet->area.max.x - gap.x - picture.x / 2, box_centre(sheet->area).y)
                        : middle);
}

// A view that zooming or panning takes off the paper is cut at the frame, and has no notes.
static void draw_one_view(Sheet *sheet, const View *view) {
    Notes notes = start_view(sheet, view->name);
    notes.overall[0] = notes.overall[1] = true;
    if (!notes.pictorial) {
        notes_choose(sheet->arena, sheet->model, &notes, 1);
    }
    Cell cell = cell_of(sheet, &notes);
    const Vec3 room = vec3_sub(box_size(sheet->area), spot(2 * GAP, 2 * GAP));
    (void)fit_cell(&cell, room, LARGEST_SCALE);
    cell.scale *= view->zoom > 0 ? view->zoom : 1;
    sheet->facts.scale = scale_text(sheet->page->arena, cell.scale);
    const Vec3 pan = vec3_scale(spot(view->pan_x, view->pan_y), cell.scale);
    const Vec3 centre = vec3_sub(box_centre(sheet->area), pan);
    const Vec3 size = cell_size(&cell);
    if (size.x + 2 * fabs(pan.x) <= room.x && size.y + 2 * fabs(pan.y) <= room.y) {
        draw_centred(sheet, &cell, centre);
        return;
    }
    const Placing placing = {cell.scale,
                             vec3_sub(centre, vec3_scale(box_centre(notes.bounds), cell.scale))};
    draw_projection(page_add_layer(sheet->page, notes.name), notes.sight, placing, sheet->area,
                    notes.pictorial);
    sheet->facts.complete = false;
}

static Page blank_page(Arena *arena, const Scene *scene, SheetFacts *facts) {
    const bool large = scene->parts.count > MOST_PARTS_ON_A3;
    facts->paper = large ? "A2" : "A3";
    return (Page){arena, facts->title, large ? 594 : 420, large ? 420 : 297, {0}};
}

// With `details`, the count of sheets grows by the parts that it lists.
static Page draw_sheet(const Export *job, const Scene *scene, SheetFacts *facts, bool details) {
    Arena scratch = arena_scratch(job->arena);
    Page page = blank_page(job->arena, scene, facts);
    size_t listed = 0;
    const double foot = draw_list(&page, job->model, scene, &listed);
    facts->count += details ? listed : 0;
    Sheet sheet = {.arena = &scratch,
                   .model = job->model,
                   .scene = scene,
                   .page = &page,
                   .facts = *facts,
                   .area = {spot(SHEET_BORDER, foot),
                            spot(page.width - SHEET_BORDER, page.height - SHEET_BORDER)},
                   .balloons = listed < MOST_BALLOONS ? listed : MOST_BALLOONS};
    if (job->view.name) {
        draw_one_view(&sheet, &job->view);
    } else {
        draw_four_views(&sheet);
    }
    draw_title_block(&page, scene, &sheet.facts);
    arena_free(&scratch);
    return page;
}

// A part alone stands as it was made, not as it is turned in its assembly.
static Scene scene_of_part(Arena *arena, const ScenePart *part) {
    Node *node = arena_copy(arena, part->first, 1, sizeof *node);
    const double size = transform_uniform_scale(node->world);
    if (size > 0) {
        node->world = transform_scale(vec3(part->mirrored ? -size : size, size, size));
        node->properties.bounds = box_transform(node->world, node->shape->bounds);
    }
    Scene scene = scene_of(arena, node);
    scene.parts.items[0]->skin = part->skin;
    return scene;
}

bool sheets_draw(const Export *job, bool details, Pages *pages) {
    Bearing bearing;
    Scene scene;
    if (!bearing_of_job(job, &bearing) || !scene_in_view(job, job->arena, &scene)) {
        return false;
    }
    SheetFacts facts = {.title = scene.root->name, .number = 1, .count = 1, .complete = true};
    VEC_PUSH(job->arena, pages, draw_sheet(job, &scene, &facts, details && !job->view.name));
    while (facts.number++ < facts.count) {
        const ScenePart *part = scene.parts.items[facts.number - 2];
        const Scene alone = scene_of_part(job->arena, part);
        facts.title = part_name(job->arena, part);
        facts.remark = string_format(job->arena, "%s: item %zu, %zu off", scene.root->name,
                                     part->index + 1, part->count);
        VEC_PUSH(job->arena, pages, draw_sheet(job, &alone, &facts, false));
    }
    return true;
}
