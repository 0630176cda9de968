// The divergence theorem takes a volume's integrals to its faces, and Green's theorem takes a
// face's to its edges. Open CASCADE's own rules fall well short of nine digits on curved faces.
#include "runtime/kernel/worker/measure.hpp"

#include <BRepAdaptor_Curve2d.hxx>
#include <BRepTools.hxx>
#include <BRep_Tool.hxx>
#include <GeomAdaptor_Surface.hxx>
#include <Geom_BSplineCurve.hxx>
#include <Geom_BSplineSurface.hxx>
#include <TopExp_Explorer.hxx>

#include <algorithm>
#include <array>

namespace {

// 1, x, y, z, xx, xy, xz, yy, yz and zz over the surface, the same over the volume, and the normal.
enum { SURFACE = 0, VOLUME = 10, NORMAL = 20, TERMS = 23 };
using Sums = std::array<double, TERMS>;

constexpr int DEEPEST_SPLIT = 10;
// Of the gap between the two rules. The finer one, which is kept, errs by about its square.
constexpr double RULES_AGREE = 1e-7;

void add(Sums &sums, const Sums &more, double weight) {
    for (int i = 0; i < TERMS; i++) {
        sums[i] += weight * more[i];
    }
}

// The 7-point Gauss and 15-point Kronrod rules, with the constants of QUADPACK.
template <typename Function>
void add_adaptively(Sums &sums, const Function &function, double from, double to, int depth = 0) {
    static constexpr double NODES[] = {
        0.991455371120812639206854697526329, 0.949107912342758524526189684047851,
        0.864864423359769072789712788640926, 0.741531185599394439863864773280788,
        0.586087235467691130294144838258730, 0.405845151377397166906606412076961,
        0.207784955007898467600689403773245, 0};
    static constexpr double KRONROD[] = {
        0.022935322010529224963732008058970, 0.063092092629978553290700663189204,
        0.104790010322250183839876322541518, 0.140653259715525918745189590510238,
        0.169004726639267902826583426598550, 0.190350578064785409913256402421014,
        0.204432940075298892414161999234649, 0.209482141084727828012999174891714};
    static constexpr double GAUSS[] = {
        0.129484966168869693270611432679082, 0.279705391489276667901467771423780,
        0.381830050505118944950369775488975, 0.417959183673469387755102040816327};
    const double middle = (from + to) / 2;
    const double half = (to - from) / 2;
    Sums fine{};
    Sums coarse{};
    double magnitude = 0;
    for (int i = 0; i < 15; i++) {
        const int node = i < 8 ? i : 14 - i;
        const Sums value = function(middle + (i < 8 ? -half : half) * NODES[node]);
        add(fine, value, half * KRONROD[node]);
        if (node % 2 == 1) {
            add(coarse, value, half * GAUSS[node / 2]);
        }
        magnitude += std::abs(half * KRONROD[node] * value[SURFACE]);
    }
    double gap = 0;
    for (int i = 0; i < TERMS; i++) {
        gap = std::max(gap, std::abs(fine[i] - coarse[i]));
    }
    if (gap > RULES_AGREE * magnitude + 1e-15 && depth < DEEPEST_SPLIT) {
        add_adaptively(sums, function, from, middle, depth + 1);
        add_adaptively(sums, function, middle, to, depth + 1);
    } else {
        add(sums, fine, 1);
    }
}

std::vector<double> breaks_within(const std::vector<double> &inner, double low, double high) {
    const double slack = 1e-9 * (high - low);
    std::vector<double> breaks{low};
    std::copy_if(inner.begin(), inner.end(), std::back_inserter(breaks),
                 [&](double at) { return at > low + slack && at < high - slack; });
    breaks.push_back(high);
    return breaks;
}

std::vector<double> quadrants(double low, double high) {
    std::vector<double> angles;
    for (long i = std::lround(low / M_PI_2); double(i) * M_PI_2 < high; i++) {
        angles.push_back(double(i) * M_PI_2);
    }
    return breaks_within(angles, low, high);
}

std::vector<double> knots_within(const TColStd_Array1OfReal &knots, bool periodic, double low,
                                 double high) {
    std::vector<double> all;
    for (int turn = -int(periodic); turn <= int(periodic); turn++) {
        for (int i = knots.Lower(); i < knots.Upper(); i++) {
            all.push_back(knots(i) + turn * (knots.Last() - knots.First()));
        }
    }
    return breaks_within(all, low, high);
}

class FaceIntegral {
  public:
    // Works in coordinates that are near 1, so that one tolerance suits every term.
    FaceIntegral(const TopoDS_Face &whole, const gp_XYZ &centre, double unit)
        : face(TopoDS::Face(whole.Oriented(TopAbs_FORWARD))), surface(BRep_Tool::Surface(face)),
          origin(centre), scale(1 / unit),
          outward(whole.Orientation() == TopAbs_REVERSED ? -1 : 1) {
        Range u;
        Range v;
        BRepTools::UVBounds(face, u.low, u.high, v.low, v.high);
        inner_breaks = surface_breaks(surface, false, v.low, v.high);
        outer_breaks = surface_breaks(surface, true, u.low, u.high);
        const GeomAbs_SurfaceType type = surface.GetType();
        straight = type == GeomAbs_Plane || type == GeomAbs_Cylinder || type == GeomAbs_Cone ||
                   type == GeomAbs_SurfaceOfExtrusion;
        inner_is_u = inner_breaks.size() > outer_breaks.size();
        if (inner_is_u) {
            std::swap(inner_breaks, outer_breaks);
        }
    }

