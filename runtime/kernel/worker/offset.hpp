// Operations that move a solid's faces.
#pragma once

#include "runtime/kernel/worker/solid.hpp"

Solid offset_solid(const Solid &solid, double distance);
Solid hollow(const Solid &solid, double wall, const std::vector<int> &open, const Digest &maker);
// The angle is in degrees.
Solid draft(const Solid &solid, const std::vector<int> &faces, double angle, const gp_Pnt &neutral,
            const gp_Vec &pull);
