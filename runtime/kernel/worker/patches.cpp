// A solid's faces as rational B-spline patches, with trimming loops in their own parameters.
#include "runtime/kernel/worker/anatomy.hpp"
#include "runtime/kernel/worker/answer.hpp"
#include "runtime/kernel/worker/measure.hpp"

#include <BRepAdaptor_Curve2d.hxx>
#include <BRepTools.hxx>
#include <BRepTools_WireExplorer.hxx>
#include <BRep_Tool.hxx>
#include <Geom2dAPI_Interpolate.hxx>
#include <Geom2dConvert.hxx>
#include <Geom2d_BSplineCurve.hxx>
#include <Geom2d_TrimmedCurve.hxx>
#include <GeomAdaptor_Surface.hxx>
#include <GeomConvert.hxx>
#include <Geom_BSplineSurface.hxx>
#include <Geom_RectangularTrimmedSurface.hxx>

#include <algorithm>

namespace {

constexpr double TRIM_TOLERANCE = 1e-6; // mm, where a trimming curve has to be fitted

// From a face's parameter to its patch's. They differ where an angle becomes a rational spline:
// the two agree at the knots, and between them the spline's goes with the half-angle's tangent.
struct Reparameter {
    Range own;
    std::vector<double> knots; // the patch's
    bool angular;

    double operator()(double at) const {
        const double spans = double(knots.size() - 1);
        const double share = (at - own.low) / own.size();
        if (!angular) {
            return knots.front() + share * (knots.back() - knots.front());
        }
        const double span = std::clamp(std::floor(share * spans), 0.0, spans - 1);
        const double quarter = own.size() / spans / 4;
        const double within =
            std::tan((2 * (share * spans - span) - 1) * quarter) / std::tan(quarter);
        const double low = knots[size_t(span)];
        return low + (knots[size_t(span) + 1] - low) * (within + 1) / 2;
    }
};

bool is_angular(const GeomAdaptor_Surface &surface, bool along_u) {
    switch (surface.GetType()) {
    case GeomAbs_Sphere:
    case GeomAbs_Torus:
        return true;
    case GeomAbs_Cylinder:
    case GeomAbs_Cone:
        return along_u;
    case GeomAbs_SurfaceOfRevolution:
    case GeomAbs_SurfaceOfExtrusion: {
        const GeomAbs_CurveType type = surface.BasisCurve()->GetType();
        const bool conic = type == GeomAbs_Circle || type == GeomAbs_Ellipse;
        return surface.GetType() == GeomAbs_SurfaceOfRevolution ? along_u || conic
                                                                : along_u && conic;
    }
    default:
        return false;
    }
}

class Patch {
  public:
    explicit Patch(const TopoDS_Face &whole) : face(TopoDS::Face(whole.Oriented(TopAbs_FORWARD))) {
        const Handle(Geom_Surface) carrier = BRep_Tool::Surface(face);
        const GeomAdaptor_Surface adaptor(carrier);
        BRepTools::UVBounds(face, u.own.low, u.own.high, v.own.low, v.own.high);
        u.angular = is_angular(adaptor, true);
        v.angular = is_angular(adaptor, false);
        for (Reparameter *each : {&u, &v}) {
            if (each->angular) {
                each->own.high = std::min(each->own.high, each->own.low + 2 * M_PI);
            }
        }
        spline = exact_spline(adaptor);
        u.knots.assign(spline->UKnots().begin(), spline->UKnots().end());
        v.knots.assign(spline->VKnots().begin(), spline->VKnots().end());
    }

    void write(std::vector<double> &out) const {
        put_basis(out, spline->UDegree(), spline->UKnotSequence());
        put_basis(out, spline->VDegree(), spline->VKnotSequence());
        for (int i = 1; i <= spline->NbUPoles(); i++) {
            for (int j = 1; j <= spline->NbVPoles(); j++) {
                const gp_Pnt &pole = spline->Pole(i, j);
                out.insert(out.end(), {pole.X(), pole.Y(), pole.Z(), spline->Weight(i, j)});
            }
        }
        std::vector<std::vector<Handle(Geom2d_BSplineCurve)>> loops;
        bool whole = true;
        for (const TopoDS_Wire &wire : wires_of(face)) {
            loops.emplace_back();
            for (BRepTools_WireExplorer each(wire, face); each.More(); each.Next()) {
                loops.back().push_back(trimming_curve(each.Current()));
                whole = whole && runs_along_rim(*loops.back().back());
            }
        }
        loops.resize(whole ? 0 : loops.size());
        out.push_back(double(loops.size()));
        for (const auto &loop : loops) {
            out.push_back(double(loop.size()));
            for (const Handle(Geom2d_BSplineCurve) & curve : loop) {
                put_basis(out, curve->Degree(), curve->KnotSequence());
                for (int i = 1; i <= curve->NbPoles(); i++) {
                    out.insert(out.end(),
                               {curve->Pole(i).X(), curve->Pole(i).Y(), curve->Weight(i)});
                }
            }
        }
    }

