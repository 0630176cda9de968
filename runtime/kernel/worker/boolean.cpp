#include "runtime/kernel/worker/boolean.hpp"

#include "runtime/kernel/worker/anatomy.hpp"
#include "runtime/kernel/worker/budget.hpp"
#include "runtime/kernel/worker/measure.hpp"

#include <BOPAlgo_PaveFiller.hxx>
#include <BRepAdaptor_Curve.hxx>
#include <BRepAdaptor_Surface.hxx>
#include <BRepAlgoAPI_BooleanOperation.hxx>
#include <BRepAlgoAPI_Section.hxx>
#include <BRepBuilderAPI_Copy.hxx>
#include <BRepClass3d_SolidClassifier.hxx>
#include <BRep_Tool.hxx>
#include <IntTools_Context.hxx>
#include <ShapeUpgrade_UnifySameDomain.hxx>
#include <TopExp.hxx>
#include <TopExp_Explorer.hxx>
#include <TopTools_MapOfShape.hxx>
#include <TopoDS_Solid.hxx>

#include <algorithm>

namespace {

constexpr double AMOUNT_SLACK = 1e-6; // relative

struct Outcome {
    Solid result;
    std::vector<bool> showing; // by operand: it gave the result a boundary that no earlier one has
};

bool is_flat(const Solid &solid) {
    return !TopExp_Explorer(solid.shape(), TopAbs_SOLID).More();
}

bool is_free_form(const Solid &solid) {
    return has_face(solid, SURFACE_OTHER) || has_face(solid, SURFACE_TORUS);
}

bool has_poles(const Solid &solid) {
    return has_face(solid, SURFACE_SPHERE) || has_face(solid, SURFACE_CONE);
}

bool has_possible_amount(Combination how, const std::vector<Solid> &operands, double amount) {
    const double first = amount_of(operands[0]);
    double sum = 0;
    Range each;
    for (const Solid &operand : operands) {
        sum += amount_of(operand);
        each.include(amount_of(operand));
    }
    const Range possible = how == Combination::UNION      ? Range{each.high, sum}
                           : how == Combination::SUBTRACT ? Range{first - (sum - first), first}
                                                          : Range{0, each.low};
    const double slack = AMOUNT_SLACK * possible.high;
    return amount >= possible.low - slack && amount <= possible.high + slack;
}

std::vector<bool> find_showing(BRepAlgoAPI_BooleanOperation &operation,
                               const std::vector<Solid> &operands) {
    const TopAbs_ShapeEnum boundary = is_flat(operands[0]) ? TopAbs_EDGE : TopAbs_FACE;
    TopTools_MapOfShape unclaimed;
    for (const TopoDS_Shape &part : parts_of(operation.Shape(), boundary)) {
        unclaimed.Add(part);
    }
    std::vector<bool> showing;
    for (const Solid &operand : operands) {
        bool shows = false;
        for (const TopoDS_Shape &part : parts_of(operand.shape(), boundary)) {
            shows |= unclaimed.Remove(part);
            for (const TopoDS_Shape &image : operation.Modified(part)) {
                shows |= unclaimed.Remove(image);
            }
        }
        showing.push_back(shows);
    }
    return showing;
}

// Points along the edges of a face, and within it too if it bulges between them.
std::vector<gp_Pnt> probes_on(const TopoDS_Face &face, IntTools_Context &context,
                              TopTools_MapOfShape &seen) {
    std::vector<gp_Pnt> points;
    for (TopExp_Explorer each(face, TopAbs_EDGE); each.More(); each.Next()) {
        const TopoDS_Edge &edge = TopoDS::Edge(each.Current());
        if (seen.Add(edge) && !BRep_Tool::Degenerated(edge)) {
            const BRepAdaptor_Curve curve(edge);
            for (const double share : {0.07, 0.31, 0.56, 0.83}) {
                points.push_back(curve.Value(curve.FirstParameter() * (1 - share) +
                                             curve.LastParameter() * share));
            }
        }
    }
    const SurfaceKind kind = describe_face(face).kind;
    for (int i = 0; i < 16 && (kind == SURFACE_SPHERE || kind == SURFACE_TORUS); i++) {
        const BRepAdaptor_Surface &surface = context.SurfaceAdaptor(face);
        const double u = (i + 0.5) / 16;
        const double v = std::fmod(0.3 + 0.618 * i, 1);
        const gp_Pnt2d at(surface.FirstUParameter() * (1 - u) + surface.LastUParameter() * u,
                          surface.FirstVParameter() * (1 - v) + surface.LastVParameter() * v);
        if (context.IsPointInFace(face, at)) {
            points.push_back(surface.Value(at.X(), at.Y()));
        }
    }
    return points;
}

// Open CASCADE may overlook where two faces cross, and still give a valid solid of a possible
// volume. What it kept of one operand then lies on the wrong side of another.
bool kept_the_right_faces(Combination how, const std::vector<Solid> &operands,
                          BRepAlgoAPI_BooleanOperation &operation, const Solid &result) {
    constexpr double MARGIN = 1e-3; // mm
    IntTools_Context &context = *operation.DSFiller()->Context();
    std::vector<Box> boxes;
    boxes.reserve(operands.size());
    for (const Solid &operand : operands) {
        boxes.push_back(loose_bounds(operand.shape()));
    }
    const auto is_misplaced = [&](const gp_Pnt &point, size_t other) {
        TopAbs_State state = TopAbs_OUT;
        if (boxes_meet(boxes[other], {to_vec3(point.XYZ()), to_vec3(point.XYZ())})) {
            for (TopExp_Explorer body(operands[other].shape(), TopAbs_SOLID);
                 body.More() && state == TopAbs_OUT; body.Next()) {
                BRepClass3d_SolidClassifier &classifier =
                    context.SolidClassifier(TopoDS::Solid(body.Current()));
                classifier.Perform(point, Precision::Confusion());
                state = classifier.State();
            }
        }
        const bool inside =
            how == Combination::INTERSECT || (how == Combination::SUBTRACT && other == 0);
        return state == (inside ? TopAbs_OUT : TopAbs_IN) &&
               distance_to(point, compound_of(parts_of(operands[other].shape(), TopAbs_SHELL))) >
                   MARGIN;
    };
    // The edges that the operation made lie on both operands, and tell nothing.
    TopTools_MapOfShape seen;
    for (const TopoDS_Shape &edge : operation.SectionEdges()) {
        seen.Add(edge);
    }
    for (size_t own = 0; own < operands.size(); own++) {
        for (int i = 0; i < operands[own].face_count(); i++) {
            TopTools_ListOfShape images = operation.Modified(operands[own].face(i));
            images.Append(operands[own].face(i));
            for (const TopoDS_Shape &image : images) {
                if (result.face_index(image) < 0) {
                    continue;
                }
                const std::vector<gp_Pnt> points = probes_on(TopoDS::Face(image), context, seen);
                for (size_t other = 0; other < operands.size() && !points.empty(); other++) {
                    const auto misplaced = [&](const gp_Pnt &point) {
                        return is_misplaced(point, other);
                    };
                    // The classifier errs now and then, so one point alone is no proof.
                    if (other != own && boxes_meet(boxes[own], boxes[other]) &&
                        std::count_if(points.begin(), points.end(), misplaced) > 1) {
                        return false;
                    }
                }
            }
        }
    }
    return true;
}

std::optional<Outcome> attempt(Combination how, const std::vector<Solid> &operands, double fuzz) {
    TopTools_ListOfShape first;
    TopTools_ListOfShape tools; // each by itself, since they may overlap
    for (const Solid &operand : operands) {
        (first.IsEmpty() ? first : tools).Append(operand.shape());
    }
    BRepAlgoAPI_BooleanOperation operation;
    operation.SetOperation(how == Combination::UNION      ? BOPAlgo_FUSE
                           : how == Combination::SUBTRACT ? BOPAlgo_CUT
                                                          : BOPAlgo_COMMON);
    operation.SetArguments(first);
    operation.SetTools(tools);
    operation.SetNonDestructive(true);
    operation.SetCheckInverted(false);
    operation.SetFuzzyValue(fuzz);
    operation.Build();
    if (operation.HasErrors()) {
        return {};
    }
    const bool flat = is_flat(operands[0]);
    Solid result(compound_of(parts_of(operation.Shape(), flat ? TopAbs_FACE : TopAbs_SOLID)));
    const bool doubtful = operation.HasWarnings() || fuzz > 0 ||
                          std::any_of(operands.begin(), operands.end(), is_free_form);
    if (result.face_count() > 0 &&
        ((!flat && !encloses_volume(result)) || (doubtful && !is_valid(result.shape())))) {
        return {};
    }
    if (!has_possible_amount(how, operands, amount_of(result)) ||
        (!flat && (doubtful || std::any_of(operands.begin(), operands.end(), has_poles)) &&
         !kept_the_right_faces(how, operands, operation, result))) {
        return {};
    }
    for (const Solid &operand : operands) {
        result.inherit(operand, [&](const TopoDS_Shape &face) { return operation.Modified(face); });
    }
    return Outcome{result, find_showing(operation, operands)};
}

// One pass also intersects the tools with each other, which is wasted on a few that cross.
bool suits_one_pass(Combination how, const std::vector<Solid> &operands) {
    constexpr size_t FEW = 4;
    if (how != Combination::SUBTRACT || operands.size() > 1 + FEW) {
        return how != Combination::INTERSECT;
    }
    for (size_t i = 1; i < operands.size(); i++) {
        for (size_t k = 1; k < i; k++) {
            if (boxes_meet(loose_bounds(operands[i].shape()), loose_bounds(operands[k].shape()))) {
                return false;
            }
        }
    }
    return true;
}

Outcome operate(Combination how, const std::vector<Solid> &operands) {
    if (operands.size() == 1 || (operands[0].face_count() == 0 && how != Combination::UNION)) {
        return {operands[0], std::vector<bool>(operands.size())};
    }
    if (operands.size() == 2 || suits_one_pass(how, operands)) {
        for (const double fuzz : {0.0, 1e-6, 1e-5, 1e-4}) {
            if (const auto outcome =
                    unless_it_fails([&] { return attempt(how, operands, fuzz); })) {
                return *outcome;
            }
            if (operands.size() > 2) {
                break;
            }
        }
    }
    if (operands.size() == 2) {
        throw Fault{
            FAULT_KERNEL, "the geometry kernel can't combine these shapes reliably",
            "faces that only just touch are the usual cause: overlap or part them a little"};
    }
    const auto middle = operands.begin() + std::ptrdiff_t(operands.size() + 1) / 2;
    Outcome early = operate(how, {operands.begin(), middle});
    std::vector<Solid> rest{early.result};
    rest.insert(rest.end(), middle, operands.end());
    const Outcome late = operate(how, rest);
    early.showing.insert(early.showing.end(), late.showing.begin() + 1, late.showing.end());
    return {late.result, early.showing};
}

// For a tool that left no face: a later one may have cut that away.
void check_removal(const std::vector<Solid> &operands, size_t index) {
    const Solid &tool = operands[index];
    std::vector<Solid> remainder{operate(Combination::INTERSECT, {operands[0], tool}).result};
    const double nothing = 1e-9 * std::min(amount_of(tool), amount_of(operands[0]));
    const Box box = loose_bounds(tool.shape());
    for (size_t i = 1; i < index; i++) {
        if (boxes_meet(box, loose_bounds(operands[i].shape()))) {
            remainder.push_back(operands[i]);
        }
    }
    if (amount_of(operate(Combination::SUBTRACT, remainder).result) <= nothing) {
        throw Fault{FAULT_CUT_MISSES, "removes nothing: there is no material where it is",
                    "it may lie outside the part, or within an earlier cut", int(index)};
    }
}

bool is_split(const Solid &solid, const Border &border, bool curved_too) {
    const Face a = describe_face(solid.face(border.faces[0]));
    const Face b = describe_face(solid.face(border.faces[1]));
    return border.crease == Crease::SMOOTH && a.kind == b.kind &&
           std::abs(a.radius - b.radius) < NEAR &&
           (a.kind == SURFACE_PLANE || (curved_too && a.kind != SURFACE_OTHER));
}

bool may_merge(const Solid &solid, bool curved_too) {
    return is_flat(solid) ||
           std::any_of(solid.anatomy().borders.begin(), solid.anatomy().borders.end(),
                       [&](const Border &border) {
                           return (border.edges.size() > 1 && border.kind != CURVE_OTHER) ||
                                  is_split(solid, border, curved_too);
                       });
}

// Merging can throw, loop for ever, or change the solid.
std::optional<Solid> unify(const Solid &solid, bool curved_too) {
    Solid copy(BRepBuilderAPI_Copy(solid.shape()));
    copy.marks = solid.marks;
    ShapeUpgrade_UnifySameDomain unifier(copy.shape());
    unifier.SetAngularTolerance(1e-9);
    for (int i = 0; i < copy.face_count(); i++) {
        const SurfaceKind kind = describe_face(copy.face(i)).kind;
        if (kind == SURFACE_OTHER || (kind != SURFACE_PLANE && !curved_too)) {
            for (const TopoDS_Shape &edge : parts_of(copy.face(i), TopAbs_EDGE)) {
                unifier.KeepShape(edge);
            }
        }
    }
    {
        const Budget budget(20000 + 2000 * parts_of(copy.shape(), TopAbs_EDGE).size());
        unifier.Build();
    }
    Solid result(unifier.Shape());
    const double amount = amount_of(solid);
    if (!(std::abs(amount_of(result) - amount) <= 1e-9 * amount) ||
        !(is_flat(solid) || encloses_volume(result)) || !is_valid(result.shape())) {
        return {};
    }
    result.inherit(copy,
                   [&](const TopoDS_Shape &face) { return unifier.History()->Modified(face); });
    return result;
}

} // namespace