    void add_to(Sums &sums) const {
        for (TopExp_Explorer each(face, TopAbs_EDGE); each.More(); each.Next()) {
            const TopAbs_Orientation way = each.Current().Orientation();
            if (way == TopAbs_FORWARD || way == TopAbs_REVERSED) {
                add(sums, along_edge(TopoDS::Edge(each.Current())),
                    (way == TopAbs_FORWARD) == inner_is_u ? 1 : -1);
            }
        }
    }

  private:
    Sums at(double inner, double outer) const {
        gp_Pnt point;
        gp_Vec du;
        gp_Vec dv;
        surface.D1(inner_is_u ? inner : outer, inner_is_u ? outer : inner, point, du, dv);
        const gp_XYZ p = (point.XYZ() - origin) * scale;
        const gp_XYZ normal = du.XYZ().Crossed(dv.XYZ()) * (outward * scale * scale);
        const double x = p.X();
        const double y = p.Y();
        const double z = p.Z();
        const double powers[] = {1, x, y, z, x * x, x * y, x * z, y * y, y * z, z * z};
        const double area = normal.Modulus();
        const double flux = p.Dot(normal);
        Sums terms;
        for (int i = 0; i < 10; i++) {
            terms[SURFACE + i] = powers[i] * area;
            terms[VOLUME + i] = powers[i] * flux * (i == 0 ? 1.0 / 3 : i < 4 ? 0.25 : 0.2);
        }
        for (int i = 0; i < 3; i++) {
            terms[NORMAL + i] = normal.Coord(i + 1);
        }
        return terms;
    }

    // From the face's least inner parameter.
    Sums across(double end, double outer) const {
        Sums sums{};
        if (straight) {
            // The terms are polynomials of low degree, for which three Gauss points are exact.
            const double half = (end - inner_breaks[0]) / 2;
            for (int i = -1; i <= 1; i++) {
                add(sums, at(end - half + i * half * std::sqrt(0.6), outer),
                    half * (i ? 5 : 8) / 9);
            }
            return sums;
        }
        const auto function = [&](double inner) { return at(inner, outer); };
        for (size_t i = 0; i + 1 < inner_breaks.size() && inner_breaks[i] < end; i++) {
            const bool last = i + 2 == inner_breaks.size() || inner_breaks[i + 1] > end;
            add_adaptively(sums, function, inner_breaks[i], last ? end : inner_breaks[i + 1]);
        }
        return sums;
    }

    // Where the curve has knots, and about where it crosses the surface's.
    std::vector<double> edge_breaks(const BRepAdaptor_Curve2d &curve) const {
        TColStd_Array1OfReal knots(1, curve.NbIntervals(GeomAbs_CN) + 1);
        curve.Intervals(knots, GeomAbs_CN);
        const bool conic = curve.GetType() == GeomAbs_Circle || curve.GetType() == GeomAbs_Ellipse;
        const double first = curve.FirstParameter();
        const double last = curve.LastParameter();
        std::vector<double> breaks =
            conic ? quadrants(first, last) : knots_within(knots, false, first, last);
        const auto outer = [&](double t) { return curve.Value(t).Coord(inner_is_u ? 2 : 1); };
        for (size_t i = breaks.size() - 1; i-- > 0;) {
            const double from = outer(breaks[i]);
            const double to = outer(breaks[i + 1]);
            const double slope = (breaks[i + 1] - breaks[i]) / (to - from);
            const std::vector<double> crossed =
                breaks_within(outer_breaks, std::min(from, to), std::max(from, to));
            for (size_t k = 1; k + 1 < crossed.size() && std::abs(to - from) > 1e-9; k++) {
                double t = breaks[i];
                for (int step = 0; step < 6; step++) {
                    t = std::clamp(t + slope * (crossed[k] - outer(t)), breaks[i], breaks[i + 1]);
                }
                breaks.push_back(t);
            }
        }
        std::sort(breaks.begin(), breaks.end());
        return breaks;
    }

