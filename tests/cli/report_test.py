"""The report's principal axes, projected areas and relations."""
from math import cos, pi, radians, sin, sqrt

import models
from harness import ProgramTest


class Report(ProgramTest):
    def of(self, text):
        return self.report(self.write("model.ir", text))

    def assertAll(self, found, expected, tolerance=1e-9):
        for one, other in zip(found, expected, strict=True):
            self.assertClose(one, other, tolerance)

    def assertShadows(self, node, expected, tolerance=1e-9):
        self.assertAll([node["projected_area"][plane] for plane in ("xy", "xz", "yz")], expected, tolerance)

    def test_principal_axes_turn_with_the_part(self):
        p = models.Program()
        model = self.of(p.text(p.turn_about_z(p.block(40, 20, 10), 30), "brick"))["model"]
        self.assertAll(model["principal"]["moments"], [8 * (400 + 100) / 12, 8 * (1600 + 100) / 12, 8 * 2000 / 12])
        self.assertAll(sum(model["principal"]["axes"], []), [sqrt(0.75), 0.5, 0, 0.5, -sqrt(0.75), 0, 0, 0, -1])
        c, s = cos(radians(30)), sin(radians(30))
        self.assertShadows(model, [800, 10 * (40 * c + 20 * s), 10 * (40 * s + 20 * c)])

    def test_a_shadow_has_holes_only_where_light_passes(self):
        self.assertShadows(self.of(models.plate())["model"], [4000 - 25 * pi, 480, 300])

    def test_round_shadows_are_not_the_meshs(self):
        p = models.Program()
        frustum = p.turn_about_z(p.turned((0, 0), (10, 0), (4, 20), (0, 20)), 5)
        self.assertShadows(self.of(p.text(frustum, "cone"))["model"], [100 * pi, 280, 280])
        p = models.Program()
        self.assertShadows(self.of(p.text(p.add("ellipsoid", 7, 7, 7), "ball"))["model"], [49 * pi] * 3, 1e-4)

    def test_overlapping_shadows_count_once(self):
        model = self.of(models.table())["model"]
        self.assertShadows(model, [2400, 300 + 2 * 240, 200 + 3 * 240])
        self.assertShadows(model["children"][1], [3 * 16 * pi, 2 * 240, 3 * 240])
        p = models.Program()
        square = p.add("object", "a", p.block(10, 10, 1))
        star = p.add("assembly", "star", square, p.turn_about_z(p.add("instance", "b", square), 45))
        self.assertClose(self.of(p.text(star))["model"]["projected_area"]["xy"], 200 * (2 - sqrt(2)))

    def test_each_instance_has_its_own_place_and_attitude(self):
        p = models.Program()
        brick = p.add("object", "brick", p.block(40, 20, 10))
        moved = [p.add("move", p.add("instance", f"at {x}", brick), x, 0, 0) for x in (100, 200)]
        turned = p.turn_about_z(p.add("instance", "turned", brick), 90)
        nodes = self.of(p.text(p.add("assembly", "row", brick, *moved, turned)))["model"]["children"]
        about_length, about_width = 8 * (400 + 100) / 12, 8 * (1600 + 100) / 12
        for node, x in zip(nodes, (0, 100, 200)):
            self.assertAll(node["by_volume"]["centroid"], [x, 0, 5])
            self.assertClose(node["inertia"]["yy"], about_width)
            self.assertClose(node["inertia_origin"]["yy"], about_width + 8 * (x * x + 25))
            self.assertShadows(node, [800, 400, 200])
        self.assertClose(nodes[3]["inertia"]["yy"], about_length)
        self.assertShadows(nodes[3], [800, 200, 400])

    def test_relations(self):
        p = models.Program()
        body = p.add("union", p.block(60, 40, 5, "base"), p.cylinder(10, 10, (0, 0, 5), "boss"))
        body = p.add("subtract", body, p.cylinder(4, 15, name="bore"), p.cylinder(2, 3, (20, 0, 2), "dimple"))
        parts = (p.add("object", "body", body), p.add("object", "pin", p.cylinder(3, 5, (0, 0, 30), "rod")),
                 p.add("move", p.add("object", "shim", p.block(10, 10, 5, "slab")), 35, 0, 0))
        relations = self.of(p.text(p.add("assembly", "all", *parts)))["relations"]
        self.assertCountEqual([(each["kind"], *(party["feature"] for party in each["of"])) for each in relations],
                              [("through", "bore"), ("concentric", "boss", "bore"), ("coaxial", "boss", "rod"),
                               ("coaxial", "bore", "rod"), ("flush", "base", "slab")])
