#include "runtime/kernel/worker/anatomy.hpp"

#include <BRepAdaptor_Curve.hxx>
#include <BRepAdaptor_Surface.hxx>
#include <BRep_Tool.hxx>
#include <GCPnts_AbscissaPoint.hxx>
#include <Geom2d_Curve.hxx>
#include <TopExp.hxx>
#include <TopExp_Explorer.hxx>

#include <algorithm>

namespace {

// Blends and other approximated faces meet their neighbours to about this angle.
constexpr double SMOOTH_ANGLE = 2e-3;

gp_Vec unit(const gp_Vec &vector) {
    return vector.SquareMagnitude() > 1e-60 ? vector.Normalized() : vector;
}

gp_Vec normal_at(const TopoDS_Face &face, const BRepAdaptor_Surface &surface, const gp_Pnt2d &at) {
    gp_Pnt point;
    gp_Vec du;
    gp_Vec dv;
    surface.D1(at.X(), at.Y(), point, du, dv);
    return unit(face.Orientation() == TopAbs_REVERSED ? dv.Crossed(du) : du.Crossed(dv));
}

// Sets the point and the tangent, and gives the parameter.
double visit(const TopoDS_Edge &edge, double share, Station &station) {
    const BRepAdaptor_Curve curve(edge);
    const bool reversed = edge.Orientation() == TopAbs_REVERSED;
    const double t = curve.FirstParameter() + (curve.LastParameter() - curve.FirstParameter()) *
                                                  (reversed ? 1 - share : share);
    curve.D1(t, station.point, station.tangent);
    station.tangent = unit(reversed ? -station.tangent : station.tangent);
    return t;
}

Station visited(const TopoDS_Edge &edge, double share) {
    Station station;
    visit(edge, share, station);
    return station;
}

// Stretching turns lines into splines, so straightness is measured.
void classify(Border &border) {
    const TopoDS_Edge &edge = border.edges[0];
    const BRepAdaptor_Curve curve(edge);
    border.length = GCPnts_AbscissaPoint::Length(curve, 1e-9);
    const Station start = visited(edge, 0);
    if (curve.GetType() == GeomAbs_Circle) {
        border.kind = CURVE_CIRCLE;
        border.radius = curve.Circle().Radius();
        border.axis = curve.Circle().Axis();
        const gp_Vec spoke(border.axis.Location(), start.point);
        if (spoke.Crossed(start.tangent).Dot(border.axis.Direction()) < 0) {
            border.axis.Reverse();
        }
        return;
    }
    const gp_Vec chord(start.point, visited(edge, 1).point);
    const bool straight = chord.Magnitude() > border.length * (1 - 1e-10);
    border.kind = straight || curve.GetType() == GeomAbs_Line ? CURVE_LINE : CURVE_OTHER;
    if (border.kind == CURVE_LINE && chord.Magnitude() > 0) {
        border.axis = gp_Ax1(start.point, chord);
    }
}

Crease crease_of(const Anatomy &anatomy, const Border &border) {
    double sharpest = 0;
    for (const double share : {0.31, 0.62}) {
        const Station at = anatomy.station(border, share);
        const double turn = std::atan2(at.normals[0].Crossed(at.normals[1]).Dot(at.tangent),
                                       at.normals[0].Dot(at.normals[1]));
        sharpest = std::abs(turn) > std::abs(sharpest) ? turn : sharpest;
    }
    return std::abs(sharpest) < SMOOTH_ANGLE ? Crease::SMOOTH
           : sharpest > 0                    ? Crease::CONVEX
                                             : Crease::CONCAVE;
}

// A border for each edge between two faces, turned as it is in the first.
std::vector<Border> find_pieces(const Solid &solid, TopTools_IndexedMapOfShape &vertices) {
    TopTools_IndexedMapOfShape seen;
    std::vector<Border> pieces;
    for (int face = 0; face < solid.face_count(); face++) {
        for (TopExp_Explorer each(solid.face(face), TopAbs_EDGE); each.More(); each.Next()) {
            const TopoDS_Edge &edge = TopoDS::Edge(each.Current());
            if (edge.Orientation() == TopAbs_INTERNAL || BRep_Tool::Degenerated(edge)) {
                continue;
            }
            const size_t index = seen.Add(edge) - 1;
            if (index == pieces.size()) {
                pieces.push_back({{edge}, {face, face}, {}, CURVE_OTHER, Crease::SMOOTH, 0, {}, 0});
            } else if (pieces[index].faces[1] == pieces[index].faces[0]) {
                pieces[index].faces[1] = face;
            }
        }
    }
    const auto is_seam = [](const Border &piece) { return piece.faces[0] == piece.faces[1]; };
    pieces.erase(std::remove_if(pieces.begin(), pieces.end(), is_seam), pieces.end());
    for (Border &piece : pieces) {
        piece.vertices[0] = vertices.Add(TopExp::FirstVertex(piece.edges[0], true)) - 1;
        piece.vertices[1] = vertices.Add(TopExp::LastVertex(piece.edges[0], true)) - 1;
        classify(piece);
    }
    return pieces;
}

bool continues(const Border &before, const Border &after) {
    return before.faces[0] == after.faces[0] && before.faces[1] == after.faces[1] &&
           before.kind == after.kind && std::abs(before.radius - after.radius) < NEAR &&
           visited(before.edges.back(), 1).tangent.Dot(visited(after.edges[0], 0).tangent) >
               std::cos(SMOOTH_ANGLE);
}

std::vector<Border> join_pieces(const std::vector<Border> &pieces, int vertex_count) {
    std::vector<std::vector<int>> starting(vertex_count);
    for (size_t i = 0; i < pieces.size(); i++) {
        starting[pieces[i].vertices[0]].push_back(int(i));
    }
    std::vector<int> next(pieces.size(), -1);
    std::vector<bool> follows(pieces.size());
    for (size_t i = 0; i < pieces.size(); i++) {
        for (const int other : starting[pieces[i].vertices[1]]) {
            if (next[i] < 0 && !follows[other] && other != int(i) &&
                continues(pieces[i], pieces[other])) {
                next[i] = other;
                follows[other] = true;
            }
        }
    }
    std::vector<Border> borders;
    std::vector<bool> used(pieces.size());
    for (const bool rings : {false, true}) {
        for (size_t i = 0; i < pieces.size(); i++) {
            if (used[i] || (follows[i] && !rings)) {
                continue;
            }
            Border border = pieces[i];
            used[i] = true;
            for (int at = next[i]; at >= 0 && !used[at]; at = next[at]) {
                used[at] = true;
                border.edges.push_back(pieces[at].edges[0]);
                border.vertices[1] = pieces[at].vertices[1];
                border.length += pieces[at].length;
            }
            borders.push_back(border);
        }
    }
    return borders;
}

} // namespace

