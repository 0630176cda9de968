import math
import os
import pathlib
import re
import signal

from harness import ProgramTest, wait_until
from terminal import Terminal

PLATE = "Make a plate 80 by 50 by 6"


class Interactive(ProgramTest):
    def open(self, *arguments):
        terminal = Terminal(self, "shell", *arguments)
        terminal.until(r"> $")
        return terminal

    def assertMass(self, reply, cubic_millimetres):
        found = re.search(r"^mass ([\d.]+) g", reply, re.M)
        self.assertTrue(found, reply)
        self.assertClose(float(found[1]), cubic_millimetres / 1000, 1e-5)

    def test_it_says_what_it_understood_and_how_the_balance_moves(self):
        shell = self.open()
        reply = shell.enter(PLATE)
        self.assertRegex(reply, r"length.*80")
        self.assertIn("mass 24 g, centroid (0, 0, 3) mm", reply)
        reply = shell.enter("Move it by (10, 0, 0).")
        self.assertIn("centroid (10, 0, 3) mm", reply)
        self.assertIn("before: mass 24 g, centroid (0, 0, 3) mm", reply)
        shell.press("\x04")
        self.assertEqual(shell.finish()[0], 0)

    def test_an_assumption_is_told_once(self):
        shell = self.open()
        self.assertIn("note:", shell.enter("Make a rod 100 long"))
        self.assertNotIn("note:", shell.enter("Let x be 1"))

    def test_it_survives_errors_and_undoes_past_questions(self):
        shell = self.open()
        shell.enter(PLATE)
        self.assertIn("[unknown-word]", shell.enter("Drill a hoel"))
        self.assertIn("error", shell.enter("Drill a 5 mm hole at (500, 0)"))
        self.assertMass(shell.enter("Drill a 10 mm hole"), 24000 - 150 * math.pi)
        self.assertIn("23.5", shell.enter("What is the mass?"))
        self.assertMass(shell.enter("undo"), 24000)
        self.assertMass(shell.enter("redo"), 24000 - 150 * math.pi)
        shell.press("quit\r")
        self.assertEqual(shell.finish()[0], 0)

    def test_it_asks_which_is_meant(self):
        shell = self.open()
        shell.enter(PLATE)
        shell.enter("Drill a 4 mm hole at (-20, 0). Drill a 6 mm hole at (20, 0). Add a 5 mm cube at (0, 20).")
        self.assertIn("  2. ", shell.enter("Delete the hole", "Which do you mean? "))
        self.assertIn("Nothing was changed", shell.enter(""))
        shell.enter("Delete the hole", "Which do you mean? ")
        shell.enter("7", "Which do you mean? ")
        self.assertMass(shell.enter("2"), 24125 - 24 * math.pi)

    def test_strict_asks_for_a_size(self):
        shell = self.open("--strict")
        shell.enter("Make a cylinder 10 mm in diameter", "The ")
        shell.until(" is ")
        self.assertMass(shell.enter("2 cm"), 500 * math.pi)

    def test_blocks_go_on_until_they_end(self):
        shell = self.open()
        shell.enter(PLATE)
        shell.enter("Repeat for i from 1 to 3:", "... ")
        shell.enter("Drill a 2 mm hole at (10 * i, 0)", "... ")
        self.assertMass(shell.enter("End"), 24000 - 18 * math.pi)

    def test_ctrl_c_drops_the_block(self):
        shell = self.open()
        shell.enter("To add a peg:", "... ")
        shell.press("nonsense")
        shell.until("nonsense")
        shell.press("\x03")
        shell.until(r"\n> ")
        self.assertMass(shell.enter(PLATE), 24000)

    def test_completion(self):
        shell = self.open()
        self.assertMass(shell.enter("Make a block called Zugspitze, 10 by 10 by 10"), 1000)
        shell.press("Move Zugs\t")
        shell.until("pitze ")
        self.assertIn("(5, 0, 5)", shell.enter("by (5, 0, 0)"))
        shell.press("Add a counter\t")
        self.assertIn("counterbore", shell.until("countersink"))

    def test_history_lasts_from_run_to_run(self):
        shell = self.open()
        shell.enter("Make a 10 mm cube called Würfel")
        shell.press("\x04")
        shell.finish()
        shell = self.open()
        self.assertMass(shell.enter("\x1b[A"), 1000)
        self.assertIn("called Würfel.", shell.enter("history"))

    def test_being_killed_restores_the_terminal(self):
        shell = self.open()
        shell.press("Make")
        shell.until("Make")
        shell.process.send_signal(signal.SIGTERM)
        self.assertEqual(shell.process.wait(), 3)
        self.assertTrue(shell.echoes())

    def with_a_frozen_worker(self):
        shell = self.open("-O0")
        shell.enter("Create an object called base. Make a 20 mm cube. Drill a 5 mm hole.")
        [worker] = pathlib.Path(f"/proc/{shell.process.pid}/task/{shell.process.pid}/children").read_text().split()
        os.kill(int(worker), signal.SIGSTOP)
        return shell

    def test_an_unchanged_solid_is_not_built_again(self):
        self.assertIn("(5, 0, 10)", self.with_a_frozen_worker().enter("Move the base by (5, 0, 0)"))

    def test_ctrl_c_stops_the_kernels_work(self):
        shell = self.with_a_frozen_worker()
        shell.press("Drill a 2 mm hole at (7, 7)\r")
        wait_until(shell.echoes)
        wait_until(shell.waits)
        os.write(shell.master, b"\x03")
        shell.until(r"\[interrupted\](?s:.*)> ")
        self.assertMass(shell.enter("Undo"), 8000)