    Sums along_edge(const TopoDS_Edge &edge) const {
        const BRepAdaptor_Curve2d curve(edge, face);
        const auto function = [&](double t) {
            gp_Pnt2d uv;
            gp_Vec2d step;
            curve.D1(t, uv, step);
            const double rate = inner_is_u ? step.Y() : step.X();
            Sums sums{};
            if (rate != 0) {
                add(sums, inner_is_u ? across(uv.X(), uv.Y()) : across(uv.Y(), uv.X()), rate);
            }
            return sums;
        };
        Sums sums{};
        const std::vector<double> breaks = edge_breaks(curve);
        for (size_t i = 0; i + 1 < breaks.size(); i++) {
            add_adaptively(sums, function, breaks[i], breaks[i + 1]);
        }
        return sums;
    }

    TopoDS_Face face;
    GeomAdaptor_Surface surface;
    gp_XYZ origin;
    double scale;
    double outward;
    bool straight = false;
    bool inner_is_u = false;
    std::vector<double> inner_breaks, outer_breaks;
};

// What is below the rounding error becomes zero, so that symmetric parts report plain zeros.
Moments moments_from(const double *sums, const gp_XYZ &origin, double unit, double measure) {
    constexpr double NOISE = 1e-13;
    static constexpr int PRODUCTS[3][3] = {{4, 5, 6}, {5, 7, 8}, {6, 8, 9}};
    Moments moments{};
    if (sums[0] == 0) {
        return moments;
    }
    moments.amount = sums[0] * measure;
    const double noise = NOISE * std::abs(sums[4] + sums[7] + sums[9]);
    for (int i = 0; i < 3; i++) {
        const double at = origin.Coord(i + 1) + sums[1 + i] / sums[0] * unit;
        moments.centroid.at[i] = std::abs(at) < NOISE * unit ? 0 : at;
        for (int j = 0; j < 3; j++) {
            const double second = sums[PRODUCTS[i][j]] - sums[1 + i] * sums[1 + j] / sums[0];
            moments.second[i][j] =
                i != j && std::abs(second) < noise ? 0 : second * measure * unit * unit;
        }
    }
    return moments;
}

} // namespace

std::vector<double> curve_breaks(const Adaptor3d_Curve &curve, double low, double high) {
    if (curve.GetType() == GeomAbs_BSplineCurve) {
        return knots_within(curve.BSpline()->Knots(), curve.BSpline()->IsPeriodic(), low, high);
    }
    const bool conic = curve.GetType() == GeomAbs_Circle || curve.GetType() == GeomAbs_Ellipse;
    return conic ? quadrants(low, high) : std::vector<double>{low, high};
}

std::vector<double> surface_breaks(const Adaptor3d_Surface &surface, bool along_u, double low,
                                   double high) {
    switch (surface.GetType()) {
    case GeomAbs_BSplineSurface:
        return along_u
                   ? knots_within(surface.BSpline()->UKnots(), surface.IsUPeriodic(), low, high)
                   : knots_within(surface.BSpline()->VKnots(), surface.IsVPeriodic(), low, high);
    case GeomAbs_SurfaceOfRevolution:
        return along_u ? quadrants(low, high) : curve_breaks(*surface.BasisCurve(), low, high);
    case GeomAbs_SurfaceOfExtrusion:
        return along_u ? curve_breaks(*surface.BasisCurve(), low, high)
                       : std::vector<double>{low, high};
    case GeomAbs_OffsetSurface:
        return surface_breaks(*surface.BasisSurface(), along_u, low, high);
    case GeomAbs_Cylinder:
    case GeomAbs_Cone:
        return along_u ? quadrants(low, high) : std::vector<double>{low, high};
    case GeomAbs_Sphere:
    case GeomAbs_Torus:
        return quadrants(low, high);
    default:
        return {low, high};
    }
}

Integrals integrate(const TopoDS_Shape &shape) {
    const Box box = loose_bounds(shape);
    if (box_is_empty(box)) {
        return {};
    }
    const gp_XYZ origin = to_xyz(box_centre(box));
    const double unit = std::exp2(std::ceil(std::log2(vec3_length(box_size(box)) / 2)));
    Sums sums{};
    for (TopExp_Explorer each(shape, TopAbs_FACE); each.More(); each.Next()) {
        FaceIntegral(TopoDS::Face(each.Current()), origin, unit).add_to(sums);
    }
    return {moments_from(&sums[VOLUME], origin, unit, unit * unit * unit),
            moments_from(&sums[SURFACE], origin, unit, unit * unit),
            std::hypot(sums[NORMAL], sums[NORMAL + 1], sums[NORMAL + 2]) / sums[SURFACE]};
}
