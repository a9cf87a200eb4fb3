"""Help and usage errors."""

import re
import subprocess
import sys

import pytest
from typer.main import get_command

from rig.cli import app
from rig.cli.syntax.bilingual import USAGE_ERRORS
from tests.support.reports import command

COMMANDS = get_command(app).commands
ENGLISH = re.compile(r"\b(?:the|of|or|is|for|not|value|should|Default|Usage|Options)\b")
MISTAKES = [
    ("rn", "'run'"),
    ("run --note", "--note"),
    ("run --sed 1", "--seed"),
    ("run --seed x", "целое"),
    ("run --jobs 0", "не меньше 1"),
    ("run --suite x", "regression"),
    ("run --long=1", "--long"),
    ("console --port 99999", "65535"),
    ("doctor", "--bench"),
    ("report run --out report", "--format"),
    ("init", "DIR"),
    ("init one two", "two"),
    ("explore mpab --minutes x", "число"),
    ("", "Не указана команда"),
]


@pytest.mark.parametrize("name", [None, *COMMANDS])
def test_help_is_in_either_language_and_lists_every_option(name):
    words = [name] if name else []
    en, ru = (command(*words, "--help", "--lang", lang) for lang in ("en", "ru"))
    assert (en.exit_code, ru.exit_code) == (0, 0)
    assert not re.search("[а-я\0]", en.output)
    assert not ENGLISH.search(ru.output)
    for parameter in COMMANDS[name].params if name else []:
        assert parameter.metavar or parameter.is_flag
        typed = parameter.opts[0] if parameter.param_type_name == "option" else parameter.metavar
        assert f"\n  {typed}" in ru.output


@pytest.mark.parametrize(("typed", "named"), MISTAKES)
def test_a_mistake_is_told_in_russian(typed, named):
    done = command("--lang=ru", *typed.split())
    assert done.exit_code == 2
    assert named in done.stderr
    assert not re.search(rf"{ENGLISH.pattern}|[A-Z][a-z]", done.stderr)


def test_typer_still_gives_each_message_that_is_translated(monkeypatch):
    told = [command("--lang=en", *typed.split()).stderr for typed, _ in MISTAKES]
    monkeypatch.setenv("RAILRIG_LANG", "fr")
    told.append(command("--", "requirements").stderr)
    assert [each for each in USAGE_ERRORS if not re.search(each, "\n".join(told))] == []


def test_the_language_comes_from_the_variable_or_from_either_side_of_the_command(monkeypatch):
    def speaks_russian(*arguments):
        return "не найден" in command(*arguments).stderr

    check = "check", "none.vcd", "--system=mpab"
    assert not speaks_russian(*check)
    assert speaks_russian("--lang", "ru", *check)
    monkeypatch.setenv("RAILRIG_LANG", "ru")
    assert speaks_russian(*check)
    assert "Команды" in command("--help").output
    assert not speaks_russian(*check, "--lang=en")


def test_with_no_command_it_helps_and_does_not_exit_as_a_pass():
    done = command()
    assert (done.exit_code, "Commands" in done.output) == (2, True)


def test_help_loads_no_heavy_library():
    command = [sys.executable, "-X", "importtime", "-m", "rig", "--help"]
    loaded = subprocess.run(command, capture_output=True, text=True, check=True).stderr
    assert " typer\n" in loaded
    assert not re.search(r" (numpy|pytest|pydantic|rich|jinja2)$", loaded, re.M)
