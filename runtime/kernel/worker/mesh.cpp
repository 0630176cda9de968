// Faces are meshed one by one, and welded by the edges and vertices that they share: never by
// distance, which would fuse what is merely close.
#include "runtime/kernel/worker/mesh.hpp"

#include "runtime/kernel/worker/anatomy.hpp"
#include "runtime/kernel/worker/measure.hpp"
#include "runtime/limits.h"

#include <BRepAdaptor_Surface.hxx>
#include <BRepBuilderAPI_Copy.hxx>
#include <BRepLProp_SLProps.hxx>
#include <BRepMesh_Context.hxx>
#include <BRepMesh_DefaultRangeSplitter.hxx>
#include <BRepMesh_DelabellaMeshAlgoFactory.hxx>
#include <BRepMesh_DelaunayBaseMeshAlgo.hxx>
#include <BRepMesh_DelaunayDeflectionControlMeshAlgo.hxx>
#include <BRepMesh_FaceDiscret.hxx>
#include <BRepMesh_IncrementalMesh.hxx>
#include <BRepMesh_MeshAlgoFactory.hxx>
#include <BRep_Tool.hxx>
#include <Poly_PolygonOnTriangulation.hxx>
#include <Poly_Triangulation.hxx>
#include <TopExp.hxx>
#include <TopExp_Explorer.hxx>

#include <algorithm>
#include <array>
#include <map>
#include <set>

namespace {

constexpr uint32_t NONE = UINT32_MAX;

class Welder {
  public:
    // False when the faces' meshes don't fit together.
    bool weld(const Solid &solid) {
        for (int i = 0; i < solid.face_count(); i++) {
            if (!add_face(solid.face(i), i)) {
                return false;
            }
        }
        drop_flaps();
        return is_closed();
    }

    // Of an edge, in the order of its parameter.
    const std::vector<uint32_t> &points_of(const TopoDS_Shape &edge) const {
        return runs[edges.FindIndex(edge) - 1];
    }

    std::vector<Vec3> points;
    std::vector<Triangle> triangles;

  private:
    uint32_t add_point(const gp_Pnt &point) {
        points.push_back(to_vec3(point.XYZ()));
        return uint32_t(points.size() - 1);
    }

    uint32_t vertex_point(const TopoDS_Vertex &vertex) {
        const size_t index = vertices.Add(vertex) - 1;
        if (index == vertex_points.size()) {
            vertex_points.push_back(add_point(BRep_Tool::Pnt(vertex)));
        }
        return vertex_points[index];
    }

    bool add_edge(const TopoDS_Edge &edge, const Handle(Poly_Triangulation) & mesh,
                  const TopLoc_Location &location, std::vector<uint32_t> &welded) {
        const auto &polygon = BRep_Tool::PolygonOnTriangulation(edge, mesh, location);
        if (polygon.IsNull()) {
            return edge.Orientation() == TopAbs_INTERNAL;
        }
        const int count = polygon->NbNodes();
        const TopoDS_Edge forward = TopoDS::Edge(edge.Oriented(TopAbs_FORWARD));
        if (BRep_Tool::Degenerated(edge)) {
            const uint32_t apex = vertex_point(TopExp::FirstVertex(forward));
            apexes.insert(apex);
            for (int i = 1; i <= count; i++) {
                welded[polygon->Node(i)] = apex;
            }
            return true;
        }
        const size_t index = edges.Add(edge) - 1;
        if (index == runs.size()) {
            runs.push_back({vertex_point(TopExp::FirstVertex(forward))});
            for (int i = 2; i < count; i++) {
                runs.back().push_back(
                    add_point(mesh->Node(polygon->Node(i)).Transformed(location)));
            }
            runs.back().push_back(vertex_point(TopExp::LastVertex(forward)));
        }
        if (int(runs[index].size()) != count) {
            return false;
        }
        for (int i = 1; i <= count; i++) {
            welded[polygon->Node(i)] = runs[index][i - 1];
        }
        return true;
    }

