"""Random parts as intermediate programs. Sizes lie on a coarse grid, so that features often touch,
and are sometimes nudged, so that they nearly do."""
import math
import random

NUDGES = (1e-2, 1e-3, 2e-4)
STANDING = (1, 0, 0, 0, 0, 1, 0, -1, 0)  # takes a profile's Y to Z
UPSIDE_DOWN = (1, 0, 0, 0, -1, 0, 0, 0, -1)
LYING = (0, 1, 0, 0, 0, 1, 1, 0, 0)
DIRECTIONS = ((0, 0, 1), (0, 0, 1), (0, 0, -1), (1, 0, 0), (0, -1, 0))


class Part:
    def __init__(self, seed: int) -> None:
        self.random = random.Random(seed)
        self.lines = ["plainpart-ir 1"]
        self.features: list[str] = []
        self.height = self.size(6, 20)
        lone = self.chance(0.08)
        self.solid = self.feature(self.sector() if lone else self.blank())
        steps = (self.cut, self.cut, self.cut, self.boss, self.boss, self.blend, self.blend,
                 self.hollow, self.row_of_holes, self.turned_cut, self.trim)
        for _ in range(0 if lone else self.random.choice((1, 1, 1, 2, 2, 2, 3, 4))):
            self.solid = self.random.choice(steps)()
        if not lone and self.chance(0.04):
            self.solid = self.dimples()
        if self.chance(0.3):
            self.solid = self.emit("place", self.solid, *self.spot(), 7, *self.turn())
        self.emit("model", self.emit("object", '"part"', self.solid))

    def text(self) -> str:
        return "\n".join(self.lines) + "\n"

    def emit(self, *words: object) -> str:
        ref = f"%{len(self.lines)}"
        self.lines.append(f"{ref} = {' '.join(map(str, words))}")
        return ref

    def chance(self, share: float) -> bool:
        return self.random.random() < share

    def size(self, low: int, high: int) -> float:
        nudge = self.random.choice(NUDGES) * self.random.choice((-1, 1)) if self.chance(0.08) else 0
        return self.random.randint(low, high) + nudge

    def spot(self) -> tuple[float, float]:
        return (0, 0) if self.chance(0.4) else (2 * self.size(-7, 7), 2 * self.size(-5, 5))

    def turn(self) -> tuple[float, ...]:
        a, b = (math.radians(15 * self.random.randrange(24)) for _ in range(2))
        hand = self.random.choice((1, 1, -1))
        return (hand * math.cos(a), hand * math.sin(a), 0,
                -math.sin(a) * math.cos(b), math.cos(a) * math.cos(b), math.sin(b),
                math.sin(a) * math.sin(b), -math.cos(a) * math.sin(b), math.cos(b))

    def feature(self, solid: str) -> str:
        self.features.append(self.emit("feature", solid, f'"f{len(self.features)}"', '"shape"'))
        return self.features[-1]

    def outline(self, *points: tuple[float, float, float]) -> str:
        return self.emit("outline", *(number for point in points for number in point))

    def profile(self, low: int, high: int) -> str:
        x, y = self.size(low, high), self.size(low, high)
        kind = self.random.randrange(10)
        if kind < 4:
            return self.emit("circle", x)
        if kind < 7:
            return self.emit("rectangle", 2 * x, 2 * y)
        if kind == 7:
            bulge = self.random.choice((1, 1, 0.25, -0.125))
            return self.outline((-x, -y, 0), (x, -y, bulge), (x, y, 0), (-x, y, bulge))
        if kind == 8:
            return self.outline((-x, -y, 0), (x, -y, 0), (x, y / 2, 0), (x / 2, y / 2, 0),
                                (x / 2, y, 0), (-x, y, 0))
        sides = self.random.choice((3, 5, 6))
        return self.outline(*((x * math.cos(2 * math.pi * i / sides),
                               x * math.sin(2 * math.pi * i / sides), 0) for i in range(sides)))

    def revolved(self, profile: str, angle: float = 360) -> str:
        return self.emit("revolve", self.emit("place", profile, 0, 0, 0, *STANDING), angle)

    def sector(self) -> str:
        profile = self.emit("move", self.profile(4, 6), self.random.choice((-8, 6, 6, 12)), 3, 0)
        return self.revolved(profile, self.random.choice((30, 90, 180, 300, -45, -270)))

    def prism(self, profile: str, distance: float) -> str:
        taper = [self.random.choice((-5, 3, 10))] if self.chance(0.1) else []
        return self.emit("extrude", profile, distance, *taper)

    def blank(self) -> str:
        kind = self.random.randrange(10)
        if kind < 2:
            bore, middle = self.random.choice((0, 0, 3)), self.height / 2
            wide, narrow = self.size(16, 24), self.size(6, 15)
            return self.revolved(self.outline(
                (bore, 0, 0), (wide, 0, self.random.choice((0, 0, 0.25, 1))), (wide, middle, 0),
                (narrow, middle, self.random.choice((0, 0, 0.25, -0.25))),
                (narrow - self.random.choice((0, 2)), self.height, 0), (bore, self.height, 0)))
        profile = self.profile(16, 26)
        if kind == 2:
            profile = self.emit("subtract", profile, self.profile(2, 6))
        if kind == 3:
            profile = self.emit("offset", profile, self.random.choice((-2, 1)))
        return self.prism(profile, self.height)

    def sunk(self, tool: str, mouth: str) -> str:
        """A tool that hangs from its origin, put where its mouth first meets the part."""
        x, y = self.spot()
        way = self.random.choice((1, 1, 1, -1))
        axes = () if way > 0 else UPSIDE_DOWN
        put = "move" if way > 0 else "place"
        level: object = self.height if way > 0 else 0
        if self.chance(0.4):
            reach = self.emit("reach", self.solid, self.emit(put, mouth, x, y, 60 * way, *axes))
            level = self.emit("add", 60 * way, self.emit("multiply", reach, -way))
        return self.emit(put, self.feature(tool), x, y, level, *axes)

    def cut(self) -> str:
        profile = self.profile(1, 6)
        depth = self.random.choice((self.size(1, 8), self.height, 50))
        if self.chance(0.05):
            across = self.emit("place", self.feature(self.emit("extrude", profile, 80)),
                               -40, 0, self.height / 2, *LYING)
            return self.emit("subtract", self.solid, across)
        return self.emit("subtract", self.solid, self.sunk(self.prism(profile, -depth), profile))

    def turned_cut(self) -> str:
        """A counterbore, a countersink, a dimple or a ring groove."""
        bore = self.size(1, 3)
        head, depth = bore + self.size(1, 3), self.size(1, 4)
        kind = self.random.randrange(4)
        if kind == 0:
            tool = self.emit("ellipsoid", head, head, head)
        elif kind == 1:
            tool = self.revolved(self.emit("move", self.emit("circle", bore), head + 1, 0, 0))
        else:
            seat = [(head, -depth, 0)] if kind == 2 else []
            tool = self.revolved(self.outline((0, 0, 0), (head, 0, 0), *seat, (bore, -depth, 0),
                                              (bore, -50, 0), (0, -50, 0)))
        return self.emit("subtract", self.solid, self.sunk(tool, self.emit("circle", head)))

    def row_of_holes(self) -> str:
        hole = self.feature(self.emit("extrude", self.emit("circle", self.size(1, 2)), 50))
        pitch, y = self.size(3, 6), self.size(-10, 10)
        copies = [self.emit("move", hole, pitch * i, y, -1) for i in (-1, 0, 1)]
        tools = copies if self.chance(0.5) else [self.emit("union", *copies)]
        return self.emit("subtract", self.solid, *tools)

    def dimples(self) -> str:
        """A long run of small cuts, each sunk from wherever it lands. Some land in earlier ones."""
        mouth = self.emit("circle", 0.4)
        tool, solid = self.feature(self.emit("extrude", mouth, -0.25)), self.solid
        for i in range(12):
            x, y = (7.5, 1.5) if self.chance(0.15) else (i % 4 + 7.5, i // 4 + 1.5)
            reach = self.emit("reach", solid, self.emit("move", mouth, x, y, 60))
            level = self.emit("add", 60, self.emit("multiply", reach, -1))
            solid = self.emit("subtract", solid, self.emit("move", tool, x, y, level))
        return solid

    def boss(self) -> str:
        boss = self.feature(self.prism(self.profile(2, 8), self.size(2, 12)))
        level = self.random.choice((self.height, self.height, self.height, self.size(0, 20)))
        return self.emit("union", self.solid, self.emit("move", boss, *self.spot(), level))

    def trim(self) -> str:
        tool = self.feature(self.emit("extrude", self.profile(8, 40), self.size(3, 30)))
        return self.emit("intersect", self.solid, tool)

    def blend(self) -> str:
        direction = self.random.choice(DIRECTIONS)
        feature = self.random.choice(self.features)
        choices = (("side", *direction), ("side", *direction), ("along", 0, 0, 1),
                   ("along", *direction), ("across", 0, 0, 1), ("facing", *direction),
                   ("within", feature), ("within", feature), ("touching", feature), ("convex",),
                   ("concave",), ("round",), ("straight",), ("outer",), ("inner",), ("longest",),
                   ("shortest",))
        edges = self.emit("edges", self.solid)
        for choice in self.random.sample(choices, self.random.choice((0, 1, 1, 1, 2, 2))):
            edges = self.emit("only", edges, *choice)
        size = self.size(1, 6) / 2
        if self.chance(0.6):
            return self.emit("fillet", self.solid, edges, size)
        return self.emit("chamfer", self.solid, edges, size, *[1.5][:self.chance(0.2)])

    def hollow(self) -> str:
        wall = self.size(1, 4) / 2
        if self.chance(0.2):
            return self.emit("hollow", self.solid, wall)
        faces = self.emit("only", self.emit("faces", self.solid),
                          self.random.choice(("side", "side", "facing", "across")),
                          *self.random.choice(DIRECTIONS))
        return self.emit("hollow", self.solid, wall, faces)
