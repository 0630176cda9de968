#include "runtime/kernel/worker/blend.hpp"

#include "runtime/kernel/worker/boolean.hpp"
#include "runtime/kernel/worker/budget.hpp"
#include "runtime/kernel/worker/measure.hpp"

#include <BRepBuilderAPI_Copy.hxx>
#include <BRepFilletAPI_MakeChamfer.hxx>
#include <BRepFilletAPI_MakeFillet.hxx>

#include <algorithm>

namespace {

// A blend runs on along tangent edges, as in any CAD program.
std::vector<int> with_tangents(const Anatomy &anatomy, std::vector<int> borders) {
    std::vector<bool> taken(anatomy.borders.size());
    for (const int index : borders) {
        taken[index] = true;
    }
    for (size_t i = 0; i < borders.size(); i++) {
        const Border &border = anatomy.borders[borders[i]];
        for (const int vertex : border.vertices) {
            const std::vector<int> &meeting = anatomy.borders_at[vertex];
            const auto is_sharp = [&](int index) {
                return anatomy.borders[index].crease != Crease::SMOOTH;
            };
            for (const int other : meeting) {
                if (!taken[other] && anatomy.borders[other].crease == border.crease &&
                    std::count_if(meeting.begin(), meeting.end(), is_sharp) == 2 &&
                    anatomy.are_tangent(border, anatomy.borders[other], vertex)) {
                    taken[other] = true;
                    borders.push_back(other);
                }
            }
        }
    }
    std::sort(borders.begin(), borders.end());
    return borders;
}

// A blend lies within the triangle of its setbacks, and adds to a concave edge only.
bool has_possible_volume(const Solid &solid, const std::vector<int> &borders, const Blend &how,
                         const Solid &result) {
    Range gain{-1e-9 * solid.volume(), 1e-9 * solid.volume()};
    for (const int index : borders) {
        const Border &border = solid.anatomy().borders[index];
        double setback = 0;
        for (const double share : {0.02, 0.25, 0.5, 0.75, 0.98}) {
            const Station at = solid.anatomy().station(border, share);
            setback = std::max({setback, how.setback(at, 0), how.setback(at, 1)});
        }
        const double most = setback * setback * (border.length + 2 * M_PI * setback);
        (border.crease == Crease::CONVEX ? gain.low : gain.high) +=
            border.crease == Crease::CONVEX ? -most : most;
    }
    return result.volume() - solid.volume() >= gain.low &&
           result.volume() - solid.volume() <= gain.high;
}

std::unique_ptr<BRepFilletAPI_LocalOperation> prepare(const Solid &solid,
                                                      BRepBuilderAPI_Copy &copier,
                                                      const std::vector<int> &borders,
                                                      const Blend &how) {
    auto fillet = std::make_unique<BRepFilletAPI_MakeFillet>(copier.Shape());
    auto chamfer = std::make_unique<BRepFilletAPI_MakeChamfer>(copier.Shape());
    for (const int index : borders) {
        const Border &border = solid.anatomy().borders[index];
        const Station at = solid.anatomy().station(border, 0.5);
        const TopoDS_Face face = TopoDS::Face(copier.ModifiedShape(solid.face(border.faces[0])));
        for (const TopoDS_Edge &original : border.edges) {
            const TopoDS_Edge edge = TopoDS::Edge(copier.ModifiedShape(original));
            if (how.round && fillet->Contour(edge) == 0) {
                fillet->Add(how.size, edge);
            } else if (!how.round && chamfer->Contour(edge) == 0) {
                chamfer->Add(how.setback(at, 0), how.setback(at, 1), edge, face);
            }
        }
    }
    if (how.round) {
        return fillet;
    }
    return chamfer;
}

// Open CASCADE's own way. It may call a solid done that runs through itself.
std::optional<Solid> roll(const Solid &solid, const std::vector<int> &borders, const Blend &how) {
    BRepBuilderAPI_Copy copier(solid.shape());
    const auto operation = prepare(solid, copier, borders, how);
    operation->Build();
    if (!operation->IsDone()) {
        return {};
    }
    Solid result(compound_of(parts_of(operation->Shape(), TopAbs_SOLID)));
    if (!encloses_volume(result) || !has_possible_volume(solid, borders, how, result) ||
        !is_valid(result.shape())) {
        return {};
    }
    std::vector<bool> fresh(result.face_count(), true);
    result.inherit(solid, [&](const TopoDS_Shape &face) {
        const TopoDS_Shape copy = copier.ModifiedShape(face);
        TopTools_ListOfShape images = operation->Modified(copy);
        images.Append(copy);
        for (const TopoDS_Shape &image : images) {
            if (const int index = result.face_index(image); index >= 0) {
                fresh[index] = false;
            }
        }
        return images;
    });
    for (int i = 0; i < result.face_count(); i++) {
        if (fresh[i]) {
            result.marks[i] = Mark{{}, how.maker, {how.maker}};
        }
    }
    if (runs_through_itself(result, fresh)) {
        return {};
    }
    return result;
}

std::optional<Solid> in_one_go(const Solid &solid, const std::vector<int> &picked,
                               const Blend &how) {
    const std::vector<int> borders = with_tangents(solid.anatomy(), picked);
    for (const auto &method : {roll, carve}) {
        if (auto result = unless_it_fails([&] { return method(solid, borders, how); })) {
            return result;
        }
    }
    return {};
}

std::vector<int> borders_through(const Solid &solid, const std::vector<gp_Pnt> &points) {
    std::vector<int> found;
    for (size_t i = 0; i < solid.anatomy().borders.size(); i++) {
        const Border &border = solid.anatomy().borders[i];
        const Box box = loose_bounds(border.shape());
        const auto lies_on = [&](const gp_Pnt &point) {
            return boxes_meet(box, {to_vec3(point.XYZ()), to_vec3(point.XYZ())}) &&
                   distance_to(point, border.shape()) < NEAR;
        };
        if (border.crease != Crease::SMOOTH && std::any_of(points.begin(), points.end(), lies_on)) {
            found.push_back(int(i));
        }
    }
    return found;
}

// Where three fillets meet, rounding the upright edge first and the rim next gives the same ball
// corner, and neither step has more than two at a vertex.
std::optional<Solid> uprights_first(const Solid &solid, const std::vector<int> &borders,
                                    const Blend &how, const gp_Dir &up) {
    const Anatomy &anatomy = solid.anatomy();
    std::vector<int> uprights;
    std::vector<gp_Pnt> rims;
    for (const int index : borders) {
        const Border &border = anatomy.borders[index];
        if (border.kind != CURVE_LINE || !border.axis.Direction().IsParallel(up, PARALLEL)) {
            rims.push_back(anatomy.station(border, 0.5).point);
            continue;
        }
        uprights.push_back(index);
        for (int end = 0; end < 2; end++) {
            const std::vector<int> &meeting = anatomy.borders_at[border.vertices[end]];
            if (std::all_of(meeting.begin(), meeting.end(), [&](int other) {
                    return std::binary_search(borders.begin(), borders.end(), other);
                })) {
                const Station at = anatomy.station(border, end);
                const gp_Vec inward = (at.inward(0) + at.inward(1)).Normalized();
                rims.push_back(at.point.Translated(
                    inward * (std::hypot(how.size, how.setback(at, 0)) - how.size)));
            }
        }
    }
    if (uprights.empty() || uprights.size() == borders.size()) {
        return {};
    }
    const std::optional<Solid> first = in_one_go(solid, uprights, how);
    if (!first) {
        return {};
    }
    std::vector<int> rest = borders_through(*first, rims);
    rest = with_tangents(first->anatomy(), rest);
    // Every rim must have been found again, or have gone into the uprights' fillets.
    const auto is_lost = [&](const gp_Pnt &point) {
        return borders_through(*first, {point}).empty() &&
               distance_to(point, first->shape()) < NEAR;
    };
    if (rest.empty() || std::any_of(rims.begin(), rims.end(), is_lost)) {
        return {};
    }
    return in_one_go(*first, rest, how);
}

} // namespace

