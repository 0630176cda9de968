#include "runtime/kernel/worker/forms.hpp"

#include "runtime/kernel/worker/anatomy.hpp"
#include "runtime/kernel/worker/measure.hpp"
#include "runtime/kernel/worker/offset.hpp"
#include "runtime/kernel/worker/transform.hpp"

#include <BRepBuilderAPI_MakeEdge.hxx>
#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepPrimAPI_MakeBox.hxx>
#include <BRepPrimAPI_MakePrism.hxx>
#include <BRepPrimAPI_MakeRevol.hxx>
#include <BRepPrimAPI_MakeSphere.hxx>
#include <BSplCLib.hxx>
#include <GeomConvert.hxx>
#include <Geom_BSplineCurve.hxx>
#include <Geom_BSplineSurface.hxx>
#include <Geom_Ellipse.hxx>
#include <Geom_TrimmedCurve.hxx>
#include <gp_Elips.hxx>
#include <math_Gauss.hxx>
#include <math_Matrix.hxx>

namespace {

Solid bodies_of(const TopoDS_Shape &shape) {
    Solid solid(compound_of(parts_of(shape, TopAbs_SOLID)));
    if (!encloses_volume(solid)) {
        throw Fault{FAULT_SHAPE, "this gives a shape with no volume"};
    }
    return solid;
}

Solid tapered(const Profile &profile, const Solid &prism, const gp_Vec &by, double taper) {
    std::vector<int> sides;
    bool analytic = true;
    for (int i = 0; i < prism.face_count(); i++) {
        if (std::abs(sample_normals(prism.face(i))[0].Dot(profile.normal())) < 0.5) {
            sides.push_back(i);
            analytic = analytic && describe_face(prism.face(i)).kind != SURFACE_OTHER;
        }
    }
    const double inset = by.Magnitude() * std::tan(taper * M_PI / 180);
    try {
        if (analytic) {
            return draft(prism, sides, taper, to_xyz(profile.frame.origin), by);
        }
        const Transform move = transform_move(to_vec3(by.XYZ()));
        return loft({profile, place_profile(offset_profile(profile, -inset), move)});
    } catch (const Fault &) {
        throw Fault{FAULT_SHAPE,
                    "with a taper of " + number_text(taper) + "°, the sides meet before the end",
                    "each side moves by " + number_text(std::abs(inset)) +
                        " mm; use a smaller angle or length"};
    }
}

// Clamped. A surface through points has a knot at each point but the two next to the ends.
struct Basis {
    Basis(int count, bool through)
        : degree(std::min(3, count - 1)), knots(1, count - degree + 1),
          multiplicities(1, knots.Length()), weights(1, count, 1, count, 0) {
        const int last = knots.Upper();
        for (int i = 1; i <= last; i++) {
            const bool end = i == 1 || i == last;
            knots(i) = through && !end ? double(i) / (count - 1) : double(i - 1) / (last - 1);
            multiplicities(i) = end ? degree + 1 : 1;
        }
        TColStd_Array1OfReal flat(1, count + degree + 1);
        BSplCLib::KnotSequence(knots, multiplicities, flat);
        math_Matrix values(1, 1, 1, degree + 1);
        for (int i = 1; i <= count; i++) {
            int first = 0;
            BSplCLib::EvalBsplineBasis(0, degree + 1, flat, double(i - 1) / (count - 1), first,
                                       values);
            for (int k = 0; k <= degree; k++) {
                weights(i, first + k) = values(1, k + 1);
            }
        }
    }

    int degree;
    TColStd_Array1OfReal knots;
    TColStd_Array1OfInteger multiplicities;
    math_Matrix weights; // of each control point, at evenly spaced parameters
};

// The inverse method: the points are U P V', so the control points P come from two inversions.
void interpolate(TColgp_Array2OfPnt &grid, const Basis &u, const Basis &v) {
    const math_Matrix left = u.weights.Inverse();
    const math_Matrix right = v.weights.Inverse().Transposed();
    for (int axis = 1; axis <= 3; axis++) {
        math_Matrix values(1, grid.NbRows(), 1, grid.NbColumns());
        for (int i = 0; i < grid.Size(); i++) {
            const int row = i / grid.NbColumns() + 1;
            const int column = i % grid.NbColumns() + 1;
            values(row, column) = grid(row, column).Coord(axis);
        }
        const math_Matrix solved = left * values * right;
        for (int i = 0; i < grid.Size(); i++) {
            const int row = i / grid.NbColumns() + 1;
            const int column = i % grid.NbColumns() + 1;
            grid(row, column).SetCoord(axis, solved(row, column));
        }
    }
}

bool folds_over(const Geom_BSplineSurface &surface) {
    const int rows = 4 * surface.NbUPoles();
    const int columns = 4 * surface.NbVPoles();
    Range upward;
    for (int i = 0; i < rows; i++) {
        for (int j = 0; j < columns; j++) {
            gp_Pnt point;
            gp_Vec du;
            gp_Vec dv;
            surface.D1((i + 0.5) / rows, (j + 0.5) / columns, point, du, dv);
            upward.include(du.Crossed(dv).Z());
        }
    }
    return upward.low < NEAR * NEAR && upward.high > -NEAR * NEAR;
}

} // namespace

