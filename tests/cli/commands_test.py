import json
import math
import re

from harness import ROOT, ProgramTest, unsanitized
from mesh import read_stl

PLATE = "Let thickness be 6.\nMake a plate 80 by 50 by thickness.\n"
TYPO = "Make a plate 80 by 50 by 6.\nDrill a hoel through the plate.\n"
TWO_PIECES = "Make a 10 mm cube.\nAdd a 10 mm cube at (50, 0, 0).\n"


class Building(ProgramTest):
    def setUp(self):
        super().setUp()
        self.write("plate.plain", PLATE)

    def test_summary(self):
        result = self.plainpart("plate.plain")
        self.assertIn("80 × 50 × 6 mm", result.stdout)
        self.assertIn("24000 mm³", result.stdout)
        self.assertEqual(self.files(), ["plate.plain"])

    def test_outputs_leave_standard_output_empty(self):
        result = self.plainpart("plate.plain", "-o", "a.json", "-oa.STL")
        self.assertEqual(result.stdout, "")
        self.assertVolume("a.json", 24000)
        self.assertClose(read_stl((self.folder / "a.STL").read_bytes()).volume, 24000)

    def test_format_overrides_the_ending(self):
        self.plainpart("plate.plain", "-o", "a.stl", "--format=json")
        self.assertVolume("a.stl", 24000)

    def test_standard_input(self):
        self.assertClose(self.report("-", input=PLATE)["model"]["volume"], 24000)
        self.assertIn("stdin:2:9: error", self.plainpart("-", input=TYPO, status=1).stderr)

    def test_a_file_with_a_commands_name(self):
        self.write("check", PLATE)
        self.assertIn("24000", self.plainpart("--", "check").stdout)

    def test_overrides(self):
        self.assertClose(self.report("plate.plain", "-Dthickness=1", "-D", "Thickness=0.5 in")
                         ["model"]["volume"], 4000 * 12.7)
        self.assertIn("depth", self.plainpart("plate.plain", "-D", "depth=2", status=1).stderr)

    def test_the_intermediate_program_gives_the_same_mesh(self):
        self.write("part.plain", PLATE + "Drill a 10 mm hole. Round the vertical edges to 4 mm.")
        self.plainpart("part.plain", "-o", "part.ir", "-o", "a.stl")
        self.plainpart("part.ir", "-o", "b.stl")
        self.shell("cmp a.stl b.stl")
        self.plainpart("part.ir", "-D", "thickness=2", status=1, code="fixed-values")
        self.plainpart("explain", "part.ir", status=1, code="no-sentences")

    def test_an_output_needs_a_part(self):
        self.write("none.ir", "plainpart-ir 1\n%1 = circle 5\n")
        self.plainpart("none.ir", "-o", "a.stl", status=1, code="no-model")

    def test_tolerance_bounds_the_meshs_error(self):
        self.write("rod.plain", "Make a cylinder 100 mm in diameter and 10 mm tall.")
        self.plainpart("rod.plain", "--tolerance", "0.001", "-o", "a.stl")
        volume = read_stl((self.folder / "a.stl").read_bytes()).volume
        self.assertGreater(volume, math.pi * 49.999 ** 2 * 10)

    def test_check_needs_no_kernel_and_writes_nothing(self):
        self.write("ball.plain", "Make a 20 mm cube. Subtract a 10 mm sphere at (10, 10, 20).")
        self.assertEqual(self.shell("PLAINPART_KERNEL=none plainpart check ball.plain"), "")

    def test_explain(self):
        self.write("rod.plain", "Make a rod 100 long.")
        text = self.plainpart("explain", "rod.plain").stdout
        self.assertRegex(text, r"length.*100.*stated")
        self.assertIn("assumed", text)

    def test_strict(self):
        self.plainpart("-", "--strict", input="Make a rod 100 long.", status=1, code="missing-size")


class Diagnostics(ProgramTest):
    def test_the_form_that_editors_parse(self):
        self.write("a.plain", TYPO)
        result = self.plainpart("a.plain", status=1)
        self.assertEqual(result.stdout, "")
        self.assertEqual(result.stderr.splitlines()[:4], [
            'a.plain:2:9: error: I don\'t know the word "hoel" [unknown-word]',
            "    2 | Drill a hoel through the plate.",
            "      |         ^~~~",
            '      = did you mean "hole"?'])

    def test_the_caret_allows_for_wide_letters(self):
        result = self.plainpart("-", input="Make a 5 mm cube called 箱. Add a hoel.", status=1)
        quote, caret = result.stderr.splitlines()[1:3]
        self.assertEqual(caret.index("^"), quote.index("hoel") + 1)

    def test_json(self):
        self.write("in/a.plain", TYPO)
        result = self.plainpart("check", "in/a.plain", "--diagnostics", "json", status=1)
        found = json.loads(result.stderr)
        self.assertEqual([found[key] for key in ("file", "line", "column", "code", "severity")],
                         ["in/a.plain", 2, 9, "unknown-word", "error"])

    def test_an_included_file_is_named_by_its_path(self):
        self.write("in/a.plain", 'Include "lib/b.plain".')
        self.write("in/lib/b.plain", TYPO)
        self.assertIn("in/lib/b.plain:2:9:", self.plainpart("in/a.plain", status=1).stderr)

    def test_warnings(self):
        self.assertIn("warning:", self.plainpart("-", input=TWO_PIECES).stderr)
        self.assertEqual(self.plainpart("-", "-q", input=TWO_PIECES).stderr, "")
        self.plainpart("-", "--hardwarnings", "-o", "a.stl", input=TWO_PIECES, status=1)
        self.assertEqual(self.files(), [])

    def test_a_flood_is_cut_short(self):
        result = self.plainpart("-", input="Make a hoel.\n" * 150, status=1)
        self.assertLessEqual(result.stderr.count("error:"), 101)

    def test_missing_input(self):
        result = self.plainpart("chek", status=1, code="cannot-read")
        self.assertIn('the command "check"', result.stderr)
        self.plainpart(".", status=1, code="cannot-read")

    def test_the_editor_samples_match_our_messages(self):
        tasks = json.loads((ROOT / "samples/editors/tasks.json").read_text())
        pattern = tasks["tasks"][0]["problemMatcher"]["pattern"]
        found = re.search(pattern["regexp"], self.plainpart("-", input=TYPO, status=1).stderr, re.M)
        self.assertEqual([found[pattern[key]] for key in ("line", "column", "severity", "code")],
                         ["2", "9", "error", "unknown-word"])


