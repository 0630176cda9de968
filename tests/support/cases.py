"""Tests as plain data: a text in, figures or a diagnostic out. docs/testing.md has the format."""
import dataclasses
import json
import math
import pathlib
import re
import shlex
import tempfile
from collections.abc import Iterator
from typing import Any

import harness
from mesh import Mesh, read_stl

POINTS = {"centroid", "min", "max"}
FIGURES = POINTS | {"volume", "area", "mass", "bodies", "genus", "size", "sorted-size", "inertia",
                    "inertia-origin"}
CHECKS = FIGURES | {"error", "code", "says", "prints"}
KEYS = CHECKS | {"tolerance", "args"}
MESH_SLACK = 0.03
DIAGNOSTIC = re.compile(r"^(?:.+?:(\d+):\d+|plainpart): (\w+): .* \[([a-z0-9-]+)\]$", re.M)


@dataclasses.dataclass
class Case:
    name: str
    text: str = ""
    expect: dict[str, str] = dataclasses.field(default_factory=dict)
    path: pathlib.Path | None = None  # a file to build where it is, in place of the text
    rounded: bool = False  # a figure that is a plain numeral holds to the digits written


def read_case_file(path: pathlib.Path) -> Iterator[Case]:
    for block in re.split(r"^== ", path.read_text(encoding="utf-8"), flags=re.M)[1:]:
        name, *lines = block.split("\n")
        case = Case(f"{path.stem}: {name.strip()}")
        while lines and lines[0].startswith(": "):
            key, _, value = lines.pop(0)[2:].partition(" ")
            case.expect[key] = value.strip()
        case.text = "\n".join(lines)
        yield case


def read_examples(path: pathlib.Path) -> Iterator[Case]:
    """Each ```plain block of a page, with the claims in its closing comments."""
    page = path.read_text(encoding="utf-8")
    for block in re.finditer(r"^ *```plain\n(.*?)^ *```", page, re.M | re.S):
        line = page.count("\n", 0, block.start()) + 1
        case = Case(f"{path.name}:{line}", block[1], rounded=True)
        for text in reversed(block[1].splitlines()):
            claim = re.fullmatch(r" *# ([a-z-]+) (.*)", text)
            if not claim or claim[1] not in FIGURES | {"error"}:
                break
            case.expect |= {"error": "0", "code": claim[2]} if claim[1] == "error" else {claim[1]: claim[2]}
        yield case


def numbers(arithmetic: str) -> list[float]:
    return list(eval(f"[{arithmetic}]", {"__builtins__": {}}, vars(math)))


def rounding_of(arithmetic: str) -> float:
    """Half a unit in the finest digit of a list of numerals; 0 if it holds anything else."""
    if not re.fullmatch(r"[-\d., ]+", arithmetic):
        return 0
    return 0.51 * 10 ** -max(len(digits) for digits in re.findall(r"\d+\.?(\d*)", arithmetic))


def mesh_faults(mesh: Mesh, model: dict[str, Any]) -> Iterator[str]:
    low, high = model["bounds"]["min"], model["bounds"]["max"]
    slack = MESH_SLACK * max(b - a for a, b in zip(low, high))
    if not mesh.closed:
        yield "the mesh is not closed"
    if not mesh.manifold and model["kind"] == "object" and model["bodies"] == 1:
        yield "the mesh is not a manifold"
    if not all(abs(a - b) <= slack for a, b in zip(mesh.low + mesh.high, low + high)):
        yield f"the mesh spans {mesh.low} to {mesh.high}, the report {low} to {high}"
    if not abs(mesh.volume - model["volume"]) <= MESH_SLACK * model["volume"]:
        yield f"the mesh encloses {mesh.volume:.6g}, the report {model['volume']:.6g}"


