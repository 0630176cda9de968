#include "runtime/kernel/worker/profile.hpp"

#include "runtime/kernel/worker/anatomy.hpp"
#include "runtime/kernel/worker/measure.hpp"
#include "runtime/kernel/worker/transform.hpp"

#include <BRepAdaptor_Curve.hxx>
#include <BRepAlgoAPI_Common.hxx>
#include <BRepBuilderAPI_MakeEdge.hxx>
#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepBuilderAPI_MakeVertex.hxx>
#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <GeomConvert.hxx>
#include <GeomConvert_ApproxCurve.hxx>
#include <Geom_BSplineCurve.hxx>
#include <Geom_Circle.hxx>
#include <Geom_Ellipse.hxx>
#include <Geom_Line.hxx>
#include <Geom_OffsetCurve.hxx>
#include <Geom_TrimmedCurve.hxx>
#include <gp_Pln.hxx>

namespace {

// The first wire runs counter-clockwise, and the others clockwise.
TopoDS_Face level_face(const std::vector<TopoDS_Wire> &wires) {
    TopoDS_Face face = BRepBuilderAPI_MakeFace(gp_Pln(), wires[0], false);
    for (size_t i = 1; i < wires.size(); i++) {
        BRep_Builder().Add(face, wires[i]);
    }
    return face;
}

// The loop may run either way.
TopoDS_Face enclosed_by(const TopoDS_Wire &wire) {
    const TopoDS_Face face = level_face({wire});
    return integrate(face).surface.amount < 0 ? level_face({TopoDS::Wire(wire.Reversed())}) : face;
}

// The conic with these conjugate radii. Its parameter is theirs less `lag`.
Handle(Geom_Curve) conic_of(const gp_Pnt &centre, const gp_Vec &a, const gp_Vec &b, double &lag) {
    const double skew = 2 * a.Dot(b);
    const double excess = a.SquareMagnitude() - b.SquareMagnitude();
    const bool round = std::hypot(skew, excess) < 1e-12 * a.SquareMagnitude();
    lag = round ? 0 : std::atan2(skew, excess) / 2;
    const gp_Vec major = a * std::cos(lag) + b * std::sin(lag);
    const gp_Vec minor = b * std::cos(lag) - a * std::sin(lag);
    const gp_Ax2 frame(centre, a.Crossed(b).Z() > 0 ? gp::DZ() : -gp::DZ(), major);
    if (round) {
        return new Geom_Circle(frame, a.Magnitude());
    }
    return new Geom_Ellipse(frame, major.Magnitude(), minor.Magnitude());
}

// Lines stay lines and conics stay conics, which Open CASCADE's own stretching would not do.
TopoDS_Edge map_edge(const TopoDS_Edge &edge, const Transform &map) {
    const auto point = [&](const gp_Pnt &at) {
        return gp_Pnt(to_xyz(transform_point(map, to_vec3(at.XYZ()))));
    };
    const BRepAdaptor_Curve curve(edge);
    const double first = curve.FirstParameter();
    const double last = curve.LastParameter();
    TopoDS_Edge image;
    if (curve.GetType() == GeomAbs_Line) {
        image = line_edge(point(curve.Value(first)), point(curve.Value(last)));
    } else if (curve.GetType() == GeomAbs_Circle || curve.GetType() == GeomAbs_Ellipse) {
        const gp_Pnt centre = point(curve.GetType() == GeomAbs_Circle ? curve.Circle().Location()
                                                                      : curve.Ellipse().Location());
        double lag = 0;
        const Handle(Geom_Curve) conic = conic_of(centre, {centre, point(curve.Value(0))},
                                                  {centre, point(curve.Value(M_PI_2))}, lag);
        image = BRepBuilderAPI_MakeEdge(conic, first - lag, last - lag);
    } else {
        double from = 0;
        double to = 0;
        const Handle(Geom_BSplineCurve) spline = GeomConvert::CurveToBSplineCurve(
            new Geom_TrimmedCurve(BRep_Tool::Curve(edge, from, to), first, last));
        for (int i = 1; i <= spline->NbPoles(); i++) {
            spline->SetPole(i, point(spline->Pole(i)));
        }
        image = BRepBuilderAPI_MakeEdge(spline);
    }
    return TopoDS::Edge(image.Oriented(edge.Orientation()));
}

// The map takes the region's plane to the XY plane.
Solid map_region(const TopoDS_Shape &region, const Transform &map) {
    std::vector<TopoDS_Shape> faces;
    for (const TopoDS_Shape &face : parts_of(region, TopAbs_FACE)) {
        std::vector<TopoDS_Wire> wires;
        for (const TopoDS_Wire &wire : wires_of(TopoDS::Face(face))) {
            std::vector<TopoDS_Edge> edges = edges_in_order(wire);
            for (TopoDS_Edge &edge : edges) {
                edge = map_edge(edge, map);
            }
            const TopoDS_Wire loop = wires_of(enclosed_by(wire_of(edges)))[0];
            wires.push_back(wires.empty() ? loop : TopoDS::Wire(loop.Reversed()));
        }
        faces.push_back(level_face(wires));
    }
    return Solid(compound_of(faces));
}

bool is_nearly_identity(const Transform &map) {
    return vec3_length(vec3_sub(map.axes[0], vec3(1, 0, 0))) < 1e-13 &&
           vec3_length(vec3_sub(map.axes[1], vec3(0, 1, 0))) < 1e-13 &&
           vec3_length(map.origin) < 1e-11;
}

// The rigid frame in the plane of `map`, with its normal on the same side.
Transform straightened(const Transform &map) {
    Transform frame = map;
    const Vec3 normal = vec3_unit(vec3_cross(map.axes[0], map.axes[1]));
    frame.axes[0] = vec3_unit(map.axes[0]);
    frame.axes[2] = vec3_scale(normal, vec3_dot(normal, map.axes[2]) < 0 ? -1 : 1);
    frame.axes[1] = vec3_cross(frame.axes[2], frame.axes[0]);
    return frame;
}

// A region that stands in `own`, as seen from `frame`.
Solid region_in(const Solid &region, const Transform &own, const Transform &frame) {
    Transform map = transform_compose(transform_invert(frame), own);
    map.origin.z = map.axes[0].z = map.axes[1].z = 0;
    return is_nearly_identity(map) ? region : map_region(region.shape(), map);
}

struct Heading {
    gp_Pnt point;
    gp_Vec forward;

