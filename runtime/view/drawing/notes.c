#include "runtime/view/drawing/notes.h"

#include "base/map.h"
#include "runtime/view/drawing/clearance.h"
#include "runtime/view/drawing/wording.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_OBJECTS_NOTED = 2000, MOST_IN_A_ROW = 5 };
static const double ALIGNED = 1 - 1e-9;
static const double NEAR = 1e-4; // mm

// Like holes or radii that one call-out covers.
typedef struct {
    Notes *view;
    const char *text;
    double radius;
    bool hole;
    VEC(Vec3) centres; // in the camera's coordinates
    Vec3 target;       // of a radius
} Group;

typedef struct {
    Arena *arena;
    const Model *model;
    Notes *views, *views_end;
    bool assembly;
    // Of the object at hand.
    Rounds rounds;
    Prober prober;
    Map groups_by_text;
    Map places;
    VEC(Group *) groups;
} Chooser;

static Vec3 seen(const Notes *view, Vec3 point) {
    return transform_point(view->sight->camera, point);
}

static double flat_distance(Vec3 a, Vec3 b) {
    return hypot(a.x - b.x, a.y - b.y);
}

static Notes *view_along(const Chooser *chooser, Vec3 axis) {
    Notes *best = chooser->views;
    for (Notes *view = best + 1; view < chooser->views_end; view++) {
        best = fabs(seen(view, axis).z) > fabs(seen(best, axis).z) + 1e-9 ? view : best;
    }
    return best;
}

static bool is_end_on(const Notes *view, Vec3 axis) {
    return fabs(seen(view, axis).z) > ALIGNED;
}

static bool is_side_on(const Notes *view, Vec3 axis) {
    return fabs(seen(view, axis).z) < 1e-6;
}

static void add_centre_lines(const Chooser *chooser, const Band *band) {
    const double radius = fmax(band->radii[0], band->radii[1]);
    for (Notes *view = chooser->views; view < chooser->views_end; view++) {
        if (is_end_on(view, band->axis)) {
            VEC_PUSH(chooser->arena, &view->crosses, (Ring){seen(view, band->origin), radius});
        } else if (band->kind != SURFACE_TORUS && band_is_whole(band)) {
            VEC_PUSH(chooser->arena, &view->axes,
                     (AxisLine){seen(view, band_end(band, 0)), seen(view, band_end(band, 1))});
        }
    }
}

static void add_ordinate(const Chooser *chooser, Notes *view, int direction, OrdinateKind kind,
                         Vec3 at) {
    const double position = at.at[direction];
    const bool extreme = position < view->bounds.min.at[direction] + NEAR ||
                         position > view->bounds.max.at[direction] - NEAR;
    if (!chooser->assembly && !extreme && fabs(position - view->datum[direction]) > NEAR) {
        VEC_PUSH(chooser->arena, &view->ordinates[direction],
                 (Ordinate){kind, position, at.at[!direction]});
    }
}

static void add_position(const Chooser *chooser, Notes *view, OrdinateKind kind, Vec3 at) {
    add_ordinate(chooser, view, 0, kind, at);
    add_ordinate(chooser, view, 1, kind, at);
}

// What lies on one line of sight counts once.
static Group *join_group(Chooser *chooser, Notes *view, const char *text, Vec3 centre) {
    Arena *arena = chooser->arena;
    const char *key = string_format(arena, "%s\n%s", view->name, text);
    Group **group = (Group **)map_slot(arena, &chooser->groups_by_text, key, strlen(key));
    if (!*group) {
        *group = NEW(arena, Group);
        **group = (Group){.view = view, .text = text, .target = vec3(-INFINITY, -INFINITY, 0)};
        VEC_PUSH(arena, &chooser->groups, *group);
    }
    key = string_format(arena, "%lld %lld %s", quantise(centre.x, NEAR), quantise(centre.y, NEAR),
                        key);
    void **place = map_slot(arena, &chooser->places, key, strlen(key));
    if (!*place) {
        *place = *group;
        VEC_PUSH(arena, &(*group)->centres, centre);
    }
    return *group;
}

