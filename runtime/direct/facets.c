// All the rings of one loop are divided alike, so a band is a grid of quadrilaterals, and the
// walls of a thin tube can't cross.
#include "runtime/direct/facets.h"

#include "runtime/direct/triangulate.h"

typedef struct {
    double widest, narrowest; // among the offsets in use
    bool twice_curved;
    size_t count;      // of points round a ring
    uint32_t *firsts;  // by segment, and one more
    const Point *rays; // by point on an arc: the direction from its centre
} Division;

// The vertices round one ring. Where an arc has shrunk to a point, one vertex repeats.
typedef const uint32_t *Row;

typedef struct {
    Row *rows; // from the start of the section to its end
    size_t steps;
} BandGrid;

typedef struct {
    Arena *scratch;
    const Boundary *boundary;
    const Topology *topology;
    Transform frame;
    Fineness fineness;
    Shape *shape;
    Division *divisions; // by loop
    const Division *last_circle;
    Row *rim_rows;
    BandGrid *grids;
} Mesher;

static size_t steps_along(const Mesher *mesher, const Division *division, const Segment *arc) {
    const double radius = arc->radius + (arc->sweep > 0 ? division->widest : -division->narrowest);
    Fineness fineness = mesher->fineness;
    fineness.tolerance /= division->twice_curved ? 2 : 1;
    return steps_over(arc->sweep, radius, fineness);
}

static void count_points(Mesher *mesher, const Loop *loop, Division *division) {
    division->firsts = NEW_ARRAY(mesher->scratch, uint32_t, loop->count + 1);
    for (size_t i = 0; i < loop->count; i++) {
        const size_t steps = steps_along(mesher, division, &loop->segments[i]);
        // A circle has a point on each axis, so that the mesh fills the bounds.
        division->count += loop->round ? (steps + 3) / 4 * 4 : steps;
        division->firsts[i + 1] = (uint32_t)division->count;
    }
}

static void find_rays(Mesher *mesher, const Loop *loop, Division *division) {
    if (loop->round && mesher->last_circle && mesher->last_circle->count == division->count) {
        division->rays = mesher->last_circle->rays;
        return;
    }
    Point *rays = NEW_ARRAY(mesher->scratch, Point, division->count);
    for (size_t i = 0; i < loop->count; i++) {
        const Segment *arc = &loop->segments[i];
        const uint32_t first = division->firsts[i];
        const uint32_t steps = division->firsts[i + 1] - first;
        for (uint32_t step = 1; step < steps; step++) {
            const double degrees = arc->sweep / PI * 180 * step / steps;
            rays[first + step] = point_step(point_scale(arc->start, cos_degrees(degrees)),
                                            point_right(arc->start), -sin_degrees(degrees));
        }
    }
    division->rays = rays;
    mesher->last_circle = loop->round ? division : mesher->last_circle;
}

static void divide_loops(Mesher *mesher) {
    const Band *bands = mesher->topology->stack->bands.items;
    const size_t count = mesher->topology->stack->bands.count;
    size_t loops = 0;
    for (size_t i = 0; i < count; i++) {
        loops = bands[i].loop->id >= loops ? bands[i].loop->id + 1 : loops;
    }
    mesher->divisions = NEW_ARRAY(mesher->scratch, Division, loops);
    for (size_t i = 0; i < count; i++) {
        Division *division = &mesher->divisions[bands[i].loop->id];
        const Box box = segment_box(&bands[i].section);
        division->widest = fmax(division->widest, box.max.x);
        division->narrowest = fmin(division->narrowest, box.min.x);
        division->twice_curved |= segment_is_arc(&bands[i].section);
    }
    for (size_t i = 0; i < count; i++) {
        Division *division = &mesher->divisions[bands[i].loop->id];
        if (!division->firsts) {
            count_points(mesher, bands[i].loop, division);
        }
        const Segment *section = &bands[i].section;
        const Fineness finer = {mesher->fineness.tolerance / 2, mesher->fineness.angle};
        mesher->grids[i].steps = steps_over(section->sweep, section->radius, finer);
    }
}

static const Division *division_of(const Mesher *mesher, const Loop *loop) {
    return &mesher->divisions[loop->id];
}

// Room for the most that the mesh can need, so that nothing is copied as it grows.
static bool reserve(Arena *arena, const Mesher *mesher) {
    double vertices = 0;
    double triangles = 0;
    double edge_points = 0;
    for (size_t i = 0; i < mesher->topology->rims.count; i++) {
        const Rim *rim = &mesher->topology->rims.items[i];
        const double count = (double)division_of(mesher, rim->ring.loop)->count;
        vertices += count;
        triangles += rim->flat ? count + 2 : 0;
        edge_points += count + (double)rim->ring.loop->count;
    }
    for (size_t i = 0; i < mesher->topology->stack->bands.count; i++) {
        const Loop *loop = mesher->topology->stack->bands.items[i].loop;
        const double count = (double)division_of(mesher, loop)->count;
        const double steps = (double)mesher->grids[i].steps;
        vertices += count * (steps - 1);
        triangles += 2 * count * steps;
        edge_points += (double)loop->count * (steps + 1);
    }
    if (triangles > MOST_SOLID_TRIANGLES) {
        return false;
    }
    Shape *shape = mesher->shape;
    shape->vertices.items = NEW_ARRAY(arena, Vec3, shape->vertices.capacity = (size_t)vertices);
    shape->triangles.items =
        NEW_ARRAY(arena, Triangle, shape->triangles.capacity = (size_t)triangles);
    shape->edge_points.items =
        NEW_ARRAY(arena, uint32_t, shape->edge_points.capacity = (size_t)edge_points);
    shape->faces.items =
        NEW_ARRAY(arena, Face, shape->faces.capacity = mesher->boundary->faces.count);
    shape->edges.items =
        NEW_ARRAY(arena, Edge, shape->edges.capacity = mesher->boundary->edges.count);
    return true;
}

