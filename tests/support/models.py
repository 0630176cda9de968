"""Small models as intermediate programs, for the tests of the output formats."""
import math
from typing import Any

AWKWARD = '=1+"é" <b>&\'Ж\\n</script>'


class Ref(int):
    """The number of an instruction."""


class Program:
    """Each instruction is given a source line of its own."""

    def __init__(self) -> None:
        self.lines = ["plainpart-ir 1", 'source 1 "model.plain"']

    def add(self, opcode: str, *operands: Any) -> Ref:
        ref = Ref(len(self.lines) - 1)
        self.lines.append(f"%{ref} = {opcode} {' '.join(map(spell, operands))} @1:{ref}:1")
        return ref

    def block(self, x: float, y: float, z: float, name: str = "block") -> Ref:
        return self.add("feature", self.add("extrude", self.add("rectangle", x, y), z), name, "block")

    def cylinder(self, radius: float, height: float, at: tuple[float, ...] = (0, 0, 0),
                 name: str = "cylinder", *properties: Any) -> Ref:
        solid = self.add("extrude", self.add("circle", radius), height)
        return self.add("move", self.add("feature", solid, name, "cylinder", *properties), *at)

    def turned(self, *points: tuple[float, float], name: str = "turned") -> Ref:
        """A solid of revolution about Z, from (radius, height) corners."""
        outline = self.add("outline", *(value for point in points for value in (*point, 0)))
        upright = self.add("place", outline, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, -1, 0)
        return self.add("feature", self.add("revolve", upright, 360), name, "turned")

    def turn_about_z(self, thing: Ref, degrees: float) -> Ref:
        cosine, sine = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
        return self.add("place", thing, 0, 0, 0, cosine, sine, 0, -sine, cosine, 0, 0, 0, 1)

    def text(self, result: Ref, name: str = "") -> str:
        """With a name, the result is a solid, which becomes the only object."""
        self.add("model", self.add("object", name, result) if name else result)
        return "\n".join(self.lines) + "\n"


def spell(operand: Any) -> str:
    """Bytes are keywords."""
    if isinstance(operand, str):
        return '"' + operand.replace("\\", "\\\\").replace('"', '\\"') + '"'
    if isinstance(operand, bytes):
        return operand.decode()
    return f"%{int(operand)}" if isinstance(operand, Ref) else repr(operand)


def plate(name: str = "plate") -> str:
    """80 x 50 x 6, with a hole of 10 at (20, 5)."""
    p = Program()
    return p.text(p.add("subtract", p.block(80, 50, 6, name), p.cylinder(5, 6, (20, 5, 0), "hole")), name)


TABLE_VOLUME = 60 * 40 * 5 + 3 * math.pi * 16 * 30


def table(name: str = "top") -> str:
    """A red top of 60 x 40 x 5 at z = 30, on three steel legs: one of them is mirrored."""
    p = Program()
    top = p.add("object", name, p.block(60, 40, 5), b"colour", "#ff0000", b"material", name)
    leg = p.add("object", "leg", p.cylinder(4, 30), b"material", "steel", b"density", 0.00785)
    legs = p.add("assembly", "legs", p.add("move", leg, 20, 10, 0),
                 p.add("move", p.add("instance", "second", leg), 20, -10, 0),
                 p.add("place", p.add("instance", "third", leg), -20, 0, 0, -1, 0, 0, 0, 1, 0, 0, 0, 1))
    return p.text(p.add("assembly", "table", p.add("move", top, 0, 0, 30), legs))