    bool add_face(const TopoDS_Face &face, uint32_t index) {
        TopLoc_Location location;
        const Handle(Poly_Triangulation) &mesh = BRep_Tool::Triangulation(face, location);
        if (mesh.IsNull()) {
            return true; // a sliver may do without; if not, the mesh won't be closed
        }
        std::vector<uint32_t> welded(mesh->NbNodes() + 1, NONE);
        for (TopExp_Explorer each(face, TopAbs_EDGE); each.More(); each.Next()) {
            if (!add_edge(TopoDS::Edge(each.Current()), mesh, location, welded)) {
                return false;
            }
        }
        const bool reversed = face.Orientation() == TopAbs_REVERSED;
        for (int i = 1; i <= mesh->NbTriangles(); i++) {
            Triangle triangle{{}, index};
            for (int corner = 0; corner < 3; corner++) {
                const int node = mesh->Triangle(i).Value(reversed ? 3 - corner : corner + 1);
                if (welded[node] == NONE) {
                    welded[node] = add_point(mesh->Node(node).Transformed(location));
                }
                triangle.corners[corner] = welded[node];
            }
            const uint32_t *c = triangle.corners;
            if (c[0] != c[1] && c[1] != c[2] && c[2] != c[0]) {
                triangles.push_back(triangle);
            }
        }
        return true;
    }

    // Next to an apex, which is a whole side in the parameters, triangles may lie back to back.
    void drop_flaps() {
        std::map<std::array<uint32_t, 3>, size_t> unmatched;
        for (size_t i = 0; i < triangles.size(); i++) {
            std::array<uint32_t, 3> corners{};
            const uint32_t *own = triangles[i].corners;
            std::rotate_copy(own, std::min_element(own, own + 3), own + 3, corners.begin());
            if (std::none_of(own, own + 3, [&](uint32_t corner) { return apexes.count(corner); })) {
                continue;
            }
            if (const auto twin = unmatched.find({corners[0], corners[2], corners[1]});
                twin != unmatched.end()) {
                triangles[i].face = triangles[twin->second].face = NONE;
                unmatched.erase(twin);
            } else {
                unmatched[corners] = i;
            }
        }
        const auto is_dropped = [](const Triangle &triangle) { return triangle.face == NONE; };
        triangles.erase(std::remove_if(triangles.begin(), triangles.end(), is_dropped),
                        triangles.end());
    }

    bool is_closed() const {
        std::vector<uint64_t> forth;
        std::vector<uint64_t> back;
        for (const Triangle &triangle : triangles) {
            for (int i = 0; i < 3; i++) {
                const uint64_t from = triangle.corners[i];
                const uint64_t to = triangle.corners[(i + 1) % 3];
                (from < to ? forth : back)
                    .push_back(std::min(from, to) << 32U | std::max(from, to));
            }
        }
        std::sort(forth.begin(), forth.end());
        std::sort(back.begin(), back.end());
        return !forth.empty() && forth == back;
    }

    TopTools_IndexedMapOfShape vertices, edges;
    std::vector<uint32_t> vertex_points;
    std::set<uint32_t> apexes;
    std::vector<std::vector<uint32_t>> runs;
};

// A chord that strays by d from a curve of curvature k is sqrt(8 d / k) long.
double estimate_triangles(const Solid &solid, double tolerance) {
    double count = 0;
    for (int i = 0; i < solid.face_count(); i++) {
        const BRepAdaptor_Surface surface(solid.face(i));
        if (surface.GetType() == GeomAbs_Plane) {
            continue;
        }
        const double u = surface.LastUParameter() - surface.FirstUParameter();
        const double v = surface.LastVParameter() - surface.FirstVParameter();
        BRepLProp_SLProps at(surface, surface.FirstUParameter() + 0.43 * u,
                             surface.FirstVParameter() + 0.43 * v, 2, 1e-12);
        if (at.IsCurvatureDefined()) {
            const gp_Vec normal = at.Normal();
            count += 2 * (2 + u * std::sqrt(std::abs(at.D2U().Dot(normal)) / (8 * tolerance))) *
                     (2 + v * std::sqrt(std::abs(at.D2V().Dot(normal)) / (8 * tolerance)));
        }
    }
    return count;
}

// Inner points for a free-form face: a grid with lines as far apart as the curvature allows. Open
// CASCADE's own choice has a line for each knot and degree, and gives a spring 5 times the
// triangles.
class CurvatureGrid : public BRepMesh_DefaultRangeSplitter {
  public:
    void Reset(const IMeshData::IFaceHandle &face, const IMeshTools_Parameters &wanted) override {
        BRepMesh_DefaultRangeSplitter::Reset(face, wanted);
        parameters = wanted;
    }

