// How far a fitted intersection curve strays from a surface, which becomes its edge's tolerance.
// Open CASCADE seeks the maximum with a particle swarm, at a third of the cost of a cross hole.
// This takes the place of that function in the version that it was compared with.
#include "runtime/kernel/worker/measure.hpp"

#include <Adaptor3d_CurveOnSurface.hxx>
#include <Geom2dAdaptor_Curve.hxx>
#include <GeomAdaptor_Curve.hxx>
#include <GeomAdaptor_Surface.hxx>
#include <GeomLib_CheckCurveOnSurface.hxx>
#include <IntTools_Tools.hxx>
#include <Standard_Version.hxx>

#include <algorithm>
#include <utility>

#if OCC_VERSION_MAJOR == 7 && OCC_VERSION_MINOR == 6

namespace {

struct Gap {
    double at, size;
};

// Between knots the gap is smooth, and has about as many peaks as the splines have degrees. They
// crowd toward the knots, as Chebyshev's points do.
std::vector<double> samples_along(const Adaptor3d_Curve &curve, const Adaptor2d_Curve2d &trace) {
    constexpr int SAMPLES_A_DEGREE = 4;
    TColStd_Array1OfReal knots(1, trace.NbIntervals(GeomAbs_CN) + 1);
    trace.Intervals(knots, GeomAbs_CN);
    std::vector<double> breaks = curve_breaks(curve, curve.FirstParameter(), curve.LastParameter());
    breaks.insert(breaks.end(), knots.begin(), knots.end());
    std::sort(breaks.begin(), breaks.end());
    breaks.erase(std::unique(breaks.begin(), breaks.end()), breaks.end());
    const int steps = SAMPLES_A_DEGREE * (1 + std::max(curve.Degree(), trace.Degree()));
    std::vector<double> samples{breaks[0]};
    for (size_t span = 1; span < breaks.size(); span++) {
        for (int i = 1; i <= steps; i++) {
            const double share = (1 + std::cos(M_PI * i / steps)) / 2;
            samples.push_back(breaks[span] - share * (breaks[span] - breaks[span - 1]));
        }
    }
    return samples;
}

template <typename Measure> Gap climb(const Measure &measure, double low, Gap peak, double high) {
    constexpr int HALVINGS = 10;
    for (int i = 0; i < HALVINGS; i++) {
        const Gap before = measure((low + peak.at) / 2);
        const Gap after = measure((peak.at + high) / 2);
        if (before.size > peak.size && before.size >= after.size) {
            high = std::exchange(peak, before).at;
        } else if (after.size > peak.size) {
            low = std::exchange(peak, after).at;
        } else {
            low = before.at;
            high = after.at;
        }
    }
    return peak;
}

Gap widest_gap(const Adaptor3d_Curve &curve, const Adaptor3d_CurveOnSurface &trace) {
    const auto measure = [&](double at) {
        return Gap{at, curve.Value(at).Distance(trace.Value(at))};
    };
    std::vector<Gap> gaps;
    Gap widest{curve.FirstParameter(), 0};
    for (const double at : samples_along(curve, *trace.GetCurve())) {
        gaps.push_back(measure(at));
        widest = gaps.back().size > widest.size ? gaps.back() : widest;
    }
    for (size_t i = 0; i < gaps.size(); i++) {
        const Gap &before = gaps[i - (i > 0)];
        const Gap &after = gaps[i + (i + 1 < gaps.size())];
        if (gaps[i].size >= std::max({before.size, after.size, 0.7 * widest.size})) {
            const Gap peak = climb(measure, before.at, gaps[i], after.at);
            widest = peak.size > widest.size ? peak : widest;
        }
    }
    return widest;
}

} // namespace

Standard_Boolean IntTools_Tools::ComputeTolerance(
    const Handle(Geom_Curve) & theCurve3D, const Handle(Geom2d_Curve) & theCurve2D,
    const Handle(Geom_Surface) & theSurf, const Standard_Real theFirst, const Standard_Real theLast,
    Standard_Real &theMaxDist, Standard_Real &theMaxPar, const Standard_Real theTolRange,
    const Standard_Boolean theToRunParallel) {
    constexpr double MARGIN = 1 + 1e-5; // the library's own
    const Handle(GeomAdaptor_Curve) curve = new GeomAdaptor_Curve(theCurve3D, theFirst, theLast);
    const Handle(Adaptor3d_CurveOnSurface) trace = new Adaptor3d_CurveOnSurface(
        new Geom2dAdaptor_Curve(theCurve2D, theFirst, theLast), new GeomAdaptor_Surface(theSurf));
    Gap gap{};
    // Elsewhere the gap has kinks at the surface's knots, or peaks near its poles.
    if (curve->GetType() == GeomAbs_BSplineCurve &&
        trace->GetCurve()->GetType() == GeomAbs_BSplineCurve &&
        trace->GetSurface()->GetType() <= GeomAbs_Cylinder) {
        gap = widest_gap(*curve, *trace);
    } else {
        GeomLib_CheckCurveOnSurface check(curve, theTolRange);
        check.Perform(trace, theToRunParallel);
        if (!check.IsDone()) {
            return false;
        }
        gap = {check.MaxParameter(), check.MaxDistance()};
    }
    theMaxDist = MARGIN * gap.size;
    theMaxPar = gap.at;
    return true;
}

#endif
