"""Times whole processes, and checks that they wrote the same part."""
import dataclasses
import os
import pathlib
import re
import statistics
import struct
import subprocess
import sys
import time
from collections.abc import Callable

sys.path.append(str(pathlib.Path(__file__).resolve().parents[1] / "tests/support"))
from mesh import Mesh, read_stl  # noqa: E402


@dataclasses.dataclass
class Command:
    words: list[str]
    runs: int
    prepare: Callable[[], object] = lambda: None  # before each run, and not timed
    walls: list[float] = dataclasses.field(default_factory=list)
    cpus: list[float] = dataclasses.field(default_factory=list)

    def run(self) -> None:
        self.prepare()
        log = [(os.POSIX_SPAWN_OPEN, 1, "log", os.O_WRONLY | os.O_CREAT | os.O_TRUNC, 0o644),
               (os.POSIX_SPAWN_DUP2, 1, 2)]
        start = time.perf_counter()
        child = os.posix_spawn(self.words[0], self.words, os.environ, file_actions=log)
        _, status, usage = os.wait4(child, 0)
        self.walls.append(time.perf_counter() - start)
        self.cpus.append(usage.ru_utime + usage.ru_stime)
        if status != 0:
            sys.exit(f"{' '.join(self.words[:6])} failed:\n{pathlib.Path('log').read_text()[:2000]}")

    def peak_megabytes(self) -> float:
        """By time(1), since a child of Python starts with Python's own peak."""
        subprocess.run(["time", "-f", "%M", "-o", "peak", *self.words], check=True)
        return int(pathlib.Path("peak").read_text()) * 1024 / 1e6


def race(*commands: Command, cpu: bool) -> list[float]:
    """Median seconds. The runs are spread among each other, so that all meet the same load."""
    turns = sorted(((i + 0.5) / command.runs, place)
                   for place, command in enumerate(commands) for i in range(command.runs))
    for _, place in turns:
        commands[place].run()
    return [statistics.median(command.cpus if cpu else command.walls) for command in commands]


def load_stl(name: str) -> tuple[Mesh, int]:
    """The mesh and its number of triangles. OpenSCAD writes STL as text."""
    data = pathlib.Path(name).read_bytes()
    if data.startswith(b"solid OpenSCAD"):
        numbers = [float(n) for line in re.findall(rb"vertex (.*)", data) for n in line.split()]
        data = bytes(80) + struct.pack("<I", len(numbers) // 9) + b"".join(
            struct.pack("<12x9f2x", *numbers[i:i + 9]) for i in range(0, len(numbers), 9))
    return read_stl(data), (len(data) - 84) // 50


def require_same_part(ours: str, theirs: str) -> str:
    """Stops unless the meshes agree in volume, bounds and genus. Gives their triangle counts."""
    (a, our_count), (b, their_count) = load_stl(ours), load_stl(theirs)
    apart = max(abs(x - y) for x, y in zip(a.low + a.high, b.low + b.high))
    if not a.closed or abs(a.volume / b.volume - 1) > 1e-3 or apart > 0.02 or (
            b.closed and a.euler != b.euler):
        sys.exit(f"{ours} and {theirs} are not the same part:\n{a}\n{b}")
    return f"{our_count:,} and {their_count:,} triangles"
