// A solid with the marks on its faces, and ways to walk Open CASCADE's shapes.
#pragma once

#include "runtime/kernel/worker/fault.hpp"

#include <TopTools_IndexedMapOfShape.hxx>
#include <TopTools_ListOfShape.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Edge.hxx>
#include <TopoDS_Face.hxx>
#include <TopoDS_Wire.hxx>
#include <gp_Pnt.hxx>
#include <gp_Vec.hxx>

#include <functional>
#include <memory>
#include <optional>
#include <vector>

// Points nearer than this are one, in mm; directions nearer than this are one, in radians.
constexpr double NEAR = 1e-6;
constexpr double PARALLEL = 1e-7;

inline bool operator==(const Digest &a, const Digest &b) {
    return a.low == b.low && a.high == b.high;
}

// Where a face came from. A face that was merged from several has the tags of them all.
struct Mark {
    std::optional<Digest> feature;
    std::optional<Digest> operation; // the blend or hollow
    std::vector<Digest> tags;        // those two, and the placed copy of the feature

    bool has(const Digest &tag) const;
    void absorb(const Mark &other);
};

struct Integrals {
    Moments volume, surface;
    double leak; // the sum of the outward normals, as a share of the area: 0 when it is closed
};

struct Anatomy;
struct Making;

// Holds a flat region too. Whatever may change a shape works on a copy, since solids share parts.
class Solid {
  public:
    Solid() = default;
    explicit Solid(const TopoDS_Shape &shape);

    const TopoDS_Shape &shape() const {
        return whole;
    }
    int face_count() const {
        return faces->Extent();
    }
    const TopoDS_Face &face(int index) const {
        return TopoDS::Face(faces->FindKey(index + 1));
    }
    // -1 when it isn't one of them.
    int face_index(const TopoDS_Shape &shape) const {
        return faces->FindIndex(shape) - 1;
    }
    const Integrals &integrals() const;
    double volume() const {
        return integrals().volume.amount;
    }
    const Anatomy &anatomy() const;

    // Takes the marks of `earlier`, whose faces are still here or have become their `images`.
    void inherit(const Solid &earlier,
                 const std::function<TopTools_ListOfShape(const TopoDS_Shape &)> &images);
    void mark_all(const Digest &operation);

    std::vector<Mark> marks;              // by face
    std::shared_ptr<const Making> making; // if an instruction combined it from others

  private:
    TopoDS_Shape whole;
    std::shared_ptr<TopTools_IndexedMapOfShape> faces;
    mutable std::optional<Integrals> known_integrals;
    mutable std::shared_ptr<const Anatomy> known_anatomy;
};

// The distinct parts of one type, in a fixed order.
std::vector<TopoDS_Shape> parts_of(const TopoDS_Shape &shape, TopAbs_ShapeEnum type);
// One part stands alone.
TopoDS_Shape compound_of(const std::vector<TopoDS_Shape> &parts);
// Head to tail, each turned the way that the wire runs.
std::vector<TopoDS_Edge> edges_in_order(const TopoDS_Wire &wire);
// The outer one comes first.
std::vector<TopoDS_Wire> wires_of(const TopoDS_Face &face);
TopoDS_Edge line_edge(const gp_Pnt &from, const gp_Pnt &to);
// The edges may come in any order.
TopoDS_Wire wire_of(std::vector<TopoDS_Edge> edges);
TopoDS_Face flat_face(const std::vector<TopoDS_Edge> &edges);
TopoDS_Face polygon_face(const std::vector<gp_Pnt> &corners);
// The solid that the faces enclose.
TopoDS_Shape sew(const std::vector<TopoDS_Shape> &faces);

bool is_valid(const TopoDS_Shape &shape);
// Closed, and the right way out.
bool encloses_volume(const Solid &solid);
// More than two of a body's faces meet along one edge.
bool is_pinched(const Solid &solid);

inline Vec3 to_vec3(const gp_XYZ &xyz) {
    return vec3(xyz.X() + 0.0, xyz.Y() + 0.0, xyz.Z() + 0.0);
}

inline gp_XYZ to_xyz(const Vec3 &vector) {
    return {vector.x, vector.y, vector.z};
}
