"""Data flows one way through the folders, and only cli/ prints or exits."""
import re
import subprocess
import unittest

from harness import BUILD, ROOT, unsanitized

MAY_INCLUDE = {
    "base": (),
    "lexicon": ("base/",),
    "grammar": ("base/", "lexicon/"),
    "compiler": ("base/", "lexicon/", "grammar/", "runtime/ir/"),
    "runtime": ("base/",),
    "api": ("base/", "lexicon/", "grammar/", "compiler/", "runtime/"),
    "cli": ("base/", "lexicon/", "grammar/", "compiler/", "runtime/", "api/"),
}
PRINTS_OR_EXITS = {"stdout", "stderr", "printf", "vprintf", "puts", "putchar", "perror", "exit",
                   "__printf_chk", "system", "popen"}


@unsanitized
class Layers(unittest.TestCase):
    def test_includes_run_one_way(self):
        strays = []
        for layer, others in MAY_INCLUDE.items():
            for path in (ROOT / layer).rglob("*"):
                if path.suffix in (".c", ".h", ".cpp", ".hpp", ".y", ".re"):
                    strays += [f"{path.relative_to(ROOT)} includes {header}"
                               for header in re.findall(r'^#include "(.*)"', path.read_text(), re.M)
                               if ".." in header or not header.startswith((f"{layer}/", *others))]
        self.assertFalse(strays, "\n".join(strays))

    def test_only_the_worker_is_cpp(self):
        found = {path.parent for layer in MAY_INCLUDE for path in (ROOT / layer).rglob("*.cpp")}
        self.assertLessEqual(found, {ROOT / "runtime/kernel/worker"})

    def test_the_library_neither_prints_nor_exits(self):
        listing = subprocess.check_output(["nm", "-Au", BUILD / "libplainpart.a"], text=True)
        calls = [line for line in listing.splitlines() if line.split()[-1] in PRINTS_OR_EXITS]
        self.assertFalse(calls, "\n".join(calls))

    def test_no_heavy_library_is_on_the_start_up_path(self):
        listing = subprocess.check_output(["readelf", "-d", BUILD / "plainpart"], text=True)
        needed = set(re.findall(r"\(NEEDED\).*\[lib(\w+)", listing))
        self.assertLessEqual(needed, {"c", "m", "dl", "pthread", "yaml", "utf8proc", "z"})
