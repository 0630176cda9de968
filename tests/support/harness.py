"""Runs the program under test, in a folder of its own."""
import json
import os
import pathlib
import subprocess
import tempfile
import unittest
from typing import Any

ROOT = pathlib.Path(__file__).resolve().parents[2]
BUILD = ROOT / os.environ.get("PLAINPART_BUILD", "build")
PROGRAM = BUILD / "plainpart"
SANITIZED = BUILD.name == "sanitized"
PATIENCE = 120  # seconds; only a hang should reach it

unsanitized = unittest.skipIf(SANITIZED, "runs once, on the ordinary build")


def run(folder: pathlib.Path, *arguments: Any, **options: Any) -> subprocess.CompletedProcess[str]:
    """Run the program in `folder`. The options are those of subprocess.run."""
    if "input" not in options:
        options.setdefault("stdin", subprocess.DEVNULL)
    options.setdefault("stdout", subprocess.PIPE)
    return subprocess.run([PROGRAM, *map(str, arguments)], cwd=folder, stderr=subprocess.PIPE,
                          encoding="utf-8", errors="replace", timeout=PATIENCE, **options)


class ProgramTest(unittest.TestCase):
    """A test with an empty folder to work in."""

    def setUp(self) -> None:
        scratch = tempfile.TemporaryDirectory(prefix="plainpart-")
        self.addCleanup(scratch.cleanup)
        self.folder = pathlib.Path(scratch.name).resolve()

    def write(self, name: str, content: str | bytes) -> pathlib.Path:
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    def read(self, name: str) -> str:
        return (self.folder / name).read_text(encoding="utf-8")

    def files(self, folder: str = ".") -> list[str]:
        """Every file below the folder, hidden ones too."""
        top = self.folder / folder
        return sorted(str(path.relative_to(top)) for path in top.rglob("*") if path.is_file())

    def plainpart(self, *arguments: Any, status: int = 0, code: str = "",
                  **options: Any) -> subprocess.CompletedProcess[str]:
        """Run the program, and require this exit status and, if given, this diagnostic."""
        result = run(self.folder, *arguments, **options)
        self.assertEqual(result.returncode, status, result.stderr)
        if code:
            self.assertIn(f"[{code}]", result.stderr)
        return result

    def report(self, *arguments: Any, **options: Any) -> Any:
        return json.loads(self.plainpart(*arguments, "-o", "-", "--format", "json", **options).stdout)

    def assertClose(self, found: float, expected: float, tolerance: float = 1e-9) -> None:
        self.assertAlmostEqual(found, expected, delta=tolerance * max(abs(expected), 1))

    def assertVolume(self, report_file: str, expected: float) -> None:
        self.assertClose(json.loads(self.read(report_file))["model"]["volume"], expected)
