// Each leg is an extrusion or a revolution, so the faces are exact, and a union joins them.
#include "runtime/kernel/worker/sweep.hpp"

#include "runtime/kernel/worker/forms.hpp"
#include "runtime/kernel/worker/measure.hpp"
#include "runtime/kernel/worker/transform.hpp"

namespace {

gp_Vec heading_at(const Leg &leg, const gp_Pnt &point) {
    return (leg.angle == 0 ? gp_Vec(leg.from, leg.to)
                           : gp_Vec(leg.axis.Direction()).Crossed({leg.axis.Location(), point}))
        .Normalized();
}

void add_line(Path &path, const gp_Pnt &from, const gp_Pnt &to) {
    if (from.Distance(to) > NEAR) {
        path.legs.push_back({from, to, {}, 0});
    }
}

Path checked(const Path &path) {
    if (path.legs.empty()) {
        throw Fault{FAULT_SHAPE, "the path has no length"};
    }
    return path;
}

double turn_between(const gp_Vec &in, const gp_Vec &out) {
    const double turn = in.Angle(out);
    if (turn > M_PI - 1e-3) {
        throw Fault{FAULT_SHAPE, "the path turns straight back on itself"};
    }
    return turn > PARALLEL ? turn : 0;
}

// A corner where two legs are cut to meet.
struct Mitre {
    gp_Pnt corner;
    gp_Vec in, out;
    double turn;

    Mitre(const Leg &before, const Leg &after)
        : corner(after.from), in(heading_at(before, before.to)), out(heading_at(after, after.from)),
          turn(turn_between(in, out)) {
    }
};

Solid sweep_leg(TopoDS_Shape faces, const gp_Vec &normal, const Leg &leg, double before,
                double after) {
    if (leg.angle == 0) {
        const gp_Vec forward = heading_at(leg, leg.from);
        return prism_of(moved(faces, forward * -before),
                        forward * (before + leg.from.Distance(leg.to) + after));
    }
    // A point moves across the profile's plane at a rate that is linear in its place.
    const gp_Vec gradient = normal.Crossed(leg.axis.Direction());
    const Range rates = extent(faces, gradient.Normalized().XYZ());
    const double axis = gradient.Normalized().Dot(leg.axis.Location().XYZ());
    const double radius = leg.from.Distance(leg.axis.Location());
    if (rates.low < axis - NEAR && rates.high > axis + NEAR) {
        throw Fault{FAULT_SHAPE, "the section is too wide to follow a bend of radius " +
                                     number_text(radius) + " mm"};
    }
    gp_Trsf back;
    back.SetRotation(leg.axis, -before / radius);
    faces = transformed(faces, back);
    return revolution_of(faces, leg.axis, leg.angle + (before + after) / radius);
}

} // namespace

Path track_path(const std::vector<double> &numbers) {
    Path path;
    for (size_t i = 0; i + 3 < numbers.size(); i += 3) {
        const gp_Pnt from(numbers[i], numbers[i + 1], 0);
        const gp_Pnt to(numbers[i + 3], numbers[i + 4], 0);
        if (const std::optional<Bend> bend = bend_of(from, to, numbers[i + 2])) {
            const gp_Ax1 axis(bend->centre, bend->angle > 0 ? gp::DZ() : -gp::DZ());
            path.legs.push_back({from, to, axis, std::abs(bend->angle)});
        } else {
            add_line(path, from, to);
        }
    }
    return checked(path);
}

Path route_path(const std::vector<double> &numbers) {
    const double bend = numbers[0];
    Path straight;
    for (size_t i = 1; i + 3 < numbers.size(); i += 3) {
        add_line(straight, {numbers[i], numbers[i + 1], numbers[i + 2]},
                 {numbers[i + 3], numbers[i + 4], numbers[i + 5]});
    }
    Path path;
    gp_Pnt at = checked(straight).legs[0].from;
    for (size_t i = 0; i + 1 < straight.legs.size(); i++) {
        const Mitre mitre(straight.legs[i], straight.legs[i + 1]);
        const double setback = bend * std::tan(mitre.turn / 2);
        if (setback > at.Distance(mitre.corner) + NEAR ||
            setback > mitre.corner.Distance(straight.legs[i + 1].to) + NEAR) {
            throw Fault{FAULT_SHAPE, "a bend of radius " + number_text(bend) +
                                         " mm doesn't fit between the path's corners"};
        }
        const gp_Pnt start = mitre.corner.Translated(mitre.in * -setback);
        add_line(path, at, start);
        at = mitre.corner.Translated(mitre.out * setback);
        if (setback > NEAR) {
            const gp_Vec axis = mitre.in.Crossed(mitre.out).Normalized();
            const gp_Pnt centre = start.Translated(axis.Crossed(mitre.in) * bend);
            path.legs.push_back({start, at, {centre, axis}, mitre.turn});
        }
    }
    add_line(path, at, straight.legs.back().to);
    return path;
}

