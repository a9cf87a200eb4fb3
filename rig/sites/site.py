"""What every site has."""

from collections.abc import Iterable
from functools import cached_property

from pydantic import Field

from drivers.emulated.equipment import Layout
from drivers.errors import InputError
from drivers.files.schema import Format, KeyProblem, Name, Section
from drivers.files.units import Speed
from reports.record import SiteFacts
from reports.text import Text
from rig.catalogue import System, system_named
from rig.family import conditions
from rig.limits import Figure
from rig.rules import Requirement
from rig.trains.journey import Line


class Site(Section):
    format: Format
    system: str
    name: Name
    line_speed: Speed = Field(gt=0)
    limits: dict[str, Figure] = {}  # in place of the catalogue's assumed ones

    @property
    def lines(self) -> list[Line]:
        """One for each track."""
        raise NotImplementedError

    @property
    def layout(self) -> Layout:
        return Layout(tuple(tuple(line) for line in self.lines))

    @property
    def about(self) -> Text | None:
        return None

    @property
    def facts(self) -> SiteFacts:
        return SiteFacts(name=self.name, system=self.catalogue.name, about=self.about)

    @property
    def catalogue(self) -> System:
        return system_named(self.system)

    def has(self, feature: str) -> bool:
        return feature in self.catalogue.features.own or bool(getattr(self, feature, None))

    def suits(self, needs: Iterable[str]) -> bool:
        return all(self.has(feature) == wanted for feature, wanted in conditions(needs))

    def members(self, group: str) -> list[str]:
        return self.catalogue.members(group)

    @cached_property
    def figures(self) -> dict[str, Figure]:
        return {name: self.limits.get(name, old) for name, old in self.catalogue.figures.items()}

    @cached_property
    def requirements(self) -> dict[str, Requirement]:
        """Those that apply here, with this site's limits."""
        return {
            name: requirement.model_copy(
                update={
                    "limit": self.limits.get(name, requirement.limit),
                    "limits": {figure: self.figures[figure] for figure in requirement.limits},
                }
            )
            for name, requirement in self.catalogue.requirements.items()
            if self.suits(requirement.needs)
        }


def at_most(key: str, value: float, most: float, clause: str, unit: Text | None = None) -> None:
    if round(value, 6) > most:
        en, ru = (f" {unit.en}", f" {unit.ru}") if unit else ("", "")
        error = InputError(
            f"{key} is {value:g}{en}, but the manual allows at most {most:g}{en} ({clause})",
            f"{key} = {value:g}{ru}, а по руководству не более {most:g}{ru} ({clause})",
        )
        raise KeyProblem.of(key, error)
