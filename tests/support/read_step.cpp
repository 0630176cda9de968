// Reads a STEP file with Open CASCADE's own importer and integrals, and prints a line for each
// object: its path of names, its product, colour, validity, volume and centroid, with tabs between.
#include <BRepCheck_Analyzer.hxx>
#include <BRepGProp.hxx>
#include <GProp_GProps.hxx>
#include <Quantity_Color.hxx>
#include <STEPCAFControl_Reader.hxx>
#include <TDF_LabelSequence.hxx>
#include <TDataStd_Name.hxx>
#include <TDocStd_Document.hxx>
#include <TopExp_Explorer.hxx>
#include <XCAFDoc_ColorTool.hxx>
#include <XCAFDoc_DocumentTool.hxx>
#include <XCAFDoc_ShapeTool.hxx>

#include <cstdio>
#include <string>

static std::string name_of(const TDF_Label &label) {
    Handle(TDataStd_Name) name;
    return label.FindAttribute(TDataStd_Name::GetID(), name)
               ? TCollection_AsciiString(name->Get()).ToCString()
               : "";
}

static void list(const TDF_Label &product, const std::string &path, const TopLoc_Location &place) {
    TDF_LabelSequence members;
    XCAFDoc_ShapeTool::GetComponents(product, members);
    for (const TDF_Label &member : members) {
        TDF_Label referred;
        XCAFDoc_ShapeTool::GetReferredShape(member, referred);
        list(referred, path + "/" + name_of(member),
             place * XCAFDoc_ShapeTool::GetLocation(member));
    }
    if (!members.IsEmpty()) {
        return;
    }
    const TopoDS_Shape shape = XCAFDoc_ShapeTool::GetShape(product);
    Quantity_Color colour;
    const bool coloured = XCAFDoc_DocumentTool::ColorTool(product)->GetColor(
        TopExp_Explorer(shape, TopAbs_SOLID).Current(), XCAFDoc_ColorSurf, colour);
    GProp_GProps integrals;
    BRepGProp::VolumeProperties(shape.Moved(place), integrals, 1e-10);
    const gp_Pnt centroid = integrals.CentreOfMass();
    std::printf("object\t%s\t%s\t%s\t%d\t%.17g\t%.17g\t%.17g\t%.17g\n", path.c_str(),
                name_of(product).c_str(),
                coloured ? Quantity_Color::ColorToHex(colour).ToCString() : "",
                BRepCheck_Analyzer(shape).IsValid(), integrals.Mass(), centroid.X(), centroid.Y(),
                centroid.Z());
}

int main(int count, char **arguments) try {
    Handle(TDocStd_Document) document = new TDocStd_Document("BinXCAF");
    STEPCAFControl_Reader reader;
    if (count != 2 || !reader.Perform(arguments[1], document)) {
        return 1;
    }
    TDF_LabelSequence roots;
    XCAFDoc_DocumentTool::ShapeTool(document->Main())->GetFreeShapes(roots);
    for (const TDF_Label &root : roots) {
        list(root, name_of(root), {});
    }
    return 0;
} catch (...) {
    return 1;
}
