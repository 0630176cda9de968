"""STEP, read back by Open CASCADE's importer, and B-spline patches, evaluated here."""
import itertools
import json
import math
import subprocess

from harness import BUILD, SANITIZED, ProgramTest, unsanitized

READ_STEP = (BUILD.parent if SANITIZED else BUILD) / "tests/read_step"
UPRIGHT = "1 0 0  0 0 1  0 -1 0"
ROD = "%disc = circle 5\n%rod = extrude %disc 20\n"
CROSS_HOLE = f"""{ROD}%bore = circle 3
%drill = extrude %bore 20
%hole = place %drill -10 0 10  0 0 -1  0 1 0  1 0 0
%solid = subtract %rod %hole"""
BITTEN_TORUS = f"""%tube = circle 2
%section = place %tube 10 0 0  {UPRIGHT}
%ring = revolve %section 360
%ball = ellipsoid 3 3 3
%bite = move %ball 0 13 1
%solid = subtract %ring %bite"""
SOLIDS = {
    "cross hole": CROSS_HOLE,
    "bitten torus": BITTEN_TORUS,
    "rounded block": "%r = rectangle 40 10\n%b = extrude %r 6\n%e = edges %b\n%solid = fillet %b %e 2",
    "closed can": f"{ROD}%solid = hollow %rod 1",
    "mirrored cone": f"%o = outline 0 0 0  3 0 0  0 4 0\n%p = place %o 0 0 0  {UPRIGHT}\n"
                     "%c = revolve %p 360\n%solid = place %c 1 2 3  1 0 0  0 1 0  0 0 -1",
    "ellipsoid": "%solid = ellipsoid 2 3 4",
    "spheroid": "%solid = ellipsoid 3 3 5",
    "half a lentil": "%e = ellipsoid 8 8 2\n%r = rectangle 32 32\n%b = extrude %r 4\n%solid = intersect %e %b",
    "eggshell": "%e = ellipsoid 15 15 25\n%solid = hollow %e 2",
    "elliptic bar": "%e = ellipse 3 8\n%solid = extrude %e 5",
    "thread": "%solid = thread 1.3 1  3 0  3.5 0.4  3.5 0.5  3 0.9",
    "two pieces": f"{ROD}%other = move %rod 20 0 0\n%solid = union %rod %other",
}
TREE = f"""plainpart-ir 1
{ROD}%pin = object "pin" %rod colour "#ff8000"
%second = instance "it's the 2ⁿᵈ" %pin
%lying = place %second 30 0 0  0 0 -1  0 1 0  1 0 0
%pair = assembly "pair" %pin %lying
%copy = instance "other pair" %pair
%raised = move %copy 0 0 100
%large = instance "large" %pin
%mirrored = place %large 0 50 0  2 0 0  0 2 0  0 0 -2
%all = assembly "all" %pair %raised %mirrored
%model = model %all
"""


def one_object(solid):
    return f'plainpart-ir 1\n{solid}\n%part = object "part" %solid\n%model = model %part\n'


