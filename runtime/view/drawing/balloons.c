// Ties the parts of an assembly to their rows in the parts list.
#include "runtime/view/drawing/leaders.h"
#include "runtime/view/drawing/notes.h"

static const double RADIUS = 3.6;
static const double PITCH = 8.4;
static const double OFFSET = 10;

typedef struct {
    Vec3 point;
    double area; // of the triangle that it is in, as seen; 0 while nothing visible is found
    int objects_tried;
} Anchor;

Margins balloon_margins(size_t count) {
    const double side = count > 0 ? OFFSET + RADIUS : 0;
    return (Margins){side, side, 2, 2, PITCH * ceil((double)count / 2)};
}

// The middle of the largest triangle that shows. One that shows only in part counts for less.
static void improve_anchor(Sight *sight, SceneObject object, Anchor *anchor) {
    const Shape *shape = object.node->shape;
    const Transform map = transform_compose(sight->camera, object.node->world);
    VEC_EACH (each, &shape->triangles) {
        const Triangle triangle = triangle_wound(*each, object.part->mirrored);
        Vec3 corners[3];
        for (int i = 0; i < 3; i++) {
            corners[i] = transform_point(map, shape->vertices.items[triangle.corners[i]]);
        }
        const Vec3 u = vec3_sub(corners[1], corners[0]);
        const Vec3 v = vec3_sub(corners[2], corners[0]);
        const Vec3 middle = vec3_add(corners[0], vec3_scale(vec3_add(u, v), 1.0 / 3));
        const Vec3 normal = vec3_cross(u, v);
        double area = normal.z * vec3_unit(normal).z * (normal.z > 0);
        if (area <= 1.05 * anchor->area || !sight_sees(sight, middle)) {
            continue;
        }
        for (int i = 0; i < 3; i++) {
            area *= sight_sees(sight, vec3_scale(vec3_add(middle, corners[i]), 0.5)) ? 1 : 0.1;
        }
        if (area > anchor->area) {
            anchor->point = middle;
            anchor->area = area;
        }
    }
}

static Anchor *find_anchors(Arena *arena, Sight *sight, size_t count) {
    enum { MOST_TRIED = 24 };
    Anchor *anchors = NEW_ARRAY(arena, Anchor, count);
    VEC_EACH (object, &sight->scene->objects) {
        Anchor *anchor = object->part->index < count ? &anchors[object->part->index] : NULL;
        if (anchor && anchor->objects_tried == 0) {
            anchor->point =
                transform_point(sight->camera, object->node->properties.volume.centroid);
        }
        if (anchor && anchor->objects_tried++ < MOST_TRIED) {
            improve_anchor(sight, *object, anchor);
        }
    }
    return anchors;
}

// A part that is out of sight has a ring at its centroid, not a dot.
static void draw_balloon(Layer *layer, const Leader *leader, bool visible) {
    const Vec3 way = vec3_unit(vec3_sub(leader->target, leader->start));
    draw_circle(layer, PEN_THIN, leader->start, RADIUS);
    draw_segment(layer, PEN_THIN, vec3_add(leader->start, vec3_scale(way, RADIUS)), leader->target);
    draw_circle(layer, visible ? PEN_SOLID : PEN_THIN, leader->target, 0.6);
    draw_label(layer, (Label){.text = figure(layer->arena, (double)leader->index + 1),
                              .at = vec3_sub(leader->start, spot(0, 0.36 * LETTER_SIZE)),
                              .anchor = 0.5});
}

void draw_balloons(Layer *layer, const Notes *notes, Placing placing, size_t count) {
    const Anchor *anchors = find_anchors(layer->arena, notes->sight, count);
    const Vec3 low = on_paper(placing, notes->bounds.min);
    const Vec3 high = on_paper(placing, notes->bounds.max);
    const size_t on_left = count / 2;
    Leader *leaders = NEW_ARRAY(layer->arena, Leader, count);
    for (size_t i = 0; i < count; i++) {
        size_t rank = 0;
        for (size_t j = 0; j < count; j++) {
            rank += anchors[j].point.x < anchors[i].point.x ||
                    (anchors[j].point.x == anchors[i].point.x && j < i);
        }
        const Vec3 target = on_paper(placing, anchors[i].point);
        const double x = rank < on_left ? low.x - OFFSET : high.x + OFFSET;
        leaders[rank] = (Leader){i, target, PITCH, spot(x, target.y + 0.2 * fabs(x - target.x))};
    }
    const double spare = fmax(0, balloon_margins(count).height - (high.y - low.y)) / 2;
    leaders_arrange(layer->arena, leaders, on_left, low.y - spare, high.y + spare);
    leaders_arrange(layer->arena, leaders + on_left, count - on_left, low.y - spare,
                    high.y + spare);
    for (size_t i = 0; i < count; i++) {
        draw_balloon(layer, &leaders[i], anchors[leaders[i].index].area > 0);
    }
}