Solid prism_of(const TopoDS_Shape &faces, const gp_Vec &by) {
    return bodies_of(BRepPrimAPI_MakePrism(faces, by, true));
}

Solid revolution_of(const TopoDS_Shape &faces, const gp_Ax1 &axis, double angle) {
    const gp_Ax1 forward = angle > 0 ? axis : axis.Reversed();
    const bool whole = std::abs(angle) > 2 * M_PI - 1e-9;
    return bodies_of(
        BRepPrimAPI_MakeRevol(faces, forward, whole ? 2 * M_PI : std::abs(angle), true));
}

Solid block_beyond(const gp_Pnt &point, const gp_Vec &normal, double size) {
    gp_Ax2 frame(point, normal);
    frame.Translate((gp_Vec(frame.XDirection()) + gp_Vec(frame.YDirection())) * -size);
    return Solid(BRepPrimAPI_MakeBox(frame, 2 * size, 2 * size, size).Solid());
}

Solid extrude(const Profile &profile, double distance, double taper) {
    const gp_Vec by = profile.normal() * distance;
    const Solid prism = merged(prism_of(profile.placed(), by));
    return taper == 0 ? prism : tapered(profile, prism, by, taper);
}

Solid revolve(const Profile &profile, double angle) {
    const TopoDS_Shape faces = profile.placed();
    if (std::abs(profile.normal().Z()) > PARALLEL ||
        std::abs(profile.normal().Dot(to_xyz(profile.frame.origin))) > NEAR) {
        throw Fault{FAULT_SHAPE,
                    "the axis must lie in the plane of the outline that turns about it"};
    }
    const Range radii = extent(faces, profile.normal().Crossed(gp::DZ()).XYZ());
    if (radii.low < -NEAR && radii.high > NEAR) {
        throw Fault{FAULT_SHAPE, "the outline crosses the axis that it turns about",
                    "it must lie on one side of the axis, and may touch it"};
    }
    return merged(revolution_of(faces, gp::OZ(), angle * M_PI / 180));
}

Solid ellipsoid(double rx, double ry, double rz) {
    if (rx == ry && ry == rz) {
        return Solid(BRepPrimAPI_MakeSphere(rx).Solid());
    }
    if (rx != ry && ry != rz && rx != rz) {
        return Solid(transformed(ellipsoid(1, 1, 1).shape(), transform_scale(vec3(rx, ry, rz))));
    }
    const gp_Dir axis = rx == ry ? gp::DZ() : ry == rz ? gp::DX() : gp::DY();
    const gp_Dir spoke = ry == rz ? gp::DY() : gp::DX();
    const double polar = rx == ry ? rz : ry == rz ? rx : ry;
    const double equator = ry == rz ? ry : rx;
    const bool prolate = polar > equator;
    const gp_Ax2 frame({}, spoke.Crossed(axis), prolate ? -axis : -spoke);
    const gp_Elips ellipse(frame, std::max(polar, equator), std::min(polar, equator));
    const double start = prolate ? 0 : M_PI_2;
    // STEP would keep the whole of an ellipse, whose revolution covers the spheroid twice.
    const Handle(Geom_Curve) arc = GeomConvert::CurveToBSplineCurve(
        new Geom_TrimmedCurve(new Geom_Ellipse(ellipse), start, start + M_PI),
        Convert_QuasiAngular);
    const gp_Pnt pole(axis.XYZ() * polar);
    const TopoDS_Face half =
        flat_face({BRepBuilderAPI_MakeEdge(arc), line_edge(pole, pole.Mirrored(gp_Pnt()))});
    return revolution_of(half, gp_Ax1({}, axis), 2 * M_PI);
}

Solid sheet(bool through, double thickness, int rows, int columns, const double *points) {
    TColgp_Array2OfPnt grid(1, rows, 1, columns);
    TColStd_Array2OfReal weights(1, rows, 1, columns);
    for (int i = 0; i < rows * columns; i++, points += 4) {
        grid(i / columns + 1, i % columns + 1) = gp_Pnt(points[0], points[1], points[2]);
        weights(i / columns + 1, i % columns + 1) = through ? 1 : points[3];
    }
    const Basis u(rows, through);
    const Basis v(columns, through);
    if (through) {
        interpolate(grid, u, v);
    }
    const Handle(Geom_BSplineSurface) surface = new Geom_BSplineSurface(
        grid, weights, u.knots, v.knots, u.multiplicities, v.multiplicities, u.degree, v.degree);
    if (folds_over(*surface)) {
        throw Fault{FAULT_SHAPE,
                    "the surface folds over or stands upright, so it has no upper side",
                    "list the points a row at a time, as they lie when seen from above"};
    }
    return prism_of(BRepBuilderAPI_MakeFace(surface, NEAR), {0, 0, thickness});
}
