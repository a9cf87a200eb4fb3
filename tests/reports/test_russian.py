"""No message lacks its Russian text."""

import ast
import re

import pytest

from drivers.common.text import Text
from rig.catalogue import catalogue
from tests.support.command import ROOT

PACKAGES = "drivers", "fixtures", "reports", "rig", "testplans"
# What takes an English text and then a Russian one.
BILINGUAL = re.compile(
    r"Text|t|\w*Error|InService|Unable|KeyProblem|say|refuse"
    r"|both|command|option|argument|_once|_often|_one_of"
)
WORD, CYRILLIC, FIELD = map(re.compile, (r"\b[a-z]{2,}\b", "[а-яё№]", r"(?<=\{)\w+"))


def wrong(en, ru):
    words, russian = (re.sub(r"\{.*?\}|`.*?`", "", text) for text in (en, ru))
    untranslated = WORD.search(words.lower()) and not CYRILLIC.search(russian.lower())
    return bool(untranslated) or set(FIELD.findall(en)) != set(FIELD.findall(ru))


def literal(node):
    if isinstance(node, ast.JoinedStr):
        return "".join(
            part.value if isinstance(part, ast.Constant) else "{}" for part in node.values
        )
    return node.value if isinstance(node, ast.Constant) and isinstance(node.value, str) else None


def pairs(source):
    for call in (node for node in ast.walk(ast.parse(source)) if isinstance(node, ast.Call)):
        name = getattr(call.func, "id", None) or getattr(call.func, "attr", "")
        texts = [literal(each) for each in call.args[name == "refuse" :][:2]]
        if name == "same" and texts and texts[0] and len(WORD.findall(texts[0])) > 1:
            yield texts[0], texts[0]
        elif BILINGUAL.fullmatch(name) and len(texts) == 2 and None not in texts:
            yield tuple(texts)


@pytest.mark.parametrize(
    "source",
    [
        'Text("no such file", "no such file")',
        'Text("Limit", "")',
        'InputError(f"{name} is missing", f"{name} is missing")',
        'Text.same("the bench is off")',
        'Text("wait {time}", "выдержка")',
    ],
)
def test_the_check_sees_a_lack(source):
    assert [wrong(*pair) for pair in pairs(source)] == [True]


def test_every_message_in_the_code_has_its_russian():
    paths = [path for package in PACKAGES for path in (ROOT / package).rglob("*.py")]
    found = [(path.name, *pair) for path in paths for pair in pairs(path.read_text("utf-8"))]
    assert len(found) > 500
    assert [each for each in found if wrong(*each[1:])] == []


def test_the_templates_have_no_words_but_in_both_languages():
    for path in (ROOT / "reports" / "templates").glob("*.html"):
        source = path.read_text("utf-8")
        found = re.findall(r'\bt\("(.*?)", "(.*?)"\)', source)
        assert [pair for pair in found if wrong(*pair)] == []
        bare = re.sub(r"<.*?>", "", re.sub(r"\{[{%].*?[}%]\}", "", source))
        assert set(WORD.findall(bare.lower())) <= {"railrig", "vcd"}, path


def wordings(value):
    if isinstance(value, Text):
        yield value
    elif hasattr(type(value), "model_fields") or isinstance(value, dict):
        yield from wordings(list(dict(value).values()))
    elif isinstance(value, list):
        for each in value:
            yield from wordings(each)


def test_every_text_of_the_catalogues_has_its_russian():
    families = {
        system.family.folder: list(system.written) for system in catalogue.systems().values()
    }
    found = list(wordings(families))
    assert len(found) > 500
    assert [each for each in found if wrong(each.en, each.ru)] == []