class Scripted(ProgramTest):
    def script(self, *lines, arguments=(), **expectations):
        return self.plainpart("shell", *arguments, input="\n".join(lines), **expectations)

    def test_save_and_recall(self):
        self.script(PLATE, "What is the mass?", "Drill a 10 mm hole", 'Save the model as "kept"')
        self.assertNotIn("mass", self.read("kept.plain"))
        self.assertIn("mass 23.5288 g", self.script('Recall "kept"').stdout)
        self.assertIn("mass 24 g", self.script("Undo", arguments=["kept.plain"]).stdout)

    def test_the_opened_file_is_never_written_over(self):
        self.write("a.plain", PLATE)
        self.script("Drill a 10 mm hole", 'Save the model as "a"', arguments=["a.plain"], status=1,
                    code="output-clash")
        self.assertEqual(self.read("a.plain"), PLATE)

    def test_recording(self):
        self.script("Make a 10 mm cube", "Add a 4 mm cube", "Add a 3 mm cube", "Undo", "Add a 2 mm cube",
                    "Record the last two sentences as add a turret", "Add a turret",
                    arguments=["-o", "live.json"])
        self.assertVolume("live.json", 1000 + 2 * (64 + 8))
        self.script(PLATE, "Record the last 2 sentences as x", status=1, code="cannot-record")

    def test_the_view_lasts(self):
        result = self.script(PLATE, "View the model from the top", "Drill a 10 mm hole", "Shade the model")
        self.assertEqual(result.stdout.count("view top"), 1)
        self.assertEqual(self.files(), ["shell-top.png"])

    def test_inquiries(self):
        text = self.script("Let t be 6", "Make a plate called base, 80 by 50 by t", "why base",
                           "affects t", "lookup washer", "help").stdout
        for words in "t = 6 (Let", "Things that it shapes", "washer", "Tab completes":
            self.assertIn(words, text)

    def test_input_that_ends_inside_a_block(self):
        self.script(PLATE, "Repeat 2 times:", status=1, code="unfinished-entry")

    def test_a_bad_file_is_not_opened(self):
        self.write("a.plain", "Make a cubbe.")
        self.assertEqual(self.script(PLATE, arguments=["a.plain"], status=1).stdout, "")
