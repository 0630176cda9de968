// A shape's mesh with the normals of its true surfaces, for shading and for finding outlines.
#ifndef PLAINPART_RUNTIME_VIEW_SKIN_H
#define PLAINPART_RUNTIME_VIEW_SKIN_H

#include "runtime/shape.h"

// A vertex as one of its faces sees it. Tangent faces agree on the normal.
typedef struct {
    uint32_t vertex;
    uint32_t face;
    Vec3 normal;
    bool tip; // of a cone, which has a point for each triangle and no true normal
} SkinPoint;

typedef struct {
    const Shape *shape;
    VEC(SkinPoint) points;
    Triangle *triangles;   // the shape's, with points for corners
    double *strays;        // by triangle: about how far the true surface lies from it
    uint32_t *along_edges; // by item of Shape.edge_points: the point there, of a tangent edge
} Skin;

Skin *skin_of(Arena *arena, const Shape *shape);

// A short straight piece of an edge, or of the outline of a curved face.
typedef struct {
    Vec3 from, to;
    const Edge *edge; // NULL for an outline
    Vec3 lift;        // moves an outline clear of the triangles that stand for its own face
    bool faint;       // a tangent edge that is no outline
} SkinLine;

// Start one zeroed, and use it for any number of skins.
typedef struct {
    SkinLine *items;
    size_t count, capacity;
    double *workspace;
    size_t workspace_size;
} SkinLines;

// Sets `lines` to what a drawing shows from the direction `toward`, hidden or not.
void skin_lines(Arena *arena, const Skin *skin, Vec3 toward, SkinLines *lines);

// The part of `point - face.point` that is square to the face's axis.
Vec3 face_radial(const Face *face, Vec3 point);

#endif
