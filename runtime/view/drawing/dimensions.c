// Puts a view's notes on the paper.
#include "runtime/view/drawing/leaders.h"
#include "runtime/view/drawing/linework.h"
#include "runtime/view/drawing/notes.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_CALLOUT_LINES = 20 };

// Millimetres on the paper.
static const double LINE_PITCH = 4.2;
static const double CALLOUT_GAP = 2.2;
static const double CALLOUT_OFFSET = 12; // from the view to the text
static const double CALLOUT_WIDTH = 62;
static const double ORDINATE_PITCH = 3.7;
static const double ORDINATE_OFFSET = 9;
static const double ORDINATE_OVERHANG = 6;
static const double OVERALL_OFFSET = 8;
static const double CENTRE_OVERHANG = 2;

typedef struct {
    Layer *layer;
    const Notes *notes;
    Placing placing;
    Vec3 low, high; // the view's corners
    VEC(Box) taken; // by holes and dimensions inside the view
    VEC(Callout) callouts;
} Drafter;

// With `along` in the direction measured and `across` in the other.
static Vec3 turned_spot(int direction, double along, double across) {
    return direction ? spot(across, along) : spot(along, across);
}

static double ordinates_depth(const Notes *notes, int direction) {
    double digits = 0;
    VEC_EACH (ordinate, &notes->ordinates[direction]) {
        const char *text = figure(notes->sight->arena, ordinate->at - notes->datum[direction]);
        digits = fmax(digits, lettering_width(text + (text[0] == '-'), LETTER_SIZE));
    }
    return digits > 0 ? ORDINATE_OFFSET + digits : 0;
}

static size_t count_lines(const char *text) {
    size_t lines = 1;
    for (; *text; text++) {
        lines += *text == '\n';
    }
    return lines;
}

static double callout_height(const Callout *callout) {
    return (double)count_lines(callout->text) * LINE_PITCH + CALLOUT_GAP;
}

static double callout_width(Arena *arena, const char *text) {
    double width = 0;
    for (const char *line = text; *line; line += *line == '\n') {
        const size_t length = strcspn(line, "\n");
        width = fmax(width, lettering_width(string_copy(arena, line, length), LETTER_SIZE));
        line += length;
    }
    return fmin(width, CALLOUT_WIDTH);
}

Margins notes_margins(const Notes *notes) {
    Margins margins = {.left = ordinates_depth(notes, 1), .below = ordinates_depth(notes, 0)};
    margins.left += notes->overall[1] ? OVERALL_OFFSET + 5 : CENTRE_OVERHANG;
    margins.below += notes->overall[0] ? OVERALL_OFFSET + 2 : CENTRE_OVERHANG;
    margins.above = 5;
    margins.right = notes->diameters.count > 0 ? CALLOUT_OFFSET + 10 : ORDINATE_OVERHANG;
    size_t lines = 0;
    VEC_EACH (callout, &notes->callouts) {
        lines += count_lines(callout->text);
        if (lines <= MOST_CALLOUT_LINES) {
            margins.height += callout_height(callout);
            margins.right = fmax(
                margins.right, CALLOUT_OFFSET + callout_width(notes->sight->arena, callout->text));
        }
    }
    return margins;
}

static int compare_rings(const void *one, const void *other) {
    const Ring *a = one;
    const Ring *b = other;
    int order = COMPARE(quantise(a->centre.x, 0.01), quantise(b->centre.x, 0.01));
    order = order ? order : COMPARE(quantise(a->centre.y, 0.01), quantise(b->centre.y, 0.01));
    return order ? order : COMPARE(b->radius, a->radius);
}

// Each arm starts at the centre, so that dashes cross there. Holes whose crosses would be specks
// go without.
static void draw_crosses(const Drafter *drafter) {
    const size_t count = drafter->notes->crosses.count;
    Ring *rings = NEW_ARRAY(drafter->layer->arena, Ring, count);
    for (size_t i = 0; i < count; i++) {
        const Ring *cross = &drafter->notes->crosses.items[i];
        rings[i] = (Ring){on_paper(drafter->placing, cross->centre),
                          cross->radius * drafter->placing.scale};
    }
    qsort(rings, count, sizeof *rings, compare_rings);
    for (size_t i = 0; i < count; i++) {
        const Vec3 centre = rings[i].centre;
        const double arm = rings[i].radius + fmin(CENTRE_OVERHANG, rings[i].radius * 0.7);
        if (arm < 0.7 || (i > 0 && vec3_length(vec3_sub(centre, rings[i - 1].centre)) < 0.02)) {
            continue;
        }
        for (int way = 0; way < 4; way++) {
            const int axis = way % 2;
            Vec3 tip = vec3_add(centre, vec3_axis(axis, way < 2 ? arm : -arm));
            tip.at[axis] = fmin(fmax(tip.at[axis], drafter->low.at[axis] - CENTRE_OVERHANG),
                                drafter->high.at[axis] + CENTRE_OVERHANG);
            const bool inside = centre.at[!axis] > drafter->low.at[!axis] - CENTRE_OVERHANG &&
                                centre.at[!axis] < drafter->high.at[!axis] + CENTRE_OVERHANG;
            if (inside && (tip.at[axis] > centre.at[axis]) == (way < 2)) {
                draw_segment(drafter->layer, PEN_CENTRE, centre, tip);
            }
        }
    }
}

