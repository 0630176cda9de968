#include "runtime/direct/boundary.h"

#include "runtime/direct/flats.h"

#define UNNUMBERED UINT32_MAX

static Face face_along_line(const Band *band, size_t index) {
    const Segment *section = &band->section;
    const Point along = segment_tangent(&band->loop->segments[index], 0);
    const Point on_section = segment_is_arc(section) ? section->centre : section->from;
    const Segment line = ring_segment((Ring){band->loop, on_section.x}, index);
    Face face = {.point = at_height(line.from, on_section.y)};
    if (segment_is_arc(section)) {
        face.kind = SURFACE_CYLINDER;
        face.direction = at_height(along, 0);
        face.radius = section->radius;
        face.concave = section->sweep < 0;
    } else {
        const Point normal = point_right(segment_tangent(section, 0));
        face.kind = SURFACE_PLANE;
        face.direction = at_height(point_scale(point_right(along), normal.x), normal.y);
    }
    return face;
}

static Face face_along_arc(const Band *band, size_t index) {
    const Segment *section = &band->section;
    const Point on_section = segment_is_arc(section) ? section->centre : section->from;
    const Ring ring = {band->loop, on_section.x};
    const Segment arc = ring_segment(ring, index);
    Face face = {.point = at_height(arc.centre, on_section.y), .direction = vec3(0, 0, 1)};
    if (segment_is_arc(section)) {
        face.kind = ring_pinches(ring, index) ? SURFACE_SPHERE : SURFACE_TORUS;
        face.radius = face.kind == SURFACE_SPHERE ? section->radius : 0;
        face.concave = section->sweep < 0;
    } else {
        face.kind = band_is_upright(band) ? SURFACE_CYLINDER : SURFACE_CONE;
        face.radius = face.kind == SURFACE_CYLINDER ? arc.radius : 0;
        face.concave = (arc.sweep > 0) != band_rises(band);
    }
    return face;
}

static uint32_t *first_face_of(const Boundary *boundary, const Band *band) {
    return &boundary->first_faces[band - boundary->topology->stack->bands.items];
}

// The bands on either side of a seam share their faces, which name the first of them.
static void add_band_faces(Arena *arena, Boundary *boundary, const Band *any) {
    const Band *band = any;
    for (const Rim *rim = band_links(boundary->topology, band)->start;
         rim_is_seam(rim) && rim->arriving != any;
         rim = band_links(boundary->topology, band)->start) {
        band = rim->arriving;
    }
    const uint32_t first = (uint32_t)boundary->faces.count;
    for (size_t i = 0; i < band->loop->count; i++) {
        Face face = segment_is_arc(&band->loop->segments[i]) ? face_along_arc(band, i)
                                                             : face_along_line(band, i);
        const Mark *mark = band_mark(band, i);
        face.maker = mark_maker(mark);
        VEC_PUSH(arena, &boundary->faces, {face, NULL, band, i, mark, band->rivals});
    }
    *first_face_of(boundary, band) = first;
    for (const Rim *rim = band_links(boundary->topology, band)->end;
         rim_is_seam(rim) && rim->leaving != band;
         rim = band_links(boundary->topology, rim->leaving)->end) {
        *first_face_of(boundary, rim->leaving) = first;
    }
}

static uint32_t face_at_rim(const Boundary *boundary, const Rim *rim, const Band *band,
                            size_t index) {
    return band ? *first_face_of(boundary, band) + (uint32_t)index
                : (uint32_t)(rim->flat - boundary->topology->flats.items);
}

static void add_rim_edges(Arena *arena, Boundary *boundary, const Rim *rim) {
    const double turn = rim_turn(rim);
    for (size_t i = 0; i < rim->ring.loop->count; i++) {
        if (ring_pinches(rim->ring, i)) {
            continue;
        }
        const Segment segment = ring_segment(rim->ring, i);
        Edge edge = {.kind = CURVE_LINE,
                     .smooth = fabs(turn) < TANGENT,
                     .faces = {face_at_rim(boundary, rim, rim->arriving, i),
                               face_at_rim(boundary, rim, rim->leaving, i)}};
        if (segment_is_arc(&segment)) {
            edge.kind = CURVE_CIRCLE;
            edge.centre = at_height(segment.centre, rim->level);
            edge.axis = vec3(0, 0, 1);
            edge.radius = segment.radius;
        }
        VEC_PUSH(arena, &boundary->edges, {edge, rim, NULL, i, turn});
    }
}

static void add_corner_edges(Arena *arena, Boundary *boundary, const Band *band) {
    const Loop *loop = band->loop;
    const Segment *section = &band->section;
    const uint32_t first = *first_face_of(boundary, band);
    for (uint32_t i = 0; i < loop->count && !loop->round; i++) {
        const uint32_t before = i > 0 ? i - 1 : (uint32_t)loop->count - 1;
        const double turn = segment_turn(&loop->segments[before], &loop->segments[i]);
        Edge edge = {.kind = segment_is_arc(section) ? CURVE_OTHER : CURVE_LINE,
                     .smooth = fabs(turn) < TANGENT,
                     .faces = {first + before, first + i}};
        if (segment_is_arc(section) && edge.smooth) {
            const Segment centres = ring_segment((Ring){loop, section->centre.x}, i);
            edge.kind = CURVE_CIRCLE;
            edge.centre = at_height(centres.from, section->centre.y);
            edge.axis = at_height(segment_tangent(&loop->segments[i], 0), 0);
            edge.radius = section->radius;
        }
        VEC_PUSH(arena, &boundary->edges, {edge, NULL, band, i, band_rises(band) ? turn : -turn});
    }
}

Boundary boundary_of(Arena *arena, Topology *topology) {
    const Band *bands = topology->stack->bands.items;
    const size_t count = topology->stack->bands.count;
    Boundary boundary = {.topology = topology, .first_faces = NEW_ARRAY(arena, uint32_t, count)};
    flats_mark(arena, topology);
    VEC_EACH (flat, &topology->flats) {
        const Rim *outer = flat->outer;
        const Face face = {.kind = SURFACE_PLANE,
                           .maker = mark_maker(flat->mark),
                           .point = at_height(ring_segment(outer->ring, 0).from, outer->level),
                           .direction = vec3(0, 0, flat->faces_up ? 1 : -1)};
        VEC_PUSH(arena, &boundary.faces, {face, flat, NULL, 0, flat->mark, flat->rivals});
    }
    for (size_t i = 0; i < count; i++) {
        boundary.first_faces[i] = UNNUMBERED;
    }
    for (size_t i = 0; i < count; i++) {
        if (boundary.first_faces[i] == UNNUMBERED) {
            add_band_faces(arena, &boundary, &bands[i]);
        }
        add_corner_edges(arena, &boundary, &bands[i]);
    }
    VEC_EACH (rim, &topology->rims) {
        if (!rim_is_seam(rim)) {
            add_rim_edges(arena, &boundary, rim);
        }
    }
    return boundary;
}