static uint32_t add_vertex(Mesher *mesher, Point point, double height) {
    Shape *shape = mesher->shape;
    shape->vertices.items[shape->vertices.count] = at_height(point, height);
    return (uint32_t)shape->vertices.count++;
}

static Row add_row(Mesher *mesher, Ring ring, double height) {
    Division *division = &mesher->divisions[ring.loop->id];
    if (!division->rays) {
        find_rays(mesher, ring.loop, division);
    }
    uint32_t *row = NEW_ARRAY(mesher->scratch, uint32_t, division->count + 1);
    bool pinched = false;
    for (size_t i = 0; i < ring.loop->count; i++) {
        const Segment segment = ring_segment(ring, i);
        const uint32_t first = division->firsts[i];
        const bool after_pinch = pinched;
        pinched = ring_pinches(ring, i);
        if (after_pinch || (pinched && i > 0 && i + 1 == ring.loop->count)) {
            row[first] = row[after_pinch ? first - 1 : 0];
        } else {
            row[first] = add_vertex(mesher, segment.from, height);
        }
        for (uint32_t j = first + 1; j < division->firsts[i + 1]; j++) {
            const Point point = point_step(segment.centre, division->rays[j], segment.radius);
            row[j] = pinched ? row[first] : add_vertex(mesher, point, height);
        }
    }
    row[division->count] = row[0];
    return row;
}

static Row row_of(const Mesher *mesher, const Rim *rim) {
    return mesher->rim_rows[rim - mesher->topology->rims.items];
}

static void add_triangle(Mesher *mesher, uint32_t a, uint32_t b, uint32_t c, uint32_t face) {
    if (a != b && b != c && c != a) {
        Shape *shape = mesher->shape;
        shape->triangles.items[shape->triangles.count++] = (Triangle){{a, b, c}, face};
    }
}

static void mesh_band(Mesher *mesher, size_t index) {
    const Band *band = &mesher->topology->stack->bands.items[index];
    const Division *division = division_of(mesher, band->loop);
    BandGrid *grid = &mesher->grids[index];
    grid->rows = NEW_ARRAY(mesher->scratch, Row, grid->steps + 1);
    grid->rows[0] = row_of(mesher, mesher->topology->links[index].start);
    grid->rows[grid->steps] = row_of(mesher, mesher->topology->links[index].end);
    for (size_t step = 1; step < grid->steps; step++) {
        const Point point = segment_point(&band->section, (double)step / (double)grid->steps);
        grid->rows[step] = add_row(mesher, (Ring){band->loop, point.x}, point.y);
    }
    for (uint32_t i = 0; i < band->loop->count; i++) {
        const uint32_t face = mesher->boundary->first_faces[index] + i;
        for (size_t step = 0; step < grid->steps; step++) {
            const Row near = grid->rows[step];
            const Row far = grid->rows[step + 1];
            for (uint32_t j = division->firsts[i]; j < division->firsts[i + 1]; j++) {
                add_triangle(mesher, near[j], near[j + 1], far[j + 1], face);
                add_triangle(mesher, near[j], far[j + 1], far[j], face);
            }
        }
    }
}

typedef struct {
    Point *points;
    uint32_t *vertices;
    uint32_t *next;
    uint32_t count;
} Polygon;

static void add_border(const Mesher *mesher, Polygon *polygon, const Rim *rim) {
    const Row row = row_of(mesher, rim);
    const uint32_t first = polygon->count;
    for (size_t i = 0; i < division_of(mesher, rim->ring.loop)->count; i++) {
        if (row[i] != row[i + 1]) {
            const Vec3 vertex = mesher->shape->vertices.items[row[i]];
            polygon->points[polygon->count] = (Point){vertex.x, vertex.y};
            polygon->vertices[polygon->count++] = row[i];
        }
    }
    for (uint32_t i = first; i < polygon->count; i++) {
        const uint32_t after = i + 1 < polygon->count ? i + 1 : first;
        if (rim == rim->flat->outer) {
            polygon->next[i] = after;
        } else {
            polygon->next[after] = i;
        }
    }
}

static bool have_same_rings(const Flat *a, const Flat *b) {
    bool same = a->holes.count == b->holes.count && ring_equal(a->outer->ring, b->outer->ring);
    for (size_t i = 0; same && i < a->holes.count; i++) {
        same = ring_equal(a->holes.items[i]->ring, b->holes.items[i]->ring);
    }
    return same;
}

