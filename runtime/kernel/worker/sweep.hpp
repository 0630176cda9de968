// Paths, and profiles carried along them.
#pragma once

#include "runtime/kernel/worker/profile.hpp"

#include <gp_Ax1.hxx>

// A line, or an arc counter-clockwise about its axis.
struct Leg {
    gp_Pnt from, to;
    gp_Ax1 axis;
    double angle; // 0 for a line
};

// Turning about an axis while rising along it.
struct Helix {
    gp_Ax1 axis;
    double pitch;
    double turns; // negative when it is left-handed
};

struct Path {
    std::vector<Leg> legs;
    std::optional<Helix> helix;
};

// X, Y and bulge for each point.
Path track_path(const std::vector<double> &numbers);
// The bend's radius, then X, Y and Z for each point.
Path route_path(const std::vector<double> &numbers);
Path place_path(const Path &path, const Transform &map);

Solid sweep(const Profile &profile, const Path &path);
Solid screw(const Profile &profile, const Helix &helix);
// A radius and a height for each corner of one pitch. A negative pitch is left-handed.
Solid threaded_rod(double length, double pitch, const std::vector<double> &form);
