import re

from harness import ROOT, ProgramTest

TEXT = """Let size be 60.
Let tall be 10.
Let radius be size / 6.
Make a plate called base, size by 40 by 6.
Add a boss called hub, with a radius of radius and a height of tall.
Create an object called lid.
Make a block called cover, 10 by 10 by 2, at (0, 0, 100).
"""


class Why(ProgramTest):
    def why(self, *arguments):
        self.write("a.plain", TEXT)
        return self.plainpart("why", "a.plain", *arguments).stdout

    def lines(self, *arguments):
        return [int(line) for line in re.findall(r"^  a\.plain:(\d+): ", self.why(*arguments), re.M)]

    def test_upward(self):
        self.assertEqual(self.lines("base"), [1, 4])
        self.assertEqual(self.lines("radius"), [1, 3])
        self.assertEqual(self.lines("cover"), [7])
        self.assertIn("size = 60 (Let, a.plain:1)", self.why("base"))
        self.assertIn("width of base = 40 (stated, a.plain:4)", self.why("base"))

    def test_through_arithmetic(self):
        self.assertLessEqual({1, 2, 3, 5}, set(self.lines("hub")))
        self.assertNotIn(7, self.lines("hub"))

    def test_a_size(self):
        self.assertEqual(self.lines("the", "height", "of", "the", "hub"), [2, 5])

    def test_downward(self):
        things = self.why("tall", "--affects").partition("Things")[2].split()
        self.assertIn("hub", things)
        self.assertFalse({"base", "cover", "lid"} & set(things))
        self.assertIn("hub", self.why("size", "--affects").partition("Things")[2])

    def test_its_part_of_the_graph(self):
        self.why("cover", "-o", "a.dot", "-o", "a.deps.svg")
        for name in "a.dot", "a.deps.svg":
            self.assertIn("cover", self.read(name))
            self.assertNotIn("hub", self.read(name))
        self.plainpart("why", "a.plain", "cover", "-o", "a.stl", status=2)

    def test_an_unknown_name(self):
        self.write("a.plain", TEXT)
        result = self.plainpart("why", "a.plain", "bsae", status=1, code="no-such-name")
        self.assertIn('did you mean "base"', result.stderr)

    def test_the_manuals_example(self):
        text, listing = re.findall(r"```(?:plain)?\n(.*?)```", (ROOT / "docs/history.md").read_text(), re.S)
        self.write("mount.plain", text)
        self.assertEqual(self.plainpart("why", "mount.plain", "base").stdout, listing)
        lines = text.splitlines()
        self.assertEqual(self.plainpart("trim", "mount.plain").stdout.splitlines(),
                         [lines[0], *lines[2:4], *lines[6:]])


class Replay(ProgramTest):
    TEXT = "Let size be 80.\nMake a plate size by 50 by 6.\nDrill a 5 mm hole at (30, 0).\n"

    def test_a_step_that_fails_names_the_change_behind_it(self):
        for level in "-O0", "-O1":
            result = self.plainpart("-", level, input=self.TEXT + "Change size to 20.", status=1)
            self.assertRegex(result.stderr, r"(?s)stdin:3:.*the change on line 4")
        self.assertIn("-D size", self.plainpart("-", "-Dsize=20", input=self.TEXT, status=1).stderr)


class Trim(ProgramTest):
    def trim(self, text):
        trimmed = self.plainpart("trim", "-", input=text).stdout
        self.assertClose(self.report("-", input=trimmed)["model"]["volume"],
                         self.report("-", input=text)["model"]["volume"])
        return trimmed

    def test_nothing_to_trim(self):
        self.assertEqual(self.trim(TEXT), TEXT)

    def test_idle_sentences_go_and_comments_stay(self):
        text = ("# A plate\nLet a be 1. Let b be a + 1.\nTo add a peg:\n    Add a 2 mm cube.\nEnd.\n"
                "Make a plate 20 by 10 by 2. Let c be 3.\n")
        self.assertEqual(self.trim(text), "# A plate\nMake a plate 20 by 10 by 2.\n")
        self.plainpart("trim", "-", input=text, code="trimmed")

    def test_what_was_undone_or_deleted_goes(self):
        cube = "Make a 20 mm cube.\n"
        self.assertEqual(self.trim(cube + "Drill a 3 mm hole.\nUndo.\n"), cube)
        self.assertEqual(self.trim(cube + "Drill a 3 mm hole called bore.\nDelete the bore.\n"), cube)

    def test_checks_and_units_stay(self):
        text = "Use inches.\nMake a 2 by 2 by 1 block.\nCheck that the mass is less than 200 g.\n"
        self.assertEqual(self.trim(text), text)

    def test_includes_are_found_beside_the_file(self):
        self.write("in/size.plain", "Let size be 5.")
        self.write("in/a.plain", 'Include "size.plain".\nLet x be 1.\nMake a block size by 2 by 1.\n')
        self.assertEqual(self.plainpart("trim", "in/a.plain").stdout,
                         'Include "size.plain".\nMake a block size by 2 by 1.\n')

    def test_a_long_search_stops_and_says_so(self):
        text = "Let a0 be 1.\n" + "".join(f"Let a{n + 1} be a{n} + 1.\n" for n in range(400))
        text += "Make a block a400 by 1 by 1.\n"
        self.assertEqual(self.plainpart("trim", "-", input=text, code="trim-stopped").stdout, text)
