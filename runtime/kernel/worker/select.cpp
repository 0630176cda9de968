#include "runtime/kernel/worker/select.hpp"

#include "runtime/kernel/worker/anatomy.hpp"
#include "runtime/kernel/worker/measure.hpp"

#include <BRepClass3d.hxx>
#include <BRep_Tool.hxx>
#include <TopTools_MapOfShape.hxx>
#include <TopoDS_Shell.hxx>
#include <TopoDS_Solid.hxx>

#include <algorithm>
#include <numeric>

namespace {

constexpr double SAME_LEVEL = 1e-5;  // mm
constexpr double SAME_LENGTH = 1e-4; // relative
constexpr double SAME_WAY = 1e-6;    // radians

using Test = std::function<bool(int)>;

// For each border, the side whose face has it in an inner loop, or -1.
std::vector<int> find_mouths(const Solid &solid) {
    const Anatomy &anatomy = solid.anatomy();
    std::vector<int> mouths(anatomy.borders.size(), -1);
    for (int face = 0; face < solid.face_count(); face++) {
        const std::vector<TopoDS_Wire> wires = wires_of(solid.face(face));
        TopTools_MapOfShape inner;
        for (size_t i = 1; i < wires.size(); i++) {
            for (const TopoDS_Shape &edge : parts_of(wires[i], TopAbs_EDGE)) {
                inner.Add(edge);
            }
        }
        for (const int index : anatomy.borders_of[face]) {
            const Border &border = anatomy.borders[index];
            if (inner.Contains(border.edges[0])) {
                mouths[index] = border.faces[0] == face ? 0 : 1;
            }
        }
    }
    return mouths;
}

// The faces that can be reached from this one without crossing an inner loop.
std::vector<int> region_from(const Anatomy &anatomy, const std::vector<int> &mouths, int face) {
    std::vector<int> region{face};
    std::vector<bool> seen(anatomy.faces.size());
    seen[face] = true;
    for (size_t i = 0; i < region.size(); i++) {
        for (const int index : anatomy.borders_of[region[i]]) {
            for (const int next : anatomy.borders[index].faces) {
                if (mouths[index] < 0 && !seen[next]) {
                    seen[next] = true;
                    region.push_back(next);
                }
            }
        }
    }
    return region;
}

bool leads_inward(const Solid &solid, const Border &border, int side) {
    if (border.crease != Crease::SMOOTH) {
        return border.crease == Crease::CONVEX;
    }
    const Station at = solid.anatomy().station(border, 0.5);
    const Vec3 beyond = integrate(solid.face(border.faces[1 - side])).surface.centroid;
    return gp_Vec(at.point, to_xyz(beyond)).Dot(at.normals[side]) < 0;
}

// The walls of voids, bores, and whatever sinks from an inner loop of a face.
std::vector<bool> find_inner_faces(const Solid &solid) {
    const Anatomy &anatomy = solid.anatomy();
    std::vector<bool> inner(solid.face_count());
    const std::vector<int> mouths = find_mouths(solid);
    for (size_t i = 0; i < mouths.size(); i++) {
        const Border &border = anatomy.borders[i];
        if (mouths[i] < 0 || inner[border.faces[1 - mouths[i]]] ||
            !leads_inward(solid, border, mouths[i])) {
            continue;
        }
        std::vector<int> region = region_from(anatomy, mouths, border.faces[1 - mouths[i]]);
        if (std::count(region.begin(), region.end(), border.faces[mouths[i]]) > 0) {
            region.resize(1);
        }
        for (const int face : region) {
            inner[face] = true;
        }
    }
    for (const TopoDS_Shape &shell : parts_of(solid.shape(), TopAbs_SHELL)) {
        const bool is_void = integrate(shell).volume.amount < 0;
        for (const TopoDS_Shape &shape : parts_of(shell, TopAbs_FACE)) {
            const TopoDS_Face &face = TopoDS::Face(shape);
            const std::vector<TopoDS_Shape> edges = parts_of(face, TopAbs_EDGE);
            const auto is_seam = [&](const TopoDS_Shape &edge) {
                return BRep_Tool::IsClosed(TopoDS::Edge(edge), face);
            };
            const Face described = describe_face(face);
            if (is_void || (described.concave && described.kind != SURFACE_TORUS &&
                            std::any_of(edges.begin(), edges.end(), is_seam))) {
                inner[solid.face_index(face)] = true;
            }
        }
    }
    return inner;
}

gp_Vec direction_of(const Criterion &criterion) {
    const gp_Vec direction(criterion.numbers[0], criterion.numbers[1], criterion.numbers[2]);
    if (!(direction.Magnitude() > 1e-12)) {
        throw Fault{FAULT_SHAPE, "a direction can't be (0, 0, 0)"};
    }
    return direction.Normalized();
}

Range extent_of(const Selection &selection, int item, const gp_Vec &direction) {
    const Solid &solid = *selection.solid;
    return extent(selection.of_faces ? TopoDS_Shape(solid.face(item))
                                     : solid.anatomy().borders[item].shape(),
                  direction.XYZ());
}

// What a criterion asks of one face.
Test face_test(const Solid &solid, const Criterion &criterion) {
    switch (criterion.filter) {
    case FILTER_WITHIN:
    case FILTER_TOUCHING:
        return [&](int face) {
            return std::any_of(criterion.features.begin(), criterion.features.end(),
                               [&](const Digest &tag) { return solid.marks[face].has(tag); });
        };
    case FILTER_FACING:
        return [&solid, direction = direction_of(criterion)](int face) {
            const Face flat = describe_face(solid.face(face));
            return flat.kind == SURFACE_PLANE && direction.Angle(to_xyz(flat.direction)) < SAME_WAY;
        };
    case FILTER_ALONG:
        return [&solid, direction = direction_of(criterion)](int face) {
            const std::vector<gp_Vec> normals = sample_normals(solid.face(face));
            return std::all_of(normals.begin(), normals.end(), [&](const gp_Vec &normal) {
                return std::abs(normal.Dot(direction)) < SAME_WAY;
            });
        };
    case FILTER_INNER:
    case FILTER_OUTER:
        return [wanted = criterion.filter == FILTER_INNER,
                inner = find_inner_faces(solid)](int face) { return inner[face] == wanted; };
    default:
        return [&](int face) {
            return (describe_face(solid.face(face)).kind == SURFACE_PLANE) ==
                   (criterion.filter == FILTER_STRAIGHT);
        };
    }
}

Test length_test(const Selection &selection, const Criterion &criterion) {
    const std::vector<Border> &borders = selection.solid->anatomy().borders;
    Range lengths;
    for (const int item : selection.items) {
        lengths.include(borders[item].length);
    }
    const double wanted = criterion.filter == FILTER_LONGEST    ? lengths.high
                          : criterion.filter == FILTER_SHORTEST ? lengths.low
                                                                : criterion.numbers[0];
    return [&borders, wanted](int item) {
        return std::abs(borders[item].length - wanted) <= SAME_LENGTH * wanted;
    };
}

Test edge_test(const Selection &selection, const Criterion &criterion) {
    const std::vector<Border> &borders = selection.solid->anatomy().borders;
    const Filter filter = criterion.filter;
    switch (filter) {
    case FILTER_CONVEX:
    case FILTER_CONCAVE:
        return [&borders, filter](int item) {
            return (borders[item].crease == Crease::CONVEX) == (filter == FILTER_CONVEX);
        };
    case FILTER_ROUND:
    case FILTER_STRAIGHT:
        return [&borders, filter](int item) {
            return (borders[item].kind == CURVE_LINE) == (filter == FILTER_STRAIGHT);
        };
    case FILTER_ALONG:
        return [&borders, direction = direction_of(criterion)](int item) {
            return borders[item].kind == CURVE_LINE &&
                   borders[item].axis.Direction().IsParallel(direction, SAME_WAY);
        };
    case FILTER_LONGEST:
    case FILTER_SHORTEST:
    case FILTER_LENGTH:
        return length_test(selection, criterion);
    default:
        return [&borders, filter, test = face_test(*selection.solid, criterion)](int item) {
            const int *faces = borders[item].faces;
            return filter == FILTER_WITHIN || filter == FILTER_OUTER
                       ? test(faces[0]) && test(faces[1])
                       : test(faces[0]) || test(faces[1]);
        };
    }
}

Test test_for(const Selection &selection, const Criterion &criterion) {
    if (criterion.filter != FILTER_SIDE && criterion.filter != FILTER_ACROSS) {
        return selection.of_faces ? face_test(*selection.solid, criterion)
                                  : edge_test(selection, criterion);
    }
    const gp_Vec direction = direction_of(criterion);
    if (criterion.filter == FILTER_ACROSS) {
        return [&selection, direction](int item) {
            return extent_of(selection, item, direction).size() < SAME_LEVEL;
        };
    }
    Range all;
    for (const int item : selection.items) {
        all.include(extent_of(selection, item, direction).high);
    }
    return [&selection, direction, all](int item) {
        return extent_of(selection, item, direction).low > all.high - SAME_LEVEL;
    };
}

std::string counted(double count, bool faces) {
    return number_text(count) + (faces ? " face" : " edge") + (count == 1 ? "" : "s");
}

std::vector<int> find_again(const Selection &selection, const Solid &solid) {
    if (selection.solid->shape().IsSame(solid.shape())) {
        return selection.items;
    }
    std::vector<int> items;
    for (const int item : selection.items) {
        int found = selection.of_faces ? solid.face_index(selection.solid->face(item)) : -1;
        if (!selection.of_faces) {
            const Anatomy &earlier = selection.solid->anatomy();
            const Border &wanted = earlier.borders[item];
            const gp_Pnt centre = to_xyz(box_centre(tight_bounds(wanted.shape())));
            const std::vector<Border> &borders = solid.anatomy().borders;
            for (size_t i = 0; i < borders.size() && found < 0; i++) {
                const bool same =
                    borders[i].kind == wanted.kind &&
                    std::abs(borders[i].length - wanted.length) < SAME_LEVEL &&
                    centre.Distance(to_xyz(box_centre(tight_bounds(borders[i].shape())))) <
                        SAME_LEVEL;
                found = same ? int(i) : -1;
            }
        }
        if (found < 0) {
            throw Fault{FAULT_NONE_SELECTED, "what was picked is no longer part of this solid"};
        }
        items.push_back(found);
    }
    std::sort(items.begin(), items.end());
    return items;
}

} // namespace