    Handle(IMeshData::ListOfPnt2d)
        GenerateSurfaceNodes(const IMeshTools_Parameters &) const override {
        Handle(IMeshData::ListOfPnt2d) nodes = new IMeshData::ListOfPnt2d;
        for (size_t i = 1; i + 1 < lines[0].size(); i++) {
            for (size_t j = 1; j + 1 < lines[1].size(); j++) {
                nodes->Append({lines[0][i], lines[1][j]});
            }
        }
        return nodes;
    }

  protected:
    // Triangles are made well-shaped in the grid's cells, not in the parameters.
    void computeDelta(double, double) override {
        lines[0] = place_lines(true);
        lines[1] = place_lines(false);
        myDelta = {(myRangeU.second - myRangeU.first) / double(lines[0].size() - 1),
                   (myRangeV.second - myRangeV.first) / double(lines[1].size() - 1)};
    }

  private:
    // The most steps to a unit of the parameter that any place on this line needs.
    double density(bool along_u, double at) const {
        const auto [low, high] = along_u ? myRangeV : myRangeU;
        double most = 0;
        for (int i = 0; i < 8; i++) {
            const double other = low + (high - low) * (i + 0.5) / 8;
            gp_Pnt point;
            gp_Vec du, dv, duu, dvv, duv;
            GetSurface()->D2(along_u ? at : other, along_u ? other : at, point, du, dv, duu, dvv,
                             duv);
            const gp_Vec &step = along_u ? du : dv;
            if (step.Magnitude() > 1e-12) {
                const double sag = step.CrossMagnitude(along_u ? duu : dvv) / step.Magnitude();
                most = std::max({most, sag / step.Magnitude() / (parameters.Angle / 2),
                                 std::sqrt(sag / (4 * parameters.DeflectionInterior))});
            }
        }
        return most;
    }

    std::vector<double> place_lines(bool along_u) const {
        const auto [low, high] = along_u ? myRangeU : myRangeV;
        const size_t samples = 16 + 4 * surface_breaks(*GetSurface(), along_u, low, high).size();
        const double step = (high - low) / double(samples);
        std::vector<double> needed{0};
        for (size_t i = 0; i < samples; i++) {
            needed.push_back(needed.back() +
                             step * density(along_u, low + step * (double(i) + 0.5)));
        }
        const int count = int(std::ceil(needed.back() - 0.01));
        std::vector<double> placed{low};
        for (int i = 1; i < count; i++) {
            const double share = needed.back() * i / count;
            const auto after = std::lower_bound(needed.begin(), needed.end(), share);
            placed.push_back(low + step * (double(after - needed.begin()) -
                                           (*after - share) / (*after - after[-1])));
        }
        placed.push_back(high);
        return placed;
    }

    IMeshTools_Parameters parameters;
    std::vector<double> lines[2];
};

// Delabella is several times quicker on a flat face with many holes, but less sure.
struct MeshAlgorithms : BRepMesh_MeshAlgoFactory {
    explicit MeshAlgorithms(bool hurried) : use_delabella(hurried) {
    }

    bool use_delabella;

