#include "runtime/kernel/worker/answer.hpp"

#include "runtime/kernel/worker/forms.hpp"
#include "runtime/kernel/worker/measure.hpp"
#include "runtime/kernel/worker/mesh.hpp"

#include <BRepExtrema_DistShapeShape.hxx>

#include <dlfcn.h>

namespace {

double reach(const Solid &solid, const Profile &profile) {
    const gp_XYZ up = profile.normal().XYZ();
    const double start = up.Dot(to_xyz(profile.frame.origin));
    const Range heights = extent(solid.shape(), up);
    if (heights.low > start - NEAR) {
        return INFINITY;
    }
    const Solid path = prism_of(profile.placed(), up * (heights.low - heights.size() - start));
    const Solid met = combine_roughly(Combination::INTERSECT, {solid, path});
    if (met.face_count() == 0) {
        return INFINITY;
    }
    const double distance = start - extent(met.shape(), up).high;
    return distance < 1e-9 ? 0 : distance;
}

double distance(const Solid &first, const Solid &second) {
    double least = INFINITY;
    for (const TopoDS_Shape &a : parts_of(first.shape(), TopAbs_SOLID)) {
        for (const TopoDS_Shape &b : parts_of(second.shape(), TopAbs_SOLID)) {
            least = std::min(least, BRepExtrema_DistShapeShape(a, b).Value());
        }
    }
    return least < 1e-9 ? 0 : least;
}

std::string step_text(const Solid &solid) {
    void *library = dlopen("$ORIGIN/plainpart-kernel-step.so", RTLD_LAZY);
    void *symbol = library ? dlsym(library, "step_entities") : nullptr;
    if (!symbol) {
        throw Fault{FAULT_KERNEL, std::string("can't load the STEP writer: ") + dlerror()};
    }
    std::string text;
    if (!reinterpret_cast<decltype(&step_entities)>(symbol)(solid.shape(), text)) {
        throw Fault{FAULT_KERNEL, "the geometry kernel can't write this solid as STEP"};
    }
    return text;
}

template <typename Item> std::string alone(const Item &item) {
    return bytes_of(&item, 1);
}

} // namespace

std::string answer(Evaluator &evaluator, const Question &question) {
    const Solid &solid = evaluator.solid(question.subject);
    switch (question.ask) {
    case ASK_SHAPE:
        return describe_solid(solid, question.meshed, question.tolerance);
    case ASK_BOUNDS:
        return alone(tight_bounds(solid.shape()));
    case ASK_REACH:
        return alone(reach(solid, evaluator.profile(question.other)));
    case ASK_DISTANCE:
        return alone(distance(solid, evaluator.solid(question.other)));
    case ASK_OVERLAP:
        return alone(amount_of(
            combine_roughly(Combination::INTERSECT, {solid, evaluator.solid(question.other)})));
    case ASK_STEP:
        return step_text(solid);
    default:
        const std::vector<double> numbers = patches_of(solid);
        return bytes_of(numbers.data(), numbers.size());
    }
}