double amount_of(const Solid &solid) {
    return is_flat(solid) ? solid.integrals().surface.amount : solid.volume();
}

Solid merged(const Solid &solid) {
    // A thread's land is many strips of one cylinder, which are better left apart.
    for (const bool curved_too : {!has_face(solid, SURFACE_OTHER), false}) {
        if (solid.face_count() == 0 || !may_merge(solid, curved_too)) {
            break;
        }
        if (const auto result = unless_it_fails([&] { return unify(solid, curved_too); })) {
            return *result;
        }
    }
    return solid;
}

Solid combine(Combination how, const std::vector<Solid> &operands) {
    return merged(operate(how, operands).result);
}

Solid combine_strictly(Combination how, const std::vector<Solid> &operands) {
    const Outcome outcome = operate(how, operands);
    if (outcome.result.face_count() == 0 && how != Combination::SUBTRACT) {
        throw Fault{FAULT_EMPTY, "these shapes don't overlap, so nothing is left"};
    }
    if (outcome.result.face_count() == 0) {
        // The blame falls as it would if the cuts were made one at a time.
        const auto last =
            std::partition_point(operands.begin() + 1, operands.end() - 1, [&](const Solid &tool) {
                return operate(how, {operands.data(), &tool + 1}).result.face_count() > 0;
            });
        combine_strictly(how, {operands.begin(), last});
        throw Fault{FAULT_EMPTY, "this cuts everything away, and nothing is left", "",
                    int(last - operands.begin())};
    }
    for (size_t i = 1; how == Combination::SUBTRACT && i < operands.size(); i++) {
        if (!outcome.showing[i]) {
            check_removal(operands, i);
        }
    }
    Solid result = merged(outcome.result);
    result.making = std::make_shared<Making>(Making{how, operands});
    return result;
}