Anatomy::Anatomy(const Solid &solid) : borders_of(solid.face_count()) {
    for (int i = 0; i < solid.face_count(); i++) {
        faces.push_back(solid.face(i));
    }
    TopTools_IndexedMapOfShape vertices;
    const std::vector<Border> pieces = find_pieces(solid, vertices);
    borders = join_pieces(pieces, vertices.Extent());
    borders_at.resize(vertices.Extent());
    for (size_t i = 0; i < borders.size(); i++) {
        borders[i].crease = crease_of(*this, borders[i]);
        for (int side = 0; side < 2; side++) {
            borders_at[borders[i].vertices[side]].push_back(int(i));
            borders_of[borders[i].faces[side]].push_back(int(i));
        }
    }
}

Station Anatomy::station(const Border &border, double share) const {
    const double scaled = share * double(border.edges.size());
    const size_t index = std::min(size_t(scaled), border.edges.size() - 1);
    const TopoDS_Edge &edge = border.edges[index];
    Station station;
    const double t = visit(edge, scaled - double(index), station);
    for (int side = 0; side < 2; side++) {
        const TopoDS_Face &face = faces[border.faces[side]];
        const BRepAdaptor_Surface surface(face, false);
        double first = 0;
        double last = 0;
        const gp_Pnt2d at = surface.GetType() == GeomAbs_Plane
                                ? gp_Pnt2d()
                                : BRep_Tool::CurveOnSurface(edge, face, first, last)->Value(t);
        station.normals[side] = normal_at(face, surface, at);
    }
    return station;
}

bool Anatomy::are_tangent(const Border &a, const Border &b, int vertex) const {
    const auto leaving = [vertex](const Border &border) {
        return border.vertices[0] == vertex ? visited(border.edges[0], 0).tangent
                                            : -visited(border.edges.back(), 1).tangent;
    };
    return leaving(a).Dot(leaving(b)) < -std::cos(SMOOTH_ANGLE);
}

std::vector<gp_Vec> sample_normals(const TopoDS_Face &face) {
    const BRepAdaptor_Surface surface(face);
    const double u = surface.FirstUParameter();
    const double v = surface.FirstVParameter();
    std::vector<gp_Vec> normals;
    for (const double a : {0.5, 0.13, 0.81}) {
        for (const double b : {0.5, 0.17, 0.89}) {
            normals.push_back(normal_at(
                face, surface,
                {u + a * (surface.LastUParameter() - u), v + b * (surface.LastVParameter() - v)}));
        }
    }
    return normals;
}

Face describe_face(const TopoDS_Face &face) {
    const BRepAdaptor_Surface surface(face, false);
    Face described{};
    gp_Ax3 frame;
    switch (surface.GetType()) {
    case GeomAbs_Plane:
        described.kind = SURFACE_PLANE;
        described.point = to_vec3(surface.Plane().Location().XYZ());
        described.direction = to_vec3(normal_at(face, surface, {}).XYZ());
        return described;
    case GeomAbs_Cylinder:
        described.kind = SURFACE_CYLINDER;
        described.radius = surface.Cylinder().Radius();
        frame = surface.Cylinder().Position();
        break;
    case GeomAbs_Cone:
        described.kind = SURFACE_CONE;
        frame = surface.Cone().Position();
        break;
    case GeomAbs_Sphere:
        described.kind = SURFACE_SPHERE;
        described.radius = surface.Sphere().Radius();
        frame = surface.Sphere().Position();
        break;
    case GeomAbs_Torus:
        described.kind = SURFACE_TORUS;
        frame = surface.Torus().Position();
        break;
    default:
        described.kind = SURFACE_OTHER;
        return described;
    }
    described.point = to_vec3(frame.Location().XYZ());
    described.direction = to_vec3(frame.Direction().XYZ());
    described.concave = frame.Direct() == (face.Orientation() == TopAbs_REVERSED);
    return described;
}

bool has_face(const Solid &solid, SurfaceKind kind) {
    for (int i = 0; i < solid.face_count(); i++) {
        if (describe_face(solid.face(i)).kind == kind) {
            return true;
        }
    }
    return false;
}