    Handle(IMeshTools_MeshAlgo)
        GetAlgo(GeomAbs_SurfaceType type, const IMeshTools_Parameters &parameters) const override {
        if (type == GeomAbs_Plane && use_delabella) {
            return BRepMesh_DelabellaMeshAlgoFactory().GetAlgo(type, parameters);
        }
        if (type < GeomAbs_BezierSurface) {
            return BRepMesh_MeshAlgoFactory::GetAlgo(type, parameters);
        }
        return new BRepMesh_DelaunayDeflectionControlMeshAlgo<CurvatureGrid,
                                                              BRepMesh_DelaunayBaseMeshAlgo>;
    }
};

// A mesh that has gaps is tried again with finer steps, and with Open CASCADE's other algorithms.
void mesh_faces(const TopoDS_Shape &shape, double tolerance, double angle, int attempt) {
    const double finer = std::pow(0.71, attempt);
    BRepMesh_IncrementalMesh mesher;
    mesher.SetShape(shape);
    IMeshTools_Parameters &parameters = mesher.ChangeParameters();
    // The mesher halves both of these on an edge, and only roughly keeps to them inside a face.
    parameters.Deflection = std::max(tolerance * finer, 2e-7);
    parameters.Angle = 2 * angle * finer * (1 + 1e-9);
    parameters.DeflectionInterior = std::max(tolerance * finer / 2, 2e-7);
    parameters.AngleInterior = 2 * parameters.Angle;
    parameters.MinSize = std::max(1e-7, 1e-4 * parameters.Deflection);
    const Handle(BRepMesh_Context) context = new BRepMesh_Context(
        attempt == 4 ? IMeshTools_MeshAlgoType_Delabella : IMeshTools_MeshAlgoType_Watson);
    if (attempt < 3) {
        const bool many_holes =
            parts_of(shape, TopAbs_WIRE).size() > parts_of(shape, TopAbs_FACE).size() + 50;
        context->SetFaceDiscret(
            new BRepMesh_FaceDiscret(new MeshAlgorithms(many_holes && attempt == 0)));
    }
    mesher.Perform(context);
}

// Gives the copy of the solid that holds the triangles.
Solid triangulate(const Solid &solid, double tolerance, double angle,
                  std::optional<Welder> &welder) {
    if (estimate_triangles(solid, tolerance / 2) > MOST_SOLID_TRIANGLES) {
        throw Fault{FAULT_TRIANGLES,
                    "the mesh needs more than " + number_text(MOST_SOLID_TRIANGLES) + " triangles",
                    "give a larger --tolerance"};
    }
    for (int attempt = 0; attempt < 6; attempt++) {
        Solid copy(BRepBuilderAPI_Copy(solid.shape(), false));
        mesh_faces(copy.shape(), tolerance, angle, attempt);
        if (welder.emplace().weld(copy)) {
            return copy;
        }
    }
    throw Fault{FAULT_KERNEL, "the geometry kernel can't make a closed mesh of this",
                "another --tolerance may work; STEP and the report need no mesh"};
}

std::vector<Edge> list_edges(const Solid &solid, const Welder &welder,
                             std::vector<uint32_t> &points) {
    const std::vector<Border> &borders = solid.anatomy().borders;
    std::vector<Edge> edges(borders.size());
    for (size_t i = 0; i < borders.size(); i++) {
        const Border &border = borders[i];
        Edge &edge = edges[i];
        edge.kind = border.kind;
        edge.smooth = border.crease == Crease::SMOOTH;
        std::copy_n(border.faces, 2, edge.faces);
        edge.first_point = uint32_t(points.size());
        for (const TopoDS_Edge &piece : border.edges) {
            std::vector<uint32_t> run = welder.points_of(piece);
            if (piece.Orientation() == TopAbs_REVERSED) {
                std::reverse(run.begin(), run.end());
            }
            points.insert(points.end(), run.begin() + (points.size() > edge.first_point),
                          run.end());
        }
        edge.point_count = uint32_t(points.size()) - edge.first_point;
        if (border.kind == CURVE_CIRCLE) {
            edge.centre = to_vec3(border.axis.Location().XYZ());
            edge.axis = to_vec3(border.axis.Direction().XYZ());
            edge.radius = border.radius;
        }
    }
    return edges;
}

template <typename Item> std::string listed(const std::vector<Item> &items, uint64_t &count) {
    count = items.size();
    return bytes_of(items.data(), items.size());
}

} // namespace

std::string describe_solid(const Solid &solid, bool meshed, double tolerance) {
    ShapeRecord record{};
    record.volume = solid.integrals().volume;
    record.surface = solid.integrals().surface;
    record.bounds = tight_bounds(solid.shape());
    record.bodies = parts_of(solid.shape(), TopAbs_SOLID).size();
    record.pinched = is_pinched(solid);
    if (!meshed) {
        return bytes_of(&record, 1);
    }
    std::optional<Welder> welder;
    const Solid copy =
        tolerance > 0
            ? triangulate(solid, tolerance, M_PI / 4, welder)
            : triangulate(solid, vec3_length(box_size(record.bounds)) / 500, M_PI / 16, welder);
    std::vector<Face> faces;
    std::vector<Digest> makers;
    for (int i = 0; i < solid.face_count(); i++) {
        faces.push_back(describe_face(solid.face(i)));
        const Mark &mark = solid.marks[i];
        makers.push_back(mark.feature.value_or(mark.operation.value_or(Digest{})));
    }
    std::vector<uint32_t> edge_points;
    const std::vector<Edge> edges = list_edges(copy, *welder, edge_points);
    std::string arrays = listed(welder->points, record.vertices);
    arrays += listed(welder->triangles, record.triangles);
    arrays += listed(faces, record.faces);
    arrays += listed(edges, record.edges);
    arrays += listed(edge_points, record.edge_points);
    return bytes_of(&record, 1) + arrays + bytes_of(makers.data(), makers.size());
}
