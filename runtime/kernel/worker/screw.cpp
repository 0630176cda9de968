// A screw motion is linear in the cosine, the sine and the angle. So splines for those three give
// the surface that any spline curve sweeps, with no fitting.
#include "runtime/kernel/worker/measure.hpp"
#include "runtime/kernel/worker/sweep.hpp"
#include "runtime/kernel/worker/transform.hpp"

#include <BRepBuilderAPI_Copy.hxx>
#include <BRepBuilderAPI_MakeEdge.hxx>
#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepLib.hxx>
#include <BRep_Tool.hxx>
#include <GCE2d_MakeSegment.hxx>
#include <GC_MakeSegment.hxx>
#include <GeomConvert.hxx>
#include <Geom_BSplineCurve.hxx>
#include <Geom_BSplineSurface.hxx>
#include <Geom_CylindricalSurface.hxx>
#include <Geom_TrimmedCurve.hxx>

namespace {

// Matching three derivatives at each twelfth of a turn strays by 6e-10 of the radius at most.
constexpr int DEGREE = 7;
constexpr int SPANS_A_TURN = 12;
// Booleans find where faces meet more surely when none wraps round the axis.
constexpr int FACES_A_TURN = 2;
// A corner this near to a thread's end is on it, in mm.
constexpr double LEVEL = 1e-8;

// The curve (cos t, sin t, t).
Handle(Geom_BSplineCurve) unit_helix(double from, double to) {
    const int spans = int(std::ceil(std::abs(to - from) * SPANS_A_TURN / (2 * M_PI) - 1e-9));
    TColgp_Array1OfPnt poles(1, DEGREE * spans + 1);
    TColStd_Array1OfReal knots(1, spans + 1);
    TColStd_Array1OfInteger multiplicities(1, spans + 1);
    for (int i = 0; i <= spans; i++) {
        const double t = from + (to - from) * i / spans;
        knots(i + 1) = std::abs(t - from);
        multiplicities(i + 1) = i == 0 || i == spans ? DEGREE + 1 : DEGREE;
        for (const int way : {-1, 1}) {
            if (i + way < 0 || i + way > spans) {
                continue;
            }
            const double h = way * (to - from) / spans;
            const gp_XYZ point(std::cos(t), std::sin(t), t);
            const gp_XYZ first = gp_XYZ(-point.Y(), point.X(), 1) * (h / 7);
            const gp_XYZ second = gp_XYZ(-point.X(), -point.Y(), 0) * (h * h / 42);
            const gp_XYZ third = gp_XYZ(point.Y(), -point.X(), 0) * (h * h * h / 210);
            poles(1 + DEGREE * i) = point;
            poles(1 + DEGREE * i + way) = point + first;
            poles(1 + DEGREE * i + 2 * way) = point + first * 2 + second;
            poles(1 + DEGREE * i + 3 * way) = point + first * 3 + second * 3 + third;
        }
    }
    Handle(Geom_BSplineCurve) curve = new Geom_BSplineCurve(poles, knots, multiplicities, DEGREE);
    for (int i = 2; i <= spans; i++) {
        curve->RemoveKnot(i, DEGREE - 3, 1e-9);
    }
    return curve;
}

double rise_a_radian(const Helix &helix) {
    return std::copysign(helix.pitch / (2 * M_PI), helix.turns);
}

Handle(Geom_Surface) swept_surface(const Geom_BSplineCurve &side, const Geom_BSplineCurve &motion,
                                   const Helix &helix) {
    const gp_XYZ up = helix.axis.Direction().XYZ();
    TColgp_Array2OfPnt poles(1, side.NbPoles(), 1, motion.NbPoles());
    TColStd_Array2OfReal weights(1, side.NbPoles(), 1, motion.NbPoles());
    for (int i = 1; i <= side.NbPoles(); i++) {
        const gp_XYZ sideways = up ^ (side.Pole(i).XYZ() - helix.axis.Location().XYZ());
        const gp_XYZ spoke = sideways ^ up;
        for (int j = 1; j <= motion.NbPoles(); j++) {
            const gp_Pnt &turn = motion.Pole(j);
            poles(i, j) = side.Pole(i).XYZ() + spoke * (turn.X() - 1) + sideways * turn.Y() +
                          up * (turn.Z() * rise_a_radian(helix));
            weights(i, j) = side.Weight(i);
        }
    }
    return new Geom_BSplineSurface(poles, weights, side.Knots(), motion.Knots(),
                                   side.Multiplicities(), motion.Multiplicities(), side.Degree(),
                                   DEGREE);
}

std::vector<Handle(Geom_BSplineCurve)> sides_of(const TopoDS_Shape &face) {
    std::vector<Handle(Geom_BSplineCurve)> sides;
    for (const TopoDS_Shape &edge : parts_of(face, TopAbs_EDGE)) {
        double first = 0;
        double last = 0;
        const Handle(Geom_Curve) curve = BRep_Tool::Curve(TopoDS::Edge(edge), first, last);
        // Open CASCADE's booleans and mesher need smooth parameters, which this form of arc has.
        const int parts = curve->IsPeriodic() && last - first > 1.01 * M_PI ? 2 : 1;
        for (int i = 0; i < parts; i++) {
            sides.push_back(GeomConvert::CurveToBSplineCurve(
                new Geom_TrimmedCurve(curve, first + (last - first) * i / parts,
                                      first + (last - first) * (i + 1) / parts),
                Convert_QuasiAngular));
        }
    }
    return sides;
}

// The section must move through its plane one way, and clear itself after a turn.
void check_clearance(const std::vector<Handle(Geom_BSplineCurve)> &sides, const gp_Vec &normal,
                     const Helix &helix) {
    const gp_Vec up = helix.axis.Direction();
    Range rates;
    Range heights; // once screwed back to the angle of the first point
    gp_Vec first;
    for (const Handle(Geom_BSplineCurve) & side : sides) {
        const double start = side->FirstParameter();
        for (int i = 0; i <= 64; i++) {
            const gp_Vec arm(helix.axis.Location(),
                             side->Value(start + (side->LastParameter() - start) * i / 64));
            const gp_Vec sideways = up.Crossed(arm);
            first = first.Magnitude() > NEAR ? first : sideways;
            const double angle = std::atan2(first.Crossed(sideways).Dot(up), first.Dot(sideways));
            rates.include(normal.Dot(sideways + up * rise_a_radian(helix)));
            heights.include(arm.Dot(up) - angle * rise_a_radian(helix));
        }
    }
    if (rates.low < NEAR && rates.high > -NEAR) {
        throw Fault{FAULT_SHAPE,
                    "the section reaches the axis of the helix, or lies along its path"};
    }
    if (!normal.IsParallel(up, PARALLEL) && std::abs(helix.turns) >= 1 &&
        heights.size() > helix.pitch - 10 * NEAR) {
        throw Fault{FAULT_SHAPE,
                    "the turns run into each other: each is " + number_text(heights.size()) +
                        " mm high, and the pitch is " + number_text(helix.pitch) + " mm",
                    "use fewer turns or a thinner section"};
    }
}

Solid screw_face(const TopoDS_Shape &face, const gp_Vec &normal, const Helix &helix) {
    const std::vector<Handle(Geom_BSplineCurve)> sides = sides_of(face);
    check_clearance(sides, normal, helix);
    const double angle = 2 * M_PI * helix.turns;
    gp_Trsf to_end;
    to_end.SetRotation(helix.axis, angle);
    std::vector<TopoDS_Shape> faces{
        face, moved(transformed(face, to_end),
                    gp_Vec(helix.axis.Direction()) * (angle * rise_a_radian(helix)))};
    const int count = int(std::ceil(std::abs(helix.turns) * FACES_A_TURN - 1e-9));
    for (int i = 0; i < count; i++) {
        const Handle(Geom_BSplineCurve) motion =
            unit_helix(angle * i / count, angle * (i + 1) / count);
        for (const Handle(Geom_BSplineCurve) & side : sides) {
            faces.push_back(BRepBuilderAPI_MakeFace(swept_surface(*side, *motion, helix), NEAR));
        }
    }
    return Solid(sew(faces));
}

// Half a turn of one side of a thread's form. On it, X runs from 0 to 1 along the side and Y from 0
// to pi along the turn, so a level plane meets it in a straight line.
struct Flank {
    gp_Pnt from, to; // of the side, at the angle 0
    int half_turn;
    const Helix &helix;

