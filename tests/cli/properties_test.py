"""What must hold of any part, tried on seeded random ones."""
import json
import random

from cases import mesh_faults
from harness import ProgramTest
from mesh import read_stl

PAIRS = 10


def solid(chance, name):
    """A sentence for a solid that holds the ball of radius 2 about (0, 0, 8), and is long one way."""
    size = lambda: round(chance.uniform(18, 30), chance.choice((0, 2)))
    x, y = (chance.choice((0, round(chance.uniform(-3, 3), 2))) for _ in "xy")
    z, height = (0, size()) if name == "a" else (-20, size() + 15)
    return chance.choice((
        f"Define a block called {name}, {size()} by {size()} by {height}, at ({x}, {y}, {z}).",
        f"Define a cylinder called {name}, {size()} in diameter and {height} tall, at ({x}, {y}, {z}).",
        f"Define a cone called {name} with a base diameter of {size() + 9}, a top diameter of 14 "
        f"and a height of {height}, at ({x}, {y}, {z}).",
        f"Define a sphere called {name}, {size() + 6} in diameter, at ({x}, {y}, {12 if name == 'a' else 3})."))


class Properties(ProgramTest):
    def build(self, texts):
        """The model of each text, once its mesh is seen to be closed and of the same size."""
        names = [self.write(f"{n}.plain", text).name for n, text in enumerate(texts)]
        self.plainpart(*names, "--out-dir", ".", "--format", "json,stl")
        models = [json.loads(self.read(f"{n}.json"))["model"] for n in range(len(texts))]
        for n, model in enumerate(models):
            faults = list(mesh_faults(read_stl((self.folder / f"{n}.stl").read_bytes()), model))
            self.assertEqual(faults, [], texts[n])
        return models

    def test_union_plus_intersection_equals_the_sum(self):
        chance = random.Random(1)
        for _ in range(PAIRS):
            a, b = solid(chance, "a"), solid(chance, "b")
            with self.subTest(a=a, b=b):
                first, second, union, common, rest = (model["volume"] for model in self.build(
                    [a, b, f"{a} {b}", f"{a} {b} Intersect a with b.", f"{a} {b} Subtract a from b."]))
                self.assertClose(union + common, first + second, 1e-6)
                self.assertClose(rest + common, second, 1e-6)

    def test_a_moved_part_keeps_its_volume_area_and_inertia(self):
        chance = random.Random(2)
        for _ in range(PAIRS):
            part = f"Create an object called thing. {solid(chance, 'a')} Drill a 4 mm hole at (1, 0).\n"
            shift = [round(chance.uniform(-500, 500), 1) for _ in "xyz"]
            turn = f"Rotate thing by {chance.uniform(1, 359):.1f} degrees about the {chance.choice('XYZ')} axis."
            with self.subTest(part=part, shift=shift, turn=turn):
                still, moved, turned = self.build([part, f"{part}Move thing by {tuple(shift)}.", part + turn])
                trace = lambda model: sum(model["inertia"][key] for key in ("xx", "yy", "zz"))
                for other in moved, turned:
                    self.assertClose(other["volume"], still["volume"], 1e-7)
                    self.assertClose(other["area"], still["area"], 1e-7)
                    self.assertClose(trace(other), trace(still), 1e-7)
                for before, by, after in zip(still["centroid"], shift, moved["centroid"]):
                    self.assertClose(after, before + by, 1e-7)
