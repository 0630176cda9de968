#include "runtime/kernel/worker/offset.hpp"

#include "runtime/kernel/worker/anatomy.hpp"
#include "runtime/kernel/worker/boolean.hpp"
#include "runtime/kernel/worker/measure.hpp"

#include <BRepAdaptor_Surface.hxx>
#include <BRepAlgoAPI_Defeaturing.hxx>
#include <BRepBuilderAPI_Copy.hxx>
#include <BRepBuilderAPI_MakeVertex.hxx>
#include <BRepExtrema_DistShapeShape.hxx>
#include <BRepOffsetAPI_DraftAngle.hxx>
#include <BRepOffset_MakeOffset.hxx>
#include <BRep_Builder.hxx>
#include <TopoDS_Solid.hxx>
#include <gp_Pln.hxx>

#include <algorithm>

namespace {

// Marks the faces that stay where they are, through the steps before an offset.
constexpr Digest STAYS{1, 0};

TopoDS_Shape as_solids(const TopoDS_Shape &shape) {
    std::vector<TopoDS_Shape> solids = parts_of(shape, TopAbs_SOLID);
    if (solids.empty()) {
        TopoDS_Solid solid;
        BRep_Builder().MakeSolid(solid);
        for (const TopoDS_Shape &shell : parts_of(shape, TopAbs_SHELL)) {
            BRep_Builder().Add(solid, shell);
        }
        solids.push_back(solid);
    }
    return compound_of(solids);
}

std::optional<Solid> move_faces(const Solid &solid, double distance, bool intersect_all) {
    BRepBuilderAPI_Copy copier(solid.shape());
    BRepOffset_MakeOffset offset;
    offset.Initialize(copier.Shape(), distance, 1e-7, BRepOffset_Skin, intersect_all, false,
                      GeomAbs_Intersection);
    for (int i = 0; i < solid.face_count(); i++) {
        if (solid.marks[i].has(STAYS)) {
            offset.SetOffsetOnFace(TopoDS::Face(copier.ModifiedShape(solid.face(i))), 0);
        }
    }
    offset.MakeOffsetShape();
    if (!offset.IsDone() || offset.Shape().IsNull()) {
        return {};
    }
    Solid result(as_solids(offset.Shape()));
    result.inherit(solid, [&](const TopoDS_Shape &face) {
        return offset.Generated(copier.ModifiedShape(face));
    });
    return result;
}

// An offset of more than the room there is comes back inside out, yet looks valid.
bool keeps_its_distance(const Solid &solid, const Solid &result, double distance) {
    if (!encloses_volume(result) || (result.volume() - solid.volume()) * distance <= 0 ||
        !is_valid(result.shape())) {
        return false;
    }
    std::vector<TopoDS_Shape> moved;
    for (int i = 0; i < solid.face_count(); i++) {
        if (!solid.marks[i].has(STAYS)) {
            moved.push_back(solid.face(i));
        }
    }
    std::vector<TopoDS_Shape> probes = parts_of(result.shape(), TopAbs_VERTEX);
    for (const Border &border : result.anatomy().borders) {
        probes.push_back(BRepBuilderAPI_MakeVertex(result.anatomy().station(border, 0.5).point));
    }
    const BRepExtrema_DistShapeShape gap(compound_of(probes), compound_of(moved));
    return gap.IsDone() && gap.Value() > std::abs(distance) * (1 - 1e-4) &&
           !runs_through_itself(result, std::vector<bool>(result.face_count(), true));
}

// A round face that shrinks to nothing leaves a sharp edge, so it may as well go first.
Solid without_vanishing_faces(const Solid &solid, double distance) {
    BRepAlgoAPI_Defeaturing removal;
    for (int i = 0; i < solid.face_count(); i++) {
        const Face face = describe_face(solid.face(i));
        const double radius = face.kind == SURFACE_TORUS
                                  ? BRepAdaptor_Surface(solid.face(i), false).Torus().MinorRadius()
                                  : face.radius;
        if (radius > 0 && radius < std::abs(distance) + NEAR && face.concave == (distance > 0)) {
            removal.AddFaceToRemove(solid.face(i));
        }
    }
    if (removal.FacesToRemove().IsEmpty()) {
        return solid;
    }
    removal.SetShape(solid.shape());
    removal.Build();
    if (removal.HasErrors()) {
        return solid;
    }
    Solid result(as_solids(removal.Shape()));
    result.inherit(solid, [&](const TopoDS_Shape &face) { return removal.Modified(face); });
    return result;
}

std::optional<Solid> offset_body(const Solid &body, double distance) {
    const Solid plain = without_vanishing_faces(body, distance);
    for (const bool intersect_all : {false, true}) {
        try {
            std::optional<Solid> result = move_faces(plain, distance, intersect_all);
            if (result && keeps_its_distance(body, *result, distance)) {
                return result;
            }
        } catch (const Standard_Failure &) {
            // The other way may work.
        }
    }
    return {};
}

std::optional<Solid> offset_bodies(const Solid &solid, double distance) {
    std::vector<Solid> results;
    for (const TopoDS_Shape &shape : parts_of(solid.shape(), TopAbs_SOLID)) {
        Solid body(shape);
        body.inherit(solid, [](const TopoDS_Shape &) { return TopTools_ListOfShape(); });
        const std::optional<Solid> result = offset_body(body, distance);
        if (!result) {
            return {};
        }
        results.push_back(*result);
    }
    return combine(Combination::UNION, results);
}

} // namespace