    double angle(double y) const {
        return std::copysign(1, helix.turns) * (half_turn * M_PI + y);
    }

    double height(const gp_XY &at) const {
        return from.Z() + at.X() * (to.Z() - from.Z()) + angle(at.Y()) * rise_a_radian(helix);
    }

    // The part of a polygon that is above a level, or below it when `side` is -1.
    std::vector<gp_XY> clipped(const std::vector<gp_XY> &polygon, double level, int side) const {
        std::vector<gp_XY> kept;
        for (size_t i = 0; i < polygon.size(); i++) {
            const gp_XY &next = polygon[(i + 1) % polygon.size()];
            const double here = side * (height(polygon[i]) - level);
            const double there = side * (height(next) - level);
            if (here >= -LEVEL) {
                kept.push_back(polygon[i]);
            }
            if (std::min(here, there) < -LEVEL && std::max(here, there) > LEVEL) {
                kept.push_back(polygon[i] + (next - polygon[i]) * (here / (here - there)));
            }
        }
        return kept;
    }

    // Adds the face between the levels 0 and `length`, and its edges on each of those.
    void add(double length, std::vector<TopoDS_Shape> &faces,
             std::vector<TopoDS_Edge> *rims) const {
        const std::vector<gp_XY> corners =
            clipped(clipped({{0, 0}, {1, 0}, {1, M_PI}, {0, M_PI}}, 0, 1), length, -1);
        if (corners.size() < 3) {
            return;
        }
        const bool land = from.X() == to.X();
        const Handle(Geom_Surface) surface =
            land
                ? new Geom_CylindricalSurface(gp_Ax3(), from.X())
                : swept_surface(*GeomConvert::CurveToBSplineCurve(GC_MakeSegment(from, to).Value()),
                                *unit_helix(angle(0), angle(M_PI)), helix);
        const auto parameters = [&](const gp_XY &at) {
            return land
                       ? gp_Pnt2d(angle(at.Y()) - angle(0) + (half_turn % 2 ? M_PI : 0), height(at))
                       : gp_Pnt2d(at.X() * from.Distance(to), at.Y());
        };
        std::vector<TopoDS_Edge> edges;
        for (size_t i = 0; i < corners.size(); i++) {
            const gp_XY &next = corners[(i + 1) % corners.size()];
            edges.push_back(BRepBuilderAPI_MakeEdge(
                GCE2d_MakeSegment(parameters(corners[i]), parameters(next)).Value(), surface));
            BRepLib::BuildCurve3d(edges.back(), 1e-8, GeomAbs_C2, 9, 64);
            for (int end = 0; end < 2; end++) {
                if (std::abs(height(corners[i]) - end * length) <= LEVEL &&
                    std::abs(height(next) - end * length) <= LEVEL) {
                    rims[end].push_back(TopoDS::Edge(BRepBuilderAPI_Copy(edges.back())));
                }
            }
        }
        const TopoDS_Wire wire = wire_of(edges);
        const bool clockwise = land && helix.turns > 0;
        faces.push_back(BRepBuilderAPI_MakeFace(
            surface, clockwise ? TopoDS::Wire(wire.Reversed()) : wire, false));
    }
};

} // namespace

