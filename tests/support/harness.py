"""Runs the program under test, in a folder of its own."""
import json
import os
import pathlib
import subprocess
import tempfile
import time
import unittest
from collections.abc import Callable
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

    def start(self, *arguments: Any, **options: Any) -> subprocess.Popen[str]:
        """Start the program, and end it with the test if it still runs."""
        options = {"stdin": subprocess.DEVNULL, "stdout": subprocess.PIPE, "stderr": subprocess.PIPE,
                   **options}
        process = subprocess.Popen([PROGRAM, *arguments], cwd=self.folder, encoding="utf-8", **options)
        self.addCleanup(process.__exit__, None, None, None)
        self.addCleanup(process.kill)
        return process

    def shell(self, command: str, **options: Any) -> str:
        """Run a command line with the program on the path, and require that it succeeds."""
        environment = {**os.environ, "PATH": f"{BUILD}:{os.environ['PATH']}"}
        result = subprocess.run(["bash", "-ec", command], cwd=self.folder, env=environment, text=True,
                                stdin=subprocess.DEVNULL, capture_output=True, **options)
        self.assertEqual(result.returncode, 0, result.stdout + result.stderr)
        return result.stdout

    def report(self, *arguments: Any, **options: Any) -> Any:
        return json.loads(self.plainpart(*arguments, "-o", "-", "--format", "json", **options).stdout)

    def assertClose(self, found: float, expected: float, tolerance: float = 1e-9) -> None:
        self.assertAlmostEqual(found, expected, delta=tolerance * max(abs(expected), 1))

    def assertVolume(self, report_file: str, expected: float) -> None:
        self.assertClose(json.loads(self.read(report_file))["model"]["volume"], expected)


def formats() -> list[str]:
    return run(ROOT, "--help").stdout.partition("Formats:")[2].splitlines()[0].split()


def wait_until(condition: Callable[[], object]) -> None:
    deadline = time.monotonic() + PATIENCE / 4
    while not condition():
        if time.monotonic() > deadline:
            raise TimeoutError("what the test waited for never happened")
        time.sleep(0.01)
