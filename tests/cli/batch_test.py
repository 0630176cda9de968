import json
import math
import os
import re
import shutil
import signal
import time

from harness import ROOT, ProgramTest, formats, run, unsanitized, wait_until
from terminal import Terminal

BAR = "Let length be 10. Let width be 2.\nMake a block length by width by 1.\n"
TO_JSON = "--out-dir", "out", "--format", "json"


class Batch(ProgramTest):
    def cubes(self, count):
        return [self.write(f"c{n}.plain", f"Make a {n} mm cube.").name for n in range(1, count + 1)]

    def test_a_bad_file_stops_no_other(self):
        names = self.cubes(6)
        self.write("c2.plain", "Make a cubbe.")
        self.write("c5.plain", "Make a cubbe.")
        result = self.plainpart(*names, "--out-dir", "out/deep", "--format", "json,stl", "-j3", status=1)
        self.assertEqual(self.files("out/deep"),
                         [f"c{n}.{ending}" for n in (1, 3, 4, 6) for ending in ("json", "stl")])
        self.assertVolume("out/deep/c4.json", 64)
        self.assertEqual(re.findall(r"^(\S+):1:\d+: error", result.stderr, re.M), ["c2.plain", "c5.plain"])
        self.assertTrue(result.stderr.endswith("4 built, 2 failed\n"))

    def test_shards_are_disjoint_and_complete(self):
        names = self.cubes(7)
        for shard in 1, 2, 3:
            self.plainpart(*names, "--out-dir", shard, "--format", "json", "--shard", f"{shard}/3")
        self.assertEqual(sorted(self.files("1") + self.files("2") + self.files("3")),
                         [f"c{n}.json" for n in range(1, 8)])
        self.plainpart(names[0], *TO_JSON, "--shard", "2/2")
        self.assertEqual(self.files("out"), [])

    def test_two_inputs_for_one_output(self):
        self.write("a/part.plain", BAR)
        self.write("b/part.plain", BAR)
        result = self.plainpart("a/part.plain", "b/part.plain", *TO_JSON, status=2)
        self.assertIn('"a/part.plain" and "b/part.plain" would both give "out/part.json"', result.stderr)
        self.plainpart("a/part.plain", "b/part.plain", "-o", "x.stl", status=2)
        self.assertEqual(len(self.files()), 2)

    def test_progress_shows_only_on_a_terminal(self):
        names = self.cubes(3)
        status, screen = Terminal(self, *names, *TO_JSON).finish()
        self.assertEqual(status, 0)
        self.assertIn("[2/3]", screen)
        self.assertEqual(self.plainpart(*names, *TO_JSON).stderr, "plainpart: 3 built, 0 failed\n")

    def test_a_contact_sheet(self):
        self.plainpart(*self.cubes(3), "--sheet", "all.png", "-j2")
        self.assertEqual((self.folder / "all.png").read_bytes()[:4], b"\x89PNG")

    @unsanitized
    def test_the_bytes_depend_on_nothing_but_the_text(self):
        text = ('Include "sizes.plain".\nMake a steel block 40 by 30 by height.\nDrill a 10.5 mm hole.\n'
                "Drill a 6 mm hole from the front.\n")
        for folder in "first", "second place":
            self.write(f"{folder}/part.plain", text)
            self.write(f"{folder}/sizes.plain", "Let height be 20.")
        self.write("other.plain", "Make a 30 mm cube. Round all its edges to 3 mm.")
        self.write("other2.plain", "Make a 30 mm cube. Round all its edges to 4 mm.")
        every = "--format", ",".join(formats())
        self.assertEqual(run(self.folder / "first", "part.plain", "--out-dir", "../a", *every).returncode, 0)
        time.sleep(1)
        self.plainpart("other.plain", "other2.plain", self.folder / "second place/part.plain", "-j2",
                       "--out-dir", "b", *every,
                       env={**os.environ, "TZ": "UTC-13", "LC_ALL": "C.UTF-8", "LANG": "tr_TR.UTF-8"})
        for name in self.files("a"):
            with self.subTest(name):
                self.shell(f"cmp a/{name} b/{name}")
        self.assertEqual(len(self.files("a")), len(formats()))

    def test_watch_follows_includes_and_survives_errors(self):
        def volume_is(expected):
            path = self.folder / "a.json"
            wait_until(lambda: path.exists() and json.loads(path.read_text())["model"]["volume"] == expected)
        self.write("a.plain", 'Include "size.plain". Make a block size by 1 by 1.')
        self.write("size.plain", "Let size be 2.")
        process = self.start("a.plain", "-o", "a.json", "--watch")
        volume_is(2)
        self.write("size.plain", "Let size be zzz.")
        while "failed" not in process.stderr.readline():
            self.assertIsNone(process.poll())
        self.write("saving", "Let size be 16.").rename(self.folder / "size.plain")
        volume_is(16)
        process.send_signal(signal.SIGINT)
        self.assertEqual(process.wait(), 3)


