// A built solid as plain data. The kernel worker and the direct builder both give one.
#ifndef PLAINPART_RUNTIME_SHAPE_H
#define PLAINPART_RUNTIME_SHAPE_H

#include "base/geometry.h"
#include "runtime/ir/program.h"

// Integrals over a volume, a surface or a curve. The second moments are about the centroid,
// which keeps their precision far from the origin.
typedef struct {
    double amount; // volume, area, length or mass
    Vec3 centroid;
    double second[3][3]; // the integrals of xx, xy, ...
} Moments;

typedef enum {
    SURFACE_PLANE,
    SURFACE_CYLINDER,
    SURFACE_CONE,
    SURFACE_SPHERE,
    SURFACE_TORUS,
    SURFACE_OTHER,
} SurfaceKind;

typedef struct {
    SurfaceKind kind;
    IrRef maker;    // the feature, blend or hollow instruction that made it; 0 if none did
    Vec3 point;     // in the plane, or on the axis
    Vec3 direction; // the outward normal, or the axis
    double radius;  // of a cylinder or sphere
    bool concave;   // a round face with the material outside it
} Face;

typedef enum { CURVE_LINE, CURVE_CIRCLE, CURVE_OTHER } CurveKind;

// Seams are not edges.
typedef struct {
    CurveKind kind;
    bool smooth; // its faces are tangent
    uint32_t faces[2];
    uint32_t first_point; // its run in Shape.edge_points; a closed edge repeats the first
    uint32_t point_count;
    Vec3 centre, axis; // of a circle
    double radius;
} Edge;

typedef struct {
    uint32_t corners[3]; // counter-clockwise from outside
    uint32_t face;
} Triangle;

typedef struct {
    Moments volume;
    Moments surface;
    Box bounds; // tight
    size_t bodies;
    bool pinched; // a body touches itself along a line, as where a hole grazes a side
    // The rest is empty unless a mesh was asked for. The mesh is welded and closed.
    VEC(Vec3) vertices;
    VEC(Triangle) triangles;
    VEC(Face) faces;
    VEC(Edge) edges;
    VEC(uint32_t) edge_points; // indices of vertices
} Shape;

// How closely a mesh follows the surfaces.
typedef struct {
    bool wanted;
    double tolerance; // mm; 0 scales with the part, with at least 32 segments a circle
} MeshOptions;

#endif