class Step(ProgramTest):
    def read_back(self, program):
        self.write("a.ir", program)
        self.plainpart("a.ir", "-o", "a.step", "-o", "a.json")
        listing = subprocess.check_output([READ_STEP, self.folder / "a.step"], encoding="utf-8")
        return [line.split("\t")[1:] for line in listing.splitlines() if line.startswith("object\t")]

    def test_solids_come_back_valid_with_the_reports_volume(self):
        lines = ["plainpart-ir 1"]
        for number, (name, solid) in enumerate(SOLIDS.items()):
            lines += [solid.replace("%", f"%{number}"), f'%o{number} = object "{name}" %{number}solid']
        members = " ".join(f"%o{number}" for number in range(len(SOLIDS)))
        found = self.read_back("\n".join([*lines, f'%all = assembly "all" {members}', "%m = model %all"]))
        for child in json.loads(self.read("a.json"))["model"]["children"]:
            with self.subTest(child["name"]):
                bodies = [row for row in found if row[0].split("/")[1] == child["name"]]
                self.assertEqual({row[3] for row in bodies}, {"1"})
                self.assertClose(sum(float(row[4]) for row in bodies), child["volume"], 1e-7)

    def test_a_lone_object_keeps_its_place(self):
        [row] = self.read_back(f'plainpart-ir 1\n{ROD}%o = object "rod" %rod\n%p = move %o 1 2 3\n'
                               "%m = model %p")
        self.assertEqual(row[0], "rod")
        for found, expected in zip(row[4:], (500 * math.pi, 1, 2, 13)):
            self.assertClose(float(found), expected, 1e-8)

    def test_the_tree_keeps_its_names_colours_and_instances(self):
        rod = 500 * math.pi
        expected = {"all/pair/pin": (rod, 0, 0, 10), "all/pair/it's the 2ⁿᵈ": (rod, 40, 0, 0),
                    "all/other pair/pin": (rod, 0, 0, 110),
                    "all/other pair/it's the 2ⁿᵈ": (rod, 40, 0, 100),
                    "all/large": (8 * rod, 0, 50, -20)}
        found = self.read_back(TREE)
        self.assertEqual([row[0] for row in found], list(expected))
        for path, product, colour, _, *figures in found:
            self.assertEqual((product, colour), ("pin", "#FF8000"))
            for figure, wanted in zip(figures, expected[path]):
                self.assertClose(float(figure), wanted, 1e-8)
        self.assertEqual(self.read("a.step").count("MANIFOLD_SOLID_BREP"), 2)

    @unsanitized
    def test_bytes_follow_neither_the_run_nor_what_the_worker_did_before(self):
        names = [self.write(f"{name}.ir", one_object(solid)).name for name, solid in SOLIDS.items()]
        for folder, order in ("a", names), ("b", names[::-1]):
            self.plainpart(*order, "-O0", "-j1", "--out-dir", folder, "--format", "step,stl,json")
        for name in self.files("a"):
            self.assertEqual((self.folder / "a" / name).read_bytes(),
                             (self.folder / "b" / name).read_bytes(), name)


def basis(degree, knots, share):
    """The values of the B-splines, by the recurrence of Cox and de Boor."""
    t = knots[degree] + min(max(share, 0), 1 - 1e-14) * (knots[-degree - 1] - knots[degree])
    values = [float(a <= t < b) for a, b in zip(knots, knots[1:])]

    def ramp(low, high):
        return (t - low) / (high - low) if high != low else 0

    for d in range(1, degree + 1):
        values = [ramp(knots[i], knots[i + d]) * values[i]
                  + ramp(knots[i + d + 1], knots[i + 1]) * values[i + 1] for i in range(len(values) - 1)]
    return values


def blend(terms):
    terms = [(weight, point) for weight, point in terms if weight]
    total = sum(weight for weight, _ in terms)
    return [sum(weight * point[i] for weight, point in terms) / total for i in range(len(terms[0][1]))]


def on_patch(patch, u, v):
    """The point at these shares of the patch's ranges."""
    rows, columns = map(basis, patch["degrees"], patch["knots"], (u, v))
    return blend((a * b * patch["weights"][i][j], patch["points"][i][j])
                 for i, a in enumerate(rows) for j, b in enumerate(columns))


def on_trim(patch, curve, share):
    values = basis(curve["degree"], curve["knots"], share)
    at = blend(zip(map(float.__mul__, values, map(float, curve["weights"])), curve["points"]))
    return on_patch(patch, *((t - knots[0]) / (knots[-1] - knots[0])
                             for t, knots in zip(at, patch["knots"])))


SHARES = 0, 0.13, 0.5, 0.71, 1


