"""Whatever goes wrong, there is a clear message, no partial file and no stray process."""
import os
import pathlib
import resource
import shutil
import signal
import subprocess

from harness import PROGRAM, ProgramTest, unsanitized, wait_until

ROD = "Make a cylinder 20 mm in diameter and 30 mm tall."
SLOW = """Make a plate 900 by 900 by 5.
Repeat for i from 1 to 40:
    Repeat for j from 1 to 40:
        Drill a 5 mm hole at (20 * i - 410, 20 * j - 410).
    End.
End.
"""


def limited(kind, most):
    return lambda: resource.setrlimit(kind, (most, most))


def status_of(pid):
    """The fields of /proc/PID/stat after the name; those of a zombie if it is gone."""
    try:
        return pathlib.Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()
    except (FileNotFoundError, ProcessLookupError):
        return ["Z"]


class Outputs(ProgramTest):
    def setUp(self):
        super().setUp()
        self.write("a.plain", ROD)
        self.write("a.csv", "earlier")

    def assertUntouched(self):
        self.assertEqual(self.files(), ["a.csv", "a.plain"])
        self.assertEqual((self.read("a.csv"), self.read("a.plain")), ("earlier", ROD))

    def fails_to_write(self, output, reason, **options):
        result = self.plainpart("a.plain", "-o", "a.csv", "-o", output, status=3, code="cannot-write", **options)
        self.assertIn(reason, result.stderr)
        self.assertUntouched()

    def test_a_file_that_cannot_grow(self):
        self.fails_to_write("a.stl", "too large", preexec_fn=limited(resource.RLIMIT_FSIZE, 2000))

    def test_a_full_disk(self):
        os.symlink("/dev/full", self.folder / "full.stl")
        self.fails_to_write("full.stl", "No space left")

    def test_a_missing_folder(self):
        self.fails_to_write("none/a.stl", "no such folder")
        self.plainpart("a.plain", "--out-dir", "a.csv/out", "--format", "stl", status=3, code="cannot-write")

    @unsanitized
    def test_an_unwritable_folder(self):
        program = shutil.copy(PROGRAM, self.folder)
        self.folder.chmod(0o555)
        result = subprocess.run([program, "a.plain", "-o", "a.stl"], cwd=self.folder, text=True,
                                capture_output=True, user=65534 if os.geteuid() == 0 else None)
        self.assertEqual(result.returncode, 3)
        self.assertIn("Permission denied [cannot-write]", result.stderr)

    def test_a_closed_pipe(self):
        reader, writer = os.pipe()
        os.close(reader)
        self.addCleanup(os.close, writer)
        for arguments in ["a.plain"], ["a.plain", "-o", "-", "-o", "a.csv", "--format", "stl"], ["help"]:
            self.plainpart(*arguments, stdout=writer, status=3, code="cannot-write")
        self.assertUntouched()

    def test_an_input_is_never_written_over(self):
        os.symlink("a.plain", self.folder / "link.stl")
        self.plainpart("a.plain", "-o", "link.stl", status=2)
        self.plainpart("a.plain", "-d", "./a.plain", "-o", "a.csv", status=2)
        (self.folder / "link.stl").unlink()
        self.plainpart("-", "-o", "a.plain", "--format", "stl", input='Include "a.plain".', status=2)
        with open(self.folder / "a.plain") as source:
            self.plainpart("-", "-o", "a.plain", "--format", "stl", stdin=source, status=2)
        self.assertUntouched()

    def test_a_failed_build_leaves_earlier_outputs(self):
        self.plainpart("-", "-o", "a.csv", input=ROD + " Check that the mass is less than 1 g.", status=1)
        self.assertUntouched()

    def test_a_link_is_followed_and_permissions_are_kept(self):
        os.symlink("a.csv", self.folder / "link.json")
        (self.folder / "a.csv").chmod(0o640)
        self.plainpart("a.plain", "-o", "link.json")
        self.assertIn('"volume"', self.read("a.csv"))
        self.assertEqual((self.folder / "a.csv").stat().st_mode & 0o777, 0o640)

    def test_an_interrupt_in_mid_write_removes_the_drafts(self):
        os.mkfifo(self.folder / "pipe.stl")
        process = self.start("a.plain", "-o", "a.csv", "-o", "pipe.stl")
        wait_until(lambda: any(self.folder.glob(".plainpart-*")))
        process.send_signal(signal.SIGINT)
        self.assertEqual(process.wait(), 3)
        self.assertUntouched()

    def test_a_sentence_cannot_wait_on_a_pipe(self):
        os.mkfifo(self.folder / "pipe")
        self.plainpart("-", input='Include "pipe".', status=1, code="cannot-read")


