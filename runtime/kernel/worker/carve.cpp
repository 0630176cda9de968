// A blend's section is the corner between its two faces, less the arc or the bevel. That section is
// extruded or revolved along the edge, and then cut from a convex edge or added to a concave one.
#include "runtime/kernel/worker/blend.hpp"
#include "runtime/kernel/worker/forms.hpp"
#include "runtime/kernel/worker/measure.hpp"

#include <BRepBuilderAPI_MakeEdge.hxx>
#include <GC_MakeArcOfCircle.hxx>
#include <Geom_TrimmedCurve.hxx>
#include <gp_Lin.hxx>

#include <algorithm>

namespace {

struct Plane {
    gp_Pnt point;
    gp_Vec normal; // away from the tool
};

class Carver {
  public:
    Carver(const Solid &whole, const std::vector<int> &picked, const Blend &blend)
        : solid(whole), anatomy(whole.anatomy()), borders(picked), how(blend) {
    }

    std::optional<Solid> run() const {
        for (const int index : borders) {
            if (!is_regular(anatomy.borders[index]) || !has_room(index)) {
                return {};
            }
        }
        std::vector<Solid> cuts{solid};
        std::vector<Solid> fills{solid};
        for (const int index : borders) {
            const Border &border = anatomy.borders[index];
            std::optional<Solid> tool =
                border.kind == CURVE_LINE ? straight_tool(index) : round_tool(index);
            const bool cut = border.crease == Crease::CONVEX;
            if (!tool || !is_unobstructed(*tool, cut)) {
                return {};
            }
            tool->mark_all(how.maker);
            (cut ? cuts : fills).push_back(*tool);
        }
        cuts[0] = combine(Combination::UNION, fills);
        const Solid result = combine(Combination::SUBTRACT, cuts);
        if (result.face_count() == 0 || !is_valid(result.shape())) {
            return {};
        }
        return with_own_marks(result);
    }

  private:
    bool is_picked(int index) const {
        return std::binary_search(borders.begin(), borders.end(), index);
    }

    // The faces have one straight section all along the edge.
    bool is_regular(const Border &border) const {
        return std::all_of(border.faces, border.faces + 2, [&](int index) {
            const Face face = describe_face(solid.face(index));
            if (border.kind != CURVE_CIRCLE) {
                return border.kind == CURVE_LINE && face.kind == SURFACE_PLANE;
            }
            return face.kind <= SURFACE_CONE &&
                   border.axis.Direction().IsParallel(to_xyz(face.direction), PARALLEL) &&
                   (face.kind == SURFACE_PLANE ||
                    gp_Lin(border.axis).Distance(to_xyz(face.point)) < NEAR);
        });
    }

    gp_Pnt contact(const Station &at, int side) const {
        return at.point.Translated(at.inward(side) * how.setback(at, side));
    }

    bool passes_axis(const Border &border, const Station &at, int side) const {
        const gp_Vec spoke(border.axis.Location(), at.point);
        return border.kind == CURVE_CIRCLE &&
               gp_Vec(border.axis.Location(), contact(at, side)).Dot(spoke) < -NEAR * border.radius;
    }

    // At its middle, the blend ends on both faces, and short of the other blends there.
    bool has_room(int index) const {
        const Border &border = anatomy.borders[index];
        const Station at = anatomy.station(border, 0.5);
        for (int side = 0; side < 2; side++) {
            if (passes_axis(border, at, side)) {
                // A rounded corner may vanish into the blends on each side of it.
                if (border.length > M_PI * border.radius * (1 - 1e-9)) {
                    return false;
                }
                continue;
            }
            const gp_Pnt point = contact(at, side);
            if (distance_to(point, solid.face(border.faces[side])) > NEAR) {
                return false;
            }
            for (const int other : anatomy.borders_of[border.faces[side]]) {
                const Border &rival = anatomy.borders[other];
                if (other == index || !is_picked(other)) {
                    continue;
                }
                const double needed = how.setback(anatomy.station(rival, 0.5),
                                                  rival.faces[0] == border.faces[side] ? 0 : 1);
                if (distance_to(point, rival.shape()) < needed - NEAR) {
                    return false;
                }
            }
        }
        return true;
    }

    // A cut lies wholly in the material, and a fill wholly outside it.
    bool is_unobstructed(const Solid &tool, bool cut) const {
        const double shared = amount_of(combine_roughly(Combination::INTERSECT, {tool, solid}));
        return std::abs(shared - (cut ? tool.volume() : 0)) < 1e-6 * tool.volume();
    }

    TopoDS_Face section(const Station &at) const {
        const gp_Pnt first = contact(at, 0);
        const gp_Pnt second = contact(at, 1);
        const TopoDS_Edge across =
            how.round
                ? BRepBuilderAPI_MakeEdge(GC_MakeArcOfCircle(first, -at.inward(0), second).Value())
                : line_edge(first, second);
        return flat_face({line_edge(at.point, first), across, line_edge(second, at.point)});
    }