// Fusing a swept ridge to a core is slow and unsure, so the faces are made as they will end up.
Solid threaded_rod(double length, double pitch, const std::vector<double> &form) {
    const Helix helix{gp::OZ(), std::abs(pitch), length / pitch};
    std::vector<gp_Pnt> corners;
    for (size_t i = 0; i < form.size(); i += 2) {
        corners.emplace_back(form[i], 0,
                             form[i + 1] - helix.pitch * std::floor(form[1] / helix.pitch));
    }
    corners.push_back(corners[0].Translated({0, 0, helix.pitch}));
    std::vector<TopoDS_Shape> faces;
    std::vector<TopoDS_Edge> rims[2];
    for (size_t i = 0; i + 1 < corners.size(); i++) {
        if (corners[i + 1].Z() < corners[i].Z() - 1e-9) {
            throw Fault{FAULT_SHAPE, "the thread's form is wider than its pitch, or overhangs"};
        }
        for (int half_turn = -4; half_turn < 2 * std::abs(helix.turns); half_turn++) {
            if (corners[i].Distance(corners[i + 1]) > NEAR) {
                Flank{corners[i], corners[i + 1], half_turn, helix}.add(length, faces, rims);
            }
        }
    }
    faces.insert(faces.end(), {flat_face(rims[0]), flat_face(rims[1])});
    return Solid(sew(faces));
}

Solid screw(const Profile &profile, const Helix &helix) {
    std::vector<Solid> strands;
    for (const TopoDS_Shape &face : parts_of(profile.placed(), TopAbs_FACE)) {
        strands.push_back(screw_face(face, profile.normal(), helix));
    }
    return combine(Combination::UNION, strands);
}
