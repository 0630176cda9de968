#include "runtime/kernel/worker/offset.hpp"

#include "runtime/kernel/worker/anatomy.hpp"
#include "runtime/kernel/worker/budget.hpp"
#include "runtime/kernel/worker/forms.hpp"
#include "runtime/kernel/worker/measure.hpp"

#include <BRepAdaptor_Surface.hxx>
#include <BRepAlgoAPI_Defeaturing.hxx>
#include <BRepBuilderAPI_Copy.hxx>
#include <BRepBuilderAPI_MakeEdge.hxx>
#include <BRepBuilderAPI_MakeVertex.hxx>
#include <BRepBuilderAPI_MakeWire.hxx>
#include <BRepExtrema_DistShapeShape.hxx>
#include <BRepOffsetAPI_DraftAngle.hxx>
#include <BRepOffset_MakeOffset.hxx>
#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <TopExp.hxx>
#include <TopoDS_Solid.hxx>
#include <gp_Lin.hxx>
#include <gp_Pln.hxx>

#include <algorithm>

namespace {

// Tags for the faces that don't move with the rest.
constexpr Digest STAYS{1, 0};
constexpr Digest RETREATS{2, 0}; // it moves the other way

constexpr int DEEPEST_MAKING = 12;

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
        if (const bool stays = solid.marks[i].has(STAYS); stays || solid.marks[i].has(RETREATS)) {
            offset.SetOffsetOnFace(TopoDS::Face(copier.ModifiedShape(solid.face(i))),
                                   stays ? 0 : -distance);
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

// Points along the borders, but for those between faces that stay.
TopoDS_Shape border_points(const Solid &solid) {
    std::vector<TopoDS_Shape> points;
    for (const Border &border : solid.anatomy().borders) {
        const bool stays =
            solid.marks[border.faces[0]].has(STAYS) && solid.marks[border.faces[1]].has(STAYS);
        for (int i = 0; i < 3 && !stays; i++) {
            points.push_back(
                BRepBuilderAPI_MakeVertex(solid.anatomy().station(border, i / 3.0).point));
        }
    }
    return compound_of(points);
}

bool are_apart(const TopoDS_Shape &points, const std::vector<TopoDS_Shape> &faces,
               double distance) {
    if (parts_of(points, TopAbs_VERTEX).empty()) {
        return true;
    }
    const BRepExtrema_DistShapeShape gap(points, compound_of(faces));
    return gap.IsDone() && gap.Value() > std::abs(distance) * (1 - 1e-4);
}

// Open CASCADE may give a valid solid that is inside out, or that has lost a hole or a flat.
bool keeps_its_distance(const Solid &solid, const Solid &result, double distance) {
    if (!encloses_volume(result) || !is_valid(result.shape())) {
        return false;
    }
    std::vector<TopoDS_Shape> moved;
    for (int i = 0; i < solid.face_count(); i++) {
        if (solid.marks[i].has(RETREATS)) {
            return true; // it is one operand, and the whole is checked
        }
        if (!solid.marks[i].has(STAYS)) {
            moved.push_back(solid.face(i));
        }
    }
    const double smaller = (distance < 0 ? result : solid).volume();
    return (result.volume() - solid.volume()) * distance > 0 &&
           are_apart(border_points(result), moved, distance) &&
           are_apart(border_points(solid), parts_of(result.shape(), TopAbs_FACE), distance) &&
           !runs_through_itself(result, std::vector<bool>(result.face_count(), true)) &&
           amount_of(combine_roughly(Combination::INTERSECT, {solid, result})) >
               smaller * (1 - 1e-6);
}

// The round faces that shrink to nothing, and those that only they hold, as the end of a thin post.
std::vector<bool> find_vanishing(const Solid &solid, double distance) {
    std::vector<bool> vanishing;
    for (int i = 0; i < solid.face_count(); i++) {
        const Face face = describe_face(solid.face(i));
        const double radius = face.kind == SURFACE_TORUS
                                  ? BRepAdaptor_Surface(solid.face(i), false).Torus().MinorRadius()
                                  : face.radius;
        vanishing.push_back(radius > 0 && radius < std::abs(distance) + NEAR &&
                            face.concave == (distance > 0));
    }
    const Anatomy &anatomy = solid.anatomy();
    for (int i = 0; i < solid.face_count(); i++) {
        const std::vector<int> &around = anatomy.borders_of[i];
        if (around.size() == 1 && anatomy.borders[around[0]].crease != Crease::SMOOTH) {
            const int *faces = anatomy.borders[around[0]].faces;
            vanishing[i] = vanishing[i] || vanishing[faces[0] == i ? faces[1] : faces[0]];
        }
    }
    return vanishing;
}

// What would vanish leaves a sharp edge or nothing, so it may as well go first.
Solid without_vanishing_faces(const Solid &solid, double distance) {
    BRepAlgoAPI_Defeaturing removal;
    const std::vector<bool> vanishing = find_vanishing(solid, distance);
    for (int i = 0; i < solid.face_count(); i++) {
        if (vanishing[i]) {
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

// The axis of a body whose every face goes right round it.
std::optional<gp_Ax1> lathe_axis(const Solid &body) {
    const std::vector<Border> &borders = body.anatomy().borders;
    if (parts_of(body.shape(), TopAbs_SHELL).size() > 1) {
        return {};
    }
    if (borders.empty()) {
        const BRepAdaptor_Surface surface(body.face(0), false);
        return surface.GetType() == GeomAbs_SurfaceOfRevolution
                   ? std::optional(surface.AxeOfRevolution())
                   : std::nullopt;
    }
    const gp_Ax1 axis = borders[0].axis;
    for (const Border &border : borders) {
        if (border.kind != CURVE_CIRCLE || border.vertices[0] != border.vertices[1] ||
            !border.axis.IsParallel(axis, PARALLEL) ||
            gp_Lin(axis).Distance(border.axis.Location()) > NEAR) {
            return {};
        }
    }
    for (int i = 0; i < body.face_count(); i++) {
        const BRepAdaptor_Surface surface(body.face(i), false);
        const Face face = describe_face(body.face(i));
        const bool turned = surface.GetType() == GeomAbs_SurfaceOfRevolution;
        const gp_XYZ direction =
            turned ? surface.AxeOfRevolution().Direction().XYZ() : to_xyz(face.direction);
        if ((face.kind == SURFACE_OTHER && !turned) ||
            !axis.Direction().IsParallel(direction, PARALLEL)) {
            return {};
        }
    }
    return axis;
}

// Where a face of such a body crosses the half plane of the frame's X axis.
TopoDS_Edge meridian(const Solid &body, int index, const gp_Ax2 &frame) {
    const BRepAdaptor_Surface surface(body.face(index));
    if (surface.GetType() == GeomAbs_Plane) {
        const std::vector<int> &rims = body.anatomy().borders_of[index];
        const Border &rim = body.anatomy().borders[rims[0]];
        const double other = rims.size() > 1 ? body.anatomy().borders[rims[1]].radius : 0;
        const gp_Vec out = frame.XDirection();
        return line_edge(rim.axis.Location().Translated(out * rim.radius),
                         rim.axis.Location().Translated(out * other));
    }
    const Handle(Geom_Curve) curve =
        BRep_Tool::Surface(body.face(index))->UIso(surface.FirstUParameter());
    const double first = surface.FirstVParameter();
    const double last = surface.LastVParameter();
    const gp_Vec arm(frame.Location(), curve->Value((first + last) / 2));
    curve->Rotate(frame.Axis(),
                  -std::atan2(arm.Dot(frame.YDirection()), arm.Dot(frame.XDirection())));
    return BRepBuilderAPI_MakeEdge(curve, first, last);
}

// Offsetting the outline is exact, where Open CASCADE would approximate, and lets thin parts
// vanish.
std::optional<Solid> offset_on_lathe(const Solid &body, const gp_Ax1 &axis, double distance) {
    const gp_Ax2 frame(axis.Location(), axis.Direction());
    std::vector<TopoDS_Edge> sides;
    std::vector<TopoDS_Shape> staying;
    Mark mark;
    for (int i = 0; i < body.face_count(); i++) {
        sides.push_back(meridian(body, i, frame));
        mark.absorb(body.marks[i]);
        if (body.marks[i].has(STAYS)) {
            staying.push_back(sides.back());
        }
    }
    BRepBuilderAPI_MakeWire loop(wire_of(sides));
    TopoDS_Vertex ends[2];
    TopExp::Vertices(loop.Wire(), ends[0], ends[1]);
    if (!ends[0].IsSame(ends[1])) {
        staying.push_back(BRepBuilderAPI_MakeEdge(ends[0], ends[1]));
        loop.Add(TopoDS::Edge(staying.back()));
    }
    const Transform plane{{to_vec3(frame.XDirection().XYZ()), to_vec3(axis.Direction().XYZ()),
                           to_vec3(frame.YDirection().Reversed().XYZ())},
                          to_vec3(axis.Location().XYZ())};
    const auto stays = [&](const gp_Pnt &middle) {
        const gp_Pnt point = to_xyz(transform_point(plane, to_vec3(middle.XYZ())));
        return !staying.empty() && distance_to(point, compound_of(staying)) < NEAR;
    };
    Profile outline = offset_profile(profile_within(loop, plane), distance, stays);
    if (const Box box = tight_bounds(outline.region.shape()); box.min.x < -NEAR) {
        const Profile near_side =
            outline_profile({0, box.min.y - 1, 0, box.max.x + 1, box.min.y - 1, 0, box.max.x + 1,
                             box.max.y + 1, 0, 0, box.max.y + 1, 0});
        outline.region = combine(Combination::INTERSECT, {outline.region, near_side.region});
    }
    Solid result = merged(revolution_of(outline.placed(), axis, 2 * M_PI));
    result.marks.assign(result.marks.size(), mark);
    return result;
}

std::optional<Solid> offset_body(const Solid &body, double distance) {
    const std::optional<gp_Ax1> axis = lathe_axis(body);
    const auto turn = [&] { return std::optional(offset_on_lathe(body, *axis, distance)); };
    // The lathe can't tell which face became which, so it goes first only where it has to.
    if (axis && has_face(body, SURFACE_OTHER)) {
        return unless_it_fails(turn);
    }
    const Solid plain = without_vanishing_faces(body, distance);
    for (const bool intersect_all : {false, true}) {
        std::optional<Solid> result =
            unless_it_fails([&] { return move_faces(plain, distance, intersect_all); });
        if (result &&
            unless_it_fails([&] { return keeps_its_distance(body, *result, distance); })) {
            return result;
        }
    }
    return axis ? unless_it_fails(turn) : std::nullopt;
}

// A flat face of `solid` that looks the way `flat` does, and lies `distance` beyond it; or -1.
int find_parallel(const Solid &solid, const Face &flat, double distance) {
    for (int i = 0; i < solid.face_count(); i++) {
        const Face other = describe_face(solid.face(i));
        if (other.kind == SURFACE_PLANE && vec3_dot(other.direction, flat.direction) > 1 - 1e-12 &&
            std::abs(vec3_dot(vec3_sub(other.point, flat.point), flat.direction) - distance) <
                NEAR) {
            return i;
        }
    }
    return -1;
}

// A flat face that is no part of the whole is where the operand joins the rest, or leaves it. If
// it shrank with the others, a wall would be left across that place.
Solid tagged_operand(const Solid &whole, Solid operand, bool is_tool, bool joins) {
    for (int i = 0; i < operand.face_count(); i++) {
        Face flat = describe_face(operand.face(i));
        if (flat.kind != SURFACE_PLANE) {
            continue;
        }
        flat.direction = vec3_scale(flat.direction, is_tool ? -1 : 1);
        const int heir = find_parallel(whole, flat, 0);
        for (const Digest &tag : {STAYS, RETREATS}) {
            if (heir >= 0 ? whole.marks[heir].has(tag) : joins && tag == RETREATS) {
                operand.marks[i].tags.push_back(tag);
            }
        }
    }
    return operand;
}

std::optional<Solid> offset_whole(const Solid &solid, double distance, int depth = 0);

// Open CASCADE often fails where round faces cross. Offsetting the operands first gives the same.
std::optional<Solid> offset_operands(const Solid &solid, double distance, int depth) {
    const Combination how = solid.making->how;
    std::vector<Solid> moved;
    for (const Solid &operand : solid.making->operands) {
        const bool is_tool = how == Combination::SUBTRACT && !moved.empty();
        const double own = is_tool ? -distance : distance;
        const bool joins = own < 0 && (is_tool || how == Combination::UNION);
        const std::optional<Solid> result =
            offset_whole(tagged_operand(solid, operand, is_tool, joins), own, depth + 1);
        if (!result) {
            return {};
        }
        moved.push_back(*result);
    }
    const Solid result = combine(how, moved);
    for (int i = 0; i < result.face_count(); i++) {
        const Face flat = describe_face(result.face(i));
        const Mark &mark = result.marks[i];
        if (flat.kind == SURFACE_PLANE && !mark.has(STAYS) &&
            find_parallel(solid, flat, mark.has(RETREATS) ? distance : -distance) < 0) {
            return {};
        }
    }
    return keeps_its_distance(solid, result, distance) ? std::optional(result) : std::nullopt;
}

std::optional<Solid> offset_whole(const Solid &solid, double distance, int depth) {
    std::vector<Solid> results;
    for (const TopoDS_Shape &shape : parts_of(solid.shape(), TopAbs_SOLID)) {
        Solid body(shape);
        body.inherit(solid, [](const TopoDS_Shape &) { return TopTools_ListOfShape(); });
        const std::optional<Solid> result = offset_body(body, distance);
        if (!result) {
            return solid.making && depth < DEEPEST_MAKING
                       ? unless_it_fails([&] { return offset_operands(solid, distance, depth); })
                       : std::nullopt;
        }
        results.push_back(*result);
    }
    return combine(Combination::UNION, results);
}

// For an open face that is tangent to its neighbours, and so can't stay while they move.
std::optional<Solid> cavity_opened_afterwards(const Solid &solid, double wall,
                                              const std::vector<int> &open) {
    const std::optional<Solid> closed = offset_whole(solid, -wall);
    if (!closed) {
        return {};
    }
    std::vector<Solid> parts{*closed};
    for (const int face : open) {
        const Face flat = describe_face(solid.face(face));
        const int inner = flat.kind == SURFACE_PLANE ? find_parallel(*closed, flat, -wall) : -1;
        if (inner < 0) {
            return {};
        }
        parts.push_back(prism_of(closed->face(inner), to_xyz(flat.direction) * wall));
    }
    // Two open faces in one plane can't be told apart by their level.
    const Solid cavity = combine(Combination::UNION, parts);
    double expected = 0;
    for (const Solid &part : parts) {
        expected += part.volume();
    }
    return cavity.volume() > expected * (1 - 1e-7) ? std::optional(cavity) : std::nullopt;
}

} // namespace

Solid offset_solid(const Solid &solid, double distance) {
    std::optional<Solid> result = offset_whole(solid, distance);
    if (!result) {
        throw Fault{FAULT_WALL,
                    "the faces of this solid can't all move by " + number_text(std::abs(distance)) +
                        " mm",
                    "use a smaller distance, or offset it before adding small features"};
    }
    for (Mark &mark : result->marks) {
        mark.tags.erase(std::remove(mark.tags.begin(), mark.tags.end(), RETREATS), mark.tags.end());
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
    std::optional<Solid> cavity = offset_whole(marked, -wall);
    if (!cavity && !open.empty()) {
        cavity = unless_it_fails([&] { return cavity_opened_afterwards(solid, wall, open); });
    }
    if (cavity) {
        cavity->mark_all(maker);
        Solid result = combine(Combination::SUBTRACT, {solid, *cavity});
        if (std::abs(result.volume() + cavity->volume() - solid.volume()) < 1e-6 * solid.volume()) {
            return result;
        }
    }
    throw Fault{FAULT_WALL, "this can't be hollowed with walls of " + number_text(wall) + " mm",
                "the walls may meet each other: make them thinner, or hollow it before adding "
                "small features"};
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
