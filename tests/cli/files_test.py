"""Files as people save them."""
import math

from harness import ProgramTest

CLEAN = """Make a plate called "größe a", 80 x 50 x 6 mm.
Drill a 10 mm diameter hole at (-20, 0).
Rotate "größe a" by 90 degrees about the Z axis.
"""
TYPESET = """# Mounting plate

1.\tMake a plate called “größe a”, 80\u00a0×\u00a050 × 6\u00a0mm.
2.\tDrill a Ø10 hole at (–20, 0).
3.\tRotate “größe a” by 90° about the Z axis.
"""
VOCABULARY = "# Werkstoffe für uns\nmaterials:\n  unobtainium: {density: 2}\n"


class Encodings(ProgramTest):
    def model(self, content, *arguments):
        self.write("a.plain", content)
        report = self.report("a.plain", *arguments)
        return report["model"]["volume"], report["model"]["centroid"], report["features"][0]["name"]

    def test_each_gives_the_part_of_the_clean_file(self):
        clean = self.model(CLEAN)
        self.assertClose(clean[0], 24000 - 150 * math.pi)
        for text in CLEAN, TYPESET, TYPESET.replace("\n", "\r\n"), TYPESET.replace("\n", "\r"):
            for encoding in "utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252":
                with self.subTest(text=text, encoding=encoding):
                    self.assertEqual(self.model(text.encode(encoding)), clean)

    def test_signs_that_only_unicode_has(self):
        text = TYPESET.replace("Ø", "⌀").replace("–", "−").replace("\u00a0", "\u202f").replace("1.", "•")
        self.assertEqual(self.model(text.replace("2.", "•").replace("3.", "•")), self.model(CLEAN))

    def test_names_in_any_script(self):
        for name in "плита", "板", "لوح", "πλάκα":
            self.assertEqual(self.model(f"Make a 2½ mm cube called {name}. Move {name} by (1, 0, 0)."),
                             (15.625, [1, 0, 1.25], name))

    def test_vocabularies(self):
        self.write("a.plain", "Make a 10 mm unobtainium cube.")
        for encoding in "utf-8-sig", "utf-16", "cp1252":
            self.write("v.yaml", VOCABULARY.replace("\n", "\r\n").encode(encoding))
            self.assertClose(self.report("a.plain", "--vocabulary", "v.yaml")["model"]["mass"], 2)

    def test_vocabularies_from_a_word_processor(self):
        self.write("a.plain", "Make a 10 mm unobtainium cube.")
        for text in ("materials:\n\tunobtainium:\n\t\tdensity: 2\n\t\tcolour: ‘#ff0000’\n",
                     "materials:\n\u00a0 “unobtainium”: {density:\u00a020e−1, colour: “#ff0000”}\n"):
            self.write("v.yaml", text)
            model = self.report("a.plain", "--vocabulary", "v.yaml")["model"]
            self.assertEqual((round(model["mass"], 9), model["colour"]), (2, "#ff0000"))

    def test_a_guessed_code_page_is_told(self):
        self.write("a.plain", "Make a 2 mm cube called плита.".encode("cp1251"))
        self.assertIn("a.plain:1:25: note:", self.plainpart("a.plain", code="code-page").stderr)

    def test_what_is_not_text_is_named(self):
        self.write("a.docx", b"PK\x03\x04" + bytes(30))
        self.assertIn("Word", self.plainpart("a.docx", status=1, code="not-text").stderr)
        self.write("a.plain", "Make a plate called größe.\nDrill a ".encode() + b"\xd810 hole.")
        self.assertIn("a.plain:2:9:", self.plainpart("a.plain", status=1, code="bad-encoding").stderr)

    def test_a_file_name_that_is_not_utf8(self):
        name = b"gr\xf6\xdfe.plain".decode(errors="surrogateescape")
        self.write(name, "Make a 2 mm cube.")
        self.assertEqual(self.report(name)["model"]["name"], "gr\ufffd\ufffde")