    // Square where the blend runs on; the face that it runs into; or a mitre with the next blend.
    std::optional<Plane> end_plane(int index, int end) const {
        const Border &border = anatomy.borders[index];
        const Station at = anatomy.station(border, end);
        const gp_Vec onward = end == 0 ? -at.tangent : at.tangent;
        const int vertex = border.vertices[end];
        std::vector<int> picked;
        std::vector<int> plain;
        for (const int other : anatomy.borders_at[vertex]) {
            if (other != index && is_picked(other) &&
                anatomy.are_tangent(border, anatomy.borders[other], vertex)) {
                return Plane{at.point, onward};
            }
            if (other != index) {
                (is_picked(other) ? picked : plain).push_back(other);
            }
        }
        if (picked.size() + plain.size() != 2 || plain.empty()) {
            return {};
        }
        if (!picked.empty()) {
            const Border &next = anatomy.borders[picked[0]];
            if (next.crease != border.crease) {
                return {};
            }
            if (anatomy.borders[plain[0]].crease != border.crease) {
                const bool starts = next.vertices[0] == vertex;
                const gp_Vec leaving = anatomy.station(next, starts ? 0 : 1).tangent;
                return Plane{at.point, onward + (starts ? leaving : -leaving)};
            }
        }
        const int *faces = anatomy.borders[plain[0]].faces;
        const bool first_is_own = faces[0] == border.faces[0] || faces[0] == border.faces[1];
        const Face wall = describe_face(solid.face(faces[first_is_own ? 1 : 0]));
        const gp_Vec normal = to_xyz(wall.direction);
        if (wall.kind != SURFACE_PLANE || std::abs(normal.Dot(onward)) < 0.05) {
            return {};
        }
        return Plane{at.point, normal.Dot(onward) > 0 ? normal : -normal};
    }

    std::optional<Solid> straight_tool(int index) const {
        const Border &border = anatomy.borders[index];
        Station start = anatomy.station(border, 0);
        const double reach = std::max(how.setback(start, 0), how.setback(start, 1));
        std::vector<Solid> operands{Solid()};
        double extra[2] = {};
        for (int end = 0; end < 2; end++) {
            const std::optional<Plane> plane = end_plane(index, end);
            if (!plane) {
                return {};
            }
            if (!plane->normal.IsParallel(start.tangent, PARALLEL)) {
                extra[end] = 2 * reach / std::abs(plane->normal.Normalized().Dot(start.tangent));
                operands.push_back(block_beyond(plane->point, plane->normal, 3 * extra[end]));
            }
        }
        start.point.Translate(start.tangent * -extra[0]);
        operands[0] =
            prism_of(section(start), start.tangent * (extra[0] + border.length + extra[1]));
        return combine(Combination::SUBTRACT, operands);
    }

    std::optional<Solid> round_tool(int index) const {
        const Border &border = anatomy.borders[index];
        for (int end = 0; end < 2 && border.vertices[0] != border.vertices[1]; end++) {
            const std::optional<Plane> plane = end_plane(index, end);
            if (!plane ||
                !plane->normal.IsParallel(anatomy.station(border, end).tangent, PARALLEL)) {
                return {};
            }
        }
        const Station start = anatomy.station(border, 0);
        Solid outline(section(start));
        if (passes_axis(border, start, 0) || passes_axis(border, start, 1)) {
            const double size = 2 * (border.radius + how.setback(start, 0) + how.setback(start, 1));
            const gp_Pnt centre = border.axis.Location();
            const gp_Vec up = gp_Vec(border.axis.Direction()) * size;
            const gp_Vec out = gp_Vec(centre, start.point).Normalized() * size;
            const Solid near_side(
                polygon_face({centre.Translated(-up), centre.Translated(out - up),
                              centre.Translated(out + up), centre.Translated(up)}));
            outline = combine(Combination::INTERSECT, {outline, near_side});
        }
        return revolution_of(outline.shape(), border.axis, border.length / border.radius);
    }

    // The end of a fill that is merged into an old face doesn't make that face the blend's.
    Solid with_own_marks(Solid result) const {
        for (Mark &mark : result.marks) {
            if (mark.tags.size() > 1 && mark.tags.back() == how.maker) {
                mark.tags.pop_back();
            }
        }
        return result;
    }

    const Solid &solid;
    const Anatomy &anatomy;
    const std::vector<int> &borders;
    const Blend &how;
};

} // namespace

std::optional<Solid> carve(const Solid &solid, const std::vector<int> &borders, const Blend &how) {
    return Carver(solid, borders, how).run();
}
