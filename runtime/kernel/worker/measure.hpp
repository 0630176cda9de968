// Figures from the exact surfaces.
#pragma once

#include "runtime/kernel/worker/solid.hpp"

class Adaptor3d_Curve;
class Adaptor3d_Surface;

struct Range {
    double low = INFINITY;
    double high = -INFINITY;

    void include(double value) {
        low = std::min(low, value);
        high = std::max(high, value);
    }
    double size() const {
        return high - low;
    }
};

// The volume is negative for a shell that is inside out, and means nothing for an open one.
Integrals integrate(const TopoDS_Shape &shape);
// The least and greatest of the dot product of a point and a unit direction.
Range extent(const TopoDS_Shape &shape, const gp_XYZ &direction);
Box tight_bounds(const TopoDS_Shape &shape);
// Quicker, and never too small.
Box loose_bounds(const TopoDS_Shape &shape);
double distance_to(const gp_Pnt &point, const TopoDS_Shape &shape);
bool boxes_meet(const Box &a, const Box &b);

// The parameters from `low` to `high`, both included, between which it is smooth and turns little.
std::vector<double> curve_breaks(const Adaptor3d_Curve &curve, double low, double high);
std::vector<double> surface_breaks(const Adaptor3d_Surface &surface, bool along_u, double low,
                                   double high);
