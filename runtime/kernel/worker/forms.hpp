// Solids that are made from profiles and numbers.
#pragma once

#include "runtime/kernel/worker/profile.hpp"

#include <gp_Ax1.hxx>

// Angles are in degrees.
Solid extrude(const Profile &profile, double distance, double taper);
Solid revolve(const Profile &profile, double angle);
Solid ellipsoid(double rx, double ry, double rz);
// X, Y, Z and weight for each point, a row at a time.
Solid sheet(bool through, double thickness, int rows, int columns, const double *points);
Solid loft(const std::vector<Profile> &sections);

// Of flat faces, wherever they stand. The angle is in radians.
Solid prism_of(const TopoDS_Shape &faces, const gp_Vec &by);
Solid revolution_of(const TopoDS_Shape &faces, const gp_Ax1 &axis, double angle);
// Stands in for the half-space beyond a plane, as far as `size` from the point.
Solid block_beyond(const gp_Pnt &point, const gp_Vec &normal, double size);
