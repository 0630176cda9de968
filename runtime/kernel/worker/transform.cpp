#include "runtime/kernel/worker/transform.hpp"

#include "runtime/kernel/worker/anatomy.hpp"

#include <BRepBuilderAPI_GTransform.hxx>
#include <BRepBuilderAPI_Transform.hxx>
#include <BRepTools_ReShape.hxx>
#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <Geom_Plane.hxx>
#include <gp_GTrsf.hxx>

namespace {

// Open CASCADE stretches by making every surface a spline. Flat faces get their planes back.
TopoDS_Shape stretched(const TopoDS_Shape &shape, const Transform &map) {
    const gp_GTrsf general(gp_Mat(to_xyz(map.axes[0]), to_xyz(map.axes[1]), to_xyz(map.axes[2])),
                           to_xyz(map.origin));
    const Solid before(shape);
    const Solid after(BRepBuilderAPI_GTransform(shape, general, true));
    BRepTools_ReShape reshape;
    for (int i = 0; i < before.face_count(); i++) {
        const Face flat = describe_face(before.face(i));
        if (flat.kind != SURFACE_PLANE) {
            continue;
        }
        const TopoDS_Face spline = TopoDS::Face(after.face(i).Oriented(TopAbs_FORWARD));
        const Handle(Geom_Plane) plane = new Geom_Plane(
            gp_Pnt(to_xyz(transform_point(map, flat.point))), gp_Dir(sample_normals(spline)[0]));
        TopoDS_Face face;
        BRep_Builder().MakeFace(face, plane, BRep_Tool::Tolerance(spline));
        for (const TopoDS_Shape &wire : parts_of(spline, TopAbs_WIRE)) {
            BRep_Builder().Add(face, wire);
        }
        reshape.Replace(spline, face);
    }
    return reshape.Apply(after.shape());
}

} // namespace

gp_Trsf to_trsf(const Transform &map) {
    gp_Trsf trsf;
    Transform turn = map;
    turn.origin = vec3(0, 0, 0);
    if (transform_is_identity(turn)) {
        trsf.SetTranslation(gp_Vec(to_xyz(map.origin)));
        return trsf;
    }
    const Vec3 *axes = map.axes;
    trsf.SetValues(axes[0].x, axes[1].x, axes[2].x, map.origin.x, axes[0].y, axes[1].y, axes[2].y,
                   map.origin.y, axes[0].z, axes[1].z, axes[2].z, map.origin.z);
    return trsf;
}

TopoDS_Shape transformed(const TopoDS_Shape &shape, const gp_Trsf &map) {
    return BRepBuilderAPI_Transform(shape, map, true);
}

TopoDS_Shape transformed(const TopoDS_Shape &shape, const Transform &map) {
    return transform_uniform_scale(map) > 0 ? transformed(shape, to_trsf(map))
                                            : stretched(shape, map);
}

TopoDS_Shape moved(const TopoDS_Shape &shape, const gp_Vec &by) {
    return transformed(shape, transform_move(to_vec3(by.XYZ())));
}
