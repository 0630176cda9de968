// Built as plainpart-kernel-step.so. It gives only the entities of solids: runtime/export/step.c
// writes the products around them, so the bytes depend on no clock, counter or address.
#include "runtime/kernel/worker/answer.hpp"

#include <Interface_FloatWriter.hxx>
#include <Interface_Static.hxx>
#include <STEPControl_Controller.hxx>
#include <ShapeCustom.hxx>
#include <StepAP214.hxx>
#include <StepAP214_Protocol.hxx>
#include <StepData_StepModel.hxx>
#include <StepData_StepWriter.hxx>
#include <StepData_WriterLib.hxx>
#include <StepShape_BrepWithVoids.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDSToStep_MakeBrepWithVoids.hxx>
#include <TopoDSToStep_MakeManifoldSolidBrep.hxx>
#include <TopoDS_Solid.hxx>
#include <Transfer_FinderProcess.hxx>

#include <sstream>

namespace {

Handle(Standard_Transient) translate(const TopoDS_Solid &solid) {
    const Handle(Transfer_FinderProcess) finder = new Transfer_FinderProcess;
    if (solid.NbChildren() > 1) {
        const TopoDSToStep_MakeBrepWithVoids maker(solid, finder);
        return maker.IsDone() ? maker.Value().get() : nullptr;
    }
    const TopoDSToStep_MakeManifoldSolidBrep maker(solid, finder);
    return maker.IsDone() ? maker.Value().get() : nullptr;
}

std::string without_end_zeros(const std::string &text) {
    std::string kept;
    bool fraction = false;
    for (const char next : text) {
        const bool digit = next >= '0' && next <= '9';
        while (fraction && !digit && kept.back() == '0') {
            kept.pop_back();
        }
        fraction = next == '.' || (fraction && digit);
        kept += next;
    }
    return kept;
}

} // namespace

bool step_entities(const TopoDS_Shape &shape, std::string &text) {
    STEPControl_Controller::Init();
    const Handle(StepData_StepModel) model = new StepData_StepModel;
    model->SetProtocol(StepAP214::Protocol());
    // STEP has no left-handed frames, which mirroring makes.
    const TopoDS_Shape direct = ShapeCustom::DirectFaces(shape);
    std::string bodies;
    for (TopExp_Explorer each(direct, TopAbs_SOLID); each.More(); each.Next()) {
        const Handle(Standard_Transient) body = translate(TopoDS::Solid(each.Current()));
        if (body.IsNull()) {
            return false;
        }
        model->AddWithRefs(body);
        bodies += " " + std::to_string(model->Number(body));
    }
    StepData_StepWriter writer(model);
    // Its own way to drop zeros loses the exponent of a number this long.
    writer.FloatWriter().SetFormat("%#.16G");
    writer.FloatWriter().SetZeroSuppress(false);
    const StepData_WriterLib library(StepAP214::Protocol());
    for (int i = 1; i <= model->NbEntities(); i++) {
        writer.SendEntity(i, library);
    }
    std::ostringstream out;
    out << model->NbEntities() << bodies << '\n';
    writer.Print(out);
    text = without_end_zeros(out.str());
    return writer.CheckList().IsEmpty(true);
}
