"""Random parts come out the same with and without -O0, and most need no kernel.

For a longer search: PLAINPART_SEEDS=1000-3000 tests/run tests/cli/optimiser_test.py
"""
import json
import os
import re

import harness
from mesh import read_stl
from random_parts import Part

FIRST, END = map(int, os.environ.get("PLAINPART_SEEDS", "0-80").split("-"))
ERROR = re.compile(r"^(\d+)\.ir:(\d+):\d+: error: .*\[([\w-]+)\]$", re.M)


def is_excused(fast, slow):
    """The kernel may fail where it was not needed, and a busy machine may run out of time."""
    return (slow and slow[1].startswith("kernel-")) or (fast and fast[1] == "kernel-timeout")


def differences(fast, slow):
    size = max(high - low for low, high in zip(slow["bounds"]["min"], slow["bounds"]["max"]))
    scales = {"volume": slow["volume"], "area": slow["area"], "bodies": 0}
    pairs = [(key, fast[key], slow[key], scale) for key, scale in scales.items()]
    pairs += [(key, fast["inertia"][key], value, slow["mass"] * size**2 / 10)
              for key, value in slow["inertia"].items()]
    for axis in range(3):
        pairs.append(("centroid", fast["centroid"][axis], slow["centroid"][axis], size))
        pairs += [(end, fast["bounds"][end][axis], slow["bounds"][end][axis], size)
                  for end in ("min", "max")]
    return [f"{key} {a} against {b}" for key, a, b, scale in pairs if abs(a - b) > 1e-6 * scale]


class RandomParts(harness.ProgramTest):
    def build_all(self, seeds, folder, *options, **environment):
        """Gives the line and code of the first error of each part that has one."""
        result = harness.run(self.folder, *(f"{seed}.ir" for seed in seeds), "--out-dir", folder,
                             "--format", "json,stl", "--timeout", 3, *options,
                             env={**os.environ, **environment})
        self.assertIn(result.returncode, (0, 1, 3), result.stderr)
        return {int(seed): (int(line), code)
                for seed, line, code in reversed(ERROR.findall(result.stderr))}

    def compare_outputs(self, seed):
        fast, slow = (json.loads(self.read(f"{way}/{seed}.json")) for way in ("fast", "slow"))
        faults = differences(fast["model"], slow["model"])
        if (fast["features"], fast["diagnostics"]) != (slow["features"], slow["diagnostics"]):
            faults.append("the features or diagnostics differ")
        mesh, oracle = (read_stl((self.folder / f"{way}/{seed}.stl").read_bytes())
                        for way in ("fast", "slow"))
        if not mesh.closed or (oracle.manifold and not mesh.manifold):
            faults.append("the mesh is not closed")
        if oracle.manifold and mesh.euler != oracle.euler:
            faults.append(f"Euler characteristic {mesh.euler} against {oracle.euler}")
        if abs(mesh.volume / slow["model"]["volume"] - 1) > 0.03:
            faults.append(f"the mesh holds {mesh.volume}")
        return faults

    def compare(self, seeds):
        """Gives what is wrong, and how many parts were built with no kernel."""
        for seed in seeds:
            self.write(f"{seed}.ir", Part(seed).text())
        self.build_all(seeds, "direct", PLAINPART_KERNEL=str(self.folder / "no-kernel"))
        fast, slow = self.build_all(seeds, "fast"), self.build_all(seeds, "slow", "-O0")
        faults = []
        for seed in seeds:
            errors = fast.get(seed), slow.get(seed)
            if not any(errors):
                faults += [f"seed {seed}: {fault}" for fault in self.compare_outputs(seed)]
            elif errors[0] != errors[1] and not is_excused(*errors):
                faults.append(f"seed {seed}: error {errors[0]} against {errors[1]}")
        return faults, len(list(self.folder.glob("direct/*.json")))

    def check(self, seeds):
        results = [self.compare(seeds[start:start + 100]) for start in range(0, len(seeds), 100)]
        faults = [fault for found, _ in results for fault in found]
        self.assertFalse(faults, "\n" + "\n".join(faults))
        self.assertGreater(results[-1][1], len(seeds) / 4)

    def test_even_seeds(self):
        self.check(range(FIRST, END, 2))

    def test_odd_seeds(self):
        self.check(range(FIRST + 1, END, 2))
