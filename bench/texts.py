"""The benchmark's texts that are too long to keep."""
import pathlib
import re

PARTS = pathlib.Path(__file__).with_name("parts")


def plate_for(columns: int, rows: int) -> str:
    return f"Define a plate {10 * columns + 10} by {10 * rows + 10} by 6.\n"


def grid_of_holes(columns: int, rows: int) -> str:
    return plate_for(columns, rows) + f"Drill a {columns} by {rows} grid of 5 mm holes, 10 mm apart.\n"


def sentences_of_holes(columns: int, rows: int) -> str:
    return plate_for(columns, rows) + "".join(
        f"Drill a 5 mm hole through the plate at ({10 * i - 5 * (columns - 1)}, "
        f"{10 * j - 5 * (rows - 1)}).\n" for j in range(rows) for i in range(columns))


def mixed_part(index: int) -> str:
    """The kept parts by turns, each time a little longer, so that no two are equal."""
    paths = sorted(PARTS.glob("*.plain"))
    return re.sub(r"(?<=Let size1 be )\d+", lambda size: f"{int(size[0]) + index / 100:g}",
                  paths[index % len(paths)].read_text())


def ten_parts(crossed: bool) -> str:
    """If `crossed`, five have a cross hole, which needs the kernel."""
    text = ""
    for i in range(10):
        text += (f"Define an object called part{i}.\nAdd a block {20 + i} by 20 by 10.\n"
                 "Drill a 6 mm hole through it from the top.\n")
        text += "Drill a 4 mm hole through it from the front.\n" if crossed and i % 2 else ""
    return text


def assembly(instances: int, crossed: bool) -> str:
    """With the ten parts themselves, it holds `instances` objects."""
    return ten_parts(crossed) + "Define an assembly called rack.\n" + "".join(
        f"Put an instance of part{i % 10} in the rack at ({40 * (i % 100)}, {40 * (i // 100)}, 20).\n"
        for i in range(10, instances))