class Families(ProgramTest):
    def build(self, table, *options, **expectations):
        self.write("bar.plain", BAR)
        self.write("sizes.csv", table)
        shutil.rmtree(self.folder / "out", ignore_errors=True)
        return self.plainpart("bar.plain", "--family", "sizes.csv", *TO_JSON, *options, **expectations)

    def test_tables_as_spreadsheets_save_them(self):
        for table in ("name,length,width\nsmall,12.5,3\ngröß,100,\n",
                      "\ufeffName;Length;Width\r\nsmall;12,5;3\r\ngröß;100;\r\n;;\r\n",
                      "name\tlength\twidth\nsmall\t12.5\t3\ngröß\t100".encode("utf-16"),
                      "sep=|\nname|length|width\nsmall|12.5|3\ngröß|100|".encode("cp1252"),
                      "```csv\nname,length,width\nsmall,12.5,3\ngröß,100\n```\n",
                      'Bar sizes,,\n\n"name","length","width"\nsmall,"12,5", 3\ngröß , 100\n',
                      "Bars for 2024, second series\nname;length (cm);width\nsmall;1,25;3 mm\ngröß;10\n"):
            with self.subTest(table):
                self.build(table)
                self.assertEqual(len(self.files("out")), 2)
                self.assertVolume("out/small.json", 37.5)
                self.assertVolume("out/größ.json", 200)

    def test_rows_with_no_names_are_numbered(self):
        self.build("length\n1,5\n2\n", "-D", "width=4")
        self.assertVolume("out/bar-1.json", 6)
        self.assertVolume("out/bar-2.json", 8)

    def test_doubtful_tables_are_refused_at_their_line(self):
        for table in ('length\n"1,200"\n', "length;width\n1.200;3\n", "length,width\n1,5,3\n",
                      'length\n"3\n', "name,length\n../x,3\n", "length;width\n1 200;3\n",
                      "Title\nlength,Length\n1,2\n"):
            with self.subTest(table):
                self.assertIn("sizes.csv:2:", self.build(table, status=1, code="bad-table").stderr)

    def test_a_bad_row_stops_no_other(self):
        result = self.build("length\n5\n-1\n", status=1, code="row-failed")
        self.assertIn("sizes.csv:3:1:", result.stderr)
        self.assertEqual(self.files("out"), ["bar-1.json"])

    def test_a_heading_must_be_a_let(self):
        self.assertIn("lenght", self.build("lenght\n5\n", status=1).stderr)

    def test_a_name_used_twice(self):
        self.assertIn("line 3", self.build("name,length\na,1\na,2\n", status=2).stderr)


class Depfiles(ProgramTest):
    def test_the_rule_lists_every_file_read(self):
        self.write("my part.plain", 'Include "lib/$1 #2.plain".')
        self.write("lib/$1 #2.plain", BAR)
        self.write("v.yaml", "# no words yet\n")
        self.plainpart("my part.plain", "--vocabulary", "v.yaml", "-o", "a b.stl", "-d", "a.d")
        self.assertEqual(self.read("a.d").splitlines(), [
            r"a\ b.stl: my\ part.plain lib/$$1\ \#2.plain v.yaml", r"lib/$$1\ \#2.plain:", "v.yaml:"])

    def test_a_name_that_make_cannot_read(self):
        self.write("a;b.plain", BAR)
        self.plainpart("a;b.plain", "-o", "a.stl", "-d", "a.d", status=1, code="bad-file-name")
        self.assertEqual(self.files(), ["a;b.plain"])

    def rebuilds_only_what_changed(self, build, out):
        def rebuilt_after_changing(name):
            stamps = {part: self.folder / out / f"{part}.stl" for part in ("shim", "spacer")}
            before = {part: path.stat().st_mtime_ns for part, path in stamps.items()}
            if name:
                time.sleep(0.02)
                (self.folder / "my samples/make" / name).touch()
            self.shell(build)
            return [part for part, path in stamps.items() if path.stat().st_mtime_ns != before[part]]
        self.shell(build)
        self.assertEqual(rebuilt_after_changing(None), [])
        self.assertEqual(rebuilt_after_changing("library/sizes.plain"), ["spacer"])
        self.assertEqual(rebuilt_after_changing("parts/shim.plain"), ["shim"])
        self.assertClose(self.report("my samples/make/parts/spacer.plain")["model"]["volume"],
                         math.pi * (100 - 16) * 12)

    def copy_samples(self):
        for name in "make", "cmake":
            shutil.copytree(ROOT / "samples" / name, self.folder / "my samples" / name,
                            ignore=shutil.ignore_patterns("out"))

    @unsanitized
    def test_the_make_sample(self):
        self.copy_samples()
        self.rebuilds_only_what_changed("make -C 'my samples/make'", "my samples/make/out")

    @unsanitized
    def test_the_cmake_sample(self):
        self.copy_samples()
        for generator in "Ninja", "Unix Makefiles":
            with self.subTest(generator):
                self.shell(f"cmake -S 'my samples/cmake' -B '{generator}' -G '{generator}'")
                self.rebuilds_only_what_changed(f"cmake --build '{generator}'", generator)
