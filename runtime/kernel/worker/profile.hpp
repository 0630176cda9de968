// Flat regions, each kept in the XY plane beside the frame that it stands in.
#pragma once

#include "runtime/kernel/worker/boolean.hpp"

#include <gp_Ax2.hxx>

struct Profile {
    Solid region;    // its faces look along +Z; an apex has none
    Transform frame; // rigid and right-handed

    bool is_apex() const {
        return region.face_count() == 0;
    }
    gp_Vec normal() const {
        return to_xyz(frame.axes[2]);
    }
    // Where it stands. An apex is a fault.
    TopoDS_Shape placed() const;
};

// The arc that a bulge gives: its centre and its signed angle.
struct Bend {
    gp_Pnt centre;
    double angle;
};

// None for a line.
std::optional<Bend> bend_of(const gp_Pnt &from, const gp_Pnt &to, double bulge);

Profile apex_profile();
Profile ellipse_profile(double rx, double ry);
// X, Y and bulge for each point.
Profile outline_profile(const std::vector<double> &numbers);
// The loop lies in the XY plane of the frame.
Profile profile_within(const TopoDS_Wire &loop, const Transform &frame);
Profile section_profile(const Solid &solid, const Transform &frame);
Profile place_profile(const Profile &profile, const Transform &map);
Profile combine_profiles(Combination how, const std::vector<Profile> &operands);
// Tells, by its middle in the region's own plane, whether a side stays where it is.
using Stays = std::function<bool(const gp_Pnt &)>;
Profile offset_profile(const Profile &profile, double distance, const Stays &stays = {});