Solid offset_solid(const Solid &solid, double distance) {
    const std::optional<Solid> result = offset_bodies(solid, distance);
    if (!result) {
        throw Fault{FAULT_WALL,
                    "the faces of this solid can't all move by " + number_text(std::abs(distance)) +
                        " mm",
                    "use a smaller distance, or offset it before adding small features"};
    }
    return *result;
}

Solid hollow(const Solid &solid, double wall, const std::vector<int> &open, const Digest &maker) {
    if (int(open.size()) == solid.face_count()) {
        throw Fault{FAULT_EMPTY, "with every face open, nothing is left"};
    }
    Solid marked = solid;
    for (const int face : open) {
        marked.marks[face].tags.push_back(STAYS);
    }
    if (std::optional<Solid> cavity = offset_bodies(marked, -wall)) {
        cavity->mark_all(maker);
        Solid result = combine(Combination::SUBTRACT, {solid, *cavity});
        if (std::abs(result.volume() + cavity->volume() - solid.volume()) < 1e-6 * solid.volume()) {
            return result;
        }
    }
    throw Fault{FAULT_WALL, "walls of " + number_text(wall) + " mm leave no room for a hollow",
                "use thinner walls, or hollow it before adding small features"};
}

Solid draft(const Solid &solid, const std::vector<int> &faces, double angle, const gp_Pnt &neutral,
            const gp_Vec &pull) {
    const Fault unfit{FAULT_SHAPE, "these faces can't take a draft of " + number_text(angle) + "°",
                      "draft suits flat and round faces that run along the pull, and that don't "
                      "meet when tilted"};
    if (angle == 0 || !(pull.Magnitude() > 1e-12)) {
        throw Fault{FAULT_SHAPE, "a draft needs an angle and a direction"};
    }
    try {
        BRepBuilderAPI_Copy copier(solid.shape());
        BRepOffsetAPI_DraftAngle tilt(copier.Shape());
        for (const int face : faces) {
            const TopoDS_Shape copy = copier.ModifiedShape(solid.face(face));
            tilt.Add(TopoDS::Face(copy.Oriented(solid.face(face).Orientation())), pull,
                     angle * M_PI / 180, gp_Pln(neutral, pull));
            if (!tilt.AddDone()) {
                throw Fault(unfit);
            }
        }
        tilt.Build();
        Solid result(as_solids(tilt.Shape()));
        if (encloses_volume(result) && is_valid(result.shape()) &&
            result.face_count() == solid.face_count() &&
            !runs_through_itself(result, std::vector<bool>(result.face_count(), true))) {
            result.marks = solid.marks;
            return result;
        }
    } catch (const Standard_Failure &) {
        // Reported as any other failure to fit.
    }
    throw Fault(unfit);
}
