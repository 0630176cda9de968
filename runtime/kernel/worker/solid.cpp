#include "runtime/kernel/worker/solid.hpp"

#include "runtime/kernel/worker/anatomy.hpp"
#include "runtime/kernel/worker/measure.hpp"

#include <BRepBuilderAPI_MakeEdge.hxx>
#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepBuilderAPI_MakeWire.hxx>
#include <BRepBuilderAPI_Sewing.hxx>
#include <BRepCheck_Analyzer.hxx>
#include <BRepTools.hxx>
#include <BRepTools_WireExplorer.hxx>
#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <TopExp.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS_Compound.hxx>
#include <TopoDS_Solid.hxx>

#include <algorithm>

bool Mark::has(const Digest &tag) const {
    return std::find(tags.begin(), tags.end(), tag) != tags.end();
}

void Mark::absorb(const Mark &other) {
    if (tags.empty()) {
        *this = other;
        return;
    }
    feature = feature ? feature : other.feature;
    for (const Digest &tag : other.tags) {
        if (!has(tag)) {
            tags.push_back(tag);
        }
    }
}

Solid::Solid(const TopoDS_Shape &shape)
    : whole(shape), faces(std::make_shared<TopTools_IndexedMapOfShape>()) {
    TopExp::MapShapes(shape, TopAbs_FACE, *faces);
    marks.resize(faces->Extent());
}

const Integrals &Solid::integrals() const {
    if (!known_integrals) {
        known_integrals = integrate(whole);
    }
    return *known_integrals;
}

const Anatomy &Solid::anatomy() const {
    if (!known_anatomy) {
        known_anatomy = std::make_shared<Anatomy>(*this);
    }
    return *known_anatomy;
}

void Solid::inherit(const Solid &earlier,
                    const std::function<TopTools_ListOfShape(const TopoDS_Shape &)> &images) {
    for (int i = 0; i < earlier.face_count(); i++) {
        TopTools_ListOfShape heirs = images(earlier.face(i));
        heirs.Append(earlier.face(i));
        for (const TopoDS_Shape &heir : heirs) {
            if (const int index = face_index(heir); index >= 0) {
                marks[index].absorb(earlier.marks[i]);
            }
        }
    }
}

void Solid::mark_all(const Digest &operation) {
    marks.assign(marks.size(), Mark{{}, operation, {operation}});
}

std::vector<TopoDS_Shape> parts_of(const TopoDS_Shape &shape, TopAbs_ShapeEnum type) {
    TopTools_IndexedMapOfShape map;
    TopExp::MapShapes(shape, type, map);
    return {map.cbegin(), map.cend()};
}

TopoDS_Shape compound_of(const std::vector<TopoDS_Shape> &parts) {
    if (parts.size() == 1) {
        return parts[0];
    }
    TopoDS_Compound compound;
    BRep_Builder().MakeCompound(compound);
    for (const TopoDS_Shape &part : parts) {
        BRep_Builder().Add(compound, part);
    }
    return compound;
}

std::vector<TopoDS_Edge> edges_in_order(const TopoDS_Wire &wire) {
    std::vector<TopoDS_Edge> edges;
    for (BRepTools_WireExplorer each(wire); each.More(); each.Next()) {
        edges.push_back(each.Current());
    }
    return edges;
}

std::vector<TopoDS_Wire> wires_of(const TopoDS_Face &face) {
    const std::vector<TopoDS_Shape> all = parts_of(face, TopAbs_WIRE);
    const TopoDS_Shape outer = all.size() == 1 ? all[0] : BRepTools::OuterWire(face);
    std::vector<TopoDS_Wire> wires;
    for (const TopoDS_Shape &wire : all) {
        wires.insert(wire.IsSame(outer) ? wires.begin() : wires.end(), TopoDS::Wire(wire));
    }
    return wires;
}

TopoDS_Edge line_edge(const gp_Pnt &from, const gp_Pnt &to) {
    return BRepBuilderAPI_MakeEdge(from, to);
}