static void add_hole(Chooser *chooser, const Hole *hole) {
    const Vec3 axis = vec3_scale(hole->bands->axis, hole->mouth ? 1 : -1);
    Notes *view = view_along(chooser, axis);
    const double facing = seen(view, axis).z;
    if (chooser->assembly && fabs(facing) < ALIGNED) {
        return;
    }
    const int near_end = facing < 0 ? !hole->mouth : hole->mouth;
    const bool through = hole->open[0] && hole->open[1] && !hole->undrillable;
    const Clearance clearance =
        through ? hole_clearance(&chooser->prober, hole, near_end) : CLEAR_THROUGH;
    const bool reversible =
        hole->count == 1 && hole->bands->kind == SURFACE_CYLINDER && hole->open[!hole->mouth];
    const bool far = reversible ? clearance == BLOCKED_BEFORE : facing < -1e-6;
    const Vec3 mouth = seen(view, hole_end(hole, reversible ? near_end ^ far : hole->mouth));
    Text text = {.arena = chooser->arena};
    text_put(&text, hole_wording(chooser->arena, chooser->model, hole, clearance != CLEAR_THROUGH));
    text_put(&text, far ? "\nFROM THE FAR SIDE" : "");
    if (fabs(facing) < ALIGNED && !is_side_on(view, axis)) {
        text_printf(&text, "\nAT %s° TO THE LINE OF SIGHT",
                    figure(chooser->arena, acos(fabs(facing)) * 180 / PI));
    }
    Group *group = join_group(chooser, view, text.bytes, mouth);
    group->hole = true;
    group->radius = fabs(facing) > ALIGNED ? hole->radius : 0;
}

static bool is_farther_right(Vec3 a, Vec3 b) {
    return a.x + 0.3 * a.y > b.x + 0.3 * b.y + NEAR;
}

static void add_radius(Chooser *chooser, const Band *band) {
    Notes *view = view_along(chooser, band->axis);
    if (!is_end_on(view, band->axis)) {
        return;
    }
    const char *text = string_format(chooser->arena, "R%s", figure(chooser->arena, band->radii[0]));
    const Vec3 centre = seen(view, band->origin);
    Group *group = join_group(chooser, view, text, centre);
    const Vec3 middle = seen(view, band->middle);
    group->target = is_farther_right(middle, group->target) ? middle : group->target;
    if (band_share(band) > 0.4) {
        add_position(chooser, view, ORDINATE_CENTRE, centre);
    }
}

static void add_diameter(const Chooser *chooser, const Band *band) {
    const char *thread = thread_of(chooser->model, band->maker);
    const char *size = figure(chooser->arena, 2 * band->radii[0]);
    const char *text = thread ? thread : string_format(chooser->arena, "Ø%s", size);
    Notes *view = view_along(chooser, band->axis);
    const Vec3 centre = seen(view, band->origin);
    if (is_end_on(view, band->axis)) {
        add_position(chooser, view, ORDINATE_CENTRE, centre);
        if (!thread && view->turned[0] && 2 * band->radii[0] > box_size(view->bounds).x - NEAR) {
            return;
        }
    }
    for (Notes *side = chooser->views; side < chooser->views_end; side++) {
        if (is_side_on(side, band->axis)) {
            const AxisLine axis = {seen(side, band_end(band, 0)), seen(side, band_end(band, 1))};
            VEC_PUSH(chooser->arena, &side->diameters, (Diameter){axis, band->radii[0], text});
            return;
        }
    }
    VEC_PUSH(chooser->arena, &view->callouts,
             (Callout){text, seen(view, band_end(band, 1)), band->radii[0]});
}

