#include "runtime/view/drawing/projection.h"

#include "runtime/view/drawing/linework.h"

static const double GREATEST_SAG = 0.02; // mm on the paper

typedef struct {
    Sight *sight;
    Placing placing;
    Box window;
    bool pictorial;
    Linework work;
    Transform map; // from the object to the camera
    double size;   // of the object's unit on the paper
    bool uniform;  // circles stay circles
} Projector;

static Vec3 between(Vec3 from, Vec3 to, double share) {
    return vec3_add(from, vec3_scale(vec3_sub(to, from), share));
}

static Vec3 project(const Projector *projector, Vec3 point) {
    return on_paper(projector->placing, transform_point(projector->map, point));
}

static Vec3 onto_circle(const Edge *edge, Vec3 point) {
    return vec3_add(edge->centre,
                    vec3_scale(vec3_unit(vec3_sub(point, edge->centre)), edge->radius));
}

static bool is_round(const SkinLine *line) {
    return line->edge && line->edge->kind == CURVE_CIRCLE && line->edge->radius > 0;
}

static bool shows_as_arc(const Projector *projector, const SkinLine *line) {
    return is_round(line) && projector->uniform &&
           fabs(vec3_unit(transform_direction(projector->map, line->edge->axis)).z) > 1 - 1e-10;
}

static void add_stretch(Projector *projector, const SkinLine *line, Stretch stretch, bool hidden) {
    if (stretch.to - stretch.from < 1e-7 || (hidden && projector->pictorial)) {
        return;
    }
    const Vec3 from = project(projector, between(line->from, line->to, stretch.from));
    const Vec3 to = project(projector, between(line->from, line->to, stretch.to));
    const bool weak = hidden || line->faint;
    if (shows_as_arc(projector, line)) {
        linework_add_arc(&projector->work, project(projector, line->edge->centre),
                         line->edge->radius * projector->size, from, to, weak);
    } else {
        linework_add_line(&projector->work, from, to, weak);
    }
}

static Stretch inside_window(const Projector *projector, Vec3 from, Vec3 to) {
    Stretch inside = {0, 1};
    for (int axis = 0; axis < 2; axis++) {
        const double run = to.at[axis] - from.at[axis];
        const double low = projector->window.min.at[axis] - from.at[axis];
        const double high = projector->window.max.at[axis] - from.at[axis];
        if (run != 0) {
            inside.from = fmax(inside.from, (run > 0 ? low : high) / run);
            inside.to = fmin(inside.to, (run > 0 ? high : low) / run);
        } else if (low > 0 || high < 0) {
            inside.to = 0;
        }
    }
    return inside;
}

static void add_line(Projector *projector, const SkinLine *line) {
    const Vec3 from = transform_point(projector->map, line->from);
    const Vec3 to = transform_point(projector->map, line->to);
    const Stretch inside = inside_window(projector, on_paper(projector->placing, from),
                                         on_paper(projector->placing, to));
    if (inside.from >= inside.to) {
        return;
    }
    double reached = inside.from;
    const Vec3 lift = transform_direction(projector->map, line->lift);
    const Stretches *stretches =
        sight_hidden(projector->sight, vec3_add(from, lift), vec3_add(to, lift));
    VEC_EACH (hidden, stretches) {
        add_stretch(projector, line, (Stretch){reached, fmin(hidden->from, inside.to)}, false);
        add_stretch(projector, line,
                    (Stretch){fmax(hidden->from, inside.from), fmin(hidden->to, inside.to)}, true);
        reached = fmax(reached, hidden->to);
    }
    add_stretch(projector, line, (Stretch){reached, inside.to}, false);
}

// The mesh's chord of a circle gives way to shorter ones, on the true circle.
static void add_chord(Projector *projector, const SkinLine *chord) {
    const double radius = chord->edge->radius * projector->size;
    const double length = vec3_length(vec3_sub(chord->to, chord->from)) * projector->size;
    const int steps = 1 + (int)fmin(64, length / sqrt(8 * radius * GREATEST_SAG));
    SkinLine line = *chord;
    for (int i = 1; i <= steps; i++) {
        line.to = onto_circle(chord->edge, between(chord->from, chord->to, (double)i / steps));
        add_line(projector, &line);
        line.from = line.to;
    }
}

void draw_projection(Layer *layer, Sight *sight, Placing placing, Box window, bool pictorial) {
    Arena scratch = arena_scratch(layer->arena);
    Projector projector = {.sight = sight,
                           .placing = placing,
                           .window = window,
                           .pictorial = pictorial,
                           .work = {.arena = &scratch}};
    SkinLines lines = {0};
    VEC_EACH (object, &sight->scene->objects) {
        projector.map = transform_compose(sight->camera, object->node->world);
        projector.size = placing.scale * vec3_length(projector.map.axes[0]);
        projector.uniform = transform_uniform_scale(projector.map) > 0;
        skin_lines(&scratch, object->part->skin, camera_toward(projector.map), &lines);
        VEC_EACH (line, &lines) {
            if (line->faint && !pictorial) {
                continue;
            }
            if (is_round(line) && !shows_as_arc(&projector, line)) {
                add_chord(&projector, line);
            } else {
                add_line(&projector, line);
            }
        }
    }
    linework_draw(&projector.work, layer, PEN_VISIBLE, pictorial ? PEN_TANGENT : PEN_HIDDEN);
    arena_free(&scratch);
}
