"""A site: which system is installed, and where its counting points stand."""

from pathlib import Path
from typing import Self

from pydantic import Field, model_validator

from drivers.emulated.equipment import Layout
from drivers.errors import InputError, Words
from drivers.files.names import resolve
from drivers.files.schema import Format, KeyProblem, Name, Section, located, validate
from drivers.files.units import KMH, Length, Speed
from drivers.files.yaml import YamlFile
from rig.catalogue import System, system_named
from rig.rules import Limit, Requirement
from rig.trains.journey import Line

COUNTING_POINTS = ["ПД-А", "ПД-Б", *(f"ПС{track}{n}" for track in "12345" for n in "1234")]
ROAD_ZONE = 25.0  # metres either side of the road's axis, УЖДА-12-20 РЭ 1.2.1.1


class Site(Section):
    format: Format
    system: str
    name: Name
    line_speed: Speed = Field(gt=0)
    limits: dict[str, Limit] = {}  # in place of the catalogue's assumed ones

    @property
    def lines(self) -> list[Line]:
        """One for each track."""
        raise NotImplementedError

    @property
    def layout(self) -> Layout:
        return Layout(tuple(tuple(line) for line in self.lines))

    @property
    def requirements(self) -> dict[str, Requirement]:
        """Those that apply here, with this site's limits."""
        return {
            name: requirement.model_copy(update={"limit": self.limits.get(name, requirement.limit)})
            for name, requirement in system_named(self.system).requirements.items()
            if self._suits(requirement)
        }

    def _suits(self, requirement: Requirement) -> bool:
        return requirement.needs is None or bool(getattr(self, requirement.needs, None))


class BlockSite(Site):
    """A single-track section between stations А and Б."""

    length: Length = Field(gt=0)

    @model_validator(mode="after")
    def _within_the_manual(self) -> Self:
        _at_most("line_speed", self.line_speed / KMH, 380, "УЖДА-05-03 РЭ, 1.4")
        return self

    @property
    def lines(self) -> list[Line]:
        return [{"ПД-А": 0.0, "ПД-Б": self.length}]


class CrossingTrack(Section):
    """How far from the road's axis a train of each direction is first counted."""

    even_approach: Length = Field(gt=ROAD_ZONE)
    odd_approach: Length = Field(gt=ROAD_ZONE)


class CrossingSite(Site):
    tracks: list[CrossingTrack] = Field(min_length=1)
    barriers: int = Field(ge=0)

    @model_validator(mode="after")
    def _within_the_manual(self) -> Self:
        clause = "УЖДА-12-20 РЭ, 1.1.4"
        _at_most("line_speed", self.line_speed / KMH, 360, clause)
        _at_most("tracks", len(self.tracks), 5, clause)
        _at_most("barriers", self.barriers, 4, clause)
        return self

    @property
    def lines(self) -> list[Line]:
        return [
            {
                f"ПС{number}1": -track.even_approach,
                f"ПС{number}2": -ROAD_ZONE,
                f"ПС{number}3": ROAD_ZONE,
                f"ПС{number}4": track.odd_approach,
            }
            for number, track in enumerate(self.tracks, 1)
        ]

    @property
    def layout(self) -> Layout:
        return Layout(super().layout.tracks, self.barriers)


_MODELS: dict[str, type[Site]] = {"mpab": BlockSite, "apps": CrossingSite}


def read_site(path: Path) -> Site:
    file = YamlFile(path)
    data = file.data if isinstance(file.data, dict) else {}
    named = next((value for key, value in data.items() if key.lower() == "system"), None)
    with located(file.place("system")):
        if not isinstance(named, str):
            raise InputError(
                "a site file needs a line such as `system: mpab`",
                "в файле объекта нужна строка вида `system: mpab`",
            )
        system = system_named(named)
    site, limits = validate(_MODELS[system.name], file), {}
    for written, limit in site.limits.items():
        with located(file.place("limits", written)):
            name = resolve(written, system.requirements, Words("requirement", "требование"))
            limits[name] = _in_place_of_assumed(system.requirements[name], limit)
    return site.model_copy(update={"system": system.name, "limits": limits})


def _in_place_of_assumed(requirement: Requirement, limit: Limit) -> Limit:
    if not requirement.limit.assumed:
        raise InputError(
            f"the limit of {requirement.id} is the manual's, and no site can change it",
            f"норма {requirement.id} задана руководством, объект не может её изменить",
        )
    requirement.check_limit(limit)
    return limit.model_copy(update={"assumed": True})


def shipped_sites(system: System) -> list[Path]:
    """default.yaml comes first."""
    return sorted(system.folder.glob("sites/*.yaml"), key=lambda p: (p.stem != "default", p.stem))


def _at_most(key: str, value: float, most: int, clause: str) -> None:
    if round(value, 6) > most:
        error = InputError(
            f"{key} is {value:g}, but the manual allows at most {most} ({clause})",
            f"{key} = {value:g}, а по руководству не более {most} ({clause})",
        )
        raise KeyProblem.of(key, error)