static int compare_doubles(const void *a, const void *b) {
    return COMPARE(*(const double *)a, *(const double *)b);
}

// How many different values there are, if they are evenly spaced; otherwise 0. Sorts them.
static size_t count_even(double *values, size_t count, double *pitch) {
    qsort(values, count, sizeof *values, compare_doubles);
    size_t different = 1;
    for (size_t i = 1; i < count; i++) {
        const double step = values[i] - values[i - 1];
        if (step > NEAR) {
            if (different++ > 1 && fabs(step - *pitch) > NEAR) {
                return 0;
            }
            *pitch = step;
        }
    }
    return different;
}

static bool has_round_at(const Notes *view, Vec3 centre) {
    VEC_EACH (cross, &view->crosses) {
        if (flat_distance(cross->centre, centre) < NEAR) {
            return true;
        }
    }
    return false;
}

// Four holes at the corners of a square are a bolt circle only on something round, and at a
// round size.
static bool note_circle(const Chooser *chooser, const Group *group, Text *text) {
    const size_t count = group->centres.count;
    Vec3 centre = vec3(0, 0, 0);
    VEC_EACH (each, &group->centres) {
        centre = vec3_add(centre, vec3_scale(*each, 1.0 / (double)count));
    }
    const double radius = flat_distance(centre, group->centres.items[0]);
    double *angles = NEW_ARRAY(chooser->arena, double, count);
    for (size_t i = 0; i < count; i++) {
        const Vec3 arm = vec3_sub(group->centres.items[i], centre);
        angles[i] = fmod(atan2(arm.y, arm.x) * 180 / PI + 360 + 1e-7, 360);
        if (fabs(hypot(arm.x, arm.y) - radius) > NEAR) {
            return false;
        }
    }
    double pitch = 0;
    if (count < 3 || count_even(angles, count, &pitch) != count ||
        fabs(pitch * (double)count - 360) > 1e-3 ||
        (count == 4 &&
         !(has_round_at(group->view, centre) && fabs(remainder(2 * radius, 0.0025)) < 1e-6))) {
        return false;
    }
    text_printf(text, "\nEQ SP ON Ø%s", figure(chooser->arena, 2 * radius));
    if (angles[0] > NEAR) {
        text_printf(text, " FROM %s°", figure(chooser->arena, angles[0]));
    }
    VEC_PUSH(chooser->arena, &group->view->pitch_circles, (Ring){centre, radius});
    VEC_PUSH(chooser->arena, &group->view->crosses, (Ring){centre, radius});
    add_position(chooser, group->view, ORDINATE_CENTRE, centre);
    return true;
}

// A long row or a grid is placed by its first and last holes.
static bool note_grid(const Chooser *chooser, const Group *group, Text *text) {
    const size_t count = group->centres.count;
    double *values = NEW_ARRAY(chooser->arena, double, count);
    size_t counts[2];
    double pitches[2] = {0};
    Box box = box_empty();
    for (int direction = 0; direction < 2; direction++) {
        for (size_t i = 0; i < count; i++) {
            values[i] = group->centres.items[i].at[direction];
            box = box_include(box, group->centres.items[i]);
        }
        counts[direction] = count_even(values, count, &pitches[direction]);
    }
    if (counts[0] * counts[1] != count ||
        (counts[0] <= MOST_IN_A_ROW && counts[1] <= MOST_IN_A_ROW)) {
        return false;
    }
    for (int direction = 0; direction < 2; direction++) {
        if (counts[direction] > 1) {
            text_printf(text, "\n%zu %s AT %s PITCH", counts[direction],
                        direction ? "UP" : "ACROSS", figure(chooser->arena, pitches[direction]));
        }
    }
    add_position(chooser, group->view, ORDINATE_CENTRE, box.min);
    add_position(chooser, group->view, ORDINATE_CENTRE, spot(box.max.x, box.min.y));
    add_position(chooser, group->view, ORDINATE_CENTRE, spot(box.min.x, box.max.y));
    return true;
}