    gp_Pnt to_right(double distance) const {
        return point.Translated(forward.Crossed(gp::DZ()) * distance);
    }
};

Heading heading(const Handle(Geom_Curve) & curve, double t) {
    Heading result;
    curve->D1(t, result.point, result.forward);
    result.forward.Normalize();
    return result;
}

// Turned so that the region lies on its left.
Handle(Geom_TrimmedCurve) directed_curve(const TopoDS_Edge &edge) {
    double first = 0;
    double last = 0;
    const Handle(Geom_Curve) whole = BRep_Tool::Curve(edge, first, last);
    Handle(Geom_TrimmedCurve) curve = new Geom_TrimmedCurve(whole, first, last);
    if (edge.Orientation() == TopAbs_REVERSED) {
        curve->Reverse();
    }
    return curve;
}

// What lies within `distance` of a stretch of the boundary, on its right.
TopoDS_Face strip(const Handle(Geom_Curve) & curve, double from, double to, double distance) {
    const Heading start = heading(curve, from);
    const Heading end = heading(curve, to);
    gp_Pnt far[2] = {start.to_right(distance), end.to_right(distance)};
    std::vector<TopoDS_Edge> edges{BRepBuilderAPI_MakeEdge(curve, from, to)};
    TopoDS_Edge opposite;
    const GeomAdaptor_Curve adaptor(curve);
    if (adaptor.GetType() == GeomAbs_Line) {
        opposite = line_edge(far[0], far[1]);
    } else if (adaptor.GetType() == GeomAbs_Circle) {
        const gp_Circ circle = adaptor.Circle();
        const double radius = circle.Radius() + distance * circle.Axis().Direction().Z();
        if (radius > NEAR) {
            opposite = BRepBuilderAPI_MakeEdge(gp_Circ(circle.Position(), radius), from, to);
        } else {
            far[0] = far[1] = circle.Location();
        }
    } else {
        const Handle(Geom_Curve) parallel =
            new Geom_OffsetCurve(new Geom_TrimmedCurve(curve, from, to), distance, gp::DZ());
        for (int i = 0; i <= 32; i++) {
            const double t = from + (to - from) * i / 32;
            if (parallel->DN(t, 1).Dot(curve->DN(t, 1)) <= 0) {
                throw Fault{FAULT_WALL, "the outline curves too tightly for an offset of " +
                                            number_text(std::abs(distance)) + " mm"};
            }
        }
        opposite = BRepBuilderAPI_MakeEdge(
            GeomConvert_ApproxCurve(parallel, 1e-9, GeomAbs_C2, 100, 9).Curve());
    }
    edges.push_back(line_edge(end.point, far[1]));
    if (!opposite.IsNull()) {
        edges.push_back(opposite);
    }
    edges.push_back(line_edge(far[0], start.point));
    return enclosed_by(wire_of(edges));
}

// The line or circle that goes on from a point beside a curve. Other curves go on straight.
Handle(Geom_Curve)
    continuation(const Handle(Geom_Curve) & curve, const Heading &at, double distance) {
    const GeomAdaptor_Curve adaptor(curve);
    const gp_Pnt start = at.to_right(distance);
    if (adaptor.GetType() == GeomAbs_Circle) {
        const gp_Circ circle = adaptor.Circle();
        const gp_Vec spoke(circle.Location(), start);
        if (spoke.Dot({circle.Location(), at.point}) > NEAR * circle.Radius()) {
            return new Geom_Circle({circle.Location(), circle.Axis().Direction(), spoke},
                                   spoke.Magnitude());
        }
    }
    return new Geom_Line(start, at.forward);
}

// Newton's method, from both curves' starts. False when they don't cross nearby.
bool find_crossing(const Handle(Geom_Curve) * curves, double *at) {
    at[0] = at[1] = 0;
    for (int step = 0; step < 30; step++) {
        const gp_Vec gap(curves[0]->Value(at[0]), curves[1]->Value(at[1]));
        const gp_Vec a = curves[0]->DN(at[0], 1);
        const gp_Vec b = curves[1]->DN(at[1], 1);
        if (gap.Magnitude() < 1e-11) {
            return true;
        }
        if (a.IsParallel(b, NEAR)) {
            return false;
        }
        at[0] += gap.Crossed(b).Z() / a.Crossed(b).Z();
        at[1] += gap.Crossed(a).Z() / a.Crossed(b).Z();
    }
    return false;
}

// Where two strips part at a corner, this fills the gap and keeps the corner sharp.
void add_mitre(const Handle(Geom_Curve) * sides, const double *distances,
               std::vector<Solid> &pieces) {
    const Heading ends[2] = {heading(sides[0], sides[0]->LastParameter()),
                             heading(sides[1], sides[1]->FirstParameter())};
    Handle(Geom_Curve) curves[2] = {continuation(sides[0], ends[0], distances[0]),
                                    continuation(sides[1], ends[1], distances[1])};
    double at[2];
    if (!find_crossing(curves, at)) {
        for (int i = 0; i < 2; i++) {
            curves[i] = new Geom_Line(ends[i].to_right(distances[i]), ends[i].forward);
        }
        if (!find_crossing(curves, at)) {
            return;
        }
    }
    // A side that moves must be too short, and one that stays gives way to the other's strip.
    const double beyond[2] = {at[0], -at[1]};
    std::vector<TopoDS_Edge> edges[2];
    for (int i = 0; i < 2; i++) {
        if (distances[i] != 0 ? beyond[i] < NEAR : beyond[i] > -NEAR) {
            return;
        }
        if (distances[i] != 0) {
            edges[i].push_back(line_edge(ends[i].point, ends[i].to_right(distances[i])));
        }
        edges[i].push_back(
            BRepBuilderAPI_MakeEdge(curves[i], std::min(0.0, at[i]), std::max(0.0, at[i])));
    }
    edges[0].insert(edges[0].end(), edges[1].rbegin(), edges[1].rend());
    pieces.emplace_back(enclosed_by(wire_of(edges[0])));
}

void add_strips(const TopoDS_Wire &wire, double distance, const Stays &stays,
                std::vector<Solid> &pieces) {
    const std::vector<TopoDS_Edge> edges = edges_in_order(wire);
    for (size_t i = 0; i < edges.size(); i++) {
        const Handle(Geom_TrimmedCurve) curve = directed_curve(edges[i]);
        const Handle(Geom_Curve)
            sides[2] = {curve.get(), directed_curve(edges[(i + 1) % edges.size()]).get()};
        double distances[2];
        for (int k = 0; k < 2; k++) {
            const double middle = (sides[k]->FirstParameter() + sides[k]->LastParameter()) / 2;
            distances[k] = stays && stays(sides[k]->Value(middle)) ? 0 : distance;
        }
        const double first = curve->FirstParameter();
        const double last = curve->LastParameter();
        const int parts = distances[0] == 0 ? 0 : edges.size() == 1 ? 2 : 1;
        for (int k = 0; k < parts; k++) {
            pieces.emplace_back(strip(curve->BasisCurve(), first + (last - first) * k / parts,
                                      first + (last - first) * (k + 1) / parts, distance));
        }
        add_mitre(sides, distances, pieces);
    }
}

} // namespace

