"""Drawing sheets, read back from their SVG and PDF."""
import math
import re
import subprocess
import xml.etree.ElementTree as xml

import models
from harness import ProgramTest


class Sheet:
    def __init__(self, svg):
        self.layers = {layer.get("id"): layer for layer in xml.fromstring(svg).findall("{*}g")}
        fields = self.texts("title-block")
        paper, model = map(float, fields[fields.index("SCALE") + 1].split(":"))
        self.scale = paper / model

    def texts(self, layer):
        return [element.text for element in self.layers[layer].findall("{*}text")]

    def paths(self, layer, pen):
        return [path.get("d") for path in self.layers[layer].findall(f"{{*}}g[@class='{pen}']/*")]

    def length(self, layer, pen):
        """Of all the lines, in the model's millimetres."""
        total = 0.0
        for path in self.paths(layer, pen):
            steps = [(command, [float(n) for n in rest.split()]) for command, rest in re.findall(r"([MLA])([^MLA]+)", path)]
            for (_, before), (command, numbers) in zip(steps, steps[1:]):
                chord = math.dist(before[-2:], numbers[-2:])
                total += 2 * numbers[0] * math.asin(chord / 2 / numbers[0]) if command == "A" else chord
        return total / self.scale


class Drawing(ProgramTest):
    def sheet(self, text, *options):
        self.plainpart(self.write("model.ir", text), "-o", "out.svg", *options)
        return Sheet(self.read("out.svg"))

    def test_each_edge_is_drawn_once_at_the_stated_scale(self):
        sheet = self.sheet(models.plate())
        for view, visible, hidden in ("front", 172, 12), ("top", 260 + 10 * math.pi, 0), ("right", 112, 12):
            self.assertClose(sheet.length(view, "visible"), visible, 1e-4)
            self.assertClose(sheet.length(view, "hidden"), hidden, 1e-3)
            self.assertTrue(sheet.paths(view, "centre"))
        self.assertIsNotNone(sheet.layers["front"].find("{*}g[@class='hidden']").get("stroke-dasharray"))
        self.assertFalse(sheet.paths("isometric", "hidden"))

    def test_an_isometric_cube_shows_nine_edges(self):
        p = models.Program()
        sheet = self.sheet(p.text(p.block(10, 10, 10), "die"), "--view", "isometric")
        self.assertCountEqual(sheet.layers, ["isometric", "features", "title-block"])
        self.assertClose(sheet.length("isometric", "visible"), 90 * math.sqrt(2 / 3), 1e-4)

    def test_curved_faces_give_outlines_and_no_facets(self):
        p = models.Program()
        sheet = self.sheet(p.text(p.turn_about_z(p.turned((0, 0), (10, 0), (10, 30), (0, 40)), 5), "pencil"))
        self.assertClose(sheet.length("front", "visible"), 40 + 60 + 2 * math.sqrt(200), 1e-3)
        self.assertClose(sheet.length("top", "visible"), 20 * math.pi, 1e-4)
        self.assertEqual(sheet.length("front", "hidden"), 0)
        p = models.Program()
        sheet = self.sheet(p.text(p.add("ellipsoid", 10, 10, 10), "ball"), "--view", "30,20")
        self.assertClose(sheet.length("30,20", "visible"), 20 * math.pi, 3e-3)

    def test_a_block_rounded_all_over_has_a_whole_outline(self):
        p = models.Program()
        block = p.block(40, 20, 10)
        sheet = self.sheet(p.text(p.add("fillet", block, p.add("edges", block), 2), "soap"))
        for view, sides in ("front", 100), ("top", 120), ("right", 60):
            self.assertClose(sheet.length(view, "visible"), sides - 16 + 4 * math.pi, 1e-3)
            self.assertIn("4× R2", sheet.texts(view))

    def test_tangent_edges_are_not_drawn_square_on(self):
        p = models.Program()
        block = p.block(40, 20, 10)
        upright = p.add("only", p.add("edges", block), b"along", 0, 0, 1)
        sheet = self.sheet(p.text(p.add("fillet", block, upright, 2), "tile"))
        self.assertClose(sheet.length("front", "visible"), 100, 1e-4)
        self.assertEqual(len(sheet.paths("isometric", "tangent")), 4)

    def test_sizes_and_places_are_dimensioned(self):
        sheet = self.sheet(models.plate())
        self.assertCountEqual(sheet.texts("front"), ["FRONT", "80", "6"])
        self.assertCountEqual(sheet.texts("top"), ["TOP", "50", "0", "60", "0", "30", "Ø10 THRU"])
        self.assertIn(f"{(4000 - 25 * math.pi) * 6 / 1000:.2f} g", sheet.texts("title-block"))

    def test_an_overall_size_is_a_diameter_only_on_a_round_part(self):
        p = models.Program()
        sheet = self.sheet(p.text(p.add("union", p.block(40, 40, 5), p.cylinder(20, 30)), "stand"))
        self.assertIn("40", sheet.texts("top"))
        self.assertLessEqual({"40", "Ø40"}, set(sheet.texts("front")))

    def test_hole_call_outs(self):
        p = models.Program()
        counterbore = p.turned((0, 0), (3, 0), (3, 6), (5, 6), (5, 10), (0, 10))
        countersink = p.turned((0, 0), (2, 0), (2, 8), (4, 10), (0, 10))
        ring = [p.cylinder(1.5, 10, (40 * math.cos(i * math.pi / 3), 40 * math.sin(i * math.pi / 3), 0)) for i in range(6)]
        disc = p.add("subtract", p.cylinder(50, 10), p.add("move", counterbore, 20, 0, 0), p.add("move", countersink, -20, 0, 0),
                     p.cylinder(2.5, 7, (0, 20, 3), "tapped", "thread", "M6"), p.cylinder(4, 2, (0, -20, 0)), *ring)
        said = "|".join(self.sheet(p.text(disc, "disc")).texts("top"))
        for call_out in ("Ø6 THRU|CBORE Ø10 × 4 DEEP", "Ø4 THRU|CSK Ø8 × 90°", "Ø5 × 7 DEEP|TAP M6",
                         "Ø8 × 2 DEEP|FROM THE FAR SIDE", "6× Ø3 THRU|EQ SP ON Ø80", "Ø100"):
            self.assertIn(call_out, said)

    def test_holes_that_are_not_what_they_seem(self):
        p = models.Program()
        ball = p.add("move", p.add("ellipsoid", 3, 3, 3), -40, 0, 10)
        tools = (p.cylinder(3, 10, (-40, 0, 10)), ball, p.cylinder(2.5, 8, (-20, 0, 12), "tapped", "thread", "M6"),
                 p.cylinder(1.5, 20, (-20, 0, 0)), p.cylinder(4, 20, (0, 0, 0), "nut", "thread", "M8"), p.cylinder(12, 20, (30, 0, 0)))
        spoke = p.add("move", p.block(4, 30, 2), 30, 0, 5)
        part = p.add("union", p.add("subtract", p.block(100, 40, 20), *tools), spoke, p.cylinder(4, 9, (30, 0, 2)))
        said = "|".join(self.sheet(p.text(part, "odd")).texts("top"))
        for call_out in "Ø6 × 10 DEEP", "Ø3 THRU|Ø5 × 8 DEEP|TAP M6", "M8 THRU", "Ø24 INSIDE":
            self.assertIn(call_out, said)

    def test_a_hole_in_one_wall_of_a_tube_is_not_called_through(self):
        for start, length, call_out in ((20, 40, "Ø4 THRU"), (0, 20, "Ø4 THRU ONE WALL"),
                                        (20, 20, "Ø4 THRU ONE WALL|FROM THE FAR SIDE")):
            p = models.Program()
            across = p.add("place", p.cylinder(2, length), 0, start, 15, 1, 0, 0, 0, 0, 1, 0, -1, 0)
            sheet = self.sheet(p.text(p.add("subtract", p.cylinder(10, 30), p.cylinder(7, 30), across), "tube"))
            self.assertEqual("|".join(text for text in sheet.texts("front") if "THRU" in text or "SIDE" in text), call_out)

    def test_a_grid_is_given_by_its_pitch(self):
        p = models.Program()
        holes = [p.cylinder(1, 2, (10 * i - 45, 8 * j - 8, 0)) for i in range(10) for j in range(3)]
        said = self.sheet(p.text(p.add("subtract", p.block(110, 30, 2), *holes), "sieve")).texts("top")
        self.assertIn("30× Ø2 THRU|10 ACROSS AT 10 PITCH|3 UP AT 8 PITCH", "|".join(said))

    def test_an_assembly_has_a_parts_list_and_a_page_for_each_part(self):
        sheet = self.sheet(models.table(), "-o", "out.pdf")
        self.assertIn("2|leg|2|steel|11.84 g|23.68 g", "|".join(sheet.texts("parts-list")))
        self.assertLessEqual({"1", "2", "3"}, set(sheet.texts("isometric")))
        pages = subprocess.check_output(["pdftotext", self.folder / "out.pdf", "-"], encoding="utf-8").split("\f")[:-1]
        self.assertEqual(len(pages), 4)
        for words in "table: item 2, 2 off", "Ø8", "3 of 4":
            self.assertIn(words, pages[2])
