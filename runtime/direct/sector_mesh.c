// The section is divided once, and each of its points is carried round in equal steps.
#include "runtime/direct/sector.h"

#include "runtime/direct/triangulate.h"

enum { START_FACE, END_FACE };

typedef struct {
    Arena *arena;
    const Sector *sector;
    Shape *shape;
    uint32_t steps;
    uint32_t *firsts; // by side, and one more: its first point
    Point *points;
    uint32_t *next;     // by point
    uint32_t *vertices; // by point: its vertex at the start
    uint32_t *faces;    // by side
} SectorMesher;

static bool is_on_axis(const Segment *side) {
    return !segment_is_arc(side) && side->from.x == 0 && side->to.x == 0;
}

static Vec3 turned_point(const SectorMesher *mesher, Point point, uint32_t step) {
    const double degrees = mesher->sector->degrees * step / mesher->steps;
    return vec3(point.x * cos_degrees(degrees), point.x * sin_degrees(degrees), point.y);
}

static uint32_t vertex_of(const SectorMesher *mesher, uint32_t point, uint32_t step) {
    return mesher->vertices[point] + (mesher->points[point].x == 0 ? 0 : step);
}

static bool divide_section(Arena *scratch, SectorMesher *mesher, Fineness fineness) {
    const Segments *sides = &mesher->sector->sides;
    fineness.tolerance /= 2;
    double widest = 0;
    size_t count = 0;
    mesher->firsts = NEW_ARRAY(scratch, uint32_t, sides->count + 1);
    for (size_t i = 0; i < sides->count; i++) {
        count += steps_over(sides->items[i].sweep, sides->items[i].radius, fineness);
        mesher->firsts[i + 1] = (uint32_t)count;
        widest = fmax(widest, segment_extreme(&sides->items[i], (Point){1, 0}));
    }
    mesher->steps = (uint32_t)steps_over(mesher->sector->degrees * PI / 180, widest, fineness);
    if (2.0 * (double)count * (mesher->steps + 1) > MOST_SOLID_TRIANGLES) {
        return false;
    }
    mesher->points = NEW_ARRAY(scratch, Point, count);
    mesher->next = NEW_ARRAY(scratch, uint32_t, count);
    mesher->vertices = NEW_ARRAY(scratch, uint32_t, count);
    for (size_t i = 0; i < sides->count; i++) {
        const uint32_t first = mesher->firsts[i];
        const uint32_t end = mesher->firsts[i + 1];
        for (uint32_t j = first; j < end; j++) {
            const double along = (double)(j - first) / (end - first);
            mesher->points[j] =
                j == first ? sides->items[i].from : segment_point(&sides->items[i], along);
            mesher->next[j] = j + 1 < end ? j + 1 : mesher->firsts[mesher->sector->next[i]];
            mesher->vertices[j] = (uint32_t)mesher->shape->vertices.count;
            for (uint32_t step = 0; step <= (mesher->points[j].x == 0 ? 0 : mesher->steps);
                 step++) {
                VEC_PUSH(mesher->arena, &mesher->shape->vertices,
                         turned_point(mesher, mesher->points[j], step));
            }
        }
    }
    return true;
}

static void add_triangle(SectorMesher *mesher, uint32_t a, uint32_t b, uint32_t c, uint32_t face) {
    if (a != b && b != c && c != a) {
        VEC_PUSH(mesher->arena, &mesher->shape->triangles, {{a, b, c}, face});
    }
}

static void add_face(SectorMesher *mesher, Face face) {
    face.maker = mesher->sector->maker;
    VEC_PUSH(mesher->arena, &mesher->shape->faces, face);
}

static bool mesh_ends(Arena *scratch, SectorMesher *mesher) {
    const uint32_t last = mesher->steps;
    const Vec3 end = turned_point(mesher, (Point){1, 0}, last);
    add_face(mesher, (Face){.kind = SURFACE_PLANE, .direction = vec3(0, -1, 0)});
    add_face(mesher, (Face){.kind = SURFACE_PLANE, .direction = vec3(-end.y, end.x, 0)});
    Triangulation pieces;
    if (!triangulate_region(scratch, mesher->points, mesher->next,
                            mesher->firsts[mesher->sector->sides.count], &pieces)) {
        return false;
    }
    for (const uint32_t *at = pieces.corners; at < pieces.corners + 3 * pieces.count; at += 3) {
        add_triangle(mesher, vertex_of(mesher, at[0], 0), vertex_of(mesher, at[1], 0),
                     vertex_of(mesher, at[2], 0), START_FACE);
        add_triangle(mesher, vertex_of(mesher, at[2], last), vertex_of(mesher, at[1], last),
                     vertex_of(mesher, at[0], last), END_FACE);
    }
    return true;
}

