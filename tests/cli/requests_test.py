import os

from harness import ProgramTest
from terminal import Terminal

BOX = """Create an object called base. Make a block 40 by 30 by 10.
Create an object called lid. Make a block 20 by 20 by 2 at (0, 0, 10).
"""
CUBE = 'plainpart-ir 1\n%1 = rectangle 2 2\n%2 = extrude %1 2\n%3 = object "a" %2\n%4 = model %3\n'


class Requests(ProgramTest):
    def ask(self, sentences, *arguments, **expectations):
        self.write("box.plain", BOX + sentences)
        return self.plainpart("box.plain", *arguments, **expectations)

    def picture(self, sentences, *arguments):
        self.ask(sentences, "-o", "a.png", "--size", "120x90", *arguments)
        return (self.folder / "a.png").read_bytes()

    def test_pictures_are_named_and_announced(self):
        self.ask("Draw the front view. Shade the lid. Shade the lid. Hardcopy the model.",
                 "--out-dir", "out", "--size", "120x90", code="wrote")
        self.assertEqual(self.files("out"), ["box-front.svg", "box-lid-2.png", "box-lid.png", "box.pdf"])

    def test_each_view_verb_changes_the_picture(self):
        pictures = {self.picture(sentence) for sentence in (
            "", "Zoom in.", "Pan by (10, 0).", "Hide the lid.", "View the model from the top.")}
        self.assertEqual(len(pictures), 5)

    def test_and_can_be_taken_back(self):
        self.assertEqual(self.picture("Zoom in. Pan by (5, 5). Hide the lid. Frame the model. Show the lid."),
                         self.picture(""))
        self.assertEqual(self.picture("View the model from the top."), self.picture("", "--view", "top"))

    def test_answers(self):
        text = self.ask("List the features. What is the mass? Compare the base with the lid.", "-q").stdout
        self.assertIn("block", text)
        self.assertIn("12.8 g", text)

    def test_answers_keep_out_of_a_file_on_standard_output(self):
        self.write("box.plain", BOX + "What is the mass?")
        self.assertClose(self.report("box.plain")["model"]["mass"], 12.8)

    def test_save_and_recall_lose_nothing(self):
        self.ask('Save the model as "kept". Export the model as "a.stl".')
        self.write("again.plain", 'Recall "kept".')
        self.plainpart("again.plain", "-o", "b.stl")
        self.shell("cmp -i 80 a.stl b.stl")

    def test_check_writes_nothing(self):
        self.write("box.plain", BOX + 'Save the model as "kept".')
        self.plainpart("check", "box.plain")
        self.assertEqual(self.files(), ["box.plain"])

    def test_a_sentence_writes_only_inside_the_output_folder(self):
        (self.folder / "out").mkdir()
        (self.folder / "elsewhere").mkdir()
        os.symlink("../elsewhere", self.folder / "out/link")
        os.symlink("../elsewhere/new.plain", self.folder / "out/dangling.plain")
        for name in "../x.plain", self.folder / "x", "a/../../x.stl", ".x.json", "link/x", "dangling.plain":
            with self.subTest(name):
                self.ask(f'Save the model as "{name}".', "-o", "out/a.stl", status=1, code="outside-folder")
        self.assertEqual(self.files(), ["box.plain"])

    def test_a_sentence_never_writes_over_an_input(self):
        self.ask('Save the model as "box.plain".', status=1, code="output-clash")
        self.assertTrue(self.read("box.plain").endswith('"box.plain".'))

    def test_quit_and_abort(self):
        self.ask("Quit.\nAdd a 50 mm cube.", "-o", "a.json")
        self.assertVolume("a.json", 12800)
        self.ask("Shade the lid. Abort.", "-o", "b.json", status=1, code="aborted")
        self.assertEqual(self.files(), ["a.json", "box.plain"])

    def test_pause_waits_only_at_a_terminal(self):
        self.ask("Pause.")
        terminal = Terminal(self, "box.plain", "-o", "a.json")
        terminal.until("Press Enter")
        self.assertEqual(self.files(), ["box.plain"])
        os.write(terminal.master, b"\r")
        self.assertEqual(terminal.finish()[0], 0)

    def test_malformed_requests(self):
        for request in "launch", 'zoom "x"', "zoom 0", 'export "a.xyz"', "save":
            with self.subTest(request):
                self.plainpart("-", input=f"{CUBE}%5 = request {request}\n", status=1, code="bad-request")