static void draw_centre_lines(const Drafter *drafter) {
    draw_crosses(drafter);
    VEC_EACH (circle, &drafter->notes->pitch_circles) {
        draw_circle(drafter->layer, PEN_CENTRE, on_paper(drafter->placing, circle->centre),
                    circle->radius * drafter->placing.scale);
    }
    Linework work = {.arena = drafter->layer->arena};
    VEC_EACH (axis, &drafter->notes->axes) {
        const Vec3 from = on_paper(drafter->placing, axis->from);
        const Vec3 to = on_paper(drafter->placing, axis->to);
        const Vec3 overhang = vec3_scale(vec3_unit(vec3_sub(to, from)), CENTRE_OVERHANG);
        linework_add_line(&work, vec3_sub(from, overhang), vec3_add(to, overhang), false);
    }
    linework_draw(&work, drafter->layer, PEN_CENTRE, PEN_CENTRE);
}

// Arrows and figure stand outside when there is no room between the ends.
static void draw_overall(const Drafter *drafter, int direction) {
    Layer *layer = drafter->layer;
    const Notes *notes = drafter->notes;
    const double depth = ordinates_depth(notes, direction);
    const double level = drafter->low.at[!direction] - depth - OVERALL_OFFSET + direction * 2;
    const double from = drafter->low.at[direction];
    const double to = drafter->high.at[direction];
    const char *text = string_format(layer->arena, "%s%s", notes->turned[direction] ? "Ø" : "",
                                     figure(layer->arena, box_size(notes->bounds).at[direction]));
    const double width = lettering_width(text, LETTER_SIZE);
    const bool tight = to - from < 8;
    const bool beside = to - from < width + 2;
    for (int end = 0; end < 2; end++) {
        const double at = end ? to : from;
        const bool numbered = depth > 0 && !notes->turned[direction];
        const double start = drafter->low.at[!direction] - (numbered ? depth + 1 : 1);
        draw_segment(layer, PEN_THIN, turned_spot(direction, at, start),
                     turned_spot(direction, at, level - 1.5));
        draw_arrowhead(layer, turned_spot(direction, at + (end == tight ? 1 : -1), level),
                       turned_spot(direction, at, level));
    }
    const double tail = tight ? 5 : 0;
    draw_segment(layer, PEN_THIN,
                 turned_spot(direction, from - (beside ? width + 4.5 : tail), level),
                 turned_spot(direction, to + tail, level));
    const double middle = beside ? from - 4 - width / 2 : (from + to) / 2;
    draw_label(layer, (Label){.text = text,
                              .at = turned_spot(direction, middle, level + (direction ? -1 : 1)),
                              .anchor = 0.5,
                              .upright = direction});
}

static void draw_ordinate(const Drafter *drafter, int direction, const Ordinate *ordinate,
                          double position) {
    const Vec3 at =
        on_paper(drafter->placing, turned_spot(direction, ordinate->at, ordinate->reach));
    const double edge = drafter->low.at[!direction];
    const Vec3 path[] = {turned_spot(direction, at.at[direction], at.at[!direction] - 1),
                         turned_spot(direction, at.at[direction], edge - 2.5),
                         turned_spot(direction, position, edge - ORDINATE_OFFSET + 2.5),
                         turned_spot(direction, position, edge - ORDINATE_OFFSET + 1)};
    draw_path(drafter->layer, PEN_THIN, path, COUNT_OF(path));
    const double value = fabs(ordinate->at - drafter->notes->datum[direction]);
    const double baseline = position + (direction ? -0.36 : 0.36) * LETTER_SIZE;
    draw_label(drafter->layer,
               (Label){.text = figure(drafter->layer->arena, value),
                       .at = turned_spot(direction, baseline, edge - ORDINATE_OFFSET),
                       .anchor = 1,
                       .upright = !direction});
}