TopoDS_Shape Profile::placed() const {
    if (is_apex()) {
        throw Fault{FAULT_SHAPE, "a point has no area: it can only start or end a loft"};
    }
    return transformed(region.shape(), frame);
}

std::optional<Bend> bend_of(const gp_Pnt &from, const gp_Pnt &to, double bulge) {
    const gp_Vec chord(from, to);
    if (std::abs(bulge) * chord.Magnitude() < 1e-8) {
        return {};
    }
    const gp_Vec left(-chord.Y(), chord.X(), 0);
    return Bend{from.Translated(chord / 2 + left * ((1 - bulge * bulge) / (4 * bulge))),
                4 * std::atan(bulge)};
}

Profile apex_profile() {
    return {Solid(compound_of({})), transform_identity()};
}

Profile ellipse_profile(double rx, double ry) {
    double lag = 0;
    const TopoDS_Edge edge = BRepBuilderAPI_MakeEdge(conic_of({}, {rx, 0, 0}, {0, ry, 0}, lag));
    return {Solid(level_face({wire_of({edge})})), transform_identity()};
}

Profile outline_profile(const std::vector<double> &numbers) {
    const Fault crossed{FAULT_OUTLINE, "the outline crosses or touches itself, or encloses nothing",
                        "list its points in order, going round once"};
    std::vector<gp_Pnt> points;
    std::vector<double> bulges;
    for (size_t i = 0; i < numbers.size(); i += 3) {
        const size_t next = (i + 3) % numbers.size();
        if (std::hypot(numbers[next] - numbers[i], numbers[next + 1] - numbers[i + 1]) > NEAR) {
            points.emplace_back(numbers[i], numbers[i + 1], 0);
            bulges.push_back(numbers[i + 2]);
        }
    }
    if (points.size() < 2) {
        throw Fault(crossed);
    }
    std::vector<TopoDS_Vertex> corners;
    corners.reserve(points.size());
    for (const gp_Pnt &point : points) {
        corners.push_back(BRepBuilderAPI_MakeVertex(point));
    }
    TopoDS_Wire wire;
    BRep_Builder().MakeWire(wire);
    for (size_t i = 0; i < points.size(); i++) {
        const size_t next = (i + 1) % points.size();
        if (const std::optional<Bend> bend = bend_of(points[i], points[next], bulges[i])) {
            const gp_Vec spoke(bend->centre, points[i]);
            const gp_Circ circle({bend->centre, bend->angle > 0 ? gp::DZ() : -gp::DZ(), spoke},
                                 spoke.Magnitude());
            BRep_Builder().Add(wire, BRepBuilderAPI_MakeEdge(circle, corners[i], corners[next]));
        } else {
            BRep_Builder().Add(wire, BRepBuilderAPI_MakeEdge(corners[i], corners[next]));
        }
    }
    wire.Closed(true);
    const Solid region(enclosed_by(wire));
    if (!(amount_of(region) > NEAR * NEAR) || !is_valid(region.shape())) {
        throw Fault(crossed);
    }
    return {region, transform_identity()};
}

