"""The runtime's side of the kernel: the cache, the worker's faults, and how closely meshes follow."""
import math
import os
import struct

from harness import ProgramTest, unsanitized

BITTEN = """plainpart-ir 1
%square = rectangle 10 10
%cube = extrude %square 10
%ball = ellipsoid 2 2 2
%bite = move %ball 5 5 10
%solid = subtract %cube %bite
%part = object "part" %solid
%model = model %part
"""
VOLUME = 1000 - math.pi * 8 / 6
OUTPUTS = "-o", "a.json", "-o", "a.stl", "-o", "a.step"


class Cache(ProgramTest):
    def setUp(self):
        super().setUp()
        self.write("a.ir", BITTEN)

    def build(self, *arguments, **options):
        self.plainpart("a.ir", "--cache", "deep/cache", *OUTPUTS, *arguments, **options)
        return [(self.folder / name).read_bytes() for name in OUTPUTS[1::2]]

    def entries(self):
        return sorted((self.folder / "deep/cache").iterdir())

    def test_a_second_build_needs_no_worker(self):
        first = self.build()
        self.assertEqual(self.build("--timeout", "1e-9"), first)
        self.plainpart("a.ir", "--timeout", "1e-9", status=3, code="kernel-timeout")

    def test_entries_follow_the_geometry_and_not_the_text(self):
        self.build()
        self.write("a.ir", BITTEN.replace('"part"', '"other"').replace("%square =", "%x = circle 1\n%square ="))
        self.build("--timeout", "1e-9")
        self.write("a.ir", BITTEN.replace("2 2 2", "3 3 3"))
        self.build()
        self.assertVolume("a.json", 1000 - math.pi * 27 / 6)

    def test_another_worker_has_entries_of_its_own(self):
        self.build()
        other = self.write("worker", "#!/bin/sh\nexit 64\n")
        other.chmod(0o755)
        self.plainpart("a.ir", "--cache", "deep/cache", *OUTPUTS, status=3, code="kernel-missing",
                       env={**os.environ, "PLAINPART_KERNEL": str(other)})

    def test_a_damaged_entry_is_rebuilt(self):
        first = self.build()
        sound = [path.read_bytes() for path in self.entries()]
        for damage in (lambda data: data[:40] + bytes([data[40] ^ 1]) + data[41:], lambda data: data[:-1],
                       lambda data: b"", lambda data: sound[sound.index(data) - 1]):
            for path, data in zip(self.entries(), sound):
                path.write_bytes(damage(data))
            self.assertEqual(self.build(), first)
        self.assertEqual(self.build("--timeout", "1e-9"), first)

    def test_builds_may_race(self):
        racers = [self.start("a.ir", "--cache", "deep/cache", "-o", f"{i}.json") for i in range(4)]
        for i, racer in enumerate(racers):
            self.assertEqual((racer.communicate()[1], racer.returncode), ("", 0))
            self.assertVolume(f"{i}.json", VOLUME)
        self.assertEqual(len(self.entries()), 1)

    def test_a_folder_that_cannot_be_written_costs_a_warning(self):
        self.write("deep", "a file")
        self.build(code="cache-unusable")
        self.assertVolume("a.json", VOLUME)


class Worker(ProgramTest):
    def fails(self, script, code, *arguments):
        """Stand in for the worker with a script, and give the messages."""
        self.write("a.ir", BITTEN)
        if script:
            self.write("worker", f"#!/bin/sh\n{script}\n").chmod(0o755)
        result = self.plainpart("a.ir", "-o", "a.stl", *arguments, status=3, code=code,
                                env={**os.environ, "PLAINPART_KERNEL": str(self.folder / "worker")})
        self.assertNotIn("a.stl", self.files())
        return result.stderr

    def saying(self, kind, ref, body=b""):
        self.write("said", struct.pack("=HHIQ", kind, 0, ref, len(body)) + body)
        return f"head -c 1 >/dev/null; cat '{self.folder}/said' >&0"

    def test_a_missing_worker(self):
        self.assertIn("No such file", self.fails("", "kernel-missing"))

    def test_a_crash_names_the_instruction_in_hand(self):
        stderr = self.fails(self.saying(1, 3) + "; kill -SEGV $$", "kernel-stopped")
        self.assertRegex(stderr, r"a.ir:4:9: error: .*signal 11")

    def test_a_hang_names_it_too(self):
        stderr = self.fails(self.saying(1, 2) + "; exec sleep 60", "kernel-timeout", "--timeout", "1")
        self.assertIn("a.ir:3:9: error", stderr)

    def test_a_failure_that_the_worker_reports(self):
        self.assertIn("gave up", self.fails(self.saying(3, 5, b"gave up\0\0"), "kernel-failed"))

    def test_a_garbled_answer(self):
        self.fails(self.saying(2, 0, b"too short"), "kernel-failed")


class Meshes(ProgramTest):
    def test_a_hole_that_grazes_a_side_is_told(self):
        self.write("a.ir", "plainpart-ir 1\n%r = rectangle 20 10\n%b = extrude %r 5\n%c = circle 2\n"
                           "%h = extrude %c 5\n%t = move %h 0 3 0\n%s = subtract %b %t\n"
                           '%o = object "o" %s\n%m = model %o')
        self.plainpart("a.ir", "-o", "a.json", code="zero-thickness")
        self.assertVolume("a.json", 1000 - 20 * math.pi)

    @unsanitized
    def test_no_triangle_strays_beyond_the_tolerance(self):
        solids = {
            "%solid = ellipsoid 5 5 5": lambda x, y, z: math.hypot(x, y, z) - 5,
            "%solid = ellipsoid 2 3 5": lambda x, y, z: ((x / 2) ** 2 + (y / 3) ** 2 + (z / 5) ** 2 - 1)
            / (2 * math.hypot(x / 4, y / 9, z / 25)),
            "%c = circle 2\n%p = place %c 6 0 0  1 0 0  0 0 1  0 -1 0\n%solid = revolve %p 360":
                lambda x, y, z: math.hypot(math.hypot(x, y) - 6, z) - 2,
        }
        for solid, distance in solids.items():
            self.write("a.ir", f'plainpart-ir 1\n{solid}\n%o = object "o" %solid\n%m = model %o')
            self.plainpart("a.ir", "-O0", "--tolerance", "0.03", "-o", "a.stl")
            for row in struct.iter_unpack("<12x9f2x", (self.folder / "a.stl").read_bytes()[84:]):
                for shares in (1, 1, 1), (1, 1, 0), (1, 0, 1), (0, 1, 1):
                    point = (sum(map(float.__mul__, row[i::3], map(float, shares))) / sum(shares) for i in range(3))
                    self.assertLess(abs(distance(*point)), 0.03, solid)