static bool draw_ordinates(const Drafter *drafter, int direction) {
    const Ordinates *all = &drafter->notes->ordinates[direction];
    const double low = drafter->low.at[direction] - ORDINATE_OVERHANG;
    const double high = drafter->high.at[direction] + ORDINATE_OVERHANG;
    size_t counts[ORDINATE_CORNER + 1] = {0};
    VEC_EACH (ordinate, all) {
        counts[ordinate->kind]++;
    }
    size_t count = 0;
    for (size_t kind = 0; kind < COUNT_OF(counts); kind++) {
        counts[kind] *= (double)(count + counts[kind]) * ORDINATE_PITCH <= high - low;
        count += counts[kind];
    }
    Arena *arena = drafter->layer->arena;
    const Ordinate **shown = NEW_ARRAY(arena, const Ordinate *, count);
    double *positions = NEW_ARRAY(arena, double, count);
    double *sizes = NEW_ARRAY(arena, double, count);
    size_t next = 0;
    VEC_EACH (ordinate, all) {
        if (counts[ordinate->kind] > 0) {
            shown[next] = ordinate;
            sizes[next] = ORDINATE_PITCH;
            positions[next++] =
                drafter->placing.origin.at[direction] + drafter->placing.scale * ordinate->at;
        }
    }
    spread_out(positions, sizes, count, low, high);
    for (size_t i = 0; count > 1 && i < count; i++) {
        draw_ordinate(drafter, direction, shown[i], positions[i]);
    }
    return count == all->count;
}

static bool is_free(const Drafter *drafter, Box box) {
    VEC_EACH (taken, &drafter->taken) {
        if (taken->min.x < box.max.x && box.min.x < taken->max.x && taken->min.y < box.max.y &&
            box.min.y < taken->max.y) {
            return false;
        }
    }
    return true;
}

// Across the cylinder, with the figure to one side of the centre line. False if there is no room.
static bool draw_diameter(Drafter *drafter, const Diameter *diameter, double share) {
    Layer *layer = drafter->layer;
    const Vec3 from = on_paper(drafter->placing, diameter->axis.from);
    const Vec3 run = vec3_sub(on_paper(drafter->placing, diameter->axis.to), from);
    const int direction = fabs(run.x) > fabs(run.y);
    const double radius = diameter->radius * drafter->placing.scale;
    const double width = lettering_width(diameter->text, LETTER_SIZE);
    if (fabs(run.at[direction]) > 1e-6 || vec3_length(run) < 5.5 || 2 * radius < width + 7) {
        return false;
    }
    const Vec3 middle = vec3_add(from, vec3_scale(run, share));
    const double centre = middle.at[direction];
    const double level = middle.at[!direction];
    const double at = radius > width + 4.5 ? centre + radius - 3.5 - width / 2 : centre;
    const Box whole = {turned_spot(direction, centre - radius, level - 2),
                       turned_spot(direction, centre + radius, level + 2)};
    if (!is_free(drafter, whole)) {
        return false;
    }
    VEC_PUSH(layer->arena, &drafter->taken, whole);
    draw_box(layer, PEN_MASK, turned_spot(direction, at - width / 2 - 0.4, level - 1.7),
             turned_spot(direction, at + width / 2 + 0.4, level + 1.7));
    for (int side = -1; side <= 1; side += 2) {
        const Vec3 tip = turned_spot(direction, centre + side * radius, level);
        const Vec3 tail = turned_spot(direction, at + side * (width / 2 + 0.6), level);
        draw_segment(layer, PEN_THIN, tail, tip);
        draw_arrowhead(layer, tail, tip);
    }
    const double baseline = level + (direction ? 0.36 : -0.36) * LETTER_SIZE;
    draw_label(layer, (Label){.text = diameter->text,
                              .at = turned_spot(direction, at, baseline),
                              .anchor = 0.5,
                              .upright = direction});
    return true;
}

