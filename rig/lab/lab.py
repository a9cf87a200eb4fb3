"""The places that suit a run. Finding them locks nothing."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from drivers.common.names import listing, unknown
from drivers.common.schema import located
from drivers.common.text import Text
from drivers.errors import InputError, RigError
from drivers.place import Place
from rig.bench.file import BenchFile
from rig.lab.request import PlaceRequest, needing_labgrid
from rig.sites.site import Site

_UNSERVED = Text(
    "the place {name} is left out: nothing is exported for {match}; is its exporter running?",
    "место {name} не используется: для {match} ничего не экспортировано; работает ли экспортёр?",
)
_SHARED = Text(
    "the places' equipment is alike: they share the tests, so no one unit need have met them all",
    "аппаратура на местах одинакова: проверки поделены, и каждое изделие могло пройти лишь часть",
)


@dataclass(frozen=True)
class Lab:
    """The labgrid places that match a run's request, and their common bench file."""

    coordinator: str
    bench: Path
    places: Sequence[Place]
    left_out: Sequence[Text]
    timeout: int | None  # for a place to come free
    by_name: bool

    @classmethod
    def find(cls, request: PlaceRequest, bench: str) -> "Lab":
        """`request` must come from `PlaceRequest.settled`."""
        assert request.coordinator
        tags, timeout = request.wanted_tags, request.timeout
        with needing_labgrid():
            from drivers.labgrid.coordinator import survey
        every = survey(request.coordinator)
        matching = [_named(request.place, every)] if request.place else _tagged(tags, every)
        left_out = [
            _UNSERVED.format(name=p.name, match=p.unmatched) for p in matching if p.unmatched
        ]
        if not (places := [place for place in matching if not place.unmatched]):
            why = Text.join("; ", left_out)
            raise RigError(why)
        return cls(request.coordinator, Path(bench), places, left_out, timeout, not tags)

    @property
    def names(self) -> list[str]:
        return [place.name for place in self.places]

    def bench_file(self, sites: Sequence[Site]) -> BenchFile:
        """Checks the file against every place, and returns it for the first: all are alike."""
        first, *others = (self.at(place, sites) for place in self.places)
        for name in first.fixed if others else ():
            raise InputError(
                f"{name} would be the same instrument at every place; give it a `resource`",
                f"{name} был бы одним и тем же прибором на всех местах; задайте ему `resource`",
            ).at(first.file.place("instruments", name))
        return first

    def check_one_unit(self) -> None:
        if len(self.places) > 1:
            raise InputError(
                "a serial number is that of one unit, and each place has its own; give --place",
                "заводской номер относится к одному изделию, а на каждом месте оно своё; "
                "укажите --place",
            )

    def remarks(self, spread: bool) -> list[Text]:
        """Notes for the record about how the places were used."""
        if spread and len(self.places) > 1:
            return [*self.left_out, _SHARED]
        return [*self.left_out]

    def at(self, place: Place, sites: Sequence[Site]) -> BenchFile:
        if place.unmatched:  # its exporter went while the run was queueing
            why = _UNSERVED.format(name=place.name, match=place.unmatched)
            raise RigError(why)
        with located(place.name):
            return BenchFile(self.bench, sites, place)


def _named(name: str, places: Sequence[Place]) -> Place:
    """Matches the whole name. labgrid accepts part of a name, but that might be another bench."""
    found = [p for p in places if p.name == name] or [p for p in places if name in p.aliases]
    if len(found) != 1:
        raise unknown(name, [p.name for p in places], Text("place", "место")).at("--place")
    return found[0]


def _tagged(tags: set[tuple[str, str]], places: Sequence[Place]) -> list[Place]:
    if found := [place for place in places if tags <= place.tags.items()]:
        return found
    known = listing(sorted({f"{key}={value}" for p in places for key, value in p.tags.items()}))
    raise InputError(
        f"no place has all these tags; the lab's are: {known}",
        f"нет места со всеми этими метками; в лаборатории есть: {known}",
    ).at("--place-tag")
