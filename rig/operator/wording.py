"""A terminal's name, and an act on it, as a person is told of them."""

from collections.abc import Mapping
from fnmatch import fnmatchcase
from functools import cache

from drivers.common.schema import Format, Section, WrittenText, validate
from drivers.common.text import Text
from drivers.common.yaml import YamlFile
from reports.model.formatting import amount
from rig.catalogue.catalogue import PLANS
from rig.plan.states import Levels, State, in_words
from rig.rules.rules import Signal


class Term(Section):
    what: WrittenText | None = None
    up: WrittenText | None = None  # what to do, if it is no plain button or fault wire
    down: WrittenText | None = None


class Glossary(Section):
    format: Format
    terms: dict[str, Term]  # by a pattern of names; the first that fits holds


_BUTTON = {
    True: Text("Press and keep pressed, or switch on", "Нажмите и удерживайте (включите)"),
    False: Text("Let go, or switch off", "Отпустите (выключите)"),
}
_FAULT = {
    True: Text("Bring in the fault", "Внесите неисправность"),
    False: Text("Clear the fault", "Снимите неисправность"),
}
_LAMP = {True: Text("lit", "горит"), False: Text("dark", "не горит")}


@cache
def _glossary() -> Glossary:
    return validate(Glossary, YamlFile(PLANS / "glossary.yaml", shipped=True))


@cache
def _term(name: str) -> Term:
    fitting = (term for key, term in _glossary().terms.items() if fnmatchcase(name, key))
    return next(fitting, Term())


def named(name: str) -> Text:
    what = _term(name).what
    return Text.same(name).noting(what) if what else Text.same(name)


def setting(name: str, level: bool, fault: bool) -> Text:
    if own := _term(name).up if level else _term(name).down:
        return Text.join(": ", [named(name), own])
    return Text.join(": ", [(_FAULT if fault else _BUTTON)[level], named(name)])


def feeding(name: str, volts: float | None, adjustable: bool) -> Text:
    if volts is None:
        return Text("Switch off the supply {it}", "Отключите питание {it}").format(it=named(name))
    template = Text("Switch on the supply {it}", "Включите питание {it}")
    if adjustable:
        template = Text("Feed {it} with {volts}", "Подайте на {it} {volts}")
    return template.format(it=named(name), volts=amount(round(volts, 3), "V"))


def seen(states: Levels, terminals: Mapping[str, Signal]) -> Text:
    return Text.join("; ", (_state(n, state, terminals[n]) for n, state in states.items()))


def _state(name: str, state: State, terminal: Signal) -> Text:
    if isinstance(state, bool) and terminal.kind == "lamp":
        told = _LAMP[state]
    else:
        words = in_words({name: state})
        told = Text(*(each.removeprefix(f"{name} ") for each in (words.en, words.ru)))
    return Text.join(" ", [named(name), told])