Path place_path(const Path &path, const Transform &map) {
    const double scale = transform_uniform_scale(map);
    const double hand = transform_determinant(map) < 0 ? -1 : 1;
    const auto point = [&](const gp_Pnt &at) {
        return gp_Pnt(to_xyz(transform_point(map, to_vec3(at.XYZ()))));
    };
    const auto axis = [&](const gp_Ax1 &line, double sense) {
        if (scale == 0) {
            throw Fault{FAULT_SHAPE, "a curved path can't be stretched"};
        }
        const Vec3 direction = transform_direction(map, to_vec3(line.Direction().XYZ()));
        return gp_Ax1(point(line.Location()), to_xyz(direction) * sense);
    };
    Path placed;
    for (const Leg &leg : path.legs) {
        placed.legs.push_back({point(leg.from), point(leg.to),
                               leg.angle == 0 ? leg.axis : axis(leg.axis, hand), leg.angle});
    }
    if (const std::optional<Helix> &helix = path.helix) {
        placed.helix = Helix{axis(helix->axis, 1), helix->pitch * scale, helix->turns * hand};
    }
    return placed;
}

Solid sweep(const Profile &profile, const Path &path) {
    if (path.helix) {
        return screw(profile, *path.helix);
    }
    const std::vector<Leg> &legs = path.legs;
    const TopoDS_Shape faces = profile.placed();
    if (std::abs(profile.normal().Dot(heading_at(legs[0], legs[0].from))) < 1e-3) {
        throw Fault{FAULT_SHAPE,
                    "the path sets off in the plane of the section, so it has no volume",
                    "stand the section across the start of the path"};
    }
    const Box box = loose_bounds(faces);
    const double reach =
        legs[0].from.Distance(to_xyz(box_centre(box))) + vec3_length(box_size(box)) / 2;
    const bool closed = legs.back().to.Distance(legs[0].from) < NEAR;
    gp_Trsf motion;
    std::vector<Solid> pieces;
    for (size_t i = 0; i < legs.size(); i++) {
        const Leg &leg = legs[i];
        const Mitre ends[2] = {
            i > 0 || closed
                ? Mitre(legs[(i + legs.size() - 1) % legs.size()], leg)
                : Mitre({leg.from, leg.from.Translated(heading_at(leg, leg.from)), {}, 0}, leg),
            i + 1 < legs.size() || closed
                ? Mitre(leg, legs[(i + 1) % legs.size()])
                : Mitre(leg, {leg.to, leg.to.Translated(heading_at(leg, leg.to)), {}, 0})};
        double extra[2] = {};
        std::vector<Solid> cuts{Solid()};
        for (int end = 0; end < 2; end++) {
            if (ends[end].turn > 0) {
                extra[end] = reach * (0.25 + 1 / std::cos(ends[end].turn / 2));
                cuts.push_back(block_beyond(ends[end].corner,
                                            (ends[end].in + ends[end].out) * (end == 0 ? -1 : 1),
                                            2 * (reach + extra[end])));
            }
        }
        cuts[0] = sweep_leg(transformed(faces, motion), profile.normal().Transformed(motion), leg,
                            extra[0], extra[1]);
        pieces.push_back(combine(Combination::SUBTRACT, cuts));
        gp_Trsf step;
        if (leg.angle == 0) {
            step.SetTranslation(leg.from, leg.to);
        } else {
            step.SetRotation(leg.axis, leg.angle);
        }
        motion.PreMultiply(step);
        if (ends[1].turn > 0) {
            step.SetRotation({leg.to, ends[1].in.Crossed(ends[1].out)}, ends[1].turn);
            motion.PreMultiply(step);
        }
    }
    return combine(Combination::UNION, pieces);
}
