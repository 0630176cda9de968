"""The dictionary."""
from harness import ProgramTest


class Lookup(ProgramTest):
    def test_an_entry_has_every_part(self):
        entry = self.plainpart("lookup", "Dowels").stdout
        for part in ("dowel: A slender round pin", "A (cylinder)", "rotundity", "peg",
                     "R radius, L length", "0.01 <= R/L <= 0.1", "R = 3"):
            self.assertIn(part, entry)

    def test_a_word_of_two_groups_shows_both(self):
        entry = self.plainpart("lookup", "bar").stdout
        self.assertIn("0.1 <= R/L <= 0.5", entry)
        self.assertIn("0.2 <= B1/L < 1", entry)

    def test_adjectives_materials_and_standards(self):
        for word, fact in ("wide", "width x 1.5"), ("aluminum", "2.7 g/cm3"), ("m8", "pitch 1.25"):
            self.assertIn(fact, self.plainpart("lookup", word).stdout)

    def test_the_list_narrows(self):
        everything = self.plainpart("lookup", "--list").stdout.splitlines()
        self.assertLessEqual({"abutment", "counter-bore", "t-slot", "wire"}, set(everything))
        self.assertEqual(len(everything), len(set(everything)))
        self.assertEqual(self.plainpart("lookup", "--list", "--group", "q").stdout.split(),
                         ["pulley", "reel", "sheave", "spool"])
        both = self.plainpart("lookup", "--list", "--group", "M", "--form", "concavity")
        self.assertEqual(both.stdout.split(), ["dip"])

    def test_a_near_miss_gets_a_suggestion(self):
        result = self.plainpart("lookup", "wahser", status=1, code="not-in-dictionary")
        self.assertIn('"washer"', result.stderr)
        result = self.plainpart("lookup", "--form", "round", status=1, code="not-in-dictionary")
        self.assertIn("rotundity", result.stderr)

    def test_a_word_of_ones_own(self):
        self.write("mine.yaml", "features: {puck: {means: A fat disc., groups: A, forms: sport}}")
        self.assertIn("A fat disc.", self.plainpart("lookup", "--vocabulary", "mine.yaml",
                                                    "--form", "sport").stdout)