static void add_callout(const Chooser *chooser, const Group *group, const ScenePart *part) {
    Text text = {.arena = chooser->arena};
    if (chooser->assembly) {
        text_printf(&text, "ITEM %zu: ", part->index + 1);
    }
    if (group->centres.count > 1) {
        text_printf(&text, "%zu× ", group->centres.count);
    }
    text_put(&text, group->text);
    Vec3 target = group->target;
    const bool patterned =
        group->hole && (note_circle(chooser, group, &text) || note_grid(chooser, group, &text));
    for (size_t i = 0; group->hole && i < group->centres.count; i++) {
        const Vec3 centre = group->centres.items[i];
        target = is_farther_right(centre, target) ? centre : target;
        if (!patterned) {
            add_position(chooser, group->view, ORDINATE_CENTRE, centre);
        }
    }
    VEC_PUSH(chooser->arena, &group->view->callouts, (Callout){text.bytes, target, group->radius});
}

static bool encloses_all(const Band *band, const Node *object) {
    const double radius = fmax(band->radii[0], band->radii[1]);
    VEC_EACH (vertex, &object->shape->vertices) {
        const Vec3 arm = vec3_sub(transform_point(object->world, *vertex), band->origin);
        if (vec3_length(vec3_cross(arm, band->axis)) > radius + NEAR) {
            return false;
        }
    }
    return true;
}

// A part whose widest size is a diameter is measured from its axis.
static void find_datums(const Chooser *chooser, const Band *band) {
    const Vec3 end = band_end(band, 0);
    for (Notes *view = chooser->views; view < chooser->views_end; view++) {
        for (int direction = 0; direction < 2; direction++) {
            if (fabs(seen(view, band->axis).at[direction]) < 1e-6) {
                view->turned[direction] = true;
                view->datum[direction] = seen(view, end).at[direction];
            }
        }
    }
}

static void note_rounds(Chooser *chooser, SceneObject object, bool *called_out) {
    chooser->rounds = rounds_of(chooser->arena, object.part->skin, object.node->world);
    chooser->groups_by_text = chooser->places = (Map){0};
    chooser->groups.count = 0;
    chooser->prober = (Prober){.arena = chooser->arena, .object = object};
    VEC_EACH (band, &chooser->rounds.bands) {
        if (band_share(band) > 0.4) {
            add_centre_lines(chooser, band);
        }
        if (!chooser->assembly && !band->concave && band_share(band) == 1 &&
            encloses_all(band, object.node)) {
            find_datums(chooser, band);
        }
    }
    // The one hole of each nut, washer and tube would crowd an assembly's sheet.
    if (*called_out || (chooser->assembly && chooser->rounds.holes.count == 1)) {
        return;
    }
    VEC_EACH (hole, &chooser->rounds.holes) {
        add_hole(chooser, hole);
    }
    VEC_EACH (band, &chooser->rounds.bands) {
        if (chooser->assembly || band->kind != SURFACE_CYLINDER) {
            continue;
        }
        if (!band_is_whole(band)) {
            add_radius(chooser, band);
        } else if (!band->concave) {
            add_diameter(chooser, band);
        }
    }
    VEC_EACH (group, &chooser->groups) {
        add_callout(chooser, *group, object.part);
    }
    *called_out = chooser->groups.count > 0;
}

// The view that already measures along a direction, or else the first that can.
static Notes *view_measuring(const Chooser *chooser, Vec3 normal, int *direction) {
    Notes *best = NULL;
    for (Notes *view = chooser->views; view < chooser->views_end; view++) {
        for (int i = 0; i < 2; i++) {
            if (fabs(seen(view, normal).at[i]) > ALIGNED &&
                (!best || view->ordinates[i].count > best->ordinates[*direction].count)) {
                best = view;
                *direction = i;
            }
        }
    }
    return best;
}

