// A shape is at its farthest on a vertex, where an edge turns back, or on a doubly curved face.
#include "runtime/kernel/worker/measure.hpp"

#include <BRepAdaptor_Curve.hxx>
#include <BRepBndLib.hxx>
#include <BRepBuilderAPI_MakeVertex.hxx>
#include <BRepExtrema_DistShapeShape.hxx>
#include <BRepTools.hxx>
#include <BRepTopAdaptor_FClass2d.hxx>
#include <BRep_Tool.hxx>
#include <Bnd_Box.hxx>
#include <ElCLib.hxx>
#include <GeomAdaptor_Surface.hxx>

#include <algorithm>

namespace {

std::vector<double> subdivided(const std::vector<double> &breaks, int least_a_span, int least) {
    const int spans = int(breaks.size()) - 1;
    const int steps = std::max(least_a_span, (least + spans - 1) / spans);
    std::vector<double> samples{breaks[0]};
    for (int span = 0; span < spans; span++) {
        for (int i = 1; i <= steps; i++) {
            samples.push_back(breaks[span] + (breaks[span + 1] - breaks[span]) * i / steps);
        }
    }
    return samples;
}

void include_conic(Range &range, const BRepAdaptor_Curve &curve, const gp_XYZ &direction) {
    const gp_Elips conic =
        curve.GetType() == GeomAbs_Ellipse
            ? curve.Ellipse()
            : gp_Elips(curve.Circle().Position(), curve.Circle().Radius(), curve.Circle().Radius());
    const double a = conic.MajorRadius() * conic.XAxis().Direction().XYZ().Dot(direction);
    const double b = conic.MinorRadius() * conic.YAxis().Direction().XYZ().Dot(direction);
    const double first = curve.FirstParameter();
    for (const int sign : {1, -1}) {
        const double angle = std::atan2(sign * b, sign * a);
        if (ElCLib::InPeriod(angle, first, first + 2 * M_PI) <= curve.LastParameter()) {
            range.include(conic.Location().XYZ().Dot(direction) + sign * std::hypot(a, b));
        }
    }
}

void include_edge(Range &range, const TopoDS_Edge &edge, const gp_XYZ &direction) {
    if (BRep_Tool::Degenerated(edge)) {
        return;
    }
    const BRepAdaptor_Curve curve(edge);
    if (curve.GetType() == GeomAbs_Circle || curve.GetType() == GeomAbs_Ellipse) {
        include_conic(range, curve, direction);
        return;
    }
    if (curve.GetType() == GeomAbs_Line) {
        return;
    }
    const auto rises = [&](double t) {
        gp_Pnt point;
        gp_Vec tangent;
        curve.D1(t, point, tangent);
        range.include(point.XYZ().Dot(direction));
        return tangent.XYZ().Dot(direction) > 0;
    };
    const std::vector<double> samples =
        subdivided(curve_breaks(curve, curve.FirstParameter(), curve.LastParameter()), 4, 16);
    bool rose = rises(samples[0]);
    for (size_t i = 1; i < samples.size(); i++) {
        if (rises(samples[i]) != rose) {
            double before = samples[i - 1];
            double after = samples[i];
            for (int step = 0; step < 24; step++) {
                const double middle = (before + after) / 2;
                (rises(middle) == rose ? before : after) = middle;
            }
            rose = !rose;
        }
    }
}

class Summits {
  public:
    Summits(const TopoDS_Face &curved, const GeomAdaptor_Surface &carrier)
        : face(curved), surface(carrier) {
        BRepTools::UVBounds(face, u.low, u.high, v.low, v.high);
        us = subdivided(surface_breaks(surface, true, u.low, u.high), 2, 8);
        vs = subdivided(surface_breaks(surface, false, v.low, v.high), 2, 8);
        for (const double at_u : us) {
            for (const double at_v : vs) {
                points.push_back(surface.Value(at_u, at_v).XYZ());
            }
        }
    }

    // The greater of `known` and the highest summit within the face.
    double highest(const gp_XYZ &up, double known) {
        for (int i = 0; i < int(us.size()); i++) {
            for (int j = 0; j < int(vs.size()); j++) {
                if (!is_promising(i, j, up, known)) {
                    continue;
                }
                gp_Pnt2d at(us[i], vs[j]);
                const double height = climb(at, up);
                if (height > known + 1e-13 * std::abs(known) && contains(at)) {
                    known = height;
                }
            }
        }
        return known;
    }

  private:
    // No neighbour is higher, and a summit nearby could beat what is known.
    bool is_promising(int i, int j, const gp_XYZ &up, double known) const {
        const gp_XYZ &point = points[i * vs.size() + j];
        double reach = 0;
        for (int a = std::max(i - 1, 0); a <= std::min(i + 1, int(us.size()) - 1); a++) {
            for (int b = std::max(j - 1, 0); b <= std::min(j + 1, int(vs.size()) - 1); b++) {
                const gp_XYZ step = points[a * vs.size() + b] - point;
                if (step.Dot(up) > 1e-12 * (1 + point.Modulus())) {
                    return false;
                }
                reach = std::max(reach, step.Modulus());
            }
        }
        return point.Dot(up) + reach > known;
    }

