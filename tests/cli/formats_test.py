"""The mesh formats, the parts list and the graph, read back by other programs."""
import collections
import csv
import ctypes
import ctypes.util
import json
import math
import os
import struct
import subprocess
import xml.etree.ElementTree as xml
import zipfile

import models
from harness import ProgramTest, unsanitized

ALL = "stl 3mf glb obj svg pdf png html csv json dot deps.svg ir".split()
CORE = "{http://schemas.microsoft.com/3dmanufacturing/core/2015/02}"


def enclosed(points, triangles):
    """The volume, of a mesh that must be closed."""
    runs = collections.Counter((t[i], t[i - 2]) for t in triangles for i in range(3))
    assert all(count == 1 and runs[b, a] == 1 for (a, b), count in runs.items()), "not closed"
    return sum(a[i] * (b[i - 2] * c[i - 1] - b[i - 1] * c[i - 2])
               for a, b, c in ([points[k] for k in t] for t in triangles) for i in range(3)) / 6


def read_glb(data):
    length = struct.unpack_from("<I", data, 12)[0]
    return json.loads(data[20:20 + length]), data[28 + length:]


def texts_of(svg):
    return [element.text for element in xml.fromstring(svg).findall(".//{*}text")]


class Formats(ProgramTest):
    def build(self, text, *formats):
        self.write("model.ir", text)
        self.plainpart("model.ir", *(part for name in formats for part in ("-o", f"out.{name}")))

    def test_obj_is_closed_and_named(self):
        self.build(models.table(), "obj")
        rows = [line.split() for line in self.read("out.obj").splitlines()]
        points = [[float(value) for value in row[1:]] for row in rows if row[0] == "v"]
        triangles = [[int(corner.split("/")[0]) - 1 for corner in row[1:]] for row in rows if row[0] == "f"]
        self.assertClose(enclosed(points, triangles), models.TABLE_VOLUME, 0.005)
        self.assertEqual([row[1] for row in rows if row[0] == "o"], ["top", "leg", "second", "third"])

    def test_3mf_shares_meshes_and_keeps_colours(self):
        self.build(models.table(), "3mf")
        model = xml.fromstring(zipfile.ZipFile(self.folder / "out.3mf").read("3D/3dmodel.model"))
        objects = {element.get("name"): element for element in model.iter(CORE + "object")}
        self.assertEqual(objects["second"].find(f".//{CORE}component").get("objectid"), objects["leg"].get("id"))
        self.assertEqual(objects["second"].find(f".//{CORE}component").get("transform"), "1 0 0 0 1 0 0 0 1 20 -10 0")
        colours = [base.get("displaycolor") for base in model.iter(CORE + "base")]
        self.assertEqual(colours[int(objects["top"].get("pindex"))], "#FF0000")
        for name in "leg", "leg (mirrored)":
            points = [[float(v.get(axis)) for axis in "xyz"] for v in objects[name].iter(CORE + "vertex")]
            triangles = [[int(t.get(f"v{i}")) for i in "123"] for t in objects[name].iter(CORE + "triangle")]
            self.assertClose(enclosed(points, triangles), math.pi * 16 * 30, 0.01)

    @unsanitized
    def test_3mf_opens_in_lib3mf(self):
        if not ctypes.util.find_library("3MF"):
            self.skipTest("needs version 1 of lib3mf")
        library = ctypes.CDLL(ctypes.util.find_library("3MF"))

        def get(function, *arguments, kind=ctypes.c_void_p):
            result = kind()
            self.assertEqual(getattr(library, "lib3mf_" + function)(*arguments, ctypes.byref(result)), 0, function)
            return result

        self.build(models.table(models.AWKWARD), "3mf")
        model = get("createmodel")
        reader = get("model_queryreader", model, b"3mf")
        library.lib3mf_reader_setstrictmodeactive(reader, 1)
        self.assertEqual(library.lib3mf_reader_readfromfileutf8(reader, bytes(self.folder / "out.3mf")), 0)
        self.assertEqual(get("reader_getwarningcount", reader, kind=ctypes.c_uint).value, 0)
        names, objects = [], get("model_getobjects", model)
        while get("resourceiterator_movenext", objects, kind=ctypes.c_int).value:
            current, name = get("resourceiterator_getcurrent", objects), ctypes.create_string_buffer(200)
            self.assertTrue(get("object_isvalidobject", current, kind=ctypes.c_int).value)
            get("object_getnameutf8", current, name, 200, kind=ctypes.c_ulong)
            names.append(name.value.decode())
        self.assertCountEqual(names, [models.AWKWARD, "leg", "leg (mirrored)", "second", "third", "legs", "table"])

    def test_glb_is_in_metres_with_y_up(self):
        self.build(models.table(), "glb")
        gltf, _ = read_glb((self.folder / "out.glb").read_bytes())
        nodes = {node["name"]: node for node in gltf["nodes"]}
        top = gltf["meshes"][nodes["top"]["mesh"]]["primitives"][0]
        for found, expected in zip(gltf["accessors"][top["attributes"]["POSITION"]]["max"] + nodes["leg"]["matrix"][12:15],
                                   [0.03, 0.005, 0.02, 0.02, 0, -0.01]):
            self.assertClose(found, expected, 1e-8)
        self.assertEqual(gltf["materials"][top["material"]]["pbrMetallicRoughness"]["baseColorFactor"], [1, 0, 0, 1])
        self.assertEqual(nodes["leg"]["mesh"], nodes["second"]["mesh"])

    def test_parts_list_counts_and_weighs(self):
        self.build(models.table(), "csv")
        rows = list(csv.DictReader(self.read("out.csv").splitlines()))
        self.assertEqual([(row["name"], row["count"], row["material"]) for row in rows],
                         [("top", "1", "top"), ("leg", "2", "steel"), ("leg (mirrored)", "1", "steel")])
        self.assertClose(float(rows[1]["total_mass_g"]), 2 * math.pi * 16 * 30 * 0.00785, 1e-6)

    def test_graph_has_three_kinds_of_node_with_their_lines(self):
        p = models.Program()
        side = p.add("value", "side", b"let", 10)
        self.build(p.text(p.add("extrude", p.add("rectangle", side, side), side), "die"), "dot")
        graph = json.loads(subprocess.run(["dot", "-Tdot_json", "out.dot"], cwd=self.folder, check=True,
                                          capture_output=True).stdout)
        nodes = {node["_gvid"]: node for node in graph["objects"] if "kind" in node}
        self.assertEqual(sorted((node["line"], node["kind"]) for node in nodes.values()),
                         [("1", "value"), ("2", "operation"), ("3", "operation"), ("4", "entity"), ("5", "operation")])
        self.assertCountEqual([nodes[edge["tail"]]["line"] + nodes[edge["head"]]["line"] for edge in graph["edges"]],
                              ["12", "13", "23", "34", "45"])

    def test_the_laid_out_graph_has_sentences_and_no_implied_arrows(self):
        self.write("part.plain", "Let side be 10.\nAdd a cube with side side.\nDrill a 3 mm hole.\n")
        self.plainpart("part.plain", "-o", "out.deps.svg")
        self.assertLessEqual({"Let side = 10", "Drill a 3 mm hole.", "line 3", "part"}, set(texts_of(self.read("out.deps.svg"))))
        arrows = [tuple(edge.find("{*}title").text.split("->"))
                  for edge in xml.fromstring(self.read("out.deps.svg")).findall(".//{*}g[@class='edge']")]
        self.assertGreater(len(arrows), 5)
        self.assertFalse([(a, d) for a, b in arrows for c, d in arrows if b == c and (a, d) in arrows])

    def test_a_huge_graph_is_not_laid_out(self):
        p = models.Program()
        solid = p.block(1, 1, 1)
        for _ in range(1600):
            solid = p.add("move", solid, 1, 0, 0)
        self.write("model.ir", p.text(solid, "far"))
        self.plainpart("model.ir", "-o", "out.deps.svg", status=1, code="graph-too-large")

    def test_an_ir_file_gives_the_same_mesh_as_its_source(self):
        self.write("part.plain", "Define a plate 80 by 50 by 6. Drill a 1/3 inch hole 2 deep.")
        self.plainpart("part.plain", "-o", "part.ir", "-o", "first.stl")
        self.plainpart("part.ir", "-o", "second.stl")
        self.assertEqual((self.folder / "first.stl").read_bytes(), (self.folder / "second.stl").read_bytes())

    def test_names_stay_text(self):
        name = models.AWKWARD
        self.build(models.table(name), *ALL)
        self.assertEqual(json.loads(self.read("out.json"))["model"]["children"][0]["name"], name)
        self.assertEqual(read_glb((self.folder / "out.glb").read_bytes())[0]["nodes"][0]["name"], name)
        self.assertEqual(list(csv.reader(self.read("out.csv").splitlines()))[1][1:4], ["'" + name, "1", "'" + name])
        self.assertIn(name, texts_of(self.read("out.svg")))
        self.assertIn(name, texts_of(self.read("out.deps.svg")))
        self.assertIn(name, texts_of(subprocess.check_output(["dot", "-Tsvg", self.folder / "out.dot"])))
        self.assertIn(name, subprocess.check_output(["pdftotext", self.folder / "out.pdf", "-"], encoding="utf-8"))
        self.assertIn(name, [element.get("name") for element in xml.fromstring(
            zipfile.ZipFile(self.folder / "out.3mf").read("3D/3dmodel.model")).iter()])
        self.assertEqual(self.read("out.html").count("</script>"), 2)
        self.assertNotIn("<b>", self.read("out.html"))

    def test_bytes_follow_neither_locale_nor_time_nor_folder(self):
        for folder, settings in ("a", {"LC_ALL": "C"}), ("b/c", {"LC_ALL": "ja_JP.UTF-8", "TZ": "Asia/Tokyo"}):
            self.write(f"{folder}/model.ir", models.table("Größe Ж"))
            outputs = (part for name in ALL for part in ("-o", f"{folder}/out.{name}"))
            self.plainpart(f"{folder}/model.ir", *outputs, env=os.environ | settings)
        for name in ALL:
            self.assertTrue((self.folder / f"a/out.{name}").read_bytes() == (self.folder / f"b/c/out.{name}").read_bytes(), name)
        self.assertNotIn(b"CreationDate", (self.folder / "a/out.pdf").read_bytes())

    @unsanitized
    def test_a_library_that_is_missing_or_fails_is_the_machines_fault(self):
        self.write("model.ir", models.plate())
        self.write("broken/libcairo.so.2", "not a library")
        self.plainpart("model.ir", "-o", "out.pdf", status=3, code="missing-library",
                       env=os.environ | {"LD_LIBRARY_PATH": str(self.folder / "broken")})
        # Graphviz looks for its layout plug-ins there.
        self.plainpart("model.ir", "-o", "out.deps.svg", status=3, code="library-failed",
                       env=os.environ | {"GVBINDIR": str(self.folder / "broken")})

    def test_a_step_that_cannot_be_built_costs_only_the_history(self):
        p = models.Program()
        self.write("model.ir", p.text(p.add("intersect", p.add("ellipsoid", 5000, 5000, 5000), p.block(2, 2, 2)), "core"))
        self.plainpart("model.ir", "--tolerance", "0.000001", "-o", "out.html", code="no-history")

    def test_an_object_that_is_only_measured_is_not_in_the_history(self):
        p = models.Program()
        height = p.add("measure", b"size-z", p.add("object", "gauge", p.block(1, 1, 7)))
        self.build(p.text(p.add("extrude", p.add("circle", 2), height), "pin"), "html")
        data = json.loads(self.read("out.html").split('id="data">')[1].split("</script>")[0])
        self.assertEqual(len(data["steps"]), 1)
        self.assertClose(data["steps"][0]["mass"], math.pi * 4 * 7 / 1000)
