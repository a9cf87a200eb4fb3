"""A family's catalogue as it is written, and what is left of it for one of its systems."""

import re
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from itertools import product
from typing import Any, Literal, TypeVar

from drivers.files.schema import Format, Name, Section
from reports import record
from rig.limits import Figure, Needs, Wording
from rig.rules import Requirement, Rule, Signal

_Rule = TypeVar("_Rule", bound=Rule)


class Member(Section):
    """`НСРП`, or `{СРП: post}`."""

    name: str
    needs: Needs = []

    @classmethod
    def from_short_form(cls, data: Any) -> Any:
        if not isinstance(data, dict):
            return {"name": data}
        ((name, needs),) = data.items()
        return {"name": name, "needs": needs}


class Exemption(Section):
    """An inherited requirement that a system has no part for."""

    id: Name
    needs: Needs
    because: Wording


class Code(Section):
    code: Name
    of: Literal["unit", "point"]
    riv: bool
    meaning: Wording
    remedy: Wording
    needs: Needs = []

    @property
    def recorded(self) -> record.Code:
        return record.Code(
            code=self.code, meaning=self.meaning.text, riv=self.riv, remedy=self.remedy.text
        )


class Sheet(Section):
    """One of the files in a family's folder."""

    format: Format
    systems: dict[str, list[Name]] = {}  # the features of each
    groups: dict[str, list[Member]] = {}  # `<unit>` in a signal's name stands for each member
    signals: dict[str, Signal] = {}
    limits: dict[str, Figure] = {}
    requirements: list[Requirement] = []
    not_applicable: list[Exemption] = []
    codes: list[Code] = []


class Features:
    """Those of a system. One that no system of the family has is left for the site to decide."""

    def __init__(self, own: Collection[str], possible: Collection[str]) -> None:
        self.own, self._possible = own, possible

    def allow(self, needs: Iterable[str]) -> bool:
        return all(
            (feature in self.own) == wanted
            for feature, wanted in conditions(needs)
            if feature in self._possible
        )

    def narrow(self, requirement: Requirement) -> Requirement:
        listed = [self._guarded(rule) for rule in requirement.listed if self.allow(rule.needs)]
        limits = {k: v for k, v in requirement.limits.items() if self.allow(v.needs)}
        limit = requirement.limit if requirement.forms or listed else None
        narrowed = {"listed": listed, "limits": limits, "limit": limit}
        return self._guarded(requirement).model_copy(update=narrowed)

    def _guarded(self, rule: _Rule) -> _Rule:
        return rule.model_copy(update={"guards": [g for g in rule.guards if self.allow(g.needs)]})


def conditions(needs: Iterable[str]) -> Iterator[tuple[str, bool]]:
    return ((need.removeprefix("no "), not need.startswith("no ")) for need in needs)


def expand(
    signals: Iterable[tuple[str, Signal]], groups: Mapping[str, Sequence[Member]]
) -> Iterator[tuple[str, Signal, list[str]]]:
    """Each name that a pattern stands for, with all that it needs."""
    for pattern, signal in signals:
        template = re.sub("<.*?>", "{}", pattern)
        for members in product(*(groups[group] for group in re.findall("<(.*?)>", pattern))):
            needs = [*signal.needs, *(need for member in members for need in member.needs)]
            yield template.format(*(member.name for member in members)), signal, needs