Selection select_all(const std::shared_ptr<const Solid> &solid, bool faces) {
    Selection selection{solid, faces, {}};
    const int count = faces ? solid->face_count() : int(solid->anatomy().borders.size());
    for (int i = 0; i < count; i++) {
        if (faces || solid->anatomy().borders[i].crease != Crease::SMOOTH) {
            selection.items.push_back(i);
        }
    }
    return selection;
}

Selection narrow(const Selection &selection, const Criterion &criterion) {
    if (criterion.filter == FILTER_COUNT) {
        if (double(selection.items.size()) != criterion.numbers[0]) {
            throw Fault{FAULT_SELECTED_COUNT,
                        "this describes " +
                            counted(double(selection.items.size()), selection.of_faces) +
                            " of the part, not " + number_text(criterion.numbers[0])};
        }
        return selection;
    }
    Selection kept{selection.solid, selection.of_faces, {}};
    std::copy_if(selection.items.begin(), selection.items.end(), std::back_inserter(kept.items),
                 test_for(selection, criterion));
    return kept;
}

Selection combine_selections(Combination how, const std::vector<Selection> &operands) {
    Selection result = operands[0];
    for (size_t i = 1; i < operands.size(); i++) {
        const std::vector<int> a = std::move(result.items);
        const std::vector<int> b = find_again(operands[i], *result.solid);
        result.items = {};
        const auto out = std::back_inserter(result.items);
        if (how == Combination::UNION) {
            std::set_union(a.begin(), a.end(), b.begin(), b.end(), out);
        } else if (how == Combination::INTERSECT) {
            std::set_intersection(a.begin(), a.end(), b.begin(), b.end(), out);
        } else {
            std::set_difference(a.begin(), a.end(), b.begin(), b.end(), out);
        }
        if (how == Combination::SUBTRACT && result.items.size() == a.size()) {
            throw Fault{FAULT_NONE_SELECTED, "this exception leaves nothing out", "", int(i)};
        }
    }
    return result;
}

std::vector<int> selected_in(const Selection &selection, const Solid &solid) {
    if (selection.items.empty()) {
        throw Fault{FAULT_NONE_SELECTED, selection.of_faces ? "the part has no such face"
                                                            : "the part has no such sharp edge"};
    }
    return find_again(selection, solid);
}