    // Newton's method, damped, which copes with a level ridge such as the top of a torus.
    double climb(gp_Pnt2d &at, const gp_XYZ &up) const {
        const double su = u.size() / double(us.size());
        const double sv = v.size() / double(vs.size());
        double height = surface.Value(at.X(), at.Y()).XYZ().Dot(up);
        double damping = 1e-3;
        for (int step = 0; step < 60 && damping < 1e4; step++) {
            gp_Pnt point;
            gp_Vec du, dv, duu, dvv, duv;
            surface.D2(at.X(), at.Y(), point, du, dv, duu, dvv, duv);
            const double gu = du.Dot(up) * su;
            const double gv = dv.Dot(up) * sv;
            const double b = -duv.Dot(up) * su * sv;
            double a = -duu.Dot(up) * su * su;
            double c = -dvv.Dot(up) * sv * sv;
            const double size = std::abs(a) + std::abs(b) + std::abs(c) + std::hypot(gu, gv);
            if (std::hypot(gu, gv) <= 1e-9 * size) {
                break;
            }
            a += damping * size;
            c += damping * size;
            const double determinant = a * c - b * b;
            if (a > 0 && determinant > 0) {
                const gp_Pnt2d next(
                    std::clamp(at.X() + su * (c * gu - b * gv) / determinant, u.low, u.high),
                    std::clamp(at.Y() + sv * (a * gv - b * gu) / determinant, v.low, v.high));
                const double reached = surface.Value(next.X(), next.Y()).XYZ().Dot(up);
                if (reached > height) {
                    at = next;
                    height = reached;
                    damping /= 10;
                    continue;
                }
            }
            damping *= 10;
        }
        return height;
    }

    bool contains(const gp_Pnt2d &at) {
        if (!classifier) {
            classifier.emplace(face, Precision::PConfusion());
        }
        return classifier->Perform(at) != TopAbs_OUT;
    }

    const TopoDS_Face &face;
    const GeomAdaptor_Surface &surface;
    Range u, v;
    std::vector<double> us, vs;
    std::vector<gp_XYZ> points;
    std::optional<BRepTopAdaptor_FClass2d> classifier;
};

std::vector<Range> extents(const TopoDS_Shape &shape, const std::vector<gp_XYZ> &directions) {
    std::vector<Range> ranges(directions.size());
    const std::vector<TopoDS_Shape> vertices = parts_of(shape, TopAbs_VERTEX);
    const std::vector<TopoDS_Shape> edges = parts_of(shape, TopAbs_EDGE);
    for (size_t i = 0; i < directions.size(); i++) {
        for (const TopoDS_Shape &vertex : vertices) {
            ranges[i].include(BRep_Tool::Pnt(TopoDS::Vertex(vertex)).XYZ().Dot(directions[i]));
        }
        for (const TopoDS_Shape &edge : edges) {
            include_edge(ranges[i], TopoDS::Edge(edge), directions[i]);
        }
    }
    for (const TopoDS_Shape &face : parts_of(shape, TopAbs_FACE)) {
        const GeomAdaptor_Surface surface(BRep_Tool::Surface(TopoDS::Face(face)));
        const GeomAbs_SurfaceType type = surface.GetType();
        if (type == GeomAbs_Plane || type == GeomAbs_Cylinder || type == GeomAbs_Cone ||
            type == GeomAbs_SurfaceOfExtrusion) {
            continue;
        }
        Summits summits(TopoDS::Face(face), surface);
        for (size_t i = 0; i < directions.size(); i++) {
            ranges[i].high = summits.highest(directions[i], ranges[i].high);
            ranges[i].low = -summits.highest(directions[i].Reversed(), -ranges[i].low);
        }
    }
    return ranges;
}

} // namespace

Range extent(const TopoDS_Shape &shape, const gp_XYZ &direction) {
    return extents(shape, {direction})[0];
}

Box tight_bounds(const TopoDS_Shape &shape) {
    const std::vector<Range> ranges = extents(shape, {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}});
    Box box{};
    for (int i = 0; i < 3; i++) {
        const double noise = 1e-14 * ranges[i].size();
        box.min.at[i] = std::abs(ranges[i].low) < noise ? 0 : ranges[i].low + 0.0;
        box.max.at[i] = std::abs(ranges[i].high) < noise ? 0 : ranges[i].high + 0.0;
    }
    return box;
}

Box loose_bounds(const TopoDS_Shape &shape) {
    Bnd_Box box;
    BRepBndLib::Add(shape, box, false);
    return box.IsVoid() ? box_empty()
                        : Box{to_vec3(box.CornerMin().XYZ()), to_vec3(box.CornerMax().XYZ())};
}

bool boxes_meet(const Box &a, const Box &b) {
    for (int i = 0; i < 3; i++) {
        if (a.min.at[i] > b.max.at[i] || b.min.at[i] > a.max.at[i]) {
            return false;
        }
    }
    return true;
}

double distance_to(const gp_Pnt &point, const TopoDS_Shape &shape) {
    return BRepExtrema_DistShapeShape(BRepBuilderAPI_MakeVertex(point), shape).Value();
}
