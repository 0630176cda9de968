// A solid's faces and edges as a designer sees them, whatever seams and splits the kernel has.
#pragma once

#include "runtime/kernel/worker/solid.hpp"

#include <TopoDS_Vertex.hxx>
#include <gp_Ax1.hxx>

enum class Crease { CONVEX, CONCAVE, SMOOTH };

// A place on a border. The first face lies to the left of the tangent, seen from outside.
struct Station {
    gp_Pnt point;
    gp_Vec tangent;
    gp_Vec normals[2];

    // Along a face, away from the border.
    gp_Vec inward(int side) const {
        return normals[side].Crossed(side == 0 ? tangent : -tangent);
    }
};

// One line, arc or other curve between two faces.
struct Border {
    std::vector<TopoDS_Edge> edges; // head to tail
    int faces[2];
    int vertices[2]; // its start and end
    CurveKind kind;
    Crease crease;
    double length;
    gp_Ax1 axis; // of a line; or of a circle, which runs counter-clockwise about it
    double radius;

    TopoDS_Shape shape() const {
        return compound_of({edges.begin(), edges.end()});
    }
};

struct Anatomy {
    explicit Anatomy(const Solid &solid);

    // From 0 at the border's start to 1 at its end.
    Station station(const Border &border, double share) const;
    // Whether one runs on into the other at this vertex of both.
    bool are_tangent(const Border &a, const Border &b, int vertex) const;

    std::vector<TopoDS_Face> faces;
    std::vector<Border> borders;
    std::vector<std::vector<int>> borders_at; // by vertex
    std::vector<std::vector<int>> borders_of; // by face
};

// With no maker.
Face describe_face(const TopoDS_Face &face);
// Outward normals, spread over the face's surface.
std::vector<gp_Vec> sample_normals(const TopoDS_Face &face);
bool has_face(const Solid &solid, SurfaceKind kind);