static Face turned_face(const Segment *side) {
    const Point run = point_sub(side->to, side->from);
    Face face = {.point = vec3(0, 0, side->from.y), .direction = vec3(0, 0, 1)};
    if (segment_is_arc(side)) {
        face.kind = fabs(side->centre.x) < SAME ? SURFACE_SPHERE : SURFACE_TORUS;
        face.point.z = side->centre.y;
        face.radius = face.kind == SURFACE_SPHERE ? side->radius : 0;
        face.concave = side->sweep < 0;
    } else if (fabs(run.y) < SAME) {
        face.kind = SURFACE_PLANE;
        face.direction.z = run.x > 0 ? -1 : 1;
    } else {
        face.kind = fabs(run.x) < SAME ? SURFACE_CYLINDER : SURFACE_CONE;
        face.radius = face.kind == SURFACE_CYLINDER ? side->from.x : 0;
        face.concave = run.y < 0;
    }
    return face;
}

static void mesh_side(SectorMesher *mesher, size_t side) {
    const uint32_t face = mesher->faces[side] = (uint32_t)mesher->shape->faces.count;
    add_face(mesher, turned_face(&mesher->sector->sides.items[side]));
    for (uint32_t near = mesher->firsts[side]; near < mesher->firsts[side + 1]; near++) {
        const uint32_t far = mesher->next[near];
        for (uint32_t step = 0; step < mesher->steps; step++) {
            const uint32_t corner = vertex_of(mesher, near, step);
            const uint32_t opposite = vertex_of(mesher, far, step + 1);
            add_triangle(mesher, corner, vertex_of(mesher, near, step + 1), opposite, face);
            add_triangle(mesher, corner, opposite, vertex_of(mesher, far, step), face);
        }
    }
}

static void begin_edge(SectorMesher *mesher, Edge edge) {
    edge.first_point = (uint32_t)mesher->shape->edge_points.count;
    VEC_PUSH(mesher->arena, &mesher->shape->edges, edge);
}

static void extend_edge(SectorMesher *mesher, uint32_t point, uint32_t step) {
    VEC_PUSH(mesher->arena, &mesher->shape->edge_points, vertex_of(mesher, point, step));
    VEC_LAST(&mesher->shape->edges).point_count++;
}

// A side on the axis is the one edge between the two ends.
static void add_end_edge(SectorMesher *mesher, size_t side, uint32_t end) {
    const Segment *segment = &mesher->sector->sides.items[side];
    const uint32_t step = end == END_FACE ? mesher->steps : 0;
    Edge edge = {.kind = segment_is_arc(segment) ? CURVE_CIRCLE : CURVE_LINE,
                 .smooth = is_on_axis(segment) && mesher->sector->degrees == 180,
                 .faces = {end, is_on_axis(segment) ? END_FACE : mesher->faces[side]}};
    if (segment_is_arc(segment)) {
        edge.centre = turned_point(mesher, segment->centre, step);
        edge.axis = mesher->shape->faces.items[end].direction;
        edge.radius = segment->radius;
    }
    begin_edge(mesher, edge);
    for (uint32_t point = mesher->firsts[side]; point < mesher->firsts[side + 1]; point++) {
        extend_edge(mesher, point, step);
    }
    extend_edge(mesher, mesher->firsts[mesher->sector->next[side]], step);
}

static void add_corner_edge(SectorMesher *mesher, size_t side) {
    const uint32_t after = mesher->sector->next[side];
    const Segment *sides = mesher->sector->sides.items;
    if (after == side || sides[after].from.x == 0) {
        return;
    }
    begin_edge(mesher, (Edge){.kind = CURVE_CIRCLE,
                              .smooth = fabs(segment_turn(&sides[side], &sides[after])) < TANGENT,
                              .faces = {mesher->faces[side], mesher->faces[after]},
                              .centre = vec3(0, 0, sides[after].from.y),
                              .axis = vec3(0, 0, 1),
                              .radius = sides[after].from.x});
    for (uint32_t step = 0; step <= mesher->steps; step++) {
        extend_edge(mesher, mesher->firsts[after], step);
    }
}

static bool mesh_sector(Arena *scratch, SectorMesher *mesher, Fineness fineness) {
    if (!divide_section(scratch, mesher, fineness) || !mesh_ends(scratch, mesher)) {
        return false;
    }
    const Segments *sides = &mesher->sector->sides;
    mesher->faces = NEW_ARRAY(scratch, uint32_t, sides->count);
    for (size_t i = 0; i < sides->count; i++) {
        if (!is_on_axis(&sides->items[i])) {
            mesh_side(mesher, i);
            add_end_edge(mesher, i, END_FACE);
        }
        add_end_edge(mesher, i, START_FACE);
    }
    for (size_t i = 0; i < sides->count; i++) {
        add_corner_edge(mesher, i);
    }
    return finish_mesh(mesher->shape, mesher->sector->frame);
}

bool sector_mesh(Arena *arena, const Sector *sector, Fineness fineness, Shape *shape) {
    Arena scratch = arena_scratch(arena);
    Shape meshed = *shape;
    SectorMesher mesher = {.arena = arena, .sector = sector, .shape = &meshed};
    const bool done = mesh_sector(&scratch, &mesher, fineness);
    arena_free(&scratch);
    if (done) {
        *shape = meshed;
    }
    return done;
}
