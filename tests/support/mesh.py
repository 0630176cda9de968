"""Measures a binary STL file, knowing nothing of the program that wrote it."""
import collections
import dataclasses
import struct


@dataclasses.dataclass
class Mesh:
    closed: bool  # each edge is run as often one way as the other
    manifold: bool  # and only once
    volume: float
    euler: int
    low: list[float]
    high: list[float]


def read_stl(data: bytes) -> Mesh:
    count = int.from_bytes(data[80:84], "little")
    if count == 0 or len(data) != 84 + 50 * count:
        raise ValueError("this is not a binary STL file")
    numbers: dict[tuple[float, ...], int] = {}
    edges: list[tuple[int, int]] = []
    sixfold = 0.0
    for ax, ay, az, bx, by, bz, cx, cy, cz in struct.iter_unpack("<12x9f2x", data[84:]):
        a = numbers.setdefault((ax, ay, az), len(numbers))
        b = numbers.setdefault((bx, by, bz), len(numbers))
        c = numbers.setdefault((cx, cy, cz), len(numbers))
        edges += (a, b), (b, c), (c, a)
        sixfold += ax * (by * cz - bz * cy) + ay * (bz * cx - bx * cz) + az * (bx * cy - by * cx)
    runs = collections.Counter(edges)
    axes = list(zip(*numbers))
    return Mesh(closed=all(a != b and runs[b, a] == n for (a, b), n in runs.items()),
                manifold=len(runs) == len(edges), volume=sixfold / 6,
                euler=len(numbers) - len(runs) // 2 + count,
                low=[min(axis) for axis in axes], high=[max(axis) for axis in axes])
