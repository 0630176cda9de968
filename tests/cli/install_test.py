import os
import sys

from harness import BUILD, ROOT, ProgramTest, unsanitized

MAKE = f"make -s -C '{ROOT}' BUILD='{os.path.relpath(BUILD, ROOT)}'"
NEEDS_KERNEL = "Make a 20 mm steel cube. Subtract a sphere 10 mm in diameter at (10, 10, 20)."
MASS = "62.2862 g"  # 7.85 * (8 - pi / 48)
IN_A_GERMAN_PROGRAM = """
import ctypes, locale, sys
locale.setlocale(locale.LC_ALL, "de")
assert locale.localeconv()["decimal_point"] == ","
library = ctypes.CDLL(sys.argv[1])
library.plainpart_context_new.restype = library.plainpart_compile.restype = ctypes.c_void_p
library.plainpart_export.restype = ctypes.c_char_p
text = b"Make a block 2.5 by 1 by 1."
context = ctypes.c_void_p(library.plainpart_context_new(None))
part = ctypes.c_void_p(library.plainpart_compile(context, b"a", text, ctypes.c_size_t(len(text)), None))
print(library.plainpart_export(part, b"json", ctypes.byref(ctypes.c_size_t())).decode())
assert locale.localeconv()["decimal_point"] == ","
"""


@unsanitized
class Installing(ProgramTest):
    def test_the_installed_tree_works_when_moved_and_uninstalls(self):
        self.shell(f"{MAKE} install DESTDIR='{self.folder}/stage' PREFIX=/opt/pp; mv stage/opt/pp moved")
        self.write("a.plain", NEEDS_KERNEL)
        self.assertIn(MASS, self.shell("ln -s moved/bin/plainpart link; ./link a.plain"))
        self.shell("./link a.plain -o a.step; grep -q SPHERICAL_SURFACE a.step")
        self.shell(f"cc -std=c99 -Wall -Wextra -Werror '{ROOT}/samples/embedding/weigh.c' -o weigh "
                   "$(PKG_CONFIG_PATH=moved/lib/pkgconfig pkg-config --cflags --libs plainpart)")
        self.assertIn(MASS, self.shell(f"LD_LIBRARY_PATH=moved/lib ./weigh '{NEEDS_KERNEL}'"))
        exported = self.shell("nm -D --defined-only -j moved/lib/libplainpart.so").split()
        self.assertEqual([name for name in exported if not name.startswith("plainpart_")], [])
        self.write("german.py", IN_A_GERMAN_PROGRAM)
        self.shell("mkdir locales; localedef -i de_DE -f ISO-8859-1 locales/de")
        self.shell(f"LOCPATH=locales '{sys.executable}' german.py moved/lib/libplainpart.so >a.json")
        self.assertVolume("a.json", 2.5)
        self.shell(f"{MAKE} uninstall PREFIX='{self.folder}/moved'")
        self.assertEqual(self.shell("find moved ! -type d"), "")

    def test_the_debian_package_runs_without_the_checkout(self):
        self.shell(f"{MAKE} deb; dpkg-deb -x '{BUILD}'/plainpart_*.deb root")
        self.write("a.plain", NEEDS_KERNEL)
        self.assertIn(MASS, self.shell("root/usr/bin/plainpart a.plain"))
        depends = self.shell(f"dpkg-deb -f '{BUILD}'/plainpart_*.deb Depends")
        self.assertIn("libocct", depends)
        self.assertIn("usr/share/man/man1/plainpart.1.gz", self.files("root"))