class Patches(ProgramTest):
    def patches(self, program):
        self.write("a.ir", program)
        self.plainpart("a.ir", "-o", "a.patches.json")
        return [patch for each in json.loads(self.read("a.patches.json"))["objects"]
                for patch in each["patches"]]

    def assertOnSurfaces(self, solid, *surfaces):
        """Each surface is a function that is zero on it, and rises out of the material."""
        patches = self.patches(one_object(solid))
        for patch in patches:
            points = [on_patch(patch, u, v) for u, v in itertools.product(SHARES, SHARES)]
            [own] = [f for f in surfaces if max(abs(f(*point)) for point in points) < 1e-12]
            here, east, north = (on_patch(patch, 0.4 + u, 0.4 + v) for u, v in ((0, 0), (1e-4, 0), (0, 1e-4)))
            a, b = ([q - p for p, q in zip(here, there)] for there in (east, north))
            beyond = [here[i] + a[i - 2] * b[i - 1] - a[i - 1] * b[i - 2] for i in range(3)]
            self.assertEqual(own(*beyond) < 0, patch["reversed"])
            for loop in patch["loops"]:
                for curve, following in zip(loop, loop[1:] + loop[:1]):
                    self.assertLess(math.dist(on_trim(patch, curve, 1), on_trim(patch, following, 0)), 1e-5)
                    if len(curve["points"]) > 2:
                        for share in SHARES:
                            point = on_trim(patch, curve, share)
                            self.assertLess(min(abs(f(*point)) for f in surfaces if f != own), 1e-5)
        return patches

    def test_a_rod_with_a_cross_hole(self):
        patches = self.assertOnSurfaces(CROSS_HOLE, lambda x, y, z: math.hypot(x, y) - 5,
                                        lambda x, y, z: 3 - math.hypot(y, z - 10),
                                        lambda x, y, z: -z, lambda x, y, z: z - 20)
        self.assertEqual(sorted(patch["surface"] for patch in patches), ["cylinder"] * 2 + ["plane"] * 2)
        self.assertTrue(all(patch["loops"] for patch in patches))

    def test_a_torus_with_a_bite(self):
        self.assertOnSurfaces(BITTEN_TORUS, lambda x, y, z: math.hypot(math.hypot(x, y) - 10, z) - 2,
                              lambda x, y, z: 3 - math.hypot(x, y - 13, z - 1))

    def test_cones_and_ellipses(self):
        self.assertOnSurfaces(SOLIDS["mirrored cone"], lambda x, y, z: z - 3,
                              lambda x, y, z: math.hypot(x - 1, y - 2) / 3 - (z + 1) / 4)
        self.assertOnSurfaces(SOLIDS["elliptic bar"], lambda x, y, z: math.hypot(x / 3, y / 8) - 1,
                              lambda x, y, z: -z, lambda x, y, z: z - 5)
        [whole] = self.assertOnSurfaces(SOLIDS["ellipsoid"], lambda x, y, z: math.hypot(x / 2, y / 3, z / 4) - 1)
        self.assertEqual(whole["loops"], [])

    def test_a_spheroid_cut_aslant(self):
        self.assertOnSurfaces("%egg = ellipsoid 3 3 5\n%ball = ellipsoid 2 2 2\n%bite = move %ball 0 3 2\n"
                              "%solid = subtract %egg %bite",
                              lambda x, y, z: math.hypot(x / 3, y / 3, z / 5) - 1,
                              lambda x, y, z: 2 - math.hypot(x, y - 3, z - 2))

    def test_instances_stand_in_the_models_coordinates(self):
        wall = [patch for patch in self.patches(TREE) if patch["surface"] == "cylinder"][-1]
        for u, v in itertools.product(SHARES, SHARES):
            x, y, z = on_patch(wall, u, v)
            self.assertClose(math.hypot(x, y - 50), 10)
            self.assertClose(abs(z + 20), abs(40 * v - 20))

    def test_a_sheet_passes_through_its_points(self):
        for rows, columns in (4, 4), (7, 5), (2, 3):
            grid = {(i, j): (10 * i + j, 8 * j, 3 * math.sin(i * j + i))
                    for i in range(rows) for j in range(columns)}
            numbers = " ".join(f"{x} {y} {z} 1" for x, y, z in grid.values())
            patches = self.patches(one_object(f"%solid = sheet through 2 {rows} {columns} {numbers}"))
            misses = [max(math.dist(on_patch(patch, i / (rows - 1), j / (columns - 1)), point)
                          for (i, j), point in grid.items()) for patch in patches]
            self.assertLess(min(misses), 1e-10)
