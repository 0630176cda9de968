"""Every diagnostic code has a test, and a row in docs/diagnostics.md."""
import re
import unittest

from harness import ROOT, unsanitized

CODE = r"[a-z][a-z0-9]*(?:-[a-z0-9]+)*"
LAYERS = "base", "lexicon", "grammar", "compiler", "runtime", "api", "cli"


def product_text():
    return "\n".join(path.read_text() for layer in LAYERS for path in (ROOT / layer).rglob("*")
                     if path.suffix in (".c", ".h", ".cpp", ".hpp", ".y", ".re"))


def reported_codes(text):
    """The first literal in each call of diagnose(), or of anything that passes a code on."""
    text = re.sub(r"^ *//.*", "", text, flags=re.M)
    reporters = set(re.findall(r"(\w+)\([^(){};]*const char \*code[,)]", text))
    macros = re.findall(r"^#define (\w+)\(((?:.*\\\n)*.*)", text, re.M)
    for _ in range(3):
        reporters |= {name for name, body in macros
                      if reporters & set(re.findall(r"(\w+)\(", body)) and '"' not in body}
    call = rf'\b(?:{"|".join(reporters)})[({{][^";#]*"({CODE})"(?:\s*:\s*"({CODE})")?\s*,'
    return {code for pair in re.findall(call, text) for code in pair if code}


def documented_codes():
    return set(re.findall(rf"^\| `({CODE})` +\|", (ROOT / "docs/diagnostics.md").read_text(), re.M))


def codes_in_tests():
    found = set()
    for path in [*ROOT.glob("tests/*/*_test.*"), *ROOT.glob("tests/cases/*.cases"),
                 *ROOT.glob("docs/*.md")]:
        text = path.read_text()
        if path.suffix in (".c", ".py", ".cpp"):
            found.update(re.findall(rf'["\[]({CODE})(?=["\]])', text))
        else:
            found.update(*(re.findall(CODE, line)
                           for line in re.findall(r"^ *(?:: code|# error) (.*)", text, re.M)))
    return found


@unsanitized
class Codes(unittest.TestCase):
    def test_each_code_is_documented(self):
        missing = reported_codes(product_text()) - documented_codes()
        self.assertFalse(missing, "no row in docs/diagnostics.md: " + " ".join(sorted(missing)))

    def test_each_code_is_tested(self):
        missing = (reported_codes(product_text()) | documented_codes()) - codes_in_tests()
        self.assertFalse(missing, "no test: " + " ".join(sorted(missing)))

    def test_each_documented_code_exists(self):
        stale = documented_codes() - set(re.findall(rf'["\[]({CODE})(?=["\]])', product_text()))
        self.assertFalse(stale, "never reported: " + " ".join(sorted(stale)))