double Blend::setback(const Station &at, int side) const {
    if (round) {
        return size / std::tan(at.inward(0).Angle(at.inward(1)) / 2);
    }
    // Between upright faces, the one that looks more nearly along Y has the first leg.
    const auto rank = [&](int face) {
        return std::abs(at.normals[face].Z()) + 1e-3 * std::abs(at.normals[face].Y());
    };
    return (rank(0) >= rank(1)) == (side == 0) ? size : other_size;
}

Solid blend(const Solid &solid, const std::vector<int> &borders, const Blend &how) {
    std::optional<Solid> result = in_one_go(solid, borders, how);
    std::vector<gp_Dir> ups{gp::DZ()};
    for (const int index : borders) {
        const Border &border = solid.anatomy().borders[index];
        const auto is_known = [&](const gp_Dir &up) {
            return up.IsParallel(border.axis.Direction(), PARALLEL);
        };
        if (border.kind == CURVE_LINE && ups.size() < 4 &&
            std::none_of(ups.begin(), ups.end(), is_known)) {
            ups.push_back(border.axis.Direction());
        }
    }
    for (size_t i = 0; how.round && !result && i < ups.size(); i++) {
        result = unless_it_fails([&] { return uprights_first(solid, borders, how, ups[i]); });
    }
    if (!result) {
        const std::string size = number_text(std::max(how.size, how.other_size));
        throw Fault{FAULT_BLEND,
                    (how.round ? "a fillet of radius " : "a chamfer of ") + size +
                        " mm doesn't fit " + (borders.size() == 1 ? "this edge" : "these edges"),
                    "it needs room on both faces, clear of other features: make it smaller, or "
                    "pick fewer edges"};
    }
    return *result;
}