class Processes(ProgramTest):
    def busy(self, *others):
        """The program, and its worker once that is hard at work."""
        self.write("slow.plain", SLOW)
        process = self.start("slow.plain", *others, "-O0", "--out-dir", "out", "--format", "stl")
        children = pathlib.Path(f"/proc/{process.pid}/task/{process.pid}/children")
        wait_until(children.read_text)
        worker = int(children.read_text())
        wait_until(lambda: int(status_of(worker)[11]) > 0.2 * os.sysconf("SC_CLK_TCK"))
        return process, worker

    def ends_cleanly(self, number, code):
        process, worker = self.busy()
        process.send_signal(number)
        self.assertIn(f"[{code}]", process.communicate()[1])
        self.assertEqual(process.returncode, 3)
        wait_until(lambda: status_of(worker)[0] == "Z")
        self.assertEqual(self.files(), ["slow.plain"])

    def test_an_interrupt(self):
        for number in signal.SIGINT, signal.SIGTERM:
            self.ends_cleanly(number, "interrupted")

    @unsanitized
    def test_a_crash(self):
        self.ends_cleanly(signal.SIGSEGV, "internal-error")

    def test_a_killed_worker_fails_one_part_of_a_batch(self):
        self.write("rod.plain", ROD)
        process, worker = self.busy("rod.plain")
        os.kill(worker, signal.SIGKILL)
        self.assertRegex(process.communicate()[1], r"slow.plain:\d+:\d+: error: .*\[kernel-stopped\]")
        self.assertEqual(process.returncode, 3)
        self.assertEqual(self.files("out"), ["rod.stl"])

    def test_timeout(self):
        self.plainpart("-", "-O0", "--timeout", "0.2", input=SLOW, status=3, code="kernel-timeout")


@unsanitized
class Limits(ProgramTest):
    def refused(self, text, *arguments, code):
        self.write("a.plain", text)
        return self.plainpart("a.plain", *arguments, status=1, code=code,
                              preexec_fn=limited(resource.RLIMIT_AS, 2 << 30))

    def test_file_size(self):
        self.refused(b" " * (33 << 20), code="file-too-large")
        self.plainpart("/dev/zero", status=1, code="file-too-large")

    def test_nesting(self):
        self.refused(f"Let x be {'(' * 5000}1{')' * 5000}.\n{ROD}", code="too-deep")
        self.refused("Repeat 1 times:\n" * 100000 + ROD + "\nEnd." * 100000, code="too-deep")

    def test_sentence_length(self):
        for filling in "(", "long ", ", ", "and move it 1 up ":
            self.refused(f"Make a rod {filling * 100000}.", code="too-many")

    def test_include_depth(self):
        for depth in range(40):
            self.write(f"{depth}.plain", f'Include "{depth + 1}.plain".')
        self.refused('Include "0.plain".', code="too-deep")

    def test_call_depth(self):
        self.refused("To grow:\nGrow.\nEnd.\nGrow.", code="endless-recursion")

    def test_loop_steps(self):
        self.refused(f"{ROD}\nRepeat 100000 times:\nRepeat 100000 times:\nLet x be 1.\nEnd.\nEnd.",
                     code="too-many")

    def test_features(self):
        self.refused("Make a plate 9e6 by 9e6 by 1. Drill a 100000 by 100000 grid of 1 mm holes, 5 mm apart.",
                     code="bad-quantity")

    def test_sizes(self):
        self.refused("Make a 1e30 mm cube.", code="size-range")
        self.refused("Make a 1e-30 mm cube.", code="size-range")

    def test_triangles(self):
        self.refused("Make a sphere 1000 mm in diameter.", "--tolerance", "1e-6", "-o", "a.stl",
                     code="triangle-limit")

    def test_vocabularies(self):
        laughs = "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(29))
        for yaml in laughs, "[" * 100000:
            self.write("v.yaml", yaml)
            self.refused(ROD, "--vocabulary", "v.yaml", code="bad-yaml")

    def many_instances(self):
        doublings = "".join(f'%{3 * n + 4} = move %{3 * n + 3} {3 << n} 0 0\n'
                            f'%{3 * n + 5} = instance "b" %{3 * n + 4}\n'
                            f'%{3 * n + 6} = assembly "a" %{3 * n + 3} %{3 * n + 5}\n' for n in range(13))
        return ('plainpart-ir 1\n%1 = circle 1\n%2 = extrude %1 1\n%3 = object "a" %2\n'
                f"{doublings}%43 = model %42\n")

    def test_memory(self):
        self.refused(self.many_instances(), "--tolerance", "1e-6", "-o", "a.stl", code="memory-limit")

    def test_a_machine_that_is_short_of_memory(self):
        self.plainpart("-", "--tolerance", "1e-4", "-o", "a.stl", input=self.many_instances(), status=3,
                       code="out-of-memory", preexec_fn=limited(resource.RLIMIT_AS, 200 << 20))