// One that can't be drawn across its cylinder becomes a call-out. Like ones are given once.
static void draw_diameters(Drafter *drafter) {
    enum { MOST_DIAMETERS = 200 };
    const Notes *notes = drafter->notes;
    VEC_EACH (cross, &notes->crosses) {
        const Vec3 centre = on_paper(drafter->placing, cross->centre);
        const double arm = cross->radius * drafter->placing.scale;
        VEC_PUSH(drafter->layer->arena, &drafter->taken,
                 (Box){vec3_sub(centre, spot(arm, arm)), vec3_add(centre, spot(arm, arm))});
    }
    for (size_t i = 0; i < notes->diameters.count && i < MOST_DIAMETERS; i++) {
        const Diameter *diameter = &notes->diameters.items[i];
        const Vec3 run = vec3_sub(diameter->axis.to, diameter->axis.from);
        bool told = false;
        for (const Diameter *earlier = notes->diameters.items; earlier < diameter; earlier++) {
            const Vec3 shift = vec3_sub(earlier->axis.from, diameter->axis.from);
            told |= string_equal(earlier->text, diameter->text) &&
                    hypot(shift.x, shift.y) * drafter->placing.scale < 1;
        }
        if (told || draw_diameter(drafter, diameter, 0.5) ||
            draw_diameter(drafter, diameter, 0.25) || draw_diameter(drafter, diameter, 0.75)) {
            continue;
        }
        Vec3 side = vec3_scale(vec3_unit(spot(run.y, -run.x)), diameter->radius);
        side = vec3_scale(side, side.x + side.y < 0 ? -1 : 1);
        const Vec3 middle = vec3_add(diameter->axis.from, vec3_scale(run, 0.5));
        VEC_EACH (callout, &drafter->callouts) {
            told |= string_equal(callout->text, diameter->text);
        }
        if (!told) {
            VEC_PUSH(drafter->layer->arena, &drafter->callouts,
                     (Callout){diameter->text, vec3_add(middle, side), 0});
        }
    }
}

static void draw_callout(const Drafter *drafter, const Callout *callout, const Leader *leader) {
    Layer *layer = drafter->layer;
    double y = leader->start.y + (double)(count_lines(callout->text) - 1) * LINE_PITCH / 2;
    const Vec3 knee = spot(leader->start.x, y);
    const Vec3 out = vec3_unit(vec3_sub(knee, leader->target));
    const Vec3 tip =
        vec3_add(leader->target, vec3_scale(out, callout->radius * drafter->placing.scale));
    const double x = drafter->high.x + CALLOUT_OFFSET;
    draw_path(layer, PEN_THIN, (Vec3[]){spot(x - 1, y), knee, tip}, 3);
    draw_arrowhead(layer, knee, tip);
    for (const char *line = callout->text; *line; line += *line == '\n') {
        const size_t length = strcspn(line, "\n");
        draw_label(layer, (Label){.text = string_copy(layer->arena, line, length),
                                  .at = spot(x, y - 0.36 * LETTER_SIZE),
                                  .room = CALLOUT_WIDTH});
        line += length;
        y -= LINE_PITCH;
    }
}

static bool draw_callouts(const Drafter *drafter) {
    Leader *leaders = NEW_ARRAY(drafter->layer->arena, Leader, drafter->callouts.count);
    const double x = drafter->high.x + CALLOUT_OFFSET - 4;
    size_t count = 0;
    size_t lines = 0;
    double height = 0;
    VEC_EACH (callout, &drafter->callouts) {
        lines += count_lines(callout->text);
        if (lines <= MOST_CALLOUT_LINES) {
            const Vec3 target = on_paper(drafter->placing, callout->target);
            leaders[count] = (Leader){count, target, callout_height(callout),
                                      spot(x, target.y + 0.35 * (x - target.x))};
            height += leaders[count++].height;
        }
    }
    const double spare = fmax(4, (height - (drafter->high.y - drafter->low.y)) / 2);
    leaders_arrange(drafter->layer->arena, leaders, count, drafter->low.y - spare,
                    drafter->high.y + fmax(spare, 9));
    for (size_t i = 0; i < count; i++) {
        draw_callout(drafter, &drafter->callouts.items[leaders[i].index], &leaders[i]);
    }
    return count == drafter->callouts.count;
}

bool notes_draw(Layer *layer, const Notes *notes, Placing placing) {
    Drafter drafter = {.layer = layer,
                       .notes = notes,
                       .placing = placing,
                       .low = on_paper(placing, notes->bounds.min),
                       .high = on_paper(placing, notes->bounds.max)};
    VEC_EACH (callout, &notes->callouts) {
        VEC_PUSH(layer->arena, &drafter.callouts, *callout);
    }
    draw_centre_lines(&drafter);
    draw_diameters(&drafter);
    bool whole = draw_callouts(&drafter);
    for (int direction = 0; direction < 2; direction++) {
        whole &= draw_ordinates(&drafter, direction);
        if (notes->overall[direction]) {
            draw_overall(&drafter, direction);
        }
    }
    return whole;
}
