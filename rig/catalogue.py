"""The shipped requirements, and users' own rule files."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from importlib.resources import files
from pathlib import Path
from typing import Any, cast

from drivers.errors import InputError, Words
from drivers.files.names import alike, find, resolve
from drivers.files.schema import Section, located, validate
from drivers.files.yaml import YamlFile
from reports.record import Subject
from rig.engine.judge import subject
from rig.rules import Requirement, RuleFile, Signal

PLANS = Path(str(files("testplans")))


@dataclass(frozen=True)
class System:
    name: str
    folder: Path
    rules: RuleFile

    @property
    def requirements(self) -> dict[str, Requirement]:
        return {requirement.id: requirement for requirement in self.rules.requirements}

    def subject(self, requirement: Requirement, site: str | None = None) -> Subject:
        return subject(requirement, self.rules, site, self.name)


@cache
def systems() -> dict[str, System]:
    """A folder of plans is a system if it has a requirements.yaml."""
    found = (
        System(path.parent.name.replace("_", "-"), path.parent, read_rules(YamlFile(path)))
        for path in sorted(PLANS.glob("*/requirements.yaml"))
    )
    return {system.name: system for system in found}


def system_named(name: str) -> System:
    return systems()[resolve(name, systems(), Words("system", "система"))]


def systems_named(names: Sequence[str]) -> list[System]:
    """All of them, if none is named."""
    return list({s.name: s for s in map(system_named, names or systems())}.values())


def owners() -> dict[str, System]:
    """The system of each requirement id."""
    return {name: system for system in systems().values() for name in system.requirements}


def requirement_named(name: str) -> str:
    return resolve(name, owners(), Words("requirement", "требование"))


def terminals() -> dict[str, Signal]:
    return {k: v for system in systems().values() for k, v in system.rules.terminals.items()}


def read_rules(file: YamlFile) -> RuleFile:
    rules = _with_one_spelling(validate(RuleFile, file), file)
    ids = [requirement.id for requirement in rules.requirements]
    for index, name in enumerate(ids):
        if name in ids[:index]:
            twice = InputError(f"the id {name} is used twice", f"id {name} использован дважды")
            raise twice.at(file.place("requirements", index, "id"))
    for name, signal in rules.signals.items():
        if any(rules.sources(source) != [source] or source == name for source in signal.any):
            nested = InputError("`any` lists terminals only", "в `any` — только внешние сигналы")
            raise nested.at(file.place("signals", name, "any"))
    return rules


def with_known_signals(rules: RuleFile) -> RuleFile:
    """A signal of a shipped system keeps its bounce window in a user's rule."""
    signals = dict(rules.signals)
    for name in (name for requirement in rules.requirements for name in rules.used(requirement)):
        known = [signal for other, signal in terminals().items() if alike(name, other)]
        if known and (len(name) > 1 or not name.isascii()):  # a Latin M need not be the relay М
            signals.setdefault(name, known[0])
    return rules.model_copy(update={"signals": signals})


def _with_one_spelling(rules: RuleFile, file: YamlFile) -> RuleFile:
    """`ЧОВ` under `signals` and `chov` in a rule are one signal."""
    known = list(rules.signals)

    def spelling(name: str) -> str:
        same = name if name in known else find(name, known)
        if same is None:
            known.append(name)
        return same or name

    def respell(value: Any, key: str = "") -> Any:
        if isinstance(value, Section):
            return value.model_copy(update={k: respell(v, k) for k, v in value})
        if isinstance(value, dict):
            return {k: respell(v) for k, v in value.items()}
        if isinstance(value, list):
            return [respell(item, key) for item in value]
        return spelling(value) if key in ("signal", "show", "any") else value

    with located(file.path):
        return cast(RuleFile, respell(rules))