class Usage(ProgramTest):
    def test_wrong_usage(self):
        self.write("a.plain", PLATE)
        for line in ("a.plain --stict", "a.plain -o", "a.plain -o a.xyz", "a.plain -o -", "check",
                     "a.plain --format stl", "a.plain -j 0", "a.plain --shard 3/2", "why a.plain",
                     "a.plain -D x", "a.plain --tolerance -1", "a.plain --tolerance nan", "- -",
                     "check a.plain -o a.stl", "a.plain -o a.stl -o a.stl", "a.plain --view up",
                     "a.plain -o a.stl -o ./a.stl", "a.plain --strict=1", "a.plain -O3"):
            with self.subTest(line):
                self.assertEqual(self.plainpart(*line.split(), status=2, code="usage").stdout, "")
        self.assertEqual(self.files(), ["a.plain"])

    def test_no_arguments(self):
        self.assertIn("plainpart check", self.plainpart(status=2).stderr)

    def test_version(self):
        self.assertRegex(self.plainpart("--version").stdout, r"^plainpart \d+\.\d+\.\d+\n$")

    def test_each_option_and_format_is_in_the_manual(self):
        page = (ROOT / "docs/cli.md").read_text()
        usage = self.plainpart("--help").stdout
        for option in re.findall(r"^  (-\S+)", usage, re.M):
            self.assertRegex(page, f"`{option}[ `]")
        for ending in re.search("Formats:(.*)", usage)[1].split():
            self.assertIn(f"`.{ending}`", page)

    @unsanitized
    def test_completion(self):
        def offers(line):
            words = line.split(" ")
            return self.shell(f". {ROOT}/packaging/completion.bash; set +e; COMP_WORDS=({line}); "
                              f"COMP_CWORD={len(words) - 1}; "
                              f"_plainpart plainpart '{words[-1]}' '{words[-2]}'; "
                              'printf "%s\\n" "${COMPREPLY[@]}"').split()
        self.assertEqual(offers("plainpart expl"), ["explain"])
        self.assertEqual(offers("plainpart a --hard"), ["--hardwarnings"])
        self.assertEqual(offers("plainpart a --format stl,3"), ["stl,3mf"])
        self.assertEqual(offers("plainpart help hist"), ["history"])
        self.assertIn("cylinder", offers("plainpart lookup cyl"))
        self.assertEqual(offers("plainpart -o ch"), [])


class Help(ProgramTest):
    def test_every_page_is_a_topic(self):
        contents = self.plainpart("help").stdout
        for page in (ROOT / "docs").glob("*.md"):
            self.assertRegex(contents, rf"\n  {page.stem} ")

    def test_a_topic_lists_those_below_it(self):
        self.assertIn("help cli exit status", self.plainpart("help", "cli").stdout)
        self.assertIn("The input is at fault", self.plainpart("help", "cli", "exit", "status").stdout)

    def test_search(self):
        self.assertIn("help cli environment", self.plainpart("help", "NO_COLOR").stdout)
        self.assertIn("help build-systems batches", self.plainpart("help", "--search", "shard").stdout)
        self.plainpart("help", "zzzz", status=1, code="no-such-topic")

    @unsanitized
    def test_the_man_page_sets_without_warnings(self):
        page = self.shell("plainpart help --man | groff -k -man -ww -Tutf8 -P-cbou 2>warnings")
        self.assertIn("EXIT STATUS", page)
        self.assertIn("--out-dir DIR", page)
        self.assertEqual(self.read("warnings"), "")

    def test_lookup(self):
        self.assertIn("washer", self.plainpart("lookup", "washer").stdout)
        self.assertIn("washer", self.plainpart("lookup", "--list").stdout.splitlines())

    def test_a_contact_sheet_of_words(self):
        for word in "washer", "counterbore", "fillet":
            result = self.plainpart("lookup", word, "--sheet", "a.png")
            self.assertEqual(result.stderr, "")
            self.assertEqual((self.folder / "a.png").read_bytes()[:4], b"\x89PNG")
            (self.folder / "a.png").unlink()