// A flat face is placed by its edges. The floor of a hole has only round ones, and its call-out
// gives the depth. A sloping face is placed by its corners.
static void note_edge(const Chooser *chooser, const Node *object, const Edge *edge, int side) {
    const Shape *shape = object->shape;
    const Face *face = &shape->faces.items[edge->faces[side]];
    const Face *other = &shape->faces.items[edge->faces[!side]];
    if (face->kind != SURFACE_PLANE || (other->concave && edge->kind != CURVE_LINE) ||
        operation_of(chooser->model, face->maker) == OP_CHAMFER) {
        return;
    }
    const Vec3 normal =
        vec3_unit(transform_direction(transform_for_normals(object->world), face->direction));
    int direction = 0;
    Notes *view = view_measuring(chooser, normal, &direction);
    Vec3 ends[2] = {0};
    for (uint32_t i = 0; i < edge->point_count; i++) {
        const uint32_t vertex = shape->edge_points.items[edge->first_point + i];
        ends[i > 0] = transform_point(object->world, shape->vertices.items[vertex]);
        if (view) {
            add_ordinate(chooser, view, direction, ORDINATE_FACE, seen(view, ends[i > 0]));
        }
    }
    const Vec3 run = vec3_unit(vec3_sub(ends[1], ends[0]));
    if (!view && edge->kind == CURVE_LINE && is_end_on(view_along(chooser, run), run)) {
        view = view_along(chooser, run);
        add_position(chooser, view, ORDINATE_CORNER, seen(view, ends[0]));
    }
}

static int compare_ordinates(const void *one, const void *other) {
    const Ordinate *a = one;
    const Ordinate *b = other;
    const int order = COMPARE(quantise(a->at, NEAR), quantise(b->at, NEAR));
    return order                ? order
           : a->kind != b->kind ? COMPARE(a->kind, b->kind)
                                : COMPARE(a->reach, b->reach);
}

static void settle_ordinates(Arena *arena, Notes *view, int direction) {
    Ordinates *list = &view->ordinates[direction];
    if (list->count == 0) {
        return;
    }
    const double reach = view->bounds.min.at[!direction];
    VEC_PUSH(arena, list, (Ordinate){ORDINATE_DATUM, view->datum[direction], reach});
    qsort(list->items, list->count, sizeof(Ordinate), compare_ordinates);
    size_t kept = 1;
    for (size_t i = 1; i < list->count; i++) {
        if (list->items[i].at > list->items[kept - 1].at + NEAR) {
            list->items[kept++] = list->items[i];
        }
    }
    list->count = kept;
}

void notes_choose(Arena *arena, const Model *model, Notes *views, size_t count) {
    const Scene *scene = views->sight->scene;
    Chooser chooser = {.arena = arena,
                       .model = model,
                       .views = views,
                       .views_end = views + count,
                       .assembly = scene->objects.count > 1};
    for (Notes *view = views; view < views + count; view++) {
        const Vec3 corner = seen(view, scene->bounds.min);
        view->datum[0] = corner.x;
        view->datum[1] = corner.y;
    }
    bool *called_out = NEW_ARRAY(arena, bool, scene->parts.count);
    for (size_t i = 0; i < scene->objects.count && i < MOST_OBJECTS_NOTED; i++) {
        const SceneObject object = scene->objects.items[i];
        if (transform_uniform_scale(object.node->world) > 0) {
            note_rounds(&chooser, object, &called_out[object.part->index]);
        }
    }
    const Node *only = scene->objects.items[0].node;
    for (size_t i = 0; !chooser.assembly && i < 2 * only->shape->edges.count; i++) {
        note_edge(&chooser, only, &only->shape->edges.items[i / 2], (int)(i % 2));
    }
    for (Notes *view = views; view < views + count; view++) {
        settle_ordinates(arena, view, 0);
        settle_ordinates(arena, view, 1);
    }
}