// Open CASCADE would order them itself, but differently from one run to the next.
TopoDS_Wire wire_of(std::vector<TopoDS_Edge> edges) {
    BRepBuilderAPI_MakeWire wire;
    std::vector<gp_Pnt> reached;
    const auto end_of = [](const TopoDS_Edge &edge, bool last) {
        return BRep_Tool::Pnt(last ? TopExp::LastVertex(edge) : TopExp::FirstVertex(edge));
    };
    const auto joins = [&](const TopoDS_Edge &edge) {
        return std::any_of(reached.rbegin(), reached.rend(), [&](const gp_Pnt &point) {
            return point.Distance(end_of(edge, false)) < NEAR ||
                   point.Distance(end_of(edge, true)) < NEAR;
        });
    };
    for (auto next = edges.begin(); next != edges.end(); ++next) {
        if (const auto found = std::find_if(next, edges.end(), joins); found != edges.end()) {
            std::iter_swap(next, found);
        }
        wire.Add(*next);
        reached.insert(reached.end(), {end_of(*next, false), end_of(*next, true)});
    }
    return wire;
}

TopoDS_Face flat_face(const std::vector<TopoDS_Edge> &edges) {
    return BRepBuilderAPI_MakeFace(wire_of(edges), true);
}

TopoDS_Face polygon_face(const std::vector<gp_Pnt> &corners) {
    std::vector<TopoDS_Edge> edges;
    for (size_t i = 0; i < corners.size(); i++) {
        const gp_Pnt &next = corners[(i + 1) % corners.size()];
        if (corners[i].Distance(next) > NEAR) {
            edges.push_back(line_edge(corners[i], next));
        }
    }
    return flat_face(edges);
}

TopoDS_Shape sew(const std::vector<TopoDS_Shape> &faces) {
    BRepBuilderAPI_Sewing sewing(NEAR);
    for (const TopoDS_Shape &face : faces) {
        sewing.Add(face);
    }
    sewing.Perform();
    const std::vector<TopoDS_Shape> shells = parts_of(sewing.SewedShape(), TopAbs_SHELL);
    if (shells.size() != 1 || sewing.NbFreeEdges() > 0) {
        throw Fault{FAULT_SHAPE, "the faces of this shape don't close up into a solid"};
    }
    TopoDS_Solid solid;
    BRep_Builder().MakeSolid(solid);
    BRep_Builder().Add(solid,
                       integrate(shells[0]).volume.amount < 0 ? shells[0].Reversed() : shells[0]);
    return solid;
}

bool is_valid(const TopoDS_Shape &shape) {
    return BRepCheck_Analyzer(shape).IsValid();
}

bool encloses_volume(const Solid &solid) {
    TopTools_IndexedMapOfShape edges;
    std::vector<int> balance;
    for (TopExp_Explorer each(solid.shape(), TopAbs_EDGE); each.More(); each.Next()) {
        const TopAbs_Orientation way = each.Current().Orientation();
        if (way != TopAbs_INTERNAL && !BRep_Tool::Degenerated(TopoDS::Edge(each.Current()))) {
            const size_t index = edges.Add(each.Current());
            balance.resize(std::max(balance.size(), index));
            balance[index - 1] += way == TopAbs_FORWARD ? 1 : -1;
        }
    }
    return solid.face_count() > 0 &&
           std::all_of(balance.begin(), balance.end(), [](int uses) { return uses == 0; }) &&
           solid.volume() > 0 && solid.integrals().leak < 1e-5;
}

bool is_pinched(const Solid &solid) {
    for (const TopoDS_Shape &body : parts_of(solid.shape(), TopAbs_SOLID)) {
        TopTools_IndexedMapOfShape edges;
        std::vector<int> sides;
        for (TopExp_Explorer each(body, TopAbs_EDGE); each.More(); each.Next()) {
            const size_t index = edges.Add(each.Current());
            sides.resize(std::max(sides.size(), index));
            sides[index - 1] += each.Current().Orientation() == TopAbs_INTERNAL ? 2 : 1;
            if (sides[index - 1] > 2 && !BRep_Tool::Degenerated(TopoDS::Edge(each.Current()))) {
                return true;
            }
        }
    }
    return false;
}
