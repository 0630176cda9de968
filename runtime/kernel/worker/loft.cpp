// Cuts the sections' loops into equally many sides, and joins each side to the next section's.
#include "runtime/kernel/worker/forms.hpp"
#include "runtime/kernel/worker/measure.hpp"

#include <BRepBuilderAPI_MakeEdge.hxx>
#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepPrimAPI_MakeRevol.hxx>
#include <BRep_Tool.hxx>
#include <GeomAdaptor_Curve.hxx>
#include <GeomConvert.hxx>
#include <GeomFill_Generator.hxx>
#include <Geom_BSplineCurve.hxx>
#include <Geom_Circle.hxx>
#include <Geom_Surface.hxx>
#include <Geom_TrimmedCurve.hxx>
#include <gp_Quaternion.hxx>

#include <algorithm>

namespace {

using Side = Handle(Geom_TrimmedCurve);

// One loop of a section, counter-clockwise in its frame. An apex has no sides.
struct Ring {
    gp_Ax2 frame;
    std::vector<Side> sides;

    gp_XY local(const gp_Pnt &point) const {
        const gp_Vec spoke(frame.Location(), point);
        return {spoke.Dot(frame.XDirection()), spoke.Dot(frame.YDirection())};
    }
    double bearing(const gp_Pnt &point) const {
        return std::atan2(local(point).Y(), local(point).X());
    }
};

Ring ring_of(const TopoDS_Wire &wire, const gp_Vec &normal) {
    Ring ring;
    gp_Vec area;
    for (const TopoDS_Edge &edge : edges_in_order(wire)) {
        double first = 0;
        double last = 0;
        const Handle(Geom_Curve) curve = BRep_Tool::Curve(edge, first, last);
        const Side side = new Geom_TrimmedCurve(curve, first, last);
        for (int i = 0; i < 16; i++) {
            const gp_XYZ step =
                side->Value(side->FirstParameter() + (last - first) * i / 16).XYZ() ^
                side->Value(side->FirstParameter() + (last - first) * (i + 1) / 16).XYZ();
            area += edge.Orientation() == TopAbs_REVERSED ? step.Reversed() : step;
        }
        if (edge.Orientation() == TopAbs_REVERSED) {
            side->Reverse();
        }
        ring.sides.push_back(side);
    }
    if (area.Dot(normal) < 0) {
        std::reverse(ring.sides.begin(), ring.sides.end());
        for (const Side &side : ring.sides) {
            side->Reverse();
        }
    }
    const Vec3 centre = integrate(BRepBuilderAPI_MakeFace(wire, true)).surface.centroid;
    ring.frame = gp_Ax2(to_xyz(centre), normal);
    return ring;
}

// Starts `ring` at the corner that twists least from `before`.
void align(Ring &ring, const Ring &before) {
    const size_t count = ring.sides.size();
    size_t best = 0;
    double closest = -INFINITY;
    for (size_t shift = 0; shift < count; shift++) {
        double likeness = 0;
        for (size_t i = 0; i < count; i++) {
            likeness += before.local(before.sides[i]->StartPoint())
                            .Dot(ring.local(ring.sides[(i + shift) % count]->StartPoint()));
        }
        if (shift == 0 || likeness > closest + 1e-9 * std::abs(closest)) {
            closest = likeness;
            best = shift;
        }
    }
    std::rotate(ring.sides.begin(), ring.sides.begin() + std::ptrdiff_t(best), ring.sides.end());
}

// The parameter at which a side has this bearing from the ring's centre.
std::optional<double> crossing(const Ring &ring, const Side &side, double bearing) {
    constexpr int SAMPLES = 64;
    const auto ahead = [&](double t) {
        return std::remainder(ring.bearing(side->Value(t)) - bearing, 2 * M_PI);
    };
    const double step = (side->LastParameter() - side->FirstParameter()) / SAMPLES;
    for (int i = 0; i <= SAMPLES; i++) {
        double low = side->FirstParameter() + i * step;
        double high = low + step;
        if (std::abs(ahead(low)) < 1e-9) {
            return low;
        }
        if (i < SAMPLES && ahead(low) < 0 && ahead(high) >= 1e-9) {
            for (int halving = 0; halving < 52; halving++) {
                const double middle = (low + high) / 2;
                (ahead(middle) < 0 ? low : high) = middle;
            }
            return low;
        }
    }
    return {};
}

Side piece_between(const Ring &ring, double from, double to) {
    Side piece;
    for (const Side &side : ring.sides) {
        if (!crossing(ring, side, (from + to) / 2)) {
            continue;
        }
        const std::optional<double> start = crossing(ring, side, from);
        const std::optional<double> end = crossing(ring, side, to);
        if (!start || !end || !piece.IsNull() || (*end <= *start && ring.sides.size() > 1)) {
            piece.Nullify();
            break;
        }
        const Handle(Geom_Curve) curve = side->BasisCurve();
        const bool wraps = *end <= *start + 1e-9 && curve->IsPeriodic();
        piece = new Geom_TrimmedCurve(curve, *start, wraps ? *end + curve->Period() : *end);
    }
    if (piece.IsNull()) {
        throw Fault{FAULT_SHAPE, "there is no one way to join these outlines",
                    "give each of them the same number of corners"};
    }
    return piece;
}

// Cuts every ring where any has a corner or an ellipse has an axis, as seen from its centre.
void cut_by_bearings(std::vector<Ring> &rings) {
    std::vector<double> all;
    for (const Ring &ring : rings) {
        for (const Side &side : ring.sides) {
            const GeomAbs_CurveType type = GeomAdaptor_Curve(side).GetType();
            if (ring.sides.size() > 1 || (type != GeomAbs_Circle && type != GeomAbs_Ellipse)) {
                all.push_back(ring.bearing(side->StartPoint()));
            }
            for (int i = 0; i < 4 && ring.sides.size() == 1 && type == GeomAbs_Ellipse; i++) {
                all.push_back(ring.bearing(side->BasisCurve()->Value(i * M_PI_2)));
            }
        }
    }
    std::sort(all.begin(), all.end());
    std::vector<double> bearings{all.empty() ? 0 : all[0]};
    for (const double bearing : all) {
        if (bearing > bearings.back() + 1e-9 && bearing < bearings[0] + 2 * M_PI - 1e-9) {
            bearings.push_back(bearing);
        }
    }
    bearings.push_back(bearings[0] + 2 * M_PI);
    for (Ring &ring : rings) {
        std::vector<Side> pieces;
        for (size_t i = 0; i + 1 < bearings.size() && !ring.sides.empty(); i++) {
            pieces.push_back(piece_between(ring, bearings[i], bearings[i + 1]));
        }
        ring.sides = pieces;
    }
}

void match(std::vector<Ring> &rings) {
    Range counts;
    for (size_t i = 0; i < rings.size(); i++) {
        if (i > 0) {
            const gp_Ax2 &before = rings[i - 1].frame;
            const gp_Quaternion turn(gp_Vec(before.Direction()), rings[i].frame.Direction());
            rings[i].frame.SetXDirection(turn * gp_Vec(before.XDirection()));
        }
        if (!rings[i].sides.empty()) {
            counts.include(double(rings[i].sides.size()));
        }
    }
    if (counts.size() > 0 || counts.low == 1) {
        cut_by_bearings(rings);
        return;
    }
    for (size_t i = 1; i < rings.size(); i++) {
        if (!rings[i - 1].sides.empty()) {
            align(rings[i], rings[i - 1]);
        }
    }
}

bool is_a(const Side &side, GeomAbs_CurveType type) {
    return side.IsNull() || GeomAdaptor_Curve(side).GetType() == type;
}

// From `side` to `other`, or to the apex when that is null. Planes and cones are kept as such.
TopoDS_Shape wall(const Side &side, const Side &other, const gp_Pnt &apex) {
    const gp_Pnt start = other.IsNull() ? apex : other->StartPoint();
    const gp_Pnt end = other.IsNull() ? apex : other->EndPoint();
    const gp_Vec rise(side->StartPoint(), start);
    if (is_a(side, GeomAbs_Line) && is_a(other, GeomAbs_Line)) {
        const gp_Vec normal = gp_Vec(side->StartPoint(), side->EndPoint()).Crossed(rise);
        if (std::abs(normal.Dot(gp_Vec(start, end))) <= 1e-9 * normal.Magnitude()) {
            return polygon_face({side->StartPoint(), side->EndPoint(), end, start});
        }
    }
    if (is_a(side, GeomAbs_Circle) && is_a(other, GeomAbs_Circle)) {
        const gp_Ax1 axis = GeomAdaptor_Curve(side).Circle().Axis();
        const double angle = side->LastParameter() - side->FirstParameter();
        const gp_Pnt middle =
            other.IsNull() ? apex
                           : other->Value((other->FirstParameter() + other->LastParameter()) / 2);
        const gp_Vec spoke(axis.Location(), side->StartPoint());
        if (start.Rotated(axis, angle).Distance(end) < 1e-9 &&
            start.Rotated(axis, angle / 2).Distance(middle) < 1e-9 &&
            std::abs(spoke.Normalized().Crossed(axis.Direction()).Dot(rise)) < 1e-9) {
            return BRepPrimAPI_MakeRevol(line_edge(side->StartPoint(), start), axis, angle);
        }
    }
    const Handle(Geom_BSplineCurve) near = GeomConvert::CurveToBSplineCurve(side);
    const Handle(Geom_BSplineCurve) far =
        GeomConvert::CurveToBSplineCurve(other.IsNull() ? side : other);
    for (int i = 1; other.IsNull() && i <= far->NbPoles(); i++) {
        far->SetPole(i, apex);
    }
    GeomFill_Generator generator;
    generator.AddCurve(near);
    generator.AddCurve(far);
    generator.Perform(Precision::PConfusion());
    return BRepBuilderAPI_MakeFace(generator.Surface(), NEAR);
}

Solid join(std::vector<Ring> rings) {
    match(rings);
    std::vector<TopoDS_Shape> faces;
    for (size_t i = 0; i + 1 < rings.size(); i++) {
        const bool from_apex = rings[i].sides.empty();
        const Ring &near = rings[from_apex ? i + 1 : i];
        const Ring &far = rings[from_apex ? i : i + 1];
        for (size_t k = 0; k < near.sides.size(); k++) {
            faces.push_back(wall(near.sides[k], far.sides.empty() ? Side() : far.sides[k],
                                 far.frame.Location()));
        }
    }
    for (const Ring *end : {&rings.front(), &rings.back()}) {
        std::vector<TopoDS_Edge> edges;
        for (const Side &side : end->sides) {
            edges.push_back(BRepBuilderAPI_MakeEdge(side));
        }
        if (!edges.empty()) {
            faces.push_back(flat_face(edges));
        }
    }
    const Solid solid(sew(faces));
    if (!encloses_volume(solid) || !is_valid(solid.shape())) {
        throw Fault{FAULT_SHAPE, "the sides of this loft would cross each other"};
    }
    return merged(solid);
}

gp_Pnt centre_of(const Profile &section) {
    const Vec3 centre = section.region.integrals().surface.centroid;
    return to_xyz(transform_point(section.frame, centre));
}

// Each section must lie wholly beyond its neighbour's plane, or touch it.
gp_Vec forward_normal(const std::vector<Profile> &sections, size_t index) {
    const Profile &section = sections[index];
    const size_t before = index > 0 ? index - 1 : index;
    const size_t after = index + 1 < sections.size() ? index + 1 : index;
    const gp_Vec travel(centre_of(sections[before]), centre_of(sections[after]));
    const gp_Vec normal = travel.Dot(section.normal()) < 0 ? -section.normal() : section.normal();
    const double level = normal.Dot(centre_of(section).XYZ());
    for (const size_t other : {before, after}) {
        const double middle = normal.Dot(centre_of(sections[other]).XYZ());
        const Range range = sections[other].is_apex()
                                ? Range{middle, middle}
                                : extent(sections[other].placed(), normal.XYZ());
        const bool clear = other > index ? range.low > level - NEAR && middle > level + NEAR
                                         : range.high < level + NEAR && middle < level - NEAR;
        if (other != index && !clear) {
            throw Fault{FAULT_SHAPE, "the outlines of a loft must follow each other with a gap"};
        }
    }
    return normal;
}

// The outer ring, then the holes, each matched to the nearest in the section before.
void add_rings(const Profile &section, const gp_Vec &normal,
               std::vector<std::vector<Ring>> &stacks) {
    const std::vector<TopoDS_Shape> faces = parts_of(section.placed(), TopAbs_FACE);
    std::vector<Ring> rings;
    for (const TopoDS_Wire &wire : wires_of(TopoDS::Face(faces[0]))) {
        rings.push_back(ring_of(wire, normal));
    }
    if (faces.size() > 1 || (!stacks.empty() && stacks.size() != rings.size())) {
        throw Fault{FAULT_SHAPE,
                    "the outlines of a loft must each be one piece, with equally many holes"};
    }
    stacks.resize(rings.size());
    for (size_t i = 0; i < rings.size(); i++) {
        for (size_t k = i + 1; i > 0 && k < rings.size() && !stacks[i].empty(); k++) {
            const gp_Pnt &last = stacks[i].back().frame.Location();
            if (last.Distance(rings[k].frame.Location()) <
                last.Distance(rings[i].frame.Location())) {
                std::swap(rings[i], rings[k]);
            }
        }
        stacks[i].push_back(rings[i]);
    }
}

} // namespace

Solid loft(const std::vector<Profile> &sections) {
    std::vector<std::vector<Ring>> stacks;
    for (size_t i = 0; i < sections.size(); i++) {
        if (!sections[i].is_apex() || (i > 0 && i + 1 < sections.size())) {
            add_rings(sections[i], forward_normal(sections, i), stacks);
        }
    }
    const bool pointed = sections.front().is_apex() || sections.back().is_apex();
    if (stacks.empty() || (pointed && stacks.size() > 1)) {
        throw Fault{FAULT_SHAPE, "a loft to a point needs an outline with no holes"};
    }
    std::vector<Ring> &outer = stacks[0];
    if (sections.front().is_apex()) {
        outer.insert(outer.begin(),
                     {{centre_of(sections.front()), outer[0].frame.Direction()}, {}});
    }
    if (sections.back().is_apex()) {
        outer.push_back({{centre_of(sections.back()), outer.back().frame.Direction()}, {}});
    }
    std::vector<Solid> solids;
    solids.reserve(stacks.size());
    for (const std::vector<Ring> &stack : stacks) {
        solids.push_back(join(stack));
    }
    return combine(Combination::SUBTRACT, solids);
}