static Polygon polygon_of(Arena *arena, const Mesher *mesher, const Flat *flat) {
    size_t most = division_of(mesher, flat->outer->ring.loop)->count;
    for (size_t i = 0; i < flat->holes.count; i++) {
        most += division_of(mesher, flat->holes.items[i]->ring.loop)->count;
    }
    Polygon polygon = {NEW_ARRAY(arena, Point, most), NEW_ARRAY(arena, uint32_t, most),
                       NEW_ARRAY(arena, uint32_t, most), 0};
    add_border(mesher, &polygon, flat->outer);
    for (size_t i = 0; i < flat->holes.count; i++) {
        add_border(mesher, &polygon, flat->holes.items[i]);
    }
    return polygon;
}

// The two faces of a plate come one after the other, and share one triangulation.
static bool mesh_flats(Arena *arena, Mesher *mesher) {
    const Flat *flats = mesher->topology->flats.items;
    Triangulation pieces = {0};
    for (uint32_t face = 0; face < mesher->topology->flats.count; face++) {
        const Flat *flat = &flats[face];
        const bool repeats = face > 0 && have_same_rings(flat, flat - 1);
        if (!repeats) {
            arena_clear(arena);
        }
        const Polygon polygon = polygon_of(arena, mesher, flat);
        if (!repeats &&
            (!triangulate_region(arena, polygon.points, polygon.next, polygon.count, &pieces) ||
             pieces.count + 2 != polygon.count + 2 * flat->holes.count)) {
            return false;
        }
        for (size_t i = 0; i < pieces.count; i++) {
            const uint32_t *corners = &pieces.corners[3 * i];
            add_triangle(mesher, polygon.vertices[corners[0]],
                         polygon.vertices[corners[flat->faces_up ? 1 : 2]],
                         polygon.vertices[corners[flat->faces_up ? 2 : 1]], face);
        }
    }
    return true;
}

static void add_edge(Mesher *mesher, const StackEdge *source) {
    Shape *shape = mesher->shape;
    const Loop *loop = source->rim ? source->rim->ring.loop : source->band->loop;
    const uint32_t *firsts = &division_of(mesher, loop)->firsts[source->segment];
    Edge edge = source->edge;
    edge.first_point = (uint32_t)shape->edge_points.count;
    uint32_t *points = &shape->edge_points.items[edge.first_point];
    if (source->rim) {
        for (uint32_t i = firsts[0]; i <= firsts[1]; i++) {
            points[edge.point_count++] = row_of(mesher, source->rim)[i];
        }
    } else {
        const BandGrid *grid = &mesher->grids[source->band - mesher->topology->stack->bands.items];
        for (size_t step = 0; step <= grid->steps; step++) {
            points[edge.point_count++] = grid->rows[step][firsts[0]];
        }
    }
    shape->edge_points.count += edge.point_count;
    shape->edges.items[shape->edges.count++] = edge;
}

static void add_faces_and_edges(Mesher *mesher) {
    Shape *shape = mesher->shape;
    for (size_t i = 0; i < mesher->boundary->faces.count; i++) {
        shape->faces.items[shape->faces.count++] = mesher->boundary->faces.items[i].face;
    }
    for (size_t i = 0; i < mesher->boundary->edges.count; i++) {
        add_edge(mesher, &mesher->boundary->edges.items[i]);
    }
}

static bool mesh_all(Arena *arena, Mesher *mesher) {
    const Topology *topology = mesher->topology;
    mesher->grids = NEW_ARRAY(mesher->scratch, BandGrid, topology->stack->bands.count);
    mesher->rim_rows = NEW_ARRAY(mesher->scratch, Row, topology->rims.count);
    divide_loops(mesher);
    if (!reserve(arena, mesher)) {
        return false;
    }
    for (size_t i = 0; i < topology->rims.count; i++) {
        const Rim *rim = &topology->rims.items[i];
        mesher->rim_rows[i] = add_row(mesher, rim->ring, rim->level);
    }
    Arena for_flats = arena_scratch(arena);
    const bool done = mesh_flats(&for_flats, mesher);
    arena_free(&for_flats);
    if (!done) {
        return false;
    }
    for (size_t i = 0; i < topology->stack->bands.count; i++) {
        mesh_band(mesher, i);
    }
    add_faces_and_edges(mesher);
    return finish_mesh(mesher->shape, mesher->frame);
}

bool stack_mesh(Arena *arena, const Boundary *boundary, Transform frame, Fineness fineness,
                Shape *shape) {
    Arena scratch = arena_scratch(arena);
    Shape meshed = *shape;
    Mesher mesher = {.scratch = &scratch,
                     .boundary = boundary,
                     .topology = boundary->topology,
                     .frame = frame,
                     .fineness = fineness,
                     .shape = &meshed};
    const bool done = mesh_all(arena, &mesher);
    arena_free(&scratch);
    if (done) {
        *shape = meshed;
    }
    return done;
}