Profile profile_within(const TopoDS_Wire &loop, const Transform &frame) {
    return {map_region(BRepBuilderAPI_MakeFace(loop, true), transform_invert(frame)), frame};
}

Profile section_profile(const Solid &solid, const Transform &frame) {
    const Transform rigid = straightened(frame);
    const Transform inverse = transform_invert(rigid);
    const Box box = box_transform(inverse, loose_bounds(solid.shape()));
    const TopoDS_Face plane = BRepBuilderAPI_MakeFace(gp_Pln(), box.min.x - 1, box.max.x + 1,
                                                      box.min.y - 1, box.max.y + 1);
    const Solid cut(BRepAlgoAPI_Common(plane, transformed(solid.shape(), inverse)));
    if (cut.face_count() == 0) {
        throw Fault{FAULT_EMPTY, "this plane misses the solid, so its section is empty"};
    }
    return {map_region(merged(cut).shape(), transform_identity()), rigid};
}

Profile place_profile(const Profile &profile, const Transform &map) {
    const Transform placed = transform_compose(map, profile.frame);
    const Transform frame = straightened(placed);
    return {region_in(profile.region, placed, frame), frame};
}

Profile combine_profiles(Combination how, const std::vector<Profile> &operands) {
    const Transform &frame = operands[0].frame;
    std::vector<Solid> regions;
    for (const Profile &operand : operands) {
        const Vec3 apart = vec3_sub(operand.frame.origin, frame.origin);
        if (operand.is_apex() || std::abs(vec3_dot(apart, frame.axes[2])) > NEAR ||
            !operand.normal().IsParallel(operands[0].normal(), PARALLEL)) {
            throw Fault{FAULT_SHAPE, "outlines can only be combined when they lie in one plane", "",
                        int(regions.size())};
        }
        regions.push_back(region_in(operand.region, operand.frame, frame));
    }
    return {combine_strictly(how, regions), frame};
}

// By adding or removing strips, which copes with sides that vanish and regions that part.
Profile offset_profile(const Profile &profile, double distance, const Stays &stays) {
    profile.placed();
    std::vector<Solid> pieces{profile.region};
    for (const TopoDS_Shape &wire : parts_of(profile.region.shape(), TopAbs_WIRE)) {
        add_strips(TopoDS::Wire(wire), distance, stays, pieces);
    }
    const Solid region = combine(distance > 0 ? Combination::UNION : Combination::SUBTRACT, pieces);
    if (region.face_count() == 0) {
        throw Fault{FAULT_WALL, "nothing is left of the outline after an offset of " +
                                    number_text(-distance) + " mm inward"};
    }
    return {region, profile.frame};
}