  private:
    static void put_basis(std::vector<double> &out, int degree, const TColStd_Array1OfReal &knots) {
        out.insert(out.end(), {double(degree), double(knots.Length())});
        out.insert(out.end(), knots.begin(), knots.end());
    }

    Handle(Geom_BSplineSurface) exact_spline(const GeomAdaptor_Surface &adaptor) const;

    gp_Pnt2d mapped(const gp_Pnt2d &at) const {
        return {u(at.X()), v(at.Y())};
    }

    bool runs_along_rim(const Geom2d_BSplineCurve &curve) const {
        for (int axis = 1; axis <= 2; axis++) {
            const std::vector<double> &knots = (axis == 1 ? u : v).knots;
            for (const double rim : {knots.front(), knots.back()}) {
                if (std::all_of(curve.Poles().begin(), curve.Poles().end(),
                                [&](const gp_Pnt2d &pole) {
                                    return std::abs(pole.Coord(axis) - rim) <
                                           1e-9 * (knots.back() - knots[0]);
                                })) {
                    return true;
                }
            }
        }
        return false;
    }

    // Adds points where it strays, until it doesn't.
    Handle(Geom2d_BSplineCurve) fitted(const BRepAdaptor_Curve2d &curve) const {
        const double first = curve.FirstParameter();
        const auto exact = [&](double share) {
            return mapped(curve.Value(first + (curve.LastParameter() - first) * share));
        };
        std::vector<double> shares;
        for (int i = 0; i <= 16; i++) {
            shares.push_back(i / 16.0);
        }
        for (int round = 0;; round++) {
            const int count = int(shares.size());
            const Handle(TColgp_HArray1OfPnt2d) points = new TColgp_HArray1OfPnt2d(1, count);
            const Handle(TColStd_HArray1OfReal) times = new TColStd_HArray1OfReal(1, count);
            for (int i = 0; i < count; i++) {
                times->SetValue(i + 1, shares[i]);
                points->SetValue(i + 1, exact(shares[i]));
            }
            Geom2dAPI_Interpolate fit(points, times, false, 1e-14);
            fit.Perform();
            for (int i = 1; i < count; i++) {
                const double probe = 0.6 * shares[i - 1] + 0.4 * shares[i];
                const gp_Pnt2d got = fit.Curve()->Value(probe);
                const gp_Pnt2d wanted = exact(probe);
                if (spline->Value(got.X(), got.Y())
                        .Distance(spline->Value(wanted.X(), wanted.Y())) > TRIM_TOLERANCE) {
                    shares.push_back((shares[i - 1] + shares[i]) / 2);
                }
            }
            if (int(shares.size()) == count || round == 10) {
                return fit.Curve();
            }
            std::sort(shares.begin(), shares.end());
        }
    }

    Handle(Geom2d_BSplineCurve) trimming_curve(const TopoDS_Edge &edge) const {
        const BRepAdaptor_Curve2d curve(edge, face);
        Handle(Geom2d_BSplineCurve) result = Geom2dConvert::CurveToBSplineCurve(
            new Geom2d_TrimmedCurve(curve.Curve(), curve.FirstParameter(), curve.LastParameter()));
        if (result->IsPeriodic()) {
            result->Segment(result->FirstParameter(), result->LastParameter());
        }
        Range us;
        Range vs;
        for (int i = 1; i <= result->NbPoles(); i++) {
            us.include(result->Pole(i).X());
            vs.include(result->Pole(i).Y());
            result->SetPole(i, mapped(result->Pole(i)));
        }
        // Mapping the control points is exact for a linear map, and for a parameter's own lines.
        if ((u.angular || v.angular) && us.size() > 1e-12 && vs.size() > 1e-12) {
            result = fitted(curve);
        }
        if (edge.Orientation() == TopAbs_REVERSED) {
            result->Reverse();
        }
        return result;
    }

    TopoDS_Face face;
    Reparameter u{}, v{};
    Handle(Geom_BSplineSurface) spline;
};

Handle(Geom_BSplineSurface) Patch::exact_spline(const GeomAdaptor_Surface &adaptor) const {
    Handle(Geom_BSplineSurface) result =
        GeomConvert::SurfaceToBSplineSurface(new Geom_RectangularTrimmedSurface(
            adaptor.Surface(), u.own.low, u.own.high, v.own.low, v.own.high));
    // Cutting it to its own bounds clamps the knots.
    Range us;
    Range vs;
    result->Bounds(us.low, us.high, vs.low, vs.high);
    result->SetUNotPeriodic();
    result->SetVNotPeriodic();
    result->Segment(us.low, us.high, vs.low, vs.high);
    return result;
}

} // namespace

std::vector<double> patches_of(const Solid &solid) {
    std::vector<double> out{double(solid.face_count())};
    for (int i = 0; i < solid.face_count(); i++) {
        out.push_back(describe_face(solid.face(i)).kind);
        out.push_back(solid.face(i).Orientation() == TopAbs_REVERSED);
        Patch(solid.face(i)).write(out);
    }
    return out;
}