def figures_of(mesh: Mesh, model: dict[str, Any]) -> dict[str, list[float]]:
    size = [b - a for a, b in zip(model["bounds"]["min"], model["bounds"]["max"])]
    tensor = "xx", "yy", "zz", "xy", "xz", "yz"
    return {**{key: [model[key]] for key in ("volume", "area", "mass", "bodies")},
            **model["bounds"], "centroid": model["centroid"], "size": size,
            "sorted-size": sorted(size), "genus": [model["bodies"] - mesh.euler / 2],
            "inertia": [model["inertia"][key] for key in tensor],
            "inertia-origin": [model["inertia_origin"][key] for key in tensor]}


def figure_faults(case: Case, figures: dict[str, list[float]]) -> Iterator[str]:
    expect = case.expect
    tolerance = float(expect.get("tolerance", 1e-6))
    for key in sorted(FIGURES & expect.keys()):
        wanted = sorted(numbers(expect[key])) if key == "sorted-size" else numbers(expect[key])
        # A coordinate or a product of inertia may well be zero, so it can't be its own scale.
        scale = max(figures["size"]) if key in POINTS else max(wanted) if "inertia" in key else 0
        rounding = rounding_of(expect[key]) if case.rounded else 0
        if len(wanted) > len(figures[key]) or not all(
                abs(got - want) <= max(tolerance * (scale or abs(want)), rounding)
                for got, want in zip(figures[key], wanted)):
            yield f"{key} is {figures[key]}, not {wanted}"


def message_faults(expect: dict[str, str], stdout: str, stderr: str) -> Iterator[str]:
    diagnostics = DIAGNOSTIC.findall(stderr)
    lines = [line for line, severity, _ in diagnostics if severity == "error"]
    if expect.get("error", "0") not in ("0", *lines[:1]):
        yield f"the first error is not at line {expect['error']}"
    for code in expect.get("code", "").replace(",", " ").split():
        if code not in [found for _, _, found in diagnostics]:
            yield f"there is no [{code}]"
    prose = re.sub(r"^\s*\d* *\|.*$", "", stderr, flags=re.M)
    for word in expect.get("says", "").replace(",", " ").split():
        if not re.search(rf"(?<![\w:]){re.escape(word)}\b", prose, re.I):
            yield f"no message says '{word}'"
    if expect.get("prints", "") not in stdout:
        yield f"standard output lacks '{expect['prints']}': {stdout!r}"


def lay_out(text: str, folder: pathlib.Path) -> str:
    """Write the case's text and the files that follow it, and give the text's file name."""
    main, *rest = re.split(r"^-- file (.+)\n", text, flags=re.M)
    name = "case.ir" if main.startswith("plainpart-ir") else "case.plain"
    for path, content in zip([name, *rest[::2]], [main, *rest[1::2]]):
        (folder / path).parent.mkdir(parents=True, exist_ok=True)
        (folder / path).write_text(content.rstrip() + "\n", encoding="utf-8")
    return name


def judge(case: Case, options: list[str]) -> str:
    """What is wrong, or nothing."""
    expect = case.expect
    if expect.keys() - KEYS or not (expect.keys() & CHECKS or case.path):
        return "the case has an unknown key, or checks nothing"
    with tempfile.TemporaryDirectory(prefix="plainpart-") as scratch:
        folder = pathlib.Path(scratch)
        result = harness.run(folder, case.path or lay_out(case.text, folder), "-o", "out.json",
                             "-o", "out.stl", *options, *shlex.split(expect.get("args", "")))
        faults = list(message_faults(expect, result.stdout, result.stderr))
        if result.returncode != (1 if "error" in expect else 0):
            faults = [f"the exit status is {result.returncode}"]
        elif result.returncode:
            faults += [f"{path.name} was left behind" for path in folder.glob("out.*")]
        else:
            model = json.loads((folder / "out.json").read_bytes())["model"]
            mesh = read_stl((folder / "out.stl").read_bytes())
            faults += [*mesh_faults(mesh, model), *figure_faults(case, figures_of(mesh, model))]
    return "\n".join([*faults, result.stderr[:3000]]) if faults else ""
