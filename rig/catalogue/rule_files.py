"""Users' own rule files."""

from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path
from typing import Any, cast

from drivers.common.names import alike, find, resolve
from drivers.common.schema import Section, located, validate
from drivers.common.yaml import YamlFile
from drivers.errors import InputError
from rig.catalogue import catalogue
from rig.catalogue.catalogue import System
from rig.catalogue.files import CatalogueFile
from rig.rules.rules import LEVELS, RuleFile

_NAMING_SIGNALS = "signal", "show", "any", "optional", "zeroed_by", "freed_by"


def read_rules(file: YamlFile) -> RuleFile:
    return _with_known_signals(_checked(file, []))


def with_rules(system: System, path: Path) -> System:
    """The file adds requirements and signals to the system, and changes none that it has."""
    file, shipped = YamlFile(path), system.rules.signals
    rules = _checked(file, shipped)
    for name in (name for name in rules.signals if find(name, shipped)):
        raise _taken(name, system.name).at(file.place("signals", name))
    known = shipped | rules.signals
    both = rules.model_copy(update={"signals": known})
    zones = [f"{point}.{zone}" for point in known if known[point].kind == "wheels" for zone in "12"]
    for index, requirement in enumerate(rules.requirements):
        with located(file.place("requirements", index)):
            if find(requirement.id, catalogue.owners()):
                raise _taken(requirement.id, "railrig")
            for name in both.used(*requirement.rules):
                resolve(name, [*known, *zones])
    sheet = CatalogueFile.model_construct(
        format=1, signals=rules.signals, requirements=rules.requirements
    )
    return replace(system, files=[*system.files, sheet], own_rules=path)


def _taken(name: str, owner: str) -> InputError:
    return InputError(
        f"{owner} has {name} already; leave it out, or choose another name",
        f"{name} уже есть в {owner}; уберите или выберите другое имя",
    )


def _checked(file: YamlFile, spelt: Iterable[str]) -> RuleFile:
    rules = _with_one_spelling(validate(RuleFile, file), file, spelt)
    ids = [requirement.id for requirement in rules.requirements]
    for index, name in enumerate(ids):
        if name in ids[:index]:
            twice = InputError(f"the id {name} is used twice", f"id {name} использован дважды")
            raise twice.at(file.place("requirements", index, "id"))
        if not rules.requirements[index].rules:
            raise rules.requirements[index].not_one_rule().at(file.place("requirements", index))
    for name, signal in rules.signals.items():
        if any(rules.sources(source) != [source] or source == name for source in signal.any):
            nested = InputError("`any` lists terminals only", "в `any` — только внешние сигналы")
            raise nested.at(file.place("signals", name, "any"))
        if len(signal.axles) == 1 or (signal.any and signal.points):
            raise InputError(
                "give either two counting points as `axles`, or signals as `any`",
                "задайте либо два пункта счёта в `axles`, либо сигналы в `any`",
            ).at(file.place("signals", name))
    return rules


def _with_known_signals(rules: RuleFile) -> RuleFile:
    """A signal of a shipped system keeps its bounce window in a user's rule."""
    signals, shipped = dict(rules.signals), catalogue.terminals(*LEVELS)
    for name in (name for each in rules.requirements for name in rules.used(*each.rules)):
        known = [signal for other, signal in shipped.items() if alike(name, other)]
        if known and (len(name) > 1 or not name.isascii()):  # a Latin M need not be the relay М
            signals.setdefault(name, known[0])
    return rules.model_copy(update={"signals": signals})


def _with_one_spelling(rules: RuleFile, file: YamlFile, spelt: Iterable[str]) -> RuleFile:
    """`ЧОВ` under `signals` and `chov` in a rule are one signal."""
    known = [*spelt, *rules.signals]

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
        return spelling(value) if key in _NAMING_SIGNALS else value

    with located(file.path):
        return cast(RuleFile, respell(rules))