Solid combine_roughly(Combination how, const std::vector<Solid> &operands) {
    return operate(how, operands).result;
}

bool runs_through_itself(const Solid &solid, const std::vector<bool> &suspects) {
    std::vector<Box> boxes;
    boxes.reserve(solid.face_count());
    for (int i = 0; i < solid.face_count(); i++) {
        boxes.push_back(loose_bounds(solid.face(i)));
    }
    for (int i = 0; i < solid.face_count(); i++) {
        if (!suspects[i]) {
            continue;
        }
        TopTools_IndexedMapOfShape own;
        TopExp::MapShapes(solid.face(i), TopAbs_VERTEX, own);
        std::vector<TopoDS_Shape> strangers;
        for (int k = 0; k < solid.face_count(); k++) {
            if ((suspects[k] && k <= i) || !boxes_meet(boxes[i], boxes[k])) {
                continue;
            }
            TopExp_Explorer vertex(solid.face(k), TopAbs_VERTEX);
            while (vertex.More() && !own.Contains(vertex.Current())) {
                vertex.Next();
            }
            if (!vertex.More()) {
                strangers.push_back(solid.face(k));
            }
        }
        if (strangers.empty()) {
            continue;
        }
        BRepAlgoAPI_Section section(solid.face(i), compound_of(strangers), false);
        section.SetNonDestructive(true);
        section.Build();
        if (section.HasErrors() || TopExp_Explorer(section.Shape(), TopAbs_EDGE).More()) {
            return true;
        }
    }
    return false;
}
